/** The nodes of some libraries, and which feeds which. */
import { quote } from '../diagnostics/phrases.ts';
import type { Entry, NodeAttributes, NodePort } from '../interface/model.ts';
import { append } from '../support/groups.ts';
import type { Shader } from './problem.ts';

export interface GraphNode extends NodeAttributes {
  readonly library: Shader;
  readonly entry: Entry;
}

export const nodeName = (id: string | undefined, index = 0): string =>
  quote(index === 0 ? `${id}` : `${id}[${index}]`);
export const titleOf = ({ id, index }: NodeAttributes): string => `the node ${nodeName(id, index)}`;
export const recordSize = (port: NodePort | undefined): number => port?.record?.size ?? 0;

/** As `sharesInputOf` names a node. */
const keyOf = ({ id, index }: NodeAttributes): string => `${id}[${index}]`;

export class NodeGraph {
  readonly nodes: readonly GraphNode[];
  private readonly arrays = new Map<string | undefined, GraphNode[]>();
  private readonly byKey = new Map<string | undefined, GraphNode>();
  private readonly sharers = new Map<string, GraphNode[]>();
  private readonly producers = new Map<GraphNode, GraphNode[]>();

  constructor(libraries: readonly Shader[]) {
    this.nodes = libraries.flatMap((library) =>
      library.entries.flatMap((entry) => (entry.node ? { ...entry.node, library, entry } : [])),
    );
    for (const node of this.nodes) {
      append(this.arrays, node.id, node);
      this.byKey.set(keyOf(node), node);
      if (node.sharesInputOf !== undefined) append(this.sharers, node.sharesInputOf, node);
    }
    for (const node of this.nodes)
      for (const consumer of this.consumersOf(node)) append(this.producers, consumer, node);
  }

  /** The nodes that have this name. */
  arrayOf(id: string | undefined): readonly GraphNode[] {
    return this.arrays.get(id) ?? [];
  }

  fedBy({ id, index: first = 0, arraySize = 1 }: NodePort): GraphNode[] {
    return this.arrayOf(id).filter(({ index }) => index >= first && index - first < arraySize);
  }

  consumersOf({ outputs }: GraphNode): GraphNode[] {
    return outputs.flatMap((output) => this.fedBy(output));
  }

  producersOf(node: GraphNode): readonly GraphNode[] {
    return this.producers.get(node) ?? [];
  }

  /** The nodes that have NodeShareInputOf this one. */
  sharersOf(node: GraphNode): readonly GraphNode[] {
    return this.sharers.get(keyOf(node)) ?? [];
  }

  /** The node whose input this one shares. */
  sharedBy({ sharesInputOf }: GraphNode): GraphNode | undefined {
    return this.byKey.get(sharesInputOf);
  }

  isRecursive(node: GraphNode): boolean {
    return this.producersOf(node).includes(node);
  }
}
