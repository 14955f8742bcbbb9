// fixture: u0 dxc -T cs_6_0 -D SLOT=u0
// fixture: u5 dxc -T cs_6_0 -D SLOT=u5
// fixture: preview dxc -T cs_6_10 -D SLOT=u0
// fixture: unsigned dxc -T cs_6_0 -D SLOT=u0 -Vd
// fixture: validator_14 dxc -T cs_6_0 -D SLOT=u0 -validator-version 1.4
RWTexture2D<float4> image : register(SLOT);

[numthreads(8, 8, 1)] void main(uint2 pixel : SV_DispatchThreadID) { image[pixel] = 1; }
