/**
 * How the machine holds a scalar. `i1` is 0 or 1, `i64` a signed bigint, and any other integer a signed number.
 * A float is a number. An engine may change the bits of a NaN, and shaders move packed data about as floats, so a
 * 16-bit or 32-bit NaN that comes from bits is boxed: it is held as its fraction times 2^128, which no float can be.
 */
export type Scalar = number | bigint;
export type ScalarType = 'i1' | 'i8' | 'i16' | 'i32' | 'i64' | 'f16' | 'f32' | 'f64';

export const widthOf = (type: ScalarType): number => Number(type.slice(1));
export const isFloat = (type: ScalarType): boolean => type[0] === 'f';

const scratch = new DataView(new ArrayBuffer(8));
const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** For a whole exponent from -1022 to 1023. The language lets `**` be inexact. */
export function powerOfTwo(exponent: number): number {
  scratch.setUint32(0, (exponent + 1023) << 20);
  scratch.setUint32(4, 0);
  return scratch.getFloat64(0);
}

export function exponentOf(value: number): number {
  scratch.setFloat64(0, value);
  return ((scratch.getUint32(0) >>> 20) & 0x7ff) - 1023;
}

const BOX = powerOfTwo(128);
export const SMALLEST_NORMAL = powerOfTwo(-126);

export const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);
const isBoxed = (value: number): boolean => Math.abs(value) >= BOX && Math.abs(value) < Infinity;
export const unbox = (value: number): number => (isBoxed(value) ? NaN : value);
/** What 32-bit arithmetic makes of an operand: a denormal is a zero of its sign. */
export const flush = (value: number): number =>
  Math.abs(value) < SMALLEST_NORMAL ? value * 0 : unbox(value);

export function f32FromBits(bits: number): number {
  if ((bits & 0x7fffffff) > 0x7f800000) return (bits & 0x7fffff) * ((bits | 0) < 0 ? -BOX : BOX);
  singleBits[0] = bits;
  return single[0];
}

export function bitsOfF32(value: number): number {
  if (value !== value) return 0x7fc00000;
  if (isBoxed(value)) return (value < 0 ? 0xff800000 : 0x7f800000) | (Math.abs(value) / BOX);
  single[0] = value;
  return singleBits[0];
}

export function roundToEven(value: number): number {
  const near = Math.round(value);
  return near - value === 0.5 && near % 2 !== 0 ? near - 1 : near;
}

const halfStep = (value: number): number => powerOfTwo(Math.max(exponentOf(value), -14) - 10);

export function roundToHalf(value: number): number {
  if (Math.abs(value) >= 65520) return value * Infinity;
  return roundToEven(value / halfStep(value)) * halfStep(value);
}

/** Direct3D's `f32tof16` rounds toward zero, so no finite value becomes infinite. */
export function truncateToHalf(value: number): number {
  if (Math.abs(value) > 65504) return Number.isFinite(value) ? Math.sign(value) * 65504 : value;
  return Math.trunc(value / halfStep(value)) * halfStep(value);
}

export function f16FromBits(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return sign * (fraction ? fraction * BOX : Infinity);
  return sign * (exponent ? fraction + 1024 : fraction) * powerOfTwo(Math.max(exponent, 1) - 25);
}

export function bitsOfF16(value: number): number {
  if (value !== value) return 0x7e00;
  const [sign, size] = [isNegative(value) ? -0x8000 : 0, Math.abs(value)];
  if (size >= BOX) return sign | 0x7c00 | (size / BOX);
  return sign | (((Math.max(exponentOf(size), -14) + 14) << 10) + size / halfStep(size));
}

export function f64FromBits(bits: bigint): number {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function bitsOfF64(value: number): bigint {
  if (value !== value) return 0x7ff8000000000000n;
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

/** Takes as many of the low bits as the type has. */
export function fromBits(type: ScalarType, bits: bigint): Scalar {
  const signed = BigInt.asIntN(widthOf(type), bits);
  if (type === 'i64') return signed;
  if (type === 'f64') return f64FromBits(signed);
  if (type === 'i1') return Number(bits & 1n);
  return type === 'f32'
    ? f32FromBits(Number(signed))
    : type === 'f16'
      ? f16FromBits(Number(signed))
      : Number(signed);
}
