import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { JsonDiagnostic } from '../../../src/diagnostics/structured.ts';
import { DIAGNOSTICS_LOG } from '../../cli/reporter.ts';
import type { Runfiles } from '../runfiles.ts';
import { runToEnd, type Finished, type Launch } from './process.ts';

interface Action {
  readonly mnemonic: string;
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly outputs: readonly { readonly path: string; readonly isFolder: boolean }[];
  /** It is there to make inputs for the actions under test. */
  readonly isPrerequisite: boolean;
}

/** What is expected to fail. */
export type Subject =
  | { readonly phase: 'analysis'; readonly failures: readonly string[] }
  | {
      readonly phase: 'run';
      readonly executable: string;
      readonly args: readonly string[];
      readonly env: Readonly<Record<string, string>>;
    }
  | {
      readonly phase: 'build';
      /** In an order in which they can run. */
      readonly actions: readonly Action[];
      /** The runfile for each path below the execution root. The empty string stands for an empty file. */
      readonly inputs: Readonly<Record<string, string>>;
    };

export interface Attempt extends Finished {
  /** "the CppCompile action", for messages. */
  readonly what: string;
  /** What dxtool reported, in any process of the attempt. */
  readonly diagnostics: readonly JsonDiagnostic[];
  /** The process was dxtool itself, so its diagnostics are all that it said. */
  readonly isOurs: boolean;
  readonly isPrerequisite: boolean;
}

export interface Setting {
  readonly runfiles: Runfiles;
  readonly env: NodeJS.ProcessEnv;
  /** An empty folder. */
  readonly scratch: string;
  readonly deadline: number;
}

/** A test under test must not write our results, nor take our shard for its own. */
const OWN_VARIABLES =
  /^(XML_OUTPUT_FILE|TESTBRIDGE_.*|G?TEST_(TOTAL_SHARDS|SHARD_.*)|TEST_PREMATURE_EXIT_FILE)$/;
/** What an action inherits under Bazel's default environment, and what Windows programs cannot do without. */
const INHERITED_VARIABLES = /^(PATH|LD_LIBRARY_PATH|SYSTEMROOT|TMP|TEMP|TMPDIR)$/i;

function variables(env: NodeJS.ProcessEnv, keeps: (name: string) => boolean): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => keeps(name)));
}

async function observe(
  launch: Launch,
  { scratch, deadline }: Setting,
): Promise<Finished & Pick<Attempt, 'diagnostics'>> {
  const log = join(scratch, 'diagnostics.jsonl');
  writeFileSync(log, '');
  const finished = await runToEnd(
    { ...launch, env: { ...launch.env, [DIAGNOSTICS_LOG]: log } },
    join(scratch, 'output.txt'),
    deadline,
  );
  // A process that was killed may have left half a line.
  const lines = readFileSync(log, 'utf8').split('\n').slice(0, -1);
  return { ...finished, diagnostics: lines.map((line) => JSON.parse(line) as JsonDiagnostic) };
}

function stage(root: string, inputs: Readonly<Record<string, string>>, runfiles: Runfiles): void {
  for (const [path, location] of Object.entries(inputs)) {
    const staged = join(root, path);
    if (existsSync(staged)) continue;
    mkdirSync(dirname(staged), { recursive: true });
    if (location === '') writeFileSync(staged, '');
    // Windows lets few users make links.
    else if (process.platform === 'win32')
      cpSync(runfiles.locate(location), staged, { recursive: true, dereference: true });
    else symlinkSync(realpathSync(runfiles.locate(location)), staged);
  }
}

/** Runs the actions in a copy of the execution root, up to the first that fails. */
async function replay(
  { actions, inputs }: Extract<Subject, { phase: 'build' }>,
  setting: Setting,
): Promise<Attempt> {
  const folder = join(setting.scratch, 'execroot');
  mkdirSync(folder);
  stage(folder, inputs, setting.runfiles);
  const inherited = variables(setting.env, (name) => INHERITED_VARIABLES.test(name));
  for (let index = 0; ; index++) {
    const { mnemonic, argv, env, outputs, isPrerequisite } = actions[index];
    for (const { path, isFolder } of outputs)
      mkdirSync(join(folder, isFolder ? path : dirname(path)), { recursive: true });
    const program = argv[0] in inputs ? join(folder, argv[0]) : argv[0];
    const result = await observe(
      { argv: argv.with(0, program), folder, env: { ...inherited, ...env } },
      setting,
    );
    const succeeded = result.ending.kind === 'exited' && result.ending.status === 0;
    if (succeeded && index < actions.length - 1) continue;
    const what = succeeded && actions.length > 1 ? 'every action' : `the ${mnemonic} action`;
    return { ...result, what, isOurs: argv[1]?.endsWith('dxtool.cjs') === true, isPrerequisite };
  }
}

export async function attempt(
  subject: Subject,
  extraArgs: readonly string[],
  setting: Setting,
): Promise<Attempt> {
  const plain = { isOurs: false, isPrerequisite: false };
  switch (subject.phase) {
    case 'analysis': {
      const ending = { kind: 'exited', status: subject.failures.length > 0 ? 1 : 0 } as const;
      return { ...plain, what: 'the analysis', ending, output: subject.failures.join('\n'), diagnostics: [] };
    }
    case 'run': {
      const argv = [setting.runfiles.locate(subject.executable), ...subject.args, ...extraArgs];
      const inherited = variables(setting.env, (name) => !OWN_VARIABLES.test(name));
      const env = { ...inherited, XML_OUTPUT_FILE: join(setting.scratch, 'test.xml'), ...subject.env };
      return { ...plain, what: 'the run', ...(await observe({ argv, folder: '.', env }, setting)) };
    }
    case 'build':
      return replay(subject, setting);
  }
}
