/** Compares shaders that may have the interface from `compile --interface` beside them. */
import type { Region } from '../binary/region.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { decodeSource } from '../diagnostics/encoding.ts';
import { isInterfaceText, parseInterface } from '../interface/text.ts';
import type { Change, FileDiff } from './change.ts';
import { byClass, compareFiles, type DiffOptions } from './compare.ts';

export interface Described {
  /** A container, or the text of an interface. */
  readonly file: Region;
  /** The container's interface, with what only the compiler's front end knows. */
  readonly description?: Region;
}

/** With a container alone, these rules guess at what the front end knows. */
const GUESSING_RULES = ['heap-index', 'raw-access', 'record-swap'];

/** Version 1 of the text was read from a container, so only a container is like it. */
function bestFor({ file, description }: Described, other: Region): Region {
  if (!description || !isInterfaceText(other)) return file;
  const isVersion1 = unlessRejected(() => parseInterface(decodeSource(other.name, other.bytes)).isVersion1);
  return isVersion1 ? file : description;
}

export function compareDescribed(
  name: string,
  before: Described,
  after: Described,
  options: DiffOptions,
): FileDiff {
  if (!before.description || !after.description)
    return compareFiles(name, bestFor(before, after.file), bestFor(after, before.file), options);
  const described = compareFiles(name, before.description, after.description, options);
  const compiled = compareFiles(name, before.file, after.file, options);
  const rules = new Set(described.changes.map(({ rule }) => rule));
  // A description may be left over from an earlier build, so it never overrules what the containers show.
  const isMore = ({ rule = '' }: Change): boolean => !rules.has(rule) && !GUESSING_RULES.includes(rule);
  const changes = byClass([...described.changes, ...compiled.changes.filter(isMore)]);
  return {
    ...compiled,
    status: changes.length > 0 ? 'changed' : 'equal',
    changes,
    warnings: changes.length > 0 ? described.warnings : undefined,
  };
}
