/** A device file: what CheckFeatureSupport gives on the least device that an application supports, as YAML. */
import type { SourceFile } from '../../diagnostics/source.ts';
import { words } from '../../support/words.ts';
import { fields, flag, integer, oneOf, readSettings, type Fields, type Reader } from '../settings-file.ts';

/** The levels of each field, from the lowest up. */
export const LEVELS = {
  HighestShaderModel: words`5_1 6_0 6_1 6_2 6_3 6_4 6_5 6_6 6_7 6_8 6_9 6_10`,
  HighestVersion: words`1_0 1_1 1_2`,
  MaxSupportedFeatureLevel: words`11_0 11_1 12_0 12_1 12_2`,
  ResourceBindingTier: words`1 2 3`,
  TiledResourcesTier: words`NOT_SUPPORTED 1 2 3 4`,
  ConservativeRasterizationTier: words`NOT_SUPPORTED 1 2 3`,
  ViewInstancingTier: words`NOT_SUPPORTED 1 2 3`,
  RaytracingTier: words`NOT_SUPPORTED 1_0 1_1 1_2`,
  VariableShadingRateTier: words`NOT_SUPPORTED 1 2`,
  MeshShaderTier: words`NOT_SUPPORTED 1`,
  SamplerFeedbackTier: words`NOT_SUPPORTED 0_9 1_0`,
  WaveMMATier: words`NOT_SUPPORTED 1_0`,
  WorkGraphsTier: words`NOT_SUPPORTED 1_0 1_1`,
} as const;

const FLAGS = [
  'DoublePrecisionFloatShaderOps',
  'OutputMergerLogicOp',
  'PSSpecifiedStencilRefSupported',
  'TypedUAVLoadAdditionalFormats',
  'ROVsSupported',
  'WaveOps',
  'Int64ShaderOps',
  'DepthBoundsTestSupported',
  'BarycentricsSupported',
  'Native16BitShaderOpsSupported',
  'AtomicInt64OnTypedResourceSupported',
  'AtomicInt64OnGroupSharedSupported',
  'AtomicInt64OnDescriptorHeapResourceSupported',
  'DerivativesInMeshAndAmplificationShadersSupported',
  'MeshShaderPerPrimitiveShadingRateSupported',
  'PerPrimitiveShadingRateSupportedWithViewportIndexing',
  'UnrestrictedVertexElementAlignmentSupported',
  'AlphaBlendFactorSupported',
  'AdvancedTextureOpsSupported',
  'WriteableMSAATexturesSupported',
  'IndependentFrontAndBackStencilRefMaskSupported',
  'DynamicIndexBufferStripCutSupported',
  'DynamicDepthBiasSupported',
  'NonNormalizedCoordinateSamplersSupported',
  'NarrowQuadrilateralLinesSupported',
  'AnisoFilterWithPointMipSupported',
  'SampleCmpGradientAndBiasSupported',
  'ExtendedCommandInfoSupported',
] as const;

const NUMBERS = [
  'WaveLaneCountMin',
  'WaveLaneCountMax',
  'MaxGroupSharedMemoryPerGroupCS',
  'MaxGroupSharedMemoryPerGroupAS',
  'MaxGroupSharedMemoryPerGroupMS',
] as const;

/** The other fields of D3D12_FEATURE_DATA_D3D12_OPTIONS and its successors. No pipeline fails for want of one. */
export const WITHOUT_BEARING = words`
  MinPrecisionSupport MaxGPUVirtualAddressBitsPerResource StandardSwizzle64KBSupported CrossNodeSharingTier
  CrossAdapterRowMajorTextureSupported VPAndRTArrayIndexFromAnyShaderFeedingRasterizerSupportedWithoutGSEmulation
  ResourceHeapTier TotalLaneCount ExpandedComputeResourceStates ProgrammableSamplePositionsTier
  CopyQueueTimestampQueriesSupported CastingFullyTypedFormatSupported WriteBufferImmediateSupportFlags
  MSAA64KBAlignedTextureSupported SharedResourceCompatibilityTier SRVOnlyTiledResourceTier3 RenderPassesTier
  AdditionalShadingRatesSupported ShadingRateImageTileSize BackgroundProcessingSupported
  UnalignedBlockTexturesSupported MeshShaderPipelineStatsSupported MeshShaderSupportsFullRangeRenderTargetArrayIndex
  VariableRateShadingSumCombinerSupported MSPrimitivesPipelineStatisticIncludesCulledPrimitives
  EnhancedBarriersSupported RelaxedFormatCastingSupported UnrestrictedBufferTextureCopyPitchSupported
  InvertedViewportHeightFlipsYSupported InvertedViewportDepthFlipsZSupported TextureCopyBetweenDimensionsSupported
  TriangleFanSupported GPUUploadHeapSupported ManualWriteTrackingResourceSupported RenderPassesValid
  MismatchingOutputDimensionsSupported SupportedSampleCountsWithNoOutputs PointSamplingAddressesNeverRoundUp
  RasterizerDesc2Supported MaxSamplerDescriptorHeapSize MaxSamplerDescriptorHeapSizeWithStaticSamplers
  MaxViewDescriptorHeapSize ComputeOnlyCustomHeapSupported ComputeOnlyWriteWatchSupported RecreateAtTier
  ExecuteIndirectTier ShaderExecutionReorderingActuallyReorders CreateByteOffsetViewsSupported Max1DDispatchSize
  Max1DDispatchMeshSize
`;

export type LevelField = keyof typeof LEVELS;
export type FlagField = (typeof FLAGS)[number];
export type NumberField = (typeof NUMBERS)[number];

function each<Name extends string, T>(
  names: readonly Name[],
  reader: (name: Name) => Reader<T>,
): Record<Name, Reader<T>> {
  return Object.fromEntries(names.map((name) => [name, reader(name)])) as Record<Name, Reader<T>>;
}

/** People write 6.6 for 6_6, and may keep the TIER_ that ends a prefix. */
const plainLevel = (typed: string): string => typed.replace(/^TIER_/, '').replace('.', '_');

const CHECKED = {
  ...each(Object.keys(LEVELS) as LevelField[], (name) => oneOf(LEVELS[name], plainLevel)),
  ...each(FLAGS, () => flag),
  ...each(NUMBERS, () => integer()),
};

export type Device = Fields<typeof CHECKED>;

export function readDevice(source: SourceFile): Device {
  return readSettings(source, fields({ ...CHECKED, ...each(WITHOUT_BEARING, () => () => true) }));
}
