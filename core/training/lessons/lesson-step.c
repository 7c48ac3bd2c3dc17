#include "core/training/lessons/lesson-step.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/guidance/control-names.h"
#include "core/training/lessons/catalogue.h"

LessonStep *lesson_step_new(int32_t line)
{
    LessonStep *step = g_new(LessonStep, 1);
    *step = (LessonStep){
        .line = line,
        .then_controls = g_ptr_array_new_with_free_func(g_free),
        .hints = g_ptr_array_new_with_free_func(g_free),
        .choices = g_ptr_array_new_with_free_func(g_free),
        .whys = g_ptr_array_new_with_free_func(g_free),
        .readings = g_array_new(FALSE, FALSE, sizeof(Reading)),
        .right_choice = -1,
        .until = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
        .start = script_new(),
        .press = script_new(),
        .solution = script_new(),
    };
    return step;
}

void lesson_step_free(LessonStep *step)
{
    g_free(step->say);
    g_free(step->control);
    g_ptr_array_unref(step->then_controls);
    g_free(step->button);
    g_free(step->explain);
    g_free(step->measure);
    g_free(step->note);
    g_clear_pointer(&step->note_if, g_array_unref);
    g_ptr_array_unref(step->hints);
    g_ptr_array_unref(step->choices);
    g_ptr_array_unref(step->whys);
    g_clear_pointer(&step->check, g_array_unref);
    g_clear_pointer(&step->needs, g_array_unref);
    g_strfreev(step->finds);
    g_array_unref(step->readings);
    g_free(step->learn_in);
    g_ptr_array_unref(step->until);
    g_array_unref(step->start);
    g_array_unref(step->press);
    g_array_unref(step->solution);
    g_free(step);
}

static bool fail_twice(const IniEntry *entry, GError **error)
{
    return error_fail(error, _("This step already has “%s”. Is a [step] line missing?"),
                      entry->key);
}

static bool read_text(char **text, const IniEntry *entry, GError **error)
{
    if (*text)
        return fail_twice(entry, error);
    *text = g_strdup(catalogue_translate(entry->value));
    return true;
}

static bool add_text(GPtrArray *texts, const IniEntry *entry)
{
    g_ptr_array_add(texts, g_strdup(catalogue_translate(entry->value)));
    return true;
}

static bool read_control_name(char **control, const IniEntry *entry, GError **error)
{
    static const char *const controls[] = {
        CONTROL_REQUEST,      CONTROL_RESET,        CONTROL_HOME,     CONTROL_ESTOP,
        CONTROL_JOG_NEGATIVE, CONTROL_JOG_POSITIVE, CONTROL_MOVE,     CONTROL_CYCLE,
        CONTROL_RUNG,         CONTROL_MODE,         CONTROL_SETUP,    CONTROL_FAULTS,
        CONTROL_MACHINE,      CONTROL_PLOTS,        CONTROL_LAMPS,    CONTROL_CODES,
        CONTROL_STOPPING,     CONTROL_LOG,          CONTROL_LADDER,   CONTROL_TAGS,
        CONTROL_WHY,          CONTROL_EDIT_RUNG,    CONTROL_ACCESS,   CONTROL_PERSON,
        CONTROL_GATE,         CONTROL_SELECTOR,     CONTROL_ENABLE,   CONTROL_TEST_ROD,
        CONTROL_MESSAGE,      CONTROL_STOP,         CONTROL_ISOLATOR, CONTROL_PROP,
        CONTROL_STEP_IN,      CONTROL_STEP_OUT,     CONTROL_GO_IN,    NULL};
    if (*control)
        return fail_twice(entry, error);
    g_autofree char *name = ini_bare_value(entry);
    Setting setting = 0;
    if (setting_find(name, &setting))
        *control = g_strdup(setting_info(setting)->key);
    Signal signal = 0;
    if (!*control && signal_find(name, &signal))
        *control = g_strdup(signal_info(signal)->name);
    for (const char *const *known = controls; *known && !*control; known++)
        *control = names_match(name, *known) ? g_strdup(*known) : NULL;
    if (!*control && g_regex_match_simple("^rung-[0-9]{1,5}$", name, 0, 0))
        *control = g_strdup(name);
    if (*control)
        return true;
    g_autofree char *quoted = error_excerpt(name);
    g_autofree char *known = g_strjoinv(", ", (char **)controls);
    return error_fail(
        error,
        _("“%s” is not a control. Give the key of a setting, the signal of a lamp, or one of %s"),
        quoted, known);
}

