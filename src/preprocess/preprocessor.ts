import type { Note, Report } from '../diagnostics/diagnostic.ts';
import { didYouMean, quote } from '../diagnostics/phrases.ts';
import { lineAt, type SourceFile } from '../diagnostics/source.ts';
import { words } from '../support/words.ts';
import { evaluateCondition, isDefined } from './condition.ts';
import { Context, type Dialect } from './context.ts';
import { define, macroName } from './define.ts';
import { Expander, sourceOf } from './expander.ts';
import { candidatePaths, readHeaderName, type HeaderName, type IncludeHost } from './includes.ts';
import { Lexer, splice } from './lexer.ts';
import { DXC_MACROS } from './predefined.ts';
import { isPunctuator, replacement, trace, type Token, type TokenKind } from './token.ts';

export interface PreprocessOptions {
  /** `NAME`, `NAME=VALUE` or `NAME(PARAMETERS)=VALUE`. */
  readonly defines?: readonly string[];
  readonly includeFolders?: readonly string[];
  readonly host?: IncludeHost;
  readonly dialect?: Dialect;
  /** Whether `<name>` is sought beside the including file too, as FXC does. */
  readonly isAngledLikeQuoted?: boolean;
  /** The pragmas to hand on, each as one token. */
  readonly keepPragmas?: readonly string[];
}

export interface Preprocessed {
  /** The macros as they stand at the end of the file. */
  readonly context: Context;
  readonly tokens: readonly Token[];
}

/** A search for the file that an `#include` or a `__has_include` names. */
export interface Search {
  readonly header: HeaderName;
  /** The open files, outermost first. */
  readonly includers: readonly SourceFile[];
  readonly candidates: readonly string[];
  readonly found: SourceFile | undefined;
}

export interface DirectiveObserver {
  /** Sees each directive before it is carried out, in skipped text too. */
  directive(name: string, line: readonly Token[], context: Context): void;
  search(search: Search): void;
}

interface Conditional {
  readonly opening: Token;
  /** Whether the current branch is read. */
  live: boolean;
  /** Whether no later branch can be. */
  settled: boolean;
  sawElse: boolean;
}

interface OpenFile {
  readonly lexer: Lexer;
  readonly conditionals: Conditional[];
  /** The file name in the `#include` that opened it. */
  readonly includedBy?: Token;
  atLineStart: boolean;
  /** What `#line` adds to `__LINE__`. Diagnostics name the real line. */
  lineShift: number;
}

const MAX_INCLUDE_DEPTH = 200;
const DIRECTIVES = words`define undef include if ifdef ifndef elif else endif error warning pragma line`;

/** Runs the C preprocessor over a file. It knows nothing of the HLSL between the directives. */
export function preprocess(file: SourceFile, options: PreprocessOptions, report: Report): Preprocessed {
  const context = new Context(options.dialect ?? 'dxc', report);
  const reader = new DirectiveReader(context, options);
  reader.open(file);
  return { context, tokens: new Expander(context, () => reader.next()).rest() };
}

/** Carries out a file's directives for an observer. It passes over the text between them, and over a missing include. */
export function followDirectives(
  file: SourceFile,
  options: PreprocessOptions,
  observer: DirectiveObserver,
  report: Report,
): void {
  const reader = new DirectiveReader(new Context(options.dialect ?? 'dxc', report), options, observer);
  reader.open(file);
  while (reader.next());
}

/** Carries out directives and hands on the other tokens, unexpanded. */
class DirectiveReader {
  private readonly context: Context;
  private readonly options: PreprocessOptions;
  private readonly observer: DirectiveObserver | undefined;
  private readonly files: OpenFile[] = [];
  private readonly includedOnce = new Set<SourceFile>();
  private counter = 0;
  private pragma: Token | undefined;

  constructor(context: Context, options: PreprocessOptions, observer?: DirectiveObserver) {
    this.context = context;
    this.options = options;
    this.observer = observer;
    if (context.dialect === 'dxc') for (const macro of DXC_MACROS) context.macros.set(macro.name.text, macro);
    this.defineComputed(
      '__LINE__',
      'number',
      (use) => this.lineOf(use) + (this.files.at(-1)?.lineShift ?? 0),
    );
    this.defineComputed('__FILE__', 'string', (use) => JSON.stringify(trace(use).span.file.name));
    this.defineComputed('__COUNTER__', 'number', () => this.counter++);
    this.defineComputed('__INCLUDE_LEVEL__', 'number', () => Math.max(0, this.files.length - 1));
    for (const definition of options.defines ?? []) {
      // A line end in the value must not start a directive of its own.
      const body = (definition.includes('=') ? definition.replace('=', ' ') : `${definition} 1`).replace(
        /[\r\n]/g,
        ' ',
      );
      this.open({ name: '<command line>', text: `#define ${body}` });
      this.next();
    }
  }

