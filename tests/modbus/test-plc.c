/* A PLC writes all its outputs in every cycle, and reconnects after any exception. */
#include "core/guidance/advice.h"
#include "core/modbus/remote-motion.h"
#include "core/session/scenario.h"
#include "tests/support/modbus-rig.h"

#define BIT(coil) (1U << (coil))
#define READ_BEYOND_THE_MAP "04 FF 00 00 01"
#define POSITIVE_LIMIT_AT 0
#define MARGIN_AT 4

typedef void WriteOutputs(GSocket *client, unsigned bits);

static void write_coils_singly(GSocket *client, unsigned bits)
{
    for (Coil coil = 0; coil < COIL_COUNT; coil++)
        write_coil(client, coil, bits & BIT(coil));
}

static WriteOutputs *const ways_to_write[] = {write_all_coils, write_coils_singly};

/* Cycles of a PLC that gets an exception in each, and so reconnects in each. */
static void run_cycles(Rig *rig, WriteOutputs *write, unsigned bits)
{
    for (int cycle = 0; cycle < 3; cycle++) {
        write(rig->client, bits);
        assert_reply(rig->client, READ_BEYOND_THE_MAP, "84 02");
        rig_reconnect(rig, &rig->client);
        run_advance(rig->run, 100);
    }
}

static MotionMode motion_of(const Rig *rig)
{
    return run_sim(rig->run)->motion.mode;
}

static void assert_estop(const Rig *rig, bool pressed)
{
    run_advance(rig->run, 100);
    assert_signals(rig->run, pressed ? "stop.estop = 1; stop.latched = 1" : "stop.estop = 0");
}

static void test_idle_zeros_change_nothing(Rig *rig, gconstpointer config)
{
    for (size_t way = 0; way < G_N_ELEMENTS(ways_to_write); way++) {
        rig_start(rig, monitored_run_of(""));
        operate(rig->run, "cycle on", 100);
        const guint before = rig_command_count(rig);
        run_cycles(rig, ways_to_write[way], 0);
        assert_signals(rig->run, "slp.request = 1; motion.cycling = 1");
        operate(rig->run, "estop on", 100);
        run_cycles(rig, ways_to_write[way], 0);
        assert_estop(rig, true);
        g_assert_cmpuint(rig_command_count(rig), ==, before + 1);
    }
}

static void test_own_changes_count_across_reconnects(Rig *rig, gconstpointer config)
{
    for (size_t way = 0; way < G_N_ELEMENTS(ways_to_write); way++) {
        run_cycles(rig, ways_to_write[way], BIT(COIL_REQUEST) | BIT(COIL_ESTOP));
        assert_signals(rig->run, "slp.request = 1; stop.estop = 1");
        run_cycles(rig, ways_to_write[way], BIT(COIL_REQUEST));
        assert_signals(rig->run, "slp.request = 1; stop.estop = 0");
        operate(rig->run, "request off", 100);
        run_cycles(rig, ways_to_write[way], BIT(COIL_REQUEST));
        assert_signals(rig->run, "slp.request = 0");
        operate(rig->run, "request on", 100);
        run_cycles(rig, ways_to_write[way], 0);
        assert_signals(rig->run, "slp.request = 0");
    }
}

static void test_estops_are_in_series(Rig *rig, gconstpointer config)
{
    g_autoptr(GSocket) other = rig_connect(rig);
    operate(rig->run, "estop on", 0);
    write_coil(rig->client, COIL_ESTOP, true);
    write_coil(rig->client, COIL_ESTOP, false);
    rig_write_once(rig, COIL_ESTOP, false);
    assert_estop(rig, true);

    write_coil(rig->client, COIL_ESTOP, true);
    operate(rig->run, "estop off", 0);
    write_all_coils(other, 0);
    write_coil(other, COIL_ESTOP, true);
    write_coil(other, COIL_ESTOP, false);
    rig_write_once(rig, COIL_ESTOP, false);
    operate(rig->run, "request off; reset", 0);
    assert_estop(rig, true);
    g_assert_cmpuint(rig_log_count(rig, "the emergency stop is still pressed"), ==, 1);
    assert_contains(advice_for(run_sim(rig->run), true).text, "remote E-Stop");

    g_autoptr(Session) saved = scenario_from_run(rig->run, "", NULL);
    g_autoptr(Run) again = run_new(&saved->settings, saved->script, NULL, RUN_WITHOUT_HISTORY);
    run_advance(again, run_sim(rig->run)->time_ms);
    assert_signals(again, "stop.estop = 1");
    assert_contains(saved->source->text, "= remote-estop on\n");

    write_coil(rig->client, COIL_ESTOP, false);
    assert_estop(rig, false);
}

