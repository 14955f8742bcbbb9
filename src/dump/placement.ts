import {
  firstPartOffset,
  PART_HEADER_SIZE,
  type Container,
  type Part,
  type Placement,
} from '../container/container.ts';
import { hexBytes, listOf, optional, record, u32, type Node } from '../text/shape.ts';

/** An unusual layout, in terms that stay true when a part changes its size. */
export interface Arrangement {
  /** The parts in the order of the file. */
  readonly order: readonly number[];
  /** The bytes before each of those, and last the bytes after them. */
  readonly gaps: readonly Uint8Array[];
  /** The bytes past the size that the header declares. */
  readonly trailer?: Uint8Array;
}

export const arrangementShape = record<Arrangement>({
  order: listOf(u32),
  gaps: listOf(hexBytes()),
  trailer: optional(hexBytes(), undefined),
});

export function arrangementOf({ parts, placement }: Container, bytes: Uint8Array): Arrangement | undefined {
  if (!placement) return undefined;
  const { offsets, size } = placement;
  const order = [...offsets.keys()].sort((a, b) => offsets[a] - offsets[b]);
  const ends = [
    firstPartOffset(parts),
    ...order.map((index) => offsets[index] + PART_HEADER_SIZE + parts[index].data.length),
  ];
  const gaps = ends.map((end, at) => bytes.subarray(end, at < order.length ? offsets[order[at]] : size));
  return { order, gaps, trailer: size < bytes.length ? bytes.subarray(size) : undefined };
}

export function placementOf(
  { order, gaps, trailer = new Uint8Array() }: Arrangement,
  parts: readonly Part[],
  node: Node,
): Placement {
  if (
    gaps.length !== parts.length + 1 ||
    order.length !== parts.length ||
    order.toSorted((a, b) => a - b).some((index, at) => index !== at)
  ) {
    node.fail('does not suit the parts; delete it to have them follow one another');
  }
  const offsets: number[] = [];
  let size = firstPartOffset(parts);
  const placed = gaps.map((bytes, at) => {
    const offset = size;
    size += bytes.length;
    if (at < order.length) {
      offsets[order[at]] = size;
      size += PART_HEADER_SIZE + parts[order[at]].data.length;
    }
    return { offset, bytes };
  });
  return { size, offsets, gaps: [...placed, { offset: size, bytes: trailer }] };
}
