/** The shader flags: one 64-bit property of an entry point. */

/** By bit. A flag that asks for a hardware feature has the name of that feature in SFI0. */
export const SHADER_FLAGS = [
  'skipOptimization',
  'noMathRefactoring',
  'doubles',
  'earlyDepthStencil',
  'rawAndStructuredBuffers',
  'lowPrecision',
  'doubleExtensions',
  'shaderExtensions',
  'allResourcesBound',
  'arrayIndexFromAnyStage',
  'innerCoverage',
  'stencilRef',
  'tiledResources',
  'typedUavLoads',
  'level9Comparison',
  'uavs64',
  'uavsAtEveryStage',
  'rawBuffersIn4x',
  'rasterOrderedViews',
  'waveOps',
  'int64',
  'viewInstancing',
  'barycentrics',
  'nativeLowPrecision',
  'shadingRate',
  'raytracing1_1',
  'samplerFeedback',
  'atomic64Typed',
  'atomic64GroupShared',
  'meshDerivatives',
  'resourceHeapIndexing',
  'samplerHeapIndexing',
  'atomic64Heap',
  'resourcesDoNotAlias',
  'advancedTextureOps',
  'writableMsaa',
  'waveMatrix',
  'sampleCmpGradientOrBias',
  'extendedCommandInfo',
  'usesDerivatives',
  'requiresGroup',
  'linearAlgebra',
] as const;

export type ShaderFlag = (typeof SHADER_FLAGS)[number] | `bit${number}`;
export type ShaderFlags = ReadonlySet<ShaderFlag>;

const FLAG_NAMES: readonly ShaderFlag[] = Array.from(
  { length: 64 },
  (_, bit): ShaderFlag => SHADER_FLAGS.at(bit) ?? `bit${bit}`,
);

export function decodeFlags(bits: bigint): Set<ShaderFlag> {
  const [low, high] = [Number(bits & 0xffffffffn), Number((bits >> 32n) & 0xffffffffn)];
  return new Set(FLAG_NAMES.filter((_, bit) => ((bit < 32 ? low : high) >>> bit) & 1));
}

export function encodeFlags(flags: ShaderFlags): bigint {
  return FLAG_NAMES.reduce((bits, name, bit) => (flags.has(name) ? bits | (1n << BigInt(bit)) : bits), 0n);
}
