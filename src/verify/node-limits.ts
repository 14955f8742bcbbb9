/** The limits that the work graphs specification sets: on a graph's size, on a node's outputs and on shared inputs. */
import { plural } from '../diagnostics/phrases.ts';
import type { NodePort } from '../interface/model.ts';
import { recordSize, titleOf, type GraphNode, type NodeGraph } from './node-graph.ts';
import type { Problem } from './problem.ts';

const MAX_DEPTH = 32;
const MAX_NODE_SLOTS = 0xffffff;
const MAX_OUTPUTS = 1024;
const MAX_SHARERS = 256;
const THREAD_LIMITS = { records: 8, bytes: 128 };
const GROUP_LIMITS = { records: 256, bytes: 32 * 1024 };
/** For a group's records and its group-shared memory together. */
const MAX_GROUP_MEMORY = 48 * 1024;
const BYTES_TO_TRACK_SHARING = 4;
const BYTES_TO_TRACK_RECORD = 8;

/** What a node's outputs can hold at once. */
function budgetOf(
  { outputs }: GraphNode,
  graph: NodeGraph,
): { records: number; bytes: number; tracked: number } {
  // A record counts once for each node that receives it.
  const copiesOf = (output: NodePort): number =>
    graph.fedBy(output).reduce((most, node) => Math.max(most, 1 + graph.sharersOf(node).length), 1);
  const sum = { records: 0, bytes: 0, tracked: 0 };
  for (const [at, { maxRecords = 0, sharesRecordsWith }] of outputs.entries()) {
    if (sharesRecordsWith !== undefined) continue;
    const users = outputs.filter(
      (one, index) => (one.sharesRecordsWith ?? index) === at && recordSize(one) > 0,
    );
    const largest = (cost: (output: NodePort) => number): number =>
      maxRecords * users.reduce((most, one) => Math.max(most, copiesOf(one) * cost(one)), 0);
    sum.records += largest(() => 1);
    sum.bytes += largest(recordSize);
    sum.tracked += largest(({ tracksSharing }) => Number(tracksSharing ?? false));
  }
  return sum;
}

export function outputLimitProblems(node: GraphNode, graph: NodeGraph): Problem[] {
  const { records, bytes, tracked } = budgetOf(node, graph);
  const isThread = node.launch.toLowerCase() === 'thread';
  const limits = isThread ? THREAD_LIMITS : GROUP_LIMITS;
  const memory = bytes + (node.entry.groupSharedBytes ?? 0) + BYTES_TO_TRACK_RECORD * records;
  const measures = [
    ['outputs', node.outputs.length, MAX_OUTPUTS],
    ['output records', records, limits.records],
    ['bytes of output records', bytes, limits.bytes - (isThread ? 0 : BYTES_TO_TRACK_SHARING * tracked)],
    [
      `bytes of records and group-shared memory, with ${BYTES_TO_TRACK_RECORD} more for each record`,
      memory,
      MAX_GROUP_MEMORY,
    ],
  ] as const;
  const exceeded = measures.find(([, value, most]) => value > most);
  if (!exceeded) return [];
  const [noun, value, most] = exceeded;
  const isShared = graph.consumersOf(node).some((consumer) => graph.sharersOf(consumer).length > 0);
  return [
    {
      code: 'node-output-limits',
      message: `${titleOf(node)} declares ${value} ${noun}, and a ${node.launch.toLowerCase()} launch allows ${most}`,
      notes: isShared ? ['a record counts once for each node that shares it'] : [],
    },
  ];
}

