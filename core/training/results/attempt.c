#include "core/training/results/attempt.h"

#include <glib/gi18n.h>

#include "core/base/file-name.h"
#include "core/session/scenario.h"

#define USUAL_PRESS_MS 1000

typedef struct {
    const char *name;
    const char *label;
} Word;

static const Word outcomes[OUTCOME_COUNT] = {
    [OUTCOME_UNFINISHED] = {"unfinished", N_("Not finished")},
    [OUTCOME_FAILED] = {"failed", N_("Not passed")},
    [OUTCOME_PASSED] = {"passed", N_("Passed")},
};

static const Word moment_kinds[MOMENT_KIND_COUNT] = {
    [MOMENT_STEP] = {"step", N_("Step")},
    [MOMENT_ACTION] = {"action", N_("Action")},
    [MOMENT_MACHINE] = {"machine", N_("Machine")},
    [MOMENT_ANSWER] = {"answer", N_("Right answer")},
    [MOMENT_HINT] = {"hint", N_("Hint")},
    [MOMENT_WRONG_ANSWER] = {"wrong-answer", N_("Wrong answer")},
    [MOMENT_MISTAKE] = {"mistake", N_("Mistake")},
};

static const Word remark_kinds[REMARK_KIND_COUNT] = {
    [REMARK_WELL] = {"well", N_("What went well")},
    [REMARK_PRACTISE] = {"practise", N_("What to practise")},
};

const char *remark_kind_name(RemarkKind kind)
{
    return remark_kinds[kind].name;
}

const char *remark_kind_label(RemarkKind kind)
{
    return _(remark_kinds[kind].label);
}

const char *outcome_name(Outcome outcome)
{
    return outcomes[outcome].name;
}

const char *outcome_label(Outcome outcome)
{
    return _(outcomes[outcome].label);
}

const char *moment_kind_name(MomentKind kind)
{
    return moment_kinds[kind].name;
}

const char *moment_kind_label(MomentKind kind)
{
    return _(moment_kinds[kind].label);
}

static void clear_moment(gpointer moment)
{
    g_free(((Moment *)moment)->text);
}

static void clear_points(gpointer points)
{
    g_free(((Points *)points)->reason);
}

static void clear_remark(gpointer remark)
{
    g_free(((Remark *)remark)->lesson);
    g_free(((Remark *)remark)->text);
}

Attempt *attempt_new(void)
{
    Attempt *attempt = g_rc_box_new(Attempt);
    *attempt = (Attempt){
        .trainee = g_strdup(""),
        .name = g_strdup(""),
        .title = g_strdup(""),
        .signature = g_strdup(""),
        .points = g_array_new(FALSE, FALSE, sizeof(Points)),
        .remarks = g_array_new(FALSE, FALSE, sizeof(Remark)),
        .timeline = g_array_new(FALSE, FALSE, sizeof(Moment)),
        .measurements = measurements_new(),
        .settings = settings_for_preset(PRESET_LINEAR),
        .script = script_new(),
    };
    g_array_set_clear_func(attempt->points, clear_points);
    g_array_set_clear_func(attempt->timeline, clear_moment);
    g_array_set_clear_func(attempt->remarks, clear_remark);
    return attempt;
}

Attempt *attempt_ref(Attempt *attempt)
{
    return g_rc_box_acquire(attempt);
}

static void clear_attempt(gpointer data)
{
    Attempt *attempt = data;
    g_free(attempt->trainee);
    g_clear_pointer(&attempt->date, g_date_time_unref);
    g_free(attempt->name);
    g_free(attempt->title);
    g_free(attempt->signature);
    g_array_unref(attempt->points);
    g_array_unref(attempt->remarks);
    g_array_unref(attempt->timeline);
    g_array_unref(attempt->measurements);
    g_array_unref(attempt->script);
}

void attempt_unref(Attempt *attempt)
{
    g_rc_box_release_full(attempt, clear_attempt);
}

void attempt_set_text(char **text, const char *value)
{
    g_autofree char *valid = g_utf8_make_valid(value, -1);
    GString *line = g_string_new(NULL);
    const char *at = valid;
    for (int count = 0; *at != '\0' && count < LESSON_MAX_LINE_CHARACTERS; count++) {
        const gunichar letter = g_utf8_get_char(at);
        const bool breaks = g_unichar_iscntrl(letter) || letter == 0x2028 || letter == 0x2029;
        g_string_append_unichar(line, breaks ? ' ' : letter);
        at = g_utf8_next_char(at);
    }
    g_free(*text);
    *text = text_trim(g_string_free(line, FALSE));
}

