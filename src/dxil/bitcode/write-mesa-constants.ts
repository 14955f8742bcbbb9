import type { Constant } from '../ir/model.ts';
import type { Type } from '../ir/types.ts';
import { BLOCKS, CONSTANT, encodeSigned, PADDED_BITS } from './codes.ts';
import type { MesaNumbering } from './mesa-numbering.ts';
import { constantRecord, defineAbbreviations } from './write-constants.ts';
import type { Context } from './write-context.ts';

/** Mesa defines LLVM's abbreviations with this width for a value's number, and uses none of them. */
const UNUSED_ID_WIDTH = 5;
/** A larger field fills five chunks anyway. */
export const MAX_PADDED = (1n << 28n) - 1n;

/** The field of an integer of up to 64 bits. Mesa's `true` is 1, where LLVM's is -1. */
export function integerField(constant: Constant, isUnsigned: boolean): bigint | undefined {
  if (constant.kind !== 'scalar' || constant.type.kind !== 'integer' || constant.type.bits > 64)
    return undefined;
  const width = isUnsigned || constant.type.bits === 1 ? 64 : constant.type.bits;
  return encodeSigned(BigInt.asIntN(width, constant.bits));
}

export function writeMesaConstants(context: Context, { constants, inventory, layout }: MesaNumbering): void {
  const { stream, constants: abbreviations } = context;
  const [unsigned, padded] = [new Set(layout.unsigned), new Set(layout.padded)];
  const write = (constant: Constant, at: number): void => {
    const field = integerField(constant, unsigned.has(at));
    if (field !== undefined && field <= MAX_PADDED && padded.has(at))
      return stream.paddedRecord(abbreviations.integer, Number(field), PADDED_BITS);
    if (field) return stream.record(CONSTANT.integer, [field], abbreviations.integer);
    const elements = inventory.elementsOf(constant)?.map((element) => context.valueId(element));
    if (elements) stream.record(CONSTANT.aggregate, elements);
    else stream.record(...constantRecord(context, constant));
  };
  stream.block(BLOCKS.constants, 4, () => {
    defineAbbreviations(context, UNUSED_ID_WIDTH);
    let type: Type | undefined;
    for (const [at, constant] of constants.entries()) {
      if (constant.type !== type)
        stream.record(CONSTANT.setType, [context.typeId((type = constant.type))], abbreviations.setType);
      write(constant, at);
    }
  });
}
