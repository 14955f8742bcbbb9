#include "hidden.hlsli"
