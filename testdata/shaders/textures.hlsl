// Every way to read a texture.
// fixture: textures_40 fxc -T ps_4_0 -D MODEL=40
// fixture: textures_41 fxc -T ps_4_1 -D MODEL=41
// fixture: textures_50 fxc -T ps_5_0 -D MODEL=50
// fixture: textures_51 fxc -T ps_5_1 -D MODEL=51

Buffer<uint2> indices;
Texture1D<float> ramp;
Texture1DArray<int3> ramps;
Texture2D albedo;
Texture2D<unorm float> shadow;
Texture2DArray<snorm float4> layers;
Texture3D volume;
TextureCube sky;
Texture2DMS<float4, 4> scene;
Texture2DMSArray<float4, 8> eyes;
#if MODEL >= 41
TextureCubeArray probes;
#endif
tbuffer Skin { float4 joints[8]; };
SamplerState linearWrap;
SamplerComparisonState lessEqual;

float4 main(float4 p : TEXCOORD0, nointerpolation int4 n : TEXCOORD1
#if MODEL >= 41
            , sample float2 s : TEXCOORD2, uint index : SV_SampleIndex, out uint mask : SV_Coverage
#endif
            ) : SV_Target {
  float4 r = albedo.Sample(linearWrap, p.xy, int2(-8, 7)) + sky.SampleBias(linearWrap, p.xyz, p.w);
  r += volume.SampleGrad(linearWrap, p.xyz, p.yzw, p.zwx) + layers.SampleLevel(linearWrap, p.xyz, 1.5);
  r += shadow.SampleCmp(lessEqual, p.xy, p.z) + shadow.SampleCmpLevelZero(lessEqual, p.xy, 0.5);
  r += indices.Load(n.x).xyxy + ramp.Load(n.xy) + ramps.Load(n.xyz, 2).xyzx + joints[n.w];
  r += scene.Load(n.xy, 1) + eyes.Load(n.xyz, 3, int2(1, -1));
  uint3 size; float3 extent;
  albedo.GetDimensions(n.x, size.x, size.y, size.z);
  volume.GetDimensions(extent.x, extent.y, extent.z);
  r.xyz += size + extent;
  ramp.GetDimensions(extent.x);
  r.w += 1 / extent.x;
#if MODEL >= 41
  mask = index;
  r += albedo.Gather(linearWrap, s) + probes.Sample(linearWrap, p);
  r += albedo.CalculateLevelOfDetail(linearWrap, p.xy);
  r.xy += scene.GetSamplePosition(n.x) + GetRenderTargetSamplePosition(1) + GetRenderTargetSampleCount();
  scene.GetDimensions(size.x, size.y, size.z);
  r += size.z;
#endif
#if MODEL >= 50
  r += albedo.GatherBlue(linearWrap, p.xy, n.xy) + shadow.GatherCmp(lessEqual, p.xy, p.z);
  r += shadow.GatherCmpRed(lessEqual, p.xy, 0.25, n.zw);
  r += EvaluateAttributeCentroid(p) + EvaluateAttributeAtSample(p, n.x) + EvaluateAttributeSnapped(p, int2(-2, 3));
  indices.GetDimensions(size.x);
  r += size.x;
#endif
  return r;
}
