/** The PSV0 part that DXC makes from a module's metadata. */
import { UINT_MAX } from '../../binary/bytes.ts';
import {
  dependencyTables,
  PSV_RESOURCE_TYPES,
  type Psv,
  type PsvElement,
  type PsvResource,
} from '../../container/parts/psv0.ts';
import { RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import type { Stage } from '../../container/profile.ts';
import type { Module } from '../../dxil/ir/model.ts';
import type { Element, EntryPoint, Resource, ShaderMetadata } from '../../dxil/metadata/model.ts';
import { isForValidator, metadataOf } from '../../dxil/metadata/read.ts';
import { groupSharedBytesOf } from './group-shared.ts';
import { lastRegisterOf } from './handles.ts';
import { hasAtomic64Use, inTableOrder } from './resources.ts';
import { componentTypeOf, hasDepth, hasPosition, isPerSample } from './signatures.ts';

/** The minor version of the first validator that takes each version after 0. */
const VALIDATORS = [1, 6, 8, 10];

function resourceTypeOf(resource: Resource): string {
  const { kind, hasCounter } = resource;
  if (resource.class !== 'SRV' && resource.class !== 'UAV') return resource.class;
  if (kind === 'StructuredBuffer') return `${resource.class}Structured${hasCounter ? 'WithCounter' : ''}`;
  return resource.class + (kind === 'RawBuffer' || kind === 'RTAccelerationStructure' ? 'Raw' : 'Typed');
}

function resourceOf(resource: Resource, module: Module): PsvResource {
  const { space, first, kind } = resource;
  return {
    type: PSV_RESOURCE_TYPES.indexOf(resourceTypeOf(resource)),
    space,
    first,
    last: lastRegisterOf(resource),
    kind: RESOURCE_KINDS.indexOf(kind),
    flags: Number(hasAtomic64Use(resource, module)),
  };
}

function elementOf(element: Element, metadata: ShaderMetadata): PsvElement {
  const { indices, columns, start, interpolation, dynamicMask, stream } = element;
  return {
    name: element.semantic === 'Arbitrary' ? element.name : '',
    indices,
    row: start?.row ?? 0,
    columns,
    column: start?.column ?? 0,
    allocated: start !== undefined,
    kind: element.semanticKind,
    componentType: componentTypeOf(element, metadata),
    interpolation,
    dynamicMask: dynamicMask & 0xf,
    stream,
  };
}

function vectorsOf(elements: readonly Element[], stream = 0): number {
  const ends = elements.map((one) =>
    one.start && one.stream === stream ? one.start.row + one.indices.length : 0,
  );
  return Math.max(0, ...ends);
}

function stageInfo(entry: EntryPoint, groupSharedBytes: number): Psv['info'] {
  const { inputs, outputs, hull, domain, geometry, mesh } = entry;
  const outputPositionPresent = Number(hasPosition(outputs));
  const sigPatchConstOrPrimVectors = vectorsOf(entry.patchConstants);
  switch (entry.stage) {
    case 'vertex':
      return { outputPositionPresent };
    case 'pixel':
      return { depthOutput: Number(hasDepth(outputs)), sampleFrequency: Number(isPerSample(inputs)) };
    case 'hull':
      return {
        inputControlPointCount: hull?.inputControlPoints ?? 0,
        outputControlPointCount: hull?.outputControlPoints ?? 0,
        tessellatorDomain: hull?.domain ?? 0,
        tessellatorOutputPrimitive: hull?.outputPrimitive ?? 0,
        sigPatchConstOrPrimVectors,
      };
    case 'domain':
      return {
        inputControlPointCount: domain?.inputControlPoints ?? 0,
        outputPositionPresent,
        tessellatorDomain: domain?.domain ?? 0,
        sigPatchConstOrPrimVectors,
      };
    case 'geometry':
      return {
        inputPrimitive: geometry?.inputPrimitive ?? 0,
        outputTopology: geometry?.outputTopology ?? 0,
        outputStreamMask: geometry?.streamMask || 1,
        outputPositionPresent,
        maxVertexCount: geometry?.maxVertices ?? 0,
      };
    case 'mesh':
      return {
        groupSharedBytesUsed: groupSharedBytes,
        groupSharedBytesDependentOnViewID: 0,
        payloadSizeInBytes: entry.payloadBytes,
        maxOutputVertices: mesh?.maxVertices ?? 0,
        maxOutputPrimitives: mesh?.maxPrimitives ?? 0,
        sigPrimVectors: sigPatchConstOrPrimVectors,
        meshOutputTopology: mesh?.outputTopology ?? 0,
      };
    case 'amplification':
      return { payloadSizeInBytes: entry.payloadBytes };
    default:
      return {};
  }
}

/**
 * The tables in `!dx.viewIdState`. It has the number of input components, and then for each stream and for the patch
 * constants their number of components, which of those depend on the view, and which on each input.
 */
function readDependencies(
  state: readonly number[],
  stage: Stage,
  usesViewId: boolean,
): Map<string, number[]> {
  const tables = new Map<string, number[]>();
  let at = 0;
  const count = (): number => state[at++] ?? 0;
  const table = (name: string, rows: number, components: number): void =>
    void tables.set(name, state.slice(at, (at += rows * Math.ceil(components / 32))));
  const inputs = count();
  const dependents = (suffix: string): number => {
    const components = count();
    table(`viewIdTo${suffix}`, Number(usesViewId), components);
    table(`inputTo${suffix}`, inputs, components);
    return components;
  };
  const [outputs] = Array.from({ length: stage === 'geometry' ? 4 : 1 }, (_, stream) =>
    dependents(`Output${stream}`),
  );
  if (stage === 'hull' || stage === 'mesh') dependents('PatchConstant');
  if (stage === 'domain') table('patchConstantToOutput', count(), outputs);
  return tables;
}

export function pipelineStateOf(module: Module, entry: EntryPoint, stage: Stage): Psv {
  const metadata = metadataOf(module);
  const hasGroups = stage === 'compute' || stage === 'mesh' || stage === 'amplification';
  const groupSharedBytes = hasGroups ? groupSharedBytesOf(module, module.globals) : 0;
  const waveSize = stage === 'compute' ? entry.waveSize : undefined;
  const shape = {
    stage,
    info: stageInfo(entry, groupSharedBytes),
    usesViewID: Number(metadata.flags.has('viewInstancing')),
    inputVectors: vectorsOf(entry.inputs),
    outputVectors: [0, 1, 2, 3].map((stream) => vectorsOf(entry.outputs, stream)),
  };
  const tables = readDependencies(metadata.viewIdState ?? [], stage, shape.usesViewID === 1);
  const padded = (words: readonly number[], length: number): number[] =>
    Array.from({ length }, (_, at) => words[at] ?? 0);
  const [inputs, outputs, patchConstants] = [entry.inputs, entry.outputs, entry.patchConstants].map(
    (elements) => elements.map((element) => elementOf(element, metadata)),
  );
  return {
    ...shape,
    version: VALIDATORS.filter((minor) => isForValidator(metadata, minor)).length,
    minWaveLanes: waveSize?.min ?? 0,
    maxWaveLanes: waveSize?.max || waveSize?.min || UINT_MAX,
    threads: (hasGroups && entry.threads) || [0, 0, 0],
    entryPoint: entry.name,
    flags: 0,
    groupSharedBytes,
    resources: inTableOrder(metadata.resources).map((one) => resourceOf(one, module)),
    inputs,
    outputs,
    patchConstants,
    dependencies: Object.fromEntries(
      dependencyTables(shape).map(([name, length]) => [name, padded(tables.get(name) ?? [], length)]),
    ),
  };
}
