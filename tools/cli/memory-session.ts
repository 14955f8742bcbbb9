import type { Session } from './session.ts';
import { UsageError } from './status.ts';

export interface MemorySession extends Session {
  /** What was written to both streams, in order. */
  printed(): string;
}

/** A session without standard streams of its own. */
export function memorySession(folder: string, env: NodeJS.ProcessEnv): MemorySession {
  let printed = '';
  return {
    folder,
    env,
    readStandardInput() {
      throw new UsageError("a worker request has no standard input; name a file instead of '-'");
    },
    writeOutput(data) {
      if (typeof data !== 'string')
        throw new UsageError("a worker's response holds text only; name a file instead of '-'");
      printed += data;
    },
    writeError: (text) => void (printed += text),
    isTerminal: () => false,
    printed: () => printed,
  };
}
