#version 450
layout(local_size_x = 8) in;
layout(set = 0, binding = 0) buffer Slots { uint slots[]; };
shared uint owners[8];
void main() {
  uint i = gl_LocalInvocationIndex;
  owners[i] = 0xffffffffu;
  barrier();
  slots[i] = atomicCompSwap(owners[slots[i] & 7u], 0xffffffffu, i) * 3u;
}
