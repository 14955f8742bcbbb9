/** The state of a dispatch and of its threads, as translated code and the checks see it. */
import type { Code } from '../diagnostics/catalogue.ts';
import { InputError, type Diagnostic, type Note } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import { countAtMost } from '../support/search.ts';
import { MAX_THREADS, type Accessor, type Clock } from './accessor.ts';
import type { Memory } from './memory.ts';
import type { Scalar } from './numbers.ts';
import type { Bindings } from './resources.ts';

/** How many steps a thread takes before it reports them. */
export const STEP_BATCH = 0x10000;
export const FENCE = { shared: 1, resources: 2 } as const;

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

/** What a running thread needs to know of its program. */
export interface Outline {
  /** The file's. */
  readonly name: string;
  readonly threads: readonly number[];
  /** Sites count from 1. */
  site(index: number): Site;
}

function coordinates(index: number, [width, height]: readonly number[]): number[] {
  return [index % width, Math.floor(index / width) % height, Math.floor(index / (width * height))];
}

export class Dispatch implements Clock {
  readonly program: Outline;
  readonly bindings: Bindings;
  readonly groups: readonly number[];
  readonly waveSize: number;
  readonly maxSteps: number;
  /** At most one for each site. */
  readonly warnings = new Map<number, Diagnostic>();
  steps = 0;
  group: readonly number[] = [0, 0, 0];
  now = 0;
  groupStart = 0;
  sharedOrdered = 0;
  resourcesOrdered = 0;
  /** The fences that the group has passed since its last barrier. */
  fences = 0;
  private readonly groupStarts: number[] = [];

  constructor(
    program: Outline,
    bindings: Bindings,
    groups: readonly number[],
    waveSize: number,
    maxSteps: number,
  ) {
    this.program = program;
    this.bindings = bindings;
    this.groups = groups;
    this.waveSize = waveSize;
    this.maxSteps = maxSteps;
  }

  startGroup(): void {
    this.group = coordinates(this.groupStarts.length, this.groups);
    this.fences = FENCE.shared | FENCE.resources;
    this.passBarrier();
    this.groupStarts.push((this.groupStart = this.now));
  }

  passBarrier(): void {
    this.now += MAX_THREADS;
    if (this.fences & FENCE.shared) this.sharedOrdered = this.now;
    if (this.fences & FENCE.resources) this.resourcesOrdered = this.now;
    this.fences = 0;
  }

  nameOf(stamp: number): string {
    const thread = coordinates(stamp % MAX_THREADS, this.program.threads);
    const group = coordinates(countAtMost(this.groupStarts, stamp, Number) - 1, this.groups);
    return `thread (${thread.join(', ')}) of group (${group.join(', ')})`;
  }

  note(site: number, message: string): Note {
    const { description, frames } = this.program.site(site);
    return { message: `${message} ${description}`, place: frames.at(0) };
  }
}

export class Thread implements Accessor {
  readonly dispatch: Dispatch;
  readonly index: number;
  readonly id: readonly number[];
  readonly lane: number;
  /** One for each of the program's variables. */
  readonly variables: readonly Memory[];
  coroutine: Iterator<Meeting, undefined> | undefined;
  meeting: Meeting | undefined;
  /** At a barrier, a digest of how often each loop around it has turned. */
  turn = 0;
  operands: readonly Scalar[] = [];
  result: Scalar | readonly number[] = 0;
  origin = 0;

  constructor(dispatch: Dispatch, index: number, lane: number, variables: readonly Memory[]) {
    this.dispatch = dispatch;
    this.index = index;
    this.id = coordinates(index, dispatch.program.threads);
    this.lane = lane;
    this.variables = variables;
  }

  get name(): string {
    return this.dispatch.nameOf(this.dispatch.now + this.index);
  }

  private finding(
    code: Code,
    site: number,
    what: string,
    notes: readonly Note[],
  ): Omit<Diagnostic, 'severity'> {
    const { program } = this.dispatch;
    const { description, frames } = program.site(site);
    const callers = frames.slice(1).map((place) => ({ message: 'called from here', place, isContext: true }));
    return {
      code,
      place: frames.at(0) ?? { name: program.name },
      message: `${this.name} ${what}`,
      notes: [{ message: `the instruction is ${description}` }, ...callers, ...notes],
    };
  }

  fail(code: Code, site: number, what: string, notes: readonly Note[] = []): never {
    throw new InputError([{ severity: 'error', ...this.finding(code, site, what, notes) }]);
  }

  warn(code: Code, site: number, what: string, notes: readonly Note[]): void {
    this.dispatch.warnings.set(site, { severity: 'warning', ...this.finding(code, site, what, notes) });
  }

  /** Takes what is left of a batch of steps, and returns a new batch. */
  spend(left: number, site: number): number {
    const { dispatch } = this;
    if ((dispatch.steps += STEP_BATCH - left) > dispatch.maxSteps)
      this.fail('run-step-limit', site, `is still running after the dispatch's ${dispatch.maxSteps} steps`, [
        { message: 'if the shader does end, raise the limit with --max-steps or max_million_steps' },
      ]);
    return STEP_BATCH;
  }

  rejectUninitialized(site: number, origin: number, use: 'output' | 'branch' | 'address'): never {
    const what = { output: 'writes out', branch: 'branches on', address: 'makes an address from' }[use];
    this.fail('run-uninitialized', site, `${what} an uninitialised value`, [
      this.dispatch.note(origin, 'the value comes from'),
    ]);
  }

  rejectUnreachable(site: number): never {
    this.fail('run-unsupported', site, 'reaches code that the compiler took to be unreachable');
  }
}
