/** Reads interfaces from the files and folders that a command is given. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { unreadNotes } from '../../src/container/find.ts';
import { fail } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { quote } from '../../src/diagnostics/phrases.ts';
import { unpacked } from '../../src/dump/any-form.ts';
import { hasDumpMarker } from '../../src/dump/dump.ts';
import { isContainer } from '../../src/container/identify.ts';
import { BuildGatherer, shaderName } from '../../src/interface/build.ts';
import type { BuildInterface, ShaderInterface } from '../../src/interface/model.ts';
import { readInterface } from '../../src/interface/read.ts';
import { hasStamp, stampOf } from '../../src/interface/stamp.ts';
import {
  isInterfaceText,
  parseInterface,
  parseInterfaceText,
  type InterfaceText,
} from '../../src/interface/text.ts';
import { readBinary, readContainers, readRaw, readText } from './files.ts';
import { filesUnder } from './folders.ts';
import type { CommandSession, Session } from './session.ts';

type Reader = Session & Partial<CommandSession>;

/** Such a file is read whatever it holds, so that a damaged shader is an error and is not passed over. */
const SHADER_FILE = /\.(cso|dxil|dxbc|fxo|interface\.(ya?ml|json))$/i;
const TEXT_FILE = /\.(ya?ml|json)$/i;
/** These repeat a shader that stands beside them. */
const SIDE_FILE = /\.(pdb|lld|h|hpp|inc)$/i;

/** One shader's interface, from its container, its dump or its interface's text. */
export function readInterfaceFile(session: Reader, path: string): ShaderInterface {
  const file = readBinary(session, path);
  return isInterfaceText(file)
    ? parseInterface(decodeSource(file.name, file.bytes))
    : readInterface(unpacked(file));
}

/** What a file holds. A file of several containers is a build, with each named `NAME[LABEL]`. */
export function readInterfaces(session: Reader, path: string, name = shaderName(path)): InterfaceText {
  const contents = readContainers(session, path);
  const { containers } = contents;
  session.report?.(unreadNotes(contents));
  if (containers.length > 1) {
    const named = containers.map(({ label, file }) => [`${name}[${label}]`, readInterface(file)] as const);
    return { kind: 'build', build: new Map(named) };
  }
  const [{ file }] = containers;
  return isInterfaceText(file)
    ? parseInterfaceText(decodeSource(file.name, file.bytes))
    : { kind: 'shader', shader: readInterface(unpacked(file)) };
}

/** A path that cannot be looked at is no folder, and reading it as a file says why. */
export function isFolder(session: Session, path: string): boolean {
  try {
    return statSync(resolve(session.folder, path)).isDirectory();
  } catch {
    return false;
  }
}

interface FoundFile {
  readonly name: string;
  readonly path: string;
  /** A `description` is what a compile wrote. Any other `interface` may be a golden, and so of an older shader. */
  readonly kind: 'container' | 'description' | 'interface' | undefined;
}

function kindOfFile(session: Reader, path: string): FoundFile['kind'] {
  if (SHADER_FILE.test(path)) return TEXT_FILE.test(path) ? 'description' : 'container';
  if (SIDE_FILE.test(path)) return undefined;
  const file = readRaw(session, path);
  if (isContainer(file.bytes)) return 'container';
  if (!TEXT_FILE.test(path)) return undefined;
  const { text } = decodeSource(file.name, file.bytes);
  if (hasDumpMarker(text)) return 'container';
  // A build's interface is the golden of the folder that it lies in, and no part of it.
  if (!isInterfaceText(file) || /^(?: {2}"shaders"|shaders):/m.test(text)) return undefined;
  return /^(?: {2}"frontEnd"|frontEnd): true/m.test(text) ? 'description' : 'interface';
}

/** Refuses an interface whose stamp is that of another program than the container beside it. */
export function requireCurrent(session: Reader, description: string, container: string): void {
  const { text } = readText(session, description);
  const file = hasStamp(text) ? readRaw(session, container) : undefined;
  if (file && isContainer(file.bytes) && !text.startsWith(stampOf(file).trimEnd()))
    fail(
      'interface-stale',
      { name: description },
      `this is the interface of another program than ${quote(container)}`,
    );
}

/**
 * The files of a folder that are shaders, each as its name and its path. The interface that a compile wrote knows more
 * than the container of that name, and so takes its place. Returns undefined when `folder` is no folder.
 */
export function shadersUnder(session: Reader, folder: string): [name: string, path: string][] | undefined {
  const files = filesUnder(session, folder);
  if (!files) return undefined;
  const found = [...files].sort().map((file): FoundFile => {
    const path = `${folder.replace(/[\\/]+$/, '')}/${file}`;
    return { name: shaderName(file), path, kind: kindOfFile(session, path) };
  });
  const pathsOf = (wanted: FoundFile['kind']): Map<string, string> =>
    new Map(found.filter(({ kind }) => kind === wanted).map(({ name, path }) => [name, path]));
  const [descriptions, containers] = [pathsOf('description'), pathsOf('container')];
  for (const [name, path] of containers) {
    const description = descriptions.get(name);
    if (description !== undefined) requireCurrent(session, description, path);
  }
  const stands = ({ name, kind }: FoundFile): boolean =>
    kind === 'description' ||
    (!descriptions.has(name) && (kind === 'container' || (kind === 'interface' && !containers.has(name))));
  return found.filter(stands).map(({ name, path }) => [name, path]);
}

/** The shaders of some files and folders. One in a folder is named by its path from that folder. */
export function readBuild(session: Reader, paths: readonly string[]): BuildInterface {
  const gatherer = new BuildGatherer();
  for (const given of paths) {
    const files = shadersUnder(session, given) ?? [[shaderName(given), given]];
    if (files.length === 0)
      fail('wrong-format', { name: given }, 'the folder has no shaders and no interfaces');
    for (const [name, path] of files) {
      const read = readInterfaces(session, path, name);
      if (read.kind === 'shader') gatherer.add(name, read.shader, path);
      else for (const [inner, shader] of read.build) gatherer.addShared(inner, shader, path);
    }
  }
  return gatherer.build;
}
