// Scalar and vector arithmetic, with literals that six decimals cannot hold.
// fixture: arithmetic_50 fxc -T ps_5_0
// fixture: arithmetic_40 fxc -T ps_4_0 -D MODEL4

cbuffer Inputs : register(b0) {
  float4 a, b;
  int4 i, j;
  uint4 u, v;
  row_major float3x2 skew;
  float4x4 bones[2];
  bool enabled;
};
float3 tint = float3(0.25, -1.5, 1e-7);
int2 bias = int2(-3, 70000);

float4 main(float4 position : SV_Position, centroid float2 uv : TEXCOORD0,
            noperspective float w : TEXCOORD1, nointerpolation uint id : ID,
            bool front : SV_IsFrontFace) : SV_Target {
  float4 r = a * 1e-7 + b * 0.1234567 + float4(1e30, -0.0, 3.5, 1.17549435e-38);
  r += saturate(a / b) + min(a, -b) + max(abs(a), -abs(b)) + frac(a) + exp2(b) + log2(a);
  r += rsqrt(a) + sqrt(b) + round(a) + floor(b) + ceil(a) + trunc(b) + sin(a) + cos(b);
  r.xyz += float3(dot(a.xy, uv), dot(a.xyz, tint), dot(a, position));
  r += (a == b) + (a != r) + (a < b * w) + (a >= r);
  r.xy += ddx(uv) + ddy(uv) + mul(a.xyz, skew);
  precise float4 exact = mul(r, bones[id & 1]);
  precise float first = a.x * w + b.y;

  int4 n = (int4)a + i * j + min(i, j) + max(i, -j) + (i << j) + (i >> 3) + bias.xyxy;
  n += (i == j) + (i != n) + (i < j) + (i >= n) + i * n / j + (-n ^ i);
  uint4 m = (uint4)b + u / v + u % 7 + min(u, v) + max(u, 20000) + (u >> v) + (~u ^ v | 0xff00);
  m += (u < v) + (u >= m);
#ifndef MODEL4
  r += rcp(a) + ddx_fine(position) + ddy_fine(position) + f16tof32(u);
  m += f32tof16(a) + countbits(u) + firstbithigh(u) + firstbitlow(v) + reversebits(u);
  n += firstbithigh(i) + ((i << 5) >> 20);
  m += (u >> 4) & 0xff;
  m += (u & ~0xff0) | ((v << 4) & 0xff0);
  m += msad4(u.x, v.xy, m);
  m = mad(m, u, v);
  uint2 wide = AddUint64(u.xy, v.xy);
  m.xy += wide;
#endif
  return (front && enabled ? exact : r) + n + m + first;
}
