/** The numbers of a module's types, values, metadata and attributes. Each writer has its own order for them. */
import type { AttributeList, AttributeSet } from '../ir/attributes.ts';
import { LocalMap } from '../ir/local-map.ts';
import type { Item } from '../ir/metadata.ts';
import {
  instructionsOf,
  type Constant,
  type FunctionDefinition,
  type Instruction,
  type Metadata,
  type Value,
} from '../ir/model.ts';
import { hasIdentity, subtypesOf, VOID, type FunctionType, type Type } from '../ir/types.ts';
import { walk, type Visitor } from '../ir/walk.ts';

/** A list that knows where each of its items is. */
export class Sequence<T> {
  readonly items: T[] = [];
  private readonly ids = new Map<T, number>();

  has(item: T): boolean {
    return this.ids.has(item);
  }

  add(item: T): void {
    if (!this.ids.has(item)) this.ids.set(item, this.items.push(item) - 1);
  }

  /** Adds an entry even if the item has one. Its id stays that of the first. */
  repeat(item: T): void {
    if (this.ids.has(item)) this.items.push(item);
    else this.add(item);
  }

  idOf(item: T): number {
    const id = this.ids.get(item);
    if (id === undefined) throw new Error('the module refers to something that it does not hold');
    return id;
  }

  /** Takes away the items from this one on, and returns them. */
  cut(first: number): T[] {
    const removed = this.items.splice(first);
    for (const item of removed) this.ids.delete(item);
    return removed;
  }
}

/** Types, each after those that it is made from. */
export class TypeSequence extends Sequence<Type> {
  /** A struct may lead back to itself. */
  private readonly entered = new Set<Type>();

  private readonly visitor: Visitor<Type> = {
    enter: (type) => {
      if (this.has(type) || this.entered.has(type)) return undefined;
      if (hasIdentity(type)) this.entered.add(type);
      return subtypesOf(type);
    },
    leave: (type) => super.add(type),
  };

  override add(type: Type): void {
    if (!this.has(type)) walk(type, this.visitor);
  }
}

export abstract class Numbering {
  readonly types = new TypeSequence();
  readonly values = new Sequence<Value>();
  readonly metadata = new Sequence<Metadata>();
  /** The ids of the groups of each list. Lists and groups are numbered from 1. */
  readonly attributeLists: number[][] = [];
  readonly attributeGroups: (readonly [position: number, attributes: AttributeSet])[] = [];
  /** The constants of the module's own block. */
  abstract readonly constants: readonly Constant[];
  /** The numbers of the values of the function that is being written. Its blocks are numbered apart. */
  locals: LocalMap<number> | undefined;
  private readonly attributeIds = new Map<AttributeList | string, number>();

  /** Numbers the constants that a function's own block holds, and returns them. */
  protected abstract addConstantsOf(instructions: readonly Instruction[]): readonly Constant[];

  /** The number of a global or a constant, for one mention of it. */
  abstract constantId(value: Value): number;

  /** The number of a value's type. */
  abstract typeIdOf(value: Value): number;

  /** The number of the signature that a function has, or that it is called with. */
  abstract signatureId(signature: FunctionType, callee: Value): number;

  /** A function's attributes as they are stored. */
  abstract attributesOf(definition: FunctionDefinition): AttributeList;

  /** The name that is stored for a struct or a global. */
  abstract storedName(name: string, sigil: '%' | '@'): string;

  /** Whether an instruction has no record, because that of the instruction before it stands for both. */
  abstract isImplied(instruction: Instruction | undefined): boolean;

  /** Numbers the list if it is new. 0 is the empty list. */
  attributesId(list: AttributeList): number {
    if (list.size === 0) return 0;
    const { attributeIds: ids } = this;
    const idOf = (key: string, add: () => number): number => {
      const id = ids.get(key) ?? add();
      ids.set(key, id);
      return id;
    };
    let id = ids.get(list);
    if (id === undefined) {
      const groups = [...list].map((group) =>
        idOf(JSON.stringify(group), () => this.attributeGroups.push(group)),
      );
      ids.set(list, (id = idOf(groups.join(), () => this.attributeLists.push(groups))));
    }
    return id;
  }

  /** One more than the id, so that 0 is null. */
  metadataOrNull(item: Item): number {
    return item ? this.metadata.idOf(item) + 1 : 0;
  }

  /** Numbers what belongs to a function for as long as it is being written. */
  withFunction(
    definition: FunctionDefinition,
    write: (constants: readonly Constant[], metadata: readonly Metadata[]) => void,
  ): void {
    const { values, metadata } = this;
    const [moduleValues, moduleMetadata] = [values.items.length, metadata.items.length];
    const instructions = instructionsOf(definition);
    for (const parameter of definition.parameters) values.add(parameter);
    for (const { operation } of instructions)
      for (const operand of operation.operands)
        if (operand.kind === 'metadata') metadata.add(operand.metadata);
    const constants = this.addConstantsOf(instructions);
    const locals = (this.locals = new LocalMap<number>(definition));
    definition.parameters.forEach((parameter, at) => locals.set(parameter, moduleValues + at));
    definition.blocks.forEach((block, at) => locals.set(block, at));
    let next = values.items.length;
    for (const instruction of instructions)
      if (instruction.type !== VOID) locals.set(instruction, this.isImplied(instruction) ? next - 1 : next++);
    write(constants, metadata.items.slice(moduleMetadata));
    values.cut(moduleValues);
    metadata.cut(moduleMetadata);
  }
}
