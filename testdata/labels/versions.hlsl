// The parts of this shader change with the validator: its boolean, its array of UAVs and its repeated name all matter.
// fixture: versions_1_0 dxc -T vs_6_0 -validator-version 1.0 -Qstrip_reflect
// fixture: versions_1_4 dxc -T vs_6_0 -validator-version 1.4 -Qstrip_reflect
// fixture: versions_1_5 dxc -T vs_6_0 -validator-version 1.5 -Qstrip_reflect
// fixture: versions_1_6 dxc -T vs_6_0 -validator-version 1.6 -Qstrip_reflect
// fixture: versions_1_7 dxc -T vs_6_0 -validator-version 1.7 -Qstrip_reflect
// fixture: versions_1_8 dxc -T vs_6_0 -validator-version 1.8 -Qstrip_reflect

RWBuffer<uint> counts[9] : register(u1);

float4 main(float2 a : TEXCOORD0, float2 b : TEXCOORD1, bool isLit : LIT, out uint layer : SV_RenderTargetArrayIndex)
    : SV_Position {
  layer = counts[8][0];
  return float4(a, b.x, isLit);
}
