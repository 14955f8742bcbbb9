/** An interface as YAML or JSON, and back. Goldens store this text, so every release reads every earlier version. */
import { Region } from '../binary/region.ts';
import { isContainer } from '../container/identify.ts';
import { STAGES } from '../container/profile.ts';
import { Report, unlessRejected } from '../diagnostics/diagnostic.ts';
import { decodeSource, looksLikeText } from '../diagnostics/encoding.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { formatJson, formatYaml, parseYaml } from '../text/document.ts';
import { embeddedSource } from '../text/embedded-text.ts';
import {
  boolean,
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
import { compileBare } from '../rootsig/compile.ts';
import { RANGE_TYPES, UNBOUNDED, VERSIONS, type RootSignature, type Version } from '../rootsig/model.ts';
import { formatLines } from '../rootsig/printer.ts';
import { decodeRts0, encodeRts0 } from '../rootsig/rts0.ts';
import { EMPTY_ENTRY } from './model.ts';
import type {
  ClassBinding,
  Element,
  Entry,
  Layout,
  Member,
  NodeAttributes,
  NodePort,
  ShaderInterface,
  ShaderResource,
  Subobject,
  View,
} from './model.ts';

const FORMAT_VERSION = 1;
const VERSION_KEY = 'dxinterface';
/** Below the interface itself. */
const FLOW_DEPTH = 1;

type Stored<T> = Omit<
  T,
  | 'structName'
  | 'entryPoint'
  | 'touched'
  | 'isCounterImplied'
  | 'bytesRead'
  | 'usage'
  | 'dimensions'
  | 'enumeration'
  | 'accessed'
  | 'isIndexed'
  | 'isUnread'
  | 'matrix'
  | 'importedFunctions'
  | 'hitObjectAttributes'
  | 'rawAccesses'
  | 'groupSharedBytes'
  | 'isSampleRate'
  | 'hasFrontEnd'
  | 'isVersion1'
>;

const maybe = <T>(shape: Shape<T>): Property<T | undefined> => optional(shape, undefined);
const many = <T>(shape: Shape<T>): Property<readonly T[]> => optional(listOf(shape), []);
const flag = (key: string): Property<boolean | undefined> => ({
  shape: boolean,
  key,
  fallback: { value: false },
});
const [word, number] = [maybe(text), maybe(u32)];
const triple = maybe(listOf(u32));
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
  read: (node) =>
    keysOf(node).includes('bytes')
      ? decodeRts0(new Region(bytesShape.read(node).bytes, node.span().file.name))
      : compileBare(embeddedSource(node.child('clauses')), clausesShape.read(node).version, new Report()),
};

const membersShape: Shape<readonly Member[]> = listOf(
  record<Stored<Member>>({
    name: word,
    type: text,
    count: number,
    offset: number,
    bits: maybe(listOf(u32, 2, 2)),
    access: word,
    members: maybe(lazy(() => membersShape)),
  }),
);

const LAYOUT: Properties<Stored<Layout>> = { size: number, leastSize: number, members: maybe(membersShape) };
const layoutShape = record(LAYOUT);

const DESCRIPTOR = { type: oneOf(RANGE_TYPES), kind: text };
const CONTENTS = {
  format: word,
  components: number,
  samples: number,
  feedback: word,
  hasCounter: flag('counter'),
  isComparison: flag('comparison'),
  ...LAYOUT,
};

const resourceShape = record<Stored<ShaderResource>>({
  name: word,
  ...DESCRIPTOR,
  register: number,
  space: zero,
  count: optional(named({ [UNBOUNDED]: 'unbounded' }), 1),
  ...CONTENTS,
});

const signature = many(
  record<Stored<Element>>({
    semantic: text,
    index: zero,
    type: text,
    register: number,
    mask,
    stream: zero,
    systemValue: word,
  }),
);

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
  dispatchGrid: triple,
  maxDispatchGrid: triple,
  maxRecursionDepth: number,
  localRootArgumentsIndex: number,
  sharesInputOf: word,
  input: maybe(portShape),
  outputs: many(portShape),
});