static void test_estop_outlasts_its_client(Rig *rig, gconstpointer config)
{
    for (size_t way = 0; way < G_N_ELEMENTS(ways_to_write); way++) {
        rig_write_once(rig, COIL_ESTOP, true);
        run_cycles(rig, ways_to_write[way], 0);
        assert_estop(rig, true);
        rig_write_once(rig, COIL_ESTOP, false);
        assert_estop(rig, false);
    }
    write_all_coils(rig->client, BIT(COIL_ESTOP));
    rig_reconnect(rig, &rig->client);
    assert_estop(rig, true);
    rig_write_once(rig, COIL_ESTOP, false);
    assert_estop(rig, false);
}

static void test_estop_outlasts_the_server(Rig *rig, gconstpointer config)
{
    write_coil(rig->client, COIL_ESTOP, true);
    modbus_server_free(rig->server);
    rig->server = modbus_server_new(rig->runner, config, NULL, NULL, NULL);
    g_autoptr(GSocket) plc = rig_connect(rig);
    write_all_coils(plc, 0);
    assert_estop(rig, true);
    rig_write_once(rig, COIL_ESTOP, false);
    assert_estop(rig, false);
}

static void restart_server(Rig *rig, gconstpointer config)
{
    modbus_server_free(rig->server);
    rig->server = modbus_server_new(rig->runner, config, NULL, NULL, NULL);
    g_object_unref(rig->client);
    rig->client = rig_connect(rig);
}

static void test_memory_outlasts_the_server(Rig *rig, gconstpointer config)
{
    for (size_t way = 0; way < G_N_ELEMENTS(ways_to_write); way++) {
        rig_start(rig, monitored_run_of(""));
        ways_to_write[way](rig->client, 0);
        ways_to_write[way](rig->client, BIT(COIL_CYCLE));
        g_assert_cmpint(motion_of(rig), ==, MOTION_CYCLE);
        operate(rig->run, "stop", 500);
        restart_server(rig, config);
        run_cycles(rig, ways_to_write[way], BIT(COIL_CYCLE));
        g_assert_cmpint(motion_of(rig), ==, MOTION_IDLE);

        ways_to_write[way](rig->client, BIT(COIL_ESTOP));
        restart_server(rig, config);
        assert_estop(rig, true);
        ways_to_write[way](rig->client, 0);
        assert_estop(rig, false);
    }
}

static void test_closing_server_makes_no_one_shot(Rig *rig, gconstpointer config)
{
    rig_write_once(rig, COIL_ESTOP, true);
    write_coil(rig->client, COIL_ESTOP, false);
    restart_server(rig, config);
    assert_estop(rig, true);
}

static void test_idle_twin_releases_no_estop(Rig *rig, gconstpointer config)
{
    for (int idle_leaves_first = 0; idle_leaves_first < 2; idle_leaves_first++) {
        GSocket *presser = rig_connect(rig);
        write_all_coils(presser, BIT(COIL_ESTOP));
        write_all_coils(rig->client, 0);
        rig_disconnect(rig, idle_leaves_first ? &rig->client : &presser);
        rig_disconnect(rig, idle_leaves_first ? &presser : &rig->client);
        rig->client = rig_connect(rig);
        run_cycles(rig, write_all_coils, 0);
        assert_estop(rig, true);

        /* Nor while its old connection is still open. */
        write_all_coils(rig->client, 0);
        GSocket *next = rig_connect(rig);
        write_all_coils(next, 0);
        rig_disconnect(rig, &next);
        assert_estop(rig, true);
        g_assert_cmpuint(rig_log_count(rig, "E-Stop stays pressed"), ==, 1 + idle_leaves_first);

        write_all_coils(rig->client, BIT(COIL_ESTOP));
        write_all_coils(rig->client, 0);
        assert_estop(rig, false);
    }
}

