// A library of functions for the shader linker.
// Compiled apart, with `fxc /T lib_5_0`: a library takes no entry point, and the reference runner always gives one.

Texture2D image;
SamplerState filter;
cbuffer Grade { float exposure; };

export float3 expose(float3 color, inout float2 uv, out int steps) {
  uv *= 2;
  steps = 3;
  return color * exposure;
}

export void fetch(float2 uv : TEXCOORD, float2x3 basis, out float4 color) {
  color = image.Sample(filter, mul(uv, basis).xy);
}
