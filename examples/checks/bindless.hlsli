// From shader model 6.6, materials index the heap. This draft binds their index twice.
#define RS \
  "RootFlags(CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED)," \
  "RootConstants(num32BitConstants = 1, b0), CBV(b0)"
