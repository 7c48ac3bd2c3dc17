#include <glib/gi18n.h>

#include "core/training/lessons/draw.h"
#include "core/training/lessons/exercise-private.h"

guint exercise_choice_at(const Exercise *exercise, guint place)
{
    const guint count = exercise_step(exercise) ? exercise_step(exercise)->choices->len : 0;
    /* The machine decides a check, so its Yes and No can keep their places. */
    if (!exercise->lesson->shuffles || place >= count || exercise_step(exercise)->check)
        return place;
    uint64_t state = (uint64_t)exercise->attempt->seed * LESSON_MAX_STEPS + exercise->now.index;
    int32_t order[LESSON_MAX_CHOICES];
    draw_from_deck(&state, order, count, count);
    return (guint)order[place];
}

bool exercise_check_fails(const Exercise *exercise)
{
    const LessonStep *step = exercise_ruling_step(exercise);
    const StepProgress *progress = &exercise->now.progress;
    return step->check && !goals_hold(step->check, &progress->noted, &progress->memory);
}

bool exercise_check_finds_defect(const Exercise *exercise)
{
    const LessonStep *step = exercise_ruling_step(exercise);
    for (char **name = step->finds; exercise->lesson->defect && name && *name; name++) {
        if (names_match(*name, exercise->lesson->defect))
            return true;
    }
    return false;
}

guint exercise_right_choice(const Exercise *exercise)
{
    const int right = exercise_ruling_step(exercise)->right_choice;
    return (guint)(exercise_check_fails(exercise) ? 1 - right : right);
}

char *exercise_readings(const Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    if (!step || step->readings->len == 0 || exercise_step_state(exercise) == STEP_SETTING_UP)
        return NULL;
    const Sim *noted = &exercise->now.progress.noted;
    GString *line = g_string_new(_("Noted:"));
    for (guint i = 0; i < step->readings->len; i++) {
        const Reading reading = g_array_index(step->readings, Reading, i);
        g_autofree char *value =
            reading_format(reading, reading_take(noted, reading), &noted->settings);
        g_string_append_printf(line, "%s %s %s", i > 0 ? " ·" : "", reading_label(reading), value);
    }
    return g_string_free(line, FALSE);
}

static StepTally *tally_of(Exercise *exercise)
{
    return &exercise->tally.steps[exercise->now.index];
}

bool exercise_choice_is_ruled_out(const Exercise *exercise, guint choice)
{
    return exercise_step(exercise) && !exercise_check_fails(exercise) &&
           (exercise->tally.steps[exercise->now.index].wrong_choices & (1U << choice)) != 0;
}

static void count_wrong_answer(Exercise *exercise, const char *text)
{
    exercise->attempt->wrong_answers++;
    exercise_record(exercise, MOMENT_WRONG_ANSWER, text);
    exercise_give_feedback(exercise, FEEDBACK_WRONG, text);
}

static void answer_too_early(Exercise *exercise, const char *answer)
{
    g_autofree char *text =
        g_strdup_printf(_("“%s” came too early: nothing had failed yet."), answer);
    if (exercise->lesson->kind == LESSON_KIND_DRILL)
        count_wrong_answer(exercise, text);
    else
        exercise_give_feedback(exercise, FEEDBACK_NOTE,
                               _("Watch a moment longer, and then answer."));
}

/* It breaks no rule of the machine, so only the lesson's author can say why it is dangerous. */
static void fail_by_answer(Exercise *exercise, const char *answer, const char *why)
{
    g_autofree char *text = g_strdup_printf(_("%s “%s”"), _(LESSON_DANGEROUS_ANSWER), answer);
    g_autofree char *told = g_strdup_printf(_("“%s” is dangerous. %s"), answer, why ? why : "");
    exercise->attempt->mistakes++;
    exercise->attempt->dangerous_mistakes++;
    exercise_record(exercise, MOMENT_MISTAKE, text);
    exercise_give_feedback(exercise, FEEDBACK_WRONG, g_strchomp(told));
    exercise_stop_clock(exercise);
    exercise->over = true;
}

