/** What changed in one layout, member by member, and the edit of a type that each change comes from. */
import { describeType } from '../../interface/describe.ts';
import {
  isReflected,
  REGISTER_SIZE,
  type Enumeration,
  type Layout,
  type Member,
} from '../../interface/model.ts';
import { elementSizeOf, roundUp, type Packing } from '../../interface/packing.ts';
import { compareMaps, ticked } from '../change.ts';
import { pairUp } from '../pairs.ts';
import { isRegrouped, isSameLayout, outline, typeOf, whySameBytes } from './member-types.ts';
import type { LayoutPair } from './model.ts';
import { factChanges, judged, type Finding } from './rule.ts';
import { describeTypeEdit, type MemberPair } from './type-edits.ts';

/** Each aspect has a rule of its own. */
export type Aspect = 'layout' | 'name' | 'size' | 'enum';

export interface LayoutEdit extends Finding {
  readonly aspect: Aspect;
}

/** One struct of a layout, on both sides. */
interface Scope {
  /** "lights." */
  readonly path: string;
  /** How a cause names the struct. */
  readonly name: string;
  /** Where the struct starts in the layout, and its size. */
  readonly bases: readonly number[];
  readonly sizes: readonly (number | undefined)[];
  readonly packing: Packing;
  readonly isBuffer: boolean;
  readonly isReadOnly: boolean;
}

interface StructEdits {
  readonly edits: LayoutEdit[];
  /** What made the struct's layout change, if it did: an edit of its own members, or of a struct inside it. */
  readonly cause?: string;
}

const valuesOf = ({ values }: Enumeration): Map<string, string> =>
  new Map(values.map(({ name, value }) => [name, value]));

function enumEdits(title: string, old: Enumeration, next: Enumeration, isReadOnly: boolean): LayoutEdit[] {
  const findings = compareMaps<string, Finding>(
    valuesOf(old),
    valuesOf(next),
    (value, verb, name) =>
      judged(
        `${ticked(name)} = ${value} ${verb}`,
        verb === 'added' && isReadOnly && 'the application never writes it',
      ),
    (from, to, name) => (from === to ? [] : [{ message: `${ticked(name)} ${from} → ${to}` }]),
  );
  const cause = `enum ${ticked(next.name)}: ${findings.map(({ message }) => message).join('; ')}`;
  return findings.map((one) => ({ ...one, aspect: 'enum', message: `${title}: ${one.message}`, cause }));
}

function innerScope([old, next]: MemberPair, scope: Scope): Scope {
  const path = `${scope.path}${old.name}`;
  const structName = next.structName ?? old.structName;
  return {
    ...scope,
    path: `${path}.`,
    name: structName ? ticked(structName) : `${scope.name}, ${ticked(old.name ?? '')}`,
    bases: [old, next].map(({ offset = 0 }, side) => scope.bases[side] + offset),
    sizes: [old, next].map((member) => elementSizeOf(member, scope.packing)),
  };
}

/** An application may find a constant buffer's member by its path, which a new struct around it changes. */
function regrouping(message: string, { packing }: Scope): LayoutEdit {
  if (packing === 'registers') return { aspect: 'name', message };
  return { aspect: 'layout', message, harmless: 'the members keep their names and their places' };
}

/** A struct that moves is reported once, since its members count from its start. */
function structEdits(before: readonly Member[], after: readonly Member[], scope: Scope): StructEdits {
  if (isSameLayout(before, after)) return { edits: [] };
  const { kept, removed, added } = pairUp(
    before,
    after,
    ({ name }) => name,
    (member) => `${member.offset} ${member.bits?.[0]} ${member.type} ${member.count} ${member.bits?.[1]}`,
  );
  const place = ({ offset, bits }: Member, side: number): string =>
    `${scope.bases[side] + (offset ?? 0)}${bits ? `, bit ${bits[0]}` : ''}`;
  const title = ({ name = '' }: Member): string => ticked(scope.path + name);
  const retypings = ([old, next]: MemberPair, name: string): string[] => [
    ...(typeOf(old, next) === typeOf(next, old)
      ? []
      : [`${name} changed from ${typeOf(old, next)} to ${typeOf(next, old)}`]),
    ...factChanges(old, next, { [`${name}: access`]: ({ access }) => access }),
  ];
  const moved = kept.filter(([old, next]) => old.offset !== next.offset || old.bits?.[0] !== next.bits?.[0]);
  const renamed = kept.filter(([old, next]) => old.name !== next.name);
  const retyped = kept.flatMap((pair) => retypings(pair, ticked(pair[0].name ?? '')));
  const inner = kept.map((pair) => {
    const [old, next] = pair;
    return old.members && next.members
      ? structEdits(old.members, next.members, innerScope(pair, scope))
      : { edits: [] };
  });

  const isOnlyRegrouped = isRegrouped(removed, added);
  const own: LayoutEdit[] = [
    ...[
      ...added.map((one) => `${title(one)} added (${typeOf(one)} at offset ${place(one, 1)})`),
      ...removed.map((one) => `${title(one)} removed (${typeOf(one)} at offset ${place(one, 0)})`),
    ].map((message) =>
      scope.isBuffer && isOnlyRegrouped ? regrouping(message, scope) : { aspect: 'layout' as const, message },
    ),
    ...moved.map(([old, next]) => ({
      aspect: 'layout' as const,
      message: `${title(old)} moved from offset ${place(old, 0)} to ${place(next, 1)}`,
    })),
    ...kept.flatMap((pair) =>
      retypings(pair, title(pair[0])).map((message) => ({
        aspect: 'layout' as const,
        ...judged(message, scope.isBuffer && whySameBytes(pair, scope.packing)),
      })),
    ),
    ...renamed.map(([old, next]) => ({
      aspect: 'name' as const,
      message: `${title(old)} is now named ${ticked(next.name ?? '')}`,
    })),
  ];
  // A struct that grows pushes the members after it along, which is no edit of the struct that holds them.
  const changedAt = inner.findIndex(({ cause }) => cause !== undefined);
  const isPushed = (pair: MemberPair): boolean =>
    changedAt >= 0 && (pair[0].offset ?? 0) >= (kept[changedAt][0].offset ?? 0);
  const isEdited =
    added.length + removed.length + retyped.length + renamed.length > 0 || !moved.every(isPushed);
  const cause = isEdited
    ? `${scope.name}: ${describeTypeEdit({ added, removed, retyped, renamed, moved, sizes: scope.sizes })}`
    : inner.find((one) => one.cause !== undefined)?.cause;
  const enums = kept.flatMap(([old, next]) =>
    old.enumeration && next.enumeration
      ? enumEdits(title(old), old.enumeration, next.enumeration, scope.isReadOnly)
      : [],
  );
  const edits = [own.map((one) => ({ ...one, cause })), inner.flatMap((one) => one.edits)];
  return { edits: [...(isEdited ? edits : edits.reverse()).flat(), ...enums], cause };
}

