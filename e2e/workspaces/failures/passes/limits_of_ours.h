constexpr int kLights = 4 + 1;
