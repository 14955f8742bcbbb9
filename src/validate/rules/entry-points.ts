/** The properties of entry points, against the limits of their stages. */
import type { Stage } from '../../container/profile.ts';
import { plural } from '../../diagnostics/phrases.ts';
import type { Element, EntryPoint } from '../../dxil/metadata/model.ts';
import { isValidatorKnown } from '../../dxil/metadata/read.ts';
import { PROPERTY_TAGS } from '../../dxil/metadata/tags.ts';
import { LAUNCHES } from '../launches.ts';
import type { Program } from '../program.ts';
import type { Rule } from '../rule.ts';
import { pointeeOf } from '../values.ts';

/** Takes what completes "the hull shader ...". */
type Complain = (fault: string) => void;
type Check = (entry: EntryPoint, complain: Complain, program: Program) => void;

const COMPUTE_GROUP = { axes: [1024, 1024, 64], total: 1024 };
const MESH_GROUP = { axes: [128, 128, 128], total: 128 };
const GROUP_LIMITS: Partial<Record<Stage, typeof MESH_GROUP>> = {
  compute: COMPUTE_GROUP,
  node: COMPUTE_GROUP,
  mesh: MESH_GROUP,
  amplification: MESH_GROUP,
};
const WAVE_SIZES = [4, 8, 16, 32, 64, 128];
const MAX_CONTROL_POINTS = 32;
/** By DXIL's number. Output primitive 1 is points, 2 lines, and 3 and 4 are triangles. */
const DOMAINS = [
  undefined,
  { name: 'isoline', edges: 2, insides: 0, primitives: [1, 2] },
  { name: 'tri', edges: 3, insides: 1, primitives: [1, 3, 4] },
  { name: 'quad', edges: 4, insides: 2, primitives: [1, 3, 4] },
];
const POINT_LIST = 1;
const STREAM_TOPOLOGIES = [POINT_LIST, 3, 5];
const UNUSED_PRIMITIVES = [4, 5];
const LAST_PRIMITIVE = 39;
const MESH_BYTES = { payload: 16384, outputs: 32768, both: 48128 };
const RAY_PARAMETERS: Partial<Record<Stage, readonly string[]>> = {
  anyhit: ['payload', 'attributes'],
  closesthit: ['payload', 'attributes'],
  miss: ['payload'],
  callable: ['parameter'],
};
const RECORD = { scopeMask: 0x60, isEmpty: 0x08 };
const RECORD_SCOPES = { [LAUNCHES.broadcasting]: 0x60, [LAUNCHES.coalescing]: 0x40, [LAUNCHES.thread]: 0x20 };
const FIRST_MODELS: Partial<Record<Stage, number>> = { mesh: 5, amplification: 5, node: 8 };

function checkRange(value: number, first: number, last: number, what: string, complain: Complain): void {
  if (!(value >= first && value <= last))
    complain(`has ${value} as ${what}, which must be from ${first} to ${last}`);
}

const componentsOf = (elements: readonly Element[]): number =>
  elements.reduce((sum, { rows, columns }) => sum + rows * columns, 0);

const checkThreads: Check = ({ stage, threads }, complain) => {
  const limits = stage && GROUP_LIMITS[stage];
  if (!limits) return;
  if (!threads) return complain('has no thread-group size');
  const total = threads[0] * threads[1] * threads[2];
  const axis = threads.findIndex((count, at) => count < 1 || count > limits.axes[at]);
  if (axis >= 0)
    checkRange(threads[axis], 1, limits.axes[axis], `its group's size in ${'XYZ'[axis]}`, complain);
  else if (total > limits.total)
    complain(`has a group of ${threads.join(' x ')} = ${total} threads, and the limit is ${limits.total}`);
};

const checkWaveSize: Check = ({ stage, waveSize, tags }, complain, program) => {
  if (!waveSize) return;
  const { min, max, preferred } = waveSize;
  const odd = [min, max || min, preferred || min].find((size) => !WAVE_SIZES.includes(size));
  if (stage !== 'compute' && stage !== 'node')
    complain('has a wave size, which is for compute shaders and nodes');
  else if (!program.hasModel(6)) complain('has a wave size, which needs shader model 6.6');
  else if (tags.includes(program.hasModel(8) ? PROPERTY_TAGS.waveSize : PROPERTY_TAGS.waveSizeRange))
    complain('must give its wave size with tag 11 before shader model 6.8, and with tag 23 from then on');
  else if (odd !== undefined) complain(`has the wave size ${odd}, which is no power of 2 from 4 to 128`);
  else if (
    max === 0 ? preferred !== 0 : max < min || (preferred !== 0 && (preferred < min || preferred > max))
  )
    complain(`has the wave sizes ${min} to ${max}, with ${preferred} preferred, which is no range`);
};

