/** Reads the YAML files in which people describe a pipeline's state or a device. Every mistake is reported, with its place. */
import { UINT_MAX } from '../binary/bytes.ts';
import { fail, InputError, Report } from '../diagnostics/diagnostic.ts';
import { closest, list, quote } from '../diagnostics/phrases.ts';
import type { SourceFile, Span } from '../diagnostics/source.ts';
import { parseYaml } from '../text/document.ts';
import type { Node } from '../text/shape.ts';

/** A value, and where it is written. */
export interface Setting<T> {
  readonly value: T;
  readonly place: Span;
}

/** Gives nothing for a value that it has reported. */
export type Reader<T> = (node: Node) => T | undefined;
export type ValueOf<R> = R extends Reader<infer T> ? T : never;
type Readers = Readonly<Record<string, Reader<unknown>>>;
export type Fields<R extends Readers> = { readonly [Name in keyof R]?: Setting<ValueOf<R[Name]>> };

const MAX_LISTED = 12;

function reject(node: Node, message: string, place = node.span()): undefined {
  node.report.error('settings-invalid', place, message);
  return undefined;
}

const subjectOf = ({ key }: Node): string => (typeof key === 'number' ? `item ${key}` : quote(key));

/** People also type a name with its prefix, or only the part of it that they remember. */
function hintFor(typed: string, known: readonly string[]): string {
  const plain = (text: string): string =>
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z\d]/g, '');
  const word = plain(typed);
  const guess =
    known.find((one) => plain(one) === word) ??
    known
      .filter((one) => typed.toUpperCase().endsWith(`_${one}`))
      .sort((a, b) => b.length - a.length)
      .at(0) ??
    closest(typed, known) ??
    known.find((one) => word.length > 3 && plain(one).includes(word));
  if (guess !== undefined) return `; did you mean '${guess}'?`;
  return known.length <= MAX_LISTED ? `; expected ${list(known)}` : '';
}

/** A scalar as it is typed. YAML would take the shader model 6.10 for the number 6.1. */
function typedText(node: Node): string | undefined {
  const { value } = node;
  if (typeof value === 'string' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'number') return undefined;
  const { file, start, end } = node.span();
  const typed = file.text.slice(start, end);
  return Number(typed) === value ? typed : String(value);
}

/** `normalise` turns other spellings of a word into the word. */
export function oneOf<Word extends string>(
  words: readonly Word[],
  normalise = (text: string): string => text,
): Reader<Word> {
  return (node) => {
    const typed = typedText(node);
    if (typed === undefined)
      return reject(node, `${subjectOf(node)} must be a name, such as ${words.at(-1)}`);
    const word = normalise(typed);
    return (
      words.find((one) => one === word) ??
      reject(node, `${subjectOf(node)} cannot be ${quote(typed)}${hintFor(typed, words)}`)
    );
  };
}

/** Editors and converters put numbers and switches in quotes. */
function unquoted({ value }: Node): unknown {
  if (typeof value !== 'string') return value;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  return /^(-?\d+(\.\d+)?|0x[\da-f]+)$/i.test(value) ? Number(value) : value;
}

export const flag: Reader<boolean> = (node) => {
  const value = unquoted(node);
  if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
  const hint = typeof value === 'string' ? `, not ${quote(value)}${hintFor(value, ['true', 'false'])}` : '';
  return reject(node, `${subjectOf(node)} must be true or false${hint.replace(/; expected.*/, '')}`);
};

export const text: Reader<string> = (node) =>
  typeof node.value === 'string' && node.value !== ''
    ? node.value
    : reject(node, `${subjectOf(node)} must be a name`);

export const real: Reader<number> = (node) => {
  const value = unquoted(node);
  return typeof value === 'number' && !Number.isNaN(value)
    ? value
    : reject(node, `${subjectOf(node)} must be a number`);
};

