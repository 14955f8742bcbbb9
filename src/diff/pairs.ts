/** Which item of a new list each item of an old one became. */
export interface Pairs<T> {
  readonly kept: readonly (readonly [old: T, next: T])[];
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** An item with no key is left for the next one. */
type Key<T> = (item: T, isOld: boolean) => string | undefined;

/** Pairs the items whose keys are equal, trying each key in turn on those that are left. */
export function pairUp<T>(before: readonly T[], after: readonly T[], ...keys: Key<T>[]): Pairs<T> {
  if (before.length === 0 || after.length === 0) return { kept: [], removed: before, added: after };
  const partners = new Map<number, number>();
  const taken = new Set<number>();
  for (const key of keys) {
    if (partners.size === Math.min(before.length, after.length)) break;
    const free = new Map<string | undefined, number[]>();
    for (let at = after.length - 1; at >= 0; at--) {
      const name = taken.has(at) ? undefined : key(after[at], false);
      if (name !== undefined) (free.get(name) ?? free.set(name, []).get(name))?.push(at);
    }
    before.forEach((item, at) => {
      const partner = partners.has(at) ? undefined : free.get(key(item, true))?.pop();
      if (partner === undefined) return;
      partners.set(at, partner);
      taken.add(partner);
    });
  }
  return {
    kept: before.flatMap((item, at) =>
      partners.has(at) ? [[item, after[partners.get(at) ?? 0]] as const] : [],
    ),
    removed: before.filter((_, at) => !partners.has(at)),
    added: after.filter((_, at) => !taken.has(at)),
  };
}

/** "x removed", then "y added" */
export function unpaired<T>({ removed, added }: Pairs<T>, title: (item: T) => string): string[] {
  return [...removed.map((item) => `${title(item)} removed`), ...added.map((item) => `${title(item)} added`)];
}
