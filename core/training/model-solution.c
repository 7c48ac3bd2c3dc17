#include "core/training/model-solution.h"

#include <glib/gi18n.h>

static void play_commands(const Script *commands, Run *run)
{
    const int64_t began_ms = run_sim(run)->time_ms;
    for (guint i = 0; i < commands->len; i++) {
        const ScriptStep *step = script_step(commands, i);
        run_advance(run, began_ms + step->time_ms - run_sim(run)->time_ms);
        if (step->command.kind != COMMAND_NONE)
            run_send(run, step->command);
    }
}

bool model_solution_play_step(Exercise *exercise, Run *run)
{
    const LessonStep *step = exercise_step(exercise);
    while (exercise_step(exercise) == step && exercise_is_setting_up(exercise))
        run_advance(run, 1);
    play_commands(step->solution, run);
    if (exercise_step(exercise) == step && step->choices->len > 0)
        exercise_answer(exercise, (guint)step->right_choice);
    if (exercise_step(exercise) == step)
        exercise_press_button(exercise);

    const int64_t deadline_ms =
        run_sim(run)->time_ms + step->hold_ms + (int64_t)MODEL_SOLUTION_PATIENCE_S * 1000;
    while (exercise_step(exercise) == step && run_sim(run)->time_ms < deadline_ms)
        run_advance(run, 1);
    return exercise_step(exercise) != step;
}

Attempt *model_solution_play(const Session *session, const char *name, GError **error)
{
    Lesson *lesson = lesson_from_session(session, name, error);
    if (!lesson)
        return NULL;
    g_autoptr(Run) run = run_new(&session->settings, session->script, NULL, RUN_WITH_HISTORY);
    g_autoptr(Exercise) exercise = exercise_new(lesson, run);
    bool going = true;
    while (going && exercise_step(exercise))
        going = model_solution_play_step(exercise, run);
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    return exercise_conclude(exercise, _("Model solution"), now);
}
