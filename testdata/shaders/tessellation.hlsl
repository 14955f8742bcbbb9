// Hull and domain shaders over each domain.
// fixture: hull_quad fxc -T hs_5_0 -E hull -D DOMAIN="quad" -D EDGES=4 -D INSIDE=2 -D SPACING="fractional_even" -D SHAPE="triangle_ccw"
// fixture: hull_tri fxc -T hs_5_0 -E hull -D DOMAIN="tri" -D EDGES=3 -D INSIDE=1 -D SPACING="pow2" -D SHAPE="point"
// fixture: hull_isoline fxc -T hs_5_0 -E hull -D DOMAIN="isoline" -D EDGES=2 -D INSIDE=0 -D SPACING="integer" -D SHAPE="line"
// fixture: domain_quad fxc -T ds_5_0 -E domain -D DOMAIN="quad" -D EDGES=4 -D INSIDE=2 -D SPACING="" -D SHAPE=""

struct Point { float3 position : POSITION; };
struct Patch {
  float edges[EDGES] : SV_TessFactor;
#if INSIDE
  float inside[INSIDE] : SV_InsideTessFactor;
#endif
  float3 corners[4] : CORNER;
  float3 spread[4] : SPREAD;
};

Patch constants(InputPatch<Point, 4> input, OutputPatch<Point, 4> output, uint id : SV_PrimitiveID) {
  Patch patch;
  float total = 0;
  [unroll] for (int e = 0; e < EDGES; ++e) total += patch.edges[e] = length(input[e].position) + id;
#if INSIDE
  [unroll] for (int i = 0; i < INSIDE; ++i) patch.inside[i] = min(total / EDGES, input[id].position.z);
#endif
  [unroll] for (int c = 0; c < 4; ++c) patch.corners[c] = normalize(output[c].position);
  [unroll] for (int s = 0; s < 4; ++s) patch.spread[s] = patch.corners[s] * total;
  return patch;
}

[domain(DOMAIN)] [partitioning(SPACING)] [outputtopology(SHAPE)] [outputcontrolpoints(4)]
[patchconstantfunc("constants")] [maxtessfactor(15.3)]
Point hull(InputPatch<Point, 4> input, uint index : SV_OutputControlPointID) {
  Point result = {input[index].position * 2};
  return result;
}

[domain(DOMAIN)]
float4 domain(Patch patch, float2 uv : SV_DomainLocation, const OutputPatch<Point, 4> points,
              uint id : SV_PrimitiveID) : SV_Position {
  return float4(lerp(points[0].position, points[id].position, uv.x) + patch.corners[id] * uv.y, patch.edges[0]);
}

// fixture: hull_joined fxc -T hs_5_0 -E joined -D DOMAIN="quad" -D EDGES=4 -D INSIDE=2 -D SPACING="integer" -D SHAPE="triangle_cw"
struct Scaled {
  float edges[4] : SV_TessFactor;
  float inside[2] : SV_InsideTessFactor;
  float scale : SCALE;
};

Scaled scaledConstants(InputPatch<Point, 4> input, uint id : SV_PrimitiveID) {
  Scaled patch;
  patch.scale = length(input[0].position * input[3].position + sin(input[1].position));
  [unroll] for (int e = 0; e < 4; ++e) patch.edges[e] = patch.scale * input[e].position.x + exp(input[e].position.y);
  [unroll] for (int i = 0; i < 2; ++i) patch.inside[i] = patch.scale + input[id].position.z;
  return patch;
}

[domain(DOMAIN)] [partitioning(SPACING)] [outputtopology(SHAPE)] [outputcontrolpoints(4)]
[patchconstantfunc("scaledConstants")]
Point joined(InputPatch<Point, 4> input, uint index : SV_OutputControlPointID) { return input[index]; }
