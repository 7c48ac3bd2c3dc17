/* Scan tables. A row reads: ms, switches, position, then the outputs that must be on, the Fault
 * Type and the Diagnostic Code. Switches: Q Request, R Reset, x rung false, n SFX not ready, h not
 * homed, P a prescan in place of a scan. */
#include <glib.h>
#include <math.h>
#include <string.h>

#include "core/blocks/slp.h"

typedef struct {
    int64_t time_ms;
    const char *switches;
    float position;
    const char *outputs;
    int fault_type;
    int code;
    float limits[2]; /* positive and negative; both 0 for 100 and 0 */
    int32_t cycles;
} Scan;

#define RUN_TABLE(restart, cold_start, delay_ms, unwind, ...)                                      \
    run_table(&(SlpConfig){SLP_##restart, SLP_##cold_start, delay_ms}, unwind,                     \
              (const Scan[]){__VA_ARGS__, {0}})

static char *outputs_that_are_on(const SlpOutputs *out)
{
    g_assert_cmpint(out->fault, ==, out->fp);
    return g_strchomp(g_strconcat(
        out->o1 ? "O1 " : "", out->active ? "Active " : "", out->check_delay_active ? "Delay " : "",
        out->limit ? "Limit " : "", out->rr ? "RR " : "", out->fp ? "FP " : "", NULL));
}

static void run_table(const SlpConfig *config, int32_t unwind_counts, const Scan *scans)
{
    Slp slp;
    slp_prescan(&slp, config, strchr(scans->switches, 'R'));
    for (const Scan *scan = scans; scan->switches; scan++) {
        const char *on = scan->switches;
        const bool usual = scan->limits[0] == 0 && scan->limits[1] == 0;
        const SlpInputs in = {
            scan->time_ms,
            !strchr(on, 'x'),
            strchr(on, 'Q'),
            strchr(on, 'R'),
            usual ? 100 : scan->limits[0],
            scan->limits[1],
            {!strchr(on, 'n'), !strchr(on, 'h'), scan->position, scan->cycles, 10, unwind_counts}};
        if (strchr(on, 'P'))
            slp_prescan(&slp, config, in.reset);
        else
            slp_scan(&slp, &in);

        g_autofree char *outputs = outputs_that_are_on(&slp.out);
        g_autofree char *actual = g_strdup_printf("%d ms: %s, %d, %d", (int)scan->time_ms, outputs,
                                                  slp.out.fault_type, slp.out.diagnostic_code);
        g_autofree char *wanted = g_strdup_printf("%d ms: %s, %d, %d", (int)scan->time_ms,
                                                  scan->outputs, scan->fault_type, scan->code);
        g_assert_cmpstr(actual, ==, wanted);
    }
}

/* clang-format off */
static void test_manual_restart(void)
{
    RUN_TABLE(MANUAL, AUTOMATIC, 30, 0,
        {0,  "",   40,  "O1",              1, 0},
        {10, "Q",  130, "O1 Active Delay", 1, 0},
        {39, "Q",  130, "O1 Active Delay", 1, 0},
        {40, "Q",  70,  "O1 Active",       1, 0},
        {50, "Q",  100, "O1 Active Limit", 1, 23},
        {60, "QR", -5,  "O1 Active Limit", 1, 23},
        {70, "R",  40,  "O1 Limit RR",     1, 23},
        {80, "Q",  40,  "O1 Limit RR",     1, 23},
        {90, "R",  40,  "O1",              1, 0},
        {95, "Q",  40,  "O1 Active Delay", 1, 0},
        {99, "",   40,  "O1 RR",           1, 0});
}

static void test_automatic_restart(void)
{
    RUN_TABLE(AUTOMATIC, AUTOMATIC, 0, 0,
        {0, "",  50,     "O1",              1, 0},
        {1, "Q", 0.001F, "O1 Active",       1, 0},
        {2, "Q", 0,      "O1 Active Limit", 1, 24},
        {3, "",  0,      "O1",              1, 0},
        {4, "Q", 101,    "O1 Active Limit", 1, 23});
}

static void test_reset_in_the_scan_that_drops_request(void)
{
    RUN_TABLE(MANUAL, AUTOMATIC, 0, 0,
        {0, "",  50,  "O1",              1, 0},
        {1, "Q", 200, "O1 Active Limit", 1, 23},
        {2, "R", 200, "O1",              1, 0});
}

static void test_cold_start(void)
{
    RUN_TABLE(AUTOMATIC, MANUAL, 0, 0,
        {0, "R",  50, "O1 RR",     1, 0},
        {1, "Q",  50, "O1 RR",     1, 0},
        {2, "QR", 50, "O1 RR",     1, 0},
        {3, "",   50, "O1 RR",     1, 0},
        {4, "R",  50, "O1",        1, 0},
        {5, "Q",  50, "O1 Active", 1, 0},
        {6, "",   50, "O1",        1, 0});
    RUN_TABLE(MANUAL, AUTOMATIC, 0, 0,
        {0, "Q", 50, "O1",        1, 0},
        {1, "",  50, "O1",        1, 0},
        {2, "Q", 50, "O1 Active", 1, 0});
}

static void test_prescan_clears_all(void)
{
    RUN_TABLE(MANUAL, MANUAL, 0, 0,
        {0, "",   50,  "O1 RR",           1,   0},
        {1, "R",  50,  "O1",              1,   0},
        {2, "Q",  150, "O1 Active Limit", 1,   23},
        {3, "Qh", 150, "Limit RR FP",     101, 23},
        {4, "PR", 150, "",                1,   0},
        {5, "R",  150, "O1 RR",           1,   0});
}

static void test_longest_check_delay(void)
{
    RUN_TABLE(MANUAL, AUTOMATIC, 32767, 0,
        {4294960000, "",  150, "O1",              1, 0},
        {4294960001, "Q", 150, "O1 Active Delay", 1, 0},
        {4294992767, "Q", 150, "O1 Active Delay", 1, 0},
        {4294992768, "Q", 150, "O1 Active Limit", 1, 23});
}

static void test_false_rung(void)
{
    RUN_TABLE(MANUAL, AUTOMATIC, 0, 0,
        {0, "",    50,  "O1",              1,   0},
        {1, "x",   50,  "",                1,   0},
        {2, "Q",   150, "O1 Active Limit", 1,   23},
        {3, "Qx",  150, "",                1,   10},
        {4, "Rx",  50,  "",                1,   10},
        {5, "R",   50,  "O1 RR",           1,   10},
        {6, "Qn",  50,  "RR FP",           102, 10},
        {7, "x",   50,  "RR FP",           102, 10},
        {8, "R",   50,  "O1",              1,   0});
}

static void test_invalid_limits(void)
{
    RUN_TABLE(AUTOMATIC, AUTOMATIC, 0, 0,
        {0,  "",  50, "RR FP", 2, 20, {5, 5}},
        {1,  "",  50, "RR FP", 2, 20},
        {2,  "R", 50, "O1",    1, 0},
        {3,  "",  50, "RR FP", 2, 21, {100, 100}},
        {4,  "R", 50, "RR FP", 2, 20, {99, 100}},
        {5,  "",  50, "RR FP", 2, 20},
        {6,  "R", 50, "RR FP", 2, 21, {100, NAN}},
        {7,  "",  50, "RR FP", 2, 21},
        {8,  "R", 50, "RR FP", 2, 20, {INFINITY, NAN}},
        {9,  "P", 50, "",      1, 0},
        {10, "",  50, "RR FP", 2, 20, {100, 100}});
}

static void test_invalid_check_delay(void)
{
    RUN_TABLE(AUTOMATIC, AUTOMATIC, -1, 0, {0, "Qn", 50, "RR FP", 2, 22});
    RUN_TABLE(AUTOMATIC, AUTOMATIC, 32768, 0,
        {0, "",  50, "RR FP", 2, 20, {1, 2}},
        {1, "R", 50, "RR FP", 2, 22});
}

static void test_feedback_faults(void)
{
    RUN_TABLE(AUTOMATIC, AUTOMATIC, 10, 0,
        {0,  "nh",  50,  "O1",              1,   0},
        {1,  "Qnh", 50,  "RR FP",           102, 0},
        {2,  "Rnh", 50,  "RR FP",           102, 0},
        {3,  "h",   50,  "RR FP",           102, 0},
        {4,  "Rh",  50,  "O1",              1,   0},
        {5,  "Qh",  50,  "RR FP",           101, 0},
        {6,  "Rh",  50,  "RR FP",           101, 0},
        {7,  "",    50,  "RR FP",           101, 0},
        {8,  "QR",  50,  "RR FP",           101, 0},
        {9,  "",    50,  "RR FP",           101, 0},
        {10, "R",   50,  "O1",              1,   0},
        {11, "Q",   50,  "O1 Active Delay", 1,   0},
        {12, "Q",   NAN, "RR FP",           102, 0},
        {13, "R",   NAN, "RR FP",           102, 0});
}

static void test_limits_change_while_active(void)
{
    RUN_TABLE(MANUAL, AUTOMATIC, 0, 0,
        {0, "",  150, "O1",              1, 0},
        {1, "Q", 150, "O1 Active",       1, 0,  {200, 0}},
        {2, "Q", 150, "O1 Active Limit", 1, 24, {200, 150}},
        {3, "Q", 150, "O1 Active Limit", 1, 24, {200, 0}},
        {4, "Q", 150, "Limit RR FP",     2, 20, {-1, 0}});
}

static void test_rotary(void)
{
    RUN_TABLE(AUTOMATIC, AUTOMATIC, 10, 3600,
        {0,  "",  50,  "RR FP",           2, 20, {360, 0}},
        {1,  "R", 50,  "RR FP",           2, 21, {359.9F, -0.1F}},
        {2,  "",  50,  "RR FP",           2, 21},
        {3,  "R", 50,  "O1",              1, 0,  {359.9F, 0}},
        {4,  "Q", 50,  "O1 Active Delay", 1, 0,  {0}, 6},
        {14, "Q", 50,  "O1 Active",       1, 0,  {0}, 7},
        {15, "Q", 0,   "O1 Active Limit", 1, 23, {0}, 8},
        {16, "",  50,  "O1",              1, 0,  {0}, 8},
        {17, "Q", 50,  "O1 Active Delay", 1, 0,  {0}, 8},
        {27, "Q", 50,  "O1 Active",       1, 0,  {0}, 8},
        {28, "Q", 359, "O1 Active Limit", 1, 24, {0}, 7});
}
/* clang-format on */

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slp/manual-restart", test_manual_restart);
    g_test_add_func("/slp/automatic-restart", test_automatic_restart);
    g_test_add_func("/slp/reset-with-request-drop", test_reset_in_the_scan_that_drops_request);
    g_test_add_func("/slp/cold-start", test_cold_start);
    g_test_add_func("/slp/prescan", test_prescan_clears_all);
    g_test_add_func("/slp/longest-check-delay", test_longest_check_delay);
    g_test_add_func("/slp/false-rung", test_false_rung);
    g_test_add_func("/slp/invalid-limits", test_invalid_limits);
    g_test_add_func("/slp/invalid-check-delay", test_invalid_check_delay);
    g_test_add_func("/slp/feedback-faults", test_feedback_faults);
    g_test_add_func("/slp/live-limits", test_limits_change_while_active);
    g_test_add_func("/slp/rotary", test_rotary);
    return g_test_run();
}
