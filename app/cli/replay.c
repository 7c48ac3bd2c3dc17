#include <glib/gi18n.h>

#include "app/cli/recording-options.h"
#include "app/cli/run-output.h"
#include "core/base/error.h"
#include "core/controller/safety-program.h"
#include "core/recordings/replay.h"
#include "core/recordings/unread-rows.h"
#include "core/recordings/verdict.h"

#define WHOLE_RECORDING (-1)

typedef struct {
    char *position;
    char *session;
    char *scale;
    char *mode;
} ReplayArguments;

static void replay_arguments_clear(ReplayArguments *self)
{
    g_free(self->position);
    g_free(self->session);
    g_free(self->scale);
    g_free(self->mode);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ReplayArguments, replay_arguments_clear)

static void replay_arguments_add(ReplayArguments *self, GOptionContext *options)
{
    const GOptionEntry entries[] = {
        {"position", 0, 0, G_OPTION_ARG_FILENAME, &self->position,
         _("The channel that holds the position"), "NAME"},
        {"session", 0, 0, G_OPTION_ARG_FILENAME, &self->session,
         _("Take the settings and the script from this session"), "FILE"},
        {"scale", 0, 0, G_OPTION_ARG_STRING, &self->scale,
         _("Multiply the channel by this number, such as 1000 for metres"), "K"},
        {"as", 0, 0, G_OPTION_ARG_STRING, &self->mode,
         _("With “command”, the virtual axis follows the recording and can be stopped"),
         "position|command"},
        {NULL},
    };
    g_option_context_add_main_entries(options, entries, NULL);
}

static bool read_arguments(const ReplayArguments *self, double *scale, RecordedMode *mode,
                           GError **error)
{
    if (!self->position)
        return error_fail(error,
                          _("%s: --position NAME is missing; “slp-trainer-cli channels RECORDING” "
                            "lists the names"),
                          g_get_prgname());
    cli_warn_of_comma("--scale", self->scale);
    if (self->scale && (!number_parse(self->scale, scale) || *scale == 0))
        return cli_reject("--scale", self->scale, _("a number other than 0"), error);
    if (!self->mode || names_match(self->mode, "position"))
        return true;
    *mode = RECORDED_AS_COMMAND;
    return names_match(self->mode, "command") ||
           cli_reject("--as", self->mode, _("position or command"), error);
}

static RecordedMotion *load_motion(const ReplayArguments *self, const RecordingArguments *reading,
                                   const char *path, const Settings *settings, UnreadRows *unread,
                                   GError **error)
{
    double scale = 1;
    RecordedMode mode = RECORDED_AS_POSITION;
    if (!read_arguments(self, &scale, &mode, error))
        return NULL;
    g_autoptr(Recording) recording = recording_arguments_load(reading, path, self->position, error);
    RecordedMotion *recorded = recording ? replay_motion_new(recording, scale, mode, error) : NULL;
    if (recording)
        *unread = recording->unread;
    g_auto(GStrv) notes = recorded ? replay_check(recorded, settings) : NULL;
    for (char **note = notes; note && *note; note++)
        fprintf(stderr, _("%s: warning: %s\n"), recording->name, *note);
    return recorded;
}

typedef struct {
    const RecordedMotion *recorded;
    Verdict verdict;
} Judging;

static void on_step(const Sim *sim, void *data)
{
    Judging *judging = data;
    verdict_add(&judging->verdict, sim, judging->recorded);
}

static void print_verdict(FILE *log, Verdict *verdict, const Sim *sim,
                          const RecordedMotion *recorded, const UnreadRows *unread)
{
    excursions_look_ahead(&verdict->excursions, sim, recorded);
    g_autofree char *headline = verdict_headline(verdict, &sim->settings);
    g_autofree char *details = verdict_details(verdict, &sim->settings);
    if (sim->time_ms < recorded_motion_end_ms(recorded))
        fprintf(log, "%s ", _("In the part that was played:"));
    g_autofree char *left_out = unread_rows_describe(unread);
    if (left_out)
        fprintf(log, "%s %s %s %s\n", unread_rows_lead(unread), headline, details, left_out);
    else
        fprintf(log, "%s %s\n", headline, details);
}

static void play(Run *run, RunOutput *output, int64_t duration_ms, const UnreadRows *unread)
{
    static const RunObserver observer = {.stepped = on_step};
    const Sim *sim = run_sim(run);
    const RecordedMotion *recorded = run_recorded_motion(run);
    Judging judging = {recorded, verdict_start()};
    on_step(sim, &judging);
    run_observe(run, &observer, &judging);
    run_advance(run, duration_ms != WHOLE_RECORDING
                         ? duration_ms
                         : MAX(recorded_motion_end_ms(recorded), script_end_ms(run_script(run))));
    while (duration_ms == WHOLE_RECORDING && !verdict_is_final(sim, recorded))
        run_advance(run, 1);
    run_stop_observing(run, &judging);
    print_verdict(run_output_log(output), &judging.verdict, sim, recorded, unread);
}

/* The cell's own rungs would wait for its guards, so only those of --program are kept. */
static void leave_the_cell(Settings *settings, const RunOptions *run_options)
{
    const Program *given = run_options->program_path ? safety_program_of(settings) : NULL;
    settings->value[SETTING_PRESET] = PRESET_LINEAR;
    safety_program_give(settings, given);
    fprintf(stderr, "%s\n",
            given ? _("A recording plays on the cell's axis alone, with no guards.")
                  : _("A recording plays on the cell's axis alone, with no guards and with the "
                      "bench's safety program."));
}

ExitStatus cli_replay(GOptionContext *options, GStrv *arguments, GError **error)
{
    g_auto(ReplayArguments) replay = {0};
    g_auto(RecordingArguments) reading = {0};
    g_auto(RunOptions) run_options = {0};
    replay_arguments_add(&replay, options);
    recording_arguments_add(&reading, options);
    run_options_add(&run_options, options);
    int64_t duration_ms = WHOLE_RECORDING;
    if (!cli_parse(options, arguments, 1, 1, error) ||
        !run_options_duration(&run_options, &duration_ms, error) ||
        !run_options_spare(&run_options, (*arguments)[1], error))
        return EXIT_BAD_INPUT;

    const char *path = (*arguments)[1];
    g_autoptr(Session) session = run_options_load_session(&run_options, replay.session, error);
    if (session && settings_are_cell(&session->settings))
        leave_the_cell(&session->settings, &run_options);
    UnreadRows unread = {0};
    g_autoptr(RecordedMotion) recorded =
        session ? load_motion(&replay, &reading, path, &session->settings, &unread, error) : NULL;
    if (!recorded)
        return EXIT_BAD_INPUT;

    g_autoptr(Run) run =
        run_new(&session->settings, session->script, recorded, RUN_WITHOUT_HISTORY);
    g_autoptr(RunOutput) output =
        run_output_open(&run_options, run, replay.session ? replay.session : path, error);
    if (!output)
        return EXIT_BAD_INPUT;
    play(run, output, duration_ms, &unread);
    return run_output_finish(output, error);
}
