/** Sorts the changes of many files by their causes, so that every form of report says each thing once. */
import { list, plural } from '../../diagnostics/phrases.ts';
import {
  CLASSES,
  isBreaking,
  type Change,
  type ChangeClass,
  type FileDiff,
  type Gate,
  type Hunk,
} from '../change.ts';
import { generalWarning, UNSEEN } from '../rules/warnings.ts';
import { differing } from './summary.ts';

export interface ReportOptions {
  /** With `breaking`, the report says of each interface change whether it breaks, and sums up all changes of the code. */
  readonly gate?: Gate;
  /** List every change of every file, and sum nothing up. */
  readonly details?: boolean;
  /** What shows the changes that are summed up. */
  readonly detailsAt?: string;
}

/** An edit, with all the changes that come from it. */
export interface Cause {
  readonly class: ChangeClass;
  readonly message: string;
  readonly rules: readonly string[];
  /** Those of `rules` that the user allows. */
  readonly waived: readonly string[];
  readonly isBreaking: boolean;
  /** Why it does not break, for an interface change. */
  readonly harmless?: string;
  /** It is the edit of a type, which other changes tend to follow from. */
  readonly isTypeEdit: boolean;
  readonly hunks?: readonly Hunk[];
  readonly files: readonly FileDiff[];
}

export interface SharedWarning {
  readonly message: string;
  readonly files: readonly FileDiff[];
}

/** What only one file has. */
export interface Section {
  readonly file: FileDiff;
  readonly warnings: readonly string[];
  readonly causes: readonly Cause[];
}

export interface Digest {
  /** The causes and the warnings that several files have. */
  readonly shared: readonly Cause[];
  readonly warnings: readonly SharedWarning[];
  readonly sections: readonly Section[];
  /** A sentence for the changes that are left out, with the strictest of their classes. */
  readonly summedUp?: Pick<Change, 'class' | 'message'>;
  /** With the gate `breaking`, a sentence that says whether anything breaks. */
  readonly verdict?: string;
}

/** What these rules find differs from shader to shader, whatever the edit. */
const DETAIL_RULES = ['program', 'program-encoding', 'descriptive-data', 'framing'];
/** With more files than this that have only such changes, those are summed up too. */
const MAX_DETAILED_FILES = 10;

const isDetail = ({ rule = '' }: Change): boolean => DETAIL_RULES.includes(rule);
const hasInterfaceChange = ({ changes }: FileDiff): boolean =>
  changes.some((one) => one.class === 'interface');
/** The code tells the reader what to give `--error`. */
const withCode = (warning: string): string => `${warning} [${UNSEEN}]`;
const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key))?.push(item);
  }
  return [...groups.values()];
}

function causeOf(file: FileDiff, message: string, changes: readonly Change[]): Cause {
  const live = changes.filter(({ isWaived }) => !isWaived);
  const judged = live.length > 0 ? live : changes;
  const breaks = judged.some(isBreaking);
  return {
    class: CLASSES.find((wanted) => judged.some((one) => one.class === wanted)) ?? 'metadata',
    message,
    rules: distinct(changes.flatMap(({ rule, subrule }) => subrule ?? rule ?? [])),
    waived: distinct(changes.flatMap(({ rule, subrule, isWaived }) => (isWaived && (subrule ?? rule)) || [])),
    isBreaking: breaks,
    harmless: breaks ? undefined : judged.find(({ harmless }) => harmless)?.harmless,
    isTypeEdit: changes[0].cause !== undefined,
    hunks: changes[0].hunks,
    files: [file],
  };
}

function causesIn(file: FileDiff, changes: readonly Change[]): Cause[] {
  return groupBy(changes, (one) => one.cause ?? one).map((group) =>
    causeOf(file, group[0].cause ?? group[0].message, group),
  );
}

export function isWaived({ rules, waived }: Cause): boolean {
  return waived.length > 0 && waived.length === rules.length;
}

/** Breaking causes come first, and waived ones last in their class. */
function rankOf(cause: Cause): number {
  return 3 * CLASSES.indexOf(cause.class) + (isWaived(cause) ? 2 : cause.isBreaking ? 0 : 1);
}

/** Causes that read the same and have the same verdict are one. The most important come first. */
function merged(causes: readonly Cause[]): Cause[] {
  const keyOf = (cause: Cause): string =>
    `${rankOf(cause)} ${cause.harmless} ${cause.message} ${cause.hunks ? JSON.stringify(cause.hunks) : ''}`;
  return groupBy(causes, keyOf)
    .map((group) => ({
      ...group[0],
      rules: distinct(group.flatMap(({ rules }) => rules)),
      waived: distinct(group.flatMap(({ waived }) => waived)),
      files: distinct(group.flatMap(({ files }) => files)),
    }))
    .sort(
      (a, b) =>
        rankOf(a) - rankOf(b) ||
        Number(b.isTypeEdit) - Number(a.isTypeEdit) ||
        b.files.length - a.files.length,
    );
}

