import { describe, expect, it } from 'vitest';
import { compiled } from '../../dev/cases/compiled.ts';
import { BREAKING_EDITS, compilersOf, HARMLESS_EDITS, jobsOfEdit } from '../../dev/cases/edits.ts';
import { VERDICTS } from '../../dev/cases/verdicts.ts';
import { Region } from '../binary/region.ts';
import { readContainer, writeSigned } from '../container/container.ts';
import { strip } from '../container/edit.ts';
import { readInterface } from '../interface/read.ts';
import { formatInterface } from '../interface/text.ts';
import { failsGate } from './change.ts';
import { compareFiles } from './compare.ts';
import { DIFF_RULES } from './rules/table.ts';

const rows = (edits) =>
  edits.flatMap((edit) => compilersOf(edit).map((compiler) => [edit.name, compiler, edit]));
const versions = (edit, compiler) => jobsOfEdit(edit, compiler).map((job) => compiled(job));
const stripped = (file) => new Region(writeSigned(strip(readContainer(file), 'reflection')), file.name);
const stored = (file) => new Region(new TextEncoder().encode(formatInterface(readInterface(file))), 'a.yaml');
const compare = (files) => compareFiles('a', ...files);
const breaking = ({ changes }) => changes.filter((one) => one.class === 'interface');

describe.each(rows(BREAKING_EDITS))('when %s, with %s', (_, compiler, edit) => {
  const [before, after] = versions(edit, compiler);

  it(`${edit.rule} finds it in the shaders and in their stored interfaces`, () => {
    const found = breaking(compare([before, after]));
    expect(found.map(({ rule }) => rule)).toContain(edit.rule);
    // The text leaves out which members the code touches, and warns of what that hides.
    for (const files of [[stored(before), after], [before, after].map(stored)])
      if (edit.rule === 'record-swap') expect(compare(files).warnings).toHaveLength(1);
      else expect(breaking(compare(files))).toEqual(found);
  });

  const isBlind = edit.blind?.includes(compiler);
  it(isBlind ? 'stripped shaders give a warning' : 'stripped shaders show it too', () => {
    const diff = compare([before, after].map(stripped));
    expect(failsGate(diff, 'interface')).toBe(!isBlind);
    if (isBlind && diff.status !== 'equal') expect(diff.warnings?.join()).toContain('could not be compared');
  });
});

it.each(rows(HARMLESS_EDITS))('finds no interface change when %s, with %s', (_, compiler, edit) => {
  const files = versions(edit, compiler);
  for (const diff of [compare(files), compare(files.map(stripped))]) {
    expect(breaking(diff)).toEqual([]);
    if (edit.rule === 'metadata') expect(diff.changes.filter((one) => one.class === 'code')).toEqual([]);
  }
  expect(failsGate(compare(files), 'code')).toBe(edit.rule === 'code');
  expect(breaking(compare([stored(files[0]), files[1]]))).toEqual([]);
});

it('has an edit for every rule that finds an interface change in a shader', () => {
  const untested = Object.keys(DIFF_RULES).filter(
    (name) =>
      DIFF_RULES[name].class === 'interface' &&
      ![...BREAKING_EDITS, ...VERDICTS].some(({ rule }) => rule === name),
  );
  expect(untested).toEqual(['enum-value', 'member-name', 'file', 'unreadable', 'checksum']);
});
