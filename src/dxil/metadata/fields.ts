/** The kinds of field that several `dx.*` records have. */
import { integersOf } from '../ir/constants.ts';
import { itemsOf, numberOf, stringOf, valueOf, type Item } from '../ir/metadata.ts';
import type { FunctionDefinition } from '../ir/model.ts';
import { readable } from '../ir/strings.ts';

/** Records that something in the metadata is not well formed. */
export type Complain = (message: string, isUnknownTag?: boolean) => void;

/** Complains of a list that is not pairs of a tag and a value, or that has a tag from `limit` on. Returns whether it is pairs. */
export function checkTags(list: Item, limit: number, owner: string, complain: Complain): boolean {
  const items = itemsOf(list);
  if (items.length % 2 !== 0 || items.includes(undefined)) {
    complain(`the properties of ${owner} must be pairs of a tag and a value`);
    return false;
  }
  for (let at = 0; at < items.length; at += 2)
    if (numberOf(items[at]) >= limit)
      complain(`${owner} has a property with the unknown tag ${numberOf(items[at])}`, true);
  return true;
}

export function textOf(item: Item): string {
  return readable(stringOf(item));
}

/** The first `count` numbers of a list, with 0 for each that it lacks. */
export function numbersOf(item: Item, count = itemsOf(item).length): number[] {
  const items = itemsOf(item);
  const numbers: number[] = [];
  for (let at = 0; at < count; at++) numbers.push(numberOf(items[at]));
  return numbers;
}

export function functionOf(item: Item): FunctionDefinition | undefined {
  const value = valueOf(item);
  return value?.kind === 'function' ? value : undefined;
}

/** A node that holds an array of bytes. */
export function bytesOf(item: Item): Uint8Array | undefined {
  const value = valueOf(itemsOf(item)[0]);
  return value && Uint8Array.from(integersOf(value));
}
