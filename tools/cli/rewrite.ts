/** Commands that make a new container from an old one. What else the file holds is kept, or its loss is reported. */
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { readContainer } from '../../src/container/container.ts';
import { unreadSize, type FileContents } from '../../src/container/find.ts';
import { isContainer } from '../../src/container/identify.ts';
import { firstOnlyWarning, onlyContainer } from '../../src/container/pick.ts';
import { fail, unlessRejected } from '../../src/diagnostics/diagnostic.ts';
import { list, plural } from '../../src/diagnostics/phrases.ts';
import { openContainers, writeResult, type OpenedFile } from './files.ts';
import { withReport, type CommandSession } from './session.ts';

function isSameFile({ folder }: CommandSession, input: string, output: string | undefined): boolean {
  if (output === undefined || output === '-' || input === '-' || !existsSync(resolve(folder, output)))
    return false;
  return realpathSync.native(resolve(folder, input)) === realpathSync.native(resolve(folder, output));
}

/** What a file holds beside one container. The text of a C header and the pages of a PDB are only its wrapping. */
function describeRest(contents: FileContents, container: Region): string | undefined {
  const others = contents.containers.length - 1;
  const isBinary = contents.form === 'binary' || contents.form === 'effect';
  const inContainers = contents.containers.reduce((size, { file }) => size + file.size, 0);
  const size = isBinary ? contents.file.size - inContainers : unreadSize(contents);
  const losses = [
    ...(others > 0 ? [plural(others, 'other container')] : []),
    ...(size > 0 ? [plural(size, 'other byte')] : []),
  ];
  return losses.length > 0 && container !== contents.file ? list(losses, 'and') : undefined;
}

function takeOut(
  session: CommandSession,
  { path, contents, picked }: OpenedFile,
  output: string | undefined,
): Region {
  if (!picked && isContainer(contents.file.bytes)) {
    if (contents.form === 'binary' && contents.containers.length > 1) {
      const notes = [{ message: 'the rest of the file is kept as it is' }];
      session.report([{ ...firstOnlyWarning(contents), notes }]);
    }
    return contents.file;
  }
  const { file } = picked ?? onlyContainer(contents);
  const rest = describeRest(contents, file);
  const place = contents.file.place();
  if (file.size !== contents.file.size && isSameFile(session, path, output)) {
    const wrapping = contents.form === 'header' ? 'text' : 'debug information';
    fail(
      'container-bytes-dropped',
      place,
      `the output would replace this file, and lose its ${rest ?? wrapping}`,
    );
  }
  if (rest === undefined) return file;
  withReport(session, (report) =>
    report.warning(
      'container-bytes-dropped',
      place,
      `the output is one container, without the file's ${rest}`,
    ),
  );
  return file;
}

/** As `readBinary`, for a command whose output stands for the input. A file that starts with a container comes whole. */
export function readToConvert(session: CommandSession, path: string, output: string | undefined): Region {
  return takeOut(session, openContainers(session, path), output);
}

function bytesBetweenParts(file: Region): number {
  const gaps = unlessRejected(() => readContainer(file))?.placement?.gaps ?? [];
  return gaps.reduce((size, { bytes }) => size + (bytes.some(Boolean) ? bytes.length : 0), 0);
}

/** Changes the container that starts `file`, and keeps the bytes that follow it. */
export function changeContainer(
  session: CommandSession,
  file: Region,
  change: (container: Region) => Uint8Array,
): Uint8Array {
  const size = unlessRejected(() => readContainer(file))?.placement?.size;
  if (size === undefined) return change(file);
  const container = new Region(file.slice(0, size), file.name);
  const changed = change(container);
  const lost = bytesBetweenParts(container) - bytesBetweenParts(new Region(changed, file.name));
  if (lost > 0)
    withReport(session, (report) =>
      report.warning(
        'container-bytes-dropped',
        file.place(),
        `the output lacks the ${plural(lost, 'byte')} between the container's parts`,
      ),
    );
  return Buffer.concat([changed, file.bytes.subarray(size)]);
}

/** Reads a container, changes it and writes it. */
export function rewriteContainer(
  session: CommandSession,
  path: string,
  output: string,
  change: (container: Region) => Uint8Array,
): void {
  writeResult(session, output, changeContainer(session, readToConvert(session, path, output), change));
}
