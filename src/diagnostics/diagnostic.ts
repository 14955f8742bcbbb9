import type { Code } from './catalogue.ts';
import type { Span } from './source.ts';

/** A whole file, or a byte of it. Inside a part, `offset` counts from the start of the part's data. */
export interface BinaryPlace {
  readonly name: string;
  readonly part?: string;
  readonly offset?: number;
}

export type Place = Span | BinaryPlace;

export interface Note {
  readonly message: string;
  readonly place?: Place;
  /** The note only tells how the place was reached, through a macro or an include. */
  readonly isContext?: boolean;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'note';
  readonly code: Code;
  readonly message: string;
  readonly place: Place;
  readonly notes: readonly Note[];
}

/** The input is wrong. Anything else that the codec throws is a bug in the codec. */
export class InputError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.find((diagnostic) => diagnostic.severity === 'error')?.message);
    this.name = 'InputError';
    this.diagnostics = diagnostics;
  }
}

export function fail(code: Code, place: Place, message: string, notes: readonly Note[] = []): never {
  throw new InputError([{ severity: 'error', code, message, place, notes }]);
}

/** The result of a step, or nothing if it rejects its input. A crash is passed on. */
export function unlessRejected<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const MAX_ERRORS = 50;
const MAX_WARNINGS = 200;

/** Collects diagnostics, so that one run reports every independent mistake. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  private readonly lowered: readonly Code[];
  private readonly raised: readonly Code[];
  private errors = 0;

  /** Errors with a code in `lowered` are recorded as warnings, and warnings and notes with one in `raised` as errors. */
  constructor(lowered: readonly Code[] = [], raised: readonly Code[] = []) {
    this.lowered = lowered.filter((code) => !raised.includes(code));
    this.raised = raised;
  }

  error(code: Code, place: Place, message: string, notes: readonly Note[] = []): void {
    if (this.lowered.includes(code)) return this.warning(code, place, message, notes);
    if (++this.errors === MAX_ERRORS) {
      this.fatal(code, place, message, [...notes, { message: `stopped after ${MAX_ERRORS} errors` }]);
    }
    this.diagnostics.push({ severity: 'error', code, message, place, notes });
  }

  warning(code: Code, place: Place, message: string, notes: readonly Note[] = []): void {
    if (this.raised.includes(code)) return this.error(code, place, message, notes);
    if (this.diagnostics.length - this.errors >= MAX_WARNINGS) return;
    this.diagnostics.push({ severity: 'warning', code, message, place, notes });
  }

  /** Something worth knowing that is not wrong. */
  note(code: Code, place: Place, message: string, notes: readonly Note[] = []): void {
    if (this.raised.includes(code)) return this.error(code, place, message, notes);
    if (this.diagnostics.length - this.errors >= MAX_WARNINGS) return;
    this.diagnostics.push({ severity: 'note', code, message, place, notes });
  }

  /** Records what another step found. */
  add(diagnostics: readonly Diagnostic[]): void {
    for (const { severity, code, place, message, notes } of diagnostics)
      this[severity](code, place, message, notes);
  }

  /** An error that leaves nothing sensible to do. */
  fatal(code: Code, place: Place, message: string, notes: readonly Note[] = []): never {
    throw new InputError([...this.diagnostics, { severity: 'error', code, message, place, notes }]);
  }

  /** Runs a step that may `fail`, and records its errors instead of stopping. Returns whether it succeeded. */
  attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof InputError) || this.errors >= MAX_ERRORS) throw error;
      this.add(error.diagnostics.filter((found) => !this.diagnostics.includes(found)));
      return false;
    }
  }

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  throwIfFailed(): void {
    if (this.hasErrors) throw new InputError(this.diagnostics);
  }
}
