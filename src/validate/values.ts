/** Questions about values that several rules ask. */
import type { Operation, Value } from '../dxil/ir/model.ts';
import type { Type } from '../dxil/ir/types.ts';

/** Code that is never reached may compute a pointer from itself. */
const MAX_STEPS = 256;

export function operationOf(value: Value | undefined): Operation | undefined {
  return value?.kind === 'instruction' || value?.kind === 'expression' ? value.operation : undefined;
}

export function isCast(operation: Operation | undefined, keyword: string): boolean {
  return operation?.kind === 'cast' && operation.operator.keyword === keyword;
}

/** What a pointer was made from, through any `getelementptr` and `bitcast`. */
export function baseOf(pointer: Value): Value {
  for (let step = 0; step < MAX_STEPS; step++) {
    const operation = operationOf(pointer);
    if (operation?.kind !== 'getelementptr' && !isCast(operation, 'bitcast')) break;
    pointer = operation?.operands[0] ?? pointer;
  }
  return pointer;
}

/** What a pointer points to, or else the type itself. */
export function pointeeOf(type: Type): Type {
  return type.kind === 'pointer' ? type.pointee : type;
}

export function structName(type: Type): string {
  return (type.kind === 'struct' ? type.name : undefined) ?? '';
}

export function isInteger(type: Type, bits: number): boolean {
  return type.kind === 'integer' && type.bits === bits;
}
