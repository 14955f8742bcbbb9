/** Judges the records of a target's actions. */
import type { Verdict } from '../harness.ts';
import type { Runfile, Runfiles } from '../runfiles.ts';
import { SANDBOX_ERROR } from './abnormal.ts';
import type { Attempt } from './attempt.ts';
import { readJson, succeeded, type ActionRecord } from './record.ts';

export interface BuildSubject {
  readonly phase: 'build';
  readonly steps: readonly {
    readonly mnemonic: string;
    readonly isOurs: boolean;
    readonly isPrerequisite: boolean;
    /** The target has `exec_properties` that the test has not. */
    readonly lacksProperties: boolean;
    /** Its execution requirements are not known, and may keep it out of the sandbox. */
    readonly mayLeaveSandbox: boolean;
    /** A second is from a run outside the sandbox. Every step has one if any step may leave the sandbox. */
    readonly records: readonly Runfile[];
  }[];
}

const STATE_REQUIREMENTS =
  "Bazel does not tell which it has. State them in 'execution_requirements', as {} if it has none.\n";

function judgeRun(
  { steps }: BuildSubject,
  records: readonly ActionRecord[],
  judge: (attempt: Attempt) => Verdict,
): Verdict {
  const attempts = steps.flatMap(({ mnemonic, isOurs, isPrerequisite }, index): Attempt[] => {
    const record = records[index];
    return record ? [{ ...record, what: `the ${mnemonic} action`, isOurs, isPrerequisite }] : [];
  });
  // Any of them fails the build, and with --keep_going Bazel reports them all.
  const verdicts = attempts.filter((attempt) => !succeeded(attempt)).map(judge);
  const verdict = verdicts.find(({ failure }) => failure === undefined) ?? verdicts.at(0);
  if (verdict) return verdict;
  const last = attempts[attempts.length - 1];
  return judge(attempts.length > 1 ? { ...last, what: 'every action' } : last);
}

/** Whether a run that was to have no sandbox had one, which may be why it failed. */
function metSandbox(record: ActionRecord): boolean {
  if (!record || succeeded(record)) return false;
  return record.place === 'elsewhere' || (record.place === 'sandbox' && SANDBOX_ERROR.test(record.output));
}

export function judgeBuild(
  subject: BuildSubject,
  runfiles: Runfiles,
  judge: (attempt: Attempt) => Verdict,
): Verdict {
  const { steps } = subject;
  const [usual, unconfined = usual] = steps[0].records.map((_, run) =>
    steps.map((step) => readJson<ActionRecord>(runfiles.locate(step.records[run].location))),
  );
  // Properties choose among the machines of a remote executor, and mean nothing on this one.
  if (steps.some(({ lacksProperties }, index) => lacksProperties && usual[index]?.place === 'elsewhere'))
    return { failure: "the target runs with 'exec_properties' that this test lacks; give the test the same" };

  const verdict = judgeRun(subject, usual, judge);
  if (unconfined === usual) return verdict;
  const dependsOn = (where: string, { failure, detail = '' }: Verdict): Verdict => ({
    failure: `the result depends on the action's execution requirements: ${where}, ${failure}`,
    detail: detail + STATE_REQUIREMENTS,
  });
  const second = judgeRun(subject, unconfined, judge);
  if (verdict.failure !== undefined) {
    const differs =
      second.failure === undefined ||
      usual.some((record, index) => succeeded(record) !== succeeded(unconfined[index]));
    return differs ? dependsOn('with the usual strategy', verdict) : verdict;
  }
  if (second.failure !== undefined) return dependsOn('on this machine with no sandbox', second);
  if (unconfined.some((record, index) => steps[index].mayLeaveSandbox && metSandbox(record)))
    return dependsOn('with these strategies', { ...second, failure: 'the sandbox may be why it failed' });
  return verdict;
}
