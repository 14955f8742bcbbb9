import { describe, expect, it } from 'vitest';
import { fixture } from '../../dev/testing/fixtures.ts';
import {
  BLUR_EDITS,
  containersIn,
  labelled,
  MOVE_IN_LIBRARY,
  patched,
  replacing,
} from '../../dev/testing/labels.ts';
import { Region } from '../binary/region.ts';
import { readContainer, writeSigned } from '../container/container.ts';
import { removeParts, setPart } from '../container/edit.ts';
import { PartReader } from '../container/part-reader.ts';
import { writeFeatures } from '../container/parts/features.ts';
import { readPsv, writePsv } from '../container/parts/psv0.ts';
import { readRuntimeData, writeRuntimeData } from '../container/parts/rdat.ts';
import { readSignature, writeSignature } from '../container/parts/signature.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { checkLabels } from './labels.ts';

const partOf = (file, fourCC) => new PartReader(file).part(fourCC);
const withPart = (file, fourCC, data) =>
  new Region(writeSigned(setPart(readContainer(file), { fourCC, data })), 'a.cso');
const without = (file, fourCC) =>
  new Region(writeSigned(removeParts(readContainer(file), [fourCC])), 'a.cso');
/** The edited program among the old labels. */
const stale = (file, edit) =>
  withPart(file, 'DXIL', partOf(patched(file, edit, new Report(), true), 'DXIL').bytes);

function findings(file) {
  const report = new Report();
  checkLabels(new PartReader(file), report);
  return report.diagnostics
    .filter(({ severity }) => severity !== 'note')
    .map(({ severity, message }) => `${severity}: ${message}`);
}

it('says nothing of what a compiler wrote', () => {
  for (const file of containersIn('labels', 'compiled', 'parts')) {
    const report = new Report();
    checkLabels(new PartReader(file), report);
    expect(report.diagnostics, file.name).toEqual([]);
  }
});

describe('in a shader', () => {
  const blur = labelled('blur');

  it('names both thread-group sizes', () => {
    expect(findings(stale(blur, BLUR_EDITS.threads))).toEqual([
      'error: PSV0 gives the thread-group size as 64 × 1 × 1, but the program has 32 × 1 × 1',
    ]);
  });

  it('names both registers', () => {
    expect(findings(stale(blur, BLUR_EDITS.moved))).toEqual([
      'error: PSV0 gives resource 3 as u0 (UAVTyped, TypedBuffer), but the program has u5 (UAVTyped, TypedBuffer)',
    ]);
  });

  it('lets an edit of the code alone pass', () => {
    expect(findings(stale(blur, replacing(['= mul i32', '= sub i32'])))).toEqual([]);
  });

  it('finds a feature too many or too few', () => {
    const waves = labelled('blur_waves');
    expect(findings(withPart(waves, 'SFI0', writeFeatures([])))).toEqual([
      'error: SFI0 gives the features as [], but the program has [waveOps]',
    ]);
    expect(findings(withPart(blur, 'SFI0', writeFeatures(['waveOps'])))).toHaveLength(1);
  });

  it('finds a changed element in the signature and in PSV0', () => {
    expect(findings(stale(labelled('versions_1_8'), replacing(['!"LIT"', '!"LAMP"'])))).toEqual([
      expect.stringMatching(/^error: ISG1 lacks the element 'LAMP0', but the program has uint in register 2/),
      expect.stringMatching(/^error: ISG1 gives the element 'LIT0' as .* has no such thing$/),
      expect.stringMatching(/^error: PSV0 gives input 2 as 'LIT' .* has 'LAMP'/),
    ]);
  });

  it('finds a PSV0 that is for another validator, and nothing else in it', () => {
    const newer = partOf(labelled('versions_1_8'), 'PSV0').bytes;
    expect(findings(withPart(labelled('versions_1_5'), 'PSV0', newer))).toEqual([
      'error: PSV0 is of version 3, but the program is for validator 1.5, which takes version 1',
    ]);
  });

  it('finds a stray byte among the fields that the stage does not use', () => {
    expect(findings(withPart(blur, 'PSV0', partOf(blur, 'PSV0').bytes.with(8, 1)))).toEqual([
      'error: PSV0 has 1 in its byte 8, but the program calls for 0',
    ]);
  });

  it('lets PSV0 name its system values, as Mesa does', () => {
    const file = labelled('versions_1_8');
    const psv = readPsv(partOf(file, 'PSV0'));
    const outputs = psv.outputs.map((one) => ({ ...one, name: 'SV_Any' }));
    expect(findings(withPart(file, 'PSV0', writePsv({ ...psv, outputs })))).toEqual([]);
  });

  it('finds a signature that is laid out for another validator', () => {
    const older = partOf(labelled('versions_1_6'), 'ISG1').bytes;
    expect(findings(withPart(labelled('versions_1_7'), 'ISG1', older))).toEqual([
      expect.stringContaining("ISG1 agrees with the program, but is not laid out as DXC's validator expects"),
    ]);
  });

  it.each(['PSV0', 'SFI0', 'ISG1', 'OSG1'])('misses %s', (fourCC) => {
    expect(findings(without(blur, fourCC))).toEqual([
      `error: the container has no ${fourCC}, which the program calls for`,
    ]);
  });

  it("finds a library's part", () => {
    expect(findings(withPart(blur, 'VERS', partOf(labelled('blur_library'), 'VERS').bytes))).toHaveLength(1);
  });

  it('finds a header that has another shader model', () => {
    const program = partOf(blur, 'DXIL').bytes.with(0, 0x65);
    expect(findings(withPart(blur, 'DXIL', program))).toEqual([
      'error: the header of DXIL says cs_6_5, but the program has cs_6_0',
    ]);
  });
});