static void test_first_zero_releases_only_its_own(Rig *rig, gconstpointer config)
{
    GSocket *other = rig_connect(rig);
    assert_reply(other, "0F 00 06 00 02 01 02", "0F 00 06 00 02");
    rig_disconnect(rig, &other);
    run_cycles(rig, write_all_coils, BIT(COIL_ESTOP));
    run_cycles(rig, write_all_coils, 0);
    assert_estop(rig, true);
    rig_write_once(rig, COIL_ESTOP, false);

    /* A panel that writes only this coil is not the tool that pressed it. */
    rig_write_once(rig, COIL_ESTOP, true);
    rig_reconnect(rig, &rig->client);
    write_coil(rig->client, COIL_ESTOP, false);
    write_coil(rig->client, COIL_ESTOP, false);
    rig_reconnect(rig, &rig->client);
    assert_estop(rig, true);
}

static void test_earlier_connection_is_another_client(Rig *rig, gconstpointer config)
{
    GSocket *presser = rig_connect(rig);
    write_all_coils(presser, BIT(COIL_ESTOP));
    rig_disconnect(rig, &presser);
    write_all_coils(rig->client, 0);
    assert_estop(rig, true);
}

static void test_idle_twin_starts_nothing(Rig *rig, gconstpointer config)
{
    GSocket *idle = rig_connect(rig);
    write_all_coils(rig->client, BIT(COIL_CYCLE));
    operate(rig->run, "stop", 500);
    for (int order = 0; order < 4; order++) {
        write_all_coils(idle, 0);
        rig_disconnect(rig, order & 1 ? &idle : &rig->client);
        rig_disconnect(rig, order & 1 ? &rig->client : &idle);
        idle = rig_connect(rig);
        rig->client = rig_connect(rig);
        if (order & 2)
            write_all_coils(idle, 0);
        write_all_coils(rig->client, BIT(COIL_CYCLE));
        g_assert_cmpint(motion_of(rig), ==, MOTION_IDLE);
    }
    rig_disconnect(rig, &idle);
    g_autoptr(GSocket) before_the_old_closes = rig_connect(rig);
    write_all_coils(before_the_old_closes, BIT(COIL_CYCLE));
    g_assert_cmpint(motion_of(rig), ==, MOTION_IDLE);
}

static void test_zero_in_doubt_ends_the_cycle(Rig *rig, gconstpointer config)
{
    g_autoptr(GSocket) idle = rig_connect(rig);
    write_all_coils(idle, 0);
    run_cycles(rig, write_all_coils, BIT(COIL_CYCLE));
    g_assert_cmpint(motion_of(rig), ==, MOTION_CYCLE);
    write_all_coils(rig->client, 0);
    g_assert_cmpint(motion_of(rig), !=, MOTION_CYCLE);
}

static void test_refused_start_stays_refused(Rig *rig, gconstpointer config)
{
    operate(rig->run, "estop on", 100);
    write_all_coils(rig->client, BIT(COIL_CYCLE));
    operate(rig->run, "estop off", 100);
    operate(rig->run, "reset", 500);
    rig_reconnect(rig, &rig->client);
    assert_reply(rig->client, "0F 00 00 00 07 01 40", "0F 00 00 00 07");
    g_assert_cmpint(motion_of(rig), ==, MOTION_IDLE);
    g_assert_cmpuint(rig_log_count(rig, "already held coil 6"), ==, 1);
    rig_write_once(rig, COIL_CYCLE, false);
    rig_write_once(rig, COIL_CYCLE, true);
    g_assert_cmpint(motion_of(rig), ==, MOTION_CYCLE);
}

static void continue_from(Rig *rig, int64_t time_ms)
{
    runner_review(rig->runner, time_ms);
    runner_continue_from_review(rig->runner);
    runner_set_paused(rig->runner, true);
}

static void test_no_rewind_moves_the_estop(Rig *rig, gconstpointer config)
{
    write_coil(rig->client, COIL_ESTOP, true);
    continue_from(rig, 10);
    assert_estop(rig, true);
    rig_start(rig, run_of(""));
    assert_estop(rig, true);
    write_coil(rig->client, COIL_ESTOP, false);
    continue_from(rig, 50);
    assert_estop(rig, false);

    /* One that a script has pressed belongs to the past like any other step. */
    rig_start(rig, run_of("[script]\n0 = remote-estop on\n"));
    run_advance(rig->run, 200);
    continue_from(rig, 100);
    assert_estop(rig, true);
}

