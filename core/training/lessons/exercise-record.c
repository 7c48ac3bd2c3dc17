#include <glib/gi18n.h>

#include "core/controller/safety-program.h"
#include "core/session/scenario.h"
#include "core/training/lessons/exercise-private.h"
#include "core/training/lessons/score.h"

void exercise_record(Exercise *exercise, MomentKind kind, const char *text)
{
    attempt_add_moment(exercise->attempt, exercise_sim(exercise)->time_ms, kind, text);
    exercise->last_edited = -1;
    exercise->begun |= kind != MOMENT_STEP && kind != MOMENT_MACHINE;
}

void exercise_record_event(Exercise *exercise, const Event *event, bool by_trainee)
{
    const Command command = event->command;
    if (event->kind != EVENT_COMMAND && event_severity(event) == SEVERITY_NORMAL &&
        event->kind != EVENT_HOMED && event->kind != EVENT_PRESCAN)
        return;
    exercise->tally.repairs += by_trainee && command.kind == COMMAND_FAULT && command.value == 0;

    /* One drag of a slider is one action. */
    GArray *timeline = exercise->attempt->timeline;
    const bool is_edit = by_trainee && command.kind == COMMAND_SET;
    if (is_edit && exercise->last_edited == command.target)
        g_array_set_size(timeline, timeline->len - 1);
    g_autofree char *text = event_describe(event, &exercise_sim(exercise)->settings);
    exercise_record(exercise, by_trainee ? MOMENT_ACTION : MOMENT_MACHINE, text);
    if (is_edit && timeline->len < ATTEMPT_MAX_MOMENTS)
        exercise->last_edited = command.target;
}

void exercise_stop_clock(Exercise *exercise)
{
    exercise->attempt->duration_ms =
        MAX(exercise_sim(exercise)->time_ms - exercise->clock_began_ms, 0);
}

static void name_mistake(Exercise *exercise, Mistake mistake, const char *deed)
{
    const MistakeInfo *info = mistake_info(mistake);
    g_autofree char *text = g_strjoin(" ", deed, _(info->reason), NULL);
    exercise->attempt->mistakes++;
    exercise->attempt->dangerous_mistakes += info->dangerous;
    exercise->tally.mistakes |= mistake_bit(mistake);
    exercise->now.progress.has_mistake = true;
    exercise->last_mistake_ms = exercise_sim(exercise)->time_ms;
    exercise_record(exercise, MOMENT_MISTAKE, text);
    if (exercise->over && !info->dangerous)
        return;
    exercise_give_feedback(exercise, FEEDBACK_WRONG, text);
    if (info->dangerous && exercise_step(exercise))
        exercise_stop_clock(exercise);
    exercise->over |= info->dangerous;
}

static const char *evidence_for(const Exercise *exercise, Mistake mistake)
{
    if (mistake != MISTAKE_WEAKENED_PROGRAM)
        return NULL;
    const TrialResults results = program_trials(&exercise_sim(exercise)->settings);
    return program_trials_complaint(results, results.failed & TRIALS_OF_STOPPING);
}

void exercise_name_mistakes(Exercise *exercise, MistakeSet mistakes)
{
    for (Mistake mistake = 0; mistakes >> mistake != 0; mistake++) {
        if (!(mistakes & mistake_bit(mistake)))
            continue;
        g_autofree char *deed =
            g_strjoin(" ", _(mistake_info(mistake)->deed), evidence_for(exercise, mistake), NULL);
        name_mistake(exercise, mistake, deed);
    }
}

void exercise_look_ahead(Exercise *exercise)
{
    const MistakeSet crash = mistake_bit(MISTAKE_CRASH);
    const MistakeSet mistakes = mistake_watch_look_ahead(
        &exercise->now.watch, exercise_ruling_step(exercise), exercise_sim(exercise));
    exercise_name_mistakes(exercise, mistakes & ~crash);
    if (mistakes & crash)
        name_mistake(
            exercise, MISTAKE_CRASH,
            _("You left the axis moving towards a hard stop, and it was too fast to stop."));
}

static bool all_questions_are_answered(const Exercise *exercise)
{
    for (guint i = exercise->now.index; i < exercise->lesson->steps->len; i++) {
        if (lesson_step(exercise->lesson, i)->choices->len > 0)
            return false;
    }
    return true;
}

/* The question that names what a drill or a test hides, where the trainee did not get past it. */
static void reveal_what_was_hidden(Exercise *exercise)
{
    const Lesson *lesson = exercise->lesson;
    const bool is_drill =
        lesson->kind == LESSON_KIND_DRILL && exercise_step_state(exercise) != STEP_SETTING_UP;
    if (exercise->now.index >= lesson->steps->len || (!is_drill && !lesson->defect))
        return;
    const LessonStep *step =
        lesson_step(lesson, is_drill ? exercise->now.index : lesson->steps->len - 1);
    if (step->choices->len == 0)
        return;
    g_autofree char *text =
        g_strdup_printf(is_drill ? _("The cause was: %s") : _("The defect was: %s"),
                        (const char *)step->choices->pdata[step->right_choice]);
    exercise_record(exercise, MOMENT_MACHINE, text);
}

static void keep_replay(Exercise *exercise)
{
    Attempt *attempt = exercise->attempt;
    attempt->settings = *run_initial_settings(exercise->run);
    /* A run with too many commands to replay still has its score and timeline. */
    Script *replay = scenario_script_of(exercise->run, NULL);
    if (replay) {
        g_array_unref(attempt->script);
        attempt->script = replay;
    }
}

Attempt *exercise_conclude(Exercise *exercise, const char *trainee, GDateTime *date)
{
    Attempt *attempt = exercise->attempt;
    run_stop_observing(exercise->run, exercise);
    if (exercise_step(exercise))
        exercise_stop_clock(exercise);
    if (attempt->dangerous_mistakes == 0)
        exercise_look_ahead(exercise);
    exercise->over = true;
    reveal_what_was_hidden(exercise);

    attempt_set_text(&attempt->trainee, trainee);
    attempt_set_text(&attempt->name, exercise->lesson->name);
    attempt_set_text(&attempt->title, exercise->lesson->title);
    const Sim *sim = exercise_sim(exercise);
    g_autofree char *signature = safety_program_signature(&sim->settings);
    attempt_set_text(&attempt->signature, sim_is_locked(sim) ? signature : "");
    attempt->date = g_date_time_ref(date);
    attempt->kind = exercise->lesson->kind;
    keep_replay(exercise);
    score_attempt(attempt, all_questions_are_answered(exercise),
                  exercise_sim(exercise)->model.has_cell);
    review_write(attempt, exercise->lesson, &exercise->tally);

    const bool deserves_tick = attempt->outcome == OUTCOME_PASSED && attempt->mistakes == 0;
    if (exercise->feedback_kind == FEEDBACK_DONE && !deserves_tick)
        exercise_give_feedback(exercise, FEEDBACK_NONE, NULL);
    return attempt_ref(attempt);
}
