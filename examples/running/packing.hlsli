uint PackColor(float4 color) {
  uint4 bytes = uint4(round(saturate(color) * 255));
  return bytes.r | bytes.g << 8 | bytes.b << 16 | bytes.a << 24;
}

float4 UnpackColor(uint packed) {
  return float4(packed >> uint4(0, 8, 16, 24) & 255) / 255;
}
