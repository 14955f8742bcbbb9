import type { Region } from '../../binary/region.ts';

/** SFI0: the optional hardware features, by bit, with the words that the compilers' listings use. */
export const FEATURES = [
  { name: 'doubles', description: 'Double-precision floating point' },
  { name: 'rawBuffersIn4x', description: 'Raw and Structured buffers' },
  { name: 'uavsAtEveryStage', description: 'UAVs at every shader stage' },
  { name: 'uavs64', description: '64 UAV slots' },
  { name: 'minPrecision', description: 'Minimum-precision data types' },
  { name: 'doubleExtensions', description: 'Double-precision extensions for 11.1' },
  { name: 'shaderExtensions', description: 'Shader extensions for 11.1' },
  { name: 'level9Comparison', description: 'Comparison filtering for feature level 9' },
  { name: 'tiledResources', description: 'Tiled resources' },
  { name: 'stencilRef', description: 'PS Output Stencil Ref' },
  { name: 'innerCoverage', description: 'PS Inner Coverage' },
  { name: 'typedUavLoads', description: 'Typed UAV Load Additional Formats' },
  { name: 'rasterOrderedViews', description: 'Raster Ordered UAVs' },
  {
    name: 'arrayIndexFromAnyStage',
    description: 'SV_RenderTargetArrayIndex or SV_ViewportArrayIndex from any shader feeding rasterizer',
  },
  { name: 'waveOps', description: 'Wave level operations' },
  { name: 'int64', description: '64-Bit integer' },
  { name: 'viewInstancing', description: 'View Instancing' },
  { name: 'barycentrics', description: 'Barycentrics' },
  { name: 'nativeLowPrecision', description: 'Use native low precision' },
  { name: 'shadingRate', description: 'Shading Rate' },
  { name: 'raytracing1_1', description: 'Raytracing tier 1.1 features' },
  { name: 'samplerFeedback', description: 'Sampler feedback' },
  { name: 'atomic64Typed', description: '64-bit Atomics on Typed Resources' },
  { name: 'atomic64GroupShared', description: '64-bit Atomics on Group Shared' },
  { name: 'meshDerivatives', description: 'Derivatives in mesh and amplification shaders' },
  { name: 'resourceHeapIndexing', description: 'Resource descriptor heap indexing' },
  { name: 'samplerHeapIndexing', description: 'Sampler descriptor heap indexing' },
  { name: 'waveMatrix', description: 'Wave Matrix' },
  { name: 'atomic64Heap', description: '64-bit Atomics on Heap Resources' },
  { name: 'advancedTextureOps', description: 'Advanced Texture Ops' },
  { name: 'writableMsaa', description: 'Writeable MSAA Textures' },
  { name: 'sampleCmpGradientOrBias', description: 'SampleCmp with gradient or bias' },
  { name: 'extendedCommandInfo', description: 'Extended command info' },
  { name: 'linearAlgebra', description: 'Linear Algebra' },
] as const;

/** The name of each of the 64 bits. */
export const FEATURE_NAMES: readonly string[] = Array.from(
  { length: 64 },
  (_, bit) => FEATURES.at(bit)?.name ?? `bit${bit}`,
);

/** A bit keeps its number as a spelling after it gets a name, so that stored dumps stay readable. */
export const FEATURE_SPELLINGS = [...FEATURE_NAMES, ...FEATURE_NAMES.map((_, bit) => `bit${bit}`)];

export type Feature = (typeof FEATURES)[number]['name'];

export function featuresIn(low: number, high: number): string[] {
  return FEATURE_NAMES.filter((_, bit) => ((bit < 32 ? low : high) >>> bit) & 1);
}

export function readFeatures(part: Region): string[] {
  const [low, high] = part.numbers(0, 2, 4);
  return featuresIn(low, high);
}

export function writeFeatures(features: readonly string[]): Uint8Array {
  const bytes = new Uint8Array(8);
  for (const bit of features.map((name) => FEATURE_SPELLINGS.indexOf(name) % 64))
    bytes[bit >> 3] |= 1 << (bit & 7);
  return bytes;
}
