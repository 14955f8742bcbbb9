import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { memorySession } from '../../tools/cli/memory-session.ts';
import { run } from '../../tools/cli/run.ts';

export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface Sandbox {
  readonly folder: string;
  read(name: string): Buffer;
  write(files: Files): void;
  /** Runs dxtool in this process. A string is split at spaces. */
  dxtool(args: string | string[]): Promise<{ status: number; printed: string }>;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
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
