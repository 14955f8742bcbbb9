#ifndef FRAME_HLSLI
#define FRAME_HLSLI
cbuffer Frame : register(b0) {
  float4 tint;
};
#endif
