// Replaces each value with the sum of all values up to it.
RWStructuredBuffer<uint> Values : register(u0);
groupshared uint Sums[8];

[numthreads(8, 1, 1)]
void main(uint id : SV_GroupIndex) {
  uint sum = Values[id];
  for (uint step = 1; step < 8; step *= 2) {
    Sums[id] = sum;
    GroupMemoryBarrierWithGroupSync();
    if (id >= step) sum += Sums[id - step];
    GroupMemoryBarrierWithGroupSync();
  }
  Values[id] = sum;
}
