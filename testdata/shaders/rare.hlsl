// Patterns that lead FXC to its rarer instructions.
// fixture: rare_pixel fxc -T ps_5_0
// fixture: rare_pixel_unoptimized fxc -T ps_5_0 -Od
// fixture: rare_geometry_40 fxc -T gs_4_0 -E geometry
// fixture: rare_geometry_50 fxc -T gs_5_0 -E geometry

RWByteAddressBuffer results : register(u1);

void main(nointerpolation uint4 n : N, float4 v : V) {
  [loop] for (uint i = 0; i < n.x; ++i) {
    uint skips = results.Load(i * 4);
    [branch] if (skips) continue;
    results.Store(i * 4, i);
  }
  [branch] if (n.y) return;
  float4 a = v, b = v.wzyx * 2;
  [flatten] if (n.z) { float4 kept = a; a = b; b = kept; }
  results.Store4(0, asuint(a));
  results.Store4(16, asuint(b));
  [call] if (n.w) results.Store(32, mad(n.x, n.y, n.z)); else results.Store(36, n.x / 3);
  uint difference = n.x - n.y;
  results.Store2(40, uint2(difference, n.x < n.y ? 1 : 0));
}

struct Vertex { float4 position : SV_Position; };

[maxvertexcount(2)]
void geometry(point Vertex input[1], inout LineStream<Vertex> output) {
  output.Append(input[0]);
  output.Append(input[0]);
  output.RestartStrip();
}
