import type { Code } from '../diagnostics/catalogue.ts';
import { closest, didYouMean, list, quote } from '../diagnostics/phrases.ts';
import {
  PARAMETERS,
  ROOT_CLAUSES,
  ROOT_FLAGS_TYPE,
  TABLE_CLAUSES,
  type Head,
  type Parameter,
  type ValueType,
} from './grammar.ts';
import { lex, type Extent, type Lexeme } from './lexer.ts';
import {
  OFFSET_APPEND,
  rangeTypeOf,
  REGISTER_LETTERS,
  type BindingClause,
  type Clause,
  type DescriptorRange,
  type RootParameter,
  type RootSignature,
  type StaticSampler,
  type Version,
} from './model.ts';
import { toFloat, toInteger } from './numbers.ts';

export interface Finding {
  readonly code: Code;
  readonly at: Extent;
  readonly message: string;
  readonly isWarning?: boolean;
  readonly related?: { readonly at: Extent; readonly message: string };
}

/** Where a clause is written, and each of its parameters by the model's key. */
export interface ClauseExtents {
  readonly whole: Extent;
  readonly parameters: ReadonlyMap<string, Extent>;
}

export interface Parsed {
  /** The clauses that have no mistake of their own. */
  readonly signature: RootSignature;
  readonly extents: ReadonlyMap<Clause, ClauseExtents>;
  readonly flagsExtent: Extent | undefined;
}

interface Draft {
  readonly keyword: string;
  readonly head: Head;
  readonly values: Record<string, number>;
  readonly written: Map<string, Extent>;
  readonly ranges: DescriptorRange[];
  /** An item could not be read, and may be the one that seems to be missing. */
  hasBadItem: boolean;
  lostRange: boolean;
}

const ROOT_KEYWORDS = ['RootFlags', ...Object.keys(ROOT_CLAUSES)];

/** Keywords match in any letter case. Register letters do not. */
function match(lexeme: Lexeme, keywords: readonly string[]): string | undefined {
  const { text } = lexeme;
  return (
    keywords.find((word) => word === text) ??
    keywords.find((word) => word.toLowerCase() === text.toLowerCase())
  );
}

function describe({ kind, text }: Lexeme): string {
  if (kind === 'end') return 'the end of the root signature';
  if (/^\s$/.test(text))
    return `${text === '\t' ? 'a tab' : 'a special blank'}, where only spaces are allowed`;
  if (text.startsWith('\\')) return `${quote(text)}; DXC does not read escapes in a root-signature macro`;
  return quote(text);
}

export function parseRootSignature(
  text: string,
  version: Version,
  report: (finding: Finding) => void,
): Parsed {
  return new Parser(lex(text), version, report).parse();
}

/** A method that meets a mistake reports it and returns nothing; the list it is in moves on to the next item. */
class Parser {
  private readonly lexemes: readonly Lexeme[];
  private readonly version: Version;
  private readonly report: (finding: Finding) => void;
  private readonly extents = new Map<Clause, ClauseExtents>();
  private at = 0;
  private lastErrorAt = -1;

  constructor(lexemes: readonly Lexeme[], version: Version, report: (finding: Finding) => void) {
    this.lexemes = lexemes;
    this.version = version;
    this.report = report;
  }

  private get current(): Lexeme {
    return this.lexemes[this.at];
  }

  parse(): Parsed {
    const parameters: RootParameter[] = [];
    const staticSamplers: StaticSampler[] = [];
    let flags = 0;
    let flagsExtent: Extent | undefined;
    while (this.current.kind !== 'end') {
      const first = this.current;
      const keyword = match(first, ROOT_KEYWORDS);
      const start = this.at;
      if (keyword === 'RootFlags') {
        if (flagsExtent) this.duplicate(keyword, first, flagsExtent);
        flags = this.rootFlags() ?? flags;
        flagsExtent = this.since(first);
      } else if (keyword) {
        const clause = this.clause(keyword, ROOT_CLAUSES[keyword]);
        if (clause?.kind === 'sampler') staticSamplers.push(clause);
        else if (clause && clause.kind !== 'range') parameters.push(clause);
      } else {
        this.unknownClause(first);
      }
      // DXC allows a comma after the last clause, though nowhere else.
      if (this.take(',') || this.lexemes[this.at].kind === 'end') continue;
      const parsedSomething = this.at > start && this.lexemes[this.at - 1].text === ')';
      if (parsedSomething) this.unexpected("',' between clauses");
      if (parsedSomething && match(this.current, ROOT_KEYWORDS)) continue;
      this.skipItem();
      while (this.take(')'));
      this.take(',');
    }
    const signature = { version: this.version, flags, parameters, staticSamplers };
    return { signature, extents: this.extents, flagsExtent };
  }

  private error(code: Code, at: Extent, message: string, related?: Finding['related']): undefined {
    if (at.start !== this.lastErrorAt) this.report({ code, at, message, related });
    this.lastErrorAt = at.start;
    return undefined;
  }

