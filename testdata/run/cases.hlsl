// fixture: cases dxc -T cs_6_6 -E dx_test_main -HV 2021 -Od -Zi -Qembed_debug
#include "dx_test.hlsli"

static uint calls = 0;
uint next() { return ++calls; }
void expectSmall(int x) { EXPECT_TRUE(x < 3); }

TEST(Passes) {
  EXPECT_EQ(next(), 1);
  EXPECT_NE(uint2(1, 2), uint2(1, 3));
  EXPECT_NEAR(float2(1, 2), float2(1.25, 2), 0.25);
  EXPECT_FALSE(calls == 2);
}

TEST(StartsAfresh) { EXPECT_EQ(next(), 1); }

TEST(Fails) {
  EXPECT_EQ(float2(0.1, -2), float2(0.1, 2));
  EXPECT_NEAR(3u, 5u, 1);
  EXPECT_NEAR(asfloat(0x7fc00000 + calls), 1.0, 1e30);
  EXPECT_EQ(int64_t(-5), 0.5L);
  for (int i = 0; i < 4; i++) expectSmall(i);
  EXPECT_NEAR(int(0x7fffffff - calls), -2, 1);
}

TEST(AssertsNothing) {
  if (calls > 0) EXPECT_TRUE(true);
}

#include "dx_test_main.hlsli"
