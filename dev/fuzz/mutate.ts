import type { Random } from '../testing/random.ts';

const WORDS = [
  0, 1, 2, 4, 0x7f, 0xff, 0x100, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xfffffff0, 0xffffffff,
];
const SNIPPETS = [
  ...'()[]{}<>"\'#\\,:.-|%&*\n\t\0é',
  '##',
  '/*',
  '-1',
  '0x',
  '1e999',
  '4294967296',
  '99999999999999999999',
  '__proto__',
  'constructor',
  'null',
  '[]',
  '{}',
];

export function mutateBytes(seed: Uint8Array, random: Random): Uint8Array {
  const bytes = seed.slice();
  const view = new DataView(bytes.buffer);
  const word = (): number => 4 * random(bytes.length >> 2);
  for (let left = 1 + random(3); left > 0; left--) {
    const choice = random(16);
    if (choice < 5) bytes[random(bytes.length)] ^= 1 << random(8);
    else if (choice < 8) bytes[random(bytes.length)] = random(256);
    else if (choice < 11) view.setUint32(word(), WORDS[random(WORDS.length)], true);
    else if (choice < 13) view.setUint32(word(), view.getUint32(word(), true), true);
    else if (choice < 15) bytes.copyWithin(word(), word(), word());
    else return bytes.subarray(0, random(bytes.length));
  }
  return bytes;
}

export function mutateText(seed: string, random: Random): string {
  const pieces = seed.split(/(?<=\W)|(?=\W)/);
  for (let left = 1 + random(3); left > 0; left--) {
    const [at, from, choice] = [random(pieces.length), random(pieces.length), random(12)];
    if (choice < 2) pieces.splice(at, 1 + random(4));
    else if (choice < 5) pieces[at] = pieces[from];
    else if (choice < 9) pieces.splice(at, random(2), SNIPPETS[random(SNIPPETS.length)]);
    else if (choice < 11) pieces.splice(at, 0, ...pieces.slice(from, from + random(30)));
    else pieces.length = at + 1;
    if (pieces.length === 0) break;
  }
  return pieces.join('');
}
