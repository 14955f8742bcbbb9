import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeSource, looksLikeText } from '../../../src/diagnostics/encoding.ts';
import type { TestCase, Verdict } from '../harness.ts';
import type { Runfile, Runfiles } from '../runfiles.ts';
import { attempt, type Subject } from './attempt.ts';
import { attributeProblem, hasAttributes, type Expected } from './attributes.ts';
import { readDirectives } from './directives.ts';
import { judge } from './judge.ts';

export interface FailureSpec {
  readonly kind: 'failure';
  readonly target: string;
  readonly subject: Subject;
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
  if (!hasAttributes(expected) && expected.exitCode === undefined && directives.length === 0) {
    return {
      failure:
        "there is no expectation: give 'code', 'message', 'pattern', 'at' or 'exit_code', or an expected-error comment",
    };
  }

  const seconds =
    spec.timeLimit || Math.ceil((Number(env.TEST_TIMEOUT) || DEFAULT_TEST_TIMEOUT) * TIME_SHARE * 10) / 10;
  const scratch = mkdtempSync(join(env.TEST_TMPDIR ?? tmpdir(), 'failure-'));
  try {
    const result = await attempt(spec.subject, args, {
      runfiles,
      env,
      scratch,
      deadline: Date.now() + 1000 * seconds,
    });
    return judge({ ...expected, directives }, result, seconds);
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
