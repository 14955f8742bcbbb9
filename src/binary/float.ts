const scratch = new DataView(new ArrayBuffer(8));

export const FLOAT_MAX = 3.4028234663852886e38;

export function floatFromBits(bits: number): number {
  scratch.setUint32(0, bits);
  return scratch.getFloat32(0);
}

export function bitsOfFloat(value: number): number {
  scratch.setFloat32(0, value);
  return scratch.getUint32(0);
}

export function doubleFromBits(low: number, high: number): number {
  scratch.setUint32(0, high);
  scratch.setUint32(4, low);
  return scratch.getFloat64(0);
}

export function bitsOfDouble(value: number): [low: number, high: number] {
  scratch.setFloat64(0, value);
  return [scratch.getUint32(4), scratch.getUint32(0)];
}

/** The shortest decimal for a finite double. It always has a point or an exponent, so it is no integer. */
export function shortestDouble(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** The shortest decimal that rounds, through double, to a finite float and does not exceed `FLOAT_MAX`. */
export function shortestFloat(value: number): string {
  for (let digits = 1; value !== 0 && digits < 17; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value && Math.abs(candidate) <= FLOAT_MAX)
      return shortestDouble(candidate);
  }
  return shortestDouble(value);
}
