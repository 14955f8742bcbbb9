import { diffArrays } from 'diff';
import { countAtMost } from '../support/search.ts';
import type { DiffLine, Hunk } from './change.ts';

/** For each old line, the index of the new line that it became, or -1. */
export type Matches = Int32Array;

const CONTEXT = 3;
/** Myers's algorithm takes time in the square of the edits. Past this, a stretch shows as replaced whole. */
const MAX_EDITS = 300;

interface Stretch {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

function* unmatched(matches: Matches, newLength: number): Generator<Stretch> {
  let [oldStart, newStart] = [0, 0];
  for (let at = 0; at <= matches.length; at++) {
    const to = at < matches.length ? matches[at] : newLength;
    if (to < 0) continue;
    if (at > oldStart || to > newStart) yield { oldStart, oldEnd: at, newStart, newEnd: to };
    [oldStart, newStart] = [at + 1, to + 1];
  }
}

function matchEnds(
  before: readonly string[],
  after: readonly string[],
  matches: Matches,
  stretch: Stretch,
): void {
  let { oldStart, oldEnd, newStart, newEnd } = stretch;
  while (oldStart < oldEnd && newStart < newEnd && before[oldStart] === after[newStart])
    matches[oldStart++] = newStart++;
  while (oldStart < oldEnd && newStart < newEnd && before[oldEnd - 1] === after[newEnd - 1])
    matches[--oldEnd] = --newEnd;
}

function matchFewest(
  before: readonly string[],
  after: readonly string[],
  matches: Matches,
  { oldStart, oldEnd, newStart, newEnd }: Stretch,
): void {
  const runs = diffArrays(before.slice(oldStart, oldEnd), after.slice(newStart, newEnd), {
    maxEditLength: MAX_EDITS,
  });
  for (const { added, removed, count } of runs ?? []) {
    for (let at = 0; at < count && !added && !removed; at++) matches[oldStart + at] = newStart + at;
    if (!added) oldStart += count;
    if (!removed) newStart += count;
  }
}

/** Patience: the longest run, in order, of the lines that each side has once. */
function matchUnique(
  before: readonly string[],
  after: readonly string[],
  matches: Matches,
  stretch: Stretch,
): void {
  const once = (lines: readonly string[], start: number, end: number): Map<string, number> => {
    const places = new Map<string, number>();
    for (let at = start; at < end; at++) places.set(lines[at], places.has(lines[at]) ? -1 : at);
    return places;
  };
  const places = once(after, stretch.newStart, stretch.newEnd);
  type Link = { from: number; to: number; previous: Link | undefined };
  const piles: Link[] = [];
  for (const [line, from] of once(before, stretch.oldStart, stretch.oldEnd)) {
    const to = places.get(line) ?? -1;
    if (from < 0 || to < 0) continue;
    const pile = countAtMost(piles, to, (link) => link.to);
    piles[pile] = { from, to, previous: piles[pile - 1] };
  }
  for (let link = piles.at(-1); link; link = link.previous) matches[link.from] = link.to;
}

/** Adds to `matches` the lines that are equal, in the stretches that have no match yet. */
export function matchLines(
  before: readonly string[],
  after: readonly string[],
  matches: Matches = new Int32Array(before.length).fill(-1),
): Matches {
  for (const step of [matchEnds, matchFewest, matchUnique, matchEnds, matchFewest]) {
    for (const stretch of [...unmatched(matches, after.length)]) {
      if (stretch.oldStart < stretch.oldEnd && stretch.newStart < stretch.newEnd)
        step(before, after, matches, stretch);
    }
  }
  return matches;
}

/** Context shows the new text. */
export function hunksOf(
  before: readonly string[],
  after: readonly string[],
  matches = matchLines(before, after),
): Hunk[] {
  const hunks: (Hunk & { lines: DiffLine[] })[] = [];
  const add = (sign: DiffLine['sign'], lines: readonly string[], start: number, end: number): void => {
    for (let at = start; at < Math.min(end, lines.length); at++)
      hunks[hunks.length - 1].lines.push({ sign, text: lines[at] });
  };
  let shown = -Infinity;
  for (const { oldStart, oldEnd, newStart, newEnd } of unmatched(matches, after.length)) {
    if (newStart - shown > 2 * CONTEXT) {
      if (hunks.length > 0) add(' ', after, shown, shown + CONTEXT);
      shown = Math.max(0, newStart - CONTEXT);
      hunks.push({ oldStart: oldStart - (newStart - shown) + 1, newStart: shown + 1, lines: [] });
    }
    add(' ', after, shown, newStart);
    add('-', before, oldStart, oldEnd);
    add('+', after, newStart, newEnd);
    shown = newEnd;
  }
  if (hunks.length > 0) add(' ', after, shown, shown + CONTEXT);
  return hunks;
}
