// Collects the instances whose bounds touch the view. This pass keeps its root signature beside its code.
// fixture: cull_cs fxc -T cs_5_1 -I include
#include "scene.hlsli"

AppendStructuredBuffer<uint> visible : register(u0);

[RootSignature("RootConstants(num32BitConstants = 2, b1), CBV(b0), SRV(t0), DescriptorTable(UAV(u0))")]
[numthreads(64, 1, 1)]
void main(uint3 thread : SV_DispatchThreadID) {
  uint index = firstInstance + thread.x;
  float4 bounds = instances[index].bounds;
  float4 center = mul(viewProjection, float4(bounds.xyz, 1));
  if (all(abs(center.xy) <= center.w + bounds.w) && center.z > -bounds.w) visible.Append(index);
}
