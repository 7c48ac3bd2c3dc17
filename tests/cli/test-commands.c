#include "tests/support/fixtures.h"

/* Runs "COMMAND FILE" on a file of `input`, and checks the status and a part of what it printed. */
static void check(const char *command, const char *input, int status, const char *printed)
{
    g_autofree char *path = scratch_file("input", input, -1);
    g_autofree char *arguments = g_strdup_printf("%s '%s'", command, path);
    g_autofree char *out = NULL;
    g_autofree char *err = NULL;
    const int actual = run_cli(arguments, &out, &err);
    assert_contains(status == 0 ? out : err, printed);
    g_assert_cmpint(actual, ==, status);
}

static void test_block_slp(void)
{
    check("block slp",
          "Position;TIME_MS;request;reset;positive_limit;negative_limit;prescan\r\n50;0;0;0;100;"
          "0\r\n50;10;0;TRUE;100;0\r\n;;;\r\n"
          "100,5;20;1;0;100;0\r\n50;30;1;0;nan;-inf\r\n50;0;0;0;100;0;1\r\n",
          0,
          "time_ms,o1,rr,fp,active,limit,fault,check_delay_active,fault_type,diagnostic_code\n0,1,"
          "1,0,0,0,0,0,1,0\n10,1,0,0,0,0,0,0,1,0\n"
          "20,1,0,0,1,1,0,0,1,23\n30,0,1,1,0,1,1,0,2,20\n0,0,0,0,0,0,0,0,1,0\n");
}

static void test_block_sls(void)
{
    check("block sls",
          "time_ms,speed_limit,speed,request,reset,check_delay,ready,prescan\n0,250,0,0,0,20\n"
          "10,250,0,0,1\n20,250,-300,1\n40,250,-300,1\n50,250,0,1,0,,0\n0,250,0,0,0,,1,1\n"
          "10,-1,0\n",
          0,
          "time_ms,o1,rr,fp,active,limit,fault,check_delay_active,cause\n0,1,1,0,0,0,0,0,none\n"
          "10,1,0,0,0,0,0,0,none\n20,1,0,0,1,0,0,1,none\n40,1,0,0,1,1,0,0,none\n"
          "50,0,1,1,0,1,1,0,sfx-not-ready\n0,0,0,0,0,0,0,0,none\n10,0,1,1,0,0,1,0,operand\n");
}

static void test_block_sdi(void)
{
    check("block sdi",
          "position_window,position,negative_request,positive_request,cold_start,prescan\n"
          "0.7,9,0,0,automatic\n0.7,0,1\n0.7,0.7,1\n99,0.8,1\n0.7,0,1,1\n0.7,0,0,0,,1\n",
          0,
          "o1,rr,fp,active,limit,fault,cause\n1,0,0,0,0,0,none\n1,0,0,1,0,0,none\n"
          "1,0,0,1,0,0,none\n1,0,0,1,1,0,none\n0,1,1,0,1,1,both-directions\n0,0,0,0,0,0,none\n");
}

static void test_block_sfx(void)
{
    check("block sfx",
          "A "
          "title\ncounts,scaling,home_trigger,home_position,velocity,time_unit\n2147483647,10,1,2."
          "5,0,minutes\n"
          "-2147483648,10,0,2.5,1,\n\"-2147483647\",10,0,99,1,seconds\n",
          0,
          "o1,fp,homed,position,cycles,speed,fault_type\n1,0,0,0,0,0,1\n1,0,1,2.5,0,6,1\n1,0,1,2.6,"
          "0,6,1\n");
}

static void test_block_limiter(void)
{
    check("block limiter-o", "in,l,h\n10,10,5\n11,10,5\nnan,10,5\n5,10,5\n", 0,
          "out\n0\n1\n1\n0\n");
    check("block limiter-o --type ulint",
          "in,l,h\n18446744073709551615,18446744073709551614,0\n0,3,5\n", 0, "out\n1\n1\n");
    check("block limiter-o --type LINT", "in\tl\th\n-9223372036854775808\t0\t1.0\n", 0, "out\n0\n");
}

