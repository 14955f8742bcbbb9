import { layout } from '../../binary/layout.ts';
import type { Region } from '../../binary/region.ts';
import { STAGES } from '../profile.ts';
import { featuresIn } from './features.ts';
import { RESOURCE_CLASSES, RESOURCE_KINDS } from './resource-kinds.ts';

export const RESOURCE_HAS_COUNTER = 0x2;

export interface RuntimeResource {
  readonly name: string;
  readonly class: string | number;
  readonly kind: string | number;
  readonly id: number;
  readonly space: number;
  readonly first: number;
  readonly last: number;
  readonly flags: number;
}

export interface RuntimeFunction {
  readonly name: string;
  readonly mangledName: string;
  readonly stage: string | number;
  /** Indices into the resources. */
  readonly resources: readonly number[];
  readonly dependencies: readonly string[];
  readonly payloadBytes: number;
  readonly attributeBytes: number;
  readonly features: readonly string[];
  readonly stageMask: number;
  readonly minShaderModel: string;
  readonly waveLanes?: readonly number[];
  readonly threads?: readonly number[];
  readonly node?: Fields;
}

export type Fields = Readonly<Record<string, unknown>>;

export interface Subobject extends Fields {
  readonly name: string;
  readonly kind: string | number;
  /** The RTS0 bytes of a root signature. */
  readonly data?: Uint8Array;
}

/** RDAT: the functions, resources and subobjects of a DXIL library. */
export interface RuntimeData {
  readonly resources: readonly RuntimeResource[];
  readonly functions: readonly RuntimeFunction[];
  readonly subobjects: readonly Subobject[];
}

const HEADER = layout('runtime-data header', { version: 'u32', count: 'u32' });
const SECTION = layout('section header', { type: 'u32', size: 'u32' });
const TABLE = layout('table header', { count: 'u32', stride: 'u32' });
const SECTIONS = {
  strings: 1,
  indices: 2,
  resources: 3,
  functions: 4,
  bytes: 5,
  subobjects: 6,
  nodeIds: 7,
  ioAttributes: 8,
  functionAttributes: 9,
  ioNodes: 10,
  nodes: 11,
  compute: 19,
};
const NULL = 0xffffffff;
const MAX_ENTRIES = 1_000_000;
const LAUNCH_TYPES = ['invalid', 'broadcasting', 'coalescing', 'thread'];
const FUNCTION_ATTRIBUTES = [
  'none',
  'id',
  'threads',
  'sharesInputOf',
  'dispatchGrid',
  'maxRecursionDepth',
  'localRootArgumentsTableIndex',
  'maxDispatchGrid',
];
const IO_ATTRIBUTES = [
  'none',
  'id',
  'maxRecords',
  'maxRecordsSharedWith',
  'recordBytes',
  'recordDispatchGrid',
  'arraySize',
  'allowSparseNodes',
  'recordAlignment',
];

class Sections {
  private readonly part: Region;
  private readonly found = new Map<number, { start: number; size: number }>();
  private entries = 0;

  constructor(part: Region) {
    this.part = part;
    for (const offset of part.numbers(HEADER.size, HEADER.read(part, 0).count, 4)) {
      const { type, size } = SECTION.read(part, offset, HEADER.size);
      part.require(offset + SECTION.size, size, 'the section', offset);
      this.found.set(type, { start: offset + SECTION.size, size });
    }
  }

  private start(type: number): number {
    return (
      this.found.get(type)?.start ??
      this.part.fail('binary-out-of-bounds', 0, `a record refers to section ${type}, which is missing`)
    );
  }

  private counted<T>(items: T[]): T[] {
    if ((this.entries += items.length + 1) > MAX_ENTRIES)
      this.part.fail('limit-exceeded', 0, `the tables have more than ${MAX_ENTRIES} entries`);
    return items;
  }

  string(offset: number): string {
    return offset === NULL ? '' : this.part.string(this.start(SECTIONS.strings) + offset, 0);
  }

  bytes(offset: number, size: number): Uint8Array {
    this.part.require(this.start(SECTIONS.bytes) + offset, size, 'the root signature', 0);
    return this.part.slice(this.start(SECTIONS.bytes) + offset, size);
  }

  list(index: number): number[] {
    const at = index === NULL ? undefined : this.start(SECTIONS.indices) + 4 * index;
    return at === undefined
      ? []
      : this.counted(this.part.numbers(at + 4, this.part.numbers(at, 1, 4, 0)[0], 4, at));
  }

  /** A record's words. Newer versions add words at the end. */
  record(type: number, index: number): number[] {
    const start = this.start(type);
    const { count, stride } = TABLE.read(this.part, start);
    if (index >= count || stride < 8)
      this.part.fail('binary-out-of-bounds', start, `table ${type} has no record ${index}`);
    const words = this.counted(
      this.part.numbers(start + TABLE.size + index * stride, Math.min(stride >>> 2, 16), 4, start),
    );
    return [...words, ...Array<number>(16 - words.length).fill(NULL)];
  }

