// Types that give FXC's buffer tables the most to say.
// fixture: reflection fxc -T ps_5_0

struct Layer {
  float2 scale;
  Texture2D maps[2];
  SamplerState filter;
  struct { int2 cells[3]; column_major float3x2 skew; } grid[2];
};
struct Empty {};

float4x4 fallback = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
float steps[3] = {1, 2, 3};
Layer layer;
float a_name_that_is_longer_than_the_column_for_it;
uint unread[2][3];

cbuffer Packed : register(b3) {
  float late : packoffset(c9.y);
  float3 early : packoffset(c0);
};

interface Named { float id(); };
interface Sized { float size(); };
class Base : Named { float number; float id() { return number; } };
class Derived : Base, Sized { float2 extent; float size() { return extent.y; } };
cbuffer Objects { Derived objects[2]; Base plain; };
Named named;
Sized sized[2];

float4 main(float2 uv : TEXCOORD, uniform float gain) : SV_Target {
  float4 r = mul(fallback, layer.maps[1].Sample(layer.filter, uv * layer.scale)) + steps[2] * gain;
  r.xyz += early + late + layer.grid[1].cells[2].x + a_name_that_is_longer_than_the_column_for_it;
  r.w += named.id() + sized[1].size() + objects[1].size() + plain.id();
  return r;
}