static void test_block_errors(void)
{
    check("block limiter-o --type SINT", "in,l,h\n1,2,3\n128,0,0\n", 2,
          "input:3: in is “128”, but must be a whole number from -128 to 127");
    check("block limiter-o --type UINT", "in,l,h\n1,-2,3\n", 2,
          "input:2: l is “-2”, but must be a whole number from 0 to 65535");
    check("block limiter-o --type WORD", "", 2, "--type WORD is not valid");
    check("block limiter-o", "in,l\n1,2\n", 2, "input:1: the column h is missing");
    check("block limiter-o", "in,l,h,in\n", 2, "appears twice");
    check("block limiter-o", "in,l,h\n1,5,2,3\n", 2, "input:2: has 4 cells under 3 columns");
    check("block limiter-o", "in,l,h\n1,,2\n", 2, "input:2: l is “”");
    check("block limiter-o", "in,l,h\n# a note\n#DIV/0!,1,2\n", 2, "input:3: in is “#DIV/0!”");
    check("block sfx", "counts;valid\n1,000;1\n", 2, "counts is “1,000”");
    check("block limiter-o", "", 2, "no header row was found");
    check("block sfx", "counts,valid\n1,2\n", 2, "valid is “2”, but must be off (0) or on (1)");
    check("block slp", "time_ms,positive_limit,negative_limit,position\n5,1,0,0\n4,1,0,0\n", 2,
          "input:3: time_ms is “4”");
    check("block sos", "", 2, "the blocks are slp, sls, sdi, sfx and limiter-o");
    check("block sls", "time_ms,speed_limit,speed\n5,1,0\n4,1,0\n", 2, "input:3: time_ms is “4”");
    check("block sdi", "position\n5\n", 2, "the column position_window is missing");
}

#define TRIP                                                                                       \
    "[script]\n0.1 = home\n0.5 = request on; jog 400\n2 = expect slp.diagnostic-code = 23\n"

static void test_run(void)
{
    check("run", TRIP, 0, "SLP Limit, code 23");
    check("run --set slp.positive-limit=1500 --set safety.reaction=sto", TRIP, 1,
          "input:4: expect failed at 2.000 s");
    check("run --set slp.check-delay-ms=40000", "", 0, "0.000  SLP fault 2, code 22");
    check("run --set sfx.scaling=0", "", 0, "0.000  SFX fault 2");
    check("run --set slp.limit=3", TRIP, 2, "--set: “slp.limit=3” is not a setting");
    check("run --set warning.margin", TRIP, 2, "should be written as KEY=VALUE");
    check("run --duration -1", TRIP, 2, "--duration: “-1” should be a time");
    check("run --csv /no/such/folder/x.csv", TRIP, 2, "cannot be written");
    check("run --frobnicate", TRIP, 2, "--frobnicate");
    check("run one-too-many", TRIP, 2, "too many arguments");
    check("fly", "", 2, "“fly” is not a command");
    check("--help", "", 0, "block slp|sls|sdi|sfx|limiter-o FILE");
    check("--version", "", 0, "slp-trainer-cli 1.");
}

static void test_csv_has_a_row_for_each_step(void)
{
    g_autofree char *path = scratch_file("trip.slps", TRIP, -1);
    g_autofree char *arguments = g_strdup_printf("run '%s' --csv -", path);
    g_autofree char *csv = NULL;
    g_autofree char *log = NULL;
    g_assert_cmpint(run_cli(arguments, &csv, &log), ==, 0);
    assert_contains(log, "Homed");

    g_auto(GStrv) rows = g_strsplit(csv, "\n", -1);
    g_assert_cmpuint(g_strv_length(rows), ==, 1 + 3001 + 1);
    g_assert_true(g_str_has_prefix(
        rows[0], "time_s,axis.position,axis.speed,axis.force,axis.crashed,drive.torque-on,stop."
                 "latched,sfx.position,"
                 "sfx.speed,sfx.cycles,sfx.o1,sfx.homed,sfx.fault-type,slp.request,slp.reset,slp."
                 "positive-limit,"
                 "slp.negative-limit,slp.o1,slp.rr,slp.fp,slp.active,slp.limit,slp.fault,slp.check-"
                 "delay-active,"
                 "slp.fault-type,slp.diagnostic-code,warning.positive,warning.negative,"));
    g_assert_true(g_str_has_prefix(rows[1], "0.000,500,0,0,0,1,0,0,0,0,1,0,1,0,0,800,200,1,"));
    g_assert_true(g_str_has_prefix(rows[3001], "3.000,"));
}

static void test_vcd(void)
{
    check("run --vcd -", TRIP, 0, "$timescale 1 ms $end");
    check("run --vcd -", TRIP, 0, "$var integer 32 ay slp.diagnostic-code $end");
    check("run --vcd -", TRIP, 0, "\nb10111 ay\n");
    check("run --vcd - --csv -", TRIP, 2, "name the same file");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/cli/block/slp", test_block_slp);
    g_test_add_func("/cli/block/sls", test_block_sls);
    g_test_add_func("/cli/block/sdi", test_block_sdi);
    g_test_add_func("/cli/block/sfx", test_block_sfx);
    g_test_add_func("/cli/block/limiter-o", test_block_limiter);
    g_test_add_func("/cli/block/errors", test_block_errors);
    g_test_add_func("/cli/run/statuses", test_run);
    g_test_add_func("/cli/run/csv", test_csv_has_a_row_for_each_step);
    g_test_add_func("/cli/run/vcd", test_vcd);
    return g_test_run();
}
