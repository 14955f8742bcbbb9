import { findContainers } from '../../src/container/find.ts';
import { isContainer } from '../../src/container/identify.ts';
import { isMsf } from '../../src/container/msf.ts';
import { fail, unlessRejected } from '../../src/diagnostics/diagnostic.ts';
import { readRaw } from '../cli/files.ts';
import { filesUnder } from '../cli/folders.ts';
import type { CommandSession } from '../cli/session.ts';

const SHADER_NAME = /\.(cso|dxbc|dxil)$/i;

/** A file that is named like a shader counts even if it is too damaged to tell, and so does one that cannot be read. */
function holdsContainer(session: CommandSession, path: string): boolean {
  if (SHADER_NAME.test(path)) return true;
  const holds = (): boolean => {
    const file = readRaw(session, path);
    return !isMsf(file.bytes) && (isContainer(file.bytes) || findContainers(file).form !== 'plain');
  };
  return unlessRejected(holds) ?? true;
}

/** Puts the files in it that hold containers in the place of each folder. PDBs are left out, since most are no shader's. */
export function withFoldersOpened(session: CommandSession, paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const files = path === '-' ? undefined : filesUnder(session, path);
    if (!files) return path;
    const inside = [...files].sort().map((file) => `${path.replace(/[\\/]+$/, '')}/${file}`);
    const shaders = inside.filter((file) => holdsContainer(session, file));
    return shaders.length > 0 ? shaders : fail('wrong-format', { name: path }, 'the folder has no shaders');
  });
}
