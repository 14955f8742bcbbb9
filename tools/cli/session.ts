import { Report, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';

/** Where one command line runs: in a process of its own, or as a request to the worker. */
export interface Session {
  /** What relative paths start from. */
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;
  readStandardInput(): Uint8Array;
  writeOutput(data: string | Uint8Array): void;
  writeError(text: string): void;
  isTerminal(stream: 'output' | 'error'): boolean;
  /** The tool's own file, from which more threads start. Without it, all work is done in this thread. */
  readonly script?: string;
  /** The value of `--pick`, and whether a file has answered to it yet. */
  readonly pick?: { readonly name: string; isUsed: boolean };
  /** Aborted when the result is no longer wanted. */
  readonly signal?: AbortSignal;
  /** Hears the size of each input file before the file is read, and may throw to stop the command. */
  readonly willRead?: (size: number) => void;
  /** Hears how many of a command's files are done. */
  readonly progress?: (done: number, total: number) => void;
}

/** What a command sees of its session. */
export interface CommandSession extends Session {
  /** Reports diagnostics that do not end the command. An error among them makes its status 1. */
  report(diagnostics: readonly Diagnostic[]): void;
  usesColor(stream: 'output' | 'error'): boolean;
}

/** Runs a step that collects diagnostics, and passes them on. A step that fails throws them instead. */
export function withReport<T>(session: CommandSession, step: (report: Report) => T): T {
  const report = new Report();
  const result = step(report);
  session.report(report.diagnostics);
  return result;
}
