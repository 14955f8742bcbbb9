/** The functions that the rows of `operations.ts` call by name. */
import * as elementary from './elementary.ts';
import * as numbers from './numbers.ts';

/** A finite double as an integer times a power of two. */
function split(value: number): [bigint, number] {
  const bits = numbers.bitsOfF64(value);
  const exponent = Number((bits >> 52n) & 0x7ffn);
  const whole = BigInt.asUintN(52, bits) | (exponent ? 1n << 52n : 0n);
  return [bits < 0n ? -whole : whole, Math.max(exponent, 1) - 1075];
}

/** The nearest number with so many bits, and none below 2^-1074. */
function nearest(whole: bigint, exponent: number, precision: number): number {
  if (whole < 0n) return -nearest(-whole, exponent, precision);
  const dropped = Math.max(whole.toString(2).length - precision, -1074 - exponent, 0);
  const shift = BigInt(dropped);
  const kept = dropped ? (whole + (1n << (shift - 1n)) - 1n + ((whole >> shift) & 1n)) >> shift : whole;
  const scale = Math.min(exponent + dropped, 2046);
  return Number(kept) * numbers.powerOfTwo(scale >> 1) * numbers.powerOfTwo(scale - (scale >> 1));
}

function fma(a: number, b: number, c: number): number {
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0 || b === 0) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [[x, ex], [y, ey], [z, ez]] = [split(a), split(b), split(c)];
  const low = Math.min(ex + ey, ez);
  return nearest(((x * y) << BigInt(ex + ey - low)) + (z << BigInt(ez - low)), low, 53);
}

function countBits(value: number): number {
  let count = 0;
  for (let rest = value | 0; rest; rest &= rest - 1) count++;
  return count;
}

function reverseBits(value: number): number {
  let result = 0;
  for (let bit = 0; bit < 32; bit++) result = (result << 1) | ((value >>> bit) & 1);
  return result;
}

function extractBits(width: number, offset: number, value: number, isSigned: boolean): number {
  if (width === 0) return 0;
  const above = Math.max(32 - width - offset, 0);
  return isSigned ? (value << above) >> (above + offset) : ((value << above) >>> (above + offset)) | 0;
}

function sumOfBytes(a: number, b: number, term: (x: number, y: number) => number): number {
  let sum = 0;
  for (let shift = 0; shift < 32; shift += 8) sum += term((a >> shift) & 255, (b >> shift) & 255);
  return sum;
}

function clampToLong(value: number, low: bigint, high: bigint): bigint {
  if (value !== value) return 0n;
  return BigInt.asIntN(64, value <= low ? low : value >= high ? high : BigInt(Math.trunc(value)));
}

const FUNCTIONS = {
  ...numbers,
  ...elementary,
  nearest,
  fma,
  countBits,
  reverseBits,
  extractBits,
  clampToLong,
  long: (value: bigint) => BigInt.asIntN(64, value),
  ulong: (value: bigint) => BigInt.asUintN(64, value),
  low: (value: bigint) => Number(BigInt.asIntN(32, value)),
  high: (value: bigint) => Number(BigInt.asIntN(32, value >> 32n)),
  lowestBit: (value: number) => 31 - Math.clz32(value & -value),
  minimum: (a: number, b: number) => (a !== a ? b : b !== b ? a : Math.min(a, b)),
  maximum: (a: number, b: number) => (a !== a ? b : b !== b ? a : Math.max(a, b)),
  maskedDifference: (a: number, b: number) => sumOfBytes(a, b, (x, y) => x && Math.abs(x - y)),
  dotUnsigned: (a: number, b: number) => sumOfBytes(a, b, (x, y) => x * y),
  dotSigned: (a: number, b: number) => sumOfBytes(a, b, (x, y) => ((x << 24) >> 24) * ((y << 24) >> 24)),
};

/** Evaluates a function body with the library in scope. `links` are its way to anything that is no number. */
export function evaluate<T>(body: string, links: readonly unknown[] = []): T {
  const source = `'use strict';const {${Object.keys(FUNCTIONS).join()}}=library;${body}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The text is made of our own rows and of numbers.
  const make = new Function('library', 'links', source) as (library: object, links: readonly unknown[]) => T;
  return make(FUNCTIONS, links);
}
