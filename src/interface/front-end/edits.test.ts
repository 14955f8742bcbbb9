import { describe, expect, it } from 'vitest';
import { CASES, jobsOfCase } from '../../../dev/layouts/cases.ts';
import { buildAll, fromRecording } from '../../../dev/layouts/compilers.ts';
import { RECORDED_PLAN, runTrial } from '../../../dev/layouts/trial.ts';
import { failsGate } from '../../diff/change.ts';
import { compareFiles } from '../../diff/compare.ts';
import { readInterface } from '../read.ts';
import { formatInterface, parseInterface } from '../text.ts';

const golden = (shader) => parseInterface({ name: 'golden.yaml', text: formatInterface(shader) });
const verdict = (old, next) => {
  const diff = compareFiles('shader', golden(old), next);
  return failsGate(diff, 'breaking') ? `breaks: ${diff.changes.map(({ message }) => message)}` : 'passes';
};

describe.each(CASES)('$name', (edit) => {
  const expected = edit.seenIn === 'harmless' ? /^passes/ : /^breaks/;

  it(`${edit.seenIn === 'harmless' ? 'passes' : 'fails'} the gate, and nothing is unseen`, () => {
    const [old, next] = buildAll(jobsOfCase(edit), fromRecording);
    expect([...old.warnings, ...next.warnings]).toEqual([]);
    expect(verdict(old.shader, next.shader)).toMatch(expected);
    expect(verdict(next.shader, next.shader)).toBe('passes');
    // A golden from the rules must also suit the same shader from a build that has no front end, and the reverse.
    expect(verdict(next.shader, readInterface(next.container))).toBe('passes');
    expect(verdict(readInterface(next.container), next.shader)).toBe('passes');
    if (edit.seenIn !== 'front end')
      expect(verdict(readInterface(old.container), readInterface(next.container))).toMatch(expected);
  });
});

it('agrees with the compiled code on generated edits', () => {
  const outcomes = runTrial(RECORDED_PLAN, fromRecording);
  expect(
    outcomes.flatMap(({ reach, edit, faults }) => faults.map((fault) => `${reach}, ${edit}: ${fault}`)),
  ).toEqual([]);
  for (const truth of ['breaks', 'harmless'])
    expect(outcomes.filter((outcome) => outcome.truth === truth).length).toBeGreaterThan(10);
});
