/**
 * The DXBC checksum is MD5's compression function with its own padding: the bit count goes first in the last
 * block, and the last word is derived from the length. No MD5 library exposes the state before padding.
 */

const BLOCK_SIZE = 64;
const SHIFTS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const SINES = Int32Array.from({ length: 64 }, (_, step) => Math.abs(Math.sin(step + 1)) * 2 ** 32);
const INITIAL_STATE = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];

function compress(state: Int32Array, view: DataView, offset: number): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let step = 0; step < 64; step++) {
    let mixed: number;
    let word: number;
    if (step < 16) {
      mixed = (b & c) | (~b & d);
      word = step;
    } else if (step < 32) {
      mixed = (d & b) | (~d & c);
      word = 5 * step + 1;
    } else if (step < 48) {
      mixed = b ^ c ^ d;
      word = 3 * step + 5;
    } else {
      mixed = c ^ (b | ~d);
      word = 7 * step;
    }
    const sum = (a + mixed + SINES[step] + view.getInt32(offset + 4 * (word & 15), true)) | 0;
    const shift = SHIFTS[((step >> 4) << 2) | (step & 3)];
    a = d;
    d = c;
    c = b;
    b = (b + ((sum << shift) | (sum >>> (32 - shift)))) | 0;
  }
  state[0] += a;
  state[1] += b;
  state[2] += c;
  state[3] += d;
}

/** The first and last words of the last block. FXC uses the second form for shaders that need the debug layer. */
const LENGTH_WORDS = {
  retail: (size: number) => [size << 3, (size << 1) | 1],
  debug: (size: number) => [(size << 4) | 0xf, (size << 2) | 0x10000000],
};

/** Hashes the whole blocks, and then the rest as `pad` lays it out in one or two blocks of zeros. */
function digest(
  data: Uint8Array,
  pad: (tail: Uint8Array, rest: Uint8Array, view: DataView) => void,
): Uint8Array {
  const state = Int32Array.from(INITIAL_STATE);
  const whole = data.length - (data.length % BLOCK_SIZE);
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  for (let offset = 0; offset < whole; offset += BLOCK_SIZE) compress(state, view, offset);

  const tail = new Uint8Array(data.length - whole < BLOCK_SIZE - 8 ? BLOCK_SIZE : 2 * BLOCK_SIZE);
  const tailView = new DataView(tail.buffer);
  pad(tail, data.subarray(whole), tailView);
  for (let offset = 0; offset < tail.length; offset += BLOCK_SIZE) compress(state, tailView, offset);

  state.forEach((word, index) => tailView.setInt32(4 * index, word, true));
  return tail.slice(0, 16);
}

/** `data` is the container from just after the digest to its declared end. */
export function dxbcChecksum(data: Uint8Array, form: keyof typeof LENGTH_WORDS = 'retail'): Uint8Array {
  return digest(data, (tail, rest, view) => {
    const restOffset = tail.length === BLOCK_SIZE ? 4 : 0;
    tail.set(rest, restOffset);
    tail[restOffset + rest.length] = 0x80;
    const [first, last] = LENGTH_WORDS[form](data.length);
    view.setUint32(tail.length - BLOCK_SIZE, first, true);
    view.setUint32(tail.length - 4, last, true);
  });
}

/** MD5 itself, which is what a DXIL shader's hash is. */
export function md5(data: Uint8Array): Uint8Array {
  return digest(data, (tail, rest, view) => {
    tail.set(rest);
    tail[rest.length] = 0x80;
    view.setBigUint64(tail.length - 8, BigInt(data.length) * 8n, true);
  });
}
