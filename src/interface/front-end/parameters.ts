/** What the parameters of an entry point say in the front end: the records of a node, and the matrices of a signature. */
import { itemsOf, numberOf, tagged, valueOf, type Item } from '../../dxil/ir/metadata.ts';
import type { FunctionDefinition, Module } from '../../dxil/ir/model.ts';
import { unwrapArrays, type Type } from '../../dxil/ir/types.ts';
import type { FieldAnnotation } from '../../dxil/metadata/model.ts';
import { numbersOf, textOf } from '../../dxil/metadata/fields.ts';
import { isPlainStruct } from '../dxil/structs.ts';
import type { Element, Entry, NodeAttributes, NodePort } from '../model.ts';
import { parseNumericType } from '../packing.ts';
import { pointeeOf } from './memory.ts';
import type { FrontEndTypes } from './types.ts';

const LISTS = { structs: 0, functions: 1 };
const FIELD_TAGS = { matrix: 2, semantic: 4, componentType: 7 };
const TEMPLATE_ARGUMENTS = 0;
/** By a parameter's qualifier: in, out, inout, the two patches, four streams, a primitive, and a mesh's three arrays. */
const SIGNATURES_BY_QUALIFIER: readonly (readonly ('inputs' | 'outputs' | 'primitives')[])[] = [
  ['inputs'],
  ['outputs'],
  ['inputs', 'outputs'],
  ['inputs'],
  ['inputs'],
  ['outputs'],
  ['outputs'],
  ['outputs'],
  ['outputs'],
  ['inputs'],
  [],
  ['outputs'],
  ['primitives'],
];
/** From here on, a parameter is an array with an element for each vertex or primitive. */
const FIRST_ARRAY_QUALIFIER = 3;
const MAX_ROWS = 128;
const MAX_DEPTH = 64;

/** The annotation of a function or of a struct, which the module pairs with a value of it. */
function annotationOf(module: Module, list: number, isSought: (item: Item) => boolean): readonly Item[] {
  const items = itemsOf(
    module.namedMetadata.get('dx.typeAnnotations')?.find((node) => numberOf(node.operands[0]) === list),
  );
  const at = items.findIndex((item, index) => index % 2 === 1 && isSought(item));
  return at < 0 ? [] : itemsOf(items[at + 1]);
}

/** `T`, of `NodeOutput<T>`. A template's arguments follow its fields. */
function templateArgument(module: Module, type: Type): Type | undefined {
  const annotation = annotationOf(module, LISTS.structs, (item) => valueOf(item)?.type === type);
  const extra = type.kind === 'struct' ? annotation.at(1 + type.members.length) : undefined;
  return valueOf(itemsOf(itemsOf(tagged(extra, TEMPLATE_ARGUMENTS))[0])[1])?.type;
}

/** A node's outputs are in the order of its parameters. */
export function withNodeRecords(
  node: NodeAttributes,
  own: FunctionDefinition,
  module: Module,
  types: FrontEndTypes,
): NodeAttributes {
  const named = (pattern: RegExp): Type[] =>
    own.parameters.map(pointeeOf).filter((type) => type.kind === 'struct' && pattern.test(type.name ?? ''));
  const withRecord = (port: NodePort, type: Type | undefined): NodePort => {
    const record = type && templateArgument(module, type);
    const layout = isPlainStruct(record) ? types.layoutOf(record, 'natural') : undefined;
    return layout && port.record
      ? { ...port, record: { ...port.record, ...layout, size: port.record.size } }
      : port;
  };
  const outputs = named(/^struct\.(Empty)?NodeOutput/);
  return {
    ...node,
    input: node.input && withRecord(node.input, named(/^struct\.\w+NodeInputRecords?</).at(0)),
    outputs: node.outputs.map((port, at) =>
      withRecord(port, outputs.length === node.outputs.length ? outputs[at] : undefined),
    ),
  };
}

type Field = Pick<FieldAnnotation, 'semantic' | 'componentType' | 'matrix' | 'vectorSize'>;

function parameterField(node: Item): Field {
  const matrix = tagged(node, FIELD_TAGS.matrix);
  const [rows, columns, orientation] = numbersOf(matrix, 3);
  return {
    semantic: textOf(tagged(node, FIELD_TAGS.semantic)),
    componentType: numberOf(tagged(node, FIELD_TAGS.componentType)),
    matrix: matrix && { rows, columns, orientation },
    vectorSize: 0,
  };
}

/** The semantic that the next row gets. A struct's semantic overrides those of its members. */
interface Cursor {
  readonly name: string;
  index: number;
}

/** Adds the type of each row that is part of a matrix, under its semantic and index. */
function addMatrices(
  found: Map<string, string>,
  types: FrontEndTypes,
  whole: Type,
  field: Field,
  outer: Cursor | undefined,
  depth: number,
): void {
  const [, name, digits] = /^(.*?)(\d*)$/s.exec(field.semantic.toUpperCase()) ?? [];
  const cursor = outer ?? (name ? { name, index: Number(digits) } : undefined);
  const [lengths, type] = unwrapArrays(whole);
  if (isPlainStruct(type)) {
    const copies = cursor ? lengths.reduce((a, b) => a * b, 1) : 1;
    const fields = depth < MAX_DEPTH ? (types.structs.annotations.get(type.name)?.fields ?? []) : [];
    for (let copy = 0; copy < Math.min(copies, MAX_ROWS); copy++)
      fields.forEach((inner, at) => addMatrices(found, types, type.members[at], inner, cursor, depth + 1));
  } else if (cursor) {
    const member = types.structs.numeric(whole, field);
    const rows = Math.min(MAX_ROWS, (parseNumericType(member.type).vectors ?? 1) * (member.count ?? 1));
    for (let row = 0; field.matrix && row < rows; row++)
      found.set(`${cursor.name} ${cursor.index + row}`, member.type);
    cursor.index += rows;
  }
}

export function withMatrices(
  entry: Entry,
  own: FunctionDefinition,
  module: Module,
  types: FrontEndTypes,
): Entry {
  const found = {
    inputs: new Map<string, string>(),
    outputs: new Map<string, string>(),
    primitives: new Map<string, string>(),
  };
  const declared = [own.signature.result, ...own.parameters.map(pointeeOf)];
  annotationOf(module, LISTS.functions, (item) => valueOf(item) === own).forEach((parameter, at) => {
    const [qualifier, field] = itemsOf(parameter);
    const whole = declared.at(at);
    const type =
      whole?.kind === 'array' && numberOf(qualifier) >= FIRST_ARRAY_QUALIFIER ? whole.element : whole;
    for (const signature of SIGNATURES_BY_QUALIFIER.at(numberOf(qualifier)) ?? [])
      if (type) addMatrices(found[signature], types, type, parameterField(field), undefined, 0);
  });
  const marked = (signature: keyof typeof found): Element[] =>
    entry[signature].map((element) => ({
      ...element,
      matrix: found[signature].get(`${element.semantic.toUpperCase()} ${element.index}`),
    }));
  return { ...entry, inputs: marked('inputs'), outputs: marked('outputs'), primitives: marked('primitives') };
}
