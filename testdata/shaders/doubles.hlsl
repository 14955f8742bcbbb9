// Double precision.
// fixture: doubles fxc -T cs_5_0

cbuffer Scale { double2 a; double b; int i; uint u; float f; };
RWStructuredBuffer<double2> result;

[numthreads(1, 1, 1)]
void main() {
  double2 r = fma(a, a.yx, b.xx) * 0.1L + double2(1e-300L, 2.5L);
  r += min(a, -r) + max(abs(a), r) / a + rcp(a) + saturate(r);
  r += (a == r) + (a != b) + (a < r) + (a >= b);
  r += (double)i + (double)u + (double)f + (float)b + (int)a.x + (uint)a.y;
  result[0] = i ? r : -a;
  result[1] = -abs(a);
}
