#include "core/training/lessons/goal.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/guidance/setup-check.h"
#include "core/guidance/situation.h"
#include "core/sim/fault-info.h"

static const struct {
    const char *word;
    const char *clause;
} words[GOAL_READING] = {
    [GOAL_MONITORING] = {"monitoring", N_("SLP is monitoring")},
    [GOAL_POSITION_TRUE] = {"position-true", N_("the SFX has the true position")},
    [GOAL_POSITION_FALSE] = {"position-false", N_("the SFX has a false position")},
    [GOAL_EDITS_TAKEN] = {"edits-taken", N_("no edit is pending")},
    [GOAL_STOPPED] = {"stopped", N_("a stop has come to rest")},
    [GOAL_HOMING_DONE] = {"homing-done", N_("the axis has been homed")},
    [GOAL_START_REFUSED] = {"start-refused", N_("a start has been refused")},
    [GOAL_RESET_IGNORED] = {"reset-ignored", N_("a Reset has been ignored")},
    [GOAL_REQUEST_IGNORED] = {"request-ignored", N_("a Request has been ignored")},
    [GOAL_UNBLOCKED] = {"unblocked", N_("no switch, lock or support post blocks the machine")},
    [GOAL_READY] = {"ready", N_("the machine is ready to run, with no stop, trip or fault")},
    [GOAL_STILL] = {"still", N_("the axis stands still")},
    [GOAL_NO_TRIP] = {"no-trip", N_("SLP has not tripped during this step")},
    [GOAL_PROGRAM_STOPS] = {"program-stops", N_("the safety program stops the axis as it should")},
    [GOAL_RESET_MONITORED] = {"reset-monitored", N_("the safety program has a monitored Reset")},
    [GOAL_SETUP_SAFE] = {"set-up-safe", N_("the settings are right, and leave the room to stop")},
    [GOAL_PERSON_OUTSIDE] = {"person-outside", N_("the person is outside")},
    [GOAL_PERSON_AT_STATION] = {"person-at-station", N_("the person is at the load station")},
    [GOAL_PERSON_IN_FENCE] = {"person-in-fence", N_("the person is inside the fence")},
};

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
    if (comparison_split(text, &key, &goal->accepted, &value) && setting_find(key, &goal->setting))
        return setting_parse(goal->setting, value, &goal->value, error);
    g_autofree char *quoted = error_excerpt(text);
    return error_fail(error, _("“setting%s” should read like “setting warning.hysteresis >= 5”"),
                      quoted);
}

static bool parse_reading_goal(const char *text, Goal *goal, GError **error)
{
    g_autofree char *name = NULL;
    g_autofree char *value = NULL;
    if (comparison_split(text, &name, &goal->accepted, &value) &&
        reading_parse(name, &goal->reading, NULL) && goal->reading >= READING_TAPE &&
        number_parse(value, &goal->value))
        return true;

    Condition condition;
    if (!condition_parse(text, &condition, error))
        return false;
    goal->reading = (Reading)condition.signal;
    goal->value = condition.value;
    if (!setting_find(name, &goal->setting))
        goal->setting = SETTING_COUNT;
    return true;
}

static bool fail_unknown_goal(const char *text, GError **error)
{
    g_autoptr(GString) known = g_string_new(words[0].word);
    for (size_t i = 1; i < G_N_ELEMENTS(words); i++)
        g_string_append_printf(known, ", %s", words[i].word);
    g_autofree char *quoted = error_excerpt(text);
    return error_fail(
        error,
        _("“%s” is not a goal; write “SIGNAL OP VALUE”, “setting KEY OP VALUE”, “fault NAME "
          "on|off”, or one of %s"),
        quoted, known->str);
}

