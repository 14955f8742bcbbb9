import { equalBytes, fromLatin1, toLatin1 } from '../binary/bytes.ts';
import { layout } from '../binary/layout.ts';
import type { Region } from '../binary/region.ts';
import { Writer } from '../binary/writer.ts';
import { hex, plural } from '../diagnostics/phrases.ts';
import { dxbcChecksum } from './checksum.ts';
import { isContainer, rejectFormat } from './identify.ts';

export interface Part {
  readonly fourCC: string;
  readonly data: Uint8Array;
}

/** Where things lie in a file whose parts do not simply follow one another. */
export interface Placement {
  /** The size that the header declares. The file may go on after it. */
  readonly size: number;
  readonly offsets: readonly number[];
  /** The bytes that belong to no part. */
  readonly gaps: readonly { readonly offset: number; readonly bytes: Uint8Array }[];
}

export interface Container {
  readonly digest: Uint8Array;
  readonly major: number;
  readonly minor: number;
  readonly parts: readonly Part[];
  readonly placement?: Placement;
}

/** `debug` is stale to all but Direct3D's debug layer. FXC signs a shader that way when it has `printf` or `abort`. */
export type ChecksumState = 'valid' | 'stale' | 'debug' | 'unsigned' | 'bypass';
/** Direct3D 12 runs a `preview` shader only in developer mode, with experimental shader models turned on. */
export type ChecksumKind = ChecksumState | 'preview';

const DIGEST_OFFSET = 4;
const DIGEST_SIZE = 16;
/** The checksum covers everything from here on. */
const FIELDS_OFFSET = DIGEST_OFFSET + DIGEST_SIZE;
const HEADER_FIELDS = layout('container header', { major: 'u16', minor: 'u16', size: 'u32', count: 'u32' });
export const HEADER_SIZE = FIELDS_OFFSET + HEADER_FIELDS.size;
export const HEADER_OFFSETS = {
  major: FIELDS_OFFSET + HEADER_FIELDS.offsets.major,
  size: FIELDS_OFFSET + HEADER_FIELDS.offsets.size,
  count: FIELDS_OFFSET + HEADER_FIELDS.offsets.count,
};
export const PART_HEADER_SIZE = 8;
const MAX_PARTS = 65536;

export function readContainer(file: Region): Container {
  if (!isContainer(file.bytes)) rejectFormat(file, 'a DirectX container');
  file.require(0, HEADER_SIZE, 'the container header');
  const { major, minor, size, count } = HEADER_FIELDS.read(file, FIELDS_OFFSET);
  const { size: sizeField, count: countField } = HEADER_OFFSETS;
  if (size > file.size) {
    const message = `the header declares ${size} bytes, but there are only ${file.size}`;
    file.fail('container-truncated', sizeField, message);
  }
  const tableEnd = HEADER_SIZE + 4 * count;
  if (tableEnd > size) {
    const message = `a container of ${plural(size, 'byte')} cannot hold its header and ${plural(count, 'part')}`;
    file.fail('container-bad-offset', size < HEADER_SIZE ? sizeField : countField, message);
  }
  if (count > MAX_PARTS) file.fail('limit-exceeded', countField, `more than ${MAX_PARTS} parts`);

  const offsets = Array.from({ length: count }, (_, index) => file.u32(HEADER_SIZE + 4 * index));
  const parts = offsets.map((offset, index): Part => {
    if (offset < tableEnd || offset + PART_HEADER_SIZE > size) {
      const message = `part ${index} starts at ${hex(offset)}, outside the part area (${hex(tableEnd)} to ${hex(size)})`;
      file.fail('container-bad-offset', HEADER_SIZE + 4 * index, message);
    }
    const fourCC = toLatin1(file.slice(offset, 4));
    const length = file.u32(offset + 4);
    const room = size - offset - PART_HEADER_SIZE;
    if (length > room) {
      const message = `part ${fourCC} declares ${length} bytes, but only ${room} follow`;
      file.fail('container-truncated', offset + 4, message);
    }
    return { fourCC, data: file.slice(offset + PART_HEADER_SIZE, length) };
  });
  const digest = file.slice(DIGEST_OFFSET, DIGEST_SIZE);
  return { digest, major, minor, parts, placement: irregularPlacement(file, size, offsets, parts) };
}

