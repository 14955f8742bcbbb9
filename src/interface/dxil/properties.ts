/** What an entry point's metadata, or PSV0, says about how it is drawn or dispatched. */
import type { Psv } from '../../container/parts/psv0.ts';
import type { Element as DeclaredElement, EntryPoint } from '../../dxil/metadata/model.ts';
import { DEFAULT_MAX_TESS_FACTOR, type Element, type Settings } from '../model.ts';
import {
  domainName,
  geometryTopologyName,
  inputPrimitiveName,
  meshTopologyName,
  partitioningName,
  tessellatorOutputName,
} from '../settings.ts';
import { canonicalSemantic, signaturesOf, SYSTEM_VALUES, type Signatures } from '../signatures.ts';
import type { Structs } from './structs.ts';

/** Without the zeros at the end, which stand for none. */
function tripleOf(given: readonly number[] | undefined): number[] | undefined {
  const numbers = [...(given ?? [])];
  while (numbers.at(-1) === 0) numbers.pop();
  return numbers.length > 0 ? numbers : undefined;
}

export function settingsOf(entry: EntryPoint): Settings {
  const { stage, flags, waveSize, geometry, domain, hull, mesh } = entry;
  return {
    threads: tripleOf(entry.threads),
    waveSize: tripleOf(waveSize && [waveSize.min, waveSize.max, waveSize.preferred]),
    earlyDepthStencil: stage === 'pixel' && flags.has('earlyDepthStencil'),
    ...(geometry && {
      inputPrimitive: inputPrimitiveName(geometry.inputPrimitive),
      outputTopology: geometryTopologyName(geometry.outputTopology),
      maxVertices: geometry.maxVertices,
      instances: geometry.instances > 1 ? geometry.instances : undefined,
    }),
    ...(domain && { domain: domainName(domain.domain), inputControlPoints: domain.inputControlPoints }),
    ...(hull && {
      inputControlPoints: hull.inputControlPoints,
      outputControlPoints: hull.outputControlPoints,
      domain: domainName(hull.domain),
      partitioning: partitioningName(hull.partitioning),
      outputTopology: tessellatorOutputName(hull.outputPrimitive),
      maxTessFactor:
        hull.maxTessFactor < DEFAULT_MAX_TESS_FACTOR && hull.maxTessFactor >= 0
          ? hull.maxTessFactor
          : undefined,
    }),
    ...(mesh && {
      maxVertices: mesh.maxVertices,
      maxPrimitives: mesh.maxPrimitives,
      outputTopology: meshTopologyName(mesh.outputTopology),
    }),
  };
}

/** For a container without a program: the settings that this version of PSV0 has. */
export function pipelineSettings({ info, threads }: Psv): Settings {
  const named = (field: string, nameOf: (value: number) => string): string | undefined =>
    field in info ? nameOf(info[field]) : undefined;
  const settings: Settings = {
    threads: threads.some(Boolean) ? threads : undefined,
    inputPrimitive: named('inputPrimitive', inputPrimitiveName),
    outputTopology:
      named('outputTopology', geometryTopologyName) ??
      named('tessellatorOutputPrimitive', tessellatorOutputName) ??
      named('meshOutputTopology', meshTopologyName),
    domain: named('tessellatorDomain', domainName),
    inputControlPoints: info.inputControlPointCount,
    outputControlPoints: info.outputControlPointCount,
    maxVertices: info.maxVertexCount ?? info.maxOutputVertices,
    maxPrimitives: info.maxOutputPrimitives,
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** An array or a matrix has a row for each semantic index. */
function rowsOf(element: DeclaredElement, structs: Structs): Element[] {
  const { name, semanticKind, indices, columns, start, stream } = element;
  const type = structs.scalarName(element.componentType);
  return indices.map((index, at) => ({
    semantic: canonicalSemantic(name),
    index,
    type: type === 'bool' ? 'uint' : type,
    register: start && (start.row + at) >>> 0,
    mask: (((1 << columns) - 1) << (start?.column ?? 0)) & 0xf,
    stream,
    systemValue: semanticKind === 0 ? undefined : SYSTEM_VALUES.at(semanticKind),
  }));
}

/** For a library, which has no signature parts. */
export function moduleSignatures(
  { stage, inputs, outputs, patchConstants }: EntryPoint,
  structs: Structs,
): Signatures {
  const lists = [inputs, outputs, patchConstants].map((list) => list.flatMap((one) => rowsOf(one, structs)));
  return signaturesOf(stage, lists);
}
