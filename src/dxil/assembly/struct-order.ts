import { constantOperands } from '../ir/constants.ts';
import { metadataIn } from '../ir/metadata.ts';
import { isGlobal, isLocal, type Metadata, type Module, type Value } from '../ir/model.ts';
import { hasIdentity, subtypesOf, type StructType, type Type } from '../ir/types.ts';
import { walk, type Visitor } from '../ir/walk.ts';

/**
 * The structs that have an identity, in the order that LLVM's walk over the module meets them. That walk misses any
 * that only a location or a function's attachment leads to, or that Mesa stored without using it, and a thorough one does not.
 */
export function findStructs(
  { globals, functions, namedMetadata, mesa }: Module,
  isThorough = false,
): StructType[] {
  const structs: StructType[] = [];
  const seen = new Set<Type | Value | Metadata>();

  const addType = (root: Type): void => {
    if (root.kind === 'integer' || root.kind === 'float' || seen.has(root)) return;
    // A type counts as seen when it is queued, not when it is reached.
    const types: Type[] = [root];
    seen.add(root);
    for (let type = types.pop(); type; type = types.pop()) {
      if (hasIdentity(type)) structs.push(type);
      for (const member of subtypesOf(type).toReversed()) {
        if (!seen.has(member)) types.push(member);
        seen.add(member);
      }
    }
  };

  const visitor: Visitor<Value | Metadata> = {
    enter(item) {
      if (item.kind === 'metadata') return [item.metadata];
      if (item.kind === 'value') return [item.value];
      if (item.kind === 'string' || item.kind === 'scalar') return undefined;
      if ((item.kind !== 'node' && (isLocal(item) || isGlobal(item))) || seen.has(item)) return undefined;
      seen.add(item);
      if (item.kind === 'node') return item.operands;
      addType(item.type);
      return constantOperands(item);
    },
  };
  for (const { type, initializer } of globals) {
    addType(type);
    if (initializer) walk(initializer, visitor);
  }
  for (const { type, blocks } of functions) {
    addType(type);
    for (const { instructions } of blocks)
      for (const instruction of instructions) {
        addType(instruction.type);
        const { operation, attachments } = instruction;
        const operands: readonly Value[] = operation.operands;
        for (let at = 0; at < operands.length; at++) {
          const { kind } = operands[at];
          if (kind !== 'instruction' && kind !== 'scalar' && kind !== 'function') walk(operands[at], visitor);
        }
        for (let at = 0; at < attachments.length; at++) walk(attachments[at][1], visitor);
      }
  }
  for (const nodes of namedMetadata.values()) for (const node of nodes) walk(node, visitor);
  if (isThorough)
    for (const definition of functions) for (const item of metadataIn(definition)) walk(item, visitor);
  if (isThorough && mesa) {
    mesa.types.unused.forEach(addType);
    for (const item of [...mesa.constants.unused, ...mesa.metadata.unused]) walk(item, visitor);
  }
  return structs;
}
