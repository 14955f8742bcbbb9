import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../dev/paths.ts';
import { vkd3dCompiler } from '../dev/testing/peers.ts';
import { compilers, localOverride, moduleFile, scratchFolder, statuses, workspace } from './support/bazel.ts';

const project = workspace(join(scratchFolder(), 'differential'), { SEAT: '1' });
const log = (name) => project.text(`bazel-testlogs/${name}_test/test.log`);
/** Whether real Bazel fails each target, and all that it prints. */
const truth = new Map();

/** Bazel would keep the records that another strategy has made. */
function forgetRecords(names) {
  for (const name of names)
    rmSync(join(project.folder, `bazel-bin/_${name}_test`), { recursive: true, force: true });
}

beforeAll(async () => {
  project.copy('differential');
  project.write({
    '.bazelrc': 'build --action_env=SEAT --extra_execution_platforms=@platforms//host,//:with_gpu\n',
    'MODULE.bazel': moduleFile(
      localOverride(ROOT),
      compilers(
        `hlsl.vkd3d(path = "${vkd3dCompiler()}")`,
        'bazel_dep(name = "rules_cc", version = "0.0.17")',
        'register_toolchains("//:toolchain")',
      ),
    ),
  });
  const { stdout } = await project.succeed('query', 'labels(target, tests(//:cases))');
  for (const name of stdout.split('\n').map((label) => label.slice('//:'.length)))
    truth.set(name, await project.bazel(name.startsWith('run_') ? 'run' : 'build', `//:${name}`));
}, 600_000);

it('has a table of which real Bazel fails half', () => {
  const failing = [...truth].filter(([, { failed }]) => failed).map(([name]) => name);
  expect(failing).toEqual([...truth.keys()].filter((name) => name.endsWith('_fails')));
  expect([failing.length, truth.size]).toEqual([36, 72]);
});

it('builds every test, whatever becomes of its target', async () => {
  await project.succeed('build', '//:cases', '//:unstated_test', '//:other_platform_test');
});

it.each([
  ['in a sandbox', []],
  ['without one', ['--spawn_strategy=local']],
])("gives Bazel's verdict and message for each target, %s", async (_, flags) => {
  if (flags.length > 0)
    forgetRecords([...truth.keys()].filter((name) => /^(second|folder|param)/.test(name)));
  const found = statuses((await project.bazel('test', '//:cases', '--keep_going', ...flags)).all);
  expect(found).toEqual(
    Object.fromEntries(
      [...truth].map(([name, { failed }]) => [`//:${name}_test`, failed ? 'PASSED' : 'FAILED']),
    ),
  );
  for (const [name, { failed, all }] of truth) {
    if (!failed) {
      expect(log(name), name).toMatch(/^FAIL .* succeeded$/m);
      continue;
    }
    const said = [...log(name).matchAll(/^ {4}(.*(?:said|error|Error|created|undefined).*)$/gm)];
    expect(said.length, name).toBeGreaterThan(0);
    for (const [, line] of said) expect(all, name).toContain(line);
  }
});

describe.each([['worker,sandboxed'], ['sandboxed']])('with --spawn_strategy=%s', (strategies) => {
  const NAMES = ['param_file', 'second_toolchain_runfiles'].flatMap((name) => [
    `${name}_fails`,
    `${name}_works`,
  ]);
  let found;
  beforeAll(async () => {
    const names = [...NAMES, 'unstated', 'unstated_write'];
    forgetRecords(names);
    const tests = names.map((name) => `//:${name}_test`);
    const { all } = await project.bazel('test', `--spawn_strategy=${strategies}`, '--keep_going', ...tests);
    found = statuses(all);
  });

  it("gives Bazel's verdict", () => {
    for (const name of NAMES)
      expect(found[`//:${name}_test`], name).toBe(truth.get(name).failed ? 'PASSED' : 'FAILED');
  });

  it('does not pass for a target that only the sandbox fails', () => {
    expect(found).toMatchObject({ '//:unstated_test': 'FAILED', '//:unstated_write_test': 'FAILED' });
    expect(log('unstated')).toContain("the result depends on the action's execution requirements");
  });
});

it("leaves the target's own outputs alone without a sandbox", async () => {
  await project.succeed('build', '//:second_works', '--spawn_strategy=local');
  await project.bazel('test', '//:second_works_test', '--spawn_strategy=local', '--action_env=OTHER=1');
  expect(project.text('bazel-bin/second_works.first')).toBe('first\n');
  expect(project.exists('bazel-bin/second_fails.out')).toBe(false);
});

it('keeps an installed compiler on this machine, as the target does', async () => {
  const { stdout } = await project.succeed('aquery', 'mnemonic("HlslCompileAgain", //:compile_fails_test)');
  expect(stdout).toContain('no-remote-exec');
});

describe('refuses what it cannot run as Bazel would', () => {
  it.each([
    ['unstated', "the result depends on the action's execution requirements"],
    ['left_out', "name the group of its output in 'output_groups'"],
    ['other_platform', "give the test the same 'exec_compatible_with'"],
  ])('%s', async (name, reason) => {
    forgetRecords([name]);
    expect(await project.bazel('test', `//:${name}_test`, '--test_output=errors')).toMatchObject({
      failed: true,
      all: expect.stringContaining(reason),
    });
  });

  it('and passes when it is told the group or the platform', async () => {
    const { all } = await project.succeed('test', '//:in_group_test', '//:on_platform_test');
    expect(Object.values(statuses(all))).toEqual(['PASSED', 'PASSED']);
  });
});
