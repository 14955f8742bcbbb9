/** How each part of an interface looks in its text. Version 2 only adds fields, so these shapes read version 1 too. */
import { Region } from '../binary/region.ts';
import { STAGES } from '../container/profile.ts';
import { Report, unlessRejected } from '../diagnostics/diagnostic.ts';
import { compileBare } from '../rootsig/compile.ts';
import { RANGE_TYPES, UNBOUNDED, VERSIONS, type RootSignature, type Version } from '../rootsig/model.ts';
import { formatLines } from '../rootsig/printer.ts';
import { decodeRts0, encodeRts0 } from '../rootsig/rts0.ts';
import { embeddedSource } from '../text/embedded-text.ts';
import {
  boolean,
  converted,
  hexBytes,
  keysOf,
  lazy,
  lines,
  listOf,
  mask,
  named,
  oneOf,
  optional,
  record,
  text,
  u32,
  zero,
  type Properties,
  type Property,
  type Shape,
} from '../text/shape.ts';
import type {
  ClassBinding,
  Element,
  Entry,
  Enumeration,
  HeapView,
  ImportedFunction,
  Layout,
  Member,
  NodeAttributes,
  NodePort,
  RawAccess,
  ShaderInterface,
  ShaderResource,
  Subobject,
} from './model.ts';
import type { SharedSections } from './sections.ts';

type Stored<T> = Omit<
  T,
  'entryPoint' | 'isCounterImplied' | 'bytesRead' | 'isIndexed' | 'isSampleRate' | 'usage'
>;
type Struct = Pick<Layout, 'structName' | 'members'>;

const maybe = <T>(shape: Shape<T>): Property<T | undefined> => optional(shape, undefined);
const many = <T>(shape: Shape<T>): Property<readonly T[]> => optional(listOf(shape), []);
const flag = (key: string): Property<boolean | undefined> => ({
  shape: boolean,
  key,
  fallback: { value: false },
});
const [word, number] = [maybe(text), maybe(u32)];
const numbers = maybe(listOf(u32));
const real: Shape<number> = {
  show: (value) => value,
  read: (node) => (typeof node.value === 'number' ? node.value : node.fail('must be a number')),
};

const clausesShape = record<{ version: Version; clauses: string }>({
  version: oneOf(VERSIONS),
  clauses: lines,
});
const bytesShape = record<{ bytes: Uint8Array }>({ bytes: hexBytes() });

/** A signature that Direct3D would refuse has no text that compiles, and is stored as its bytes. */
const rootSignatureShape: Shape<RootSignature> = {
  show(signature) {
    const { version } = signature;
    const clauses = formatLines(signature)
      .map((line) => `${line}\n`)
      .join('');
    return unlessRejected(() => compileBare({ name: '', text: clauses }, version, new Report()))
      ? clausesShape.show({ version, clauses })
      : bytesShape.show({ bytes: encodeRts0(signature) });
  },
  read(node) {
    if (keysOf(node).includes('bytes'))
      return decodeRts0(new Region(bytesShape.read(node).bytes, node.file.name));
    const { version, clauses } = clausesShape.read(node);
    // Finding the clauses' place in the file is slow, and only an error needs it.
    return (
      unlessRejected(() => compileBare({ name: '', text: clauses }, version, new Report())) ??
      compileBare(embeddedSource(node.child('clauses')), version, new Report())
    );
  },
};

const enumerator = converted<Enumeration['values'][number], string>(
  text,
  ({ name, value }) => `${name} = ${value}`,
  (shown, node) => {
    const [, name, value] = /^(\S+) = (-?\d+)$/.exec(shown) ?? node.fail("must be like 'Opaque = 1'");
    return { name, value };
  },
);
const enumerationShape = record<Enumeration>({ name: text, values: many(enumerator) });

const signature = many(
  record<Stored<Element>>({
    semantic: text,
    index: zero,
    type: text,
    register: number,
    mask,
    stream: zero,
    systemValue: word,
    isUnread: flag('unread'),
    matrix: word,
  }),
);

