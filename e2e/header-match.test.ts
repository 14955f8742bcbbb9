import { existsSync } from 'node:fs';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { compiled } from '../dev/cases/compiled.ts';
import { SHADERS } from '../dev/cases/shaders.ts';
import { REFERENCE } from '../dev/paths.ts';
import { sandbox } from '../dev/testing/sandbox.ts';
import { EMPTY_ENTRY } from '../src/interface/model.ts';
import { formatInterface } from '../src/interface/text.ts';

/** An engine's own spelling of the structs of `SHADERS.matchedDxc`. */
const TYPES = `
struct Vec3 { float x, y, z; };
struct Vec4 { float x, y, z, w; float operator[](int) const; };
struct Matrix { union { float flat[16]; float m[4][4]; }; };
template <typename T, decltype(sizeof 0) N> struct Array { T items[N]; };
namespace game {
struct Placed { Vec3 position; };
struct alignas(16) Light : Placed { float reach; unsigned kind; };
struct Last { Vec3 position; float reach; unsigned kind; };
struct alignas(16) Frame {
  Matrix view;
  float turn[3][4];
  Vec4 planes[2][3];
  Array<Vec4, 2> weights;
  Light sun;
  dxtool::padded_array<Last, 2> lamps;
  float time;
};
struct Tile { float size[2]; int count; char unused[244]; };
struct Corner { Vec3 points[4]; unsigned id; };
}`;
const MATCHES = ['Frame=game::Frame', 'Tile=game::Tile', 'Corner=game::Corner', 'normals=Vec3'];

async function errorsOf(folder, text, ...flags) {
  const args = [
    '-x',
    'c++',
    '-std=c++11',
    '-I.',
    '-Wall',
    '-Wextra',
    '-Wpedantic',
    '-Werror',
    '-fsyntax-only',
    ...flags,
    '-',
  ];
  return (await execa('c++', args, { cwd: folder, input: text, reject: false })).stderr;
}

async function checked(job) {
  const { dxtool, folder } = sandbox({ 'lit.cso': compiled(job).bytes });
  await dxtool('header lit.cso -o lit.h');
  const matches = MATCHES.map((one) => `--match=${one}`);
  expect(await dxtool(['header', 'lit.cso', '--no-bytes', ...matches, '-o', 'checks.h'])).toEqual({
    status: 0,
    printed: '',
  });
  return (types, ...flags) => errorsOf(folder, `#include "lit.h"\n${types}\n#include "checks.h"\n`, ...flags);
}

it.each(['matchedFxc', 'matchedDxc'])(
  'passes types that have the layout of %s, however they are spelt',
  async (name) => {
    const check = await checked(SHADERS[name]);
    expect(await check(TYPES)).toBe('');
    expect(await check(TYPES.replace('Vec4 planes[2][3]', 'const float planes[24]'), '-std=c++20')).toBe('');
  },
);

it.each([
  ['float size[2]; int count;', 'int count; float size[2];', /Tile_count.*in_cpp<0>.*in_hlsl<8>/],
  [
    'float reach; unsigned kind; };\nstruct Last',
    'unsigned kind; float reach; };\nstruct Last',
    /Frame.sun.reach is at offset 12/,
  ],
  [
    'Vec3 position; float reach; unsigned kind',
    'float reach; Vec3 position; unsigned kind',
    /Frame.lamps\[].position is at offset 0/,
  ],
  ['float turn[3][4];', 'float turn[3][3]; float gap[3];', /Frame.turn has 44 bytes/],
  ['Array<Vec4, 2> weights;', 'float weights[8];', /Frame.weights has a stride of 16/],
  ['Vec3 points[4];', 'Vec4 points[3];', /Corner.points has a stride of 12/],
  ['unsigned id;', 'unsigned id; unsigned more;', /stride_of_Corner.*in_cpp<56>.*in_hlsl<52>/],
  ['unsigned id;', 'float id;', /Corner.id is uint in HLSL, but holds floats/],
  ['int count; char', 'bool count; char gap[3]; char', /Tile.count has 4 bytes/],
  ['float time;', 'float clock;', /time/],
  ['float time;', 'float time; Vec4 added;', /Frame has 328 bytes/],
  ['float x, y, z; };', 'float x, y, z, w; };', /normals has a stride of 12/],
])('stops the compile when %j becomes %j', async (before, after, error) => {
  const check = await checked(SHADERS.matchedDxc);
  expect(await check(TYPES.replace(before, after))).toMatch(error);
});

