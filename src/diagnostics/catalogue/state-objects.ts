import type { Entry, Example } from './entry.ts';
import { pipelineExample } from './pipelines.ts';

interface Tables {
  readonly resources?: readonly string[];
  readonly functions?: readonly string[];
  readonly subobjects?: readonly string[];
}

/** A library with no code, as the tables of its RDAT part. */
function library(tables: Tables): string {
  const lines = Object.entries(tables).flatMap(([name, rows]: [string, readonly string[]]) => [
    `${name}:`,
    ...rows.map((row) => `  - {${row}}`),
  ]);
  return ['dxcontainer: 1', 'parts:', '  - part: RDAT', ...lines.map((line) => `    ${line}`)].join('\n');
}

const example = (tables: Tables): Example => pipelineExample({ 'rays.yaml': library(tables) });
const shader = (name: string, stage: string, fields = ''): string =>
  `name: ${name}, mangledName: ${name}, stage: ${stage}, minShaderModel: "6.8"${fields && `, ${fields}`}`;
const signature = (name: string, kind: 'Global' | 'Local', clauses: string): string =>
  `name: ${name}, kind: ${kind}RootSignature, data: {version: "1.1", rootSignature: "${clauses}"}`;
const config = (payload: number, attributes: number): string =>
  `name: Config, kind: RaytracingShaderConfig, maxPayloadBytes: ${payload}, maxAttributeBytes: ${attributes}`;
const node = (name: string, ports: string): string =>
  shader(name, 'node', `node: {launch: thread, ${ports}}`);
const feeding = (name: string, size: number): string =>
  `outputs: [{kind: NodeOutput, attributes: {id: {name: ${name}}, recordBytes: ${size}}}]`;

const LOCAL = 'RootFlags(LOCAL_ROOT_SIGNATURE)';
const MISS = shader('Sky', 'miss');
const READS_SKY = {
  resources: ['name: sky, class: SRV, kind: RawBuffer, first: 0, last: 0'],
  functions: [`${MISS}, resources: [sky]`],
};