static bool read_control(LessonStep *step, const IniEntry *entry, GError **error)
{
    return read_control_name(&step->control, entry, error);
}

static bool read_then_control(LessonStep *step, const IniEntry *entry, GError **error)
{
    if (step->until->len == 0)
        return error_fail(error, _("“then-control” belongs under an “until”"));
    g_ptr_array_set_size(step->then_controls, (int)step->until->len);
    return read_control_name((char **)&step->then_controls->pdata[step->until->len - 1], entry,
                             error);
}

static bool read_seconds(const char *text, int64_t *total_ms, GError **error)
{
    int64_t time_ms = 0;
    if (!script_parse_time(text, &time_ms, error))
        return false;
    *total_ms += time_ms;
    return *total_ms <= (int64_t)LESSON_MAX_SCRIPT_S * 1000 ||
           error_fail(error, _("A step may wait for at most %d seconds"), LESSON_MAX_SCRIPT_S);
}

static bool read_commands(Script *script, const IniEntry *entry, GHashTable *programs,
                          GError **error)
{
    g_auto(GStrv) clauses = split_clauses(entry->value);
    for (char **clause = clauses; *clause; clause++) {
        g_auto(GStrv) words = split_words(*clause);
        int64_t time_ms = script_end_ms(script);
        Command command = command_make(COMMAND_NONE, 0);
        if (names_match(words[0], "wait") && g_strv_length(words) != 2)
            return error_fail(error, _("Write a wait as “wait SECONDS”"));
        if (names_match(words[0], "say") || names_match(words[0], "expect"))
            return error_fail(
                error, _("“%s” belongs in [script]. A step can have only commands and “wait”"),
                words[0]);
        if (names_match(words[0], "wait") ? !read_seconds(words[1], &time_ms, error)
                                          : !command_parse(*clause, programs, &command, error))
            return false;
        script_add_command(script, time_ms, command);
    }
    return true;
}

static bool fail_unknown_mistake(const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(mistake_info(0)->name);
    for (Mistake mistake = 1; mistake < MISTAKE_COUNT; mistake++)
        g_string_append_printf(names, ", %s", mistake_info(mistake)->name);
    g_autofree char *quoted = error_excerpt(name);
    return error_fail(error, _("“%s” is not a mistake. The mistakes are %s"), quoted, names->str);
}

static bool read_allowed(LessonStep *step, const IniEntry *entry, GError **error)
{
    g_auto(GStrv) names = split_clauses(entry->value);
    for (char **name = names; *name; name++) {
        Mistake mistake = 0;
        while (mistake < MISTAKE_COUNT && !names_match(*name, mistake_info(mistake)->name))
            mistake++;
        if (mistake == MISTAKE_COUNT)
            return fail_unknown_mistake(*name, error);
        step->allowed |= mistake_bit(mistake);
    }
    return true;
}

static bool read_choice(LessonStep *step, const IniEntry *entry, GError **error)
{
    g_ptr_array_add(step->whys, NULL);
    return add_text(step->choices, entry);
}

static bool is_under_wrong(const LessonStep *step, const char *key, GError **error)
{
    return (step->choices->len > 0 && step->right_choice != (int)step->choices->len - 1) ||
           error_fail(error, _("“%s” belongs under a “wrong” answer"), key);
}

static bool read_why(LessonStep *step, const IniEntry *entry, GError **error)
{
    return is_under_wrong(step, "why", error) &&
           read_text((char **)&step->whys->pdata[step->choices->len - 1], entry, error);
}

static bool read_readings(LessonStep *step, const IniEntry *entry, GError **error)
{
    g_auto(GStrv) names = split_clauses(entry->value);
    for (char **name = names; *name; name++) {
        Reading reading = 0;
        if (!reading_parse(*name, &reading, error))
            return false;
        g_array_append_val(step->readings, reading);
    }
    return true;
}

