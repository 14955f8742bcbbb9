// One function for each stage. A macro with the stage's name picks it.
struct Vertex {
  float4 position : SV_Position;
};
struct Factors {
  float edges[3] : SV_TessFactor;
  float inside : SV_InsideTessFactor;
};
struct Payload {
  float4 color;
};
struct Attributes {
  float2 uv;
};

#if defined(STAGE_pixel)
float4 main() : SV_Target { return 1; }
#elif defined(STAGE_vertex)
Vertex main(float4 position : POSITION) { return (Vertex)position; }
#elif defined(STAGE_geometry)
[maxvertexcount(1)] void main(point Vertex input[1], inout PointStream<Vertex> output) { output.Append(input[0]); }
#elif defined(STAGE_hull)
Factors factors() { return (Factors)1; }
[domain("tri")][partitioning("integer")][outputtopology("triangle_cw")][outputcontrolpoints(3)][patchconstantfunc("factors")]
Vertex main(InputPatch<Vertex, 3> patch, uint index : SV_OutputControlPointID) { return patch[index]; }
#elif defined(STAGE_domain)
[domain("tri")] Vertex main(Factors factors, const OutputPatch<Vertex, 3> patch) { return patch[0]; }
#elif defined(STAGE_compute)
[numthreads(1, 1, 1)] void main() {}
#elif defined(STAGE_library)
export float twice(float value) { return 2 * value; }
#elif defined(STAGE_raygeneration)
[shader("raygeneration")] void main() {}
#elif defined(STAGE_intersection)
[shader("intersection")] void main() {}
#elif defined(STAGE_anyhit)
[shader("anyhit")] void main(inout Payload payload, Attributes attributes) {}
#elif defined(STAGE_closesthit)
[shader("closesthit")] void main(inout Payload payload, Attributes attributes) {}
#elif defined(STAGE_miss)
[shader("miss")] void main(inout Payload payload) {}
#elif defined(STAGE_callable)
[shader("callable")] void main(inout Payload payload) {}
#elif defined(STAGE_mesh)
[outputtopology("triangle")][numthreads(1, 1, 1)] void main() { SetMeshOutputCounts(0, 0); }
#elif defined(STAGE_amplification)
[numthreads(1, 1, 1)] void main() { DispatchMesh(1, 1, 1, (Payload)0); }
#endif