static void test_stopped_coil_is_dead(Rig *rig, gconstpointer config)
{
    static const Coil starts[] = {COIL_HOME, COIL_JOG_POSITIVE, COIL_JOG_NEGATIVE, COIL_CYCLE};
    static const char *const stops[] = {"stop", "estop on; estop off"};
    g_autoptr(GSocket) idle = rig_connect(rig);
    for (size_t i = 0; i < G_N_ELEMENTS(starts) * G_N_ELEMENTS(stops); i++) {
        const Coil coil = starts[i / G_N_ELEMENTS(stops)];
        rig_start(rig, run_of(""));
        operate(rig->run, "move 700", 2000);
        write_all_coils(rig->client, BIT(coil));
        run_advance(rig->run, 50);
        operate(rig->run, stops[i % G_N_ELEMENTS(stops)], 500);
        operate(rig->run, "reset", 500);

        const guint before = rig_command_count(rig);
        write_all_coils(idle, 0);
        run_cycles(rig, write_all_coils, BIT(coil));
        rig_write_once(rig, coil, true);
        g_assert_cmpuint(rig_command_count(rig), ==, before);
        g_assert_cmpuint(rig_log_count(rig, "was stopped. Write 0 to coil"), ==, 1);

        write_all_coils(rig->client, 0);
        write_all_coils(rig->client, BIT(coil));
        g_assert_cmpint(motion_of(rig), !=, MOTION_IDLE);
        write_all_coils(rig->client, 0);
    }
}

static void test_held_home_runs_once(Rig *rig, gconstpointer config)
{
    run_cycles(rig, write_all_coils, BIT(COIL_HOME));
    write_all_coils(rig->client, BIT(COIL_HOME));
    operate(rig->run, "move 600", 1000);
    /* The new connection may come before the old one is known to be gone. */
    g_autoptr(GSocket) next = rig_connect(rig);
    write_all_coils(next, BIT(COIL_HOME));
    run_advance(rig->run, 1000);
    assert_signals(rig->run, "axis.position > 599");
    g_assert_cmpuint(rig_log_count(rig, "was stopped"), ==, 0);
}

static void test_one_shot_writes(Rig *rig, gconstpointer config)
{
    for (int round = 0; round < 2; round++) {
        operate(rig->run, "request on; cycle on", 500);
        rig_write_once(rig, COIL_REQUEST, false);
        rig_write_once(rig, COIL_CYCLE, false);
        operate(rig->run, "reset", 1000);
        assert_signals(rig->run, "slp.request = 0; motion.cycling = 0; axis.position > 550");
        rig_write_once(rig, COIL_HOME, true);
        run_advance(rig->run, 2000);
        assert_signals(rig->run, "axis.position < 501");

        operate(rig->run, "set slp.positive-limit 800", 0);
        write_real(rig->client, POSITIVE_LIMIT_AT, 790, NULL);
        rig_reconnect(rig, &rig->client);
        run_advance(rig->run, 100);
        assert_signals(rig->run, "slp.positive-limit = 790");
    }
    rig_write_once(rig, COIL_CYCLE, true);
    rig_write_once(rig, COIL_STOP, true);
    rig_write_once(rig, COIL_CYCLE, true);
    g_assert_cmpint(motion_of(rig), ==, MOTION_IDLE);
    rig_write_once(rig, COIL_CYCLE, false);
    rig_write_once(rig, COIL_CYCLE, true);
    g_assert_cmpint(motion_of(rig), ==, MOTION_CYCLE);
}

static gboolean on_time_up(gpointer is_up)
{
    *(bool *)is_up = true;
    return G_SOURCE_REMOVE;
}

static void test_polling_keeps_a_jog_alive(Rig *rig, gconstpointer config)
{
    g_autoptr(GSocket) poller = rig_connect(rig);
    write_coil(rig->client, COIL_JOG_POSITIVE, true);
    bool is_up = false;
    g_timeout_add(MODBUS_JOG_SILENCE_MS * 3 / 2, on_time_up, &is_up);
    while (!is_up)
        assert_reply(poller, "01 00 03 00 01", "01 01 01");

    iterate_until(motion_of(rig) == MOTION_IDLE);
    g_assert_cmpuint(rig_log_count(rig, "has stopped sending"), ==, 1);
    write_coil(poller, COIL_JOG_POSITIVE, true);
    run_cycles(rig, write_coils_singly, BIT(COIL_JOG_POSITIVE));
    assert_signals(rig->run, "axis.position = 500");
    g_assert_cmpuint(rig_log_count(rig, "Jog + was stopped. Write 0 to coil 3"), ==, 1);
}

