#include "core/training/exercise.h"

#include <glib/gi18n.h>

#include "core/files/run-session.h"
#include "core/sim/advice.h"
#include "core/training/mistakes.h"
#include "core/training/score.h"

/* All that starts afresh with each step. */
typedef struct {
    GoalMemory memory;
    guint start_position;
    guint goals_met;
    int64_t held_ms;
    guint hints_given;
    uint32_t ruled_out; /* a bit for each choice */
} StepProgress;

struct Exercise {
    Lesson *lesson;
    Run *run;
    Attempt *attempt;
    StepProgress progress;
    MistakeWatch watch;
    FeedbackKind feedback_kind;
    char *feedback;
    char *hint;
    int64_t clock_began_ms;
    int32_t last_edited; /* the Setting of the timeline's last moment, or -1 */
    bool sending;
    bool begun;
};

const Lesson *exercise_lesson(const Exercise *exercise)
{
    return exercise->lesson;
}

guint exercise_steps_done(const Exercise *exercise)
{
    return (guint)exercise->attempt->steps_done;
}

const LessonStep *exercise_step(const Exercise *exercise)
{
    const guint index = exercise_steps_done(exercise);
    return index < exercise->lesson->steps->len ? lesson_step(exercise->lesson, index) : NULL;
}

bool exercise_is_setting_up(const Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    return step && exercise->progress.start_position < step->start->len;
}

bool exercise_is_begun(const Exercise *exercise)
{
    /* Ending a drill shows its fault, so one whose fault has struck always leaves a record. */
    return exercise->begun ||
           (exercise->lesson->kind == LESSON_KIND_DRILL && !exercise_is_setting_up(exercise));
}

static int64_t now_ms(const Exercise *exercise)
{
    return run_sim(exercise->run)->time_ms;
}

static void record(Exercise *exercise, MomentKind kind, const char *text)
{
    attempt_add_moment(exercise->attempt, now_ms(exercise), kind, text);
    exercise->last_edited = -1;
    exercise->begun |= kind != MOMENT_STEP && kind != MOMENT_MACHINE;
}

static void give_feedback(Exercise *exercise, FeedbackKind kind, const char *text)
{
    g_free(exercise->feedback);
    exercise->feedback = g_strdup(text);
    exercise->feedback_kind = text ? kind : FEEDBACK_NONE;
}

Feedback exercise_feedback(const Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    const bool noted =
        step && step->note && exercise->progress.goals_met == 0 &&
        exercise->feedback_kind != FEEDBACK_WRONG &&
        goals_hold(step->note_if, run_sim(exercise->run), &exercise->progress.memory);
    return noted ? (Feedback){FEEDBACK_NOTE, step->note}
                 : (Feedback){exercise->feedback_kind, exercise->feedback};
}

static void send_due_commands(Exercise *exercise, const LessonStep *step)
{
    StepProgress *progress = &exercise->progress;
    while (exercise_is_setting_up(exercise)) {
        const ScriptStep *due = script_step(step->start, progress->start_position);
        if (progress->memory.step_began_ms + due->time_ms > now_ms(exercise))
            return;
        progress->start_position++;
        exercise->sending = true;
        if (due->command.kind != COMMAND_NONE)
            run_send(exercise->run, due->command);
        exercise->sending = false;
    }
}

static void begin_step(Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    exercise->progress = (StepProgress){.memory.step_began_ms = now_ms(exercise)};
    g_clear_pointer(&exercise->hint, g_free);
    if (!step)
        return;
    record(exercise, MOMENT_STEP, step->say);
    send_due_commands(exercise, step);
}

static void finish_step(Exercise *exercise, const char *plain_praise)
{
    const LessonStep *step = exercise_step(exercise);
    const Sim *sim = run_sim(exercise->run);
    if (step->measure && sim->last_stop.state == STOP_REPORT_COMPLETE)
        measurements_add_stop(exercise->attempt->measurements, step->measure, sim);
    give_feedback(exercise, FEEDBACK_DONE, step->explain ? step->explain : plain_praise);
    exercise->attempt->steps_done++;
    exercise->attempt->duration_ms = MAX(now_ms(exercise) - exercise->clock_began_ms, 0);
    begin_step(exercise);
}

