/** Chooses among the containers of a file, and matches those of two files. */
import { fail, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { plural, quote } from '../diagnostics/phrases.ts';
import type { FileContents, FoundContainer } from './find.ts';

const MAX_LABELS_SHOWN = 8;

function listLabels({ containers }: FileContents): string {
  const shown = containers.slice(0, MAX_LABELS_SHOWN).map(({ label }) => quote(label));
  return `${plural(containers.length, 'container')}: ${shown.join(', ')}${containers.length > shown.length ? ', ...' : ''}`;
}

/** `pick` is a label, an index, or an offset such as `0x26`. */
export function findPicked({ containers }: FileContents, pick: string): FoundContainer | undefined {
  const labelled = containers.find(({ label }) => label === pick);
  if (labelled) return labelled;
  if (/^\d+$/.test(pick)) return containers.at(Number(pick));
  return /^0x/i.test(pick) ? containers.find(({ offset }) => offset === Number(pick)) : undefined;
}

export function pickContainer(contents: FileContents, pick: string): FoundContainer {
  const found = findPicked(contents, pick);
  if (found) return found;
  const message = `there is no container ${quote(pick)}; the file has ${listLabels(contents)}`;
  fail('container-not-found', contents.file.place(), message);
}

export function onlyContainer(contents: FileContents): FoundContainer {
  const { containers, file } = contents;
  if (containers.length === 1) return containers[0];
  const { declaration } = containers[1];
  const message = `expected one container, but the ${declaration ? 'header' : 'file'} has ${listLabels(contents)}; choose one with --pick`;
  fail(declaration ? 'header-several-containers' : 'container-several', declaration ?? file.place(), message);
}

/** For a file that starts with a container, and so is one to Direct3D. */
export function firstOnlyWarning(contents: FileContents): Diagnostic {
  const message = `the file has ${plural(contents.containers.length, 'container')}, and this command takes only the first; choose another with --pick`;
  return { severity: 'warning', code: 'container-several', place: contents.file.place(), message, notes: [] };
}

export interface ContainerPair {
  /** Nothing when each file has one container, and the two need no telling apart. */
  readonly label?: string;
  readonly before?: FoundContainer;
  readonly after?: FoundContainer;
}

/** Matches by label, as an application finds a container. Lone containers match too, except under two keys of blobs. */
export function pairContainers(before: FileContents, after: FileContents): ContainerPair[] {
  const areLone = before.containers.length === 1 && after.containers.length === 1;
  const areBlobs = before.form === 'binary' && after.form === 'binary';
  if (areLone && (!areBlobs || before.containers[0].label === after.containers[0].label))
    return [{ before: before.containers[0], after: after.containers[0] }];
  const pairs = new Map<string, ContainerPair>();
  for (const found of before.containers) pairs.set(found.label, { label: found.label, before: found });
  for (const found of after.containers)
    pairs.set(found.label, { ...pairs.get(found.label), label: found.label, after: found });
  return [...pairs.values()];
}

/** The unread runs, with an empty one for each container that none follows, so that two lists differ if a run has moved. */
export function unreadByPlace({ form, containers, unread }: FileContents): readonly Uint8Array[] {
  if (form === 'header' || unread.length === 0) return unread;
  const starts = new Set(unread.map(({ byteOffset }) => byteOffset));
  const empty = containers
    .map(({ file }) => file.bytes.subarray(file.size))
    .filter(({ byteOffset }) => !starts.has(byteOffset));
  return [...unread, ...empty].sort((a, b) => a.byteOffset - b.byteOffset);
}
