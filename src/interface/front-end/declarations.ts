/** The resources that a front end's module declares, used or not. Its entry point holds the lists. */
import { RESOURCE_CLASSES } from '../../container/parts/resource-kinds.ts';
import { itemsOf, namedItems, numberOf, valueOf } from '../../dxil/ir/metadata.ts';
import type { Module } from '../../dxil/ir/model.ts';
import { textOf } from '../../dxil/metadata/fields.ts';
import type { Resource } from '../../dxil/metadata/model.ts';

const RESOURCE_LISTS = 3;

/** `first` is all ones where the source gives no register. */
export type Declaration = Pick<Resource, 'class' | 'symbol' | 'name' | 'space' | 'first'>;

export function declarationsIn(module: Module): Declaration[] {
  const lists = itemsOf(namedItems(module, 'dx.entryPoints').at(RESOURCE_LISTS));
  return RESOURCE_CLASSES.flatMap((resourceClass, at) =>
    itemsOf(lists.at(at)).map((node) => {
      const [, symbol, name, space, first] = itemsOf(node);
      return {
        class: resourceClass,
        symbol: valueOf(symbol),
        name: textOf(name),
        space: numberOf(space),
        first: numberOf(first),
      };
    }),
  );
}
