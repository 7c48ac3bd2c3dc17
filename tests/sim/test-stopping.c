#include <math.h>

#include "core/guidance/setup-check.h"
#include "core/sim/room.h"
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
    Settings settings = settings_for_preset((Preset)g_rand_int_range(random, 0, BENCH_PRESETS));
    double *value = settings.value;
    for (size_t i = 0; i < G_N_ELEMENTS(scaled); i++)
        scale(&settings, random, scaled[i], 2.5);
    for (Setting period = SETTING_FEEDBACK_PERIOD_MS; period <= SETTING_DRIVE_REACTION_MS; period++)
        value[period] = g_rand_int_range(random, 1, g_rand_boolean(random) ? 4 : 80);
    value[SETTING_WATCHDOG_MS] = g_rand_int_range(random, 0, 80);
    value[SETTING_INPUT_LIMIT_PACKETS] = g_rand_int_range(random, 1, 7);
    value[SETTING_OUTPUT_LIMIT_PACKETS] = g_rand_int_range(random, 1, 7);
    value[SETTING_REACTION] = g_rand_int_range(random, REACTION_SS2, REACTION_STO + 1);
    value[SETTING_BRAKE_DELAY_MS] = g_rand_int_range(random, 0, 150);
    value[SETTING_NOISE] = g_rand_boolean(random) ? g_rand_double(random) : 0;
    value[SETTING_NEGATIVE_STOP] = -1e6;
    value[SETTING_POSITIVE_STOP] = 1e6;
    return settings;
}

/* What goes wrong in one stop. The cable is pulled `after_ms` after the limit is crossed. */
typedef struct {
    bool late;
    Fault pulled; /* FAULT_COUNT for none */
    int32_t after_ms;
} Trouble;

static Run *run_at_the_limit(const Settings *settings, double speed, bool late, int32_t phase_ms)
{
    const double limit = settings->value[room_limit(speed)];
    Run *run = run_new(settings, NULL, NULL, RUN_WITHOUT_HISTORY);
    operate(run, "home", 600);
    run_send(run, command_fault(FAULT_LATE_PACKETS, late));
    operate(run, "request on", 1000 + phase_ms);
    g_assert_true(sim_is_monitoring(run_sim(run)));
    run_send(run, command_make(COMMAND_JOG, speed));
    while ((run_sim(run)->machine.mechanics.position - limit) * speed < 0 &&
           !run_sim(run)->safety.slp.out.limit) {
        g_assert_cmpint(run_sim(run)->time_ms, <, 600000);
        run_advance(run, 1);
    }
    return run;
}

static double simulated_overtravel(const Settings *settings, double speed, Trouble trouble,
                                   int32_t phase_ms)
{
    const double limit = settings->value[room_limit(speed)];
    g_autoptr(Run) run = run_at_the_limit(settings, speed, trouble.late, phase_ms);
    const Sim *sim = run_sim(run);
    double furthest = -INFINITY;
    for (int step = 0; step < 30000 && sim->last_stop.state != STOP_REPORT_COMPLETE; step++) {
        if (step == trouble.after_ms && trouble.pulled != FAULT_COUNT)
            run_send(run, command_fault(trouble.pulled, true));
        run_advance(run, 1);
        furthest = fmax(furthest, (sim->machine.mechanics.position - limit) * copysign(1, speed));
    }
    g_assert_true(sim->last_stop.has_reacted);
    return furthest;
}

/* A motor that cannot lift its load never reaches a limit, and a brake that cannot hold it gives
 * no figure. Settings warns of both. */
static Settings random_working_machine(GRand *random)
{
    for (;;) {
        const Settings settings = random_machine(random);
        if (!setup_flaw_in_machine(&settings).text &&
            isfinite(stopping_longer_distance(&settings, STOPPING_DESIGN)))
            return settings;
    }
}

static double share_of_figure(const Settings *settings, GRand *random, StoppingCase which,
                              Trouble trouble)
{
    const double direction = g_rand_boolean(random) ? 1 : -1;
    const double share = g_rand_int_range(random, 0, 4) ? 1 : g_rand_double_range(random, 0.2, 1);
    const double actual =
        simulated_overtravel(settings, direction * share * settings->value[SETTING_TOP_SPEED],
                             trouble, g_rand_int_range(random, 0, 100));
    g_assert_cmpfloat(actual, <=, stopping_distance(settings, which, direction));
    return actual / stopping_distance(settings, which, direction);
}

static void test_no_stop_exceeds_its_figure(void)
{
    static const Fault cables[] = {FAULT_COUNT, FAULT_ENCODER_LOSS, FAULT_CONNECTION_LOSS};
    g_autoptr(GRand) random = g_rand_new_with_seed(2024);
    double closest[STOPPING_CASE_COUNT] = {0};
    for (int machine = 0; machine < CASES; machine++) {
        const Settings settings = random_working_machine(random);
        const Model model = model_from_settings(&settings);
        const int32_t span_ms = 2 * stopping_reaction_ms(&model, STOPPING_DESIGN);
        closest[STOPPING_NO_FAULT] =
            fmax(closest[STOPPING_NO_FAULT], share_of_figure(&settings, random, STOPPING_NO_FAULT,
                                                             (Trouble){false, FAULT_COUNT}));
        for (int kind = 1; kind < 6; kind++) {
            const Trouble trouble = {kind % 2, cables[kind / 2],
                                     g_rand_int_range(random, 0, span_ms)};
            closest[STOPPING_DESIGN] =
                fmax(closest[STOPPING_DESIGN],
                     share_of_figure(&settings, random, STOPPING_DESIGN, trouble));
        }
    }
    g_test_message(
        "the closest stops took %.1f %% of the no-fault figure, and %.1f %% of the design",
        100 * closest[STOPPING_NO_FAULT], 100 * closest[STOPPING_DESIGN]);
    g_assert_cmpfloat(closest[STOPPING_NO_FAULT], >, 0.9);
    g_assert_cmpfloat(closest[STOPPING_DESIGN], >, 0.9);
}

