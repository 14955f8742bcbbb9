import { describe, expect, it } from 'vitest';
import {
  BLUR_EDITS,
  containersIn,
  labelled,
  MOVE_IN_LIBRARY,
  patched,
  programText,
  replacing,
} from '../../dev/testing/labels.ts';
import { Region } from '../binary/region.ts';
import { checksumKind, readContainer, writeSigned } from '../container/container.ts';
import { removeParts, setPart } from '../container/edit.ts';
import { PartReader } from '../container/part-reader.ts';
import { readFeatures } from '../container/parts/features.ts';
import { readRuntimeData, writeRuntimeData } from '../container/parts/rdat.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { dump, dumpWithFallBacks, pack } from '../dump/dump.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { metadataOf } from '../dxil/metadata/read.ts';
import { disassemble } from '../listing/disassemble.ts';
import { DERIVED_PARTS } from './dxil/parts.ts';
import { renewLabels } from './renew.ts';

const partsOf = (file, fourCCs) =>
  readContainer(file).parts.flatMap(({ fourCC, data }) =>
    fourCCs.includes(fourCC) ? `${fourCC} ${Buffer.from(data).toString('hex')}` : [],
  );
const flagsOf = (file, fourCC = 'DXIL') => [
  ...metadataOf(readModule(new PartReader(file).part(fourCC))).flags,
];
const codesOf = (report) => report.diagnostics.map(({ severity, code }) => `${severity} ${code}`);
const renewed = (file, report = new Report()) => new Region(renewLabels(file, report), 'renewed.cso');
const derived = (file, edit, report) =>
  renewed(new Region(pack({ name: 'a.yaml', text: edit(dump(file)) }, new Report()), 'a.cso'), report);
const CASES = [
  ['blur', 'blur_threads', BLUR_EDITS.threads, 'note label-old-reflection'],
  ['blur', 'blur_moved', BLUR_EDITS.moved, 'note label-old-reflection'],
  ['blur', 'blur_waves', BLUR_EDITS.waves, 'note label-flags-renewed'],
  ['blur_library', 'blur_library_moved', MOVE_IN_LIBRARY, 'note label-old-reflection'],
];