static void test_bits_are_read_in_words(Rig *rig, gconstpointer config)
{
    assert_reply(rig->client, "01 00 00 00 10", "01 02 01 00");
    assert_reply(rig->client, "01 00 07 00 10", "01 02 00 00");
    assert_reply(rig->client, "02 00 00 00 20", "02 04 BA 04 2C 30");
    assert_reply(rig->client, "02 00 10 00 10", "02 02 2C 30");
    assert_reply(rig->client, "01 00 00 00 20", "01 04 01 00 00 00");
    assert_reply(rig->client, "02 00 00 00 30", "02 06 BA 04 2C 30 00 00");
    assert_reply(rig->client, "01 00 00 00 30", "81 02");
    assert_reply(rig->client, "01 00 12 00 01", "81 02");
}

static void test_lock_bars_writes(Rig *rig, gconstpointer config)
{
    operate(rig->run, "set safety.locked on", 100);
    for (int cycle = 0; cycle < 3; cycle++)
        write_real(rig->client, MARGIN_AT, 70, "90 03");
    assert_signals(rig->run, "warning.margin = 40");
    g_assert_cmpuint(rig_log_count(rig, "settings are locked"), ==, 1);
    write_real(rig->client, MARGIN_AT, 40, "10 00 04 00 02");
}

static void test_refusals_are_logged_once(Rig *rig, gconstpointer config)
{
    operate(rig->run, "estop on", 100);
    for (int cycle = 0; cycle < 5; cycle++) {
        write_all_coils(rig->client, BIT(COIL_CYCLE));
        write_real(rig->client, MARGIN_AT, -1, "90 03");
        rig_reconnect(rig, &rig->client);
        assert_reply(rig->client, "06 00 00 44 2F", "86 02");
        rig_reconnect(rig, &rig->client);
    }
    g_assert_cmpuint(rig_log_count(rig, "Start of the Auto Cycle refused"), ==, 1);
    g_assert_cmpuint(rig_log_count(rig, "warning.margin is “-1”, but must be"), ==, 1);
    g_assert_cmpuint(rig_log_count(rig, "a REAL takes two registers"), ==, 1);

    write_real(rig->client, MARGIN_AT, 30, NULL);
    write_real(rig->client, MARGIN_AT, -1, "90 03");
    g_assert_cmpuint(rig_log_count(rig, "warning.margin is “-1”"), ==, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    rig_test_add("/modbus/plc/idle-zeros", NULL, test_idle_zeros_change_nothing);
    rig_test_add("/modbus/plc/own-changes", NULL, test_own_changes_count_across_reconnects);
    rig_test_add("/modbus/plc/estops-in-series", NULL, test_estops_are_in_series);
    rig_test_add("/modbus/plc/estop-outlasts-client", NULL, test_estop_outlasts_its_client);
    rig_test_add("/modbus/plc/estop-outlasts-server", NULL, test_estop_outlasts_the_server);
    rig_test_add("/modbus/plc/memory-outlasts-server", NULL, test_memory_outlasts_the_server);
    rig_test_add("/modbus/plc/closing-server", NULL, test_closing_server_makes_no_one_shot);
    rig_test_add("/modbus/plc/idle-twin/estop", NULL, test_idle_twin_releases_no_estop);
    rig_test_add("/modbus/plc/idle-twin/start", NULL, test_idle_twin_starts_nothing);
    rig_test_add("/modbus/plc/idle-twin/cycle", NULL, test_zero_in_doubt_ends_the_cycle);
    rig_test_add("/modbus/plc/first-zero", NULL, test_first_zero_releases_only_its_own);
    rig_test_add("/modbus/plc/earlier-connection", NULL, test_earlier_connection_is_another_client);
    rig_test_add("/modbus/plc/refused-start", NULL, test_refused_start_stays_refused);
    rig_test_add("/modbus/plc/estop-and-rewind", NULL, test_no_rewind_moves_the_estop);
    rig_test_add("/modbus/plc/dead-coil", NULL, test_stopped_coil_is_dead);
    rig_test_add("/modbus/plc/held-home", NULL, test_held_home_runs_once);
    rig_test_add("/modbus/plc/one-shots", NULL, test_one_shot_writes);
    rig_test_add("/modbus/plc/second-connection", NULL, test_polling_keeps_a_jog_alive);
    rig_test_add("/modbus/plc/whole-words", NULL, test_bits_are_read_in_words);
    rig_test_add("/modbus/plc/logged-once", NULL, test_refusals_are_logged_once);
    rig_test_add("/modbus/plc/lock", NULL, test_lock_bars_writes);
    return g_test_run();
}
