/** Tells Bazel which declared headers an action did without, so that a change to one does not run it again. */
import { normalizePath } from '../../src/preprocess/includes.ts';
import { writeResult } from './files.ts';
import type { Session } from './session.ts';

/** Bazel 7 reads the list as UTF-8, but holds a path as one character for each byte, so it needs a second spelling. */
function spellings(path: string): string[] {
  return [...new Set([path, Buffer.from(path).toString('latin1')])];
}

export function writeUnused(
  session: Session,
  path: string,
  declared: readonly string[],
  used: Iterable<string>,
): void {
  const needed = new Set([...used].map(normalizePath));
  const isUnused = (file: string): boolean => !needed.has(normalizePath(file));
  const lines = declared.filter(isUnused).flatMap(spellings).filter(isUnused);
  writeResult(session, path, lines.map((line) => `${line}\n`).join(''));
}
