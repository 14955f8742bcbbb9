/**
 * An LLVM 3.7 module. Names and strings hold one character a byte, and an empty name is no name.
 * What can be referred to before it is defined is made first and filled in later, so those fields can be written.
 */
import type { AttributeList } from './attributes.ts';
import type { DebugForm } from './debug-nodes.ts';
import type { Cast, Keyword, Operator } from './keywords.ts';
import {
  LABEL,
  type FloatType,
  type FunctionType,
  type IntegerType,
  type PointerType,
  type SequenceType,
  type Type,
} from './types.ts';

export type Value = Constant | Local | MetadataOperand;
export type Local = Parameter | BasicBlock | Instruction;
export type Global = GlobalVariable | FunctionDefinition;

/** A module's constants all come from one `ConstantPool`, so equal constants are one object. */
export type Constant =
  | Global
  /** `bits` is unsigned. */
  | { readonly kind: 'scalar'; readonly type: IntegerType | FloatType; readonly bits: bigint }
  /** `zero` is a null pointer, or an aggregate of zeros. */
  | { readonly kind: 'zero' | 'undef'; readonly type: Type }
  /** The bits of each element of a sequence of plain numbers. */
  | { readonly kind: 'data'; readonly type: SequenceType; readonly elements: readonly bigint[] }
  | { readonly kind: 'aggregate'; readonly type: Type; readonly elements: readonly Constant[] }
  | { readonly kind: 'expression'; readonly type: Type; readonly operation: Operation };

export interface Atomicity {
  readonly ordering: Keyword;
  readonly isSingleThread: boolean;
}

interface MemoryAccess {
  /** In bytes. 0 leaves it to the type. */
  readonly alignment: number;
  readonly isVolatile: boolean;
  readonly atomicity: Atomicity | undefined;
}

/** What an instruction or a constant expression does. The operands are in LLVM's order, which numbers constants. */
export type Operation = Readonly<
  | { kind: 'binary' | 'compare'; operands: [left: Value, right: Value]; operator: Operator; flags: number }
  | { kind: 'cast'; operands: [value: Value]; operator: Cast; to: Type }
  | { kind: 'select'; operands: [condition: Value, ifTrue: Value, ifFalse: Value] }
  | { kind: 'extractelement'; operands: [vector: Value, index: Value] }
  | { kind: 'insertelement'; operands: [vector: Value, element: Value, index: Value] }
  | { kind: 'shufflevector'; operands: [first: Value, second: Value, mask: Value] }
  | { kind: 'extractvalue'; operands: [aggregate: Value]; path: readonly number[] }
  | { kind: 'insertvalue'; operands: [aggregate: Value, member: Value]; path: readonly number[] }
  | { kind: 'getelementptr'; operands: [pointer: Value, ...indices: Value[]]; isInBounds: boolean }
  | { kind: 'alloca'; operands: [count: Value]; allocated: Type; alignment: number }
  | ({ kind: 'load'; operands: [pointer: Value] } & MemoryAccess)
  | ({ kind: 'store'; operands: [value: Value, pointer: Value] } & MemoryAccess)
  | { kind: 'fence'; operands: []; atomicity: Atomicity }
  | {
      kind: 'atomicrmw';
      operands: [pointer: Value, value: Value];
      operator: Keyword;
      isVolatile: boolean;
      atomicity: Atomicity;
    }
  | {
      kind: 'cmpxchg';
      operands: [pointer: Value, expected: Value, replacement: Value];
      isVolatile: boolean;
      isWeak: boolean;
      atomicity: Atomicity;
      failureOrdering: Keyword;
    }
  | {
      kind: 'call';
      /** The arguments, and last the callee. */
      operands: Value[];
      signature: FunctionType;
      attributes: AttributeList;
      convention: number;
      tail: Keyword;
    }
  /** Each operand comes from the block at its index. */
  | { kind: 'phi'; operands: Value[]; blocks: BasicBlock[]; type: Type }
  | { kind: 'ret'; operands: [] | [value: Value] }
  | { kind: 'br'; operands: [target: Value] | [condition: Value, ifTrue: Value, ifFalse: Value] }
  /** A case is a constant and then a block. */
  | { kind: 'switch'; operands: [selector: Value, otherwise: Value, ...cases: Value[]] }
  | { kind: 'unreachable'; operands: [] }
