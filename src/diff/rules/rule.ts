import type { Change, ChangeClass } from '../change.ts';
import type { Pairing } from './model.ts';

export interface RuleDescription {
  readonly class: ChangeClass;
  /** What it finds, for the manual. */
  readonly finds: string;
  /** Why that can make a correct application wrong, and when it cannot, for the manual. */
  readonly breaks: string;
}

export type Finding = Pick<Change, 'message' | 'subrule' | 'cause' | 'harmless' | 'doubt'>;

/** A sentence alone is a finding that breaks, if its rule's class is `interface`. */
export type Found = readonly (Finding | string)[];

export interface InterfaceRule extends RuleDescription {
  compare(pairing: Pairing): Found;
}

export const NEEDS_LESS = 'the shader needs less';

export function asFinding(found: Finding | string): Finding {
  return typeof found === 'string' ? { message: found } : found;
}

/** A finding that is harmless for the reason given, or breaks if there is none. */
export function judged(message: string, reason: string | false | undefined): Finding {
  return reason ? { message, harmless: reason } : { message };
}

/** A fact's value in words, or nothing where the thing has none. */
export type Fact<T> = (item: T) => string | number | false | undefined;

/** "domain tri → quad", "wave size 32 added": a sentence for each fact that differs. */
export function factChanges<T>(old: T, next: T, facts: Readonly<Record<string, Fact<T>>>): string[] {
  return Object.entries(facts).flatMap(([name, fact]) => {
    const [from, to] = [old, next].map(fact).map((value) => (value === false ? undefined : value));
    if (from === to) return [];
    if (from !== undefined && to !== undefined) return `${name} ${from} → ${to}`;
    return `${`${name} ${from ?? to}`.trimEnd()} ${from === undefined ? 'added' : 'removed'}`;
  });
}

/** A finding for each word that only one list has. */
export function setChanges<Result>(
  before: readonly string[],
  after: readonly string[],
  describe: (item: string, isAdded: boolean) => Result,
): Result[] {
  const only = (own: readonly string[], other: ReadonlySet<string>): string[] =>
    own.filter((item) => !other.has(item));
  return [
    ...only(before, new Set(after)).map((item) => describe(item, false)),
    ...only(after, new Set(before)).map((item) => describe(item, true)),
  ];
}
