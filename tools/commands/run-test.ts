import { fail } from '../../src/diagnostics/diagnostic.ts';
import { defineCommand } from '../cli/command.ts';
import { readFile } from '../cli/files.ts';
import { failureCases, type FailureSpec } from '../runners/failure/cases.ts';
import { updateGoldens } from '../runners/golden-update.ts';
import { testGoldens, type GoldenSpec } from '../runners/golden.ts';
import { runCases } from '../runners/harness.ts';
import {
  rootSignatureCases,
  type PipelineSpec,
  type RootSignatureSpec,
} from '../runners/root-signature-cases.ts';
import { testRoundTrips, type RoundTripSpec } from '../runners/roundtrip-cases.ts';
import { pipelineRunCases, unitTestCases, type RunSpec, type UnitTestSpec } from '../runners/run-cases.ts';
import { runfilesOf } from '../runners/runfiles.ts';

/** What a test rule writes for its launcher. */
type Spec = { readonly label: string } & (
  | { readonly kind: 'refusal'; readonly reason: string }
  | RoundTripSpec
  | FailureSpec
  | GoldenSpec
  | PipelineSpec
  | RootSignatureSpec
  | RunSpec
  | UnitTestSpec
);

export const command = defineCommand({
  summary: 'Runs the test that a rule has described',
  operands: ['SPEC', '[ARGUMENT...]'],
  options: {},
  example: '_main/shaders/roundtrip.test.json',
  run(session, [path, ...args]) {
    const runfiles = runfilesOf(session.env);
    const spec = JSON.parse(new TextDecoder().decode(readFile(runfiles.locate(path), path))) as Spec;
    switch (spec.kind) {
      case 'refusal':
        return fail('file-unwritable', { name: spec.label }, spec.reason);
      case 'roundtrip':
        return testRoundTrips(session, spec.label, spec);
      case 'pipeline':
      case 'root_signature':
        return runCases(session, spec.label, rootSignatureCases(spec, runfiles));
      case 'run':
        return runCases(session, spec.label, pipelineRunCases(spec, runfiles));
      case 'hlsl':
        return runCases(session, spec.label, unitTestCases(spec, runfiles));
      case 'failure':
        return runCases(session, spec.label, failureCases(spec, runfiles, session.env, args));
      case 'golden':
        return testGoldens(session, spec.label, spec);
      case 'golden_update':
        return updateGoldens(session, spec, runfiles);
    }
  },
});
