/** Numbers a module's types, values, metadata and attributes in the order that LLVM 3.7's writer does. */
import type { AttributeList } from '../ir/attributes.ts';
import { constantOperands } from '../ir/constants.ts';
import type { Item } from '../ir/metadata.ts';
import {
  instructionsOf,
  isConstant,
  isGlobal,
  type Constant,
  type FunctionDefinition,
  type Instruction,
  type Metadata,
  type Module,
  type Value,
} from '../ir/model.ts';
import { METADATA, scalarOf, type FunctionType } from '../ir/types.ts';
import { walk, type Visitor } from '../ir/walk.ts';
import { Numbering } from './numbering.ts';

const NOTHING: readonly never[] = [];

/** `std::partition`, which is not stable: it swaps pairs from both ends, in every library that DXC is built with. */
function partition<T>(items: T[], goesFirst: (item: T) => boolean): void {
  for (let low = 0, high = items.length - 1; low < high;) {
    if (goesFirst(items[low])) low++;
    else if (!goesFirst(items[high])) high--;
    else [items[low], items[high]] = [items[high], items[low]];
  }
}

export class LlvmNumbering extends Numbering {
  /** The constants that initializers and metadata mention. */
  readonly constants: readonly Constant[];
  private readonly sortsConstants: boolean;
  private readonly useCounts = new Map<Value, number>();
  /** What has been entered: metadata may lead back to itself, and constants be met many times. */
  private readonly entered = new Set<Metadata | Value>();

  private readonly valueVisitor: Visitor<Value> = {
    enter: (value) => {
      this.useCounts.set(value, (this.useCounts.get(value) ?? 0) + 1);
      if (this.values.has(value)) return undefined;
      this.types.add(value.type);
      return constantOperands(value);
    },
    leave: (value) => this.values.add(value),
  };

  private readonly operandTypeVisitor: Visitor<Value> = {
    enter: (value) => {
      this.types.add(value.type);
      const inside = constantOperands(value);
      return inside.length > 0 && this.enter(value) ? inside : undefined;
    },
  };

  private readonly metadataVisitor: Visitor<Metadata> = {
    enter: (item) => {
      if (!this.enter(item)) return undefined;
      if (item.kind === 'value') walk(item.value, this.valueVisitor);
      return item.kind === 'node' ? item.operands : NOTHING;
    },
    leave: (item) => this.metadata.add(item),
  };

  constructor({ globals, functions, namedMetadata, useListOrders }: Module) {
    super();
    this.sortsConstants = !useListOrders;
    for (const global of [...globals, ...functions]) walk(global, this.valueVisitor);
    for (const { attributes } of functions) this.attributesId(attributes);
    const firstConstant = this.values.items.length;
    for (const { initializer } of globals) if (initializer) walk(initializer, this.valueVisitor);
    this.types.add(METADATA);
    for (const nodes of namedMetadata.values()) for (const node of nodes) this.addMetadata(node);
    for (const definition of functions) {
      for (const [, node] of definition.attachments) this.addMetadata(node);
      for (const instruction of instructionsOf(definition)) this.addMentions(instruction);
    }
    this.constants = this.orderConstants(firstConstant);
  }

  /** Whether this is the first time. */
  private enter(item: Metadata | Value): boolean {
    return !this.entered.has(item) && Boolean(this.entered.add(item));
  }

  private addMetadata(item: Item): void {
    if (item) walk(item, this.metadataVisitor);
  }

  /** What an instruction needs of the module's tables. Its constants belong to its function. */
  private addMentions({ type, operation, attachments, location }: Instruction): void {
    for (const operand of operation.operands) {
      if (operand.kind !== 'metadata') walk(operand, this.operandTypeVisitor);
      else if (operand.metadata.kind !== 'value' || isConstant(operand.metadata.value))
        this.addMetadata(operand.metadata);
    }
    this.types.add(type);
    if (operation.kind === 'call') this.attributesId(operation.attributes);
    for (const [, node] of attachments) this.addMetadata(node);
    for (const operand of location?.operands ?? NOTHING) this.addMetadata(operand);
  }

  /** Sorts the constants by type and then by their number of uses, and then moves the integers to the front. */
  private orderConstants(first: number): Constant[] {
    const { types, useCounts } = this;
    const constants = this.values.cut(first).filter(isConstant);
    if (this.sortsConstants) {
      const uses = (value: Value): number => useCounts.get(value) ?? 0;
      constants.sort((a, b) =>
        a.type === b.type ? uses(b) - uses(a) : types.idOf(a.type) - types.idOf(b.type),
      );
      partition(constants, ({ type }) => scalarOf(type).kind === 'integer');
    }
    for (const constant of constants) this.values.add(constant);
    useCounts.clear();
    return constants;
  }

  protected addConstantsOf(instructions: readonly Instruction[]): readonly Constant[] {
    const first = this.values.items.length;
    for (const { operation } of instructions)
      for (const operand of operation.operands)
        if (isConstant(operand) && !isGlobal(operand)) walk(operand, this.valueVisitor);
    return this.orderConstants(first);
  }

  constantId(value: Value): number {
    return this.values.idOf(value);
  }

  typeIdOf({ type }: Value): number {
    return this.types.idOf(type);
  }

  signatureId(signature: FunctionType): number {
    return this.types.idOf(signature);
  }

  attributesOf({ attributes }: FunctionDefinition): AttributeList {
    return attributes;
  }

  storedName(name: string): string {
    return name;
  }

  isImplied(): boolean {
    return false;
  }
}
