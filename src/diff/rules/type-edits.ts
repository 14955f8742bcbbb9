/** One sentence for all that happened to a struct. It names no shader and no buffer, so that a report has it once. */
import { list } from '../../diagnostics/phrases.ts';
import type { Member } from '../../interface/model.ts';
import { ticked } from '../change.ts';

export type MemberPair = readonly [old: Member, next: Member];

export interface TypeEdit {
  readonly added: readonly Member[];
  readonly removed: readonly Member[];
  /** A clause for each member that has another type. */
  readonly retyped: readonly string[];
  readonly renamed: readonly MemberPair[];
  readonly moved: readonly MemberPair[];
  readonly sizes: readonly (number | undefined)[];
}

const MAX_NAMED = 4;

const nameOf = ({ name = '' }: Member): string => ticked(name);
const distanceOf = ([old, next]: MemberPair): number => (next.offset ?? 0) - (old.offset ?? 0);

function named(members: readonly Member[], verb: string): string[] {
  const names = members.slice(0, MAX_NAMED).map(nameOf);
  if (members.length > MAX_NAMED) names.push(`${members.length - MAX_NAMED} more`);
  return members.length > 0 ? [`${list(names, 'and')} ${verb}`] : [];
}

function firstFew(clauses: readonly string[], rest: string): readonly string[] {
  if (clauses.length <= MAX_NAMED + 1) return clauses;
  return [...clauses.slice(0, MAX_NAMED), `${clauses.length - MAX_NAMED} more members ${rest}`];
}

function oneMove([old, next]: MemberPair): string {
  const place = ({ offset, bits }: Member): string => `${offset}${bits ? `, bit ${bits[0]}` : ''}`;
  return `${nameOf(old)} moved from offset ${place(old)} to ${place(next)}`;
}

function moves({ added, removed, retyped, moved }: TypeEdit): string[] {
  const members = added.length + removed.length + retyped.length > 0 ? 'later members' : 'members';
  const runs = new Map<number, MemberPair[]>();
  for (const pair of moved)
    (runs.get(distanceOf(pair)) ?? runs.set(distanceOf(pair), []).get(distanceOf(pair)))?.push(pair);
  if (runs.size > MAX_NAMED) return [oneMove(moved[0]), `${moved.length - 1} more members moved`];
  return [...runs].flatMap(([distance, run]) =>
    // Bit fields move inside their word.
    run.length === 1 || distance === 0
      ? firstFew(run.map(oneMove), 'moved')
      : `${run.length} ${members} moved by ${distance}`,
  );
}

/** "`jitter` added; 40 later members moved by 16; the size went from 656 to 672" */
export function describeTypeEdit(edit: TypeEdit): string {
  const [from, to] = edit.sizes;
  const renames = edit.renamed.map(([old, next]) => `${nameOf(old)} is now named ${nameOf(next)}`);
  return [
    ...named(edit.added, 'added'),
    ...named(edit.removed, 'removed'),
    ...firstFew(edit.retyped, 'changed'),
    ...firstFew(renames, 'have new names'),
    ...moves(edit),
    ...(from === undefined || to === undefined || from === to ? [] : [`the size went from ${from} to ${to}`]),
  ].join('; ');
}
