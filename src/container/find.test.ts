import { describe, expect, it } from 'vitest';
import { diagnosticsOf, placesAndCodes } from '../../dev/testing/errors.ts';
import { fixture, tokens } from '../../dev/testing/fixtures.ts';
import { partsFixture } from '../../dev/testing/parts.ts';
import {
  byteArray,
  containerFixture,
  joinBytes,
  shaderMakeBlob,
  wordArray,
} from '../../dev/testing/wrappers.ts';
import { Region } from '../binary/region.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { checksumKind, newContainer, readContainer, writeContainer, writeSigned } from './container.ts';
import { findContainers, unreadSize } from './find.ts';
import { PartReader } from './part-reader.ts';
import { pairContainers, pickContainer, unreadByPlace } from './pick.ts';

const [A, B] = ['u0', 'u5'].map((name) => containerFixture(name).bytes);
const holding = (data, write = writeSigned) =>
  write(newContainer([{ fourCC: 'PRIV', data: joinBytes(data) }]));
const [ONE, TWO, THREE] = ['first', 'and second', 'then the third one'].map((text) => holding(text));

const find = (...pieces) => findContainers(new Region(joinBytes(...pieces), 'f'));
const bytesOf = ({ containers }) => containers.map(({ file }) => file.bytes);
const labelsOf = ({ containers }) => containers.map(({ label }) => label);
const statesOf = ({ containers }) =>
  containers.map(({ file }) => unlessRejected(() => checksumKind(readContainer(file))) ?? 'damaged');

describe('a binary file', () => {
  it.each([5, 6, 38, 600])('gives the container behind a header of %i bytes', (size) => {
    const contents = find(new Uint8Array(size).fill(0x41), A, [0, 0]);
    expect(contents.containers).toMatchObject([
      { label: '0', offset: size, file: { name: 'f[0]', bytes: A } },
    ]);
    expect(unreadSize(contents)).toBe(size + 2);
  });

  it('gives containers that follow one another, signed or not', () => {
    const all = [A, containerFixture('unsigned').bytes, ONE, containerFixture('preview').bytes];
    expect(bytesOf(find(...all))).toEqual(all);
    expect(find(...all).unread).toEqual([]);
  });

  it('does not take the word DXBC for a container', () => {
    expect(bytesOf(find('\0format: DXBC, and enough text after it to fill a header', ONE, ' DXBC'))).toEqual([
      ONE,
    ]);
  });

  it.each([
    ["FXC's library", fixture('library').bytes],
    ['private data', holding(A)],
    ['unsigned private data', holding(A, writeContainer)],
    ['private data that is the start of a container', holding(A.subarray(0, 100))],
  ])('does not list what a container holds: %s', (_, outer) => {
    expect(bytesOf(find([1, 2], outer, B))).toEqual([outer, B]);
  });

  it.each([
    ['a container', A],
    ['a container that is cut short', A.subarray(0, 200)],
    ['SPIR-V', tokens(0x07230203, 1, 0, 1, 36).bytes],
    ['a table that resembles a header', tokens(0, 0, 0, 0, 0, 0, 1, 44, 1, 36, 7, 0).bytes],
    ['text', joinBytes('float weights[] = {0.5, 0.5};')],
    ['nothing', joinBytes()],
    ["FXC's PDB", partsFixture('tint_fxc.pdb').bytes],
  ])('stands for itself if it is %s', (_, bytes) => {
    expect(find(bytes)).toMatchObject({
      form: 'plain',
      containers: [{ file: { name: 'f', bytes } }],
      unread: [],
    });
  });

  it.each(['effect_40', 'effect_50'])('gives the shaders of %s', (name) => {
    const contents = findContainers(containerFixture(name));
    expect(contents.containers.map(({ file }) => new PartReader(file).profile().stage)).toEqual([
      'vertex',
      'pixel',
    ]);
    expect(statesOf(contents)).toEqual(['valid', 'valid']);
  });

  it('shows the stale checksum of an effect, not its shaders', () => {
    expect(statesOf(find(containerFixture('effect_40').bytes.with(0x40, 0xff)))).toEqual(['stale']);
  });
});

