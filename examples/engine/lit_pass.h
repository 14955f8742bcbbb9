// The engine's side of the lit pass. It has no copy of the root signature, so it cannot drift from the shaders'.
#pragma once

#include "renderer/shaders.h"

namespace lit_pass {

// What SetGraphicsRoot32BitConstants and its relatives take as their first argument.
constexpr unsigned kDrawConstants = renderer::lit_rs::parameter::b1;
constexpr unsigned kFrame = renderer::lit_rs::parameter::b0;
constexpr unsigned kInstances = renderer::lit_rs::parameter::t0;
constexpr unsigned kShadowMap = renderer::lit_rs::parameter::t1;
constexpr unsigned kMaterial = renderer::lit_rs::parameter::t2;

}  // namespace lit_pass
