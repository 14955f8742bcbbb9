/** What shaders, root signatures and a pipeline's state need of a device. */
import { RAY_STAGES, type Stage } from '../../container/profile.ts';
import { FEATURES, type Feature } from '../../container/parts/features.ts';
import { plural } from '../../diagnostics/phrases.ts';
import type { Entry, ShaderInterface } from '../../interface/model.ts';
import { VISIBILITIES } from '../../rootsig/keywords.ts';
import { UNBOUNDED, VISIBILITY_ALL, type RangeType, type RootSignature } from '../../rootsig/model.ts';
import { isAddressable } from '../advice.ts';
import { STATE_FLAGS, type PipelineState } from '../state/description.ts';
import { activeBlends, factorsOf } from '../state/output-merger.ts';
import type { Device, FlagField, LevelField, NumberField } from './description.ts';

export type Demand =
  | { readonly field: FlagField }
  | { readonly field: LevelField; readonly level: string }
  | { readonly field: NumberField; readonly least: number }
  | { readonly field: NumberField; readonly most: number }
  /** No field of a device file says whether a device has it. */
  | { readonly field?: undefined };

/** `reason` completes "it needs that for". */
export type Need = Demand & { readonly reason: string };

/** Every device has this much group-shared memory. */
const COMMON_GROUP_SHARED = 32768;
/** lib_6_x, whose shader model is chosen when it is linked. */
const UNLINKED_PROFILE = 'lib_6_15';
const SAMPLER_FLAG_NON_NORMALIZED = 2;
/** D3D12_FILTER_MIN_MAG_ANISOTROPIC_MIP_POINT, without the bits of its reduction. */
const ANISOTROPIC_POINT_MIP = { filter: 0x54, mask: 0x7f };

/** Null stands for a feature that every Direct3D 12 device has or emulates. */
const FEATURE_DEMANDS: Readonly<Record<Feature, Demand | null>> = {
  doubles: { field: 'DoublePrecisionFloatShaderOps' },
  rawBuffersIn4x: null,
  uavsAtEveryStage: null,
  // The root signature's tables decide how many UAVs are needed.
  uavs64: null,
  minPrecision: null,
  doubleExtensions: { field: 'DoublePrecisionFloatShaderOps' },
  shaderExtensions: null,
  level9Comparison: null,
  tiledResources: { field: 'TiledResourcesTier', level: '2' },
  stencilRef: { field: 'PSSpecifiedStencilRefSupported' },
  innerCoverage: { field: 'ConservativeRasterizationTier', level: '3' },
  typedUavLoads: { field: 'TypedUAVLoadAdditionalFormats' },
  rasterOrderedViews: { field: 'ROVsSupported' },
  arrayIndexFromAnyStage: null,
  waveOps: { field: 'WaveOps' },
  int64: { field: 'Int64ShaderOps' },
  viewInstancing: { field: 'ViewInstancingTier', level: '1' },
  barycentrics: { field: 'BarycentricsSupported' },
  nativeLowPrecision: { field: 'Native16BitShaderOpsSupported' },
  shadingRate: { field: 'VariableShadingRateTier', level: '2' },
  raytracing1_1: { field: 'RaytracingTier', level: '1_1' },
  samplerFeedback: { field: 'SamplerFeedbackTier', level: '0_9' },
  atomic64Typed: { field: 'AtomicInt64OnTypedResourceSupported' },
  atomic64GroupShared: { field: 'AtomicInt64OnGroupSharedSupported' },
  meshDerivatives: { field: 'DerivativesInMeshAndAmplificationShadersSupported' },
  resourceHeapIndexing: { field: 'ResourceBindingTier', level: '3' },
  samplerHeapIndexing: { field: 'ResourceBindingTier', level: '3' },
  waveMatrix: { field: 'WaveMMATier', level: '1_0' },
  atomic64Heap: { field: 'AtomicInt64OnDescriptorHeapResourceSupported' },
  advancedTextureOps: { field: 'AdvancedTextureOpsSupported' },
  writableMsaa: { field: 'WriteableMSAATexturesSupported' },
  sampleCmpGradientOrBias: { field: 'SampleCmpGradientAndBiasSupported' },
  extendedCommandInfo: { field: 'ExtendedCommandInfoSupported' },
  linearAlgebra: {},
};

const GROUP_SHARED_FIELDS: Readonly<Partial<Record<Stage, NumberField>>> = {
  compute: 'MaxGroupSharedMemoryPerGroupCS',
  amplification: 'MaxGroupSharedMemoryPerGroupAS',
  mesh: 'MaxGroupSharedMemoryPerGroupMS',
};

