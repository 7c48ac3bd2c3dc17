#include "core/authoring/recorded.h"

#include <glib/gi18n.h>

#include "core/authoring/gestures.h"
#include "core/authoring/lesson-panels.h"
#include "core/authoring/proposal.h"
#include "core/authoring/rehearsal.h"
#include "core/authoring/steps.h"
#include "core/base/error.h"
#include "core/session/program-groups.h"
#include "core/session/scenario.h"
#include "core/training/lessons/lesson.h"

/* Of a time in which nothing changes, this much is kept. It is longer than a valid Reset. */
#define QUIET_MS 3000

/* Leaves a step's own commands their room within LESSON_MAX_SCRIPT_S. */
#define LONGEST_WAIT_MS 300000

RunMark recorded_mark(const Run *run)
{
    return (RunMark){run_sim(run)->time_ms, history_command_count(run_history(run))};
}

/* Those from `first` up to `end`, with times that count from `from_ms`. */
static Script *commands_between(const Run *run, guint first, guint end, int64_t from_ms)
{
    const GArray *sent = history_commands(run_history(run));
    Script *commands = script_new();
    for (guint i = first; sent && i < MIN(end, sent->len); i++) {
        const TimedCommand *timed = &g_array_index(sent, TimedCommand, i);
        script_add_command(commands, timed->time_ms - from_ms, timed->command);
    }
    return commands;
}

guint recorded_action_count(const Run *run, RunMark mark)
{
    g_autoptr(Script) commands = commands_between(run, mark.commands, G_MAXUINT, mark.time_ms);
    guint count = 0;
    for (guint i = 0; i < commands->len; i = gesture_end(commands, i))
        count++;
    return count;
}

Manuscript *recorded_scenario(const Run *run, GError **error)
{
    g_autoptr(Session) session = scenario_from_run(run, "", error);
    return session ? manuscript_new(session->source->text, error) : NULL;
}

/* `lamps` has the signals as they were, and gets them as they are. */
static bool is_busy(const Sim *sim, float lamps[SIGNAL_COUNT])
{
    float now[SIGNAL_COUNT];
    signals_sample(sim, now);
    bool busy = !sim_is_still(sim) || sim_person_is_walking(sim);
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        busy |= signal_info(signal)->type <= SIGNAL_TYPE_CODE && now[signal] != lamps[signal];
        lamps[signal] = now[signal];
    }
    return busy;
}

/* Brings the commands and the end forward by the time in which the instructor only thought. */
static void cut_quiet_time(Script *commands, int64_t *end_ms, const Sim *start)
{
    g_autoptr(Script) recorded = script_copy(commands);
    g_autofree Rehearsal *rehearsal = g_new(Rehearsal, 1);
    rehearsal_begin(rehearsal, start, recorded);
    float lamps[SIGNAL_COUNT] = {0};
    int64_t cut_ms = 0;
    int64_t busy_ms = 0;
    for (guint i = 0; i <= commands->len; i++) {
        int64_t *time_ms =
            i < commands->len ? &g_array_index(commands, ScriptStep, i).time_ms : end_ms;
        while (rehearsal_elapsed_ms(rehearsal) < *time_ms) {
            rehearsal_step(rehearsal);
            if (is_busy(&rehearsal->sim, lamps))
                busy_ms = rehearsal_elapsed_ms(rehearsal);
        }
        cut_ms += MAX(*time_ms - busy_ms - QUIET_MS, 0);
        busy_ms = *time_ms;
        *time_ms -= cut_ms;
    }
}

static void play(Sim *sim, const Script *commands, int64_t end_ms)
{
    g_autofree Rehearsal *rehearsal = g_new(Rehearsal, 1);
    rehearsal_begin(rehearsal, sim, commands);
    rehearsal_finish_commands(rehearsal);
    rehearsal_run_to(rehearsal, end_ms);
    *sim = rehearsal->sim;
}

/* A gesture comes when it was recorded, or else as soon as the step before is done. */
static char *steps_for(const Script *commands, int64_t end_ms, Sim *sim)
{
    GString *text = g_string_new(NULL);
    int64_t began_ms = 0; /* the step's start, by the times of the recording */
    for (guint first = 0, end = 0; first < commands->len; first = end) {
        end = gesture_end(commands, first);
        const int64_t first_ms = script_step(commands, first)->time_ms;
        began_ms = CLAMP(began_ms, first_ms - LONGEST_WAIT_MS, first_ms);
        g_autoptr(Script) gesture = script_new();
        for (guint i = first; i < end; i++) {
            const ScriptStep *step = script_step(commands, i);
            if (gesture_keeps_command(commands, i, end))
                script_add_command(gesture, step->time_ms - began_ms, step->command);
        }
        const bool is_last = end == commands->len;
        const int64_t next_ms = is_last ? end_ms : script_step(commands, end)->time_ms;
        const int64_t before_ms = sim->time_ms;
        proposal_append_step(text, sim, gesture, next_ms - began_ms, is_last);
        began_ms += sim->time_ms - before_ms;
    }
    return g_string_free(text, FALSE);
}

