/** Shaders that reach a struct in each way there is, and write each of its scalars to an address of its own. */
import type { Job } from '../cases/compiled.ts';
import { ENUM, leavesOf, topOf, typesSource, type Leaf, type Types } from './types.ts';

export interface Program {
  readonly types: Types;
  readonly reach: ReachName;
  readonly flags: string;
  /** Changes to the code that leave its meaning. */
  readonly isReversed?: boolean;
  readonly hasHelper?: boolean;
}

interface Reach {
  readonly profile: string;
  /** `T` is the struct. `use` gives the statements that read the struct in an expression. */
  readonly source: (use: (value: string) => string) => string;
  /** A constant buffer may shrink. Any other struct's size is agreed on. */
  readonly isConstants?: true;
  /** The scalars go from `out` into the struct. */
  readonly isStore?: true;
}

const compute = (declarations: string, body: string): string =>
  `${declarations}\n[numthreads(1, 1, 1)] void main(uint id : SV_GroupIndex) {\n${body}\n}`;
const ROOT = 'cbuffer Root : register(b1) { uint first, second; };';
const RAW = 'ByteAddressBuffer raw : register(t0);';
const NODE = '[shader("node")] [NodeLaunch("thread")] void main';
const RAY = '[shader("raygeneration")] void main()';

export const REACHES = {
  cbuffer: {
    profile: 'cs_6_6',
    isConstants: true,
    source: (use) => compute('cbuffer C : register(b0) { T v; };', use('v')),
  },
  'constant buffer': {
    profile: 'cs_6_0',
    isConstants: true,
    source: (use) => compute('ConstantBuffer<T> v : register(b0);', use('v')),
  },
  'structured buffer': {
    profile: 'cs_6_8',
    source: (use) => compute('StructuredBuffer<T> v : register(t0);', use('v[id]')),
  },
  'heap buffer': {
    profile: 'cs_6_6',
    source: (use) => compute(ROOT, `StructuredBuffer<T> v = ResourceDescriptorHeap[first];\n${use('v[id]')}`),
  },
  'heap buffer beside one of its stride': {
    profile: 'cs_6_7',
    source: (use) =>
      compute(
        `${ROOT}
struct Other { uint16_or_32 words[sizeof(T) / sizeof(uint16_or_32)]; };
struct Link { float weight; uint next[2]; };
template<typename B> struct Heap { B operator[](uint at) { return (B)ResourceDescriptorHeap[at]; } };
static const Heap<StructuredBuffer<T> > buffers;
static const Heap<StructuredBuffer<Other> > others;
static const Heap<StructuredBuffer<Link> > links;`,
        `Link link = links[second][id];\nsink.Store(1000, (uint)others[link.next[0]][0].words[0]);\n${use('buffers[link.next[1]][id]')}`,
      ),
  },
  'heap constant buffer': {
    profile: 'cs_6_6',
    isConstants: true,
    source: (use) => compute(ROOT, `ConstantBuffer<T> v = ResourceDescriptorHeap[first + 1];\n${use('v')}`),
  },
  load: {
    profile: 'cs_6_2',
    source: (use) => compute(RAW, `T v = raw.Load<T>(id * sizeof(T));\n${use('v')}`),
  },
  'load with no variable': {
    profile: 'cs_6_6',
    source: (use) => compute(RAW, use('raw.Load<T>(id * sizeof(T))')),
  },
  'load from the heap': {
    profile: 'cs_6_9',
    source: (use) =>
      compute(
        ROOT,
        `ByteAddressBuffer raw = ResourceDescriptorHeap[first];\nT v = raw.Load<T>(second + id * sizeof(T));\n${use('v')}`,
      ),
  },
  store: {
    profile: 'cs_6_6',
    isStore: true,
    source: (use) =>
      compute(
        'RWByteAddressBuffer raw : register(u1);',
        `T v = (T)0;\n${use('v')}\nraw.Store<T>(id * sizeof(T), v);`,
      ),
  },
  'node input': {
    profile: 'lib_6_8',
    source: (use) => `${NODE}(ThreadNodeInputRecord<T> v) {\n${use('v.Get()')}\n}`,
  },
  'node output': {
    profile: 'lib_6_8',
    source: (use) =>
      `${NODE}([MaxRecords(1)] NodeOutput<T> next) {\nThreadNodeOutputRecords<T> v = next.GetThreadNodeOutputRecords(1);\n${use('v.Get()')}\nv.OutputComplete();\n}`,
  },
  'hit object': {
    profile: 'lib_6_9',
    source: (use) =>
      `RaytracingAccelerationStructure scene : register(t0);\n${RAY} {\nRayQuery<0> query;\nquery.TraceRayInline(scene, 0, 1, (RayDesc)0);\nquery.Proceed();\nT v;\ndx::HitObject::FromRayQuery(query).GetAttributes(v);\n${use('v')}\n}`,
  },
  payload: { profile: 'lib_6_6', source: (use) => `[shader("miss")] void main(inout T v) {\n${use('v')}\n}` },
  'parameter of an import': {
    profile: 'lib_6_6',
    source: (use) => `void fill(out T v);\n${RAY} {\nT v;\nfill(v);\n${use('v')}\n}`,
  },
  'result of an import': {
    profile: 'lib_6_8',
    source: (use) => `T make();\n${RAY} {\nT v = make();\n${use('v')}\n}`,
  },
  'parameter of an export': {
    profile: 'lib_6_6',
    source: (use) => `export void take(inout T v[2]) {\n${use('v[1]')}\n}`,
  },
} satisfies Record<string, Reach>;

