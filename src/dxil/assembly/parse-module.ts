/**
 * Reads a module from DXC's listing or from the lossless text. Anything may be mentioned before it is defined, so
 * the statements are read in stages, each of which needs only what the stages before it have made.
 */
import { fail, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { SourceFile, Span } from '../../diagnostics/source.ts';
import { COMDAT_SELECTIONS } from '../ir/keywords.ts';
import {
  instructionsOf,
  newNode,
  SORTED,
  type FunctionDefinition,
  type GlobalVariable,
  type Instruction,
  type MetadataNode,
  type Module,
} from '../ir/model.ts';
import { hasIdentity, opaqueStruct, subtypesOf, type StructType, type Type } from '../ir/types.ts';
import { walk } from '../ir/walk.ts';
import { parseProgramHeader, parseSymbolOrder, type ProgramHeader } from './directives.ts';
import { InstructionPlaces } from './instruction-places.ts';
import type { Lexer } from './lexer.ts';
import { MesaDirectives } from './mesa-directives.ts';
import { parseAttributes } from './parse-attributes.ts';
import { ConstantParser } from './parse-constants.ts';
import { Context, keyOf, nameOf } from './parse-context.ts';
import { parseBody, parseUseListOrder } from './parse-function.ts';
import {
  parseComdatName,
  parseFunctionHeading,
  parsePlacement,
  parseVariableHeading,
} from './parse-globals.ts';
import { MetadataParser } from './parse-metadata.ts';
import type { Parsers } from './parse-operations.ts';
import { parseMembers } from './parse-types.ts';
import { COUNT_TEMPORARIES, findRebindings, type CountedFunction } from './reused-names.ts';

export interface ParsedModule {
  readonly module: Module;
  /** From `.program`. */
  readonly header: ProgramHeader | undefined;
  /** From `.unchecked`. */
  readonly isUnchecked: boolean;
  /** Of the uses that an edit may have rebound. */
  readonly warnings: readonly Diagnostic[];
  locate(instruction: Instruction, operand?: number): Span;
  /** The place of the name in a line such as `!dx.version = ...`. */
  locateMetadata(name: string): Span | undefined;
}

/** How a line that starts a statement of the module starts. No line inside a statement does. */
const STATEMENT =
  /^[ \t\xa0]*(?:%(?:"[^"\n]*"|[-\w.$]+)\s*=\s*type\b|[@$!](?:"[^"\n]*"|[-\w.$\\]+)[ \t\xa0]*=|(?:define|declare|attributes|target)[ \t\xa0]|\.(?:program|metadata_kinds|use_lists|unchecked|count_temporaries|writer|types|constants|metadata|nounwind_twice|stored_names)\b)/gm;

const STAGES = ['structs', 'headings', 'constants', 'bodies'] as const;
type Stage = (typeof STAGES)[number];

/** What is left to read of a statement, and the stage that reads it. */
type Rest = readonly [stage: Stage, read: () => Rest | undefined];

class ModuleParser {
  private readonly context: Context;
  private readonly lexer: Lexer;
  private readonly parsers: Parsers;
  private readonly places: InstructionPlaces;
  private readonly globals: GlobalVariable[] = [];
  private readonly functions: FunctionDefinition[] = [];
  private readonly namedMetadata = new Map<string, MetadataNode[]>();
  private readonly metadataSpans = new Map<string, Span>();
  private readonly structSpans = new Map<StructType, Span>();
  private readonly target = { dataLayout: '', triple: '' };
  private readonly mesa: MesaDirectives;
  private header: ProgramHeader | undefined;
  private symbolOrder = SORTED;
  private keepsUseLists = false;
  private isUnchecked = false;
  private countsTemporaries = false;
  private readonly bodies: CountedFunction[] = [];

  constructor(file: SourceFile) {
    const context = (this.context = new Context(file));
    const constants = new ConstantParser(context);
    this.lexer = context.lexer;
    this.places = new InstructionPlaces(context.lexer);
    this.parsers = { context, constants, metadata: new MetadataParser(context, constants) };
    this.mesa = new MesaDirectives(this.parsers);
  }

  /** The name that a statement defines, and the equals sign. */
  private subject(): [key: string, span: Span] {
    const { lexer } = this;
    const subject: [string, Span] = [keyOf(lexer), lexer.span()];
    lexer.next();
    lexer.expect('=');
    return subject;
  }

  private struct(): Rest {
    const { context, lexer } = this;
    const [key, span] = this.subject();
    const struct = context.structs.add(key, opaqueStruct(nameOf(key)), span);
    this.structSpans.set(struct, span);
    lexer.expect('type');
    const read = (): undefined => {
      if (lexer.accept('opaque')) return;
      struct.isOpaque = false;
      struct.isPacked = lexer.accept('<');
      struct.members = parseMembers(context, struct.isPacked);
    };
    return ['structs', read];
  }

  private variable(): Rest {
    const { context, lexer } = this;
    const { variable, hasInitializer } = parseVariableHeading(context);
    this.globals.push(variable);
    const read = (): undefined => {
      if (hasInitializer) variable.initializer = this.parsers.constants.of(variable.type.pointee);
      while (lexer.accept(','))
        if (!parsePlacement(context, variable)) lexer.expected("'align', 'section' or 'comdat'");
    };
    return ['constants', read];
  }

  private function(): Rest | undefined {
    const hasBody = this.lexer.is('define');
    this.lexer.next();
    const { definition, names } = parseFunctionHeading(this.context);
    this.functions.push(definition);
    return hasBody
      ? ['bodies', () => void this.bodies.push(parseBody(this.parsers, definition, names, this.places))]
      : undefined;
  }

  /** A node's name is a number or has a `$`. Any other is the name of a list that the module stores. */
  private metadata(): Rest {
    const { context, lexer } = this;
    const { metadata } = this.parsers;
    const isNode = /^!(\d+$|.*\$)/.test(lexer.file.text.slice(lexer.start, lexer.end));
    const name = lexer.text;
    const [key, span] = this.subject();
    if (isNode) {
      const node = context.nodes.add(key, newNode(), span);
      return ['constants', () => void metadata.body(node)];
    }
    // LLVM joins two lists of one name.
    const nodes = this.namedMetadata.get(name) ?? [];
    this.namedMetadata.set(name, nodes);
    this.metadataSpans.set(name, span);
    lexer.expect('!');
    lexer.expect('{');
    return ['bodies', () => void lexer.list('}', () => nodes.push(metadata.node()))];
  }

  private comdat(): void {
    const { lexer } = this;
    const span = lexer.span();
    const name = parseComdatName(lexer);
    lexer.expect('=');
    lexer.expect('comdat');
    this.context.comdats.add(name, { name, selection: lexer.keyword(COMDAT_SELECTIONS) }, span);
  }

  private attributeGroup(): void {
    const { lexer } = this;
    lexer.expect('#');
    const [key, span] = this.subject();
    lexer.expect('{');
    this.context.groups.add(key, parseAttributes(lexer), span);
    if (!lexer.accept('}')) lexer.expected("an attribute or '}'");
  }

  private targetProperty(): void {
    const { lexer } = this;
    const isTriple = lexer.accept('triple');
    if (!isTriple && !lexer.accept('datalayout')) lexer.expected("'triple' or 'datalayout'");
    lexer.expect('=');
    this.target[isTriple ? 'triple' : 'dataLayout'] = lexer.take('string', 'a string');
  }

  private metadataKinds(): void {
    const { lexer } = this;
    do this.context.metadataKind(lexer.take('string', 'a name in quotes'));
    while (lexer.accept(','));
  }

  /** Reads as much of a statement as needs nothing else. */
  private begin(): Rest | undefined {
    const { lexer } = this;
    if (lexer.at('local')) return this.struct();
    if (lexer.at('metadata')) return this.metadata();
    if (lexer.at('global')) return ['headings', () => this.variable()];
    if (lexer.is('define') || lexer.is('declare')) return ['headings', () => this.function()];
    if (this.mesa.isAhead) return ['bodies', () => void this.mesa.parse()];
    if (lexer.accept('attributes')) this.attributeGroup();
    else if (lexer.accept('target')) this.targetProperty();
    else if (lexer.accept('.program')) this.header = parseProgramHeader(lexer);
    else if (lexer.accept('.metadata_kinds')) this.metadataKinds();
    else if (lexer.accept('.use_lists')) this.keepsUseLists = true;
    else if (lexer.accept('.unchecked')) this.isUnchecked = true;
    else if (lexer.accept(COUNT_TEMPORARIES)) this.countsTemporaries = true;
    else this.comdat();
    return undefined;
  }

  /** The lines that are found in functions too, and so start no statement. They must reach to the next one. */
  private between(from: number, to: number): void {
    const { lexer } = this;
    lexer.seek(from);
    while (lexer.start < to) {
      if (lexer.accept('uselistorder')) parseUseListOrder(this.parsers);
      else if (lexer.accept('.symbols')) this.symbolOrder = parseSymbolOrder(lexer);
      else lexer.expected('a definition, a declaration or a directive at the start of a line');
    }
    if (lexer.previousEnd > to) {
      lexer.seek(to);
      lexer.expected('the end of the statement before this one');
    }
  }

  /** Rejects a struct that holds itself, and so has no size. */
  private checkStructs(): void {
    const open = new Map<Type, boolean>();
    for (const root of this.structSpans.keys())
      walk<Type>(root, {
        enter: (type) => {
          if (open.get(type) && hasIdentity(type))
            fail(
              'dxil-wrong-type',
              this.structSpans.get(type) ?? this.lexer.span(),
              'the struct holds itself',
            );
          if (open.has(type) || type.kind === 'pointer') return undefined;
          open.set(type, true);
          return subtypesOf(type);
        },
        leave: (type) => open.set(type, false),
      });
  }

  private readStatements(): void {
    const { lexer, context } = this;
    const { text } = lexer.file;
    const statements = Array.from(text.matchAll(STATEMENT), ({ index: start }) => {
      lexer.seek(start);
      return { start, rest: this.begin(), offset: lexer.previousEnd };
    });
    for (const stage of STAGES) {
      if (stage === 'bodies') this.parsers.metadata.settle([...context.nodes.items.values()]);
      for (const statement of statements) {
        if (statement.rest?.[0] !== stage) continue;
        lexer.seek(statement.offset);
        statement.rest = statement.rest[1]();
        statement.offset = lexer.previousEnd;
      }
      if (stage === 'structs') this.checkStructs();
    }
    for (let at = 0; at <= statements.length; at++)
      this.between(at === 0 ? 0 : statements[at - 1].offset, statements.at(at)?.start ?? text.length);
  }

  parse(): ParsedModule {
    const { context, lexer, places, metadataSpans } = this;
    this.readStatements();
    const { useListOrders } = context;
    const mesa = this.mesa.layout();
    const module: Module = {
      ...this.target,
      globals: this.globals,
      functions: this.functions,
      namedMetadata: this.namedMetadata,
      metadataKinds: [...context.metadataKinds.keys()],
      symbolOrder: this.symbolOrder,
      useListOrders: this.keepsUseLists || useListOrders.size > 0 ? useListOrders : undefined,
      ...(mesa && { mesa }),
      fail: (message) =>
        fail('limit-exceeded', { name: lexer.file.name }, `cannot use the module: ${message}`),
    };
    let indices: Map<Instruction, number> | undefined;
    const locate = (instruction: Instruction, operand?: number): Span => {
      indices ??= new Map(module.functions.flatMap(instructionsOf).map((one, at) => [one, at]));
      return places.locate(indices.get(instruction) ?? -1, operand);
    };
    return {
      module,
      header: this.header,
      isUnchecked: this.isUnchecked,
      warnings: this.countsTemporaries ? this.bodies.flatMap((body) => findRebindings(body, locate)) : [],
      locate,
      locateMetadata: (name) => metadataSpans.get(name),
    };
  }
}

export function parseModule(file: SourceFile): ParsedModule {
  return new ModuleParser(file).parse();
}
