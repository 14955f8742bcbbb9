import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fail } from '../../src/diagnostics/diagnostic.ts';
import { describeSystemError } from './files.ts';
import type { Session } from './session.ts';

/**
 * The files in a folder and below it, by their paths from it. Nothing when it is no folder. Links are followed,
 * as Bazel's outputs need, but never round a loop, and a test's runfiles are not entered.
 */
export function filesUnder(session: Session, path: string): Set<string> | undefined {
  const files = new Set<string>();
  const visit = (folder: string, prefix: string, above: readonly string[]): void => {
    const real = realpathSync(folder);
    for (const name of above.includes(real) ? [] : readdirSync(folder)) {
      const found = statSync(join(folder, name), { throwIfNoEntry: false });
      if (found?.isFile()) files.add(prefix + name);
      else if (found?.isDirectory() && !name.endsWith('.runfiles'))
        visit(join(folder, name), `${prefix}${name}/`, [...above, real]);
    }
  };
  try {
    const root = resolve(session.folder, path);
    if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) return undefined;
    visit(root, '', []);
  } catch (error) {
    fail('file-unreadable', { name: path }, `cannot read the folder: ${describeSystemError(error)}`);
  }
  return files;
}