static bool parse_goal(const char *text, Goal *goal, GError **error)
{
    goal->setting = SETTING_COUNT;
    for (goal->kind = 0; goal->kind < G_N_ELEMENTS(words); goal->kind++) {
        if (names_match(text, words[goal->kind].word))
            return true;
    }
    g_autofree char *first = g_strndup(text, strcspn(text, " \t"));
    if (names_match(first, "fault")) {
        goal->kind = GOAL_FAULT;
        return command_parse(text, NULL, &goal->fault, error);
    }
    if (names_match(first, "setting")) {
        goal->kind = GOAL_SETTING;
        return parse_setting_goal(text + strlen(first), goal, error);
    }
    goal->kind = GOAL_READING;
    return strpbrk(text, "<>=") ? parse_reading_goal(text, goal, error)
                                : fail_unknown_goal(text, error);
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
    if (event->kind == EVENT_SLP_TRIP)
        memory->happenings |= 1U << GOAL_NO_TRIP;
    if (event->kind == EVENT_REQUEST_IGNORED)
        memory->happenings |= 1U << GOAL_REQUEST_IGNORED;
    if (event->kind == EVENT_RESET_IGNORED ||
        (event->kind == EVENT_COMMAND && event->detail == REFUSAL_RESET_HELD))
        memory->happenings |= 1U << GOAL_RESET_IGNORED;
    if (event->kind == EVENT_COMMAND && command_starts_motion(event->command) &&
        (event->detail == REFUSAL_STOP_LATCHED || event->detail == REFUSAL_ISOLATED ||
         event->detail == REFUSAL_NOT_ENABLED))
        memory->happenings |= 1U << GOAL_START_REFUSED;
}

static TrialSet trials_of(const Goal *goal)
{
    const TrialSet usual = TRIALS_OF_STOPPING | trial_bit(TRIAL_RESET_WORKS);
    if (goal->kind == GOAL_RESET_MONITORED)
        return usual | trial_bit(TRIAL_JAM_IS_NO_RESET);
    return goal->kind == GOAL_PROGRAM_STOPS ? usual : 0;
}

TrialSet goals_trials(const Goals *goals)
{
    TrialSet trials = 0;
    for (guint i = 0; i < goals->len; i++)
        trials |= trials_of(goal_at(goals, i));
    return trials;
}

static bool is_unblocked(const Sim *sim)
{
    return sim_is_scanning(sim) && !sim_is_isolated(sim) && !sim->machine.mechanics.propped &&
           !sim->panel.estop.level && !sim->panel.rung_off.level;
}

static bool is_ready(const Sim *sim)
{
    const Safety *safety = &sim->safety;
    return is_unblocked(sim) && safety->slp.out.o1 && !safety->slp.out.limit &&
           safety->slp.phase != SLP_WAITING && !safety->stop.latched;
}

static bool setup_is_safe(const Sim *sim)
{
    const Settings settings = sim_settings_in_force(sim);
    return !sim_has_pending_edits(sim) && !setup_flaw_in_sfx(&settings).text &&
           !setup_flaw_in_stop(&settings).text && !setup_flaw_in_cell_speeds(&settings).text;
}

static bool person_has_come_to(const Sim *sim, PersonPlace place)
{
    return sim->cell.person.goal == place && !sim_person_is_walking(sim);
}

static bool reading_holds(const Goal *goal, const Sim *sim)
{
    if (goal->reading >= READING_TAPE)
        return comparison_holds(goal->accepted, reading_take(sim, goal->reading), goal->value);
    return condition_holds(&(Condition){(Signal)goal->reading, goal->accepted, goal->value}, sim);
}

bool goal_holds(const Goal *goal, const Sim *sim, const GoalMemory *memory)
{
    switch (goal->kind) {
    case GOAL_MONITORING:
        return sim_is_monitoring(sim);
    case GOAL_POSITION_TRUE:
        return sim->safety.sfx.out.homed && !situation_feedback_is_false(sim);
    case GOAL_POSITION_FALSE:
        return situation_feedback_is_false(sim);
    case GOAL_EDITS_TAKEN:
        return !sim_has_pending_edits(sim);
    case GOAL_PROGRAM_STOPS:
    case GOAL_RESET_MONITORED:
        return (trials_of(goal) & ~program_trials(&sim->settings).passed) == 0;
    case GOAL_SETUP_SAFE:
        return setup_is_safe(sim);
    case GOAL_PERSON_OUTSIDE:
        return !sim_person_is_in(sim);
    case GOAL_PERSON_AT_STATION:
        return person_has_come_to(sim, PLACE_STATION);
    case GOAL_PERSON_IN_FENCE:
        return person_has_come_to(sim, PLACE_FENCE);
    case GOAL_PROGRAM_AS_GIVEN:
        return false;
    case GOAL_STOPPED:
        return sim->last_stop.state == STOP_REPORT_COMPLETE &&
               sim->last_stop.rest.time_ms > memory->step_began_ms;
    case GOAL_UNBLOCKED:
        return is_unblocked(sim);
    case GOAL_READY:
        return is_ready(sim);
    case GOAL_STILL:
        return sim_is_still(sim);
    case GOAL_NO_TRIP:
        return (memory->happenings & (1U << GOAL_NO_TRIP)) == 0;
    case GOAL_READING:
        return reading_holds(goal, sim);
    case GOAL_SETTING:
        return comparison_holds(goal->accepted, sim->settings.value[goal->setting], goal->value);
    case GOAL_FAULT:
        return fault_is_on(sim->faults, (Fault)goal->fault.target) == (goal->fault.value != 0);
    default:
        return (memory->happenings & (1U << goal->kind)) != 0;
    }
}

