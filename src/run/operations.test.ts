import { describe, expect, it } from 'vitest';
import * as elementary from './elementary.ts';
import { evaluate } from './library.ts';
import { bitsOfF16, bitsOfF32, f16FromBits, f32FromBits, roundToHalf } from './numbers.ts';
import { literal, Operations } from './operations.ts';

const flushing = new Operations(false);
const valueOf = (text) => evaluate(`let x;return ${text}`);
const compute = (name, type, operands, operations = flushing) =>
  valueOf(
    operations.compute(
      name,
      type,
      operands.map((value) => operations.operand(type, literal(value))),
    ),
  );
const MIN = -(2 ** 31);
const DENORMAL = 2 ** -130;

it.each([
  ['add', 'i32', [2 ** 31 - 1, 1], MIN],
  ['add', 'i16', [32767, 1], -32768],
  ['sub', 'i64', [-(2n ** 63n), 1n], 2n ** 63n - 1n],
  ['mul', 'i32', [0x7fffffff, 0x7fffffff], 1],
  ['udiv', 'i32', [-2, 2], 0x7fffffff],
  ['udiv', 'i32', [5, 0], -1],
  ['urem', 'i64', [5n, 0n], -1n],
  ['sdiv', 'i32', [-7, 2], -3],
  ['srem', 'i32', [-7, 2], -1],
  ['shl', 'i32', [1, 33], 2],
  ['lshr', 'i16', [-1, 17], 0x7fff],
  ['lshr', 'i64', [-1n, 127n], 1n],
  ['ashr', 'i32', [-8, 1], -4],
  ['xor', 'i1', [1, 1], 0],
  ['ult', 'i32', [1, -1], 1],
  ['slt', 'i32', [1, -1], 0],
  ['UMax', 'i16', [1, -1], -1],
  ['IMin', 'i64', [1n, -1n], -1n],
  ['IMad', 'i32', [-3, 4, 5], -7],
  ['Bfrev', 'i16', [1], -32768],
  ['Bfrev', 'i64', [2n], 2n ** 62n],
  ['Countbits', 'i16', [-1], 16],
  ['FirstbitLo', 'i64', [2n ** 40n], 40],
  ['FirstbitLo', 'i32', [0], -1],
  ['FirstbitHi', 'i32', [1], 31],
  ['FirstbitSHi', 'i32', [-2], 31],
  ['FirstbitSHi', 'i32', [-1], -1],
  ['Ibfe', 'i32', [4, 4, 0xf0], -1],
  ['Ubfe', 'i32', [8, 28, -1], 15],
  ['Bfi', 'i32', [4, 8, 0x15, 0xffff], 0xf5ff],
  ['Msad', 'i32', [0x0a00, 0x0305, 1], 8],
  ['Dot4AddI8Packed', 'i32', [1, 0xff02, 0x0303], 4],
  ['Dot4AddU8Packed', 'i32', [1, 0xff02, 0x0303], 772],
  ['MakeDouble', 'i32', [0, 0x3ff80000], 1.5],
  ['LegacyF16ToF32', 'i32', [1], 2 ** -24],
  ['LegacyF32ToF16', 'f32', [1e9], 0x7bff],
  ['fadd', 'f32', [2 ** 24, 1], 2 ** 24],
  ['fadd', 'f16', [2048, 3], 2052],
  ['fmul', 'f32', [-DENORMAL, 2 ** 100], -0],
  ['fmul', 'f32', [2 ** -100, 2 ** -30], 0],
  ['fmul', 'f16', [2 ** -14, 0.5], 2 ** -15],
  ['fmul', 'f32', [f32FromBits(-1), 0], NaN],
  ['fdiv', 'f32', [1, -0], -Infinity],
  ['Fma', 'f64', [1 + 2 ** -30, 1 - 2 ** -30, -1], -(2 ** -60)],
  ['FMin', 'f32', [NaN, 2], 2],
  ['FMax', 'f32', [2, NaN], 2],
  ['Saturate', 'f32', [NaN], 0],
  ['Round_ne', 'f32', [2.5], 2],
  ['Round_ne', 'f32', [-0.5], -0],
  ['Round_ni', 'f32', [-0.5], -1],
  ['Frc', 'f32', [-(2 ** -40)], 1 - 2 ** -24],
  ['Log', 'f32', [DENORMAL], -Infinity],
  ['Log', 'f32', [8], 3],
  ['Exp', 'f32', [-Infinity], 0],
  ['Exp', 'f32', [NaN], NaN],
  ['Sin', 'f32', [Infinity], NaN],
  ['Rsqrt', 'f32', [-0], -Infinity],
  ['Dot3', 'f32', [1, 2, 3, 4, 5, 6], 32],
  ['oeq', 'f32', [DENORMAL, 0], 1],
  ['one', 'f32', [NaN, 0], 0],
  ['une', 'f32', [NaN, NaN], 1],
  ['IsInf', 'f32', [f32FromBits(0x7f800001)], 0],
  ['IsNormal', 'f16', [2 ** -15], 0],
])('computes %s of %s %s', (name, type, operands, result) => {
  expect(compute(name, type, operands)).toBe(result);
});

it('keeps denormals when the shader asks for that', () => {
  expect(compute('fmul', 'f32', [DENORMAL, 2], new Operations(true))).toBe(2 * DENORMAL);
});

it.each([
  ['f32', 'i32', 3e9, true, 2 ** 31 - 1],
  ['f32', 'i32', NaN, true, 0],
  ['f32', 'i32', -1.5, false, 0],
  ['f64', 'i64', Infinity, false, -1n],
  ['i32', 'f32', -1, false, 2 ** 32],
  // Rounding through a double would give 2^60.
  ['i64', 'f32', 2n ** 60n + 2n ** 36n + 1n, true, 2 ** 60 + 2 ** 37],
  ['i1', 'i32', 1, true, -1],
  ['i16', 'i64', -1, false, 65535n],
  ['f32', 'f16', 65520, true, Infinity],
])('converts %s to %s: %s', (from, to, value, isSigned, result) => {
  expect(valueOf(flushing.convert(from, to, literal(value), isSigned))).toBe(result);
});

it('keeps the bits of every half, and of NaNs', () => {
  const all = Array.from({ length: 0x10000 }, (_, at) => at - 0x8000);
  expect(all.filter((bits) => bitsOfF16(f16FromBits(bits)) !== bits)).toEqual([]);
  expect(all.map(f16FromBits).filter((half) => Math.abs(half) < 1e5 && roundToHalf(half) !== half)).toEqual(
    [],
  );
  for (const bits of [-1, 0x7f800001, 0x7fffffff, 1, MIN]) expect(bitsOfF32(f32FromBits(bits))).toBe(bits);
});

describe.each([
  ['sin', Math.sin, 314],
  ['cos', Math.cos, 314],
  ['tan', Math.tan, 314],
  ['asin', Math.asin, 1],
  ['acos', Math.acos, 1],
  ['atan', Math.atan, 20],
  ['sinh', Math.sinh, 5],
  ['cosh', Math.cosh, 80],
  ['tanh', Math.tanh, 30],
  ['exp2', (x) => 2 ** x, 120],
  ['log2', Math.log2, 9],
])('%s', (name, reference, range) => {
  it("agrees with the engine's to 11 digits", () => {
    const inputs = Array.from({ length: 2001 }, (_, at) => Math.fround((at / 1000 - 1) * range));
    const differs = (a, b) => !Object.is(a, b) && !(Math.abs(a - b) <= 1e-11 * Math.abs(b));
    expect(inputs.filter((x) => differs(elementary[name](x), reference(x)))).toEqual([]);
  });
});
