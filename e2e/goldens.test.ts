import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { REFERENCE, ROOT } from '../dev/paths.ts';
import { fixture } from '../dev/testing/fixtures.ts';
import { vkd3dCompiler } from '../dev/testing/peers.ts';
import {
  buildFile,
  compilers,
  failsWith,
  localOverride,
  moduleFile,
  REFERENCE_COMPILERS,
  scratchFolder,
  workspace,
} from './support/bazel.ts';

const project = workspace(scratchFolder());
const test = (label, ...flags) => project.bazel('test', label, '--test_output=all', ...flags);
const hasReference = existsSync(REFERENCE);
const RS = 'hlsl_root_signature(name = "rs", src = "rs.hlsl")';

/** Makes a package with the root signature `rs` and these targets. */
function declare(name, ...lines) {
  project.write({ [`${name}/BUILD`]: buildFile(RS, ...lines), [`${name}/rs.hlsl`]: '#define RS "CBV(b0)"' });
}

/** The test passes after an update, and fails once the root signature has changed. */
async function expectToWatch(name, updater = 'golden.update') {
  await project.succeed('run', `//${name}:${updater}`);
  await project.succeed('test', `//${name}:golden`);
  project.write({ [`${name}/rs.hlsl`]: '#define RS "UAV(u7)"' });
  expect(await test(`//${name}:golden`)).toMatchObject(failsWith('interface:'));
}

beforeAll(() => {
  project.write({
    '.bazelignore': 'ignored/goldens\next\n',
    'MODULE.bazel': moduleFile(
      localOverride(ROOT),
      compilers(
        `hlsl.vkd3d(path = "${vkd3dCompiler()}")`,
        ...(hasReference ? REFERENCE_COMPILERS.slice(0, 1) : []),
        'bazel_dep(name = "ext")',
        'local_path_override(module_name = "ext", path = "ext")',
      ),
    ),
    'ext/MODULE.bazel': 'module(name = "ext")',
    'ext/lib/BUILD': 'exports_files(["g.yaml"])',
    'ext/lib/g.yaml': '',
  });
});

describe('a golden is never its own subject', () => {
  it("when it has the name of the target's output", async () => {
    declare('same', 'dx_golden_test(name = "golden", src = ":rs", golden = "rs.cso")');
    await expectToWatch('same');
  });

  it("when its folder has the name of the targets' folder", async () => {
    declare(
      'folder',
      'hlsl_root_signature(name = "out/rs", src = "rs.hlsl")',
      'dx_golden_test(name = "golden", srcs = [":out/rs"], golden_dir = "out", extension = ".cso")',
    );
    await expectToWatch('folder');
  });

  it.each([
    ['itself', 'src = "a.cso", golden = "a.cso"', 'both a container under test and a golden'],
    ['group', 'src = ":group", golden = "//group:a.cso"', 'both a container under test and a golden'],
    [
      'among',
      'srcs = ["in/a.cso"], golden_dir = "in", extension = ".cso"',
      'both a container under test and a golden',
    ],
    ['output', 'src = ":rs", golden = "copy.cso"', 'is the output of a rule'],
    ['linked', 'src = "link.cso", golden = "a.cso"', 'are one file'],
  ])('and is refused as %s', async (name, attributes, reason) => {
    declare(
      name,
      'filegroup(name = "group", srcs = ["a.cso"])',
      'genrule(name = "copy", srcs = [":rs"], outs = ["copy.cso"], cmd = "cp $< $@")',
      `dx_golden_test(name = "golden", ${attributes})`,
    );
    project.write({
      [`${name}/a.cso`]: fixture('vertex_rs').bytes,
      [`${name}/in/a.cso`]: fixture('vertex_rs').bytes,
    });
    symlinkSync('a.cso', join(project.folder, name, 'link.cso'));
    expect(await test(`//${name}:golden`)).toMatchObject(failsWith(reason));
  });
});

