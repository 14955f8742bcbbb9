import { isZero } from '../ir/constants.ts';
import type { Constant, Operation, Value } from '../ir/model.ts';
import { I8, type Type } from '../ir/types.ts';
import { BLOCKS, CONSTANT, encodeSigned } from './codes.ts';
import {
  ARRAY,
  CHARACTER,
  fixed,
  isChar6,
  literal,
  widthFor,
  type Abbreviation,
  type Field,
} from './write-bitstream.ts';
import type { Context } from './write-context.ts';

type ConstantRecord = readonly [code: number, fields: readonly Field[], abbreviation?: Abbreviation];

/** Only the module's block of constants has these. */
type OwnAbbreviations = Partial<
  Record<'aggregate' | 'string' | 'asciiCString' | 'char6CString', Abbreviation>
>;

function integerRecord(context: Context, width: number, bits: bigint): ConstantRecord {
  if (width <= 64)
    return [CONSTANT.integer, [encodeSigned(BigInt.asIntN(width, bits))], context.constants.integer];
  const words: bigint[] = [];
  for (let rest = bits; rest > 0n; rest >>= 64n) words.push(encodeSigned(BigInt.asIntN(64, rest)));
  return [CONSTANT.wideInteger, words];
}

function stringRecord(bytes: readonly bigint[], own: OwnAbbreviations): ConstantRecord {
  if (bytes.indexOf(0n) !== bytes.length - 1) return [CONSTANT.string, bytes, own.string];
  const text = bytes.slice(0, -1);
  if (text.every((byte) => isChar6(String.fromCharCode(Number(byte)))))
    return [CONSTANT.cString, text, own.char6CString];
  return [CONSTANT.cString, text, text.every((byte) => byte < 128n) ? own.asciiCString : undefined];
}

function expressionRecord(context: Context, type: Type, operation: Operation): ConstantRecord {
  const operands: readonly Value[] = operation.operands;
  const ids = operands.map((operand) => context.valueId(operand));
  const typed = operands.map((operand, at) => [context.typeId(operand.type), ids[at]]);
  switch (operation.kind) {
    case 'binary':
      return [
        CONSTANT.binary,
        [operation.operator.code, ...ids, ...(operation.flags ? [operation.flags] : [])],
      ];
    case 'compare':
      return [CONSTANT.compare, [...typed[0], ids[1], operation.operator.code]];
    case 'cast':
      return [CONSTANT.cast, [operation.operator.code, ...typed[0]], context.constants.cast];
    case 'getelementptr':
      return [
        operation.isInBounds ? CONSTANT.inBoundsGetelementptr : CONSTANT.getelementptr,
        [context.pointeeId(operands[0]), ...typed.flat()],
      ];
    case 'select':
      return [CONSTANT.select, ids];
    case 'extractelement':
      return [CONSTANT.extractelement, typed.flat()];
    case 'insertelement':
      return [CONSTANT.insertelement, [ids[0], ids[1], ...typed[2]]];
    case 'shufflevector':
      return type === operands[0].type
        ? [CONSTANT.shufflevector, ids]
        : [CONSTANT.resizingShuffle, [typed[0][0], ...ids]];
    default:
      throw new Error(`${operation.kind} is no constant expression`);
  }
}

export function constantRecord(
  context: Context,
  constant: Constant,
  own: OwnAbbreviations = {},
): ConstantRecord {
  if (isZero(constant)) return [CONSTANT.zero, []];
  switch (constant.kind) {
    case 'scalar': {
      const { type, bits } = constant;
      return type.kind === 'float' ? [CONSTANT.float, [bits]] : integerRecord(context, type.bits, bits);
    }
    case 'data': {
      const { type, elements } = constant;
      return type.kind === 'array' && type.element === I8
        ? stringRecord(elements, own)
        : [CONSTANT.data, elements];
    }
    case 'aggregate':
      return [
        CONSTANT.aggregate,
        constant.elements.map((element) => context.valueId(element)),
        own.aggregate,
      ];
    case 'expression':
      return expressionRecord(context, constant.type, constant.operation);
    default:
      return [CONSTANT.undef, []];
  }
}

export function defineAbbreviations({ stream }: Context, idWidth: number): OwnAbbreviations {
  return {
    aggregate: stream.define(literal(CONSTANT.aggregate), ARRAY, fixed(idWidth)),
    string: stream.define(literal(CONSTANT.string), ARRAY, fixed(8)),
    asciiCString: stream.define(literal(CONSTANT.cString), ARRAY, fixed(7)),
    char6CString: stream.define(literal(CONSTANT.cString), ARRAY, CHARACTER),
  };
}

export function writeConstants(
  context: Context,
  constants: readonly Constant[],
  owner: 'module' | 'function',
): void {
  const { stream, numbering } = context;
  if (constants.length === 0) return;
  stream.block(BLOCKS.constants, 4, () => {
    const own =
      owner === 'module' ? defineAbbreviations(context, widthFor(numbering.values.items.length)) : {};
    let type: Type | undefined;
    for (const constant of constants) {
      if (constant.type !== type)
        stream.record(CONSTANT.setType, [context.typeId((type = constant.type))], context.constants.setType);
      stream.record(...constantRecord(context, constant, own));
    }
  });
}
