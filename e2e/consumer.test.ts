import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { recordedShader } from '../dev/patches/recorded.ts';
import { fixture } from '../dev/testing/fixtures.ts';
import { signatureFile } from '../dev/testing/signatures.ts';
import { Region } from '../src/binary/region.ts';
import { dump } from '../src/dump/dump.ts';
import recordedEdits from '../testdata/edits.json';
import { commitAll, copyProject, moduleFile, scratchFolder, statuses, workspace } from './support/bazel.ts';

const scratch = scratchFolder();
const project = workspace(join(scratch, 'game'));
const outputs = () =>
  ['rs.cso', 'ship.cso', 'parts_only.cso'].map((name) => project.read(`bazel-bin/shaders/${name}`));

beforeAll(() => {
  const clone = copyProject(join(scratch, 'rules'));
  const override = `git_override(module_name = "rules_dxcontainer", remote = "${pathToFileURL(clone)}", commit = "${commitAll(clone)}")`;
  project.copy('consumer');
  project.write({
    'MODULE.bazel': moduleFile(override),
    'shaders/vertex_debug.cso': fixture('vertex_debug').bytes,
    'toolchain/own_node': `#!/bin/sh\necho "own Node" >&2\nexec "${process.execPath}" "$@"\n`,
  });
  chmodSync(join(project.folder, 'toolchain/own_node'), 0o755);
});