it("passes the header's own structs, with every kind of packing", async () => {
  const { dxtool, folder } = sandbox({
    'f.cso': compiled(SHADERS.layoutsFxc).bytes,
    'd.cso': compiled(SHADERS.layoutsDxc).bytes,
  });
  const matches = ['f', 'd'].flatMap((file) =>
    ['Frame', 'Element'].map((name) => `--match=${file}:${name}=shaders::${file}::${name}`),
  );
  expect(await dxtool(['header', 'f.cso', 'd.cso', ...matches, '-o', 'all.h'])).toEqual({
    status: 0,
    printed: '',
  });
  // The header's own structs keep clear of the names that windows.h takes.
  expect(await errorsOf(folder, '#include "all.h"', '-Dnear=near_', '-Dfar=far_')).toBe('');
});

it('checks the values of enums, and bit fields where the compiler can', async () => {
  const members = [
    {
      name: 'kind',
      type: 'int',
      offset: 0,
      enumeration: {
        name: 'Kind',
        values: [
          { name: 'None', value: '-1' },
          { name: 'Spot', value: '2' },
        ],
      },
    },
    { name: 'low', type: 'uint', offset: 4, bits: [0, 20] },
    { name: 'high', type: 'int', offset: 4, bits: [20, 12] },
  ];
  const heapViews = [
    { type: 'SRV', kind: 'StructuredBuffer', size: 8, structName: 'Lamp', members, index: '0' },
  ];
  const entries = [{ ...EMPTY_ENTRY, stage: 'compute', heapViews }];
  const text = formatInterface({
    profile: 'cs_6_6',
    resources: [],
    entries,
    subobjects: [],
    classes: [],
    hasFrontEnd: true,
  });
  const { dxtool, folder } = sandbox({ 'lit.txt': text });
  const result = await dxtool('header lit.txt --match Lamp=Lamp -o checks.h');
  expect(result).toEqual({
    status: 0,
    printed: expect.stringContaining('Lamp.low and Lamp.high may go unchecked'),
  });
  const check = (types) => errorsOf(folder, `${types}\n#include "checks.h"`);
  const types =
    'enum class Kind : unsigned { None = ~0u, Spot = 2 }; struct Lamp { Kind kind; unsigned low : 20; int high : 12; };';
  expect(await check(types)).toBe('');
  expect(await check(types.replace('Kind kind', 'union { int kind; }'))).toBe('');
  expect(await check(types.replace('Spot = 2', 'Spot'))).toContain(
    'Lamp.kind has an enum in which Spot is 2',
  );
  const isGcc = (await execa('c++', ['--version'])).stdout.includes('Free Software Foundation');
  if (isGcc)
    expect(await check(types.replace('20; int high : 12', '21; int high : 11'))).toContain(
      'Lamp.high is bits 20 to 31',
    );
});

describe.skipIf(!existsSync(REFERENCE))('with the reference compiler', () => {
  it('checks the types of heap buffers and of templated loads', async () => {
    const structs =
      'struct Material { float roughness; unsigned int kind; };\nstruct Mesh { int first; int count; };\n';
    const { dxtool, folder } = sandbox(
      {
        'lit.hlsl': `${structs}ByteAddressBuffer meshes;
float4 main() : SV_Target {
  StructuredBuffer<Material> materials = ResourceDescriptorHeap[meshes.Load<Mesh>(0).count];
  return materials[0].roughness;
}`,
      },
      process.env,
    );
    await dxtool([
      'compile',
      'lit.hlsl',
      '-T',
      'ps_6_6',
      `--compiler=${REFERENCE}`,
      '--compiler-arg=dxc',
      '-o',
      'lit.cso',
      '--interface',
      'lit.interface.yaml',
    ]);
    const matches = '--match Material=Material --match Mesh=Mesh -o checks.h';
    expect(await dxtool(`header lit.cso ${matches}`)).toMatchObject({
      status: 1,
      printed: expect.stringContaining('compile --interface'),
    });
    expect(await dxtool(`header lit.cso lit.interface.yaml ${matches}`)).toEqual({ status: 0, printed: '' });
    const check = (types) => errorsOf(folder, `${types}#include "checks.h"`);
    expect(await check(structs)).toBe('');
    expect(await check(structs.replace('int first; int count;', 'int count; int first;'))).toContain(
      'Mesh.first is at offset 0',
    );
    expect(await check(structs.replace('kind;', 'kind, more;'))).toContain('Material has a stride of 8');
  });
});
