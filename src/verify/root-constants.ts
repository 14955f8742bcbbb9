/** Whether root constants can stand for a constant buffer. */
import { plural, quote } from '../diagnostics/phrases.ts';
import { describeType } from '../interface/describe.ts';
import { REGISTER_SIZE, type Member, type ShaderResource } from '../interface/model.ts';
import { elementSizeOf, strideOf } from '../interface/packing.ts';
import type { RootConstants } from '../rootsig/model.ts';
import type { Problem } from './problem.ts';

const DWORD = 4;

/** The first array whose elements leave gaps, which an application that packs its values does not expect. */
function paddedArrayIn(members: readonly Member[] = []): Member | undefined {
  for (const member of members) {
    if ((member.count ?? 1) > 1 && elementSizeOf(member, 'registers') % REGISTER_SIZE !== 0) return member;
    const inner = paddedArrayIn(member.members);
    if (inner) return inner;
  }
  return undefined;
}

function paddingNotes(array: Member): string[] {
  const size = elementSizeOf(array, 'registers');
  const name = array.name === undefined ? describeType(array) : quote(array.name);
  return [
    `each array element takes a whole register, so the elements of ${name} are ${strideOf(size, 'registers') / DWORD} DWORDs apart, and not ${Math.ceil(size / DWORD)}`,
    'declare an array of four-component vectors, or leave the same gaps in the values that the application sets',
  ];
}

/** `uses` starts a sentence about the buffer, and `where` names the clause. */
export function rootConstantProblems(
  buffer: ShaderResource,
  { count }: RootConstants,
  uses: string,
  where: () => string,
): Problem[] {
  const problems: Problem[] = [];
  const needed = Math.ceil((buffer.size ?? buffer.bytesRead ?? 0) / DWORD);
  const array = paddedArrayIn(buffer.members);
  if (needed > count)
    problems.push({
      code: 'binding-constants-too-few',
      severity: 'warning',
      message: `${uses}, which has ${plural(needed, 'DWORD')}, but the root constants give ${count}`,
      notes: array ? paddingNotes(array) : [`write num32BitConstants = ${needed} in ${where()}`],
    });
  else if (array)
    problems.push({
      code: 'binding-constants-array',
      severity: 'warning',
      message: `${uses}, which has an array with gaps, and root constants fill it`,
      notes: paddingNotes(array),
    });
  if (buffer.isIndexed)
    problems.push({
      code: 'binding-constants-indexed',
      // The runtime refuses DXIL, and lets DXBC pass. Only a buffer of DXBC has `bytesRead`.
      severity: buffer.bytesRead === undefined ? undefined : 'warning',
      message: `${uses} with an index that is no literal, which root constants do not allow`,
      notes: [`use literal indices, or write a CBV in place of ${where()}`],
    });
  return problems;
}
