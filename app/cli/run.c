#include <glib/gi18n.h>

#include "app/cli/run-output.h"
#include "core/base/error.h"
#include "core/base/output-file.h"
#include "core/export/report.h"

/* By default a run ends this long after its last script step. */
#define RUN_ON_MS 1000

static bool check_report_path(const char *path, const RunOptions *others, GError **error)
{
    if (output_paths_collide(path, others->csv_path) ||
        output_paths_collide(path, others->vcd_path))
        return error_fail(
            error,
            _("--report names the same file as --csv or --vcd; use a different file for each"));
    g_autofree char *lower = g_ascii_strdown(path ? path : ".pdf", -1);
    return g_str_has_suffix(lower, ".pdf") ||
           error_fail(error, _("--report: the name of the file must end in .pdf"));
}

ExitStatus cli_run(GOptionContext *options, GStrv *arguments, GError **error)
{
    g_auto(RunOptions) run_options = {0};
    run_options_add(&run_options, options);
    g_autofree char *report_path = NULL;
    const GOptionEntry entries[] = {
        {"report", 0, 0, G_OPTION_ARG_FILENAME, &report_path,
         _("Write a report with the stops, codes and plots"), "FILE.pdf"},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
    if (!cli_parse(options, arguments, 1, 1, error) ||
        !check_report_path(report_path, &run_options, error) ||
        !cli_spare_input(report_path, (*arguments)[1], error))
        return EXIT_BAD_INPUT;

    const char *source = (*arguments)[1];
    g_autoptr(Session) session = run_options_load_session(&run_options, source, error);
    if (!session)
        return EXIT_BAD_INPUT;
    int64_t duration_ms = script_end_ms(session->script) + RUN_ON_MS;
    if (!run_options_duration(&run_options, &duration_ms, error))
        return EXIT_BAD_INPUT;

    g_autoptr(Run) run = run_new(&session->settings, session->script, NULL, RUN_WITHOUT_HISTORY);
    g_autoptr(RunOutput) output = run_output_open(&run_options, run, source, error);
    if (!output)
        return EXIT_BAD_INPUT;
    run_advance(run, duration_ms);
    const ExitStatus status = run_output_finish(output, error);
    if (status == EXIT_BAD_INPUT || !report_path)
        return status;
    g_autofree char *name = g_filename_display_basename(source);
    return report_write_session(session, name, duration_ms, report_path, error) ? status
                                                                                : EXIT_BAD_INPUT;
}
