/** Finds containers in the bytes of a format that we do not know, such as Unity's, bgfx's or an effect's. */
import { Region } from '../binary/region.ts';
import { fail, unlessRejected } from '../diagnostics/diagnostic.ts';
import { checksumState, HEADER_OFFSETS, HEADER_SIZE, PART_HEADER_SIZE, readContainer } from './container.ts';

/** The bytes from `start` up to `end`. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export const MAX_CONTAINERS = 1 << 18;
const MAGIC = 0x43425844;
/** Major version 1 and minor version 0, as one word. */
const VERSION = 1;
/** Damaged containers overlap, so each costs time again. Together they may declare this many times the file's size. */
const DAMAGE_ALLOWANCE = 8;

export function rejectCount(file: Region): never {
  fail('limit-exceeded', file.place(), `the file has more than ${MAX_CONTAINERS} containers`);
}

/** Past the end of the file there is no word, and so nothing matches. */
function wordAt(file: Region, offset: number): number {
  return offset + 4 <= file.size ? file.u32(offset) : NaN;
}

export function declaredEnd(file: Region, start: number): number {
  return start + wordAt(file, start + HEADER_OFFSETS.size);
}

function firstPartFollowsTable(file: Region, start: number): boolean {
  return wordAt(file, start + HEADER_SIZE) === HEADER_SIZE + 4 * wordAt(file, start + HEADER_OFFSETS.count);
}

/** No offset in a table is 1, so the tables that this walks for two starts never overlap. */
function partsFillContainer(file: Region, start: number): boolean {
  const count = wordAt(file, start + HEADER_OFFSETS.count);
  let offset = HEADER_SIZE + 4 * count;
  for (let index = 0; index < count; index++) {
    if (wordAt(file, start + HEADER_SIZE + 4 * index) !== offset) return false;
    if (!file.slice(start + offset, 4).every((byte) => byte > 0x20 && byte < 0x7f)) return false;
    offset += PART_HEADER_SIZE + wordAt(file, start + offset + 4);
  }
  return count > 0 && start + offset === declaredEnd(file, start);
}

/** Two signs of three are enough: the magic, the version and the table. One damaged field then hides no container. */
function looksLikeHeader(file: Region, start: number): boolean {
  const hasVersion = wordAt(file, start + HEADER_OFFSETS.major) === VERSION;
  if (wordAt(file, start) === MAGIC) return hasVersion || firstPartFollowsTable(file, start);
  return hasVersion && partsFillContainer(file, start);
}

function headerOffsets(file: Region, from: number): number[] {
  const { bytes } = file;
  const starts: number[] = [];
  for (let start = from; start + HEADER_OFFSETS.major < bytes.length; start++) {
    const isPossible = bytes[start] === (MAGIC & 0xff) || bytes[start + HEADER_OFFSETS.major] === VERSION;
    if (isPossible && looksLikeHeader(file, start) && starts.push(start) > MAX_CONTAINERS) rejectCount(file);
  }
  return starts;
}

/**
 * Whether the container at `start` is all there. One that was cut short seems to hold what follows it, and a sound one
 * may hold others, as FXC's libraries do. So where a header inside it reaches past its end, the checksum decides.
 */
function isWhole(file: Region, start: number, inner: readonly number[]): boolean {
  const end = declaredEnd(file, start);
  const container = unlessRejected(() =>
    readContainer(new Region(file.slice(start, end - start), file.name)),
  );
  if (!container) return false;
  return inner.every((other) => declaredEnd(file, other) <= end) || checksumState(container) === 'valid';
}

/**
 * The containers from `from` on, in time linear in the file. A damaged one is among them, and reaches at most to the next
 * header, so that whoever reads it says what is wrong.
 */
export function scanContainers(file: Region, from = 0): Extent[] {
  const starts = headerOffsets(file, from);
  const found: Extent[] = [];
  let allowance = DAMAGE_ALLOWANCE * file.size;
  // Where a container is due, the magic alone announces one.
  const addRemnant = (start: number, end: number): void => {
    if (start < end && wordAt(file, start) === MAGIC) found.push({ start, end });
  };
  addRemnant(from, starts.at(0) ?? file.size);
  for (let index = 0; index < starts.length;) {
    const start = starts[index++];
    const end = declaredEnd(file, start);
    if (end <= file.size) {
      let after = index;
      while (after < starts.length && starts[after] < end) after++;
      if (isWhole(file, start, starts.slice(index, after))) {
        found.push({ start, end });
        index = after;
        addRemnant(end, starts.at(index) ?? file.size);
        continue;
      }
      if ((allowance -= end - start) < 0)
        file.fail('limit-exceeded', start, 'the file has too many damaged containers that overlap');
    }
    found.push({ start, end: starts.at(index) ?? file.size });
  }
  return found;
}
