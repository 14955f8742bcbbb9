// Class linkage.
// fixture: classes fxc -T ps_5_0

interface Light { float3 shade(float3 normal); float reach(); };
class Ambient : Light {
  float3 color;
  float3 shade(float3 normal) { return color; }
  float reach() { return 1; }
};
class Projector : Light {
  float3 direction;
  Texture2D cookie;
  SamplerState filter;
  float3 shade(float3 normal) { return cookie.Sample(filter, normal.xy).rgb * dot(normal, direction); }
  float reach() { return direction.z; }
};

cbuffer Scene { Ambient sky; uint count; };
Light sun;
Light lamps[3];

float4 main(float3 normal : NORMAL) : SV_Target {
  float3 r = sun.shade(normal) + sky.shade(normal);
  [loop] for (uint i = 0; i < count; ++i) r += lamps[i].shade(normal);
  return float4(r, sun.reach());
}
