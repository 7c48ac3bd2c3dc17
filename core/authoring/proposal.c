#include "core/authoring/proposal.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/authoring/gestures.h"
#include "core/authoring/rehearsal.h"
#include "core/sim/fault-info.h"
#include "core/training/lessons/mistake-watch.h"

/* How long a goal may take beyond the time that was recorded for it. */
#define PATIENCE_MS 3000
#define TRAVEL_PATIENCE_MS 30000

/* A gesture has had its first effects by then. */
#define LEAST_WATCH_MS 100

/* A trainee lets go of a jog button this much early or late. */
#define JOG_SLACK_S 0.15
#define LEAST_SLACK 5.0

typedef struct {
    Command command; /* the first of the gesture */
    GestureInfo info;
    Rehearsal begun;
    Rehearsal before; /* the first command */
    Rehearsal after;  /* when the next gesture began */
    int64_t deadline_ms;
    char *say;
    GPtrArray *until;
    GPtrArray *needs;
} Proposal;

static char *join_goals(const GPtrArray *goals)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < goals->len; i++)
        g_string_append_printf(text, i > 0 ? "; %s" : "%s", (const char *)goals->pdata[i]);
    return g_string_free(text, FALSE);
}

/* True where the gesture meets these goals, and waiting does not. */
static bool brings_about(const Proposal *proposal, const char *goals)
{
    g_autofree Rehearsal *trial = g_memdup2(&proposal->begun, sizeof *trial);
    return !rehearsal_meets(&proposal->before, goals) &&
           rehearsal_run_until(trial, goals, proposal->deadline_ms, NULL) && trial->sent > 0;
}

static bool propose_first_of(Proposal *proposal, const char *choices)
{
    g_auto(GStrv) goals = g_strsplit(choices, "|", -1);
    for (char **goal = goals; *goal; goal++) {
        if (brings_about(proposal, g_strstrip(*goal))) {
            g_ptr_array_add(proposal->until, g_strdup(*goal));
            return true;
        }
    }
    return false;
}

static bool has_come_about(const Proposal *proposal, const char *goal)
{
    return !rehearsal_meets(&proposal->before, goal) && rehearsal_meets(&proposal->after, goal);
}

static char *goals_of_trip(const Sim *sim)
{
    return g_strdup_printf("slp.limit = 1; slp.diagnostic-code = %d",
                           (int)signal_read(sim, SIGNAL_DIAGNOSTIC_CODE));
}

static bool has_stopped(const Proposal *proposal)
{
    return has_come_about(proposal, "stop.latched = 1") ||
           has_come_about(proposal, "slp.limit = 1");
}

/* The first of these that has come about, or NULL. */
static char *main_outcome(const Proposal *proposal)
{
    static const char *const outcomes[] = {"sfx.fp = 1", "slp.fp = 1", "cell.gate-unlocked = 1",
                                           "stop.latched = 1", "position-false"};
    if (has_come_about(proposal, "slp.limit = 1"))
        return goals_of_trip(&proposal->after.sim);
    for (size_t i = 0; i < G_N_ELEMENTS(outcomes); i++) {
        if (has_come_about(proposal, outcomes[i]))
            return g_strdup(outcomes[i]);
    }
    return NULL;
}

/* What the machine did in answer. The next step's words will take it for granted. */
static void propose_outcome(Proposal *proposal)
{
    char *outcome = main_outcome(proposal);
    const bool moved =
        !sim_is_still(&proposal->before.sim) || command_starts_motion(proposal->command);
    if (outcome)
        g_ptr_array_add(proposal->until, outcome);
    if (moved && has_stopped(proposal))
        g_ptr_array_add(proposal->until, g_strdup("still"));
}

typedef struct {
    double low;
    double high;
} Range;

static void keep_apart(Range *range, double position, double other)
{
    if (other < position)
        range->low = MAX(range->low, other);
    else
        range->high = MIN(range->high, other);
}

/* Round numbers about where the axis came to rest. They leave out where it began, and they are on
 * the same side of each limit. */