function sumUp(left: readonly (readonly Change[])[], detailsAt: string): Digest['summedUp'] {
  const all = left.flat();
  if (all.length === 0) return undefined;
  const counts = CLASSES.flatMap((wanted) => {
    const ofClass = all.filter((one) => one.class === wanted);
    const waived = ofClass.filter((one) => one.isWaived).length;
    return ofClass.length > 0
      ? plural(ofClass.length, `${wanted} change`) + (waived > 0 ? ` (${waived} waived)` : '')
      : [];
  });
  const shaders = plural(left.filter((changes) => changes.length > 0).length, 'shader');
  return {
    class: all.some((one) => one.class === 'code') ? 'code' : 'metadata',
    message: `${list(counts, 'and')} in ${shaders}, which ${detailsAt} lists`,
  };
}

export function warningsOf(files: readonly FileDiff[]): SharedWarning[] {
  const all = files.flatMap((file) => file.warnings?.map((message) => ({ message, file })) ?? []);
  return groupBy(all, ({ message }) => generalWarning(message)).map((group) => ({
    message: group.every(({ message }) => message === group[0].message)
      ? group[0].message
      : generalWarning(group[0].message),
    files: distinct(group.map(({ file }) => file)),
  }));
}

/** Every cause, shared or not, and the changes that are not worth listing beside them. */
export function causesOf(
  files: readonly FileDiff[],
  { gate, details, detailsAt = '--details' }: ReportOptions = {},
): {
  causes: Cause[];
  summedUp: Digest['summedUp'];
} {
  const changed = differing(files);
  const isCrowded =
    changed.filter((file) => !hasInterfaceChange(file) && file.changes.some(isDetail)).length >
    MAX_DETAILED_FILES;
  const sorted = changed.map((file) => {
    const isSummed = gate === 'breaking' || isCrowded || hasInterfaceChange(file);
    const listed = file.changes.filter((one) => !isSummed || !isDetail(one));
    return { causes: causesIn(file, listed), left: isSummed ? file.changes.filter(isDetail) : [] };
  });
  return {
    causes: merged(sorted.flatMap(({ causes }) => causes)),
    summedUp: details
      ? undefined
      : sumUp(
          sorted.map(({ left }) => left),
          detailsAt,
        ),
  };
}

function verdictOn(causes: readonly Cause[]): string {
  const breaking = causes.filter((cause) => cause.isBreaking && !isWaived(cause));
  const shaders = plural(distinct(breaking.flatMap(({ files }) => files)).length, 'shader');
  if (breaking.length > 0)
    return `The gate fails: ${plural(breaking.length, 'breaking cause')} in ${shaders}`;
  // A missing golden or a raised warning may still fail the run, so this does not say that it passes.
  return `No change breaks${causes.some((cause) => cause.isBreaking) ? ', apart from those that are waived' : ''}`;
}

export function digestOf(files: readonly FileDiff[], options: ReportOptions = {}): Digest {
  const { causes, summedUp } = causesOf(files, options);
  const isShared = (item: Cause | SharedWarning): boolean => item.files.length > 1;
  const warnings = warningsOf(files);
  const shared = {
    shared: causes.filter(isShared),
    warnings: warnings.filter(isShared).map((one) => ({ ...one, message: withCode(one.message) })),
    summedUp,
    verdict:
      options.gate === 'breaking' && files.some(({ changes }) => changes.length > 0)
        ? verdictOn(causes)
        : undefined,
  };
  if (options.details) {
    const sections = differing(files).map((file) => ({
      file,
      warnings: file.warnings?.map(withCode) ?? [],
      causes: file.changes.map((one) => causeOf(file, one.message, [one])),
    }));
    return { ...shared, sections };
  }
  const sections = new Map<FileDiff, { file: FileDiff; warnings: string[]; causes: Cause[] }>();
  const sectionOf = (file: FileDiff): { warnings: string[]; causes: Cause[] } => {
    const section = sections.get(file) ?? { file, warnings: [], causes: [] };
    sections.set(file, section);
    return section;
  };
  for (const cause of causes) if (!isShared(cause)) sectionOf(cause.files[0]).causes.push(cause);
  for (const warning of warnings)
    if (!isShared(warning)) sectionOf(warning.files[0]).warnings.push(withCode(warning.message));
  return { ...shared, sections: [...sections.values()] };
}