describe('an update writes what the test reads', () => {
  it('through an alias in another package', async () => {
    declare('aliased', 'dx_golden_test(name = "golden", src = ":rs", golden = "//store:current")');
    project.write({ 'store/BUILD': buildFile('alias(name = "current", actual = "v2/rs.yaml")') });
    await expectToWatch('aliased');
    expect(project.text('store/v2/rs.yaml')).toContain('CBV(b0)');
  });

  it('with the arguments that a symbolic macro has, and no glob', async () => {
    declare('symbolic', 'load(":macro.bzl", "macro")', 'macro()');
    project.write({
      'symbolic/macro.bzl': `load("@rules_dxcontainer//rules:defs.bzl", "dx_golden_test")
def macro():
    dx_golden_test(name = "golden", src = Label(":rs"), golden = select({"//conditions:default": Label(":rs.yaml")}))
    dx_golden_test(name = "many", srcs = [Label(":rs")], golden_dir = "all", goldens = [Label(":all/rs.yaml")])`,
    });
    await project.succeed('run', '//symbolic:many.update');
    await project.succeed('test', '//symbolic:many');
    await expectToWatch('symbolic');
  });

  it.each([
    ['package', 'srcs = [":rs"], golden_dir = "goldens"', 'would lie in the package //package/goldens'],
    ['below', 'src = ":rs", golden = "goldens/old/rs.yaml"', 'would lie in the package //below/goldens'],
    ['ignored', 'srcs = [":rs"], golden_dir = "goldens"', '.bazelignore hides ignored/goldens'],
    ['foreign', 'src = ":rs", golden = "@ext//lib:g.yaml"', 'must be updated there'],
    ['generated', 'src = ":rs", golden = "//generated:copy"', 'there is no file to write'],
  ])('or refuses: %s', async (name, attributes, reason) => {
    declare(
      name,
      'dxcontainer(name = "copy", src = ":rs")',
      `dx_golden_test(name = "golden", ${attributes})`,
    );
    project.write({ [`${name}/goldens/${name === 'ignored' ? 'README' : 'BUILD'}`]: '' });
    expect(await project.bazel('run', `//${name}:golden.update`)).toMatchObject(failsWith(reason));
    expect([`${name}/goldens/rs.yaml`, `${name}/goldens/old`, 'lib'].filter(project.exists)).toEqual([]);
  });
});

describe('no test passes without looking', () => {
  beforeAll(() => {
    declare(
      'blind',
      'dxsa_roundtrip_test(name = "shadowed", srcs = [":rs", "rs.cso"])',
      'dxsa_roundtrip_test(name = "shards", srcs = [":rs"], shard_count = 2)',
      'dx_golden_test(name = "ignores_all", src = ":rs", golden = "rs.yaml", ignore_parts = ["RTS0"])',
      'dx_golden_test(name = "ignores_some", src = ":rs", golden = "rs.yaml", ignore_parts = ["STAT"])',
      'root_signature_test(name = "itself", root_signature = ":rs", blobs = [":rs"])',
      'dx_pipeline_test(name = "no_stage", shaders = [])',
    );
    project.write({ 'blind/rs.cso': 'DXBC, but cut off' });
  });

  it('at two inputs with one runfiles path', async () => {
    expect(await test('//blind:shadowed')).toMatchObject(failsWith('1 passed, 1 failed'));
  });

  it('in a shard too many', async () => {
    await project.succeed('test', '//blind:shards');
    expect(project.text('bazel-testlogs/blind/shards/shard_2_of_2/test.log')).toContain('1 passed, 0 failed');
  });

  it('when every part is ignored', async () => {
    await project.succeed('run', '//blind:ignores_all.update');
    expect(await test('//blind:ignores_all')).toMatchObject(failsWith('nothing would be compared'));
    await project.succeed('test', '//blind:ignores_some');
  });

  it.each(['itself', 'no_stage'])('with nothing to compare: %s', async (name) => {
    expect(await test(`//blind:${name}`)).toMatchObject(failsWith('would check nothing'));
  });
});

describe("a stripped shader's interface", () => {
  const shader = (fields, scale) =>
    `cbuffer Frame : register(b0) { ${fields} };
float4 vs(float4 p : POSITION, out float4 c : COLOR) : SV_Position { c = p; return p; }
float4 main(float4 c : COLOR) : SV_Target { return c * tint * ${scale} + fog; }
float4 wrong(float4 p : SV_Position, float4 n : NORMAL) : SV_Target { return n; }`;

  beforeAll(() => {
    declare(
      'api',
      'hlsl_shader(name = "ps", src = "lit.hlsl", profile = "ps_5_0", strip = ["reflection"])',
      '[hlsl_shader(name = n, src = "lit.hlsl", profile = p, entry_point = n) for n, p in [("vs", "vs_5_0"), ("wrong", "ps_5_0")]]',
      'filegroup(name = "group", srcs = [":ps"])',
      'dx_golden_test(name = "golden", src = ":group", golden = "ps.yaml", contents = "interface")',
      'dx_golden_test(name = "whole", src = ":ps", golden = "ps.yaml")',
      'dx_pipeline_test(name = "broken", shaders = [":vs", ":wrong"])',
    );
    project.write({ 'api/lit.hlsl': shader('float4 tint; float4 fog;', 2) });
  });

  it('is stored whole, lets a new formula pass and stops a new layout', async () => {
    await project.succeed('run', '//api:golden.update');
    expect(project.text('api/ps.yaml')).toMatch(/^dxinterface: 2[^]*tint[^]*fog/);
    project.write({ 'api/lit.hlsl': shader('float4 tint; float4 fog;', 3) });
    await project.succeed('test', '//api:golden');
    project.write({ 'api/lit.hlsl': shader('float4 fog; float4 tint;', 3) });
    expect(await test('//api:golden')).toMatchObject(failsWith('tint'));
  });

  it('does not stand in for a golden of the whole container', async () => {
    project.write({ 'api/lit.hlsl': shader('float4 tint; float4 fog;', 3) });
    expect(await test('//api:whole')).toMatchObject(failsWith('the golden holds only an interface'));
  });

  it('is checked against the stage before it', async () => {
    expect(await test('//api:broken')).toMatchObject(failsWith('NORMAL'));
  });
});

