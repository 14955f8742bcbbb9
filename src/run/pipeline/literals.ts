/** Numbers as LLVM's YAML reads and writes them, which is as C does. */
import { isNegative, powerOfTwo } from '../numbers.ts';

export function parseInteger(text: string): bigint | undefined {
  const match = /^(-?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/i.exec(text);
  if (!match) return undefined;
  const size = BigInt(match[2].replace(/^0(?=\d)/, '0o'));
  return match[1] ? -size : size;
}

export function parseReal(text: string): number | undefined {
  const sign = text.startsWith('-') ? -1 : 1;
  const body = text.replace(/^[-+]/, '').toLowerCase();
  if (/^(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/.test(body)) return sign * Number(body);
  if (/^(inf|infinity|nan)$/.test(body)) return body === 'nan' ? NaN : sign * Infinity;
  const [, whole = '', fraction = '', power = '0'] =
    /^0x([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/.exec(body) ?? [];
  if (whole + fraction === '') return undefined;
  const exponent = Math.min(Math.max(Number(power) - 4 * fraction.length, -2044), 2046);
  return (
    sign *
    Number(`0x${whole}${fraction}`) *
    powerOfTwo(exponent >> 1) *
    powerOfTwo(exponent - (exponent >> 1))
  );
}

/** As `%g`. */
export function formatReal(value: number): string {
  if (value !== value) return 'nan';
  if (isNegative(value)) return `-${formatReal(-value)}`;
  if (value === Infinity) return 'inf';
  const [digits, power] = value.toExponential(5).split('e').map(Number);
  if (power >= -4 && power < 6) return String(Number(value.toPrecision(6)));
  return `${digits}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
}