function sharingComplaint(node: GraphNode, owner: GraphNode, graph: NodeGraph): string | undefined {
  const writer = [owner, node].find(({ input }) => input?.kind.startsWith('RW'));
  const producer = graph.producersOf(node).at(0);
  if (owner === node) return 'that is the node itself';
  if (writer)
    return `${titleOf(writer)} takes it as ${writer.input?.kind}, and a record that can be written cannot be shared`;
  if (recordSize(node.input) !== recordSize(owner.input))
    return `takes records of ${plural(recordSize(node.input), 'byte')}, and not ${recordSize(owner.input)}`;
  if (node.isProgramEntry) return 'is an entry of the graph too';
  if (producer) return `is fed by ${titleOf(producer)} too`;
  if (graph.isRecursive(owner)) return 'that node feeds itself';
  if (owner.isProgramEntry && graph.producersOf(owner).length > 0)
    return 'that node is both an entry of the graph and fed by another';
  return graph.sharersOf(owner).indexOf(node) + 1 === MAX_SHARERS
    ? `at most ${MAX_SHARERS} nodes can share one input`
    : undefined;
}

export function sharedInputProblems(node: GraphNode, graph: NodeGraph): Problem[] {
  if (node.sharesInputOf === undefined) return [];
  const owner = graph.sharedBy(node);
  const complaint = owner ? sharingComplaint(node, owner, graph) : 'no library has that node';
  const other = owner ? titleOf(owner) : `'${node.sharesInputOf.replace(/\[0]$/, '')}'`;
  const message = `${titleOf(node)} shares the input of ${other}, but ${complaint}`;
  return complaint ? [{ code: 'node-shared-input', message }] : [];
}

/** The longest way to a node. */
interface Chain {
  readonly depth: number;
  readonly last: GraphNode;
  readonly before: Chain | undefined;
}

/**
 * Finds the first node that lies too deep. All nodes of an array are as deep as its deepest, and a node that shares an
 * input is as deep as the node that it shares with.
 */
function tooDeep(graph: NodeGraph): Chain | undefined {
  const longest = new Map<string, Chain | undefined>();
  const chainTo = (node: GraphNode): Chain => {
    const before = longest.get(node.id);
    const recursions = graph.isRecursive(node) ? (node.maxRecursionDepth ?? 0) : 0;
    return { depth: (before?.depth ?? 0) + 1 + recursions, last: node, before };
  };
  // A set is visited in the order of insertion, so this ends when no chain grows, or when one is too long.
  const pending = new Set(graph.nodes);
  for (const node of pending) {
    pending.delete(node);
    const chain = chainTo(node);
    if (chain.depth > MAX_DEPTH) return chain;
    const consumers = graph.consumersOf(node).filter(({ id }) => id !== node.id);
    for (const { id } of consumers.flatMap((consumer) => [consumer, ...graph.sharersOf(consumer)])) {
      if (chain.depth <= (longest.get(id)?.depth ?? 0)) continue;
      longest.set(id, chain);
      for (const member of graph.arrayOf(id)) pending.add(member);
    }
  }
  return undefined;
}

/** For a graph without a circle. Gives the node to report the problem at. */
export function sizeProblems(graph: NodeGraph): [GraphNode, Problem][] {
  const chain = tooDeep(graph);
  if (chain) {
    const steps: string[] = [];
    for (let link: Chain | undefined = chain; link; link = link.before) {
      const recursions = link.depth - (link.before?.depth ?? 0) - 1;
      steps.unshift(link.last.id + (recursions > 0 ? ` with ${plural(recursions, 'recursion')}` : ''));
    }
    const message = `${titleOf(chain.last)} ends a chain of ${chain.depth} nodes, recursion included, and Direct3D allows ${MAX_DEPTH}`;
    return [[chain.last, { code: 'node-depth', message, notes: [`the chain is ${steps.join(', ')}`] }]];
  }
  const highest = new Map<string, number>();
  let slots = 0;
  for (const node of graph.nodes) {
    const known = highest.get(node.id) ?? 0;
    highest.set(node.id, Math.max(known, node.index + 1));
    slots += Math.max(0, node.index + 1 - known) + (node.maxRecursionDepth ?? 0);
    const message = `with ${titleOf(node)} the graph has more than ${MAX_NODE_SLOTS} nodes, as the gaps in arrays count too`;
    if (slots > MAX_NODE_SLOTS) return [[node, { code: 'node-graph', message }]];
  }
  return [];
}
