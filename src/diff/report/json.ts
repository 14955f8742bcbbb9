import { isBreaking, type Change, type FileDiff } from '../change.ts';
import { causesOf, isWaived } from './causes.ts';
import { summarizeDiff } from './summary.ts';

function shownChange(one: Change): object {
  const { rule, subrule, message, hunks, cause, harmless } = one;
  return {
    class: one.class,
    rule,
    subrule,
    message,
    hunks,
    cause,
    breaking: isBreaking(one),
    harmless,
    waived: one.isWaived,
  };
}

/** `files` has every change, and `causes` what the other reports show. */
export function jsonReport(files: readonly FileDiff[]): string {
  const document = {
    summary: summarizeDiff(files),
    causes: causesOf(files).causes.map((cause) => ({
      class: cause.class,
      rules: cause.rules,
      message: cause.message,
      breaking: cause.isBreaking,
      harmless: cause.harmless,
      waived: isWaived(cause) || undefined,
      files: cause.files.map(({ name }) => name),
    })),
    files: files.map(({ name, status, changes, warnings }) => ({
      name,
      status,
      changes: changes.map(shownChange),
      warnings,
    })),
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
