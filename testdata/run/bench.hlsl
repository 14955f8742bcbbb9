// fixture: bench_hash dxc -T cs_6_0 -E Hash
// fixture: bench_floats dxc -T cs_6_0 -E Floats
// fixture: bench_barriers dxc -T cs_6_0 -E Barriers
// fixture: bench_waves dxc -T cs_6_0 -E Waves
RWStructuredBuffer<uint> Data : register(u0);
groupshared uint Shared[64];

[numthreads(64, 1, 1)]
void Hash(uint id : SV_GroupIndex) {
  uint h = id, turns = Data[64];
  for (uint i = 0; i < turns; i++) h = (h ^ (h >> 15)) * 0x2c1b3c6d + i;
  Data[id] = h;
}

[numthreads(64, 1, 1)]
void Floats(uint id : SV_GroupIndex) {
  precise float x = (id + 1) / 128.0;
  uint turns = Data[64];
  for (uint i = 0; i < turns; i++) x = (x * 3.75) * (1 - x);
  Data[id] = asuint(x);
}

[numthreads(64, 1, 1)]
void Barriers(uint id : SV_GroupIndex) {
  uint h = id, turns = Data[64];
  for (uint i = 0; i < turns; i++) {
    Shared[id] = h;
    GroupMemoryBarrierWithGroupSync();
    h = h * 3 + Shared[(id + 1) & 63];
    GroupMemoryBarrierWithGroupSync();
  }
  Data[id] = h;
}

[numthreads(64, 1, 1)]
void Waves(uint id : SV_GroupIndex) {
  uint h = id, turns = Data[64];
  for (uint i = 0; i < turns; i++) h = h * 3 + WaveActiveSum(h >> 3);
  Data[id] = h;
}
