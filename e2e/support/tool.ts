import { join } from 'node:path';
import { execa } from 'execa';
import { ROOT } from '../../dev/paths.ts';

export const DXTOOL = join(ROOT, 'dist/dxtool.cjs');

/** Runs the built tool as a process. */
export function dxtool(args, options = {}) {
  return execa(process.execPath, [DXTOOL, ...args], { reject: false, stripFinalNewline: false, ...options });
}
