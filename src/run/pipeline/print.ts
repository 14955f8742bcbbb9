/** Prints a pipeline in the layout of LLVM's YAML, which the FileCheck lines of the suite's tests count on. */
import { bitsAt, countIn, formatBits, type DataBuffer } from './buffers.ts';
import type { Plain } from './field.ts';

const WRAP_COLUMN = 70;
const KEY_WIDTH = 16;

const scalar = (text: string): string => (/^[\w.+-][\w.+ -]*$/.test(text) ? text : JSON.stringify(text));

function flow(start: string, items: readonly string[]): string {
  const lines: string[] = [];
  let line = `${start}[ `;
  items.forEach((item, at) => {
    if (at > 0) line += ', ';
    if (line.length > WRAP_COLUMN) {
      lines.push(line);
      line = ' '.repeat(start.length + 2);
    }
    line += scalar(item);
  });
  return [...lines, `${line} ]\n`].join('\n');
}

/** `start` is the first line so far, and `indent` that of the lines after it. */
function print(value: Plain, start: string, indent: string): string {
  if (typeof value === 'string') return `${start}${scalar(value)}\n`;
  if (Array.isArray(value)) {
    if (isFlat(value)) return flow(start, value as string[]);
    return value.map((item, at) => print(item, `${at ? indent : start}- `, `${indent}  `)).join('');
  }
  return Object.entries(value)
    .map(([key, inner], at) => {
      const [head, deeper] = [at ? indent : start, `${indent}  `];
      if (isFlat(inner)) return print(inner, `${head}${`${key}:`.padEnd(KEY_WIDTH)} `, deeper);
      return `${head}${key}:\n${print(inner, deeper, deeper)}`;
    })
    .join('');
}

function isFlat(value: Plain): boolean {
  return (
    typeof value === 'string' || (Array.isArray(value) && value.every((item) => typeof item === 'string'))
  );
}

export function plainBuffer(buffer: DataBuffer): Plain {
  const { name, format, channels, stride, contents, counters, extent, levels } = buffer;
  const rows = contents.map((bytes) =>
    Array.from({ length: countIn(buffer, bytes) }, (_, at) => formatBits(buffer, bitsAt(buffer, bytes, at))),
  );
  const isArray = rows.length > 1;
  const { Height = 0, Width = 0, Depth = 0 } = extent ?? {};
  return {
    Name: name,
    Format: format,
    ...(channels > 1 && { Channels: `${channels}` }),
    ...(stride > 0 && { Stride: `${stride}` }),
    ...(isArray && { ArraySize: `${rows.length}` }),
    ...(counters.length > 0 &&
      (isArray ? { Counters: counters.map(String) } : { Counter: `${counters[0]}` })),
    Data: isArray ? rows : rows[0],
    OutputProps: {
      Height: `${Height}`,
      Width: `${Width}`,
      Depth: `${Depth}`,
      ...(levels.length > 1 && { MipLevels: `${levels.length}` }),
    },
  };
}

export const printDocument = (value: Plain): string => `---\n${print(value, '', '')}...\n`;
export const printBuffer = (buffer: DataBuffer): string => printDocument(plainBuffer(buffer));