  private unexpected(expected: string): undefined {
    return this.error(
      'rootsig-syntax',
      this.current,
      `expected ${expected}, found ${describe(this.current)}`,
    );
  }

  private duplicate(what: string, again: Extent, first: Extent): undefined {
    const related = { at: first, message: 'first given here' };
    return this.error('rootsig-duplicate', again, `${what} is given twice`, related);
  }

  private take(punctuation: string): boolean {
    const found = this.current.text === punctuation;
    if (found) this.at++;
    return found;
  }

  private since(first: Lexeme): Extent {
    return { start: first.start, end: this.lexemes[this.at - 1].end };
  }

  /** Stops before the `,` or `)` that ends the current item of a list. */
  private skipItem(): void {
    for (let depth = 0; this.current.kind !== 'end'; this.at++) {
      const { text } = this.current;
      if (depth === 0 && (text === ',' || text === ')')) return;
      if (text === '(') depth++;
      if (text === ')') depth--;
    }
  }

  private unknownClause(lexeme: Lexeme): void {
    if (lexeme.kind !== 'word') return this.unexpected('a clause such as CBV(b0)');
    const hint = match(lexeme, ['Sampler'])
      ? '; put it in a DescriptorTable, or write StaticSampler'
      : didYouMean(lexeme.text, ROOT_KEYWORDS) || `; expected ${list(ROOT_KEYWORDS)}`;
    this.error(
      'rootsig-unknown-clause',
      lexeme,
      `${quote(lexeme.text)} is not a root-signature clause${hint}`,
    );
  }

  private rootFlags(): number | undefined {
    this.at++;
    if (!this.take('(')) return this.unexpected("'(' after RootFlags");
    const flags = this.value(ROOT_FLAGS_TYPE, 'RootFlags');
    if (flags !== undefined && this.take(')')) return flags;
    if (flags !== undefined) this.unexpected(flags === 0 ? "')' after 0" : "'|' or ')'");
    do this.skipItem();
    while (this.take(','));
    this.take(')');
    return undefined;
  }

  private clause(keyword: string, head: Head): Clause | undefined {
    const first = this.lexemes[this.at++];
    if (!this.take('(')) return this.unexpected(`'(' after ${keyword}`);
    const draft: Draft = {
      keyword,
      head,
      values: {},
      written: new Map(),
      ranges: [],
      hasBadItem: false,
      lostRange: false,
    };
    for (;;) {
      const isGood = this.item(draft);
      const isEnded = isGood && [',', ')'].includes(this.current.text);
      if (isGood && !isEnded) this.unexpected(`',' or ')' in ${keyword}`);
      if (!isEnded) {
        draft.hasBadItem = true;
        this.skipItem();
      }
      if (this.take(')')) return this.finish(draft, this.since(first));
      // A clause of the outer list means that this one was never closed.
      const startsClause =
        this.lexemes[this.at + 2]?.text === '(' && match(this.lexemes[this.at + 1], ROOT_KEYWORDS);
      if (startsClause && !(head.kind === 'table' && startsClause in TABLE_CLAUSES)) {
        return this.unexpected(`')' to close ${keyword}`);
      }
      if (!this.take(',')) return undefined;
    }
  }

  private finish(
    { keyword, head, values, written, ranges, hasBadItem, lostRange }: Draft,
    whole: Extent,
  ): Clause | undefined {
    if (hasBadItem || (lostRange && ranges.length === 0)) return undefined;
    const missing =
      head.kind === 'table' || written.has('register') ? [] : [`a register, such as ${this.letter(head)}0`];
    for (const { name, key, default: fallback } of PARAMETERS[head.kind]) {
      if (fallback !== undefined) values[key] ??= fallback;
      else if (!written.has(key)) missing.push(name);
    }
    if (missing.length > 0) {
      return this.error('rootsig-missing-parameter', whole, `${keyword} needs ${list(missing, 'and')}`);
    }
    const clause = Object.assign(values, head, head.kind === 'table' && { ranges }) as unknown as Clause;
    this.extents.set(clause, { whole, parameters: written });
    return clause;
  }

  private letter(head: Head): string {
    return REGISTER_LETTERS[rangeTypeOf(head as BindingClause)];
  }

  /** One register, range or `name = value`. Nothing when it is wrong. */
  private item(draft: Draft): true | undefined {
    const { keyword, head } = draft;
    const lexeme = this.current;
    const isTable = head.kind === 'table';
    if (lexeme.kind !== 'word')
      return this.unexpected(isTable ? 'a range such as SRV(t0)' : `a parameter of ${keyword}`);
    if (!isTable && /^[btus]\d/i.test(lexeme.text)) return this.register(draft);
    const rangeKeyword = isTable && match(lexeme, Object.keys(TABLE_CLAUSES));
    if (rangeKeyword) return this.range(draft, rangeKeyword);

    const names = PARAMETERS[head.kind].map(({ name }) => name);
    const name = match(lexeme, names);
    if (name) return this.parameter(draft, PARAMETERS[head.kind][names.indexOf(name)]);
    const belongsToTable = head.kind === 'range' && match(lexeme, ['visibility']);
    const hint = belongsToTable
      ? ' in a table; give it to the DescriptorTable'
      : didYouMean(lexeme.text, isTable ? [...names, ...Object.keys(TABLE_CLAUSES)] : names);
    const message = `${quote(lexeme.text)} is not a parameter of ${keyword}${hint}`;
    return this.error('rootsig-unknown-parameter', lexeme, message);
  }

