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
