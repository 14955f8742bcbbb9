#include "frame.hlsli"

#define RS "CBV(b0)"
#define WRONG_RS "CBV(b1)"

float4 main() : SV_Target {
#if FOG
  return tint * 0.5;
#else
  return tint;
#endif
}
