#pragma once
#include "slots.hlsli"

struct Instance {
  float4x4 world;
  float4 bounds;
};

cbuffer Frame : register(PASTE(b, FRAME_SLOT)) {
  float4x4 viewProjection;
  float4x4 sunProjection;
  float3 sunDirection;
  float3 sunColor;
  float3 eye;
};

cbuffer Draw : register(PASTE(b, DRAW_SLOT)) {
  uint firstInstance;
  float roughnessScale;
};

StructuredBuffer<Instance> instances : register(PASTE(t, INSTANCES_SLOT));

float4x4 worldOf(uint instance) { return instances[firstInstance + instance].world; }
