/** What the parameters of an entry point say in the front end: the records of a node, and the matrices of a signature. */
import { itemsOf, numberOf, tagged, valueOf, type Item } from '../../dxil/ir/metadata.ts';
import type { FunctionDefinition, Module, Value } from '../../dxil/ir/model.ts';
import { unwrapArrays, type Type } from '../../dxil/ir/types.ts';
import type { FieldAnnotation } from '../../dxil/metadata/model.ts';
import { numbersOf, textOf } from '../../dxil/metadata/fields.ts';
import { semanticOf } from '../describe.ts';
import { isPlainStruct, type Structs } from '../dxil/structs.ts';
import {
  isReflected,
  type Element,
  type Entry,
  type Layout,
  type Member,
  type NodeAttributes,
  type NodePort,
} from '../model.ts';
import { parseNumericType } from '../packing.ts';
import { pointeeOf } from './memory.ts';
import type { FrontEndTypes } from './types.ts';

type Signature = 'inputs' | 'outputs' | 'primitives';

const LISTS = { structs: 0, functions: 1 };
const FIELD_TAGS = { matrix: 2, semantic: 4, componentType: 7 };
const TEMPLATE_ARGUMENTS = 0;
/** By a parameter's qualifier: in, out, inout, the two patches, four streams, a primitive, and a mesh's three arrays. */
const SIGNATURES_BY_QUALIFIER: readonly (readonly Signature[])[] = [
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
const PAYLOAD_QUALIFIER = 13;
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

const withoutName = (member: Member): Member => ({
  ...member,
  name: undefined,
  members: member.members?.map(withoutName),
});

/**
 * Where the front end has no names, the layout gets none, so that a supplement is asked for. The names that a binary's
 * debug information gives a record come without signs, vectors and matrices.
 */
function described(layout: Layout, type: Type | undefined, types: FrontEndTypes): Layout {
  if (!isPlainStruct(type)) return layout;
  const found = types.layoutOf(type, 'natural');
  return {
    ...layout,
    structName: found.structName,
    members: isReflected(found) ? found.members : layout.members?.map(withoutName),
  };
}

/** The compiled code of a mesh shader has its payload's type only if it reads the payload. */
export function withMeshPayload(
  entry: Entry,
  own: FunctionDefinition,
  module: Module,
  types: FrontEndTypes,
): Entry {
  const annotations = annotationOf(module, LISTS.functions, (item) => valueOf(item) === own).slice(1);
  const parameter = own.parameters.find(
    (_, at) => numberOf(itemsOf(annotations.at(at))[0]) === PAYLOAD_QUALIFIER,
  );
  return entry.payload && parameter
    ? { ...entry, payload: described(entry.payload, pointeeOf(parameter), types) }
    : entry;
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

    return port.record ? { ...port, record: described(port.record, record, types) } : port;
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

/** A scalar, a vector, a matrix or an array of them that has a semantic. */
export interface SignatureField {
  readonly signatures: readonly Signature[];
  /** Absent for the function's result. */
  readonly parameter: Value | undefined;
  /** In the parameter. */
  readonly offset: number;
  readonly member: Member;
  /** In upper case, with the index of each row: "WORLD", "WORLD1". */
  readonly rows: readonly string[];
}

/** The semantic that the next row gets. A struct's semantic overrides those of its members. */
interface Cursor {
  readonly name: string;
  index: number;
}

function fieldsOf(
  structs: Structs,
  whole: Type,
  field: Field,
  offset: number,
  outer: Cursor | undefined,
  depth = 0,
): Pick<SignatureField, 'offset' | 'member' | 'rows'>[] {
  const [, name, digits] = /^(.*?)(\d*)$/s.exec(field.semantic.toUpperCase()) ?? [];
  const cursor = outer ?? (name ? { name, index: Number(digits) } : undefined);
  const [lengths, type] = unwrapArrays(whole);
  if (isPlainStruct(type)) {
    const { size, offsets } = structs.dataLayout.measure(type);
    const fields = depth < MAX_DEPTH ? (structs.annotations.get(type.name)?.fields ?? []) : [];
    const copies = Math.min(MAX_ROWS, cursor ? lengths.reduce((a, b) => a * b, 1) : 1);
    return Array.from({ length: copies }, (_, copy) => offset + copy * size).flatMap((start) =>
      fields.flatMap((inner, at) =>
        fieldsOf(structs, type.members[at], inner, start + offsets[at], cursor, depth + 1),
      ),
    );
  }
  if (!cursor) return [];
  const member = structs.numeric(whole, field);
  const length = Math.min(MAX_ROWS, (parseNumericType(member.type).vectors ?? 1) * (member.count ?? 1));
  return [{ offset, member, rows: Array.from({ length }, () => cursor.name + (cursor.index++ || '')) }];
}

export function signatureFieldsOf(
  own: FunctionDefinition,
  module: Module,
  structs: Structs,
): SignatureField[] {
  return annotationOf(module, LISTS.functions, (item) => valueOf(item) === own).flatMap((annotation, at) => {
    const [qualifier, field] = itemsOf(annotation);
    const parameter = at > 0 ? own.parameters.at(at - 1) : undefined;
    const whole = parameter ? pointeeOf(parameter) : own.signature.result;
    const type =
      whole.kind === 'array' && numberOf(qualifier) >= FIRST_ARRAY_QUALIFIER ? whole.element : whole;
    const signatures = SIGNATURES_BY_QUALIFIER.at(numberOf(qualifier)) ?? [];
    const fields = signatures.length > 0 ? fieldsOf(structs, type, parameterField(field), 0, undefined) : [];
    return fields.map((one) => ({ ...one, signatures, parameter }));
  });
}

export function withMatrices(entry: Entry, fields: readonly SignatureField[]): Entry {
  const matrices = fields.filter(({ member }) => parseNumericType(member.type).vectors !== undefined);
  const marked = (signature: Signature): Element[] =>
    entry[signature].map((element) => {
      const row = semanticOf(element).toUpperCase();
      const found = matrices.find(
        ({ signatures, rows }) => signatures.includes(signature) && rows.includes(row),
      );
      return found ? { ...element, matrix: found.member.type } : element;
    });
  return { ...entry, inputs: marked('inputs'), outputs: marked('outputs'), primitives: marked('primitives') };
}
