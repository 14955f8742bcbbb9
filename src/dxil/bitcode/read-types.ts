import {
  integerType,
  MAX_INTEGER_BITS,
  opaqueStruct,
  PRIMITIVE_TYPES,
  type StructType,
  type Type,
} from '../ir/types.ts';
import { TYPE } from './codes.ts';
import { recordsOf, type Block } from './read-bitstream.ts';
import type { Context } from './read-context.ts';

export function readTypes(context: Context, block: Block): void {
  const { types, typePool } = context;
  // Only a struct that has an identity can be used before it is defined.
  const awaited = new Map<number, StructType>();
  const unique = context.namer('%');
  let name = '';

  const structAt = (id: number): StructType => {
    const struct = awaited.get(id) ?? opaqueStruct('');
    awaited.set(id, struct);
    return struct;
  };
  const member = (): Type => {
    const id = context.number();
    return types[id] ?? structAt(id);
  };
  const identified = (isOpaque: boolean): Type => {
    const body = { name, isOpaque, isPacked: context.optional() !== 0, members: context.rest(member) };
    const struct = Object.assign(structAt(types.length), body);
    awaited.delete(types.length);
    name = '';
    return struct;
  };
  const read = (code: number): Type => {
    switch (code) {
      case TYPE.integer: {
        const bits = context.number();
        if (bits < 1 || bits > MAX_INTEGER_BITS) context.fail(`an integer cannot have ${bits} bits`);
        return integerType(bits);
      }
      case TYPE.pointer:
        return typePool.pointer(member(), context.optional());
      case TYPE.array:
      case TYPE.vector:
        return typePool.sequence(code === TYPE.array ? 'array' : 'vector', context.number(), member());
      case TYPE.opaque:
      case TYPE.namedStruct:
        return identified(code === TYPE.opaque);
      case TYPE.literalStruct: {
        const isPacked = context.boolean();
        return typePool.literalStruct(context.rest(member), isPacked);
      }
      case TYPE.function: {
        const isVariadic = context.boolean();
        return typePool.function(member(), context.rest(member), isVariadic);
      }
      default:
        return PRIMITIVE_TYPES.find((row) => row.code === code)?.type ?? context.unknown('type', code);
    }
  };

  for (const record of recordsOf(block)) {
    const code = context.open(record);
    if (code === TYPE.name) name = unique(context.text());
    else if (code !== TYPE.count) types.push(read(code));
  }
  if (awaited.size > 0) context.fail('a type refers to one that is never defined', block);
}
