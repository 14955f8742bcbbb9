/** Filtering and gathering from two-dimensional textures. */
import { log2 } from './elementary.ts';
import { flush, type ScalarType } from './numbers.ts';
import type { View } from './resources.ts';
import { ADDRESS_MODES, clamp, COMPARISONS, type Sampler } from './sampler.ts';
import type { Accessor } from './accessor.ts';

export interface Lookup {
  readonly view: View;
  readonly sampler: Sampler;
  readonly type: ScalarType;
  readonly u: number;
  readonly v: number;
  readonly offsets: readonly number[];
  /** With it, each texel is compared, and counts as 0 or 1. */
  readonly reference?: number;
}

function fetch(
  thread: Accessor,
  site: number,
  lookup: Lookup,
  [x, y]: number[],
  mip: number,
  channel: number,
): number {
  const { view, sampler, offsets, reference } = lookup;
  const { width, height } = view.levels[mip];
  const [across, down] = sampler.address.map((mode) => ADDRESS_MODES[mode]);
  const texel = view.texel(across(x + offsets[0], width), down(y + offsets[1], height), mip);
  const value =
    texel < 0 && channel < view.format.channels
      ? sampler.border[channel]
      : Number(view.read(thread, site, texel, channel, lookup.type));
  return reference === undefined ? value : Number(COMPARISONS[sampler.comparison](reference, flush(value)));
}

/** In texels, with the eight bits of fraction that Direct3D asks for. */
function position({ view, u, v }: Lookup, mip: number, shift: number): number[] {
  const { width, height } = view.levels[mip];
  return [u * width, v * height].map(
    (at) => Math.round(clamp(at || 0, -0x80000000, 0x80000000) * 256) / 256 - shift,
  );
}

/** From the change of the coordinates along x and along y. */
export function levelOfDetail(
  { levels: [{ width, height }] }: View,
  ux: number,
  vx: number,
  uy: number,
  vy: number,
): number {
  const square = (u: number, v: number): number => u * width * (u * width) + v * height * (v * height);
  return log2(Math.max(square(ux, vx), square(uy, vy))) / 2;
}

const limited = (sampler: Sampler, lod: number): number =>
  clamp(lod + sampler.bias || 0, sampler.minLod, sampler.maxLod);

export function reportedLevel(view: View, sampler: Sampler, lod: number, isClamped: boolean): number {
  return Math.fround(
    isClamped ? clamp(limited(sampler, lod), 0, view.levels.length - 1) : lod + sampler.bias,
  );
}

function mix(share: number, side: (step: number) => number): number {
  return share ? flush(side(0)) * (1 - share) + flush(side(1)) * share : side(0);
}

export function sample(
  thread: Accessor,
  site: number,
  lookup: Lookup,
  wanted: number,
  least: number,
): number[] {
  const { view, sampler, reference } = lookup;
  const lod = Math.max(limited(sampler, wanted), least || 0);
  const level = clamp(sampler.isMipLinear ? lod : Math.round(lod), 0, view.levels.length - 1);
  const isLinear = lod > 0 ? sampler.isMinLinear : sampler.isMagLinear;
  const filtered = (mip: number, channel: number): number => {
    const at = position(lookup, mip, isLinear ? 0.5 : 0);
    const [x, y] = at.map(Math.floor);
    const [across, down] = isLinear ? [at[0] - x, at[1] - y] : [0, 0];
    return mix(down, (dy) =>
      mix(across, (dx) => fetch(thread, site, lookup, [x + dx, y + dy], mip, channel)),
    );
  };
  return [0, 1, 2, 3].map((channel) =>
    mix(level % 1, (step) => filtered(Math.floor(level) + step, reference === undefined ? channel : 0)),
  );
}

export function gather(thread: Accessor, site: number, lookup: Lookup, channel: number): number[] {
  const [x, y] = position(lookup, 0, 0.5).map(Math.floor);
  return [0, 1, 1, 0].map((dx, corner) =>
    fetch(thread, site, lookup, [x + dx, corner < 2 ? y + 1 : y], 0, channel),
  );
}
