import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeSource, looksLikeText } from '../../../src/diagnostics/encoding.ts';
import type { TestCase, Verdict } from '../harness.ts';
import type { Runfile, Runfiles } from '../runfiles.ts';
import type { Attempt } from './attempt.ts';
import { attributeProblem, hasAttributes, type Expected } from './attributes.ts';
import { judgeBuild, type BuildSubject } from './build-phase.ts';
import { readDirectives } from './directives.ts';
import { judge } from './judge.ts';
import { judgeRun, type RunSubject } from './run-phase.ts';

export interface FailureSpec {
  readonly kind: 'failure';
  readonly target: string;
  readonly subject:
    | BuildSubject
    | RunSubject
    | { readonly phase: 'refused'; readonly reason: string }
    | { readonly phase: 'analysis'; readonly failures: readonly string[] };
  readonly expected: Expected & { readonly exitCode?: number };
  /** The files whose comments may hold expectations. */
  readonly sources: readonly Runfile[];
  /** In seconds; 0 leaves it to the test's own timeout. */
  readonly timeLimit: number;
}

const DEFAULT_TEST_TIMEOUT = 300;
/** The share of the test's timeout that the target gets, so that the report is still written. */
const TIME_SHARE = 0.9;

async function check(
  spec: FailureSpec,
  runfiles: Runfiles,
  env: NodeJS.ProcessEnv,
  args: readonly string[],
): Promise<Verdict> {
  const { expected } = spec;
  const texts = spec.sources
    .map((source) => runfiles.read(source))
    .filter(({ bytes }) => looksLikeText(bytes));
  const found = texts.flatMap(({ name, bytes }) => readDirectives(decodeSource(name, bytes)));
  const directives = found.filter((directive) => typeof directive !== 'string');
  const problem = attributeProblem(expected) ?? found.find((directive) => typeof directive === 'string');
  if (problem !== undefined) return { failure: `the expectation is wrong: ${problem}` };
  if (
    !hasAttributes(expected) &&
    expected.exitCode === undefined &&
    !directives.some(({ least }) => least > 0)
  ) {
    return {
      failure:
        "there is no expectation: give 'code', 'message', 'pattern', 'at' or 'exit_code', or an expected-error comment",
    };
  }

  const seconds =
    spec.timeLimit || Math.ceil((Number(env.TEST_TIMEOUT) || DEFAULT_TEST_TIMEOUT) * TIME_SHARE * 10) / 10;
  const judgeAttempt = (attempt: Attempt): Verdict => judge({ ...expected, directives }, attempt, seconds);
  const { subject } = spec;
  if (subject.phase === 'refused') return { failure: subject.reason };
  if (subject.phase === 'build') return judgeBuild(subject, runfiles, judgeAttempt);
  if (subject.phase === 'analysis') {
    const ending = { kind: 'exited', status: subject.failures.length > 0 ? 1 : 0 } as const;
    const output = subject.failures.join('\n');
    return judgeAttempt({
      what: 'the analysis',
      ending,
      output,
      diagnostics: [],
      isOurs: false,
      isPrerequisite: false,
    });
  }
  const scratch = mkdtempSync(join(env.TEST_TMPDIR ?? tmpdir(), 'failure-'));
  try {
    return await judgeRun(subject, args, { runfiles, env, scratch, seconds }, judgeAttempt);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** `args` are the test's own, and go to a target that is run. */
export function failureCases(
  spec: FailureSpec,
  runfiles: Runfiles,
  env: NodeJS.ProcessEnv,
  args: readonly string[],
): TestCase[] {
  return [{ name: spec.target, run: () => check(spec, runfiles, env, args) }];
}
