import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { compiled } from '../dev/cases/compiled.ts';
import { SHADERS } from '../dev/cases/shaders.ts';
import { ROOT } from '../dev/paths.ts';
import { fixture } from '../dev/testing/fixtures.ts';
import { sandbox } from '../dev/testing/sandbox.ts';
import { PADDED_ARRAY } from '../src/header/structs.ts';

const WARNINGS = ['-Wall', '-Wextra', '-Wpedantic', '-Wshadow', '-Wconversion', '-Werror'];
const [FXC, DXC] = [SHADERS.visibilityFxc, SHADERS.visibilityDxc].map((job) => compiled(job).bytes);
const VERTEX = fixture('vertex_debug').bytes;

async function compile(folder, text, ...flags) {
  const args = ['-x', 'c++', '-std=c++11', '-I.', ...WARNINGS, ...flags, '-'];
  return (await execa('c++', args, { cwd: folder, input: text, reject: false })).stderr;
}

it.each([
  ['c++11', []],
  ['c++20', ['--array-name=g_{name}']],
])('finds shaders by name and by macros as %s, and stores equal ones once', async (standard, more) => {
  const { dxtool, folder } = sandbox({
    'plain.cso': DXC,
    'fog.cso': DXC,
    'fog_old.cso': FXC,
    'skin.cso': VERTEX,
    'é "q"??.cso': VERTEX,
    'table.cso': FXC,
  });
  const result = await dxtool([
    ...['header', 'plain.cso', 'fog.cso', 'fog_old.cso', 'skin.cso', 'é "q"??.cso', 'table.cso', ...more],
    ...['plain', 'fog', 'fog_old', 'skin'].map((name) => `--family=${name}:lit`),
    ...['fog:FOG', 'fog_old:FOG=true', 'skin:FOG=0', 'skin:SKIN=A=\\"B', 'skin:BIAS=-0xCu'].map(
      (one) => `--macro=${one}`,
    ),
    ...['--table', '-o', 'table.h'],
  ]);
  expect(result).toEqual({ status: 0, printed: '' });
  const source = `#include "${join(ROOT, 'e2e/workspaces/header/table.cc')}"`;
  expect(await compile(folder, source, `-std=${standard}`, '-o', 'table')).toBe('');
  expect((await execa('./table', { cwd: folder })).stdout).toBe('every shader is found');
});

const KINDS = [
  '',
  '--no-bytes',
  '--array-name g_{name}',
  '--array-name k_{name}',
  '--table',
  '--table --array-name g_{name}',
];
const includes = (...names) => names.map((name) => `#include "${name}.h"\n`).join('');

it('lets headers of every kind be included together, in either order', async () => {
  const { dxtool, folder } = sandbox({ 'lit.cso': DXC, 'mesh.cso': VERTEX, 'small/lit.cso': '' });
  await dxtool('edit lit.cso --strip reflection -o small/lit.cso');
  const names = [];
  for (const [at, flags] of KINDS.entries())
    for (const [order, files] of ['lit.cso mesh.cso', 'mesh.cso lit.cso'].entries()) {
      names.push(`h${at}${order}`);
      expect((await dxtool(`header ${files} ${flags} -o ${names.at(-1)}.h`.split(/ +/))).status).toBe(0);
    }
  await dxtool('header small/lit.cso --no-bytes -o stripped.h');
  await dxtool('header small/lit.cso --unstripped lit.cso --no-bytes -o twinned.h');
  names.push('twinned', 'stripped');
  const uses = `static_assert(sizeof(g_lit) + sizeof(k_lit) + shaders::lit::size == 3 * ${DXC.length}, "");
static_assert(shaders::lit::slot::Material == 0 && sizeof(shaders::lit::Material) > 0, "");
bool found() { return shaders::h40::find("lit") && shaders::h51::find("mesh"); }
using namespace shaders::mesh;
static_assert(vertex_input_count > 0 && size == ${VERTEX.length}, "");`;
  for (const order of [names, names.toReversed()])
    expect(await compile(folder, includes(...order) + uses, '-fsyntax-only')).toBe('');
});

it('keeps headers apart that are included in different namespaces', async () => {
  const { dxtool, folder } = sandbox({ 'same.cso': VERTEX, 'a/lit.cso': DXC, 'b/lit.cso': FXC });
  for (const name of ['a', 'b'])
    await dxtool(`header same.cso ${name}/lit.cso --table --array-name g_{name} -o ${name}.h`);
  const source = `#include <stddef.h>
namespace a {\n${includes('a')}}
namespace b {\n${includes('b')}}
static_assert(sizeof(a::g_same) == sizeof(b::g_same) && b::shaders::same::vertex_input_count > 0, "");
static_assert(a::shaders::lit::size == ${DXC.length} && b::shaders::b::all_shaders[0].size == ${FXC.length}, "");`;
  expect(await compile(folder, source, '-fsyntax-only')).toBe('');
});

it('never merges two different shaders that have one name', async () => {
  const { dxtool, folder } = sandbox({ 'a/lit.cso': DXC, 'b/lit.cso': FXC });
  await dxtool('header a/lit.cso -o a.h');
  await dxtool('header b/lit.cso --no-bytes -o b.h');
  expect(await compile(folder, includes('a', 'b'), '-fsyntax-only')).toMatch(
    /error.*(two_different_shaders_have_this_name|typedef redefinition)/,
  );
});

it('goes with a header of an earlier release, which has the padded array under an include guard', async () => {
  const earlier = `#ifndef DXTOOL_PADDED_ARRAY\n#define DXTOOL_PADDED_ARRAY\nnamespace dxtool {\n${PADDED_ARRAY}\n}\n#endif\n`;
  const { dxtool, folder } = sandbox({ 'lit.cso': compiled(SHADERS.matchedDxc).bytes, 'earlier.h': earlier });
  await dxtool('header lit.cso --no-bytes -o lit.h');
  for (const text of [includes('earlier', 'lit'), includes('lit', 'earlier')])
    expect(await compile(folder, text, '-fsyntax-only')).toBe('');
});
