/** Random HLSL structs, and their source. */
import type { Random } from '../testing/random.ts';

export interface Field {
  readonly name: string;
  /** A scalar's name, or that of a struct or an enum of the program. */
  readonly base: string;
  /** One length for a vector, and two for a matrix. */
  readonly shape: readonly number[];
  readonly order?: 'row_major' | 'column_major';
  readonly dimensions: readonly number[];
  readonly bits?: number;
}

export interface Struct {
  readonly name: string;
  readonly parent?: string;
  readonly fields: readonly Field[];
  /** Declarations that take no room. */
  readonly extra?: string;
}

/** The last struct is the one that crosses to the application. */
export interface Types {
  readonly has16Bits: boolean;
  /**
   * They are for a constant buffer. There DXC's code disagrees with DXC's own layout about a matrix of 64-bit numbers
   * or of one row or column, so there is no truth to learn about those.
   */
  readonly isConstants: boolean;
  /** The values of the enum `Kind`. */
  readonly values: readonly number[];
  readonly structs: readonly Struct[];
}

export const ENUM = 'Kind';
export const MAX_LEAVES = 40;

export const pick = <T>(random: Random, items: readonly T[]): T => items[random(items.length)];

export function scalarsOf({ has16Bits }: Pick<Types, 'has16Bits'>): string[] {
  const narrow = has16Bits ? ['half', 'uint16_t', 'int16_t'] : ['min16float', 'min16uint'];
  return ['float', 'float', 'float', 'uint', 'uint', 'int', 'bool', 'double', 'uint64_t', ...narrow];
}

export function matrixScalarsOf(types: Types): string[] {
  return scalarsOf(types).filter((scalar) => !types.isConstants || !['double', 'uint64_t'].includes(scalar));
}

export function randomField(random: Random, name: string, types: Types): Field {
  const plain = { name, base: pick(random, scalarsOf(types)), shape: [], dimensions: [] };
  const dimensions = pick(random, [[], [], [], [], [2], [3], [1], [2, 3], [2, 1]]);
  switch (random(10)) {
    case 0:
      return { ...plain, base: pick(random, ['uint', 'int']), bits: 2 + random(20) };
    case 1:
      return { ...plain, base: ENUM };
    case 2:
    case 3:
      return types.structs.length > 0
        ? { ...plain, base: pick(random, types.structs).name, dimensions }
        : plain;
    case 4:
      return {
        ...plain,
        base: pick(random, matrixScalarsOf(types)),
        shape: [pick(random, types.isConstants ? [2, 3] : [1, 2, 3]), 2 + random(2)],
        order: pick(random, [undefined, 'row_major']),
        dimensions,
      };
    case 5:
    case 6:
      return { ...plain, shape: [2 + random(3)], dimensions };
    default:
      return { ...plain, dimensions };
  }
}

export const topOf = ({ structs }: Types): Struct => structs[structs.length - 1];

/** A scalar inside the top struct. */
export interface Leaf {
  /** "a[1].b[0][2]" */
  readonly path: string;
  readonly field: Field;
}

export function leavesOf(types: Types, struct = topOf(types), prefix = ''): Leaf[] {
  const named = (name: string | undefined): Struct | undefined =>
    types.structs.find((one) => one.name === name);
  const parent = named(struct.parent);
  const own = struct.fields.flatMap((field) => {
    const paths = [...field.dimensions, ...field.shape].reduce(
      (outer, length) => outer.flatMap((path) => Array.from({ length }, (_, at) => `${path}[${at}]`)),
      [prefix + field.name],
    );
    const inner = named(field.base);
    return paths.flatMap((path) => (inner ? leavesOf(types, inner, `${path}.`) : { path, field }));
  });
  return [...(parent ? leavesOf(types, parent, prefix) : []), ...own];
}

export function randomTypes(random: Random, isConstants: boolean): Types {
  let types: Types = {
    has16Bits: random(3) === 0,
    isConstants,
    values: [0, 1 + random(3), 5 + random(9)],
    structs: [],
  };
  for (let index = 0, count = 1 + random(3); index < count; index++) {
    const earlier = types;
    const fields = Array.from({ length: 2 + random(4) }, (_, at) =>
      randomField(random, `m${index}${at}`, earlier),
    );
    const parent = index > 0 && random(5) === 0 ? types.structs[index - 1].name : undefined;
    // Each struct holds the one before it, so that an edit of any struct is an edit of the last.
    if (index > 0 && !parent) {
      const at = random(fields.length);
      fields[at] = {
        name: fields[at].name,
        base: `S${index - 1}`,
        shape: [],
        dimensions: fields[at].dimensions,
      };
    }
    types = { ...types, structs: [...types.structs, { name: `S${index}`, parent, fields }] };
  }
  return leavesOf(types).length > MAX_LEAVES ? randomTypes(random, isConstants) : types;
}

export function fieldSource({ name, base, shape, order, dimensions, bits }: Field): string {
  const array = dimensions.map((length) => `[${length}]`).join('');
  return `${order ? `${order} ` : ''}${base}${shape.join('x')} ${name}${array}${bits ? ` : ${bits}` : ''};`;
}

export function typesSource({ values, structs }: Types): string {
  return [
    `enum class ${ENUM} : uint { ${values.map((value, at) => `K${at} = ${value}`).join(', ')} };`,
    ...structs.map(
      ({ name, parent, fields, extra = '' }) =>
        `struct ${name}${parent ? ` : ${parent}` : ''} { ${fields.map(fieldSource).join(' ')} ${extra}};`,
    ),
  ].join('\n');
}
