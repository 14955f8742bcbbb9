/** Reads a module that Mesa wrote, together with the layout that gives its bitcode back. */
import type { Region } from '../../binary/region.ts';
import {
  isConstant,
  isGlobal,
  SORTED,
  type Constant,
  type MesaLayout,
  type Module,
  type TableOrder,
} from '../ir/model.ts';
import { METADATA, type Type } from '../ir/types.ts';
import { CONSTANT, PADDED_BITS } from './codes.ts';
import { MesaInventory } from './mesa-inventory.ts';
import type { Sequence } from './numbering.ts';
import { Context, type Trace } from './read-context.ts';
import { readModuleInto } from './read-module.ts';
import { integerField, MAX_PADDED } from './write-mesa-constants.ts';

/** An entry follows those that it is made from, so going backwards lists only the outermost unused ones. */
function orderOf<Item>(
  stored: readonly Item[],
  needed: Sequence<Item>,
  add: (item: Item) => void,
): TableOrder<Item> {
  const unused: Item[] = [];
  for (const item of stored.toReversed()) {
    if (needed.has(item)) continue;
    unused.push(item);
    add(item);
  }
  return { unused, order: stored.flatMap((item) => (needed.has(item) ? needed.idOf(item) : [])) };
}

/** The reader makes equal types one. This gives each function its own again. */
function storedTypes(types: readonly Type[], { typeOwners }: Trace, inventory: MesaInventory): Type[] {
  const stored = types.at(-1) === METADATA ? types.slice(0, -1) : types;
  return stored.map((type, id) => {
    const owner = typeOwners.get(id);
    if (!owner) return type;
    return type.kind === 'pointer' ? inventory.pointerTo(owner) : inventory.pointerTo(owner).pointee;
  });
}

function integerForms(constants: readonly Constant[], trace: Trace): Pick<MesaLayout, 'unsigned' | 'padded'> {
  const unsigned: number[] = [];
  const padded: number[] = [];
  for (const [at, constant] of constants.entries()) {
    const { code, fields, wide, size } = trace.constants[at];
    if (code !== CONSTANT.integer) continue;
    const field = wide?.get(0) ?? BigInt(fields[0]);
    if (field !== integerField(constant, false)) unsigned.push(at);
    if (size === PADDED_BITS && field <= MAX_PADDED) padded.push(at);
  }
  return { unsigned, padded };
}

/** `first` is the number of the first constant. */
function copiesOf(constants: readonly Constant[], first: number, { mentions }: Trace): Map<number, number> {
  const counts = new Map<Constant, number>();
  const ordinals = constants.map((constant) => {
    const ordinal = counts.get(constant) ?? 0;
    counts.set(constant, ordinal + 1);
    return ordinal;
  });
  const ambiguous = mentions.map((id) => id - first).filter((at) => (counts.get(constants[at]) ?? 0) > 1);
  return new Map(ambiguous.flatMap((at, mention) => (ordinals[at] > 0 ? [[mention, ordinals[at]]] : [])));
}

export function readMesaModule(part: Region): Module {
  const trace: Trace = {
    constants: [],
    mentions: [],
    typeOwners: new Map(),
    doubled: new Set(),
    storedNames: new Map(),
  };
  const context = new Context(part, trace);
  const module = readModuleInto(context, part, true);
  const inventory = new MesaInventory(module);
  const stored = context.values
    .filter(isConstant)
    .flatMap((value) => (isGlobal(value) ? [] : inventory.unique(value)));
  inventory.collectMetadata();
  const metadata = orderOf(context.metadata, inventory.metadata, (item) => inventory.addMetadata(item));
  inventory.collectConstants();
  const constants = orderOf(stored, inventory.constants, (constant) => inventory.addConstant(constant));
  inventory.collectTypes();
  const types = orderOf(storedTypes(context.types, trace, inventory), inventory.types, (type) =>
    inventory.types.add(type),
  );
  const copies = copiesOf(stored, module.globals.length + module.functions.length, trace);
  const doubled = module.functions
    .filter(({ attributes }) => trace.doubled.has(attributes))
    .map(({ name }) => name);
  return {
    ...module,
    symbolOrder: SORTED,
    mesa: {
      types,
      constants,
      metadata,
      ...integerForms(stored, trace),
      copies,
      doubled,
      storedNames: trace.storedNames,
    },
  };
}