static Range range_around(const Proposal *proposal, const Sim *at_rest)
{
    const double position = sim_position(at_rest);
    const bool is_jog = proposal->command.kind == COMMAND_JOG;
    const double slack = MAX(is_jog ? fabs(proposal->command.value) * JOG_SLACK_S : 0, LEAST_SLACK);
    const double grain = slack >= 20 ? 10 : 1;
    Range range = {round((position - slack) / grain) * grain,
                   round((position + slack) / grain) * grain};
    const double start = sim_position(&proposal->before.sim);
    keep_apart(&range, position, start < position ? ceil(start) : floor(start));
    keep_apart(&range, position, sim_limit(at_rest, 1));
    keep_apart(&range, position, sim_limit(at_rest, -1));
    return range;
}

static char *words_for_motion(const Proposal *proposal, const char *rest_of_jog)
{
    const Command command = proposal->command;
    if (command.kind == COMMAND_MOVE)
        return g_strdup_printf(_("Type %s beside “Go to”, and press Go."),
                               number_exact(command.value).text);
    return g_strdup_printf(rest_of_jog, command.value > 0 ? _("Jog +") : _("Jog −"));
}

static void propose_position(Proposal *proposal)
{
    g_autofree Rehearsal *rest = g_memdup2(&proposal->after, sizeof *rest);
    rehearsal_run_until(rest, "still", proposal->deadline_ms, NULL);
    const Range range = range_around(proposal, &rest->sim);
    const NumberText low = number_exact(range.low);
    const NumberText high = number_exact(range.high);
    g_autofree char *goals =
        g_strdup_printf("axis.position > %s; axis.position < %s; still", low.text, high.text);
    if (propose_first_of(proposal, goals) && proposal->command.kind == COMMAND_JOG)
        proposal->say =
            g_strdup_printf(_("Hold %s, and let go so that the axis stops between %s and %s %s."),
                            proposal->command.value > 0 ? _("Jog +") : _("Jog −"), low.text,
                            high.text, settings_unit(&rest->sim.settings, UNIT_POSITION));
}

/* For a motion that the next gesture breaks into. */
static void propose_speed(Proposal *proposal)
{
    const double half = trunc(signal_read(&proposal->after.sim, SIGNAL_AXIS_SPEED) / 2);
    g_autofree char *goal =
        g_strdup_printf("axis.speed %s %s", half < 0 ? "<" : ">", number_exact(half).text);
    propose_first_of(proposal, goal);
}

static void propose_motion(Proposal *proposal)
{
    const MotionMode mode = proposal->after.sim.motion.mode;
    if (propose_first_of(proposal, proposal->info.goals)) {
        proposal->say = words_for_motion(
            proposal, _("Try %s, and watch the list of events at the bottom right."));
    } else if (has_stopped(proposal)) {
        proposal->say = words_for_motion(proposal, _("Hold %s until the machine stops by itself."));
    } else if (mode == MOTION_JOG || mode == MOTION_MOVE) {
        propose_speed(proposal);
    } else {
        propose_position(proposal);
    }
    if (!proposal->say)
        proposal->say = words_for_motion(proposal, _("Hold %s."));
}

/* A step that asks for an edit makes that edit no mistake. So a dangerous one gets no goal, and the
 * check then names it. */
static bool edit_is_dangerous(const Proposal *proposal, Command edit)
{
    static const Lesson lesson = {.keeps_settings = true};
    g_autofree Sim *sim = g_memdup2(&proposal->before.sim, sizeof *sim);
    g_autofree MistakeWatch *watch = g_new(MistakeWatch, 1);
    *watch = mistake_watch_begin(&lesson, sim);
    const Event event = {sim->time_ms, EVENT_COMMAND, (int32_t)sim_apply(sim, edit),
                         .command = edit};
    LessonStep *step = lesson_step_new(0);
    MistakeSet made = mistake_watch_event(watch, step, &event, sim, SENT_BY_TRAINEE);
    made |= mistake_watch_flush(watch, step, sim);
    lesson_step_free(step);
    return made & mistake_bit(MISTAKE_WEAKENED_STOP);
}

