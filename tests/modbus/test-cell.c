/* The coils of the guarded cell. */
#include "tests/support/modbus-rig.h"

#define BIT(coil) (1U << (coil))

static const Sim *sim_of(const Rig *rig)
{
    return run_sim(rig->run);
}

/* Every coil in one request, as a PLC writes them, and then a few scans. */
static void write_block(const Rig *rig, unsigned bits)
{
    g_autofree char *request = g_strdup_printf("0F 00 00 00 12 03 %02X %02X %02X", bits & 0xFF,
                                               bits >> 8 & 0xFF, bits >> 16);
    assert_reply(rig->client, request, "0F 00 00 00 12");
    run_advance(rig->run, 100);
}

static void start_cell(Rig *rig)
{
    rig_start(rig, run_of("[machine]\npreset = cell"));
    operate(rig->run, "reset", 1000);
    operate(rig->run, "home", 1000);
}

static void test_access_by_one_shot_writes(Rig *rig, gconstpointer config)
{
    rig_start(rig, run_of("[machine]\npreset = cell"));
    const int press_ms[] = {100, 600};
    for (size_t i = 0; i < G_N_ELEMENTS(press_ms); i++) {
        assert_signals(rig->run, "stop.latched = 1");
        rig_write_once(rig, COIL_RESET, true);
        run_advance(rig->run, press_ms[i]);
        rig_write_once(rig, COIL_RESET, false);
        run_advance(rig->run, 500);
    }
    const Coil presses[] = {COIL_HOME, COIL_CYCLE, COIL_ACCESS, COIL_PERSON_ENTER};
    for (size_t i = 0; i < G_N_ELEMENTS(presses); i++) {
        rig_write_once(rig, presses[i], true);
        run_advance(rig->run, 8000);
    }
    assert_signals(rig->run, "cell.access-granted = 1; person.inside = 1; motion.cycling = 1");
    rig_write_once(rig, COIL_PERSON_ENTER, false);
    run_advance(rig->run, 2000);
    assert_signals(rig->run, "person.inside = 0");
}

static void test_idle_zeros_move_nothing(Rig *rig, gconstpointer config)
{
    start_cell(rig);
    operate(rig->run, "isolate on; selector setup", 1000);
    operate(rig->run, "gate open; person gate; enable on; test-rod on", 100);
    const guint before = rig_command_count(rig);
    for (int cycle = 0; cycle < 3; cycle++) {
        write_block(rig, 0);
        assert_reply(rig->client, "01 00 08 00 0A", "01 02 6D 02");
        rig_reconnect(rig, &rig->client);
    }
    g_assert_cmpuint(rig_command_count(rig), ==, before);
}

static void test_switches(Rig *rig, gconstpointer config)
{
    start_cell(rig);
    write_block(rig, BIT(COIL_GATE_OPEN));
    const unsigned bits = BIT(COIL_ISOLATE) | BIT(COIL_SETUP) | BIT(COIL_TEST_ROD);
    for (int cycle = 0; cycle < 10; cycle++)
        write_block(rig, bits | BIT(COIL_GATE_OPEN));
    assert_signals(rig->run, "machine.isolated = 1; cell.setup-mode = 1; cell.curtain-clear = 0; "
                             "cell.gate-unlocked = 1; cell.gate-closed = 1");
    write_block(rig, bits);
    write_block(rig, bits | BIT(COIL_GATE_OPEN));
    assert_signals(rig->run, "cell.gate-closed = 0");
    write_block(rig, 0);
    assert_signals(
        rig->run,
        "machine.isolated = 0; cell.setup-mode = 0; cell.curtain-clear = 1; cell.gate-closed = 1");
}

static void test_person(Rig *rig, gconstpointer config)
{
    start_cell(rig);
    write_block(rig, BIT(COIL_PERSON_REACH));
    g_assert_cmpint(sim_of(rig)->cell.person.goal, ==, PLACE_REACHING);
    write_block(rig, BIT(COIL_PERSON_ENTER));
    g_assert_cmpint(sim_of(rig)->cell.person.goal, ==, PLACE_STATION);
    operate(rig->run, "person leave", 100);
    write_block(rig, BIT(COIL_PERSON_ENTER));
    g_assert_cmpint(sim_of(rig)->cell.person.goal, ==, PLACE_OUTSIDE);
}

