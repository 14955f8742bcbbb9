// Walks each blob's RTS0 part by its offsets, and compares what it finds with the generated description.
#include <wsl/winadapter.h>
#include <directx/d3d12.h>

#include <cassert>
#include <cstdint>
#include <cstdio>
#include <cstring>

#include "shaders.h"

using namespace game::shaders;

static_assert(v1_1::parameter_count == 3 && v1_1::parameter::b2_space1 == 0 && v1_1::parameter::u4 == 1, "");
static_assert(v1_1::parameter::t0 == 2 && v1_1::parameter::u0_space2 == 2, "");
static_assert(v1_1::offset::t0 == 0 && v1_1::offset::b0 == 9 && v1_1::offset::u0_space2 == 10, "");
static_assert(n3d::size > 0 && class_2::size > class_::size, "");

static int matched = 0;

static UINT word(const unsigned char* bytes, UINT offset) {
  UINT value;
  std::memcpy(&value, bytes + offset, sizeof value);
  return value;
}

template <typename T>
static void same(const T& value, const unsigned char* bytes) {
  assert(std::memcmp(&value, bytes, sizeof value) == 0);
}

template <typename Desc>
static void compare(const unsigned char* container, D3D_ROOT_SIGNATURE_VERSION version, const Desc& desc) {
  assert(reinterpret_cast<std::uintptr_t>(container) % 16 == 0);
  const unsigned char* part = container + word(container, 32) + 8;
  assert(word(part, 0) == UINT(version) && word(part, 20) == UINT(desc.Flags));
  assert(word(part, 4) == desc.NumParameters && word(part, 12) == desc.NumStaticSamplers);
  for (UINT index = 0; index < desc.NumParameters; ++index) {
    const auto& parameter = desc.pParameters[index];
    const unsigned char* header = part + word(part, 8) + 12 * index;
    const unsigned char* body = part + word(header, 8);
    assert(word(header, 0) == UINT(parameter.ParameterType) && word(header, 4) == UINT(parameter.ShaderVisibility));
    if (parameter.ParameterType == D3D12_ROOT_PARAMETER_TYPE_32BIT_CONSTANTS) {
      same(parameter.Constants, body);
    } else if (parameter.ParameterType != D3D12_ROOT_PARAMETER_TYPE_DESCRIPTOR_TABLE) {
      same(parameter.Descriptor, body);
    } else {
      const auto* ranges = parameter.DescriptorTable.pDescriptorRanges;
      assert(word(body, 0) == parameter.DescriptorTable.NumDescriptorRanges);
      for (UINT at = 0; at < word(body, 0); ++at) same(ranges[at], part + word(body, 4) + at * sizeof *ranges);
    }
  }
  for (UINT at = 0; at < desc.NumStaticSamplers; ++at)
    same(desc.pStaticSamplers[at], part + word(part, 16) + at * sizeof *desc.pStaticSamplers);
  ++matched;
}

int main() {
  compare(v1_0::bytes, v1_0::desc().Version, v1_0::desc().Desc_1_0);
  compare(v1_1::bytes, v1_1::desc().Version, v1_1::desc().Desc_1_1);
  compare(v1_2::bytes, v1_2::desc().Version, v1_2::desc().Desc_1_2);
  compare(class_::bytes, class_::desc().Version, class_::desc().Desc_1_1);
  std::printf("%d descriptions match\n", matched);
}
