import { describe, expect, it } from 'vitest';
import { randomModule } from '../../dev/testing/dxil-modules.ts';
import { diagnosticsOf } from '../../dev/testing/errors.ts';
import { MESA_FIXTURES, mesaFixture } from '../../dev/testing/mesa.ts';
import { Region } from '../binary/region.ts';
import { PartReader } from '../container/part-reader.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { dump, pack } from '../dump/dump.ts';
import { assemble } from '../listing/assemble.ts';
import { formatModule } from './assembly/print-listing.ts';
import { parseModule } from './assembly/parse-module.ts';
import { readModule } from './bitcode/read-module.ts';
import { writeBitcode } from './bitcode/write-module.ts';
import { assembleProgramText, exactProgramText } from './program-text.ts';

const textOf = (name) => exactProgramText(new PartReader(mesaFixture(name)).part('DXIL'));
const partOf = (text) => new Region(assembleProgramText({ name: 'a.ll', text }, new Report()), 'a.bin');
const listingOf = (text) => formatModule(readModule(partOf(text)));
/** The specialization constant of `lit`. */
const MASK = /(?<= = and i32 \S+ ).*/;
const asDxc = (text) => text.replace('.writer mesa', '');

it.each(MESA_FIXTURES)('%s is text that gives back its bytes, in a dump and in asm', (name) => {
  const file = mesaFixture(name);
  const report = new Report();
  const text = dump(file, 'yaml', 2, report);
  expect(text).toContain('define void @main()');
  expect(text).not.toMatch(/^ *bytes:/m);
  expect(pack({ name: 'a.yaml', text }, report)).toEqual(file.bytes);
  expect(assemble({ name: 'a.ll', text: textOf(name) }, { output: file }, report)).toEqual(file.bytes);
  expect(report.diagnostics).toEqual([]);
});

it("reads the old cmpxchg as LLVM does, with the value's extraction", () => {
  expect(listingOf(textOf('claim'))).toMatch(
    /(%\d+) = cmpxchg .* acq_rel acquire\n.* = extractvalue { i32, i1 } \1, 0/,
  );
});

it("numbers a name that is stored twice as DXC's listing does", () => {
  const listing = listingOf(textOf('twins'));
  expect(listing).toContain('%twins = type { [8 x float] }\n%twins.0 = type { [12 x float] }');
  expect(listing).toMatch(/^@sames = .*\[4 x float].*\n@sames1 = .*\[4 x i32]/m);
});

describe("an edit means the same in Mesa's form as in DXC's, and is text again", () => {
  it.each([
    ['a new constant', 'lit', MASK, '-77'],
    ['a new type', 'lit', 'entry$0:', '$&\n%wide = fpext float 1.0 to double'],
    [
      'a new array of zeros',
      'lit',
      'define',
      '@mine = internal constant [3 x [2 x i16]] zeroinitializer\n$&',
    ],
    ['an attachment', 'lit', / = fmul .*/, '$&, !dx.precise !{i32 1}'],
    ['a new function', 'grey', 'declare', 'declare void @other() nounwind noinline\n$&'],
    ['less metadata', 'split', /^!llvm.ident.*/m, ''],
    [
      'another use of a cmpxchg',
      'claim',
      / = cmpxchg .*\n.*/,
      '$&\n%won = extractvalue { i32, i1 } %cmpxchg$$0, 1',
    ],
    ['an order that fits no table', 'split', /order {.*/g, 'order { 90..0, 3..7 }'],
  ])('%s', (_, name, from, to) => {
    const edited = textOf(name).replace(from, to);
    expect(edited).not.toBe(textOf(name));
    expect(listingOf(edited)).toBe(listingOf(asDxc(edited)));
    expect(exactProgramText(partOf(edited))).toContain('.writer mesa');
  });
});

it("stores any module in Mesa's form with its meaning", () => {
  const { mesa } = parseModule({ name: 'a.ll', text: '.writer mesa' }).module;
  for (let seed = 0; seed < 25; seed++) {
    const module = randomModule(seed);
    const stored = readModule(new Region(writeBitcode({ ...module, mesa }), 'a.bc'));
    expect(formatModule(stored), `seed ${seed}`).toBe(formatModule(module));
  }
});

describe('a constant that Godot has patched', () => {
  /** An integer's field in five chunks, lowest bit first. */
  const chunks = (value) => {
    const field = BigInt(value < 0 ? 1 - 2 * value : 2 * value);
    const bytes = [0n, 1n, 2n, 3n, 4n].map(
      (at) => Number((field >> (7n * at)) & 0x7fn) | (at < 4n ? 0x80 : 0),
    );
    return bitsOf(bytes);
  };
  const bitsOf = (bytes) =>
    [...bytes].map((byte) => [...byte.toString(2).padStart(8, '0')].reverse().join('')).join('');
  const SENTINEL = 0x45678900;

  it.each([0, 1, 1234, -5, 2 ** 30, 2 ** 32 - 2])('comes back as text when it is %i', (value) => {
    const { bytes } = partOf(textOf('lit').replace(MASK, String(SENTINEL)));
    const bits = bitsOf(bytes).replace(chunks(SENTINEL), chunks(value));
    const patched = Uint8Array.from(bits.match(/.{8}/g), (byte) => parseInt([...byte].reverse().join(''), 2));
    expect(MASK.exec(exactProgramText(new Region(patched, 'a.bin')))[0]).toBe(String(value | 0));
  });
});

it.each([
  ['.writer clang', "expected 'mesa', not 'clang'"],
  ['.types sorted', "expected 'order' or 'unused', not 'sorted'"],
  ['.constants order { 0..999999999 }', "the directives' lists have more than 4194304 places"],
])('refuses %s', (line, message) => {
  expect(diagnosticsOf(() => partOf(`${line}\n${textOf('grey')}`))).toMatchObject([{ message }]);
});
