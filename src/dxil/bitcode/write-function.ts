import {
  instructionsOf,
  type Attachment,
  type FunctionDefinition,
  type Instruction,
  type Local,
  type MetadataNode,
} from '../ir/model.ts';
import { BLOCKS, FUNCTION, METADATA_RECORD } from './codes.ts';
import type { UseList } from './use-lists.ts';
import { writeConstants } from './write-constants.ts';
import type { Context } from './write-context.ts';
import { InstructionWriter } from './write-instructions.ts';
import { writeLocalMetadata } from './write-metadata.ts';
import { writeSymbols, writeUseLists } from './write-symbols.ts';

function writeInstructions(context: Context, instructions: readonly Instruction[], firstValue: number): void {
  const { stream, numbering } = context;
  const writer = new InstructionWriter(context, firstValue);
  let previous: MetadataNode | undefined;
  for (let at = 0; at < instructions.length; at++) {
    const instruction = instructions[at];
    if (numbering.isImplied(instruction)) continue;
    writer.write(instruction, numbering.isImplied(instructions.at(at + 1)));
    const { location } = instruction;
    if (!location) continue;
    if (location === previous) stream.record(FUNCTION.sameLocation, []);
    else {
      const scopes = location.operands.map((operand) => numbering.metadataOrNull(operand));
      stream.record(FUNCTION.location, [...location.numbers, ...scopes]);
    }
    previous = location;
  }
}

function writeAttachments(
  context: Context,
  definition: FunctionDefinition,
  instructions: readonly Instruction[],
): void {
  const { stream, numbering } = context;
  const hasAny = ({ attachments }: FunctionDefinition | Instruction): boolean => attachments.length > 0;
  if (!hasAny(definition) && !instructions.some(hasAny)) return;
  const fieldsOf = (attachments: readonly Attachment[]): number[] =>
    attachments.flatMap(([kind, node]) => [kind, numbering.metadata.idOf(node)]);
  stream.block(BLOCKS.attachments, 3, () => {
    if (hasAny(definition)) stream.record(METADATA_RECORD.attachment, fieldsOf(definition.attachments));
    for (const [at, instruction] of instructions.entries())
      if (hasAny(instruction))
        stream.record(METADATA_RECORD.attachment, [at, ...fieldsOf(instruction.attachments)]);
  });
}

const namedAmong = (locals: readonly Local[]): Local[] => locals.filter(({ name }) => name);

export function writeFunction(
  context: Context,
  definition: FunctionDefinition,
  useLists?: readonly UseList[],
): void {
  const { stream, numbering } = context;
  const { parameters, blocks, symbolOrder } = definition;
  const instructions = instructionsOf(definition);
  const firstConstant = numbering.values.items.length + parameters.length;
  numbering.withFunction(definition, (constants, metadata) =>
    stream.block(BLOCKS.function, 4, () => {
      stream.record(FUNCTION.blockCount, [blocks.length]);
      writeConstants(context, constants, 'function');
      writeLocalMetadata(context, metadata);
      writeInstructions(context, instructions, firstConstant + constants.length);
      writeSymbols(context, [parameters, blocks, instructions].flatMap(namedAmong), symbolOrder);
      writeAttachments(context, definition, instructions);
      writeUseLists(context, useLists);
    }),
  );
}
