import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { memorySession } from '../../tools/cli/memory-session.ts';
import { run } from '../../tools/cli/run.ts';
import { writeFiles, type Files } from './write-files.ts';

export interface Sandbox {
  readonly folder: string;
  read(name: string): Buffer;
  write(files: Files): void;
  /** Runs dxtool in this process. A string is split at spaces. */
  dxtool(args: string | string[]): Promise<{ status: number; printed: string }>;
}

/** A folder with these files that lasts as long as the current test. */
export function sandbox(files: Files = {}, env: NodeJS.ProcessEnv = {}): Sandbox {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dxtool-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return {
    folder,
    read: (name) => readFileSync(join(folder, name)),
    write: (more) => writeFiles(folder, more),
    async dxtool(args) {
      const session = memorySession(folder, { DXTOOL_DEBUG: '1', ...env });
      const status = await run(typeof args === 'string' ? args.split(' ') : args, session);
      return { status, printed: session.printed() };
    },
  };
}