export type ReachName = keyof typeof REACHES;

export const reachOf = ({ reach }: Program): Reach => REACHES[reach];

/** The scalars that a program touches. The one at index i has the address 4 i in `sink`, and the size follows them. */
export function slotsOf(program: Program): Leaf[] {
  const leaves = leavesOf(program.types);
  // Stored bit fields share their word, so no store says where one of them is.
  return reachOf(program).isStore ? leaves.filter(({ field }) => !field.bits) : leaves;
}

export function jobOf(program: Program): Job {
  const { types, flags, isReversed, hasHelper } = program;
  const { profile, source, isStore } = reachOf(program);
  const slots = slotsOf(program);
  const statement = (value: string, { path, field }: Leaf, at: number): string => {
    const isEnum = field.base === ENUM;
    if (isStore)
      return `${value}.${path} = (${field.base})${isEnum ? 'sink.Load' : 'sink.Load<float>'}(${4 * at});`;
    // DXC gets an element of a matrix in a byte-address buffer wrong, unless the whole matrix is loaded.
    const scalar =
      field.shape.length === 2
        ? `${value}.${path}`.replace(/^(.*)(\[\d\])(\[\d\])$/, 'transpose($1)$3$2')
        : `${value}.${path}`;
    const read = isEnum ? `(uint)${scalar}` : scalar;
    return hasHelper ? `put(${4 * at}, (float)${read});` : `sink.Store(${4 * at}, asuint((float)${read}));`;
  };
  const use = (value: string): string => {
    const statements = slots.map((leaf, at) => statement(value, leaf, at));
    const constants = ['sizeof(T)', ...types.values.map((_, at) => `(uint)${ENUM}::K${at}`)];
    return [
      ...(isReversed ? statements.toReversed() : statements),
      ...constants.map((constant, at) => `sink.Store(${4 * (slots.length + at)}, ${constant});`),
    ].join('\n');
  };
  const prelude = [
    typesSource(types),
    `typedef ${topOf(types).name} T;`,
    `typedef ${types.has16Bits ? 'uint16_t' : 'uint'} uint16_or_32;`,
    'RWByteAddressBuffer sink : register(u0);',
    ...(hasHelper ? ['void put(uint at, float value) { sink.Store(at, asuint(value)); }'] : []),
  ];
  // Native 16-bit types need model 6.2.
  const options = types.has16Bits ? `${profile.replace('6_0', '6_2')} -enable-16bit-types` : profile;
  return { command: `dxc -T ${options} ${flags}`.trim(), source: `${prelude.join('\n')}\n${source(use)}\n` };
}
