// A pixel shader for Direct3D 9 hardware, which carries a second program.
// fixture: pixel_level_9_1 fxc -T ps_4_0_level_9_1
// fixture: pixel_level_9_3 fxc -T ps_4_0_level_9_3

Texture2D image : register(t1);
SamplerState filter;
cbuffer Look { float4 tint; int steps; bool invert; };

float4 main(float4 position : SV_Position, float2 uv : TEXCOORD0, float4 color : COLOR0) : SV_Target {
  float4 r = image.Sample(filter, uv) * color + tint * steps;
  clip(r.a - 0.1);
  return invert ? 1 - saturate(r) : pow(abs(r), 2.2);
}

// fixture: vertex_level_9_3_flow fxc -T vs_4_0_level_9_3 -E skinned
cbuffer Bones { float4x3 bones[8]; int boneCount; bool flipped; };

float4 skinned(float4 position : POSITION, float4 weights : BLENDWEIGHT, float3 normal : NORMAL,
               out float4 color : COLOR0, out float3 wave : TEXCOORD3) : SV_Position {
  float3 p = mul(position, bones[weights.w]) * weights.x;
  [loop] for (int i = 0; i < boneCount; ++i) {
    p += frac(p) * weights.y;
    if (p.x > 4) break;
  }
  [branch] if (flipped) p = cross(p, normal); else p = normalize(p);
  color = lit(p.x, p.y, 8) + (p.x < p.y) + sign(p.z);
  wave = float3(sin(p.x), rsqrt(p.y), 1e-5 / p.z);
  return float4(p, 1);
}
