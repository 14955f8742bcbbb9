/** The structs and enums of a module's debug information. It has no matrix order, and no packing for constant buffers. */
import { debugOperand, itemsOf, numberOf, stringOf, type Item } from '../../dxil/ir/metadata.ts';
import { calleeName, instructionsOf, type Instruction, type Module } from '../../dxil/ir/model.ts';
import { readable } from '../../dxil/ir/strings.ts';
import { walk } from '../../dxil/ir/walk.ts';
import type { Enumeration, Layout, Member } from '../model.ts';
import { parseNumericType } from '../packing.ts';
import { arrayOf, simpleName } from './structs.ts';

const TAGS = {
  array: 0x01,
  class: 0x02,
  enumeration: 0x04,
  member: 0x0d,
  structure: 0x13,

  inheritance: 0x1c,
};
const ENCODINGS = { boolean: 2, float: 4, signed: 5 };
const IS_STATIC = 1 << 12;
const MAX_DEPTH = 64;
const MAX_STEPS = 1_000_000;
const FLOATS: Readonly<Record<number, string | undefined>> = { 16: 'half', 64: 'double' };

const formOf = (item: Item): string | undefined => (item?.kind === 'node' ? item.form?.keyword : undefined);
const nameOf = (item: Item): string => readable(stringOf(debugOperand(item, 'name')));

function exactField(item: Item, name: string): bigint {
  const field = item?.kind === 'node' ? item.form?.printed.get(name) : undefined;
  return field && !field.isOperand && item?.kind === 'node' ? (item.numbers.at(field.index) ?? 0n) : 0n;
}

const field = (item: Item, name: string): number => Number(exactField(item, name));

/** Behind any typedefs and qualifiers. */
function resolved(type: Item): Item {
  let found = type;
  for (let depth = 0; formOf(found) === 'DIDerivedType' && depth < MAX_DEPTH; depth++)
    found = debugOperand(found, 'baseType');
  return found;
}

function qualifiedName(type: Item): string {
  const names: string[] = [];
  for (
    let scope = type;
    names.length < MAX_DEPTH && /^DI(Namespace|CompositeType)$/.test(formOf(scope) ?? '');
    scope = debugOperand(scope, 'scope')
  )
    names.unshift(nameOf(scope));
  return names.join('::');
}

function isStruct(type: Item): boolean {
  const tag = formOf(type) === 'DICompositeType' && field(type, 'tag');
  return (tag === TAGS.structure || tag === TAGS.class) && !/^(vector|matrix)</.test(nameOf(type));
}

function scalarName(type: Item): string {
  const [name, bits, encoding] = [nameOf(type), field(type, 'size'), field(type, 'encoding')];
  if (/^min1\d/.test(name)) return name.replace(/^min1\d/, 'min16');
  if (encoding === ENCODINGS.boolean) return 'bool';
  if (encoding === ENCODINGS.float) return FLOATS[bits] ?? 'float';
  return `${encoding === ENCODINGS.signed ? 'int' : 'uint'}${bits === 32 ? '' : `${bits}_t`}`;
}

/** Debug information has every value as a signed number. */
function enumOf(type: Item): Member {
  const base = resolved(debugOperand(type, 'baseType'));
  const enumerators = itemsOf(debugOperand(type, 'elements'));
  const implied = enumerators.some((one) => exactField(one, 'value') < 0n) ? 'int' : 'uint';
  const scalar = base ? scalarName(base) : implied;
  const values = enumerators.map((one) => {
    const value = exactField(one, 'value');
    const bits = 8 * parseNumericType(scalar).scalarSize;
    return { name: nameOf(one), value: String(scalar.startsWith('u') ? BigInt.asUintN(bits, value) : value) };
  });
  const enumeration: Enumeration = { name: qualifiedName(type), values };
  return { type: scalar, enumeration };
}

/** The variable and the expression of a call of `llvm.dbg.value` or `llvm.dbg.declare`. */
export function debugArguments({ operation }: Instruction): Item[] {
  if (!calleeName(operation).startsWith('llvm.dbg.')) return [];
  return operation.operands.flatMap((operand) => (operand.kind === 'metadata' ? [operand.metadata] : []));
}

export class DebugTypes {
  private readonly module: Module;
  private readonly layouts = new Map<Item, Layout>();
  private index: { structs: Map<string, Item[]>; globals: Map<string, Item[]> } | undefined;
  private steps = 0;

  constructor(module: Module) {
    this.module = module;
  }