static void test_three_positions(Rig *rig, gconstpointer config)
{
    static const struct {
        unsigned bits;
        EnablePosition position;
        bool is_enabled;
    } writes[] = {
        {BIT(COIL_ENABLE), ENABLE_MIDDLE, true},
        {BIT(COIL_ENABLE) | BIT(COIL_ENABLE_PRESSED), ENABLE_PRESSED},
        {BIT(COIL_ENABLE), ENABLE_MIDDLE},
        {BIT(COIL_ENABLE_PRESSED), ENABLE_PRESSED},
        {BIT(COIL_ENABLE), ENABLE_MIDDLE},
        {0, ENABLE_OFF},
        {BIT(COIL_ENABLE), ENABLE_MIDDLE, true},
    };
    start_cell(rig);
    for (size_t i = 0; i < G_N_ELEMENTS(writes); i++) {
        write_block(rig, writes[i].bits);
        g_assert_cmpint(sim_of(rig)->cell.enable, ==, writes[i].position);
        g_assert_cmpint(sim_of(rig)->cell.enable_closed, ==, writes[i].is_enabled);
    }
}

static void test_enable_drops_with_its_client(Rig *rig, gconstpointer config)
{
    const unsigned held = BIT(COIL_SETUP) | BIT(COIL_ENABLE);
    start_cell(rig);
    write_block(rig, held);
    write_block(rig, held | BIT(COIL_ENABLE_PRESSED));
    rig_reconnect(rig, &rig->client);
    g_assert_cmpuint(rig_log_count(rig, "enabling switch has disconnected"), ==, 1);
    write_block(rig, held | BIT(COIL_ENABLE_PRESSED));
    write_block(rig, held);
    g_autoptr(GSocket) twin = rig_connect(rig);
    write_coil(twin, COIL_ENABLE, true);
    g_assert_cmpint(sim_of(rig)->cell.enable, ==, ENABLE_OFF);

    write_block(rig, BIT(COIL_SETUP));
    write_block(rig, held);
    assert_signals(rig->run, "cell.enabled = 1; cell.setup-mode = 1");
}

static void test_one_shot_cannot_hold_enable(Rig *rig, gconstpointer config)
{
    start_cell(rig);
    rig_write_once(rig, COIL_ENABLE, true);
    assert_signals(rig->run, "cell.enabled = 0");
    operate(rig->run, "enable on", 100);
    rig_write_once(rig, COIL_ENABLE, false);
    assert_signals(rig->run, "cell.enabled = 0");
}

static void test_enable_drops_in_silence(Rig *rig, gconstpointer config)
{
    start_cell(rig);
    write_block(rig, BIT(COIL_ENABLE));
    assert_signals(rig->run, "cell.enabled = 1");
    iterate_until(sim_of(rig)->cell.enable == ENABLE_OFF);
    write_block(rig, BIT(COIL_ENABLE));
    assert_signals(rig->run, "cell.enabled = 0");
    g_assert_cmpuint(rig_log_count(rig, "enabling switch has stopped sending"), ==, 1);
}

static void test_rewind_brings_no_enable_back(Rig *rig, gconstpointer config)
{
    start_cell(rig);
    write_block(rig, BIT(COIL_ENABLE));
    const int64_t held_ms = sim_of(rig)->time_ms - 50;
    write_block(rig, 0);
    runner_review(rig->runner, held_ms);
    g_assert_true(runner_shown(rig->runner)->cell.enable_closed);
    runner_continue_from_review(rig->runner);
    assert_signals(rig->run, "cell.enabled = 0");
}

static void test_bench_refuses_once(Rig *rig, gconstpointer config)
{
    for (Coil coil = COIL_ACCESS; coil < COIL_COUNT; coil++) {
        for (int cycle = 0; cycle < 3; cycle++) {
            write_block(rig, BIT(coil));
            write_block(rig, BIT(coil));
            rig_reconnect(rig, &rig->client);
        }
        write_block(rig, 0);
        g_assert_cmpuint(rig_log_count(rig, "only the guarded cell"), ==, coil - COIL_ACCESS + 1);
    }
    write_block(rig, BIT(COIL_ISOLATE));
    assert_signals(rig->run, "machine.isolated = 1");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    rig_test_add("/modbus/cell/access", NULL, test_access_by_one_shot_writes);
    rig_test_add("/modbus/cell/idle-zeros", NULL, test_idle_zeros_move_nothing);
    rig_test_add("/modbus/cell/switches", NULL, test_switches);
    rig_test_add("/modbus/cell/person", NULL, test_person);
    rig_test_add("/modbus/cell/enable/positions", NULL, test_three_positions);
    rig_test_add("/modbus/cell/enable/client-leaves", NULL, test_enable_drops_with_its_client);
    rig_test_add("/modbus/cell/enable/one-shot", NULL, test_one_shot_cannot_hold_enable);
    rig_test_add("/modbus/cell/enable/silence", NULL, test_enable_drops_in_silence);
    rig_test_add("/modbus/cell/enable/rewind", NULL, test_rewind_brings_no_enable_back);
    rig_test_add("/modbus/cell/bench", NULL, test_bench_refuses_once);
    return g_test_run();
}
