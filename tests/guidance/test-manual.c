/* The manual's lists are written by hand. These tests notice what was added to the program only. */
#include <string.h>

#include "core/guidance/panels.h"
#include "core/ladder/instruction-set.h"
#include "core/sim/fault-info.h"
#include "core/training/lessons/catalogue.h"
#include "tests/support/fixtures.h"

/* Fails unless the project's `file` holds `pattern`, with `name` in place of its %s. */
static void expect_in(const char *file, const char *pattern, const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", file, NULL);
    g_autofree char *text = file_text(path);
    g_autoptr(GString) wanted = g_string_new(pattern);
    g_string_replace(wanted, "%s", name, 1);
    if (!strstr(text, wanted->str))
        g_test_fail_printf("%s lacks “%s”", file, wanted->str);
}

static void test_faults(void)
{
    for (Fault fault = 0; fault < FAULT_COUNT; fault++)
        expect_in("docs/instructors-guide.md", "| `%s` |", fault_name(fault));
}

static void test_instructions(void)
{
    g_autofree char *page = file_text(g_test_get_filename(G_TEST_DIST, "../docs/ladder.md", NULL));
    for (guint i = 0; instruction_at(i); i++) {
        g_autofree char *pattern = g_strdup_printf("`%s[`(]", instruction_at(i)->name);
        if (!g_regex_match_simple(pattern, page, 0, 0))
            g_test_fail_printf("docs/ladder.md lacks %s", instruction_at(i)->name);
    }
}

static void test_panels(void)
{
    Panels panels = 0;
    g_autoptr(GError) error = NULL;
    g_assert_false(panels_parse("?", &panels, &error));
    assert_contains(error->message, "controls, ");
    g_auto(GStrv) names = g_strsplit(strstr(error->message, "controls, "), ", ", -1);
    for (char **name = names; *name; name++)
        expect_in("docs/instructors-guide.md", "`%s`", *name);
}

static void test_commands(void)
{
    g_autofree char *help = NULL;
    g_autofree char *errors = NULL;
    g_assert_cmpint(run_cli("--help", &help, &errors), ==, 0);
    assert_contains(help, "\n  run ");
    for (const char *line = help; (line = strstr(line, "\n  ")); line++) {
        const char *start = line + strlen("\n  ");
        g_autofree char *name = g_strndup(start, strcspn(start, " "));
        expect_in("docs/command-line.md", "`%s", name);
        const bool has_arguments = start[strlen(name) + 1] != ' ';
        expect_in("data/man/slp-trainer-cli.1", has_arguments ? ".BI \"%s \"" : ".B %s\n", name);
    }
}

static void test_pages(void)
{
    static const char *const not_in_help[] = {"architecture.md", "measurements.md", NULL};
    g_autoptr(GDir) docs = g_dir_open(g_test_get_filename(G_TEST_DIST, "../docs", NULL), 0, NULL);
    for (const char *file; (file = g_dir_read_name(docs));) {
        if (!g_str_has_suffix(file, ".md"))
            continue;
        expect_in("README.md", "](docs/%s) |", file);
        if (!g_strv_contains(not_in_help, file))
            expect_in("resources/ui.gresource.xml", "\"manual/%s\"", file);
    }
}

static void expect_count(const char *pattern, GStrv names)
{
    g_autofree char *count = g_strdup_printf("%u", g_strv_length(names));
    expect_in("docs/instructors-guide.md", pattern, count);
    g_strfreev(names);
}

static void test_counts(void)
{
    expect_count("lists the %s that are built in", catalogue_names(SHELF_SCENARIOS));
    expect_count("| Operator | %s ", catalogue_course(COURSE_OPERATOR));
    expect_count("| Technician | %s ", catalogue_course(COURSE_TECHNICIAN));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/manual/faults", test_faults);
    g_test_add_func("/manual/instructions", test_instructions);
    g_test_add_func("/manual/panels", test_panels);
    g_test_add_func("/manual/commands", test_commands);
    g_test_add_func("/manual/pages", test_pages);
    g_test_add_func("/manual/counts", test_counts);
    return g_test_run();
}
