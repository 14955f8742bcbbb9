/** The arrays of a C header. `-Fh` of FXC and DXC writes one of bytes, and other tools write several, or words. */
import { fail, InputError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import type { SourceFile, Span } from '../diagnostics/source.ts';
import { isContainer } from './identify.ts';

/** Each may run to the end of the file, so that one that is not closed is scanned only once. */
const SKIPPED =
  /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*#[ \t]*if[ \t]+0\b[^]*?(?:^[ \t]*#[ \t]*(?:endif|else)|$(?![^]))/gm;

/** The size of an element, by the last word of its type. */
const WIDTHS: readonly (readonly [type: RegExp, width: number])[] = [
  [/^(BYTE|char|u?int8(_t)?)$/i, 1],
  [/^(WORD|short|u?int16(_t)?)$/i, 2],
  [/^(DWORD|unsigned|u?int(32(_t)?)?)$/i, 4],
  [/^u?int64(_t)?$/i, 8],
];
/** What `-Fh` writes. */
const COMPILER_TYPES = ['BYTE', 'char', 'uint8_t'];
/** `TYPE name[N] = {` and `std::array<TYPE, N> name = {`. Each is found by its bracket, since words are far more common. */
const DECLARATORS = [
  /\[(?<=(?<type>\w+)(?<!\bconst)\s+(?:const\s+)?(?<name>\w+)\s*\[)[\w +*]{0,80}\]/,
  />(?<=(?<element>\w+),\s*\w+>)\s*(?<variable>\w+)/,
];
const ARRAY = new RegExp(
  String.raw`(?:${DECLARATORS.map(({ source }) => source).join('|')})\s*(?:=\s*)?\{(?:\s*\{)?`,
  'dg',
);
const NUMBER = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)u?l{0,2}$/i;
const MAX_NUMBER_LENGTH = 80;
const MAX_ARRAYS = 65536;
const MAX_NAMES_SHOWN = 3;

export interface CArray {
  readonly name: string;
  /** The last word of the elements' type. */
  readonly type: string;
  readonly declaration: Span;
  /** The size of an element. */
  readonly width: number;
  /** The elements, little-endian, as far as they can be read. */
  readonly bytes: Uint8Array;
  /** Why they cannot be read further, and the text from there on. */
  readonly mistake?: { readonly diagnostic: Diagnostic; readonly rest: string };
}

/** Returns whether the item is a number that fits. */
function putItem(bytes: Uint8Array, at: number, width: number, item: string): boolean {
  const digits = item.length > MAX_NUMBER_LENGTH ? undefined : NUMBER.exec(item)?.[1];
  if (digits === undefined) return false;
  const literal = /^0\d/.test(digits) ? `0o${digits}` : digits;
  if (width === 1) return (bytes[at] = Number(literal)) <= 0xff;
  let value = BigInt(literal);
  for (let index = 0; index < width; index++, value >>= 8n) bytes[at + index] = Number(value & 0xffn);
  return value === 0n;
}

/** `body` is the text between the braces, with blanks for what a compiler skips. */
function readElements(
  { file, end: start }: Span,
  body: string,
  width: number,
  isClosed: boolean,
): Pick<CArray, 'bytes' | 'mistake'> {
  const bytes = new Uint8Array(((body.length + 1) >> 1) * width);
  let size = 0;
  const stop = (at: number, length: number, message: string): Pick<CArray, 'bytes' | 'mistake'> => {
    const place = { file, start: start + at, end: start + at + length };
    const diagnostic: Diagnostic = {
      severity: 'error',
      code: 'header-invalid-array',
      place,
      message,
      notes: [],
    };
    return { bytes: bytes.slice(0, size), mistake: { diagnostic, rest: body.slice(Math.max(at, 0)) } };
  };
  for (let at = 0; at < body.length; size += width) {
    const comma = body.indexOf(',', at);
    const end = comma < 0 ? body.length : comma;
    const spaced = body.slice(at, end);
    const item = spaced.trim();
    if (item === '' && comma < 0) break;
    if (!putItem(bytes, size, width, item)) {
      if (!isClosed) break;
      const [first] = item.split(/\s/, 1);
      const element = width === 1 ? 'a byte' : `a number of ${8 * width} bits`;
      const problem =
        first === item
          ? `expected ${element}, not ${quote(item || ',')}`
          : `expected ',' after ${quote(first)}`;
      return stop(at + spaced.length - spaced.trimStart().length, first.length || 1, problem);
    }
    at = end + 1;
  }
  return isClosed ? { bytes: bytes.slice(0, size) } : stop(-1, 1, "the array has no closing '}'");
}

/** A project's own name for a type says nothing, so then the longest number tells bytes from words. */
function widthOf(type: string, body: string): number {
  const known = WIDTHS.find(([pattern]) => pattern.test(type));
  if (known) return known[1];
  if (/0x[\da-f]{9}|\d{11}/i.test(body)) return 8;
  return /0x[\da-f]{5}|\d{6}/i.test(body) ? 4 : 1;
}

export function arraysInHeader(file: SourceFile): CArray[] {
  if (file.text.search(ARRAY) < 0) return [];
  const code = file.text.replace(SKIPPED, (skipped) => ' '.repeat(skipped.length));
  const matches: RegExpExecArray[] = [];
  for (const match of code.matchAll(ARRAY))
    if (matches.push(match) > MAX_ARRAYS)
      fail('limit-exceeded', { name: file.name }, `the header has more than ${MAX_ARRAYS} arrays`);
  return matches.map(({ 0: whole, groups = {}, indices, index }, at) => {
    const [type, name] = [groups.type ?? groups.element, groups.name ?? groups.variable];
    const start = index + whole.length;
    const declaration = { file, start: indices?.groups?.type?.[0] ?? index, end: start };
    // An array that is not closed ends at the next, so no text is read twice.
    const [body] = code.slice(start, matches.at(at + 1)?.index).split('}', 1);
    const width = widthOf(type, body);
    const isClosed = code[start + body.length] === '}';
    return { name, type, declaration, width, ...readElements(declaration, body, width, isClosed) };
  });
}

export function requireReadable({ mistake }: CArray): void {
  if (mistake) throw new InputError([mistake.diagnostic]);
}

/** The header's array of bytes that starts as a container does, if it has one. */
export function containerInHeader(file: SourceFile): Uint8Array | undefined {
  const arrays = arraysInHeader(file).filter(
    ({ type, bytes }) => COMPILER_TYPES.includes(type) && isContainer(bytes),
  );
  if (arrays.length > 1) {
    const names = arrays.slice(0, MAX_NAMES_SHOWN).map(({ name }) => quote(name));
    fail(
      'header-several-containers',
      arrays[1].declaration,
      `expected one container, but the header has ${arrays.length}: ${names.join(', ')}${arrays.length > names.length ? ', ...' : ''}`,
    );
  }
  arrays.forEach(requireReadable);
  return arrays.at(0)?.bytes;
}
