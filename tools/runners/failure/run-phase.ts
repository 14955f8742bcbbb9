/** Starts an executable as `bazel run` or `bazel test` would. */
import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { link } from '../../cli/links.ts';
import type { Verdict } from '../harness.ts';
import type { Runfiles } from '../runfiles.ts';
import { SANDBOX_ERROR } from './abnormal.ts';
import { observe, type Attempt } from './attempt.ts';
import { mirror } from './mirror.ts';

export interface RunSubject {
  readonly phase: 'run';
  readonly executable: string;
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly isTest: boolean;
  /** This test may be in a sandbox, where the executable would not be. */
  readonly isWronglyConfined: boolean;
}

export interface Setting {
  readonly runfiles: Runfiles;
  readonly env: NodeJS.ProcessEnv;
  /** An empty folder. */
  readonly scratch: string;
  readonly seconds: number;
}

/** A test under test must not write our results, nor take our shard for its own. */
const OWN_VARIABLES =
  /^(XML_OUTPUT_FILE|TESTBRIDGE_.*|G?TEST_(TOTAL_SHARDS|SHARD_.*)|TEST_PREMATURE_EXIT_FILE)$/;
const TEST_VARIABLES = /^(XML_OUTPUT_FILE|TESTBRIDGE_.*|G?TEST_.*|BAZEL_TEST)$/;

/** A program finds its runfiles at its own path with `.runfiles` added. Ours hold all of the executable's. */
function besideRunfiles(executable: string, { runfiles, scratch }: Setting): string {
  const { folder, manifestPath } = runfiles;
  if (process.platform === 'win32' || existsSync(`${executable}.runfiles`)) return executable;
  const name = basename(executable);
  const program = join(
    mirror(dirname(executable), join(scratch, 'bin'), [`${name}.runfiles_manifest`]),
    name,
  );
  if (folder) link(folder, `${program}.runfiles`);
  if (manifestPath && existsSync(manifestPath)) link(manifestPath, `${program}.runfiles_manifest`);
  return program;
}

function environment({ isTest, env: own }: RunSubject, { env, scratch }: Setting): NodeJS.ProcessEnv {
  const hidden = isTest ? OWN_VARIABLES : TEST_VARIABLES;
  const inherited = Object.fromEntries(Object.entries(env).filter(([name]) => !hidden.test(name)));
  if (isTest) return { ...inherited, XML_OUTPUT_FILE: join(scratch, 'test.xml'), ...own };
  // A test must not change the sources, so the executable gets an empty folder for a workspace.
  const workspace = join(scratch, 'workspace');
  mkdirSync(workspace);
  return { ...inherited, BUILD_WORKSPACE_DIRECTORY: workspace, BUILD_WORKING_DIRECTORY: workspace, ...own };
}

/** `extraArgs` are the test's own. */
export async function judgeRun(
  subject: RunSubject,
  extraArgs: readonly string[],
  setting: Setting,
  judge: (attempt: Attempt) => Verdict,
): Promise<Verdict> {
  const located = setting.runfiles.locate(subject.executable);
  const argv = [subject.isTest ? located : besideRunfiles(located, setting), ...subject.args, ...extraArgs];
  const env = environment(subject, setting);
  const observed = await observe({ argv, folder: '.', env }, setting.scratch, setting.seconds);
  const verdict = judge({ ...observed, what: 'the run', isOurs: false, isPrerequisite: false });
  if (verdict.failure !== undefined || subject.isTest) return verdict;
  if (observed.output.includes(join(setting.scratch, 'workspace')))
    return { ...verdict, failure: 'the run looked for a file in the workspace, which a test cannot see' };
  if (subject.isWronglyConfined && SANDBOX_ERROR.test(observed.output))
    return {
      ...verdict,
      failure: `the run met the sandbox, which 'bazel run' lacks; tag the test "no-sandbox"`,
    };
  return verdict;
}
