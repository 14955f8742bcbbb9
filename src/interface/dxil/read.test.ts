import { describe, expect, it } from 'vitest';
import { fixture } from '../../../dev/testing/fixtures.ts';
import { BLUR_EDITS, labelled, MOVE_IN_LIBRARY, patched, replacing } from '../../../dev/testing/labels.ts';
import { Region } from '../../binary/region.ts';
import { readContainer, writeSigned } from '../../container/container.ts';
import { setPart } from '../../container/edit.ts';
import { PartReader } from '../../container/part-reader.ts';
import { Report } from '../../diagnostics/diagnostic.ts';
import { readInterface } from '../read.ts';

/** The interface of an edited program that has all its old parts around it. */
function afterEdit(name, edit) {
  const original = labelled(name);
  const program = new PartReader(patched(original, edit, new Report(), true)).container.parts.find(
    ({ fourCC }) => ['DXIL', 'SHEX'].includes(fourCC),
  );
  return readInterface(new Region(writeSigned(setPart(readContainer(original), program)), 'a.cso'));
}

const bindings = ({ resources }) =>
  resources.map(({ name, type, register }) => `${name} ${type} ${register}`);
const moveSrv = (id, to) => [
  new RegExp(`(!\\{i32 ${id}, %"class.(Structured)?Buffer.*?!"", i32 0), i32 \\d`),
  `$1, i32 ${to}`,
];

it('has the lengths of an array of resources', () => {
  expect(readInterface(labelled('versions_1_8')).resources).toMatchObject([{ count: 9, dimensions: [9] }]);
});

describe('among stale labels', () => {
  it("has the program's thread-group size", () => {
    expect(afterEdit('blur', BLUR_EDITS.threads).entries[0].threads).toEqual([32, 1, 1]);
  });

  it.each([
    ['blur', BLUR_EDITS.moved],
    ['blur_library', MOVE_IN_LIBRARY],
    ['blur_5_0', replacing([/\bu0\b/g, 'u5'])],
  ])("has the program's register in %s, and still the name", (name, edit) => {
    expect(bindings(afterEdit(name, edit))).toEqual([
      'near SRV 0',
      'far SRV 1',
      'weights SRV 2',
      'target UAV 5',
    ]);
  });

  it.each([
    ['blur', BLUR_EDITS.waves, 'waveOps'],
    ['blur_library', BLUR_EDITS.waves, 'waveOps'],
    ['blur_5_0', replacing(['bfrev r0.x, r0.x', 'msad r0.x, r0.x, r0.x, r0.x']), 'shaderExtensions'],
  ])('has a feature that only the code of %s shows', (name, edit, feature) => {
    expect(readInterface(labelled(name)).entries[0].features).toEqual([]);
    expect(afterEdit(name, edit).entries[0].features).toEqual([feature]);
  });

  it('has the last space as it is, which only a library leaves open', () => {
    const edit = replacing([/(RWBuffer<unsigned int>"\* undef, !"", i32) 0/, '$1 -1']);
    expect(afterEdit('blur', edit).resources.at(-1)).toMatchObject({ name: 'target', space: 0xffffffff });
  });

  it('has the size that a ray shader declares for its payload', () => {
    const payloads = (file) => readInterface(file).entries.map(({ payload }) => payload?.size);
    const rays = fixture('dxil_rays');
    expect(payloads(rays)).not.toContain(640);
    expect(payloads(patched(rays, replacing([/(!\{i32 8, i32 \d+, i32 6, i32) \d+/, '$1 640'])))).toContain(
      640,
    );
  });

  it("has the program's signature", () => {
    const { inputs } = afterEdit('versions_1_8', replacing(['!"LIT"', '!"LAMP"'])).entries[0];
    expect(inputs.map(({ semantic }) => semantic)).toEqual(['TEXCOORD', 'TEXCOORD', 'LAMP']);
  });

  it('has a register that the code binds and nothing declares', () => {
    const edit = replacing([
      'ResBind zeroinitializer, i32 0',
      'ResBind { i32 5, i32 5, i32 0, i8 0 }, i32 5',
    ]);
    expect(readInterface(labelled('blur_6_6')).resources).toHaveLength(4);
    expect(afterEdit('blur_6_6', edit).resources).toContainEqual(
      expect.objectContaining({ type: 'SRV', register: 5, kind: 'TypedBuffer', format: 'uint' }),
    );
  });
});

describe('with reflection from before the edit', () => {
  it('follows two resources that change places', () => {
    const swapped = afterEdit('blur', replacing(moveSrv(0, 1), moveSrv(1, 0)));
    expect(bindings(swapped).slice(0, 2)).toEqual(['far SRV 0', 'near SRV 1']);
  });

  it('follows two ranges that change places in shader model 5.1', () => {
    const edit = replacing(
      ['T0[0:0]', 'T0[1:1]'],
      ['T1[1:1]', 'T1[0:0]'],
      ['T0[0].', 'T0[1].'],
      ['T1[1].', 'T1[0].'],
    );
    expect(bindings(afterEdit('blur_5_1', edit)).slice(0, 2)).toEqual(['far SRV 0', 'near SRV 1']);
    const report = new Report();
    patched(labelled('blur_5_1'), edit, report);
    expect(report.diagnostics).toMatchObject([{ code: 'label-old-reflection' }]);
  });

  it('keeps two resources at one register apart', () => {
    expect(bindings(afterEdit('blur', replacing(moveSrv(1, 0)))).slice(0, 2)).toEqual([
      'far SRV 0',
      'near SRV 0',
    ]);
  });

  it('gives no name that it cannot be sure of', () => {
    const edit = replacing([/ *!\{i32 0, %"class.Buffer.*\n/, ''], moveSrv(1, 7));
    expect(bindings(afterEdit('blur', edit))).toEqual(['weights SRV 2', 'undefined SRV 7', 'target UAV 0']);
  });

  it('gives no layout for contents of another size', () => {
    const weightsOf = ({ resources }) => resources.find(({ name }) => name === 'weights');
    expect(weightsOf(readInterface(labelled('blur'))).members).toMatchObject([{ type: 'uint' }]);
    const wider = weightsOf(afterEdit('blur', replacing(['!{i32 1, i32 4}', '!{i32 1, i32 16}'])));
    expect(wider).toMatchObject({ size: 16, members: [{ type: 'int' }] });
  });

  it("does not lend a buffer's name to one of another kind that takes its register in shader model 5", () => {
    const edit = replacing([/\bt2\b/g, 't9'], [/\bt1\b/g, 't2'], [/\bt9\b/g, 't1']);
    expect(bindings(afterEdit('blur_5_0', edit))).toEqual([
      'near SRV 0',
      'weights SRV 1',
      'far SRV 2',
      'target UAV 0',
    ]);
  });
});
