import { toHex, UINT_MAX } from '../binary/bytes.ts';
import type { Code } from '../diagnostics/catalogue.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean, list, quote } from '../diagnostics/phrases.ts';
import type { SourceFile, Span } from '../diagnostics/source.ts';
import { COMPONENTS, maskLetters } from '../dxsa/isa/selection.ts';

/** A value of a parsed document, which can say where it is written. */
export interface Node {
  readonly value: unknown;
  /** The key or the index under which its parent has it. */
  readonly key: string | number;
  readonly report: Report;
  readonly file: SourceFile;
  child(key: string | number): Node;
  /** Where the value is written, or else its key. */
  span(which?: 'key'): Span;
  /** The lines of a block of text as they stand in the file, when that is how it is written. */
  block(): Span | undefined;
  fail(message: string, code?: Code): never;
}

/** How a value looks in a dump. One declaration serves both directions. */
export interface Shape<T> {
  show(value: T): unknown;
  read(node: Node): T;
}

/** A property of a record, when there is more to say than its shape. */
export interface Property<T> {
  readonly shape: Shape<NonNullable<T>>;
  /** The field's key in the document, if that differs from the field's name. */
  readonly key?: string;
  /** What it is when the document leaves it out. */
  readonly fallback?: { readonly value: T };
  /** Show it even when it has that value. */
  readonly always?: boolean;
}

export type Properties<T> = { readonly [Name in keyof T]-?: Shape<T[Name]> | Property<T[Name]> };

const BYTES_PER_LINE = 32;

export function optional<T>(shape: Shape<T>, value: undefined): Property<T | undefined>;
export function optional<T>(shape: Shape<T>, value: NoInfer<T>): Property<T>;
export function optional<T>(shape: Shape<NonNullable<T>>, value: T): Property<T> {
  return { shape, fallback: { value } };
}

export function integer(most = UINT_MAX): Shape<number> {
  return {
    show: (value) => value,
    read: (node) =>
      Number.isInteger(node.value) && Number(node.value) >= 0 && Number(node.value) <= most
        ? Number(node.value)
        : node.fail(`must be an integer from 0 to ${most}`),
  };
}

export const u8 = integer(0xff);
export const u16 = integer(0xffff);
export const u32 = integer();
export const zero = optional(u32, 0);

export const boolean: Shape<boolean> = {
  show: (value) => value,
  read: (node) => (typeof node.value === 'boolean' ? node.value : node.fail('must be true or false')),
};

export const text: Shape<string> = {
  show: (value) => value,
  read(node) {
    const value =
      typeof node.value === 'string' && !node.value.includes('\0') ? node.value : node.fail('must be text');
    // Text of several lines is a program, where such characters stand in comments.
    if (node.file.isGuessed && /[^\0-\x7f]/.test(value) && !value.includes('\n'))
      node.report.warning(
        'dump-code-page',
        node.span(),
        `the file is not UTF-8, so this is taken to be ${quote(value)}`,
      );
    return value;
  },
};

/** A shape for `T`, from one for `Shown`. */
export function converted<T, Shown>(
  shape: Shape<Shown>,
  show: (value: T) => Shown,
  read: (shown: Shown, node: Node) => T,
): Shape<T> {
  return { show: (value) => shape.show(show(value)), read: (node) => read(shape.read(node), node) };
}

export function oneOf<Word extends string>(words: readonly Word[]): Shape<Word> {
  return {
    show: (value) => value,
    read(node) {
      const found = words.find((word) => word === node.value);
      if (found !== undefined) return found;
      const hint =
        didYouMean(String(node.value), words) || (words.length <= 12 ? `; expected ${list(words)}` : '');
      return node.fail(`cannot be ${quote(String(node.value))}${hint}`);
    },
  };
}

/** A number that shows as its name where it has one. */
export function named(names: Readonly<Record<number, string | undefined>>, number = u32): Shape<number> {
  const values = new Map(Object.entries(names).map(([value, name]) => [name ?? '', Number(value)]));
  return {
    show: (value) => names[value] ?? value,
    read: (node) =>
      typeof node.value === 'number'
        ? number.read(node)
        : (values.get(node.value as string) ?? Number(oneOf([...values.keys()]).read(node))),
  };
}

/** "xz", or a number when other bits are set. */
export const mask = named(
  Array.from({ length: 1 << COMPONENTS.length }, (_, bits) => maskLetters(bits) || 'none'),
  u8,
);

