#define TABLE "DescriptorTable(CBV(b" SLOT "))"
