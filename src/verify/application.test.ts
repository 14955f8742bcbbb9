import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compiled, jobFor } from '../../dev/cases/compiled.ts';
import { DEVICES } from '../../dev/cases/devices.ts';
import { ps, vs } from '../../dev/cases/pipeline-parts.ts';
import { SHADERS } from '../../dev/cases/shaders.ts';
import { directxHeaders } from '../../dev/testing/peers.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { readDevice } from './device/description.ts';
import { FORMATS } from './state/formats.ts';

const bytesOf = (compiler, [target, source]) => compiled(jobFor(compiler, target, source)).bytes;

function verify(flags, files) {
  const shaders = {
    'vs.cso': bytesOf('dxc', vs()),
    'ps.cso': bytesOf('dxc', ps()),
    'old.cso': bytesOf('fxc', ps()),
  };
  return sandbox({ ...shaders, ...files }).dxtool(`verify ${flags}`);
}

describe('a mistake in a file', () => {
  it.each([
    ['state', 'RTVFormat: [R8_UNORM]', /1:1: .*did you mean 'RTVFormats'/],
    ['state', 'RTVFormats: [R8_UNORM, R8G8B8A8_UNROM]', /1:24: .*did you mean 'R8G8B8A8_UNORM'/],
    ['state', 'DSVFormat: DXGI_FORMAT_D32_FLOAT', /1:12: .*did you mean 'D32_FLOAT'/],
    ['state', 'PrimitiveTopologyType: triangle', /1:24: .*did you mean 'TRIANGLE'/],
    ['state', 'BlendState:\n  RenderTarget:\n    - BlendEnabled: true', /3:7: .*did you mean 'BlendEnable'/],
    ['state', 'BlendState: {RenderTarget: [{BlendEnable: ture}]}', /1:43: .*did you mean 'true'/],
    ['state', 'BlendState: {RenderTarget: [{RenderTargetWriteMask: RED|GREN}]}', /did you mean 'GREEN'/],
    [
      'state',
      'InputLayout: [{SemanticName: A, AlignedByteOffset: APPEND}]',
      /did you mean 'APPEND_ALIGNED_ELEMENT'/,
    ],
    ['state', 'InputLayout: [{Format: R8_UINT}]', /1:15: .*needs 'SemanticName'/],
    ['state', 'RTVFormats: R8_UNORM', /1:13: .*must be a list/],
    ['state', 'SampleDesc: {Count: -1}', /1:21: .*must be an integer/],
    ['state', 'DSVFormat:', /1:\d+: .*must be a name/],
    ['state', 'DSVFormat: UNKNOWN\nDSVFormat: D16_UNORM', /2:1: .*unique/],
    ['state', 'VS: lit.cso', /1:1: .*give the shaders to the command/],
    ['state', '# Nothing yet.', /no fields/],
    ['state', '- DSVFormat: UNKNOWN', /must be a map/],
    ['state', 'constructor: 1', /no field 'constructor'/],
    ['state', 'WaveOps: true', /give it as --device/],
    ['device', 'DSVFormat: UNKNOWN', /give it as --state/],
    ['device', 'ShaderModel: 6_6', /1:1: .*did you mean 'HighestShaderModel'/],
    ['device', 'HighestShaderModel: D3D_SHADER_MODEL_6_6', /1:21: .*did you mean '6_6'/],
    ['device', 'ResourceBindingTier: 4', /1:22: .*cannot be '4'/],
    ['device', 'WaveOp: true\nROVSupported: true', /'WaveOps'[^]*2:1: .*'ROVsSupported'/],
  ])('is reported with its place: %s %j', async (flag, text, message) => {
    const { status, printed } = await verify(`vs.cso ps.cso --${flag} f.yaml`, { 'f.yaml': text });
    expect(printed).toMatch(message);
    expect(printed).toContain('[settings-invalid]');
    expect(status).toBe(1);
  });
});

