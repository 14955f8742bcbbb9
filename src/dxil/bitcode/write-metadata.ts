import { EXPRESSION, LOCATION, type DebugField, type DebugForm } from '../ir/debug-nodes.ts';
import type { Metadata, MetadataNode, Module } from '../ir/model.ts';
import { BLOCKS, METADATA_RECORD } from './codes.ts';
import { ARRAY, bytesOf, fixed, literal, vbr, type Abbreviation, type Field } from './write-bitstream.ts';
import type { Context } from './write-context.ts';

function encodeNumber({ holds }: DebugField, value: bigint): bigint {
  return BigInt.asUintN(64, holds !== 'rotated' ? value : value < 0n ? ~(value << 1n) : value << 1n);
}

function debugFields(
  { numbering }: Context,
  form: DebugForm,
  { operands, numbers }: MetadataNode,
): readonly Field[] {
  if (form === EXPRESSION) return numbers;
  return form.stored.map((field) => {
    if (!field.isOperand) return encodeNumber(field, numbers[field.index]);
    const id = numbering.metadataOrNull(operands[field.index]);
    return form === LOCATION && field.name === 'scope' ? id - 1 : id;
  });
}

function writeItem(
  context: Context,
  item: Metadata,
  abbreviations: Partial<Record<'string' | 'location', Abbreviation>>,
): void {
  const { stream, numbering } = context;
  if (item.kind === 'string') stream.record(METADATA_RECORD.string, bytesOf(item.text), abbreviations.string);
  else if (item.kind === 'value')
    stream.record(METADATA_RECORD.value, [numbering.typeIdOf(item.value), context.valueId(item.value)]);
  else if (item.form)
    stream.record(
      item.form.code,
      [Number(item.isDistinct), ...debugFields(context, item.form, item)],
      item.form === LOCATION ? abbreviations.location : undefined,
    );
  else
    stream.record(
      item.isDistinct ? METADATA_RECORD.distinctTuple : METADATA_RECORD.tuple,
      item.operands.map((operand) => numbering.metadataOrNull(operand)),
    );
}

export function writeModuleMetadata(context: Context, { namedMetadata }: Module): void {
  const { stream } = context;
  const { metadata } = context.numbering;
  const { items } = metadata;
  if (items.length === 0 && namedMetadata.size === 0) return;
  stream.block(BLOCKS.metadata, 3, () => {
    const defineIf = (isNeeded: boolean, ...abbreviation: Abbreviation): Abbreviation | undefined =>
      isNeeded ? stream.define(...abbreviation) : undefined;
    const hasString = items.some(({ kind }) => kind === 'string');
    const hasLocation = items.some((item) => item.kind === 'node' && item.form === LOCATION);
    const abbreviations = {
      string: defineIf(hasString, literal(METADATA_RECORD.string), ARRAY, fixed(8)),
      location: defineIf(hasLocation, literal(LOCATION.code), fixed(1), vbr(6), vbr(8), vbr(6), vbr(6)),
      name: defineIf(namedMetadata.size > 0, literal(METADATA_RECORD.name), ARRAY, fixed(8)),
    };
    for (const item of items) writeItem(context, item, abbreviations);
    for (const [name, nodes] of namedMetadata) {
      stream.record(METADATA_RECORD.name, bytesOf(name), abbreviations.name);
      stream.record(
        METADATA_RECORD.namedNode,
        nodes.map((node) => metadata.idOf(node)),
      );
    }
  });
}

export function writeMetadataKinds({ stream }: Context, { metadataKinds }: Module): void {
  stream.block(BLOCKS.metadata, 3, () => {
    for (const [kind, name] of metadataKinds.entries())
      stream.record(METADATA_RECORD.kind, [kind, ...bytesOf(name)]);
  });
}

/** The mentions of a function's own values. */
export function writeLocalMetadata(context: Context, items: readonly Metadata[]): void {
  if (items.length === 0) return;
  context.stream.block(BLOCKS.metadata, 3, () => {
    for (const item of items) writeItem(context, item, {});
  });
}
