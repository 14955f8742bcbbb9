/**
 * What each operation on scalars computes, as a JavaScript expression, for any instruction set's translator.
 * Operands are names or literals. A row that takes floats gets them through `operand`, and its result is rounded here.
 */
import { evaluate } from './library.ts';
import { isFloat, SMALLEST_NORMAL, widthOf, type Scalar, type ScalarType } from './numbers.ts';

type Row = (type: ScalarType, ...operands: string[]) => string;
type Rows = Readonly<Record<string, Row>>;

export function literal(value: Scalar): string {
  return typeof value === 'bigint' ? `(${value}n)` : `(${Object.is(value, -0) ? '-0' : value})`;
}

export const zeroOf = (type: ScalarType): string => (type === 'i64' ? '0n' : '0');

function wrap(type: ScalarType, value: string): string {
  if (type === 'i64') return `long(${value})`;
  const spare = 32 - widthOf(type);
  return type === 'i1' ? `((${value})&1)` : spare ? `((${value})<<${spare}>>${spare})` : `((${value})|0)`;
}

export function unsigned(type: ScalarType, value: string): string {
  if (type === 'i64') return `ulong(${value})`;
  return type === 'i32' ? `(${value}>>>0)` : `(${value}&${(1 << widthOf(type)) - 1})`;
}

const signed = (type: ScalarType, value: string): string => (type === 'i1' ? `(0-${value})` : value);
const count = (type: ScalarType, by: string): string =>
  `(${by}&${widthOf(type) - 1}${type === 'i64' ? 'n' : ''})`;
const product: Row = (type, a, b) => (type === 'i64' ? `${a}*${b}` : `Math.imul(${a},${b})`);
const infix =
  (sign: string): Row =>
  (type, a, b) =>
    wrap(type, `${a}${sign}${b}`);
const call =
  (name: string): Row =>
  (_, ...operands) =>
    `${name}(${operands.join()})`;
/** Division by zero gives all ones. */
const divide =
  (sign: string, as: Row): Row =>
  (type, a, b) =>
    wrap(type, `${b}?${as(type, a)}${sign}${as(type, b)}:~${zeroOf(type)}`);
const compare =
  (sign: string, as: Row): Row =>
  (type, a, b) =>
    `(${as(type, a)}${sign}${as(type, b)}?1:0)`;
const choose =
  (sign: string, as: Row): Row =>
  (type, a, b) =>
    `(${as(type, a)}${sign}${as(type, b)}?${a}:${b})`;
const multiplyAdd: Row = (type, a, b, c) => wrap(type, `${product(type, a, b)}+${c}`);
/** Counts from the highest bit down. */
const highestBit: Row = (type, a) =>
  type === 'i64'
    ? `(${a}?high(${a})?Math.clz32(high(${a})):32+Math.clz32(low(${a})):-1)`
    : `(${a}?Math.clz32(${unsigned(type, a)})-${32 - widthOf(type)}:-1)`;

