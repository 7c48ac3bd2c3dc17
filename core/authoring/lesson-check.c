#include "core/authoring/lesson-check.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "core/authoring/proposal.h"
#include "core/authoring/steps.h"
#include "core/base/error.h"
#include "core/guidance/event-text.h"
#include "core/training/lessons/model-solution.h"

/* Follows the step that is being played, to be able to say what it still waits for. */
typedef struct {
    LessonCheck *check;
    Exercise *exercise;
    const LessonStep *step;
    guint index;
    guint goals_met;
    GoalMemory memory;
    int64_t last_command_ms;
    char *refusal; /* the latest in this step */
} Follower;

static void clear_step_check(gpointer data)
{
    StepCheck *step = data;
    g_free(step->problem);
    g_free(step->note);
    g_free(step->state_after);
}

void lesson_check_free(LessonCheck *check)
{
    g_free(check->verdict);
    g_array_unref(check->steps);
    g_free(check);
}

/* Takes over `problem`. `step` is -1 for the lesson as a whole. Only the first failure counts. */
static void fail(LessonCheck *check, int step, char *problem)
{
    if (!check->verdict) {
        check->failed_step = step;
        check->verdict =
            step < 0 ? g_strdup(problem) : g_strdup_printf(_("Step %d: %s"), step + 1, problem);
    }
    if (step >= 0 && !lesson_check_step(check, (guint)step)->problem)
        lesson_check_step(check, (guint)step)->problem = g_steal_pointer(&problem);
    g_free(problem);
}

static void add_note(StepCheck *step, const char *text)
{
    g_autofree char *earlier = step->note;
    step->note = earlier ? g_strjoin("\n", earlier, text, NULL) : g_strdup(text);
}

static void check_words(LessonCheck *check, const Manuscript *manuscript, guint step)
{
    g_autofree char *say = steps_value(manuscript, step, "say");
    g_autoptr(GArray) answers = steps_answers(manuscript, step);
    bool lacks_why = false;
    if (say[0] == '\0')
        fail(check, (int)step, g_strdup(_("The text for the trainee is still missing.")));
    for (guint i = 0; i < answers->len; i++) {
        const Answer *answer = &g_array_index(answers, Answer, i);
        if (answer->text[0] == '\0')
            fail(check, (int)step, g_strdup(_("An answer is still empty.")));
        lacks_why |= !answer->is_right && answer->why[0] == '\0';
    }
    g_autofree char *of_machine = steps_value(manuscript, step, "check");
    if (lacks_why && of_machine[0] == '\0')
        add_note(lesson_check_step(check, step), _("A wrong answer does not say why it is wrong."));
}

/* The lesson's errors read ":LINE: ..." where its file has no name. */
static Lesson *read_lesson(LessonCheck *check, const Manuscript *manuscript)
{
    g_autoptr(GError) error = NULL;
    Lesson *lesson = lesson_from_session(manuscript_session(manuscript), "", &error);
    if (lesson)
        return lesson;
    char *rest = NULL;
    const int32_t line = (int32_t)strtol(error->message + 1, &rest, 10);
    fail(check, steps_at_line(manuscript, line), g_strconcat(rest + strspn(rest, ": "), ".", NULL));
    return NULL;
}

static void follow_step(Follower *follower, const Sim *sim)
{
    g_free(follower->refusal);
    *follower = (Follower){follower->check,
                           follower->exercise,
                           exercise_step(follower->exercise),
                           exercise_step_index(follower->exercise),
                           .memory.step_began_ms = sim->time_ms,
                           .last_command_ms = sim->time_ms};
}

static void on_stepped(const Sim *sim, void *data)
{
    Follower *follower = data;
    const LessonStep *step = follower->step;
    if (step && follower->goals_met + 1 < step->until->len &&
        goals_hold(step->until->pdata[follower->goals_met], sim, &follower->memory)) {
        follower->goals_met++;
        follower->memory.happenings = 0;
    }
}

static void on_happened(const Event *event, const Sim *sim, void *data)
{
    Follower *follower = data;
    goal_memory_note(&follower->memory, event);
    if (event->kind == EVENT_COMMAND)
        follower->last_command_ms = sim->time_ms;
    if (event_is_refusal(event)) {
        g_free(follower->refusal);
        follower->refusal = event_describe(event, &sim->settings);
    }
}

