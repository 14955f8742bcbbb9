/** How many items of an ascending list have a key that is at most `value`. */
export function countAtMost<T>(ascending: readonly T[], value: number, key: (item: T) => number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(ascending[middle]) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
