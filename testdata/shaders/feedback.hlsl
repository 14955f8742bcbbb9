// Tiled resources: every read that reports whether its memory was mapped.
// fixture: feedback fxc -T ps_5_0

Texture2D pages;
Texture2D<float> depths;
Texture2DMS<float4> samples;
ByteAddressBuffer bytes;
StructuredBuffer<float4> records;
RWTexture2D<float4> target : register(u1);
SamplerState filter;
SamplerComparisonState compare;

#define READ(expression) r += expression; mapped += CheckAccessFullyMapped(status)

float4 main(float4 p : TEXCOORD0, nointerpolation int4 n : TEXCOORD1) : SV_Target {
  float4 r = 0;
  uint status, mapped = 0;
  READ(pages.Sample(filter, p.xy, 0, 0.5, status));
  READ(pages.SampleBias(filter, p.xy, p.z, int2(1, 2), p.w, status));
  READ(pages.SampleGrad(filter, p.xy, p.zw, p.wz, 0, 1, status));
  READ(pages.SampleLevel(filter, p.xy, 2, 0, status));
  READ(depths.SampleCmp(compare, p.xy, p.z, 0, p.w, status));
  READ(depths.SampleCmpLevelZero(compare, p.xy, p.z, 0, status));
  READ(pages.Gather(filter, p.xy, int2(1, 1), status));
  READ(pages.GatherGreen(filter, p.xy, n.xy, status));
  READ(depths.GatherCmp(compare, p.xy, p.z, int2(1, 1), status));
  READ(depths.GatherCmpRed(compare, p.xy, p.z, n.xy, status));
  READ(pages.Load(n.xyz, 0, status));
  READ(samples.Load(n.xy, n.z, 0, status));
  READ(bytes.Load4(n.x, status));
  READ(records.Load(n.y, status));
  READ(target.Load(n.xy, status));
  return r + pages.Sample(filter, p.yx, 0, p.z) + mapped;
}
