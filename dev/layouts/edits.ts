/** Random edits of a program. Whether one moves anything is learnt from the compiled code. */
import type { Random } from '../testing/random.ts';
import type { Program } from './programs.ts';
import {
  ENUM,
  leavesOf,
  matrixScalarsOf,
  MAX_LEAVES,
  pick,
  randomField,
  scalarsOf,
  type Field,
  type Struct,
} from './types.ts';

/** Returns undefined when the program has nothing that the edit applies to. */
type Edit = (random: Random, program: Program) => Program | undefined;

function ofStruct(edit: (random: Random, struct: Struct, program: Program) => Struct | undefined): Edit {
  return (random, program) => {
    const { structs } = program.types;
    const at = random(structs.length);
    const edited = edit(random, structs[at], program);
    return edited && { ...program, types: { ...program.types, structs: structs.with(at, edited) } };
  };
}

function ofField(
  applies: (field: Field, program: Program) => boolean,
  edit: (random: Random, field: Field, program: Program) => Partial<Field>,
): Edit {
  return ofStruct((random, struct, program) => {
    const fitting = struct.fields.filter((field) => applies(field, program));
    if (fitting.length === 0) return undefined;
    const chosen = pick(random, fitting);
    return {
      ...struct,
      fields: struct.fields.map((field) =>
        field === chosen ? { ...field, ...edit(random, field, program) } : field,
      ),
    };
  });
}

const isNumber = ({ base, bits }: Field, { types }: Program): boolean =>
  !bits && scalarsOf(types).includes(base);
const isMatrix = ({ shape }: Field): boolean => shape.length === 2;
const withFlags =
  (flags: string): Edit =>
  (_, program) => ({ ...program, flags });

/** These change a declared type or a name. */
const TYPE_EDITS: Readonly<Record<string, Edit>> = {
  'swap two members': ofStruct((random, struct) => {
    const { fields } = struct;
    const first = random(fields.length);
    const second = (first + 1 + random(fields.length - 1)) % fields.length;
    return { ...struct, fields: fields.with(first, fields[second]).with(second, fields[first]) };
  }),
  'add a member': ofStruct((random, struct, { types }) => ({
    ...struct,
    fields: struct.fields.toSpliced(
      random(struct.fields.length + 1),
      0,
      randomField(random, 'added', { ...types, structs: [] }),
    ),
  })),
  'remove a member': ofStruct((random, struct) => ({
    ...struct,
    fields: struct.fields.toSpliced(random(struct.fields.length), 1),
  })),
  'change a scalar': ofField(isNumber, (random, field, { types }) => {
    const scalars = isMatrix(field) ? matrixScalarsOf(types) : scalarsOf(types);
    return {
      base: pick(
        random,
        scalars.filter((one) => one !== field.base),
      ),
    };
  }),
  "change a vector's length": ofField(
    (field, program) => isNumber(field, program) && !isMatrix(field),
    (random, { shape }) => ({
      shape: [
        pick(
          random,
          [2, 3, 4].filter((length) => length !== shape[0]),
        ),
      ],
    }),
  ),
  "change an array's length": ofField(
    ({ dimensions }) => dimensions.length > 0,
    (_, { dimensions }) => ({ dimensions: dimensions.with(0, (dimensions[0] % 3) + 1) }),
  ),
  "swap an array's dimensions": ofField(
    ({ dimensions }) => dimensions.length === 2,
    (_, { dimensions }) => ({ dimensions: dimensions.toReversed() }),
  ),
  "change a matrix's order": ofField(isMatrix, (_, { order }) => ({
    order: order === 'row_major' ? undefined : 'row_major',
  })),
  'transpose a matrix': ofField(isMatrix, (_, { shape }) => ({ shape: shape.toReversed() })),
  "change a bit field's width": ofField(
    ({ bits }) => bits !== undefined,
    (random, { bits = 0 }) => ({ bits: bits + 1 + random(4) }),
  ),
  "change a bit field's sign": ofField(
    ({ bits }) => bits !== undefined,
    (_, { base }) => ({ base: base === 'int' ? 'uint' : 'int' }),
  ),
  'change the values of an enum': (random, program) => {
    const { types } = program;
    const values = random(2) === 0 ? types.values.toReversed() : types.values.with(2, types.values[2] + 1);
    return leavesOf(types).some(({ field }) => field.base === ENUM)
      ? { ...program, types: { ...types, values } }
      : undefined;
  },
  'make matrices row-major by a flag': withFlags('-Zpr'),
};

/** These change no offset, size, type or member's name. */
const HARMLESS_EDITS: Readonly<Record<string, Edit>> = {
  'rename a struct': (random, program) => {
    const { name } = pick(random, program.types.structs);
    const renamed = <T extends string | undefined>(one: T): T | string => (one === name ? 'Renamed' : one);
    const structs = program.types.structs.map((struct) => ({
      name: renamed(struct.name),
      parent: renamed(struct.parent),
      fields: struct.fields.map((field) => ({ ...field, base: renamed(field.base) })),
    }));
    // A linker knows a function by the names of its parameters' types.
    const isInSymbol = /import|export/.test(program.reach) && name === program.types.structs.at(-1)?.name;
    return isInSymbol ? undefined : { ...program, types: { ...program.types, structs } };
  },
  'add a method and a constant': ofStruct((_, struct) => ({
    ...struct,
    extra: 'static const uint N = 3; uint twice() { return 2 * N; } ',
  })),
  'spell out column_major': ofField(
    (field) => isMatrix(field) && !field.order,
    () => ({ order: 'column_major' }),
  ),
  'add a struct that nothing uses': (random, program) => {
    const { types } = program;
    const unused = { name: 'Unused', fields: [randomField(random, 'u', { ...types, structs: [] })] };
    return { ...program, types: { ...types, structs: [unused, ...types.structs] } };
  },
  'read in another order': (_, program) => ({ ...program, isReversed: true }),
  'move code into a function': (_, program) => ({ ...program, hasHelper: true }),
  'compile with -Od': withFlags('-Od'),
  'compile with -O1': withFlags('-O1'),
  'compile with debug information': withFlags('-Zi -Qembed_debug'),
};

export interface Edited {
  readonly name: string;
  readonly isHarmless: boolean;
  readonly program: Program;
}

/** Two in three edits change a type. */
export function randomEdit(random: Random, program: Program): Edited {
  const isHarmless = random(3) === 0;
  for (;;) {
    const [name, edit] = pick(random, Object.entries(isHarmless ? HARMLESS_EDITS : TYPE_EDITS));
    const edited = edit(random, program);
    if (edited && leavesOf(edited.types).length <= 2 * MAX_LEAVES)
      return { name, isHarmless, program: edited };
  }
}
