/**
 * The language lets `Math.sin` and its kin differ between engines. These series use only what IEEE 754 defines
 * exactly: the four operations, the remainder and the square root. They are good to far more than a float's 24 bits.
 */
import { exponentOf, isNegative, powerOfTwo } from './numbers.ts';

const QUARTER_TURN = Math.PI / 2;
/** What `QUARTER_TURN` lacks of the true value. */
const QUARTER_TURN_REST = 6.123233995736766e-17;

function sineAfter(angle: number, quarters: number): number {
  // Direct3D asks for no accuracy beyond 100 pi. This keeps the count of turns exact.
  const bounded = angle % (QUARTER_TURN * 0x10000000);
  let rest = bounded % QUARTER_TURN;
  if (Math.abs(rest) > QUARTER_TURN / 2) rest -= Math.sign(rest) * QUARTER_TURN;
  const turns = Math.round((bounded - rest) / QUARTER_TURN);
  rest -= turns * QUARTER_TURN_REST;
  const quadrant = (turns + quarters) & 3;
  let sum = 1;
  for (let n = quadrant & 1 ? 16 : 17; n > 1; n -= 2) sum = 1 - (sum * rest * rest) / (n * (n - 1));
  return (quadrant & 1 ? sum : sum * rest) * (quadrant & 2 ? -1 : 1);
}

export const sin = (x: number): number => (x === 0 ? x : sineAfter(x, 0));
export const cos = (x: number): number => sineAfter(x, 1);
export const tan = (x: number): number => sin(x) / cos(x);

export function exp2(x: number): number {
  if (Math.abs(x) > 1000) return x > 0 ? Infinity : 0;
  const whole = Math.round(x);
  const rest = (x - whole) * Math.LN2;
  let sum = 1;
  for (let n = 13; n > 0; n--) sum = 1 + (sum * rest) / n;
  return sum * powerOfTwo(whole);
}

/** x + x * square / 3 + x * square^2 / 5 and so on. */
function oddSeries(x: number, square: number): number {
  let sum = 0;
  for (let n = 21; n > 0; n -= 2) sum = 1 / n + sum * square;
  return sum * x;
}

export function log2(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : NaN;
  const exponent = exponentOf(x * Math.SQRT2);
  const fraction = x / powerOfTwo(exponent);
  const ratio = (fraction - 1) / (fraction + 1);
  return exponent + 2 * Math.LOG2E * oddSeries(ratio, ratio * ratio);
}

export function atan(x: number): number {
  if (Math.abs(x) > 1) return (isNegative(x) ? -QUARTER_TURN : QUARTER_TURN) - atan(1 / x);
  const halve = (tangent: number): number => tangent / (1 + Math.sqrt(1 + tangent * tangent));
  const small = halve(halve(x));
  return 4 * oddSeries(small, -small * small);
}

export const asin = (x: number): number => atan(x / Math.sqrt((1 - x) * (1 + x)));
export const acos = (x: number): number => 2 * atan(Math.sqrt((1 - x) / (1 + x)));
export const cosh = (x: number): number => (exp2(x * Math.LOG2E) + exp2(-x * Math.LOG2E)) / 2;
export const sinh = (x: number): number =>
  Math.abs(x) < 1e-3 ? x + (x * x * x) / 6 : (exp2(x * Math.LOG2E) - exp2(-x * Math.LOG2E)) / 2;
export const tanh = (x: number): number => (Math.abs(x) > 20 ? Math.sign(x) : sinh(x) / cosh(x));