static char *why_it_waits(const Follower *follower, const Sim *sim)
{
    g_auto(WayBack) way = exercise_way_back(follower->exercise);
    if (way.need)
        return g_strdup_printf(_("The step is on hold until %s, but that never happens."),
                               way.need);
    const Goals *goals = follower->step->until->pdata[follower->goals_met];
    for (guint i = 0; i < goals->len; i++) {
        if (goal_holds(goal_at(goals, i), sim, &follower->memory))
            continue;
        g_autofree char *goal = goal_describe(goal_at(goals, i), &sim->settings);
        return g_strdup_printf(
            _("The step waits until %s, but its solution does not make that happen."), goal);
    }
    return g_strdup(_("The conditions of the step do not stay true for long enough."));
}

static void explain_wait(const Follower *follower, const Sim *sim)
{
    const bool can_wait =
        follower->step->until->len > 0 || exercise_step_state(follower->exercise) == STEP_ON_HOLD;
    g_autofree char *why =
        can_wait ? why_it_waits(follower, sim) : g_strdup(_("The step does not end."));
    fail(follower->check, (int)follower->index,
         follower->refusal ? g_strdup_printf(_("%s The log says: “%s”."), why, follower->refusal)
                           : g_strdup(why));
}

static void note_done(const Follower *follower, const Sim *sim)
{
    StepCheck *result = lesson_check_step(follower->check, follower->index);
    g_free(result->state_after);
    result->is_done = true;
    result->pause_ms = sim->time_ms - follower->last_command_ms;
    result->state_after = proposal_needs_of_question(sim);
}

static void note_idle_step(const Follower *follower, const Sim *sim)
{
    const LessonStep *step = follower->step;
    StepCheck *result = lesson_check_step(follower->check, follower->index);
    if (step->solution->len == 0 || step->choices->len > 0 || result->is_done)
        return;
    if (step->until->len == 0)
        add_note(result, _("This step has no condition under “Done when”, so a trainee can "
                           "continue without doing it."));
    else if (step->until->len == 1 && step->start->len == 0 && step->hold_ms == 0 &&
             goals_hold(step->until->pdata[0], sim, &follower->memory))
        add_note(result,
                 _("The condition under “Done when” is already true when this step begins."));
}

static void play_steps(Follower *follower, Run *run)
{
    Exercise *exercise = follower->exercise;
    const guint most_tries = 2 * exercise_lesson(exercise)->steps->len;
    for (guint tries = 0; tries < most_tries && exercise_step(exercise); tries++) {
        follow_step(follower, run_sim(run));
        note_idle_step(follower, run_sim(run));
        if (!model_solution_play_step(exercise, run)) {
            explain_wait(follower, run_sim(run));
            return;
        }
        if (exercise_step_index(exercise) > follower->index)
            note_done(follower, run_sim(run));
    }
}

static Mistake mistake_of(const Moment *moment)
{
    Mistake mistake = 0;
    while (mistake < MISTAKE_COUNT &&
           !g_str_has_prefix(moment->text, _(mistake_info(mistake)->deed)))
        mistake++;
    /* Only a crash that is still to come has words of its own. */
    return mistake < MISTAKE_COUNT ? mistake : MISTAKE_CRASH;
}

static void note_mistake(LessonCheck *check, guint step, const Moment *moment)
{
    StepCheck *result = lesson_check_step(check, step);
    if (mistake_info(mistake_of(moment))->dangerous) {
        /* It comes before any step that could not be finished. */
        g_clear_pointer(&check->verdict, g_free);
        g_clear_pointer(&result->problem, g_free);
        result->is_done = false;
        fail(
            check, (int)step,
            g_strdup_printf(_("The solution is dangerous. A trainee would fail, and be told: “%s”"),
                            moment->text));
        return;
    }
    g_autofree char *note = g_strdup_printf(
        _("The solution costs points. A trainee would be told: “%s”"), moment->text);
    result->mistakes |= mistake_bit(mistake_of(moment));
    add_note(result, note);
}

static void note_mistakes(LessonCheck *check, const Attempt *attempt)
{
    guint begun = 0;
    for (guint i = 0; i < attempt->timeline->len; i++) {
        const Moment *moment = &g_array_index(attempt->timeline, Moment, i);
        begun += moment->kind == MOMENT_STEP;
        if (moment->kind == MOMENT_MISTAKE)
            note_mistake(check, CLAMP(begun, 1, check->steps->len) - 1, moment);
    }
}

static void conclude(LessonCheck *check, const Attempt *attempt)
{
    g_autofree char *verdict = attempt_verdict(attempt);
    note_mistakes(check, attempt);
    check->is_complete = true;
    check->passed = attempt->outcome == OUTCOME_PASSED;
    if (check->passed) {
        check->verdict = g_strdup_printf(_("The solution passes, with %d points."), attempt->score);
        return;
    }
    int first = 0;
    while (first < (int)check->steps->len && !lesson_check_step(check, (guint)first)->mistakes)
        first++;
    fail(check, first < (int)check->steps->len ? first : -1,
         g_strdup_printf(_("The solution does not pass. Its result is: %s."), verdict));
}