/** The descriptors that the tables of binding tiers 1 and 2 may have. UAVs count over all stages, the rest for each. */
const TABLE_LIMITS: Readonly<Record<RangeType, readonly [number, number]>> = {
  CBV: [14, 14],
  SRV: [128, Infinity],
  UAV: [64, 64],
  Sampler: [16, Infinity],
};
const UAVS_AT_LEVEL_11_0 = 8;

const when = (condition: unknown, need: Need): Need[] => (condition ? [need] : []);

function featureNeeds(name: string): Need[] {
  const feature = FEATURES.find((one) => one.name === name);
  const demand = feature ? FEATURE_DEMANDS[feature.name] : {};
  return demand ? [{ ...demand, reason: `the feature '${feature?.description ?? name}'` }] : [];
}

function waveNeeds({ waveSize: [least = 0, most = 0] = [] }: Entry): Need[] {
  if (least === 0) return [];
  const reason = `WaveSize(${most > least ? `${least}, ${most}` : least})`;
  return [
    { field: 'WaveLaneCountMax', least, reason },
    { field: 'WaveLaneCountMin', most: Math.max(least, most), reason },
  ];
}

function entryNeeds(entry: Entry, device: Device): Need[] {
  const { stage, features, outputs, primitives, groupSharedBytes = 0 } = entry;
  const writes = (value: string): boolean =>
    [...outputs, ...primitives].some(({ systemValue }) => systemValue === value);
  const memory = stage && GROUP_SHARED_FIELDS[stage];
  const isMesh = stage === 'mesh' || stage === 'amplification';
  return [
    ...features.flatMap(featureNeeds),
    ...waveNeeds(entry),
    ...when(isMesh, { field: 'MeshShaderTier', level: '1', reason: 'mesh shading' }),
    ...when(RAY_STAGES.includes(stage), { field: 'RaytracingTier', level: '1_0', reason: 'ray tracing' }),
    ...when(stage === 'node', { field: 'WorkGraphsTier', level: '1_0', reason: 'work graphs' }),
    ...when(isMesh && writes('ShadingRate'), {
      field: 'MeshShaderPerPrimitiveShadingRateSupported',
      reason: "a mesh shader's SV_ShadingRate",
    }),
    ...when(writes('ShadingRate') && writes('ViewportArrayIndex'), {
      field: 'PerPrimitiveShadingRateSupportedWithViewportIndexing',
      reason: 'SV_ShadingRate with SV_ViewportArrayIndex',
    }),
    ...(memory && (device[memory] ?? groupSharedBytes > COMMON_GROUP_SHARED)
      ? [{ field: memory, least: groupSharedBytes, reason: 'group-shared memory' }]
      : []),
  ];
}

function tierNeeds(type: RangeType, count: number, device: Device): Need[] {
  const amount = count >= UNBOUNDED ? `an unbounded range of ${type}s` : plural(count, type);
  const reason = `${amount} in descriptor tables`;
  const tier = 1 + TABLE_LIMITS[type].filter((most) => count > most).length;
  if (tier > 1) return [{ field: 'ResourceBindingTier', level: String(tier), reason }];
  if (type !== 'UAV' || count <= UAVS_AT_LEVEL_11_0) return [];
  // Either a higher tier or a higher feature level gives 64 UAVs.
  if (!device.ResourceBindingTier) return [{ field: 'ResourceBindingTier', level: '2', reason }];
  return when(device.ResourceBindingTier.value === '1', {
    field: 'MaxSupportedFeatureLevel',
    level: '11_1',
    reason,
  });
}

const TYPES = Object.keys(TABLE_LIMITS) as RangeType[];
const total = (ranges: readonly { readonly count: number }[]): number =>
  ranges.reduce((sum, { count }) => sum + count, 0);

export function signatureNeeds(
  { version, parameters, staticSamplers }: RootSignature,
  device: Device,
): Need[] {
  const tables = parameters.filter((parameter) => parameter.kind === 'table');
  const countOf = (type: RangeType, stage: number): number =>
    total(
      tables
        .filter(({ visibility }) => type === 'UAV' || visibility === VISIBILITY_ALL || visibility === stage)
        .flatMap(({ ranges }) => ranges.filter((range) => range.type === type)),
    );
  const stages = Object.values(VISIBILITIES);
  const { filter, mask } = ANISOTROPIC_POINT_MIP;
  return [
    ...TYPES.flatMap((type) =>
      tierNeeds(type, Math.max(...stages.map((stage) => countOf(type, stage))), device),
    ),
    // Version 1.1 is the compilers' default, and is worth a word only to a file that names a version.
    ...when(device.HighestVersion ?? version === '1.2', {
      field: 'HighestVersion',
      level: version.replace('.', '_'),
      reason: `root signature ${version}`,
    }),
    ...when(
      staticSamplers.some(({ flags }) => flags & SAMPLER_FLAG_NON_NORMALIZED),
      {
        field: 'NonNormalizedCoordinateSamplersSupported',
        reason: 'a static sampler',
      },
    ),
    ...when(
      staticSamplers.some((sampler) => (sampler.filter & mask) === filter),
      {
        field: 'AnisoFilterWithPointMipSupported',
        reason: 'a static sampler',
      },
    ),
  ];
}

