/** Calls of `dx.op` operations, with their arguments by name. */
import { integerOf } from '../dxil/ir/constants.ts';
import type { FunctionDefinition, Instruction, Value } from '../dxil/ir/model.ts';
import { operationSignature } from '../dxil/ir/operations.ts';

export const OPERATION_PREFIX = 'dx.op.';

export interface OperationRow {
  readonly name: string;
  readonly opcode: number;
  /** The name of each operand. The first is the opcode. */
  readonly parameters: readonly string[];
}

export interface Call extends OperationRow {
  readonly instruction: Instruction;
  readonly operands: readonly Value[];
  readonly caller: FunctionDefinition;
}

const rows = new Map<number, OperationRow>();

export function operationRow(opcode: number): OperationRow | undefined {
  const known = rows.get(opcode);
  const signature = known ? undefined : operationSignature(opcode);
  if (signature === undefined) return known;
  const [name, ...parameters] = signature.split(/[(,)]/).filter(Boolean);
  const row = { name, opcode, parameters: ['opcode', ...parameters] };
  rows.set(opcode, row);
  return row;
}

/** The index of an argument, or -1 if the operation has none of that name. */
export function placeOf({ parameters }: Call, name: string): number {
  return parameters.indexOf(name);
}

/** The indices of the arguments `coord0`, `coord1` and so on. */
export function placesOf(call: Call, stem: string): number[] {
  const places: number[] = [];
  for (let at = placeOf(call, `${stem}0`); at > 0 && call.parameters[at]?.startsWith(stem); at++)
    places.push(at);
  return places;
}

export function isUndefined({ operands }: Call, at: number): boolean {
  return operands[at]?.kind === 'undef';
}

/** As unsigned. Nothing if the argument is no integer constant. */
export function constantAt({ operands }: Call, at: number): number | undefined {
  return integerOf(operands[at]);
}
