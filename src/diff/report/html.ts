import { printable } from '../../diagnostics/render.ts';
import { MAX_DWORDS, parameterCost, totalCost, type RootSignature } from '../../rootsig/model.ts';
import { formatBudget, formatClause, formatRootFlags } from '../../rootsig/printer.ts';
import type { FileDiff, Hunk } from '../change.ts';
import { digestOf, type Cause, type ReportOptions, type Section, type SharedWarning } from './causes.ts';
import { HTML_STYLE } from './html-style.ts';
import { hunkHeading, summarizeDiff } from './summary.ts';
import { labelOf, remarkOn, whereFound } from './wording.ts';

function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The root arguments as a bar of 64 DWORDs, and each clause under it. */
function layout(
  title: string,
  signature: RootSignature | undefined,
  other: RootSignature | undefined,
): string {
  if (!signature) return `<div><h3>${title}: no root signature</h3></div>`;
  const { parameters, staticSamplers, version } = signature;
  const cost = totalCost(signature);
  const rowsOf = (one: RootSignature): string[][] => [
    ...(one.flags ? [['', '', '', formatRootFlags(one.flags)]] : []),
    ...one.parameters.map((parameter, index) => [
      parameter.kind,
      String(index),
      String(parameterCost(parameter)),
      formatClause(parameter),
    ]),
    ...one.staticSamplers.map((sampler) => ['', '', '', formatClause(sampler)]),
  ];
  const unchanged = new Set(other && rowsOf(other).map(String));
  const cells = parameters.map(
    (parameter, index) =>
      `<span class="${parameter.kind}" style="width:${(100 * parameterCost(parameter)) / Math.max(cost, MAX_DWORDS)}%" title="${escaped(formatClause(parameter))}">${index}</span>`,
  );
  const rows = rowsOf(signature).map((row) => {
    const [kind, index, dwords, text] = row;
    return `<tr${unchanged.has(String(row)) ? '' : ` class="${title.toLowerCase()}"`}><td class="${kind}">${index}<td>${dwords}<td>${escaped(text)}`;
  });
  const heading = parameters.length + staticSamplers.length > 0 ? '<tr><th>#<th>DWORDs<th>Clause' : '';
  return `<div><h3>${title}: version ${version}, ${formatBudget(signature)}</h3><div class="budget">${cells.join('')}</div><table class="clauses">${heading}${rows.join('')}</table></div>`;
}

/** Removed lines stand beside the added lines that follow them. */
function hunkRows(hunk: Hunk): string {
  const sides: string[][] = [[], []];
  const numbers = [hunk.oldStart, hunk.newStart];
  const level = (): void =>
    sides.forEach((side, which) => {
      while (side.length < sides[1 - which].length) side.push('<td><td>');
    });
  for (const { sign, text } of hunk.lines) {
    if (sign === ' ') level();
    for (const which of sign === ' ' ? [0, 1] : sign === '-' ? [0] : [1])
      sides[which].push(
        `<td>${numbers[which]++}<td${sign === ' ' ? '' : ` class="${which ? 'new' : 'old'}"`}>${escaped(text)}`,
      );
  }
  level();
  return `<tr><th colspan="4">${hunkHeading(hunk)}${sides[0].map((cell, at) => `<tr>${cell}${sides[1][at]}`).join('\n')}`;
}

/** The first few shaders, which open to all of them. */
function places(found: Cause | SharedWarning): string {
  const names = found.files.map(({ name }) => escaped(name)).join(', ');
  return found.files.length > 1
    ? `<details><summary>${escaped(whereFound(found))}</summary>${names}</details>`
    : '';
}

function causeItem(cause: Cause, options: ReportOptions): string {
  const table = cause.hunks
    ? `<table class="lines"><col><col><col><col>${cause.hunks.map(hunkRows).join('')}</table>`
    : '';
  const label = labelOf(cause, options);
  const color = label === 'interface' && options.gate === 'breaking' ? 'harmless' : label;
  const sentence = escaped(cause.message + remarkOn(cause, options)).replace(/`([^`]+)`/g, '<code>$1</code>');
  return `<li><b class="${color}">${label}</b> ${sentence}${places(cause)}${table}`;
}

const warningItem = (warning: string): string => `<li><b class="code">warning</b> ${escaped(warning)}`;

function picture({ rootSignatures: [before, after] = [] }: FileDiff): string {
  return (before ?? after)
    ? `<div class="sides">${layout('Old', before, after)}${layout('New', after, before)}</div>`
    : '';
}

function section({ file, warnings, causes }: Section, options: ReportOptions): string {
  const items = [...warnings.map(warningItem), ...causes.map((cause) => causeItem(cause, options))];
  return `<section><h2>${escaped(file.name)}</h2>${picture(file)}<ul>${items.join('\n')}</ul></section>\n`;
}

/** One page, with no script and nothing to fetch. */
export function htmlReport(files: readonly FileDiff[], options: ReportOptions = {}): string {
  const { shared, warnings, sections, summedUp, verdict } = digestOf(files, options);
  const items = [
    ...shared.map(
      (cause) =>
        causeItem(cause, options) + (cause.rules.includes('root-signature') ? picture(cause.files[0]) : ''),
    ),
    ...warnings.map((warning) => warningItem(warning.message) + places(warning)),
  ];
  const body = [
    verdict ? `<p><strong>${verdict}.</strong></p>\n` : '',
    items.length > 0 ? `<section><h2>In several shaders</h2><ul>${items.join('\n')}</ul></section>\n` : '',
    ...sections.map((one) => section(one, options)),
    summedUp ? `<p>Not shown: ${escaped(summedUp.message)}.</p>\n` : '',
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Shader changes</title>
<style>${HTML_STYLE}</style>
<h1>Shader changes</h1>
<p>${summarizeDiff(files)}.</p>
${body.join('')}</html>
`;
}
