#include "flags.hlsli"
#include "lib/include/table.hlsli"
#define RS FLAGS ", CBV(b7)," TABLE
