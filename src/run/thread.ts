/** The state of a dispatch and of its threads, as translated code and the checks see it. */
import type { Code } from '../diagnostics/catalogue.ts';
import { InputError, type Diagnostic, type Note } from '../diagnostics/diagnostic.ts';
import { countAtMost } from '../support/search.ts';
import type { Memory } from './memory.ts';
import type { Scalar } from './numbers.ts';
import type { Meeting, Program } from './program.ts';
import type { Bindings } from './resources.ts';

export const MAX_THREADS = 1024;
/** How many steps a thread takes before it reports them. */
export const STEP_BATCH = 0x10000;
export const FENCE = { shared: 1, resources: 2 } as const;

export function coordinates(index: number, [width, height]: readonly number[]): number[] {
  return [index % width, Math.floor(index / width) % height, Math.floor(index / (width * height))];
}

/** Time is counted in phases. A new one starts with each group, and after each barrier. */
export class Dispatch {
  readonly program: Program;
  readonly bindings: Bindings;
  readonly groups: readonly number[];
  readonly waveSize: number;
  readonly maxSteps: number;
  /** At most one for each site. */
  readonly warnings = new Map<number, Diagnostic>();
  steps = 0;
  group: readonly number[] = [0, 0, 0];
  /** This and the next three are the first stamp of a phase. A stamp is that plus a thread's index. */
  now = 0;
  groupStart = 0;
  sharedOrdered = 0;
  resourcesOrdered = 0;
  /** The fences that the group has passed since its last barrier. */
  fences = 0;
  private readonly groupStarts: number[] = [];

  constructor(
    program: Program,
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

export class Thread {
  readonly dispatch: Dispatch;
  /** In its group. */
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
  /** If the value that was last loaded, offered or received is uninitialised, the site where that began. Else 0. */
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

  /** `what` goes on from the thread's name. */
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
