/** The text of RDAT's and PDBI's tables, which follows from their layouts. */
import { FEATURE_SPELLINGS } from '../container/parts/features.ts';
import {
  caseOf,
  NULL_REFERENCE,
  numberOf,
  tagOf,
  type Field,
  type Fields,
  type Names,
  type NumberField,
  type Table,
  type Values,
} from '../container/parts/tables/layout.ts';
import {
  converted,
  hexBytes,
  integer,
  keysOf,
  listOf,
  named,
  oneOf,
  record,
  rejectKey,
  text,
  u32,
  type Property,
  type Shape,
} from '../text/shape.ts';

/** What a layout leaves to the part that it is in. */
export interface TableContext {
  readonly resource?: Shape<number>;
  readonly rootSignature?: Shape<Uint8Array>;
}

type Own = Readonly<Record<string, Shape<unknown> | Property<unknown>>>;

function numberShape({ bits, names, bias = 0 }: NumberField): Shape<string | number> {
  const most = 2 ** bits - 1 + bias;
  const number = named(names ?? (bits === 32 ? { [NULL_REFERENCE]: 'unbounded' } : {}), integer(most));
  return converted(
    number,
    (value) => numberOf(value, names),
    (value, node) =>
      value < bias ? node.fail(`must be from ${bias} to ${most}`) : (names?.[value] ?? value),
  );
}

/** A bit keeps its number as a spelling after it gets a name, so that stored dumps stay readable. */
function flagsShape(bits: number, names: Names): Shape<number> {
  const numbered = Array.from({ length: bits }, (_, bit) => `bit${bit}`);
  const spellings = [...numbered.map((name, bit) => names[bit] ?? name), ...numbered];
  return converted(
    listOf(oneOf(spellings)),
    (value) => spellings.slice(0, bits).filter((_, bit) => (value >>> bit) & 1),
    (set) => set.reduce((value, name) => value | (1 << (spellings.indexOf(name) % bits)), 0) >>> 0,
  );
}

const shaderModel: Shape<string> = {
  show: (value) => value,
  read(node) {
    // Without its quotes, YAML reads it as a number, which cannot tell 6.1 from 6.10.
    const isValid = typeof node.value === 'string' && /^(1[0-5]|\d)\.(1[0-5]|\d)$/.test(node.value);
    return isValid ? String(node.value) : node.fail('must be a shader model in quotes, such as "6.3"');
  },
};

function attributesShape(tags: Fields, context: TableContext): Shape<Values> {
  const known = new Map(Object.entries(tags).map(([name, field]) => [name, shapeOf(field, context)]));
  const shapeFor = (name: string): Shape<unknown> => known.get(name) ?? u32;
  return {
    show: (values) =>
      Object.fromEntries(Object.entries(values).map(([name, value]) => [name, shapeFor(name).show(value)])),
    read: (node) =>
      Object.fromEntries(
        keysOf(node).map((name) => {
          if (tagOf(tags, name) === undefined) rejectKey(node, name, Object.keys(tags));
          return [name, shapeFor(name).read(node.child(name))];
        }),
      ),
  };
}

function shapeOf(field: Field, context: TableContext): Shape<unknown> {
  switch (field.kind) {
    case 'number':
      return numberShape(field);
    case 'flags':
      return flagsShape(field.bits, field.names);
    case 'features':
      return listOf(oneOf(FEATURE_SPELLINGS));
    case 'shaderModel':
      return shaderModel;
    case 'string':
      return text;
    case 'bytes':
      return (field.isRootSignature && context.rootSignature) ?? hexBytes();
    case 'resource':
      return context.resource ?? u32;
    case 'reference':
      return tableShape(field.table, context);
    case 'list':
      return listOf(shapeOf(field.item, context));
    case 'struct':
      return record(propertiesOf(field.fields, context));
    case 'attributes':
      return attributesShape(field.tags, context);
  }
}

/** What a field is when the text leaves it out. Nothing, for one that the text must have. */
function fallbackOf(field: Field): { value: unknown } | undefined {
  switch (field.kind) {
    case 'number':
      return field.names || field.bias ? undefined : { value: 0 };
    case 'flags':
      return { value: 0 };
    case 'features':
    case 'list':
      return { value: [] };
    case 'string':
      return { value: '' };
    case 'bytes':
      return { value: new Uint8Array() };
    case 'reference':
      return { value: undefined };
    case 'attributes':
      return { value: {} };
    default:
      return undefined;
  }
}

/** A record's name comes first. */
export function propertiesOf(fields: Fields, context: TableContext = {}): Own {
  const entries = Object.entries(fields).toSorted(([a], [b]) => Number(b === 'name') - Number(a === 'name'));
  return Object.fromEntries(
    entries.map(([name, field]) => [
      name,
      { shape: shapeOf(field, context), fallback: fallbackOf(field) } as Property<unknown>,
    ]),
  );
}

/** `own` replaces the properties of some fields. */
export function tableShape<T extends Values>(
  table: Table,
  context: TableContext = {},
  own: Own = {},
): Shape<T> {
  const shapeWith = (more?: Fields): Shape<T> =>
    record({ ...propertiesOf({ ...table.fields, ...more }, context), ...own }) as Shape<T>;
  const { union } = table;
  if (!union) return shapeWith();
  const shapes = new Map<Fields | undefined, Shape<T>>();
  const selector = shapeOf(table.fields[union.on], context);
  const shapeFor = (values: Values): Shape<T> => {
    const more = caseOf(table, values);
    const shape = shapes.get(more) ?? shapeWith(more);
    shapes.set(more, shape);
    return shape;
  };
  return {
    show: (values) => shapeFor(values).show(values),
    read(node) {
      if (!keysOf(node).includes(union.on)) node.fail(`needs '${union.on}'`);
      return shapeFor({ [union.on]: selector.read(node.child(union.on)) }).read(node);
    },
  };
}
