import type { Report } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { preprocess, type PreprocessOptions } from './preprocessor.ts';
import { trace, type Trace } from './token.ts';

export interface Flattened {
  readonly text: string;
  /** Where the token on a line of `text` was typed. */
  origin(line: number): Trace | undefined;
}

/** Preprocesses for a compiler that cannot. With a token a line, the compiler's line numbers name tokens. */
export function flatten(file: SourceFile, options: PreprocessOptions, report: Report): Flattened {
  const { tokens } = preprocess(file, { ...options, keepPragmas: ['pack_matrix'] }, report);
  report.throwIfFailed();
  return {
    text: `${tokens.map(({ text }) => text).join('\n')}\n`,
    origin: (line) =>
      tokens.length > 0 ? trace(tokens[Math.max(1, Math.min(line, tokens.length)) - 1]) : undefined,
  };
}