static void on_step(const Sim *sim, void *data)
{
    Exercise *exercise = data;
    StepProgress *progress = &exercise->progress;
    const LessonStep *step = exercise_step(exercise);
    if (!step)
        return;
    send_due_commands(exercise, step);
    if (step->until->len == 0 || exercise_is_setting_up(exercise))
        return;

    if (!goals_hold(step->until->pdata[progress->goals_met], sim, &progress->memory)) {
        progress->held_ms = 0;
    } else if (progress->goals_met + 1 < step->until->len) {
        progress->goals_met++;
        progress->memory.happenings = 0;
    } else if (progress->held_ms++ >= step->hold_ms) {
        finish_step(exercise, _("Done."));
    }
}

static void record_event(Exercise *exercise, const Event *event, const Sim *sim, bool by_trainee)
{
    const Command command = event->command;
    const bool is_release =
        (command.kind == COMMAND_RESET || command.kind == COMMAND_JOG) && command.value == 0;
    const bool matters = event->kind == EVENT_COMMAND
                             ? !is_release
                             : event_severity(event) != SEVERITY_NORMAL ||
                                   event->kind == EVENT_HOMED || event->kind == EVENT_PRESCAN;
    if (!matters)
        return;

    /* One drag of a slider is one action. */
    GArray *timeline = exercise->attempt->timeline;
    const bool is_edit = by_trainee && command.kind == COMMAND_SET;
    if (is_edit && exercise->last_edited == command.target)
        g_array_set_size(timeline, timeline->len - 1);
    g_autofree char *text = event_describe(event, &sim->settings);
    record(exercise, by_trainee ? MOMENT_ACTION : MOMENT_MACHINE, text);
    if (is_edit && timeline->len < ATTEMPT_MAX_MOMENTS)
        exercise->last_edited = command.target;
}

static void name_mistake(Exercise *exercise, Mistake mistake)
{
    g_autofree char *text =
        g_strdup_printf(_("%s. %s"), mistake_label(mistake), mistake_reason(mistake));
    exercise->attempt->mistakes++;
    record(exercise, MOMENT_MISTAKE, text);
    give_feedback(exercise, FEEDBACK_WRONG, text);
}

static void on_event(const Event *event, const Sim *sim, void *data)
{
    Exercise *exercise = data;
    const LessonStep *step = exercise_step(exercise);
    if (!step)
        return;
    const bool by_trainee = event->kind == EVENT_COMMAND && !exercise->sending;
    goal_memory_note(&exercise->progress.memory, event);
    record_event(exercise, event, sim, by_trainee);

    const Mistake mistake = mistake_watch_event(&exercise->watch, event, sim, by_trainee);
    if (mistake != MISTAKE_NONE && !(step->allowed & (1U << mistake)))
        name_mistake(exercise, mistake);
}

static const RunObserver observer = {on_step, on_event};

Exercise *exercise_new(Lesson *lesson, Run *run)
{
    run_advance(run, MAX(script_end_ms(run_script(run)) - run_sim(run)->time_ms, 0));
    Exercise *exercise = g_new(Exercise, 1);
    *exercise = (Exercise){lesson, run, attempt_new(), .watch = mistake_watch_begin(run_sim(run))};
    exercise->attempt->steps = (int32_t)lesson->steps->len;
    exercise->clock_began_ms = now_ms(exercise);
    /* A drill is timed from its fault. */
    if (lesson->kind == LESSON_KIND_DRILL)
        exercise->clock_began_ms += script_end_ms(lesson_step(lesson, 0)->start);
    run_observe(run, &observer, exercise);
    begin_step(exercise);
    return exercise;
}

void exercise_free(Exercise *exercise)
{
    run_stop_observing(exercise->run, exercise);
    attempt_unref(exercise->attempt);
    lesson_free(exercise->lesson);
    g_free(exercise->feedback);
    g_free(exercise->hint);
    g_free(exercise);
}

void exercise_press_button(Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    if (!step || !lesson_step_has_button(step) || exercise_is_setting_up(exercise))
        return;
    const int32_t mistakes = exercise->attempt->mistakes;
    exercise->begun = true;
    for (guint i = 0; i < step->press->len; i++)
        run_send(exercise->run, script_step(step->press, i)->command);

    g_autofree char *reproof =
        exercise->attempt->mistakes > mistakes ? g_strdup(exercise->feedback) : NULL;
    finish_step(exercise, NULL);
    if (reproof)
        give_feedback(exercise, FEEDBACK_WRONG, reproof);
}

bool exercise_choice_is_ruled_out(const Exercise *exercise, guint choice)
{
    return (exercise->progress.ruled_out & (1U << choice)) != 0;
}