  private range(table: Draft, keyword: string): true | undefined {
    let range = this.clause(keyword, TABLE_CLAUSES[keyword]) as DescriptorRange | undefined;
    if (!range) {
      table.lostRange = true;
      this.skipItem();
      return true;
    }
    if (table.lostRange && range.offset === OFFSET_APPEND) {
      // The lost range decided where this one starts. Assume the best, so that no false error follows.
      const extents = this.extents.get(range);
      range = { ...range, offset: 0 };
      if (extents) this.extents.set(range, extents);
    }
    table.ranges.push(range);
    return true;
  }

  private register({ keyword, head, values, written }: Draft): true | undefined {
    const lexeme = this.current;
    const [digits] = /\d+/.exec(lexeme.text) ?? [''];
    const wanted = this.letter(head) + digits;
    const earlier = written.get('register');
    const number = toInteger(digits);
    if (earlier) return this.duplicate(`the register of ${keyword}`, lexeme, earlier);
    if (!lexeme.text.startsWith(wanted)) {
      const message = `${keyword} takes a '${wanted[0]}' register, not ${quote(lexeme.text)}; did you mean ${quote(wanted)}?`;
      return this.error('rootsig-register-type', lexeme, message);
    }
    if ('problem' in number) {
      return this.error('rootsig-invalid-number', lexeme, `register number ${digits} ${number.problem}`);
    }
    if (lexeme.text !== wanted) {
      const message = `${quote(lexeme.text)} is read as ${quote(wanted)}`;
      this.report({ code: 'rootsig-register-suffix', at: lexeme, message, isWarning: true });
    }
    this.at++;
    values.register = number.value;
    written.set('register', lexeme);
    return true;
  }

  private parameter(
    { keyword, values, written }: Draft,
    { name, key, type, since }: Parameter,
  ): true | undefined {
    const first = this.lexemes[this.at++];
    const earlier = written.get(key);
    if (earlier) return this.duplicate(quote(name), first, earlier);
    if (since && this.version < since) {
      const message = `'${name}' on ${keyword} needs root signature version ${since}, and this is ${this.version}`;
      return this.error('rootsig-version', first, message);
    }
    if (!this.take('=')) return this.unexpected(`'=' after ${name}`);
    const value = this.value(type, name);
    if (value === undefined) return undefined;
    values[key] = value;
    written.set(key, this.since(first));
    return true;
  }

  private value(type: ValueType, name: string): number | undefined {
    const lexeme = this.current;
    if (lexeme.kind === 'number' && type.kind !== 'keyword') {
      const number = type.kind === 'float' ? toFloat(lexeme.text) : toInteger(lexeme.text);
      if (type.kind === 'flags' && !('value' in number && number.value === 0)) {
        return this.error(
          'rootsig-invalid-number',
          lexeme,
          `${name} takes 0 or flag names, not ${quote(lexeme.text)}`,
        );
      }
      if ('problem' in number) {
        return this.error('rootsig-invalid-number', lexeme, `${quote(lexeme.text)} ${number.problem}`);
      }
      this.at++;
      return number.value;
    }
    let value = this.keyword(type, name);
    while (type.kind === 'flags' && this.take('|')) {
      const flag = this.keyword(type, name);
      value = value === undefined || flag === undefined ? undefined : value | flag;
    }
    return value;
  }

  private keyword({ kind, keywords }: ValueType, name: string): number | undefined {
    const lexeme = this.current;
    const words = Object.keys(keywords);
    const takesNumber = kind === 'integer' || kind === 'float';
    const choices = takesNumber ? list(['a number', ...words]) : `a name such as ${words[0]}`;
    if (lexeme.kind !== 'word') return this.unexpected(`${choices} for ${name}`);
    this.at++;
    const word = match(lexeme, words);
    if (word) return keywords[word];
    const suggestion = closest(lexeme.text.replace(/^D3D12_(\w+_FLAG_|COMPARISON_FUNC_)?/, ''), words);
    const macroHint = takesNumber ? ', and macros are not expanded inside a string' : '';
    const hint = suggestion ? `did you mean '${suggestion}'?` : `expected ${choices}${macroHint}`;
    return this.error(
      'rootsig-unknown-value',
      lexeme,
      `${quote(lexeme.text)} is not a value of ${name}; ${hint}`,
    );
  }
}