>;

export type OperationOf<Kind extends Operation['kind']> = Operation & { readonly kind: Kind };

/** The kind is an index into the module's `metadataKinds`. A list of attachments is sorted by it. */
export type Attachment = readonly [kind: number, node: MetadataNode];

interface LocalProperties {
  readonly type: Type;
  name: string;
  /** Scratch space of `LocalMap`, and no part of the meaning. */
  index: number;
}

export interface Instruction extends LocalProperties {
  readonly kind: 'instruction';
  operation: Operation;
  /** The instruction's place in the source: the `!dbg` attachment, which bitcode stores apart from the others. */
  location: MetadataNode | undefined;
  attachments: readonly Attachment[];
}

export interface BasicBlock extends LocalProperties {
  readonly kind: 'block';
  instructions: Instruction[];
}

export interface Parameter extends LocalProperties {
  readonly kind: 'parameter';
}

export interface Comdat {
  readonly name: string;
  readonly selection: Keyword;
}

export interface GlobalProperties {
  name: string;
  readonly type: PointerType;
  readonly linkage: Keyword;
  readonly visibility: Keyword;
  readonly storageClass: Keyword;
  readonly hasUnnamedAddress: boolean;
  alignment: number;
  section: string;
  comdat: Comdat | undefined;
}

export interface GlobalVariable extends GlobalProperties {
  readonly kind: 'variable';
  readonly isConstant: boolean;
  readonly isExternallyInitialized: boolean;
  readonly threadModel: Keyword;
  initializer: Constant | undefined;
}

export interface FunctionDefinition extends GlobalProperties {
  readonly kind: 'function';
  readonly signature: FunctionType;
  readonly convention: number;
  readonly attributes: AttributeList;
  /** A declaration has no parameters and no blocks. */
  parameters: readonly Parameter[];
  blocks: readonly BasicBlock[];
  attachments: readonly Attachment[];
  symbolOrder: SymbolOrder;
}

/** Metadata as the argument of a call. */
export interface MetadataOperand {
  readonly kind: 'metadata';
  readonly type: Type;
  readonly metadata: Metadata;
}

/** Equal strings are one object, and so are two mentions of a value. Only a call's argument mentions a local. */
export type Metadata =
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'value'; readonly value: Value }
  | MetadataNode;

/** Two equal nodes are one object unless they are distinct. */
export interface MetadataNode {
  readonly kind: 'node';
  /** Absent for a tuple. It says which field each operand and each number is. */
  form: DebugForm | undefined;
  isDistinct: boolean;
  operands: (Metadata | undefined)[];
  numbers: readonly bigint[];
}

/** The order in which bitcode stores the names of a module's globals, or of a function's locals. */
export type SymbolOrder =
  | { readonly kind: 'sorted' }
  /** Before release 1.4.1907, DXC went through its hash table. `probes` has the names that met a full bucket. */
  | { readonly kind: 'hashed'; readonly buckets: number; readonly probes: ReadonlyMap<string, number> }
  | { readonly kind: 'listed'; readonly names: readonly string[] };

/** How one of a module's tables was stored. Any order suits any table, so it still serves after an edit. */
export interface TableOrder<Item> {
  /** What the table holds although nothing refers to it. */
  readonly unused: readonly Item[];
  /** For each entry, where it comes when the module is walked, with the unused ones last. */
  readonly order: readonly number[];
}

