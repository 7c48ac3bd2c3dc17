#include "app/cli/run-output.h"

/* By default a run ends this long after its last script step. */
#define RUN_ON_MS 1000

ExitStatus cli_run(GOptionContext *options, GStrv *arguments, GError **error)
{
    g_auto(RunOptions) run_options = {0};
    run_options_add(&run_options, options);
    if (!cli_parse(options, arguments, 1, 1, error))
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
    return run_output_finish(output, error);
}
