// The entry point of hlsl_test, which includes this file after the test.
namespace dx_test {

// Halving the range keeps the templates shallow.
template <uint First, uint Count> struct Cases {
  static void run() {
    Cases<First, Count / 2>::run();
    Cases<First + Count / 2, Count - Count / 2>::run();
  }
};

template <uint First> struct Cases<First, 1> {
  static void run() { run_case<First>(); }
};

}  // namespace dx_test

[numthreads(1, 1, 1)]
void dx_test_main() { dx_test::Cases<0, __COUNTER__ + 1>::run(); }
