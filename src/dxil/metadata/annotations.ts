/** `!dx.typeAnnotations` and `!dx.dxrPayloadAnnotations`: what HLSL knew of a struct and LLVM's type does not say. */
import { itemsOf, numberOf, tagged, valueOf, type Item } from '../ir/metadata.ts';
import type { Module } from '../ir/model.ts';
import type { StructType } from '../ir/types.ts';
import { numbersOf, textOf } from './fields.ts';
import type { FieldAnnotation, StructAnnotation, TypeAnnotations } from './model.ts';

const FIELD_TAGS = {
  matrix: 2,
  offset: 3,
  semantic: 4,
  name: 6,
  componentType: 7,
  isUsed: 9,
  resource: 10,
  bitFields: 11,
  bitWidth: 12,
  vectorSize: 13,
};
const STRUCT_LIST = 0;
const ACCESS_TAG = 0;

function readField(node: Item, bitFields: readonly FieldAnnotation[]): FieldAnnotation {
  const number = (tag: number): number => numberOf(tagged(node, tag));
  const matrix = tagged(node, FIELD_TAGS.matrix);
  const [rows, columns, orientation] = numbersOf(matrix, 3);
  return {
    name: textOf(tagged(node, FIELD_TAGS.name)),
    offset: number(FIELD_TAGS.offset),
    componentType: number(FIELD_TAGS.componentType),
    matrix: matrix && { rows, columns, orientation },
    vectorSize: number(FIELD_TAGS.vectorSize),
    semantic: textOf(tagged(node, FIELD_TAGS.semantic)),
    isUsed: number(FIELD_TAGS.isUsed) !== 0,
    isResource: tagged(node, FIELD_TAGS.resource) !== undefined,
    bitFields,
    bitWidth: number(FIELD_TAGS.bitWidth),
  };
}

function readMember(node: Item): FieldAnnotation {
  const bitFields = itemsOf(tagged(node, FIELD_TAGS.bitFields)).map((one) => readField(one, []));
  return readField(node, bitFields);
}

/** A list of structs is its tag, and then for each struct a value of its type and its annotation. */
function structsIn({ namedMetadata }: Module, name: string): [StructType, readonly Item[]][] {
  const found: [StructType, readonly Item[]][] = [];
  for (const list of (namedMetadata.get(name) ?? []).map(itemsOf)) {
    for (let at = 1; numberOf(list[0]) === STRUCT_LIST && at < list.length; at += 2) {
      const type = valueOf(list[at])?.type;
      if (type?.kind === 'struct') found.push([type, itemsOf(list[at + 1])]);
    }
  }
  return found;
}

export function readAnnotations(module: Module): TypeAnnotations {
  const structs = new Map<string | undefined, StructAnnotation>();
  for (const [type, [size, ...rest]] of structsIn(module, 'dx.typeAnnotations')) {
    // A template's arguments follow the fields.
    const fields = rest.slice(0, type.members.length).map(readMember);
    structs.set(type.name, { type, size: numberOf(size), fields });
  }
  const payloadAccess = new Map<string | undefined, number[]>();
  for (const [type, fields] of structsIn(module, 'dx.dxrPayloadAnnotations'))
    payloadAccess.set(
      type.name,
      fields.map((field) => numberOf(tagged(field, ACCESS_TAG))),
    );
  return { structs, payloadAccess };
}
