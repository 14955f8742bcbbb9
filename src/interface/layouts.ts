/** Every place in an interface that has the layout of a struct. */
import { describeHeapView, describeRawAccess, describeResource, symbolName } from './describe.ts';
import {
  hasLayout,
  type Entry,
  type Layout,
  type NodePort,
  type ShaderInterface,
  type View,
} from './model.ts';
import type { Packing } from './packing.ts';

export interface LayoutUse {
  /** A `record` goes from one shader to another: a payload, attributes, or a function's parameter. */
  readonly kind: 'resource' | 'heap' | 'raw' | 'record' | 'node';
  /** "CBV 'Frame' (b0)", "the payload of 'shade'" */
  readonly title: string;
  readonly layout: Layout;
  readonly packing: Packing;
}

export function packingOf({ kind }: View): Packing {
  return kind === 'CBuffer' || kind === 'TBuffer' ? 'registers' : 'natural';
}

const quoted = (name: string): string => `'${name}'`;

function layoutsOfEntry(entry: Entry): LayoutUse[] {
  const owner = entry.name === undefined ? 'the shader' : quoted(entry.name);
  const uses = (
    kind: LayoutUse['kind'],
    title: string,
    layouts: readonly (Layout | undefined)[],
  ): LayoutUse[] => layouts.flatMap((layout) => (layout ? { kind, title, layout, packing: 'natural' } : []));
  return [
    ...entry.heapViews.filter(hasLayout).map((view): LayoutUse => ({
      kind: 'heap',
      title: describeHeapView(view),
      layout: view,
      packing: packingOf(view),
    })),
    ...entry.rawAccesses.flatMap((access) => uses('raw', describeRawAccess(access), [access])),
    ...uses('record', `the payload of ${owner}`, [entry.payload]),
    ...uses('record', `the attributes of ${owner}`, [entry.attributes]),
    ...uses('record', `a payload that ${owner} traces with`, entry.traces),
    ...uses('record', `attributes that ${owner} reports`, entry.reports),
    ...uses('record', `an argument that ${owner} calls with`, entry.calls),
    ...uses('record', `attributes that ${owner} reads from a hit object`, entry.hitObjectAttributes),
    ...uses('record', `a parameter of ${owner}`, entry.parameters),
    ...entry.importedFunctions.flatMap(({ symbol, parameters }) =>
      uses('record', `a parameter of ${quoted(symbolName(symbol))}`, parameters),
    ),
    ...uses('node', `the input of ${owner}`, [entry.node?.input?.record]),
    ...(entry.node?.outputs ?? []).flatMap(({ id = '', record }) =>
      uses('node', `the output ${quoted(id)} of ${owner}`, [record]),
    ),
  ];
}

/** The outermost layouts, seen or not. The structs inside them are their members. */
export function layoutsOf({ resources, entries }: ShaderInterface): LayoutUse[] {
  return [
    ...resources.filter(hasLayout).map((resource): LayoutUse => ({
      kind: 'resource',
      title: describeResource(resource, quoted),
      layout: resource,
      packing: packingOf(resource),
    })),
    ...entries.flatMap(layoutsOfEntry),
  ];
}

/** The entry with each of its records, those of nodes aside, replaced. */
export function withRecords(entry: Entry, replace: (layout: Layout) => Layout): Entry {
  return {
    ...entry,
    payload: entry.payload && replace(entry.payload),
    attributes: entry.attributes && replace(entry.attributes),
    traces: entry.traces.map(replace),
    reports: entry.reports.map(replace),
    calls: entry.calls.map(replace),
    hitObjectAttributes: entry.hitObjectAttributes.map(replace),
    parameters: entry.parameters.map(replace),
    importedFunctions: entry.importedFunctions.map((one) => ({
      ...one,
      parameters: one.parameters.map(replace),
    })),
  };
}

/** The entry with each record of its node replaced. */
export function withNodeLayouts(entry: Entry, replace: (layout: Layout) => Layout): Entry {
  const { node } = entry;
  const inPort = (port: NodePort): NodePort => ({ ...port, record: port.record && replace(port.record) });
  return {
    ...entry,
    node: node && { ...node, input: node.input && inPort(node.input), outputs: node.outputs.map(inPort) },
  };
}