const checkTessellation: Check = ({ stage, hull, domain, inputs, patchConstants }, complain) => {
  if (stage !== 'hull' && stage !== 'domain') return;
  const state = stage === 'hull' ? hull : domain;
  const shape = state && DOMAINS.at(state.domain);
  if (!shape) return complain('has no valid domain');
  checkRange(state.inputControlPoints, 0, MAX_CONTROL_POINTS, 'its number of input control points', complain);
  for (const [semantic, count] of [
    ['TessFactor', shape.edges],
    ['InsideTessFactor', shape.insides],
  ] as const) {
    const element = patchConstants.find((one) => one.semantic === semantic);
    if (element ? element.rows !== count || element.columns > 1 : hull && count > 0)
      complain(
        `has the ${shape.name} domain, which needs ${plural(count, 'row')} of SV_${semantic}, in one column`,
      );
  }
  if (!hull) return;
  if (hull.inputControlPoints === 0 && inputs.length > 0) complain('has inputs, and no input control points');
  checkRange(
    hull.outputControlPoints,
    1,
    MAX_CONTROL_POINTS,
    'its number of output control points',
    complain,
  );
  checkRange(hull.partitioning, 1, 4, 'its partitioning', complain);
  checkRange(hull.maxTessFactor, 1, 64, 'its greatest tessellation factor', complain);
  if (!shape.primitives.includes(hull.outputPrimitive))
    complain(`has the ${shape.name} domain, which cannot give output primitive ${hull.outputPrimitive}`);
};

const checkGeometry: Check = ({ stage, geometry, outputs }, complain, { isLibrary }) => {
  if (stage !== 'geometry') return;
  if (!geometry) return complain('has no primitives and no number of vertices');
  const { inputPrimitive, maxVertices, outputTopology } = geometry;
  checkRange(maxVertices, 0, 1024, 'its number of vertices', complain);
  checkRange(geometry.instances, 1, 32, 'its number of instances', complain);
  if (UNUSED_PRIMITIVES.includes(inputPrimitive) || inputPrimitive > LAST_PRIMITIVE)
    complain('has no valid input primitive');
  if (!STREAM_TOPOLOGIES.includes(outputTopology) || geometry.streamMask % 16 === 0)
    complain('must put out a point list, a line strip or a triangle strip');
  else if (!isLibrary && outputTopology !== POINT_LIST && outputs.some(({ stream }) => stream > 0))
    complain('has several streams, which must be point lists');
  const components = componentsOf(outputs);
  if (maxVertices <= 1024 && maxVertices * components > 1024)
    complain(
      `puts out ${maxVertices} vertices of ${components} components, and the limit is 1024 components in all`,
    );
};

const rowsOf = (elements: readonly Element[]): number =>
  elements.reduce((most, { start, rows }) => Math.max(most, start ? start.row + rows : 0), 0);

const checkMesh: Check = ({ stage, mesh, outputs, patchConstants, payloadBytes }, complain) => {
  if (stage !== 'mesh') return;
  if (!mesh) return complain('has no numbers of vertices and primitives');
  checkRange(mesh.maxVertices, 0, 256, 'its number of vertices', complain);
  checkRange(mesh.maxPrimitives, 0, 256, 'its number of primitives', complain);
  checkRange(rowsOf(outputs) + rowsOf(patchConstants), 0, 32, 'its number of output rows', complain);
  // The hardware allots outputs in units of 32 vertices or primitives.
  const bytesOf = (elements: readonly Element[], count: number): number =>
    4 * componentsOf(elements) * 32 * Math.ceil(count / 32);
  const bytes = bytesOf(outputs, mesh.maxVertices) + bytesOf(patchConstants, mesh.maxPrimitives);
  if (bytes > MESH_BYTES.outputs)
    complain(`has ${bytes} bytes of outputs, and the limit is ${MESH_BYTES.outputs}`);
  else if (bytes + payloadBytes > MESH_BYTES.both)
    complain(`has ${bytes + payloadBytes} bytes of outputs and payload, and the limit is ${MESH_BYTES.both}`);
};

