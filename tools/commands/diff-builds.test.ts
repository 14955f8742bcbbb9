import { describe, expect, it } from 'vitest';
import { compiled } from '../../dev/cases/compiled.ts';
import { jobsOfEdit } from '../../dev/cases/edits.ts';
import { VERDICTS } from '../../dev/cases/verdicts.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';

const NAMES = Array.from({ length: 10 }, (_, at) => `pass${at}`);
const CAUSE = '`Camera`: `jitter` added; 2 later members moved by 16; the size went from 96 to 112';

function versions(name) {
  const edit = VERDICTS.find((one) => one.name === name);
  return jobsOfEdit(edit, edit.only).map((job) => compiled(job).bytes);
}

/** Two folders of ten shaders, in each of which the edit is made. */
function builds(edit = 'a struct inside another grows') {
  const [before, after] = versions(edit);
  return sandbox(
    Object.fromEntries(
      NAMES.flatMap((name) => [
        [`old/${name}.cso`, before],
        [`new/${name}.cso`, after],
      ]),
    ),
  );
}

describe('a struct that ten shaders share', () => {
  it('is reported once, and the code that follows is summed up', async () => {
    const { status, printed } = await builds().dxtool('diff old new');
    expect(status).toBe(1);
    expect(printed.split('\n')).toEqual([
      `interface: ${CAUSE}`,
      '  in 10 shaders: pass0.cso, pass1.cso, pass2.cso and 7 more',
      expect.stringMatching(
        /^code: \d+ code changes and \d+ metadata changes in 10 shaders, which --details lists$/,
      ),
      expect.stringMatching(/^10 files changed: /),
      '',
    ]);
  });

  it('has every change with --details', async () => {
    const { printed } = await builds().dxtool('diff old new --details');
    expect(printed).toContain(
      'pass9.cso\n  interface: cbuffer Frame: `cameras.jitter` added (float4 at offset 16)',
    );
    expect(printed.match(/`fog` moved from offset 192 to 224/g)).toHaveLength(10);
    expect(printed).toContain('    @@ -');
  });

  it.each(['markdown', 'html', 'sarif'])('is reported once in %s', async (format) => {
    const { printed } = await builds().dxtool(`diff old new --format ${format}`);
    expect(printed.match(/later members moved by 16/g)).toHaveLength(1);
    expect(printed).toContain('in 10 shaders');
    expect(printed).not.toContain('@@');
  });

  it('is one cause in JSON, beside all the changes of each file', async () => {
    const { causes, files } = JSON.parse((await builds().dxtool('diff old new --format json')).printed);
    expect(causes).toEqual([
      {
        class: 'interface',
        rules: ['buffer-member', 'buffer-size'],
        message: CAUSE,
        breaking: true,
        files: NAMES.map((name) => `${name}.cso`),
      },
    ]);
    expect(files[9].changes[0]).toMatchObject({ class: 'interface', rule: 'buffer-member', cause: CAUSE });
  });

  it('is an error in SARIF only if it fails the gate', async () => {
    const { dxtool } = builds();
    const levels = async (flags) =>
      JSON.parse((await dxtool(`diff old new --format sarif ${flags}`)).printed).runs[0].results.map(
        ({ level }) => level,
      );
    expect(await levels('--fail-on breaking')).toEqual(['error', 'note']);
    expect(await levels('--fail-on code --allow buffer-member --allow buffer-size')).toEqual([
      'note',
      'error',
    ]);
  });
});

