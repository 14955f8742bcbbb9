/** Finds out where the recorder runs, and gives a command a folder in which it can write the target's outputs. */
import { accessSync, constants, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { normalizePath } from '../../../src/preprocess/includes.ts';
import { rejectWrite } from '../../cli/files.ts';
import { mirror } from './mirror.ts';

/** Bazel leaves this file in the output base, two folders above the execution root. */
const OUTPUT_BASE_MARK = '../../DO_NOT_BUILD_HERE';

export interface Site {
  /** The folder in which Bazel has started the action. */
  readonly root: string;
  /** The execution root that all actions without a sandbox share. A remote executor has none. */
  readonly shared?: string;
}

/** `input` is the path of a generated input. In a sandbox it is a link, which leads to the shared root. */
export function siteOf(root: string, input: string): Site {
  const upwards = input.split('/').map(() => '..');
  const candidates = [root, resolve(realpathSync(resolve(root, input)), ...upwards)];
  return { root, shared: candidates.find((folder) => existsSync(join(folder, OUTPUT_BASE_MARK))) };
}

/** Windows has no sandbox, and its tools open no path of 260 characters, so there the folder's path must be short. */
export function makeScratch({ root, shared }: Site, record: string): string {
  return mkdtempSync(root === shared ? join(root, '../../dx') : resolve(root, `${record}-`));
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

/**
 * A folder that shows what `shown` does, and in which the `written` paths are free. In a sandbox or on an executor, the
 * action has `shown` to itself.
 */
export function workingFolder(
  site: Site,
  shown: string,
  scratch: string,
  written: readonly string[],
): string {
  const paths = written.map((path) => join(shown, path));
  if (shown !== site.shared && paths.every(canWriteBeside)) {
    for (const path of paths) rmSync(path, { recursive: true, force: true });
    return shown;
  }
  const own = normalizePath(relative(shown, scratch));
  try {
    return mirror(shown, join(scratch, 'execroot'), own.startsWith('../') ? written : [...written, own]);
  } catch (error) {
    rejectWrite(scratch, error);
  }
}
