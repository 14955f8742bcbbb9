import { DEBUG_FORMS, EXPRESSION, LOCATION, type DebugField, type DebugForm } from '../ir/debug-nodes.ts';
import { isConstant, newNode, type Metadata, type MetadataNode } from '../ir/model.ts';
import { METADATA_RECORD } from './codes.ts';
import { recordsOf, type BitRecord, type Block } from './read-bitstream.ts';
import type { Context } from './read-context.ts';

function decodeNumber({ holds }: DebugField, bits: bigint): bigint {
  if (holds === 'rotated') return bits & 1n ? ~(bits >> 1n) : bits >> 1n;
  return holds === 'signed' ? BigInt.asIntN(64, bits) : bits;
}

function readDebugNode(context: Context, node: MetadataNode, form: DebugForm): void {
  node.form = form;
  node.isDistinct = context.boolean();
  const numbers = form === EXPRESSION ? context.rest(() => context.exact()) : [];
  for (const field of form.stored) {
    if (!field.isOperand) numbers.push(decodeNumber(field, context.left > 0 ? context.exact() : 0n));
    // A location's scope is never null, and is stored without the one that makes room for null.
    else if (form === LOCATION && field.name === 'scope') node.operands[field.index] = context.node();
    else node.operands[field.index] = context.metadataOrNull();
  }
  node.numbers = numbers;
  // An instruction's location is this very node if it has the same fields.
  if (form === LOCATION) context.metadataPool.unique(node);
}

function readNode(context: Context, node: MetadataNode, code: number): void {
  if (code === METADATA_RECORD.tuple || code === METADATA_RECORD.distinctTuple) {
    node.isDistinct = code === METADATA_RECORD.distinctTuple;
    node.operands = context.rest(() => context.metadataOrNull());
  } else readDebugNode(context, node, context.keyword(DEBUG_FORMS, code));
  if (node.operands.some((operand) => operand?.kind === 'value' && !isConstant(operand.value)))
    context.fail("a metadata node holds a function's own value");
}

function readValue(context: Context): Metadata {
  const type = context.type();
  const value = context.value(context.number(), type);
  if (value.kind === 'function') context.trace?.typeOwners.set(context.record.fields[0], value);
  return context.metadataPool.leaf(value);
}

function readKind(context: Context): void {
  if (context.number() !== context.metadataKinds.length)
    context.fail('the kinds of metadata are out of order');
  context.metadataKinds.push(context.text());
}

export function readMetadata(context: Context, block: Block): void {
  // A node may refer to later ones, so all are made before any is filled in.
  const later: [record: BitRecord, target: MetadataNode | string][] = [];
  let name = '';
  for (const record of recordsOf(block)) {
    const code = context.open(record);
    if (code === METADATA_RECORD.name) name = context.text();
    else if (code === METADATA_RECORD.kind) readKind(context);
    else if (code === METADATA_RECORD.namedNode) later.push([record, name]);
    else if (code === METADATA_RECORD.string)
      context.metadata.push(context.metadataPool.leaf(context.text()));
    else if (code === METADATA_RECORD.value) context.metadata.push(readValue(context));
    else {
      const node = newNode();
      context.metadata.push(node);
      later.push([record, node]);
    }
  }
  for (const [record, target] of later) {
    const code = context.open(record);
    if (typeof target !== 'string') readNode(context, target, code);
    else
      context.namedMetadata.set(
        target,
        context.rest(() => context.node()),
      );
  }
}
