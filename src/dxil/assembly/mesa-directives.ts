/** The lines that hold a `MesaLayout`. Without `.writer mesa` the others have no effect. */
import type { Constant, MesaLayout, Metadata, TableOrder } from '../ir/model.ts';
import type { Type } from '../ir/types.ts';
import { formatPlaces, parseRuns } from './directives.ts';
import { quoted } from './names.ts';
import type { Parsers } from './parse-operations.ts';
import { parseType } from './parse-types.ts';
import type { SyntaxPrinter } from './print-syntax.ts';

const DIRECTIVES = ['.writer', '.types', '.constants', '.metadata', '.nounwind_twice', '.stored_names'];

const listLine = (heading: string, items: readonly string[]): string[] =>
  items.length > 0 ? [`${heading} { ${items.join(', ')} }`] : [];

const runsLine = (heading: string, places: readonly number[]): string[] =>
  places.length > 0 ? [`${heading} ${formatPlaces(places)}`] : [];

function tableLines<Item>(
  name: string,
  { unused, order }: TableOrder<Item>,
  format: (item: Item) => string,
): string[] {
  return [...listLine(`${name} unused`, unused.map(format)), ...runsLine(`${name} order`, order)];
}

export function formatMesaLayout(layout: MesaLayout, syntax: SyntaxPrinter): string[] {
  const copies = [...layout.copies].map(([mention, copy]) => `${mention} ${copy}`);
  const names = [...layout.storedNames].map(([name, stored]) => `${quoted(name)} ${quoted(stored)}`);
  return [
    '.writer mesa',
    ...tableLines('.types', layout.types, (type) => syntax.type(type)),
    ...tableLines('.constants', layout.constants, (constant) => syntax.typed(constant)),
    ...runsLine('.constants unsigned', layout.unsigned),
    ...runsLine('.constants padded', layout.padded),
    ...listLine('.constants copies', copies),
    ...tableLines('.metadata', layout.metadata, (item) => syntax.metadata(item)),
    ...listLine('.nounwind_twice', layout.doubled.map(quoted)),
    ...listLine('.stored_names', names),
  ];
}

interface Table<Item> {
  unused: Item[];
  order: number[];
}

export class MesaDirectives {
  private readonly parsers: Parsers;
  private isMesa = false;
  private readonly parsed = {
    types: { unused: [], order: [] } as Table<Type>,
    constants: { unused: [], order: [] } as Table<Constant>,
    metadata: { unused: [], order: [] } as Table<Metadata>,
    unsigned: [] as number[],
    padded: [] as number[],
    copies: new Map<number, number>(),
    doubled: [] as string[],
    storedNames: new Map<string, string>(),
  };

  constructor(parsers: Parsers) {
    this.parsers = parsers;
  }

  get isAhead(): boolean {
    return DIRECTIVES.some((name) => this.parsers.context.lexer.is(name));
  }

  private runs(): number[] {
    const { lexer, useListBudget } = this.parsers.context;
    return parseRuns(lexer, useListBudget);
  }

  private list<Item>(item: () => Item): Item[] {
    const { lexer } = this.parsers.context;
    lexer.expect('{');
    return lexer.list('}', item);
  }

  private table<Item>(table: Table<Item>, item: () => Item, expected = "'order' or 'unused'"): void {
    const { lexer } = this.parsers.context;
    if (lexer.accept('order')) table.order = this.runs();
    else if (lexer.accept('unused')) table.unused = this.list(item);
    else lexer.expected(expected);
  }

  private constants(): void {
    const { parsed } = this;
    const { lexer } = this.parsers.context;
    if (lexer.accept('unsigned')) parsed.unsigned = this.runs();
    else if (lexer.accept('padded')) parsed.padded = this.runs();
    else if (lexer.accept('copies'))
      parsed.copies = new Map(this.list(() => [lexer.count('a mention'), lexer.count('a copy')] as const));
    else
      this.table(
        parsed.constants,
        () => this.parsers.constants.typed(),
        "'order', 'unused', 'unsigned', 'padded' or 'copies'",
      );
  }

  /** Reads one line. */
  parse(): void {
    const { context, metadata } = this.parsers;
    const { lexer } = context;
    const name = (): string => lexer.take('string', 'a name in quotes');
    if (lexer.accept('.types')) this.table(this.parsed.types, () => parseType(context));
    else if (lexer.accept('.metadata')) this.table(this.parsed.metadata, () => metadata.metadata());
    else if (lexer.accept('.constants')) this.constants();
    else if (lexer.accept('.nounwind_twice')) this.parsed.doubled = this.list(name);
    else if (lexer.accept('.stored_names'))
      this.parsed.storedNames = new Map(this.list(() => [name(), name()] as const));
    else {
      lexer.expect('.writer');
      lexer.expect('mesa');
      this.isMesa = true;
    }
  }

  layout(): MesaLayout | undefined {
    return this.isMesa ? this.parsed : undefined;
  }
}
