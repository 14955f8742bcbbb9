/** The shader flags that a module's code and declarations call for. */
import type { Stage } from '../../container/profile.ts';
import type { Module } from '../../dxil/ir/model.ts';
import { SHADER_FLAGS, type ShaderFlag, type ShaderFlags } from '../../dxil/metadata/flags.ts';
import type { ShaderMetadata } from '../../dxil/metadata/model.ts';
import { isForValidator, metadataOf } from '../../dxil/metadata/read.ts';
import { usageOf } from './usage.ts';

/** The flags that use does not decide: the compiler's options, an attribute, and what no validator works out. */
const CHOSEN_FLAGS: readonly ShaderFlag[] = [
  'skipOptimization',
  'noMathRefactoring',
  'earlyDepthStencil',
  'allResourcesBound',
  'level9Comparison',
  'nativeLowPrecision',
  'waveMatrix',
  'linearAlgebra',
];
const DECIDED_FLAGS: ReadonlySet<ShaderFlag> = new Set(
  SHADER_FLAGS.filter((one) => !CHOSEN_FLAGS.includes(one)),
);
const SMALL_UAV_COUNT = 8;
const GEOMETRY_STAGES: readonly (Stage | undefined)[] = ['vertex', 'hull', 'domain', 'geometry'];

function addResourceFlags(metadata: ShaderMetadata, flags: Set<ShaderFlag>): void {
  const { resources, stage } = metadata;
  const uavs = resources.filter((one) => one.class === 'UAV');
  const slots = uavs.reduce((sum, { count }) => sum + count, 0);
  // Before validator 1.6, an array counted as one.
  if ((isForValidator(metadata, 6) ? slots : uavs.length) > SMALL_UAV_COUNT) flags.add('uavs64');
  const isOtherStage = isForValidator(metadata, 8)
    ? GEOMETRY_STAGES.includes(stage)
    : stage !== 'compute' && stage !== 'pixel';
  if (slots > 0 && isOtherStage) flags.add('uavsAtEveryStage');
  if (uavs.some(({ isRasterizerOrdered }) => isRasterizerOrdered)) flags.add('rasterOrderedViews');
  if (resources.some(({ kind }) => kind === 'RawBuffer' || kind === 'StructuredBuffer'))
    flags.add('rawAndStructuredBuffers');
}

/** The flags that the module should declare. Those that use does not decide are as it declares them. */
export function usedFlags(module: Module): ShaderFlags {
  const metadata = metadataOf(module);
  const { stage } = metadata;
  const flags = new Set([...metadata.flags].filter((flag) => !DECIDED_FLAGS.has(flag)));
  for (const usage of usageOf(module).functions.values()) for (const flag of usage.flags) flags.add(flag);
  if (flags.has('usesDerivatives') && (stage === 'mesh' || stage === 'amplification'))
    flags.add('meshDerivatives');
  // These two describe a function, and never a module.
  flags.delete('usesDerivatives');
  flags.delete('requiresGroup');
  // The validator takes a module's word for this one.
  if (!metadata.flags.has('linearAlgebra')) flags.delete('linearAlgebra');
  addResourceFlags(metadata, flags);
  // Validators 1.5 to 1.7 also set this for some subobjects, which the stored module no longer has.
  if (metadata.flags.has('raytracing1_1') && isForValidator(metadata, 5) && !isForValidator(metadata, 8))
    flags.add('raytracing1_1');
  return flags;
}

/** The flags that DXC's validator refuses a module for: those it lacks, and those it has and does not use. */
export function flagMismatches(module: Module): { missing: ShaderFlag[]; unused: ShaderFlag[] } {
  const declared = metadataOf(module).flags;
  const used = usedFlags(module);
  // The validator does not compare this one.
  const isCompared = (flag: ShaderFlag): boolean => flag !== 'rasterOrderedViews';
  return {
    missing: [...used].filter((flag) => !declared.has(flag) && isCompared(flag)),
    unused: [...declared].filter((flag) => !used.has(flag) && isCompared(flag)),
  };
}