/** Without a root signature, the tables must hold at least what no root parameter or static sampler can bind. */
function resourceNeeds({ resources }: ShaderInterface, device: Device): Need[] {
  const inTables = resources.filter(
    (one) => one.count > 1 || (one.type !== 'Sampler' && !isAddressable(one)),
  );
  return TYPES.flatMap((type) => tierNeeds(type, total(inTables.filter((one) => one.type === type)), device));
}

/** `isBound` says that a root signature is given, whose own needs stand for those of the shader's resources. */
export function shaderNeeds(shader: ShaderInterface, device: Device, isBound: boolean): Need[] {
  const { profile = '', entries, rootSignature, subobjects } = shader;
  const model = profile === UNLINKED_PROFILE ? undefined : /_(6_\d+)$/.exec(profile)?.[1];
  const signatures = [
    rootSignature ?? [],
    ...subobjects.map((one) => ('rootSignature' in one ? one.rootSignature : [])),
  ].flat();
  return [
    ...(model ? [{ field: 'HighestShaderModel', level: model, reason: 'the profile' } as const] : []),
    ...entries.flatMap((entry) => entryNeeds(entry, device)),
    ...signatures.flatMap((signature) => signatureNeeds(signature, device)),
    ...(isBound || signatures.length > 0 ? [] : resourceNeeds(shader, device)),
    ...when(
      subobjects.some((one) => one.kind === 'PipelineConfig' && one.flags !== 0),
      {
        field: 'RaytracingTier',
        level: '1_1',
        reason: "a pipeline config's flags",
      },
    ),
  ];
}

export function stateNeeds(state: PipelineState): Need[] {
  const blends = activeBlends(state);
  const rasterizer = state.RasterizerState?.value;
  const depthStencil = state.DepthStencilState?.value;
  const [front, back] = [depthStencil?.FrontFace?.value, depthStencil?.BackFace?.value];
  const hasTwoMasks = (['StencilReadMask', 'StencilWriteMask'] as const).some(
    (name) => front?.[name] && back?.[name] && front[name].value !== back[name].value,
  );
  const flags = state.Flags?.value ?? 0;
  const views = state.ViewInstancingDesc?.value;
  return [
    ...when(
      blends.some(({ LogicOpEnable }) => LogicOpEnable?.value),
      { field: 'OutputMergerLogicOp', reason: 'LogicOpEnable' },
    ),
    ...when(
      blends.flatMap(factorsOf).some(({ value }) => value.endsWith('ALPHA_FACTOR')),
      { field: 'AlphaBlendFactorSupported', reason: 'ALPHA_FACTOR' },
    ),
    ...when(rasterizer?.ConservativeRaster?.value === 'ON', {
      field: 'ConservativeRasterizationTier',
      level: '1',
      reason: 'ConservativeRaster',
    }),
    ...when(rasterizer?.LineRasterizationMode?.value === 'QUADRILATERAL_NARROW', {
      field: 'NarrowQuadrilateralLinesSupported',
      reason: 'QUADRILATERAL_NARROW',
    }),
    ...when(depthStencil?.DepthBoundsTestEnable?.value, {
      field: 'DepthBoundsTestSupported',
      reason: 'DepthBoundsTestEnable',
    }),
    ...when(hasTwoMasks, {
      field: 'IndependentFrontAndBackStencilRefMaskSupported',
      reason: 'a stencil mask for each face',
    }),
    ...when(flags & STATE_FLAGS.DYNAMIC_DEPTH_BIAS, {
      field: 'DynamicDepthBiasSupported',
      reason: 'DYNAMIC_DEPTH_BIAS',
    }),
    ...when(flags & STATE_FLAGS.DYNAMIC_INDEX_BUFFER_STRIP_CUT, {
      field: 'DynamicIndexBufferStripCutSupported',
      reason: 'DYNAMIC_INDEX_BUFFER_STRIP_CUT',
    }),
    ...when(views?.ViewInstanceCount?.value ?? views?.pViewInstanceLocations?.value.length, {
      field: 'ViewInstancingTier',
      level: '1',
      reason: 'ViewInstancingDesc',
    }),
  ];
}
