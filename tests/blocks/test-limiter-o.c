#include <glib.h>
#include <math.h>

#include "core/blocks/limiter-o.h"

#define CHECK_VENDOR_EXAMPLE(suffix, name, type, family)                                           \
    g_assert_cmpuint(limiter_o_##suffix(0, 10, 10, 5), ==, 0);                                     \
    g_assert_cmpuint(limiter_o_##suffix(0, 11, 10, 5), ==, 1);                                     \
    g_assert_cmpuint(limiter_o_##suffix(1, 6, 10, 5), ==, 1);                                      \
    g_assert_cmpuint(limiter_o_##suffix(1, 5, 10, 5), ==, 0);

static void test_vendor_example_in_every_type(void)
{
    LIMITER_O_TYPES(CHECK_VENDOR_EXAMPLE)
}

#define CHECK_NO_BAND(suffix, name, type, family)                                                  \
    g_assert_cmpuint(limiter_o_##suffix(1, 10, 10, 0), ==, 0);                                     \
    g_assert_cmpuint(limiter_o_##suffix(0, 11, 10, 0), ==, 1);

static void test_negative_hysteresis_counts_as_zero(void)
{
    LIMITER_O_TYPES(CHECK_NO_BAND)
    g_assert_cmpuint(limiter_o_int(1, 10, 10, -5), ==, 0);
    g_assert_cmpuint(limiter_o_lint(1, 10, 10, INT64_MIN), ==, 0);
    g_assert_cmpuint(limiter_o_real(0, 12, 10, -5), ==, 1);
    g_assert_cmpuint(limiter_o_lreal(1, 10, 10, -5), ==, 0);
}

static void test_every_8_bit_case(void)
{
    for (int limit = -128; limit < 128; limit += 5) {
        for (int band = -128; band < 128; band++) {
            for (int in = -128; in < 128; in++) {
                g_assert_cmpint(limiter_o_sint(1, (int8_t)in, (int8_t)limit, (int8_t)band), ==,
                                in > limit - MAX(band, 0));
                g_assert_cmpint(limiter_o_usint(1, (uint8_t)(in + 128), (uint8_t)(limit + 128),
                                                (uint8_t)(band + 128)),
                                ==, in > limit - (band + 128));
            }
        }
    }
}

static void test_64_bits_are_exact(void)
{
    g_assert_cmpuint(limiter_o_ulint(0, UINT64_MAX, UINT64_MAX - 1, 0), ==, 1);
    g_assert_cmpuint(limiter_o_ulint(1, UINT64_MAX - 1, UINT64_MAX, 2), ==, 1);
    g_assert_cmpuint(limiter_o_ulint(1, 0, 3, 5), ==, 1);
    g_assert_cmpuint(limiter_o_lint(1, INT64_MIN, INT64_MIN + 1, 2), ==, 1);
    g_assert_cmpuint(limiter_o_lint(1, INT64_MIN, INT64_MAX, INT64_MAX), ==, 0);
}

static void test_real_computes_in_32_bits(void)
{
    g_assert_cmpuint(limiter_o_real(1, 16777216.0F, 16777216.0F, 0.25F), ==, 0);
    g_assert_cmpuint(limiter_o_lreal(1, 16777216.0, 16777216.0, 0.25), ==, 1);
}

static void test_nan_keeps_the_output(void)
{
    for (uint8_t out = 0; out <= 1; out++) {
        g_assert_cmpuint(limiter_o_real(out, NAN, 10, 5), ==, out);
        g_assert_cmpuint(limiter_o_lreal(out, NAN, 10, 5), ==, out);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/limiter-o/vendor-example", test_vendor_example_in_every_type);
    g_test_add_func("/limiter-o/negative-hysteresis", test_negative_hysteresis_counts_as_zero);
    g_test_add_func("/limiter-o/every-8-bit-case", test_every_8_bit_case);
    g_test_add_func("/limiter-o/64-bits", test_64_bits_are_exact);
    g_test_add_func("/limiter-o/real", test_real_computes_in_32_bits);
    g_test_add_func("/limiter-o/nan", test_nan_keeps_the_output);
    return g_test_run();
}
