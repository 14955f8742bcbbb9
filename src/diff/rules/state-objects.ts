/** The rules for a library's nodes and subobjects. */
import type { Entry, NodeAttributes, NodePort, Subobject } from '../../interface/model.ts';
import { ticked } from '../change.ts';
import { pairUp, unpaired } from '../pairs.ts';
import type { Pairing } from './model.ts';
import { inEntries, pairPorts, portTitle } from './pairing.ts';
import { rootSignatureChanges } from './resources.ts';
import { factChanges, judged, type Fact, type Found, type InterfaceRule } from './rule.ts';

const NODE_FACTS: Readonly<Record<string, Fact<NodeAttributes>>> = {
  NodeID: ({ id, index }) => ticked(`${id}[${index}]`),
  NodeLaunch: ({ launch }) => launch,
  NodeIsProgramEntry: ({ isProgramEntry }) => isProgramEntry && '',
  NodeDispatchGrid: ({ dispatchGrid }) => dispatchGrid?.join('×'),
  NodeMaxDispatchGrid: ({ maxDispatchGrid }) => maxDispatchGrid?.join('×'),
  NodeMaxRecursionDepth: ({ maxRecursionDepth }) => maxRecursionDepth,
  NodeLocalRootArgumentsTableIndex: ({ localRootArgumentsIndex }) => localRootArgumentsIndex,
  NodeShareInputOf: ({ sharesInputOf }) => sharesInputOf && ticked(sharesInputOf),
  // The application overrides an output by its position.
  'the order of the outputs': ({ outputs }) => outputs.length > 1 && outputs.map(({ id }) => id).join(', '),
};

const PORT_FACTS: Readonly<Record<string, Fact<NodePort>>> = {
  type: ({ kind }) => kind,
  NodeArraySize: ({ arraySize }) => arraySize,
  AllowSparseNodes: ({ isSparse }) => isSparse && '',
  MaxRecords: ({ maxRecords }) => maxRecords,
  MaxRecordsSharedWith: ({ sharesRecordsWith }) => sharesRecordsWith,
  NodeTrackRWInputSharing: ({ tracksSharing }) => tracksSharing && '',
  SV_DispatchGrid: ({ dispatchGrid }) => dispatchGrid,
  record: ({ record }) => record && '',
};

function nodeChanges(before: Entry, after: Entry): string[] {
  if (!before.node || !after.node)
    return factChanges(before, after, { 'node attributes': ({ node }) => node && '' });
  const ports = pairPorts(before, after);
  return [
    ...factChanges(before.node, after.node, NODE_FACTS),
    ...ports.kept.flatMap(([old, next]) =>
      factChanges(old, next, PORT_FACTS).map((text) => `${portTitle(old)}: ${text}`),
    ),
    ...unpaired(ports, portTitle),
  ];
}

const SUBOBJECT_FACTS: Readonly<Record<string, Fact<Subobject>>> = {
  kind: ({ kind }) => kind,
  subobject: (one) => 'subobject' in one && ticked(one.subobject),
  exports: (one) => 'exports' in one && one.exports.toSorted().map(ticked).join(', '),
  'greatest payload size': (one) => 'maxPayloadSize' in one && one.maxPayloadSize,
  'greatest attribute size': (one) => 'maxAttributeSize' in one && one.maxAttributeSize,
  'recursion depth': (one) => 'maxRecursionDepth' in one && one.maxRecursionDepth,
  flags: (one) => 'flags' in one && one.flags,
  'any-hit shader': (one) => 'anyHit' in one && one.anyHit,
  'closest-hit shader': (one) => 'closestHit' in one && one.closestHit,
  'intersection shader': (one) => 'intersection' in one && one.intersection,
};

function subobjectChanges({ before, after }: Pairing): Found {
  const title = ({ kind, name }: Subobject): string => `${kind} ${ticked(name)}`;
  const pairs = pairUp(before.subobjects, after.subobjects, ({ name }) => name);
  return [
    ...pairs.kept.flatMap(([old, next]) => {
      const [from, to] = [old, next].map((one) => ('rootSignature' in one ? one.rootSignature : undefined));
      return [...factChanges(old, next, SUBOBJECT_FACTS), ...rootSignatureChanges(from, to)].map(
        (text) => `${title(old)}: ${text}`,
      );
    }),
    ...pairs.removed.map((one) => `${title(one)} removed`),
    ...pairs.added.map((one) =>
      judged(`${title(one)} added`, one.kind.endsWith('HitGroup') && 'no shader table names it yet'),
    ),
  ];
}

export const STATE_OBJECT_RULES = {
  node: {
    class: 'interface',
    finds: "A node's attributes, its input or its outputs changed.",
    breaks: 'Yes. The application names the nodes of a graph, feeds them, and overrides their attributes.',
    compare: inEntries(nodeChanges),
  },
  subobject: {
    class: 'interface',
    finds:
      'A hit group, a root signature, a configuration or an association of a library came, went or changed.',
    breaks:
      'Yes: the state object and its shader tables are built from these. A new hit group passes, since no table names it yet.',
    compare: subobjectChanges,
  },
} satisfies Record<string, InterfaceRule>;
