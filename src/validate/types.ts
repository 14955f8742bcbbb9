/** The types that memory may have in DXIL. */
import type { Type } from '../dxil/ir/types.ts';
import { walk } from '../dxil/ir/walk.ts';
import type { Program } from './program.ts';
import { pointeeOf, structName } from './values.ts';

export const INTEGER_WIDTHS = [1, 8, 16, 32, 64];
const STORED_OBJECTS = /^dx\.types\.(Handle$|HitObject$|LinAlgMatrix)/;

function ownFault(type: Type, program: Program): string | undefined {
  switch (type.kind) {
    case 'pointer':
      return 'a pointer in memory, which DXIL does not allow';
    case 'integer':
      return INTEGER_WIDTHS.includes(type.bits)
        ? undefined
        : `the type i${type.bits}, which DXIL does not have`;
    case 'vector':
      if (program.isLibrary || (type.length > 1 && program.hasModel(9))) return undefined;
      return 'a vector, which needs shader model 6.9';
    default:
      return structName(type).startsWith('dx.')
        ? `the type ${structName(type)}, which memory cannot hold`
        : undefined;
  }
}

/** It completes "the variable has ...". */
export function typeFault(stored: Type, program: Program): string | undefined {
  const root = pointeeOf(stored);
  const known = program.typeFaults;
  if (!known.has(root)) known.set(root, findFault(root, program));
  return known.get(root);
}

function findFault(root: Type, program: Program): string | undefined {
  if (root.kind === 'array' && root.element.kind === 'array')
    return 'an array of arrays, which DXIL makes flat';
  let fault: string | undefined;
  const seen = new Set<Type>();
  walk<Type>(root, {
    enter(type) {
      if (fault || seen.has(type) || STORED_OBJECTS.test(structName(type))) return undefined;
      seen.add(type);
      fault = ownFault(type, program);
      return type.kind === 'struct' ? type.members : type.kind === 'array' ? [type.element] : undefined;
    },
  });
  return fault;
}