/** Mesa stores types, constants and metadata in the order that its compiler made them, and drops none. */
export interface MesaLayout {
  readonly types: TableOrder<Type>;
  /** A constant may have several entries. */
  readonly constants: TableOrder<Constant>;
  readonly metadata: TableOrder<Metadata>;
  /** The entries of integers that have their highest bit set, and are not stored as negative. */
  readonly unsigned: readonly number[];
  /** The entries of integers that take five bytes although fewer would do, as those that Godot has patched. */
  readonly padded: readonly number[];
  /** The mentions of constants with several entries are counted. These are the ones that do not mean the first. */
  readonly copies: ReadonlyMap<number, number>;
  /** The names of the functions whose attributes have `nounwind` twice. */
  readonly doubled: readonly string[];
  /** Mesa may store a name twice, and a reader numbers the second. This has the stored name for `%a.0` or `@a1`. */
  readonly storedNames: ReadonlyMap<string, string>;
}

export interface Module {
  readonly dataLayout: string;
  readonly triple: string;
  readonly globals: readonly GlobalVariable[];
  readonly functions: readonly FunctionDefinition[];
  readonly namedMetadata: ReadonlyMap<string, readonly MetadataNode[]>;
  /** The names of attachments, by number. The compiler stores all that it knew of, used or not. */
  readonly metadataKinds: readonly string[];
  readonly symbolOrder: SymbolOrder;
  /**
   * Where each use of a value stood in the compiler's list of them, for the values whose list a reader would build
   * in another order. Absent when the compiler did not keep use lists, in which case it sorted the constants.
   */
  readonly useListOrders: ReadonlyMap<Value, readonly number[]> | undefined;
  /** Present if the module is to be stored as Mesa stores it, and not as DXC does. */
  readonly mesa?: MesaLayout;
  /** Rejects the module for what was found in it later. */
  fail(message: string): never;
}

/** LLVM's limit, in bytes. */
export const MAX_ALIGNMENT = 2 ** 29;

export const SORTED: SymbolOrder = { kind: 'sorted' };
export const NO_ATTACHMENTS: readonly Attachment[] = [];
export const UNREACHABLE: Operation = { kind: 'unreachable', operands: [] };
const NO_NUMBERS: readonly bigint[] = [];

/** An instruction whose operation is yet to be filled in. */
export function newInstruction(type: Type): Instruction {
  return {
    kind: 'instruction',
    type,
    name: '',
    index: 0,
    operation: UNREACHABLE,
    location: undefined,
    attachments: NO_ATTACHMENTS,
  };
}

export function newBlock(): BasicBlock {
  return { kind: 'block', type: LABEL, name: '', index: 0, instructions: [] };
}

export function newParameter(type: Type): Parameter {
  return { kind: 'parameter', type, name: '', index: 0 };
}

export function newNode(
  operands: MetadataNode['operands'] = [],
  form?: DebugForm,
  numbers = NO_NUMBERS,
): MetadataNode {
  return { kind: 'node', form, isDistinct: false, operands, numbers };
}

export function isGlobal(value: Value): value is Global {
  return value.kind === 'variable' || value.kind === 'function';
}

export function isLocal(value: Value): value is Local {
  return value.kind === 'instruction' || value.kind === 'block' || value.kind === 'parameter';
}

export function isConstant(value: Value): value is Constant {
  return !isLocal(value) && value.kind !== 'metadata';
}

export function isTerminator({ kind }: Operation): boolean {
  return kind === 'br' || kind === 'ret' || kind === 'switch' || kind === 'unreachable';
}

/** The name of the function that an operation calls. Empty if it calls none. */
export function calleeName({ kind, operands }: Operation): string {
  const callee = kind === 'call' ? operands[operands.length - 1] : undefined;
  return callee?.kind === 'function' ? callee.name : '';
}

export function instructionsOf({ blocks }: FunctionDefinition): Instruction[] {
  const all = Array<Instruction>(blocks.reduce((count, { instructions }) => count + instructions.length, 0));
  let at = 0;
  for (const { instructions } of blocks) for (const instruction of instructions) all[at++] = instruction;
  return all;
}