bool goals_hold(const Goals *goals, const Sim *sim, const GoalMemory *memory)
{
    for (guint i = 0; i < goals->len; i++) {
        if (!goal_holds(goal_at(goals, i), sim, memory))
            return false;
    }
    return true;
}

/* The signals whose names do not read well in "… is on". */
static const char *state_in_words(const Goal *goal)
{
    const bool on = goal->value != 0;
    if (goal->kind != GOAL_READING || goal->accepted != COMPARE_EQUAL)
        return NULL;
    switch ((Signal)goal->reading) {
    case SIGNAL_ISOLATED:
        return on ? _("the machine is locked out") : _("the lock is removed");
    case SIGNAL_PROPPED:
        return on ? _("the support post is under the load") : _("the support post is out");
    case SIGNAL_ESTOP:
        return on ? _("E-Stop is pressed") : _("E-Stop is released");
    case SIGNAL_SFX_HOMED:
        return on ? _("the axis is homed") : _("the axis is not yet homed");
    case SIGNAL_TORQUE_ON:
        return on ? _("the torque is on") : _("the torque is off");
    case SIGNAL_STOP_LATCHED:
        return on ? _("a stop is latched") : _("no stop is latched");
    case SIGNAL_ACCESS_GRANTED:
        return on ? _("access is granted") : _("access is not granted");
    case SIGNAL_ACCESS_WANTED:
        return on ? _("access has been asked for") : _("nobody has asked for access");
    case SIGNAL_CURTAIN_CLEAR:
        return on ? _("nothing is in the light curtain") : _("a beam is blocked");
    case SIGNAL_GATE_CLOSED:
        return on ? _("the gate is closed") : _("the gate is open");
    case SIGNAL_SETUP_MODE:
        return on ? _("the key is at Set-up") : _("the key is at Auto");
    case SIGNAL_NEEDS_RECOVERY:
        return on ? _("the axis waits for its recovery") : _("the axis needs no recovery");
    case SIGNAL_CYCLING:
        return on ? _("the cycle is running") : _("the cycle is stopped");
    case SIGNAL_RUN_MODE:
        return on ? _("the controller is in Run mode") : _("the controller is in Program mode");
    default:
        return NULL;
    }
}

static char *describe_comparison(const char *label, unsigned accepted, const char *value)
{
    switch (accepted) {
    case COMPARE_EQUAL:
        return g_strdup_printf(_("%s is %s"), label, value);
    case COMPARE_LESS:
        return g_strdup_printf(_("%s is below %s"), label, value);
    case COMPARE_GREATER:
        return g_strdup_printf(_("%s is above %s"), label, value);
    case COMPARE_LESS | COMPARE_EQUAL:
        return g_strdup_printf(_("%s is at most %s"), label, value);
    case COMPARE_GREATER | COMPARE_EQUAL:
        return g_strdup_printf(_("%s is at least %s"), label, value);
    default:
        return g_strdup_printf(_("%s is not %s"), label, value);
    }
}

char *goal_describe(const Goal *goal, const Settings *settings)
{
    if (goal->kind < G_N_ELEMENTS(words))
        return g_strdup(_(words[goal->kind].clause));
    if (goal->kind == GOAL_PROGRAM_AS_GIVEN)
        return g_strdup(_("the safety program is as it was when this step began"));
    if (state_in_words(goal))
        return g_strdup(state_in_words(goal));
    if (goal->kind == GOAL_FAULT)
        return g_strdup_printf(goal->fault.value != 0 ? _("the fault “%s” is on")
                                                      : _("the fault “%s” is off"),
                               fault_label((Fault)goal->fault.target));
    const bool is_setting = goal->setting != SETTING_COUNT;
    g_autofree char *value = is_setting ? setting_describe(settings, goal->setting, goal->value)
                                        : reading_format(goal->reading, goal->value, settings);
    return describe_comparison(is_setting ? _(setting_info(goal->setting)->label)
                                          : reading_label(goal->reading),
                               goal->accepted, value);
}
