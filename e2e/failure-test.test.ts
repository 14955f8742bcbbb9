import { basename, join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../dev/paths.ts';
import {
  buildFile,
  compilers,
  localOverride,
  moduleFile,
  scratchFolder,
  statuses,
  workspace,
} from './support/bazel.ts';

const project = workspace(join(scratchFolder(), 'failures'));
const log = (label, file = 'test.log') =>
  project.text(`bazel-testlogs/${label.slice(2).replace(':', '/')}/${file}`);

beforeAll(() => {
  project.copy('failures');
  project.write({
    'MODULE.bazel': moduleFile(
      localOverride(ROOT),
      compilers(
        'hlsl.dxc(label = "//:dxc.sh", execution_requirements = {"no-sandbox": "1", "supports-workers": "1"})',
        'bazel_dep(name = "rules_cc", version = "0.0.17")',
      ),
    ),
    'BUILD.bazel': 'exports_files(["dxc.sh"])',
  });
  project.writeScripts({
    'dxc.sh': 'for source; do :; done\necho "$source:1:1: error: opened $(pwd -P)/$source" >&2\nexit 5',
  });
});

it('passes for each kind of target that fails as stated, and keeps //... green', async () => {
  await project.succeed('build', '//...');
  const { all } = await project.succeed('test', '//...', '--test_output=errors');
  expect(Object.values(statuses(all))).toEqual(Array(13).fill('PASSED'));
});

it('writes its own JUnit XML, with text as text', () => {
  expect(log('//passes:genrule', 'test.xml')).toContain('it said &quot;no&quot; &amp; &lt;stopped&gt;');
  expect(log('//passes:other_test', 'test.xml')).toContain(
    '<testcase name="//passes:red_test" classname="//passes:other_test"',
  );
});

it('passes under a --test_filter that is meant for another test, and says that it did not look', async () => {
  await project.succeed('test', '--test_filter=ParserTest.Empty', '//passes:ours');
  expect(log('//passes:ours')).toContain('SKIP --test_filter: no case was selected');
  expect(log('//passes:ours', 'test.xml')).toContain('<skipped message="no case was selected');
});

it('runs a compiler in a worker, and keeps the paths that it opens within the 259 characters of Windows', async () => {
  project.write({
    'engine/renderer/shaders/deferred_lighting.hlsl': 'float4 main() : SV_Target { return 1; }\n',
    'engine/renderer/shaders/BUILD': buildFile(
      'load("@rules_dxcontainer//rules:defs.bzl", "inline_failure_test")',
      'hlsl_shader(name = "deferred_lighting", src = "deferred_lighting.hlsl", stage = "pixel", tags = ["manual"])',
      'failure_test(name = "deferred_lighting_test", target = "deferred_lighting", code = "hlsl-error")',
      'inline_failure_test(name = "missing_semantic_test", source = "float4 main() { return 1; }", rule = hlsl_shader, attrs = {"stage": "pixel"}, code = "hlsl-error")',
    ),
  });
  // This compiler runs in a worker with no sandbox, as on Windows, and so needs no `local` strategy.
  const { all } = await project.succeed(
    'test',
    '--spawn_strategy=worker,sandboxed',
    '--test_output=all',
    '//engine/...',
  );
  const paths = all
    .match(/(?<=opened )\S+/g)
    .map((path) =>
      path
        .replace(project.outputBase, 'C:/users/someone/_bazel_someone/abcd1234')
        .replace(/[^/]+-fastbuild/g, 'x64_windows-fastbuild'),
    );
  expect(new Set(paths.map((path) => basename(path))).size).toBe(2);
  expect(paths.filter((path) => path.length >= 260)).toEqual([]);
});

it('works from a runfiles manifest, with no Bash', async () => {
  const labels = ['//passes:ours', '//passes:cc_compile', '//passes:our_test'];
  const { all } = await project.succeed(
    'test',
    '--noenable_runfiles',
    '--spawn_strategy=local',
    '--test_output=errors',
    ...labels,
  );
  expect(Object.values(statuses(all))).toEqual(['PASSED', 'PASSED', 'PASSED']);
  const launcher = join(project.folder, 'bazel-bin/passes/ours.sh');
  const alone = await execa(launcher, { extendEnv: false, env: { PATH: '/nowhere' } });
  expect(alone.stdout).toContain('1 passed, 0 failed');
});

describe('goes red', () => {
  const REASONS = {
    succeeds: 'the DxRootSignature action succeeded',
    run_succeeds: 'the run succeeded',
    analysis_succeeds: 'the analysis succeeded',
    signal: 'died by signal SIGSEGV',
    signal_in_shell: 'died by signal SIGABRT',
    internal_error: 'reported an internal error',
    cannot_start: 'could not be started',
    times_out: 'timed out after 1 s',
    wrong_status: 'exited with status 1, not 2',
    other_message: 'x message  b1 is bound twice  CBV b0 is bound twice',
    other_place: 'x at       bad.hlsl:2:13    rules/bad.hlsl:2:22',
    two_diagnostics: 'the nearest miss differs in',
    echoed_source: "the nearest miss differs in 'message'",
    echoed_starlark: "the nearest miss differs in 'message'",
    no_expectation: 'there is no expectation',
    unknown_code: "did you mean 'rootsig-overlap'?",
    bad_pattern: 'Invalid regular expression',
    missing_diagnostic: "expected, not seen: fails/missing_diagnostic.hlsl:1: warning: 'more'",
    extra_diagnostic: "extra_diagnostic.hlsl:1:19: error: 'never'",
    earlier_action: 'the Copy action failed before',
  };
  let found;
  beforeAll(async () => {
    found = statuses(
      (await project.bazel('test', ...Object.keys(REASONS).map((name) => `//fails:${name}`))).all,
    );
  });

  it.each(Object.entries(REASONS))('%s', (name, reason) => {
    expect(found[`//fails:${name}`]).toBe('FAILED');
    expect(log(`//fails:${name}`)).toContain(reason);
    expect(log(`//fails:${name}`, 'test.xml')).toContain('<failure message=');
  });
});

it.each([
  ['empty_message', "'message' is empty"],
  ['zero_status', "'exit_code' is 0"],
  ['unknown_mnemonic', 'has no CppCompile action; it has'],
  ['not_executable', 'is not executable'],
])('is refused at analysis: %s', async (name, message) => {
  expect(await project.bazel('build', `//refused:${name}`)).toMatchObject({
    exitCode: 1,
    all: expect.stringContaining(message),
  });
});
