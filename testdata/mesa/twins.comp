#version 450
layout(local_size_x = 4) in;
layout(set = 0, binding = 0) buffer Results { float results[]; };
layout(set = 0, binding = 1) uniform Near { vec4 values[2]; } twin1;
layout(set = 0, binding = 2) uniform Far { vec4 values[3]; } twin2;
shared float same1[4];
shared uint same2[4];
void main() {
  uint i = gl_LocalInvocationIndex;
  same1[i] = twin1.values[i].x;
  same2[i] = i;
  barrier();
  results[i] = same1[3 - i] + twin2.values[same2[3 - i]].x;
}