/** Where one side has no members, the instructions still show the type of each scalar that they touch. */
function accessedEdits({ accessed: before = [] }: Layout, { accessed: after = [] }: Layout): string[] {
  const typesAt = (scalars: readonly Member[]): Map<number | undefined, string[]> => {
    const types = new Map<number | undefined, string[]>();
    for (const one of scalars) types.set(one.offset, [...(types.get(one.offset) ?? []), describeType(one)]);
    return types;
  };
  const old = typesAt(before);
  return [...typesAt(after)].flatMap(([offset, types]) => {
    const earlier = old.get(offset) ?? types;
    return types.some((type) => earlier.includes(type))
      ? []
      : `the code uses offset ${offset} as ${types[0]}, where it used it as ${earlier[0]}`;
  });
}

function typeNameOf({ structName, members }: Layout): string | undefined {
  return (
    structName ?? (members?.length === 1 && members[0].name === 'value' ? typeOf(members[0]) : undefined)
  );
}

function memberEdits({
  title,
  name,
  packing = 'natural',
  isBuffer = false,
  isReadOnly = false,
  old,
  next,
}: LayoutPair): StructEdits {
  const uncaused = (messages: readonly string[]): StructEdits => ({
    edits: messages.map((message) => ({ aspect: 'layout', message })),
  });
  if (!old.members || !next.members) return uncaused(accessedEdits(old, next));
  if (isReflected(old) !== isReflected(next)) return { edits: [] };
  if (!isReflected(old)) {
    const [from, to] = [outline(old.members, next.members), outline(next.members, old.members)];
    return uncaused(from === to ? [] : [`its members were ${from}, and are ${to}`]);
  }
  const typeName = next.structName ?? old.structName ?? name;
  const scope = { path: '', bases: [0, 0], sizes: [old.size, next.size], packing, isBuffer, isReadOnly };
  const found = structEdits(old.members, next.members, {
    ...scope,
    name: typeName ? ticked(typeName) : title,
  });
  const [from, to] = [old, next].map(typeNameOf);
  const oldNames = new Set(old.members.map((member) => member.name));
  if (!found.cause || !from || !to || from === to || next.members.some((member) => oldNames.has(member.name)))
    return found;
  // Neither type need have been edited: one stands where the other stood.
  const cause = `${title}: ${ticked(from)} → ${ticked(to)}`;
  return {
    cause,
    edits: found.edits.map((edit) => ({
      ...edit,
      aspect: edit.aspect === 'name' && isBuffer ? 'layout' : edit.aspect,
      cause,
    })),
  };
}

/** A stripped DXBC program declares the registers up to the last that it reads, and the buffer may go on. */
function sizeChange(old: Layout, next: Layout): string | undefined {
  const fits = (whole: Layout, part: Layout): boolean =>
    whole.size === undefined
      ? whole.leastSize === undefined || part.leastSize === undefined || whole.leastSize === part.leastSize
      : (part.size ?? whole.size) === whole.size &&
        (part.leastSize ?? 0) <= roundUp(whole.size, REGISTER_SIZE);
  const text = ({ size, leastSize }: Layout): string =>
    size === undefined ? `at least ${leastSize}` : String(size);
  return fits(old, next) && fits(next, old) ? undefined : `${text(old)} → ${text(next)} bytes`;
}

/** Several rules ask about each pair. */
const editsOfPairs = new WeakMap<LayoutPair, readonly LayoutEdit[]>();

export function layoutEdits(pair: LayoutPair): readonly LayoutEdit[] {
  const known = editsOfPairs.get(pair);
  if (known) return known;
  const { edits, cause } = memberEdits(pair);
  const size = sizeChange(pair.old, pair.next);
  if (size) edits.push({ aspect: 'size', message: size, cause });
  const titled = edits.map((one) => ({ ...one, message: `${pair.title}: ${one.message}` }));
  editsOfPairs.set(pair, titled);
  return titled;
}
