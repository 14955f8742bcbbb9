// Shader model 5.1: ranges, spaces, non-uniform indices and rasterizer-ordered views.
// fixture: bindless fxc -T ps_5_1 -enable_unbounded_descriptor_tables -all_resources_bound

struct Material { float4 color; uint image; };
ConstantBuffer<Material> materials[16] : register(b2, space1);
Texture2D textures[] : register(t10, space2);
StructuredBuffer<float3> lights[4] : register(t0, space3);
SamplerState samplers[3] : register(s1);
RasterizerOrderedTexture2D<float4> blend : register(u1);
RasterizerOrderedStructuredBuffer<uint> heads : register(u2);
RasterizerOrderedByteAddressBuffer pool : register(u0, space7);

[earlydepthstencil]
float4 main(float4 position : SV_Position, nointerpolation uint id : ID, uint inner : SV_InnerCoverage) : SV_Target {
  Material material = materials[NonUniformResourceIndex(id)];
  float4 r = textures[NonUniformResourceIndex(material.image)].Sample(samplers[id], position.xy);
  r.xyz += lights[id][inner] * material.color.xyz + materials[3].color.w;
  blend[position.xy] = blend[position.xy] * 0.5 + r;
  pool.Store(heads[id]++, id);
  return r;
}
