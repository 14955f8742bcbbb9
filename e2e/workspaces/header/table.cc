// Looks up the shaders of table.h, which header-table.test.ts writes.
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "table.h"

#define CHECK(...) \
  if (!(__VA_ARGS__)) return std::printf("not so: %s\n", #__VA_ARGS__), 0

void* operator new(std::size_t) { std::abort(); }

enum class Fog { off, on };

static bool is(const dxtool::shader* found, const char* name) { return found && std::strcmp(found->name, name) == 0; }

int main() {
  using shaders::table::find;
  CHECK(shaders::table::shader_count == 6);
  for (const dxtool::shader& one : shaders::table::all_shaders) {
    CHECK(find(one.name) == &one);
    CHECK(shaders::table::find_in(one.family, one.macros, one.macro_count, one.model) == &one);
    CHECK(std::memcmp(one.data, "DXBC", 4) == 0 && one.size == one.data[24] + 256u * one.data[25]);
  }
  CHECK(find("\xc3\xa9 \"q\"?\?"));
  CHECK(!find("lit") && !find("") && !find("fo") && !find("zzz") && !find(nullptr));

  CHECK(is(find("lit", {}), "plain"));
  CHECK(is(find("lit", {{"FOG", nullptr}}), "plain"));
  CHECK(is(find("table", {}), "table"));
  CHECK(is(find("lit", {{"FOG", 1}}), "fog"));
  CHECK(is(find("lit", {{"FOG", true}}), "fog"));
  CHECK(is(find("lit", {{"FOG", "1"}}), "fog"));
  CHECK(is(find("lit", {{"FOG", Fog::on}}), "fog"));
  CHECK(is(find("lit", {{"FOG", 1u}}, 0x60), "fog_old"));
  CHECK(is(find("lit", {{"SKIN", "A=\\\"B"}, {"BIAS", -12}, {"FOG", 0}}), "skin"));
  CHECK(is(find("lit", {{"FOG", "true"}}), "fog_old"));
  CHECK(!find("lit", {{"FOG", 1}}, 0x40));
  CHECK(!find("lit", {{"FOG", 0}}));
  CHECK(!find("lit", {{"FOG", 10}}));
  CHECK(!find("lit", {{"FOG", 1}, {"LOW", 1}}));
  CHECK(!find("lit", {{"FOG", 0}, {"FOG", 0}, {"FOG", 0}}));
  CHECK(!find("li", {}));

  CHECK(find("plain")->data == find("fog")->data);
  CHECK(&shaders::plain::bytes[0] == &shaders::fog::bytes[0]);
  CHECK(find("plain")->data != find("fog_old")->data);
  std::puts("every shader is found");
}
