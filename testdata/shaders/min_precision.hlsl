// Minimum-precision types, and conversions among them.
// fixture: min_precision fxc -T ps_5_0

Texture2D<min16float4> source;
SamplerState filter;
cbuffer Values { min16float scale; min10float2 low; min16int offset; min12int small; min16uint bits; float full; };

min16float4 main(min16float2 uv : TEXCOORD0, nointerpolation min16int n : N, nointerpolation min16uint m : M,
                 min10float shade : SHADE) : SV_Target {
  min16float4 taps[2] = {source.Sample(filter, uv) * scale, -abs(scale.xxxx) + 0.3};
  min16float4 r = taps[m & 1] + (min16float)full;
  r.xy += low * shade;
  [branch] if (n > small) r.z += (n + offset) * 3;
  r.w += (m ^ bits) >> 2;
  return r;
}
