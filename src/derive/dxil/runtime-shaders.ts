/** What RDAT says about an entry point of a classic stage. DXC writes it only for a preview shader model. */
import type { RuntimeFunction } from '../../container/parts/rdat.ts';
import type { Values } from '../../container/parts/tables/layout.ts';
import type { Element, EntryPoint } from '../../dxil/metadata/model.ts';

const UNALLOCATED = 0xff;
/** DXC has places for the tables of dependencies, and fills none of them. */
const NO_TABLE = new Uint8Array();

function elementOf(element: Element): Values {
  return {
    name: element.name,
    indices: element.indices,
    kind: element.semanticKind & 0xff,
    componentType: element.componentType & 0xff,
    interpolation: element.interpolation & 0xff,
    row: element.start?.row ?? UNALLOCATED,
    columns: element.columns,
    column: element.start?.column ?? 3,
    stream: element.stream,
    usageMask: element.usage & 0xf,
    dynamicMask: element.dynamicMask & 0xf,
  };
}

export function runtimeShaderOf(entry: EntryPoint, groupSharedBytes: number): RuntimeFunction['shader'] {
  const { hull, domain, geometry, mesh, payloadBytes } = entry;
  const inputs = entry.inputs.map(elementOf);
  const outputs = entry.outputs.map(elementOf);
  const patchConstants = entry.patchConstants.map(elementOf);
  const group = { threads: entry.threads ?? [0, 0, 0], groupSharedBytes };
  const passing = { inputs, outputs, viewIdOutputs: NO_TABLE, inputsToOutputs: NO_TABLE };
  const byte = (value = 0): number => value & 0xff;
  switch (entry.stage) {
    case 'pixel':
      return { inputs, outputs };
    case 'vertex':
      return { inputs, outputs, viewIdOutputs: NO_TABLE };
    case 'hull':
      return {
        ...passing,
        patchConstants,
        viewIdPatchConstants: NO_TABLE,
        inputsToPatchConstants: NO_TABLE,
        inputControlPoints: byte(hull?.inputControlPoints),
        outputControlPoints: byte(hull?.outputControlPoints),
        domain: byte(hull?.domain),
        outputPrimitive: byte(hull?.outputPrimitive),
      };
    case 'domain':
      return {
        ...passing,
        patchConstants,
        patchConstantsToOutputs: NO_TABLE,
        inputControlPoints: byte(domain?.inputControlPoints),
        domain: byte(domain?.domain),
      };
    case 'geometry':
      return {
        ...passing,
        inputPrimitive: byte(geometry?.inputPrimitive),
        // DXC takes the topology of the first stream, which has none when it is not in use.
        outputTopology: geometry && geometry.streamMask & 1 ? byte(geometry.outputTopology) : 0,
        maxVertices: byte(geometry?.maxVertices),
        streamMask: entry.outputs.reduce((mask, { stream }) => mask | (1 << stream), 0),
      };
    case 'compute':
      return group;
    case 'mesh':
      return {
        ...group,
        outputs,
        primitives: patchConstants,
        viewIdOutputs: NO_TABLE,
        viewIdPrimitives: NO_TABLE,
        viewIdGroupSharedBytes: 0,
        payloadBytes,
        maxVertices: (mesh?.maxVertices ?? 0) & 0xffff,
        maxPrimitives: (mesh?.maxPrimitives ?? 0) & 0xffff,
        outputTopology: byte(mesh?.outputTopology),
      };
    case 'amplification':
      return { ...group, payloadBytes };
    default:
      return undefined;
  }
}
