/** Edits on both sides of the line that `--fail-on breaking` draws, each beside its neighbour. They are model-labelled. */
import type { Edit } from './edits.ts';

export interface Verdict extends Edit {
  /** `rule` finds the change in either case. It is empty for an edit that is no interface change at all. */
  readonly breaks: boolean;
}

const verdict =
  (breaks: boolean) =>
  (name: string, rule: string, target: string, source: string, only: Edit['only'] = 'dxc'): Verdict => ({
    name,
    rule,
    target,
    source,
    only,
    breaks,
  });
const [breaks, passes] = [verdict(true), verdict(false)];

const pixel = (declarations: string, result: string, inputs = ''): string =>
  `${declarations}\nfloat4 main(float4 p : SV_Position${inputs}) : SV_Target { return ${result}; }`;
const vertex = (inputs: string, outputs: string, body: string): string =>
  `void main(${inputs}, out float4 p : SV_Position${outputs}) { ${body}; }`;
const compute = (declarations: string, body: string, attributes = ''): string =>
  `RWStructuredBuffer<float4> o : register(u0); ${declarations}\n${attributes} [numthreads(8, 1, 1)] void main(uint i : SV_DispatchThreadID) { ${body}; }`;
const bindless = (types: string, body: string, root = 'uint ia, ib, ic;'): string =>
  compute(`cbuffer Root : register(b0) { ${root} }; ${types}`, body);
const heap = (type: string, name: string, index: string): string =>
  `${type} ${name} = ResourceDescriptorHeap[${index}];`;
const miss = (declarations: string, body: string): string =>
  `struct P { float4 c; }; ${declarations} [shader("miss")] void sky(inout P p) { ${body}; }`;
const shared = (words: string): string =>
  compute(
    `groupshared uint tile[${words}];`,
    'tile[(uint)o[i].x] = i; GroupMemoryBarrierWithGroupSync(); o[i] = tile[(uint)o[i].y]',
    '[GroupSharedLimit(65536)]',
  );
const signature = (clauses: string): string => `[RootSignature("${clauses}")]`;

const TEXTURES = 'Texture2D t : register(t0); Texture2D u : register(t1);';
const SAMPLERS = 'Texture2D<float> t : register(t0); SamplerState a : register(s0);';
const BUFFER = 'cbuffer C : register(b0) { float4 c; };';
const RAW = 'ByteAddressBuffer b : register(t0);';
const DEBUG = '-Zi -Qembed_debug';

