// Before shader model 6.6, materials index one long table. Nothing can follow it there.
#define RS "DescriptorTable(SRV(t0, numDescriptors = unbounded), UAV(u0))"