describe('in what older releases of DXC wrote and signed', () => {
  it("only warns of a mesh shader's output that is repeated for each vertex", () => {
    const mesh = fixture('dxil_mesh');
    const { elements } = readSignature(partOf(mesh, 'OSG1'), 'OSG1');
    const position = elements.find(({ name }) => name === 'SV_Position');
    const repeated = writeSignature({ elements: [...elements, { ...position, index: 1 }] }, 'OSG1');
    const early = stale(mesh, replacing([/(!"SV_Position", i8 9, i8 3, )[^,]+/, '$1!{i32 0, i32 1}']));
    expect(findings(withPart(early, 'OSG1', repeated))).toEqual([
      expect.stringMatching(/^warning: OSG1 repeats/),
    ]);
    expect(findings(withPart(mesh, 'OSG1', repeated))).toEqual([expect.stringMatching(/^error: OSG1 gives/)]);
  });

  it('only warns of version 1 of PSV0 with validator 1.6', () => {
    const older = partOf(labelled('versions_1_5'), 'PSV0').bytes;
    expect(findings(withPart(labelled('versions_1_6'), 'PSV0', older))).toEqual([
      expect.stringMatching(/^warning: /),
    ]);
    expect(findings(withPart(labelled('versions_1_7'), 'PSV0', older))).toEqual([
      expect.stringMatching(/^error: /),
    ]);
  });
});

describe('in a library', () => {
  const library = labelled('blur_library');
  const withFunctions = (file, change) => {
    const data = readRuntimeData(partOf(file, 'RDAT'));
    return withPart(file, 'RDAT', writeRuntimeData({ ...data, functions: change(data.functions) }));
  };
  const otherModel = ([first, ...rest]) => [{ ...first, minShaderModel: '6.7' }, ...rest];

  it('names both registers', () => {
    expect(findings(stale(library, MOVE_IN_LIBRARY))).toEqual([
      "error: RDAT gives resource 3 as 'target' at u0 (TypedBuffer, id 0), but the program has 'target' at u5 (TypedBuffer, id 0)",
    ]);
  });

  it('finds a feature that only the code shows', () => {
    expect(findings(stale(library, BLUR_EDITS.waves))).toEqual([
      "error: RDAT gives the features of 'main' as none, but the program has waveOps",
    ]);
  });

  it('finds a function that RDAT lacks', () => {
    expect(findings(withFunctions(library, () => []))).toEqual([
      "error: RDAT lacks the function 'main', but the program has a compute function",
    ]);
  });

  it("finds a node's attribute", () => {
    const [message] = findings(
      withFunctions(fixture('dxil_nodes'), (all) =>
        all.map((one) => ({ ...one, node: one.node && { ...one.node, groupSharedBytes: 12345 } })),
      ),
    );
    expect(message).toMatch(
      /^error: RDAT gives node.groupSharedBytes of '\w+' as 12345, but the program has \d+$/,
    );
  });

  it('only warns of what depends on the release, where the module names no validator', () => {
    expect(findings(withFunctions(labelled('features_offline'), otherModel))).toEqual([
      expect.stringMatching(/^warning: /),
    ]);
    expect(findings(withFunctions(labelled('features_1_9'), otherModel))).toEqual([
      expect.stringMatching(/^error: /),
    ]);
  });

  it('needs RDAT, takes no PSV0, and does without SFI0', () => {
    expect(findings(without(library, 'RDAT'))).toHaveLength(1);
    expect(findings(withPart(library, 'PSV0', partOf(labelled('blur'), 'PSV0').bytes))).toEqual([
      'error: the container has PSV0, but the program calls for none',
    ]);
    expect(findings(without(library, 'SFI0'))).toEqual([]);
  });
});

describe('in shader model 5', () => {
  it('fails a feature that SFI0 lacks, and warns of one too many', () => {
    expect(findings(without(fixture('doubles'), 'SFI0'))).toEqual([
      expect.stringMatching(/^error: the container has no SFI0.*doubles/),
    ]);
    expect(findings(withPart(labelled('blur_5_0'), 'SFI0', writeFeatures(['doubles'])))).toEqual([
      'warning: SFI0 gives the features as [doubles], but the program has []',
    ]);
  });

  it("leaves it to SFI0 whether a UAV's format has several components", () => {
    const loads = patched(
      labelled('blur_5_0'),
      replacing(
        ['(uint,uint,uint,uint) u0', '(unorm,unorm,unorm,unorm) u0'],
        ['bfrev r0.x, r0.x', 'ld_uav_typed r0.x, r0.xxxx, u0.xyzw'],
      ),
    );
    expect(findings(without(loads, 'SFI0'))).toEqual([]);
    expect(findings(withPart(loads, 'SFI0', writeFeatures(['typedUavLoads'])))).toEqual([]);
  });
});
