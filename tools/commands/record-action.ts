import { defineCommand } from '../cli/command.ts';
import { STATUS } from '../cli/status.ts';
import { siteOf } from '../runners/failure/action-folder.ts';
import { runGuard, type GuardPlan } from '../runners/failure/guard.ts';
import { readJson, recordAction, type Plan } from '../runners/failure/record.ts';

export const command = defineCommand({
  summary: "Runs an action's command for a failure test, and records how it ended",
  operands: ['PLAN', '[COMMAND...]'],
  options: {},
  example: '-- plan.json /bin/sh -c false',
  async run(session, [path, ...argv]) {
    const plan = readJson<Plan | GuardPlan>(path);
    if ('kind' in plan) {
      runGuard(plan);
      return STATUS.success;
    }
    const problem = await recordAction(plan, argv, session.env, siteOf(process.cwd(), path));
    if (problem === undefined) return STATUS.success;
    session.writeError(`dxtool: ${problem}\n`);
    return STATUS.failure;
  },
});
