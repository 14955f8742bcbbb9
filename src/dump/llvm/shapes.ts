import {
  keysOf,
  listOf,
  named,
  boolean,
  u8,
  type Node,
  type Property,
  type Shape,
} from '../../text/shape.ts';

/** Thrown for a value that LLVM's YAML has no name for. */
export class Unnamed extends Error {}

/** LLVM takes no number in place of a name. */
export function enumeration(names: Readonly<Record<number, string | undefined>>): Shape<number> {
  return {
    read: (node) => named(names).read(node),
    show(value) {
      if (names[value] === undefined) throw new Unnamed();
      return names[value];
    },
  };
}

/** A property under LLVM's key. With a fallback it may be left out, though it is always shown. */
export function at<T>(key: string, shape: Shape<T>, ...fallback: [] | [NoInfer<T>]): Property<T> {
  return {
    key,
    shape: shape as Shape<NonNullable<T>>,
    always: true,
    ...(fallback.length > 0 && { fallback: { value: fallback[0] as T } }),
  };
}

export const byteList: Shape<Uint8Array> = {
  show: (bytes) => [...bytes],
  read: (node) => Uint8Array.from(listOf(u8).read(node)),
};

/** LLVM writes each flag as a key of its own, among the other keys of a record. */
export function showFlags(bits: Readonly<Record<string, number>>, value: number): Record<string, boolean> {
  if (Object.values(bits).reduce((rest, bit) => rest & ~bit, value) !== 0) throw new Unnamed();
  return Object.fromEntries(
    Object.keys(bits)
      .filter((key) => value & bits[key])
      .map((key) => [key, true]),
  );
}

export function readFlags(bits: Readonly<Record<string, number>>, node: Node): number {
  return keysOf(node).reduce(
    (value, key) => (Object.hasOwn(bits, key) && boolean.read(node.child(key)) ? value | bits[key] : value),
    0,
  );
}

/** "SHADER_VISIBILITY_PIXEL" is "Pixel" to LLVM. */
export function camelNames(keywords: Readonly<Record<string, number>>, prefix = ''): Record<string, number> {
  const camel = (word: string): string =>
    word
      .slice(prefix.length)
      .replace(/([A-Z])([A-Z]*)_?/g, (all, first: string, rest: string) =>
        /^(CBV|SRV|UAV)_/.test(all) ? first + rest : first + rest.toLowerCase(),
      );
  return Object.fromEntries(Object.entries(keywords).map(([word, value]) => [camel(word), value]));
}

export function byValue(names: Readonly<Record<string, number>>): Record<number, string> {
  return Object.fromEntries(Object.entries(names).map(([name, value]) => [value, name]));
}
