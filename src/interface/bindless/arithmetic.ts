/** What can be said of an integer from the arithmetic that makes it. */
import type { Value } from '../../dxil/ir/model.ts';

/** A constant, plus a multiple of each of some unknown values. */
export interface Sum {
  readonly constant: number;
  readonly factors: readonly number[];
}

const MAX_DEPTH = 8;
const UNKNOWN: Sum = { constant: 0, factors: [1] };

export function signedOf(value: Value | undefined): number | undefined {
  return value?.kind === 'scalar' && value.type.kind === 'integer'
    ? Number(BigInt.asIntN(value.type.bits, value.bits))
    : undefined;
}

function scaled({ constant, factors }: Sum, factor: number): Sum {
  return { constant: Math.imul(constant, factor), factors: factors.map((one) => Math.imul(one, factor)) };
}

function added(first: Sum, second: Sum): Sum {
  return { constant: (first.constant + second.constant) | 0, factors: [...first.factors, ...second.factors] };
}

/** LLVM turns an addition into `or` where the low bits are known to be clear. */
function hasRoomFor({ constant, factors }: Sum, addend: number): boolean {
  const low = 2 ** (32 - Math.clz32(addend)) - 1;
  return addend >= 0 && [constant, ...factors].every((one) => (one & low) === 0);
}

/** `resolve` looks through what only passes a value on, such as a variable. `context` is whatever it needs for that. */
export function sumThrough<Context>(
  start: Value | undefined,
  context: Context,
  resolve: (value: Value, context: Context) => readonly [Value, Context],
  depth = 0,
): Sum {
  if (!start) return UNKNOWN;
  const [value, inner] = resolve(start, context);
  const constant = signedOf(value);
  if (constant !== undefined) return { constant, factors: [] };
  if (value.kind === 'undef') return { constant: 0, factors: [] };
  if (value.kind !== 'instruction' || value.operation.kind !== 'binary' || depth > MAX_DEPTH) return UNKNOWN;
  const { operator, operands } = value.operation;
  const [left, right] = operands.map((operand) => sumThrough(operand, inner, resolve, depth + 1));
  const isRightConstant = right.factors.length === 0;
  switch (operator.keyword) {
    case 'add':
      return added(left, right);
    case 'sub':
      return added(left, scaled(right, -1));
    case 'or':
      return isRightConstant && hasRoomFor(left, right.constant) ? added(left, right) : UNKNOWN;
    case 'shl':
      return isRightConstant ? scaled(left, 1 << right.constant) : UNKNOWN;
    case 'mul':
      if (isRightConstant) return scaled(left, right.constant);
      return left.factors.length === 0 ? scaled(right, left.constant) : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

export function sumOf(value: Value | undefined): Sum {
  return sumThrough(value, undefined, (same) => [same, undefined]);
}

/** 20, of `base + (i * 3 + j) * 20` */
export function strideOfSum({ factors }: Sum): number | undefined {
  const strides = factors.map(Math.abs).filter((factor) => factor > 1);
  return strides.length > 0 ? Math.min(...strides) : undefined;
}

/** 16, of `(packed >> 16) & 0xff` */
export function shiftOf(value: Value, depth = 0): number | undefined {
  if (value.kind !== 'instruction' || value.operation.kind !== 'binary' || depth > MAX_DEPTH)
    return undefined;
  const { operator, operands } = value.operation;
  const constant = signedOf(operands[1]);
  if (constant === undefined) return undefined;
  if (operator.keyword === 'lshr' || operator.keyword === 'ashr') return constant || undefined;
  return operator.keyword === 'and' || operator.keyword === 'add'
    ? shiftOf(operands[0], depth + 1)
    : undefined;
}
