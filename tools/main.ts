#!/usr/bin/env node
import { processSession } from './cli/process-session.ts';
import { run } from './cli/run.ts';

async function main(args: string[]): Promise<number> {
  if (args.includes('--persistent_worker')) {
    const { serve } = await import('./worker.ts');
    return serve(process.stdin, process.stdout);
  }
  return run(args, processSession());
}

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
