import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { diagnosticsOf, placesAndCodes } from '../../dev/testing/errors.ts';
import { fixture, fixtureNames, recordedListing } from '../../dev/testing/fixtures.ts';
import { Region } from '../binary/region.ts';
import { checksumState, readContainer, writeContainer } from '../container/container.ts';
import { setPart } from '../container/edit.ts';
import { PartReader } from '../container/part-reader.ts';
import { readDxilProgram, readShaderHash } from '../container/parts/dxil.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { roundTrip } from '../roundtrip/file.ts';
import { assemble } from './assemble.ts';
import { disassemble } from './disassemble.ts';

const LIBRARIES = ['dxil_rays', 'dxil_nodes'];
const SHADERS = fixtureNames('ll').filter((name) => !new PartReader(fixture(name)).part('RDAT'));

const lossless = (file, report = new Report()) => disassemble(file, { syntax: 'dxil' }, report);
const listing = (file) => disassemble(file, {}, new Report());
const moduleIn = (text) => text.slice(text.indexOf('target datalayout'));
const fourCCs = (file) => readContainer(file).parts.map(({ fourCC }) => fourCC);
const partOf = (file, fourCC) => new PartReader(file).part(fourCC);
const build = (text, output = 'container', report = new Report(), options = {}) =>
  new Region(assemble({ name: 'a.ll', text }, { output, ...options }, report), 'a.cso');
/** Sin becomes Cos. */
const edited = (text) => text.replace('unary.f32(i32 13,', 'unary.f32(i32 12,');

describe('without --into', () => {
  it.each(SHADERS)("derives DXC's parts from its listing of %s, and keeps the module", (name) => {
    const text = recordedListing(name, 'll');
    const made = build(text);
    for (const fourCC of ['SFI0', 'ISG1', 'OSG1', 'PSG1', 'PSV0'])
      expect(partOf(made, fourCC)?.bytes, fourCC).toEqual(partOf(fixture(name), fourCC)?.bytes);
    const withoutComments = (all) => moduleIn(all).replace(/ +; preds = .*/g, '');
    expect(withoutComments(listing(made))).toBe(withoutComments(text));
    expect(checksumState(readContainer(made))).toBe('valid');
  });

  it('keeps debug information out of the DXIL part', () => {
    const made = build(recordedListing('dxil_pixel_debug', 'll'));
    expect(listing(partOf(made, 'ILDB'))).toMatch(/llvm\.dbg\.value[^]*!DILocation/);
    expect(listing(partOf(made, 'DXIL'))).not.toMatch(/llvm\.dbg|!DI|dx\.source|Dwarf/);
  });

  it('moves a root signature from the metadata to its part', () => {
    const made = build(
      `${lossless(fixture('dxil_compute'))}!dx.rootSignature = !{!{[4 x i8] c"\\02\\00\\00\\00"}}`,
    );
    expect(partOf(made, 'RTS0').bytes).toEqual(Uint8Array.of(2, 0, 0, 0));
    expect(lossless(made)).not.toContain('dx.rootSignature');
  });

  it.each(LIBRARIES)('says that %s needs it', (name) =>
    expect(diagnosticsOf(() => build(lossless(fixture(name))))).toMatchObject([
      { code: 'dxil-needs-container', message: expect.stringContaining('--into') },
    ]),
  );

  it('says that a shader with matrix operations needs it, and not one with the flag before theirs', () => {
    const withFlag = (bit) => `define void @main() {
  ret void
}
!dx.shaderModel = !{!{!"cs", i32 6, i32 10}}
!dx.entryPoints = !{!{void ()* @main, !"main", null, null, !{i32 0, i64 ${2 ** bit}, i32 4, !{i32 1, i32 1, i32 1}}}}`;
    expect(diagnosticsOf(() => build(withFlag(41)))).toMatchObject([{ code: 'dxil-needs-container' }]);
    expect(fourCCs(build(withFlag(40)))).toContain('PSV0');
  });

  it('refuses a signature element that no part can hold', () => {
    const text = lossless(fixture('dxil_pixel')).replace(/(!"SV_Target".*?i32 1, i8) 4/, '$1 5');
    expect(diagnosticsOf(() => build(text))).toMatchObject([{ code: 'dxil-invalid-metadata' }]);
  });

  it('is the same with CRLF, indentation and no-break spaces', () => {
    const text = recordedListing('dxil_pixel', 'll');
    expect(build(text.replaceAll('\n', ' \r\n\t').replaceAll(' = ', '\xa0= ')).bytes).toEqual(
      build(text).bytes,
    );
  });
});

