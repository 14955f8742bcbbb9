import { execa } from 'execa';
import { DXTOOL } from '../../dev/paths.ts';

/** Runs the built tool as a process. */
export function dxtool(args, options = {}) {
  return execa(process.execPath, [DXTOOL, ...args], { reject: false, stripFinalNewline: false, ...options });
}
