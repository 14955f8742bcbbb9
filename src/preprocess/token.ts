import type { Note } from '../diagnostics/diagnostic.ts';
import type { SourceFile, Span } from '../diagnostics/source.ts';
import { countAtMost } from '../support/search.ts';

/** A file with its continued lines joined. */
export interface SplicedFile {
  readonly file: SourceFile;
  readonly text: string;
  /** Where in `text` each backslash and line end was taken out. */
  readonly splices: readonly number[];
  /** How many characters the first n splices took out. */
  readonly removed: readonly number[];
}

/** From `at` on, the built text repeats `token`'s text from `from` on. */
export interface Piece {
  readonly at: number;
  readonly token: Token;
  readonly from: number;
}

/** Text put together from tokens, which remembers where each character came from. */
export interface TracedText {
  readonly text: string;
  readonly pieces: readonly Piece[];
}

export type TokenKind =
  'identifier' | 'number' | 'string' | 'character' | 'punctuator' | 'unterminated' | 'other';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly spaceBefore: boolean;
  /** The file that holds the token at `offset`, or the pieces of a token made by `#` or `##`. */
  readonly origin: SplicedFile | readonly Piece[];
  readonly offset: number;
  /** The use of the macro whose body this token is from. */
  readonly expansion: Token | undefined;
  /** A macro name met inside its own expansion never expands again. */
  readonly final: boolean;
}

export interface Trace {
  readonly span: Span;
  /** "in the expansion of", innermost first. */
  readonly notes: Note[];
}

const MAX_EXPANSION_NOTES = 6;

export function isPunctuator(token: Token | undefined, text: string): boolean {
  return token?.kind === 'punctuator' && token.text === text;
}

/** The token that is typed from `start` to `end` of a file. */
export function tokenIn(
  origin: SplicedFile,
  kind: TokenKind,
  start: number,
  end: number,
  spaceBefore = false,
): Token {
  const text = origin.text.slice(start, end);
  return { kind, text, spaceBefore, origin, offset: start, expansion: undefined, final: false };
}

/** A copy with what expansion may change. Spelt out, because this is the preprocessor's hottest path. */
export function copyToken(token: Token, expansion: Token | undefined, spaceBefore: boolean): Token {
  const { kind, text, origin, offset, final } = token;
  return { kind, text, spaceBefore, origin, offset, expansion, final };
}

/** A token that stands where `place` does, but says something else. */
export function replacement(place: Token, kind: TokenKind, text: string): Token {
  return { ...place, kind, text, origin: [{ at: 0, token: place, from: 0 }], offset: 0 };
}

/** Whether a line continuation lies inside the token or touches its start. */
export function isSpliced({ origin, offset, text }: Token): boolean {
  if (!('splices' in origin)) return false;
  return (
    countAtMost(origin.splices, offset + text.length - 1, Number) >
    countAtMost(origin.splices, offset - 1, Number)
  );
}

interface TypedCharacter {
  readonly token: Token;
  readonly file: SourceFile;
  readonly offset: number;
}

function typedCharacter(source: Token | TracedText, index: number): TypedCharacter {
  for (;;) {
    index = Math.min(index, source.text.length - 1);
    const origin = 'pieces' in source ? source.pieces : source.origin;
    if ('splices' in origin) {
      const token = source as Token;
      const offset = token.offset + index;
      return {
        token,
        file: origin.file,
        offset: offset + origin.removed[countAtMost(origin.splices, offset, Number)],
      };
    }
    const piece = origin[Math.max(0, countAtMost(origin, index, ({ at }) => at) - 1)];
    index = piece.from + Math.max(0, index - piece.at);
    source = piece.token;
  }
}

/** Where the characters from `start` to `end` of a token or a built text were typed. */
export function trace(source: Token | TracedText, start = 0, end = source.text.length): Trace {
  const first = typedCharacter(source, start);
  const last = typedCharacter(source, Math.max(start, end - 1));
  const isForward = last.file === first.file && last.offset >= first.offset;
  const span = { file: first.file, start: first.offset, end: (isForward ? last : first).offset + 1 };
  const uses: Token[] = [];
  for (let use = first.token.expansion; use; use = use.expansion) uses.push(use);
  uses.splice(MAX_EXPANSION_NOTES - 1, uses.length - MAX_EXPANSION_NOTES);
  const notes = uses.map((use): Note => {
    const { file, offset } = typedCharacter(use, 0);
    return {
      message: `in the expansion of '${use.text}'`,
      place: { file, start: offset, end: offset + use.text.length },
      isContext: true,
    };
  });
  return { span, notes };
}

export class TextBuilder implements TracedText {
  text = '';
  readonly pieces: Piece[] = [];

  /** Appends `text`, which stands for the characters of `token` from `from` on. */
  add(text: string, token: Token, from = 0): void {
    this.pieces.push({ at: this.text.length, token, from });
    this.text += text;
  }
}
