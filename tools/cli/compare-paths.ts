/** Compares what two paths hold: two files, two folders, or a build's interface and its shaders. */
import { basename } from 'node:path';
import type { Region } from '../../src/binary/region.ts';
import { fail, InputError, unlessRejected } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { didYouMean, quote } from '../../src/diagnostics/phrases.ts';
import { compareBuilds, hasDoubts, settleDoubts } from '../../src/diff/builds.ts';
import type { FileDiff } from '../../src/diff/change.ts';
import { compareContents, unpairedFile, unreadableFile, type DiffOptions } from '../../src/diff/compare.ts';
import { compareDescribed, type Described } from '../../src/diff/described.ts';
import { unpacked } from '../../src/dump/any-form.ts';
import { BuildGatherer, shaderName } from '../../src/interface/build.ts';
import type { BuildInterface, ShaderInterface } from '../../src/interface/model.ts';
import { isInterfaceText, parseInterfaceText } from '../../src/interface/text.ts';
import type { Task } from '../pool/task.ts';
import { eachFile } from './each-file.ts';
import { readBinary, readContainers, readRaw } from './files.ts';
import { isFolder, readBuild, readInterfaceFile, readInterfaces, requireCurrent } from './interfaces.ts';
import { pairFolders, type Item, type Pair } from './pair-folders.ts';
import type { CommandSession, Session } from './session.ts';
import { UsageError } from './status.ts';

function comparePair(
  session: Session,
  name: string,
  items: readonly Item[],
  options: DiffOptions,
): FileDiff[] {
  if (items.some(({ description }) => description !== undefined)) {
    for (const { path, description } of items)
      if (description !== undefined) requireCurrent(session, description, path);
    const [old, next] = items.map(({ path, description }): Described => ({
      file: unpacked(readBinary(session, path)),
      description: description === undefined ? undefined : readRaw(session, description),
    }));
    return [compareDescribed(name, old, next, options)];
  }
  try {
    const [old, next] = items.map(({ path }) => readContainers(session, path));
    const [oldBuild, newBuild] = [old, next].map(({ file }) => storedBuild(file));
    if (!oldBuild || !newBuild) return compareContents(name, old, next, options);
    return compareBuilds(oldBuild, newBuild, options).map((file) => ({
      ...file,
      name: `${name}[${file.name}]`,
    }));
  } catch (error) {
    // A header with a damaged array is one file among many. A file that cannot be opened is the user's mistake.
    if (error instanceof InputError && error.diagnostics.every(({ code }) => code.startsWith('header-')))
      return [unreadableFile(name, error)];
    throw error;
  }
}

export const task = {
  name: 'diff',
  run(session, { name, before, after, options }): FileDiff[] {
    const files =
      before && after
        ? comparePair(session, name, [before, after], options)
        : [unpairedFile(name, after ? 'added' : 'removed')];
    return files.map((file) => ({ ...file, path: (after ?? before)?.path }));
  },
} satisfies Task<Pair, FileDiff[]>;

async function compareFolders(session: CommandSession, pairs: readonly Pair[]): Promise<FileDiff[]> {
  const files: FileDiff[] = [];
  await eachFile(session, task, pairs, (found) => {
    for (const file of found) files.push(file);
  });
  if (!hasDoubts(files)) return files;
  // Equal files were not read, and they too can settle a doubt.
  const [before, after] = (['before', 'after'] as const).map((side) => {
    const gatherer = new BuildGatherer();
    for (const { name, [side]: item } of pairs) {
      const shader = item && unlessRejected(() => readInterfaceFile(session, item.description ?? item.path));
      if (shader) gatherer.add(name, shader, item.path);
    }
    return gatherer.build;
  });
  return settleDoubts(
    files,
    new Map(pairs.map(({ name }) => [name, { before: before.get(name), after: after.get(name) }])),
  );
}

function storedBuild(file: Region): BuildInterface | undefined {
  const source = isInterfaceText(file) ? decodeSource(file.name, file.bytes) : undefined;
  // A text that is not a build's, or is damaged, is left to the comparison of two files.
  if (!source || !/^shaders[ \t]*:|"shaders"[ \t]*:/m.test(source.text)) return undefined;
  const read = parseInterfaceText(source);
  return read.kind === 'build' ? read.build : undefined;
}

/** The name that a build has for a lone shader: the longest end of its path that fits, or the build's only name. */
function nameInBuild(build: BuildInterface, path: string): string {
  const steps = shaderName(path).split(/[\\/]/);
  const only = build.size === 1 ? [...build.keys()][0] : undefined;
  const name = steps.map((_, at) => steps.slice(at).join('/')).find((end) => build.has(end)) ?? only;
  if (name !== undefined) return name;
  const own = shaderName(basename(path));
  fail(
    'container-not-found',
    { name: path },
    `the build has no shader ${quote(own)}${didYouMean(own, build.keys())}`,
  );
}

/** Both sides as builds, where one is stored. A lone shader is compared with its own entry, and the others are left out. */
function buildsOf(
  session: CommandSession,
  stored: BuildInterface,
  path: string,
): [stored: BuildInterface, other: BuildInterface] {
  if (isFolder(session, path)) return [stored, readBuild(session, [path])];
  const read = readInterfaces(session, path, shaderName(basename(path)));
  if (read.kind === 'build') return [stored, read.build];
  const name = nameInBuild(stored, path);
  const only = (shader: ShaderInterface | undefined): BuildInterface =>
    new Map(shader ? [[name, shader]] : []);
  return [only(stored.get(name)), only(read.shader)];
}

export async function comparePaths(
  session: CommandSession,
  oldPath: string,
  newPath: string,
  options: DiffOptions,
): Promise<FileDiff[]> {
  const [isOldFolder, isNewFolder] = [oldPath, newPath].map((path) => isFolder(session, path));
  if (isOldFolder && isNewFolder)
    return compareFolders(session, pairFolders(session, oldPath, newPath, options));

  // Standard input can be read only once.
  let input: Uint8Array | undefined;
  const reader = { ...session, readStandardInput: () => (input ??= session.readStandardInput()) };
  const buildAt = (path: string): BuildInterface | undefined => {
    // A path such as `blob.bin[2]` is no file, and the comparison says what is wrong with one that is missing.
    const file = unlessRejected(() => readRaw(reader, path));
    return file && storedBuild(file);
  };
  const pointingAt = (path: string, files: readonly FileDiff[]): FileDiff[] =>
    files.map((file) => ({ ...file, path }));
  const oldBuild = isOldFolder ? undefined : buildAt(oldPath);
  if (oldBuild) return pointingAt(oldPath, compareBuilds(...buildsOf(reader, oldBuild, newPath), options));
  const newBuild = isNewFolder ? undefined : buildAt(newPath);
  if (newBuild) {
    const [after, before] = buildsOf(reader, newBuild, oldPath);
    return pointingAt(newPath, compareBuilds(before, after, options));
  }
  if (isOldFolder || isNewFolder) {
    readRaw(reader, isOldFolder ? newPath : oldPath);
    throw new UsageError("OLD and NEW must be two files or two folders, unless one is a build's interface");
  }
  const [before, after] = [oldPath, newPath].map((path) => ({ name: path, path }));
  return task.run(reader, { name: `${oldPath} → ${newPath}`, before, after, options });
}
