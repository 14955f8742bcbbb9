/**
 * Keys tell which use in the compiled code is which use in the front end. Both sides can spell them, since they have
 * offsets where an origin has names. "heap[Root+4#1]+?" is some member of the buffer whose index is one more than
 * the word at offset 4 of Root. A question mark stands for what that side could not work out.
 */

/** A value in a buffer. */
export function placeKey(buffer: string, offset: number | undefined): string {
  return `${buffer}+${offset ?? '?'}`;
}

/** A place, or nothing, plus a constant. */
export function termKey(place: string, addend: number | undefined): string {
  return `${place}#${addend ?? '?'}`;
}

/** The place of a term. */
export function withoutAddend(term: string): string {
  return term.slice(0, term.lastIndexOf('#'));
}

/** An element of a descriptor heap, or of an array of resources. */
export function elementKey(array: string, term: string): string {
  return `${array}[${term}]`;
}

export const HEAP = 'heap';

/** The buffers of a key, without any number. */
export function outlineOf(key: string): string {
  return key.replace(/[+#](?:-?\d+|\?)/g, '');
}

export function mayBeEqual(first: string, second: string): boolean {
  const [some, others] = [first, second].map((key) => key.split(/[+#](-?\d+|\?)/));
  return (
    some.length === others.length &&
    some.every((one, at) => one === others[at] || one === '?' || others[at] === '?')
  );
}

/** The uses that may have this key. When none may, those that have its buffers, as the optimiser can fold numbers. */
export function withKey<Use extends { readonly keys: readonly string[] }>(
  uses: readonly Use[],
  key: string,
): Use[] {
  const outline = outlineOf(key);
  const alike = uses.filter(({ keys }) => keys.some((one) => outlineOf(one) === outline));
  const equal = alike.filter(({ keys }) => keys.some((one) => mayBeEqual(one, key)));
  return equal.length > 0 ? equal : alike;
}
