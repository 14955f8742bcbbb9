import type { Region } from './region.ts';
import type { Writer } from './writer.ts';

const SCALARS = {
  u8: { size: 1, get: 'getUint8', set: 'setUint8' },
  u16: { size: 2, get: 'getUint16', set: 'setUint16' },
  u32: { size: 4, get: 'getUint32', set: 'setUint32' },
  f32: { size: 4, get: 'getFloat32', set: 'setFloat32' },
} as const;

type Scalar = keyof typeof SCALARS;

/** A record of numbers without padding, declared once for reading and writing. */
export interface Layout<Field extends string> {
  readonly size: number;
  readonly offsets: Readonly<Record<Field, number>>;
  /** `pointer` is where the offset was read; a record out of bounds is reported there. */
  read(region: Region, offset: number, pointer?: number): Record<Field, number>;
  readArray(region: Region, offset: number, count: number, pointer?: number): Record<Field, number>[];
  /** Writes over reserved bytes at `offset`, or else appends. Returns the offset. */
  write(writer: Writer, value: Readonly<Record<Field, number>>, offset?: number): number;
}

/** `noun` names one record in messages. */
export function layout<Field extends string>(noun: string, fields: Record<Field, Scalar>): Layout<Field> {
  const offsets = {} as Record<Field, number>;
  let size = 0;
  const members = (Object.keys(fields) as Field[]).map((name) => {
    const scalar = SCALARS[fields[name]];
    offsets[name] = size;
    size += scalar.size;
    return { name, at: offsets[name], ...scalar };
  });
  const readAt = ({ view }: Region, offset: number): Record<Field, number> => {
    const value = {} as Record<Field, number>;
    for (const { name, at, get } of members) value[name] = view[get](offset + at, true);
    return value;
  };
  return {
    size,
    offsets,
    read(region, offset, pointer) {
      region.require(offset, size, `the ${noun}`, pointer);
      return readAt(region, offset);
    },
    readArray(region, offset, count, pointer) {
      if (count > 0) region.require(offset, count * size, `the ${noun} array of length ${count}`, pointer);
      return Array.from({ length: count }, (_, index) => readAt(region, offset + index * size));
    },
    write(writer, value, offset = writer.reserve(size)) {
      for (const { name, at, set } of members) writer.view[set](offset + at, value[name], true);
      return offset;
    },
  };
}