static bool propose_edit(Proposal *proposal)
{
    const Script *commands = proposal->begun.commands;
    guint last = commands->len - 1;
    while (script_step(commands, last)->command.kind != COMMAND_SET)
        last--;
    const Command edit = script_step(commands, last)->command;
    const SettingInfo *info = setting_info(edit.target);
    g_autofree char *value =
        setting_describe(&proposal->before.sim.settings, edit.target, edit.value);
    g_autofree char *goal =
        g_strdup_printf("setting %s = %s", info->key, setting_format(edit.target, edit.value).text);
    proposal->say = g_strdup_printf(_("Set %s to %s."), _(info->label), value);
    return !edit_is_dangerous(proposal, edit) && propose_first_of(proposal, goal);
}

static bool propose_repair(Proposal *proposal)
{
    g_autofree char *goal = command_format(proposal->command);
    proposal->say =
        g_strdup_printf(_("Open Faults, and repair “%s”."), fault_label(proposal->command.target));
    return propose_first_of(proposal, goal);
}

static void propose_goals(Proposal *proposal)
{
    const Command command = proposal->command;
    bool has_effect = true;
    proposal->say = g_strdup(proposal->info.say);
    if (command.kind == COMMAND_SET)
        has_effect = propose_edit(proposal);
    else if (!proposal->say && command.kind == COMMAND_FAULT)
        has_effect = propose_repair(proposal);
    else if (!proposal->say)
        propose_motion(proposal);
    else if (!gesture_is_the_lessons(command))
        has_effect = propose_first_of(proposal, proposal->info.goals);
    if (has_effect)
        propose_outcome(proposal);
}

static bool goes_without_saying(const char *goal, const Sim *sim)
{
    if (g_str_has_prefix(goal, "cell.") || g_str_has_prefix(goal, "person"))
        return !sim->model.has_cell;
    /* On the cell, Request is not the trainee's to switch. */
    if (g_str_has_prefix(goal, "slp.request"))
        return sim->model.has_cell;
    return g_str_has_prefix(goal, "sfx.homed") && sim_is_monitoring(sim);
}

static GPtrArray *goals_that_hold(const Rehearsal *rehearsal, const char *choices)
{
    g_auto(GStrv) goals = split_clauses(choices);
    GPtrArray *held = g_ptr_array_new_with_free_func(g_free);
    for (char **goal = goals; *goal; goal++) {
        if (!goes_without_saying(*goal, &rehearsal->sim) && rehearsal_meets(rehearsal, *goal))
            g_ptr_array_add(held, g_strdup(*goal));
    }
    return held;
}

/* Plays the step as an exercise would, and drops the goals that are not met in their turn. */
static void play_to_the_end(Proposal *proposal, Rehearsal *step)
{
    g_autofree Rehearsal *trial = g_new(Rehearsal, 1);
    for (guint i = 0; i < proposal->until->len;) {
        *trial = *step;
        if (!rehearsal_run_until(trial, proposal->until->pdata[i], proposal->deadline_ms,
                                 i == 0 ? proposal->needs : NULL)) {
            g_ptr_array_remove_index(proposal->until, i);
            continue;
        }
        *step = *trial;
        step->memory.happenings = 0;
        i++;
    }
    rehearsal_finish_commands(step);
}

static void append_commands(GString *text, const char *key, const Script *commands, bool with_waits)
{
    g_string_append_printf(text, "%s = ", key);
    int64_t time_ms = 0;
    for (guint i = 0; i < commands->len; i++) {
        const ScriptStep *step = script_step(commands, i);
        g_autofree char *command = command_format(step->command);
        if (with_waits && step->time_ms > time_ms)
            g_string_append_printf(text, "wait %s; ",
                                   number_exact((double)(step->time_ms - time_ms) / 1000).text);
        g_string_append_printf(text, i + 1 < commands->len ? "%s; " : "%s\n", command);
        time_ms = step->time_ms;
    }
}

