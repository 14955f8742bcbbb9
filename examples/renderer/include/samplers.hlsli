#pragma once

#define SURFACE_SAMPLER \
  "StaticSampler(s0, maxAnisotropy = 8, visibility = SHADER_VISIBILITY_PIXEL)"

#define SHADOW_SAMPLER \
  "StaticSampler(s1, filter = FILTER_COMPARISON_MIN_MAG_LINEAR_MIP_POINT," \
  "  addressU = TEXTURE_ADDRESS_BORDER, addressV = TEXTURE_ADDRESS_BORDER," \
  "  visibility = SHADER_VISIBILITY_PIXEL)"
