/** The state of a sampler. */
const modulo = (at: number, size: number): number => ((at % size) + size) % size;
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(Math.min(value, high), low);

/** Each gives the texel that a coordinate means. One outside the texture is the border. */
export const ADDRESS_MODES = {
  Clamp: (at: number, size: number) => clamp(at, 0, size - 1),
  Repeat: modulo,
  Mirror: (at: number, size: number) => Math.min(modulo(at, 2 * size), modulo(-1 - at, 2 * size)),
  Border: (at: number) => at,
  MirrorOnce: (at: number, size: number) => Math.min(at < 0 ? -1 - at : at, size - 1),
};

export const COMPARISONS = {
  Never: () => false,
  Less: (a: number, b: number) => a < b,
  Equal: (a: number, b: number) => a === b,
  LessEqual: (a: number, b: number) => a <= b,
  Greater: (a: number, b: number) => a > b,
  NotEqual: (a: number, b: number) => a !== b,
  GreaterEqual: (a: number, b: number) => a >= b,
  Always: () => true,
};

export interface Sampler {
  readonly shape: 'sampler';
  readonly isMinLinear: boolean;
  readonly isMagLinear: boolean;
  readonly isMipLinear: boolean;
  /** For u and for v. */
  readonly address: readonly (keyof typeof ADDRESS_MODES)[];
  readonly border: readonly number[];
  readonly comparison: keyof typeof COMPARISONS;
  readonly minLod: number;
  readonly maxLod: number;
  readonly bias: number;
}
