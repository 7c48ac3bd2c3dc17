#include "core/authoring/step-words.h"

#include <glib/gi18n.h>

#include "core/guidance/control-names.h"
#include "core/guidance/event-text.h"
#include "core/training/lessons/goal.h"
#include "core/training/lessons/mistakes.h"

typedef enum {
    ON_BOTH,
    ON_BENCH,
    ON_CELL,
} Side;

static const struct {
    const char *name;
    const char *label;
    Side side;
} controls[] = {
    {CONTROL_REQUEST, N_("Request"), ON_BENCH},
    {CONTROL_RESET, N_("Reset")},
    {CONTROL_HOME, N_("Home")},
    {CONTROL_ESTOP, N_("E-Stop")},
    {CONTROL_JOG_NEGATIVE, N_("Jog −")},
    {CONTROL_JOG_POSITIVE, N_("Jog +")},
    {CONTROL_MOVE, N_("Go to")},
    {CONTROL_CYCLE, N_("Auto Cycle"), ON_BENCH},
    {CONTROL_CYCLE, N_("Start"), ON_CELL},
    {CONTROL_STOP, N_("Stop")},
    {CONTROL_ISOLATOR, N_("Lock Out")},
    {CONTROL_PROP, N_("Support Post"), ON_BENCH},
    {CONTROL_ACCESS, N_("Access"), ON_CELL},
    {CONTROL_PERSON, N_("The buttons that move the person"), ON_CELL},
    {CONTROL_STEP_IN, N_("Step In"), ON_CELL},
    {CONTROL_STEP_OUT, N_("Step Out"), ON_CELL},
    {CONTROL_GO_IN, N_("Go In by the Gate"), ON_CELL},
    {CONTROL_GATE, N_("The gate"), ON_CELL},
    {CONTROL_SELECTOR, N_("The key"), ON_CELL},
    {CONTROL_ENABLE, N_("Enabling switch"), ON_CELL},
    {CONTROL_TEST_ROD, N_("Test Rod"), ON_CELL},
    {CONTROL_MESSAGE, N_("The operator’s display"), ON_CELL},
    {CONTROL_RUNG, N_("Rung"), ON_BENCH},
    {CONTROL_MODE, N_("Program and Run")},
    {CONTROL_SETUP, N_("Settings")},
    {CONTROL_FAULTS, N_("Faults")},
    {CONTROL_MACHINE, N_("The machine")},
    {CONTROL_PLOTS, N_("The plots")},
    {CONTROL_LAMPS, N_("The lamps")},
    {CONTROL_CODES, N_("The codes")},
    {CONTROL_STOPPING, N_("The measurements of the last stop")},
    {CONTROL_LOG, N_("The event log")},
    {CONTROL_LADDER, N_("The ladder")},
    {CONTROL_TAGS, N_("The tag list")},
    {CONTROL_WHY, N_("Why is this off?")},
    {CONTROL_EDIT_RUNG, N_("Edit Rung")},
};

static bool is_on_machine(Side side, const Settings *settings)
{
    return side == ON_BOTH || (side == ON_CELL) == settings_are_cell(settings);
}

char *step_words_control(const char *control, const Settings *settings)
{
    for (size_t i = 0; i < G_N_ELEMENTS(controls); i++) {
        if (names_match(control, controls[i].name) && is_on_machine(controls[i].side, settings))
            return g_strdup(_(controls[i].label));
    }
    Setting setting = 0;
    Signal signal = 0;
    if (setting_find(control, &setting))
        return g_strdup(_(setting_info(setting)->label));
    if (signal_find(control, &signal))
        return g_strdup_printf(_("The lamp “%s”"), _(signal_info(signal)->label));
    return g_strdup(control);
}

static bool has_lamp(Signal signal, const Settings *settings)
{
    const SignalInfo *info = signal_info(signal);
    return info->type == SIGNAL_TYPE_BOOL && info->lamp_group != LAMPS_NONE &&
           (settings_are_cell(settings) || !signal_is_of_cell(signal));
}

GStrv step_words_controls(const Settings *settings, const char *also)
{
    static const Setting sliders[] = {SETTING_POSITIVE_LIMIT, SETTING_NEGATIVE_LIMIT,
                                      SETTING_MARGIN, SETTING_HYSTERESIS, SETTING_SPEED};
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (size_t i = 0; i < G_N_ELEMENTS(controls); i++) {
        if (is_on_machine(controls[i].side, settings))
            g_strv_builder_add(names, controls[i].name);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(sliders); i++)
        g_strv_builder_add(names, setting_info(sliders[i])->key);
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        if (has_lamp(signal, settings))
            g_strv_builder_add(names, signal_info(signal)->name);
    }
    g_auto(GStrv) usual = g_strv_builder_end(names);
    bool is_listed = also[0] == '\0';
    for (char **name = usual; *name; name++)
        is_listed |= names_match(*name, also);
    g_strv_builder_addv(names, (const char **)usual);
    if (!is_listed)
        g_strv_builder_add(names, also);
    return g_strv_builder_end(names);
}

static void add_on_and_off(GStrvBuilder *goals, Signal signal)
{
    for (int value = 1; value >= 0; value--) {
        g_autofree char *goal = g_strdup_printf("%s = %d", signal_info(signal)->name, value);
        g_strv_builder_add(goals, goal);
    }
}

