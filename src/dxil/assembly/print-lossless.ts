/** A module as text that gives back the same bitcode, and that changes little when the module does. */
import { FIXED_METADATA_KINDS } from '../ir/keywords.ts';
import { LocalMap } from '../ir/local-map.ts';
import { stringOf, type Item } from '../ir/metadata.ts';
import {
  isConstant,
  type BasicBlock,
  type FunctionDefinition,
  type Instruction,
  type Local,
  type MetadataNode,
  type Module,
  type Value,
} from '../ir/model.ts';
import { VOID } from '../ir/types.ts';
import { metadataName, quoted } from './names.ts';
import { operationComment } from './comments.ts';
import { formatPlaces, formatSymbolOrder } from './directives.ts';
import { nameLocals } from './local-names.ts';
import { formatMesaLayout } from './mesa-directives.ts';
import { nameNodes } from './node-names.ts';
import { joinSections, ModulePrinter } from './print-module.ts';
import { SyntaxPrinter } from './print-syntax.ts';
import { COUNT_TEMPORARIES, formatTallies } from './reused-names.ts';
import { findStructs } from './struct-order.ts';

const INDENT = '  ';

/** The compiler numbers the names that it stores, so they shift. Each is kept to the one line that defines it. */
function storedName({ name }: Local, separator: string): string {
  return name && `${separator}named ${quoted(name)}`;
}

class LosslessSyntax extends SyntaxPrinter {
  override readonly isLossless = true;
  readonly nodeNames = nameNodes(this.module);
  /** For each value, which of its name's definitions it is, from 1, and how many of them have been printed. */
  private ordinals: LocalMap<{ readonly ordinal: number; readonly counts: { printed: number } }> | undefined;
  /** The node whose operands are being written. */
  private owner: MetadataNode | undefined;
  /** The indent of a tuple's items. It is absent where a node has to fit on one line. */
  private indent: string | undefined;

  countDefinitions(definition: FunctionDefinition, names: LocalMap<string>): void {
    const byName = new Map<string | undefined, { all: number; printed: number }>();
    this.ordinals = new LocalMap(definition);
    for (const value of names.locals) {
      const counts = byName.get(names.get(value)) ?? { all: 0, printed: 0 };
      if (counts.all === 0) byName.set(names.get(value), counts);
      this.ordinals.set(value, { ordinal: ++counts.all, counts });
    }
  }

  /** The name of a value at its definition. */
  define(value: Local): string {
    const entry = this.ordinals?.get(value);
    if (entry) entry.counts.printed = entry.ordinal;
    return super.local(value);
  }

  /** A plain name means its latest definition, or the first if there has been none. */
  protected override local(value: Local): string {
    const entry = this.ordinals?.get(value);
    const distance = entry ? entry.ordinal - (entry.counts.printed || 1) : 0;
    return super.local(value) + (distance > 0 ? `+${distance}` : distance || '');
  }

  protected nodeReference(node: MetadataNode): string {
    const name = this.nodeNames.get(node);
    if (name !== undefined) return `!${name}`;
    return node === this.owner ? 'self' : this.nested(() => this.nodeBody(node));
  }

  override nodeBody(node: MetadataNode): string {
    const { owner, indent } = this;
    this.owner = node;
    if (node.form) this.indent = undefined;
    const text = super.nodeBody(node);
    [this.owner, this.indent] = [owner, indent];
    return text;
  }

  /** A source file has a line for each of its own. */
  protected override string(text: string): string {
    if (this.indent === undefined || text === '') return super.string(text);
    return `!${text
      .split(/(?<=\n)/)
      .map(quoted)
      .join(`\n${this.indent} `)}`;
  }

  /** Whether an item is more than a detail of the tuple that holds it. */
  private needsLine(item: Item): boolean {
    if (item?.kind !== 'node') return /\n./s.test(stringOf(item));
    return this.nodeNames.has(item) || item.operands.some((inner) => inner && inner.kind !== 'value');
  }

  list(items: readonly Item[]): string {
    const { indent } = this;
    if (indent === undefined || !items.some((item) => this.needsLine(item)))
      return `!{${items.map((item) => this.metadata(item)).join(', ')}}`;
    const inner = (this.indent = indent + INDENT);
    const lines = items.map((item) => `${inner}${this.metadata(item)},\n`);
    this.indent = indent;
    return `!{\n${lines.join('')}${indent}}`;
  }

