import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { startProgram, type Ending, type Launch } from '../../programs/start.ts';

export interface Finished {
  readonly ending: Ending | { readonly kind: 'timedOut' };
  /** Both streams, in the order they were written. */
  readonly output: string;
}

const MAX_OUTPUT = 16 * 1024 * 1024;

async function wait(launch: Launch, log: number, seconds: number): Promise<Finished['ending']> {
  const started = startProgram(launch, { stdio: ['ignore', log, log], detached: true });
  let timer: NodeJS.Timeout | undefined;
  const timedOut = new Promise<Finished['ending']>((resolve) => {
    timer = setTimeout(() => resolve({ kind: 'timedOut' }), 1000 * seconds);
  });
  const ending = await Promise.race([started.ended, timedOut]);
  clearTimeout(timer);
  started.stop();
  return ending;
}

/** Output goes to a file, so that a stray grandchild that keeps a pipe open cannot hold the test up. */
export async function runToEnd(launch: Launch, logPath: string, seconds: number): Promise<Finished> {
  const log = openSync(logPath, 'w+');
  try {
    const ending = await wait(launch, log, seconds);
    const bytes = Buffer.alloc(Math.min(fstatSync(log).size, MAX_OUTPUT));
    readSync(log, bytes, 0, bytes.length, 0);
    // eslint-disable-next-line no-control-regex
    return { ending, output: bytes.toString().replace(/\x1b\[[\d;]*[mK]|\r(?=\n)/g, '') };
  } finally {
    closeSync(log);
  }
}
