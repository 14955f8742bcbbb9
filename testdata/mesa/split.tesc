#version 450
layout(vertices = 3) out;
void main() {
  gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position * 2.0;
  for (int i = 0; i < 3; i++) gl_TessLevelOuter[i] = 4.0;
  gl_TessLevelInner[0] = 2.0;
}
