// The pixel shader's special inputs and outputs.
// fixture: outputs_ge fxc -T ps_5_0 -D DEPTH=SV_DepthGreaterEqual
// fixture: outputs_le fxc -T ps_5_0 -D DEPTH=SV_DepthLessEqual

void main(noperspective centroid float4 position : SV_Position, uint coverage : SV_Coverage,
          uint primitive : SV_PrimitiveID, uint slice : SV_RenderTargetArrayIndex,
          uint viewport : SV_ViewportArrayIndex, float2 clip : SV_ClipDistance, float cull : SV_CullDistance,
          out float4 color : SV_Target0, out uint2 ids : SV_Target3, out float depth : DEPTH,
          out uint stencil : SV_StencilRef) {
  color = float4(clip, cull, coverage);
  ids = uint2(primitive, slice);
  depth = position.z;
  stencil = viewport;
}
