/** Starts a compiler, and tells its own failures from those of the source. */
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fail } from '../../src/diagnostics/diagnostic.ts';
import { describeSystemError, readFile } from '../cli/files.ts';
import { withReport, type CommandSession } from '../cli/session.ts';
import { isWindowsException } from '../cli/status.ts';
import { invocationOf, OUTPUT_NAME, type Job } from './invocation.ts';
import { compilerDiagnostics } from './messages.ts';

export interface Compiler {
  /** A path, or a name on PATH. */
  readonly program: string;
  /** These go before all others. */
  readonly args: readonly string[];
  readonly followsLink: boolean;
}

const MAX_PRINTED = 64 << 20;
const SHOWN_LINES = 5;

function locate({ program, followsLink }: Compiler, folder: string): string {
  const path = /[\\/]/.test(program) ? resolve(folder, program) : program;
  return followsLink && existsSync(path) ? realpathSync(path) : path;
}

/** What the compiler wrote, or nothing when it refused the source. Its messages go to the session. */
export function runCompiler(session: CommandSession, compiler: Compiler, job: Job): Uint8Array | undefined {
  const invocation = withReport(session, (report) => invocationOf(job, report));
  const { error, signal, status, stdout, stderr } = spawnSync(
    locate(compiler, job.folder),
    [...compiler.args, ...invocation.args],
    {
      cwd: invocation.cwd,
      env: session.env,
      encoding: 'utf8',
      maxBuffer: MAX_PRINTED,
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  const broken = (message: string): never => {
    const lines = (stderr || '').split('\n').filter(Boolean).slice(-SHOWN_LINES);
    fail(
      'hlsl-compiler-failed',
      { name: compiler.program },
      message,
      lines.map((line) => ({ message: line })),
    );
  };
  if (error) broken(`cannot start the compiler: ${describeSystemError(error)}`);
  if (status === null || isWindowsException(status))
    broken(`the compiler crashed (${signal ?? status}) on ${job.source.name}`);
  session.report(
    compilerDiagnostics(`${stdout}\n${stderr}`, status !== 0, job.source.name, invocation.locate),
  );
  if (status !== 0) return undefined;
  const output = resolve(job.folder, job.scratch, OUTPUT_NAME);
  return existsSync(output) ? readFile(output) : broken('the compiler succeeded, but wrote nothing');
}
