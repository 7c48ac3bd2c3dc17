#include "app/cli/run-output.h"

#include <glib/gi18n.h>
#include <stdio.h>

#include "core/base/error.h"
#include "core/base/output-file.h"
#include "core/export/signal-writer.h"
#include "core/guidance/event-text.h"

#define FORMAT_COUNT 2
#define MAX_CSV_STEP_MS 3600000

struct RunOutput {
    Run *run;
    char *session_name;
    FILE *log;
    SignalWriter *writers[FORMAT_COUNT];
};

static void on_step(const Sim *sim, void *data)
{
    const RunOutput *output = data;
    for (int i = 0; i < FORMAT_COUNT; i++) {
        if (output->writers[i])
            signal_writer_add(output->writers[i], sim);
    }
}

static void on_event(const Event *event, const Sim *sim, void *data)
{
    const RunOutput *output = data;
    g_autofree char *text = event_describe(event, &sim->settings);
    const NumberText time = number_fixed((double)event->time_ms / 1000, 3);
    fprintf(output->log, "%9s  %s\n", time.text, text);
    if (event->kind == EVENT_EXPECT_FAILED)
        fprintf(stderr, _("%s:%d: expect failed at %s s. %s\n"), output->session_name,
                event->detail, time.text, text);
}

static const RunObserver observer = {on_step, on_event};

static bool read_csv_step(const RunOptions *options, gint64 *step_ms, GError **error)
{
    if (!options->csv_step_ms)
        return true;
    if (!options->csv_path)
        return error_fail(error, _("--csv-step-ms needs --csv FILE"));
    return g_ascii_string_to_signed(options->csv_step_ms, 10, 1, MAX_CSV_STEP_MS, step_ms, NULL) ||
           cli_reject("--csv-step-ms", options->csv_step_ms, _("a whole number from 1 to 3600000"),
                      error);
}

RunOutput *run_output_open(const RunOptions *options, Run *run, const char *session_name,
                           GError **error)
{
    const char *paths[FORMAT_COUNT] = {
        [SIGNAL_FORMAT_CSV] = options->csv_path, [SIGNAL_FORMAT_VCD] = options->vcd_path};
    if (output_paths_collide(paths[0], paths[1])) {
        error_fail(error, _("--csv and --vcd name the same file; use a different file for each"));
        return NULL;
    }

    gint64 step_ms = 1;
    if (!read_csv_step(options, &step_ms, error))
        return NULL;

    g_autoptr(RunOutput) output = g_new(RunOutput, 1);
    *output = (RunOutput){run, text_display_name(session_name), stdout};
    for (SignalFormat format = 0; format < FORMAT_COUNT; format++) {
        if (!paths[format])
            continue;
        output->writers[format] = signal_writer_open(paths[format], format, error);
        if (!output->writers[format])
            return NULL;
        signal_writer_set_step(output->writers[format], step_ms);
        if (output_path_is_stdout(paths[format]))
            output->log = stderr;
    }
    on_step(run_sim(run), output);
    run_observe(run, &observer, output);
    return g_steal_pointer(&output);
}

FILE *run_output_log(const RunOutput *output)
{
    return output->log;
}

static void warn_of_unchecked_expects(const RunOutput *output)
{
    const Script *script = run_script(output->run);
    for (guint i = run_script_position(output->run); i < script->len; i++) {
        if (script_step(script, i)->kind == STEP_EXPECT) {
            fprintf(stderr, _("%s:%d: warning: the run ended before this “expect” step\n"),
                    output->session_name, script_step(script, i)->line);
            return;
        }
    }
}

static void warn_of_long_csv(const RunOutput *output)
{
    const SignalWriter *csv = output->writers[SIGNAL_FORMAT_CSV];
    if (csv && signal_writer_rows(csv) > SPREADSHEET_MAX_ROWS)
        fprintf(stderr,
                _("warning: the CSV has %lld rows, but a spreadsheet shows only %d; with "
                  "--csv-step-ms %lld it fits\n"),
                (long long)signal_writer_rows(csv), SPREADSHEET_MAX_ROWS,
                (long long)signal_writer_step_to_fit_ms(0, run_sim(output->run)->time_ms));
}

ExitStatus run_output_finish(RunOutput *output, GError **error)
{
    for (int i = 0; i < FORMAT_COUNT; i++) {
        if (output->writers[i] && !signal_writer_finish(output->writers[i], error))
            return EXIT_BAD_INPUT;
    }
    warn_of_long_csv(output);
    warn_of_unchecked_expects(output);
    g_autoptr(GString) nothing = g_string_new(NULL);
    if (cli_print(nothing, error) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    return run_failed_expectations(output->run) > 0 ? EXIT_EXPECT_FAILED : EXIT_DONE;
}

void run_output_free(RunOutput *output)
{
    run_stop_observing(output->run, output);
    for (int i = 0; i < FORMAT_COUNT; i++)
        g_clear_pointer(&output->writers[i], signal_writer_free);
    g_free(output->session_name);
    g_free(output);
}
