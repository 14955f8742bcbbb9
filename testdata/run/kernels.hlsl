// Each case of the switch is one kernel, so that one small file serves all tests. Mode[0] picks it.
// fixture: kernels dxc -T cs_6_6 -Zi -Qembed_debug
// fixture: kernels_plain dxc -T cs_6_0 -Od
StructuredBuffer<uint> Mode : register(t0);
RWStructuredBuffer<uint> Out : register(u0);
Texture2D<float> Image : register(t1);
SamplerState Filter : register(s0);
groupshared uint Shared[8];

[numthreads(8, 1, 1)]
void main(uint id : SV_GroupIndex, uint3 group : SV_GroupID) {
  uint n = Mode[1];
  switch (Mode[0]) {
  case 0:
    Shared[id] = id * 10;
    if (n == 1) GroupMemoryBarrierWithGroupSync();
    if (n == 2) DeviceMemoryBarrierWithGroupSync();
    Out[id] = Shared[id & 6];
    break;
  case 1:
    Out[id / 2] = id * n + 7;
    break;
  case 2:
    if (id == 0) Out[group.x * n] = group.x + 1;
    break;
  case 3:
    Shared[id + n] = 1;
    break;
  case 4: {
    uint local[4];
    for (uint i = 0; i < n; i++) local[i] = i + 1;
    Out[id] = local[id & 3] * 2;
    break;
  }
  case 5:
    if (id < n) GroupMemoryBarrierWithGroupSync();
    break;
  case 6:
    [loop] for (uint turn = 0; turn < Mode[2]; turn++)
      if (turn == (id & n)) GroupMemoryBarrierWithGroupSync();
    break;
  case 7:
    if (id < n) Shared[id] = 5;
    GroupMemoryBarrierWithGroupSync();
    Out[id] = Shared[7 - id] + 1;
    break;
  case 8:
    [loop] for (uint left = 8; left != 0; left -= n) Out[id] += 1;
    break;
  case 9: {
    uint sum = 0;
    [loop] for (uint round = 0; round < n; round++)
      if ((id + round) % 3 != 0) sum = sum * 10 + WaveActiveCountBits(true);
    Out[id] = sum * 100 + WavePrefixSum(id);
    break;
  }
  case 10:
    for (;;)
      if (WaveReadLaneFirst(id % 3) == id % 3) {
        Out[id] = WaveActiveSum(id);
        break;
      }
    break;
  case 11:
    if (id < 7) Out[id] = WaveReadLaneAt(id + 1, n);
    break;
  case 12:
    InterlockedAdd(Out[0], id);
    if (n) DeviceMemoryBarrierWithGroupSync();
    if (id == 7) Out[1] = Out[0];
    break;
  case 13:
    Out[id + n] = Mode[id + 1] + 1;
    break;
  case 14:
    Out[id] = Image.SampleLevel(Filter, float2(id * 0.25 - 0.25, 0.25), n);
    break;
  case 15:
    Out[id] = Image.Gather(Filter, 0.5)[id & 3];
    break;
  case 16:
    Out[Out.IncrementCounter()] = QuadReadAcrossDiagonal(id);
    break;
  }
}
