/** Runs a translated compute shader: group after group, and in a group wave after wave, so always in one order. */
import { fail, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { VariableMemory } from './memory.ts';
import type { Program } from './program.ts';
import { Races, RECORD_SIZE } from './races.ts';
import type { Bindings } from './resources.ts';
import { Dispatch, Thread, type Meeting } from './thread.ts';

export interface Settings {
  /** By default the shader's own choice, or else 32. */
  readonly waveSize?: number;
  /** A step is one instruction of one thread. */
  readonly maxSteps: number;
  /** In MiB, with what the checks record. */
  readonly maxMemory: number;
}

export const DEFAULT_SETTINGS: Settings = { maxSteps: 1_000_000_000, maxMemory: 2048 };
export const MIB = 0x100000;

export function requireMemory(name: string, bytes: number, { maxMemory }: Settings): void {
  if (bytes <= maxMemory * MIB) return;
  fail(
    'run-memory-limit',
    { name },
    `the run needs ${Math.ceil(bytes / MIB)} MiB, and the limit is ${maxMemory} MiB`,
    [{ message: 'raise the limit with --max-memory or max_memory' }],
  );
}

function waveSizeFor({ name, waveSizes }: Program, wanted: number | undefined): number {
  if (!waveSizes) return wanted ?? 32;
  const { min, preferred } = waveSizes;
  const max = waveSizes.max || min;
  const size = wanted ?? (preferred || Math.min(Math.max(32, min), max));
  if (size < Math.max(min, 4) || size > Math.min(max, 128))
    fail('run-unsupported', { name }, `the shader's WaveSize does not allow waves of ${size} lanes`);
  return size;
}

/** The index of the thread that comes at this place in the order of lanes. */
function threadAt({ hasSquareQuads, threads: [width] }: Program, place: number): number {
  if (!hasSquareQuads) return place;
  const x = 2 * ((place >> 2) % (width / 2)) + (place & 1);
  return (2 * Math.floor(place / (2 * width)) + ((place >> 1) & 1)) * width + x;
}

function resume(thread: Thread): void {
  thread.meeting = thread.coroutine?.next().value;
}

/** Until the wave has ended, or the lanes that are furthest behind wait at a barrier. */
function runWave(wave: readonly Thread[]): void {
  for (;;) {
    let first: Meeting | undefined;
    for (const { meeting } of wave) if (meeting && (!first || meeting.order < first.order)) first = meeting;
    if (first?.kind !== 'wave') return;
    const active = wave.filter(({ meeting }) => meeting === first);
    first.exchange(active);
    for (const lane of active) resume(lane);
  }
}

/** Whether the threads wait at a barrier. If not, they have all ended. */
function meetAtBarrier(threads: readonly Thread[]): boolean {
  const waiting = threads.find(({ meeting }) => meeting?.kind === 'barrier');
  if (!waiting?.meeting) return false;
  const { meeting, turn, dispatch } = waiting;
  const absent = threads.find((other) => other.meeting !== meeting || other.turn !== turn);
  if (!absent) return true;
  const why =
    absent.meeting === meeting
      ? 'reaches in another turn of a loop'
      : absent.meeting
        ? 'goes past'
        : 'ends without reaching';
  const notes = absent.meeting ? [dispatch.note(absent.meeting.site, 'that thread waits at')] : [];
  return waiting.fail(
    'run-divergent-barrier',
    meeting.site,
    `waits at a barrier that ${absent.name} ${why}`,
    notes,
  );
}

function memoryNeeded({ variables, grain }: Program, bindings: Bindings, threads: number): number {
  const watched = 1 + RECORD_SIZE / grain;
  let bytes = 0;
  for (const { size, isShared, isConstant } of variables)
    bytes += size * (isShared ? 2 + watched : isConstant ? 3 : 3 * threads);
  for (const { memory, isWritable } of bindings.views) bytes += memory.size * (isWritable ? watched : 1);
  return bytes;
}

function watchResources({ views }: Bindings, grain: number): void {
  for (const { memory } of views) memory.races = undefined;
  for (const { memory, isWritable, format } of views)
    if (isWritable)
      memory.races = new Races(memory.name, memory.size, format.type.endsWith('16') ? 2 : grain, false);
}

/** Changes the bound memory, and returns warnings. A strict check that fires throws an `InputError`. */
export function dispatch(
  program: Program,
  bindings: Bindings,
  groups: readonly number[],
  settings: Settings,
): Diagnostic[] {
  const [groupSize, groupCount] = [program.threads, groups].map(([x, y, z]) => x * y * z);
  const { name, variables, grain } = program;
  if (groupSize * groupCount > settings.maxSteps)
    fail(
      'run-step-limit',
      { name },
      `the dispatch has ${groupSize * groupCount} threads, and only ${settings.maxSteps} steps`,
    );
  requireMemory(name, memoryNeeded(program, bindings, groupSize), settings);
  watchResources(bindings, grain);

  const waveSize = waveSizeFor(program, settings.waveSize);
  const state = new Dispatch(program, bindings, groups, waveSize, settings.maxSteps);
  const changing: VariableMemory[] = [];
  const common: VariableMemory[] = [];
  const threads = Array.from({ length: groupSize }, (_, place) => {
    const memories = variables.map((variable, at) => {
      if (place > 0 && (variable.isShared || variable.isConstant)) return common[at];
      const memory = new VariableMemory(variable, grain);
      if (!variable.isConstant) changing.push(memory);
      return (common[at] = memory);
    });
    return new Thread(state, threadAt(program, place), place % waveSize, memories);
  });
  const waves: Thread[][] = [];
  for (let first = 0; first < groupSize; first += waveSize)
    waves.push(threads.slice(first, first + waveSize));

  for (let group = 0; group < groupCount; group++) {
    state.startGroup();
    if (group > 0) for (const memory of changing) memory.reset();
    for (const thread of threads) thread.coroutine = program.start(thread);
    while (threads[0].coroutine) {
      for (const wave of waves) {
        for (const thread of wave) resume(thread);
        runWave(wave);
      }
      if (!meetAtBarrier(threads)) break;
      state.passBarrier();
    }
  }
  return [...state.warnings.values()];
}
