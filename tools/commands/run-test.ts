import { defineCommand } from '../cli/command.ts';
import { readFile } from '../cli/files.ts';
import { failureCases, type FailureSpec } from '../testing/failure/cases.ts';
import { goldenCases, updateGoldens, type GoldenSpec } from '../testing/golden.ts';
import { runCases, type TestCase } from '../testing/harness.ts';
import { rootSignatureCases, type RootSignatureSpec } from '../testing/root-signature-cases.ts';
import { roundTripCases, type RoundTripSpec } from '../testing/roundtrip-cases.ts';
import { Runfiles } from '../testing/runfiles.ts';

/** What a test rule writes for its launcher. */
type Spec = { readonly label: string } & (RoundTripSpec | FailureSpec | GoldenSpec | RootSignatureSpec);

export const command = defineCommand({
  summary: 'Runs the test that a rule has described',
  operands: ['SPEC', '[ARGUMENT...]'],
  options: {},
  example: '_main/shaders/roundtrip.test.json',
  run(session, [path, ...args]) {
    const runfiles = new Runfiles(session.env);
    const spec = JSON.parse(new TextDecoder().decode(readFile(runfiles.locate(path), path))) as Spec;
    if (spec.kind === 'golden_update') return updateGoldens(session, spec, runfiles);
    const cases = (): TestCase[] => {
      switch (spec.kind) {
        case 'roundtrip':
          return roundTripCases(spec, runfiles);
        case 'root_signature':
          return rootSignatureCases(spec, runfiles);
        case 'golden':
        case 'golden_update':
          return goldenCases(spec, runfiles, session.env);
        case 'failure':
          return failureCases(spec, runfiles, session.env, args);
      }
    };
    return runCases(session, spec.label, cases());
  },
});
