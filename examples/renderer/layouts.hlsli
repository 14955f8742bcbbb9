// The root signatures of the passes that draw the scene.
#pragma once
#include "samplers.hlsli"
#include "slots.hlsli"

// Both passes start alike, so the engine sets these three the same way for each.
#define SCENE_PARAMETERS \
  "RootConstants(num32BitConstants = 2, b" TEXT(DRAW_SLOT) ")," \
  "CBV(b" TEXT(FRAME_SLOT) ")," \
  "SRV(t" TEXT(INSTANCES_SLOT) ", visibility = SHADER_VISIBILITY_VERTEX)"

#define SHADOW_RS \
  "RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT | DENY_PIXEL_SHADER_ROOT_ACCESS)," \
  SCENE_PARAMETERS

#define LIT_RS \
  "RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT)," \
  SCENE_PARAMETERS "," \
  "DescriptorTable(SRV(t" TEXT(SHADOW_MAP_SLOT) "), visibility = SHADER_VISIBILITY_PIXEL)," \
  "DescriptorTable(SRV(t" TEXT(MATERIAL_SLOT) ", numDescriptors = " TEXT(MATERIAL_TEXTURES) ")," \
  "  visibility = SHADER_VISIBILITY_PIXEL)," \
  SURFACE_SAMPLER "," \
  SHADOW_SAMPLER
