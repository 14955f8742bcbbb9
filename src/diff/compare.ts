import { equalBytes } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { newContainer, type Part } from '../container/container.ts';
import { findContainers, type FileContents } from '../container/find.ts';
import { isContainer } from '../container/identify.ts';
import { PartReader } from '../container/part-reader.ts';
import { PROGRAM_PARTS, SIGNATURE_PARTS } from '../container/part-table.ts';
import { pairContainers, unreadByPlace } from '../container/pick.ts';
import { InputError } from '../diagnostics/diagnostic.ts';
import { decodeSource } from '../diagnostics/encoding.ts';
import { formatPlace } from '../diagnostics/render.ts';
import { unpacked } from '../dump/any-form.ts';
import type { ShaderInterface } from '../interface/model.ts';
import { checksumOf, interfaceOf } from '../interface/read.ts';
import { isInterfaceText, parseInterface } from '../interface/text.ts';
import { asSignatureContainer } from '../rootsig/container.ts';
import { CLASSES, compareMaps, type Change, type FileDiff } from './change.ts';
import { checksumChanges, framingChange, outerChanges, unreadChanges } from './framing.ts';
import { lonePartChanges, partChanges, programChanges } from './parts.ts';
import { compareInterfaces, ruled, type InterfaceDiff } from './rules/table.ts';

export interface DiffOptions {
  /** Four-character codes of parts to compare as if neither side had them. */
  readonly ignoreParts?: readonly string[];
}

/** The two codes of a program are one part to a reader, and a code may come more than once. */
function partsByKey({ container }: PartReader): Map<string, Part> {
  const counts = new Map<string, number>();
  return new Map(
    container.parts.map((part) => {
      const code = part.fourCC === 'SHDR' ? 'SHEX' : part.fourCC;
      counts.set(code, (counts.get(code) ?? 0) + 1);
      return [`${code}${counts.get(code)}`, part];
    }),
  );
}

/** An FXC library's functions are containers of their own. */
function containerChanges(before: PartReader, after: PartReader, isExplained: boolean): Change[] {
  const oldProgram = before.part(...PROGRAM_PARTS);
  const program = programChanges(before, after);
  const context = {
    stage: after.profile()?.stage,
    isExplained: isExplained || program.some((one) => one.class === 'code'),
  };
  const inside = (from: Part, to: Part): Change[] => {
    if (equalBytes(from.data, to.data)) return [];
    if (from.data === oldProgram?.bytes && program.length > 0) return program;
    const [old, next] = [before.file.child(from.data, from.fourCC), after.file.child(to.data, to.fourCC)];
    if (to.fourCC !== 'LIBF' || before.file.part !== undefined)
      return partChanges(old, next, to.fourCC, context);
    return containerChanges(new PartReader(old), new PartReader(next), isExplained).map((one) => ({
      ...one,
      message: `a function of the library: ${one.message}`,
    }));
  };
  const only = ({ fourCC, data }: Part, verb: string): Change[] =>
    lonePartChanges(after.file.child(data, fourCC), fourCC, verb, context);
  return compareMaps(partsByKey(before), partsByKey(after), only, inside);
}

/** A container with the parts that count, or a stored interface alone. */
interface Side {
  readonly shader: ShaderInterface;
  readonly container?: {
    readonly whole: PartReader;
    readonly kept: PartReader;
    readonly ignored: readonly Part[];
  };
}

/** A stored interface has no parts, so it leaves out the facts that they would hold. */
function withoutParts(shader: ShaderInterface, fourCCs: readonly string[]): ShaderInterface {
  if (fourCCs.length === 0) return shader;
  const has = (codes: readonly string[]): boolean => codes.some((code) => fourCCs.includes(code));
  const emptied = {
    ...(has(['SFI0']) && { features: [] }),
    ...(has(SIGNATURE_PARTS.input) && { inputs: [] }),
    ...(has(SIGNATURE_PARTS.output) && { outputs: [] }),
    ...(has(SIGNATURE_PARTS.patchConstant) && { patchConstants: [], primitives: [] }),
  };
  return {
    ...shader,
    rootSignature: has(['RTS0']) ? undefined : shader.rootSignature,
    entries: shader.entries.map((entry) => (entry.name === undefined ? { ...entry, ...emptied } : entry)),
  };
}

function readSide(file: Region | ShaderInterface, { ignoreParts = [] }: DiffOptions): Side {
  if (!(file instanceof Region)) return { shader: withoutParts(file, ignoreParts) };
  if (isInterfaceText(file))
    return { shader: withoutParts(parseInterface(decodeSource(file.name, file.bytes)), ignoreParts) };
  const whole = new PartReader(asSignatureContainer(file));
  const { parts } = whole.container;
  const isIgnored = ({ fourCC }: Part): boolean => ignoreParts.includes(fourCC);
  const kept = parts.some(isIgnored)
    ? new PartReader(whole.file, newContainer(parts.filter((part) => !isIgnored(part))))
    : whole;
  return { shader: interfaceOf(kept), container: { whole, kept, ignored: parts.filter(isIgnored) } };
}