export function itemsOf(node: Node): Node[] {
  return (Array.isArray(node.value) ? node.value : node.fail('must be a list')).map((_, index) =>
    node.child(index),
  );
}

export function readFourCC(node: Node): string {
  return typeof node.value === 'string' && /^[\0-\xff]{4}$/.test(node.value)
    ? node.value
    : node.fail('must be a four-character code');
}

export function listOf<T>(item: Shape<T>, most = Infinity, least = 0): Shape<readonly T[]> {
  return {
    show: (values) => values.map((value) => item.show(value)),
    read(node) {
      const items = itemsOf(node);
      if (items.length > most || items.length < least)
        node.fail(`must have ${least < most ? 'at most ' : ''}${most} items`);
      return items.map((one) => item.read(one));
    },
  };
}

/** Text that JSON holds as a list of lines. */
export const lines: Shape<string> = {
  show: (value) => value,
  read: (node) => (Array.isArray(node.value) ? `${listOf(text).read(node).join('\n')}\n` : text.read(node)),
};

export function hexBytes(size?: number): Shape<Uint8Array> {
  const show = (bytes: Uint8Array): string => {
    const digits = toHex(bytes);
    return bytes.length <= BYTES_PER_LINE
      ? digits
      : digits.replace(new RegExp(`.{1,${2 * BYTES_PER_LINE}}`, 'g'), '$&\n');
  };
  return converted(lines, show, (shown, node) => {
    const digits = shown.replace(/\s+/g, '');
    if (digits.length % 2 !== 0 || /[^\da-f]/i.test(digits)) node.fail('must be pairs of hexadecimal digits');
    if (size !== undefined && digits.length !== 2 * size) node.fail(`must be ${size} bytes`);
    const nibble = (at: number): number => (digits.charCodeAt(at) & 0xf) + 9 * (digits.charCodeAt(at) >> 6);
    return new Uint8Array(digits.length / 2).map((_, at) => (nibble(2 * at) << 4) | nibble(2 * at + 1));
  });
}

export function keysOf(node: Node): string[] {
  const { value } = node;
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.keys(value)
    : node.fail('must be a map of keys to values');
}

export function rejectKey(node: Node, key: string, known: readonly string[]): never {
  node.report.fatal(
    'dump-invalid-field',
    node.child(key).span('key'),
    `there is no field ${quote(key)} here${didYouMean(key, known)}`,
  );
}

/** `others` are keys that the caller reads itself. */
export function record<T>(properties: Properties<T>, others: readonly string[] = []): Shape<T> {
  const entries = Object.entries<Shape<unknown> | Property<unknown>>(properties as never).map(
    ([name, given]) => {
      const property: Property<unknown> =
        'shape' in given ? given : { shape: given as Shape<NonNullable<unknown>> };
      return {
        ...property,
        name,
        key: property.key ?? name,
        usual: property.fallback && JSON.stringify(property.fallback.value),
      };
    },
  );
  const keys = [...entries.map(({ key }) => key), ...others];
  const known = new Set(keys);
  return {
    show(value) {
      const shown: Record<string, unknown> = {};
      for (const { name, key, shape, usual, always } of entries) {
        const field = (value as Record<string, unknown>)[name];
        if (field === undefined || field === null) continue;
        const isUsual =
          !always &&
          usual !== undefined &&
          (!Array.isArray(field) || field.length <= 4) &&
          JSON.stringify(field) === usual;
        if (!isUsual) shown[key] = shape.show(field);
      }
      return shown;
    },
    read(node) {
      for (const key of keysOf(node)) if (!known.has(key)) rejectKey(node, key, keys);
      const read: Record<string, unknown> = {};
      for (const { name, key, shape, fallback } of entries)
        read[name] = Object.hasOwn(node.value as object, key)
          ? shape.read(node.child(key))
          : (fallback ?? node.fail(`needs '${key}'`)).value;
      return read as T;
    },
  };
}

/** Numbers or lists under keys that depend on other fields. */
export function mapOf<T>(item: Shape<T>): Shape<Readonly<Record<string, T>>> {
  return {
    show: (values) =>
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, item.show(value)])),
    read: (node) => Object.fromEntries(keysOf(node).map((key) => [key, item.read(node.child(key))])),
  };
}

/** For a shape that contains itself. */
export function lazy<T>(shape: () => Shape<T>): Shape<T> {
  return { show: (value) => shape().show(value), read: (node) => shape().read(node) };
}
