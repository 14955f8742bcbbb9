// Unordered access, shared memory, atomics and barriers.
// fixture: compute_50 fxc -T cs_5_0
// fixture: compute_51 fxc -T cs_5_1
// fixture: compute_40 fxc -T cs_4_0 -E copy

struct Particle {
  float3 position;
  struct { uint age; float2x2 spin; } state[2];
};
StructuredBuffer<Particle> source;
ByteAddressBuffer seeds;
RWStructuredBuffer<Particle> counted;
AppendStructuredBuffer<uint> born;
ConsumeStructuredBuffer<uint> spare;
globallycoherent RWByteAddressBuffer totals;
RWTexture2D<int> histogram;
RWTexture3D<float> density;
RWBuffer<uint> flags;
groupshared uint tally;
groupshared float4 tile[64];

[numthreads(8, 4, 2)]
void main(uint3 id : SV_DispatchThreadID, uint3 group : SV_GroupID, uint3 local : SV_GroupThreadID,
          uint flat : SV_GroupIndex) {
  tile[flat] = source[id.x].position.xyzz;
  if (flat == 0) tally = seeds.Load(group.y * 4);
  GroupMemoryBarrierWithGroupSync();
  counted[counted.IncrementCounter()] = source[spare.Consume()];
  born.Append(local.z);
  DeviceMemoryBarrier();
  uint old; int signedOld;
  InterlockedAdd(tally, 1); InterlockedAnd(tally, id.x); InterlockedOr(tally, 2); InterlockedXor(tally, 3);
  InterlockedMin(flags[id.x], 4u); InterlockedMax(flags[id.y], 5u); InterlockedCompareStore(flags[0], 1, 2);
  InterlockedMin(histogram[id.xy], -1); InterlockedMax(histogram[id.yz], -2);
  AllMemoryBarrierWithGroupSync();
  totals.InterlockedAdd(0, 1, old); totals.InterlockedAnd(4, old, old); totals.InterlockedOr(8, old, old);
  totals.InterlockedXor(12, old, old); totals.InterlockedExchange(16, old, old);
  totals.InterlockedCompareExchange(20, old, 7, old);
  totals.InterlockedMin(24, old, old); totals.InterlockedMax(28, old, old);
  InterlockedMin(histogram[id.xz], (int)old, signedOld);
  InterlockedMax(histogram[id.zx], signedOld, signedOld);
  totals.Store2(32 + id.x * 8, uint2(signedOld, tally));
  density[id] = density[id.zyx] + tile[63 - flat].y;
}

[numthreads(64, 1, 1)]
void copy(uint3 id : SV_DispatchThreadID) { counted[id.x] = source[seeds.Load(id.x * 4)]; }
