// Shader model 6: one fixture for each kind of module, and variants of one pixel shader for the diff.
// fixture: dxil_pixel dxc -T ps_6_0 -E shade
// fixture: dxil_pixel_inserted dxc -T ps_6_0 -E shade -D INSERT
// fixture: dxil_pixel_moved dxc -T ps_6_0 -E shade -D MOVE
// fixture: dxil_pixel_debug dxc -T ps_6_0 -E shade -Zi -Qembed_debug -Od
// fixture: dxil_compute dxc -T cs_6_6 -E reduce -enable-16bit-types -D HEAP
// fixture: dxil_mesh dxc -T ms_6_5 -E meshlet
// fixture: dxil_hull dxc -T hs_6_1 -E hull
// fixture: dxil_geometry dxc -T gs_6_0 -E outline
// fixture: dxil_rays dxc -T lib_6_3 -D RAYS
// fixture: dxil_nodes dxc -T lib_6_8 -D NODES

struct Light {
  float3 direction;
  row_major float2x3 basis;
};

cbuffer Frame : register(b0) {
  float4x4 projection;
#ifdef MOVE
  float4 jitter;
#endif
  float4x4 view;
  Light lights[2];
};

Texture2D albedo : register(t0);
SamplerState linearSampler : register(s0);
StructuredBuffer<Light> moreLights : register(t1, space1);

struct Vertex {
  float4 position : SV_Position;
  float2 uv : TEXCOORD0;
};

float4 shade(Vertex input) : SV_Target {
  float4 color = albedo.Sample(linearSampler, input.uv);
  float weight = color.x;
  [unroll] for (int step = 0; step < 12; step++) {
    weight = sin(weight);
#ifdef INSERT
    if (step == 5) weight = cos(weight);
#endif
  }
  [loop] for (uint at = 0; at < (uint)view[0].x; at++) {
    [branch] switch (at) {
      case 0: weight += lights[1].direction.y; break;
      case 3: weight *= 0.1; break;
      default: weight -= moreLights[at].basis[1].z;
    }
  }
  return color * weight;
}

#ifdef HEAP
groupshared uint total;
static const float16_t WEIGHTS[3] = {0.25, 0.5, 1.0};
RWStructuredBuffer<uint64_t> sums : register(u0);

[numthreads(32, 2, 1)] void reduce(uint index : SV_GroupIndex) {
  Texture2D<float> source = ResourceDescriptorHeap[NonUniformResourceIndex(index)];
  uint before;
  InterlockedAdd(total, WaveActiveSum((uint)(source[index.xx] * WEIGHTS[index % 3])));
  InterlockedCompareExchange(total, 1, 2, before);
  sums[sums.IncrementCounter()] = before * 0x123456789abcdef1ull;
}
#endif

#if __SHADER_TARGET_STAGE == __SHADER_STAGE_MESH
struct Primitive {
  uint material : MATERIAL;
};

[outputtopology("triangle")][numthreads(3, 1, 1)]
void meshlet(uint index : SV_GroupIndex, out vertices Vertex corners[3], out indices uint3 faces[1], out primitives Primitive data[1]) {
  SetMeshOutputCounts(3, 1);
  corners[index].position = view[index];
  corners[index].uv = index;
  faces[0] = uint3(0, 1, 2);
  data[0].material = 7;
}
#endif

struct Factors {
  float edges[3] : SV_TessFactor;
  float inside : SV_InsideTessFactor;
};

Factors factors(InputPatch<Vertex, 3> patch, uint viewId : SV_ViewID) {
  Factors result = {patch[0].uv, patch[1].uv.x, viewId};
  return result;
}

#if __SHADER_TARGET_STAGE == __SHADER_STAGE_HULL
[domain("tri")][partitioning("integer")][outputtopology("triangle_cw")][outputcontrolpoints(3)][patchconstantfunc("factors")]
Vertex hull(InputPatch<Vertex, 3> patch, uint index : SV_OutputControlPointID) { return patch[index]; }
#elif __SHADER_TARGET_STAGE == __SHADER_STAGE_GEOMETRY
[maxvertexcount(2)] void outline(triangle Vertex corners[3], inout LineStream<Vertex> lines) {
  lines.Append(corners[0]);
  lines.Append(corners[2]);
}
#endif

#ifdef RAYS
RaytracingAccelerationStructure scene : register(t2);
GlobalRootSignature global = {"SRV(t2), CBV(b0)"};
LocalRootSignature local = {"DescriptorTable(SRV(t0))"};
TriangleHitGroup surfaces = {"", "hit"};
SubobjectToExportsAssociation association = {"local", "surfaces"};
RaytracingShaderConfig config = {16, 8};
RaytracingPipelineConfig pipeline = {1};

struct Payload {
  float4 color;
};

[shader("raygeneration")] void start() {
  RayDesc ray = {view[3].xyz, 0, float3(0, 0, 1), 100};
  Payload payload = {0, 0, 0, 0};
  TraceRay(scene, 0, 0xff, 0, 1, 0, ray, payload);
}

[shader("closesthit")] void hit(inout Payload payload, BuiltInTriangleIntersectionAttributes attributes) {
  payload.color = albedo[attributes.barycentrics * 64];
}
#endif

#ifdef NODES
struct Tile {
  uint2 origin;
};

[Shader("node")][NodeLaunch("broadcasting")][NodeDispatchGrid(2, 1, 1)][NumThreads(4, 1, 1)]
void split(DispatchNodeInputRecord<Tile> input, [MaxRecords(4)] NodeOutput<Tile> draw) {
  ThreadNodeOutputRecords<Tile> records = draw.GetThreadNodeOutputRecords(1);
  records.Get().origin = input.Get().origin + 1;
  records.OutputComplete();
}
#endif
