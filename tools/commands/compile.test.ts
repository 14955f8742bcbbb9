import { expect, it } from 'vitest';
import { execaSync } from 'execa';
import { recordedListing } from '../../dev/testing/fixtures.ts';
import { vkd3dCompiler } from '../../dev/testing/peers.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';

const compile = (...more) => [
  'compile',
  'a.hlsl',
  '--kind=vkd3d',
  `--compiler=${vkd3dCompiler()}`,
  '-T',
  'ps_5_0',
  '-o',
  'a.cso',
  ...more,
];

it("gives vkd3d the macros, include folders and '#pragma once' that it lacks", async () => {
  const { dxtool } = sandbox({
    'inc/frame.hlsli': '#pragma once\n#pragma pack_matrix(row_major)\nfloat2x4 tint;\n',
    'a.hlsl':
      '#include "frame.hlsli"\n#include <frame.hlsli>\nfloat4 main() : SV_Target { float4 c = tint[1]; c *= -SCALE; return c; }',
  });
  expect(await dxtool(compile('-I', 'inc', '-D', 'SCALE=-3'))).toEqual({ status: 0, printed: '' });
  expect((await dxtool('disasm a.cso')).printed).toMatch(/cb0\[1\][^]*l\(3\.0/);
});

it("points at the user's own token for an error of vkd3d, and leaves no output", async () => {
  const { dxtool, read } = sandbox({
    'a.hlsl': '#define TINT missing\n\nfloat4 main() : SV_Target {\n  return TINT;\n}\n',
    'a.cso': 'old',
  });
  const { status, printed } = await dxtool(compile());
  expect(status).toBe(1);
  expect(printed).toMatch(
    /^a\.hlsl:1:14: error: .*"missing".*\[hlsl-error\]\n[^]*a\.hlsl:4:10: note: in the expansion of 'TINT'/,
  );
  expect(String(read('a.cso'))).toBe('old');
});

it.each(['vertex_50', 'textures_40', 'hull_tri', 'domain_quad', 'geometry_40', 'compute_50'])(
  'assembles a container from the listing of %s that vkd3d translates to SPIR-V',
  async (name) => {
    const { dxtool, folder } = sandbox({ 'a.asm': recordedListing(name, 'asm') });
    expect((await dxtool('asm a.asm -o a.cso')).status).toBe(0);
    expect(
      execaSync(vkd3dCompiler(), ['-x', 'dxbc-tpf', '-b', 'spirv-binary', '-o', 'a.spv', 'a.cso'], {
        cwd: folder,
        reject: false,
      }).exitCode,
    ).toBe(0);
  },
);