const INTEGER: Rows = {
  add: infix('+'),
  sub: infix('-'),
  and: infix('&'),
  or: infix('|'),
  xor: infix('^'),
  mul: (type, a, b) => wrap(type, product(type, a, b)),
  udiv: divide('/', unsigned),
  urem: divide('%', unsigned),
  sdiv: divide('/', signed),
  srem: divide('%', signed),
  shl: (type, a, b) => wrap(type, `${a}<<${count(type, b)}`),
  ashr: (type, a, b) => `(${a}>>${count(type, b)})`,
  lshr: (type, a, b) => wrap(type, `${unsigned(type, a)}${type === 'i64' ? '>>' : '>>>'}${count(type, b)}`),
  eq: compare('===', signed),
  ne: compare('!==', signed),
  slt: compare('<', signed),
  sle: compare('<=', signed),
  sgt: compare('>', signed),
  sge: compare('>=', signed),
  ult: compare('<', unsigned),
  ule: compare('<=', unsigned),
  ugt: compare('>', unsigned),
  uge: compare('>=', unsigned),
  IMax: choose('>', signed),
  IMin: choose('<', signed),
  UMax: choose('>', unsigned),
  UMin: choose('<', unsigned),
  IMad: multiplyAdd,
  UMad: multiplyAdd,
  Bfrev: (type, a) =>
    type === 'i64'
      ? `(BigInt(reverseBits(low(${a})))<<32n|BigInt(reverseBits(high(${a}))>>>0))`
      : `(reverseBits(${a})>>${32 - widthOf(type)})`,
  Countbits: (type, a) =>
    type === 'i64' ? `(countBits(low(${a}))+countBits(high(${a})))` : `countBits(${unsigned(type, a)})`,
  FirstbitLo: (type, a) =>
    type === 'i64' ? `(low(${a})||!${a}?lowestBit(low(${a})):32+lowestBit(high(${a})))` : `lowestBit(${a})`,
  FirstbitHi: highestBit,
  FirstbitSHi: (type, a) => highestBit(type, `(${a}<0?~${a}:${a})`),
  Ibfe: (_, width, offset, a) => `extractBits(${width}&31,${offset}&31,${a},true)`,
  Ubfe: (_, width, offset, a) => `extractBits(${width}&31,${offset}&31,${a},false)`,
  Bfi: (_, width, offset, a, b) => `(${b}^((${a}<<${offset}^${b})&((1<<${width})-1)<<${offset}))`,
  Msad: (_, a, b, sum) => `(Math.min((${sum}>>>0)+maskedDifference(${a},${b}),0xffffffff)|0)`,
  Dot4AddI8Packed: (_, sum, a, b) => `(${sum}+dotSigned(${a},${b})|0)`,
  Dot4AddU8Packed: (_, sum, a, b) => `(${sum}+dotUnsigned(${a},${b})|0)`,
  MakeDouble: (_, low, high) => `f64FromBits(BigInt(${high})<<32n|BigInt(${low}>>>0))`,
  LegacyF16ToF32: (_, a) => `unbox(f16FromBits(${a}))`,
};

function round(type: ScalarType, value: string): string {
  return `${type === 'f16' ? 'roundToHalf' : type === 'f32' ? 'Math.fround' : ''}(${value})`;
}

const dot: Row = (type, ...all) =>
  all
    .slice(0, all.length / 2)
    .map((a, at) => round(type, `${a}*${all[at + all.length / 2]}`))
    .reduce((sum, term) => round(type, `${sum}+${term}`));

/** From floats to a float of the same type. */
const FLOAT: Rows = {
  fadd: (_, a, b) => `${a}+${b}`,
  fsub: (_, a, b) => `${a}-${b}`,
  fmul: (_, a, b) => `${a}*${b}`,
  fdiv: (_, a, b) => `${a}/${b}`,
  frem: (_, a, b) => `${a}%${b}`,
  FMad: (type, a, b, c) => `${round(type, `${a}*${b}`)}+${c}`,
  Fma: call('fma'),
  FMin: call('minimum'),
  FMax: call('maximum'),
  Saturate: (_, a) => `${a}>0?Math.min(${a},1):0`,
  Sin: call('sin'),
  Cos: call('cos'),
  Tan: call('tan'),
  Asin: call('asin'),
  Acos: call('acos'),
  Atan: call('atan'),
  Hsin: call('sinh'),
  Hcos: call('cosh'),
  Htan: call('tanh'),
  Exp: call('exp2'),
  Log: call('log2'),
  Sqrt: call('Math.sqrt'),
  Rsqrt: (_, a) => `1/Math.sqrt(${a})`,
  // The result stays below 1, although that of a tiny negative number would round to it.
  Frc: (type, a) => `Math.min(${a}-Math.floor(${a}),1-1/${type === 'f16' ? 0x800 : 0x1000000})`,
  Round_ne: call('roundToEven'),
  Round_ni: call('Math.floor'),
  Round_pi: call('Math.ceil'),
  Round_z: call('Math.trunc'),
  Dot2: dot,
  Dot3: dot,
  Dot4: dot,
  Dot2AddHalf: (type, sum, ...halves) => `${sum}+${dot(type, ...halves)}`,
};

const ORDERED: Rows = {
  eq: (_, a, b) => `${a}===${b}`,
  ne: (_, a, b) => `${a}<${b}||${a}>${b}`,
  lt: (_, a, b) => `${a}<${b}`,
  le: (_, a, b) => `${a}<=${b}`,
  gt: (_, a, b) => `${a}>${b}`,
  ge: (_, a, b) => `${a}>=${b}`,
};
const unordered: Row = (_, a, b) => `${a}!==${a}||${b}!==${b}`;
const NORMALS: Partial<Record<ScalarType, number>> = { f16: 1 / 0x4000, f32: SMALLEST_NORMAL };

