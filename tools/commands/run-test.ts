import { defineCommand } from '../cli/command.ts';
import { readFile } from '../cli/files.ts';
import { failureCases, type FailureSpec } from '../testing/failure/cases.ts';
import { runCases, type TestCase } from '../testing/harness.ts';
import { roundTripCases, type RoundTripSpec } from '../testing/roundtrip-cases.ts';
import { Runfiles } from '../testing/runfiles.ts';

/** What a test rule writes for its launcher. */
type Spec = { readonly label: string } & (RoundTripSpec | FailureSpec);

export const command = defineCommand({
  summary: 'Runs the test that a rule has described',
  operands: ['SPEC', '[ARGUMENT...]'],
  options: {},
  example: '_main/shaders/roundtrip.test.json',
  run(session, [path, ...args]) {
    const runfiles = new Runfiles(session.env);
    const spec = JSON.parse(new TextDecoder().decode(readFile(runfiles.locate(path), path))) as Spec;
    const cases = (): TestCase[] => {
      switch (spec.kind) {
        case 'roundtrip':
          return roundTripCases(spec, runfiles);
        case 'failure':
          return failureCases(spec, runfiles, session.env, args);
      }
    };
    return runCases(session, spec.label, cases());
  },
});