it("builds from git_override in a worker, with the compilers' bytes", async () => {
  const { all } = await project.succeed('build', '//...');
  expect(all).toMatch(/3 worker/);
  expect(all).toMatch(/cannot download .*, so it uses this machine's Node/);
  const [rootSignature, ship] = outputs();
  expect(new Uint8Array(rootSignature)).toEqual(fixture('vertex_rs').bytes);
  expect(ship.toString('hex', 4, 20)).toBe(recordedEdits['vertex_debug.cso --root-signature vertex_rs.cso']);
  expect(project.text('bazel-bin/shaders/summary.txt')).toMatch(/PRIV +5 +bytes/);
  expect(readdirSync(join(project.outputBase, 'bazel-workers')).join()).toMatch(
    /multiplex-worker-\d+-DxTool/,
  );
});

it('fetches only what bundling needs', () => {
  const external = join(project.outputBase, 'external');
  const fetched = readdirSync(external).filter((name) => existsSync(join(external, name, 'node_modules')));
  expect(fetched).toEqual([expect.stringContaining('dx_bundle_packages')]);
  const { dependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const packages = readdirSync(join(external, fetched[0], 'node_modules')).filter(
    (name) => !name.startsWith('.'),
  );
  expect(packages.sort()).toEqual(['@esbuild', 'esbuild', ...Object.keys(dependencies)].sort());
});

it.each([
  ['sandboxed without a worker', ['--spawn_strategy=sandboxed'], /^(?!.*worker).*sandbox/],
  ['in a sandboxed worker', ['--worker_sandboxing', '--noworker_multiplex'], /3 worker/],
  [
    'in a sandboxed multiplex worker',
    ['--worker_sandboxing', '--experimental_worker_multiplex_sandboxing'],
    /3 worker/,
  ],
])('gives the same bytes %s', async (_, flags, strategies) => {
  const before = outputs();
  await project.succeed('clean');
  const { all } = await project.succeed('build', '//...', ...flags);
  expect(/\d+ processes: .*/.exec(all)[0]).toMatch(strategies);
  expect(outputs()).toEqual(before);
});

it('has the listing and the raw part as output groups', async () => {
  await project.succeed('build', '//shaders:rs', '//shaders:ship', '--output_groups=listing,raw');
  expect(project.text('bazel-bin/shaders/rs.cso.txt')).toContain('"CBV(b7),"');
  expect(project.text('bazel-bin/shaders/ship.cso.txt')).toMatch(/^vs_5_1\n/);
  expect(project.read('bazel-bin/shaders/rs.rts0')).toEqual(outputs()[0].subarray(44));
});

it('builds a container from its MLIR and from its dump, and picks a golden by select()', async () => {
  project.write({
    'forms/BUILD': `load("@rules_dxcontainer//rules:defs.bzl", "dx_golden_test", "dxcontainer", "dxsa_roundtrip_test")
dxcontainer(name = "from_mlir", src = "a.mlir")
dxcontainer(name = "from_dump", src = "a.yaml")
dxsa_roundtrip_test(name = "mlir", srcs = [":from_mlir", ":from_dump"], syntax = "mlir")
dx_golden_test(name = "golden", src = ":from_dump", golden = select({"@rules_dxcontainer//rules/config:dxbc": "absent.yaml", "//conditions:default": ":a.yaml"}))`,
    'forms/a.mlir': 'module attributes {dxsa.profile = "ps_5_0"} {\n  dxsa.instruction "ret"\n}\n',
    'forms/a.yaml': dump(fixture('hull_tri')),
  });
  expect(statuses((await project.succeed('test', '//forms:all')).all)).toEqual({
    '//forms:mlir': 'PASSED',
    '//forms:golden': 'PASSED',
  });
  expect(new Uint8Array(project.read('bazel-bin/forms/from_dump.cso'))).toEqual(fixture('hull_tri').bytes);
  project.write({ 'forms/BUILD': '' });
});

it('raises and lowers the findings in a patched shader with error and warn', async () => {
  const vertex = dump(new Region(recordedShader('vertex'), 'vertex.cso'));
  project.write({
    'patched/BUILD': `load("@rules_dxcontainer//rules:defs.bzl", "dxcontainer", "root_signature_test")
dxcontainer(name = "warned", src = "a.yaml")
dxcontainer(name = "stopped", src = "a.yaml", error = select({"//conditions:default": ["container-signed-invalid"]}))
dxcontainer(name = "both", src = "a.yaml", error = ["dxil-handle"], warn = ["dxil-handle"])
[root_signature_test(name = name, shaders = [":warned"], root_signature = "rs.cso", warn = warn, error = error) for name, warn, error in [
    ("strict", [], []),
    ("lowered", ["dxil-handle"], []),
    ("raised", ["dxil-handle"], ["binding-unused-parameter"]),
]]`,
    'patched/a.yaml': vertex.replace('i32 57, i8 2, i32 0, i32 0', 'i32 57, i8 2, i32 0, i32 5'),
    'patched/rs.cso': signatureFile('RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT), CBV(b0), CBV(b1)').bytes,
  });
  const { all } = await project.bazel('test', '//patched:all', '--keep_going');
  project.write({ 'patched/BUILD': '' });
  expect(statuses(all)).toEqual({
    '//patched:strict': 'FAILED',
    '//patched:lowered': 'PASSED',
    '//patched:raised': 'FAILED',
  });
  expect(all).toMatch(/warning: .*\[container-signed-invalid\]/);
  expect(all).toMatch(/Building container \/\/patched:stopped failed/);
  expect(all).toContain('dxil-handle is in both warn and error');
});

it('does not let a worker read an include that is not declared', async () => {
  const { all } = await project.bazel('build', '//shaders:undeclared');
  expect(all).toContain("'shaders/hidden.hlsli' exists, but is not declared to Bazel");
});

it('divides a round-trip test into shards, with a JUnit case for each file', async () => {
  await project.succeed('test', '//shaders:sharded');
  const cases = (shard) =>
    [
      ...project
        .text(`bazel-testlogs/shaders/sharded/shard_${shard}_of_2/test.xml`)
        .matchAll(/testcase name="(.*?)"/g),
    ].map(([, name]) => name);
  expect([cases(1), cases(2)]).toEqual([['shaders/tiny.asm', 'shaders/ship.cso'], ['shaders/rs.cso']]);
});

it('fails a round-trip test at the instruction that differs, and refuses an empty one', async () => {
  const lossy = await project.bazel('test', '//shaders:lossy', '--test_output=errors');
  expect(lossy.all).toMatch(
    /FAIL shaders\/tiny.asm: instruction 1 comes back changed[^]*mov o0.x, l\(1e-7\)[^]*1 passed, 1 failed/,
  );
  expect((await project.bazel('test', '//shaders:empty')).all).toContain('srcs is empty');
});

it('runs dxtool in the folder where the user stands', async () => {
  const { stdout } = await project.succeed(
    'run',
    '@rules_dxcontainer//:dxtool',
    '--',
    'info',
    'shaders/vertex_debug.cso',
  );
  expect(stdout).toContain('vs_5_1');
});

it("uses the module's own Node, in actions and in tests", async () => {
  const flags = ['--extra_toolchains=//toolchain', '--spawn_strategy=sandboxed', '--test_output=all'];
  const { all } = await project.succeed('test', '//shaders:sharded', ...flags);
  expect(all).toMatch(/Compiling root signature \/\/shaders:rs:\nown Node/);
  expect(all).toMatch(/own Node\nPASS/);
});
