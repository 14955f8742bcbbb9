import { InputError } from '../../src/diagnostics/diagnostic.ts';
import { printable } from '../../src/diagnostics/render.ts';
import type { CommandSession } from './session.ts';

const CLEAR_LINE = '\r\x1b[K';
const MAX_SHOWN = 60;

/** Works through files, going on after one that is wrong, and says whether none was. A terminal shows which is in hand. */
export function eachFile<T>(
  session: CommandSession,
  paths: readonly string[],
  work: (path: string) => T,
  done?: (result: T, path: string) => void,
): boolean {
  const showsProgress = paths.length > 1 && session.env.TERM !== 'dumb' && session.isTerminal('error');
  const outcomes = paths.map((path, index) => {
    if (showsProgress)
      session.writeError(`[${index + 1}/${paths.length}] ${printable(path.slice(-MAX_SHOWN))}`);
    let result: T;
    try {
      try {
        result = work(path);
      } finally {
        if (showsProgress) session.writeError(CLEAR_LINE);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      session.report(error.diagnostics);
      return false;
    }
    done?.(result, path);
    return true;
  });
  return outcomes.every(Boolean);
}
