// The cases and assertions of hlsl_test, which includes this file before the test.
#ifndef DX_TEST_HLSLI
#define DX_TEST_HLSLI

// The runner hears each word that is stored here. The address says what the word means.
// A load tells whether to run the case that was last announced.
RWByteAddressBuffer dx_test_port : register(u0, space7357);

namespace dx_test {

enum Word { CASE, COUNT, LOW, HIGH, VALUE, VERDICT };
enum Type { BOOL, INT, UINT, FLOAT, DOUBLE, INT64, UINT64 };

void say(Word word, uint value) { dx_test_port.Store(4 * (uint)word, value); }

void value(Type type, uint low, uint high) {
  say(LOW, low);
  say(HIGH, high);
  say(VALUE, (uint)type);
}

void scalar(bool x) { value(BOOL, x, 0); }
void scalar(int x) { value(INT, x, 0); }
void scalar(uint x) { value(UINT, x, 0); }
void scalar(float x) { value(FLOAT, asuint(x), 0); }
void scalar(half x) { scalar((float)x); }
void scalar(int64_t x) { value(INT64, (uint)x, (uint)(x >> 32)); }
void scalar(uint64_t x) { value(UINT64, (uint)x, (uint)(x >> 32)); }
void scalar(double x) {
  uint low, high;
  asuint(x, low, high);
  value(DOUBLE, low, high);
}
#ifdef __HLSL_ENABLE_16_BIT
void scalar(int16_t x) { scalar((int)x); }
void scalar(uint16_t x) { scalar((uint)x); }
#endif

template <typename T> struct Shown {
  static void show(T x) {
    scalar(x);
    say(COUNT, 1);
  }
};

template <typename T, int N> struct Shown<vector<T, N> > {
  static void show(vector<T, N> x) {
    for (int i = 0; i < N; i++) scalar(x[i]);
    say(COUNT, N);
  }
};

template <typename T> void show(T x) { Shown<T>::show(x); }

template <typename A, typename B> void compared(A a, B b, bool holds) {
  if (!holds) {
    show(a);
    show(b);
  }
  say(VERDICT, holds);
}

template <typename A, typename B> void equal(A a, B b) { compared(a, b, all(a == b)); }
template <typename A, typename B> void unequal(A a, B b) { compared(a, b, any(a != b)); }

// The smaller is taken from the larger, so that unsigned numbers do not wrap. Signed ones that do give less than 0.
template <typename A, typename B, typename T> void near(A a, B b, T tolerance) {
  compared(a, b, all(or(a == b, and(select(a < b, b - a, a - b) <= tolerance, select(a < b, b - a, a - b) > 0))));
}

template <typename A> void truth(A a, bool holds) {
  if (!holds) show(a);
  say(VERDICT, holds);
}

template <typename A> void is_true(A a) { truth(a, all(a)); }
template <typename A> void is_false(A a) { truth(a, !any(a)); }

// TEST specialises this for a number of its own.
template <uint N> void run_case() {}

}  // namespace dx_test

#define TEST(name)                                   \
  void dx_test_case_##name();                        \
  namespace dx_test {                                \
  template <> void run_case<__COUNTER__>() {         \
    say(CASE, 0);                                    \
    if (dx_test_port.Load(0)) dx_test_case_##name(); \
  }                                                  \
  }                                                  \
  void dx_test_case_##name()

#define EXPECT_EQ(actual, expected) dx_test::equal(actual, expected)
#define EXPECT_NE(actual, other) dx_test::unequal(actual, other)
#define EXPECT_NEAR(actual, expected, tolerance) dx_test::near(actual, expected, tolerance)
#define EXPECT_TRUE(condition) dx_test::is_true(condition)
#define EXPECT_FALSE(condition) dx_test::is_false(condition)

#endif
