import type { SourceFile, Span } from '../diagnostics/source.ts';
import { tokenIn, trace, type SplicedFile, type Token, type TokenKind } from './token.ts';

// Like DXC, allow blanks between the backslash and the line end: editors hide them.
const SPLICE = /\\[ \t\f\v]*(?:\r\n?|\n)/g;
const BLANKS = /[ \t\f\v\0\x1a\ufeff\u00a0]+|\/\/[^\r\n]*/y; // eslint-disable-line no-control-regex
/** What may start a directive, or hide one. */
const STOPS = /[#"'/]/g;
const LINE_BLANKS = ' \t\f\v\0\x1a\ufeff\u00a0';

// HLSL has no digraphs, raw strings or digit separators, and L is its only literal prefix.
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['identifier', /[A-Za-z_$][\w$]*/y],
  ['number', /\.?\d(?:[eEpP][+-]|[\w.])*/y],
  ['punctuator', /\.\.\.|<<=?|>>=?|##|::|->|\+\+|--|&&|\|\||[-+*/%&|^<>=!]=?|[[\](){}.~?:;,#]/y],
];

export function splice(file: SourceFile): SplicedFile {
  const splices: number[] = [];
  const removed = [0];
  if (!file.text.includes('\\')) return { file, text: file.text, splices, removed };
  const text = file.text.replace(SPLICE, (match: string, offset: number) => {
    const before = removed[splices.length];
    splices.push(offset - before);
    removed.push(before + match.length);
    return '';
  });
  return { file, text, splices, removed };
}

/** The kind and the end of the token that starts at `start`. */
export function scanToken(text: string, start: number): [kind: TokenKind, end: number] {
  const open = text[start] === 'L' ? start + 1 : start;
  const quote = text[open];
  if (quote === '"' || quote === "'") {
    let at = open + 1;
    for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
      if (text[at] === quote) return [quote === '"' ? 'string' : 'character', at + 1];
      if (text[at] === '\\') at++;
    }
    return ['unterminated', Math.min(at, text.length)];
  }
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return [kind, pattern.lastIndex];
  }
  return ['other', start + 1];
}

/** Reads a file's preprocessing tokens, a line at a time. */
export class Lexer {
  readonly source: SplicedFile;
  private readonly onOpenComment: (span: Span) => never;
  private at = 0;
  private atLineStart = true;

  constructor(source: SplicedFile, onOpenComment: (span: Span) => never) {
    this.source = source;
    this.onOpenComment = onOpenComment;
  }

  /** Moves past the end of the current line. False at the end of the file. */
  nextLine(): boolean {
    while (this.next());
    this.atLineStart = true;
    return ++this.at < this.source.text.length;
  }

  /** Moves to the next `#` that starts a line, or to the end of the file, and makes no tokens on the way. */
  skipToDirective(): void {
    const { text } = this.source;
    // Where the comments end that start the latest line.
    let indent = -1;
    const startsLine = (start: number): boolean => {
      while (start > 0 && start !== indent && LINE_BLANKS.includes(text[start - 1])) start--;
      return start === indent || text[start - 1] === '\n' || text[start - 1] === '\r';
    };
    for (STOPS.lastIndex = this.at; STOPS.test(text); STOPS.lastIndex = this.at) {
      const start = (this.at = STOPS.lastIndex - 1);
      if (text[start] === '#' && startsLine(start)) return;
      if (text[start] === '/') this.skipBlanks();
      if (this.at === start) this.at = scanToken(text, start)[1];
      else if (text[start + 1] === '*' && startsLine(start)) indent = this.at;
    }
    this.at = text.length;
  }

  /** The next token of this line. */
  next(): Token | undefined {
    const { text } = this.source;
    const previousEnd = this.at;
    this.skipBlanks();
    const start = this.at;
    if (start >= text.length || text[start] === '\n' || text[start] === '\r') return undefined;
    const [kind, end] = scanToken(text, start);
    const token = tokenIn(this.source, kind, start, end, this.atLineStart || start > previousEnd);
    this.at = end;
    this.atLineStart = false;
    return token;
  }

  private skipBlanks(): void {
    const { text } = this.source;
    for (;;) {
      BLANKS.lastIndex = this.at;
      if (BLANKS.test(text)) {
        this.at = BLANKS.lastIndex;
      } else if (text.startsWith('/*', this.at)) {
        const close = text.indexOf('*/', this.at + 2);
        if (close < 0) this.onOpenComment(trace(tokenIn(this.source, 'other', this.at, this.at + 2)).span);
        this.at = close + 2;
      } else {
        return;
      }
    }
  }
}