static bool read_finds(LessonStep *step, const IniEntry *entry, GError **error)
{
    if (step->finds)
        return fail_twice(entry, error);
    step->finds = split_clauses(entry->value);
    return true;
}

static bool read_learn_in(LessonStep *step, const IniEntry *entry, GError **error)
{
    if (step->learn_in)
        return fail_twice(entry, error);
    step->learn_in = ini_bare_value(entry);
    g_autofree char *quoted = error_excerpt(step->learn_in);
    return catalogue_number(step->learn_in, NULL) > 0 ||
           error_fail(error, _("“%s” is not the name of a built-in lesson"), quoted);
}

static bool read_right_choice(LessonStep *step, const IniEntry *entry, GError **error)
{
    if (step->right_choice >= 0)
        return fail_twice(entry, error);
    step->right_choice = (int)step->choices->len;
    return read_choice(step, entry, error);
}

static bool read_until(LessonStep *step, const IniEntry *entry, GError **error)
{
    Goals *goals = goals_parse(entry->value, error);
    if (goals)
        g_ptr_array_add(step->until, goals);
    return goals != NULL;
}

static bool read_goals(Goals **goals, const IniEntry *entry, GError **error)
{
    if (*goals)
        return fail_twice(entry, error);
    *goals = goals_parse(entry->value, error);
    return *goals != NULL;
}

static bool read_hold(LessonStep *step, const IniEntry *entry, GError **error)
{
    g_autofree char *seconds = ini_bare_value(entry);
    return step->hold_ms > 0 ? fail_twice(entry, error)
                             : read_seconds(seconds, &step->hold_ms, error);
}

static bool read_switch(bool *on, const IniEntry *entry, GError **error)
{
    g_autofree char *value = ini_bare_value(entry);
    return switch_parse(value, on) || error_fail(error, _("%s must be on or off"), entry->key);
}

static bool read_dangerous(LessonStep *step, const IniEntry *entry, GError **error)
{
    bool on = false;
    if (!is_under_wrong(step, "dangerous", error) || !read_switch(&on, entry, error))
        return false;
    /* Too many answers are refused once the step is read. */
    step->dangerous_choices |= (guint)on << MIN(step->choices->len - 1, LESSON_MAX_CHOICES);
    return true;
}

bool lesson_step_read(LessonStep *step, const IniEntry *entry, GHashTable *programs, GError **error)
{
    const struct {
        const char *key;
        char **text;
        GPtrArray *texts;
        Script *commands;
        Goals **goals;
        bool *on;
        bool (*read)(LessonStep *step, const IniEntry *entry, GError **error);
    } keys[] = {
        {"say", .text = &step->say},
        {"control", .read = read_control},
        {"start", .commands = step->start},
        {"until", .read = read_until},
        {"then-control", .read = read_then_control},
        {"hold", .read = read_hold},
        {"right", .read = read_right_choice},
        {"wrong", .read = read_choice},
        {"button", .text = &step->button},
        {"press", .commands = step->press},
        {"hint", .texts = step->hints},
        {"note", .text = &step->note},
        {"note-if", .goals = &step->note_if},
        {"allow", .read = read_allowed},
        {"measure", .text = &step->measure},
        {"explain", .text = &step->explain},
        {"solution", .commands = step->solution},
        {"needs", .goals = &step->needs},
        {"why", .read = read_why},
        {"check", .goals = &step->check},
        {"read", .read = read_readings},
        {"finds", .read = read_finds},
        {"learn-in", .read = read_learn_in},
        {"under-repair", .on = &step->is_under_repair},
        {"zoom-to-warning", .on = &step->zooms_to_warning},
        {"report", .on = &step->is_report},
        {"dangerous", .read = read_dangerous},
    };
    g_autoptr(GString) known = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_string_append_printf(known, i > 0 ? ", %s" : "%s", keys[i].key);
        if (!names_match(entry->key, keys[i].key))
            continue;
        if (entry->value[0] == '\0')
            return error_fail(error, _("“%s” needs a value"), keys[i].key);
        if (keys[i].text)
            return read_text(keys[i].text, entry, error);
        if (keys[i].on)
            return read_switch(keys[i].on, entry, error);
        if (keys[i].goals)
            return read_goals(keys[i].goals, entry, error);
        if (keys[i].commands)
            return read_commands(keys[i].commands, entry, programs, error);
        return keys[i].read ? keys[i].read(step, entry, error) : add_text(keys[i].texts, entry);
    }
    g_autofree char *quoted = error_excerpt(entry->key);
    return error_fail(error, _("“%s” is not a key of a step. The keys are %s"), quoted, known->str);
}

