import { UINT_MAX } from '../binary/bytes.ts';
import { FLOAT_MAX } from '../binary/float.ts';

/** A number's value, or why it has none. */
export type Conversion = { readonly value: number } | { readonly problem: string };

const INT_MIN = -0x80000000;

/** Decimal only: DXC reads 010 as ten. */
export function toInteger(text: string): Conversion {
  if (/^0x[\da-f]+$/i.test(text)) return { problem: `is not decimal; write ${BigInt(text)}` };
  if (!/^[-+]?\d+$/.test(text)) return { problem: 'is not an integer' };
  if (text.startsWith('-')) return { problem: 'is negative' };
  const value = Number(text);
  return value > UINT_MAX ? { problem: `is more than ${UINT_MAX}` } : { value };
}

export function toFloat(text: string): Conversion {
  if (/^[-+]?\d+$/.test(text)) {
    // DXC reads this as a 32-bit integer first, so -0 is positive zero.
    const value = Number(text) + 0;
    if (value >= INT_MIN && value <= UINT_MAX) return { value: Math.fround(value) };
    return { problem: `does not fit in 32 bits; write ${text}.0` };
  }
  const match = /^([-+]?(?:\d+\.?\d*|\.\d+))(e[-+]?\d+)?f?$/i.exec(text);
  if (!match) return { problem: 'is not a decimal number' };
  // DXC rounds through double, so a halfway literal rounds twice.
  const value = Number(match[1] + (match[2] ?? ''));
  if (Math.abs(value) > FLOAT_MAX) return { problem: 'is beyond the largest float, 3.402823466e+38' };
  if (value === 0 && /[1-9]/.test(match[1])) return { problem: 'is too small to tell from zero' };
  return { value: Math.fround(value) };
}
