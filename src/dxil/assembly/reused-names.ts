/**
 * A temporary's name is used again, so text with a definition deleted or pasted still assembles, to another program.
 * No name could prevent that and still change little after an edit: a chain of like steps without one of its lines is
 * the text of a shorter chain. So each function ends with a count for each name that it defines more than once.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { plural } from '../../diagnostics/phrases.ts';
import type { Span } from '../../diagnostics/source.ts';
import { LocalMap } from '../ir/local-map.ts';
import { isLocal, type FunctionDefinition, type Instruction, type Local, type Value } from '../ir/model.ts';
import type { Lexer } from './lexer.ts';

export const COUNT_TEMPORARIES = '.count_temporaries';

interface Tally {
  readonly definitions: number;
  readonly uses: number;
  /** Each use adds the number of the definition that it means, from 0. So the sum changes when a use is rebound. */
  readonly sum: number;
}

export interface StatedTally extends Tally {
  readonly span: Span;
}

/** The definitions of each temporary, by its name without the `%`. */
export type Temporaries = ReadonlyMap<string, readonly Local[]>;

/** What the text of one function defines, and what its `.reused` lines say of that. */
export interface CountedFunction {
  readonly definition: FunctionDefinition;
  readonly temporaries: Temporaries;
  readonly stated: ReadonlyMap<string, StatedTally>;
  /** The closing brace. */
  readonly end: Span;
}

interface Use {
  readonly instruction: Instruction;
  /** Absent for a block of a phi. */
  readonly operand: number | undefined;
  readonly ordinal: number;
  /** Whether it means the latest definition above it. */
  readonly isPlain: boolean;
}

/** The uses of each name, in the order of the text. Debug information does not count, so ILDB has the same. */
function usesOf(definition: FunctionDefinition, temporaries: Temporaries): Map<string, Use[]> {
  const entries = new LocalMap<{ ordinal: number; name: { latest: number; uses: Use[] } }>(definition);
  const all = new Map<string, Use[]>();
  for (const [text, values] of temporaries) {
    const name = { latest: -1, uses: [] };
    all.set(text, name.uses);
    values.forEach((value, ordinal) => entries.set(value, { ordinal, name }));
  }
  const add = (instruction: Instruction, value: Value, operand?: number): void => {
    const entry = isLocal(value) ? entries.get(value) : undefined;
    if (!entry) return;
    const { name, ordinal } = entry;
    name.uses.push({ instruction, operand, ordinal, isPlain: ordinal === name.latest });
  };
  for (const local of entries.locals) {
    if (local.kind === 'instruction') {
      const { operation } = local;
      for (let at = 0; at < operation.operands.length; at++) add(local, operation.operands[at], at);
      if (operation.kind === 'phi') for (const block of operation.blocks) add(local, block);
    }
    const entry = entries.get(local);
    if (entry) entry.name.latest = entry.ordinal;
  }
  return all;
}

function tallyOf(values: readonly Local[] = [], uses: readonly Use[] = []): Tally {
  return {
    definitions: values.length,
    uses: uses.length,
    sum: uses.reduce((sum, use) => sum + use.ordinal, 0),
  };
}

function formatTally(name: string, { definitions, uses, sum }: Tally): string {
  return `.reused %${name} = definitions ${definitions}, uses ${uses}, sum ${sum}`;
}

/** The `.reused` lines of a function. `names` have their `%`. */
export function formatTallies(definition: FunctionDefinition, names: LocalMap<string>): string[] {
  const all = new Map<string, Local[]>();
  for (const value of names.locals) {
    const name = names.get(value)?.slice(1);
    if (name !== undefined && !all.get(name)?.push(value)) all.set(name, [value]);
  }
  const reused = new Map([...all].filter(([, values]) => values.length > 1));
  const uses = usesOf(definition, reused);
  return [...reused].map(([name, values]) => formatTally(name, tallyOf(values, uses.get(name)))).sort();
}

/** After `.reused`. */
export function parseTally(lexer: Lexer): [name: string, tally: StatedTally] {
  const span = lexer.span();
  const name = lexer.take('local', "a temporary's name");
  const field = (before: string, word: string): number => {
    lexer.expect(before);
    lexer.expect(word);
    return lexer.count('a number', Number.MAX_SAFE_INTEGER);
  };
  return [
    name,
    { definitions: field('=', 'definitions'), uses: field(',', 'uses'), sum: field(',', 'sum'), span },
  ];
}

/** One definition more or less moves every later use by one, so the change of the sum is how many those are. */
function firstRebound(stated: Tally, actual: Tally, uses: readonly Use[]): Use | undefined {
  const step = actual.definitions - stated.definitions;
  const later = (actual.sum - stated.sum) * step;
  const isKnown = Math.abs(step) === 1 && actual.uses === stated.uses && uses.every(({ isPlain }) => isPlain);
  return isKnown && later > 0 ? uses.at(-later) : undefined;
}

function describeChange(name: string, stated: Tally, actual: Tally): string | undefined {
  const count = `'%${name}' has ${plural(actual.definitions, 'definition')} and had ${stated.definitions}`;
  if (actual.definitions < stated.definitions) return `${count}; the uses of a deleted one now mean another`;
  if (actual.definitions > stated.definitions) return `${count}; an added one takes the uses that follow it`;
  // Adding a use or deleting one rebinds no other.
  if (actual.uses !== stated.uses || actual.sum === stated.sum) return undefined;
  return `a use of '%${name}' means another of its definitions than it did, as after a line was moved`;
}

/** A warning for each name whose uses an edit may have rebound. */
export function findRebindings(
  { definition, temporaries, stated, end }: CountedFunction,
  locate: (instruction: Instruction, operand?: number) => Span,
): Diagnostic[] {
  const reused = new Map([...temporaries].filter(([name, values]) => values.length > 1 || stated.has(name)));
  const allUses = usesOf(definition, reused);
  return [...reused].flatMap(([name, values]): Diagnostic | [] => {
    const uses = allUses.get(name) ?? [];
    const [actual, line] = [tallyOf(values, uses), stated.get(name)];
    const message = describeChange(name, line ?? { ...actual, definitions: 1 }, actual);
    if (message === undefined) return [];
    const use = line && firstRebound(line, actual, uses);
    const second = values.at(1);
    const fallBack = (): Span => line?.span ?? (second?.kind === 'instruction' ? locate(second) : end);
    const notes = [
      ...(actual.definitions > (line?.definitions ?? 1)
        ? ['give a value that you add a name without a $']
        : []),
      `if each use means what it should, ${line ? 'change the count to' : 'end the function with'} '${formatTally(name, actual)}'`,
    ];
    return {
      severity: 'warning',
      code: 'dxil-rebound',
      message,
      place: use ? locate(use.instruction, use.operand) : fallBack(),
      notes: notes.map((note) => ({ message: note })),
    };
  });
}
