/** A binary has a node's record as plain numbers in a row, even where it has the names. The front end has HLSL's types. */
import { withNodeLayouts } from './layouts.ts';
import type { Member, ShaderInterface } from './model.ts';
import { parseNumericType } from './packing.ts';

function roughMember(member: Member): Member {
  const { name, offset, count, members, structName } = member;
  if (members) return { name, type: 'struct', count, offset, members: members.map(roughMember), structName };
  const { scalar, vectors = 1, length = 1 } = parseNumericType(member.type);
  const scalars = (count ?? 1) * vectors * length;
  return { name, type: scalar.replace(/uint|bool/, 'int'), count: scalars > 1 ? scalars : undefined, offset };
}

/** For comparing an interface that has the front end's facts with one that has not. Apply it to both. */
export function withRoughNodes(shader: ShaderInterface): ShaderInterface {
  const entries = shader.entries.map((entry) =>
    withNodeLayouts(entry, (layout) => ({ ...layout, members: layout.members?.map(roughMember) })),
  );
  return { ...shader, entries };
}
