/** Starts a compiler once, and gathers what it wrote and said. */
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fail, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { readFile } from '../cli/files.ts';
import { withReport, type CommandSession } from '../cli/session.ts';
import { runProgram } from '../programs/start.ts';
import { breakdownOf } from './breakdowns.ts';
import { invocationOf, OUTPUT_NAME, pdbPath, type Job, type Site } from './invocation.ts';
import { compilerDiagnostics, ownWords } from './messages.ts';

export interface Compiler {
  /** A path, or a name on PATH. */
  readonly program: string;
  /** Arguments that go before all others. */
  readonly args: readonly string[];
  /** The files that the compiler reaches by relative paths, such as the program behind a wrapper. */
  readonly files: readonly string[];
  readonly followsLink: boolean;
}

export interface Written {
  readonly output: Uint8Array;
  /** The PDB that DXC wrote. */
  readonly pdb?: Uint8Array;
}

export interface Outcome {
  /** Absent when the compiler failed. */
  readonly written?: Written;
  readonly diagnostics: readonly Diagnostic[];
  /** The messages of the errors about the source. */
  readonly errorText: string;
}

const SHOWN_LINES = 5;

function locateProgram({ program, followsLink }: Compiler, folder: string): string {
  const path = /[\\/]/.test(program) ? resolve(folder, program) : program;
  return followsLink && existsSync(path) ? realpathSync(path) : path;
}

/** Reports nothing, since the caller may try again. It throws only when the compiler cannot be started at all. */
export async function runCompiler(
  session: CommandSession,
  compiler: Compiler,
  job: Job,
  site: Site,
): Promise<Outcome> {
  const { args, cwd, locate } = withReport(session, (report) => invocationOf(job, site, report));
  const argv = [locateProgram(compiler, session.folder), ...compiler.args, ...args];
  const { ending, stdout, stderr } = await runProgram(
    { argv, folder: cwd, env: session.env },
    session.signal,
  );
  const lines = ownWords(`${stdout}\n${stderr}`);
  const place = { name: compiler.program };
  const brokeDown = (cause: string): Outcome => {
    const notes = [`while it compiled ${job.source.name}`, ...lines.slice(-SHOWN_LINES)].map((message) => ({
      message,
    }));
    return {
      diagnostics: [{ severity: 'error', code: 'hlsl-compiler-failed', message: cause, place, notes }],
      errorText: '',
    };
  };

  const hasFailed = ending.kind !== 'exited' || ending.status !== 0;
  const breakdown = hasFailed ? breakdownOf(ending, lines) : undefined;
  if (breakdown !== undefined)
    return ending.kind === 'unstarted'
      ? fail('hlsl-compiler-failed', place, breakdown)
      : brokeDown(breakdown);
  const diagnostics = compilerDiagnostics(lines, hasFailed, job.source.name, locate);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (hasFailed) {
    const errorText = errors.map(({ message }) => message).join('\n');
    return errors.length > 0
      ? { diagnostics, errorText }
      : brokeDown('the compiler failed, and reported no error');
  }

  const take = (path: string): Uint8Array | undefined => (existsSync(path) ? readFile(path) : undefined);
  // dxc.exe prints the dependencies, whatever -Fo says.
  const printed = job.product === 'dependencies' ? new TextEncoder().encode(stdout) : undefined;
  const output = take(resolve(site.folder, site.scratch, OUTPUT_NAME)) ?? printed;
  if (!output) return brokeDown('the compiler succeeded, but wrote nothing');
  const pdbName = pdbPath(job, site);
  const pdb = pdbName === undefined ? undefined : take(resolve(site.folder, pdbName));
  if (pdbName !== undefined && !pdb) return brokeDown('the compiler succeeded, but wrote no PDB');
  return { written: { output, pdb }, diagnostics, errorText: '' };
}
