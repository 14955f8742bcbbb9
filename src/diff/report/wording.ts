/** The words around a cause, which every form of report shares. */
import { list, plural } from '../../diagnostics/phrases.ts';
import type { ChangeClass } from '../change.ts';
import { isWaived, type Cause, type ReportOptions, type SharedWarning } from './causes.ts';

const MAX_NAMES = 3;

/** The word before a cause. */
export function labelOf(cause: Cause, { gate }: ReportOptions): ChangeClass | 'breaking' | 'waived' {
  if (isWaived(cause)) return 'waived';
  return gate === 'breaking' && cause.isBreaking ? 'breaking' : cause.class;
}

/** What follows a cause: why it does not break, or the rules that `allow` would take. */
export function remarkOn(cause: Cause, { gate }: ReportOptions): string {
  const rules = cause.rules.map((rule) =>
    !isWaived(cause) && cause.waived.includes(rule) ? `${rule} waived` : rule,
  );
  if (cause.waived.length > 0 || (gate === 'breaking' && cause.isBreaking)) return ` [${rules.join(', ')}]`;
  return gate === 'breaking' && cause.harmless ? ` (does not break: ${cause.harmless})` : '';
}

/** "in 100 shaders: fog, lit, sky and 97 more" */
export function whereFound({ files }: Cause | SharedWarning): string {
  const shown = files.length > MAX_NAMES + 1 ? MAX_NAMES : files.length;
  const names = files.slice(0, shown).map(({ name }) => name);
  return `in ${plural(files.length, 'shader')}: ${list(shown < files.length ? [...names, `${files.length - shown} more`] : names, 'and')}`;
}
