#include "core/training/goal.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/files/text.h"
#include "core/sim/error.h"
#include "core/sim/situation.h"

typedef enum {
    GOAL_MONITORING,
    GOAL_POSITION_TRUE,
    GOAL_POSITION_FALSE,
    GOAL_EDITS_TAKEN,
    GOAL_STOPPED,
    GOAL_HOMING_DONE,
    GOAL_START_REFUSED,
    GOAL_RESET_IGNORED,
    GOAL_REQUEST_IGNORED,
    GOAL_SIGNAL,
    GOAL_SETTING,
    GOAL_FAULT,
} GoalKind;

static const char *const words[GOAL_SIGNAL + 1] = {
    [GOAL_MONITORING] = "monitoring",
    [GOAL_POSITION_TRUE] = "position-true",
    [GOAL_POSITION_FALSE] = "position-false",
    [GOAL_EDITS_TAKEN] = "edits-taken",
    [GOAL_STOPPED] = "stopped",
    [GOAL_HOMING_DONE] = "homing-done",
    [GOAL_START_REFUSED] = "start-refused",
    [GOAL_RESET_IGNORED] = "reset-ignored",
    [GOAL_REQUEST_IGNORED] = "request-ignored",
};

typedef struct {
    GoalKind kind;
    Condition condition; /* for a setting, only its comparison and value */
    Setting setting;
    Command fault;
} Goal;

GStrv split_clauses(const char *text)
{
    g_autoptr(GString) bare = g_string_new_len(text, (gssize)strcspn(text, "#"));
    /* A word processor puts no-break spaces between words and numbers. */
    g_string_replace(bare, "\u00A0", " ", 0);
    g_auto(GStrv) parts = g_strsplit(bare->str, ";", -1);
    g_autoptr(GStrvBuilder) clauses = g_strv_builder_new();
    for (char **part = parts; *part; part++) {
        if (text_trim(*part)[0] != '\0')
            g_strv_builder_add(clauses, *part);
    }
    return g_strv_builder_end(clauses);
}

static bool parse_setting_goal(const char *text, Goal *goal, GError **error)
{
    g_autofree char *key = NULL;
    g_autofree char *value = NULL;
    if (comparison_split(text, &key, &goal->condition.accepted, &value) &&
        setting_find(key, &goal->setting))
        return setting_parse(goal->setting, value, &goal->condition.value, error);
    g_autofree char *quoted = excerpt(text);
    return fail(error, _("“setting%s” should read like “setting warning.hysteresis >= 5”"), quoted);
}

static bool parse_goal(const char *text, Goal *goal, GError **error)
{
    for (goal->kind = 0; words[goal->kind]; goal->kind++) {
        if (names_match(text, words[goal->kind]))
            return true;
    }
    g_autofree char *first = g_strndup(text, strcspn(text, " \t"));
    if (names_match(first, "fault")) {
        goal->kind = GOAL_FAULT;
        return command_parse(text, &goal->fault, error);
    }
    if (names_match(first, "setting")) {
        goal->kind = GOAL_SETTING;
        return parse_setting_goal(text + strlen(first), goal, error);
    }
    if (strpbrk(text, "<>="))
        return condition_parse(text, &goal->condition, error);

    g_autofree char *quoted = excerpt(text);
    g_autofree char *known = g_strjoinv(", ", (char **)words);
    return fail(error,
                _("“%s” is no goal; write “SIGNAL OP VALUE”, “setting KEY OP VALUE”, “fault NAME "
                  "on|off”, or one of %s"),
                quoted, known);
}

Goals *goals_parse(const char *text, GError **error)
{
    g_auto(GStrv) clauses = split_clauses(text);
    g_autoptr(Goals) goals = g_array_new(FALSE, TRUE, sizeof(Goal));
    g_array_set_size(goals, MAX(g_strv_length(clauses), 1));
    for (guint i = 0; i < goals->len; i++) {
        if (!parse_goal(clauses[i] ? clauses[i] : "", &g_array_index(goals, Goal, i), error))
            return NULL;
    }
    return g_steal_pointer(&goals);
}

void goal_memory_note(GoalMemory *memory, const Event *event)
{
    if (event->kind == EVENT_HOMED)
        memory->happenings |= 1U << GOAL_HOMING_DONE;
    if (event->kind == EVENT_REQUEST_IGNORED)
        memory->happenings |= 1U << GOAL_REQUEST_IGNORED;
    if (event->kind == EVENT_RESET_IGNORED ||
        (event->kind == EVENT_COMMAND && event->detail == REFUSAL_RESET_HELD))
        memory->happenings |= 1U << GOAL_RESET_IGNORED;
    if (event->kind == EVENT_COMMAND && event->detail == REFUSAL_STOP_LATCHED)
        memory->happenings |= 1U << GOAL_START_REFUSED;
}

static bool edits_are_taken(const Sim *sim)
{
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        if (sim_edit_is_pending(sim, setting))
            return false;
    }
    return true;
}

static bool goal_holds(const Goal *goal, const Sim *sim, const GoalMemory *memory)
{
    switch (goal->kind) {
    case GOAL_MONITORING:
        return sim_is_monitoring(sim);
    case GOAL_POSITION_TRUE:
        return sim->safety.sfx.out.homed && !situation_feedback_is_false(sim);
    case GOAL_POSITION_FALSE:
        return situation_feedback_is_false(sim);
    case GOAL_EDITS_TAKEN:
        return edits_are_taken(sim);
    case GOAL_STOPPED:
        return sim->last_stop.state == STOP_REPORT_COMPLETE &&
               sim->last_stop.rest.time_ms > memory->step_began_ms;
    case GOAL_SIGNAL:
        return condition_holds(&goal->condition, sim);
    case GOAL_SETTING:
        return comparison_holds(goal->condition.accepted, sim->settings.value[goal->setting],
                                goal->condition.value);
    case GOAL_FAULT:
        return fault_is_on(sim->faults, (Fault)goal->fault.target) == (goal->fault.value != 0);
    default:
        return (memory->happenings & (1U << goal->kind)) != 0;
    }
}

bool goals_hold(const Goals *goals, const Sim *sim, const GoalMemory *memory)
{
    for (guint i = 0; i < goals->len; i++) {
        if (!goal_holds(&g_array_index(goals, Goal, i), sim, memory))
            return false;
    }
    return true;
}
