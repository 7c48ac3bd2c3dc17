#include <glib/gi18n.h>
#include <stdio.h>

#include "app/cli/cli.h"
#include "core/base/error.h"
#include "core/training/lessons/drill-machine.h"
#include "core/training/lessons/model-solution.h"
#include "core/training/lessons/numbered.h"

static GString *describe(const Attempt *attempt)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < attempt->timeline->len; i++) {
        const Moment *moment = &g_array_index(attempt->timeline, Moment, i);
        g_string_append_printf(text, "%9s  %s: %s\n",
                               number_fixed((double)moment->time_ms / 1000, 3).text,
                               moment_kind_label(moment->kind), moment->text);
    }
    g_autofree char *verdict = attempt_verdict(attempt);
    g_string_append_printf(text, "%s\n", verdict);
    return text;
}

static Session *load(const char *source, GError **error)
{
    Session *numbered = g_file_test(source, G_FILE_TEST_EXISTS) ? NULL : numbered_open(source);
    return numbered ? numbered : catalogue_load(SHELF_LESSONS, source, error);
}

static Session *load_drill_on(const char *path, const char *source, GError **error)
{
    guint64 number = 0;
    if (!source || !g_str_has_prefix(source, "drill-") ||
        !g_ascii_string_to_unsigned(source + strlen("drill-"), 10, 1, NUMBERED_MAX, &number,
                                    NULL)) {
        error_fail(error, _("--machine needs a drill with its number, such as drill-17"));
        return NULL;
    }
    g_autoptr(Session) machine = session_load(path, error);
    if (!machine)
        return NULL;
    cli_print_lines(machine->warnings);
    g_autofree char *name = text_display_name(path);
    Session *drill = drill_machine_session(machine, (uint32_t)number, error);
    g_prefix_error(error, "%s: ", name);
    return drill;
}

ExitStatus cli_lesson(GOptionContext *options, GStrv *arguments, GError **error)
{
    g_autofree char *machine = NULL;
    const GOptionEntry entries[] = {
        {"machine", 0, 0, G_OPTION_ARG_FILENAME, &machine,
         _("Play drill-N on the settings of this session"), _("FILE")},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
    if (!cli_parse(options, arguments, 0, 1, error))
        return EXIT_BAD_INPUT;
    const char *source = (*arguments)[1];
    if (!source && !machine)
        return cli_print_shelf(SHELF_LESSONS, error);

    g_autoptr(Session) session =
        machine ? load_drill_on(machine, source, error) : load(source, error);
    if (!session)
        return EXIT_BAD_INPUT;
    g_autofree char *name = text_display_name(source);
    g_autoptr(Attempt) attempt = model_solution_play(session, name, error);
    if (!attempt)
        return EXIT_BAD_INPUT;
    cli_print_lines(session->warnings);
    g_autoptr(GString) text = describe(attempt);
    if (cli_print(text, error) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    if (attempt->outcome == OUTCOME_UNFINISHED)
        fprintf(stderr, _("%s: the solution of step %d does not finish that step\n"), name,
                attempt->steps_done + 1);
    return attempt->outcome == OUTCOME_PASSED ? EXIT_DONE : EXIT_EXPECT_FAILED;
}
