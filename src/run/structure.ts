/** Turns a graph of blocks into nested loops and labelled statements, which an engine compiles far better than a switch. */
import { walk } from '../dxil/ir/walk.ts';

export interface Loop<Block> {
  readonly header: Block;
  readonly body: ReadonlySet<Block>;
}

export interface Structure<Block> {
  /** The blocks that can be reached. Only a loop's jump to its header goes backward, and a loop has no gap. */
  readonly order: readonly Block[];
  readonly positions: ReadonlyMap<Block, number>;
  readonly loops: ReadonlyMap<Block, Loop<Block>>;
  /** What comes before the block at each position. `break bN` goes on to position N, and `continue lN` back to it. */
  readonly before: readonly string[];
  /** How deeply the statements nest. */
  readonly depth: number;
}

/** Nothing, if some loop has a second way in. */
function findLoops<Block>(
  sorted: readonly Block[],
  next: (block: Block) => readonly Block[],
): Map<Block, Loop<Block>> | undefined {
  const ranks = new Map(sorted.map((block, at) => [block, at]));
  const previous = new Map(sorted.map((block): [Block, Block[]] => [block, []]));
  for (const block of sorted) for (const target of next(block)) previous.get(target)?.push(block);
  const loops = new Map<Block, Loop<Block>>();
  for (const [at, header] of sorted.entries()) {
    const latches = (previous.get(header) ?? []).filter((from) => (ranks.get(from) ?? 0) >= at);
    if (latches.length === 0) continue;
    const body = new Set([header, ...latches]);
    for (const block of body)
      if (block !== header) for (const from of previous.get(block) ?? []) body.add(from);
    if (at > 0 && body.has(sorted[0])) return undefined;
    loops.set(header, { header, body });
  }
  return loops;
}

export function structure<Block>(
  entry: Block,
  next: (block: Block) => readonly Block[],
): Structure<Block> | undefined {
  const sorted: Block[] = [];
  const seen = new Set<Block>();
  walk(entry, {
    enter: (block) => (seen.has(block) ? undefined : (seen.add(block), [...next(block)].reverse())),
    leave: (block) => sorted.push(block),
  });
  const loops = findLoops(sorted.reverse(), next);
  if (!loops) return undefined;

  const positions = new Map<Block, number>();
  const place = (block: Block): Block[] | undefined => {
    if (positions.has(block)) return undefined;
    positions.set(block, positions.size);
    const body = loops.get(block)?.body;
    return body && sorted.filter((other) => body.has(other));
  };
  for (const block of sorted) walk(block, { enter: place });
  const order = [...positions.keys()];

  const scopes: { start: number; end: number; opening: string }[] = [];
  for (const [start, block] of [...order.entries()].reverse()) {
    const size = loops.get(block)?.body.size;
    if (size) scopes.push({ start, end: start + size, opening: `l${start}:for(;;){` });
  }
  const entered = new Set<number>();
  for (const [start, block] of order.entries())
    for (const end of next(block).map((target) => positions.get(target) ?? 0))
      if (end > start && !entered.has(end)) {
        entered.add(end);
        scopes.push({ start, end, opening: `b${end}:{` });
      }

  // A scope grows backward until it holds each scope that it overlaps.
  const before = Array<string>(order.length + 1).fill('');
  const outermost: { start: number; end: number; depth: number }[] = [];
  for (const { start: first, end, opening } of scopes.sort((a, b) => a.end - b.end)) {
    let [start, depth] = [first, 1];
    for (let inner = outermost.at(-1); inner && inner.end > start; inner = outermost.at(-1)) {
      outermost.pop();
      [start, depth] = [Math.min(start, inner.start), Math.max(depth, inner.depth + 1)];
    }
    outermost.push({ start, end, depth });
    before[start] = before[start].replace(/^}*/, (closings) => closings + opening);
    before[end] = `}${before[end]}`;
  }
  return {
    order,
    positions,
    loops,
    before,
    depth: outermost.reduce((most, { depth }) => Math.max(most, depth), 0),
  };
}