describe("a build's interface in one golden", () => {
  const source = ({ camera = '', texture = 'albedo', fog = 'fog' }) =>
    `struct Camera { float4 eye; ${camera} float4 up; float4 right; };
cbuffer Frame : register(b0) { Camera camera; };
cbuffer Fog : register(b1) { float4 fog; };
Texture2D ${texture} : register(t0);
float4 main(float4 p : SV_Position) : SV_Target { return camera.up * SCALE + ${texture}.Load(p.xyz) + ${fog}; }`;
  const edit = (changes) => project.write({ 'build/lit.hlsl': source(changes) });

  beforeAll(() => {
    const golden = (name, more = '') =>
      `dx_golden_test(name = "${name}", srcs = [":all_shaders"], golden = "shaders.yaml", contents = "interface", ${more})`;
    declare(
      'build',
      '[hlsl_shader(name = n, src = "lit.hlsl", profile = "ps_5_0", defines = ["SCALE=%d" % len(n)]) for n in ["a", "sub/bc"]]',
      'filegroup(name = "all_shaders", srcs = [":a", ":sub/bc"])',
      golden('golden', 'fail_on = "breaking"'),
      golden('lenient', 'fail_on = "breaking", allow = select({"//conditions:default": ["resource-name"]})'),
      golden('misspelt', 'allow = ["resource-nmae"]'),
      'dx_golden_test(name = "whole", srcs = [":a"], golden = "shaders.yaml")',
    );
    edit({});
  });

  it('names each shader by its path, and reports a shared struct once', async () => {
    await project.succeed('run', '//build:golden.update');
    expect(project.text('build/shaders.yaml')).toMatch(/^shaders:\n {2}a:[^]*^ {2}sub\/bc:/m);
    await project.succeed('test', '//build:golden');
    edit({ camera: 'float4 jitter;' });
    const { all } = await test('//build:golden');
    expect(all.match(/^breaking: .*\n.*/gm)).toEqual([
      expect.stringMatching(/`jitter` added; 2 later members moved by 16.*\n {2}in 2 shaders: a and sub\/bc/),
    ]);
  });

  it('lets a dropped resource pass, and a new name only where that is allowed', async () => {
    edit({ fog: '0', texture: 'diffuse' });
    const { all } = await test('//build:golden', '//build:lenient');
    expect(all).toMatch(/golden +FAILED/);
    expect(all).toMatch(/lenient +PASSED/);
    expect(all).toContain('waived: SRV `albedo` (t0): now named `diffuse` [resource-name]');
  });

  it.each([
    ['misspelt', "did you mean 'resource-name'?"],
    ['whole', 'add contents = "interface"'],
  ])('refuses %s', async (name, reason) => {
    expect(await test(`//build:${name}`)).toMatchObject(failsWith(reason));
  });
});

it.skipIf(!hasReference)(
  "asks DXC's front end for a heap buffer's layout, but only for an interface",
  async () => {
    const source = (members) => `struct Material { float ${members}; }; cbuffer Root { uint materials; };
float4 main() : SV_Target { StructuredBuffer<Material> all = ResourceDescriptorHeap[materials]; return all[0].rough - all[1].metal; }`;
    declare(
      'heap',
      'hlsl_shader(name = "ps", src = "ps.hlsl", profile = "ps_6_6", strip = ["reflection"])',
      'dx_golden_test(name = "golden", srcs = [":ps"], golden = "all.yaml", contents = "interface", fail_on = "breaking", error = ["interface-unseen"])',
      'dx_golden_test(name = "whole", src = ":ps", golden = "ps.yaml")',
    );
    project.write({ 'heap/ps.hlsl': source('rough, metal') });
    await project.succeed('build', '//heap:ps', '//heap:whole');
    expect(project.exists('bazel-bin/heap/ps.interface.yaml')).toBe(false);
    await project.succeed('run', '//heap:golden.update');
    await project.succeed('test', '//heap:golden');
    project.write({ 'heap/ps.hlsl': source('metal, rough') });
    expect(await test('//heap:golden')).toMatchObject(
      failsWith('breaking: `Material`: `rough` moved from offset 0 to 4'),
    );
  },
);
