/** Single shaders for the tests of `reflect`, `header` and `verify`. */
import { jobFor, type Job } from './compiled.ts';

/** Every way that packing differs from C++'s, as far as both compilers have it. */
const LAYOUTS = `
struct Inner { float2 uv; bool isLit; };
struct Wide { double d; float tail; };
struct Base { float3 origin; };
struct Derived : Base { uint id; };
struct Element { uint id; double d; float2x3 m; Inner inner[2][3]; min16float3 low; row_major int3x2 r; Derived derived; };
cbuffer Frame : register(b1) {
  float weights[3]; float afterArray;
  row_major float3x4 bones[2];
  float3x3 normal; float afterMatrix;
  Inner lights[2]; int afterStructs;
  Wide wide; float afterWide;
  float3 corners[2]; bool isOn;
  Derived derived; float near, far; float4 MVP; float1 one;
};
cbuffer Placed : register(b2) { float late : packoffset(c2.y); float2 early : packoffset(c0.z); };
ConstantBuffer<Inner> lamps[3] : register(b3, space1);
tbuffer Table : register(t0) { float4 row; };
StructuredBuffer<Element> elements : register(t1);
StructuredBuffer<float3x2> matrices[2] : register(t2);
Texture2D<unorm float2> maps[4] : register(t4);
Texture2DMS<uint2, 4> samples : register(t8);
AppendStructuredBuffer<float4> results : register(u1);
SamplerComparisonState shadow : register(s2);
float4 main(float4 p : SV_POSITION, nointerpolation min16uint2 id : ID1, out float depth : SV_Depth) : SV_TARGET {
  depth = late; results.Append(1);
  return weights[1] + lamps[1].uv.x + row + elements[0].id + matrices[1].Load(0)._m00 + samples.Load(p.xy, 0).x + maps[1].SampleCmp(shadow, p.xy, id.x);
}`;

const NARROW = `
struct Bits { uint a : 8; int b : 20; uint c : 30; uint : 1; uint d : 1; uint16_t e : 3; uint64_t f : 40; float after; };
struct Odd { float f; half h; };
cbuffer Narrow { half3 h3; uint16_t u; int64_t big; half halves[2]; int16_t afterHalves; Odd odd; half afterOdd; Bits bits; double3 d3; };
StructuredBuffer<Bits> packed;
float4 main() : SV_Target { return u + packed[0].a; }`;

const MACROS = `
Texture2D Yield, ShadowMap, offsetof, environ, lst1, rad1, DrawText;
cbuffer ERROR { float4 TRUE, scr1, small, IN, defined; };
[RootSignature("CBV(b0), DescriptorTable(SRV(t0, numDescriptors = 7))")]
float4 main() : SV_Target { uint2 z = 0; return Yield[z] + ShadowMap[z] + offsetof[z] + environ[z] + lst1[z] + rad1[z] + DrawText[z] + TRUE; }`;

const VISIBILITY = `
cbuffer Material : register(b0) { float4 tint; float gloss; };
Texture2D albedo : register(t0);
Texture2D normals : register(t1);
[RootSignature("CBV(b0, visibility = SHADER_VISIBILITY_VERTEX), CBV(b0, visibility = SHADER_VISIBILITY_PIXEL),"
  "DescriptorTable(SRV(t0), visibility = SHADER_VISIBILITY_VERTEX),"
  "DescriptorTable(CBV(b1), SRV(t0, numDescriptors = 2), visibility = SHADER_VISIBILITY_PIXEL)")]
float4 main() : SV_Target { return tint * albedo[uint2(0, 0)] * normals[uint2(0, 0)]; }`;

const RAYS = `
GlobalRootSignature Global = { "CBV(b0), UAV(u0)" };
LocalRootSignature Local = { "CBV(b1), DescriptorTable(SRV(t0, space = 1))" };
TriangleHitGroup Lit = { "", "shade" };
SubobjectToExportsAssociation ForLit = { "Local", "Lit" };
RaytracingShaderConfig Config = { 16, 8 };
RaytracingPipelineConfig Depth = { 2 };
struct Payload { float3 colour; uint bounces; };
struct Item { uint3 grid : SV_DispatchGrid; };
Texture2D sky : register(t0, space1);
RWByteAddressBuffer counters;
[shader("closesthit")] void shade(inout Payload p, BuiltInTriangleIntersectionAttributes a) { p.colour = sky[a.barycentrics].rgb; }
[shader("node")] [NodeLaunch("broadcasting")] [NodeMaxDispatchGrid(8, 1, 1)] [NodeIsProgramEntry] [numthreads(4, 1, 1)]
void spread(DispatchNodeInputRecord<Item> item, [MaxRecords(2)] [AllowSparseNodes] [NodeArraySize(3)] EmptyNodeOutputArray next) { counters.Store(0, item.Get().grid.x); }`;

const SOURCE_HASH = 'ps -Zi -Zss -Qembed_debug';
const CONSTANTS = '[RootSignature("RootConstants(num32BitConstants = 4, b0)")]';
const WHITE = 'float4 main() : SV_Target { return 1; }';

/** For the checks of an application's own types. */
const MATCHED = `
struct Light { float3 position; float reach; uint kind; };
struct Frame { float4x4 view; float3x3 turn; float4 planes[2][3]; float weights[2]; Light sun; Light lamps[2]; float time; };
struct Corner { float3 points[4]; uint id; };
ConstantBuffer<Frame> frame : register(b0);
cbuffer Tile : register(b1) { float2 size; int count; };
StructuredBuffer<Corner> corners : register(t0);
StructuredBuffer<float3> normals : register(t1);
float4 main() : SV_Target { return frame.time + size.x + corners[0].id + normals[0].x; }`;

export const SHADERS = {
  matchedFxc: jobFor('fxc', 'ps', MATCHED),
  matchedDxc: jobFor('dxc', 'ps', MATCHED),
  layoutsFxc: jobFor('fxc', 'ps', LAYOUTS),
  layoutsDxc: jobFor('dxc', 'ps', LAYOUTS),
  narrow: jobFor('dxc', 'ps -enable-16bit-types', NARROW),
  rootConstantArray: jobFor(
    'dxc',
    'ps',
    'cbuffer Push { int squares[16]; }; float4 main() : SV_Target { return squares[15]; }',
  ),
  macros: jobFor('dxc', 'ps', MACROS),
  visibilityFxc: jobFor('fxc', 'ps_5_0', VISIBILITY),
  visibilityDxc: jobFor('dxc', 'ps', VISIBILITY),
  rays: jobFor('dxc', 'lib -disable-payload-qualifiers', RAYS),
  unbounded: jobFor(
    'dxc',
    'ps',
    'Texture2D all[] : register(t0); float4 main(uint i : I) : SV_Target { return all[i][uint2(0, 0)]; }',
  ),
  sourceHash: jobFor('dxc', SOURCE_HASH, WHITE),
  sourceHashWithSignature: jobFor('dxc', SOURCE_HASH, `${CONSTANTS} ${WHITE}`),
  sourceHashWithStrippedSignature: jobFor(
    'dxc',
    `${SOURCE_HASH} -Qstrip_rootsignature`,
    `${CONSTANTS} ${WHITE}`,
  ),
  sourceHashWithSubobjects: jobFor(
    'dxc',
    'lib -Zi -Zss -Qembed_debug',
    'GlobalRootSignature G = { "CBV(b0)" }; [shader("raygeneration")] void start() {}',
  ),
} satisfies Record<string, Job>;
