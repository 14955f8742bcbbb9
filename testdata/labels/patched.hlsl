// Each variant is what the compiler makes of an edit that the tests make to the first one's program.
// fixture: blur dxc -T cs_6_0
// fixture: blur_threads dxc -T cs_6_0 -D THREADS=32 -Qstrip_reflect
// fixture: blur_moved dxc -T cs_6_0 -D TARGET=u5 -Qstrip_reflect
// fixture: blur_waves dxc -T cs_6_0 -D WAVES -Qstrip_reflect
// fixture: blur_6_6 dxc -T cs_6_6
// fixture: blur_debug dxc -T cs_6_0 -Zi -Zss -Qembed_debug
// fixture: blur_library dxc -T lib_6_3
// fixture: blur_library_moved dxc -T lib_6_3 -D TARGET=u5 -Qstrip_reflect
// fixture: blur_5_0 fxc -T cs_5_0 -E main
// fixture: blur_5_1 fxc -T cs_5_1 -E main

#ifndef THREADS
#define THREADS 64
#endif
#ifndef TARGET
#define TARGET u0
#endif

Buffer<uint> near : register(t0);
Buffer<uint> far : register(t1);
StructuredBuffer<uint> weights : register(t2);
RWBuffer<uint> target : register(TARGET);

#if __SHADER_TARGET_STAGE == __SHADER_STAGE_LIBRARY && __SHADER_TARGET_MAJOR == 6
RaytracingShaderConfig config = {16, 8};
[shader("compute")]
#elif __SHADER_TARGET_MAJOR == 6
[RootSignature("DescriptorTable(SRV(t0, numDescriptors = 3), UAV(u0, numDescriptors = 6))")]
#endif
[numthreads(THREADS, 1, 1)]
void main(uint at : SV_DispatchThreadID) {
#ifdef WAVES
  target[at] = near[at] * far[at] + WaveReadLaneFirst(weights[at]);
#else
  target[at] = near[at] * far[at] + reversebits(weights[at]);
#endif
}