  open(file: SourceFile, includedBy?: Token): void {
    const lexer = new Lexer(splice(file), (span) =>
      this.context.report.fatal('pp-unterminated-comment', span, "the comment has no closing '*/'"),
    );
    this.files.push({ lexer, conditionals: [], includedBy, atLineStart: true, lineShift: 0 });
  }

  next(): Token | undefined {
    for (let file = this.files.at(-1); file; file = this.files.at(-1)) {
      const token = file.lexer.next();
      const startsLine = file.atLineStart;
      file.atLineStart = !token;
      if (!token) {
        if (!file.lexer.nextLine()) this.close(file);
        continue;
      }
      this.context.charge(token);
      if (startsLine && isPunctuator(token, '#')) this.directive(file);
      else if (this.observer) this.skipToDirective(file);
      else if (file.conditionals.at(-1)?.live !== false) return token;
      const { pragma } = this;
      this.pragma = undefined;
      if (pragma) return pragma;
    }
    return undefined;
  }

  private skipToDirective(file: OpenFile): void {
    file.lexer.skipToDirective();
    file.atLineStart = true;
  }

  private defineComputed(name: string, kind: TokenKind, value: (use: Token) => string | number): void {
    const compute = (use: Token): Token => replacement(use, kind, String(value(use)));
    const token = replacement(DXC_MACROS[0].name, 'identifier', name);
    this.context.macros.set(name, { name: token, variadic: false, body: [], predefined: true, compute });
  }

  /** The line of the outermost macro use that led to a token. */
  private lineOf(token: Token): number {
    while (token.expansion) token = token.expansion;
    const { file, start } = trace(token).span;
    return lineAt(file, start);
  }

  private close(file: OpenFile): void {
    this.files.pop();
    for (const { opening } of file.conditionals) {
      this.context.error('pp-unbalanced-conditional', opening, `#${opening.text} has no #endif`);
    }
  }

  private directive(file: OpenFile): void {
    const { context } = this;
    const name = file.lexer.next();
    if (!name) return;
    const line: Token[] = [];
    const isSkippedDefinition =
      this.observer && name.text === 'define' && file.conditionals.at(-1)?.live === false;
    for (let token = file.lexer.next(); token; token = file.lexer.next()) {
      context.charge(token);
      line.push(token);
      // A library of headers has thousands of these, and an observer needs only the macro's name.
      if (isSkippedDefinition) break;
    }
    if (isSkippedDefinition) this.skipToDirective(file);
    this.observer?.directive(name.text, line, context);
    if (this.conditional(file, name, line) || file.conditionals.at(-1)?.live === false) return;
    const spelled = (): string => line.map((token) => (token.spaceBefore ? ' ' : '') + token.text).join('');
    switch (name.text) {
      case 'define':
        return define(context, name, line);
      case 'undef':
        return void context.macros.delete(macroName(context, name, line[0])?.text ?? '');
      case 'include':
        return this.include(name, line);
      case 'error':
        return context.error('pp-error-directive', name, `#error${spelled()}`);
      case 'warning':
        return context.warning('pp-warning-directive', name, `#warning${spelled()}`);
      case 'pragma':
        if (line[0]?.text === 'once') this.includedOnce.add(file.lexer.source.file);
        if (this.options.keepPragmas?.includes(line[0]?.text))
          this.pragma = replacement(name, 'other', `#pragma${spelled()}`);
        return;
      case 'line':
        return this.setLine(file, name, new Expander(context, sourceOf(line)).rest().at(0));
      default: {
        if (name.kind === 'number') return this.setLine(file, name, name);
        const message = `${quote(`#${name.text}`)} is not a directive${didYouMean(name.text, DIRECTIVES)}`;
        return context.error('pp-invalid-directive', name, message);
      }
    }
  }

