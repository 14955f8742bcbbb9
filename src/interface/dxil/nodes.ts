/** A work graph's node: its attributes as RDAT has them, and the layouts of its records from the code. */
import { UINT_MAX } from '../../binary/bytes.ts';
import type { NodePort as StoredPort, RuntimeFunction } from '../../container/parts/rdat.ts';
import { integerOf } from '../../dxil/ir/constants.ts';
import { instructionsOf, type FunctionDefinition, type Value } from '../../dxil/ir/model.ts';
import { memberOf, unwrapArrays, type StructType, type Type } from '../../dxil/ir/types.ts';
import type { Layout, Member, NodeAttributes, NodePort } from '../model.ts';
import { operationName, structBehind } from './calls.ts';
import { hlslNameOf, isPlainStruct, type Structs } from './structs.ts';

const IS_PROGRAM_ENTRY = 1;
const TRACKS_SHARING = 1;
const MAX_HANDLE_STEPS = 64;
/** Stands for the input, among the indices of the outputs. */
const INPUT = -1;

/** What it takes to know the records' layouts. */
export interface NodeContext {
  /** The node's own, and those that it calls. */
  readonly functions: readonly FunctionDefinition[];
  readonly structs: Structs;
  /** The names of a struct's members, from wherever they can be had. */
  readonly memberNames: (name: string) => readonly string[] | undefined;
}

interface UsedRecord {
  readonly struct: StructType;
  readonly touched: Set<number>;
}

/** Each operation on the way from a port to a record takes the handle before it as its first argument. */
function portOf(handle: Value | undefined): number | undefined {
  for (let step = 0; step < MAX_HANDLE_STEPS && handle?.kind === 'instruction'; step++) {
    const name = operationName(handle);
    const operands: readonly Value[] = handle.operation.operands;
    if (name === 'createNodeInputRecordHandle') return INPUT;
    if (name === 'createNodeOutputHandle') return integerOf(operands[1]);
    handle = operands.at(name ? 1 : 0);
  }
  return undefined;
}

function recordsOf({ functions, structs }: NodeContext): Map<number, UsedRecord> {
  const records = new Map<number, UsedRecord>();
  const pointers = new Map<Value, { record: UsedRecord; type: Type; offset: number }>();
  for (const instruction of functions.flatMap(instructionsOf)) {
    const { kind, operands } = instruction.operation;
    const struct = operationName(instruction) === 'getNodeRecordPtr' && structBehind(instruction.type);
    const port = struct ? portOf(operands[1]) : undefined;
    if (struct && port !== undefined) {
      const record = records.get(port) ?? { struct, touched: new Set() };
      records.set(port, record);
      pointers.set(instruction, { record, type: struct, offset: 0 });
    }
    const base = kind === 'getelementptr' && pointers.get(operands[0]);
    if (!base) continue;
    let { type, offset } = base;
    for (const index of operands.slice(2).map((operand) => integerOf(operand) ?? 0)) {
      offset += structs.dataLayout.measure(type).offsets.at(index) ?? 0;
      type = memberOf(type, index) ?? type;
    }
    pointers.set(instruction, { record: base.record, type, offset });
    if (unwrapArrays(type)[1].kind !== 'struct') base.record.touched.add(offset);
  }
  return records;
}

/** The members with their names, if all can be had. Bit fields and base classes make the two lists differ. */
function withNames(
  members: readonly Member[],
  struct: StructType,
  context: NodeContext,
): Member[] | undefined {
  const names = context.memberNames(hlslNameOf(struct));
  if (names?.length !== members.length || names.includes('')) return undefined;
  const named = members.map((member, at) => {
    const [, inner] = unwrapArrays(struct.members[at]);
    if (!member.members || !isPlainStruct(inner)) return { ...member, name: names[at] };
    const nested = withNames(member.members, inner, context);
    return nested && { ...member, name: names[at], members: nested };
  });
  return named.every((member) => member !== undefined) ? named : undefined;
}

function layoutsOf(context: NodeContext): Map<number, Layout> {
  return new Map(
    [...recordsOf(context)].map(([port, { struct, touched }]) => {
      const members = context.structs.bareMembers(struct, 'natural');
      return [
        port,
        {
          members: withNames(members, struct, context) ?? members,
          structName: hlslNameOf(struct),
          touched: [...touched],
        },
      ];
    }),
  );
}

const unlessUnset = (value: number | undefined): number | undefined =>
  value === UINT_MAX ? undefined : value;

function readPort({ kind, flags, attributes }: StoredPort, layout: Layout | undefined): NodePort {
  const { id, recordBytes, recordDispatchGrid: grid } = attributes;
  return {
    kind: String(kind),
    id: id?.name,
    index: id?.index || undefined,
    arraySize: attributes.arraySize || undefined,
    isSparse: Boolean(attributes.allowSparseNodes),
    maxRecords: attributes.maxRecords || undefined,
    sharesRecordsWith: unlessUnset(attributes.maxRecordsSharedWith),
    tracksSharing: (flags & TRACKS_SHARING) !== 0,
    dispatchGrid: grid?.components ? `${grid.components} × ${grid.type} at offset ${grid.offset}` : undefined,
    record: recordBytes ? { ...layout, size: recordBytes } : undefined,
  };
}

export function readNode(
  { name, flags, node }: RuntimeFunction,
  context?: NodeContext,
): NodeAttributes | undefined {
  if (!node) return undefined;
  const { id, sharesInputOf, dispatchGrid, maxDispatchGrid, ...attributes } = node.attributes;
  const layouts = context && layoutsOf(context);
  const input = node.inputs.at(0);
  return {
    id: id?.name ?? name,
    index: id?.index ?? 0,
    launch: String(node.launch),
    isProgramEntry: (flags & IS_PROGRAM_ENTRY) !== 0,
    dispatchGrid,
    maxDispatchGrid,
    maxRecursionDepth: attributes.maxRecursionDepth || undefined,
    localRootArgumentsIndex: unlessUnset(attributes.localRootArgumentsTableIndex),
    sharesInputOf: sharesInputOf && `${sharesInputOf.name}[${sharesInputOf.index}]`,
    input: input && readPort(input, layouts?.get(INPUT)),
    outputs: node.outputs.map((port, at) => readPort(port, layouts?.get(at))),
  };
}