describe.each([
  ['joined', (middle) => find(ONE, middle, THREE)],
  ['with headers', (middle) => find([9, 9], ONE, [9, 9, 9], middle, [9], THREE)],
  ["in ShaderMake's blob", (middle) => find(shaderMakeBlob({ a: ONE, b: middle, c: THREE }))],
  ['in arrays', (middle) => find(byteArray('a', ONE), byteArray('b', middle), byteArray('c', THREE))],
])('a damaged container among sound ones, %s', (_, around) => {
  const expectNoticed = (middle) => {
    const contents = around(middle);
    expect(statesOf(contents)).toEqual(['valid', expect.stringMatching(/damaged|stale/), 'valid']);
    expect(bytesOf(contents)[2]).toEqual(THREE);
  };

  it('is listed whichever byte is wrong', () => {
    for (let at = 0; at < TWO.length; at++)
      for (const bit of [1, 0x20]) expectNoticed(TWO.with(at, TWO[at] ^ bit));
  });

  it('is listed wherever it is cut after its version, and does not swallow the next', () => {
    for (let size = 24; size < TWO.length; size++) expectNoticed(TWO.subarray(0, size));
  });
});

it('lists the first bytes of a container at the end of a file', () => {
  expect(statesOf(find(ONE, TWO.subarray(0, 9)))).toEqual(['valid', 'damaged']);
});

describe("ShaderMake's blob", () => {
  const blob = shaderMakeBlob({ '': ONE, 'FOG=1 LOW=0': TWO });

  it('names its containers by their keys, and has no unread bytes', () => {
    expect(labelsOf(find(blob))).toEqual(['default', 'FOG=1 LOW=0']);
    expect(bytesOf(find(blob))).toEqual([ONE, TWO]);
    expect(find(blob, new Uint8Array(8)).unread).toEqual([]);
  });

  it('has a damaged last entry wherever that is cut', () => {
    for (let size = 12 + ONE.length + 1; size < blob.length; size++)
      expect(statesOf(find(blob.subarray(0, size)))).toEqual(['valid', 'damaged']);
  });

  it('loses no container to a wrong size', () => {
    expect(bytesOf(find(blob.with(9, 1)))).toEqual([ONE, TWO]);
  });

  it('is read inside a C header too', () => {
    expect(labelsOf(find(byteArray('g_lit', blob)))).toEqual(['g_lit/default', 'g_lit/FOG=1 LOW=0']);
  });
});

describe('a C header', () => {
  const long = Array.from(new BigUint64Array(joinBytes(ONE, new Uint8Array(-ONE.length & 7)).buffer));

  it.each([
    byteArray('code', ONE),
    byteArray('code', ONE, 'MyByte'),
    wordArray('code', ONE),
    wordArray('code', ONE, 'unsigned int'),
    wordArray('code', ONE, 'MyWord'),
    wordArray('code', ONE).replace('const DWORD', 'DWORD const'),
    `unsigned long long code[] = {${long.map((word) => `${word}ULL`)}};`,
    `constexpr std::array<std::uint8_t, ${ONE.length}> code = {{${ONE}}};`,
  ])('gives each array by its name: %.44s', (array) => {
    const contents = find(array, byteArray('other', TWO));
    expect(labelsOf(contents)).toEqual(['code', 'other']);
    expect(bytesOf(contents)).toEqual([ONE, TWO]);
    expect(contents.unread).toEqual([]);
  });

  it('tells arrays of one name apart', () => {
    const contents = find('#ifdef A\n', byteArray('g', ONE), '#else\n', byteArray('g', TWO), '#endif\n');
    expect(labelsOf(contents)).toEqual(['g', 'g~2']);
  });

  it("finds a container behind another format's header, and counts other arrays as unread", () => {
    const contents = find(
      byteArray('spirv', joinBytes([3, 2, 35, 7])),
      byteArray('dx11', joinBytes('FSH', ONE, [0])),
    );
    expect(contents.containers).toMatchObject([{ label: 'dx11', file: { name: 'f', bytes: ONE } }]);
    expect(unreadSize(contents)).toBe(8);
  });

  it('is refused at a word that does not fit', () => {
    const text = byteArray('a', ONE) + wordArray('b', TWO).replace('}', ',\n0x100000000}');
    expect(placesAndCodes(diagnosticsOf(() => find(text)))).toEqual(['f:3:1 header-invalid-array']);
  });
});

describe('a hostile file', () => {
  const repeated = (unit, count) => new Uint8Array(Buffer.alloc(unit.length * count, unit));

  it('of nothing but the magic is one damaged container', () => {
    expect(statesOf(find(repeated('DXBC', 250_000)))).toEqual(['damaged']);
  });

  it('is refused when header after header claims the rest of the file', () => {
    const file = new Region(repeated(holding('', writeContainer), 10_000), 'f');
    const step = file.size / 10_000;
    for (let at = 0; at < file.size; at += step) file.view.setUint32(at + 24, file.size - at - 1, true);
    file.view.setUint32(file.size - step + 24, 2 * step, true);
    expect(diagnosticsOf(() => findContainers(file))).toMatchObject([{ code: 'limit-exceeded' }]);
  });

  it('is refused when it opens array after array', () => {
    expect(diagnosticsOf(() => find(repeated('BYTE a[]={', 70_000)))).toMatchObject([
      { code: 'limit-exceeded' },
    ]);
  });
});

