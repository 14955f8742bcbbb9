// The forward pass: one shadowed sun on a normal-mapped surface.
// fixture: lit_vs fxc -T vs_5_1 -E vertexMain -I include
// fixture: lit_ps fxc -T ps_5_1 -E pixelMain -I include -Zi
// fixture: lit_ps_dxil dxc -T ps_6_0 -E pixelMain -I include
#include "scene.hlsli"

Texture2D<float> shadowMap : register(PASTE(t, SHADOW_MAP_SLOT));
// Albedo, normal, and roughness.
Texture2D material[MATERIAL_TEXTURES] : register(PASTE(t, MATERIAL_SLOT));
SamplerState surfaceSampler : register(s0);
SamplerComparisonState shadowSampler : register(s1);

struct Surface {
  float4 position : SV_Position;
  float3 world : WORLD;
  float3 normal : NORMAL;
  float3 tangent : TANGENT;
  float2 uv : TEXCOORD0;
};

Surface vertexMain(float3 position : POSITION, float3 normal : NORMAL, float3 tangent : TANGENT,
                   float2 uv : TEXCOORD0, uint instance : SV_InstanceID) {
  float4x4 world = worldOf(instance);
  Surface surface;
  surface.world = mul(world, float4(position, 1)).xyz;
  surface.position = mul(viewProjection, float4(surface.world, 1));
  surface.normal = mul((float3x3)world, normal);
  surface.tangent = mul((float3x3)world, tangent);
  surface.uv = uv;
  return surface;
}

float sunlight(float3 world) {
  float3 p = mul(sunProjection, float4(world, 1)).xyz;
  return shadowMap.SampleCmpLevelZero(shadowSampler, p.xy * float2(0.5, -0.5) + 0.5, p.z - 1e-4);
}

float4 pixelMain(Surface surface) : SV_Target {
  float4 albedo = material[0].Sample(surfaceSampler, surface.uv);
#if ALPHA_TEST
  clip(albedo.a - 0.5);
#endif
  float3 bump = material[1].Sample(surfaceSampler, surface.uv).xyz * 2 - 1;
  float roughness = material[2].Sample(surfaceSampler, surface.uv).r * roughnessScale;
  float3 bitangent = cross(surface.normal, surface.tangent);
  float3 n = normalize(bump.x * surface.tangent + bump.y * bitangent + bump.z * surface.normal);
  float3 halfway = normalize(normalize(eye - surface.world) - sunDirection);
  float gloss = pow(saturate(dot(n, halfway)), 2 / (roughness * roughness + 1e-7));
  float3 lit = (albedo.rgb + gloss) * saturate(dot(n, -sunDirection)) * sunColor * sunlight(surface.world);
  return float4(lit + albedo.rgb * 0.03, albedo.a);
}
