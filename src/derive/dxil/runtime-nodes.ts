/** What RDAT says about a work graph's node. The attributes stand in the order in which DXC writes them. */
import { DXIL_COMPONENT_TYPES, NODE_PORT_KINDS } from '../../container/parts/rdat-layouts.ts';
import type { NodePort as RuntimePort, RuntimeNode } from '../../container/parts/rdat.ts';
import type { NodePort, NodeState } from '../../dxil/metadata/model.ts';

const LAUNCH_TYPES = ['invalid', 'broadcasting', 'coalescing', 'thread'];
const PORT_KINDS: Readonly<Record<number, string | undefined>> = NODE_PORT_KINDS;
const IS_OUTPUT = 2;

function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

function unlessZeros(numbers: readonly number[] | undefined): readonly number[] | undefined {
  return numbers?.some(Boolean) ? numbers : undefined;
}

function portOf(port: NodePort): RuntimePort {
  const { flags, maxRecords, recordBytes, dispatchGrid: grid } = port;
  const budget: RuntimePort['attributes'] =
    flags & IS_OUTPUT
      ? {
          id: port.id ?? { name: '', index: 0 },
          arraySize: port.arraySize,
          maxRecords: maxRecords || undefined,
          maxRecordsSharedWith: maxRecords ? undefined : port.maxRecordsSharedWith,
          allowSparseNodes: port.allowsSparseNodes ? 1 : undefined,
        }
      : { maxRecords: maxRecords || undefined };
  const record: RuntimePort['attributes'] = {
    recordBytes,
    recordDispatchGrid: grid?.componentType
      ? {
          offset: grid.offset & 0xffff,
          components: grid.components & 3,
          type: DXIL_COMPONENT_TYPES.at(grid.componentType) ?? grid.componentType,
        }
      : undefined,
    recordAlignment: port.recordAlignment || undefined,
  };
  return {
    kind: PORT_KINDS[flags & 0xff] ?? flags & 0xff,
    flags: flags >>> 8,
    attributes: withoutAbsent(recordBytes > 0 ? { ...budget, ...record } : budget),
  };
}

export function runtimeNodeOf(
  node: NodeState,
  threads: readonly number[] | undefined,
  groupSharedBytes: number,
): RuntimeNode {
  return {
    launch: LAUNCH_TYPES.at(node.launch) ?? node.launch,
    groupSharedBytes,
    attributes: withoutAbsent({
      id: node.id?.name ? node.id : undefined,
      threads: unlessZeros(threads),
      localRootArgumentsTableIndex: node.localRootArgumentsIndex,
      sharesInputOf: node.sharesInputOf?.name ? node.sharesInputOf : undefined,
      dispatchGrid: unlessZeros(node.dispatchGrid),
      maxRecursionDepth: node.maxRecursionDepth || undefined,
      maxDispatchGrid: unlessZeros(node.maxDispatchGrid),
    }),
    inputs: node.inputs.map(portOf),
    outputs: node.outputs.map(portOf),
  };
}
