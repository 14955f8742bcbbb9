/** Spells and compares the types of members, as far as both sides know them. */
import type { Member } from '../../interface/model.ts';
import type { Packing } from '../../interface/packing.ts';
import type { MemberPair } from './type-edits.ts';

/** A member's type, with its array's shape if both sides know that. */
export function typeOf(member: Member, other: Member = member): string {
  const { type, count, bits } = member;
  const lengths = (other.dimensions && member.dimensions) ?? (count === undefined ? [] : [count]);
  return `${type}${lengths.map((length) => `[${length}]`).join('')}${bits ? ` : ${bits[1]}` : ''}`;
}

/** Why a buffer's member has the same bytes under its new type, if it has. */
export function whySameBytes([old, next]: MemberPair, packing: Packing): string | false {
  const stored = (member: Member, other: Member): string => typeOf(member, other).replace(/\bmin\d+/, '');
  const [from, to] = [stored(old, next), stored(next, old)];
  if (from === to) return 'minimum precision takes the same four bytes';
  // A constant buffer gives each element of an array a register.
  const asVector = (type: string): string => type.replace(/^([a-z]+|\w+_t)\[([1-4])\]$/, '$1$2');
  return (
    packing === 'natural' &&
    !old.members &&
    asVector(from) === asVector(to) &&
    'the scalars are in the same places'
  );
}

/** The members of the structs among these, in their places. Only one level opens, so no struct loses its name. */
function opened(members: readonly Member[]): Member[] {
  return members.flatMap((member) =>
    member.members && member.count === undefined
      ? member.members.map((inner) => ({ ...inner, offset: (member.offset ?? 0) + (inner.offset ?? 0) }))
      : member,
  );
}

/** Whether members were only gathered into structs, or taken out of them. */
export function isRegrouped(removed: readonly Member[], added: readonly Member[]): boolean {
  return removed.length > 0 && (isSameLayout(removed, opened(added)) || isSameLayout(opened(removed), added));
}

/** Members without names have only their order, so any difference in the list is one change. */
export function outline(members: readonly Member[], others: readonly Member[] = members): string {
  const text = (member: Member, at: number): string => {
    const other = others.at(at) ?? member;
    const type = member.members ? outline(member.members, other.members) : member.type;
    return typeOf({ ...member, type }, other) + (member.access ? ` ${member.access}` : '');
  };
  return `{${members.map(text).join(', ')}}`;
}

/** Most layouts have not changed, and this finds that out without making a text. It ignores the names of types. */
export function isSameLayout(
  before: readonly Member[] | undefined,
  after: readonly Member[] | undefined,
): boolean {
  if (before === after) return true;
  if (!before || before.length !== after?.length) return false;
  return before.every((old, at) => {
    const next = after[at];
    return (
      old.name === next.name &&
      old.type === next.type &&
      old.offset === next.offset &&
      old.count === next.count &&
      old.access === next.access &&
      old.dimensions?.join() === next.dimensions?.join() &&
      old.bits?.join() === next.bits?.join() &&
      JSON.stringify(old.enumeration?.values) === JSON.stringify(next.enumeration?.values) &&
      isSameLayout(old.members, next.members)
    );
  });
}
