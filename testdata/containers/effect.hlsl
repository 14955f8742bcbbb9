// fixture: effect_40 fxc -T fx_4_0
// fixture: effect_50 fxc -T fx_5_0
float4 tint;

float4 place(float4 position : POSITION) : SV_Position { return position; }
float4 paint() : SV_Target { return tint; }

technique10 Flat {
  pass Only {
    SetVertexShader(CompileShader(vs_4_0, place()));
    SetPixelShader(CompileShader(ps_4_0, paint()));
  }
}
