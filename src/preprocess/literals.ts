import { TextBuilder, type Token } from './token.ts';

const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Where the contents of a string or character literal start. */
function contentStart(literal: Token): number {
  return literal.text.startsWith('L') ? 2 : 1;
}

/** Appends what stands between a literal's quotes, escapes and all. */
export function addVerbatim(builder: TextBuilder, literal: Token): void {
  const start = contentStart(literal);
  builder.add(literal.text.slice(start, -1), literal, start);
}

/** Appends a literal's value. */
export function addUnescaped(builder: TextBuilder, literal: Token): void {
  const start = contentStart(literal);
  for (const run of literal.text
    .slice(start, -1)
    .matchAll(/\\(?:x([\da-fA-F]+)|([0-7]{1,3})|(.))|[^\\]+/gs)) {
    const [text, hex, octal, named] = run as (string | undefined)[];
    let value = named === undefined ? text : (NAMED_ESCAPES[named] ?? named);
    if (hex ?? octal) value = String.fromCharCode(parseInt(hex ?? octal ?? '', hex ? 16 : 8) & 0xff);
    builder.add(value ?? '', literal, start + run.index);
  }
}

export function literalValue(literal: Token): string {
  const builder = new TextBuilder();
  addUnescaped(builder, literal);
  return builder.text;
}
