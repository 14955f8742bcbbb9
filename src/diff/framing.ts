/** What changed in a container outside its parts: the checksum, the header, and bytes that belong to no part. */
import { equalBytes, toHex } from '../binary/bytes.ts';
import { checksumKind, type ChecksumKind, type Container } from '../container/container.ts';
import type { PartReader } from '../container/part-reader.ts';
import { plural } from '../diagnostics/phrases.ts';
import type { Change } from './change.ts';
import { describeBytes } from './parts.ts';
import { ruled } from './rules/table.ts';

const REFUSALS: Readonly<Record<Exclude<ChecksumKind, 'valid'>, string>> = {
  unsigned: 'the shader is now unsigned, and Direct3D refuses it',
  stale: 'the checksum is now stale, and Direct3D refuses the shader',
  debug: "the checksum is now one that only Direct3D's debug layer takes",
  preview: 'the checksum is now the preview value, which Direct3D takes only with experimental shader models',
  bypass: 'the checksum is now the value that skips the check, which older runtimes of Direct3D refuse',
};

/** Among the checksums that are not valid, only the value that skips the check loads on an ordinary machine. */
export function checksumChanges(before: ChecksumKind, after: ChecksumKind): Change[] {
  const wasTaken = before === 'valid' || before === 'bypass';
  const isWorse = wasTaken || (after !== 'bypass' && (before === 'preview' || before === 'debug'));
  return after !== 'valid' && after !== before && isWorse ? [ruled('checksum', REFUSALS[after])] : [];
}

const sizeOf = (runs: readonly Uint8Array[]): number => runs.reduce((size, run) => size + run.length, 0);

/** `where` completes "the bytes". */
export function unreadChanges(
  before: readonly Uint8Array[],
  after: readonly Uint8Array[],
  where: string,
): Change[] {
  if (before.length === after.length && before.every((run, at) => equalBytes(run, after[at]))) return [];
  const size = `${sizeOf(before) === sizeOf(after) ? '' : `${sizeOf(before)} → `}${plural(sizeOf(after), 'byte')}`;
  return [ruled('unexplained', `the bytes ${where} differ, and dxtool does not read them (${size})`)];
}

/** Zeros between two parts only align the second. */
function unreadIn({ placement }: Container): Uint8Array[] {
  const isPadding = (offset: number, bytes: Uint8Array): boolean =>
    offset + bytes.length <= (placement?.size ?? 0) && bytes.every((byte) => byte === 0);
  return placement?.gaps.flatMap(({ offset, bytes }) => (isPadding(offset, bytes) ? [] : [bytes])) ?? [];
}

/** What matters whatever else has changed. */
export function outerChanges(before: Container, after: Container): Change[] {
  const kind = checksumKind(after);
  return [
    ...(kind === 'valid' ? [] : checksumChanges(checksumKind(before), kind)),
    ...unreadChanges(unreadIn(before), unreadIn(after), 'outside the parts'),
  ];
}

/** For containers in which nothing else differs. */
export function framingChange(before: PartReader, after: PartReader): Change {
  const facts: Readonly<Record<string, (container: Container) => string>> = {
    'the order of the parts': ({ parts }) => parts.map(({ fourCC }) => fourCC).join(' '),
    'container version': ({ major, minor }) => `${major}.${minor}`,
    checksum: (container) => `${toHex(container.digest)} (${checksumKind(container)})`,
  };
  for (const [name, fact] of Object.entries(facts)) {
    const [old, next] = [fact(before.container), fact(after.container)];
    if (old !== next) return ruled('framing', `${name}: ${old} → ${next}`);
  }
  return ruled(
    'framing',
    `the padding between the parts: ${describeBytes(before.file.bytes, after.file.bytes)}`,
  );
}