static void answer_wrongly(Exercise *exercise, const LessonStep *step, guint choice)
{
    if (exercise_check_fails(exercise)) {
        exercise_name_mistakes(exercise, mistake_bit(MISTAKE_FALSE_SIGN_OFF));
        return;
    }
    const char *why = step->whys->pdata[choice];
    tally_of(exercise)->wrong_choices |= 1U << choice;
    if (!step->is_report && step->dangerous_choices & (1U << choice)) {
        fail_by_answer(exercise, step->choices->pdata[choice], why);
        return;
    }
    g_autofree char *text = g_strdup_printf(
        _("“%s” is not right. %s"), (const char *)step->choices->pdata[choice], why ? why : "");
    count_wrong_answer(exercise, g_strchomp(text));
    if (step->is_report) {
        exercise_name_mistakes(exercise, mistake_bit(MISTAKE_FALSE_REPORT));
        g_autofree char *both = g_strjoin(" ", text, exercise->feedback, NULL);
        exercise_give_feedback(exercise, FEEDBACK_WRONG, both);
    }
}

/* A defect ends the checks, and the last step reports it. Any other failure is the tester's own. */
static void report_failed_check(Exercise *exercise)
{
    const guint last = exercise->lesson->steps->len - 1;
    if (exercise_check_finds_defect(exercise)) {
        exercise->tally.found_defect = true;
        exercise_finish_step(exercise, MAX(last, exercise->now.index + 1),
                             _("Right. The machine fails this check, so the testing stops here."));
    } else if (exercise_restart_step(exercise) && !exercise->over) {
        exercise_give_feedback(exercise, FEEDBACK_NOTE,
                               _("Right, but something that was done during the test disturbed "
                                 "this check. Do it again."));
    }
}

void exercise_answer(Exercise *exercise, guint choice)
{
    const LessonStep *step = exercise_step(exercise);
    if (!step || choice >= step->choices->len || exercise_choice_is_ruled_out(exercise, choice) ||
        exercise_step_state(exercise) == STEP_ON_HOLD)
        return;
    if (exercise_step_state(exercise) == STEP_SETTING_UP) {
        answer_too_early(exercise, step->choices->pdata[choice]);
    } else if (choice != exercise_right_choice(exercise)) {
        answer_wrongly(exercise, step, choice);
    } else {
        tally_of(exercise)->answered = true;
        exercise_record(exercise, MOMENT_ANSWER, step->choices->pdata[choice]);
        if (exercise->lesson->kind == LESSON_KIND_DRILL)
            mistake_watch_note_diagnosis(&exercise->now.watch, exercise_sim(exercise));
        if (exercise_check_fails(exercise))
            report_failed_check(exercise);
        else
            exercise_finish_step(exercise, exercise->now.index + 1,
                                 step->explain ? step->explain : _("Right."));
    }
}

/* Past the step's own hints, a trainee who is stuck behind a stop gets the next move for nothing.
 */
static char *next_move(const Exercise *exercise, const LessonStep *step)
{
    const Sim *sim = exercise_sim(exercise);
    if (step->until->len == 0 || exercise->lesson->kind == LESSON_KIND_DRILL ||
        !sim->safety.stop.latched)
        return NULL;
    const Advice advice = advice_for(sim, false);
    g_autofree char *move = advice_describe(&advice, sim);
    g_autofree char *hint =
        g_strdup_printf(_("The stop is latched. If you need to clear it: %s"), move);
    return g_strcmp0(hint, exercise->hint) != 0 ? g_steal_pointer(&hint) : NULL;
}

static bool has_own_hint(const Exercise *exercise, const LessonStep *step)
{
    return exercise->tally.steps[exercise->now.index].hints < step->hints->len;
}

bool exercise_has_more_hints(const Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    if (!step || exercise_step_state(exercise) == STEP_ON_HOLD)
        return false;
    g_autofree char *move = next_move(exercise, step);
    return has_own_hint(exercise, step) || move;
}

const char *exercise_control(const Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    return step && exercise_step_state(exercise) != STEP_COMPLETE
               ? lesson_step_control(step, exercise->now.progress.goals_met)
               : NULL;
}

const char *exercise_hint(const Exercise *exercise)
{
    return exercise->hint;
}

void exercise_ask_for_hint(Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    if (!exercise_has_more_hints(exercise))
        return;
    const bool own = has_own_hint(exercise, step);
    char *hint =
        own ? g_strdup(step->hints->pdata[tally_of(exercise)->hints++]) : next_move(exercise, step);
    g_free(exercise->hint);
    exercise->hint = hint;
    exercise->attempt->hints += own;
    exercise_record(exercise, MOMENT_HINT, hint);
}