static void drop_last_action(GArray *timeline)
{
    for (guint i = timeline->len; i > 0; i--) {
        const MomentKind kind = g_array_index(timeline, Moment, i - 1).kind;
        if (kind == MOMENT_ACTION || kind == MOMENT_MACHINE) {
            g_array_remove_index(timeline, i - 1);
            return;
        }
    }
}

void attempt_add_moment(Attempt *attempt, int64_t time_ms, MomentKind kind, const char *text)
{
    if (attempt->timeline->len == ATTEMPT_MAX_MOMENTS && kind == MOMENT_MISTAKE)
        drop_last_action(attempt->timeline);
    if (attempt->timeline->len == ATTEMPT_MAX_MOMENTS)
        return;
    Moment moment = {time_ms, kind, NULL};
    attempt_set_text(&moment.text, text);
    g_array_append_val(attempt->timeline, moment);
}

void attempt_add_points(Attempt *attempt, int32_t points, const char *reason)
{
    Points line = {points, NULL};
    attempt_set_text(&line.reason, reason);
    g_array_append_val(attempt->points, line);
}

void attempt_add_remark(Attempt *attempt, RemarkKind kind, const char *lesson, const char *text)
{
    Remark remark = {kind};
    attempt_set_text(&remark.lesson, lesson);
    attempt_set_text(&remark.text, text);
    g_array_append_val(attempt->remarks, remark);
}

bool attempt_is_better(const Attempt *attempt, const Attempt *other)
{
    if (other && attempt->outcome == other->outcome)
        return attempt->score > other->score;
    return !other || attempt->outcome > other->outcome;
}

char *date_text(GDateTime *date)
{
    return g_date_time_format(date, "%Y-%m-%d %H:%M");
}

char *attempt_verdict(const Attempt *attempt)
{
    if (attempt->dangerous_mistakes > 0)
        return g_strdup_printf(_("%s, because of a dangerous mistake"),
                               outcome_label(attempt->outcome));
    return g_strdup_printf(_("%s, with %d of 100 points"), outcome_label(attempt->outcome),
                           attempt->score);
}

char *attempt_file_name(const Attempt *attempt, const char *suffix)
{
    g_autofree char *title = g_strjoin(" ", attempt->trainee, attempt_exercise(attempt), NULL);
    g_autofree char *date = g_date_time_format(attempt->date, "-%Y%m%d-%H%M%S");
    g_autofree char *ending = g_strconcat(date, suffix, NULL);
    return file_name_from_title(title, ending);
}

/* A dangerous mistake ends an attempt at the press, so the letting go is not in its script. */
static void let_go_at_the_end(Script *script)
{
    const int64_t end_ms = script_end_ms(script);
    const ScriptStep *reset = NULL;
    bool jogs = false;
    for (guint i = 0; i < script->len; i++) {
        const ScriptStep *step = script_step(script, i);
        reset = step->command.kind == COMMAND_RESET ? step : reset;
        jogs = step->command.kind == COMMAND_JOG ? step->command.value != 0 : jogs;
    }
    if (reset && reset->command.value != 0)
        script_add_command(script, MAX(end_ms, reset->time_ms + USUAL_PRESS_MS),
                           command_make(COMMAND_RESET, 0));
    if (jogs)
        script_add_command(script, end_ms, command_make(COMMAND_JOG, 0));
}

Session *attempt_replay(const Attempt *attempt, GError **error)
{
    g_autoptr(Script) script = script_copy(attempt->script);
    let_go_at_the_end(script);
    char *opening =
        g_strdup_printf(_("This is a replay of the attempt by %s. The machine is prepared first."),
                        attempt->trainee);
    g_array_prepend_vals(script,
                         &(ScriptStep){0, STEP_SAY, .text = g_strdelimit(opening, ";", ',')}, 1);
    for (guint i = 0; i < attempt->timeline->len; i++) {
        const Moment *moment = &g_array_index(attempt->timeline, Moment, i);
        if (moment->kind == MOMENT_ACTION || moment->kind == MOMENT_MACHINE)
            continue;
        char *text = g_strdup_printf(_("%s: %s"), moment_kind_label(moment->kind), moment->text);
        /* In a script, a semicolon could make a command of the words after it. */
        const ScriptStep say = {moment->time_ms, STEP_SAY, .text = g_strdelimit(text, ";", ',')};
        g_array_append_val(script, say);
    }
    script_sort(script);
    g_autofree char *title = g_strdup_printf(_("Replay: %s"), attempt->title);
    g_autofree char *text = scenario_text_of(&attempt->settings, script, title);
    return session_parse(text, title, error);
}
