/** Runs one of a target's commands inside a build action, and records how it ended for the test to judge. */
import {
  accessSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { normalizePath } from '../../../src/preprocess/includes.ts';
import { readFile } from '../../cli/files.ts';
import { brokenCompiler } from './abnormal.ts';
import { observe, type Observed } from './attempt.ts';
import { mirror } from './mirror.ts';

/** What the rule writes. Paths start from the execution root. */
export interface Plan {
  readonly record: string;
  /** The records of the commands whose outputs this one reads. */
  readonly after: readonly string[];
  /** For each of those outputs, its copy. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly outputs: readonly {
    readonly path: string;
    readonly isFolder: boolean;
    readonly copy: string | null;
  }[];
  /** For each tool whose runfiles are no input of this action, where they may lie. */
  readonly foreignRunfiles: readonly (readonly string[])[];
  readonly seconds: number;
}

/** Null stands for a command that did not run, because one before it failed. */
export type ActionRecord = Observed | null;

export function readJson<T>(path: string): T {
  return JSON.parse(new TextDecoder().decode(readFile(path))) as T;
}

export function succeeded(record: ActionRecord): boolean {
  return record?.ending.kind === 'exited' && record.ending.status === 0 && !record.missingOutputs?.length;
}

function canWriteBeside(path: string): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Where the command can write the target's outputs. In a sandbox or on an executor, that is right here. */
function workingFolder(root: string, scratch: string, written: readonly string[]): string {
  // Bazel leaves this file in the output base, above the execution root that all actions without a sandbox share.
  const isShared = existsSync(join(root, '../../DO_NOT_BUILD_HERE'));
  const isFree = (path: string): boolean => !existsSync(join(root, path)) && canWriteBeside(join(root, path));
  if (!isShared && written.every(isFree)) return root;
  return mirror(root, join(scratch, 'execroot'), [...written, normalizePath(relative(root, scratch))]);
}

async function runCommand(
  plan: Plan,
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
  scratch: string,
): Promise<Observed> {
  const root = resolve('.');
  if (!plan.foreignRunfiles.every((paths) => paths.some((path) => existsSync(path)))) {
    const cause =
      "the runfiles of its toolchain's tool are not on this machine; build with --build_runfile_links";
    return { ending: { kind: 'unstarted', cause }, output: '', diagnostics: [] };
  }
  const folder = workingFolder(root, scratch, [
    ...Object.keys(plan.inputs),
    ...plan.outputs.map(({ path }) => path),
  ]);
  for (const [path, copy] of Object.entries(plan.inputs)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    copyFileSync(copy, join(folder, path));
  }
  for (const { path, isFolder } of plan.outputs)
    mkdirSync(join(folder, isFolder ? path : dirname(path)), { recursive: true });

  // A program in the root has no folder in its path.
  const isInput = statSync(join(folder, argv[0]), { throwIfNoEntry: false })?.isFile() === true;
  const program = isInput && !argv[0].includes('/') ? join(folder, argv[0]) : argv[0];
  const launch = { argv: argv.with(0, program), folder, env, isAction: true };
  const observed = await observe(launch, scratch, plan.seconds);
  if (!succeeded(observed)) return observed;
  const missingOutputs = plan.outputs
    .map(({ path }) => path)
    .filter((path) => !existsSync(join(folder, path)));
  if (missingOutputs.length > 0) {
    const said = missingOutputs.map(
      (path) => `output '${path.replace(/^bazel-out\/.*?\/bin\//, '')}' was not created\n`,
    );
    return { ...observed, missingOutputs, output: observed.output + said.join('') };
  }
  for (const { path, copy } of plan.outputs) if (copy !== null) copyFileSync(join(folder, path), copy);
  return observed;
}

/** Returns why the action itself must fail: Bazel would cache an ending that the machine, and no input, may have caused. */
export async function recordAction(
  plan: Plan,
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<string | undefined> {
  let record: ActionRecord = null;
  if (plan.after.every((path) => succeeded(readJson(path)))) {
    const scratch = resolve(mkdtempSync(`${plan.record}-`));
    try {
      record = await runCommand(plan, argv, env, scratch);
    } finally {
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
  }
  const ending = record?.ending;
  if (ending?.kind === 'timedOut') return `the action timed out after ${plan.seconds} s`;
  if (ending?.kind === 'signalled' && ending.signal === 'SIGKILL') return 'the action died by signal SIGKILL';
  const broken = record && brokenCompiler('the action', record.diagnostics);
  if (broken) return broken;
  if (!succeeded(record)) for (const { copy } of plan.outputs) if (copy !== null) writeFileSync(copy, '');
  writeFileSync(plan.record, JSON.stringify(record));
  return undefined;
}
