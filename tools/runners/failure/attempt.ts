import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { JsonDiagnostic } from '../../../src/diagnostics/structured.ts';
import { DIAGNOSTICS_LOG } from '../../cli/reporter.ts';
import type { Launch } from '../../programs/start.ts';
import { runToEnd, type Finished } from './process.ts';

export interface Observed extends Finished {
  /** What dxtool reported, in any process of the attempt. */
  readonly diagnostics: readonly JsonDiagnostic[];
  /** The declared outputs that an action which exited with 0 did not write. Bazel fails it for that. */
  readonly missingOutputs?: readonly string[];
}

/** One try of what is expected to fail. */
export interface Attempt extends Observed {
  /** "the CppCompile action", for messages. */
  readonly what: string;
  /** The process was dxtool itself, so its diagnostics are all that it said. */
  readonly isOurs: boolean;
  /** The action runs only to make inputs for the actions under test. */
  readonly isPrerequisite: boolean;
}

/** Runs a process to its end. `scratch` is a folder for its logs. */
export async function observe(launch: Launch, scratch: string, seconds: number): Promise<Observed> {
  const log = join(scratch, 'diagnostics.jsonl');
  writeFileSync(log, '');
  const finished = await runToEnd(
    { ...launch, env: { ...launch.env, [DIAGNOSTICS_LOG]: log } },
    join(scratch, 'output.txt'),
    seconds,
  );
  // A process that was killed may have left half a line.
  const lines = readFileSync(log, 'utf8').split('\n').slice(0, -1);
  return { ...finished, diagnostics: lines.map((line) => JSON.parse(line) as JsonDiagnostic) };
}
