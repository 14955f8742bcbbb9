/**
 * A small part of YAML that is written and read in one pass: block maps and lists, flow collections on one line,
 * literal blocks, and scalars that are plain words or JSON. The `yaml` package takes twenty times as long.
 */

/** A map stands on one line up to this length, so that one change is one line of a diff. */
const MAX_FLOW_LENGTH = 220;
const MAX_DEPTH = 200;
const INDENT = '  ';
const WORD = /[A-Za-z_$][\w$@./-]*(?: [\w$@./-]+)*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?/y;
const QUOTED = /"(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
/** Words that some version of YAML reads as something other than text. */
const RESERVED = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
/** JSON leaves these as they are, and YAML does not take them. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const LITERAL_BLOCK = /^[!-~](?:[ -~]*\n)+$/;

type Fields = Record<string, unknown>;

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

function formatScalar(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  if (matchAt(WORD, value, 0) === value && !RESERVED.test(value)) return value;
  return JSON.stringify(value).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value on one line, unless it holds a map or text of several lines. */
function formatFlat(value: unknown): string | undefined {
  if (Array.isArray(value))
    return value.every(isScalar) ? `[${value.map(formatScalar).join(', ')}]` : undefined;
  const isBlock = typeof value === 'string' && LITERAL_BLOCK.test(value) && !value.endsWith('\n\n');
  return isScalar(value) && !isBlock ? formatScalar(value) : undefined;
}

function formatFlowMap(fields: Fields): string | undefined {
  const items: string[] = [];
  for (const [key, value] of Object.entries(fields)) {
    const text = formatFlat(value);
    if (text === undefined) return undefined;
    items.push(`${formatScalar(key)}: ${text}`);
  }
  const line = `{${items.join(', ')}}`;
  return line.length <= MAX_FLOW_LENGTH ? line : undefined;
}

/** `lead` stands before the first key, in place of the indentation. */
function writeMap(lines: string[], fields: Fields, indent: string, lead = indent): void {
  for (const [key, value] of Object.entries(fields)) {
    const head = `${lead}${formatScalar(key)}:`;
    const inner = indent + INDENT;
    const flat =
      formatFlat(value) ??
      (isScalar(value) || Array.isArray(value) ? undefined : formatFlowMap(value as Fields));
    lead = indent;
    if (flat !== undefined) lines.push(`${head} ${flat}`);
    else if (typeof value === 'string')
      lines.push(`${head} |`, value.slice(0, -1).replace(/^(?=.)/gm, inner));
    else {
      lines.push(head);
      if (Array.isArray(value)) writeList(lines, value as Fields[], inner);
      else writeMap(lines, value as Fields, inner);
    }
  }
}

function writeList(lines: string[], items: readonly Fields[], indent: string): void {
  for (const item of items) {
    const flat = formatFlowMap(item);
    if (flat === undefined) writeMap(lines, item, indent + INDENT, `${indent}- `);
    else lines.push(`${indent}- ${flat}`);
  }
}

/**
 * A list must hold only scalars or only maps. The maps at the top always have a line for each key, so that a new key
 * changes no other line.
 */
export function formatPlainYaml(document: Fields): string {
  const lines: string[] = [];
  for (const [key, value] of Object.entries(document)) {
    if (isScalar(value) || Array.isArray(value) || Object.keys(value as Fields).length === 0) {
      writeMap(lines, { [key]: value }, '');
      continue;
    }
    lines.push(`${formatScalar(key)}:`);
    writeMap(lines, value as Fields, INDENT);
  }
  return `${lines.join('\n')}\n`;
}

/** The text is not in this part of YAML. It may well be right. */
class Declined extends Error {}

function decline(): never {
  throw new Declined();
}

class Parser {
  private readonly text: string;
  private at = 0;
  /** The indentation of the line that `at` is on, or -1 at the end of the text. */
  private indent = 0;

  constructor(text: string) {
    this.text = text;
  }

