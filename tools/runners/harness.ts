import { InputError, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { quote } from '../../src/diagnostics/phrases.ts';
import { printable, renderDiagnostic } from '../../src/diagnostics/render.ts';
import { replaceFile } from '../cli/files.ts';
import type { CommandSession } from '../cli/session.ts';
import { STATUS } from '../cli/status.ts';
import { inOrder } from '../pool/in-order.ts';
import type { Task } from '../pool/task.ts';
import { junitXml, type CaseResult } from './junit.ts';

const LISTED_CASES = 10;

export interface Verdict {
  /** Why the case failed, in a line. */
  readonly failure?: string;
  /** A few words for the line of a case that passed. */
  readonly summary?: string;
  readonly detail?: string;
  readonly diagnostics?: readonly Diagnostic[];
}

interface Named {
  readonly name: string;
  /** It stands for cases whose names could not be found, so no filter leaves it out. */
  readonly isAlwaysRun?: boolean;
}

export interface TestCase extends Named {
  /** An `InputError` fails the case. */
  run(): Verdict | Promise<Verdict>;
}

/** A verdict, and how long it took. */
export type Timed<V extends Verdict = Verdict> = (V | Verdict) & { readonly seconds: number };

export async function timed<V extends Verdict>(run: () => V | Promise<V>): Promise<Timed<V>> {
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  try {
    return { ...(await run()), seconds: seconds() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { failure: error.message, diagnostics: error.diagnostics, seconds: seconds() };
  }
}

/** A filter that names the test itself asks for all its cases. So does a part of its label that no case has. */
function filtered<Case extends Named>(
  filter: string,
  suite: string,
  cases: readonly Case[],
): readonly Case[] {
  if (suite === filter || suite.endsWith(`:${filter}`)) return cases;
  const matching = cases.filter(({ name, isAlwaysRun }) => isAlwaysRun === true || name.includes(filter));
  return matching.length === 0 && suite.includes(filter) ? cases : matching;
}

/** The cases that `--test_filter` and this shard ask for. */
function selected<Case extends Named>(
  { env }: CommandSession,
  suite: string,
  cases: readonly Case[],
): Case[] {
  if (env.TEST_SHARD_STATUS_FILE) replaceFile(env.TEST_SHARD_STATUS_FILE, '');
  const matching = filtered(env.TESTBRIDGE_TEST_ONLY ?? '', suite, cases);
  // With more shards than cases, the later shards start again from the first case.
  const shards = Math.min(Number(env.TEST_TOTAL_SHARDS) || 1, matching.length);
  const shard = (Number(env.TEST_SHARD_INDEX) || 0) % shards;
  return matching.filter((_, index) => index % shards === shard);
}

function printVerdict(session: CommandSession, name: string, verdict: Timed): CaseResult {
  const { failure, summary, detail = '', diagnostics = [], seconds } = verdict;
  const remark = failure ?? summary;
  session.writeOutput(
    `${printable(`${failure === undefined ? 'PASS' : 'FAIL'} ${name}${remark ? `: ${remark}` : ''}`)}\n${detail}`,
  );
  session.report(diagnostics);
  const printed = detail + diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join('');
  return { name, failure, detail: printed, seconds };
}

/** Bazel gives `--test_filter` to every test of a pattern, so it is no failure that the filter is meant for another. */
function printUnselected(session: CommandSession, all: readonly Named[]): CaseResult {
  const name = '--test_filter';
  const skipped = `no case was selected, since none has ${quote(session.env.TESTBRIDGE_TEST_ONLY ?? '')} in its name`;
  const detail = all
    .slice(0, LISTED_CASES)
    .map((other) => `  there is ${printable(other.name)}\n`)
    .join('');
  session.writeOutput(`SKIP ${name}: ${printable(skipped)}\n${detail}`);
  return { name, skipped, detail, seconds: 0 };
}

/** Returns the exit status. A test that has no case at all fails, so that none passes without looking. */
function finish(
  session: CommandSession,
  suite: string,
  all: readonly Named[],
  results: CaseResult[],
): number {
  if (all.length === 0)
    results.push(printVerdict(session, suite, { failure: 'the test has nothing to check', seconds: 0 }));
  const failed = results.filter(({ failure }) => failure !== undefined).length;
  const passed = results.length - failed;
  if (results.length === 0) results.push(printUnselected(session, all));
  session.writeOutput(`${passed} passed, ${failed} failed\n`);
  if (session.env.XML_OUTPUT_FILE) replaceFile(session.env.XML_OUTPUT_FILE, junitXml(suite, results));
  return failed > 0 ? STATUS.failure : STATUS.success;
}

/** Runs cases under Bazel's test protocol: filter, shards and JUnit XML. Returns the exit status. */
export async function runCases(
  session: CommandSession,
  suite: string,
  cases: readonly TestCase[],
): Promise<number> {
  const results: CaseResult[] = [];
  for (const testCase of selected(session, suite, cases))
    results.push(printVerdict(session, testCase.name, await timed(() => testCase.run())));
  return finish(session, suite, cases, results);
}

/** As `runCases`, for cases that share nothing and so may run on several threads. `seen` gets each verdict in order. */
export async function runCasesInThreads<Case extends Named, V extends Timed>(
  session: CommandSession,
  suite: string,
  task: Task<Case, V>,
  cases: readonly Case[],
  seen?: (verdict: V) => void,
): Promise<number> {
  const results: CaseResult[] = [];
  const chosen = selected(session, suite, cases);
  await inOrder(session, task, chosen, async (output, index) => {
    const verdict = await output;
    results.push(printVerdict(session, chosen[index].name, verdict));
    seen?.(verdict);
  });
  return finish(session, suite, cases, results);
}
