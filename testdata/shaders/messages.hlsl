// Debug messages.
// fixture: messages fxc -T ps_5_0

float4 main(float4 value : VALUE) : SV_Target {
  printf("plain");
  printf("x = %f, \"n\" = %d\t\\ // not a comment\n", value.x, 3);
  if (value.w < 0) {
    errorf("alpha %f is negative", value.w);
    abort();
  }
  return value;
}
