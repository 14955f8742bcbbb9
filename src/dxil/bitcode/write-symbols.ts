/** The blocks that say more about values which are defined already: their names, and the order of their uses. */
import { isLocal, type Global, type Local, type SymbolOrder, type Value } from '../ir/model.ts';
import { ABOUT, BLOCKS } from './codes.ts';
import { inSymbolOrder } from './symbol-order.ts';
import type { UseList } from './use-lists.ts';
import { bytesOf, isChar6, type Abbreviation } from './write-bitstream.ts';
import type { Context } from './write-context.ts';

const codeFor = ({ kind }: Value): number => (kind === 'block' ? ABOUT.block : ABOUT.value);

function abbreviationFor({ symbols }: Context, { kind }: Global | Local, name: string): Abbreviation {
  if (isChar6(name)) return kind === 'block' ? symbols.blockChar6 : symbols.char6;
  return kind === 'block' || /[\x80-\xff]/.test(name) ? symbols.bytes : symbols.ascii;
}

export function writeSymbols(
  context: Context,
  values: readonly (Global | Local)[],
  order: SymbolOrder,
): void {
  const { stream, numbering } = context;
  const named = values.filter(({ name }) => name);
  if (named.length === 0) return;
  stream.block(BLOCKS.symbols, 4, () => {
    for (const value of inSymbolOrder(named, order)) {
      const name = isLocal(value) ? value.name : numbering.storedName(value.name, '@');
      stream.record(
        codeFor(value),
        [context.valueId(value), ...bytesOf(name)],
        abbreviationFor(context, value, name),
      );
    }
  });
}

export function writeUseLists(context: Context, lists: readonly UseList[] = []): void {
  const { stream } = context;
  if (lists.length === 0) return;
  stream.block(BLOCKS.useLists, 3, () => {
    for (const [value, places] of lists) stream.record(codeFor(value), [...places, context.valueId(value)]);
  });
}
