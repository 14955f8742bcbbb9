/** Edits that the gate once missed, their siblings, and their harmless neighbours. «a¦b» is a before and b after. */
import { version, type Job } from '../cases/compiled.ts';

export interface Case {
  readonly name: string;
  /** A profile, and any flags. */
  readonly target: string;
  readonly source: string;
  /** The least that must be read to see that the edit breaks an application. `harmless` must pass with either. */
  readonly seenIn: 'binary' | 'front end' | 'harmless';
}

const ROOT = 'cbuffer Root : register(b0) { uint ia, ib, ic; uint4 more; uint table[3]; };';
const RAW = 'ByteAddressBuffer raw : register(t0);';
const SWAPPED = 'struct M { float «a, b¦b, a»; };';
const TWINS = 'struct A { float x, y; }; struct B { float u, v; };';
const RAYGEN = '[shader("raygeneration")] void rg()';
const SCENE =
  'RaytracingAccelerationStructure scene : register(t0); RWStructuredBuffer<float4> o : register(u0);';

const pixel = (declarations: string, body: string): string =>
  `${declarations}\nfloat4 main(float4 p : SV_Position, nointerpolation uint2 id : ID) : SV_Target { ${body} }`;
const heap = (type: string, name: string, index: string): string =>
  `${type} ${name} = ResourceDescriptorHeap[${index}];`;

/** Two buffers of one stride exchange their indices. */
const exchanged = (first: string, second: string, declarations = ''): string =>
  pixel(
    `${ROOT} ${TWINS} ${declarations}`,
    `${heap('StructuredBuffer<A>', 'a', `«${first}¦${second}»`)} ${heap('StructuredBuffer<B>', 'b', `«${second}¦${first}»`)} return a[0].x - b[0].v;`,
  );

type Row = readonly [name: string, seenIn: Case['seenIn'], source: string, target?: string];