  protected override tuple({ operands }: MetadataNode): string {
    return this.list(operands);
  }

  /** Writes the right side of a statement, which may take many lines. */
  statement(write: () => string): string {
    this.indent = '';
    const text = write();
    this.indent = undefined;
    return text;
  }
}

class LosslessPrinter extends ModulePrinter<LosslessSyntax> {
  private useListOrder(value: Value): string[] {
    const places = this.module.useListOrders?.get(value);
    return places ? [`uselistorder ${this.syntax.typed(value)}, ${formatPlaces(places)}`] : [];
  }

  protected override localNames(definition: FunctionDefinition): LocalMap<string> {
    const names = nameLocals(definition);
    this.syntax.countDefinitions(definition, names);
    return names;
  }

  protected override parameter(parameter: Local): string {
    return this.syntax.define(parameter) + storedName(parameter, ' ');
  }

  protected override preamble({ symbolOrder, parameters }: FunctionDefinition): string[] {
    const lines = [...formatSymbolOrder(symbolOrder), ...parameters.flatMap((one) => this.useListOrder(one))];
    return lines.map((line) => INDENT + line);
  }

  protected override closing(definition: FunctionDefinition, names: LocalMap<string>): string[] {
    const lines = formatTallies(definition, names).map((line) => INDENT + line);
    return lines.length > 0 ? ['', ...lines] : [];
  }

  protected label(block: BasicBlock, isEntry: boolean): string[] {
    const label = `${this.syntax.define(block).slice(1)}:${storedName(block, ' ')}`;
    return [...(isEntry ? [] : ['']), label, ...this.useListOrder(block).map((line) => INDENT + line)];
  }

  protected instruction(instruction: Instruction): string {
    // The operands come first: they may mean an earlier value of the same name.
    const statement =
      this.statement(instruction) + storedName(instruction, ', ') + operationComment(instruction);
    if (instruction.type === VOID) return INDENT + statement;
    const line = `${INDENT}${this.syntax.define(instruction)} = ${statement}`;
    return this.module.useListOrders ? [line, ...this.useListOrder(instruction)].join(`\n${INDENT}`) : line;
  }

  override namedMetadata(): string[] {
    const { syntax } = this;
    return [...this.module.namedMetadata].map(([name, nodes]) => {
      // A list of one node adds no level.
      const write = (): string =>
        nodes.length === 1 ? `!{${syntax.metadata(nodes[0])}}` : syntax.list(nodes);
      return `!${metadataName(name)} = ${syntax.statement(write)}`;
    });
  }

  nodes(): string[] {
    const { syntax } = this;
    return [...syntax.nodeNames]
      .map(([node, name]) => `!${name} = ${syntax.statement(() => syntax.nodeBody(node))}`)
      .sort();
  }

  directives(): string[] {
    const { metadataKinds, useListOrders, symbolOrder } = this.module;
    const added = metadataKinds.slice(FIXED_METADATA_KINDS.length);
    const constants = [...(useListOrders?.keys() ?? [])].filter(isConstant);
    return [
      COUNT_TEMPORARIES,
      ...(added.length > 0 ? [`.metadata_kinds ${added.map(quoted).join(', ')}`] : []),
      ...formatSymbolOrder(symbolOrder),
      ...(useListOrders ? ['.use_lists'] : []),
      ...constants.flatMap((constant) => this.useListOrder(constant)).sort(),
    ];
  }
}

/** `preamble` has the directives that are about more than the module. */
export function formatLossless(module: Module, preamble: readonly string[] = []): string {
  const syntax = new LosslessSyntax(module);
  const printer = new LosslessPrinter(module, syntax);
  const types = printer.types(findStructs(module, true)).sort();
  const functions = module.functions.map((definition) => printer.function(definition));
  // A function with a body stands apart, and declarations go together.
  const groups: string[][] = [];
  for (const [at, { blocks }] of module.functions.entries()) {
    if (at === 0 || blocks.length > 0 || module.functions[at - 1].blocks.length > 0) groups.push([]);
    groups[groups.length - 1].push(functions[at]);
  }
  return joinSections([
    [...preamble, ...printer.target()],
    types,
    printer.comdats(),
    printer.globals(),
    ...groups,
    printer.namedMetadata(),
    printer.nodes(),
    printer.directives(),
    module.mesa ? formatMesaLayout(module.mesa, syntax) : [],
  ]);
}
