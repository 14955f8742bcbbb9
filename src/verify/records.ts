/** Whether two shaders mean the same by a struct that goes from one to the other. Direct3D compares only the sizes. */
import { quote } from '../diagnostics/phrases.ts';
import type { Layout, Member } from '../interface/model.ts';
import { elementSizeOf, parseNumericType, sizeOf } from '../interface/packing.ts';

/** More than any record or payload may have. */
const MAX_BYTES = 65536;

/** What starts at each offset. Without reflection, the type of an integer has no sign. */
function scalarsOf(
  members: readonly Member[],
  base = 0,
  found = new Map<number, string>(),
): Map<number, string> {
  for (const member of members) {
    const { scalar, scalarSize } = parseNumericType(member.type);
    const start = base + (member.offset ?? 0);
    const end = Math.min(start + sizeOf(member, 'natural'), MAX_BYTES);
    const step = member.members ? elementSizeOf(member, 'natural') : scalarSize;
    const kind = `a ${8 * scalarSize}-bit ${/float|half|double/.test(scalar) ? 'float' : 'integer'}`;
    for (let offset = start; offset < end && step > 0; offset += step)
      if (member.members) scalarsOf(member.members, offset, found);
      else found.set(offset, kind);
  }
  return found;
}

/** The first difference that the binaries show. They have a record's members only where the code uses it. */
export function recordDifference(sent: Layout | undefined, taken: Layout | undefined): string | undefined {
  if (!sent?.members || !taken?.members) return undefined;
  for (const { name, offset } of taken.members) {
    const other = name ? sent.members.find((one) => one.name === name) : undefined;
    if (name && other && other.offset !== offset)
      return `${quote(name)} is sent at offset ${other.offset}, and taken from offset ${offset}`;
  }
  const written = scalarsOf(sent.members);
  for (const [offset, kind] of scalarsOf(taken.members))
    if (written.has(offset) && written.get(offset) !== kind)
      return `offset ${offset} is sent as ${written.get(offset)}, and taken as ${kind}`;
  return undefined;
}
