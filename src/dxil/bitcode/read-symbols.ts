/** The blocks that say more about values which are defined already: their names, and the order of their uses. */
import { isLocal, type BasicBlock, type SymbolOrder, type Value } from '../ir/model.ts';
import { ABOUT } from './codes.ts';
import { recordsOf, type Block } from './read-bitstream.ts';
import type { Context } from './read-context.ts';
import { symbolOrderOf } from './symbol-order.ts';

function subjectOf(context: Context, id: number, blocks: readonly BasicBlock[]): Value | undefined {
  return context.record.code === ABOUT.block ? blocks[id] : context.values[id];
}

export function readSymbols(context: Context, block: Block, blocks: readonly BasicBlock[] = []): SymbolOrder {
  const names: string[] = [];
  const unique = context.namer('@');
  for (const record of recordsOf(block)) {
    context.open(record);
    const value = subjectOf(context, context.number(), blocks);
    if (!value || !('name' in value)) return context.fail('a symbol names nothing');
    names.push((value.name = isLocal(value) ? context.text() : unique(context.text())));
  }
  return symbolOrderOf(names);
}

export function readUseLists(context: Context, block: Block, blocks: readonly BasicBlock[] = []): void {
  for (const record of recordsOf(block)) {
    context.open(record);
    const value = subjectOf(context, record.fields.at(-1) ?? -1, blocks);
    context.useListOrders.set(value ?? context.fail('a use list is of nothing'), record.fields.slice(0, -1));
  }
}
