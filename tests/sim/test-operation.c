/* The blocks, the stop logic and the motion program together, as an operator meets them. */
#include "core/guidance/event-text.h"
#include "tests/support/fixtures.h"

static void assert_last_refusal(const Run *run, const char *wanted)
{
    const GArray *events = run_events(run);
    guint index = events->len;
    while (index > 0 && !event_is_refusal(&g_array_index(events, Event, index - 1)))
        index--;
    g_assert_cmpuint(index, >, 0);
    g_autofree char *text =
        event_describe(&g_array_index(events, Event, index - 1), &run_sim(run)->settings);
    g_assert_cmpstr(text, ==, wanted);
}

static void test_trip_and_manual_recovery(void)
{
    g_autoptr(Run) run = monitored_run_of("");
    operate(run, "jog 400", 2000);
    assert_signals(run, "slp.diagnostic-code = 23; slp.o1 = 1; stop.latched = 1; drive.torque-on = "
                        "0; axis.speed = 0");
    operate(run, "reset", 100);
    assert_last_refusal(run, "Reset ignored: Request is still on");
    operate(run, "request off; jog -100", 100);
    assert_last_refusal(run, "Jog at -100 mm/s refused: a stop is latched");
    operate(run, "request on", 100);
    assert_last_refusal(run, "Request ignored: SLP needs a Reset first, with Request off");

    const double position = sim_position(run_sim(run));
    operate(run, "request off; reset", 1000);
    assert_signals(run, "stop.latched = 0; drive.torque-on = 1; slp.diagnostic-code = 0");
    g_assert_cmpfloat(sim_position(run_sim(run)), ==, position);
}

static void test_automatic_restart_clears_only_a_trip(void)
{
    g_autoptr(Run) run = monitored_run_of("[slp]\nrestart = automatic");
    operate(run, "jog -400", 2000);
    operate(run, "request off", 100);
    assert_signals(run, "stop.latched = 0; axis.speed = 0");
    operate(run, "request on", 300);
    operate(run, "estop on; estop off", 100);
    operate(run, "request off", 100);
    assert_signals(run, "slp.limit = 0; stop.latched = 1");
}

static void test_reactions(void)
{
    g_autoptr(Run) held = monitored_run_of("[safety]\nreaction = ss2");
    operate(held, "jog 400", 2000);
    assert_signals(held, "stop.latched = 1; drive.torque-on = 1; axis.speed = 0");
    operate(held, "fault runaway on", 500);
    assert_signals(held, "drive.torque-on = 0");

    g_autoptr(Run) watched = monitored_run_of("[safety]\nreaction = none");
    operate(watched, "jog 200", 1800);
    assert_signals(watched, "slp.limit = 1; axis.speed > 199");
    operate(watched, "estop on", 500);
    assert_signals(watched, "axis.speed = 0; drive.torque-on = 0; axis.crashed = 0");
    operate(watched, "request off; reset", 100);
    assert_last_refusal(watched, "Reset ignored: the emergency stop is still pressed");

    g_autoptr(Run) weak = monitored_run_of("[drive]\nstop-deceleration = 50000");
    operate(weak, "jog 600", 2000);
    g_assert_nonnull(last_event(weak, EVENT_STOP_FAILED));
}

static void test_no_press_is_lost_on_a_slow_task(void)
{
    for (int phase_ms = 0; phase_ms < 500; phase_ms += 83) {
        g_autoptr(Run) run = run_of("[safety]\ntask-period-ms = 500\n[slp]\ncold-start = manual");
        run_advance(run, phase_ms);
        operate(run, "reset on; reset off; home; stop", 1600);
        assert_signals(run, "slp.rr = 0; sfx.homed = 1; slp.reset = 0");
    }
}

static void test_homing_under_fault_101(void)
{
    g_autoptr(Run) run = run_of("");
    operate(run, "move 300", 1500);
    operate(run, "request on", 200);
    operate(run, "home", 100);
    assert_last_refusal(run, "Home refused: Request is still on");
    operate(run, "request off; reset", 100);
    assert_last_refusal(run, "Reset ignored: the axis is still not homed");
    operate(run, "home", 300);
    g_assert_cmpint(run_send(run, command_make(COMMAND_JOG, 100)), ==, REFUSAL_STOP_LATCHED);
    run_advance(run, 2000);
    assert_signals(run, "sfx.homed = 1; sfx.position > 499.9; sfx.position < 500.1; stop.latched = "
                        "1; drive.torque-on = 0");
    operate(run, "reset", 100);
    assert_signals(run, "slp.fault-type = 1; stop.latched = 0");
}

