import { toLatin1 } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { fail } from '../diagnostics/diagnostic.ts';
import { decodeSource, looksLikeText } from '../diagnostics/encoding.ts';

export function isContainer(bytes: Uint8Array): boolean {
  return toLatin1(bytes.subarray(0, 4)) === 'DXBC';
}

const MAGIC_NUMBERS: readonly (readonly [prefix: string, what: string])[] = [
  ['\x03\x02\x23\x07', 'a SPIR-V module'],
  ['\x07\x23\x02\x03', 'a SPIR-V module'],
  ['BC\xc0\xde', 'LLVM bitcode without a container'],
  ['Microsoft C/C++ MSF', 'a PDB file'],
  ['NVSP', "a blob of ShaderMake's"],
  ['MTLB', 'a Metal library'],
  ['PK\x03\x04', 'a ZIP archive'],
];

/** An effect's profile, by the tag that the effect starts with. */
const EFFECTS: Readonly<Record<string, string | undefined>> = {
  '\x01\x09\xff\xfe': 'fx_2_0',
  '\x01\x10\xff\xfe': 'fx_4_0',
  '\x11\x10\xff\xfe': 'fx_4_1',
  '\x01\x20\xff\xfe': 'fx_5_0',
};
/** FXC wraps an effect of Direct3D 10 in a container, as its only part. */
const FX10 = { code: 0x24, data: 0x2c };

/** The profile of a compiled effect: several shaders, with their techniques and states. */
export function effectProfile(bytes: Uint8Array): string | undefined {
  const word = (at: number): string => toLatin1(bytes.subarray(at, at + 4));
  return EFFECTS[word(isContainer(bytes) && word(FX10.code) === 'FX10' ? FX10.data : 0)];
}

function describeEffect(bytes: Uint8Array): string | undefined {
  const profile = effectProfile(bytes);
  return (
    profile && `an ${profile} effect; compile each of its shaders by itself, with a profile such as ps_4_0`
  );
}

/** What a file is, when it is one of the things that get mistaken for a DirectX container. */
export function foreignFormat(bytes: Uint8Array): string | undefined {
  const start = toLatin1(bytes.subarray(0, 20));
  const known = MAGIC_NUMBERS.find(([prefix]) => start.startsWith(prefix));
  if (known) return known[1];
  // A Direct3D 9 version token: minor, major, then 0xfffe for a vertex shader or 0xffff for a pixel shader.
  if (bytes[3] === 0xff && bytes[2] >= 0xfe && bytes[1] >= 1 && bytes[1] <= 3) return 'a Direct3D 9 shader';
  if (!looksLikeText(bytes)) return isContainer(bytes) ? undefined : describeEffect(bytes);
  const { text } = decodeSource('', bytes);
  if (text.startsWith('version https://git-lfs'))
    return "a Git LFS pointer; run 'git lfs pull' to get the file";
  if (/\b(BYTE|unsigned char|uint8_t) \w+\[\d*\] *=/.test(text)) {
    return 'a C header, as /Fh writes it; compile with /Fo to get the binary';
  }
  return undefined;
}

export function rejectFormat(file: Region, expected: string): never {
  const { bytes } = file;
  const fallback = bytes.length === 0 ? 'empty' : looksLikeText(bytes) ? 'text' : 'of no known format';
  const found =
    foreignFormat(bytes) ?? describeEffect(bytes) ?? (isContainer(bytes) ? 'a compiled container' : fallback);
  fail('wrong-format', file.place(), `expected ${expected}, but this file is ${found}`);
}