describe('with --into', () => {
  it.each(fixtureNames('ll'))('gives back %s from both of its texts', (name) => {
    const file = fixture(name);
    for (const text of [lossless(file), recordedListing(name, 'll').replaceAll('\n', '\r\n')])
      expect(build(text, file).bytes).toEqual(file.bytes);
  });

  it.each([lossless, listing])(
    'replaces the program, renews the hash and the checksum, and keeps the rest',
    (textOf) => {
      const [file, report] = [fixture('dxil_pixel'), new Report()];
      const made = build(edited(textOf(file)), file, report);
      expect(moduleIn(listing(made))).toBe(moduleIn(edited(listing(file))).replace('; Sin(', '; Cos('));
      const digest = createHash('md5')
        .update(readDxilProgram(partOf(made, 'DXIL')).bitcode)
        .digest();
      expect(readShaderHash(partOf(made, 'HASH')).digest).toEqual(new Uint8Array(digest));
      expect(checksumState(readContainer(made))).toBe('valid');
      const others = (one) => readContainer(one).parts.filter(({ fourCC }) => !/DXIL|HASH/.test(fourCC));
      expect(others(made)).toEqual(others(file));
      expect(report.diagnostics).toEqual([]);
    },
  );

  it('puts an edited listing with debug information into both modules', () => {
    const file = fixture('dxil_pixel_debug');
    const made = build(edited(listing(file)), file);
    for (const fourCC of ['DXIL', 'ILDB']) expect(listing(partOf(made, fourCC))).toContain('; Cos(');
  });

  it('drops debug information that would show the old program', () => {
    const [file, report] = [fixture('dxil_pixel_debug'), new Report()];
    expect(fourCCs(build(edited(lossless(file)), file, report))).toEqual(
      fourCCs(file).filter((one) => one !== 'ILDB'),
    );
    expect(report.diagnostics).toMatchObject([{ severity: 'warning', code: 'dxil-stale-part' }]);
  });

  it('checks an edit unless it is told not to', () => {
    const file = fixture('dxil_pixel');
    const text = lossless(file).replace('unary.f32(i32 13,', 'unary.f32(i32 35,');
    expect(diagnosticsOf(() => build(text, file))).toMatchObject([{ code: 'dxil-invalid-operation' }]);
    expect(listing(build(text, file, new Report(), { unchecked: true }))).toContain('; FMax(');
  });

  it('needs a DXIL container', () =>
    expect(
      placesAndCodes(diagnosticsOf(() => build(lossless(fixture('dxil_pixel')), fixture('vertex_50')))),
    ).toEqual(['vertex_50.cso container-missing-part']));
});

describe('a program that no text gives back', () => {
  const original = fixture('dxil_pixel');
  const data = Uint8Array.of(...partOf(original, 'DXIL').bytes, 1, 2, 3, 4);
  const file = new Region(
    writeContainer(setPart(readContainer(original), { fourCC: 'DXIL', data })),
    'a.cso',
  );

  it('is shown as bytes, with a warning, and they assemble', () => {
    const report = new Report();
    const text = lossless(file, report);
    expect(report.diagnostics).toMatchObject([{ code: 'dxil-raw-program' }]);
    expect(partOf(build(text, original), 'DXIL').bytes).toEqual(data);
  });

  it('is named by the round trip', () => {
    expect(roundTrip(file)).toContain('DXIL as bytes');
    expect(roundTrip(original)).toMatch(/^\d+ parts, \d+ DXIL instructions$/);
  });
});

it('takes bare bitcode and an extracted part, and text for a round trip', () => {
  const file = fixture('dxil_compute');
  const part = new Region(partOf(file, 'DXIL').bytes, 'a.bin');
  for (const bare of [part, new Region(readDxilProgram(part).bitcode, 'a.bc')])
    expect(lossless(bare)).toBe(lossless(file));
  expect(roundTrip(new Region(new TextEncoder().encode(listing(file)), 'a.ll'))).toMatch(
    /^\d+ DXIL instructions$/,
  );
});

it('has no DXIL text for shader model 5', () =>
  expect(diagnosticsOf(() => lossless(fixture('vertex_50')))).toMatchObject([{ code: 'wrong-format' }]));
