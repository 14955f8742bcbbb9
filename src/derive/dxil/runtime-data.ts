/** The RDAT part that DXC makes from a library. */
import type { RuntimeData, RuntimeFunction, RuntimeResource, Subobject } from '../../container/parts/rdat.ts';
import type { Stage } from '../../container/profile.ts';
import type { FunctionDefinition, Global, Module } from '../../dxil/ir/model.ts';
import { readable } from '../../dxil/ir/strings.ts';
import type { ShaderFlags } from '../../dxil/metadata/flags.ts';
import type { EntryPoint, Resource, ShaderMetadata } from '../../dxil/metadata/model.ts';
import { isAtLeast, isForValidator, metadataOf } from '../../dxil/metadata/read.ts';
import { featuresOf } from './features.ts';
import { groupSharedBytesOf } from './group-shared.ts';
import { lastRegisterOf } from './handles.ts';
import { hasAtomic64Use, inTableOrder } from './resources.ts';
import { runtimeNodeOf } from './runtime-nodes.ts';
import { runtimeShaderOf } from './runtime-shaders.ts';
import { hasDepth, hasPosition, isPerSample } from './signatures.ts';
import { usageOf, type FunctionUsage } from './usage.ts';

const ALLOWS_STATE_OBJECT_ADDITIONS = 4;
const MANGLING_PREFIX = '\x01?';
const POSITION_STAGES: readonly (Stage | undefined)[] = ['vertex', 'geometry', 'domain', 'mesh'];

/** Each flag is the bit at its index. */
function bitsOf(flags: readonly boolean[]): number {
  return flags.reduce((bits, isSet, bit) => (isSet ? bits | (1 << bit) : bits), 0);
}

function resourceOf(resource: Resource, module: Module): RuntimeResource {
  const { name, kind, id, space, first } = resource;
  const isDynamicallyIndexed = false;
  const flags = bitsOf([
    resource.isGloballyCoherent,
    resource.hasCounter,
    resource.isRasterizerOrdered,
    isDynamicallyIndexed,
    hasAtomic64Use(resource, module),
    resource.isReorderCoherent,
  ]);
  return { name, class: resource.class, kind, id, space, first, last: lastRegisterOf(resource), flags };
}

function isImport({ blocks, name, linkage }: FunctionDefinition): boolean {
  return blocks.length === 0 && linkage.keyword === 'external' && !/^(llvm|dx\.op)\./.test(name);
}

function unmangled(name: string): string {
  return name.startsWith(MANGLING_PREFIX) ? name.slice(MANGLING_PREFIX.length).split('@', 1)[0] : name;
}

function needsTier11({ kind, flags = 0 }: Subobject): boolean {
  return (
    kind === 'RaytracingPipelineConfig1' ||
    (kind === 'StateObjectConfig' && (flags & ALLOWS_STATE_OBJECT_ADDITIONS) !== 0)
  );
}

function hasShaderTables(metadata: ShaderMetadata): boolean {
  const isPreview = isForValidator(metadata, 10) && isAtLeast(metadata.shaderModel, 6, 10);
  return isPreview || metadata.validator.major === 0;
}

/** The group-shared memory of a function and of all that it calls. */
function groupSharedBytesFrom(module: Module, root: FunctionDefinition): number {
  const { functions } = usageOf(module);
  const reached = new Set<Global>([root]);
  for (const one of reached)
    if (one.kind === 'function') for (const global of functions.get(one)?.globals ?? []) reached.add(global);
  return groupSharedBytesOf(module, [...reached]);
}

type EntryFields = Pick<RuntimeFunction, 'minWaveLanes' | 'maxWaveLanes' | 'flags' | 'node' | 'shader'>;
const NO_ENTRY: EntryFields = { minWaveLanes: 0, maxWaveLanes: 0, flags: 0 };

function entryFields(
  module: Module,
  own: FunctionDefinition,
  entry: EntryPoint,
  flags: ShaderFlags,
): EntryFields {
  const { stage, waveSize, node, inputs, outputs } = entry;
  const lanes = {
    minWaveLanes: (waveSize?.min ?? 0) & 0xff,
    maxWaveLanes: (waveSize?.max || waveSize?.min || 0) & 0xff,
  };
  if (node)
    return {
      ...lanes,
      flags: Number(node.isProgramEntry),
      node: runtimeNodeOf(node, entry.threads, groupSharedBytesFrom(module, own)),
    };
  if (!hasShaderTables(metadataOf(module))) return { ...lanes, flags: 0 };
  const isProgramEntry = false;
  return {
    ...lanes,
    flags: bitsOf([
      isProgramEntry,
      POSITION_STAGES.includes(stage) && hasPosition(outputs),
      stage === 'pixel' && hasDepth(outputs),
      stage === 'pixel' && isPerSample(inputs),
      flags.has('viewInstancing'),
    ]),
    shader: runtimeShaderOf(entry, groupSharedBytesFrom(module, own)),
  };
}

/** The places in a list of those of its items that a function mentions, in the list's order. */
function placesIn(items: readonly (Global | undefined)[]): (usage: FunctionUsage) => number[] {
  const places = new Map<Global | undefined, number[]>();
  items.forEach((item, at) => places.set(item, [...(places.get(item) ?? []), at]));
  return ({ globals }) => [...globals].flatMap((one) => places.get(one) ?? []).sort((a, b) => a - b);
}

/** DXC takes the subobjects out of the module, so only RDAT has them, and they are given here. */
export function runtimeDataOf(module: Module, subobjects: readonly Subobject[]): RuntimeData {
  const metadata = metadataOf(module);
  const resources = inTableOrder(metadata.resources);
  const imports = module.functions.filter(isImport);
  const usedResources = placesIn(resources.map(({ variable }) => variable));
  const usedImports = placesIn(imports);
  const shortFunctions = !isForValidator(metadata, 8);
  // Validators 1.5 to 1.7 ask for the tier in every function if a subobject needs it.
  const isTier11 = shortFunctions && isForValidator(metadata, 5) && subobjects.some(needsTier11);
  const functions = [...usageOf(module).functions].map(([own, usage]): RuntimeFunction => {
    const { entry, flags } = usage;
    const stage = entry?.stage ?? 'library';
    const isHit = stage === 'anyhit' || stage === 'closesthit';
    const mangledName = readable(own.name);
    return {
      name: unmangled(mangledName),
      mangledName,
      stage,
      resources: usedResources(usage),
      dependencies: usedImports(usage).map((at) => readable(imports[at].name)),
      payloadBytes: entry && (isHit || stage === 'miss' || stage === 'callable') ? entry.payloadBytes : 0,
      attributeBytes: entry && isHit ? entry.attributeBytes : 0,
      features: featuresOf(isTier11 ? new Set([...flags, 'raytracing1_1']) : flags),
      stageMask: usage.stages,
      minShaderModel: `6.${usage.minor}`,
      ...(entry && !shortFunctions ? entryFields(module, own, entry, flags) : NO_ENTRY),
    };
  });
  const used = new Set(functions.flatMap(({ dependencies }) => dependencies));
  return {
    shortFunctions,
    dependencyOrder: imports.map(({ name }) => readable(name)).filter((name) => used.has(name)),
    resources: resources.map((one) => resourceOf(one, module)),
    functions,
    subobjects,
  };
}
