#include "app/cli/run-options.h"

#include <glib/gi18n.h>

#include "app/cli/cli.h"
#include "core/controller/safety-program.h"

void run_options_add_set(RunOptions *self, GOptionContext *options)
{
    const GOptionEntry entries[] = {
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->assignments,
         _("Change a setting before power-up; may be repeated"), "KEY=VALUE"},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
}

void run_options_add(RunOptions *self, GOptionContext *options)
{
    run_options_add_set(self, options);
    const GOptionEntry entries[] = {
        {"program", 0, 0, G_OPTION_ARG_FILENAME, &self->program_path,
         _("Use this rung text as the safety program"), "FILE"},
        {"duration", 0, 0, G_OPTION_ARG_STRING, &self->duration, _("Simulate for this long"),
         "SECONDS"},
        {"csv", 0, 0, G_OPTION_ARG_FILENAME, &self->csv_path,
         _("Write every signal as CSV, with one row every 1 ms"), "FILE"},
        {"csv-step-ms", 0, 0, G_OPTION_ARG_STRING, &self->csv_step_ms,
         _("Write only one CSV row every N ms"), "N"},
        {"vcd", 0, 0, G_OPTION_ARG_FILENAME, &self->vcd_path,
         _("Write every signal as a value change dump"), "FILE"},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
}

void run_options_clear(RunOptions *self)
{
    g_strfreev(self->assignments);
    g_free(self->program_path);
    g_free(self->duration);
    g_free(self->csv_path);
    g_free(self->csv_step_ms);
    g_free(self->vcd_path);
}

static bool load_program(const RunOptions *self, Settings *settings, GError **error)
{
    g_autofree char *name = text_display_name(self->program_path);
    g_autofree char *text = run_options_spare(self, self->program_path, error)
                                ? text_read(self->program_path, LISTING_MAX_BYTES, error)
                                : NULL;
    g_autoptr(GArray) warnings = NULL;
    const Program *program = NULL;
    if (!text || !safety_program_load(text, name, &program, &warnings, &(ProgramPlace){0}, error))
        return false;
    safety_program_give(settings, program);
    for (guint i = 0; i < warnings->len; i++) {
        g_autofree char *line =
            program_warning_format(&g_array_index(warnings, ProgramWarning, i), name);
        fprintf(stderr, "%s\n", line);
    }
    return true;
}

Session *run_options_load_session(const RunOptions *self, const char *source, GError **error)
{
    if (source && !run_options_spare(self, source, error))
        return NULL;
    g_autoptr(Session) session =
        source ? catalogue_load(SHELF_SCENARIOS, source, error) : session_new();
    if (!session)
        return NULL;
    cli_print_lines(session->warnings);
    for (char **assignment = self->assignments; assignment && *assignment; assignment++) {
        if (!session_override(session, *assignment, error)) {
            g_prefix_error(error, "--set: ");
            return NULL;
        }
        cli_warn_of_comma("--set", *assignment);
    }
    if (self->program_path && !load_program(self, &session->settings, error))
        return NULL;
    return g_steal_pointer(&session);
}

bool run_options_duration(const RunOptions *self, int64_t *duration_ms, GError **error)
{
    cli_warn_of_comma("--duration", self->duration);
    if (!self->duration || script_parse_time(self->duration, duration_ms, error))
        return true;
    g_prefix_error(error, "--duration: ");
    return false;
}

bool run_options_spare(const RunOptions *self, const char *input, GError **error)
{
    return cli_spare_input(self->csv_path, input, error) &&
           cli_spare_input(self->vcd_path, input, error);
}
