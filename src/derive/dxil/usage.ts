/** What each function of a module needs, as the validator that the module names works it out. */
import { RAY_STAGES, type Stage } from '../../container/profile.ts';
import type { FunctionDefinition, Global, Module } from '../../dxil/ir/model.ts';
import { stageMask } from '../../dxil/ir/operation-targets.ts';
import type { ShaderFlag, ShaderFlags } from '../../dxil/metadata/flags.ts';
import type { Element, EntryPoint, Resource, ShaderMetadata } from '../../dxil/metadata/model.ts';
import { isAtLeast, isForValidator, metadataOf } from '../../dxil/metadata/read.ts';
import type { Binding } from './handles.ts';
import { Scanner, type FunctionScan } from './scan.ts';

/** From validator 1.8 on, the first three include what the function's callees need. */
export interface FunctionUsage {
  readonly flags: ShaderFlags;
  /** The least shader model is 6.`minor`. */
  readonly minor: number;
  /** A bit for each stage that can run it. */
  readonly stages: number;
  readonly entry: EntryPoint | undefined;
  /** The variables and functions that it mentions itself, but for `dx.op` functions. */
  readonly globals: ReadonlySet<Global>;
}

export interface ModuleUsage {
  /** The functions that have a body, in the module's order. */
  readonly functions: ReadonlyMap<FunctionDefinition, FunctionUsage>;
  readonly atomic64Uavs: ReadonlySet<Resource>;
  /** The ranges that the code makes handles from. */
  readonly bindings: readonly Binding[];
}

const MODELS_BY_FLAG: readonly (readonly [minor: number, flags: readonly ShaderFlag[]])[] = [
  [8, ['sampleCmpGradientOrBias', 'extendedCommandInfo']],
  [7, ['advancedTextureOps', 'writableMsaa']],
  [
    6,
    ['atomic64Typed', 'atomic64GroupShared', 'atomic64Heap', 'resourceHeapIndexing', 'samplerHeapIndexing'],
  ],
  [5, ['raytracing1_1', 'samplerFeedback']],
  [4, ['shadingRate']],
];

const isMeshStage = (stage: Stage | undefined): boolean => stage === 'mesh' || stage === 'amplification';

function hasSemantic(elements: readonly Element[], ...names: string[]): boolean {
  return elements.some(({ semantic }) => names.includes(semantic));
}

function addSignatureFlags(
  { stage, inputs, outputs }: EntryPoint,
  isBefore14: boolean,
  flags: Set<ShaderFlag>,
): void {
  const isTessellation = stage === 'hull' || stage === 'domain';
  const indexed = [
    ...(stage === 'geometry' || (isTessellation && !isBefore14) ? inputs : []),
    ...(stage === 'vertex' || isTessellation ? outputs : []),
  ];
  if (hasSemantic(indexed, 'ViewPortArrayIndex', 'RenderTargetArrayIndex'))
    flags.add('arrayIndexFromAnyStage');
  if (hasSemantic([...inputs, ...outputs], 'ShadingRate')) flags.add('shadingRate');
  if (hasSemantic(inputs, 'Barycentrics')) flags.add('barycentrics');
  if (stage === 'pixel' && hasSemantic(outputs, 'StencilRef')) flags.add('stencilRef');
  if (stage === 'pixel' && hasSemantic(outputs, 'InnerCoverage')) flags.add('innerCoverage');
}

/** Each validator keeps the mistakes of those before it for a module that names one of them. */
function fitToValidator(scan: FunctionScan, entry: EntryPoint | undefined, metadata: ShaderMetadata): void {
  const { flags } = scan;
  const uavs = metadata.resources.filter((one) => one.class === 'UAV');
  const isNew = isForValidator(metadata, 8);
  if (entry) addSignatureFlags(entry, !isForValidator(metadata, 4), flags);
  if (flags.has('usesDerivatives') && isMeshStage(entry?.stage) && (isNew || isMeshStage(metadata.stage)))
    flags.add('meshDerivatives');
  if (!isForValidator(metadata, 6)) flags.delete('barycentrics');
  if (!isForValidator(metadata, 9)) flags.delete('samplerFeedback');
  if (isNew && scan.hasLodClamp) flags.add('tiledResources');
  if (!isNew) {
    for (const flag of ['usesDerivatives', 'requiresGroup', 'writableMsaa'] as const) flags.delete(flag);
    if (uavs.some(({ kind }) => kind.startsWith('Texture2DMS'))) flags.add('writableMsaa');
  }
  if (scan.storesSamples) flags.add('writableMsaa');
  // These two are the compiler's options, which only the declared flags record.
  if (metadata.flags.has('nativeLowPrecision')) flags.add('nativeLowPrecision');
  const hasUavs = scan.usesUavs || (!isNew && uavs.length > 0);
  // DXC reads the options only from flags that are not all clear, and by default resources do not alias.
  const mayAlias = metadata.flags.size > 0 && !metadata.flags.has('resourcesDoNotAlias');
  if (hasUavs && isAtLeast(metadata.dxilVersion, 1, 7) && !mayAlias) flags.add('resourcesDoNotAlias');
}