const ROWS: readonly Row[] = [
  [
    'the dimensions of an array',
    'binary',
    pixel(
      'cbuffer C { float4 split«[2][4]¦[4][2]»; uint view, cascade; };',
      'return split«[view][cascade]¦[cascade][view]»;',
    ),
  ],
  [
    'the dimensions in a structured element',
    'binary',
    pixel('struct E { float w«[2][3]¦[6]»; }; StructuredBuffer<E> e;', 'return e[0].w«[0][1]¦[1]»;'),
  ],
  [
    'the dimensions in a payload',
    'binary',
    'struct P { float w«[2][3]¦[3][2]»; }; [shader("miss")] void m(inout P p) { p.w[0][1] = 1; }',
    'lib_6_6',
  ],
  [
    'the dimensions in a mesh payload',
    'front end',
    'struct P { float w«[2][3]¦[3][2]»; }; [numthreads(1, 1, 1)] void main() { P p = (P)0; DispatchMesh(1, 1, 1, p); }',
    'as_6_6',
  ],
  [
    'a mesh payload that is never read',
    'front end',
    `${SWAPPED} [numthreads(1, 1, 1)] [outputtopology("line")] void main(in payload M unread) { SetMeshOutputCounts(0, 0); }`,
    'ms_6_6',
  ],
  [
    'the dimensions of an array of textures',
    'front end',
    pixel('Texture2D t«[2][4]¦[4][2]»;', 'return t[id.x][id.y][id];'),
  ],
  [
    'the members of a node record',
    'binary',
    'struct S { uint «mesh, lod¦lod, mesh»; }; [shader("node")] [NodeLaunch("thread")] void N([MaxRecords(1)] NodeOutput<S> next) { ThreadNodeOutputRecords<S> w = next.GetThreadNodeOutputRecords(1); w.Get().mesh = 5; w.Get().lod = 9; w.OutputComplete(); }',
    'lib_6_8',
  ],
  [
    'a node record that is never read',
    'front end',
    `${SWAPPED} [shader("node")] [NodeLaunch("thread")] void N(ThreadNodeInputRecord<M> unread) {}`,
    'lib_6_8',
  ],
  [
    'members of two types in a heap buffer',
    'binary',
    pixel(
      `${ROOT} struct M { «float3 tint; uint flags¦uint flags; float3 tint»; };`,
      `${heap('StructuredBuffer<M>', 'm', 'ia')} return float4(m[0].tint, m[0].flags);`,
    ),
  ],
  [
    'members of one type in a heap buffer',
    'front end',
    pixel(ROOT + SWAPPED, `${heap('StructuredBuffer<M>', 'm', 'ia')} return m[0].a;`),
  ],
  [
    'the same with debug information',
    'binary',
    pixel(ROOT + SWAPPED, `${heap('StructuredBuffer<M>', 'm', 'ia')} M own = m[0]; return own.a;`),
    'ps_6_6 -Zi -Qembed_debug',
  ],
  [
    'a node record with debug information',
    'binary',
    'struct S { uint2 «mesh, lod¦lod, mesh»; row_major float2x3 m; uint bits : 3; bool b; }; [shader("node")] [NodeLaunch("thread")] void N([MaxRecords(1)] NodeOutput<S> next) { ThreadNodeOutputRecords<S> w = next.GetThreadNodeOutputRecords(1); w.Get().mesh = 5; w.OutputComplete(); }',
    'lib_6_8 -Zi -Qembed_debug',
  ],
  [
    'a heap constant buffer',
    'front end',
    pixel(ROOT + SWAPPED, `${heap('ConstantBuffer<M>', 'm', 'ia')} return m.a;`),
  ],
  [
    'a heap texture buffer',
    'front end',
    pixel(ROOT + SWAPPED, `${heap('TextureBuffer<M>', 'm', 'ia')} return m.a;`),
  ],
  [
    'a heap buffer that is appended to',
    'front end',
    pixel(
      ROOT + SWAPPED,
      `${heap('AppendStructuredBuffer<M>', 'm', 'ia')} M own; own.a = 1; own.b = 2; m.Append(own); return 0;`,
    ),
  ],
  [
    'a stride that another heap buffer has',
    'binary',
    pixel(
      `${ROOT} struct Light { float4 c«¦, d»; }; struct Decal { float4 c, d; };`,
      `${heap('StructuredBuffer<Light>', 'a', 'ia')} ${heap('StructuredBuffer<Decal>', 'b', 'ib')} ${heap('StructuredBuffer<float4>', 'c', 'ic')} return a[1].c - b[1].c * c[1];`,
    ),
  ],
  [
    'a kind of view that another index has',
    'binary',
    pixel(
      `${ROOT} SamplerState s;`,
      `${heap('Texture2D', 'a', 'ia')} ${heap('TextureCube', 'b', 'ib')} ${heap('«Texture2D¦TextureCube»', 'c', 'ic')} return a.Sample(s, p.xy) + b.Sample(s, p.xyz) * c.Sample(s, p.«xy¦xyz»);`,
    ),
  ],
  ['two types exchange members of a cbuffer', 'front end', exchanged('ia', 'ib')],
  ['two types exchange components', 'front end', exchanged('more.y', 'more.w')],
  [
    'two types exchange components of a loaded vector',
    'front end',
    exchanged('ids[ia].y', 'ids[ia].w', 'StructuredBuffer<uint4> ids;'),
    'ps_6_9',
  ],
  ['two types exchange elements', 'front end', exchanged('table[1]', 'table[2]')],
  ['two types exchange addends', 'front end', exchanged('ia + 1', 'ia + 2')],
  ['two types exchange literals', 'front end', exchanged('3', '4')],
  ['two types exchange components of an input', 'front end', exchanged('id.x', 'id.y')],
  [
    'two views exchange halves of a word',
    'binary',
    pixel(
      `${ROOT} SamplerState s;`,
      `${heap('Texture2D', 'a', '«ia & 0xffff¦ia >> 16»')} ${heap('TextureCube', 'b', '«ia >> 16¦ia & 0xffff»')} return a.Sample(s, p.xy) + b.Sample(s, p.xyz);`,
    ),
  ],
  [
    'two types exchange members of a payload',
    'front end',
    `${TWINS} struct P { uint i, j; float c; }; [shader("miss")] void m(inout P p) { ${heap('StructuredBuffer<A>', 'a', 'p.«i¦j»')} ${heap('StructuredBuffer<B>', 'b', 'p.«j¦i»')} p.c = a[0].x - b[0].v; }`,
    'lib_6_6',
  ],
  [
    'two types exchange members of a record',
    'front end',
    `${TWINS} struct R { uint i, j; }; RWBuffer<float> o; [shader("node")] [NodeLaunch("thread")] void N(ThreadNodeInputRecord<R> r) { ${heap('StructuredBuffer<A>', 'a', 'r.Get().«i¦j»')} ${heap('StructuredBuffer<B>', 'b', 'r.Get().«j¦i»')} o[0] = a[0].x - b[0].v; }`,
    'lib_6_8',
  ],
  [
    'two types exchange members of an element, through calls',
    'front end',
    exchanged(
      'scene().first()',
      'scene().j',
      `struct Scene { uint i, j; uint first() { return i; } }; void fetch(out Scene s) { ${heap('StructuredBuffer<Scene>', 'all', 'ic')} s = all[ia]; } Scene scene() { Scene s; fetch(s); return s; }`,
    ),
  ],
  [
    'the attributes of a hit object',
    'binary',
    `struct [raypayload] P { float b : write(caller, miss) : read(caller, miss); }; struct A { «¦float3 n;» float2 uv; }; ${SCENE} ${RAYGEN} { P p = (P)0; dx::HitObject h = dx::HitObject::TraceRay(scene, 0, 1, 0, 0, 0, (RayDesc)0, p); A a; h.GetAttributes(a); o[0] = a.uv.x + p.b; }`,
    'lib_6_9',
  ],
  [
    "a payload's qualifiers",
    'binary',
    'struct [raypayload] P { float b : write(caller, miss) : read(caller«¦, miss»); }; [shader("miss")] void m(inout P p) { p.b = 1; }',
    'lib_6_7',
  ],
  [
    'the parameter of an import',
    'binary',
    `struct P { float c; }; ${SWAPPED} float shade(M s); [shader("miss")] void m(inout P p) { M s; s.a = p.c; s.b = 2; p.c = shade(s); }`,
    'lib_6_6',
  ],
  [
    'the result of an import',
    'binary',
    `struct P { float c; }; ${SWAPPED} M shade(); [shader("miss")] void m(inout P p) { p.c = shade().a; }`,
    'lib_6_6',
  ],
  [
    'the result of an export',
    'binary',
    `${SWAPPED} export M shade() { M s; s.a = 1; s.b = 2; return s; }`,
    'lib_6_6',
  ],
  [
    'the order of a matrix input',
    'front end',
    'float4 main(float4 v : P, «column_major¦row_major» float4x4 w : WORLD) : SV_Position { return mul(w, v); }',
    'vs_6_6',
  ],
  [
    'the order of a matrix in an input struct',
    'front end',
    'struct In { float4 v : P; «¦row_major» float4x4 w : WORLD2; }; float4 main(In i) : SV_Position { return mul(i.w, i.v); }',
    'vs_6_0',
  ],
  [
    'the order of a stored matrix',
    'front end',
    pixel('RWByteAddressBuffer raw;', 'raw.Store<float2x2>(0, float2x2(p)); return 0;'),
    'ps_6_6 «-Zpc¦-Zpr»',
  ],
  [
    'the values of an enum in a cbuffer',
    'front end',
    pixel('enum Mode { «Flat, Lit¦Lit, Flat» }; cbuffer C { Mode mode; };', 'return mode == Lit;'),
    'ps_6_0',
  ],
  [
    'the values of an enum in a load',
    'front end',
    pixel(
      `${RAW} enum Mode { «Flat, Lit¦Lit, Flat» }; struct V { Mode mode; };`,
      'return raw.Load<V>(0).mode == Lit;',
    ),
  ],
  [
    'the values of an enum that is an element',
    'front end',
    pixel('enum Mode { «Flat, Lit¦Lit, Flat» }; StructuredBuffer<Mode> modes;', 'return modes[0] == Lit;'),
  ],
  [
    'bit fields before model 6.7',
    'front end',
    pixel('struct F { uint «a : 4, b : 4¦b : 4, a : 4»; }; StructuredBuffer<F> f;', 'return f[0].a;'),
  ],
  [
    'the size of a loaded struct',
    'binary',
    pixel(
      `${RAW} struct V { float3 pos; «¦float3 nrm;» float2 uv; };`,
      'V v = raw.Load<V>((uint)p.x * sizeof(V)); return float4(v.pos, v.uv.x);',
    ),
  ],
  [
    'the members of a loaded struct',
    'front end',
    pixel(RAW + SWAPPED, 'M v = raw.Load<M>(id.x); return v.a;'),
    'ps_6_0',
  ],
  [
    'the same with debug information',
    'binary',
    pixel(RAW + SWAPPED, 'M v = raw.Load<M>(id.x * 8); return v.a;'),
    'ps_6_2 -Zi -Qembed_debug',
  ],
  [
    'a load from an array of buffers',
    'front end',
    pixel(
      `${ROOT} ${SWAPPED} ByteAddressBuffer raws[] : register(t3, space1);`,
      'M v = raws[ia].Load<M>(0); return v.a;',
    ),
    'ps_6_0',
  ],
  [
    'a load in a library',
    'front end',
    `${RAW} ${SWAPPED} export float f(uint at) { M v = raw.Load<M>(at); return v.a; }`,
    'lib_6_3',
  ],
  [
    'two loaded types exchange buffers',
    'front end',
    pixel(
      `${RAW} ${TWINS} ByteAddressBuffer other : register(t1);`,
      'A a = «raw¦other».Load<A>(0); B b = «other¦raw».Load<B>(0); return a.x - b.u;',
    ),
  ],
  [
    'two loaded types exchange addresses',
    'front end',
    pixel(ROOT + RAW + TWINS, 'A a = raw.Load<A>(«ia¦ib»); B b = raw.Load<B>(«ib¦ia»); return a.x - b.u;'),
  ],
  [
    'the type of a load that is no struct',
    'binary',
    pixel(RAW, 'return raw.Load<«float4¦uint4»>(id.x * 16);'),
  ],
  [
    'a stripped constant buffer',
    'front end',
    pixel(`${SWAPPED} ConstantBuffer<M> m : register(b2);`, 'return m.a;'),
    'ps_6_6 -Qstrip_reflect',
  ],

  [
    'the mask of an index',
    'binary',
    pixel(ROOT, `${heap('Texture2D', 't', 'max(0, int(ia & «0xffff¦0xff»))')} return t[id];`),
  ],
  ['the stride of a loaded vector', 'binary', pixel(RAW, 'return raw.Load<float3>(id.x * «12¦16»).x;')],
  [
    'a header before loaded structs',
    'front end',
    pixel(
      `${RAW} ${TWINS} struct Header { uint2 count«¦, more»; };`,
      'A a = raw.Load<A>(sizeof(Header) + id.x * sizeof(A)); return a.x;',
    ),
  ],
  [
    'the stride of a loaded struct',
    'binary',
    pixel(RAW + TWINS, 'uint at = id.x * «8¦16»; A a = raw.Load<A>(at); return a.x;'),
  ],
  [
    'an enum in a struct that a typedef names',
    'front end',
    pixel(
      `${ROOT} typedef enum { «Flat, Lit¦Lit, Flat» } Mode; typedef struct { Mode mode; } M;`,
      `${heap('StructuredBuffer<M>', 'm', 'ia')} return m[0].mode == Lit;`,
    ),
  ],

  [
    'the next element is loaded',
    'harmless',
    pixel(RAW + TWINS, 'A a = raw.Load<A>(«id.x¦(id.x + 1)» * sizeof(A)); return a.x;'),
  ],
  [
    'a struct in dead code',
    'harmless',
    pixel(
      ROOT + SWAPPED + TWINS,
      `${heap('StructuredBuffer<M>', 'm', 'ia')} ${heap('StructuredBuffer<A>', 'a', 'ib')} float off = 0, unused = m[0].a; return a[0].x + (off > 1 ? m[0].b : 0);`,
    ),
  ],
  [
    'a load in dead code',
    'harmless',
    pixel(RAW + SWAPPED + TWINS, 'M unused = raw.Load<M>(64); A a = raw.Load<A>(0); return a.x;'),
  ],
  [
    'a renamed heap struct',
    'harmless',
    pixel(
      `${ROOT} struct «M¦Material» { float a, b; };`,
      `${heap('StructuredBuffer<«M¦Material»>', 'm', 'ia')} return m[0].a;`,
    ),
  ],
  [
    'another member is read',
    'harmless',
    pixel(
      `${ROOT} struct M { float a; uint b; };`,
      `${heap('StructuredBuffer<M>', 'm', 'ia')} return m[0].a «¦+ m[1].b»;`,
    ),
  ],
  [
    'an index goes through a function',
    'harmless',
    pixel(
      `${ROOT} ${TWINS} uint same(uint i) { return NonUniformResourceIndex(i); }`,
      `${heap('StructuredBuffer<A>', 'a', '«ia¦same(ia)»')} ${heap('StructuredBuffer<B>', 'b', 'ib')} return a[0].x - b[0].v;`,
    ),
  ],
  [
    'one variable serves two indices',
    'harmless',
    pixel(
      ROOT + TWINS,
      `uint i = ia; ${heap('StructuredBuffer<A>', 'a', 'i')} «uint j¦i» = ib; ${heap('StructuredBuffer<B>', 'b', '«j¦i»')} return a[0].x - b[0].v;`,
    ),
  ],
  [
    'a choice moves out of the index',
    'harmless',
    pixel(
      ROOT,
      `«${heap('Texture2D', 't', 'p.x > 1 ? ia : ib')} return t[id];¦${heap('Texture2D', 'a', 'ia')} ${heap('Texture2D', 'b', 'ib')} return p.x > 1 ? a[id] : b[id];»`,
    ),
  ],
  [
    'no optimisation',
    'harmless',
    pixel(
      ROOT + TWINS,
      `${heap('StructuredBuffer<A>', 'a', 'table[id.x] + 1')} ${heap('ByteAddressBuffer', 'raw', 'a[0].y')} B b = raw.Load<B>(more.z + id.y * 8); return b.v;`,
    ),
    'ps_6_6 «-O3¦-Od»',
  ],
  [
    'packed indices without optimisation',
    'harmless',
    pixel(
      `${ROOT} struct F { uint a : 5; int b : 9; uint c : 18; }; StructuredBuffer<F> f;`,
      `${heap('Texture2D', 'a', 'uint(min16uint(ia >> 12))')} ${heap('Texture2D', 'b', '(ib & 0xff00) >> 8')} ${heap('Texture2D', 'c', 'f[0].b')} ${heap('Texture2D', 'd', 'f[0].c')} ${heap('Texture2D', 'e', 'ic / 16 % 256')} return a[id] + b[id] + c[id] + d[id] + e[id];`,
    ),
    'ps_6_7 «-O3¦-Od»',
  ],
  [
    'a loop is unrolled',
    'harmless',
    pixel(
      ROOT,
      `float4 sum = 0; [«loop¦unroll»] for (uint i = 0; i < 3; i++) { ${heap('Texture2D', 't', 'table[i]')} sum += t[id]; } return sum;`,
    ),
  ],
];

