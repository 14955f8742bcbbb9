/** Spells and compares the types of members, as far as both sides know them. */
import type { Member } from '../../interface/model.ts';
import type { MemberPair } from './type-edits.ts';

/** A member's type, with its array's shape if both sides know that. */
export function typeOf(member: Member, other: Member = member): string {
  const { type, count, bits } = member;
  const lengths = (other.dimensions && member.dimensions) ?? (count === undefined ? [] : [count]);
  return `${type}${lengths.map((length) => `[${length}]`).join('')}${bits ? ` : ${bits[1]}` : ''}`;
}

/** In a buffer, `min16float` is a `float` that the shader may compute with less precisely. */
export function hasSameBytes([old, next]: MemberPair): boolean {
  const stored = (member: Member, other: Member): string => typeOf(member, other).replace(/\bmin\d+/, '');
  return stored(old, next) === stored(next, old);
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
