/** Names a place in a buffer as HLSL would. */
import type { Member } from '../model.ts';
import { elementSizeOf, parseNumericType, strideOf, type Packing } from '../packing.ts';

const sizes = new WeakMap<Member, number>();

/** A member has one packing, that of the layout that it is in. */
function elementSize(member: Member, packing: Packing): number {
  const size = sizes.get(member) ?? elementSizeOf(member, packing);
  sizes.set(member, size);
  return size;
}

function componentAt({ type }: Member, offset: number): string | undefined {
  const { scalarSize, vectors, length = 1 } = parseNumericType(type);
  const index = Math.floor(offset / scalarSize);
  if (vectors === undefined && index >= length) return undefined;
  if (vectors === undefined && length === 1) return '';
  return vectors === undefined && length <= 4 ? `.${'xyzw'[index]}` : `[${index}]`;
}

/**
 * ".textures[2/8].map" in an array of 8, or ".textures[].map" when the offset is indexed at run time. Returns undefined where no named
 * member has the offset.
 */
export function pathAt(
  members: readonly Member[],
  offset: number,
  packing: Packing,
  isIndexed: boolean,
): string | undefined {
  // Bit fields share an offset, and the first stands for them all.
  const start = members.findLast((one) => one.offset !== undefined && one.offset <= offset)?.offset;
  const member = members.find((one) => one.offset === start);
  if (!member?.name) return undefined;
  const stride = strideOf(elementSize(member, packing), packing);
  const inside = offset - (member.offset ?? 0);
  const [index, rest] =
    member.count === undefined ? [undefined, inside] : [Math.floor(inside / stride), inside % stride];
  if (inside >= stride * (member.count ?? 1)) return undefined;
  const element = index === undefined ? '' : `[${isIndexed ? '' : `${index}/${member.count}`}]`;
  const inner = member.members ? pathAt(member.members, rest, packing, isIndexed) : componentAt(member, rest);
  return inner === undefined ? undefined : `.${member.name}${element}${inner}`;
}

const COUNTED_INDEX = /\[(\d+)\/(\d+)\]/g;

/** ".textures[2].map", of ".textures[2/8].map" */
export function withoutCounts(path: string): string {
  return path.replace(COUNTED_INDEX, '[$1]');
}

/**
 * Gives paths that cover all elements of an array as one with `[]`, as they were before a loop was unrolled. Whether
 * that happens depends on the compiler's flags.
 */
export function withLoopsRolled(paths: readonly string[]): string[] {
  const blanked = (path: string): { rolled: string; count: number }[] =>
    [...path.matchAll(COUNTED_INDEX)].map(({ 0: whole, 2: count, index }) => ({
      rolled: `${path.slice(0, index)}[]${path.slice(index + whole.length)}`,
      count: Number(count),
    }));
  const covered = new Map<string, number>();
  for (const { rolled } of [...new Set(paths)].flatMap(blanked))
    covered.set(rolled, (covered.get(rolled) ?? 0) + 1);
  return paths.map(
    (path) =>
      blanked(path).find(({ rolled, count }) => count > 1 && covered.get(rolled) === count)?.rolled ?? path,
  );
}