  /** A member of this type, with no name and no offset. */
  private describe(declared: Item, depth: number): Member | undefined {
    if (depth > MAX_DEPTH || ++this.steps > MAX_STEPS)
      this.module.fail('its debug types are too deep or too many');
    const type = resolved(declared);
    if (formOf(type) === 'DIBasicType') return { type: scalarName(type) };
    if (formOf(type) !== 'DICompositeType') return undefined;
    if (field(type, 'tag') === TAGS.enumeration) return enumOf(type);
    if (field(type, 'tag') === TAGS.array) {
      const element = this.describe(debugOperand(type, 'baseType'), depth + 1);
      const lengths = itemsOf(debugOperand(type, 'elements')).map((range) =>
        Math.max(0, field(range, 'count')),
      );
      return element && { ...element, ...arrayOf([...lengths, ...(element.dimensions ?? [])]) };
    }
    if (isStruct(type)) {
      const { members, structName } = this.layout(type, depth + 1);
      return members?.length ? { type: 'struct', members, structName } : undefined;
    }
    const [scalar, ...lengths] = itemsOf(debugOperand(type, 'templateParams'));
    const shape = lengths.map((length) => numberOf(debugOperand(length, 'value'))).join('x');
    return { type: scalarName(resolved(debugOperand(scalar, 'type'))) + shape };
  }

  private member(element: Item, depth: number): readonly Member[] {
    const tag = formOf(element) === 'DIDerivedType' && field(element, 'tag');
    if ((tag !== TAGS.member && tag !== TAGS.inheritance) || field(element, 'flags') & IS_STATIC) return [];
    const described = this.describe(debugOperand(element, 'baseType'), depth);
    if (!described || tag === TAGS.inheritance) return described?.members ?? [];
    const [start, width] = [field(element, 'offset'), field(element, 'size')];
    const whole = field(resolved(debugOperand(element, 'baseType')), 'size');
    if (width >= whole || width === 0)
      return [{ name: nameOf(element), ...described, offset: Math.floor(start / 8) }];
    return [
      {
        name: nameOf(element),
        ...described,
        offset: Math.floor((start - (start % whole)) / 8),
        bits: [start % whole, width],
      },
    ];
  }

  private layout(type: Item, depth: number): Layout {
    const found = this.layouts.get(type) ?? {
      size: Math.floor(field(type, 'size') / 8),
      members: itemsOf(debugOperand(type, 'elements')).flatMap((element) => this.member(element, depth)),
      structName: qualifiedName(type),
    };
    this.layouts.set(type, found);
    return found;
  }

  /** The layout of a variable, if it is a struct. */
  ofVariable(variable: Item): Layout | undefined {
    const type = resolved(debugOperand(variable, 'type'));
    return isStruct(type) ? this.layout(type, 0) : undefined;
  }

  /** Only the calls in a function's body lead to its variables. */
  private indexed(): NonNullable<DebugTypes['index']> {
    if (this.index) return this.index;
    const index = { structs: new Map<string, Item[]>(), globals: new Map<string, Item[]>() };
    const add = (map: Map<string, Item[]>, name: string, item: Item): unknown =>
      map.set(name, [...(map.get(name) ?? []), item]);
    const seen = new Set<Item>();
    const enter = (item: Item): readonly Item[] | undefined => {
      if (item?.kind !== 'node' || seen.has(item)) return undefined;
      seen.add(item);
      if (isStruct(item)) add(index.structs, simpleName(nameOf(item)), item);
      if (formOf(item) === 'DIGlobalVariable') add(index.globals, nameOf(item), item);
      return item.operands;
    };
    const units = this.module.namedMetadata.get('llvm.dbg.cu') ?? [];
    const variables =
      units.length > 0 ? this.module.functions.flatMap(instructionsOf).flatMap(debugArguments) : [];
    for (const root of [...units, ...variables]) walk<Item>(root, { enter });
    return (this.index = index);
  }

  /** The structs that may be the one of this name, the likeliest first. */
  structsNamed(name: string): Layout[] {
    const { structs } = this.indexed();
    // `typedef struct { ... } Light` has no name here.
    const layouts = [simpleName(name), '']
      .flatMap((key) => structs.get(key) ?? [])
      .map((type) => this.layout(type, 0));
    return [
      ...layouts.filter(({ structName }) => structName === name),
      ...layouts.filter(({ structName }) => structName !== name),
    ];
  }

  /** `T`, of the class "StructuredBuffer<T>". */
  elementOf(name: string): Member | undefined {
    const buffer = this.indexed()
      .structs.get(simpleName(name))
      ?.find((type) => nameOf(type) === name);
    return this.describe(debugOperand(itemsOf(debugOperand(buffer, 'templateParams')).at(0), 'type'), 0);
  }

  /** A variable of a cbuffer. Its symbol has the cbuffer's name, which tells it from a namesake. */
  global(name: string, cbuffer: string): Member | undefined {
    const variables = this.indexed().globals.get(name) ?? [];
    const variable =
      variables.find((one) => stringOf(debugOperand(one, 'linkageName')).includes(`@${cbuffer}@`)) ??
      variables.at(0);
    const described = variable && this.describe(debugOperand(variable, 'type'), 0);
    return described && { name, ...described };
  }
}
