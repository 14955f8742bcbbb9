// So many calls through one interface that its function table outgrows an instruction's length field.
// fixture: long_table fxc -T ps_5_0

interface Step { float next(float x); };
class Double : Step { float next(float x) { return x + x; } };
class Square : Step { float next(float x) { return x * x; } };
Step step_;

#define TWICE(x) x x
#define CALL x = step_.next(x);

float4 main(float x : X) : SV_Target {
  TWICE(TWICE(TWICE(TWICE(TWICE(TWICE(TWICE(CALL)))))))
  return x;
}
