/** What memory and its checks know of the thread that uses them. */
import type { Code } from '../diagnostics/catalogue.ts';
import type { Note } from '../diagnostics/diagnostic.ts';

export const MAX_THREADS = 1024;

/** Time is counted in phases. A new one starts with each group, and after each barrier. */
export interface Clock {
  /** This and the next three are the first stamp of a phase. A stamp is that plus a thread's index. */
  readonly now: number;
  readonly groupStart: number;
  readonly sharedOrdered: number;
  readonly resourcesOrdered: number;
  /** By site. */
  readonly warnings: ReadonlyMap<number, unknown>;
  nameOf(stamp: number): string;
  note(site: number, message: string): Note;
}

export interface Accessor {
  readonly dispatch: Clock;
  /** In its group. */
  readonly index: number;
  /** If the value that was last loaded, offered or received is uninitialised, the site where that began. Else 0. */
  origin: number;
  /** `what` goes on from the thread's name. */
  fail(code: Code, site: number, what: string, notes?: readonly Note[]): never;
  warn(code: Code, site: number, what: string, notes: readonly Note[]): void;
}