it('reads quoted numbers and switches, no-break spaces and Windows line ends', () => {
  const device = readDevice({ name: 'd.yaml', text: 'WaveOps: "TRUE"\r\nWaveLaneCountMin:\u00a0"32"\r\n' });
  expect([device.WaveOps.value, device.WaveLaneCountMin.value]).toEqual([true, 32]);
});

it('says what a state leaves out, and nothing when it is whole', async () => {
  const part =
    'PrimitiveTopologyType: TRIANGLE\nRTVFormats: [R8_UNORM]\nDSVFormat: UNKNOWN\nRasterizerState: {}\n';
  const run = (text) => verify('vs.cso ps.cso --state s.yaml', { 's.yaml': text });
  expect((await run(part)).printed).toContain('BlendState and SampleDesc are left out, and so not checked');
  expect(await run(`${part}BlendState: {}\nSampleDesc: {Count: 1}`)).toEqual({
    status: 0,
    printed: 'vs.cso: ok\nps.cso: ok\n',
  });
});

it('names the shaders that need more than a device has, in one error', async () => {
  const { status, printed } = await verify('vs.cso old.cso ps.cso --device d.yaml', {
    'd.yaml': 'HighestShaderModel: 6_0',
  });
  expect(printed.match(/.*error.*/g)).toEqual([
    'd.yaml:1:21: error: HighestShaderModel is 6_0, but vs.cso and ps.cso need more [device-too-weak]',
  ]);
  expect(printed).toContain('ps.cso: note: needs 6_6');
  expect(printed.match(/.*: ok/g)).toEqual(['old.cso: ok']);
  expect(status).toBe(1);
});

it('says what a device leaves out or has in vain, and fails on it when asked', async () => {
  const files = { 'd.yaml': 'ResourceHeapTier: 2' };
  const { status, printed } = await verify('vs.cso --device d.yaml', files);
  expect(printed).toMatch(
    /HighestShaderModel, which vs.cso needs[^]*1:19: note: ResourceHeapTier is not checked/,
  );
  expect(status).toBe(0);
  expect((await verify('vs.cso --device d.yaml --error pipeline-unchecked', files)).status).toBe(1);
});

it('names the gaps of an array as the cause of too few root constants, and still warns when there are enough', async () => {
  const run = (count) =>
    verify('push.cso --root-signature rs.cso', {
      'push.cso': compiled(SHADERS.rootConstantArray).bytes,
      'rs.cso': signatureFile(`RootConstants(num32BitConstants = ${count}, b0)`).bytes,
    });
  const { printed } = await run(16);
  expect(printed).toMatch(/61 DWORDs[^]*elements of 'squares' are 4 DWORDs apart/);
  expect(printed).not.toContain('num32BitConstants = 61');
  expect((await run(61)).printed).toContain('[binding-constants-array]');
});

describe("Direct3D's headers", () => {
  const header = (name) => readFileSync(join(directxHeaders(), 'directx', name), 'utf8');

  it('have every format that a state may name', () => {
    const names = header('dxgiformat.h').match(/(?<=DXGI_FORMAT_)\w+/g);
    expect(names).toEqual(expect.arrayContaining(FORMATS));
  });

  it('have no field of the first 22 option structs that a device may not name', () => {
    const structs = header('d3d12.h').match(
      /struct D3D12_FEATURE_DATA_D3D12_OPTIONS(1?\d|2[01])?\s+\{[^}]*\}/g,
    );
    const names = structs.flatMap((text) => text.match(/\w+(?=;)/g));
    expect(structs).toHaveLength(22);
    for (const name of names)
      expect(() => readDevice({ name: 'd.yaml', text: `${name}: []` }), name).not.toThrow(/no field/);
  });
});

it.each(['fxc', 'dxc'])(
  "shows the bytes of %s's group-shared memory that a device is asked for",
  async (compiler) => {
    const [shader] = DEVICES.find(({ name }) => name.includes('enough group-shared memory')).shaders;
    const { printed } = await sandbox({ 'cs.cso': bytesOf(compiler, shader) }).dxtool('info cs.cso');
    expect(printed).toContain('group-shared memory 4000 bytes');
  },
);
