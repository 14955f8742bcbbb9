/** Where a compiler runs, so that it records no path that changes, and opens none that is too long for Windows. */
import { createHash, randomBytes } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { normalizePath } from '../../src/preprocess/includes.ts';
import { rejectWrite } from '../cli/files.ts';
import { isFile } from '../cli/include-host.ts';
import type { CommandSession } from '../cli/session.ts';
import { withClaimedFolder } from './claimed-folder.ts';
import { recordsPaths, type Job } from './invocation.ts';
import { fillPrivateFolder, type Contents, type Sources } from './private-folder.ts';
import { runCompiler, type Compiler, type Outcome } from './run.ts';

/** What stays the same however often a compiler is started for one command. */
export interface Setting {
  readonly session: CommandSession;
  readonly compiler: Compiler;
  /** The command's output. */
  readonly output: string;
}

/** Where the compiler writes, from the folder in which it runs. */
const SCRATCH = '.dxtool';

function nameFor(
  { kind, profile, entryPoint, defines, options, source }: Job,
  sources: Sources = new Map(),
): string {
  const hash = createHash('sha256').update(
    JSON.stringify([kind, profile, entryPoint, defines, options, source.name]),
  );
  for (const [path, contents] of sources) hash.update(path).update(contents);
  return `dxtool-${hash.digest('hex').slice(0, 16)}`;
}

/** Beside the output a sandbox lets us write, and a compiler under Wine finds a folder by a relative path. */
function outputFolder({ session, output }: Setting): string {
  const parent = output === '-' ? tmpdir() : dirname(resolve(session.folder, output));
  try {
    statSync(join(parent, '.'));
  } catch (error) {
    rejectWrite(output, error);
  }
  return parent;
}

function newFolderIn(parent: string): string {
  return join(parent, `.dx${randomBytes(5).toString('hex')}`);
}

/** The sources' paths are repeated inside a private folder, so the current folder gives the shortest ones. */
function privateRoot(setting: Setting): string {
  const besideOutput = outputFolder(setting);
  try {
    accessSync(setting.session.folder, constants.W_OK);
    return newFolderIn(setting.session.folder);
  } catch {
    return newFolderIn(besideOutput);
  }
}

/** Runs the compiler in the session's folder, where it may read any file. */
export function runInPlace(setting: Setting, job: Job): Promise<Outcome> {
  const { session, compiler } = setting;
  const { folder } = session;
  // DXC records the name of its output.
  const isRecorded = job.kind === 'dxc' && recordsPaths(job, compiler.args);
  const scratch = isRecorded ? resolve(folder, `.${nameFor(job)}`) : newFolderIn(outputFolder(setting));
  const site = { folder, scratch: normalizePath(relative(folder, scratch)), isPrivate: false };
  return withClaimedFolder(scratch, () => runCompiler(session, compiler, job, site));
}

/** Runs the compiler in a private folder. Only `identity`, a part of the sources, decides a path that it records. */
export function runPrivately(
  setting: Setting,
  job: Job,
  contents: Omit<Contents, 'compilerFiles'>,
  identity: Sources,
): Promise<Outcome> {
  const { session, compiler } = setting;
  const original = (path: string): string => resolve(session.folder, path);
  // An argument that only happens to be a folder's name must not bring the folder's files within reach.
  const compilerFiles = [
    ...compiler.files.filter((path) => existsSync(original(path))),
    ...compiler.args.filter((arg) => isFile(original(arg))),
  ].filter((path) => !isAbsolute(path));
  // FXC records the full path of the source, so that path must be the same for every checkout.
  const isRecorded = job.kind === 'fxc' && recordsPaths(job, compiler.args);
  const root = isRecorded
    ? join(process.platform === 'win32' ? tmpdir() : '/tmp', nameFor(job, identity))
    : privateRoot(setting);
  return withClaimedFolder(root, () => {
    const top = isRecorded ? join(root, 'src') : root;
    const folder = fillPrivateFolder(top, session.folder, { ...contents, compilerFiles });
    mkdirSync(join(folder, SCRATCH));
    return runCompiler(session, compiler, job, { folder, scratch: SCRATCH, isPrivate: true });
  });
}