static void test_edits_wait_for_a_prescan(void)
{
    g_autoptr(Run) run = run_of("");
    operate(run, "home; set slp.check-delay-ms -1; set sfx.time-unit minutes", 500);
    assert_signals(run, "slp.fp = 0; sfx.homed = 1");
    g_assert_true(sim_edit_is_pending(run_sim(run), SETTING_CHECK_DELAY_MS));
    operate(run, "mode program; jog 10", 100);
    assert_last_refusal(run, "Jog at 10 mm/s refused: the controller is in Program mode");
    operate(run, "mode run", 100);
    assert_signals(run, "slp.diagnostic-code = 22; sfx.homed = 0");
    g_assert_false(sim_edit_is_pending(run_sim(run), SETTING_SFX_TIME_UNIT));
}

static void test_pass_through_is_one_packet_late(void)
{
    g_autoptr(Run) run = monitored_run_of("[motion]\nfollow-limits = on");
    operate(run, "set slp.positive-limit 700.9", 20);
    assert_signals(run, "slp.positive-limit = 700.9; axis.safety-data-a = 800");
    operate(run, "cycle on", 20);
    assert_signals(run, "axis.safety-data-a = 700; axis.slp-active-status = 1");
    run_advance(run, 10000);
    assert_signals(run, "slp.limit = 0; motion.cycling = 1");
}

static double switches_while_creeping(double hysteresis)
{
    g_autoptr(Run) run = monitored_run_of("[encoder]\nnoise = 1");
    run_send(run, command_set(SETTING_HYSTERESIS, hysteresis));
    operate(run, "move 750", 2000);
    operate(run, "jog 2", 10000);
    return signal_read(run_sim(run), SIGNAL_WARNING_SWITCHES);
}

static void test_hysteresis_cures_chatter(void)
{
    g_assert_cmpfloat(switches_while_creeping(0), >, 8);
    g_assert_cmpfloat(switches_while_creeping(2.5), ==, 1);
}

static void test_warning_slows_only_towards_the_limit(void)
{
    g_autoptr(Run) run = monitored_run_of("[warning]\nslow-down = on\nmargin = 150");
    operate(run, "jog 400", 1500);
    assert_signals(run, "warning.positive = 1; axis.speed > 39; axis.speed < 41");
    operate(run, "jog -400", 230);
    assert_signals(run, "warning.positive = 1; axis.speed < -399");
}

static void test_rotary_counts_its_wraps(void)
{
    g_autoptr(Run) run = run_of("[machine]\npreset = rotary");
    operate(run, "home", 300);
    operate(run, "jog 180", 4000);
    operate(run, "stop", 1000);
    operate(run, "move 90", 3000);
    assert_signals(run, "sfx.cycles = 2; sfx.position > 89.9; sfx.position < 90.1; axis.position > "
                        "89.9; axis.position < 90.1");
}

static void test_connections_time_out_at_their_limits(void)
{
    g_autoptr(Run) run = monitored_run_of("");
    operate(run, "cycle on", 1000);
    operate(run, "fault connection-loss on", 39);
    operate(run, "fault connection-loss off", 500);
    assert_signals(run, "sfx.fault-type = 1; stop.latched = 0; motion.cycling = 1");

    run_advance(run, 1);
    operate(run, "fault connection-loss on", 39);
    assert_signals(run, "sfx.fault-type = 1");
    run_advance(run, 1);
    assert_signals(run, "sfx.fault-type = 101");
    run_advance(run, 29);
    assert_signals(run, "drive.torque-on = 1");
    run_advance(run, 1);
    assert_signals(run, "drive.torque-on = 0");
}

static void test_hand_stops_end_without_torque(void)
{
    static const char *const stops[] = {"estop on", "mode program", "isolate on"};
    for (const SettingChoice *choice = setting_info(SETTING_REACTION)->choices; choice->name;
         choice++) {
        for (size_t i = 0; i < G_N_ELEMENTS(stops); i++) {
            g_autofree char *text = g_strconcat("[safety]\nreaction = ", choice->name, NULL);
            g_autoptr(Run) run = monitored_run_of(text);
            operate(run, "cycle on", 300);
            operate(run, stops[i], 1000);
            assert_signals(run, "drive.torque-on = 0; axis.speed = 0");
            operate(run, "estop off; mode run; isolate off", 1000);
            assert_signals(run, "axis.speed = 0; motion.cycling = 0");
        }
    }
}

