/* `serve`, operated by a client that this project did not write. */
#include <string.h>

#include "tests/support/fixtures.h"
#include "tests/support/serving.h"

#define MAX_POLLS 300
#define POLL_US 50000

/* Gives what mbpoll prints. `values` are written, where there are any. */
static char *mbpoll(const Serving *serving, const char *options, const char *values)
{
    g_autofree char *line = g_strdup_printf("mbpoll -1 -q -0 -B -o 10 -p %u %s 127.0.0.1 %s",
                                            serving->port, options, values);
    g_autofree char *out = NULL;
    g_autofree char *err = NULL;
    g_assert_true(g_spawn_command_line_sync(line, &out, &err, NULL, NULL));
    return g_strconcat(out, err, NULL);
}

static void put(const Serving *serving, const char *options, const char *values)
{
    g_autofree char *printed = mbpoll(serving, options, values);
    assert_contains(printed, "Written");
}

static void await(const Serving *serving, const char *options, double least, double most)
{
    for (int poll = 0; poll < MAX_POLLS; poll++, g_usleep(POLL_US)) {
        g_autofree char *printed = mbpoll(serving, options, "");
        assert_contains(printed, "]:");
        const double value = g_ascii_strtod(strstr(printed, "]:") + strlen("]:"), NULL);
        if (value >= least && value <= most)
            return;
    }
    g_error("%s never came between %g and %g", options, least, most);
}

#define REQUEST "-t 0 -r 0"
#define RESET "-t 0 -r 1"
#define HOME "-t 0 -r 2"
#define CYCLE "-t 0 -r 6"
#define POSITIVE_LIMIT "-t 4:float -r 0"
#define TORQUE_ON "-t 1 -r 1"
#define STOP_LATCHED "-t 1 -r 2"
#define HOMED "-t 1 -r 4"
#define SLP_ACTIVE "-t 1 -r 10"
#define SLP_LIMIT "-t 1 -r 11"
#define POSITION "-t 3:float -r 0"
#define DIAGNOSTIC_CODE "-t 3 -r 18"

static void trip(const Serving *serving)
{
    await(serving, POSITION, 500, 500);
    put(serving, HOME, "1");
    await(serving, HOMED, 1, 1);
    put(serving, REQUEST, "1");
    await(serving, SLP_ACTIVE, 1, 1);
    put(serving, CYCLE, "1");
    put(serving, POSITIVE_LIMIT, "600.5");
    await(serving, SLP_LIMIT, 1, 1);
    await(serving, DIAGNOSTIC_CODE, 23, 23);
    await(serving, TORQUE_ON, 0, 0);
    await(serving, POSITION, 600.5, 900);
}

static void recover(const Serving *serving)
{
    put(serving, REQUEST, "0");
    put(serving, RESET, "1");
    put(serving, RESET, "0");
    await(serving, STOP_LATCHED, 0, 0);
    put(serving, HOME, "1");
    await(serving, POSITION, 499.9, 500.1);
    put(serving, REQUEST, "1");
    await(serving, SLP_ACTIVE, 1, 1);
    await(serving, DIAGNOSTIC_CODE, 0, 0);
}

static void test_trip_and_recovery(void)
{
    g_autofree char *program = g_find_program_in_path("mbpoll");
    if (!program) {
        g_test_skip("mbpoll is not installed");
        return;
    }
    g_autofree char *csv_path = scratch_path("served.csv");
    g_autofree char *option = g_strconcat("--csv=", csv_path, NULL);
    Serving serving = serving_start(g_getenv("SLP_TRAINER_CLI"), option);
    trip(&serving);
    recover(&serving);
    g_autofree char *refusal = mbpoll(&serving, "-t 3 -r 5000", "");
    assert_contains(refusal, "Illegal data address");

    g_autofree char *busy_line = g_strdup_printf("serve --port %u --duration 0", serving.port);
    g_autofree char *busy = NULL;
    g_assert_cmpint(run_cli(busy_line, NULL, &busy), ==, 2);
    assert_contains(busy, "is already in use");

    g_autofree char *log = serving_stop(&serving);
    assert_contains(log, "600.5");
    assert_contains(log, "Request off");
    g_assert_true(g_file_test(csv_path, G_FILE_TEST_EXISTS));
}

static void test_duration_is_exact(void)
{
    g_autofree char *table = NULL;
    g_assert_cmpint(run_cli("serve --port 0 --duration 0.123 --csv -", &table, NULL), ==, 0);
    assert_contains(table, "\n0.123,");
    g_assert_null(strstr(table, "\n0.124,"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/modbus/mbpoll/trip-and-recovery", test_trip_and_recovery);
    g_test_add_func("/modbus/serve/duration", test_duration_is_exact);
    return g_test_run();
}
