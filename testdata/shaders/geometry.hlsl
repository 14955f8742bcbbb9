// Geometry shaders with one stream and with several.
// fixture: geometry_40 fxc -T gs_4_0
// fixture: geometry_50 fxc -T gs_5_0 -E streams

struct Vertex { float4 position : SV_Position; float2 uv[2] : TEXCOORD; };
struct Routed { float4 position : SV_Position; uint slice : SV_RenderTargetArrayIndex; uint id : SV_PrimitiveID; };

[maxvertexcount(6)]
void main(triangleadj Vertex input[6], uint id : SV_PrimitiveID, inout TriangleStream<Routed> output) {
  [loop] for (uint i = 0; i < 6; ++i) {
    Routed routed = {input[i].position + input[0].uv[id].xyxy, i, id};
    output.Append(routed);
    if (i == 2) output.RestartStrip();
  }
}

[maxvertexcount(2)]
[instance(3)]
void streams(line Vertex input[2], uint instance : SV_GSInstanceID,
             inout PointStream<Vertex> first, inout PointStream<Routed> second) {
  first.Append(input[instance & 1]);
  first.RestartStrip();
  Routed routed = {input[1].position, instance, 0};
  second.Append(routed);
}
