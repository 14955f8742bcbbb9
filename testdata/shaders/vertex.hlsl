// A vertex shader, also with an embedded root signature and as DXIL.
// fixture: vertex_40 fxc -T vs_4_0
// fixture: vertex_50 fxc -T vs_5_0
// fixture: vertex_level_9_1 fxc -T vs_4_0_level_9_1 -E legacy
// fixture: vertex_debug fxc -T vs_5_1 -Zi -D EMBED
// fixture: vertex_level_9_3_debug fxc -T vs_4_0_level_9_3 -E legacy -Zi
// fixture: vertex_dxil dxc -T vs_6_0
// fixture: vertex_dxil_debug dxc -T vs_6_6 -Zi -Qembed_debug -D EMBED

cbuffer Camera : register(b0) { float4x4 viewProjection; float4 planes[2]; };

struct Output {
  float4 position : SV_Position;
  float2 uv : TEXCOORD0;
  float2 clip : SV_ClipDistance0;
  uint instance : INSTANCE;
};

#ifdef EMBED
[RootSignature("RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT), CBV(b0)")]
#endif
Output main(float3 position : POSITION, uint vertex : SV_VertexID, uint instance : SV_InstanceID) {
  Output result;
  result.position = mul(float4(position, 1), viewProjection);
  result.uv = float2(vertex & 1, vertex >> 1);
  result.clip = float2(dot(result.position, planes[0]), dot(result.position, planes[1]));
  result.instance = instance;
  return result;
}

[clipplanes(planes[0], planes[1])]
float4 legacy(float3 position : POSITION, inout float2 uv : TEXCOORD0) : SV_Position {
  uv = uv * 2 - 0.5;
  return mul(float4(position, 1), viewProjection);
}

// fixture: vertex_rs dxc -T rootsig_1_1 -E RS
#define RS "RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT), CBV(b7), DescriptorTable(CBV(b0))"
