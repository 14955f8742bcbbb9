/** Watches one memory for two accesses by different threads that no barrier orders. */
import { MAX_THREADS, type Accessor } from './accessor.ts';

/** For each cell, who last made one kind of access, and where. */
class Accesses {
  readonly verb: string;
  readonly stamps: Float64Array;
  readonly sites: Int32Array;

  constructor(verb: string, length: number) {
    this.verb = verb;
    this.stamps = new Float64Array(length);
    this.sites = new Int32Array(length);
  }
}

/** The most that is recorded for a cell, in bytes. */
export const RECORD_SIZE = 5 * 12;

export class Races {
  private readonly name: string;
  private readonly isShared: boolean;
  private readonly shift: number;
  private readonly cells: number;
  private readonly writes: Accesses;
  /** Many threads may read a cell, or use atomics on it. Two are kept, so that one differs from any later thread. */
  private reads: Accesses | undefined;
  private atomics: Accesses | undefined;

  constructor(name: string, size: number, grain: number, isShared: boolean) {
    this.name = name;
    this.isShared = isShared;
    this.shift = 31 - Math.clz32(grain);
    this.cells = Math.ceil(size / grain);
    this.writes = new Accesses('wrote', this.cells);
  }

  private isUnordered(stamp: number, { dispatch, index }: Accessor): boolean {
    if (stamp < dispatch.groupStart) return stamp !== 0 && !this.isShared;
    const ordered = this.isShared ? dispatch.sharedOrdered : dispatch.resourcesOrdered;
    return stamp >= ordered && (stamp & (MAX_THREADS - 1)) !== index;
  }

  private reject(
    earlier: Accesses,
    slot: number,
    thread: Accessor,
    site: number,
    verb: string,
    at: number,
  ): never {
    const stamp = earlier.stamps[slot];
    const other = `${thread.dispatch.nameOf(stamp)} ${earlier.verb}`;
    const fence = this.isShared ? 'GroupMemoryBarrierWithGroupSync' : 'DeviceMemoryBarrierWithGroupSync';
    const why =
      stamp < thread.dispatch.groupStart ? 'groups run in any order' : `no ${fence} is between them`;
    thread.fail('run-race', site, `${verb} byte ${at} of ${this.name}, which ${other}, and ${why}`, [
      thread.dispatch.note(earlier.sites[slot], `${other} it with`),
    ]);
  }

  private checkPair(
    pair: Accesses | undefined,
    cell: number,
    thread: Accessor,
    site: number,
    verb: string,
  ): void {
    for (let slot = 2 * cell; pair && slot < 2 * cell + 2; slot++)
      if (this.isUnordered(pair.stamps[slot], thread))
        this.reject(pair, slot, thread, site, verb, cell << this.shift);
  }

  /** A read beside atomics sees a whole value, and a compare-exchange loop starts with one, so it is only suspect. */
  private suspectPair(
    pair: Accesses | undefined,
    cell: number,
    thread: Accessor,
    site: number,
    verb: string,
  ): void {
    for (let slot = 2 * cell; pair && slot < 2 * cell + 2; slot++) {
      if (!this.isUnordered(pair.stamps[slot], thread) || thread.dispatch.warnings.has(site)) continue;
      const other = `${thread.dispatch.nameOf(pair.stamps[slot])} ${pair.verb}`;
      const what = `${verb} byte ${cell << this.shift} of ${this.name}, which ${other}, so the value read depends on their order`;
      thread.warn('run-unordered-read', site, what, [
        thread.dispatch.note(pair.sites[slot], `${other} it with`),
      ]);
    }
  }

  private record(pair: Accesses, cell: number, thread: Accessor, site: number): void {
    const slot = 2 * cell + (this.isUnordered(pair.stamps[2 * cell], thread) ? 1 : 0);
    pair.stamps[slot] = thread.dispatch.now + thread.index;
    pair.sites[slot] = site;
  }

  /** A plain read, or an atomic operation. Each may go with others of its own kind. */
  share(thread: Accessor, site: number, at: number, size: number, isAtomic: boolean): void {
    const verb = isAtomic ? 'uses an atomic on' : 'reads';
    const own = isAtomic
      ? (this.atomics ??= new Accesses('used an atomic on', 2 * this.cells))
      : (this.reads ??= new Accesses('used', 2 * this.cells));
    for (let cell = at >>> this.shift; cell <= (at + size - 1) >>> this.shift; cell++) {
      if (this.isUnordered(this.writes.stamps[cell], thread))
        this.reject(this.writes, cell, thread, site, verb, at);
      this.suspectPair(isAtomic ? this.reads : this.atomics, cell, thread, site, verb);
      this.record(own, cell, thread, site);
    }
  }

  /** Threads that all write one value leave that value in any order, so that is no race. */
  write(thread: Accessor, site: number, at: number, size: number, isSame: boolean): void {
    const { writes } = this;
    for (let cell = at >>> this.shift; cell <= (at + size - 1) >>> this.shift; cell++) {
      if (this.isUnordered(writes.stamps[cell], thread)) {
        if (!isSame) this.reject(writes, cell, thread, site, 'writes', at);
        // The earlier writer still races with a write of another value, as a reader would.
        const reads = (this.reads ??= new Accesses('used', 2 * this.cells));
        reads.stamps[2 * cell] = writes.stamps[cell];
        reads.sites[2 * cell] = writes.sites[cell];
      } else if (!isSame || writes.stamps[cell] !== thread.dispatch.now + thread.index) {
        this.checkPair(this.reads, cell, thread, site, 'writes');
        this.checkPair(this.atomics, cell, thread, site, 'writes');
      }
      writes.stamps[cell] = thread.dispatch.now + thread.index;
      writes.sites[cell] = site;
    }
  }
}