void exercise_answer(Exercise *exercise, guint choice)
{
    const LessonStep *step = exercise_step(exercise);
    if (!step || choice >= step->choices->len || exercise_choice_is_ruled_out(exercise, choice))
        return;
    const char *answer = step->choices->pdata[choice];
    const bool early = exercise_is_setting_up(exercise);
    if (!early && (int)choice == step->right_choice) {
        record(exercise, MOMENT_ANSWER, answer);
        finish_step(exercise, _("Right."));
        return;
    }
    if (early && exercise->lesson->kind != LESSON_KIND_DRILL) {
        give_feedback(exercise, FEEDBACK_NOTE, _("Watch a moment longer, and then answer."));
        return;
    }
    g_autofree char *text = g_strdup_printf(
        early ? _("“%s” came too early: nothing had failed yet.") : _("“%s” is not it."), answer);
    exercise->progress.ruled_out |= early ? 0 : 1U << choice;
    exercise->attempt->wrong_answers++;
    record(exercise, MOMENT_WRONG_ANSWER, early ? text : answer);
    give_feedback(exercise, FEEDBACK_WRONG, text);
}

/* Past the step's own hints, a trainee who is stuck behind a stop still gets the next move. */
static bool way_back_may_help(const Exercise *exercise, const LessonStep *step)
{
    return step->until->len > 0 && exercise->lesson->kind != LESSON_KIND_DRILL &&
           stop_logic_is_latched(&run_sim(exercise->run)->safety.stop);
}

static char *next_hint(const Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    if (step && exercise->progress.hints_given < step->hints->len)
        return g_strdup(step->hints->pdata[exercise->progress.hints_given]);
    if (!step || !way_back_may_help(exercise, step))
        return NULL;
    g_autofree char *hint = g_strdup_printf(_("If the latched stop is in your way: %s"),
                                            advice_for(run_sim(exercise->run), false).text);
    return g_strcmp0(hint, exercise->hint) != 0 ? g_steal_pointer(&hint) : NULL;
}

bool exercise_has_more_hints(const Exercise *exercise)
{
    g_autofree char *hint = next_hint(exercise);
    return hint != NULL;
}

const char *exercise_hint(const Exercise *exercise)
{
    return exercise->hint;
}

void exercise_ask_for_hint(Exercise *exercise)
{
    char *hint = next_hint(exercise);
    if (!hint)
        return;
    g_free(exercise->hint);
    exercise->hint = hint;
    exercise->progress.hints_given++;
    exercise->attempt->hints++;
    record(exercise, MOMENT_HINT, hint);
}

static bool all_questions_are_answered(const Exercise *exercise)
{
    for (guint i = exercise_steps_done(exercise); i < exercise->lesson->steps->len; i++) {
        if (lesson_step(exercise->lesson, i)->choices->len > 0)
            return false;
    }
    return true;
}

static void reveal_unnamed_cause(Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    if (exercise->lesson->kind != LESSON_KIND_DRILL || !step || step->choices->len == 0 ||
        exercise_is_setting_up(exercise))
        return;
    g_autofree char *text = g_strdup_printf(_("The cause was: %s"),
                                            (const char *)step->choices->pdata[step->right_choice]);
    record(exercise, MOMENT_MACHINE, text);
}

Attempt *exercise_conclude(Exercise *exercise, const char *trainee, GDateTime *date)
{
    Attempt *attempt = exercise->attempt;
    run_stop_observing(exercise->run, exercise);
    reveal_unnamed_cause(exercise);
    attempt_set_text(&attempt->trainee, trainee);
    attempt_set_text(&attempt->name, exercise->lesson->name);
    attempt_set_text(&attempt->title, exercise->lesson->title);
    attempt->date = g_date_time_ref(date);
    attempt->kind = exercise->lesson->kind;
    attempt->settings = *run_initial_settings(exercise->run);
    if (exercise_step(exercise))
        attempt->duration_ms = MAX(now_ms(exercise) - exercise->clock_began_ms, 0);

    /* A run with too many commands to replay still has its score and timeline. */
    g_autoptr(Session) replay = session_from_run(exercise->run, attempt->title, NULL);
    if (replay) {
        g_array_unref(attempt->script);
        attempt->script = g_array_ref(replay->script);
    }
    score_attempt(attempt, all_questions_are_answered(exercise));
    return attempt_ref(attempt);
}
