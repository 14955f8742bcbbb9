/** Tests of the rules that face the application. They run in a workspace whose compiler the caller has declared. */
import { join } from 'node:path';
import { execa } from 'execa';
import { expect } from 'vitest';
import { failsWith } from './bazel.ts';

const LOAD =
  'load("@rules_dxcontainer//rules:defs.bzl", "dx_cc_header", "dx_pipeline_test", "hlsl_shader", "hlsl_shader_permutations")';
const selected = (value) => `select({"//conditions:default": ${value}})`;

function compile(game, name, source, ...flags) {
  const options = { cwd: game.folder, input: source, reject: false };
  return execa('c++', ['-x', 'c++', `-I${join('bazel-bin', name)}`, ...flags, '-'], options);
}

export async function expectTableAndState(game) {
  game.write({
    'app/BUILD': `${LOAD}
hlsl_shader(name = "vs", src = "lit.hlsl", profile = "vs_5_0", entry_point = "vs")
hlsl_shader_permutations(name = "lit", src = "lit.hlsl", profile = "ps_5_0", permutations = {"FOG": [None, 2], "UNUSED": [0, 1]})
dx_cc_header(name = "table", srcs = [":lit", ":vs"], table = ${selected('True')})
dx_cc_header(name = "checks", srcs = [":lit"], bytes = False, matches = ${selected('{"Frame": "game::Frame"}')})
dx_cc_header(name = "unknown", srcs = [":lit"], matches = {"Fram": "game::Frame"})
dx_pipeline_test(name = "opaque", shaders = [":vs", ":lit_UNUSED_0"], state = ${selected('"opaque.yaml"')}, device = "least.yaml")`,
    'app/lit.hlsl': `cbuffer Frame : register(b0) { float4 color; };
float4 vs(float4 p : POSITION) : SV_Position { return p; }
#ifndef FOG
#define FOG 1
#endif
float4 main() : SV_Target { return color * FOG; }`,
    'app/opaque.yaml': 'InputLayout: [{SemanticName: POSITION}]\nRTVFormats: [R8G8B8A8_UNORM]\n',
    'app/least.yaml': 'ResourceBindingTier: 1\n',
  });
  await game.succeed('test', '//app:opaque', '//app:table', '//app:checks');
  const source = `namespace game { struct Frame { float color[4]; }; }
#include "table.h"
#include "checks.h"
using shaders::table::find;
int main() {
  const dxtool::shader* foggy = find("lit", {{"UNUSED", 1}, {"FOG", 2}});
  const bool is_found = foggy && foggy == find("lit_FOG_2_UNUSED_1") && find("vs", {});
  return is_found && foggy->data == find("lit_FOG_2_UNUSED_0")->data && foggy->data != find("lit", {{"UNUSED", 1}})->data ? 0 : 1;
}`;
  expect((await compile(game, 'app', source, '-o', 'app/program')).stderr).toBe('');
  await execa(join(game.folder, 'app/program'));
  game.write({ 'app/opaque.yaml': 'RTVFormats: [R8G8B8A8_UINT]\n' });
  const result = await game.bazel(
    'test',
    '//app:opaque',
    '//app:unknown',
    '--keep_going',
    '--test_output=errors',
  );
  expect(result).toMatchObject(failsWith('app/opaque.yaml:1:14: error:'));
  expect(result).toMatchObject(failsWith("did you mean 'Frame'"));
}

/** It needs DXC. */
export async function expectBindlessMatches(game) {
  game.write({
    'heap/BUILD': `${LOAD}
hlsl_shader(name = "lit", src = "lit.hlsl", profile = "ps_6_6", strip = ["reflection"])
dx_cc_header(name = "checks", srcs = [":lit"], bytes = False, matches = {"Mesh": "Mesh"}, error = ["header-match-unchecked"])`,
    'heap/lit.hlsl': `struct Mesh { int first; int count; };
float4 main() : SV_Target { StructuredBuffer<Mesh> meshes = ResourceDescriptorHeap[0]; return meshes[0].count; }`,
  });
  await game.succeed('build', '//heap:checks');
  const check = (members) =>
    compile(game, 'heap', `struct Mesh { int ${members}; };\n#include "checks.h"`, '-fsyntax-only');
  expect((await check('first, count')).stderr).toBe('');
  expect((await check('count, first')).stderr).toContain('Mesh.first is at offset 0');
}