  records(type: number): number[][] {
    const { count, stride } = this.found.has(type)
      ? TABLE.read(this.part, this.start(type))
      : { count: 0, stride: 0 };
    if (count > 0) this.part.require(this.start(type) + TABLE.size, count * Math.max(stride, 8), 'the table');
    return Array.from({ length: count }, (_, index) => this.record(type, index));
  }

  has(type: number): boolean {
    return this.found.has(type);
  }
}

function readNode(sections: Sections, index: number): Fields {
  const attributes = (type: number, names: readonly string[], list: number): Fields => {
    const entries = sections.list(list).map((at) => {
      const [kind, value] = sections.record(type, at);
      const name = names.at(kind) ?? `attribute${kind}`;
      const id =
        name === 'id' || name === 'sharesInputOf' ? sections.record(SECTIONS.nodeIds, value) : undefined;
      return [
        name,
        id
          ? `${sections.string(id[0])}[${id[1]}]`
          : /^(threads|(maxD|d)ispatchGrid)$/.test(name)
            ? sections.list(value)
            : value,
      ] as const;
    });
    return Object.fromEntries(entries);
  };
  const ports = (list: number): Fields[] =>
    sections.list(list).map((at) => {
      const [flags, own] = sections.record(SECTIONS.ioNodes, at);
      return { flags, ...attributes(SECTIONS.ioAttributes, IO_ATTRIBUTES, own) };
    });
  const [launch, groupSharedBytes, own, outputs, inputs] = sections.record(SECTIONS.nodes, index);
  const common = {
    launch: LAUNCH_TYPES.at(launch) ?? launch,
    groupSharedBytes,
    inputs: ports(inputs),
    outputs: ports(outputs),
  };
  return { ...attributes(SECTIONS.functionAttributes, FUNCTION_ATTRIBUTES, own), ...common };
}

function readFunction(sections: Sections, words: readonly number[]): RuntimeFunction {
  const [
    mangled,
    name,
    resources,
    dependencies,
    kind,
    payloadBytes,
    attributeBytes,
    low,
    high,
    stageMask,
    target,
    lanes,
    details,
  ] = words;
  const stage = STAGES.at(kind)?.name ?? kind;
  return {
    name: sections.string(name),
    mangledName: sections.string(mangled),
    stage,
    resources: sections.list(resources),
    dependencies: sections.list(dependencies).map((offset) => sections.string(offset)),
    payloadBytes,
    attributeBytes,
    features: featuresIn(low, high),
    stageMask,
    minShaderModel: `${(target >> 4) & 0xf}.${target & 0xf}`,
    waveLanes: lanes === NULL || (lanes & 0xffff) === 0 ? undefined : [lanes & 0xff, (lanes >> 8) & 0xff],
    threads:
      stage === 'compute' && details !== NULL && sections.has(SECTIONS.compute)
        ? sections.list(sections.record(SECTIONS.compute, details)[0])
        : undefined,
    node: stage === 'node' && details !== NULL ? readNode(sections, details) : undefined,
  };
}

function readSubobject(sections: Sections, [kind, nameOffset, a, b, c, d]: readonly number[]): Subobject {
  const name = sections.string(nameOffset);
  const text = (offset: number): string => sections.string(offset);
  switch (kind) {
    case 0:
      return { name, kind: 'StateObjectConfig', flags: a };
    case 1:
    case 2:
      return {
        name,
        kind: kind === 1 ? 'GlobalRootSignature' : 'LocalRootSignature',
        data: sections.bytes(a, b),
      };
    case 8:
      return {
        name,
        kind: 'SubobjectToExportsAssociation',
        subobject: text(a),
        exports: sections.list(b).map(text),
      };
    case 9:
      return { name, kind: 'RaytracingShaderConfig', maxPayloadBytes: a, maxAttributeBytes: b };
    case 10:
      return { name, kind: 'RaytracingPipelineConfig', maxRecursionDepth: a };
    case 11:
      return {
        name,
        kind: 'HitGroup',
        type: a === 0 ? 'Triangle' : 'ProceduralPrimitive',
        anyHit: text(b),
        closestHit: text(c),
        intersection: text(d),
      };
    case 12:
      return { name, kind: 'RaytracingPipelineConfig1', maxRecursionDepth: a, flags: b };
    default:
      return { name, kind };
  }
}

export function readRuntimeData(part: Region): RuntimeData {
  const sections = new Sections(part);
  return {
    resources: sections
      .records(SECTIONS.resources)
      .map(([type, kind, id, space, first, last, name, flags]) => ({
        name: sections.string(name),
        class: RESOURCE_CLASSES.at(type) ?? type,
        kind: RESOURCE_KINDS.at(kind) ?? kind,
        id,
        space,
        first,
        last,
        flags,
      })),
    functions: sections.records(SECTIONS.functions).map((words) => readFunction(sections, words)),
    subobjects: sections.records(SECTIONS.subobjects).map((words) => readSubobject(sections, words)),
  };
}
