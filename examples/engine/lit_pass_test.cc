#include "engine/lit_pass.h"

#include <cstdio>
#include <cstring>

static_assert(lit_pass::kDrawConstants == 0, "what changes with every draw goes first");

// Draw would leave a parameter unset if the root signature had one that the pass does not know.
int main() {
  bool is_set[renderer::lit_rs::parameter_count] = {};
  const unsigned known[] = {lit_pass::kDrawConstants, lit_pass::kFrame, lit_pass::kInstances, lit_pass::kShadowMap,
                            lit_pass::kMaterial};
  for (unsigned index : known) is_set[index] = true;
  for (unsigned index = 0; index < renderer::lit_rs::parameter_count; ++index) {
    if (is_set[index]) continue;
    std::printf("the lit pass never sets root parameter %u\n", index);
    return 1;
  }
  return std::memcmp(renderer::lit_ps::bytes, "DXBC", 4) == 0 ? 0 : 1;
}
