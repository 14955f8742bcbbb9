import { plural } from '../diagnostics/phrases.ts';
import type { RootSignature } from '../rootsig/model.ts';

/** Most important first. `interface` means that what the application and the shader agree on has changed. */
export const CLASSES = ['interface', 'code', 'metadata'] as const;
export type ChangeClass = (typeof CLASSES)[number];

/** The gate that lets the most pass comes first. */
export const GATES = ['breaking', 'interface', 'code', 'any'] as const;
export type Gate = (typeof GATES)[number];

export interface DiffLine {
  readonly sign: ' ' | '-' | '+';
  readonly text: string;
}

/** Changed lines with their context. Line numbers count from 1. */
export interface Hunk {
  readonly oldStart: number;
  readonly newStart: number;
  readonly lines: readonly DiffLine[];
}

/** What the other shaders of a build would have to show for a change to be harmless. */
export type Doubt =
  /** The application already supplies these views, as `suppliesOf` spells them. */
  | { readonly kind: 'supplied'; readonly supplies: readonly string[] }
  /** The stages that suited this side of the shader still do. One of them must have read `semantic`. */
  | { readonly kind: 'linked'; readonly side: 'inputs' | 'outputs'; readonly semantic?: string };

export interface Change {
  readonly class: ChangeClass;
  /** The rule that found it. Every change of a comparison has one. */
  readonly rule?: string;
  /** A name for just this kind of the rule's findings, by which they can be waived alone. */
  readonly subrule?: string;
  /** A sentence. Names from the shader stand in backticks. */
  readonly message: string;
  readonly hunks?: readonly Hunk[];
  /** The edit that it comes from, in words that are the same in every shader. Without one, the message is the cause. */
  readonly cause?: string;
  /** Why an interface change cannot make a correct application wrong. Without a reason, the change is breaking. */
  readonly harmless?: string;
  readonly doubt?: Doubt;
  /** The user allows what its rule finds, so it fails no gate. */
  readonly isWaived?: boolean;
}

export interface FileDiff {
  readonly name: string;
  /** The file that the report points at, where `name` is not its path. */
  readonly path?: string;
  readonly status: 'equal' | 'changed' | 'added' | 'removed';
  readonly changes: readonly Change[];
  /** What could not be compared, each with the way out. */
  readonly warnings?: readonly string[];
  /** The old and the new one, for a picture. */
  readonly rootSignatures?: readonly (RootSignature | undefined)[];
}

export function change(changeClass: ChangeClass, message: string, hunks?: readonly Hunk[]): Change {
  return { class: changeClass, message, hunks };
}

export function ticked(name: string): string {
  return `\`${name}\``;
}

export function isBreaking(one: Change): boolean {
  return one.class === 'interface' && one.harmless === undefined;
}

export function changeFailsGate(one: Change, gate: Gate): boolean {
  if (one.isWaived) return false;
  return gate === 'breaking' ? isBreaking(one) : CLASSES.indexOf(one.class) < GATES.indexOf(gate);
}

export function failsGate({ changes }: FileDiff, gate: Gate): boolean {
  return changes.some((one) => changeFailsGate(one, gate));
}

/** Marks what the rules in `allow` have found. */
export function waive(file: FileDiff, allow: readonly string[]): FileDiff {
  const marked = (one: Change): Change =>
    allow.some((name) => name === one.rule || name === one.subrule) ? { ...one, isWaived: true } : one;
  return allow.length > 0 ? { ...file, changes: file.changes.map(marked) } : file;
}

/** Goes through two maps: the old entries in their order, and then those that are new. */
export function compareMaps<T, Result>(
  before: ReadonlyMap<string, T>,
  after: ReadonlyMap<string, T>,
  only: (item: T, verb: 'added' | 'removed', key: string) => Result | Result[],
  both: (old: T, next: T, key: string) => Result[],
): Result[] {
  return [
    ...[...before].flatMap(([key, old]) =>
      after.has(key) ? both(old, after.get(key) as T, key) : only(old, 'removed', key),
    ),
    ...[...after].flatMap(([key, next]) => (before.has(key) ? [] : only(next, 'added', key))),
  ];
}

/** "12 → 14 instructions", or "12 instructions" */
export function countChange(before: number, after: number, noun: string): string {
  return (before === after ? '' : `${before} → `) + plural(after, noun);
}