GStrv step_words_goals(const Settings *settings)
{
    g_autoptr(GStrvBuilder) goals = g_strv_builder_new();
    g_strv_builder_add_many(goals, "ready", "monitoring", "still", "stopped", "no-trip",
                            "unblocked", "homing-done", "start-refused", "reset-ignored",
                            "request-ignored", "position-true", "position-false", "edits-taken",
                            "program-stops", "reset-monitored", "set-up-safe", NULL);
    g_strv_builder_add_many(goals, "axis.position > 0", "axis.position < 0", "axis.speed > 0",
                            "axis.speed < 0", "slp.diagnostic-code = 0", "slp.fault-type = 1",
                            "sfx.fault-type = 1", NULL);
    if (settings_are_cell(settings))
        g_strv_builder_add_many(goals, "person-outside", "person-at-station", "person-in-fence",
                                NULL);
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        const SignalInfo *info = signal_info(signal);
        if (info->type == SIGNAL_TYPE_BOOL && !g_str_has_prefix(info->name, "axis.") &&
            (settings_are_cell(settings) || !signal_is_of_cell(signal)))
            add_on_and_off(goals, signal);
    }
    return g_strv_builder_end(goals);
}

char *step_words_goal(const char *goal, const Settings *settings)
{
    g_autoptr(Goals) goals = goals_parse(goal, NULL);
    return goals ? goal_describe(goal_at(goals, 0), settings) : g_strdup(goal);
}

char *step_words_before_number(const char *goal, Condition *condition)
{
    static const char *const forms[] = {
        [COMPARE_EQUAL] = N_("%s is"),
        [COMPARE_LESS] = N_("%s is below"),
        [COMPARE_GREATER] = N_("%s is above"),
        [COMPARE_LESS | COMPARE_EQUAL] = N_("%s is at most"),
        [COMPARE_GREATER | COMPARE_EQUAL] = N_("%s is at least"),
        [COMPARE_LESS | COMPARE_GREATER] = N_("%s is not"),
    };
    if (!condition_parse(goal, condition, NULL) ||
        signal_info(condition->signal)->type == SIGNAL_TYPE_BOOL)
        return NULL;
    return g_strdup_printf(_(forms[condition->accepted]), _(signal_info(condition->signal)->label));
}

static char *describe_allowed(const char *value)
{
    g_auto(GStrv) names = split_clauses(value);
    GString *text = g_string_new(_("In this step, this is not a mistake:"));
    for (char **name = names; *name; name++) {
        Mistake mistake = 0;
        while (mistake < MISTAKE_COUNT && !names_match(*name, mistake_info(mistake)->name))
            mistake++;
        g_string_append_printf(text, _(" “%s”"),
                               mistake < MISTAKE_COUNT ? _(mistake_info(mistake)->deed) : *name);
    }
    return g_string_free(text, FALSE);
}

static bool has_its_own_field(const char *key)
{
    static const char *const keys[] = {"say",     "control", "right",    "wrong",
                                       "why",     "until",   "needs",    "hint",
                                       "explain", "start",   "solution", "dangerous"};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (names_match(key, keys[i]))
            return true;
    }
    return false;
}

char *step_words_other_key(const IniEntry *entry, const Session *session)
{
    if (has_its_own_field(entry->key))
        return NULL;
    g_autofree char *bare = ini_bare_value(entry);
    g_autofree char *commands = step_words_commands((const char *[]){entry->value, NULL}, session);
    g_autofree char *control = step_words_control(bare, &session->settings);
    if (names_match(entry->key, "allow"))
        return describe_allowed(entry->value);
    if (names_match(entry->key, "hold"))
        return g_strdup_printf(_("The last conditions must stay true for %s s."), bare);
    if (names_match(entry->key, "press"))
        return g_strdup_printf(_("Its button does this: %s"), commands);
    if (names_match(entry->key, "then-control"))
        return g_strdup_printf(_("Then this control is highlighted: %s"), control);
    if (names_match(entry->key, "under-repair") && names_match(bare, "on"))
        return g_strdup(_("The lock and the support post must stay in place."));
    if (names_match(entry->key, "report") && names_match(bare, "on"))
        return g_strdup(_("This is the report of a test, so any wrong answer fails the attempt."));
    if (names_match(entry->key, "zoom-to-warning") && names_match(bare, "on"))
        return g_strdup(_("The plot zooms to the warning and its two thresholds."));
    return g_strdup_printf("%s = %s", entry->key, entry->value);
}

static char *describe_clause(const char *clause, const Session *session)
{
    g_auto(GStrv) words = split_words(clause);
    Event event = {.kind = EVENT_COMMAND};
    double seconds = 0;
    if (names_match(words[0], "wait") && words[1] && number_parse(words[1], &seconds))
        return g_strdup_printf(_("Wait %s s"), number_fixed(seconds, seconds < 0.1 ? 3 : 1).text);
    return command_parse(clause, session->programs, &event.command, NULL)
               ? event_describe(&event, &session->settings)
               : g_strdup(clause);
}

char *step_words_commands(const char *const *values, const Session *session)
{
    GString *text = g_string_new(NULL);
    for (const char *const *value = values; *value; value++) {
        g_auto(GStrv) clauses = split_clauses(*value);
        for (char **clause = clauses; *clause; clause++) {
            g_autofree char *words = describe_clause(*clause, session);
            g_string_append_printf(text, text->len > 0 ? "  →  %s" : "%s", words);
        }
    }
    return g_string_free(text, FALSE);
}