/** `names` are constants of d3d12.h that may stand for the number. */
export function integer(names: Readonly<Record<string, number>> = {}, most = UINT_MAX): Reader<number> {
  const words = Object.keys(names);
  return (node) => {
    const value = unquoted(node);
    if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most) return value;
    if (typeof value === 'string' && Object.hasOwn(names, value)) return names[value];
    const hint = typeof value === 'string' && words.length > 0 ? hintFor(value, words) : '';
    return reject(node, `${subjectOf(node)} must be an integer from 0 to ${most}${hint}`);
  };
}

/** A number, or names in a list or joined by "|". */
export function bits(names: Readonly<Record<string, number>>, most: number): Reader<number> {
  const one = integer(names, most);
  const named = (node: Node, word: string): number | undefined =>
    Object.hasOwn(names, word)
      ? names[word]
      : reject(node, `${subjectOf(node)} cannot have ${quote(word)}${hintFor(word, Object.keys(names))}`);
  const partsOf = (node: Node): (number | undefined)[] =>
    typeof node.value === 'string' && unquoted(node) === node.value
      ? node.value.split('|').map((word) => named(node, word.trim()))
      : [one(node)];
  return (node) => {
    const items = Array.isArray(node.value) ? node.value.map((_, at) => node.child(at)) : [node];
    return items.flatMap(partsOf).reduce<number>((all, part) => all | (part ?? 0), 0);
  };
}

function settingOf<T>(node: Node, read: Reader<T>): Setting<T> | undefined {
  const value = read(node);
  return value === undefined ? undefined : { value, place: node.span() };
}

export function listOf<T>(read: Reader<T>): Reader<readonly Setting<T>[]> {
  return (node) =>
    Array.isArray(node.value)
      ? node.value.flatMap((_, at) => settingOf(node.child(at), read) ?? [])
      : reject(node, `${subjectOf(node)} must be a list`);
}

/** For a field of d3d12.h that has no place in the file. */
export function refused(reason: string): Reader<never> {
  return (node) => reject(node, `${subjectOf(node)} ${reason}`, node.span('key'));
}

/** Any field but the `required` ones may be left out. */
export function fields<R extends Readers>(readers: R, ...required: (keyof R & string)[]): Reader<Fields<R>> {
  const names = Object.keys(readers);
  return (node) => {
    const { value } = node;
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return reject(node, `${subjectOf(node)} must be a map of fields, such as {${names[0]}: ...}`);
    const keys = Object.keys(value);
    const unknown = keys.filter((key) => !names.includes(key));
    for (const key of unknown)
      reject(node, `there is no field ${quote(key)} here${hintFor(key, names)}`, node.child(key).span('key'));
    // A field that is misspelt is not missing too.
    for (const name of unknown.length === 0 ? required : [])
      if (!keys.includes(name)) reject(node, `${subjectOf(node)} needs ${quote(name)}`);
    const present = keys.filter((key) => names.includes(key));
    return Object.fromEntries(
      present.map((key) => [key, settingOf(node.child(key), readers[key])]),
    ) as Fields<R>;
  };
}

function parse(source: SourceFile, report: Report): Node {
  try {
    // Text that is copied from a web page has no-break spaces, which no name of Direct3D's holds.
    return parseYaml({ ...source, text: source.text.replaceAll('\u00a0', ' ') }, report);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.diagnostics.map((one) => ({ ...one, code: 'settings-invalid' })));
  }
}

export function readSettings<T>(source: SourceFile, read: Reader<T>): T {
  const report = new Report();
  const node = parse(source, report);
  if (Object.keys(node.value ?? {}).length === 0)
    fail('settings-invalid', { name: source.name }, 'the file has no fields, so it would check nothing');
  if (typeof node.value !== 'object' || Array.isArray(node.value))
    fail('settings-invalid', node.span(), "the file must be a map of fields, each as 'Name: value'");
  const value = read(node);
  if (value === undefined || report.hasErrors) throw new InputError(report.diagnostics);
  return value;
}