describe('asm --into', () => {
  it.each(CASES)(
    "turns the labels and flags of %s into the compiler's for %s, and keeps the rest",
    (from, to, edit, note) => {
      const [original, report] = [labelled(from), new Report()];
      const result = patched(original, edit, report);
      expect(partsOf(result, DERIVED_PARTS)).toEqual(partsOf(labelled(to), DERIVED_PARTS));
      expect(flagsOf(result)).toEqual(flagsOf(labelled(to)));
      expect(partsOf(result, ['RTS0', 'STAT', 'VERS'])).toEqual(partsOf(original, ['RTS0', 'STAT', 'VERS']));
      expect(checksumKind(readContainer(result))).toBe('valid');
      expect(codesOf(report)).toEqual([note]);
    },
  );

  it('writes renewed flags as DXC does, so that the result is text again', () => {
    const result = patched(labelled('blur'), BLUR_EDITS.waves);
    expect(dumpWithFallBacks(result).asBytes).toEqual([]);
    const undone = patched(result, () => programText(labelled('blur')).replace('i64 16,', 'i64 524304,'));
    expect(dump(undone)).toBe(dump(labelled('blur')));
  });

  it('renews what an edit concerns in a library that names no validator, and nothing else', () => {
    const offline = labelled('features_offline');
    const runtimeOf = (file) => new PartReader(file).read('RDAT', readRuntimeData);
    const smaller = patched(offline, replacing(['!{i32 16, i32 1, i32 1}', '!{i32 8, i32 1, i32 1}']));
    expect(runtimeOf(smaller).functions.find(({ name }) => name === 'gather').shader.threads).toEqual([
      8, 1, 1,
    ]);

    const data = writeRuntimeData({
      ...runtimeOf(offline),
      shortFunctions: true,
      functions: runtimeOf(offline).functions.map((one) => ({ ...one, shader: undefined })),
    });
    const older = new Region(
      writeSigned(setPart(readContainer(offline), { fourCC: 'RDAT', data })),
      'older.cso',
    );
    const edited = patched(older, replacing(['= fadd fast double', '= fsub fast double']));
    expect(partsOf(edited, ['RDAT'])).toEqual(partsOf(older, ['RDAT']));
  });

  it("warns when a shader takes a library's place, and leaves no part that only a library may have", () => {
    const report = new Report();
    const result = patched(labelled('blur_library'), () => programText(labelled('blur')), report);
    expect(partsOf(result, [...DERIVED_PARTS, 'VERS'])).toEqual(partsOf(labelled('blur'), DERIVED_PARTS));
    expect(codesOf(report)).toContain('warning dxil-stale-part');
  });

  it("holds only the finished program of a debug listing to the validator's rules", () => {
    const [debug, report] = [labelled('blur_debug'), new Report()];
    const listing = disassemble(debug, {}, new Report());
    const result = patched(debug, () => replacing(['= mul i32', '= sub i32'])(listing), report);
    expect(codesOf(report)).toEqual([]);
    expect(disassemble(result, {}, new Report())).toContain('call void @llvm.dbg.value');
  });

  it('warns when the elements of a signature are no longer numbered by their places', () => {
    const said = (edit) => {
      const report = new Report();
      patched(labelled('versions_1_8'), edit, report, true);
      return codesOf(report).includes('warning dxil-rebound');
    };
    expect(said(replacing([/ *!\{i32 0, !"TEXCOORD".*\n/, '']))).toBe(true);
    expect(said(replacing([/ *!\{i32 2, !"LIT".*\n/, '']))).toBe(false);
  });

  it('keeps the flags of an unchecked program', () => {
    expect(flagsOf(patched(labelled('blur'), BLUR_EDITS.waves, new Report(), true))).not.toContain('waveOps');
  });

  it('keeps the labels, and says so, where the metadata does not tell what they are', () => {
    const [blur, report] = [labelled('blur'), new Report()];
    const result = patched(blur, replacing(['!"main",', '']), report, true);
    expect(partsOf(result, DERIVED_PARTS)).toEqual(partsOf(blur, DERIVED_PARTS));
    expect(codesOf(report)).toContain('warning dxil-stale-part');
  });

  it('adds SFI0 to shader model 5 for a new feature, and removes it with the feature', () => {
    const original = labelled('blur_5_0');
    const result = patched(original, replacing(['bfrev r0.x, r0.x', 'msad r0.x, r0.x, r0.x, r0.x']));
    expect(new PartReader(result).read('SFI0', readFeatures)).toEqual(['shaderExtensions']);
    expect(patched(result, () => programText(original)).bytes).toEqual(original.bytes);
  });
});

describe('renewLabels', () => {
  it.each(CASES)(
    "turns the labels and flags of a dump of %s into the compiler's for %s",
    (from, to, edit) => {
      const result = derived(labelled(from), edit);
      expect(partsOf(result, DERIVED_PARTS)).toEqual(partsOf(labelled(to), DERIVED_PARTS));
      expect(partsOf(result, ['DXIL', 'HASH', 'RTS0'])).toEqual(
        partsOf(patched(labelled(from), edit), ['DXIL', 'HASH', 'RTS0']),
      );
    },
  );

  it('changes nothing that a compiler wrote', () => {
    for (const file of containersIn('labels', 'parts'))
      expect(renewed(file).bytes, file.name).toBe(file.bytes);
  });

  it("puts back missing parts in DXC's order", () => {
    const blur = labelled('blur');
    const bare = new Region(writeSigned(removeParts(readContainer(blur), DERIVED_PARTS)), 'bare.cso');
    expect(renewed(bare).bytes).toEqual(blur.bytes);
  });

  it('renews the flags of the module with debug information too', () => {
    const edit = replacing(['i64 16,', 'i64 524304,']);
    const result = derived(labelled('blur_debug'), edit);
    expect([flagsOf(result), flagsOf(result, 'ILDB')]).toEqual([
      ['rawAndStructuredBuffers'],
      ['rawAndStructuredBuffers'],
    ]);
  });

  it('leaves an unsigned dump unsigned', () => {
    const result = derived(labelled('blur'), (text) =>
      BLUR_EDITS.threads(text).replace('parts:', 'checksum: unsigned\nparts:'),
    );
    expect(checksumKind(readContainer(result))).toBe('unsigned');
  });

  it('refuses metadata that does not tell what the labels are', () => {
    const broken = patched(labelled('blur'), replacing(['!"main",', '']), new Report(), true);
    expect(() => renewed(broken)).toThrow(/the parts cannot be derived: an entry point needs/);
  });
});
