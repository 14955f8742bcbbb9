import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { CORPUS, ROOT } from '../paths.ts';

export const COMPILED = join(ROOT, 'testdata/compiled');
export const hasCorpus = existsSync(CORPUS);

/** A compiled fixture, by its name without the extension. */
export function fixture(name: string): Region {
  return new Region(new Uint8Array(readFileSync(join(COMPILED, `${name}.cso`))), `${name}.cso`);
}

/** The fixtures that have a recorded listing: `asm` is FXC's and `ll` is DXC's. */
export function fixtureNames(extension: 'cso' | 'asm' | 'll'): string[] {
  return readdirSync(COMPILED).flatMap((file) =>
    file.endsWith(`.${extension}`) ? [file.slice(0, -extension.length - 1)] : [],
  );
}

export function recordedListing(name: string, extension: 'asm' | 'll'): string {
  return readFileSync(join(COMPILED, `${name}.${extension}`), 'utf8');
}

export function readJsonLines<T>(path: string): T[] {
  return readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as T);
}

/** The shader model 4 and 5 shaders of the corpus. Each has FXC's listing beside it. */
export function corpusShaders(): Region[] {
  const folder = join(CORPUS, 'dxbc');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.dxbc'),
  );
  return paths
    .sort()
    .map((path) => new Region(new Uint8Array(readFileSync(join(folder, path))), join(folder, path)));
}

/** Little-endian tokens as a file. */
export function tokens(...words: number[]): Region {
  const region = new Region(new Uint8Array(4 * words.length), 'tokens.bin');
  words.forEach((word, index) => region.view.setUint32(4 * index, word, true));
  return region;
}

export function wordsOf(bytes: Uint8Array): number[] {
  const region = new Region(bytes, '');
  return Array.from({ length: bytes.length / 4 }, (_, index) => region.u32(4 * index));
}