bool lesson_step_check(const LessonStep *step, GError **error)
{
    const guint choices = step->choices->len;
    if (!step->say)
        return error_fail(error, _("This step needs “say”, its instruction or question"));
    if (choices > 0 && (step->right_choice < 0 || choices < 2 || choices > LESSON_MAX_CHOICES))
        return error_fail(error, _("A question needs one “right” answer, and 1 to %d “wrong” ones"),
                          LESSON_MAX_CHOICES - 1);
    if (choices > 0 && step->until->len > 0)
        return error_fail(error,
                          _("A step has either answers or “until”. Split it into two steps"));
    if (!lesson_step_has_button(step) && (step->button || step->press->len > 0))
        return error_fail(error, _("A step with answers or “until” has no “button” or “press”"));
    if (script_end_ms(step->press) > 0)
        return error_fail(error,
                          _("“press” acts at once. Put the wait in the “start” of the next step"));
    if (step->until->len == 0 && (step->hold_ms > 0 || (step->measure && !step->check)))
        return error_fail(error, _("“hold” and “measure” need an “until”"));
    if ((step->check && choices != 2) || (step->finds && !step->check))
        return error_fail(
            error, _("“finds” needs a “check”, and that needs one “right” and one “wrong” answer"));
    if (!step->note != !step->note_if)
        return error_fail(error, _("“note” and “note-if” must be used together"));
    return true;
}

const char *lesson_step_control(const LessonStep *step, guint stages_met)
{
    for (guint stage = MIN(stages_met, step->then_controls->len); stage > 0; stage--) {
        if (step->then_controls->pdata[stage - 1])
            return step->then_controls->pdata[stage - 1];
    }
    return step->control;
}

bool lesson_step_asks_for_setting(const LessonStep *step, Setting setting, const double *value)
{
    for (guint stage = 0; stage < step->until->len; stage++) {
        const Goals *goals = step->until->pdata[stage];
        bool named = false;
        bool met = true;
        for (guint i = 0; i < goals->len; i++) {
            const Goal *goal = goal_at(goals, i);
            named |= goal->setting == setting;
            met &= goal->setting != setting || !value ||
                   comparison_holds(goal->accepted, *value, goal->value);
        }
        if (named && met)
            return true;
    }
    return false;
}

bool lesson_step_asks_for_fault(const LessonStep *step, Fault fault)
{
    for (guint stage = 0; stage < step->until->len; stage++) {
        const Goals *goals = step->until->pdata[stage];
        for (guint i = 0; i < goals->len; i++) {
            const Goal *goal = goal_at(goals, i);
            if (goal->kind == GOAL_FAULT && goal->fault.target == (int32_t)fault)
                return true;
        }
    }
    return false;
}

bool lesson_step_asks_for_signal(const LessonStep *step, Signal signal)
{
    for (guint stage = 0; stage < step->until->len; stage++) {
        const Goals *goals = step->until->pdata[stage];
        for (guint i = 0; i < goals->len; i++) {
            const Goal *goal = goal_at(goals, i);
            if (goal->kind == GOAL_READING && goal->reading == (Reading)signal)
                return true;
        }
    }
    return false;
}

TrialSet lesson_step_trials(const LessonStep *step)
{
    TrialSet trials = 0;
    for (guint stage = 0; stage < step->until->len; stage++)
        trials |= goals_trials(step->until->pdata[stage]);
    return trials;
}
