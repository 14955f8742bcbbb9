/** Starts another program, on any system. Nothing here throws because a program is missing or cannot be run. */
import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { describeSystemError } from '../cli/files.ts';
import { systemProgram, windowsCommand, type Command, type Launch } from './windows.ts';

export type { Launch };

export type Ending =
  | { readonly kind: 'exited'; readonly status: number }
  | { readonly kind: 'signalled'; readonly signal: string }
  | { readonly kind: 'unstarted'; readonly cause: string };

export interface Started {
  readonly ended: Promise<Ending>;
  readonly streams: readonly (Readable | null | undefined)[];
  /** Ends the program. On Windows, or when it is `detached`, that ends all that it started too. */
  stop(): void;
}

export interface Printed {
  readonly ending: Ending;
  readonly stdout: string;
  readonly stderr: string;
}

const IS_WINDOWS = process.platform === 'win32';
/** For each stream. The rest is read and dropped. */
const MAX_PRINTED = 64 << 20;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function commandOf(launch: Launch): Command | string {
  const { argv, env } = launch;
  if (argv.some((arg) => arg.includes('\0'))) return 'an argument has a null character';
  if (IS_WINDOWS) return windowsCommand(launch, isFile);
  return { program: argv[0], args: argv.slice(1), env, isVerbatim: false };
}

function stop(child: ChildProcess, isGroup: boolean): void {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined) return;
  // Windows gives the number of a process that has ended to another at once.
  if (IS_WINDOWS && exitCode === null && signalCode === null) {
    const args = ['/pid', String(pid), '/t', '/f'];
    spawnSync(systemProgram('taskkill.exe', process.env), args, { env: { PATH: '' }, stdio: 'ignore' });
  }
  child.kill('SIGKILL');
  try {
    if (isGroup) process.kill(-pid, 'SIGKILL');
  } catch {
    // The whole group has ended already.
  }
  // The children of a wrapper may hold the pipes open.
  for (const stream of child.stdio) stream?.destroy();
}

function unstarted(cause: string): Started {
  return { ended: Promise.resolve({ kind: 'unstarted', cause }), streams: [], stop: () => undefined };
}

export function startProgram(launch: Launch, options: Pick<SpawnOptions, 'stdio' | 'detached'>): Started {
  const command = commandOf(launch);
  if (typeof command === 'string') return unstarted(command);
  // On Windows, `detached` would mean a console of its own.
  const detached = options.detached === true && !IS_WINDOWS;
  let child: ChildProcess;
  try {
    child = spawn(command.program, command.args, {
      stdio: options.stdio,
      detached,
      cwd: launch.folder,
      env: command.env,
      // Node would not quote the full path either.
      argv0: command.isVerbatim ? 'cmd.exe' : undefined,
      windowsVerbatimArguments: command.isVerbatim,
    });
  } catch (error) {
    return unstarted(describeSystemError(error));
  }
  const ended = new Promise<Ending>((resolve) => {
    child.on('error', (error) => {
      if (child.pid === undefined) resolve({ kind: 'unstarted', cause: describeSystemError(error) });
    });
    child.on('close', (status, signal) =>
      resolve(signal ? { kind: 'signalled', signal } : { kind: 'exited', status: status ?? 0 }),
    );
  });
  const streams = [child.stdout, child.stderr];
  // The pipes of a program that did not start fail too, and the ending says why.
  for (const stream of streams) (stream as Readable | null | undefined)?.on('error', () => undefined);
  return { ended, streams, stop: () => stop(child, detached) };
}

function collect(stream: Readable | null | undefined): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream?.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size <= MAX_PRINTED) chunks.push(chunk);
  });
  return () => Buffer.concat(chunks).toString();
}

/** Runs a program to its end, with no input. When `signal` aborts, this throws, but only once the program has ended. */
export async function runProgram(launch: Launch, signal?: AbortSignal): Promise<Printed> {
  signal?.throwIfAborted();
  const started = startProgram(launch, { stdio: ['ignore', 'pipe', 'pipe'] });
  const stdout = collect(started.streams.at(0));
  const stderr = collect(started.streams.at(1));
  const cancel = (): void => started.stop();
  signal?.addEventListener('abort', cancel);
  const ending = await started.ended;
  signal?.removeEventListener('abort', cancel);
  signal?.throwIfAborted();
  return { ending, stdout: stdout(), stderr: stderr() };
}