function irregularPlacement(
  file: Region,
  size: number,
  offsets: number[],
  parts: Part[],
): Placement | undefined {
  const packed = packedPlacement(parts);
  const isPacked = offsets.every((offset, index) => offset === packed.offsets[index]);
  if (isPacked && size === packed.size && size === file.size) return undefined;

  const gaps: Placement['gaps'][number][] = [];
  let end = firstPartOffset(parts);
  const skipTo = (offset: number): void => {
    if (offset > end) gaps.push({ offset: end, bytes: file.slice(end, offset - end) });
  };
  for (const index of [...offsets.keys()].sort((a, b) => offsets[a] - offsets[b])) {
    if (offsets[index] < end) {
      const message = `part ${index} starts at ${hex(offsets[index])}, inside another part`;
      file.fail('container-bad-offset', HEADER_SIZE + 4 * index, message);
    }
    skipTo(offsets[index]);
    end = offsets[index] + PART_HEADER_SIZE + parts[index].data.length;
  }
  skipTo(file.size);
  return { size, offsets, gaps };
}

export function firstPartOffset(parts: readonly Part[]): number {
  return HEADER_SIZE + 4 * parts.length;
}

/** Neither FXC nor DXC aligns a part: one of odd size leaves the next one unaligned. */
function packedPlacement(parts: readonly Part[]): Placement {
  let size = firstPartOffset(parts);
  const offsets = parts.map((part) => {
    const offset = size;
    size += PART_HEADER_SIZE + part.data.length;
    return offset;
  });
  return { size, offsets, gaps: [] };
}

/** Writes the container as it stands, digest included. */
export function writeContainer(container: Container): Uint8Array {
  const { parts, major, minor } = container;
  const { size, offsets, gaps } = container.placement ?? packedPlacement(parts);
  const writer = new Writer();
  writer.reserve(gaps.reduce((end, gap) => Math.max(end, gap.offset + gap.bytes.length), size));
  for (const gap of gaps) writer.set(gap.offset, gap.bytes);
  writer.set(0, fromLatin1('DXBC'));
  writer.set(DIGEST_OFFSET, container.digest);
  HEADER_FIELDS.write(writer, { major, minor, size, count: parts.length }, FIELDS_OFFSET);
  parts.forEach((part, index) => {
    const offset = offsets[index];
    writer.setU32(HEADER_SIZE + 4 * index, offset);
    writer.set(offset, fromLatin1(part.fourCC));
    writer.setU32(offset + 4, part.data.length);
    writer.set(offset + PART_HEADER_SIZE, part.data);
  });
  return writer.finish();
}

function checksumOf(container: Container, bytes: Uint8Array, form?: 'debug'): Uint8Array {
  return dxbcChecksum(bytes.subarray(FIELDS_OFFSET, container.placement?.size), form);
}

export function writeSigned(container: Container, form?: 'debug'): Uint8Array {
  const bytes = writeContainer(container);
  bytes.set(checksumOf(container, bytes, form), DIGEST_OFFSET);
  return bytes;
}

export function newContainer(parts: readonly Part[]): Container {
  return { digest: new Uint8Array(DIGEST_SIZE), major: 1, minor: 0, parts };
}

/** The digests that are no checksums (hlsl-specs, INF-0004), by the byte that fills them. */
const RESERVED_DIGESTS = ['unsigned', 'bypass', 'preview'] as const;

function reservedDigest({ digest }: Container): ChecksumKind | undefined {
  return digest.every((byte) => byte === digest[0]) ? RESERVED_DIGESTS.at(digest[0]) : undefined;
}

/** Writes a container that was edited. It gets a new checksum, unless it has the preview value, which says more. */
export function writeEdited(container: Container): Uint8Array {
  return reservedDigest(container) === 'preview' ? writeContainer(container) : writeSigned(container);
}

/** As `checksumKind`, but the preview value counts as `bypass`. */
export function checksumState(container: Container): ChecksumState {
  const kind = checksumKind(container);
  return kind === 'preview' ? 'bypass' : kind;
}

export function checksumKind(container: Container): ChecksumKind {
  const reserved = reservedDigest(container);
  if (reserved) return reserved;
  const bytes = writeContainer(container);
  if (equalBytes(container.digest, checksumOf(container, bytes))) return 'valid';
  return equalBytes(container.digest, checksumOf(container, bytes, 'debug')) ? 'debug' : 'stale';
}

export function findPart(container: Container, ...fourCCs: string[]): Part | undefined {
  return container.parts.find((part) => fourCCs.includes(part.fourCC));
}
