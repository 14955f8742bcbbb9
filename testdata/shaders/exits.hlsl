// Early exits that FXC folds into one conditional instruction.
// fixture: exits fxc -T ps_5_0

float main(nointerpolation int4 n : N, float4 v : V) : SV_Target {
  float sum = v.x;
  [loop] for (int i = n.x; i > 0; --i) {
    [flatten] if (i == n.y) continue;
    [branch] if (i == n.z) continue;
    sum *= v.z;
  }
  [call] switch (n.w) {
    case 4: [branch] if (n.y > 2) return v.w; sum = sqrt(sum); break;
    default: sum += v.y; break;
  }
  return sum;
}
