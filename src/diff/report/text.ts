import { printable } from '../../diagnostics/render.ts';
import { createColors } from '../../support/colors.ts';
import type { FileDiff } from '../change.ts';
import { digestOf, type Cause, type ReportOptions } from './causes.ts';
import { hunkHeading, summarizeDiff } from './summary.ts';
import { labelOf, remarkOn, whereFound } from './wording.ts';

/** The report is empty for equal files that could be compared whole. */
export function textReport(files: readonly FileDiff[], color = false, options: ReportOptions = {}): string {
  const { bold, red, green, yellow, cyan, dim } = createColors(color);
  const signs = { '-': red, '+': green, ' ': String };
  const labels = {
    breaking: red,
    interface: options.gate === 'breaking' ? yellow : red,
    code: yellow,
    warning: yellow,
    waived: dim,
    metadata: dim,
  };
  const line = (label: keyof typeof labels, text: string): string =>
    `${labels[label](`${label}:`)} ${printable(text)}`;
  const heading = (cause: Cause): string =>
    line(labelOf(cause, options), cause.message + remarkOn(cause, options));
  const hunkLines = ({ hunks = [] }: Cause): string[] =>
    hunks.flatMap((hunk) => [
      `    ${cyan(hunkHeading(hunk))}`,
      ...hunk.lines.map(({ sign, text }) => `    ${signs[sign](sign + printable(text))}`),
    ]);

  const { shared, warnings, sections, summedUp, verdict } = digestOf(files, options);
  return [
    ...shared.flatMap((cause) => [heading(cause), `  ${printable(whereFound(cause))}`, ...hunkLines(cause)]),
    ...warnings.flatMap((warning) => [
      line('warning', warning.message),
      `  ${printable(whereFound(warning))}`,
    ]),
    ...sections.flatMap((section) => [
      bold(printable(section.file.name)),
      ...section.warnings.map((warning) => `  ${line('warning', warning)}`),
      ...section.causes.flatMap((cause) => [`  ${heading(cause)}`, ...hunkLines(cause)]),
    ]),
    ...(summedUp ? [line(summedUp.class, summedUp.message)] : []),
    ...(files.length === 1 ? [] : [summarizeDiff(files)]),
    ...(verdict ? [bold(verdict)] : []),
  ]
    .map((text) => `${text}\n`)
    .join('');
}
