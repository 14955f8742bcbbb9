/** The buffers of a pipeline file. */
import { plural, quote } from '../../diagnostics/phrases.ts';
import { bitsOfF32, bitsOfF64, fromBits, unbox, widthOf, type ScalarType } from '../numbers.ts';
import type { Level } from '../resources.ts';
import type { Field } from './field.ts';
import { formatReal } from './literals.ts';

interface DataFormat {
  readonly type: ScalarType;
  readonly notation: 'hex' | 'unsigned' | 'signed' | 'real';
}

export const FORMATS = {
  Hex8: { type: 'i8', notation: 'hex' },
  Hex16: { type: 'i16', notation: 'hex' },
  Hex32: { type: 'i32', notation: 'hex' },
  Hex64: { type: 'i64', notation: 'hex' },
  UInt16: { type: 'i16', notation: 'unsigned' },
  UInt32: { type: 'i32', notation: 'unsigned' },
  UInt64: { type: 'i64', notation: 'unsigned' },
  Int16: { type: 'i16', notation: 'signed' },
  Int32: { type: 'i32', notation: 'signed' },
  Int64: { type: 'i64', notation: 'signed' },
  Float16: { type: 'f16', notation: 'hex' },
  Float32: { type: 'f32', notation: 'real' },
  Float64: { type: 'f64', notation: 'real' },
  Depth32: { type: 'f32', notation: 'real' },
  Bool: { type: 'i32', notation: 'unsigned' },
} as const satisfies Record<string, DataFormat>;

export const keysOf = <T extends object>(table: T): (keyof T & string)[] =>
  Object.keys(table) as (keyof T & string)[];

export interface DataBuffer extends DataFormat {
  readonly name: string;
  readonly format: string;
  readonly channels: number;
  readonly stride: number;
  /** One for each resource of an array. */
  readonly contents: readonly Uint8Array[];
  readonly extent: { readonly Height: number; readonly Width: number; readonly Depth: number } | undefined;
  readonly levels: readonly Level[];
  /** After a run, one for each resource that has a counter. */
  counters: readonly number[];
}

function parseBits(field: Field, { type, notation }: DataFormat): bigint {
  if (notation === 'real')
    return type === 'f64' ? bitsOfF64(field.real()) : BigInt(bitsOfF32(Math.fround(field.real())));
  const range = 1n << BigInt(widthOf(type));
  return notation === 'signed' ? field.integer(-range / 2n, range / 2n - 1n) : field.integer(0n, range - 1n);
}

function encode(values: readonly Field[], format: DataFormat): Uint8Array {
  const size = widthOf(format.type) / 8;
  const view = new DataView(new ArrayBuffer(values.length * size + 8));
  // What spills over is overwritten by the next value.
  values.forEach((value, at) => view.setBigUint64(at * size, parseBits(value, format), true));
  return new Uint8Array(view.buffer, 0, values.length * size);
}

export function countIn({ type }: DataFormat, bytes: Uint8Array): number {
  return Math.floor(bytes.length / (widthOf(type) / 8));
}

export function bitsAt({ type }: DataFormat, bytes: Uint8Array, index: number): bigint {
  const size = widthOf(type) / 8;
  let bits = 0n;
  for (let at = size - 1; at >= 0; at--) bits = (bits << 8n) | BigInt(bytes[index * size + at]);
  return bits;
}

export function realOf({ type }: DataFormat, bits: bigint): number {
  const value = Number(fromBits(type, bits));
  return type === 'f64' ? value : unbox(value);
}

export function formatBits(format: DataFormat, bits: bigint): string {
  if (format.notation === 'real') return formatReal(realOf(format, bits));
  if (format.notation === 'hex') return `0x${bits.toString(16).toUpperCase()}`;
  return String(format.notation === 'signed' ? BigInt.asIntN(widthOf(format.type), bits) : bits);
}

function filled(size: number, pattern: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(size);
  if (pattern.some((byte) => byte !== 0))
    for (let at = 0; at < size; at++) bytes[at] = pattern[at % pattern.length];
  return bytes;
}

function readExtent(
  field: Field | undefined,
  size: number,
  elementSize: number,
): Pick<DataBuffer, 'extent' | 'levels'> {
  if (!field) return { extent: undefined, levels: [] };
  const { Height, Width, Depth, MipLevels } = field.fields(['Height', 'Width', 'Depth'], ['MipLevels']);
  const extent = { Height: Height.count(), Width: Width.count(), Depth: Depth.count() };
  if (extent.Width === 0) return { extent, levels: [] };
  let first = 0;
  const levels = Array.from({ length: MipLevels?.count(1, 32) ?? 1 }, (_, mip) => {
    const [height, width, depth] = Object.values(extent).map((side) => Math.max(side >>> mip, 1));
    const level = { width, height, first };
    first += width * height * depth;
    return level;
  });
  if (first * elementSize !== size)
    field.fail(`'OutputProps' describes ${first * elementSize} bytes, but the buffer has ${size}`);
  return { extent, levels };
}

/** What an allocation costs beyond its bytes. */
const OVERHEAD = 256;

/** `reserve` hears of memory before it is taken. */
export function readBuffer(field: Field, reserve: (bytes: number) => void): DataBuffer {
  const { Name, Format, Channels, Stride, ArraySize, Data, FillSize, FillValue, OutputProps } = field.fields(
    ['Name', 'Format'],
    ['Channels', 'Stride', 'ArraySize', 'Data', 'FillSize', 'FillValue', 'OutputProps'],
  );
  const [name, format] = [Name.text(), Format.choice(keysOf(FORMATS))];
  const data = FORMATS[format];
  const [channels, stride, length] = [
    Channels?.count(1) ?? 1,
    Stride?.count() ?? 0,
    ArraySize?.count(1) ?? 1,
  ];
  if (stride && channels > 1) field.fail(`${quote(name)} cannot have both a 'Stride' and several 'Channels'`);
  if (!Data === !FillSize) field.fail(`${quote(name)} needs either 'Data' or 'FillSize'`);
  if (!FillSize) FillValue?.fail("'FillValue' needs 'FillSize'");
  let contents: Uint8Array[];
  if (Data) {
    contents = (length > 1 ? Data.items() : [Data]).map((row) => encode(row.items(), data));
    if (contents.length !== length || contents.some((row) => row.length !== contents[0].length))
      Data.fail(`'Data' must have ${plural(length, 'list')} of one length, as 'ArraySize' says`);
  } else {
    const size = FillSize?.count(1) ?? 0;
    reserve((size + OVERHEAD) * length);
    contents = Array.from({ length }, () => filled(size, encode(FillValue ? [FillValue] : [], data)));
  }
  const extent = readExtent(OutputProps, contents[0].length, stride || (channels * widthOf(data.type)) / 8);
  return { ...data, ...extent, name, format, channels, stride, contents, counters: [] };
}
