import type { Readable, Writable } from 'node:stream';
import { memorySession } from './cli/memory-session.ts';
import { run } from './cli/run.ts';
import { STATUS } from './cli/status.ts';

/** The fields of Bazel's WorkRequest that matter here. JSON leaves out those that have their default. */
interface WorkRequest {
  readonly arguments?: unknown;
  readonly requestId?: number;
  readonly cancel?: boolean;
  /** With multiplex sandboxing, the folder that the request's paths start from. */
  readonly sandboxDir?: unknown;
}

interface WorkResponse {
  readonly exitCode: number;
  readonly output: string;
  readonly requestId: number;
}

/** Cuts a stream into JSON objects. Bazel writes one a line, but the protocol does not promise that. */
async function* messages(input: Readable): AsyncGenerator<string> {
  let pending = '';
  let depth = 0;
  let inString = false;
  let escaped = false;
  for await (const chunk of input.setEncoding('utf8') as AsyncIterable<string>) {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const character = chunk[at];
      // No JSON string holds a line end, so one there ends a broken message.
      let isEnd = character === '\n' && (depth === 0 || inString);
      if (escaped) escaped = false;
      else if (inString && character === '\\') escaped = true;
      else if (character === '"') inString = !inString;
      else if (!inString && character === '{') depth++;
      else if (!inString && character === '}') isEnd = --depth <= 0;
      if (!isEnd) continue;
      const message = pending + chunk.slice(start, at + 1);
      [pending, start, depth, inString] = ['', at + 1, 0, false];
      if (message.trim() !== '') yield message;
    }
    pending += chunk.slice(start);
  }
  if (pending.trim() !== '') yield pending;
}

async function respond(message: string): Promise<WorkResponse | undefined> {
  let request: WorkRequest | null;
  try {
    request = JSON.parse(message) as WorkRequest | null;
  } catch {
    return { exitCode: STATUS.usage, output: 'dxtool: the work request is not JSON\n', requestId: 0 };
  }
  const { arguments: args = [], requestId = 0, cancel, sandboxDir } = request ?? {};
  // Requests are answered in order, so the one to cancel has had its response.
  if (cancel) return undefined;
  if (!Array.isArray(args) || !args.every((arg) => typeof arg === 'string')) {
    return {
      exitCode: STATUS.usage,
      output: "dxtool: a work request's arguments must be strings\n",
      requestId,
    };
  }
  const session = memorySession(typeof sandboxDir === 'string' ? sandboxDir : '.', process.env);
  const exitCode = await run(args, session);
  return { exitCode, output: session.printed(), requestId };
}

/** Speaks Bazel's JSON worker protocol until the input ends. Requests share no state. */
export async function serve(input: Readable, output: Writable): Promise<number> {
  // Bazel closes the pipe when it stops a worker.
  output.on('error', () => input.destroy());
  try {
    for await (const message of messages(input)) {
      const response = await respond(message);
      if (response) output.write(`${JSON.stringify(response)}\n`);
    }
  } catch (error) {
    if (!input.destroyed) throw error;
  }
  return STATUS.success;
}
