/** Bytes that threads read and write, as integers of 2, 4 or 8 bytes. */
import { quote } from '../diagnostics/phrases.ts';
import type { Scalar } from './numbers.ts';
import type { Combiner } from './operations.ts';
import { Races } from './races.ts';
import type { Accessor } from './accessor.ts';

/** A resource's memory. As Direct3D defines, a read beyond it gives 0 and a write beyond it does nothing. */
export class Memory {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly size: number;
  races: Races | undefined;
  private readonly view: DataView;

  constructor(name: string, bytes: Uint8Array) {
    this.name = quote(name);
    this.bytes = bytes;
    this.size = bytes.length;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  protected get(at: number, size: number): Scalar {
    const { view } = this;
    return size === 4
      ? view.getInt32(at, true)
      : size === 2
        ? view.getInt16(at, true)
        : view.getBigInt64(at, true);
  }

  protected set(at: number, size: number, value: Scalar): void {
    if (typeof value === 'bigint') this.view.setBigInt64(at, value, true);
    else if (size === 4) this.view.setInt32(at, value, true);
    else this.view.setInt16(at, value, true);
  }

  has(at: number, size: number): boolean {
    return at >= 0 && at + size <= this.size;
  }

  load(thread: Accessor, site: number, at: number, size: number): Scalar {
    if (!this.has(at, size)) return size === 8 ? 0n : 0;
    this.races?.share(thread, site, at, size, false);
    return this.get(at, size);
  }

  store(thread: Accessor, site: number, at: number, size: number, value: Scalar): void {
    if (!this.has(at, size)) return;
    this.races?.write(thread, site, at, size, this.get(at, size) === value);
    this.set(at, size, value);
  }

  /** Returns the old value. With `expected`, it changes only that one. */
  atomic(
    thread: Accessor,
    site: number,
    at: number,
    combine: Combiner,
    value: Scalar,
    expected?: Scalar,
  ): Scalar {
    const size = typeof value === 'bigint' ? 8 : 4;
    if (!this.has(at, size)) return size === 8 ? 0n : 0;
    this.races?.share(thread, site, at, size, true);
    const old = this.get(at, size);
    if (expected === undefined || old === expected) this.set(at, size, combine(old, value));
    return old;
  }
}

/** An array or a variable that is not in a register. */
export interface Variable {
  readonly name: string;
  readonly size: number;
  readonly isShared: boolean;
  readonly isConstant: boolean;
  /** Without them, it starts uninitialised. */
  readonly contents: Uint8Array | undefined;
}

const NEVER_WRITTEN = -1;

/** Group-shared or local memory, which has no defined outside and no defined start. It keeps `Accessor.origin`. */
export class VariableMemory extends Memory {
  private readonly variable: Variable;
  /** For every two bytes. */
  private readonly origins: Int32Array;

  constructor(variable: Variable, grain: number) {
    super(variable.name, new Uint8Array(variable.size));
    this.variable = variable;
    this.origins = new Int32Array(Math.ceil(variable.size / 2));
    if (variable.isShared) this.races = new Races(this.name, variable.size, grain, true);
    this.reset();
  }

  reset(): void {
    const { contents } = this.variable;
    if (contents) this.bytes.set(contents);
    else this.bytes.fill(0);
    this.origins.fill(contents ? 0 : NEVER_WRITTEN);
  }

  private require(thread: Accessor, site: number, at: number, size: number): void {
    if (this.has(at, size)) return;
    const what = `${this.variable.isShared ? 'group-shared' : 'local'} array ${this.name}`;
    const range = `which has ${Math.floor(this.size / size)} scalars`;
    thread.fail('run-out-of-bounds', site, `uses scalar ${Math.floor(at / size)} of the ${what}, ${range}`);
  }

  private originAt(site: number, at: number, size: number): number {
    const origin = this.origins[at >> 1] || this.origins[(at + size - 1) >> 1];
    return origin === NEVER_WRITTEN ? site : origin;
  }

  private mark(at: number, size: number, origin: number): void {
    for (let half = at >> 1; half < (at + size) >> 1; half++) this.origins[half] = origin;
  }

  override load(thread: Accessor, site: number, at: number, size: number): Scalar {
    this.require(thread, site, at, size);
    thread.origin = this.originAt(site, at, size);
    this.races?.share(thread, site, at, size, false);
    return this.get(at, size);
  }

  override store(thread: Accessor, site: number, at: number, size: number, value: Scalar): void {
    this.require(thread, site, at, size);
    this.mark(at, size, thread.origin);
    super.store(thread, site, at, size, value);
  }

  override atomic(...all: Parameters<Memory['atomic']>): Scalar {
    const [thread, site, at, combine, value, expected] = all;
    const size = typeof value === 'bigint' ? 8 : 4;
    this.require(thread, site, at, size);
    const old = this.originAt(site, at, size);
    this.mark(at, size, thread.origin || (combine === replace && expected === undefined ? 0 : old));
    thread.origin = old;
    return super.atomic(...all);
  }
}

/** The atomic exchange, which alone does not depend on the old value. */
export const replace: Combiner = (_, value) => value;
