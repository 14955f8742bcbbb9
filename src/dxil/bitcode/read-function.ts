import { LOCATION } from '../ir/debug-nodes.ts';
import {
  isTerminator,
  newBlock,
  newInstruction,
  newNode,
  newParameter,
  type Attachment,
  type BasicBlock,
  type FunctionDefinition,
  type Instruction,
  type MetadataNode,
} from '../ir/model.ts';
import { VOID, type Type } from '../ir/types.ts';
import { BLOCKS, FUNCTION, INSTRUCTION } from './codes.ts';
import { recordsOf, type BitRecord, type Block } from './read-bitstream.ts';
import { readConstants } from './read-constants.ts';
import type { Context } from './read-context.ts';
import { InstructionReader } from './read-instructions.ts';
import { readMetadata } from './read-metadata.ts';
import { readSymbols, readUseLists } from './read-symbols.ts';

/** A `cmpxchg` gives a pair only if its record is long enough to say whether it is weak. */
const FIELDS_OF_WEAK_CMPXCHG = 8;

function readAttachments(
  context: Context,
  block: Block,
  definition: FunctionDefinition,
  instructions: readonly Instruction[],
): void {
  for (const record of recordsOf(block)) {
    context.open(record);
    const owner =
      context.left % 2 === 0
        ? definition
        : (instructions.at(context.number()) ?? context.fail('metadata is attached to nothing'));
    owner.attachments = context
      .rest((): Attachment => [context.number(), context.node()])
      .sort(([a], [b]) => a - b);
  }
}

function readLocation(context: Context): MetadataNode {
  const numbers = [context.exact(), context.exact()];
  return context.metadataPool.unique(
    newNode([context.metadataOrNull(), context.metadataOrNull()], LOCATION, numbers),
  );
}

/** The instruction that defines the next value. It exists already if something has used it. */
function defineValue(context: Context, type: Type): Instruction {
  const { values, awaited } = context;
  const used = awaited.size > 0 ? awaited.get(values.length) : undefined;
  if (used) awaited.delete(values.length);
  if (used && used.type !== type) context.fail('a value has another type than it was used with');
  const instruction = used ?? newInstruction(type);
  values.push(instruction);
  return instruction;
}

export function readFunction(context: Context, body: Block, definition: FunctionDefinition): void {
  const [moduleValues, moduleMetadata] = [context.values.length, context.metadata.length];
  const { parameters, result } = definition.signature;
  definition.parameters = parameters.map(newParameter);
  for (const parameter of definition.parameters) context.values.push(parameter);
  const first = body.entries.next().value as BitRecord | Block | undefined;
  const count =
    first?.kind === 'record' && context.open(first) === FUNCTION.blockCount ? context.number() : 0;
  if (count < 1) context.fail('a function has a wrong count of blocks', body);

  // A block is made when it is begun or branched to, so nothing is allocated from the count.
  const made = new Map<number, BasicBlock>();
  const blockAt = (id: number): BasicBlock => {
    if (id >= count) context.fail('a branch goes to a block that is not there');
    const block = made.get(id) ?? newBlock();
    made.set(id, block);
    return block;
  };
  const reader = new InstructionReader(context, blockAt);
  const blocks: BasicBlock[] = [];
  const instructions: Instruction[] = [];
  let current = 0;
  let blockStart = 0;
  let location: MetadataNode | undefined;

  const readInstruction = (code: number): void => {
    if (current === count) context.fail('an instruction follows the last block');
    let operation = reader.read(code);
    if (code === INSTRUCTION.oldCmpxchg && context.record.fields.length < FIELDS_OF_WEAK_CMPXCHG) {
      const exchange = Object.assign(newInstruction(context.typing.of(operation)), { operation });
      instructions.push(exchange);
      operation = { kind: 'extractvalue', operands: [exchange], path: [0] };
    }
    const type = context.typing.of(operation, result);
    const instruction = type === VOID ? newInstruction(type) : defineValue(context, type);
    instruction.operation = operation;
    instructions.push(instruction);
    const block = (blocks[current] ??= blockAt(current));
    if (!isTerminator(operation)) return;
    block.instructions = instructions.slice(blockStart);
    blockStart = instructions.length;
    current++;
  };

  for (const entry of body.entries) {
    if (entry.kind === 'record') {
      const code = context.open(entry);
      if (code === FUNCTION.location && context.withSources) location = readLocation(context);
      if (code !== FUNCTION.location && code !== FUNCTION.sameLocation) readInstruction(code);
      else if (instructions.length > 0) instructions[instructions.length - 1].location = location;
    } else if (entry.id === BLOCKS.constants) readConstants(context, entry);
    else if (entry.id === BLOCKS.metadata) readMetadata(context, entry);
    else if (entry.id === BLOCKS.symbols) definition.symbolOrder = readSymbols(context, entry, blocks);
    else if (entry.id === BLOCKS.attachments) readAttachments(context, entry, definition, instructions);
    else if (entry.id === BLOCKS.useLists) readUseLists(context, entry, blocks);
  }
  if (current < count) context.fail('a block of a function has no end', body);
  if (context.awaited.size > 0) context.fail('an operand is never defined', body);
  definition.blocks = blocks;
  context.values.length = moduleValues;
  context.metadata.length = moduleMetadata;
}
