/** What changed inside one part, beyond what the interface shows. */
import { firstDifference } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { describePart, TOKEN_PARTS } from '../container/part-names.ts';
import { SIGNATURE_PARTS } from '../container/parts/signature.ts';
import { readStatistics } from '../container/parts/statistics.ts';
import { isDxilProgram } from '../container/parts/dxil.ts';
import type { Stage } from '../container/profile.ts';
import { hex } from '../diagnostics/phrases.ts';
import { runtimeTables, typedFields } from '../dump/part-forms.ts';
import { words } from '../support/words.ts';
import { change, compareMaps, ticked, type Change, type ChangeClass } from './change.ts';
import { tokenChanges } from './dxbc-code.ts';
import { moduleChanges } from './dxil-code.ts';

/** The class of a field, by the first pattern that matches "PART path". Null means that the interface has it. */
const FIELD_CLASSES: readonly (readonly [RegExp, ChangeClass | null])[] = [
  [/^RDEF (creator|compileFlags)/, 'metadata'],
  [/^RDEF .*\.initial$/, 'code'],
  [/^RDEF /, null],
  [/^PSV0 (resources|threads|stage)|^RDAT resources/, null],
  [/^PSV0 (inputs|outputs|patchConstants).*\.(interpolation|dynamicMask)$/, 'code'],
  [/^PSV0 (inputs|outputs|patchConstants|inputVectors|outputVectors|dependencies)/, null],
  [/^PSV0 (version|flags|entryPoint|groupSharedBytes)/, 'metadata'],
  [/^RDAT functions.*\.(resources|dependencies)$/, 'code'],
  [/^(PSV0|RDAT|IFCE) /, 'interface'],
];
const BY_FIELDS = ['RDEF', 'PSV0', 'IFCE', 'HASH', 'ILDN', 'VERS'];
/** When nothing else explains them, these parts differ in no way that the program does not show. */
const METADATA_PARTS = [
  ...Object.values(SIGNATURE_PARTS).flat(),
  ...words`RDEF STAT SFI0 RTS0 PSV0 RDAT HASH ILDN ILDB VERS SDBG SPDB SRCI PDBI PRIV`,
];
const MAX_SHOWN = 120;

/** A part that we do not know may do anything. */
export function classOfPart(fourCC: string): ChangeClass {
  return METADATA_PARTS.includes(fourCC) ? 'metadata' : fourCC === 'IFCE' ? 'interface' : 'code';
}

export function partTitle(fourCC: string): string {
  return `part ${fourCC} (${describePart(fourCC)})`;
}

export function describeBytes(before: Uint8Array, after: Uint8Array): string {
  const size = before.length === after.length ? '' : `${before.length} → ${after.length} bytes, `;
  return `${size}the first difference is at byte ${hex(firstDifference(before, after) ?? 0)}`;
}

/** The members of a record, or of a list of records by their names. Nothing for any other value. */
function membersOf(value: unknown): Map<string, unknown> | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (!Array.isArray(value))
    return new Map(
      Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[`.${key}`, item]])),
    );
  const items = value as ({ name?: string; mangledName?: string } | string | number)[];
  if (items.some((item) => typeof item !== 'object')) return undefined;
  const members = new Map<string, unknown>();
  items.forEach((item, at) => {
    const key = `[${(typeof item === 'object' && item.name) || at}]`;
    members.set(members.has(key) ? `${key}[${at}]` : key, item);
  });
  return members;
}

function shown(value: unknown): string {
  const text = typeof value === 'string' ? value.replaceAll('\n', ' ').trim() : JSON.stringify(value);
  return typeof value === 'number'
    ? text
    : ticked(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text);
}

function fieldDifferences(before: unknown, after: unknown, path: string): [path: string, text: string][] {
  const [old, next] = [before, after].map(membersOf);
  if (!old || !next)
    return JSON.stringify(before) === JSON.stringify(after)
      ? []
      : [[path, `${shown(before)} → ${shown(after)}`]];
  return compareMaps<unknown, [string, string]>(
    old,
    next,
    (item, verb, key) => [[path + key, membersOf(item) ? verb : `${shown(item)} ${verb}`]],
    (from, to, key) => fieldDifferences(from, to, path + key),
  );
}

function fieldsOf(part: Region, fourCC: string, stage: Stage | undefined): object | undefined {
  if (fourCC === 'RDAT') return runtimeTables(part);
  if (fourCC === 'STAT') return readStatistics(part);
  return BY_FIELDS.includes(fourCC) ? typedFields(part, fourCC, stage) : undefined;
}

/** Throws if either side cannot be read. It may find nothing, though the bytes differ. */
export function partChanges(
  before: Region,
  after: Region,
  fourCC: string,
  stage: Stage | undefined,
): Change[] {
  if (TOKEN_PARTS.includes(fourCC)) return tokenChanges(before, after);
  if (fourCC === 'DXIL') return moduleChanges(before, after);
  if (fourCC === 'STAT' && isDxilProgram(after))
    return [change('metadata', 'STAT: the reflection module differs')];
  const [old, next] = [before, after].map((part) => fieldsOf(part, fourCC, stage));
  return (old && next ? fieldDifferences(old, next, '') : []).flatMap(([path, text]) => {
    const field = `${fourCC} ${path.slice(1)}`;
    const [, changeClass] = FIELD_CLASSES.find(([pattern]) => pattern.test(field)) ?? [undefined, 'metadata'];
    return changeClass ? change(changeClass, `${field}: ${text}`) : [];
  });
}
