/** The files that other tools put containers in. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { ROOT } from '../paths.ts';
import { tokens, wordsOf } from './fixtures.ts';

/** A shader or an effect of testdata/containers, by its name without the extension. */
export function containerFixture(name: string): Region {
  return new Region(
    new Uint8Array(readFileSync(join(ROOT, `testdata/containers/${name}.cso`))),
    `${name}.cso`,
  );
}

export function joinBytes(...pieces: (Uint8Array | number[] | string)[]): Uint8Array {
  return new Uint8Array(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));
}

export function shaderMakeBlob(permutations: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const entries = Object.entries(permutations).map(([key, data]) =>
    joinBytes(tokens(key.length, data.length).bytes, key, data),
  );
  return joinBytes('NVSP', ...entries);
}

export function byteArray(name: string, bytes: Uint8Array, type = 'uint8_t'): string {
  return `const ${type} ${name}[] = {${bytes.join(', ')}};\n`;
}

/** Zeros fill the last word. */
export function wordArray(name: string, bytes: Uint8Array, type = 'DWORD'): string {
  const words = wordsOf(joinBytes(bytes, new Uint8Array(-bytes.length & 3)));
  return `const ${type} ${name}[] = {${words.map((word) => `0x${word.toString(16)}`).join(', ')}};\n`;
}
