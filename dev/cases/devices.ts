/** Pipelines with a device that just runs them, and with its nearest neighbour that does not. */
import {
  lib,
  miss,
  ms,
  node,
  pipeline,
  ps,
  TAKES,
  vs,
  WHOLE,
  type Pipeline,
  type Shader,
} from './pipeline-parts.ts';

const device = (name: string, shaders: Shader[], text: string, more: Partial<Pipeline> = {}): Pipeline =>
  pipeline(`a device without ${name}`, 'device-too-weak', shaders, { ...WHOLE, device: text, ...more });

const compute = (body: string, before = '', target = 'cs'): Shader[] => [
  [target, `RWBuffer<uint> o : register(u0); ${before} [numthreads(1, 1, 1)] void main() { ${body} }`],
];
const DXIL = { only: 'dxc' } as const;
const DRAWS = [vs(), ps()];
const shared = (count: number): string => `groupshared uint tile[${count}];`;
const SHARES = 'tile[o[0]] = 1; GroupMemoryBarrierWithGroupSync(); o[1] = tile[o[2]];';
const tier = (name: string, tiers: string, rootSignature: string): Pipeline =>
  device(name, DRAWS, `ResourceBindingTier: ${tiers}`, { ...DXIL, rootSignature });
const table = (range: string, stage = 'ALL'): string =>
  `DescriptorTable(${range}, visibility = SHADER_VISIBILITY_${stage})`;

// prettier-ignore
export const DEVICES: readonly Pipeline[] = [
  device('shader model 6.6', DRAWS, 'HighestShaderModel: «6_6¦6_5»', DXIL),
  device('shader model 6.6, as people write it', DRAWS, 'HighestShaderModel: «6.10¦6.1»', DXIL),
  device('doubles', compute('o[0] = (uint)(float)(asdouble(o[1], o[2]) + 1.0L);'), 'DoublePrecisionFloatShaderOps: «true¦false»'),
  device('wave operations', compute('o[0] = WaveActiveSum(o[1]);'), 'WaveOps: «true¦false»', DXIL),
  device('16-bit types', compute('o[0] = asuint16(sin(asfloat16((uint16_t)o[1])));', '', 'cs -enable-16bit-types'), 'Native16BitShaderOpsSupported: «1¦0»', DXIL),
  device('wide waves', compute('o[0] = 1;', '[WaveSize(64)]'), 'WaveLaneCountMax: «64¦32»', DXIL),
  device('narrow waves', compute('o[0] = 1;', '[WaveSize(8, 32)]', 'cs_6_8'), 'WaveLaneCountMin: «32¦64»', DXIL),
  device('enough group-shared memory', compute(SHARES, shared(1000)), 'MaxGroupSharedMemoryPerGroupCS: «4000¦3999»'),
  device('more group-shared memory than 32 KiB', compute(SHARES, `${shared(16384)} [GroupSharedLimit(65536)]`, 'cs_6_10'), 'MaxGroupSharedMemoryPerGroupCS: «65536¦32768»', DXIL),
  device('heap indexing', compute('RWBuffer<uint> h = ResourceDescriptorHeap[1]; h[0] = 1;'), 'ResourceBindingTier: TIER_«3¦2»', DXIL),
  device('unbounded arrays', compute('o[0] = all[o[1]][0];', 'Buffer<uint> all[] : register(t0);'), 'ResourceBindingTier: «2¦1»', DXIL),
  tier('a 129th SRV', '1', table('SRV(t0, numDescriptors = «128¦129»)')),
  tier('a 15th CBV for one stage', '2', `${table('CBV(b0, numDescriptors = 14)', 'PIXEL')}, ${table('CBV(b20)', '«VERTEX¦ALL»')}, CBV(b30)`),
  tier('a 65th UAV over all stages', '2', `${table('UAV(u0, numDescriptors = 63)', 'PIXEL')}, ${table('UAV(u70, numDescriptors = «1¦2»)', 'VERTEX')}`),
  tier('a ninth UAV', '1\nMaxSupportedFeatureLevel: 11_«1¦0»', table('UAV(u0, numDescriptors = 9)')),
  tier('a 17th sampler', '«2¦1»', table('Sampler(s0, numDescriptors = 17)')),
  device('root signature 1.1', DRAWS, 'HighestVersion: 1_«1¦0»', { rootSignature: '' }),
  device('mesh shaders', [ms(), ps()], 'MeshShaderTier: «1¦NOT_SUPPORTED»'),
  device('ray tracing', [lib(miss())], 'RaytracingTier: «1_0¦NOT_SUPPORTED»'),
  device('work graphs', [lib(node('A', TAKES))], 'WorkGraphsTier: «1_0¦NOT_SUPPORTED»'),
  device('depth bounds', DRAWS, 'DepthBoundsTestSupported: false', { state: 'DepthStencilState: {DepthBoundsTestEnable: «false¦true»}' }),
  device('conservative rasterization', DRAWS, 'ConservativeRasterizationTier: «1¦NOT_SUPPORTED»', { state: 'RasterizerState: {ConservativeRaster: ON}' }),
];
