/**
 * The entries that Mesa's tables need for a module, in the order of one walk over it. A `TableOrder` counts in that
 * order, so stored texts depend on it.
 */
import { constantOperands } from '../ir/constants.ts';
import { metadataIn } from '../ir/metadata.ts';
import {
  instructionsOf,
  isConstant,
  isGlobal,
  isLocal,
  type Constant,
  type FunctionDefinition,
  type Instruction,
  type Metadata,
  type Module,
  type Value,
} from '../ir/model.ts';
import { memberCount, memberOf, type FunctionType, type PointerType, type Type } from '../ir/types.ts';
import { walk, type Visitor } from '../ir/walk.ts';
import { Sequence, TypeSequence } from './numbering.ts';

/** A few characters of text can ask for a larger aggregate of zeros. That is stored as LLVM stores it. */
const MAX_SPELT_ZEROS = 1 << 16;

/** The type that an instruction's record states, other than a function's signature. */
function statedType({ type, operation }: Instruction): Type | undefined {
  switch (operation.kind) {
    case 'cast':
    case 'load':
    case 'phi':
      return type;
    case 'alloca':
      return operation.allocated;
    case 'switch':
      return operation.operands[0].type;
    case 'getelementptr':
      return (operation.operands[0].type as PointerType).pointee;
    case 'call':
      return operation.operands.at(-1)?.kind === 'function' ? undefined : operation.signature;
    default:
      return undefined;
  }
}

/** Each table needs the one before it to be complete: metadata mentions constants, and both have types. */
export class MesaInventory {
  readonly metadata = new Sequence<Metadata>();
  readonly constants = new Sequence<Constant>();
  readonly types = new TypeSequence();
  private readonly module: Module;
  private readonly entered = new Set<Metadata>();
  private readonly plain = new Map<Type, Map<bigint, Constant>>();
  private readonly pointers = new Map<FunctionDefinition, PointerType & { pointee: FunctionType }>();

  private readonly metadataVisitor: Visitor<Metadata> = {
    enter: (item) => {
      if (this.entered.has(item) || (item.kind === 'value' && isLocal(item.value))) return undefined;
      this.entered.add(item);
      return item.kind === 'node' ? item.operands : [];
    },
    leave: (item) => this.metadata.add(item),
  };

  private readonly constantVisitor: Visitor<Value> = {
    enter: (value) =>
      !isConstant(value) || isGlobal(value) || this.constants.has(this.unique(value))
        ? undefined
        : (this.elementsOf(value) ?? constantOperands(value)),
    leave: (value) => this.constants.add(this.unique(value as Constant)),
  };

  constructor(module: Module) {
    this.module = module;
  }

  /** One object for equal numbers and zeros. The module's pool lacks those that `elementsOf` makes. */
  unique(constant: Constant): Constant {
    if (constant.kind !== 'scalar' && constant.kind !== 'zero') return constant;
    const ofType = this.plain.get(constant.type) ?? new Map<bigint, Constant>();
    const bits = constant.kind === 'scalar' ? constant.bits : 0n;
    const found = ofType.get(bits) ?? constant;
    this.plain.set(constant.type, ofType.set(bits, found));
    return found;
  }

  /** Mesa makes a constant of each element of an aggregate, even of numbers and of zeros. */
  elementsOf(constant: Constant): readonly Constant[] | undefined {
    const element = (at: number, bits: bigint): Constant => {
      const type = memberOf(constant.type, at) as Type;
      return type.kind === 'integer' || type.kind === 'float'
        ? { kind: 'scalar', type, bits }
        : { kind: 'zero', type };
    };
    if (constant.kind === 'aggregate') return constant.elements;
    if (constant.kind === 'data') return constant.elements.map((bits, at) => element(at, bits));
    const length = constant.kind === 'zero' ? memberCount(constant.type) : 0;
    return length > 0 && length <= MAX_SPELT_ZEROS
      ? Array.from({ length }, (_, at) => element(at, 0n))
      : undefined;
  }

  /** Mesa gives each function a signature and a pointer type of its own, though others may be equal. */
  pointerTo(definition: FunctionDefinition): PointerType & { pointee: FunctionType } {
    const own = this.pointers.get(definition) ?? { ...definition.type, pointee: { ...definition.signature } };
    this.pointers.set(definition, own);
    return own;
  }

  typeOf(value: Value): Type {
    return value.kind === 'function' ? this.pointerTo(value) : value.type;
  }

  addMetadata(item: Metadata): void {
    walk(item, this.metadataVisitor);
  }

  addConstant(value: Value): void {
    walk(value, this.constantVisitor);
  }

  collectMetadata(): void {
    const { namedMetadata, functions } = this.module;
    for (const nodes of namedMetadata.values()) for (const node of nodes) this.addMetadata(node);
    for (const definition of functions) for (const item of metadataIn(definition)) this.addMetadata(item);
  }

  collectConstants(): void {
    const { globals, functions } = this.module;
    for (const { initializer } of globals) if (initializer) this.addConstant(initializer);
    for (const { operation } of functions.flatMap(instructionsOf))
      for (const operand of operation.operands) this.addConstant(operand);
    for (const item of this.metadata.items) if (item.kind === 'value') this.addConstant(item.value);
  }

  collectTypes(): void {
    const { types, module } = this;
    for (const { type } of module.globals) types.add(type.pointee);
    for (const definition of module.functions) types.add(this.pointerTo(definition).pointee);
    for (const constant of this.constants.items)
      for (const { type } of [constant, ...constantOperands(constant)]) types.add(type);
    for (const item of this.metadata.items) if (item.kind === 'value') types.add(this.typeOf(item.value));
    const defined = new Set<Value>();
    for (const instruction of module.functions.flatMap(instructionsOf)) {
      const stated = statedType(instruction);
      if (stated) types.add(stated);
      // A record states the type of an operand that is defined later, and of one that stands in metadata.
      for (const operand of instruction.operation.operands) {
        if (operand.kind === 'instruction' && !defined.has(operand)) types.add(operand.type);
        if (operand.kind === 'metadata' && operand.metadata.kind === 'value')
          types.add(this.typeOf(operand.metadata.value));
      }
      defined.add(instruction);
    }
  }
}