describe('shaders pair by name', () => {
  async function stored() {
    const box = builds();
    box.write({ 'goldens/README.md': '', 'old/pass0.pdb': '', 'new/pass0.pdb': '' });
    for (const name of NAMES) await box.dxtool(`reflect old/${name}.cso -o goldens/${name}.yaml`);
    await box.dxtool('reflect old -o build.yaml');
    await box.dxtool('reflect new -o next.json --format json');
    return box;
  }

  it('among a build, a folder of goldens and a folder of shaders', async () => {
    const { dxtool } = await stored();
    const forms = ['build.yaml', 'goldens', 'old'];
    for (const form of forms) {
      for (const other of forms) expect(await dxtool(`diff ${form} ${other}`)).toMatchObject({ status: 0 });
      for (const other of ['new', 'next.json'])
        expect(await dxtool(`diff ${form} ${other} --fail-on breaking`)).toMatchObject({
          status: 1,
          printed: expect.stringContaining(
            `breaking: ${CAUSE} [buffer-member, buffer-size]\n  in 10 shaders`,
          ),
        });
    }
  });

  it('and one shader is compared with its own entry of a build', async () => {
    const { dxtool, write, read } = await stored();
    write({ 'pass.cso': read('old/pass3.cso') });
    expect(await dxtool('diff build.yaml old/pass3.cso')).toEqual({ status: 0, printed: '' });
    expect((await dxtool('diff new/pass3.cso build.yaml')).printed).toContain('`jitter` removed');
    expect(await dxtool('diff build.yaml pass.cso')).toMatchObject({
      status: 1,
      printed: expect.stringContaining("the build has no shader 'pass'; did you mean 'pass0'?"),
    });
  });

  it("and two folders may hold a build's interface", async () => {
    const { dxtool, write, read } = await stored();
    write({
      'a/all.yaml': read('build.yaml'),
      'b/all.yaml': read('build.yaml'),
      'c/all.yaml': read('next.json'),
    });
    expect((await dxtool('diff a b')).status).toBe(0);
    expect((await dxtool('diff a c')).printed).toContain(`${CAUSE}\n  in 10 shaders: all.yaml[pass0]`);
  });

  it('and an interface that is left over from an earlier build hides nothing', async () => {
    const { dxtool } = builds();
    for (const folder of ['old', 'new'])
      for (const name of NAMES) await dxtool(`reflect old/${name}.cso -o ${folder}/${name}.interface.yaml`);
    expect(await dxtool('diff old new --fail-on breaking')).toMatchObject({
      status: 1,
      printed: expect.stringContaining('in 10 shaders'),
    });
  });
});

describe('--allow', () => {
  it('lets a rule pass, and still shows what it found', async () => {
    const { dxtool } = builds('a member is renamed');
    expect((await dxtool('diff old new --fail-on breaking')).status).toBe(1);
    expect(await dxtool('diff old new --fail-on breaking --allow buffer-member')).toMatchObject({
      status: 0,
      printed: expect.stringContaining('waived: `C`: `padding` is now named `fog` [member-name]'),
    });
    expect((await dxtool('diff old new --fail-on breaking --allow member-name')).status).toBe(0);
    expect((await builds().dxtool('diff old new --fail-on breaking --allow member-name')).status).toBe(1);
  });

  it('does not waive what another rule finds in the same edit', async () => {
    expect(await builds().dxtool('diff old new --fail-on breaking --allow buffer-member')).toMatchObject({
      status: 1,
      printed: expect.stringContaining('[buffer-member waived, buffer-size]'),
    });
  });

  it('refuses a misspelt rule', async () => {
    expect(await builds().dxtool('diff old new --allow resource-nmae')).toMatchObject({
      status: 2,
      printed: expect.stringContaining("did you mean 'resource-name'?"),
    });
  });
});

it('says why a change does not break', async () => {
  const { dxtool } = builds('a cbuffer is dropped');
  expect((await dxtool('diff old new --fail-on interface')).status).toBe(1);
  expect(await dxtool('diff old new --fail-on breaking')).toMatchObject({
    status: 0,
    printed: expect.stringContaining(
      'interface: CBV `C` (b0) removed (does not break: the shader needs less)',
    ),
  });
});

it('ends with the verdict, and shows no code under the gate breaking', async () => {
  const report = async (edit) => (await builds(edit).dxtool('diff old new --fail-on breaking')).printed;
  expect(await report()).toMatch(/\nThe gate fails: 1 breaking cause in 10 shaders\n$/);
  const harmless = await report('a raw load reads another member');
  expect(harmless).toMatch(/\nNo change breaks\n$/);
  expect(harmless).not.toContain('@@');
});

it('fails on a layout that it could not compare, if --error says so', async () => {
  const { dxtool } = builds('a raw load reads another member');
  expect(await dxtool('diff old new --fail-on breaking')).toMatchObject({
    status: 0,
    printed: expect.stringContaining('warning: layouts could not be compared for'),
  });
  expect(await dxtool('diff old new --fail-on breaking --error interface-unseen')).toMatchObject({
    status: 1,
    printed: expect.stringMatching(/error: .*\[interface-unseen\]/),
  });
});
