import { describe, expect, it } from 'vitest';
import { compiled } from '../../dev/cases/compiled.ts';
import { BREAKING_EDITS, compilersOf, jobsOfEdit } from '../../dev/cases/edits.ts';
import { VERDICTS } from '../../dev/cases/verdicts.ts';
import { Region } from '../binary/region.ts';
import { readInterface } from '../interface/read.ts';
import { formatInterface } from '../interface/text.ts';
import { failsGate, isBreaking } from './change.ts';
import { compareFiles } from './compare.ts';

const versions = (edit, compiler = edit.only) => jobsOfEdit(edit, compiler).map((job) => compiled(job));
const stored = (file) => new Region(new TextEncoder().encode(formatInterface(readInterface(file))), 'a.yaml');

describe('--fail-on breaking', () => {
  it.each(VERDICTS.map((edit) => [edit.breaks ? 'fails' : 'passes', edit.name, edit]))(
    '%s when %s',
    (_, __, edit) => {
      const [before, after] = versions(edit);
      for (const old of [before, stored(before)]) {
        const found = compareFiles('a', old, after).changes.filter((one) => one.class === 'interface');
        if (edit.breaks) expect(found.filter(isBreaking).map(({ rule }) => rule)).toContain(edit.rule);
        else expect(found.filter(isBreaking)).toEqual([]);
        if (edit.rule) expect(found.map(({ rule }) => rule)).toContain(edit.rule);
        else expect(found).toEqual([]);
      }
    },
  );

  it('fails on every edit that needs the application to change', () => {
    const passing = BREAKING_EDITS.filter((edit) =>
      compilersOf(edit).some(
        (compiler) => !failsGate(compareFiles('a', ...versions(edit, compiler)), 'breaking'),
      ),
    );
    expect(passing.map(({ name }) => name)).toEqual([]);
  });
});
