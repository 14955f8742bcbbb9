/** A folder that holds some of a compile's declared files and nothing else, under the names that they have outside it. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { normalizePath } from '../../src/preprocess/includes.ts';
import { link } from '../cli/links.ts';

export type Sources = ReadonlyMap<string, string | Uint8Array>;

export interface Contents {
  /** The files' contents, by their relative paths. */
  readonly sources: Sources;
  /** Relative paths of what the compiler itself consists of. They are linked, since they may be large. */
  readonly compilerFiles: readonly string[];
  /** Paths at which the compiler may look, and must find nothing. */
  readonly absent: readonly string[];
}

/** Fills `root`, and returns the folder in it that stands for `original`. It lies deep enough for every `..`. */
export function fillPrivateFolder(
  root: string,
  original: string,
  { sources, compilerFiles, absent }: Contents,
): string {
  const depth = [...sources.keys(), ...compilerFiles, ...absent].reduce(
    (most, path) => Math.max(most, normalizePath(path).split('../').length - 1),
    0,
  );
  const folder = join(root, ...Array<string>(depth).fill('_'));
  const folders = new Set([folder, ...[...sources.keys()].map((path) => dirname(join(folder, path)))]);
  for (const path of folders) mkdirSync(path, { recursive: true });
  for (const [path, contents] of sources) writeFileSync(join(folder, path), contents);
  for (const path of compilerFiles)
    if (!existsSync(join(folder, path))) link(resolve(original, path), join(folder, path));
  return folder;
}