  private take(characters: string): boolean {
    const isThere = this.text.startsWith(characters, this.at);
    if (isThere) this.at += characters.length;
    return isThere;
  }

  private match(pattern: RegExp): string | undefined {
    const found = matchAt(pattern, this.text, this.at);
    this.at += found?.length ?? 0;
    return found;
  }

  /** From the start of a line, goes to the first character that is neither blank nor in a comment. */
  private startLine(): void {
    const { text } = this;
    for (let start = this.at; ; start = this.at) {
      while (text[this.at] === ' ') this.at++;
      this.indent = this.at < text.length ? this.at - start : -1;
      if (text[this.at] !== '\n' && text[this.at] !== '#') return;
      this.at = text.indexOf('\n', this.at) + 1 || text.length;
    }
  }

  private endLine(): void {
    if (!this.take('\n') && this.at < this.text.length) decline();
    this.startLine();
  }

  private scalar(): unknown {
    const word = this.match(WORD);
    if (word === 'true' || word === 'false') return word === 'true';
    if (word !== undefined) return word.length <= 5 && RESERVED.test(word) ? decline() : word;
    const number = this.match(NUMBER);
    if (number !== undefined) return Number(number);
    const quoted = this.match(QUOTED) ?? decline();
    return /[^ -\uffff]/.test(quoted) ? decline() : (JSON.parse(quoted) as string);
  }

  private key(fields: Fields): string {
    const key = this.scalar();
    const isNew = typeof key === 'string' && key !== '__proto__' && !Object.hasOwn(fields, key);
    return isNew && this.take(':') ? key : decline();
  }

  private flow(depth: number): unknown {
    if (depth > MAX_DEPTH) decline();
    if (this.take('[')) {
      const items: unknown[] = [];
      if (this.take(']')) return items;
      do items.push(this.flow(depth + 1));
      while (this.take(', '));
      return this.take(']') ? items : decline();
    }
    if (!this.take('{')) return this.scalar();
    const fields: Fields = {};
    if (this.take('}')) return fields;
    do {
      const key = this.key(fields);
      fields[key] = this.take(' ') ? this.flow(depth + 1) : decline();
    } while (this.take(', '));
    return this.take('}') ? fields : decline();
  }

  private lastOnLine(depth: number): unknown {
    const value = this.flow(depth);
    this.endLine();
    return value;
  }

  private literalBlock(indent: number): string {
    const margin = ' '.repeat(indent);
    let block = '';
    while (this.take(margin)) {
      const end = this.text.indexOf('\n', this.at) + 1 || decline();
      block += this.text.slice(this.at, end);
      this.at = end;
    }
    if (!LITERAL_BLOCK.test(block) || block.endsWith('\n\n')) decline();
    this.startLine();
    return block;
  }

  private map(indent: number, depth: number): Fields {
    if (depth > MAX_DEPTH) decline();
    const fields: Fields = {};
    do {
      const key = this.key(fields);
      if (this.take(' |\n')) fields[key] = this.literalBlock(indent + INDENT.length);
      else if (this.take(' ')) fields[key] = this.lastOnLine(depth);
      else {
        this.endLine();
        if (this.indent <= indent) decline();
        fields[key] =
          this.text[this.at] === '-' ? this.list(this.indent, depth + 1) : this.map(this.indent, depth + 1);
      }
    } while (this.indent === indent);
    return this.indent < indent ? fields : decline();
  }

  private list(indent: number, depth: number): unknown[] {
    const items: unknown[] = [];
    do {
      if (!this.take('- ')) decline();
      items.push(this.text[this.at] === '{' ? this.lastOnLine(depth) : this.map(indent + 2, depth + 1));
    } while (this.indent === indent);
    return this.indent < indent ? items : decline();
  }

  document(): Fields {
    this.startLine();
    return this.indent === 0 ? this.map(0, 0) : decline();
  }
}

/** Reads what `formatPlainYaml` writes. Returns undefined for any other text, which is then for a full parser. */
export function parsePlainYaml(text: string): Fields | undefined {
  try {
    return new Parser(text).document();
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}
