/**
 * Bazel makes a shader's interface only when something needs it, so an old one can lie beside a new container. A
 * comment at its top says which program it belongs to.
 */
import { toHex } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { md5 } from '../container/checksum.ts';
import { PartReader } from '../container/part-reader.ts';

const PREFIX = '# For the program ';

/** Stripping and signing leave the program, and so the stamp. */
export function stampOf(container: Region): string {
  const parts = new PartReader(container);
  const program = parts.part('DXIL') ?? parts.tokens();
  return program ? `${PREFIX}${toHex(md5(program.bytes))}\n` : '';
}

export function hasStamp(text: string): boolean {
  return text.startsWith(PREFIX);
}