describe('choosing', () => {
  const blob = find(shaderMakeBlob({ b: ONE, a: TWO }));

  it.each(['a', '1', `0x${(22 + ONE.length).toString(16)}`])('takes %s', (pick) => {
    expect(pickContainer(blob, pick).file.bytes).toEqual(TWO);
  });

  it.each(['c', '2', '-1', '0x1', '0x'])('refuses %s, and lists what there is', (pick) => {
    expect(diagnosticsOf(() => pickContainer(blob, pick))).toMatchObject([
      { code: 'container-not-found', message: expect.stringContaining("2 containers: 'b', 'a'") },
    ]);
  });

  it('pairs by name, whatever the order', () => {
    const pairs = pairContainers(blob, find(shaderMakeBlob({ a: ONE, c: TWO })));
    expect(pairs.map(({ label, before, after }) => [label, before?.file.bytes, after?.file.bytes])).toEqual([
      ['b', ONE, undefined],
      ['a', TWO, ONE],
      ['c', undefined, TWO],
    ]);
  });

  it('pairs lone containers, unless a blob has changed its key', () => {
    expect(pairContainers(find(ONE), find(byteArray('g', TWO)))).toHaveLength(1);
    expect(pairContainers(find(shaderMakeBlob({ a: ONE })), find(shaderMakeBlob({ b: ONE })))).toHaveLength(
      2,
    );
  });

  it('keeps the place of unread bytes', () => {
    const runsOf = (...pieces) => unreadByPlace(find(...pieces)).map((run) => [...run]);
    expect(runsOf([1], ONE, TWO)).toEqual([[1], [], []]);
    expect(runsOf(ONE, [1], TWO)).toEqual([[1], []]);
    expect(runsOf(ONE, TWO, [1])).toEqual([[], [1]]);
    expect(runsOf(ONE, TWO)).toEqual([]);
  });
});

describe('a header whose second container is declared in an unusual way', () => {
  const numbers = (bytes) => bytes.join(', ');
  const words = (bytes) =>
    [...new Uint32Array(Uint8Array.from(bytes).buffer)].map((word) => `0x${word.toString(16)}`).join();
  const inHeader = (text) => find(`const uint8_t vs[] = {${numbers(A)}};\n${text}\n`);

  it.each([
    ['an attribute', `const uint8_t ps[] __attribute__((aligned(4))) = {${numbers(B)}};`],
    ['alignas', `[[maybe_unused]] static const uint8_t ps[] alignas(4) = {${numbers(B)}};`],
    ['a macro', `const DWORD ps[SIZE_OF(ps)] PROGMEM = {${words(B)}};`],
    ['two dimensions', `const uint8_t ps[1][9000] = {{${numbers(B)}}};`],
    ['a vector', `std::vector<uint32_t> ps = {${words(B)}};`],
    ['a struct', `const Blob ps = {"name", ${B.length}, {${numbers(B)}}};`],
  ])('has it read, with %s', (_, text) => {
    const contents = inHeader(text);
    expect(contents.containers.map(({ label }) => label)).toEqual(['vs', 'ps']);
    expect(bytesOf(contents)).toEqual([A, B]);
  });

  it('has each row of a table read, even one that is cut short', () => {
    const contents = inHeader(
      `const BYTE ps[2][9000] = {{${numbers(A)}}, {${numbers(B.subarray(0, 200))}}};`,
    );
    expect(contents.containers.map(({ label }) => label)).toEqual(['vs', 'ps', 'ps~2']);
    expect(() => new PartReader(contents.containers[2].file)).toThrow();
  });

  it('counts a string of escapes as unread, and not other lists and strings', () => {
    const escapes = [...B].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
    expect(unreadSize(inHeader(`const char ps[] = "${escapes}";`))).toBeGreaterThan(B.length);
    const others = inHeader('const Size size = {1, 2, 3, 4, 5, 6, 7, 8, 9};\nconst char *format = "DXBC";');
    expect([others.containers.length, unreadSize(others)]).toEqual([1, 0]);
  });
});