  private setLine(file: OpenFile, directive: Token, number: Token | undefined): void {
    if (number && /^\d+$/.test(number.text))
      file.lineShift = Number(number.text) - this.lineOf(directive) - 1;
    else this.context.error('pp-invalid-directive', number ?? directive, '#line needs a line number');
  }

  /** Handles `#if` and its relatives, which count in skipped text too. False for any other directive. */
  private conditional({ conditionals }: OpenFile, name: Token, line: readonly Token[]): boolean {
    const { context } = this;
    const current = conditionals.at(-1);
    const holds = (): boolean => {
      if (name.text === 'else') return true;
      if (name.text.endsWith('if')) {
        return evaluateCondition(context, name, line, (operand, operator) => this.exists(operand, operator));
      }
      return isDefined(context, macroName(context, name, line[0])?.text ?? '') === (name.text === 'ifdef');
    };
    if (['if', 'ifdef', 'ifndef'].includes(name.text)) {
      const isSkipped = current?.live === false;
      const live = !isSkipped && holds();
      conditionals.push({ opening: name, live, settled: live || isSkipped, sawElse: false });
    } else if (!['elif', 'else', 'endif'].includes(name.text)) {
      return false;
    } else if (!current) {
      context.error('pp-unbalanced-conditional', name, `#${name.text} has no #if`);
    } else if (name.text === 'endif') {
      conditionals.pop();
    } else {
      if (current.sawElse) context.error('pp-unbalanced-conditional', name, `#${name.text} follows #else`);
      current.live = !current.settled && holds();
      current.settled ||= current.live;
      current.sawElse ||= name.text === 'else';
    }
    return true;
  }

  private headerName(tokens: readonly Token[], directive: Token): HeaderName | undefined {
    const header =
      readHeaderName(tokens) ?? readHeaderName(new Expander(this.context, sourceOf(tokens)).rest());
    if (!header)
      this.context.error('pp-invalid-directive', tokens[0] ?? directive, 'expected "FILE" or <FILE>');
    return header;
  }

  private search(header: HeaderName): Search {
    const includers = this.files.map(({ lexer }) => lexer.source.file);
    const angled = header.angled && !this.options.isAngledLikeQuoted;
    const candidates = candidatePaths({ ...header, angled }, includers, this.options.includeFolders ?? []);
    let found: SourceFile | undefined;
    for (const path of candidates) {
      // A look at the file system costs as much as many tokens.
      this.context.charge(header.token, 512);
      found = this.options.host?.read(path);
      if (found) break;
    }
    const search = { header, includers, candidates, found };
    this.observer?.search(search);
    return search;
  }

  private exists(operand: readonly Token[], operator: Token): boolean {
    const header = this.headerName(operand, operator);
    return header !== undefined && this.search(header).found !== undefined;
  }

  private include(directive: Token, line: readonly Token[]): void {
    const header = this.headerName(line, directive);
    if (!header) return;
    const search = this.search(header);
    if (!search.found && this.observer) return;
    const file = search.found ?? this.rejectMissing(search);
    if (this.includedOnce.has(file)) return;
    if (this.files.length > MAX_INCLUDE_DEPTH) {
      const isCycle = this.files.some(({ lexer }) => lexer.source.file === file);
      const cause = isCycle ? `; ${quote(file.name)} includes itself and needs '#pragma once'` : '';
      this.context.fatal(
        'pp-include-depth',
        header.token,
        `includes nest more than ${MAX_INCLUDE_DEPTH} deep${cause}`,
      );
    }
    this.context.charge(header.token, file.text.length);
    this.open(file, header.token);
  }

  private rejectMissing({ header, candidates: paths }: Search): never {
    const quoted = { ...header, angled: false };
    const cause =
      header.angled && this.search(quoted).found
        ? `it is beside the including file: write "${header.path}", or add its folder with -I`
        : this.options.host?.explain?.(paths);
    const looked = paths.length > 0 ? `looked for ${paths.join(', ')}` : 'no include folder is given';
    const notes: Note[] = [{ message: cause ?? looked }];
    for (const { includedBy } of this.files.slice(-3).reverse()) {
      const span = includedBy && trace(includedBy).span;
      if (span) notes.push({ message: 'in the file included here', place: span, isContext: true });
    }
    this.context.fatal(
      'pp-include-not-found',
      header.token,
      `cannot find the include ${quote(header.path)}`,
      notes,
    );
  }
}