static void test_late_packets_come_near_the_design_time(void)
{
    const Settings settings = settings_for_preset(PRESET_LINEAR);
    int64_t longest_ms = 0;
    for (int32_t phase_ms = 0; phase_ms < 60; phase_ms++) {
        g_autoptr(Run) run = run_at_the_limit(&settings, 600, true, phase_ms);
        run_advance(run, 1000);
        assert_signals(run, "slp.diagnostic-code = 23; sfx.fault-type = 1; axis.crashed = 0");
        const StopReport *stop = &run_sim(run)->last_stop;
        g_assert_cmpint(stop->reacted.time_ms - stop->onset.time_ms, >=, 120);
        longest_ms = MAX(longest_ms, stop->reacted.time_ms - stop->onset.time_ms);
    }
    g_assert_cmpint(longest_ms, ==, 142);
}

/* Friction beats this ramp at speed, and loses to it near rest. */
static void test_a_ramp_that_turns_into_a_coast(void)
{
    g_autoptr(Session) session =
        session_of("[machine]\nviscous-friction = 400\n[drive]\nstop-deceleration = 3400");
    Settings coasting = session->settings;
    coasting.value[SETTING_REACTION] = REACTION_STO;
    const double ramp = stopping_distance(&session->settings, STOPPING_NO_FAULT, 1);
    const double coast = stopping_distance(&coasting, STOPPING_NO_FAULT, 1);
    const double lateness = 0.090 * 625;
    g_assert_cmpfloat(stopping_distance(&session->settings, STOPPING_DESIGN, 1), >,
                      fmax(ramp, coast) + lateness + 2);
}

static void test_command(void)
{
    static const char *const cases[][2] = {
        {"stopping", "case,reaction_ms,distance\nno-fault,63,103.8\ndesign,153,204.4\n"},
        {"stopping sto-vertical --set safety.watchdog-ms=50 --set safety.input-limit-packets=2 "
         "--set safety.output-limit-packets=5",
         "\ndesign,203,"},
        {"stopping --set safety.reaction=none", "no-fault,63,inf\ndesign,153,inf\n"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *out = NULL;
        g_assert_cmpint(run_cli(cases[i][0], &out, NULL), ==, 0);
        assert_contains(out, cases[i][1]);
    }
    g_assert_cmpint(run_cli("stopping --set safety.watchdog-ms=-1", NULL, NULL), ==, 2);
}

static void test_marker_foretells_the_stop(void)
{
    g_autoptr(Run) run = monitored_run_of("[safety]\nreaction = sto");
    operate(run, "jog 400", 0);
    while (sim_position(run_sim(run)) < 800)
        run_advance(run, 1);
    StoppingForecast rest;
    StoppingForecast design;
    g_assert_true(stopping_forecast(run_sim(run), STOPPING_NO_FAULT, &rest));
    g_assert_true(stopping_forecast(run_sim(run), STOPPING_DESIGN, &design));
    run_advance(run, 2000);
    g_assert_false(rest.hits_hard_stop);
    g_assert_cmpfloat(sim_position(run_sim(run)), <=, rest.position);
    g_assert_cmpfloat(sim_position(run_sim(run)), >, rest.position - 400 * 0.033);
    g_assert_cmpfloat_with_epsilon(design.position - rest.position, 400 * 0.090, 0.1);
}

static void test_setup_warnings(void)
{
    static const char *const cases[][2] = {
        {"[slp]\nnegative-limit = 60", "Negative Travel Limit leaves 60 mm to the hard stop"},
        {"", "leaves 200 mm to the hard stop, but the design distance is 205 mm"},
        {"[safety]\ntask-period-ms = 300", "Positive Travel Limit leaves 200 mm"},
        {"[safety]\nreaction = none", "does not stop the axis"},
        {"[machine]\npreset = vertical\nbrake-force = 0",
         "Past the Negative Travel Limit, nothing"},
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
    for (Preset preset = 0; preset < BENCH_PRESETS; preset++) {
        const Settings settings = room_settings_for_new_session(preset);
        g_auto(GStrv) warnings = setup_check(&settings);
        g_assert_cmpstr(warnings[0], ==, NULL);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stopping/figures", test_no_stop_exceeds_its_figure);
    g_test_add_func("/stopping/late-packets", test_late_packets_come_near_the_design_time);
    g_test_add_func("/stopping/ramp-then-coast", test_a_ramp_that_turns_into_a_coast);
    g_test_add_func("/stopping/command", test_command);
    g_test_add_func("/stopping/marker", test_marker_foretells_the_stop);
    g_test_add_func("/stopping/setup-warnings", test_setup_warnings);
    return g_test_run();
}
