/** Gives an integer from 0 up to, and not including, its argument. */
export type Random = (below: number) => number;

/** A linear congruential generator, whose high bits are good enough to pick by. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = Math.imul(state, 1664525) + 1013904223;
    return Math.floor((((state ^ (state >>> 15)) >>> 0) / 2 ** 32) * below);
  };
}
