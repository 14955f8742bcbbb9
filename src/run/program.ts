/** What a translator makes of a shader. Nothing here belongs to one instruction set. */
import type { Variable } from './memory.ts';
import type { Meeting, Outline, Thread } from './thread.ts';

/** It holds no state of a run but `reached`, so it can be dispatched any number of times. */
export interface Program extends Outline {
  readonly waveSizes: { readonly min: number; readonly max: number; readonly preferred: number } | undefined;
  /** Whether four lanes in a row are a square of threads. */
  readonly hasSquareQuads: boolean;
  /** The size of its smallest access to memory, in bytes. */
  readonly grain: number;
  readonly variables: readonly Variable[];
  /** If the translator was asked for coverage, 1 for each block that some run has entered. */
  readonly reached: Uint8Array | undefined;
  /** Runs a thread to its end, or returns a coroutine if the program has meetings. */
  readonly start: (thread: Thread) => Iterator<Meeting, undefined> | undefined;
}
