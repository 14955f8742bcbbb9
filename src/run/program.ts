/** What a translator makes of a shader. Nothing here belongs to one instruction set. */
import type { Span } from '../diagnostics/source.ts';
import type { Thread } from './thread.ts';

/** An instruction, for messages. */
export interface Site {
  /** Such as "'store' (instruction 3 of block 1)". */
  readonly description: string;
  /** Its place in the HLSL, and then that of each call around it. Empty without debug information. */
  readonly frames: readonly Span[];
}

/** A place at which a thread waits for others. Of the lanes of a wave, those with the lowest `order` go on first. */
export type Meeting = { readonly order: number; readonly site: number } & (
  | { readonly kind: 'barrier' }
  /** `lanes` are the active ones. It takes their `operands`, and leaves each a `result`. */
  | { readonly kind: 'wave'; readonly exchange: Exchange }
);

export type Exchange = (lanes: readonly Thread[]) => void;

/** An array or a variable that is not in a register. */
export interface Variable {
  readonly name: string;
  readonly size: number;
  readonly isShared: boolean;
  readonly isConstant: boolean;
  /** Without them, it starts uninitialised. */
  readonly contents: Uint8Array | undefined;
}

/** It holds no state of a run but `reached`, so it can be dispatched any number of times. */
export interface Program {
  /** The file's. */
  readonly name: string;
  readonly threads: readonly number[];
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
  /** Sites count from 1. */
  site(index: number): Site;
}