/* The steps for what followed the mark, and the groups of the programs that only they use. */
static char *groups_after(const Run *run, RunMark mark, Sim *sim, GHashTable *known_programs)
{
    g_autoptr(Script) commands = commands_between(run, mark.commands, G_MAXUINT, mark.time_ms);
    int64_t end_ms = run_sim(run)->time_ms - mark.time_ms;
    cut_quiet_time(commands, &end_ms, sim);
    g_autofree char *steps = steps_for(commands, end_ms, sim);

    GString *text = g_string_new(steps);
    g_autoptr(GHashTable) added = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < commands->len; i++) {
        const Program *program = script_step(commands, i)->command.program;
        if (program && !g_hash_table_contains(known_programs, safety_program_name(program)) &&
            g_hash_table_add(added, (gpointer)program))
            program_group_append(text, safety_program_name(program), program);
    }
    return g_string_free(text, FALSE);
}

static bool can_be_replayed(const Run *run, GError **error)
{
    g_autoptr(Script) script = scenario_script_of(run, error);
    return script != NULL;
}

/* A program of its own makes a file one of a newer format. */
static char *in_its_format(const char *text, GError **error)
{
    g_autoptr(Session) session = session_parse(text, _("The new text"), error);
    return session ? session_format(session) : NULL;
}

static char *head_with_scene(const Run *run, RunMark mark, Sim *sim)
{
    g_autoptr(Script) scene = commands_between(run, 0, mark.commands, 0);
    int64_t end_ms = mark.time_ms;
    cut_quiet_time(scene, &end_ms, sim);
    play(sim, scene, end_ms);
    const ScriptStep end = {end_ms, STEP_SAY, .text = g_strdup(_("The lesson begins."))};
    g_array_append_val(scene, end);
    return scenario_text_of(run_initial_settings(run), scene, "");
}

/* Its panels are part of the new lesson, and not a change that could be undone. */
static Manuscript *lesson_with_its_panels(const char *text, GError **error)
{
    g_autoptr(Manuscript) draft = manuscript_new(text, error);
    if (!draft ||
        !lesson_panels_set(draft, lesson_panels_needed(draft, 0, steps_count(draft)), error))
        return NULL;
    return manuscript_new(manuscript_text(draft), error);
}

static bool add_panels_of_steps(Manuscript *manuscript, guint first, guint count, GError **error)
{
    const Panels shown = lesson_panels_shown(manuscript);
    const Panels missing = lesson_panels_needed(manuscript, first, count) &
                           ~lesson_panels_needed(manuscript, 0, 0) & ~shown;
    return missing == 0 || lesson_panels_set(manuscript, shown | missing, error);
}

Manuscript *recorded_lesson(const Run *run, RunMark mark, GError **error)
{
    if (!can_be_replayed(run, error))
        return NULL;
    g_autofree Sim *sim = g_new(Sim, 1);
    sim_init(sim, run_initial_settings(run), NULL);
    g_autofree char *head_text = head_with_scene(run, mark, sim);
    g_autoptr(Session) head = session_parse(head_text, _("The new text"), error);
    if (!head)
        return NULL;
    g_autofree char *steps = groups_after(run, mark, sim, head->programs);
    g_autofree char *whole =
        g_strconcat(head_text, "\n[lesson]\nlock-out = required\nkeep-settings = on\n",
                    steps[0] != '\0' ? "\n" : "", steps, NULL);
    g_autofree char *text = in_its_format(whole, error);
    return text ? lesson_with_its_panels(text, error) : NULL;
}

bool recorded_insert_steps(Manuscript *manuscript, guint place, const Run *run, RunMark mark,
                           GError **error)
{
    if (!can_be_replayed(run, error))
        return false;
    g_autofree Sim *sim = g_new(Sim, 1);
    sim_init(sim, run_initial_settings(run), NULL);
    g_autoptr(Script) earlier = commands_between(run, 0, mark.commands, 0);
    play(sim, earlier, mark.time_ms);
    g_autofree char *steps = groups_after(run, mark, sim, manuscript_session(manuscript)->programs);
    if (steps[0] == '\0')
        return true;
    /* On a copy, so that the steps, their panels and the format are one edit. */
    g_autoptr(Manuscript) longer = manuscript_new(manuscript_text(manuscript), error);
    if (!longer || !steps_insert(longer, place, steps, error) ||
        !add_panels_of_steps(longer, place, steps_count(longer) - steps_count(manuscript), error))
        return false;
    g_autofree char *text = session_format(manuscript_session(longer));
    return manuscript_replace(manuscript, text, NULL, error);
}
