/** What users wrote for an earlier release must keep working, so each release's own workspaces run on today's rules. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { describe, expect, it } from 'vitest';
import { REFERENCE, ROOT } from '../dev/paths.ts';
import { fixture } from '../dev/testing/fixtures.ts';
import { vkd3dCompiler } from '../dev/testing/peers.ts';
import {
  compilers,
  localOverride,
  moduleFile,
  REFERENCE_COMPILERS,
  scratchFolder,
  statuses,
  workspace,
} from './support/bazel.ts';

const RELEASES = ['56bd093ef43bfd9159d66e0b13fb5d13476a6e89', '72cbedbfd67973e24fb1e8178e2d46a68b605462'];

const git = (args, options) => execaSync('git', args, { cwd: ROOT, reject: false, ...options });
const hasReference = existsSync(REFERENCE);
const testModule = (...more) =>
  moduleFile(
    localOverride(ROOT),
    compilers(
      `hlsl.vkd3d(path = ${JSON.stringify(vkd3dCompiler())})`,
      'bazel_dep(name = "rules_cc", version = "0.0.17")',
      ...more,
    ),
  );

/**
 * What the releases' own tests did with each workspace: the `files` that they added, their `flags`, and the tests that
 * they required not to pass. `corrected` names each test whose result has changed since, because it was wrong.
 */
const WORKSPACES = {
  examples: {
    files: (project) => ({
      'MODULE.bazel':
        project.text('MODULE.bazel').replace('".."', JSON.stringify(ROOT)) +
        (hasReference ? compilers(...REFERENCE_COMPILERS) : ''),
    }),
    // These need Microsoft's compilers.
    leftOut: hasReference ? undefined : /^\/\/port:/,
  },
  'e2e/workspaces/consumer': {
    files: () => ({ 'shaders/vertex_debug.cso': fixture('vertex_debug').bytes }),
    red: /:(lossy|empty)$/,
  },
  'e2e/workspaces/shaders': {
    flags: ['--@rules_dxcontainer//rules/config:shader_model=5.1'],
    red: /:(differs|golden)_test$/,
  },
  'e2e/workspaces/failures': { red: /^\/\/(fails|refused):|:red_test$|:our_test\.target$/ },
  'e2e/workspaces/differential': {
    files: () => ({ 'MODULE.bazel': testModule('register_toolchains("//:toolchain")') }),
    flags: ['--action_env=SEAT=1', '--extra_execution_platforms=@platforms//host,//:with_gpu'],
    hasBadTargets: true,
    red: /_works_test$|:(behind_link|left_out|other_platform|other_properties|unstated)_test$/,
    corrected: {
      '//:behind_link_test': 'The target fails as stated. The test could not reach an action behind a link.',
      '//:other_properties_test':
        'The target fails as stated. Its exec_properties change nothing in a local build.',
    },
  },
};
/** This one holds C++ for a test to compile, and no BUILD file. */
const NO_WORKSPACE = ['e2e/workspaces/header'];

const project = workspace(scratchFolder());

function checkOut(tree) {
  for (const name of readdirSync(project.folder)) rmSync(join(project.folder, name), { recursive: true });
  project.write({ 'MODULE.bazel': testModule() });
  // Every file gets the present time, so that Bazel sees each change.
  const input = git(['archive', tree], { encoding: 'buffer', stripFinalNewline: false, reject: true }).stdout;
  execaSync('tar', ['-xm'], { cwd: project.folder, input });
}

const seen = new Set();
for (const release of RELEASES) {
  const name = release.slice(0, 7);
  const listed = git(['ls-tree', '-d', release, 'examples', 'e2e/workspaces/']);
  if (listed.failed)
    console.warn(
      `SKIPPING the workspaces of release ${name}: the history lacks it. Run 'git fetch --unshallow'.`,
    );
  // A workspace that a release left unchanged has run already.
  const trees = [...(listed.stdout ?? '').matchAll(/ tree (\w+)\t(.*)/g)]
    .map(([, tree, path]) => ({ tree, path }))
    .filter(({ tree, path }) => !NO_WORKSPACE.includes(path) && !seen.has(tree));
  for (const { tree } of trees) seen.add(tree);

  describe(`release ${name}`, () => {
    it.skipIf(listed.failed)('has no workspace that this test does not know', () => {
      expect(trees.length).toBeGreaterThan(0);
      expect(Object.keys(WORKSPACES)).toEqual(expect.arrayContaining(trees.map(({ path }) => path)));
    });

    it.each(trees)('gets the same results from $path', async ({ tree, path }) => {
      const { files, flags = [], hasBadTargets, leftOut, red, corrected = {} } = WORKSPACES[path];
      checkOut(tree);
      project.write(files?.(project) ?? {});
      if (!hasBadTargets) await project.succeed('build', '//...', ...flags);

      const { stdout } = await project.succeed('query', 'tests(//...)');
      const tests = stdout.split('\n').filter((label) => !leftOut?.test(label));
      const { all } = await project.bazel(
        'test',
        '--keep_going',
        '--test_output=summary',
        ...flags,
        ...tests,
      );
      const found = statuses(all);
      const passedThen = (label) => !red?.test(label);
      const changed = tests.filter((label) => (found[label] === 'PASSED') !== passedThen(label));
      expect(tests.filter(passedThen).length).toBeGreaterThan(0);
      expect(changed.sort(), all).toEqual(Object.keys(corrected));
    });
  });
}
