// fixture: binding dxc -T cs_6_6
#define RS "RootFlags(CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED), RootConstants(num32BitConstants=1, b3), UAV(u2), " \
           "DescriptorTable(SRV(t0, numDescriptors=2), UAV(u0)), StaticSampler(s0, filter=FILTER_MIN_MAG_MIP_LINEAR)"
cbuffer Root : register(b3) { uint Base; }
RWByteAddressBuffer Out : register(u2);
Buffer<int2> Typed[2] : register(t0);
RWTexture2D<float> Halves : register(u0);
SamplerState Static : register(s0);

[RootSignature(RS)]
[numthreads(2, 2, 1)]
void main(uint2 at : SV_GroupThreadID, uint id : SV_GroupIndex) {
  Texture2D<float> image = ResourceDescriptorHeap[Base];
  int typed = Typed[NonUniformResourceIndex(at.y)][0][at.x];
  Out.Store3(12 * id, int3(typed, image.SampleLevel(Static, 0.25, 0.5), image.Sample(Static, at * 0.5 + 0.25)));
  Halves[at] = ddy_fine(float(id * id));
}
