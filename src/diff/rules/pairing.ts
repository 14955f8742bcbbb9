/** Which item of the new interface each item of the old one became. */
import { describeResource, symbolName } from '../../interface/describe.ts';
import {
  hasLayout,
  type Entry,
  type Layout,
  type NodePort,
  type ShaderInterface,
  type ShaderResource,
  type View,
} from '../../interface/model.ts';
import { ticked } from '../change.ts';
import { pairUp, type Pairs } from '../pairs.ts';
import { accessTitle, heapViewName, pairBindless } from './bindless-pairs.ts';
import type { BindlessPairs, LayoutPair, Pairing } from './model.ts';
import { asFinding, type Finding, type Found } from './rule.ts';

/** Starts a sentence about a library's function with its name. */
export function about({ name }: Entry, sentence: string): string {
  return name === undefined ? sentence : `function ${ticked(name)}: ${sentence}`;
}

export function inEntry(entry: Entry, found: Found): Finding[] {
  return found.map(asFinding).map((one) => ({ ...one, message: about(entry, one.message) }));
}

/** What a rule finds in each entry that both sides have. */
export function inEntries(
  compare: (old: Entry, next: Entry, pairing: Pairing) => Found,
): (pairing: Pairing) => Finding[] {
  return (pairing) =>
    pairing.entries.kept.flatMap(([old, next]) => inEntry(old, compare(old, next, pairing)));
}

/** The lists of layouts in an entry, with what one of each is called. */
export const RECORD_LISTS = {
  traces: 'traced payload',
  reports: 'reported attributes',
  calls: 'argument for CallShader',
  hitObjectAttributes: 'hit-object attributes',
  parameters: 'parameter',
} as const;

/** Their order means nothing, so those that are the same are paired first. */
export function pairRecords(before: readonly Layout[], after: readonly Layout[]): Pairs<Layout> {
  const contents = ({ size, members }: Layout): string =>
    `${size} ${members?.map(({ name, type }) => `${type} ${name}`).join()}`;
  return pairUp(
    before,
    after,
    (layout) => layout.structName && `${layout.structName} ${contents(layout)}`,
    contents,
    ({ structName }) => structName,
    ({ members }) =>
      members
        ?.map(({ name }) => name)
        .sort()
        .join() || undefined,
    ({ size }) => String(size),
    () => '',
  );
}

export const portTitle = ({ id, index }: NodePort): string =>
  id === undefined ? 'input' : `output ${ticked(index ? `${id}[${index}]` : id)}`;

export function pairPorts(old: Entry, next: Entry): Pairs<NodePort> {
  const [before, after] = [old, next].map(({ node }) => [
    ...(node?.input ? [node.input] : []),
    ...(node?.outputs ?? []),
  ]);
  return pairUp(before, after, portTitle);
}

function layoutPair(title: string, old: Layout | undefined, next: Layout | undefined): LayoutPair[] {
  return old && next ? [{ title, old, next }] : [];
}

/** The symbol fixes the types' names and their order, so parameters pair by position. */
function importPairs(old: Entry, next: Entry): LayoutPair[] {
  const { kept } = pairUp(old.importedFunctions, next.importedFunctions, ({ symbol }) => symbol);
  return kept.flatMap(([from, to]) =>
    from.parameters.flatMap((parameter, at) =>
      layoutPair(
        `parameter of the imported ${ticked(symbolName(from.symbol))}`,
        parameter,
        to.parameters.at(at),
      ),
    ),
  );
}

function recordPairs([old, next]: readonly [Entry, Entry]): LayoutPair[] {
  const lists = Object.keys(RECORD_LISTS) as (keyof typeof RECORD_LISTS)[];
  return [
    ...layoutPair(old.stage === 'callable' ? 'argument' : 'payload', old.payload, next.payload),
    ...layoutPair('attributes', old.attributes, next.attributes),
    ...lists.flatMap((list) =>
      pairRecords(old[list], next[list]).kept.flatMap((pair) => layoutPair(RECORD_LISTS[list], ...pair)),
    ),
    ...importPairs(old, next),
  ].map((pair) => ({ ...pair, title: about(old, pair.title) }));
}

function bufferTitle(resource: ShaderResource): string {
  const { kind, name } = resource;
  const noun = kind === 'StructuredBuffer' ? 'structured buffer' : kind.toLowerCase();
  return name ? `${noun} ${name}` : describeResource(resource, ticked);
}

function viewPair(title: string, old: View, next: View, name?: string): LayoutPair[] {
  if (!hasLayout(old) || old.kind !== next.kind) return [];
  const packing = old.kind === 'StructuredBuffer' ? 'natural' : 'registers';
  return [{ title, name, packing, isBuffer: true, isReadOnly: next.type !== 'UAV', old, next }];
}

function bindlessLayouts({ old: entry, views, accesses }: BindlessPairs): LayoutPair[] {
  return [
    ...views.kept.flatMap(([old, next]) => viewPair(heapViewName(old), old, next)),
    ...accesses.kept.flatMap(([old, next]) => ({
      title: accessTitle(old),
      isBuffer: true,
      isReadOnly: !next.isStore,
      old,
      next,
    })),
  ].map((pair) => ({ ...pair, title: about(entry, pair.title), isBindless: true }));
}

export function pairInterfaces(before: ShaderInterface, after: ShaderInterface): Pairing {
  // Two resources of a library may share a name or a register, so the first key has both.
  const slot = ({ type, space, register }: ShaderResource): string | undefined =>
    register === undefined ? undefined : `${type} ${space} ${register}`;
  const resources = pairUp(
    before.resources,
    after.resources,
    (resource) => `${slot(resource)} ${resource.type} ${resource.name}`,
    ({ type, name }) => name && `${type} ${name}`,
    slot,
  );
  const entries = pairUp(
    before.entries,
    after.entries,
    ({ symbol }) => symbol,
    ({ name = '' }) => name,
  );
  const bindless = pairBindless({ before, after, resources, entries });
  return {
    before,
    after,
    resources,
    entries,
    bindless,
    buffers: [
      ...resources.kept.flatMap(([old, next]) => viewPair(bufferTitle(old), old, next, old.name)),
      ...bindless.flatMap(bindlessLayouts),
    ],
    records: entries.kept.flatMap(recordPairs),
    nodeRecords: entries.kept.flatMap(([entry, nextEntry]) =>
      pairPorts(entry, nextEntry).kept.flatMap(([old, next]) =>
        layoutPair(about(entry, `${portTitle(old)} record`), old.record, next.record),
      ),
    ),
  };
}
