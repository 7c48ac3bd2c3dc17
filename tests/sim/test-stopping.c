#include <math.h>

#include "core/sim/setup-check.h"
#include "core/sim/stopping.h"
#include "tests/support/fixtures.h"

#define CASES 1000

static void scale(Settings *settings, GRand *random, Setting setting, double factor)
{
    settings->value[setting] *= pow(factor, g_rand_double_range(random, -1, 1));
}

static Settings random_machine(GRand *random)
{
    static const Setting scaled[] = {SETTING_MASS,
                                     SETTING_VISCOUS_FRICTION,
                                     SETTING_COULOMB_FRICTION,
                                     SETTING_BRAKE_FORCE,
                                     SETTING_FORCE_LIMIT,
                                     SETTING_TOP_SPEED,
                                     SETTING_STOP_DECELERATION,
                                     SETTING_ACCELERATION};
    Settings settings = settings_for_preset((Preset)g_rand_int_range(random, 0, PRESET_COUNT));
    double *value = settings.value;
    for (size_t i = 0; i < G_N_ELEMENTS(scaled); i++)
        scale(&settings, random, scaled[i], 2.5);
    for (Setting period = SETTING_FEEDBACK_PERIOD_MS; period <= SETTING_DRIVE_REACTION_MS; period++)
        value[period] = g_rand_int_range(random, 1, g_rand_boolean(random) ? 4 : 80);
    value[SETTING_REACTION] = g_rand_int_range(random, REACTION_SS2, REACTION_STO + 1);
    value[SETTING_BRAKE_DELAY_MS] = g_rand_int_range(random, 0, 150);
    value[SETTING_NOISE] = g_rand_boolean(random) ? g_rand_double(random) : 0;
    value[SETTING_NEGATIVE_STOP] = -1e6;
    value[SETTING_POSITIVE_STOP] = 1e6;
    return settings;
}

/* The furthest that the axis really goes past the limit, or NAN if it never trips. */
static double simulated_overtravel(const Settings *settings, double speed, int32_t start_ms)
{
    const double direction = copysign(1, speed);
    const double limit =
        settings->value[speed > 0 ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT];
    g_autoptr(Run) run = run_new(settings, NULL, NULL, RUN_WITHOUT_HISTORY);
    operate(run, "home", 600);
    operate(run, "request on", 400 + start_ms);
    if (!sim_is_monitoring(run_sim(run)))
        return NAN;
    run_send(run, command_make(COMMAND_JOG, speed));

    double furthest = -INFINITY;
    for (int step = 0; step < 30000 && run_sim(run)->last_stop.state != STOP_REPORT_COMPLETE;
         step++) {
        run_advance(run, 1);
        furthest = fmax(furthest, (run_sim(run)->machine.mechanics.position - limit) * direction);
    }
    return run_sim(run)->safety.slp.out.limit ? furthest : NAN;
}

static void test_worst_case_is_never_below_a_stop(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2024);
    double closest = 0;
    for (int compared = 0; compared < CASES;) {
        const Settings settings = random_machine(random);
        const Model model = model_from_settings(&settings);
        const double direction = g_rand_boolean(random) ? 1 : -1;
        const double share = g_rand_boolean(random) ? 1 : g_rand_double_range(random, 0.2, 1);
        const double worst = stopping_worst_distance(&model, direction);
        const double actual =
            simulated_overtravel(&settings, direction * share * settings.value[SETTING_TOP_SPEED],
                                 g_rand_int_range(random, 0, 100));
        if (isinf(worst) || isnan(actual))
            continue;
        g_assert_cmpfloat(actual, <=, worst);
        closest = fmax(closest, actual / worst);
        compared++;
    }
    g_test_message("the closest stop took %.1f %% of its worst case", 100 * closest);
    g_assert_cmpfloat(closest, >, 0.9);
}

static void test_marker_foretells_the_stop(void)
{
    g_autoptr(Run) run = monitored_run_of("[safety]\nreaction = sto");
    operate(run, "jog 400", 0);
    while (sim_position(run_sim(run)) < 800)
        run_advance(run, 1);
    double rest = 0;
    bool crashes = true;
    g_assert_true(stopping_predict_rest(run_sim(run), &rest, &crashes));
    run_advance(run, 2000);
    g_assert_false(crashes);
    g_assert_cmpfloat(sim_position(run_sim(run)), <=, rest);
    g_assert_cmpfloat(sim_position(run_sim(run)), >, rest - 400 * 0.033);
}

static void test_setup_warnings(void)
{
    static const char *const cases[][2] = {
        {"[slp]\nnegative-limit = 60", "Negative Travel Limit leaves 60 mm to the hard stop"},
        {"[safety]\ntask-period-ms = 300", "Positive Travel Limit leaves 200 mm"},
        {"[safety]\nreaction = none", "does not stop the axis"},
        {"[machine]\npreset = vertical\nbrake-force = 0", "Past the Negative Travel Limit nothing"},
        {"[machine]\nmass = 200", "too weak"},
        {"[machine]\nreference-mark = 2000", "beyond a hard stop"},
        {"[sfx]\nscaling = 900", "does not match the encoder"},
        {"[sfx]\nhome-position = 0", "Home Position is not"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Session) session = session_of(cases[i][0]);
        g_auto(GStrv) warnings = setup_check(&session->settings);
        g_autofree char *all = g_strjoinv("\n", warnings);
        assert_contains(all, cases[i][1]);
    }
    for (Preset preset = 0; preset < PRESET_COUNT; preset++) {
        const Settings settings = settings_for_preset(preset);
        g_auto(GStrv) warnings = setup_check(&settings);
        g_assert_cmpstr(warnings[0], ==, NULL);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stopping/worst-case", test_worst_case_is_never_below_a_stop);
    g_test_add_func("/stopping/marker", test_marker_foretells_the_stop);
    g_test_add_func("/stopping/setup-warnings", test_setup_warnings);
    return g_test_run();
}
