import { equalBytes, toHex } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { checksumState, newContainer, type Part } from '../container/container.ts';
import { isContainer } from '../container/identify.ts';
import { PartReader } from '../container/part-reader.ts';
import { InputError, unlessRejected } from '../diagnostics/diagnostic.ts';
import { plural } from '../diagnostics/phrases.ts';
import { asSignatureContainer } from '../rootsig/container.ts';
import { decodeRts0 } from '../rootsig/rts0.ts';
import { change, CLASSES, compareMaps, type Change, type FileDiff } from './change.ts';
import { ASPECTS } from './interface.ts';
import { classOfPart, describeBytes, partChanges, partTitle } from './parts.ts';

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

/** What cannot be read may have changed in any way, so no gate lets it pass. */
function orUnreadable(what: string, compare: () => Change[]): Change[] {
  try {
    return compare();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [change('interface', `cannot compare the ${what}: ${error.message}`)];
  }
}

/** For containers whose parts hold the same. */
function framingChanges(
  { container: before, file: oldFile }: PartReader,
  { container: after, file: newFile }: PartReader,
): Change[] {
  const facts = [before, after].map((container) => ({
    'the order of the parts': container.parts.map(({ fourCC }) => fourCC).join(' '),
    'container version': `${container.major}.${container.minor}`,
    checksum: `${toHex(container.digest)} (${checksumState(container)})`,
  }));
  const differing = Object.entries(facts[0]).flatMap(([name, old], at) => {
    const next = Object.values(facts[1])[at];
    return old === next ? [] : `${name}: ${old} → ${next}`;
  });
  return [
    change(
      'metadata',
      differing.at(0) ?? `outside the parts: ${describeBytes(oldFile.bytes, newFile.bytes)}`,
    ),
  ];
}

function containerChanges(before: PartReader, after: PartReader, options: DiffOptions): Change[] {
  const [old, next] = [before, after].map(partsByKey);
  const differing = new Set(
    compareMaps(
      old,
      next,
      ({ fourCC }) => fourCC,
      (from, to) => (equalBytes(from.data, to.data) ? [] : [from.fourCC]),
    ),
  );
  const explained = new Set<string>();
  const aspects = ASPECTS.filter(({ parts }) => parts.some((code) => differing.has(code))).flatMap(
    (aspect) => {
      const changes = orUnreadable(aspect.name, () => aspect.compare(before, after));
      // A program's own changes are always shown.
      if (changes.length > 0)
        for (const code of aspect.parts) if (classOfPart(code) === 'metadata') explained.add(code);
      return changes;
    },
  );
  const inside = (from: Part, to: Part): Change[] => {
    if (equalBytes(from.data, to.data)) return [];
    const { fourCC } = to;
    const [oldPart, newPart] = [before.file.child(from.data, from.fourCC), after.file.child(to.data, fourCC)];
    const changes =
      fourCC === 'LIBF' && before.file.part === undefined
        ? compareFiles('', oldPart, newPart, options).changes.map((one) => ({
            ...one,
            message: `a function of the library: ${one.message}`,
          }))
        : (unlessRejected(() => partChanges(oldPart, newPart, fourCC, after.profile()?.stage)) ?? []);
    return changes.length > 0 || explained.has(fourCC)
      ? changes
      : [change(classOfPart(fourCC), `${partTitle(fourCC)}: ${describeBytes(from.data, to.data)}`)];
  };
  const only = ({ fourCC, data }: Part, verb: string): Change[] =>
    fourCC === 'RTS0' && explained.has(fourCC)
      ? []
      : [change(classOfPart(fourCC), `${partTitle(fourCC)} ${verb}, ${plural(data.length, 'byte')}`)];
  return [...aspects, ...compareMaps(old, next, only, inside)];
}

/** Unless parts are ignored, files that differ in any byte have at least one change. */
export function compareFiles(
  name: string,
  before: Region,
  after: Region,
  options: DiffOptions = {},
): FileDiff {
  if (equalBytes(before.bytes, after.bytes)) return { name, status: 'equal', changes: [] };
  const { ignoreParts = [] } = options;
  const bytesDiffer = `the files differ: ${describeBytes(before.bytes, after.bytes)}`;
  const files = [before, after].map(asSignatureContainer);
  if (!files.some(({ bytes }) => isContainer(bytes)))
    return { name, status: 'changed', changes: [change('code', bytesDiffer)] };
  let rootSignatures: FileDiff['rootSignatures'];
  const changes = orUnreadable('files', () => {
    const whole = files.map((file) => new PartReader(file));
    const ignored = whole.map(({ container }) =>
      container.parts.filter(({ fourCC }) => ignoreParts.includes(fourCC)),
    );
    const [old, next] = whole.map(
      ({ file, container }, side) =>
        new PartReader(file, newContainer(container.parts.filter((part) => !ignored[side].includes(part)))),
    );
    rootSignatures = [old, next].map((parts) => unlessRejected(() => parts.read('RTS0', decodeRts0)));
    const found = containerChanges(old, next, options);
    const sameIgnored =
      ignored[0].length === ignored[1].length &&
      ignored[0].every(({ data }, at) => equalBytes(data, ignored[1][at].data));
    return found.length > 0 || !sameIgnored ? found : framingChanges(whole[0], whole[1]);
  });
  return {
    name,
    status: changes.length > 0 ? 'changed' : 'equal',
    changes: CLASSES.flatMap((wanted) => changes.filter((one) => one.class === wanted)),
    rootSignatures,
  };
}

/** A file that only one of two builds has. The application loads it, or did. */
export function unpairedFile(name: string, status: 'added' | 'removed'): FileDiff {
  return { name, status, changes: [change('interface', `file ${status}`)] };
}