export const STATE_OBJECT_CODES = {
  'binding-no-register': {
    cause:
      "A library's resource has no register, and a state object assigns none. For a library that is checked by itself, and may yet be linked, it is a warning.",
    example: example({
      ...READS_SKY,
      resources: ['name: sky, class: SRV, kind: RawBuffer, first: 4294967295, last: unbounded'],
    }),
    fix: 'Give it a register(), or compile with -auto-binding-space.',
  },
  'binding-local-association': {
    cause:
      'A function uses a resource that a local root signature binds, but that signature is not the one that the function has.',
    example: example({
      ...READS_SKY,
      functions: [...READS_SKY.functions, shader('Dark', 'miss')],
      subobjects: [
        signature('Global', 'Global', 'CBV(b0)'),
        signature('Local', 'Local', `${LOCAL}, SRV(t0)`),
        'name: ForDark, kind: SubobjectToExportsAssociation, subobject: Local, exports: [Dark]',
      ],
    }),
    fix: 'Add the function, or its hit group, to the association.',
  },
  'rootsig-local-flag': {
    cause: 'A local root signature lacks the flag LOCAL_ROOT_SIGNATURE, or a global one has it.',
    example: pipelineExample(
      { 'rays.yaml': library({ functions: [MISS] }), 'local.hlsl': '#define RS "CBV(b0)"' },
      '--local-root-signature local.cso',
    ),
    fix: 'Write RootFlags(LOCAL_ROOT_SIGNATURE) in the local ones alone.',
  },
  'rootsig-local-overlap': {
    cause: "A function's local root signature and its global one bind the same register.",
    example: example({
      functions: [MISS],
      subobjects: [
        signature('Global', 'Global', 'CBV(b0)'),
        signature('Local', 'Local', `${LOCAL}, CBV(b0)`),
      ],
    }),
    fix: 'Keep a register space for the local ones.',
  },
  'rootsig-local-unused': {
    cause:
      'A local root signature was given, and only the functions of a library can have one. This is a warning.',
    example: pipelineExample(
      { 'pixel.asm': 'ps_5_0\nret', 'local.hlsl': `#define RS "${LOCAL}"` },
      '--local-root-signature local.cso',
    ),
    fix: 'Leave it out, or name the library.',
  },
  'state-object-payload-size': {
    cause:
      'A shader takes or traces a larger payload than the shader config allows. A payload with access qualifiers has no limit.',
    example: example({ functions: [`${MISS}, payloadBytes: 32`], subobjects: [config(16, 8)] }),
    fix: 'Raise the first number of the RaytracingShaderConfig.',
  },
  'state-object-attribute-size': {
    cause:
      "A shader takes or reports larger hit attributes than the shader config allows. A triangle's have 8 bytes.",
    example: example({
      functions: [shader('Hit', 'closesthit', 'attributeBytes: 12')],
      subobjects: [config(16, 8)],
    }),
    fix: 'Raise the second number of the RaytracingShaderConfig.',
  },
  'state-object-config': {
    cause:
      'A state object has two shader configs or two pipeline configs that differ, attributes above 32 bytes, or a recursion depth above 31. A depth too small for the rays that the shaders trace is a warning.',
    example: example({ subobjects: [config(16, 64)] }),
    fix: 'Declare each config once, within the limits.',
  },
  'state-object-conflict': {
    cause:
      'A function or a hit group gets two root signatures of one kind that differ, or two local root signatures define one static sampler differently.',
    example: example({
      functions: [MISS],
      subobjects: [signature('First', 'Global', 'CBV(b0)'), signature('Second', 'Global', 'CBV(b1)')],
    }),
    fix: 'Associate each with its own exports. Where the application associates them, give them as options.',
  },
  'state-object-hit-group': {
    cause:
      'A hit group has a shader of the wrong stage, or an intersection shader that does not go with its type.',
    example: example({
      functions: [MISS],
      subobjects: ['name: Group, kind: HitGroup, type: Triangle, closestHit: Sky'],
    }),
    fix: 'Name the any-hit shader first, then the closest-hit shader, and an intersection shader only for procedural primitives.',
  },
  'state-object-attributes': {
    cause:
      "A hit shader takes larger attributes than a triangle has, or others than its group's intersection shader reports. This is a warning.",
    example: example({
      functions: [shader('Shade', 'closesthit', 'attributeBytes: 12')],
      subobjects: ['name: Group, kind: HitGroup, type: Triangle, closestHit: Shade'],
    }),
    fix: 'Take BuiltInTriangleIntersectionAttributes, or the struct that the intersection shader reports.',
  },
  'state-object-unresolved': {
    cause: 'A hit group, an association or a call names something that none of the libraries has.',
    example: example({ subobjects: ['name: Group, kind: HitGroup, type: Triangle, closestHit: Shade'] }),
    fix: 'Add the library that has it. Where the application defines or renames it, lower this with warn.',
  },
  'state-object-duplicate': {
    cause: 'Two libraries of a state object export one name, or two nodes have one NodeID.',
    example: pipelineExample({
      'a.yaml': library({ functions: [MISS] }),
      'b.yaml': library({ functions: [MISS] }),
    }),
    fix: 'Rename one. Where the application renames or leaves out exports, lower this with warn.',
  },
  'node-output-missing': {
    cause: 'A node has an output to a node that no library has.',
    example: example({ functions: [node('First', feeding('Second', 4))] }),
    fix: 'Add the node, mend the NodeID, or write [AllowSparseNodes].',
  },
  'node-record': {
    cause:
      'A node sends a record of another size than the node that it feeds takes. Other members in the same size get a warning.',
    example: example({
      functions: [
        node('First', feeding('Second', 4)),
        node('Second', 'inputs: [{kind: ThreadNodeInputRecord, attributes: {recordBytes: 8}}]'),
      ],
    }),
    fix: 'Let both nodes use one struct.',
  },
  'node-graph': {
    cause:
      'Nodes feed one another in a circle, a node feeds itself with no limit or feeds its own array, the graph has too many nodes, or the nodes of an array differ in launch mode or input.',
    example: example({
      functions: [node('First', feeding('Second', 0)), node('Second', feeding('First', 0))],
    }),
    fix: 'Let a node recurse only into itself, with [NodeMaxRecursionDepth], and give the nodes of an array one input.',
  },
  'node-depth': {
    cause:
      'A chain of nodes is longer than 32. A node that feeds itself counts once, and once more for each level of its NodeMaxRecursionDepth.',
    example: example({
      functions: [node('First', `attributes: {maxRecursionDepth: 32}, ${feeding('First', 0)}`)],
    }),
    fix: 'Lower the recursion depth, or join nodes.',
  },
  'node-output-limits': {
    cause:
      "A node's outputs can hold more records or bytes than its launch mode allows: 8 records and 128 bytes for a thread, 256 records and 32 KiB for a group.",
    example: example({
      functions: [
        node(
          'First',
          'outputs: [{kind: NodeOutput, attributes: {id: {name: Second}, recordBytes: 4, maxRecords: 9, allowSparseNodes: 1}}]',
        ),
      ],
    }),
    fix: 'Lower MaxRecords, or let outputs share a budget with MaxRecordsSharedWith. Where the application overrides them, lower this with warn.',
  },
  'node-shared-input': {
    cause:
      'A node has NodeShareInputOf, and cannot share that input: the record can be written or has another size, or one of the two nodes is fed in a way that rules it out.',
    example: example({ functions: [node('First', 'attributes: {sharesInputOf: {name: Second}}')] }),
    fix: 'Let both nodes take the same read-only record, and feed only the node whose input is shared.',
  },
  'node-local-arguments': {
    cause:
      'Two nodes have one place in the table of local root arguments, and different local root signatures.',
    example: example({
      functions: ['First', 'Second'].map((name) =>
        node(name, 'attributes: {localRootArgumentsTableIndex: 1}'),
      ),
      subobjects: [
        signature('A', 'Local', `${LOCAL}, CBV(b0)`),
        signature('B', 'Local', `${LOCAL}, CBV(b1)`),
        'name: C, kind: SubobjectToExportsAssociation, subobject: B, exports: [Second]',
      ],
    }),
    fix: 'Give each node an index of its own.',
  },
} satisfies Record<string, Entry>;