static void append_step(GString *text, const Proposal *proposal)
{
    const bool has_goals = proposal->until->len > 0;
    /* No goal can ask for one program, so a button loads it. */
    const bool is_pressed = proposal->command.kind == COMMAND_PROGRAM && !has_goals;
    g_autofree char *needs = join_goals(proposal->needs);
    g_string_append_printf(text, "%s[step]\nsay = %s\n", text->len > 0 ? "\n" : "",
                           is_pressed ? _("Press Next, to load a changed safety program.")
                                      : proposal->say);
    if (proposal->info.control)
        g_string_append_printf(text, "control = %s\n", proposal->info.control);
    if (has_goals && needs[0] != '\0')
        g_string_append_printf(text, "needs = %s\n", needs);
    for (guint i = 0; i < proposal->until->len; i++)
        g_string_append_printf(text, "until = %s\n", (const char *)proposal->until->pdata[i]);
    if (proposal->command.kind == COMMAND_FAULT && proposal->command.value == 0 &&
        sim_is_isolated(&proposal->before.sim))
        g_string_append(text, "under-repair = on\n");
    const char *key = gesture_is_the_lessons(proposal->command) ? "start" : "solution";
    append_commands(text, is_pressed ? "press" : key, proposal->begun.commands, !is_pressed);
}

static bool takes_a_walk(Command command)
{
    return command.kind == COMMAND_HOME || command.kind == COMMAND_MOVE ||
           command.kind == COMMAND_ACCESS || command.kind == COMMAND_PERSON;
}

static void watch_gesture(Proposal *proposal, int64_t next_ms, bool is_last)
{
    const Script *commands = proposal->begun.commands;
    proposal->before = proposal->begun;
    rehearsal_run_to(&proposal->before, script_step(commands, 0)->time_ms);
    proposal->after = proposal->before;
    rehearsal_run_to(&proposal->after, MAX(next_ms, script_end_ms(commands) + LEAST_WATCH_MS));
    proposal->deadline_ms = rehearsal_elapsed_ms(&proposal->after) +
                            (takes_a_walk(proposal->command) ? TRAVEL_PATIENCE_MS : PATIENCE_MS);
    if (is_last && proposal->command.kind == COMMAND_MOVE)
        rehearsal_run_until(&proposal->after, "still", proposal->deadline_ms, NULL);
}

void proposal_append_step(GString *text, Sim *sim, const Script *commands, int64_t next_ms,
                          bool is_last)
{
    g_autofree Proposal *proposal = g_new0(Proposal, 1);
    proposal->command = script_step(commands, 0)->command;
    proposal->info = gesture_info(proposal->command, sim->model.has_cell);
    rehearsal_begin(&proposal->begun, sim, commands);
    proposal->until = g_ptr_array_new_with_free_func(g_free);
    proposal->needs = goals_that_hold(&proposal->begun, proposal->info.needs);
    watch_gesture(proposal, next_ms, is_last);
    propose_goals(proposal);

    g_autofree Rehearsal *step = g_memdup2(&proposal->begun, sizeof *step);
    play_to_the_end(proposal, step);
    append_step(text, proposal);
    *sim = step->sim;
    g_free(proposal->say);
    g_ptr_array_unref(proposal->until);
    g_ptr_array_unref(proposal->needs);
}

char *proposal_needs_of_question(const Sim *sim)
{
    if (sim->safety.slp.out.limit && sim_is_scanning(sim))
        return goals_of_trip(sim);
    g_autofree Rehearsal *now = g_new(Rehearsal, 1);
    rehearsal_begin(now, sim, NULL);
    g_autoptr(GPtrArray) needs = goals_that_hold(
        now, sim_is_scanning(sim) ? "stop.latched = 1; slp.fp = 1; machine.isolated = 1; "
                                    "cell.access-granted = 1; person.inside = 1"
                                  : "");
    return join_goals(needs);
}