const checkMeshPayload: Check = (entry, complain, program) => {
  for (const { name, caller, instruction, operands } of program.calls('GetMeshPayload', 'DispatchMesh')) {
    if (caller !== entry.function) continue;
    const pointer = name === 'DispatchMesh' ? operands[4].type : instruction.type;
    const size = program.sizeOf(pointeeOf(pointer));
    // DXC's validator compares an amplification shader's declared size with that of the pointer.
    const needed = name === 'DispatchMesh' ? program.sizeOf(pointer) : size;
    if (Math.max(size, entry.payloadBytes) > MESH_BYTES.payload)
      complain(
        `has a payload of ${Math.max(size, entry.payloadBytes)} bytes, and the limit is ${MESH_BYTES.payload}`,
      );
    else if (entry.payloadBytes < needed)
      complain(`declares a payload of ${plural(entry.payloadBytes, 'byte')}, and its struct has ${size}`);
  }
};

const checkFunction: Check = (entry, complain, program) => {
  const { stage, hull, function: definition } = entry;
  if (!stage) return complain('is of no known stage');
  if (!program.hasModel(FIRST_MODELS[stage] ?? 0)) complain(`needs shader model 6.${FIRST_MODELS[stage]}`);
  if (!definition || definition.blocks.length === 0) {
    // A hull shader without a function passes its control points on.
    if (!hull) complain('has no function with a body');
    else if (hull.inputControlPoints < hull.outputControlPoints)
      complain('passes on more control points than it gets');
    return;
  }
  const { parameters, result } = definition.signature;
  const roles = RAY_PARAMETERS[stage] ?? [];
  if (result.kind !== 'void') complain('must return void');
  if (parameters.length !== roles.length) return complain(`must have ${plural(roles.length, 'parameter')}`);
  roles.forEach((role, at) => {
    const type = pointeeOf(parameters[at]);
    const declared = at === 0 ? entry.payloadBytes : entry.attributeBytes;
    if (type.kind !== 'struct') complain(`must have a struct as its ${role}`);
    else if (declared < program.sizeOf(type))
      complain(
        `declares ${plural(declared, 'byte')} for its ${role}, and the struct has ${program.sizeOf(type)}`,
      );
  });
};

/** The stages whose properties have a tag to themselves. */
const OWN_TAGS = ['geometry', 'domain', 'hull', 'mesh', 'amplification'] as const;

const checkTags: Check = ({ stage, tags, flags, hull, domain, geometry }, complain, program) => {
  // DXC's validator keeps this flag in the place of these stages' properties.
  if (flags.has('earlyDepthStencil') && (hull ?? domain ?? geometry))
    complain('has the flag earlyDepthStencil, which is for pixel shaders');
  const foreign = OWN_TAGS.find((owner) => owner !== stage && tags.includes(PROPERTY_TAGS[owner]));
  if (foreign) complain(`has the properties of a ${foreign} shader`);
  const known = Object.values(PROPERTY_TAGS);
  const unknown = tags.find((tag) => !known.includes(tag));
  if (unknown !== undefined && isValidatorKnown(program.metadata))
    complain(`has a property with the unknown tag ${unknown}`);
  if (tags.includes(PROPERTY_TAGS.groupSharedLimit) && !program.hasModel(10))
    complain('has its own limit on group-shared memory, which needs shader model 6.10');
};

const checkNode: Check = ({ node }, complain) => {
  if (!node) return;
  if (!(node.launch in RECORD_SCOPES)) return complain('has no valid launch');
  if (node.inputs.length > 1) complain('has more than one input');
  if (
    node.inputs.some(
      ({ flags }) => !(flags & RECORD.isEmpty) && (flags & RECORD.scopeMask) !== RECORD_SCOPES[node.launch],
    )
  )
    complain('has a kind of input record that is for another launch');
};

function entryRule(name: string, check: Check, purpose: string, covers: string): Rule {
  return {
    name,
    code: 'dxil-entry-point',
    purpose,
    covers,
    metadata: 'dx.entryPoints',
    check(program, say) {
      for (const entry of program.metadata.entryPoints)
        check(entry, (fault) => say(`${program.describe(entry)} ${fault}`), program);
    },
  };
}

