import { joinLazily, Lines } from '../../support/lines.ts';
import { FUNCTION_POSITION, RESULT_POSITION } from '../ir/attributes.ts';
import { THREAD_MODELS, type Keyword } from '../ir/keywords.ts';
import { LocalMap } from '../ir/local-map.ts';
import type {
  Attachment,
  BasicBlock,
  FunctionDefinition,
  Global,
  GlobalVariable,
  Instruction,
  Local,
  Module,
} from '../ir/model.ts';
import { VOID, type StructType } from '../ir/types.ts';
import { identifier, metadataName, quoted } from './names.ts';
import { formatAlignment, formatAttributes, formatConvention, formatOperation } from './print-operations.ts';
import type { SyntaxPrinter } from './print-syntax.ts';
import { structBody } from './print-types.ts';
import { findStructs } from './struct-order.ts';

/** Puts an empty line between groups of lines. */
export function joinSections(sections: readonly (readonly string[])[]): string {
  return joinLazily(
    sections.flatMap((lines) => (lines.length > 0 ? `${joinLazily(lines, '\n')}\n` : [])),
    '\n',
  );
}

/** With a space after it, unless it is the usual one and so left out. */
const unusual = ({ keyword, code }: Keyword): string => (code === 0 ? '' : `${keyword} `);

function linkageText({ linkage, visibility, storageClass }: Global): string {
  return unusual(linkage) + unusual(visibility) + unusual(storageClass);
}

function placement({ name, section, comdat }: Global, separator: string): string {
  const group = comdat && (comdat.name === name ? 'comdat' : `comdat($${identifier(comdat.name)})`);
  return (section && `${separator}section ${quoted(section)}`) + (group ? separator + group : '');
}

/** Prints the pieces of a module as LLVM 3.7 does. Each kind of text has its own labels and comments. */
export abstract class ModulePrinter<Syntax extends SyntaxPrinter = SyntaxPrinter> {
  protected readonly module: Module;
  protected readonly syntax: Syntax;

  constructor(module: Module, syntax: Syntax) {
    this.module = module;
    this.syntax = syntax;
    syntax.label([...module.globals, ...module.functions], '@');
  }

  /** The lines before a block's instructions. */
  protected abstract label(block: BasicBlock, isEntry: boolean): string[];

  /** The instruction's line, or undefined to leave the instruction out. */
  protected abstract instruction(instruction: Instruction): string | undefined;

  target(): string[] {
    const { dataLayout, triple } = this.module;
    return [
      dataLayout && `target datalayout = ${quoted(dataLayout)}`,
      triple && `target triple = ${quoted(triple)}`,
    ].filter(Boolean);
  }

  /** To be asked for before anything that mentions a type, because it numbers the structs that have no name. */
  types(structs: readonly StructType[] = findStructs(this.module)): string[] {
    const { syntax } = this;
    const isNamed = (struct: StructType): boolean => Boolean(syntax.nameOf(struct));
    const ordered = [...structs.filter((struct) => !isNamed(struct)), ...structs.filter(isNamed)];
    syntax.label(ordered, '%');
    return ordered.map(
      (type) => `${syntax.type(type)} = type ${structBody(type, (inner) => syntax.type(inner))}`,
    );
  }

  comdats(): string[] {
    const { globals, functions } = this.module;
    const comdats = new Set([...functions, ...globals].flatMap(({ comdat }) => comdat ?? []));
    return [...comdats].map(({ name, selection }) => `$${identifier(name)} = comdat ${selection.keyword}`);
  }

  private variable(variable: GlobalVariable): string {
    const { syntax } = this;
    const { type, linkage, initializer, threadModel } = variable;
    const [, general] = THREAD_MODELS.rows;
    const keywords = [
      linkage.code === 0 && !initializer ? 'external ' : '',
      linkageText(variable),
      threadModel.code > general.code ? `${general.keyword}(${threadModel.keyword}) ` : unusual(threadModel),
      variable.hasUnnamedAddress ? 'unnamed_addr ' : '',
      type.addressSpace === 0 ? '' : `addrspace(${type.addressSpace}) `,
      variable.isExternallyInitialized ? 'externally_initialized ' : '',
      variable.isConstant ? 'constant ' : 'global ',
    ];
    const contents = initializer ? syntax.typed(initializer) : syntax.type(type.pointee);
    const suffix = placement(variable, ', ') + formatAlignment(variable.alignment);
    return `${syntax.value(variable)} = ${keywords.join('')}${contents}${suffix}`;
  }

