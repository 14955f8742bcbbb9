import { printable } from '../../diagnostics/render.ts';
import type { FileDiff } from '../change.ts';
import { digestOf, type Cause, type ReportOptions } from './causes.ts';
import { hunkHeading, summarizeDiff } from './summary.ts';
import { labelOf, remarkOn, whereFound } from './wording.ts';

/** GitHub takes a comment of 65,536 characters. */
const MAX_LENGTH = 60_000;
const MAX_HUNK_LINES = 150;

/** A zero-width space keeps a name from becoming a mention, a reference or a link. */
function escaped(text: string): string {
  return printable(text)
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\\`*[\]!|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replace(/@|(?<!&)#|:(?=\S)|www(?=\.)/gi, '$&&#8203;');
}

/** A plain name in backticks becomes code. Anything else is escaped. */
function sentence(message: string): string {
  return message
    .split(/(?<![^ ])(`[\w.$]+`)(?![^ :;,])/)
    .map((piece, at) => (at % 2 === 1 ? piece : escaped(piece)))
    .join('');
}

function causeText(cause: Cause, options: ReportOptions): string {
  const { message, hunks = [], files } = cause;
  const where = files.length > 1 ? `  - ${escaped(whereFound(cause))}\n` : '';
  const item = `- **${labelOf(cause, options)}** ${sentence(message + remarkOn(cause, options))}\n${where}`;
  if (hunks.length === 0) return item;
  const all = hunks.flatMap((hunk) => [
    hunkHeading(hunk),
    ...hunk.lines.map(({ sign, text }) => sign + printable(text)),
  ]);
  const lines =
    all.length > MAX_HUNK_LINES
      ? [...all.slice(0, MAX_HUNK_LINES), `@@ ${all.length - MAX_HUNK_LINES} more lines @@`]
      : all;
  const fence = '`'.repeat(
    (lines.join('\n').match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3),
  );
  return item + [`${fence}diff`, ...lines, fence].map((line) => `  ${line}\n`).join('');
}

function* pieces(files: readonly FileDiff[], options: ReportOptions): Generator<string> {
  const { shared, warnings, sections, summedUp, verdict } = digestOf(files, options);
  if (verdict) yield `\n**${verdict}.**\n`;
  if (shared.length + warnings.length > 0) yield '\n';
  for (const cause of shared) yield causeText(cause, options);
  for (const warning of warnings)
    yield `- **warning** ${sentence(warning.message)}\n  - ${escaped(whereFound(warning))}\n`;
  for (const section of sections) {
    const items = [
      ...section.warnings.map((warning) => `- **warning** ${sentence(warning)}\n`),
      ...section.causes.map((cause) => causeText(cause, options)),
    ];
    yield* items.map((item, at) => (at === 0 ? `\n#### ${escaped(section.file.name)}\n\n` : '') + item);
  }
  if (summedUp) yield `\nNot shown: ${escaped(summedUp.message)}.\n`;
}

export function markdownReport(files: readonly FileDiff[], options: ReportOptions = {}): string {
  let text = `### Shader changes\n\n${summarizeDiff(files)}.\n`;
  for (const piece of pieces(files, options)) {
    if (text.length + piece.length > MAX_LENGTH)
      return `${text}\nThe rest is too long for a comment. The HTML report has it all.\n`;
    text += piece;
  }
  return text;
}
