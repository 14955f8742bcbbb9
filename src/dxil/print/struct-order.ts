import {
  DEBUG_LOCATION,
  type MetadataNode,
  type Module,
  type Syntax,
  type Type,
  type Value,
} from '../model.ts';

/** The structs that have an identity, in the order that LLVM's walk over the module meets them. */
export function findStructs({ globals, functions, namedMetadata }: Module): Type[] {
  const structs: Type[] = [];
  const seen = new Set<Type | Value | MetadataNode>();

  const addType = (root: Type): void => {
    if (root.members.length === 0 && root.form !== 'struct') return;
    // A type counts as seen when it is queued, not when it is reached.
    const pending = seen.has(root) ? [] : [root];
    seen.add(root);
    for (let type = pending.pop(); type; type = pending.pop()) {
      if (type.form === 'struct' && type.name !== undefined) structs.push(type);
      for (const member of type.members.toReversed()) {
        if (!seen.has(member)) pending.push(member);
        seen.add(member);
      }
    }
  };

  const addOperands = (syntax: Syntax): void => {
    const pending = syntax.toReversed();
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      if (typeof piece === 'string' || piece.kind === 'type' || piece.kind === 'attributes') continue;
      const item = piece.kind === 'typed' ? piece.value : piece;
      if ((item.kind === 'value' && item.form !== 'constant') || seen.has(item)) continue;
      seen.add(item);
      if (item.kind === 'value') addType(item.type);
      const inner = item.kind === 'value' ? (item.syntax ?? []) : item.value ? [item.value] : item.operands;
      for (let at = inner.length - 1; at >= 0; at--) pending.push(inner[at] ?? '');
    }
  };

  for (const { value, syntax } of globals) {
    addType(value.type);
    addOperands(syntax);
  }
  for (const { value, blocks } of functions) {
    addType(value.type);
    for (const instruction of blocks.flatMap(({ instructions }) => instructions)) {
      addType(instruction.value.type);
      addOperands(instruction.value.syntax ?? []);
      for (const [kind, node] of instruction.attachments) if (kind !== DEBUG_LOCATION) addOperands([node]);
    }
  }
  for (const nodes of namedMetadata.values()) addOperands(nodes);
  return structs;
}
