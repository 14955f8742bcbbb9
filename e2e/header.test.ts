import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { ROOT } from '../dev/paths.ts';
import { fixture } from '../dev/testing/fixtures.ts';
import { directxHeaders } from '../dev/testing/peers.ts';
import { sandbox } from '../dev/testing/sandbox.ts';
import { signatureFile } from '../dev/testing/signatures.ts';

const SIGNATURE = (
  flags,
) => `RootFlags(ALLOW_STREAM_OUTPUT), RootConstants(num32BitConstants = 3, b2, space = 1), UAV(u4${flags}),
  DescriptorTable(SRV(t0, numDescriptors = 6${flags}), CBV(b0, offset = 9), UAV(u0, space = 2, numDescriptors = unbounded), visibility = SHADER_VISIBILITY_PIXEL),
  StaticSampler(s1, space = 3, mipLODBias = -0.1, addressV = TEXTURE_ADDRESS_CLAMP, visibility = SHADER_VISIBILITY_HULL)`;

it.each(['c++11', 'c++20'])("compiles as %s against d3d12.h, and has the blob's values", async (standard) => {
  const files = {
    'v1.0.cso': signatureFile(SIGNATURE(''), '1.0').bytes,
    'v1-1.cso': signatureFile(SIGNATURE(', flags = DATA_VOLATILE')).bytes,
    'v1 2.cso': signatureFile(SIGNATURE(', flags = DATA_STATIC'), '1.2').bytes,
    'class.cso': signatureFile('').bytes,
    '3d??.cso': fixture('vertex_debug').bytes,
    'other/class.cso': fixture('dxil_pixel').bytes,
  };
  const { dxtool, folder } = sandbox(files);
  expect(
    await dxtool(['header', ...Object.keys(files), '--namespace=game::shaders', '-o', 'shaders.h']),
  ).toEqual({ status: 0, printed: '' });
  const headers = ['', 'directx', 'wsl/stubs'].flatMap((path) => [
    '-idirafter',
    join(directxHeaders(), path),
  ]);
  const run = execa({ cwd: folder });
  await run('c++', [
    `-std=${standard}`,
    '-Wall',
    '-Wextra',
    '-Werror',
    ...headers,
    '-I.',
    join(ROOT, 'e2e/workspaces/header/compare.cc'),
    '-o',
    'compare',
  ]);
  expect((await run('./compare')).stdout).toBe('4 descriptions match');
});
