import type { Code } from '../diagnostics/catalogue.ts';
import type { Note, Report } from '../diagnostics/diagnostic.ts';
import { trace, type Token } from './token.ts';

/** Whose preprocessor to follow where Microsoft's two differ. */
export const DIALECTS = ['dxc', 'fxc'] as const;
export type Dialect = (typeof DIALECTS)[number];

export interface Macro {
  readonly name: Token;
  /** Absent for an object-like macro. A variadic macro's last parameter takes the remaining arguments. */
  readonly parameters?: readonly string[];
  readonly variadic: boolean;
  readonly body: readonly Token[];
  readonly predefined?: boolean;
  /** Makes the one token of a macro such as `__LINE__`. */
  readonly compute?: (use: Token) => Token;
}

/** Tokens read and produced in one run. A long token counts once for every 16 characters. */
const MAX_WORK = 4_000_000;

/** The state that directives and macro expansion share. */
export class Context {
  readonly macros = new Map<string, Macro>();
  /** The macros being expanded right now. */
  readonly active = new Set<Macro>();
  readonly dialect: Dialect;
  readonly report: Report;
  /** The first macro name that `#` or `##` took as it stood, where FXC would have expanded it. */
  unexpandedOperand: Token | undefined;
  private work = 0;

  constructor(dialect: Dialect, report: Report) {
    this.dialect = dialect;
    this.report = report;
  }

  error(code: Code, token: Token, message: string, notes: readonly Note[] = []): void {
    const origin = trace(token);
    this.report.error(code, origin.span, message, [...origin.notes, ...notes]);
  }

  warning(code: Code, token: Token, message: string, notes: readonly Note[] = []): void {
    this.report.warning(code, trace(token).span, message, notes);
  }

  fatal(code: Code, token: Token, message: string, notes: readonly Note[] = []): never {
    const origin = trace(token);
    this.report.fatal(code, origin.span, message, [...origin.notes, ...notes]);
  }

  /** Bounds time and memory against macros and includes that multiply. */
  charge(token: Token, characters = token.text.length): void {
    this.work += 1 + (characters >> 4);
    if (this.work > MAX_WORK) {
      this.fatal('limit-exceeded', token, `preprocessing needs more than ${MAX_WORK} tokens`);
    }
  }
}
