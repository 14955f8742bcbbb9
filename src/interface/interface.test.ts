import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compiled } from '../../dev/cases/compiled.ts';
import { SHADERS } from '../../dev/cases/shaders.ts';
import { ROOT } from '../../dev/paths.ts';
import { fixture, fixtureNames } from '../../dev/testing/fixtures.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { Region } from '../binary/region.ts';
import { readContainer, writeSigned } from '../container/container.ts';
import { strip } from '../container/edit.ts';
import { PartReader } from '../container/part-reader.ts';
import { compareFiles } from '../diff/compare.ts';
import { signatureContainer } from '../rootsig/container.ts';
import { encodeRts0 } from '../rootsig/rts0.ts';
import { readInterface } from './read.ts';
import { summarize } from './summary.ts';
import { formatInterface, parseInterface } from './text.ts';
import { usagesOf } from './usage.ts';

const shown = (file) => JSON.parse(formatInterface(readInterface(file), 'json'));
const resource = (file, name) => shown(file).resources.find((one) => one.name === name);
const stripped = (file) => new Region(writeSigned(strip(readContainer(file), 'reflection')), file.name);
const textFile = (text, name = 'a.yaml') => new Region(new Uint8Array(Buffer.from(text)), name);
const [fxc, dxc, rays] = [SHADERS.layoutsFxc, SHADERS.layoutsDxc, SHADERS.rays].map((job) => compiled(job));

it('gives the same resources, layouts and signatures through FXC and DXC', () => {
  const [old, next] = [fxc, dxc].map(shown);
  const known = (resources) =>
    JSON.stringify(resources, (key, value) => (['dimensions', 'struct'].includes(key) ? undefined : value));
  expect(known(next.resources)).toEqual(known(old.resources));
  expect(next.entries[0].inputs).toEqual(old.entries[0].inputs);
  expect(next.entries[0].outputs).toEqual(old.entries[0].outputs);
});

it("has what the source says of each resource, in HLSL's packing", () => {
  expect(resource(dxc, 'Placed')).toEqual({
    name: 'Placed',
    type: 'CBV',
    kind: 'CBuffer',
    register: 2,
    size: 40,
    members: [
      { name: 'early', type: 'float2', offset: 8 },
      { name: 'late', type: 'float', offset: 36 },
    ],
  });
  expect(resource(dxc, 'lamps')).toMatchObject({ register: 3, space: 1, count: 3, size: 12 });
  expect(resource(dxc, 'maps')).toMatchObject({
    kind: 'Texture2D',
    count: 4,
    format: 'unorm',
    components: 2,
  });
  expect(resource(dxc, 'samples')).toMatchObject({ format: 'uint', samples: 4 });
  expect(resource(dxc, 'results')).toMatchObject({ counter: true, size: 16 });
  expect(resource(dxc, 'shadow')).toMatchObject({ comparison: true });
});

it('has the bits of bit fields', () => {
  expect(resource(compiled(SHADERS.narrow), 'packed').members.slice(0, 3)).toEqual([
    { name: 'a', type: 'uint', offset: 0, bits: [0, 8] },
    { name: 'b', type: 'int', offset: 0, bits: [8, 20] },
    { name: 'c', type: 'uint', offset: 4, bits: [0, 30] },
  ]);
});

it('has the size alone where stripping leaves no more', () => {
  const placed = (file) =>
    shown(stripped(file)).resources.find(({ type, register }) => type === 'CBV' && register === 2);
  expect(placed(fxc)).toEqual({ type: 'CBV', kind: 'CBuffer', register: 2, leastSize: 48 });
  expect(placed(dxc)).toMatchObject({ size: 40, members: [{ type: 'float' }, { type: 'float2' }] });
});

