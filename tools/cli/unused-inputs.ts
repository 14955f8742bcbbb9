/** Tells Bazel which declared headers an action did without, so that a change to one does not run it again. */
import { normalizePath } from '../../src/preprocess/includes.ts';
import { writeResult } from './files.ts';
import type { Session } from './session.ts';

export function writeUnused(
  session: Session,
  path: string,
  declared: readonly string[],
  used: Iterable<string>,
): void {
  const needed = new Set([...used].map(normalizePath));
  writeResult(
    session,
    path,
    declared.flatMap((file) => (needed.has(normalizePath(file)) ? [] : `${file}\n`)).join(''),
  );
}
