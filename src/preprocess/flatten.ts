import type { Report } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { preprocess, type PreprocessOptions } from './preprocessor.ts';
import { trace, type Token, type Trace } from './token.ts';

export interface Flattened {
  readonly text: string;
  /** Where the token on a line of `text` was typed. */
  origin(line: number): Trace | undefined;
}

/** Preprocesses for a compiler that cannot. With a token a line, the compiler's line numbers name tokens. */
export function flatten(file: SourceFile, options: PreprocessOptions, report: Report): Flattened {
  const { tokens } = preprocess(file, { ...options, keepPragmas: ['pack_matrix'] }, report);
  report.throwIfFailed();
  const firsts: Token[] = [];
  const pieces = tokens.map((token, at) => {
    const previous = tokens[at - 1] as Token | undefined;
    // HLSL has operators, such as "+=", that the preprocessor takes for two tokens.
    const continues =
      token.kind === 'punctuator' &&
      previous?.kind === 'punctuator' &&
      !token.spaceBefore &&
      token.expansion === previous.expansion &&
      /[-+*/%&|^<>=:!]/.test(token.text);
    if (!continues) firsts.push(token);
    return continues || !previous ? token.text : `\n${token.text}`;
  });
  return {
    text: `${pieces.join('')}\n`,
    origin: (line) =>
      firsts.length > 0 ? trace(firsts[Math.max(1, Math.min(line, firsts.length)) - 1]) : undefined,
  };
}
