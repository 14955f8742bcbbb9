/** The blob of NVIDIA's ShaderMake, which holds a shader's permutations under keys such as `FOG=1 LOW=0`. */
import { toLatin1 } from '../binary/bytes.ts';
import { layout } from '../binary/layout.ts';
import type { Region } from '../binary/region.ts';
import { MAX_CONTAINERS, rejectCount, type Extent } from './scan.ts';

const MAGIC = 'NVSP';
/** The key and the data follow, with no padding. */
const ENTRY = layout('permutation header', { keySize: 'u32', dataSize: 'u32' });
const MAX_KEY_SIZE = 16384;

export interface Permutation extends Extent {
  readonly key: string;
}

export interface Blob {
  /** The last may be cut short by the end of the file. */
  readonly permutations: readonly Permutation[];
  /** Where the list ends. In a sound blob, that is the end of the file. */
  readonly end: number;
}

export function readShaderMakeBlob(file: Region): Blob | undefined {
  if (toLatin1(file.slice(0, MAGIC.length)) !== MAGIC) return undefined;
  const permutations: Permutation[] = [];
  let end = MAGIC.length;
  while (end + ENTRY.size <= file.size) {
    const { keySize, dataSize } = ENTRY.read(file, end);
    // An empty entry may close the list.
    if (dataSize === 0 && keySize === 0) return { permutations, end: end + ENTRY.size };
    const start = end + ENTRY.size + keySize;
    if (keySize > MAX_KEY_SIZE || start > file.size) break;
    const key = file.slice(end + ENTRY.size, keySize);
    if (key.some((byte) => byte < 0x20)) break;
    end = Math.min(start + dataSize, file.size);
    if (permutations.push({ key: new TextDecoder().decode(key), start, end }) > MAX_CONTAINERS)
      rejectCount(file);
  }
  return { permutations, end };
}
