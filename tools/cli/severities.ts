import { CODES, isCode, type Code } from '../../src/diagnostics/catalogue.ts';
import { didYouMean, quote } from '../../src/diagnostics/phrases.ts';
import { UsageError } from './status.ts';

/** The codes whose severity the user has changed. */
export interface Severities {
  readonly warn: readonly Code[];
  readonly error: readonly Code[];
}

export const ERROR_OPTION = {
  value: 'CODE',
  repeatable: true,
  help: 'Report this warning or note as an error',
} as const;

/** Refuses a misspelt code, which would otherwise leave the user with a check that can never fail. */
export function severitiesOf(given: {
  readonly warn?: readonly Code[];
  readonly error?: readonly string[];
}): Severities {
  const { warn = [], error = [] } = given;
  for (const code of error) {
    if (!isCode(code))
      throw new UsageError(`--error takes a diagnostic's code, not ${quote(code)}${didYouMean(code, CODES)}`);
    if (warn.includes(code)) throw new UsageError(`${code} is given to both --warn and --error`);
  }
  return { warn, error: error.filter(isCode) };
}