static void test_program_mode(void)
{
    g_autoptr(Run) run = monitored_run_of("");
    operate(run, "cycle on", 300);
    operate(run, "mode program", 1000);
    g_assert_true(signal_is_stale(run_sim(run), SIGNAL_SLP_ACTIVE));
    g_assert_false(signal_is_stale(run_sim(run), SIGNAL_TORQUE_ON));
    operate(run, "request off; mode run", 200);
    assert_signals(run, "drive.torque-on = 1; stop.latched = 0; axis.speed = 0");
    g_assert_false(signal_is_stale(run_sim(run), SIGNAL_SLP_ACTIVE));
}

static void test_isolator(void)
{
    g_autoptr(Run) run = monitored_run_of("");
    operate(run, "isolate on", 1);
    assert_signals(run, "machine.isolated = 1; drive.torque-on = 0");
    operate(run, "fault runaway on; jog 100", 100);
    assert_last_refusal(run, "Jog at 100 mm/s refused: the machine is locked out");
    operate(run, "reset", 100);
    assert_last_refusal(run, "Reset ignored: the machine is locked out");
    operate(run, "prop on", 100);
    assert_last_refusal(run, "Support post in refused: only the lift has a support post");
    operate(run, "fault runaway off; isolate off", 500);
    assert_signals(run, "drive.torque-on = 0; axis.position = 500");
    operate(run, "reset", 100);
    assert_signals(run, "drive.torque-on = 1; axis.speed = 0");
}

static void test_prop(void)
{
    g_autoptr(Run) run = monitored_run_of("[machine]\npreset = vertical");
    operate(run, "move 600; prop on", 1000);
    assert_last_refusal(run, "Support post in refused: the load must stand still first");
    operate(run, "prop on; move 500", 100);
    assert_last_refusal(run, "Move to 500 mm refused: the support post is still under the load");
    operate(run, "fault worn-brake on; isolate on", 3000);
    assert_signals(run, "machine.propped = 1; axis.position > 599.9; axis.speed = 0");
    operate(run, "prop off", 3000);
    assert_signals(run, "axis.crashed = 1");
}

static void assert_trip_reads(const Run *run, const char *words)
{
    g_autofree char *text =
        event_describe(last_event(run, EVENT_SLP_TRIP), &run_sim(run)->settings);
    assert_contains(text, words);
}

static void test_a_trip_names_its_cause(void)
{
    g_autoptr(Run) run = run_of("[machine]\npreset = rotary");
    operate(run, "home", 300);
    operate(run, "move 540", 5000);
    operate(run, "request on", 300);
    operate(run, "home", 1000);
    assert_trip_reads(run, "code 24: a new home");

    g_autoptr(Run) wrapped =
        monitored_run_of("[machine]\npreset = rotary\n[slp]\npositive-limit = 359.99");
    operate(wrapped, "jog 170", 3000);
    assert_trip_reads(wrapped, "code 23: the position left its cycle");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/operation/manual-recovery", test_trip_and_manual_recovery);
    g_test_add_func("/operation/automatic-restart", test_automatic_restart_clears_only_a_trip);
    g_test_add_func("/operation/reactions", test_reactions);
    g_test_add_func("/operation/slow-task", test_no_press_is_lost_on_a_slow_task);
    g_test_add_func("/operation/homing-under-101", test_homing_under_fault_101);
    g_test_add_func("/operation/pending-edits", test_edits_wait_for_a_prescan);
    g_test_add_func("/operation/pass-through", test_pass_through_is_one_packet_late);
    g_test_add_func("/operation/hysteresis", test_hysteresis_cures_chatter);
    g_test_add_func("/operation/slow-down", test_warning_slows_only_towards_the_limit);
    g_test_add_func("/operation/rotary", test_rotary_counts_its_wraps);
    g_test_add_func("/operation/time-outs", test_connections_time_out_at_their_limits);
    g_test_add_func("/operation/no-torque", test_hand_stops_end_without_torque);
    g_test_add_func("/operation/program-mode", test_program_mode);
    g_test_add_func("/operation/isolator", test_isolator);
    g_test_add_func("/operation/prop", test_prop);
    g_test_add_func("/operation/trip-cause", test_a_trip_names_its_cause);
    return g_test_run();
}
