#include "core/training/lessons/score.h"

#include <glib/gi18n.h>

#include "core/training/lessons/mistakes.h"

#define FULL_SCORE 100
#define MISTAKE_COST 10
#define WRONG_ANSWER_COST 10
#define HINT_COST 2

#define DIAGNOSIS_POINTS 50
#define WRONG_DIAGNOSIS_COST 25
#define TIME_POINTS 20
#define FULL_TIME_S 60
#define NO_TIME_S 240
#define SAFETY_POINTS 30

/* A drill on the cell has tests to make and rungs to read. */
#define CELL_TIME_FACTOR 5

static int32_t allowed_s(int32_t on_bench_s, bool on_cell)
{
    return on_cell ? CELL_TIME_FACTOR * on_bench_s : on_bench_s;
}

static void G_GNUC_PRINTF(3, 4) award(Attempt *attempt, int32_t points, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    attempt_add_points(attempt, points, reason);
    attempt->score += points;
}

static void score_lesson(Attempt *attempt)
{
    award(attempt, FULL_SCORE * attempt->steps_done / attempt->steps, _("Steps done: %d of %d"),
          attempt->steps_done, attempt->steps);
    if (attempt->mistakes > 0)
        award(attempt, -MISTAKE_COST * attempt->mistakes, _("Mistakes: %d"), attempt->mistakes);
    if (attempt->wrong_answers > 0)
        award(attempt, -WRONG_ANSWER_COST * attempt->wrong_answers, _("Wrong answers: %d"),
              attempt->wrong_answers);
    if (attempt->hints > 0)
        award(attempt, -HINT_COST * attempt->hints, _("Hints: %d"), attempt->hints);
}

static void score_drill(Attempt *attempt, bool answered, bool on_cell)
{
    if (answered)
        award(attempt, MAX(DIAGNOSIS_POINTS - WRONG_DIAGNOSIS_COST * attempt->wrong_answers, 0),
              _("Diagnosis, out of %d (wrong answers: %d)"), DIAGNOSIS_POINTS,
              attempt->wrong_answers);
    else
        award(attempt, 0, _("The cause was not named"));
    if (attempt->steps_done < attempt->steps) {
        award(attempt, 0, _("The machine was not brought back"));
        return;
    }
    const int64_t taken_s = attempt->duration_ms / 1000;
    const int32_t full_s = allowed_s(FULL_TIME_S, on_cell);
    const int32_t none_s = allowed_s(NO_TIME_S, on_cell);
    const int64_t left_s = none_s - CLAMP(taken_s, full_s, none_s);
    award(attempt, (int32_t)(TIME_POINTS * left_s / (none_s - full_s)),
          _("Time, out of %d (%d s from the fault)"), TIME_POINTS, (int)taken_s);
    award(attempt, MAX(SAFETY_POINTS - MISTAKE_COST * attempt->mistakes, 0),
          _("Safe work, out of %d (mistakes: %d)"), SAFETY_POINTS, attempt->mistakes);
}

static bool stops_pass(Attempt *attempt)
{
    bool all_pass = true;
    for (guint i = 0; i < attempt->measurements->len; i++)
        all_pass &= measurement_passes(&g_array_index(attempt->measurements, Measurement, i));
    if (!all_pass)
        award(attempt, 0, _("A measured stop crashed or came too late, so this is not a pass"));
    return all_pass;
}

void score_attempt(Attempt *attempt, bool answered, bool on_cell)
{
    attempt->score = 0;
    g_array_set_size(attempt->points, 0);
    if (attempt->kind == LESSON_KIND_DRILL)
        score_drill(attempt, answered, on_cell);
    else
        score_lesson(attempt);
    attempt->score = MAX(attempt->score, 0);

    const bool passed = stops_pass(attempt) && attempt->score >= SCORE_PASS_MARK;
    attempt->outcome = passed ? OUTCOME_PASSED : OUTCOME_FAILED;
    if (attempt->steps_done < attempt->steps)
        attempt->outcome = OUTCOME_UNFINISHED;
    if (attempt->dangerous_mistakes > 0) {
        award(attempt, 0, _("A dangerous mistake fails the attempt, even with a high score"));
        attempt->outcome = OUTCOME_FAILED;
    }
}

static void append_drill_rules(GString *rules, bool on_cell)
{
    g_string_append_printf(rules, _("Diagnosis: %d points, minus %d for each wrong answer.\n"),
                           DIAGNOSIS_POINTS, WRONG_DIAGNOSIS_COST);
    g_string_append_printf(rules,
                           _("Time: %d points within %d s of the fault, and none after %d s. The "
                             "clock stops while the simulation is paused.\n"),
                           TIME_POINTS, allowed_s(FULL_TIME_S, on_cell),
                           allowed_s(NO_TIME_S, on_cell));
    g_string_append_printf(rules, _("Safe work: %d points, minus %d for each mistake.\n"),
                           SAFETY_POINTS, MISTAKE_COST);
}

static void append_rules_of_work(GString *rules, const char *heading, bool dangerous, bool on_cell)
{
    g_string_append(rules, heading);
    /* The rules of the cell come first, since they are all that an operator needs. */
    for (int i = 0; i < MISTAKE_COUNT; i++) {
        const Mistake mistake = (MISTAKE_CONTACT + i) % MISTAKE_COUNT;
        if (mistake_info(mistake)->dangerous == dangerous && mistake_can_be_made(mistake, on_cell))
            g_string_append_printf(rules, "\n• %s", _(mistake_info(mistake)->rule));
    }
}

char *score_rules(LessonKind kind, bool on_cell)
{
    GString *rules = g_string_new(NULL);
    if (kind == LESSON_KIND_DRILL)
        append_drill_rules(rules, on_cell);
    else
        g_string_append_printf(
            rules,
            _("All steps together give %d points. A mistake costs %d points, a wrong answer costs "
              "%d, and a hint costs %d. Time and restarting a step cost nothing.\n"),
            FULL_SCORE, MISTAKE_COST, WRONG_ANSWER_COST, HINT_COST);
    g_string_append_printf(rules, _("To pass, finish with %d points or more.\n"), SCORE_PASS_MARK);
    if (kind == LESSON_KIND_TEST)
        g_string_append(rules, _("Each measured stop must also begin within the design time, "
                                 "and end before the hard stop.\n"));
    if (kind == LESSON_KIND_LESSON)
        g_string_append(
            rules, _("An answer that would put someone in danger can fail the attempt at once.\n"));
    append_rules_of_work(
        rules, _("\nBreaking one of these rules is dangerous, and fails the attempt at once:"),
        true, on_cell);
    append_rules_of_work(rules, _("\n\nBreaking one of these is a mistake that costs points:"),
                         false, on_cell);
    return g_string_free(rules, FALSE);
}
