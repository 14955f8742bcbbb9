// RDAT has the features of each function, so one library shows how a validator version works out each of them.
// fixture: features_1_3 dxc -T lib_6_3 -validator-version 1.3 -Qstrip_reflect
// fixture: features_1_5 dxc -T lib_6_5 -validator-version 1.5 -Qstrip_reflect
// fixture: features_1_6 dxc -T lib_6_6 -validator-version 1.6 -Qstrip_reflect
// fixture: features_1_7 dxc -T lib_6_7 -validator-version 1.7 -Qstrip_reflect
// fixture: features_1_8 dxc -T lib_6_8 -validator-version 1.8 -Qstrip_reflect -enable-16bit-types
// fixture: features_1_9 dxc -T lib_6_9 -validator-version 1.9 -Qstrip_reflect
// fixture: features_offline dxc -T lib_6_x -Qstrip_reflect

Texture2D<float4> colours : register(t0);
Texture2D<float> depths : register(t1);
SamplerState smooth : register(s0);
SamplerComparisonState shadow : register(s1);
RWTexture2D<float4> wide : register(u0);
RWTexture2D<float> narrow : register(u1);
groupshared uint tile[16];

float imported(float value);

export double addDoubles(double a, double b) { return a + b; }
export double divideDoubles(double a, double b) { return a / b; }
export uint64_t addLongs(uint64_t a, uint64_t b) { return a + b; }
export min16float addShorts(min16float a, min16float b) { return a + b; }
export uint differences(uint a) { return msad4(a, a, a).x; }
export uint sumLanes(uint a) { return WaveActiveSum(a); }
export float loadWide(uint2 at) { return wide[at].x; }
export float loadNarrow(uint2 at) { return narrow[at]; }
export float4 sampleClamped(float2 at) { return colours.Sample(smooth, at, 0, 2.0); }
export float callsOut(float a) { return imported(a); }

[noinline] export uint share(uint at) {
  GroupMemoryBarrierWithGroupSync();
  return tile[at];
}

[shader("compute")] [numthreads(16, 1, 1)]
void gather(uint at : SV_GroupIndex) {
  tile[at] = at;
  narrow[at.xx] = share(15 - at);
}

#if __SHADER_TARGET_MINOR >= 5
FeedbackTexture2D<SAMPLER_FEEDBACK_MIN_MIP> feedback : register(u2);
StateObjectConfig growable = {STATE_OBJECT_FLAG_ALLOW_STATE_OBJECT_ADDITIONS};
export void record(float2 at) { feedback.WriteSamplerFeedbackLevel(colours, smooth, at, 0); }
#endif

#if __SHADER_TARGET_MINOR >= 6
RWStructuredBuffer<uint64_t> totals : register(u3);
export void addBound(uint64_t a) { InterlockedAdd(totals[0], a); }
export void addFromHeap(uint64_t a) {
  RWBuffer<uint64_t> any = ResourceDescriptorHeap[1];
  InterlockedAdd(any[0], a);
}
#endif

#if __SHADER_TARGET_MINOR >= 7
RWTexture2DMS<float> samples : register(u4);
export void storeSample(uint2 at) { samples.sample[1][at] = 1; }
export float4 loadShifted(int2 by) { return colours.Load(0, by); }
#endif

#if __SHADER_TARGET_MINOR >= 8
export float compareBiased(float2 at) { return depths.SampleCmpBias(shadow, at, 0.5, 1.0); }
export void fence() { Barrier(UAV_MEMORY, DEVICE_SCOPE); }
export void fenceOne() { Barrier(narrow, DEVICE_SCOPE); }
#endif