const DESCRIPTOR = { type: oneOf(RANGE_TYPES), kind: text };
const CONTENTS = {
  format: word,
  components: number,
  samples: number,
  feedback: word,
  hasCounter: flag('counter'),
  isComparison: flag('comparison'),
};

/** The shapes of what holds a struct. A build's text has the struct's label where one shader's has its members. */
class LayoutShapes {
  readonly fields: Properties<Omit<Layout, keyof Struct>>;
  private readonly members: Shape<readonly Member[]>;
  private readonly labelled: Shape<Struct & { readonly name?: string }> | undefined;

  constructor(sections: SharedSections | undefined) {
    const members = lazy(() => this.members);
    this.labelled = sections?.add<Struct & { readonly name?: string }>(
      'types',
      record<Struct>({ structName: { ...word, key: 'name' }, members }),
      ({ structName, name }) => structName ?? name,
    );
    const enumeration = sections?.add('enums', enumerationShape, ({ name }) => name) ?? enumerationShape;
    this.members = listOf(
      this.holder<Member>({
        name: word,
        type: text,
        count: number,
        dimensions: numbers,
        enumeration: { ...maybe(enumeration), key: 'enum' },
        offset: number,
        bits: maybe(listOf(u32, 2, 2)),
        access: word,
      }),
    );
    this.fields = { size: number, leastSize: number, touched: numbers, accessed: maybe(this.members) };
  }

  holder<T extends Struct & { readonly name?: string }>(
    properties: Properties<Omit<T, keyof Struct>>,
  ): Shape<T> {
    const { labelled } = this;
    if (!labelled) {
      const struct = { structName: { ...word, key: 'struct' }, members: maybe(lazy(() => this.members)) };
      return record({ ...properties, ...struct } as Properties<T>);
    }
    const own = record(properties, ['struct']);
    return {
      show(value) {
        const { name, structName, members } = value;
        // A cbuffer has no struct, so its members go by its own name.
        const struct = members && labelled.show({ structName, members, name: structName ? undefined : name });
        return { ...(own.show(value) as object), ...(struct !== undefined && { struct }) };
      },
      read(node) {
        const [read, label] = [own.read(node), node.child('struct')];
        return (label.value === undefined ? read : { ...read, ...labelled.read(label) }) as T;
      },
    };
  }
}

/** "materials", of "heap[Frame.scene.materials]" */
const lastName = (path = ''): string | undefined => path.match(/[A-Za-z_]\w+/g)?.at(-1);

function entryShape(
  layouts: LayoutShapes,
  signatureShape: Shape<RootSignature>,
  sections: SharedSections | undefined,
): Shape<Entry> {
  const layoutShape = layouts.holder<Layout>(layouts.fields);
  const heapView = layouts.holder<HeapView>({ index: word, ...DESCRIPTOR, ...CONTENTS, ...layouts.fields });
  const rawAccess = layouts.holder<RawAccess>({
    buffer: text,
    address: optional(text, ''),
    isStore: flag('store'),
    stride: number,
    ...layouts.fields,
  });
  const heapViewShape =
    sections?.add('heapViews', heapView, ({ index, kind }) => lastName(index) ?? kind) ?? heapView;
  const rawAccessShape =
    sections?.add('rawAccesses', rawAccess, ({ buffer }) => lastName(buffer)) ?? rawAccess;
  const portShape = record<NodePort>({
    kind: text,
    id: word,
    index: number,
    arraySize: maybe(named({ [UNBOUNDED]: 'unbounded' })),
    isSparse: flag('sparse'),
    maxRecords: number,
    sharesRecordsWith: number,
    tracksSharing: flag('tracksSharing'),
    dispatchGrid: word,
    record: maybe(layoutShape),
  });

  const nodeShape = record<NodeAttributes>({
    id: text,
    index: zero,
    launch: text,
    isProgramEntry: flag('programEntry'),
    dispatchGrid: numbers,
    maxDispatchGrid: numbers,
    maxRecursionDepth: number,
    localRootArgumentsIndex: number,
    sharesInputOf: word,
    input: maybe(portShape),
    outputs: many(portShape),
  });

  return record<Stored<Entry>>({
    name: word,
    stage: maybe(oneOf(STAGES.map(({ name }) => name))),
    symbol: word,
    threads: numbers,
    waveSize: numbers,
    inputPrimitive: word,
    outputTopology: word,
    domain: word,
    inputControlPoints: number,
    outputControlPoints: number,
    maxVertices: number,
    maxPrimitives: number,
    instances: number,
    partitioning: word,
    maxTessFactor: maybe(real),
    earlyDepthStencil: flag('earlyDepthStencil'),
    groupSharedBytes: number,
    features: many(text),
    uses: maybe(listOf(text)),
    imports: many(text),
    importedFunctions: many(record<ImportedFunction>({ symbol: text, parameters: many(layoutShape) })),
    heapViews: many(heapViewShape),
    rawAccesses: many(rawAccessShape),
    inputs: signature,
    outputs: signature,
    patchConstants: signature,
    primitives: signature,
    payload: maybe(layoutShape),
    attributes: maybe(layoutShape),
    traces: many(layoutShape),
    reports: many(layoutShape),
    calls: many(layoutShape),
    hitObjectAttributes: many(layoutShape),
    parameters: many(layoutShape),
    node: maybe(nodeShape),
    rootSignature: maybe(signatureShape),
  });
}

