#include "packing.hlsli"

TEST(RedIsTheLowByte) {
  EXPECT_EQ(PackColor(float4(1, 0, 0, 0)), 0xff);
}

TEST(ColorsSurvivePacking) {
  for (float gray = 0; gray <= 1; gray += 0.125) {
    float4 color = float4(gray.xxx, 1);
    EXPECT_NEAR(UnpackColor(PackColor(color)), color, 0.002);
  }
}
