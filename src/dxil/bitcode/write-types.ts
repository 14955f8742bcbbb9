import { METADATA, PRIMITIVE_TYPES, subtypesOf, type Type } from '../ir/types.ts';
import { BLOCKS, TYPE } from './codes.ts';
import { ARRAY, bytesOf, CHARACTER, fixed, isChar6, literal, vbr } from './write-bitstream.ts';
import type { Context } from './write-context.ts';

/** DXC widens a signed `char`, so a byte above 127 becomes a 32-bit number. */
function nameFields(name: string): number[] {
  return bytesOf(name).map((byte) => ((byte << 24) >> 24) >>> 0);
}

export function writeTypes(context: Context): void {
  const { stream, numbering, isMesa } = context;
  const types = isMesa ? [...numbering.types.items, METADATA] : numbering.types.items;
  stream.block(BLOCKS.types, 4, () => {
    const id = fixed(context.typeWidth);
    const pointer = stream.define(literal(TYPE.pointer), id, literal(0));
    const signature = stream.define(literal(TYPE.function), fixed(1), ARRAY, id);
    const literalStruct = stream.define(literal(TYPE.literalStruct), fixed(1), ARRAY, id);
    const char6Name = stream.define(literal(TYPE.name), ARRAY, CHARACTER);
    const namedStruct = stream.define(literal(TYPE.namedStruct), fixed(1), ARRAY, id);
    const array = stream.define(literal(TYPE.array), vbr(8), id);
    const vector = isMesa ? stream.define(literal(TYPE.vector), vbr(8), id) : undefined;

    const write = (type: Type): void => {
      const inner = subtypesOf(type).map((one) => context.typeId(one));
      switch (type.kind) {
        case 'integer':
          return stream.record(TYPE.integer, [type.bits]);
        case 'pointer':
          return stream.record(
            TYPE.pointer,
            [...inner, type.addressSpace],
            type.addressSpace ? undefined : pointer,
          );
        case 'array':
          return stream.record(TYPE.array, [type.length, ...inner], array);
        case 'vector':
          return stream.record(TYPE.vector, [type.length, ...inner], vector);
        case 'function':
          return stream.record(TYPE.function, [Number(type.isVariadic), ...inner], signature);
        case 'struct': {
          const { isPacked, isOpaque } = type;
          const name = type.name && numbering.storedName(type.name, '%');
          const fields = [Number(isPacked), ...inner];
          if (name === undefined) return stream.record(TYPE.literalStruct, fields, literalStruct);
          if (name) stream.record(TYPE.name, nameFields(name), isChar6(name) ? char6Name : undefined);
          return isOpaque
            ? stream.record(TYPE.opaque, fields)
            : stream.record(TYPE.namedStruct, fields, namedStruct);
        }
        default:
          for (const row of PRIMITIVE_TYPES) if (row.type === type) stream.record(row.code, []);
      }
    };
    stream.record(TYPE.count, [types.length]);
    types.forEach(write);
  });
}
