/** Adds an item to the list that a map has under a key. */
export function append<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  const known = lists.get(key);
  if (known) known.push(item);
  else lists.set(key, [item]);
}
