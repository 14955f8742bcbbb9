import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { findContainers, type FileContents, type FoundContainer } from '../../src/container/find.ts';
import { isContainer, rejectFormat } from '../../src/container/identify.ts';
import { findPicked, firstOnlyWarning, onlyContainer, pickContainer } from '../../src/container/pick.ts';
import { fail } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource, looksLikeText } from '../../src/diagnostics/encoding.ts';
import { quote } from '../../src/diagnostics/phrases.ts';
import type { SourceFile } from '../../src/diagnostics/source.ts';
import type { CommandSession, Session } from './session.ts';

export const MAX_FILE_SIZE = 256 * 1024 * 1024;

/** A new file this small is written by one system call, so nobody sees a part of it. */
const ONE_WRITE = 4096;

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'the name is not a valid path',
};

export function systemErrorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Throws again anything that the operating system did not raise. */
export function describeSystemError(error: unknown): string {
  const code = systemErrorCode(error);
  if (code === undefined) throw error;
  return SYSTEM_ERRORS[code] ?? code;
}

export function rejectSize(name: string): never {
  fail('limit-exceeded', { name }, `the file is larger than ${MAX_FILE_SIZE >> 20} MiB`);
}

export function rejectWrite(name: string, error: unknown): never {
  fail('file-unwritable', { name }, `cannot write the file: ${describeSystemError(error)}`);
}

/** `name` is what diagnostics call the file. A pipe or a device has no size, so the limit is checked as it is read. */
export function readFile(path: string, name = path, willRead?: Session['willRead']): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    if (size > MAX_FILE_SIZE) rejectSize(name);
    willRead?.(size);
    let buffer = Buffer.allocUnsafe(size > 0 ? size + 1 : 4096);
    for (let used = 0; ;) {
      const count = readSync(descriptor, buffer, used, buffer.length - used, null);
      used += count;
      if (count === 0 || used === size) return buffer.subarray(0, used);
      if (used > MAX_FILE_SIZE) rejectSize(name);
      if (used === buffer.length) buffer = Buffer.concat([buffer], 2 * used);
    }
  } catch (error) {
    return fail('file-unreadable', { name }, `cannot read the file: ${describeSystemError(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A file's own bytes. `-` is standard input. */
export function readRaw(session: Session, path: string): Region {
  if (path === '-') return new Region(session.readStandardInput(), '<stdin>');
  return new Region(readFile(resolve(session.folder, path), path, session.willRead), path);
}

/** `FILE[NAME]`, which is how messages name a container in a file, picks it, unless a file has that very name. */
function splitPick(session: Session, path: string): { path: string; pick?: string } {
  const exists = (name: string): boolean => existsSync(resolve(session.folder, name));
  if (!path.endsWith(']') || exists(path)) return { path };
  for (let open = path.indexOf('['); open >= 0; open = path.indexOf('[', open + 1))
    if (open > 0 && exists(path.slice(0, open)))
      return { path: path.slice(0, open), pick: path.slice(open + 1, -1) };
  return { path };
}

export interface OpenedFile {
  /** Without a `[NAME]`. */
  readonly path: string;
  readonly contents: FileContents;
  readonly picked?: FoundContainer;
}

/** Every container is read through here, so this is the one place that knows `--pick`. */
export function openContainers(session: Session, argument: string): OpenedFile {
  const { path, pick } = splitPick(session, argument);
  const contents = findContainers(readRaw(session, path));
  if (pick !== undefined) return { path, contents, picked: pickContainer(contents, pick) };
  if (!session.pick) return { path, contents };
  // A command may also have files that offer no choice, such as a root signature.
  if (contents.containers.length === 1 && !findPicked(contents, session.pick.name)) return { path, contents };
  session.pick.isUsed = true;
  return { path, contents, picked: pickContainer(contents, session.pick.name) };
}

/** All the containers of a file, or the one that was picked. A file that has none, such as a dump, stands for itself. */
export function readContainers(session: Session, path: string): FileContents {
  const { contents, picked } = openContainers(session, path);
  if (picked) return { file: contents.file, form: 'plain', containers: [picked], unread: [] };
  // A blob that has lost all but one permutation must not answer for the others with that one.
  if (session.pick && contents.form !== 'plain') pickContainer(contents, session.pick.name);
  return contents;
}

/** As `readRaw`, but a file that wraps containers gives its only one, or the one that was picked. */
export function readBinary(session: Session & Partial<CommandSession>, path: string): Region {
  const { contents, picked } = openContainers(session, path);
  if (picked) return picked.file;
  if (!isContainer(contents.file.bytes)) return onlyContainer(contents).file;
  if (contents.form === 'binary' && contents.containers.length > 1)
    session.report?.([firstOnlyWarning(contents)]);
  return contents.file;
}

/** A `--pick` that chose nothing is a mistake, which must show before a result is written. */
export function requirePickUsed({ pick }: Session): void {
  if (pick && !pick.isUsed)
    fail(
      'container-not-found',
      { name: '--pick' },
      `no file has containers to choose ${quote(pick.name)} from`,
    );
}

export function readText(session: Session, path: string): SourceFile {
  const { name, bytes } = readRaw(session, path);
  return decodeSource(name, bytes);
}

/** As `readText`. `expected` says what the text should be, for when the file is no text at all. */
export function readSource(session: Session, path: string, expected: string): SourceFile {
  const file = readRaw(session, path);
  if (file.size > 0 && !looksLikeText(file.bytes)) rejectFormat(file, expected);
  return decodeSource(file.name, file.bytes);
}

/** Writes beside the file and renames, so that a failure leaves the old file whole. */
export function replaceFile(path: string, data: string | Uint8Array, name = path): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writeFileSync(path, data);
    if (!existing && data.length <= ONE_WRITE) return writeFileSync((temporary = path), data);
    const target = existing ? realpathSync.native(path) : path;
    // The threads of a worker share one process number.
    temporary = `${target}.${Math.random().toString(36).slice(2, 9)}.tmp`;
    const mode = existing ? (existing.mode & 0o777) | 0o200 : 0o666;
    // Node has a quicker way to write a string, which it takes only when the encoding is named.
    writeFileSync(temporary, data, { mode, encoding: 'utf8' });
    renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined && systemErrorCode(error) !== 'ENAMETOOLONG')
      rmSync(temporary, { force: true });
    rejectWrite(name, error);
  }
}

/** No path, or `-`, is standard output. */
export function writeResult(session: Session, path: string | undefined, data: string | Uint8Array): void {
  requirePickUsed(session);
  if (path === undefined || path === '-') session.writeOutput(data);
  // Node would make a file called NUL, which Windows then cannot delete.
  else if (process.platform !== 'win32' || path.toUpperCase() !== 'NUL')
    replaceFile(resolve(session.folder, path), data, path);
}
