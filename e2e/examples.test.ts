import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { REFERENCE, ROOT } from '../dev/paths.ts';
import {
  compilers,
  copyProject,
  REFERENCE_COMPILERS,
  scratchFolder,
  statuses,
  workspace,
} from './support/bazel.ts';

const clone = join(scratchFolder(), 'clone');
const setting = (name, value) => `--@rules_dxcontainer//rules/config:${name}=${value}`;

beforeAll(() => void copyProject(clone));

describe('the examples, on a clean clone', () => {
  const examples = workspace(join(clone, 'examples'));
  const reported = (test) => /\[([a-z-]+)\]/.exec(examples.text(`bazel-testlogs/checks/${test}/test.log`))[1];

  it('pass', async () => {
    const found = statuses((await examples.succeed('test', '//...')).all);
    expect(found).toMatchObject({
      '//renderer:roundtrip_test': 'PASSED',
      '//renderer:lit_bindings_test': 'PASSED',
      '//engine:lit_pass_test': 'PASSED',
      '//checks:decals_overlap_test': 'PASSED',
    });
    expect([reported('materials_test'), reported('streaming_test')]).toEqual([
      'rootsig-append-after-unbounded',
      'rootsig-flag-conflict',
    ]);
  });

  it.each([
    [setting('shader_model', '6.8'), 'materials_test', 'rootsig-overlap'],
    [setting('root_signature_version', '1.0'), 'streaming_test', 'rootsig-version'],
    ['--platforms=//checks:handheld', 'streaming_test', 'rootsig-version'],
  ])('expect another error with %s', async (flag, test, code) => {
    await examples.succeed('test', '//checks:all', flag);
    expect(reported(test)).toBe(code);
  });

  it('go red when a root signature changes, and green when the change is accepted', async () => {
    const slots = examples.text('renderer/include/slots.hlsli');
    const golden = examples.text('renderer/goldens/lit_rs.yaml');
    examples.write({
      'renderer/include/slots.hlsli': slots.replace('MATERIAL_TEXTURES 3', 'MATERIAL_TEXTURES 8'),
      'renderer/goldens/cull_rs.yaml': examples
        .text('renderer/goldens/cull_rs.yaml')
        .replaceAll('\n', '\r\n'),
      'renderer/goldens/retired_rs.yaml': golden,
    });
    const { all } = await examples.bazel(
      'test',
      '//renderer:layouts_test',
      '--nozip_undeclared_test_outputs',
    );
    expect(all).toContain('interface: root parameter 4: SRV range t2, 3 → 8 descriptors');
    expect(all).toContain('bazel run //renderer:layouts_test.update');
    expect(all).toContain('FAIL renderer/goldens/retired_rs.yaml: the golden is stale');
    expect(all).toContain('2 passed, 2 failed');
    expect(examples.text('bazel-testlogs/renderer/layouts_test/test.outputs/diff.html')).toContain(
      '8 of 64 DWORDs',
    );

    await examples.succeed('run', '//renderer:layouts_test.update');
    expect(examples.text('renderer/goldens/lit_rs.yaml')).toBe(
      golden.replace('numDescriptors = 3', 'numDescriptors = 8'),
    );
    await examples.succeed('test', '//renderer:layouts_test');
  });

  it('skip a test that is for another shader model', async () => {
    const { all } = await examples.succeed('test', '//checks:all', setting('shader_model', '5.0'));
    expect(statuses(all)).toMatchObject({
      '//checks:materials_test': 'SKIPPED',
      '//checks:streaming_test': 'PASSED',
    });
  });

  it('let one select() hold wide and narrow settings, and skip by OS and CPU', async () => {
    const choices = [
      'dxbc',
      'dxil',
      'shader_model_4_1',
      'shader_model_at_least_6_2',
      'shader_model_at_least_6_6',
      'shader_model_6_8',
    ];
    const branches = choices.map((name) => `"@rules_dxcontainer//rules/config:${name}": "echo ${name} > $@"`);
    const test = (name, args) =>
      `inline_failure_test(name = "${name}", source = "", code = "rootsig-macro-not-found", target_compatible_with = dx_compatible_with(${args}))`;
    examples.write({
      'probe/BUILD': `load("@rules_dxcontainer//rules:defs.bzl", "dx_compatible_with", "inline_failure_test")
genrule(name = "choice", outs = ["choice.txt"], cmd = select({${branches.join(', ')}}))
${test('handheld', 'os = ["linux", "android"], cpu = "armv7"')}
${test('windows', 'os = "windows"')}
${test('old', 'max_shader_model = "5.1"')}
${test('version', 'root_signature_version = ["1.1", "1.2"]')}
`,
    });
    const chosen = [];
    for (const model of ['4.1', '5.1', '6.0', '6.5', '6.7', '6.8']) {
      await examples.succeed('build', '//probe:choice', setting('shader_model', model));
      chosen.push(examples.text('bazel-bin/probe/choice.txt').trim());
    }
    expect(chosen).toEqual([choices[2], choices[0], choices[1], ...choices.slice(3)]);
    expect(
      statuses((await examples.succeed('test', '//probe:all', '--platforms=//checks:handheld')).all),
    ).toEqual({
      '//probe:handheld': 'PASSED',
      '//probe:windows': 'SKIPPED',
      '//probe:old': 'SKIPPED',
      '//probe:version': 'PASSED',
    });
  });

  it.skipIf(!existsSync(REFERENCE))('port a shader script', async () => {
    examples.write({ 'MODULE.bazel': examples.text('MODULE.bazel') + compilers(...REFERENCE_COMPILERS) });
    const tests = ['sprite', 'interface', 'pipeline'].map((name) => `//port:${name}_test`);
    expect(Object.values(statuses((await examples.succeed('test', ...tests)).all))).toEqual(
      Array(3).fill('PASSED'),
    );
  });

  it.skipIf(!existsSync(REFERENCE))('run shaders, and show the line of an assertion that fails', async () => {
    const tests = ['//running:packing_test', '//running:scan_test'];
    expect(Object.values(statuses((await examples.succeed('test', ...tests)).all))).toEqual([
      'PASSED',
      'PASSED',
    ]);
    examples.write({
      'running/packing.hlsli': examples.text('running/packing.hlsli').replace('bytes.r |', 'bytes.g |'),
    });
    expect((await examples.bazel('test', tests[0], '--test_output=errors')).all).toMatch(
      /running\/packing_test.hlsl:4:3: error: EXPECT_EQ\(PackColor.* the values are 0 and 255/,
    );
    await examples.succeed('test', tests[0], '--test_filter=Survive');
  });
});

describe('the module itself', () => {
  const module = workspace(clone);

  it('bundles the tool that npm builds', async () => {
    await module.succeed('test', '//...');
    expect(module.read('bazel-bin/dxtool.cjs').equals(readFileSync(join(ROOT, 'dist/dxtool.cjs')))).toBe(
      true,
    );
  });

  it('fails its type check on a type error', async () => {
    module.write({ 'src/wrong.ts': "export const count: number = 'one';\n" });
    expect((await module.bazel('test', '//:typecheck_test')).all).toMatch(/src\/wrong.ts.*error TS2322/);
  });
});