function passToCallers(scans: ReadonlyMap<FunctionDefinition, FunctionScan>): void {
  const callers = new Map<Global, FunctionScan[]>();
  for (const scan of scans.values())
    for (const global of scan.globals) callers.set(global, (callers.get(global) ?? []).concat(scan));
  const callersOf = new Map([...scans].map(([own, scan]) => [scan, callers.get(own) ?? []]));
  const pending = new Set(scans.values());
  for (const callee of pending) {
    pending.delete(callee);
    for (const caller of callersOf.get(callee) ?? []) {
      const { minor, stages } = caller;
      const { size } = caller.flags;
      for (const flag of callee.flags) caller.flags.add(flag);
      caller.minor = Math.max(minor, callee.minor);
      caller.stages &= callee.stages;
      if (caller.minor !== minor || caller.stages !== stages || caller.flags.size !== size)
        pending.add(caller);
    }
  }
}

function modelOfEntry({ stage, waveSize }: EntryPoint, flags: ShaderFlags): number {
  if (stage === 'node' || waveSize?.max) return 8;
  const needsQuads = flags.has('usesDerivatives') && (stage === 'compute' || isMeshStage(stage));
  if (needsQuads || waveSize?.min) return 6;
  if (isMeshStage(stage)) return 5;
  return RAY_STAGES.includes(stage) ? 3 : 0;
}

function modelOfFlags(flags: ShaderFlags, isNew: boolean): number {
  const row = isNew ? MODELS_BY_FLAG.find(([, some]) => some.some((flag) => flags.has(flag))) : undefined;
  if (row) return row[0];
  if (flags.has('lowPrecision') && flags.has('nativeLowPrecision')) return 2;
  return flags.has('viewInstancing') || flags.has('barycentrics') ? 1 : 0;
}

/** The stages that a validator knows of. */
function knownStages(metadata: ShaderMetadata): number {
  if (isForValidator(metadata, 8)) return 2 * stageMask(['node']) - 1;
  return stageMask([isForValidator(metadata, 5) ? 'node' : 'mesh']) - 1;
}

function findUsage(module: Module): ModuleUsage {
  const metadata = metadataOf(module);
  const isNew = isForValidator(metadata, 8);
  const entries = new Map(metadata.entryPoints.map((entry) => [entry.function, entry]));
  const scanner = new Scanner(metadata);
  const definitions = module.functions.filter(({ blocks }) => blocks.length > 0);
  const scans = new Map(definitions.map((own) => [own, scanner.scan(own)]));
  for (const [own, scan] of scans) fitToValidator(scan, entries.get(own), metadata);
  if (isNew) passToCallers(scans);
  const functions = new Map<FunctionDefinition, FunctionUsage>();
  for (const [own, { flags, minor, stages, globals }] of scans) {
    const entry = entries.get(own);
    const stage = entry?.stage ?? 'library';
    if (isNew && flags.has('usesDerivatives') && isMeshStage(stage)) flags.add('meshDerivatives');
    functions.set(own, {
      flags,
      minor: Math.max(minor, modelOfFlags(flags, isNew), isNew && entry ? modelOfEntry(entry, flags) : 0),
      stages: stages & (stage === 'library' ? knownStages(metadata) : stageMask([stage])),
      entry,
      globals,
    });
  }
  const all = [...scans.values()];
  return {
    functions,
    atomic64Uavs: new Set(all.flatMap(({ atomic64Uavs }) => [...atomic64Uavs])),
    bindings: all.flatMap(({ bindings }) => [...bindings.values()]),
  };
}

const known = new WeakMap<Module, ModuleUsage>();

/** The code of a module is gone through once, so do not change it after the first call: make a new module. */
export function usageOf(module: Module): ModuleUsage {
  let usage = known.get(module);
  if (!usage) known.set(module, (usage = findUsage(module)));
  return usage;
}