// prettier-ignore
export const VERDICTS: readonly Verdict[] = [
  passes('a cbuffer is dropped', 'resource', 'ps', pixel(BUFFER + signature('CBV(b0)'), '«c¦p»')),
  passes('a texture is dropped', 'resource', 'ps_5_0', pixel(TEXTURES, 't[p.xy]« + u[p.xy]¦»'), 'fxc'),
  breaks('a dropped texture moves the next', 'resource-register', 'ps', pixel('Texture2D t, u;', '«t[p.xy] + ¦»u[p.xy]')),
  passes('another static sampler is used', 'resource', 'ps', pixel(`${SAMPLERS} SamplerState b : register(s1); ${signature('DescriptorTable(SRV(t0)), StaticSampler(s0), StaticSampler(s1)')}`, 't.Sample(«a¦b», p.xy)')),
  breaks('a static sampler that does not compare is used to', 'resource', 'ps', pixel(`${SAMPLERS} SamplerComparisonState b : register(s1); ${signature('DescriptorTable(SRV(t0)), StaticSampler(s0), StaticSampler(s1)')}`, 't.«Sample(a, p.xy)¦SampleCmp(b, p.xy, 0)»')),
  passes('a texture of the table is used', 'resource', 'ps', pixel(TEXTURES + signature('DescriptorTable(SRV(t0, numDescriptors = 2))'), 't[p.xy]«¦ + u[p.xy]»')),
  breaks('the table grows for a new texture', 'resource', 'ps', pixel(TEXTURES + signature('DescriptorTable(SRV(t0, numDescriptors = «1¦2»))'), 't[p.xy]«¦ + u[p.xy]»')),
  breaks('a texture moves inside its table', 'resource-register', 'ps', pixel(`Texture2D t : register(t«0¦1»); ${signature('DescriptorTable(SRV(t0, numDescriptors = 2))')}`, 't[p.xy]')),
  breaks('a texture without a name moves inside its table', 'resource', 'ps -Qstrip_reflect', pixel(`Texture2D t : register(t«0¦1»); ${signature('DescriptorTable(SRV(t0, numDescriptors = 2))')}`, 't[p.xy]')),
  breaks('a buffer of the table is written where it was read', 'resource', 'cs', compute('«¦RW»Buffer<float> b : register(«t0¦u1»);', 'o[i] = b[i]', signature('DescriptorTable(SRV(t0), UAV(u0, numDescriptors = 2))'))),
  passes('root constants are used', 'resource', 'ps', pixel(BUFFER + signature('RootConstants(num32BitConstants = 4, b0)'), '«p¦c»')),
  breaks('too few root constants are used', 'resource', 'ps', pixel(BUFFER + signature('RootConstants(num32BitConstants = 2, b0)'), '«p¦c»')),
  passes("a function uses a cbuffer of the global root signature", 'resource', 'lib', miss(`${BUFFER} GlobalRootSignature G = { "CBV(b0)" };`, 'p.c = «1¦c»')),
  breaks('a function uses a cbuffer that the global root signature lacks', 'resource', 'lib', miss(`${BUFFER} GlobalRootSignature G = { "CBV(b1)" };`, 'p.c = «1¦c»')),
  breaks("a function uses a cbuffer of another's local root signature", 'resource-use', 'lib', miss(`${BUFFER} LocalRootSignature L = { "CBV(b0)" }; SubobjectToExportsAssociation A = { "L", "other" }; [shader("miss")] void other(inout P p) { p.c = c; }`, 'p.c = «1¦c»')),
  passes('an array of textures shrinks', 'resource-register', 'ps', pixel('Texture2D t[«4¦2»] : register(t0);', 't[1][p.xy]')),
  breaks('an array of textures has another shape', 'resource-register', 'ps', pixel('Texture2D t«[2][4]¦[4][2]» : register(t0);', 't[1][1][p.xy]')),
  passes('fewer channels are read', 'resource-view', 'ps', pixel('Texture2D<float«4¦3»> t : register(t0);', 't[p.xy].rgbb')),
  breaks('more channels are read', 'resource-view', 'ps', pixel('Texture2D<float«3¦4»> t : register(t0);', 't[p.xy].rgb«b¦a»')),
  breaks('fewer channels are written', 'resource-view', 'cs', compute('RWTexture1D<float«4¦2»> t : register(u1);', 't[i] = 1')),
  passes('a counter is dropped', 'resource-view', 'cs', compute('', 'o[«o.IncrementCounter()¦i»] = 1')),

  passes('SV_InstanceID is read', 'signature', 'vs', vertex('float4 v : P«¦, uint n : SV_InstanceID»', '', 'p = v«¦ + n»')),
  passes('SV_VertexID is read before an input', 'signature', 'vs_5_0', vertex('«¦uint n : SV_VertexID, »float4 v : P', '', 'p = v«¦ + n»'), 'fxc'),
  breaks('a vertex input is added', 'signature', 'vs', vertex('float4 v : P«¦, uint n : N»', '', 'p = v«¦ + n»')),
  passes('vertex inputs change places', 'signature', 'vs', vertex('«float4 v : P, float2 n : N¦float2 n : N, float4 v : P»', '', 'p = v + n.x')),
  passes('a vertex input narrows', 'signature', 'vs', vertex('float«4¦3» v : P', '', 'p = v.xyzz')),
  breaks('a vertex input widens', 'signature', 'vs', vertex('float«3¦4» v : P', '', 'p = v.xyz«z¦w»')),
  passes('SV_IsFrontFace is read', 'signature', 'ps', pixel('', 'p«¦ * f»', '«¦, bool f : SV_IsFrontFace»')),
  breaks('SV_PrimitiveID is read, which a geometry shader would have to write', 'signature', 'ps', pixel('', 'p«¦ * f»', '«¦, uint f : SV_PrimitiveID»')),
  passes('the last pixel input is dropped', 'signature', 'ps', pixel('', 'a', ', float4 a : A«, float4 b : B¦»')),
  breaks('a pixel input before another is dropped', 'signature', 'ps', pixel('', 'b', '«, float4 a : A¦», float4 b : B')),
  passes('a pixel input narrows in DXBC', 'signature', 'ps_5_0', pixel('', 'a.x', ', float«4¦3» a : A'), 'fxc'),
  breaks('a pixel input narrows, which a mesh shader would have to follow', 'signature', 'ps', pixel('', 'a.x', ', float«4¦3» a : A')),
  passes('a geometry shader emits less', 'output-limit', 'gs', 'struct V { float4 p : SV_Position; }; [maxvertexcount(«6¦3»)] void main(point V v[1], inout PointStream<V> s) { s.Append(v[0]); }'),
  passes('an output is appended', 'signature', 'vs', vertex('float4 v : P', '«¦, out float4 a : A»', 'p = «¦a = »v')),
  breaks('an output is dropped', 'signature', 'vs', vertex('float4 v : P', '«, out float4 a : A¦»', 'p = «a = ¦»v')),
  passes('depth becomes conservative', 'signature', 'ps', 'float4 main(out float d : SV_Depth«¦GreaterEqual») : SV_Target { d = 1; return 1; }'),
  breaks('a render target is no longer written', 'signature', 'ps', 'float4 main(«out float4 b : SV_Target1¦») : SV_Target { «b = 1;¦» return 1; }'),

  passes('wave operations are dropped', 'feature', 'cs', compute('', 'o[i] = «WaveActiveSum(i)¦i»')),
  passes('minimum precision is used', 'feature', 'cs', compute('', 'o[i] = («¦min16»float)o[0].x * («¦min16»float)o[1].x')),
  passes('the shader model falls', 'profile', 'ps_6_«6¦0»', pixel('', 'p')),
  passes('a wave size becomes a range around it', 'thread-group', 'cs_6_8', compute('', 'o[i] = i', '[WaveSize(«32¦16, 64»)]')),
  breaks('group-shared memory outgrows what every device has', 'group-shared', 'cs_6_10', shared('«8192¦16384»')),
  passes('group-shared memory shrinks to what every device has', 'group-shared', 'cs_6_10', shared('«16384¦8192»')),
  passes('group-shared memory grows to what every device has', '', 'cs_6_10', shared('«4096¦8192»')),
  passes('a function is added', 'entry-point', 'lib', miss('«¦[shader("miss")] void dark(inout P p) { p.c = 0; }»', 'p.c = 1')),
  breaks('a function with a larger payload is added', 'entry-point', 'lib', miss('«¦struct Q { float4 c, d; }; [shader("miss")] void dark(inout Q q) { q.d = 0; }»', 'p.c = 1')),
  passes('an import is dropped', 'import', 'lib', miss('float shade();', 'p.c = «shade()¦1»')),

  breaks('an array has another shape', 'buffer-member', 'ps', pixel('cbuffer C { float4 split«[2][4]¦[4][2]»; uint i; };', 'split[i][1]')),
  passes('a member gets minimum precision', 'buffer-member', 'ps', pixel('cbuffer C { «¦min16»float4 a; };', 'a')),
  breaks("a payload's member gets minimum precision", 'record-layout', 'lib', 'struct P { «¦min16»float c; }; [shader("miss")] void sky(inout P p) { p.c = 1; }'),
  passes('an array of scalars becomes a vector', 'buffer-member', 'ps', pixel('struct S { «float a[3]¦float3 a»; float w; }; StructuredBuffer<S> e;', 'e[0].a[1]')),
  breaks('an array of scalars becomes a vector in a cbuffer', 'buffer-member', 'ps', pixel('cbuffer C { «float a[3]¦float3 a»; };', 'a[1]')),
  passes('members are gathered into a struct', 'buffer-member', 'ps', pixel('struct I { float a, b; }; struct S { «float a, b¦I i»; float c; }; StructuredBuffer<S> e;', 'e[0].c')),
  breaks('members change places as they are gathered into a struct', 'buffer-member', 'ps', pixel('struct L { float x; }; struct I { L b, a; }; struct S { «L a, b¦I i»; float c; }; StructuredBuffer<S> e;', 'e[0].c')),
  breaks('a member is renamed', 'buffer-member', 'ps', pixel('cbuffer C { float4 «padding¦fog»; float4 a; };', 'a')),
  breaks('a struct inside another grows', 'buffer-member', 'ps', pixel('struct Camera { float4 eye; «¦float4 jitter;» float4 up; float4x4 view; }; cbuffer Frame { Camera cameras[2]; float4 fog; };', 'cameras[1].up + fog')),
  breaks("an imported function's struct is reordered", 'record-layout', 'lib', miss('struct S { float «a, b¦b, a»; }; float shade(S s);', 'S s; s.a = p.c.x; s.b = 2; p.c = shade(s)')),
  breaks("a hit object's attributes grow", 'record-layout', 'lib_6_9', 'struct [raypayload] P { float b : write(caller, miss) : read(caller, miss); }; struct A { «¦float3 n;» float2 uv; }; RaytracingAccelerationStructure s : register(t0); RWStructuredBuffer<float4> o : register(u0); [shader("raygeneration")] void start() { P p = (P)0; dx::HitObject h = dx::HitObject::TraceRay(s, 0, 1, 0, 0, 0, (RayDesc)0, p); A a; h.GetAttributes(a); o[0] = a.uv.x; }'),

  passes('a heap view is dropped', 'heap-view', 'cs', bindless('', `${heap('Texture1D', 'a', 'ia')} ${heap('Buffer<float4>', 'b', 'ib')} o[i] = a[i]« + b[i]¦»`)),
  breaks('a heap view is added', 'heap-view', 'cs', bindless('', `${heap('Texture1D', 'a', 'ia')} ${heap('Buffer<float4>', 'b', 'ib')} o[i] = a[i]«¦ + b[i]»`)),
  passes('fewer channels of a heap view are read', 'heap-view', 'cs', bindless('', `${heap('Texture1D<float«4¦2»>', 'a', 'ia')} o[i] = a[i].x`)),
  breaks('one heap view takes the kind of another', 'heap-view', 'cs', bindless('', `${heap('Texture1D', 'a', 'ia')} ${heap('Buffer<float4>', 'b', 'ib')} ${heap('«Texture1D¦Buffer<float4>»', 'c', 'ic')} o[i] = a[i] + b[i] * c[i]`)),
  breaks('two heap views change places', 'heap-view', 'cs', bindless('', `${heap('Texture1D', 'a', '«ia¦ib»')} ${heap('Buffer<float4>', 'b', '«ib¦ia»')} o[i] = a[i] + b[i]`)),
  breaks('a heap index comes from another member', 'heap-index', 'cs', bindless('', `${heap('Texture1D', 'a', '«ia¦ib»')} o[i] = a[i]`)),
  passes('one of two heap views of a kind is dropped', '', 'cs', bindless('', `${heap('Texture1D', 'a', 'ia')} ${heap('Texture1D', 'b', 'ib')} o[i] = «a[i] + ¦»b[i]`)),
  breaks('one heap buffer takes the stride of another', 'buffer-size', 'cs', bindless('struct L { float4 c«¦, d»; }; struct D { float4 c, d; };', `${heap('StructuredBuffer<L>', 'a', 'ia')} ${heap('StructuredBuffer<D>', 'b', 'ib')} ${heap('StructuredBuffer<float4>', 'c', 'ic')} o[i] = a[1].c - b[1].c * c[1]`)),
  breaks("a heap buffer's members change places", 'buffer-member', 'cs', bindless('struct M { «float3 tint; uint flags¦uint flags; float3 tint»; };', `${heap('StructuredBuffer<M>', 'm', 'ia')} o[i] = float4(m[0].tint, m[0].flags)`)),
  breaks("a heap buffer's members of one type change places, with debug information", 'buffer-member', `cs ${DEBUG}`, bindless('struct M { float «a, b¦b, a»; };', `${heap('StructuredBuffer<M>', 'm', 'ia')} M one = m[0]; o[i] = one.a - one.b`)),
  passes("a heap buffer's type is renamed", '', `cs ${DEBUG}`, bindless('struct «M¦N» { float a, b; };', `${heap('StructuredBuffer<«M¦N»>', 'm', 'ia')} «M¦N» one = m[0]; o[i] = one.a - one.b`)),
  breaks("a raw load's type grows", 'raw-access', 'cs', compute(`${RAW} struct V { float3 pos; «¦float3 normal;» float2 uv; };`, 'V v = b.Load<V>(i * sizeof(V)); o[i] = float4(v.pos, v.uv.x)')),
  passes('a raw load reads another member', '', 'cs', compute(`${RAW} struct V { float3 pos; uint id; float2 uv; };`, 'V v = b.Load<V>(i * sizeof(V)); o[i] = v.«pos.x¦uv.y»')),
  ...['-Od', '-O0', DEBUG, '-Qstrip_reflect', '-all-resources-bound'].map((flag) =>
    passes(`a bindless shader gets ${flag}`, '', `cs «¦${flag}»`, bindless(`${RAW} struct M { float3 tint; uint image; }; struct V { float3 pos; float2 uv; };`, `${heap('StructuredBuffer<M>', 'm', 'ia')} M one = m[i]; ${heap('Texture1D', 't', 'one.image')} V v = b.Load<V>(i * sizeof(V)); o[i] = t[i] * float4(one.tint + v.pos, v.uv.x)`)),
  ),
];
