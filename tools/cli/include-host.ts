import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import type { SourceFile } from '../../src/diagnostics/source.ts';
import { normalizePath, type IncludeHost } from '../../src/preprocess/includes.ts';
import { describeSystemError, readFile } from './files.ts';
import type { Session } from './session.ts';

export const PREPROCESSOR_OPTIONS = {
  define: { short: 'D', value: 'NAME[=VALUE]', repeatable: true, help: 'Define a macro' },
  include: { short: 'I', value: 'DIR', repeatable: true, help: 'Search this folder for includes' },
  declared: { value: 'FILE', repeatable: true, help: 'Let no include but these be read' },
  'unused-list': { value: 'OUT', help: 'Write the declared files that were not needed, one a line' },
} as const;

/** The result of a look at the file system, or nothing if the system refuses. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    describeSystemError(error);
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) === true;
}

/** The path as the file system spells it, if it exists in any letter case. */
function spellingOnDisk(folder: string, path: string): string | undefined {
  const found: string[] = [];
  for (const segment of path.split('/')) {
    const isName = /^(?!\.\.$|[A-Za-z]:$)./.test(segment);
    const entries = isName
      ? (attempt(() => readdirSync(resolve(folder, `${[...found, ''].join('/')}.`))) ?? [])
      : [segment];
    const entry =
      entries.find((name) => name === segment) ??
      entries.find((name) => name.toLowerCase() === segment.toLowerCase());
    if (entry === undefined) return undefined;
    found.push(entry);
  }
  return found.join('/');
}

/**
 * Reads includes from the disk. Given any `declared`, it sees those files alone: a worker runs outside the sandbox,
 * and must not read what a sandboxed action could not.
 */
export function diskHost(
  { folder, willRead }: Session,
  main: SourceFile,
  declared: readonly string[],
): IncludeHost {
  const visible = declared.length > 0 ? new Set([main.name, ...declared].map(normalizePath)) : undefined;
  const identity = (path: string): string =>
    visible ? path : (attempt(() => realpathSync.native(resolve(folder, path))) ?? path);
  let files: Map<string, SourceFile> | undefined;
  return {
    read(path) {
      if (visible ? !visible.has(path) : !isFile(resolve(folder, path))) return undefined;
      files ??= new Map([[identity(normalizePath(main.name)), main]]);
      const key = identity(path);
      const file = files.get(key) ?? decodeSource(path, readFile(resolve(folder, path), path, willRead));
      files.set(key, file);
      return file;
    },
    explain(paths) {
      for (const path of paths) {
        const spelling = visible
          ? [...visible].find((other) => other.toLowerCase() === path.toLowerCase())
          : spellingOnDisk(folder, path);
        if (spelling !== undefined && spelling !== path) {
          return `the file is spelt '${spelling}'; letter case must match, so that the build works on every system`;
        }
      }
      if (!visible) return undefined;
      if (paths.length === 1 && isAbsolute(paths[0]))
        return 'an include by an absolute path would build on this machine alone; declare the file, and name it by a relative path';
      const name = `/${paths.at(0)?.split('/').at(-1)}`;
      const namesake = [...visible].find((other) => `/${other}`.endsWith(name));
      if (namesake)
        return `'${namesake}' is declared, but not in a folder that is searched; add its folder to 'includes'`;
      const undeclared = paths.find((path) => isFile(join(folder, path)));
      const cause = undeclared
        ? `'${undeclared}' exists, but is not declared to Bazel`
        : 'no such file is declared to Bazel';
      return `${cause}; list it in 'hdrs', or add its hlsl_library to 'deps'`;
    },
  };
}

/** A host that adds the path of each file that it finds to `used`. */
export function recordingHost(host: IncludeHost, used: Set<string>): IncludeHost {
  return {
    ...host,
    read(path) {
      const file = host.read(path);
      if (file) used.add(path);
      return file;
    },
  };
}