/** From floats to a truth. */
const TESTS: Rows = {
  ...Object.fromEntries(
    Object.entries(ORDERED).flatMap(([name, row]): [string, Row][] => [
      [`o${name}`, row],
      [`u${name}`, (...all) => `${unordered(...all)}||${row(...all)}`],
    ]),
  ),
  uno: unordered,
  ord: (...all) => `!(${unordered(...all)})`,
  true: () => 'true',
  false: () => 'false',
  IsNaN: (_, a) => `${a}!==${a}`,
  IsInf: (_, a) => `Math.abs(${a})===Infinity`,
  IsFinite: (_, a) => `Math.abs(${a})<Infinity`,
  IsNormal: (type, a) =>
    `Math.abs(${a})<Infinity&&Math.abs(${a})>=${NORMALS[type] ?? 2.2250738585072014e-308}`,
};

export function toBits(type: ScalarType, value: string): string {
  return isFloat(type) ? `bitsOfF${widthOf(type)}(${value})` : value;
}

export function ofBits(type: ScalarType, bits: string): string {
  return isFloat(type) ? `${type}FromBits(${bits})` : bits;
}

/** A float beyond the integer's range gives the nearest end of it, and NaN gives 0. */
function toInteger(to: ScalarType, value: string, isSigned: boolean): string {
  const size = 1n << BigInt(widthOf(to));
  const [low, high] = isSigned ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
  if (to === 'i64') return `clampToLong(${value},${low}n,${high}n)`;
  return wrap(to, `Math.min(Math.max(${value},${low}),${high})`);
}

/** The operations under one rule for 32-bit denormals. Their expressions need a variable `x` for scratch. */
export class Operations {
  private readonly keepsDenormals: boolean;

  constructor(keepsDenormals: boolean) {
    this.keepsDenormals = keepsDenormals;
  }

  /** What arithmetic makes of a value that was only moved so far. A result of arithmetic does not need it. */
  operand(type: ScalarType, value: string): string {
    if (!isFloat(type) || type === 'f64') return value;
    return `${type === 'f32' && !this.keepsDenormals ? 'flush' : 'unbox'}(${value})`;
  }

  private result(type: ScalarType, value: string): string {
    if (type !== 'f32' || this.keepsDenormals) return round(type, value);
    return `(x=${round(type, value)},Math.abs(x)<${SMALLEST_NORMAL}?x*0:x)`;
  }

  /** `type` is that of the first operand. Nothing, if there is no such operation. */
  compute(name: string, type: ScalarType, operands: readonly string[]): string | undefined {
    if (!isFloat(type)) return Object.hasOwn(INTEGER, name) ? INTEGER[name](type, ...operands) : undefined;
    if (Object.hasOwn(TESTS, name)) return `(${TESTS[name](type, ...operands)}?1:0)`;
    if (name === 'FAbs') return `Math.abs(${operands[0]})`;
    if (name === 'LegacyF32ToF16') return `(bitsOfF16(truncateToHalf(${operands[0]}))&0xffff)`;
    return Object.hasOwn(FLOAT, name) ? this.result(type, FLOAT[name](type, ...operands)) : undefined;
  }

  /** `isSigned` is about whichever side is an integer. */
  convert(from: ScalarType, to: ScalarType, value: string, isSigned: boolean): string {
    if (isFloat(from)) return isFloat(to) ? this.result(to, value) : toInteger(to, value, isSigned);
    const whole = (isSigned ? signed : unsigned)(from, value);
    if (isFloat(to))
      return round(to, from === 'i64' ? `nearest(${whole},0,${to === 'f64' ? 53 : 24})` : whole);
    return to === 'i64' ? `BigInt(${whole})` : wrap(to, from === 'i64' ? `low(${value})` : whole);
  }

  /** A row of two operands as a function, for atomics and waves. */
  combiner(name: string, type: ScalarType): Combiner | undefined {
    const body = this.compute(name, type, [this.operand(type, 'a'), this.operand(type, 'b')]);
    return body === undefined ? undefined : evaluate<Combiner>(`return(a,b)=>{let x;return ${body}}`);
  }
}

export type Combiner = (a: Scalar, b: Scalar) => Scalar;
