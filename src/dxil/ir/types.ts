/** The types of LLVM 3.7. Those of one module come from one `TypePool`, so equal types are one object. */

export interface SimpleType {
  readonly kind: 'void' | 'label' | 'metadata';
}

export interface IntegerType {
  readonly kind: 'integer';
  readonly bits: number;
}

export interface FloatType {
  readonly kind: 'float';
  readonly bits: 16 | 32 | 64;
}

export interface PointerType {
  readonly kind: 'pointer';
  readonly pointee: Type;
  readonly addressSpace: number;
}

export interface SequenceType {
  readonly kind: 'array' | 'vector';
  readonly length: number;
  readonly element: Type;
}

/** A struct that has an identity is made opaque and given its members later, because it may point to itself. */
export interface StructType {
  readonly kind: 'struct';
  /** Absent for a literal struct. Empty for one that has an identity but no name. */
  name: string | undefined;
  members: readonly Type[];
  isPacked: boolean;
  isOpaque: boolean;
}

export interface FunctionType {
  readonly kind: 'function';
  readonly result: Type;
  readonly parameters: readonly Type[];
  readonly isVariadic: boolean;
}

export type Type =
  SimpleType | IntegerType | FloatType | PointerType | SequenceType | StructType | FunctionType;

export const MAX_INTEGER_BITS = 1024;

const integers: IntegerType[] = [];

export function integerType(bits: number): IntegerType {
  return (integers[bits] ??= { kind: 'integer', bits });
}

export const VOID: SimpleType = { kind: 'void' };
export const LABEL: SimpleType = { kind: 'label' };
export const METADATA: SimpleType = { kind: 'metadata' };
export const HALF: FloatType = { kind: 'float', bits: 16 };
export const FLOAT: FloatType = { kind: 'float', bits: 32 };
export const DOUBLE: FloatType = { kind: 'float', bits: 64 };
export const I1 = integerType(1);
export const I8 = integerType(8);
export const I32 = integerType(32);

/** The types that are a keyword in assembly and a record without fields in bitcode. */
export const PRIMITIVE_TYPES: readonly { keyword: string; code: number; type: Type }[] = [
  { keyword: 'void', code: 2, type: VOID },
  { keyword: 'float', code: 3, type: FLOAT },
  { keyword: 'double', code: 4, type: DOUBLE },
  { keyword: 'label', code: 5, type: LABEL },
  { keyword: 'half', code: 10, type: HALF },
  { keyword: 'metadata', code: 16, type: METADATA },
];

export function opaqueStruct(name: string): StructType {
  return { kind: 'struct', name, members: [], isPacked: false, isOpaque: true };
}

export function hasIdentity(type: Type): type is StructType & { name: string } {
  return type.kind === 'struct' && type.name !== undefined;
}

/** Whether memory can hold a value of the type. */
export function isData({ kind }: Type): boolean {
  return kind !== 'void' && kind !== 'label' && kind !== 'metadata' && kind !== 'function';
}

/** A vector's element, or else the type itself. */
export function scalarOf(type: Type): Type {
  return type.kind === 'vector' ? type.element : type;
}

/** The lengths of the arrays around a type, outermost first, and the type inside. */
export function unwrapArrays(type: Type): [lengths: number[], element: Type] {
  const lengths: number[] = [];
  for (; type.kind === 'array'; type = type.element) lengths.push(type.length);
  return [lengths, type];
}

/** The type of a struct's member, or of any element of an array or a vector. */
export function memberOf(type: Type, index: number): Type | undefined {
  if (type.kind === 'struct') return type.members[index];
  return type.kind === 'array' || type.kind === 'vector' ? type.element : undefined;
}

/** How many members or elements a type has. */
export function memberCount(type: Type): number {
  if (type.kind === 'struct') return type.members.length;
  return type.kind === 'array' || type.kind === 'vector' ? type.length : 0;
}

/** The types that a type is made from, in LLVM's order. */
export function subtypesOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'pointer':
      return [type.pointee];
    case 'array':
    case 'vector':
      return [type.element];
    case 'struct':
      return type.members;
    case 'function':
      return [type.result, ...type.parameters];
    default:
      return [];
  }
}

/** Numbers objects as they are first seen, so that a key can be made of their identities. */
export class Identities {
  private readonly numbers = new Map<unknown, number>();

  of(item: unknown): number {
    let number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, (number = this.numbers.size));
    return number;
  }

  keyOf(items: readonly unknown[]): string {
    return items.map((item) => this.of(item)).join();
  }
}

export class TypePool {
  private readonly identities = new Identities();
  private readonly types = new Map<string, Type>();

  private unique<T extends Type>(detail: number | boolean, type: T): T {
    const key = `${type.kind} ${detail} ${this.identities.keyOf(subtypesOf(type))}`;
    const found = this.types.get(key);
    if (!found) this.types.set(key, type);
    return (found ?? type) as T;
  }

  pointer(pointee: Type, addressSpace = 0): PointerType {
    return this.unique(addressSpace, { kind: 'pointer', pointee, addressSpace });
  }

  sequence(kind: SequenceType['kind'], length: number, element: Type): SequenceType {
    return this.unique(length, { kind, length, element });
  }

  literalStruct(members: readonly Type[], isPacked = false): StructType {
    return this.unique(isPacked, { kind: 'struct', name: undefined, members, isPacked, isOpaque: false });
  }

  function(result: Type, parameters: readonly Type[], isVariadic = false): FunctionType {
    return this.unique(isVariadic, { kind: 'function', result, parameters, isVariadic });
  }
}
