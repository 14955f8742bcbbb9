// Streamed textures change while they are bound. What is wrong with this layout depends on the version.
#define RS "DescriptorTable(SRV(t0, flags = DESCRIPTORS_VOLATILE | DATA_STATIC))"
