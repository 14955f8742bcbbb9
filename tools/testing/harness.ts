import { InputError, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { printable, renderDiagnostic } from '../../src/diagnostics/render.ts';
import { replaceFile } from '../cli/files.ts';
import type { CommandSession } from '../cli/session.ts';
import { STATUS } from '../cli/status.ts';
import { junitXml, type CaseResult } from './junit.ts';

export interface Verdict {
  /** Why the case failed, in a line. */
  readonly failure?: string;
  /** A few words for the line of a case that passed. */
  readonly summary?: string;
  readonly detail?: string;
  readonly diagnostics?: readonly Diagnostic[];
}

export interface TestCase {
  readonly name: string;
  /** An `InputError` fails the case. */
  run(): Verdict | Promise<Verdict>;
}

/** The cases that `--test_filter` and this shard ask for. */
function selected({ env }: CommandSession, cases: readonly TestCase[]): TestCase[] {
  if (env.TEST_SHARD_STATUS_FILE) replaceFile(env.TEST_SHARD_STATUS_FILE, '');
  const shards = Number(env.TEST_TOTAL_SHARDS) || 1;
  const shard = Number(env.TEST_SHARD_INDEX) || 0;
  return cases
    .filter(({ name }) => name.includes(env.TESTBRIDGE_TEST_ONLY ?? ''))
    .filter((_, index) => index % shards === shard);
}

async function verdictOf(testCase: TestCase): Promise<Verdict> {
  try {
    return await testCase.run();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { failure: error.message, diagnostics: error.diagnostics };
  }
}

/** Runs cases under Bazel's test protocol: filter, shards and JUnit XML. Returns the exit status. */
export async function runCases(
  session: CommandSession,
  suite: string,
  cases: readonly TestCase[],
): Promise<number> {
  const results: CaseResult[] = [];
  for (const testCase of selected(session, cases)) {
    const { name } = testCase;
    const start = performance.now();
    const { failure, summary, detail = '', diagnostics = [] } = await verdictOf(testCase);
    const remark = failure ?? summary;
    session.writeOutput(
      `${printable(`${failure === undefined ? 'PASS' : 'FAIL'} ${name}${remark ? `: ${remark}` : ''}`)}\n${detail}`,
    );
    session.report(diagnostics);
    const printed = detail + diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join('');
    results.push({ name, failure, detail: printed, seconds: (performance.now() - start) / 1000 });
  }
  const failed = results.filter(({ failure }) => failure !== undefined).length;
  session.writeOutput(`${results.length - failed} passed, ${failed} failed\n`);
  if (session.env.XML_OUTPUT_FILE) replaceFile(session.env.XML_OUTPUT_FILE, junitXml(suite, results));
  return failed > 0 ? STATUS.failure : STATUS.success;
}