  globals(): string[] {
    return this.module.globals.map((variable) => this.variable(variable));
  }

  namedMetadata(): string[] {
    return [...this.module.namedMetadata].map(
      ([name, nodes]) =>
        `!${metadataName(name)} = !{${nodes.map((node) => this.syntax.metadata(node)).join(', ')}}`,
    );
  }

  protected attachments(attachments: readonly Attachment[], separator: string): string {
    let text = '';
    for (const [kind, node] of attachments) {
      const name = this.module.metadataKinds.at(kind);
      text += `${separator}!${name === undefined ? `<unknown kind #${kind}>` : metadataName(name)} ${this.syntax.metadata(node)}`;
    }
    return text;
  }

  /** The operation and its attachments. */
  protected statement({ operation, location, attachments }: Instruction): string {
    const text = formatOperation(operation, this.syntax);
    if (!location && attachments.length === 0) return text;
    const place = location ? `, !dbg ${this.syntax.metadata(location)}` : '';
    const others = this.attachments(attachments, ', ');
    // With the location last, a line with debug information starts with the line without it.
    return this.syntax.isLossless ? text + others + place : text + place + others;
  }

  /** What goes before an instruction's operation. */
  protected result(instruction: Instruction): string {
    return instruction.type === VOID ? '  ' : `  ${this.syntax.value(instruction)} = `;
  }

  /** Each value's name, or else the next number. */
  protected localNames(definition: FunctionDefinition): LocalMap<string> {
    const names = new LocalMap<string>(definition);
    let next = 0;
    for (const value of names.locals)
      if (value.type !== VOID) names.set(value, `%${value.name ? identifier(value.name) : next++}`);
    return names;
  }

  /** DXC leaves out the number of a parameter that has no name. */
  protected parameter(parameter: Local): string {
    return parameter.name && this.syntax.value(parameter);
  }

  private heading(definition: FunctionDefinition): string {
    const { syntax } = this;
    const { signature, attributes, parameters, blocks } = definition;
    const words = (...all: (string | undefined)[]): string => all.filter(Boolean).join(' ');
    const attributesAt = (position: number): string => formatAttributes(attributes.get(position) ?? []);
    const list = signature.parameters.map((type, at) =>
      words(syntax.type(type), attributesAt(at + 1), parameters[at] && this.parameter(parameters[at])),
    );
    const group = attributes.get(FUNCTION_POSITION);
    return [
      blocks.length > 0 ? 'define ' : 'declare ',
      linkageText(definition),
      formatConvention(definition.convention),
      words(
        attributesAt(RESULT_POSITION),
        syntax.type(signature.result),
        `${syntax.value(definition)}(${[...list, ...(signature.isVariadic ? ['...'] : [])].join(', ')})`,
        definition.hasUnnamedAddress ? 'unnamed_addr' : '',
        group && syntax.group(group),
      ),
      placement(definition, ' '),
      formatAlignment(definition.alignment).slice(1),
      this.attachments(definition.attachments, ' '),
    ].join('');
  }

  /** The lines before the first block. */
  protected preamble?(definition: FunctionDefinition): string[];

  /** The lines after the last block. */
  protected closing?(definition: FunctionDefinition, names: LocalMap<string>): string[];

  function(definition: FunctionDefinition): string {
    const { blocks } = definition;
    if (blocks.length === 0) return this.heading(definition);
    const names = this.localNames(definition);
    this.syntax.enterFunction(names);
    const lines = new Lines();
    lines.add(`${this.heading(definition)} {`);
    for (const line of this.preamble?.(definition) ?? []) lines.add(line);
    for (const block of blocks) {
      for (const line of this.label(block, block === blocks[0])) lines.add(line);
      for (const instruction of block.instructions) {
        const line = this.instruction(instruction);
        if (line !== undefined) lines.add(line);
      }
    }
    for (const line of this.closing?.(definition, names) ?? []) lines.add(line);
    lines.add('}');
    return lines.toString();
  }
}
