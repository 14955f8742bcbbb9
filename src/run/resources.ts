/** What an application binds, and how a shader finds it. */
import type { Memory } from './memory.ts';
import {
  fromBits,
  isFloat,
  unbox,
  widthOf,
  bitsOfF16,
  bitsOfF32,
  roundToHalf,
  f16FromBits,
  f32FromBits,
} from './numbers.ts';
import type { Scalar, ScalarType } from './numbers.ts';
import type { Sampler } from './sampler.ts';
import type { Accessor } from './accessor.ts';

export interface Format {
  readonly type: ScalarType;
  readonly isSigned: boolean;
  readonly channels: number;
}

export interface Level {
  readonly width: number;
  readonly height: number;
  /** The index of its first texel. */
  readonly first: number;
}

export type RegisterKind = 't' | 'u' | 'b' | 's';
export type Shape = 'raw or structured buffer' | 'typed buffer' | 'texture' | 'constant buffer' | 'sampler';

export class View {
  readonly shape: Shape;
  readonly memory: Memory;
  readonly isWritable: boolean;
  readonly format: Format;
  /** Empty for a buffer. */
  readonly levels: readonly Level[];
  /** Absent if it has none. */
  counter: number | undefined;
  private readonly channelSize: number;

  constructor(
    shape: Shape,
    memory: Memory,
    isWritable: boolean,
    format: Format,
    levels: readonly Level[] = [],
  ) {
    this.shape = shape;
    this.memory = memory;
    this.isWritable = isWritable;
    this.format = format;
    this.levels = levels;
    this.channelSize = widthOf(format.type) / 8;
  }

  /** Gives the value before an increment, or after a decrement. */
  count(thread: Accessor, site: number, step: number): number {
    if (this.counter === undefined)
      thread.fail('run-binding', site, `uses the counter of ${this.memory.name}, which has none`);
    this.counter = (this.counter + step) >>> 0;
    return (step > 0 ? this.counter - step : this.counter) | 0;
  }

  /** The index of a texel, or -1 outside the texture. */
  texel(x: number, y: number, mip: number): number {
    if (mip < 0 || mip >= this.levels.length) return -1;
    const { width, height, first } = this.levels[mip];
    return x >= 0 && x < width && y >= 0 && y < height ? first + y * width + x : -1;
  }

  addressOf(element: number): number {
    return element * this.format.channels * this.channelSize;
  }

  /** Width, height, nothing and the count of mips. A buffer has only a width, in units of `stride` if it is not typed. */
  dimensions(mip: number, stride: number): number[] {
    if (this.shape !== 'texture')
      return [
        Math.floor(this.memory.size / (this.shape === 'typed buffer' ? this.addressOf(1) : stride)),
        0,
        0,
        0,
      ];
    const level = this.levels.at(mip >>> 0);
    return [level?.width ?? 0, level?.height ?? 0, 0, this.levels.length];
  }

  /** Direct3D leaves it undefined what a float makes of a format of integers, and the other way round. */
  requireType(thread: Accessor, site: number, type: ScalarType): void {
    if (isFloat(type) === isFloat(this.format.type)) return;
    const [used, held] = isFloat(type) ? ['floats', 'integers'] : ['integers', 'floats'];
    thread.fail('run-binding', site, `takes ${this.memory.name} to hold ${used}, but its format has ${held}`);
  }

  /** A channel that the format lacks is 0, or 1 for alpha. */
  read(thread: Accessor, site: number, element: number, channel: number, type: ScalarType): Scalar {
    const { format, channelSize, memory } = this;
    const at = this.addressOf(element);
    // HLSL's 64-bit elements lie in pairs of 32-bit channels.
    if (channelSize === 8 && widthOf(type) === 32) return memory.load(thread, site, at + 4 * channel, 4);
    this.requireType(thread, site, type);
    if (type === 'i64') return memory.load(thread, site, at + 8 * channel, 8);
    if (channel >= format.channels) return channel === 3 ? 1 : 0;
    const bits = Number(memory.load(thread, site, at + channel * channelSize, channelSize));
    if (!isFloat(type))
      return type === 'i16'
        ? (bits << 16) >> 16
        : channelSize === 2 && !format.isSigned
          ? bits & 0xffff
          : bits;
    const value = format.type === 'f16' ? f16FromBits(bits) : f32FromBits(bits);
    return type === format.type ? value : type === 'f16' ? roundToHalf(unbox(value)) : unbox(value);
  }

  write(
    thread: Accessor,
    site: number,
    element: number,
    channel: number,
    type: ScalarType,
    value: Scalar,
  ): void {
    const { format, channelSize, memory } = this;
    const size = channelSize === 8 || type === 'i64' ? widthOf(type) / 8 : channelSize;
    if (channel * size >= this.addressOf(1)) return;
    if (channelSize !== 8) this.requireType(thread, site, type);
    let bits = value;
    if (typeof value === 'number' && isFloat(type)) {
      const plain = type === format.type ? value : unbox(value);
      bits = size === 4 ? bitsOfF32(plain) : bitsOfF16(type === 'f16' ? plain : roundToHalf(plain));
    } else if (typeof value === 'number' && type === 'i16') {
      if (size === 4 && !format.isSigned) bits = value & 0xffff;
    } else if (typeof value === 'number' && size === 2) {
      const held = format.isSigned
        ? Math.min(Math.max(value, -0x8000), 0x7fff)
        : Math.min(value >>> 0, 0xffff);
      bits = fromBits('i16', BigInt(held));
    }
    memory.store(thread, site, this.addressOf(element) + channel * size, size, bits);
  }
}

export type Descriptor = View | Sampler;

export class Bindings {
  readonly views = new Set<View>();
  private readonly tables = { t: [], u: [], b: [], s: [], resources: [], samplers: [] } as Record<
    Table,
    (Map<number, Descriptor> | undefined)[]
  >;

  /** A heap has only space 0. Returns whether the place was free. */
  bind(table: Table, space: number, index: number, descriptor: Descriptor): boolean {
    const row = (this.tables[table][space] ??= new Map<number, Descriptor>());
    if (row.has(index)) return false;
    row.set(index, descriptor);
    if (descriptor instanceof View) this.views.add(descriptor);
    return true;
  }

  find(thread: Accessor, site: number, table: Table, space: number, index: number): Descriptor {
    const found = this.tables[table][space]?.get(index);
    if (found) return found;
    const where =
      table.length > 1 ? `index ${index} of the heap of ${table}` : `${table}${index}, space${space}`;
    thread.fail('run-binding', site, `uses ${where}, where nothing is bound`);
  }
}

export type Table = RegisterKind | 'resources' | 'samplers';

export function requireShape(
  thread: Accessor,
  site: number,
  found: Descriptor,
  shape: Shape,
  writes: boolean,
): Descriptor {
  const isWritable = found instanceof View && found.isWritable;
  if (found.shape === shape && isWritable === writes) return found;
  const name = found instanceof View ? found.memory.name : 'what is bound';
  const kind = (writable: boolean, what: Shape): string => `a ${writable ? 'writable ' : ''}${what}`;
  thread.fail(
    'run-binding',
    site,
    `needs ${kind(writes, shape)}, but ${name} is ${kind(isWritable, found.shape)}`,
  );
}
