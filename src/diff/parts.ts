/** What changed inside one part, beyond what the interface shows. */
import { equalBytes, firstDifference } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import type { PartReader } from '../container/part-reader.ts';
import { describePart, partsWith, PROGRAM_PARTS } from '../container/part-table.ts';
import { isDxilProgram } from '../container/parts/dxil.ts';
import type { Stage } from '../container/profile.ts';
import { unlessRejected } from '../diagnostics/diagnostic.ts';
import { hex, plural } from '../diagnostics/phrases.ts';
import { typedFields } from '../dump/part-forms.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import type { Module } from '../dxil/ir/model.ts';
import { metadataOf } from '../dxil/metadata/read.ts';
import { decodeProgram } from '../dxsa/binary/decode.ts';
import { words } from '../support/words.ts';
import { compareMaps, ticked, type Change } from './change.ts';
import { tokenChanges } from './dxbc-code.ts';
import { moduleChanges } from './dxil-code.ts';
import { ruled, type ContainerRule } from './rules/table.ts';

/** Direct3D runs a shader the same whatever these hold. */
const DESCRIPTIVE_PARTS = partsWith({ describes: 'build' });
/** The interface has all that these mean, so what is left of a difference is in their encoding. */
const RESTATED_PARTS = partsWith({ describes: 'requirements' });
/** These parts describe the interface and the program, so a change of either explains their differences. */
const INTERFACE_PARTS = partsWith({ describes: 'interface' });
const BY_FIELDS = [...INTERFACE_PARTS, ...words`STAT HASH ILDN VERS`];

/** The fields that have a rule of their own, by the first pattern that matches "PART path". */
const FIELD_RULES: readonly (readonly [RegExp, ContainerRule])[] = [
  [/^RDEF .*\.initial$/, 'default-value'],
  [/^(RDEF|LIBH) (creator|compileFlags|flags)$/, 'descriptive-data'],
  [/^RDEF .*\.type\.name$/, 'descriptive-data'],
  [/^PSV0 (version|entryPoint)$/, 'descriptive-data'],
  [/^[IOP]... (names|padding|.*\.(unused|nameAt))$/, 'framing'],
  [/^(PSV0 indexTable|RDAT (dependencyOrder|shortFunctions))$/, 'framing'],
];
const MAX_SHOWN = 120;

export interface PartContext {
  readonly stage: Stage | undefined;
  /** The interface or the program changed, and the parts that describe them follow. */
  readonly isExplained: boolean;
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

function validatorChanges(modules: readonly Module[]): Change[] {
  const [old, next] = modules
    .map((module) => metadataOf(module).validator)
    .map(({ major, minor }) => `${major}.${minor}`);
  return old === next ? [] : [ruled('validator-version', `validator version ${old} → ${next}`)];
}

/** The changes in the code. There are none if the programs are absent, equal, of two formats, or unreadable. */
export function programChanges(old: PartReader, next: PartReader): Change[] {
  const [before, after] = [old, next].map((parts) => parts.part(...PROGRAM_PARTS));
  if (!before || !after) return [];
  const [wasDxil, isDxil] = [before, after].map(isDxilProgram);
  if (wasDxil !== isDxil || equalBytes(before.bytes, after.bytes)) return [];
  const withRule = ({ message, hunks, ...one }: Change): Change =>
    ruled(one.class === 'metadata' ? 'program-encoding' : 'program', message, hunks);
  const changes = unlessRejected(() => {
    if (!isDxil)
      return tokenChanges(old.once(before, decodeProgram), next.once(after, decodeProgram)).map(withRule);
    const modules = [old.once(before, readModule), next.once(after, readModule)] as const;
    return [...validatorChanges(modules), ...moduleChanges(modules).map(withRule)];
  });
  return changes ?? [];
}

/** A later version of PSV0 has more fields, and restates in them what the program says. */
function isNewField(differences: readonly (readonly [string, string])[], text: string): boolean {
  return differences.some(([path]) => path === '.version') && /(added|removed)$/.test(text);
}

/** The changes in a part's fields, or undefined when a side has no typed form. */
function fieldChanges(
  before: Region,
  after: Region,
  fourCC: string,
  context: PartContext,
): Change[] | undefined {
  const [old, next] = [before, after].map((part) =>
    unlessRejected(() => typedFields(part, fourCC, context.stage)),
  );
  const differences = old && next ? fieldDifferences(old, next, '') : [];
  if (differences.length === 0) return undefined;
  return differences.flatMap(([path, text]) => {
    const field = `${fourCC} ${path.slice(1)}`;
    const isDescriptive =
      DESCRIPTIVE_PARTS.includes(fourCC) || (fourCC === 'PSV0' && isNewField(differences, text));
    const rule = isDescriptive
      ? 'descriptive-data'
      : FIELD_RULES.find(([pattern]) => pattern.test(field))?.[1];
    if (context.isExplained && (rule === undefined || rule === 'framing')) return [];
    return ruled(rule ?? 'unexplained', `${field}: ${text}`);
  });
}

/** For a difference that no field shows. Nothing when other changes stand for it. */
function wholePartChanges(fourCC: string, text: string, { isExplained }: PartContext): Change[] {
  const message = partTitle(fourCC) + text;
  if (DESCRIPTIVE_PARTS.includes(fourCC)) return [ruled('descriptive-data', message)];
  if (isExplained && [...RESTATED_PARTS, ...INTERFACE_PARTS].includes(fourCC)) return [];
  return [ruled(RESTATED_PARTS.includes(fourCC) ? 'framing' : 'unexplained', message)];
}

/** For a part that only one side has. */
export function lonePartChanges(part: Region, fourCC: string, verb: string, context: PartContext): Change[] {
  const text = ` ${verb}, ${plural(part.size, 'byte')}`;
  return fourCC === 'RDEF'
    ? [ruled('descriptive-data', partTitle(fourCC) + text)]
    : wholePartChanges(fourCC, text, context);
}

/** For a part whose bytes differ. */
export function partChanges(before: Region, after: Region, fourCC: string, context: PartContext): Change[] {
  if (fourCC === 'STAT' && isDxilProgram(after))
    return [ruled('descriptive-data', 'STAT: the reflection module differs')];
  return (
    (BY_FIELDS.includes(fourCC) ? fieldChanges(before, after, fourCC, context) : undefined) ??
    wholePartChanges(fourCC, `: ${describeBytes(before.bytes, after.bytes)}`, context)
  );
}
