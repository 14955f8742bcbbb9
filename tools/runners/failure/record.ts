/** Runs one of a target's commands inside a build action, and records how it ended for the test to judge. */
import { copyFileSync, existsSync, lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readFile } from '../../cli/files.ts';
import { link } from '../../cli/links.ts';
import { brokenCompiler } from './abnormal.ts';
import { makeScratch, workingFolder, type Site } from './action-folder.ts';
import { observe, type Observed } from './attempt.ts';
import { saveCommand, type SavedCommand } from './saved-command.ts';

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
    /** It may lead nowhere. */
    readonly isLink?: boolean;
    readonly copy: string | null;
  }[];
  /** For each tool whose runfiles are no input of this action, where they may lie. */
  readonly foreignRunfiles: readonly (readonly string[])[];
  readonly seconds: number;
  /** Where to save the command for the unconfined run. */
  readonly saveCommand?: string;
  /** The command is saved and not run. */
  readonly onlySaves?: boolean;
  /** The command is a saved one, and is to run as it would with no sandbox. */
  readonly unconfined?: { readonly command: string; readonly env: Readonly<Record<string, string>> };
}

export interface Recorded extends Observed {
  /** `elsewhere` is a remote executor, or a container that shows nothing of this machine. */
  readonly place: 'unconfined' | 'sandbox' | 'elsewhere';
}

/** Null stands for a command that did not run, because one before it failed. */
export type ActionRecord = Recorded | null;

export function readJson<T>(path: string): T {
  return JSON.parse(new TextDecoder().decode(readFile(path))) as T;
}

export function succeeded(record: Observed | null): boolean {
  return record?.ending.kind === 'exited' && record.ending.status === 0 && !record.missingOutputs?.length;
}

export function allSucceeded(records: readonly string[]): boolean {
  return records.every((path) => succeeded(readJson<ActionRecord>(path)));
}

/** Makes the runfiles that are no inputs appear in `folder`. Returns whether they are on this machine. */
function linkForeignRunfiles(
  { foreignRunfiles }: Plan,
  { root, shared = root }: Site,
  folder: string,
): boolean {
  const found = foreignRunfiles.map((paths) => paths.filter((path) => existsSync(join(shared, path))));
  for (const path of found.flat())
    if (!existsSync(join(folder, path))) link(join(shared, path), join(folder, path));
  return found.every((paths) => paths.length > 0);
}

async function runCommand(
  plan: Plan,
  { argv, parameterFiles }: SavedCommand,
  env: NodeJS.ProcessEnv,
  site: Site,
  scratch: string,
): Promise<Observed> {
  const folder = workingFolder(site, (plan.unconfined && site.shared) ?? site.root, scratch, [
    ...Object.keys(plan.inputs),
    ...Object.keys(parameterFiles),
    ...plan.outputs.map(({ path }) => path),
  ]);
  if (!linkForeignRunfiles(plan, site, folder)) {
    const cause =
      "the runfiles of its toolchain's tool are not on this machine; build with --build_runfile_links";
    return { ending: { kind: 'unstarted', cause }, output: '', diagnostics: [] };
  }
  for (const [path, contents] of Object.entries(parameterFiles)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents, 'base64');
  }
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
    .filter(
      ({ path, isLink }) => !(isLink ? lstatSync : statSync)(join(folder, path), { throwIfNoEntry: false }),
    )
    .map(({ path }) => path);
  if (missingOutputs.length > 0) {
    const said = missingOutputs.map(
      (path) => `output '${path.replace(/^bazel-out\/.*?\/bin\//, '')}' was not created\n`,
    );
    return { ...observed, missingOutputs, output: observed.output + said.join('') };
  }
  for (const { path, copy } of plan.outputs) if (copy !== null) copyFileSync(join(folder, path), copy);
  return observed;
}

function placeOf({ root, shared }: Site): Recorded['place'] {
  if (shared === undefined) return 'elsewhere';
  return root === shared ? 'unconfined' : 'sandbox';
}

/** Returns why the action itself must fail: Bazel would cache an ending that the machine, and no input, may have caused. */
export async function recordAction(
  plan: Plan,
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
  site: Site,
): Promise<string | undefined> {
  const { unconfined } = plan;
  if (plan.saveCommand) writeFileSync(plan.saveCommand, JSON.stringify(saveCommand(argv, plan.record)));
  const command = unconfined ? readJson<SavedCommand>(unconfined.command) : { argv, parameterFiles: {} };
  if (command.argv.length === 0) return 'there is no command to run';
  let record: ActionRecord = null;
  if (!plan.onlySaves && allSucceeded(plan.after)) {
    const scratch = makeScratch(site, plan.record);
    try {
      const observed = await runCommand(plan, command, { ...env, ...unconfined?.env }, site, scratch);
      record = { ...observed, place: placeOf(site) };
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