it('has each function of a library, with a resource that has no register', () => {
  const { entries, subobjects } = shown(rays);
  expect(resource(rays, 'counters')).toEqual({ name: 'counters', type: 'UAV', kind: 'RawBuffer' });
  expect(entries).toMatchObject([
    { name: 'shade', stage: 'closesthit', uses: ['sky'], payload: { size: 16 }, attributes: { size: 8 } },
    {
      name: 'spread',
      threads: [4, 1, 1],
      uses: ['counters'],
      node: {
        launch: 'broadcasting',
        programEntry: true,
        maxDispatchGrid: [8, 1, 1],
        input: { kind: 'DispatchNodeInputRecord', dispatchGrid: '3 × U32 at offset 0', record: { size: 12 } },
        outputs: [{ kind: 'EmptyNodeOutputArray', id: 'next', arraySize: 3, sparse: true, maxRecords: 2 }],
      },
    },
  ]);
  expect(subobjects).toHaveLength(6);
  expect(summarize(rays)).toMatch(/UAV +no register +RawBuffer +counters/);
  expect(usagesOf(new PartReader(rays)).map(({ resources }) => resources.length)).toEqual([1, 0]);
});

it('ends an unbounded array at the last register', () => {
  const { resources } = usagesOf(new PartReader(compiled(SHADERS.unbounded)))[0];
  expect(resources).toMatchObject([{ first: 0, last: 0xffffffff }]);
});

describe('the text', () => {
  const files = [...fixtureNames('cso').map(fixture), ...Object.values(SHADERS).map((job) => compiled(job))];

  it.each(['yaml', 'json'])('reads back from %s as it was written, and equals its shader', (format) => {
    for (const file of files) {
      const text = formatInterface(readInterface(file), format);
      expect(formatInterface(parseInterface({ name: 'a', text }), format)).toBe(text);
      expect(compareFiles(file.name, textFile(text), file).changes).toEqual([]);
    }
  });

  it.each([
    ['v1-interface-layouts.yaml', dxc],
    ['v1-interface-rays.json', rays],
  ])('of %s, which an earlier release wrote, still equals its shader', (name, file) => {
    const stored = textFile(readFileSync(join(ROOT, 'testdata/interfaces', name)));
    expect(compareFiles(name, stored, file).changes).toEqual([]);
  });

  it('leaves out what an ignored part would hold, as a container does', () => {
    const file = compiled(SHADERS.visibilityDxc);
    const stored = textFile(formatInterface(readInterface(file)).replace('CBV(b1)', 'CBV(b2)'));
    expect(compareFiles('a', stored, file).status).toBe('changed');
    expect(compareFiles('a', stored, file, { ignoreParts: ['RTS0'] }).status).toBe('equal');
  });

  it('is read with a byte-order mark, in UTF-16 and with CRLF', () => {
    const text = `\ufeff${formatInterface(readInterface(rays)).replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le'])
      expect(compareFiles('a', textFile(Buffer.from(text, encoding)), rays).changes).toEqual([]);
  });

  it('keeps a root signature that no text compiles to', () => {
    const { rootSignature } = readInterface(signatureFile('CBV(b0)'));
    const twice = {
      ...rootSignature,
      parameters: [...rootSignature.parameters, ...rootSignature.parameters],
    };
    const text = formatInterface(readInterface(new Region(signatureContainer(encodeRts0(twice)), 'a')));
    expect(parseInterface({ name: 'a', text }).rootSignature).toEqual(twice);
  });

  it.each([
    ['dxinterface: 3', 'a.yaml:1:14', 'needs a later dxtool'],
    ['dxinterface: 1\nresource: []', 'a.yaml:2:1', "did you mean 'resources'"],
    ['dxinterface: 1\nresources: [{type: SRV}]', 'a.yaml:2:13', "needs 'kind'"],
  ])('%j is refused with its place, and passes no gate', (text, place, cause) => {
    expect(compareFiles('a', textFile(text), dxc).changes).toMatchObject([
      { class: 'interface', rule: 'unreadable', message: expect.stringMatching(`${place}: .*${cause}`) },
    ]);
  });
});
