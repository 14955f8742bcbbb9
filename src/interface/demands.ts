/** What a program's code asks of its pipeline: group-shared memory, indexed constant buffers, a run for each sample. */
import type { PartReader } from '../container/part-reader.ts';
import { DataLayout } from '../dxil/data-layout.ts';
import { constantOperands, integerOf, integersOf } from '../dxil/ir/constants.ts';
import {
  instructionsOf,
  type FunctionDefinition,
  type GlobalVariable,
  type Module,
  type Value,
} from '../dxil/ir/model.ts';
import type { Resource } from '../dxil/metadata/model.ts';
import { metadataOf } from '../dxil/metadata/read.ts';
import { decodeProgram } from '../dxsa/binary/decode.ts';
import { ACCESS_PATTERNS, INTERPOLATIONS } from '../dxsa/isa/keywords.ts';
import { isRanged, type Program } from '../dxsa/isa/model.ts';
import { bitField, get } from '../dxsa/isa/tokens.ts';
import { fixedIndex } from '../dxsa/isa/usage.ts';
import { CallGraph, operationName } from './dxil/calls.ts';
import { Modules } from './dxil/modules.ts';
import type { Entry, ShaderInterface } from './model.ts';

const GROUP_SHARED_SPACE = 3;
/** DXBC and DXIL number the interpolation modes alike. */
const isPerSample = (mode: number): boolean => INTERPOLATIONS[mode]?.endsWith('sample') ?? false;
const ACCESS_PATTERN = bitField(11, 1);
const INTERPOLATION = bitField(11, 4);
/** Bad bitcode can make a handle of itself. */
const MAX_HANDLE_STEPS = 16;

interface Demands {
  /** The constant buffers, as `slotKey` names them. */
  readonly indexed: ReadonlySet<string>;
  groupSharedBytes(entry: Entry): number;
  hasSampleInput(entry: Entry): boolean;
}

const slotKey = (space: number | undefined, register: number | undefined): string => `${space} ${register}`;

function dxbcDemands({ statements }: Program): Demands {
  const indexed = new Set<string>();
  let bytes = 0;
  let hasSampleInput = false;
  for (const statement of statements) {
    if (statement.kind !== 'instruction' || !statement.opcode.isDeclaration) continue;
    const { opcode, controls, operands, words } = statement;
    if (opcode.name.startsWith('dcl_tgsm_')) bytes += words.reduce((size, word) => size * word, 1);
    if (opcode.name.startsWith('dcl_input_ps')) hasSampleInput ||= isPerSample(get(controls, INTERPOLATION));
    if (opcode.name !== 'dcl_constantbuffer') continue;
    if (ACCESS_PATTERNS[get(controls, ACCESS_PATTERN)] !== 'dynamicIndexed') continue;
    const [space, axis] = isRanged(statement) ? [words.at(-1), 1] : [0, 0];
    indexed.add(slotKey(space, fixedIndex(operands[0], axis)));
  }
  return { indexed, groupSharedBytes: () => bytes, hasSampleInput: () => hasSampleInput };
}

const operandsOf = (value: Value | undefined): readonly Value[] =>
  value?.kind === 'instruction' || value?.kind === 'expression' ? value.operation.operands : [];

/** Follows a handle back to where it was made. A handle from a descriptor heap has no slot. */
function slotOf(handle: Value | undefined, buffers: readonly Resource[]): string | undefined {
  const slotWhere = (isIt: (buffer: Resource) => boolean): string | undefined => {
    const buffer = buffers.find(isIt);
    return buffer && slotKey(buffer.space, buffer.first);
  };
  let value = handle;
  for (let step = 0; value && step < MAX_HANDLE_STEPS; step++) {
    const [name, operands, variable] = [operationName(value), operandsOf(value), value];
    if (name === 'createHandleFromHeap') return undefined;
    if (name === 'createHandle') return slotWhere(({ id }) => id === integerOf(operands.at(2)));
    if (name === 'createHandleFromBinding' && operands.length > 1) {
      const [first = 0, , space = 0] = integersOf(operands[1]);
      return slotKey(space, first);
    }
    if (value.kind === 'variable')
      return slotWhere(({ symbol }) => symbol === variable || operandsOf(symbol).includes(variable));
    // The first operand of a DXIL operation is its opcode.
    value = operands.at(name ? 1 : 0);
  }
  return undefined;
}

