/** The characters from `start` up to `end` of a root signature's text. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Lexeme extends Extent {
  readonly kind: 'punctuation' | 'number' | 'word' | 'other' | 'end';
  readonly text: string;
}

/** DXC cuts a longer token in two, which then never parses. */
const MAX_LENGTH = 127;

// Only a space separates tokens: DXC rejects tabs and line ends. A number takes any letters that follow it, so
// that 0x10 or 1.5h is one wrong number and not two tokens.
const LEXEME = / *(?:([(),=|])|([-+]?\.?\d(?:[eE][-+]|[\w.])*)|([A-Za-z_]\w*)|(\\.|[^ ]))/suy;
const KINDS = ['punctuation', 'number', 'word', 'other'] as const;

/** Ends with a lexeme of kind `end`. As in DXC, the text stops at a NUL. */
export function lex(whole: string): Lexeme[] {
  const [text] = whole.split('\0', 1);
  const lexemes: Lexeme[] = [];
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    let group = 1;
    while (match[group] === undefined) group++;
    const end = LEXEME.lastIndex;
    const kind = match[group].length > MAX_LENGTH ? 'other' : KINDS[group - 1];
    lexemes.push({ kind, text: match[group], start: end - match[group].length, end });
  }
  const end = lexemes.at(-1)?.end ?? 0;
  lexemes.push({ kind: 'end', text: '', start: end, end });
  return lexemes;
}
