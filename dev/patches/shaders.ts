/** Small shaders of every stage, for the patches that the tests make. */
import type { Job } from '../cases/compiled.ts';

const CORNER = 'struct Corner { float4 position : SV_Position; float2 uv : TEXCOORD; };';
const FACTORS = 'struct Factors { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; };';
const BATCH = 'struct Batch { uint first; uint count; };';

const job = (profile: string, source: string): Job => ({ command: `dxc -T ${profile}`, source });

export const PATCHED_SHADERS = {
  vertex: job(
    'vs_6_0',
    `cbuffer Frame { float4 offset; float4 scale; };
    struct Out { float4 position : SV_Position; float2 uv : TEXCOORD; float fog : FOG; float clip : SV_ClipDistance; };
    Out main(float4 place : POSITION, uint id : SV_VertexID) {
      Out o = { place * scale + offset, place.xy, id / 3, place.z };
      return o;
    }`,
  ),
  pixel: job(
    'ps_6_0',
    `${CORNER}
    Texture2D<float4> albedo : register(t0);
    Texture2D<float> shadow : register(t1);
    SamplerState plain : register(s0);
    SamplerComparisonState compared : register(s1);
    float4 main(Corner c, nointerpolation uint layer : LAYER) : SV_Target {
      if (c.uv.x > 2) discard;
      uint width, height;
      albedo.GetDimensions(width, height);
      return albedo.Sample(plain, c.uv, int2(1, 2)) * shadow.SampleCmp(compared, c.uv, 0.5) * width * layer;
    }`,
  ),
  compute: job(
    'cs_6_0',
    `RWStructuredBuffer<uint> list : register(u0);
    RWTexture2D<float> image : register(u1);
    groupshared uint cells[64];
    [numthreads(64, 1, 1)] void main(uint i : SV_GroupIndex) {
      cells[i] = list.IncrementCounter();
      GroupMemoryBarrierWithGroupSync();
      [loop] for (uint n = 0; n < cells[63 - i]; n++) list[n] = i;
      [branch] if (i == 5) image[uint2(i, 0)] = 1;
    }`,
  ),
  quads: job(
    'cs_6_6',
    `Texture2D<float4> source : register(t0);
    RWByteAddressBuffer target : register(u0);
    SamplerState plain : register(s0);
    [WaveSize(32)] [numthreads(8, 8, 1)] void main(uint2 id : SV_DispatchThreadID) {
      target.Store(4 * id.x, asuint(log2(source.Sample(plain, id).x)));
    }`,
  ),
  hull: job(
    'hs_6_0',
    `${CORNER} ${FACTORS}
    Factors factors() { Factors f = { 1, 2, 3, 4 }; return f; }
    [domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")] [outputcontrolpoints(3)]
    [patchconstantfunc("factors")]
    Corner main(InputPatch<Corner, 3> patch, uint i : SV_OutputControlPointID) { return patch[i]; }`,
  ),
  domain: job(
    'ds_6_0',
    `${CORNER} ${FACTORS}
    [domain("tri")] float4 main(Factors f, float3 at : SV_DomainLocation, OutputPatch<Corner, 3> patch) : SV_Position {
      return patch[0].position * at.x + patch[2].position * at.z * f.inside;
    }`,
  ),
  geometry: job(
    'gs_6_0',
    `${CORNER}
    [maxvertexcount(2)] void main(line Corner ends[2], inout LineStream<Corner> stream) { stream.Append(ends[1]); }`,
  ),
  amplification: job(
    'as_6_5',
    `${BATCH}
    [numthreads(32, 1, 1)] void main(uint i : SV_GroupID) { Batch b = { i, 2 }; DispatchMesh(1, 1, 1, b); }`,
  ),
  mesh: job(
    'ms_6_5',
    `${CORNER} ${BATCH}
    [outputtopology("triangle")] [numthreads(3, 1, 1)]
    void main(uint i : SV_GroupIndex, in payload Batch b, out vertices Corner corners[3], out indices uint3 faces[1]) {
      SetMeshOutputCounts(3, 1);
      Corner c = { float4(i, b.first, 0, 1), 0, 0 };
      corners[i] = c;
      faces[0] = uint3(0, 1, 2);
    }`,
  ),
  rays: job(
    'lib_6_3',
    `struct Light { float4 color; };
    Texture2D<float4> sky : register(t0);
    RaytracingAccelerationStructure scene : register(t1);
    RWBuffer<float> result : register(u0);
    [shader("miss")] void away(inout Light light) { light.color = sky[uint2(WorldRayDirection().xy)]; }
    [shader("raygeneration")] void start() {
      RayDesc ray = { 0, 0, 0, 0, 0, 0, 1, 100 };
      Light light = { 0, 0, 0, 0 };
      TraceRay(scene, 0, 255, 0, 1, 0, ray, light);
      result[DispatchRaysIndex().x] = light.color.x;
    }`,
  ),
  nodes: job(
    'lib_6_8',
    `${BATCH}
    [Shader("node")] [NodeLaunch("broadcasting")] [NodeDispatchGrid(2, 1, 1)] [NumThreads(4, 1, 1)]
    void split(DispatchNodeInputRecord<Batch> input, uint i : SV_DispatchThreadID, [MaxRecords(4)] NodeOutput<Batch> draw) {
      ThreadNodeOutputRecords<Batch> record = draw.GetThreadNodeOutputRecords(1);
      record.Get().first = input.Get().first + i;
      record.OutputComplete();
    }`,
  ),
};

export type ShaderName = keyof typeof PATCHED_SHADERS;