function subobjectShape(signatureShape: Shape<RootSignature>): Shape<Subobject> {
  const hitGroup = { anyHit: word, closestHit: word, intersection: word };
  const fields = {
    GlobalRootSignature: { rootSignature: signatureShape },
    LocalRootSignature: { rootSignature: signatureShape },
    Association: { subobject: text, exports: many(text) },
    ShaderConfig: { maxPayloadSize: u32, maxAttributeSize: u32 },
    PipelineConfig: { maxRecursionDepth: u32, flags: zero },
    StateObjectConfig: { flags: zero },
    TriangleHitGroup: hitGroup,
    ProceduralHitGroup: hitGroup,
  } satisfies Record<Subobject['kind'], object>;
  const subobjectKind = oneOf(Object.keys(fields) as Subobject['kind'][]);
  const subobjectOfKind = (kind: Subobject['kind']): Shape<Subobject> =>
    record({ name: text, kind: subobjectKind, ...fields[kind] } as Properties<Subobject>);
  return {
    show: (subobject) => subobjectOfKind(subobject.kind).show(subobject),
    read: (node) => subobjectOfKind(subobjectKind.read(node.child('kind'))).read(node),
  };
}

/** With `sections`, what shaders may share goes there, and a label stands for it. `others` are keys that the caller reads. */
export function interfaceShape(
  sections?: SharedSections,
  others: readonly string[] = [],
): Shape<ShaderInterface> {
  const layouts = new LayoutShapes(sections);
  const signatureShape =
    sections?.add('rootSignatures', rootSignatureShape, () => 'root') ?? rootSignatureShape;
  const resource = layouts.holder<Stored<ShaderResource>>({
    name: word,
    ...DESCRIPTOR,
    register: number,
    space: zero,
    count: optional(named({ [UNBOUNDED]: 'unbounded' }), 1),
    dimensions: numbers,
    ...CONTENTS,
    ...layouts.fields,
  });
  return record<ShaderInterface>(
    {
      profile: word,
      isStripped: flag('stripped'),
      checksum: maybe(oneOf(['unsigned', 'preview', 'stale'])),
      hasFrontEnd: flag('frontEnd'),
      isVersion1: flag('fromVersion1'),
      rootSignature: maybe(signatureShape),
      resources: many(sections?.add('resources', resource, ({ name, type }) => name ?? type) ?? resource),
      entries: many(entryShape(layouts, signatureShape, sections)),
      subobjects: many(subobjectShape(signatureShape)),
      classes: many(
        record<ClassBinding>({
          kind: oneOf(['slots', 'interface', 'class', 'instance']),
          name: text,
          binding: text,
        }),
      ),
    },
    others,
  );
}
