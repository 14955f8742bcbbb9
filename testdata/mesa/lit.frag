#version 450
layout(constant_id = 0) const int steps = 3;
layout(set = 0, binding = 0) uniform Light { vec4 colour; int count; } light;
layout(set = 0, binding = 1) uniform sampler2D maps[2];
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 result;
const float weights[4] = float[](0.0, 0.25, 0.5, 0.25);
void main() {
  vec4 sum = vec4(0);
  for (int i = 0; i < light.count; i++) sum += texture(maps[1], uv * i) * weights[i & steps];
  if (sum.a < 0.125) discard;
  result = sum * light.colour;
}