export const ENTRY_POINT_RULES: readonly Rule[] = [
  entryRule(
    'entry-function',
    checkFunction,
    'An entry point has a function with the parameters of its stage, and declares room for them.',
    `META.ENTRYFUNCTION META.NOENTRYPROPSFORENTRY DECL.SHADERRETURNVOID DECL.EXTRAARGS DECL.SHADERMISSINGARG DECL.ATTRSTRUCT
      DECL.PARAMSTRUCT DECL.PAYLOADSTRUCT FLOW.FUNCTIONCALL SM.RAYSHADERPAYLOADSIZE SM.HULLPASSTHRUCONTROLPOINTCOUNTMATCH`,
  ),
  entryRule(
    'entry-tags',
    checkTags,
    "An entry point's properties are those that its stage and its shader model have.",
    '',
  ),
  entryRule(
    'thread-group',
    checkThreads,
    'A thread group is within the limits of its stage.',
    'SM.THREADGROUPCHANNELRANGE SM.MAXTHEADGROUP',
  ),
  entryRule(
    'wave-size',
    checkWaveSize,
    'A wave size is a power of 2 or a range of them, in the form of its shader model.',
    `SM.WAVESIZEVALUE SM.WAVESIZEONCOMPUTEORNODE SM.WAVESIZENEEDSSM66OR67 SM.WAVESIZERANGENEEDSSM68PLUS SM.WAVESIZETAGDUPLICATE
      SM.WAVESIZEALLZEROWHENUNDEFINED SM.WAVESIZEMAXANDPREFERREDZEROWHENNORANGE SM.WAVESIZEMAXGREATERTHANMIN
      SM.WAVESIZEPREFERREDINRANGE`,
  ),
  entryRule(
    'tessellation',
    checkTessellation,
    'The domain, control points, factors and output primitive of tessellation go together.',
    `SM.VALIDDOMAIN SM.DSINPUTCONTROLPOINTCOUNTRANGE SM.HSINPUTCONTROLPOINTCOUNTRANGE SM.OUTPUTCONTROLPOINTCOUNTRANGE
      SM.ZEROHSINPUTCONTROLPOINTWITHINPUT SM.TESSFACTORFORDOMAIN SM.TESSFACTORSIZEMATCHDOMAIN SM.INSIDETESSFACTORSIZEMATCHDOMAIN
      SM.ISOLINEOUTPUTPRIMITIVEMISMATCH SM.TRIOUTPUTPRIMITIVEMISMATCH META.MAXTESSFACTOR META.TESSELLATORPARTITION
      META.TESSELLATOROUTPUTPRIMITIVE`,
  ),
  entryRule(
    'geometry',
    checkGeometry,
    'The primitives, streams, vertices and instances of a geometry shader are within the limits.',
    `SM.GSINSTANCECOUNTRANGE SM.GSOUTPUTVERTEXCOUNTRANGE SM.GSTOTALOUTPUTVERTEXDATARANGE SM.GSVALIDINPUTPRIMITIVE
      SM.GSVALIDOUTPUTPRIMITIVETOPOLOGY SM.MULTISTREAMMUSTBEPOINT`,
  ),
  entryRule(
    'mesh-size',
    checkMesh,
    "A mesh shader's outputs are within the limits.",
    `SM.MESHSHADERMAXVERTEXCOUNT SM.MESHSHADERMAXPRIMITIVECOUNT SM.MESHSHADEROUTPUTSIZE SM.MESHSHADERINOUTSIZE
      SM.MESHVSIGROWCOUNT SM.MESHPSIGROWCOUNT SM.MESHTOTALSIGROWCOUNT`,
  ),
  entryRule(
    'mesh-payload',
    checkMeshPayload,
    'The payload of a mesh or amplification shader fits its declared size and the limit.',
    `SM.MESHSHADERPAYLOADSIZE SM.MESHSHADERPAYLOADSIZEDECLARED SM.AMPLIFICATIONSHADERPAYLOADSIZE
      SM.AMPLIFICATIONSHADERPAYLOADSIZEDECLARED`,
  ),
  entryRule(
    'node-input',
    checkNode,
    'A node has at most one input, of the kind that its launch takes.',
    'DECL.MULTIPLENODEINPUTS DECL.NODELAUNCHINPUTTYPE',
  ),
];
