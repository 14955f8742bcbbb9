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
/** A list of numbers, however it is declared. A container takes more elements than this looks at. */
const LIST = /\{(?=(?:\s*\d\w{0,40}\s*,){8})/g;
/** A string that starts with a container's magic, spelt out or in escapes, and then has an escape. */
const STRING = /"(?:DXBC|\\x44\\x58\\x42\\x43|\\104\\130\\102\\103)(?=[^;\\]{0,20}\\[x\d])/g;
const FIRST_OF_MAGIC = 0x44;
const MAX_DECLARATION_LENGTH = 400;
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

function withoutComments({ text }: SourceFile): string {
  return text.replace(SKIPPED, (skipped) => ' '.repeat(skipped.length));
}

/** The arrays that are declared in one of the usual ways. */
function declaredArrays(file: SourceFile, code: string): CArray[] {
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

function hasMagic(bytes: Uint8Array): boolean {
  return bytes.some((byte, at) => byte === FIRST_OF_MAGIC && isContainer(bytes.subarray(at)));
}

/** The type and the name in the statement that goes on at `at`, if it starts nearby. */
function declarationBefore(code: string, at: number): { type: string; name: string } | undefined {
  const before = code.slice(Math.max(at - MAX_DECLARATION_LENGTH, 0), at);
  const statement = before.slice(before.lastIndexOf(';') + 1).replace(/\[\[.*?\]\]|\bconst\b/g, '');
  const [, type = '', name] =
    /(?:\b(\w+)\s+)?\b([a-z_]\w*)\s*\[/i.exec(statement) ??
    /(?:\b(\w+)\s+)?\b([a-z_]\w*)\s*=/i.exec(statement) ??
    [];
  return name === undefined ? undefined : { type, name };
}

/**
 * The other lists that hold a container: those with an attribute or a macro in their declaration, the rows of a table,
 * and the members of a struct. C has too many ways to declare one for us to know them all.
 */
function otherLists(file: SourceFile, code: string, declared: readonly CArray[]): CArray[] {
  const taken = new Set(declared.map(({ declaration }) => declaration.end));
  const starts = [...code.matchAll(LIST)].map(({ index }) => index + 1);
  const lists: CArray[] = [];
  let owner = { type: '', name: 'list' };
  starts.forEach((start, at) => {
    // A later row of a table is far from its name, and has that of the row before.
    owner = declarationBefore(code, start) ?? owner;
    if (taken.has(start)) return;
    const declaration = { file, start: start - 1, end: start };
    const [body] = code.slice(start, starts.at(at + 1)).split('}', 1);
    const isClosed = code[start + body.length] === '}';
    // The type may be that of another list, or of a struct around this one.
    const found = [...new Set([widthOf(owner.type, body), widthOf('', body)])]
      .map((width) => ({ ...owner, declaration, width, ...readElements(declaration, body, width, isClosed) }))
      .find(({ bytes }) => hasMagic(bytes));
    if (found) lists.push(found);
  });
  return lists;
}

/** We do not read a container that is written as a string, so all of it counts as unread. */
function stringArrays(file: SourceFile, code: string): CArray[] {
  const starts = [...code.matchAll(STRING)].map(({ index }) => index);
  return starts.map((start, at) => {
    const place = { file, start, end: start + 1 };
    const message = 'expected a list of numbers, not a string';
    const diagnostic: Diagnostic = {
      severity: 'error',
      code: 'header-invalid-array',
      place,
      message,
      notes: [],
    };
    const [rest] = file.text.slice(start, starts.at(at + 1)).split(/"\s*;/, 1);
    const { type = '', name = 'string' } = declarationBefore(code, start) ?? {};
    return {
      name,
      type,
      declaration: place,
      width: 1,
      bytes: new Uint8Array(),
      mistake: { diagnostic, rest },
    };
  });
}

/** In the order of the text. */
export function arraysInHeader(file: SourceFile): CArray[] {
  if ([ARRAY, LIST].every((pattern) => file.text.search(pattern) < 0)) return [];
  const code = withoutComments(file);
  const declared = declaredArrays(file, code);
  const arrays = [...declared, ...otherLists(file, code, declared), ...stringArrays(file, code)];
  return arrays.sort((a, b) => a.declaration.end - b.declaration.end);
}

export function requireReadable({ mistake }: CArray): void {
  if (mistake) throw new InputError([mistake.diagnostic]);
}

/** The header's array of bytes that starts as a container does, if it has one. */
export function containerInHeader(file: SourceFile): Uint8Array | undefined {
  const declared = file.text.search(ARRAY) < 0 ? [] : declaredArrays(file, withoutComments(file));
  const arrays = declared.filter(({ type, bytes }) => COMPILER_TYPES.includes(type) && isContainer(bytes));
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
