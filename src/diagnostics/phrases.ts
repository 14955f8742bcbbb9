import { distance } from 'fastest-levenshtein';

const MAX_QUOTED = 60;

/** The user's text in quotes, cut to a length that suits a message. */
export function quote(text: string): string {
  return `'${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text}'`;
}

export function hex(value: number, digits = 1): string {
  return `0x${value.toString(16).padStart(digits, '0')}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b or c" */
export function list(items: readonly string[], conjunction: 'and' | 'or' = 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "a, b, c and 7 others" */
export function someOf(items: Iterable<string>, most = 3): string {
  const all = [...items];
  const rest = all.length - most;
  return list(rest > 1 ? [...all.slice(0, most), `${rest} others`] : all, 'and');
}

/** The candidate that `word` most likely stands for: a slip of a few letters, or a prefix too few or many. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.slice(0, 2 * MAX_QUOTED).toLowerCase();
  let best: string | undefined;
  let bestCost = Math.min(4, Math.floor((typed.length + 3) / 3));
  let related: string | undefined;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const cost = isTransposition(typed, known) ? 1 : distance(typed, known);
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
    if (known.endsWith(`_${typed}`) || typed.endsWith(`_${known}`)) related ??= candidate;
  }
  return related !== undefined && bestCost > 1 ? related : (best ?? related);
}

function isTransposition(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (
    at + 1 < a.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  );
}

/** "; did you mean 'x'?" to end a message with, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const suggestion = closest(word, candidates);
  return suggestion === undefined ? '' : `; did you mean '${suggestion}'?`;
}