function groupSharedIn(functions: readonly FunctionDefinition[]): GlobalVariable[] {
  const reached = new Set<Value>();
  for (const own of functions)
    for (const { operation } of instructionsOf(own))
      for (const operand of operation.operands)
        if (operand.kind === 'variable' || operand.kind === 'expression') reached.add(operand);
  for (const value of reached) for (const inner of constantOperands(value)) reached.add(inner);
  return [...reached].filter((value) => value.kind === 'variable').filter(isGroupShared);
}

const isGroupShared = ({ type }: GlobalVariable): boolean => type.addressSpace === GROUP_SHARED_SPACE;

function dxilDemands(module: Module): Demands {
  const { resources, entryPoints } = metadataOf(module);
  const graph = new CallGraph();
  const buffers = resources.filter((resource) => resource.class === 'CBV');
  const loads = buffers.length > 0 ? graph.callsOf(module.functions, 'cbufferLoadLegacy', 'cbufferLoad') : [];
  const indexed = loads.flatMap((load) => {
    const [, handle, offset] = operandsOf(load) as readonly (Value | undefined)[];
    const isComputed = offset?.kind === 'instruction' || offset?.kind === 'parameter';
    return (isComputed && slotOf(handle, buffers)) || [];
  });
  const shared = module.globals.filter(isGroupShared);
  // Only a library's functions have names.
  const pointOf = ({ name }: Entry): (typeof entryPoints)[number] | undefined =>
    name === undefined
      ? entryPoints.at(0)
      : entryPoints.find((point) => point.name === name || point.name.includes(`?${name}@`));
  return {
    indexed: new Set(indexed),
    groupSharedBytes(entry) {
      if (shared.length === 0) return 0;
      const used = entry.name === undefined ? shared : groupSharedIn(graph.reach([pointOf(entry)?.function]));
      const layout = new DataLayout(module);
      return used.reduce((sum, { type }) => sum + layout.measure(type.pointee).size, 0);
    },
    hasSampleInput: (entry) =>
      pointOf(entry)?.inputs.some(({ interpolation }) => isPerSample(interpolation)) ?? false,
  };
}

/** Fills in `isIndexed`, `groupSharedBytes` and `isSampleRate`. */
export function withDemands(shader: ShaderInterface, parts: PartReader): ShaderInterface {
  const tokens = parts.tokens();
  const module = tokens ? undefined : new Modules(parts).program;
  const demands = tokens ? dxbcDemands(parts.once(tokens, decodeProgram)) : module && dxilDemands(module);
  if (!demands) return shader;
  const entries = shader.entries.map((entry) => {
    const groupSharedBytes = demands.groupSharedBytes(entry);
    const isSampleRate =
      entry.stage === 'pixel' &&
      (demands.hasSampleInput(entry) ||
        entry.inputs.some(({ systemValue }) => systemValue === 'SampleIndex'));
    return {
      ...entry,
      ...(groupSharedBytes > 0 && { groupSharedBytes }),
      ...(isSampleRate && { isSampleRate }),
    };
  });
  const resources = shader.resources.map((resource) =>
    resource.type === 'CBV' &&
    // A declaration of DXBC may allow an index though nothing reads the buffer.
    !(tokens && resource.bytesRead === undefined) &&
    demands.indexed.has(slotKey(resource.space, resource.register))
      ? { ...resource, isIndexed: true }
      : resource,
  );
  return { ...shader, entries, resources };
}
