import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { DXTOOL } from '../paths.ts';

interface Response {
  readonly exitCode: number;
  readonly output: string;
}

/** The built tool as a persistent worker. */
export class Worker {
  private readonly child;
  private readonly lines: AsyncIterator<string, undefined>;

  constructor(cwd: string) {
    this.child = spawn(process.execPath, [DXTOOL, '--persistent_worker'], {
      cwd,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
  }

  /** Sends the requests at once, and waits for them all. One that ends with another status is an error. */
  async run(requests: readonly (readonly string[])[], status = 0): Promise<void> {
    this.child.stdin.write(
      requests
        .map((args, index) => `${JSON.stringify({ arguments: args, requestId: index + 1 })}\n`)
        .join(''),
    );
    for (const args of requests) {
      const { exitCode, output } = JSON.parse((await this.lines.next()).value ?? '{}') as Response;
      if (exitCode !== status) throw new Error(`${args.join(' ')} ended with ${exitCode}: ${output}`);
    }
  }

  /** The most memory that it has held, in MB. Only Linux says. */
  peakMemory(): number {
    if (process.platform !== 'linux') return NaN;
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.child.pid}/status`, 'utf8'))?.[1]) / 1024;
  }

  stop(): void {
    this.child.stdin.end();
  }
}
