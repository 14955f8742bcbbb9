import { constants } from 'node:os';
import { hex } from '../../../src/diagnostics/phrases.ts';
import { isWindowsException, STATUS } from '../../cli/status.ts';
import type { Attempt } from './attempt.ts';

/** What a shell exits with when its command does not start, and what it adds to a signal's number. */
const SHELL = { notExecutable: 126, notFound: 127, signalBase: 128 } as const;
const CRASH_REPORTS =
  /^(?:\S.*: )?(?:internal compiler error|internal error)\b|^PLEASE submit a bug report|^Stack dump:$|^==\d+==ERROR: \w+Sanitizer/im;

/** What a tool says when a sandbox keeps it from writing. */
export const SANDBOX_ERROR = /Read-only file system|\bEROFS\b/;

/** Says so if the HLSL compiler itself failed, and not the source. */
export function brokenCompiler(what: string, diagnostics: Attempt['diagnostics']): string | undefined {
  const broken = diagnostics.find(({ code }) => code === 'hlsl-compiler-failed');
  return broken && `${what} did not get as far as the source: ${broken.message}`;
}

/**
 * Why an attempt is not a proper failure, whatever it said. A status that a shell gives a special meaning
 * counts as ordinary when the test names it in `exit_code`.
 */
export function abnormality(
  { ending, what, output, diagnostics, isOurs, isPrerequisite, missingOutputs }: Attempt,
  exitCode: number | undefined,
  seconds: number,
): string | undefined {
  if (ending.kind === 'timedOut') return `${what} timed out after ${seconds} s`;
  if (ending.kind === 'unstarted') return `${what} could not be started: ${ending.cause}`;
  if (ending.kind === 'signalled') return `${what} died by signal ${ending.signal}`;
  const { status } = ending;
  if (status === 0 && !missingOutputs) return `${what} succeeded`;
  if (status === STATUS.bug || (!isOurs && CRASH_REPORTS.test(output)))
    return `${what} reported an internal error`;
  const broken = brokenCompiler(what, diagnostics);
  if (broken) return broken;
  if (isWindowsException(status)) return `${what} crashed with exception ${hex(status)}`;
  if (status !== exitCode) {
    if (status === SHELL.notExecutable || status === SHELL.notFound)
      return `${what} could not be started: status ${status}`;
    const signal = Object.entries(constants.signals).find(
      ([, number]) => number === status - SHELL.signalBase,
    );
    if (signal) return `${what} died by signal ${signal[0]} (status ${status})`;
  }
  return isPrerequisite ? `${what} failed before the one that 'mnemonic' names could run` : undefined;
}
