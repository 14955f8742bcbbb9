export const UINT_MAX = 0xffffffff;

/** The offset of the first byte in which two buffers differ, counting the end of the shorter one. */
export function firstDifference(a: Uint8Array, b: Uint8Array): number | undefined {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) if (a[at] !== b[at]) return at;
  return a.length === b.length ? undefined : shared;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && firstDifference(a, b) === undefined;
}

export function toHex(bytes: Uint8Array): string {
  const digit = (nibble: number): number => nibble + (nibble < 10 ? 0x30 : 0x57);
  const digits = new Uint8Array(2 * bytes.length).map((_, at) =>
    digit((bytes[at >> 1] >> (at & 1 ? 0 : 4)) & 0xf),
  );
  return new TextDecoder().decode(digits);
}

/** One character a byte. */
export function toLatin1(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
