/* The commands, on the guarded cell. */
#include "tests/support/fixtures.h"

#define CELL "--set machine.preset=cell"
#define WALK_IN                                                                                    \
    "[machine]\npreset = cell\n[script]\n1 = reset\n2 = home\n4 = cycle on\n6 = test-rod on\n"     \
    "7 = expect stop.latched = 1\n"

/* What the command prints on both streams. */
static char *G_GNUC_PRINTF(2, 3) output_of(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *out = NULL;
    g_autofree char *err = NULL;
    g_assert_cmpint(run_cli(line, &out, &err), ==, status);
    return g_strconcat(out, err, NULL);
}

static char *save_program(const char *name, const char *options)
{
    g_autofree char *text = output_of(0, "program %s", options);
    return scratch_file(name, text, -1);
}

static void test_changed_program_runs(void)
{
    g_autofree char *session = scratch_file("cell.slps", WALK_IN, -1);
    g_autofree char *printed = output_of(0, "program '%s'", session);
    g_autofree char *same = scratch_file("same.rungs", printed, -1);
    g_autofree char *log = output_of(0, "run '%s'", session);
    g_autofree char *same_log = output_of(0, "run '%s' --program '%s'", session, same);
    g_assert_cmpstr(same_log, ==, log);

    g_autoptr(GString) text = g_string_new(printed);
    g_assert_cmpuint(g_string_replace(text, "XIO(Curtain_Clear)", "AFI()", 0), ==, 1);
    g_autofree char *changed = scratch_file("changed.rungs", text->str, -1);
    g_autofree char *failure = output_of(1, "run '%s' --program '%s'", session, changed);
    assert_contains(failure, "expect failed at 7.000 s");
}

static void test_program_of_the_other_machine(void)
{
    g_autofree char *bench = save_program("bench.rungs", "");
    g_autofree char *cell = save_program("cell.rungs", CELL);
    g_autofree char *session = scratch_file("cell.slps", WALK_IN, -1);
    g_autofree char *unguarded = output_of(1, "run '%s' --program '%s'", session, bench);
    assert_contains(unguarded, "expect failed at 7.000 s");

    g_autofree char *reset = scratch_file("bench.slps",
                                          "[script]\n1 = expect stop.latched = 1; reset on\n1.5 = "
                                          "reset off\n2 = expect stop.latched = 0\n",
                                          -1);
    g_autofree char *guarded = output_of(0, "run '%s' --program '%s'", reset, cell);
    assert_contains(guarded, "Stop cleared");
}

static void test_stopping(void)
{
    g_autofree char *bench = output_of(0, "stopping");
    g_autofree char *cell = output_of(0, "stopping " CELL);
    g_assert_true(g_regex_match_simple("^no-fault,\\d+,[\\d.]+\ndesign,\\d+,[\\d.]+$", cell,
                                       G_REGEX_MULTILINE, 0));
    g_assert_cmpstr(cell, !=, bench);
}

static void test_replay_on_the_bare_axis(void)
{
    g_autofree char *recording =
        scratch_file("r.csv", "time_s,x\n0,500\n1,1000\n2,1900\n3,1900\n", -1);
    g_autofree char *log = output_of(0, "replay '%s' --position x " CELL, recording);
    assert_contains(log, "axis alone");
    assert_contains(log, "SLP Limit, code 23");

    g_autofree char *blind = scratch_file("blind.rungs", "OTE(Drive:SO.STOOutput);", -1);
    g_autofree char *blind_log =
        output_of(0, "replay '%s' --position x --program '%s' " CELL, recording, blind);
    g_assert_null(strstr(blind_log, "code 23"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/cli/cell/changed-program", test_changed_program_runs);
    g_test_add_func("/cli/cell/other-machines-program", test_program_of_the_other_machine);
    g_test_add_func("/cli/cell/stopping", test_stopping);
    g_test_add_func("/cli/cell/replay", test_replay_on_the_bare_axis);
    return g_test_run();
}
