/** The DXIL operations that read and write buffers, and the scalars that each touches. */
import { integerOf } from '../../dxil/ir/constants.ts';
import {
  instructionsOf,
  type FunctionDefinition,
  type Instruction,
  type Value,
} from '../../dxil/ir/model.ts';
import { memberCount, scalarOf, type Type } from '../../dxil/ir/types.ts';
import { operationName } from '../dxil/calls.ts';
import { REGISTER_SIZE, type View } from '../model.ts';
import { sumOf, type Sum } from './arithmetic.ts';

export const BUFFER_LOADS = [
  'cbufferLoadLegacy',
  'cbufferLoad',
  'bufferLoad',
  'rawBufferLoad',
  'rawBufferVectorLoad',
];
export const BUFFER_STORES = ['bufferStore', 'rawBufferStore', 'rawBufferVectorStore'];
/** A load's result has four values and then a status. */
const MOST_VALUES = 4;
const FIRST_STORED = 4;

/** A scalar that an operation touches. */
export interface Touch {
  /** What was loaded or is stored. */
  readonly value: Value;
  readonly type: Type;
  /** From the operation's address. */
  readonly offset: number;
}

/** The operand that says where in a buffer, or in its element, an operation starts. */
export function addressOperand(call: Instruction, { kind }: View): Value | undefined {
  return call.operation.operands.at(kind === 'StructuredBuffer' ? 3 : 2);
}

/** In bytes. */
export function addressOf(call: Instruction, view: View): Pick<Sum, 'constant' | 'factors'> {
  const { constant, factors } = sumOf(addressOperand(call, view));
  const unit = view.kind === 'TBuffer' || operationName(call) === 'cbufferLoadLegacy' ? REGISTER_SIZE : 1;
  return { constant: constant * unit, factors: factors.map((factor) => factor * unit) };
}

/** The distance between the values of a load's result. */
export function spacingOf(load: Instruction, sizeOf: (type: Type) => number): number {
  const { type } = load;
  if (type.kind !== 'struct' || type.members.length === 0) return 0;
  return operationName(load) === 'cbufferLoadLegacy'
    ? REGISTER_SIZE / memberCount(type)
    : sizeOf(scalarOf(type.members[0]));
}

/** For each load, the instructions that take a value from its result. */
export function extractionsIn(functions: readonly FunctionDefinition[]): Map<Value, Instruction[]> {
  const found = new Map<Value, Instruction[]>();
  for (const instruction of functions.flatMap(instructionsOf)) {
    const { kind, operands } = instruction.operation;
    if (kind !== 'extractvalue') continue;
    const known = found.get(operands[0]);
    if (known) known.push(instruction);
    else found.set(operands[0], [instruction]);
  }
  return found;
}

function spread(value: Value, offset: number, sizeOf: (type: Type) => number): Touch[] {
  const type = scalarOf(value.type);
  const length = value.type.kind === 'vector' ? value.type.length : 1;
  return Array.from({ length: Math.min(length, 1024) }, (_, at) => ({
    value,
    type,
    offset: offset + at * sizeOf(type),
  }));
}

export function touchesOf(
  call: Instruction,
  extractions: readonly Instruction[],
  sizeOf: (type: Type) => number,
): Touch[] {
  const name = operationName(call) ?? '';
  const operands: readonly Value[] = call.operation.operands;
  if (name === 'cbufferLoad') return spread(call, 0, sizeOf);
  if (name === 'rawBufferVectorStore')
    return operands.slice(FIRST_STORED, FIRST_STORED + 1).flatMap((value) => spread(value, 0, sizeOf));
  if (BUFFER_STORES.includes(name)) {
    const mask = integerOf(operands.at(FIRST_STORED + MOST_VALUES)) ?? 0;
    return operands
      .slice(FIRST_STORED, FIRST_STORED + MOST_VALUES)
      .flatMap((value, at) => (mask & (1 << at) ? spread(value, at * sizeOf(value.type), sizeOf) : []));
  }
  const values = name === 'cbufferLoadLegacy' ? memberCount(call.type) : memberCount(call.type) - 1;
  return extractions.flatMap((extraction) => {
    const at = extraction.operation.kind === 'extractvalue' ? extraction.operation.path[0] : values;
    return at < values ? spread(extraction, at * spacingOf(call, sizeOf), sizeOf) : [];
  });
}
