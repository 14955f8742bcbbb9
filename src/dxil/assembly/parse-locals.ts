/** The names of a function's values and blocks, while its text is being read. */
import { InputError, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { didYouMean, quote } from '../../diagnostics/phrases.ts';
import type { Span } from '../../diagnostics/source.ts';
import { newBlock, newInstruction, type BasicBlock, type Instruction, type Local } from '../ir/model.ts';
import { isData, LABEL, type Type } from '../ir/types.ts';
import type { Lexer } from './lexer.ts';
import type { Context } from './parse-context.ts';
import type { Temporaries } from './reused-names.ts';

const MAX_REPORTED = 20;
/** Marks a name in quotes that would otherwise be a temporary's. It is no byte, so no name has it. */
const QUOTED = '\u0100';

/** A number stands for something that has no name. */
type Key = string | number;

/** How the text names a value. */
export interface LocalName {
  readonly key: Key;
  readonly span: Span;
  /** From a `named` that directly follows. */
  readonly stored?: string;
}

const awaitedKey = (key: Key, index: number): Key => (index === 0 ? key : `${key} ${index}`);

/** A name with a `$` inside and no quotes is a temporary: it is not stored, and may be defined again. */
function isTemporary(key: Key): boolean {
  return typeof key === 'string' && key.includes('$', 1) && !key.startsWith(QUOTED);
}

function localKey({ text, isQuoted }: Lexer): Key {
  if (isQuoted) return text.includes('$', 1) ? QUOTED + text : text;
  return text[0] <= '9' && /^\d+$/.test(text) ? Number(text) : text;
}

function storedName(key: Key): string {
  return typeof key === 'number' || isTemporary(key) ? '' : key.replace(QUOTED, '');
}

/** `named "x"`, if it is there. */
export function parseStoredName(lexer: Lexer): string | undefined {
  return lexer.accept('named') ? lexer.take('string', 'a name in quotes') : undefined;
}

/** Takes the name in a definition. */
export function takeLocalName(lexer: Lexer): LocalName {
  const name = { key: localKey(lexer), span: lexer.span() };
  lexer.next();
  return name;
}

export class Locals {
  private readonly context: Context;
  /** Each name's definitions so far. Only a temporary has more than one. */
  private readonly defined = new Map<Key, Local[]>();
  private readonly storedNames = new Set<string>();
  /** The values that have been used and are yet to be defined, by `awaitedKey`. */
  private readonly awaited = new Map<
    Key,
    { readonly value: Instruction | BasicBlock; readonly span: Span }
  >();
  /** The blocks that have no label: their numbers as LLVM counts, and as DXC's comments have them. */
  private readonly unlabelled: { readonly at: number; readonly counted: number; readonly noted?: number }[] =
    [];
  private nextNumber = 0;
  private isInSequence = true;
  readonly blocks: BasicBlock[] = [];

  constructor(context: Context) {
    this.context = context;
  }

  /** The name in the current token, and which of its definitions is meant, from 0. */
  private reference(): [key: Key, index: number] {
    const key = localKey(this.context.lexer);
    const known = this.defined.get(key);
    if (known) return [key, known.length - 1];
    // A temporary may say how many definitions after or before the latest it means.
    const distance = isTemporary(key) ? /[-+]\d{1,9}$/.exec(String(key)) : undefined;
    if (!distance) return [key, 0];
    const name = String(key).slice(0, distance.index);
    return [name, (this.defined.get(name)?.length ?? 1) - 1 + Number(distance[0])];
  }

  /** What the current token names, if that is defined already. */
  peek(): Local | undefined {
    const [key, index] = this.reference();
    return this.defined.get(key)?.[index];
  }

  /** The value that stands for a later definition of the current token. */
  private later(type: Type): Local {
    const { context } = this;
    const key = awaitedKey(...this.reference());
    const known = this.awaited.get(key);
    if (known) return known.value;
    const span = context.lexer.span();
    if (type !== LABEL && !isData(type)) context.wrongType(span, 'data', type);
    const value = type === LABEL ? newBlock() : newInstruction(type);
    this.awaited.set(key, { value, span });
    return value;
  }

  /** Takes a reference. */
  use(type: Type): Local {
    const { context } = this;
    const { lexer } = context;
    if (!lexer.at('local')) lexer.expected(type === LABEL ? 'a block' : 'a value');
    const value = this.defined.get(localKey(lexer))?.at(-1) ?? this.peek() ?? this.later(type);
    if (value.type !== type) context.wrongType(lexer.span(), type, value.type);
    lexer.next();
    return value;
  }

  /** Gives a value the name that bitcode is to store for it. */
  store(value: Local, name: string | undefined, span: Span): void {
    if (!name) return;
    if (this.storedNames.has(name)) this.redefined(span);
    this.storedNames.add((value.name = name));
  }

  private redefined(span: Span): never {
    return this.context.lexer.fail(
      'dxil-redefined',
      'the function has a value or a block of this name already',
      span,
    );
  }

  /** Defines a name. If it has been used already, returns the value that was made for that use. */
  private bind<T extends Local>(value: T, { key, span, stored }: LocalName): T {
    const earlier = this.defined.get(key);
    if (earlier && !isTemporary(key)) this.redefined(span);
    const waiting = this.awaited.size > 0 ? awaitedKey(key, earlier?.length ?? 0) : undefined;
    const used = waiting === undefined ? undefined : this.awaited.get(waiting);
    if (used && used.value.type !== value.type)
      this.context.wrongType(used.span, used.value.type, value.type);
    if (waiting !== undefined) this.awaited.delete(waiting);
    const bound = (used?.value ?? value) as T;
    this.store(bound, stored ?? storedName(key), span);
    if (earlier) earlier.push(bound);
    else this.defined.set(key, [bound]);
    return bound;
  }

  /** A value without a name gets the next number. Unlike LLVM, this takes numbers in any order. */
  define<T extends Local>(value: T, name: LocalName | undefined, span: Span): T {
    if (!name) return this.bind(value, { key: this.nextNumber++, span });
    if (typeof name.key === 'number') {
      const number = name.key;
      this.isInSequence &&= number === this.nextNumber;
      this.nextNumber = Math.max(this.nextNumber, number + 1);
    }
    return this.bind(value, name);
  }

  /** Starts a block, and takes its label if it has one. Returns the list for its instructions. */
  beginBlock(): Instruction[] {
    const { lexer } = this.context;
    let block = newBlock();
    if (lexer.at('label')) {
      const name = { ...takeLocalName(lexer), stored: parseStoredName(lexer) };
      block = this.define(block, name, name.span);
    } else {
      this.unlabelled.push({ at: this.blocks.length, counted: this.nextNumber++, noted: lexer.notedLabel });
    }
    this.blocks.push(block);
    return block.instructions;
  }

  /** An edit that adds or removes a numbered value leaves LLVM's count wrong, and DXC's comments right. */
  private numberBlocks(end: Span): void {
    const counted = new Set<Key>(this.unlabelled.map((block) => block.counted));
    const isCountRight = this.isInSequence && [...this.awaited.keys()].every((key) => counted.has(key));
    for (const { at, counted, noted } of this.unlabelled) {
      const key = isCountRight ? counted : (noted ?? counted);
      if (!this.awaited.has(key)) continue;
      const { instructions } = this.blocks[at];
      this.blocks[at] = Object.assign(this.bind(newBlock(), { key, span: end }), { instructions });
    }
  }

  temporaries(): Temporaries {
    return new Map(
      [...this.defined].flatMap(([key, values]) => (isTemporary(key) ? [[String(key), values]] : [])),
    );
  }

  /** Rejects the names that were used and never defined. */
  finish(end: Span): void {
    this.numberBlocks(end);
    if (this.awaited.size === 0) return;
    const known = [...this.defined.keys()].flatMap((key) =>
      typeof key === 'string' ? `%${key.replace(QUOTED, '')}` : [],
    );
    const errors = [...this.awaited.values()].slice(0, MAX_REPORTED).map(({ value, span }): Diagnostic => {
      const name = span.file.text.slice(span.start, span.end);
      const hint = /^%\d+$/.test(name) ? '' : didYouMean(name, known);
      const message = `the ${value.kind === 'block' ? 'block' : 'value'} ${quote(name)} is never defined${hint}`;
      return { severity: 'error', code: 'dxil-undefined', message, place: span, notes: [] };
    });
    throw new InputError(errors);
  }
}
