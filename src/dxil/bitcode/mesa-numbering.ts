/** Numbers a module as its `MesaLayout` says. What an edit has added comes last in each table. */
import type { AttributeList, AttributeSet } from '../ir/attributes.ts';
import {
  instructionsOf,
  isConstant,
  type Constant,
  type FunctionDefinition,
  type Instruction,
  type MesaLayout,
  type Module,
  type Value,
} from '../ir/model.ts';
import type { FunctionType } from '../ir/types.ts';
import { failureOrderingOf } from './codes.ts';
import { MesaInventory } from './mesa-inventory.ts';
import { Numbering } from './numbering.ts';

export function hasAttachments(definition: FunctionDefinition): boolean {
  return [definition, ...instructionsOf(definition)].some(({ attachments }) => attachments.length > 0);
}

/** Each `extractvalue` that can share an old record with the `cmpxchg` before it. */
function impliedIn(definition: FunctionDefinition): Instruction[] {
  const instructions = instructionsOf(definition);
  // Attachments count instructions, and so do not allow for two in one record.
  if (!instructions.some(({ operation }) => operation.kind === 'cmpxchg') || hasAttachments(definition))
    return [];
  const uses = new Map<Value, number>();
  for (const { operation } of instructions)
    for (const operand of operation.operands) {
      const value =
        operand.kind === 'metadata' && operand.metadata.kind === 'value' ? operand.metadata.value : operand;
      uses.set(value, (uses.get(value) ?? 0) + 1);
    }
  const earlier = new Set<Value>();
  return instructions.filter(({ operation: member, location }, at) => {
    if (at === 0) return false;
    const exchange = instructions[at - 1];
    const { operation } = exchange;
    earlier.add(exchange);
    return (
      operation.kind === 'cmpxchg' &&
      !operation.isWeak &&
      operation.failureOrdering === failureOrderingOf(operation.atomicity) &&
      operation.operands.every((operand) => operand.kind !== 'instruction' || earlier.has(operand)) &&
      member.kind === 'extractvalue' &&
      member.operands[0] === exchange &&
      member.path[0] === 0 &&
      uses.get(exchange) === 1 &&
      !(exchange.name || exchange.location || location)
    );
  });
}

function inOrder<Item>(items: readonly Item[], order: readonly number[]): Item[] {
  const listed = new Set(order);
  return [...order.flatMap((at) => items.slice(at, at + 1)), ...items.filter((_, at) => !listed.has(at))];
}

export class MesaNumbering extends Numbering {
  readonly layout: MesaLayout;
  readonly inventory: MesaInventory;
  /** All of them: a function has none of its own. */
  readonly constants: readonly Constant[];
  private readonly doubled: ReadonlySet<string>;
  private readonly implied: ReadonlySet<Instruction | undefined>;
  /** The numbers of each constant. */
  private readonly entries = new Map<Value, number[]>();
  /** How many mentions of constants with several entries have been written. */
  private mentions = 0;

  constructor(module: Module, layout: MesaLayout) {
    super();
    this.layout = layout;
    const inventory = (this.inventory = new MesaInventory(module));
    inventory.collectMetadata();
    for (const item of layout.metadata.unused) inventory.addMetadata(item);
    inventory.collectConstants();
    for (const constant of layout.constants.unused) inventory.addConstant(constant);
    inventory.collectTypes();
    for (const type of layout.types.unused) inventory.types.add(type);

    for (const item of inOrder(inventory.metadata.items, layout.metadata.order)) this.metadata.add(item);
    for (const type of inOrder(inventory.types.items, layout.types.order)) this.types.add(type);
    this.constants = inOrder(inventory.constants.items, layout.constants.order);
    for (const value of [...module.globals, ...module.functions, ...this.constants]) {
      const ids = this.entries.get(value) ?? [];
      ids.push(this.values.items.length);
      this.entries.set(value, ids);
      this.values.repeat(value);
    }
    this.doubled = new Set(layout.doubled);
    for (const definition of module.functions) this.attributesId(this.attributesOf(definition));
    for (const { operation } of module.functions.flatMap(instructionsOf))
      if (operation.kind === 'call') this.attributesId(operation.attributes);
    this.implied = new Set(module.functions.flatMap(impliedIn));
  }

  protected addConstantsOf(): readonly Constant[] {
    return [];
  }

  constantId(mentioned: Value): number {
    const value = isConstant(mentioned) ? this.inventory.unique(mentioned) : mentioned;
    const ids = this.entries.get(value) ?? [];
    const copy = ids.length > 1 ? this.layout.copies.get(this.mentions++) : undefined;
    return ids.at(copy ?? 0) ?? this.values.idOf(value);
  }

  typeIdOf(value: Value): number {
    return this.types.idOf(this.inventory.typeOf(value));
  }

  signatureId(signature: FunctionType, callee: Value): number {
    return this.types.idOf(callee.kind === 'function' ? this.inventory.pointerTo(callee).pointee : signature);
  }

  /** Mesa gives a declaration `nounwind` and then one more attribute, which may be `nounwind` again. */
  attributesOf({ name, attributes }: FunctionDefinition): AttributeList {
    const stored = (set: AttributeSet): AttributeSet => {
      const first = set.filter((one) => one.kind === 'keyword' && one.name.keyword === 'nounwind');
      return [
        ...first,
        ...(this.doubled.has(name) ? first : []),
        ...set.filter((one) => !first.includes(one)),
      ];
    };
    return new Map([...attributes].map(([position, set]) => [position, stored(set)]));
  }

  storedName(name: string, sigil: '%' | '@'): string {
    return this.layout.storedNames.get(sigil + name) ?? name;
  }

  isImplied(instruction: Instruction | undefined): boolean {
    return this.implied.has(instruction);
  }
}
