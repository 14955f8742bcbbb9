// The sun's depth pass.
// fixture: shadow_vs fxc -T vs_5_1 -I include
#include "scene.hlsli"

float4 main(float3 position : POSITION, uint instance : SV_InstanceID) : SV_Position {
  return mul(sunProjection, mul(worldOf(instance), float4(position, 1)));
}
