/** A value in a pipeline file. Scalars stay text, since a buffer's format decides how its numbers are read. */
import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { fail } from '../../diagnostics/diagnostic.ts';
import type { Code } from '../../diagnostics/catalogue.ts';
import { didYouMean, list, quote } from '../../diagnostics/phrases.ts';
import type { SourceFile, Span } from '../../diagnostics/source.ts';
import { parseInteger, parseReal } from './literals.ts';

export type Fields<Required extends string, Optional extends string> = Record<Required, Field> &
  Partial<Record<Optional, Field>>;
export type Plain = string | Plain[] | { [key: string]: Plain };

export class Field {
  readonly key: string;
  private readonly file: SourceFile;
  private readonly node: unknown;

  constructor(file: SourceFile, node: unknown, key: string) {
    this.file = file;
    this.node = node;
    this.key = key;
  }

  get span(): Span {
    const [start, end] = (isNode(this.node) && this.node.range) || [0, 0];
    return { file: this.file, start, end };
  }

  fail(message: string, code: Code = 'run-invalid-pipeline'): never {
    fail(code, this.span, message);
  }

  fields<Required extends string, Optional extends string = never>(
    required: readonly Required[],
    optional: readonly Optional[] = [],
  ): Fields<Required, Optional> {
    if (!isMap(this.node))
      this.fail(`${this.key} must have fields, such as ${quote([...required, ...optional][0])}`);
    const known: string[] = [...required, ...optional];
    const found: Record<string, Field> = {};
    for (const pair of this.node.items) {
      const keyField = new Field(this.file, pair.key, 'a key');
      const key = keyField.text();
      if (!known.includes(key)) keyField.fail(`unknown field ${quote(key)}${didYouMean(key, known)}`);
      found[key] = new Field(this.file, pair.value ?? pair.key, quote(key));
    }
    for (const key of required) if (!(key in found)) this.fail(`${this.key} lacks the field ${quote(key)}`);
    return found as Fields<Required, Optional>;
  }

  items(): Field[] {
    if (isScalar(this.node) && this.node.value === '') return [];
    if (!isSeq(this.node)) this.fail(`${this.key} must be a list`);
    const key = `an item of ${this.key}`;
    return this.node.items.map((item) => new Field(this.file, item, key));
  }

  text(): string {
    return isScalar(this.node) ? String(this.node.value) : this.fail(`${this.key} must be a single value`);
  }

  choice<Choice extends string>(choices: readonly Choice[]): Choice {
    const text = this.text();
    return (
      choices.find((choice) => choice === text) ??
      this.fail(
        `${this.key} cannot be ${quote(text)}${didYouMean(text, choices) || `; it takes ${list(choices)}`}`,
      )
    );
  }

  flag(): boolean {
    return /^t/i.test(this.choice(['true', 'false', 'True', 'False', 'TRUE', 'FALSE']));
  }

  integer(low: bigint, high: bigint): bigint {
    const value = parseInteger(this.text());
    if (value === undefined || value < low || value > high)
      this.fail(`${this.key} must be a whole number from ${low} to ${high}, not ${quote(this.text())}`);
    return value;
  }

  count(low = 0, high = 0xffffffff): number {
    return Number(this.integer(BigInt(low), BigInt(high)));
  }

  real(): number {
    return parseReal(this.text()) ?? this.fail(`${this.key} must be a number, not ${quote(this.text())}`);
  }

  plain(): Plain {
    if (isSeq(this.node)) return this.items().map((item) => item.plain());
    if (!isMap(this.node)) return this.text();
    return Object.fromEntries(
      this.node.items.map(({ key, value }) => [
        String(key),
        new Field(this.file, value ?? key, this.key).plain(),
      ]),
    );
  }
}

/** LLVM lets the lines of a list in brackets start in any column, and a comma be doubled. YAML does not. This keeps every offset. */
function joinBracketedLines(text: string): string {
  let depth = 0;
  return text.replace(/(?<=^|\s)#.*|(?<=[\s[,])(?:"[^"\n]*"|'[^'\n]*')|[[\]\n]|(?<=,),/g, (token) => {
    if (token === '[' || token === ']') depth += token === '[' ? 1 : -1;
    return depth > 0 && /^[#\n,]/.test(token) ? ' '.repeat(token.length) : token;
  });
}

export function parseFields(source: SourceFile): Field {
  const file = { ...source, text: source.text.replace(/\r\n?/g, '\n') };
  const document = parseDocument(joinBracketedLines(file.text), {
    schema: 'failsafe',
    prettyErrors: false,
    logLevel: 'silent',
  });
  const problem = document.errors.at(0);
  if (problem) {
    const [start, end] = problem.pos.map((at) => Math.min(at, file.text.length));
    fail('run-invalid-pipeline', { file, start, end }, problem.message);
  }
  return new Field(file, document.contents, 'the pipeline');
}
