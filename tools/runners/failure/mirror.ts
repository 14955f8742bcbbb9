import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { link } from '../../cli/links.ts';

/** Other actions make and remove files in the shared execution root all the while. */
function linkUnlessGone(target: string, path: string): void {
  try {
    link(target, path);
  } catch (error) {
    if (existsSync(target)) throw error;
  }
}

function mirrorBelow(original: string, copy: string, hidden: readonly (readonly string[])[]): void {
  mkdirSync(copy, { recursive: true });
  for (const name of readdirSync(original)) {
    const path = join(original, name);
    const below = hidden.filter(([first]) => first === name).map((names) => names.slice(1));
    if (!existsSync(path) || below.some((names) => names.length === 0)) continue;
    if (below.length > 0) mirrorBelow(path, join(copy, name), below);
    else linkUnlessGone(path, join(copy, name));
  }
}

/**
 * Makes a folder in `parent` that shows all of `original` but the `hidden` paths, where files can then be written
 * without touching the original. Its siblings show too, since `../REPOSITORY` is a path in Bazel's sibling layout.
 */
export function mirror(original: string, parent: string, hidden: readonly string[]): string {
  const name = basename(original);
  const paths = hidden.map((path) => [name, ...path.split('/')]);
  mirrorBelow(dirname(original), parent, paths);
  return join(parent, name);
}