static void play(LessonCheck *check, const Session *session, Lesson *lesson)
{
    static const RunObserver observer = {on_stepped, on_happened};
    g_autoptr(Run) run = run_new(&session->settings, session->script, NULL, RUN_WITH_HISTORY);
    g_autoptr(Exercise) exercise = exercise_new(lesson, run, 0);
    Follower follower = {check, exercise};
    run_observe(run, &observer, &follower);
    play_steps(&follower, run);
    run_stop_observing(run, &follower);
    g_free(follower.refusal);
    model_solution_wait_for_the_end(exercise, run);
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autoptr(Attempt) attempt = exercise_conclude(exercise, "", now);
    conclude(check, attempt);
}

static LessonCheck *check_as_written(const Manuscript *manuscript)
{
    LessonCheck *check = g_new(LessonCheck, 1);
    *check = (LessonCheck){.failed_step = -1, .steps = g_array_new(FALSE, TRUE, sizeof(StepCheck))};
    g_array_set_clear_func(check->steps, clear_step_check);
    g_array_set_size(check->steps, steps_count(manuscript));
    if (check->steps->len == 0)
        fail(check, -1, g_strdup(_("The lesson has no steps yet.")));
    for (guint i = 0; i < check->steps->len; i++)
        check_words(check, manuscript, i);
    Lesson *lesson = check->verdict ? NULL : read_lesson(check, manuscript);
    if (lesson)
        play(check, manuscript_session(manuscript), lesson);
    return check;
}

/* The first steps, with stand-ins for the words that they still lack. One more step follows them,
 * so that the exercise does not end. */
static Manuscript *playable_part(const Manuscript *manuscript, guint count)
{
    g_autoptr(GString) text = g_string_new(manuscript_text(manuscript));
    for (guint step = steps_count(manuscript); step > 0; step--) {
        g_autofree char *say = steps_value(manuscript, step - 1, "say");
        g_autoptr(GArray) answers = steps_answers(manuscript, step - 1);
        bool is_whole = say[0] != '\0' || steps_kind(manuscript, step - 1) == STEP_KIND_TASK;
        for (guint i = 0; i < answers->len; i++)
            is_whole &= g_array_index(answers, Answer, i).text[0] != '\0';
        if (step > count || !is_whole)
            text_span_replace(text, steps_span(manuscript, step - 1),
                              step > count ? "" : "[step]\nsay = …\n");
    }
    g_string_append(text, "[step]\nsay = …\n");
    return manuscript_new(text->str, NULL);
}

/* While one question is being written, the other steps keep their marks and their times. */
static void check_whole_steps(LessonCheck *check, const Manuscript *manuscript)
{
    g_autoptr(Manuscript) part = playable_part(manuscript, check->steps->len);
    g_autoptr(LessonCheck) played = part ? check_as_written(part) : NULL;
    for (guint i = 0; played && played->is_complete && i < check->steps->len; i++) {
        StepCheck *step = lesson_check_step(check, i);
        StepCheck *found = lesson_check_step(played, i);
        if (step->problem) {
            step->state_after = g_steal_pointer(&found->state_after);
            continue;
        }
        const StepCheck unplayed = *step;
        *step = *found;
        *found = unplayed;
    }
}

LessonCheck *lesson_check_new(const Manuscript *manuscript)
{
    LessonCheck *check = check_as_written(manuscript);
    if (!check->is_complete)
        check_whole_steps(check, manuscript);
    return check;
}

Run *lesson_check_run_through(const Manuscript *manuscript, guint count, GError **error)
{
    g_autoptr(Manuscript) part = playable_part(manuscript, count);
    g_autoptr(LessonCheck) check = check_as_written(part ? part : manuscript);
    if (!part || !check->is_complete ||
        (count > 0 && !lesson_check_step(check, count - 1)->is_done)) {
        error_fail(error, _("First correct the steps up to here. %s"), check->verdict);
        return NULL;
    }
    const Session *session = manuscript_session(part);
    Run *run = run_new(&session->settings, session->script, NULL, RUN_WITH_HISTORY);
    g_autoptr(Exercise) exercise = exercise_new(lesson_from_session(session, "", NULL), run, 0);
    while (exercise_step(exercise) && exercise_step_index(exercise) < count)
        model_solution_play_step(exercise, run);
    model_solution_wait_for_the_end(exercise, run);
    return run;
}
