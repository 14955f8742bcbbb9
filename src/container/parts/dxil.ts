/** The small parts of a DXIL container: the program's header, HASH, ILDN and VERS. */
import { layout } from '../../binary/layout.ts';
import type { Region } from '../../binary/region.ts';
import { Writer } from '../../binary/writer.ts';
import { decodeProfile, encodeProfile, type Profile } from '../profile.ts';

const PROGRAM = layout('program header', {
  version: 'u32',
  words: 'u32',
  magic: 'u32',
  dxilMinor: 'u8',
  dxilMajor: 'u8',
  unused: 'u16',
  offset: 'u32',
  size: 'u32',
});
const DXIL_MAGIC = 0x4c495844;
const DEBUG_NAME = layout('debug name header', { flags: 'u16', length: 'u16' });
const VERSION = layout('compiler version', {
  major: 'u16',
  minor: 'u16',
  flags: 'u32',
  commits: 'u32',
  size: 'u32',
});
const DIGEST_SIZE = 16;

/** DXIL, ILDB, and the STAT of a DXIL container. */
export interface DxilProgram extends Profile {
  readonly dxilMajor: number;
  readonly dxilMinor: number;
  readonly bitcode: Uint8Array;
}

export interface ShaderHash {
  /** The digest is of the program with its debug information and source, and not of the DXIL part. */
  readonly includesSource: boolean;
  readonly digest: Uint8Array;
}

export interface DebugName {
  readonly flags: number;
  readonly name: string;
}

export interface CompilerVersion {
  readonly major: number;
  readonly minor: number;
  readonly flags: number;
  readonly commits: number;
  /** The commit's hash, then the version as text. */
  readonly strings: readonly string[];
}

export function isDxilProgram(part: Region): boolean {
  return part.size >= PROGRAM.size && part.u32(PROGRAM.offsets.magic) === DXIL_MAGIC;
}

export function readDxilProgram(part: Region): DxilProgram {
  const { version, dxilMajor, dxilMinor, offset, size } = PROGRAM.read(part, 0);
  const profile = decodeProfile(version);
  if (!profile || !isDxilProgram(part))
    part.fail('dxil-invalid-bitcode', 0, 'the part does not start with a DXIL program header');
  // The offset counts from the magic number.
  part.require(PROGRAM.offsets.magic + offset, size, 'the bitcode', PROGRAM.offsets.offset);
  return { ...profile, dxilMajor, dxilMinor, bitcode: part.slice(PROGRAM.offsets.magic + offset, size) };
}

export function writeDxilProgram(program: DxilProgram): Uint8Array {
  const size = program.bitcode.length;
  const writer = new Writer();
  const derived = {
    words: (PROGRAM.size + size + 3) >>> 2,
    magic: DXIL_MAGIC,
    unused: 0,
    offset: PROGRAM.size - PROGRAM.offsets.magic,
    size,
  };
  PROGRAM.write(writer, { ...program, ...derived, version: encodeProfile(program) });
  writer.append(program.bitcode);
  writer.align();
  return writer.finish();
}

export function readShaderHash(part: Region): ShaderHash {
  part.require(0, 4 + DIGEST_SIZE, 'the hash');
  return { includesSource: (part.u32(0) & 1) === 1, digest: part.slice(4, DIGEST_SIZE) };
}

export function writeShaderHash({ includesSource, digest }: ShaderHash): Uint8Array {
  return Uint8Array.of(Number(includesSource), 0, 0, 0, ...digest);
}

export function readDebugName(part: Region): DebugName {
  return { flags: DEBUG_NAME.read(part, 0).flags, name: part.string(DEBUG_NAME.size) };
}

export function writeDebugName({ flags, name }: DebugName): Uint8Array {
  const writer = new Writer();
  writer.reserve(DEBUG_NAME.size);
  writer.string(name);
  DEBUG_NAME.write(writer, { flags, length: writer.size - DEBUG_NAME.size - 1 }, 0);
  writer.align();
  return writer.finish();
}

export function readCompilerVersion(part: Region): CompilerVersion {
  const { size, ...numbers } = VERSION.read(part, 0);
  part.require(VERSION.size, size, 'the version strings', VERSION.offsets.size);
  return {
    ...numbers,
    strings: new TextDecoder().decode(part.slice(VERSION.size, size)).split('\0').slice(0, -1),
  };
}

export function writeCompilerVersion(version: CompilerVersion): Uint8Array {
  const writer = new Writer();
  writer.reserve(VERSION.size);
  for (const text of version.strings) writer.string(text);
  VERSION.write(writer, { ...version, size: writer.size - VERSION.size }, 0);
  writer.align();
  return writer.finish();
}
