// Branches, loops, subroutines, indexable temporaries and an immediate constant buffer.
// fixture: control_flow fxc -T ps_5_0
// fixture: control_flow_debug fxc -T ps_5_0 -Zi -Od

static const float4 palette[3] = {{1, 0.5, 0.25, 1e-8}, {0, 1, 0, 0.3333333}, {-2, 0, 1, 1}};
int count;
float4 weights[6];

float4 main(nointerpolation int4 key : KEY, float4 value : VALUE, float4 taps[3] : TAP,
            out float depth : SV_Depth) : SV_Target {
  float4 history[4] = {value, value * 2, value.yzwx, palette[key.x]};
  history[key.y] = taps[key.z];
  float4 sum = 0;
  depth = value.z;
  [loop] for (int i = 0; i < count; ++i) {
    if (weights[i].x < 0) continue;
    [branch] if (weights[i].y > 4) { sum *= 2; break; }
    [branch] if (key.w) sum += history[i]; else sum -= weights[i];
  }
  clip(sum.w);
  if (key.x == 9) return sum;
  [forcecase] switch (key.y) {
    case 0: sum.x += 1; break;
    case 70000: sum.y += 2; break;
    default: sum.z = -sum.z; break;
  }
  [call] switch (key.z) {
    case 1: sum *= value; break;
    default: sum += value; break;
  }
  [call] if (key.w > 3) sum = sum.wzyx * sum;
  return sum;
}