export const CASES: readonly Case[] = ROWS.map(([name, seenIn, source, target = 'ps_6_6']) => ({
  name,
  seenIn,
  source,
  target,
}));

export function jobsOfCase({ target, source }: Pick<Case, 'target' | 'source'>): Job[] {
  return [0, 1].map((which) => ({
    command: `dxc -T ${version(target, which)}`,
    source: version(source, which),
  }));
}

/** A shader with most of what the front end adds, whose interface is among the stored texts. */
export const BINDLESS: Job = {
  command: 'dxc -T vs_6_6',
  source: `
enum class Kind : uint { Opaque, Glass = 5 };
struct Slot { int map; float2 scale; };
struct Material { float3 tint; Kind kind; uint layers : 3; uint mask : 8; Slot slots[2][2]; };
struct Vertex { float3 position; row_major float2x2 uv; };
struct Scene { uint materials; uint vertices; };
ConstantBuffer<Scene> scene : register(b0);
RWByteAddressBuffer log : register(u0);
[RootSignature("RootFlags(CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED), CBV(b0), UAV(u0)")]
float4 main(uint id : SV_VertexID, row_major float2x4 world : WORLD, float unread : UNREAD) : SV_Position {
  StructuredBuffer<Material> materials = ResourceDescriptorHeap[scene.materials];
  ByteAddressBuffer vertices = ResourceDescriptorHeap[scene.vertices + 1];
  Texture2D map = ResourceDescriptorHeap[materials[id].slots[1][0].map];
  Vertex vertex = vertices.Load<Vertex>(id * sizeof(Vertex));
  log.Store<Vertex>(16, vertex);
  return mul(vertex.position.xy, world) + map[id.xx];
}`,
};