const storedEntryShape = record<Stored<Entry>>({
  name: word,
  stage: maybe(oneOf(STAGES.map(({ name }) => name))),
  symbol: word,
  threads: triple,
  waveSize: triple,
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
  features: many(text),
  uses: maybe(listOf(text)),
  imports: many(text),
  heapViews: many(record<Stored<View>>({ ...DESCRIPTOR, ...CONTENTS })),
  inputs: signature,
  outputs: signature,
  patchConstants: signature,
  primitives: signature,
  payload: maybe(layoutShape),
  attributes: maybe(layoutShape),
  traces: many(layoutShape),
  reports: many(layoutShape),
  calls: many(layoutShape),
  parameters: many(layoutShape),
  node: maybe(nodeShape),
  rootSignature: maybe(rootSignatureShape),
});

const entryShape: Shape<Entry> = {
  show: (entry) => storedEntryShape.show(entry),
  read: (node) => ({ ...EMPTY_ENTRY, ...storedEntryShape.read(node) }),
};

const HIT_GROUP = { anyHit: word, closestHit: word, intersection: word };
const SUBOBJECT_FIELDS = {
  GlobalRootSignature: { rootSignature: rootSignatureShape },
  LocalRootSignature: { rootSignature: rootSignatureShape },
  Association: { subobject: text, exports: many(text) },
  ShaderConfig: { maxPayloadSize: u32, maxAttributeSize: u32 },
  PipelineConfig: { maxRecursionDepth: u32, flags: zero },
  StateObjectConfig: { flags: zero },
  TriangleHitGroup: HIT_GROUP,
  ProceduralHitGroup: HIT_GROUP,
} satisfies Record<Subobject['kind'], object>;
const subobjectKind = oneOf(Object.keys(SUBOBJECT_FIELDS) as Subobject['kind'][]);
const subobjectOfKind = (kind: Subobject['kind']): Shape<Subobject> =>
  record({ name: text, kind: subobjectKind, ...SUBOBJECT_FIELDS[kind] } as Properties<Subobject>);
const subobjectShape: Shape<Subobject> = {
  show: (subobject) => subobjectOfKind(subobject.kind).show(subobject),
  read: (node) => subobjectOfKind(subobjectKind.read(node.child('kind'))).read(node),
};

const interfaceShape = record<Stored<ShaderInterface>>(
  {
    profile: word,
    isStripped: flag('stripped'),
    rootSignature: maybe(rootSignatureShape),
    resources: many(resourceShape),
    entries: many(entryShape),
    subobjects: many(subobjectShape),
    classes: many(
      record<ClassBinding>({
        kind: oneOf(['slots', 'interface', 'class', 'instance']),
        name: text,
        binding: text,
      }),
    ),
  },
  [VERSION_KEY],
);

export function formatInterface(shader: ShaderInterface, format: 'yaml' | 'json' = 'yaml'): string {
  const document = { [VERSION_KEY]: FORMAT_VERSION, ...(interfaceShape.show(shader) as object) };
  return format === 'json' ? formatJson(document) : formatYaml(document, FLOW_DEPTH);
}

/** Reads what `formatInterface` wrote, in either format. */
export function parseInterface(source: SourceFile): ShaderInterface {
  const report = new Report();
  const root = parseYaml(source, report);
  const version = root.child(VERSION_KEY);
  if (version.value === undefined)
    report.fatal(
      'wrong-format',
      { name: source.name },
      `expected an interface, which starts with '${VERSION_KEY}: ${FORMAT_VERSION}'`,
    );
  if (version.value !== FORMAT_VERSION)
    version.fail(`must be ${FORMAT_VERSION}; an interface of a later version needs a later dxtool`);
  return interfaceShape.read(root);
}

/** A tool that sorts keys moves the marker, so it counts on any line. */
export function isInterfaceText({ name, bytes }: Region): boolean {
  return (
    !isContainer(bytes) &&
    looksLikeText(bytes) &&
    /^(?:[ \t]*|\{[ \t]*)["']?dxinterface["']?[ \t]*:|[,{]"dxinterface":/m.test(
      decodeSource(name, bytes).text,
    )
  );
}