/** An interface stores only a checksum that Direct3D refuses, and version 1 of its text does not store even that. */
function storedChecksumChanges(sides: readonly Side[]): Change[] {
  if (sides.some(({ shader }) => shader.isVersion1)) return [];
  const [old, next] = sides.map(
    ({ shader, container }) => (container ? checksumOf(container.whole) : shader.checksum) ?? 'valid',
  );
  return checksumChanges(old, next);
}

function compareSides(before: Side, after: Side): InterfaceDiff {
  const found = compareInterfaces(before.shader, after.shader);
  const [old, next] = [before.container, after.container];
  if (!old || !next)
    return { ...found, changes: [...storedChecksumChanges([before, after]), ...found.changes] };
  const isExplained = found.changes.some((one) => one.class === 'interface');
  const changes = [
    ...outerChanges(old.whole.container, next.whole.container),
    ...found.changes,
    ...containerChanges(old.kept, next.kept, isExplained),
  ];
  const sameIgnored =
    old.ignored.length === next.ignored.length &&
    old.ignored.every(({ data }, at) => equalBytes(data, next.ignored[at].data));
  return {
    changes: changes.length > 0 || !sameIgnored ? changes : [framingChange(old.whole, next.whole)],
    // The same program reads the same bytes of every buffer.
    warnings: changes.some((one) => one.class !== 'metadata') ? found.warnings : [],
  };
}

export function byClass(changes: readonly Change[]): Change[] {
  return CLASSES.flatMap((wanted) => changes.filter((one) => one.class === wanted));
}

/**
 * Either side may be a container, a bare root signature, an interface, or the text of one. Unless parts are ignored,
 * containers that differ in any byte have at least one change. An interface is compared with an interface alone.
 */
export function compareFiles(
  name: string,
  before: Region | ShaderInterface,
  after: Region | ShaderInterface,
  options: DiffOptions = {},
): FileDiff {
  const areFiles = before instanceof Region && after instanceof Region;
  if (areFiles && equalBytes(before.bytes, after.bytes) && !isInterfaceText(before))
    return { name, status: 'equal', changes: [] };
  try {
    const [old, next] = [before, after].map((file) => readSide(file, options));
    const { changes, warnings } = compareSides(old, next);
    return {
      name,
      status: changes.length > 0 ? 'changed' : 'equal',
      changes: byClass(changes),
      ...(warnings.length > 0 && { warnings }),
      rootSignatures: [old, next].map(({ shader }) => shader.rootSignature),
    };
  } catch (error) {
    return unreadableFile(name, error);
  }
}

/** What cannot be read may have changed in any way, so no gate lets it pass. Any other error is thrown again. */
export function unreadableFile(name: string, error: unknown): FileDiff {
  if (!(error instanceof InputError)) throw error;
  const cause = error.diagnostics.find(({ severity }) => severity === 'error') ?? error.diagnostics[0];
  const message = `cannot compare the files: ${formatPlace(cause.place)}: ${error.message}`;
  return { name, status: 'changed', changes: [ruled('unreadable', message)] };
}

/** A file that only one of two builds has. The application loaded the old one, and has not heard of the new one. */
export function unpairedFile(name: string, status: 'added' | 'removed'): FileDiff {
  const harmless = status === 'added' ? 'the application does not load it yet' : undefined;
  return { name, status, changes: [{ ...ruled('file', `file ${status}`), harmless }] };
}

/** Compares all the containers of two files, and the bytes around them. Either file may be a dump. */
export function compareContents(
  name: string,
  oldFile: FileContents,
  newFile: FileContents,
  options: DiffOptions = {},
): FileDiff[] {
  // A dump has all the bytes of its file, which may be more than one container.
  const [before, after] = [oldFile, newFile].map((contents) => {
    const [{ file }] = contents.containers;
    const packed = contents.form === 'plain' ? unpacked(file) : file;
    return packed === file ? contents : findContainers(packed);
  });
  const files = pairContainers(before, after).map(({ label, before: old, after: next }) => {
    const shown = label === undefined ? name : `${name}[${label}]`;
    return old && next
      ? compareFiles(shown, unpacked(old.file), unpacked(next.file), options)
      : unpairedFile(shown, next ? 'added' : 'removed');
  });
  const unread = unreadChanges(unreadByPlace(before), unreadByPlace(after), 'outside the containers');
  // An interface has no bytes, and the dump of a header has only the array with the container.
  const isPartial = (own: FileContents, other: FileContents): boolean =>
    own.form === 'plain' &&
    !isContainer(own.file.bytes) &&
    (other.form === 'header' || isInterfaceText(own.file));
  if (unread.length === 0 || isPartial(oldFile, newFile) || isPartial(newFile, oldFile)) return files;
  const own = files.find((file) => file.name === name);
  const changes = byClass([...(own?.changes ?? []), ...unread]);
  return [...files.filter((file) => file !== own), { ...own, name, status: 'changed', changes }];
}
