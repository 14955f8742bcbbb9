/** Compares a buffer with the one that a pipeline file expects. */
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { plural, quote } from '../../diagnostics/phrases.ts';
import { shortestDouble, shortestFloat } from '../../binary/float.ts';
import { isFloat, isNegative, SMALLEST_NORMAL, widthOf } from '../numbers.ts';
import { named } from './bind.ts';
import { bitsAt, countIn, formatBits, realOf, type DataBuffer } from './buffers.ts';
import type { Field } from './field.ts';
import { printBuffer } from './print.ts';

const LISTED = 10;

export interface Expectation {
  readonly name: string;
  readonly field: Field;
  /** The lines in which `offloader` states it. */
  readonly rule: string;
  readonly actual: DataBuffer;
  readonly expected: DataBuffer;
  /** It is asked only about bits that differ. */
  readonly isNear?: (actual: bigint, expected: bigint) => boolean;
}

function ulpsBetween({ type }: DataBuffer, a: bigint, b: bigint): bigint {
  const sign = 1n << BigInt(widthOf(type) - 1);
  const [x, y] = [a, b].map((bits) => (bits & sign ? sign - bits : bits));
  return x < y ? y - x : x - y;
}

export function readExpectation(field: Field, buffers: ReadonlyMap<string, DataBuffer>): Expectation {
  const common = ['Result', 'Rule', 'Actual', 'Expected'] as const;
  const { Result, Rule, Actual, Expected, ULPT, Epsilon, DenormMode, ZeroTolerance } = field.fields(common, [
    'ULPT',
    'Epsilon',
    'DenormMode',
    'ZeroTolerance',
  ]);
  const rule = Rule.choice(['BufferExact', 'BufferFloatULP', 'BufferFloatEpsilon']);
  const [actual, expected] = [Actual, Expected].map((name) => named(name, buffers, 'buffer'));
  const base = { name: Result.text(), field: Result, actual, expected };
  if (rule === 'BufferExact') {
    field.fields(common);
    return { ...base, rule };
  }
  if (rule === 'BufferFloatULP') field.fields([...common, 'ULPT'], ['DenormMode', 'ZeroTolerance']);
  else field.fields([...common, 'Epsilon'], ['DenormMode']);
  if (!isFloat(actual.type) || actual.format !== expected.format)
    Rule.fail(`${rule} needs two buffers of one format of floats`);
  const mayFlush =
    (DenormMode?.choice(['Any', 'FTZ', 'Preserve']) ?? 'Any') === 'Any' && actual.type !== 'f16';
  const smallest = actual.type === 'f32' ? SMALLEST_NORMAL : 2.2250738585072014e-308;
  const [ulps, epsilon, zero] = [ULPT?.count() ?? 0, Epsilon?.real(), ZeroTolerance?.real() ?? 0];
  const isNear = (actualBits: bigint, expectedBits: bigint): boolean => {
    const [a, b] = [actualBits, expectedBits].map((bits) => realOf(actual, bits));
    if (a === b || a !== a || b !== b) return a === b || Object.is(a, b);
    if (mayFlush && a === 0 && Math.abs(b) < smallest && isNegative(a) === isNegative(b)) return true;
    if (epsilon !== undefined) return Math.abs(a - b) < epsilon;
    if (zero > 0 && Math.min(Math.abs(a), Math.abs(b)) <= zero) return Math.abs(a - b) <= zero;
    return ulpsBetween(actual, actualBits, expectedBits) <= ulps;
  };
  return {
    ...base,
    isNear,
    rule: `${rule}\n${epsilon === undefined ? `ULP: ${ulps}` : `Epsilon: ${epsilon}`}`,
  };
}

function describe(format: DataBuffer, actual: bigint, expected: bigint): string {
  if (!isFloat(format.type))
    return `expected ${formatBits(format, expected)}, got ${formatBits(format, actual)}`;
  const [got, wanted] = [actual, expected].map((bits) => {
    const value = realOf(format, bits);
    const shortest = format.type === 'f64' ? shortestDouble : shortestFloat;
    return `${Number.isFinite(value) ? shortest(value) : value} (0x${bits.toString(16)})`;
  });
  return `expected ${wanted}, got ${got}, ${plural(Number(ulpsBetween(format, actual, expected)), 'ULP')} apart`;
}

/** Nothing, if the expectation is met. */
export function mismatchOf({ name, field, actual, expected, isNear }: Expectation): Diagnostic | undefined {
  const found = (message: string, notes: readonly string[] = []): Diagnostic => ({
    severity: 'error',
    code: 'run-mismatch',
    place: field.span,
    message: `${quote(name)}: ${message}`,
    notes: notes.map((note) => ({ message: note })),
  });
  const [has, wants] = [actual, expected].map(
    ({ contents }) => `${contents.length > 1 ? `${contents.length} times ` : ''}${contents[0].length} bytes`,
  );
  if (has !== wants)
    return found(`${quote(actual.name)} has ${has}, and ${quote(expected.name)} has ${wants}`);
  const notes: string[] = [];
  let count = 0;
  actual.contents.forEach((bytes, row) => {
    const other = expected.contents[row];
    if (bytes.every((byte, at) => byte === other[at])) return;
    const whole = countIn(actual, bytes);
    for (let at = 0; at < whole; at++) {
      const [a, b] = [bitsAt(actual, bytes, at), bitsAt(actual, other, at)];
      if (a !== b && !isNear?.(a, b) && count++ < LISTED)
        notes.push(
          `element ${at}${actual.contents.length > 1 ? ` of buffer ${row}` : ''}: ${describe(actual, a, b)}`,
        );
    }
    const end = (whole * widthOf(actual.type)) / 8;
    if (bytes.subarray(end).some((byte, at) => byte !== other[end + at]) && count++ < LISTED)
      notes.push('the bytes after the last whole element differ');
  });
  return count
    ? found(
        `${quote(actual.name)} differs from ${quote(expected.name)} in ${plural(count, 'element')}`,
        notes,
      )
    : undefined;
}

/** What `offloader` prints for an expectation that is not met. */
export function printFailure({ name, rule, actual, expected }: Expectation): string {
  const inHex = (buffer: DataBuffer): string =>
    buffer.contents
      .map((bytes) =>
        Array.from(
          { length: countIn(buffer, bytes) },
          (_, at) => `0x${bitsAt(buffer, bytes, at).toString(16)}`,
        ),
      )
      .map((row) => `${buffer.contents.length > 1 ? ' - ' : ''}[ ${row.join(', ')} ]\n`)
      .join('');
  return (
    `Test failed: ${name}\nComparison Rule: ${rule}\nExpected:\n${printBuffer(expected)}Got:\n${printBuffer(actual)}` +
    `Full Hex representation of Expected Buffer Values:\n${inHex(expected)}` +
    `Full Hex representation of Actual Buffer Values:\n${inHex(actual)}`
  );
}
