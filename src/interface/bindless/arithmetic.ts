/** What can be said of an integer from the arithmetic that makes it. */
import { UINT_MAX } from '../../binary/bytes.ts';
import type { Value } from '../../dxil/ir/model.ts';

/** A constant, plus a multiple of each of some unknown values. */
export interface Sum {
  readonly constant: number;
  readonly factors: readonly number[];
  /** The part of the constant that is in no index: 4, of `(i + 1) * 8 + 4`. */
  readonly offset: number;
}

const MAX_DEPTH = 8;
const UNKNOWN: Sum = { constant: 0, factors: [1], offset: 0 };

export function signedOf(value: Value | undefined): number | undefined {
  return value?.kind === 'scalar' && value.type.kind === 'integer'
    ? Number(BigInt.asIntN(value.type.bits, value.bits))
    : undefined;
}

function scaled({ constant, factors, offset }: Sum, factor: number): Sum {
  const isIndex = factors.length > 0 && Math.abs(factor) > 1;
  return {
    constant: Math.imul(constant, factor),
    factors: factors.map((one) => Math.imul(one, factor)),
    offset: isIndex ? 0 : Math.imul(offset, factor),
  };
}

function added(first: Sum, second: Sum): Sum {
  return {
    constant: (first.constant + second.constant) | 0,
    factors: [...first.factors, ...second.factors],
    offset: (first.offset + second.offset) | 0,
  };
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
  if (constant !== undefined) return { constant, factors: [], offset: constant };
  if (value.kind === 'undef') return { constant: 0, factors: [], offset: 0 };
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
export function strideOfSum({ factors }: Pick<Sum, 'factors'>): number | undefined {
  const strides = factors.map(Math.abs).filter((factor) => factor > 1);
  return strides.length > 0 ? Math.min(...strides) : undefined;
}

/** The bits of a word that an index is: `(word >> shift) & mask`. */
export interface Bits {
  readonly shift: number;
  readonly mask: number;
}

const WHOLE_WORD: Bits = { shift: 0, mask: UINT_MAX };

/** The optimiser makes these of arithmetic with a power of two, and the flags must not change an origin. */
function asBitOperation(keyword: string, constant: number): [keyword: string, constant: number] {
  const exponent = Math.log2(constant);
  if (!Number.isInteger(exponent)) return [keyword, constant];
  if (keyword === 'urem') return ['and', constant - 1];
  if (keyword === 'udiv') return ['lshr', exponent];
  return keyword === 'mul' ? ['shl', exponent] : [keyword, constant];
}

/** Looks through what has one operand that is no constant, such as a cast or `max(0, index)`. */
export function bitsOf(value: Value, depth = 0): Bits {
  if (value.kind !== 'instruction' || depth > MAX_DEPTH) return WHOLE_WORD;
  const { operation } = value;
  const operands: readonly Value[] = operation.operands;
  const [inner, ...others] = operands.filter(({ kind }) => kind === 'instruction' || kind === 'parameter');
  const passesOn = operation.kind === 'binary' || operation.kind === 'cast' || operation.kind === 'call';
  if (!passesOn || others.length > 0 || !operands.includes(inner)) return WHOLE_WORD;
  const { shift, mask } = bitsOf(inner, depth + 1);
  // The optimiser makes a mask of a cast to 16 bits and back.
  if (value.type.kind === 'integer' && value.type.bits === 16 && operation.kind === 'cast')
    return { shift, mask: mask & 0xffff };
  const given = signedOf(operands.at(1));
  if (operation.kind !== 'binary' || given === undefined) return { shift, mask };
  const [keyword, constant] = asBitOperation(operation.operator.keyword, given);
  switch (keyword) {
    case 'and':
      return { shift, mask: (mask & constant) >>> 0 };
    case 'lshr':
    case 'ashr':
      return { shift: shift + constant, mask: mask >>> constant };
    case 'shl':
      return { shift: shift - constant, mask: (mask << constant) >>> 0 };
    default:
      return { shift, mask };
  }
}

/** " >> 16 & 0xff". Empty for the whole word, and for one that is only scaled, as a multiplication would scale it. */
export function describeBits({ shift, mask }: Bits): string {
  if (shift < 0) return '';
  return (shift > 0 ? ` >> ${shift}` : '') + (mask === UINT_MAX >>> shift ? '' : ` & 0x${mask.toString(16)}`);
}
