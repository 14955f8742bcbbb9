import { LOCATION } from '../ir/debug-nodes.ts';
import {
  isTerminator,
  newInstruction,
  newParameter,
  UNREACHABLE,
  type Attachment,
  type FunctionDefinition,
  type Instruction,
  type Operation,
  type Value,
} from '../ir/model.ts';
import { VOID, type Type } from '../ir/types.ts';
import { Typing } from '../ir/typing.ts';
import { parsePlaces, parseSymbolOrder } from './directives.ts';
import type { InstructionPlaces } from './instruction-places.ts';
import type { Lexer } from './lexer.ts';
import { Locals, parseStoredName, takeLocalName, type LocalName } from './parse-locals.ts';
import { OperationParser, type Parsers } from './parse-operations.ts';
import { parseType } from './parse-types.ts';
import { parseTally, type CountedFunction, type StatedTally } from './reused-names.ts';

const DEBUG_LOCATION = 0;

/** After `uselistorder`. The list of a value that an edit has removed is dropped with it. */
export function parseUseListOrder({ context, constants }: Parsers, locals?: Locals): void {
  const { lexer } = context;
  const type = parseType(context);
  let value: Value | undefined;
  if (locals && lexer.at('local')) {
    value = locals.peek();
    lexer.next();
  } else value = constants.of(type);
  lexer.expect(',');
  const places = parsePlaces(lexer, context.useListBudget);
  if (value) context.useListOrders.set(value, places);
}

function withAttachment(attachments: readonly Attachment[], added: Attachment): Attachment[] {
  return [...attachments.filter(([kind]) => kind !== added[0]), added].sort(([a], [b]) => a - b);
}

class FunctionParser {
  private readonly parsers: Parsers;
  private readonly lexer: Lexer;
  private readonly definition: FunctionDefinition;
  private readonly places: InstructionPlaces;
  private readonly locals: Locals;
  private readonly operations: OperationParser;
  private readonly typing: Typing;
  private readonly tallies = new Map<string, StatedTally>();
  /** The operation that is being typed, and where it starts. */
  private operation: Operation = UNREACHABLE;
  private start = 0;

  constructor(parsers: Parsers, definition: FunctionDefinition, places: InstructionPlaces) {
    this.parsers = parsers;
    this.lexer = parsers.context.lexer;
    this.definition = definition;
    this.places = places;
    this.locals = new Locals(parsers.context);
    this.operations = new OperationParser(parsers, this.locals, places);
    this.typing = new Typing(parsers.context.typePool, (at, expected) => this.reject(at, expected));
  }

  private reject(operand: number, expected: Type | string): never {
    const span = this.places.operand(operand) ?? this.lexer.since(this.start);
    return this.parsers.context.wrongType(span, expected, this.operation.operands.at(operand)?.type ?? VOID);
  }

  private attach(instruction: Instruction): void {
    const { lexer } = this;
    const { start } = lexer;
    const name = instruction.type === VOID ? undefined : parseStoredName(lexer);
    if (name !== undefined) return this.locals.store(instruction, name, lexer.since(start));
    const attachment = this.parsers.metadata.attachment();
    const [kind, node] = attachment;
    if (kind !== DEBUG_LOCATION)
      instruction.attachments = withAttachment(instruction.attachments, attachment);
    else if (node.form === LOCATION) instruction.location = node;
    else
      lexer.fail('dxil-invalid-metadata', "an instruction's '!dbg' must be a DILocation", lexer.since(start));
  }

  private instruction(): Instruction {
    const { lexer, locals, places } = this;
    const name = lexer.at('local') ? takeLocalName(lexer) : undefined;
    if (name) lexer.expect('=');
    const start = (this.start = lexer.start);
    const operation = (this.operation = this.operations.parse());
    const type = this.typing.of(operation, this.definition.signature.result);
    if (name && type === VOID)
      lexer.fail('dxil-wrong-type', 'the instruction has no result to name', name.span);
    let instruction = newInstruction(type);
    if (type !== VOID) instruction = locals.define(instruction, name, name?.span ?? lexer.since(start));
    instruction.operation = operation;
    places.endInstruction(start, lexer.previousEnd);
    while (lexer.accept(',')) this.attach(instruction);
    return instruction;
  }

  private directives(): void {
    const { lexer } = this;
    for (;;) {
      if (lexer.accept('uselistorder')) parseUseListOrder(this.parsers, this.locals);
      else if (lexer.accept('.symbols')) this.definition.symbolOrder = parseSymbolOrder(lexer);
      else if (lexer.accept('.reused')) this.tallies.set(...parseTally(lexer));
      else return;
    }
  }

  private block(): void {
    const { lexer } = this;
    const instructions = this.locals.beginBlock();
    for (let last: Instruction | undefined; !last || !isTerminator(last.operation);) {
      this.directives();
      if (lexer.at('label') || lexer.is('}') || (last && lexer.notedLabel !== undefined)) {
        const span = last ? this.places.locate() : lexer.span();
        lexer.fail(
          'dxil-missing-terminator',
          'the block ends here without a ret, br, switch or unreachable',
          span,
        );
      }
      instructions.push((last = this.instruction()));
    }
  }

  parse(names: readonly (LocalName | undefined)[]): CountedFunction {
    const { lexer, locals, definition } = this;
    while (lexer.at('metadata'))
      definition.attachments = withAttachment(definition.attachments, this.parsers.metadata.attachment());
    definition.parameters = definition.signature.parameters.map((type, at) =>
      locals.define(newParameter(type), names[at], lexer.span()),
    );
    lexer.expect('{');
    this.directives();
    do {
      this.block();
      this.directives();
    } while (!lexer.is('}'));
    const end = lexer.span();
    locals.finish(end);
    definition.blocks = locals.blocks;
    lexer.next();
    return { definition, temporaries: locals.temporaries(), stated: this.tallies, end };
  }
}

/** From the attachments of a function's heading to the closing brace. `names` are those of its parameters. */
export function parseBody(
  parsers: Parsers,
  definition: FunctionDefinition,
  names: readonly (LocalName | undefined)[],
  places: InstructionPlaces,
): CountedFunction {
  return new FunctionParser(parsers, definition, places).parse(names);
}
