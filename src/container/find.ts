/** The containers of a file, however it holds them. */
import { Region } from '../binary/region.ts';
import { unlessRejected, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { decodeSource, looksLikeText } from '../diagnostics/encoding.ts';
import { plural } from '../diagnostics/phrases.ts';
import type { Span } from '../diagnostics/source.ts';
import { arraysInHeader, requireReadable, type CArray } from './c-header.ts';
import { checksumKind, HEADER_SIZE, readContainer } from './container.ts';
import { effectProfile, isContainer } from './identify.ts';
import { isMsf } from './msf.ts';
import { containerInPdb } from './pdb.ts';
import { declaredEnd, MAX_CONTAINERS, rejectCount, scanContainers, type Extent } from './scan.ts';
import { readShaderMakeBlob } from './shader-make.ts';

export interface FoundContainer {
  /** Unique in its file: the name of its array or its permutation, or else its index. */
  readonly label: string;
  /** Its bytes, under the name `FILE[LABEL]`, or `FILE` where that is clear. They may be damaged. */
  readonly file: Region;
  /** Where it starts in a binary file. */
  readonly offset?: number;
  /** The array that holds it in a C header. */
  readonly declaration?: Span;
}

export interface FileContents {
  readonly file: Region;
  /** `plain` is one container, a PDB, or a file with no container. An `effect` is itself a container, around others. */
  readonly form: 'plain' | 'binary' | 'header' | 'effect';
  /** Never empty: a file with no container stands for itself, so that its reader can say what it is. */
  readonly containers: readonly FoundContainer[];
  /** The runs of bytes that are in no container, and whose meaning we do not know. */
  readonly unread: readonly Uint8Array[];
}

interface Item {
  readonly name?: string;
  readonly bytes: Uint8Array;
  readonly declaration?: Span;
}

interface Split {
  readonly items: readonly Item[];
  readonly unread: readonly Uint8Array[];
}

function joined(splits: readonly Split[]): Split {
  return { items: splits.flatMap(({ items }) => items), unread: splits.flatMap(({ unread }) => unread) };
}

/** Gives the name of an array or a permutation to what is in it. */
function named(name: string, { items, unread }: Split, declaration?: Span): Split {
  const nameOf = (item: Item, index: number): string =>
    item.name === undefined && items.length === 1 ? name : `${name}/${item.name ?? index}`;
  return { items: items.map((item, index) => ({ ...item, name: nameOf(item, index), declaration })), unread };
}

function splitAt({ bytes }: Region, extents: readonly Extent[]): Split {
  const gapStarts = [0, ...extents.map(({ end }) => end)];
  return {
    items: extents.map(({ start, end }) => ({ bytes: bytes.subarray(start, end) })),
    unread: gapStarts
      .map((start, at) => bytes.subarray(start, extents.at(at)?.start))
      .filter((gap) => gap.length > 0),
  };
}

function splitBinary(file: Region): Split {
  const scan = (start: number, end: number): Split => {
    const region = new Region(file.bytes.subarray(start, end), file.name);
    return splitAt(region, scanContainers(region));
  };
  const blob = readShaderMakeBlob(file);
  const splits = blob?.permutations.map(({ start, end }) => scan(start, end)) ?? [];
  if (!blob || splits.every(({ items }) => items.length === 0)) return scan(0, file.size);
  // In a blob of containers, whatever is no container is a damaged one.
  const orDamaged = (split: Split, start: number, end: number): Split =>
    split.items.length > 0 ? split : { items: [{ bytes: file.bytes.subarray(start, end) }], unread: [] };
  const permutations = blob.permutations.map(({ key, start, end }, at) =>
    named(key || 'default', orDamaged(splits[at], start, end)),
  );
  const rest = scan(blob.end, file.size);
  const isPadding = file.bytes.subarray(blob.end).every((byte) => byte === 0);
  return joined([...permutations, isPadding ? rest : orDamaged(rest, blob.end, file.size)]);
}

function splitArray(file: Region, array: CArray): Split {
  const split = splitBinary(new Region(array.bytes, file.name));
  if (split.items.length === 0) {
    const rest = array.mistake ? [new TextEncoder().encode(array.mistake.rest.replace(/\s+/g, ''))] : [];
    return { items: [], unread: [...split.unread, ...rest] };
  }
  requireReadable(array);
  // Zeros fill the last word.
  const isFilling = (gap: Uint8Array): boolean =>
    gap.length < array.width &&
    gap.byteOffset + gap.length === array.bytes.length &&
    gap.every((byte) => byte === 0);
  return named(
    array.name,
    { ...split, unread: split.unread.filter((gap) => !isFilling(gap)) },
    array.declaration,
  );
}

/** An effect of Direct3D 10 is opened only if its own checksum is right. Otherwise that is the thing to report. */
function splitEffect(file: Region): Split | undefined {
  const container = effectProfile(file.bytes) && unlessRejected(() => readContainer(file));
  if (!container || checksumKind(container) !== 'valid') return undefined;
  return splitAt(file, scanContainers(file, HEADER_SIZE));
}

function labelled(file: Region, form: FileContents['form'], { items, unread }: Split): FileContents {
  if (items.length === 0) return plain(file);
  if (items.length > MAX_CONTAINERS) rejectCount(file);
  const uses = new Map<string, number>();
  const containers = items.map(({ name, bytes, declaration }, index): FoundContainer => {
    const wanted = name ?? String(index);
    let label = wanted;
    while (uses.has(label)) {
      const count = (uses.get(wanted) ?? 0) + 1;
      uses.set(wanted, count);
      label = `${wanted}~${count}`;
    }
    uses.set(label, 1);
    const offset = declaration ? undefined : bytes.byteOffset - file.bytes.byteOffset;
    const isClear = items.length === 1 && !offset;
    return {
      label,
      file: new Region(bytes, isClear ? file.name : `${file.name}[${label}]`),
      offset,
      declaration,
    };
  });
  return { file, form, containers, unread };
}

function plain(file: Region, container = file): FileContents {
  return { file, form: 'plain', containers: [{ label: '0', file: container, offset: 0 }], unread: [] };
}

/** Takes time linear in the file. A damaged container is listed too, and reading it gives the error. */
export function findContainers(file: Region): FileContents {
  const { bytes } = file;
  if (isMsf(bytes)) return plain(file, containerInPdb(file));
  if (isContainer(bytes) && declaredEnd(file, 0) === file.size) {
    const effect = splitEffect(file);
    return effect ? labelled(file, 'effect', effect) : plain(file);
  }
  if (!isContainer(bytes) && looksLikeText(bytes)) {
    const arrays = joined(
      arraysInHeader(decodeSource(file.name, bytes)).map((array) => splitArray(file, array)),
    );
    // Another format's header may be text. A container always has a zero byte.
    if (arrays.items.length > 0 || !bytes.includes(0)) return labelled(file, 'header', arrays);
  }
  const split = splitBinary(file);
  return split.items.at(0)?.bytes.length === file.size ? plain(file) : labelled(file, 'binary', split);
}

export function unreadSize({ unread }: FileContents): number {
  return unread.reduce((size, run) => size + run.length, 0);
}

/** What a command that takes all the containers must say of the rest of the file. */
export function unreadNotes(contents: FileContents): Diagnostic[] {
  const size = unreadSize(contents);
  const message = `dxtool does not read the ${plural(size, 'byte')} outside the file's ${contents.containers.length === 1 ? 'container' : 'containers'}`;
  const place = contents.file.place();
  return size === 0 ? [] : [{ severity: 'note', code: 'container-bytes-unread', place, message, notes: [] }];
}
