#include <glib.h>
#include <math.h>

#include "core/blocks/sfx.h"

typedef struct {
    Sfx sfx;
    SfxInputs in;
} Rig;

static Rig rig_of(SfxConfig config, uint32_t counts)
{
    Rig rig = {.in = {.rung = true, .counts = counts, .feedback_valid = true}};
    sfx_prescan(&rig.sfx, &config, &rig.in);
    g_assert_false(rig.sfx.out.o1 || rig.sfx.out.fp || rig.sfx.out.homed);
    g_assert_cmpint(rig.sfx.out.fault_type, ==, 1);
    return rig;
}

static SfxOutputs scan(Rig *rig, int32_t travel_counts)
{
    rig->in.counts += (uint32_t)travel_counts;
    sfx_scan(&rig->sfx, &rig->in);
    return rig->sfx.out;
}

static SfxOutputs pulse(Rig *rig, bool *input)
{
    *input = true;
    scan(rig, 0);
    *input = false;
    return scan(rig, 0);
}

static void test_rollover_changes_nothing(void)
{
    Rig rig = rig_of((SfxConfig){SFX_SECONDS, 10, 1, 0, 0}, INT32_MAX - 5);
    g_assert_cmpfloat(scan(&rig, 20).position, ==, 2);
    for (int i = 0; i < 4; i++)
        scan(&rig, 2000000000);
    g_assert_cmpfloat(scan(&rig, -20).position, ==, 8e8F);
}

static void test_speed(void)
{
    for (SfxTimeUnit unit = SFX_SECONDS; unit <= SFX_MINUTES; unit++) {
        Rig rig = rig_of((SfxConfig){unit, 500, 2000, 0, 0}, 0);
        rig.in.turns_per_s = -2.5F;
        g_assert_cmpfloat(scan(&rig, 0).speed, ==, unit == SFX_SECONDS ? -10 : -600);
    }
}

static void test_homes_on_the_falling_edge(void)
{
    Rig rig = rig_of((SfxConfig){SFX_SECONDS, 4, 1, 0, -10.4F}, 0);
    rig.in.home_trigger = true;
    g_assert_false(scan(&rig, 7).homed);
    g_assert_false(scan(&rig, 7).homed);
    rig.in.home_trigger = false;
    g_assert_true(scan(&rig, 7).homed);
    g_assert_cmpfloat(rig.sfx.out.position, ==, -10.5);

    rig.in.rung = false;
    g_assert_false(pulse(&rig, &rig.in.home_trigger).o1);
    rig.in.rung = true;
    g_assert_true(scan(&rig, 0).o1);
    g_assert_false(rig.sfx.out.homed);
}

static void test_rotary_wraps_both_ways(void)
{
    Rig rig = rig_of((SfxConfig){SFX_SECONDS, 10, 1, 3600, 359.99F}, 0);
    g_assert_cmpfloat(scan(&rig, 3600).position, ==, 0);
    g_assert_cmpint(rig.sfx.out.cycles, ==, 1);
    g_assert_cmpfloat(scan(&rig, -7210).position, ==, 359);
    g_assert_cmpint(rig.sfx.out.cycles, ==, -2);
    g_assert_cmpfloat(pulse(&rig, &rig.in.home_trigger).position, ==, 0);
    g_assert_cmpint(rig.sfx.out.cycles, ==, 0);
}

static void test_position_stays_below_a_long_cycle(void)
{
    Rig rig = rig_of((SfxConfig){SFX_SECONDS, 1e6F, 1, 360000000, 0}, 0);
    g_assert_cmpfloat(scan(&rig, -1).position, ==, nextafterf(360, 0));
}

static void test_invalid_configurations(void)
{
    static const SfxConfig configs[] = {
        {0, 0, 1, 0, 0},         {0, NAN, 1, 0, 0},   {0, 1, 0, 0, 0},
        {0, 1, 1, -1, 0},        {0, 1, 1, 0, NAN},   {0, 1, 1, 0, INFINITY},
        {0, 1, 1, 0, -INFINITY}, {0, 1, 1, 360, 360}, {0, 1, 1, 360, -1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(configs); i++) {
        Rig rig = rig_of(configs[i], 0);
        rig.in.connection_faulted = true;
        g_assert_cmpint(pulse(&rig, &rig.in.reset).fault_type, ==, 2);
        g_assert_false(rig.sfx.out.o1);
    }
}

static void test_faults_latch_until_a_reset_edge(void)
{
    Rig rig = rig_of((SfxConfig){SFX_SECONDS, 1, 1, 0, 0}, 0);
    pulse(&rig, &rig.in.home_trigger);
    rig.in.feedback_valid = false;
    g_assert_cmpint(pulse(&rig, &rig.in.connection_faulted).fault_type, ==, 101);
    g_assert_false(rig.sfx.out.homed || rig.sfx.out.o1);

    rig.in.reset = true;
    g_assert_cmpint(scan(&rig, 0).fault_type, ==, 100);
    rig.in.feedback_valid = true;
    g_assert_cmpint(scan(&rig, 0).fault_type, ==, 100);
    rig.in.reset = rig.in.rung = false;
    scan(&rig, 0);
    g_assert_true(pulse(&rig, &rig.in.reset).fp);

    rig.in.rung = true;
    g_assert_true(pulse(&rig, &rig.in.reset).o1);
    g_assert_false(rig.sfx.out.fp || rig.sfx.out.homed);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sfx/rollover", test_rollover_changes_nothing);
    g_test_add_func("/sfx/speed", test_speed);
    g_test_add_func("/sfx/homing", test_homes_on_the_falling_edge);
    g_test_add_func("/sfx/rotary", test_rotary_wraps_both_ways);
    g_test_add_func("/sfx/long-cycle", test_position_stays_below_a_long_cycle);
    g_test_add_func("/sfx/invalid-configurations", test_invalid_configurations);
    g_test_add_func("/sfx/faults", test_faults_latch_until_a_reset_edge);
    return g_test_run();
}
