#include "limits_of_ours.h"
static_assert(kLights <= 4, "too many lights");  // expected-error {{too many lights}}
// Only some compilers add a note. expected-note@* 0+ {{5 <= 4}}
