// A pass that reuses the material table must not bind its own texture among the material's registers.
#include "slots.hlsli"

#define RS \
  "DescriptorTable(SRV(t" TEXT(MATERIAL_SLOT) ", numDescriptors = " TEXT(MATERIAL_TEXTURES) "))," \
  "DescriptorTable(SRV(t3))"
