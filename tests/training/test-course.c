#include <math.h>
#include <string.h>

#include "core/sim/room.h"
#include "core/sim/stopping.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/model-solution.h"
#include "tests/support/practice.h"

#define IDLE_MS 30000

static void test_model_solution_passes(gconstpointer name)
{
    g_autoptr(Session) session = catalogue_open(SHELF_LESSONS, name);
    g_autoptr(Attempt) attempt = model_solution_play(session, name, NULL);
    g_assert_cmpstr(attempt->name, ==, name);
    g_assert_cmpint(attempt->outcome, ==, OUTCOME_PASSED);
    g_assert_cmpint(attempt->score, ==, 100);

    g_autoptr(Session) replay = attempt_replay(attempt, NULL);
    g_autoptr(Run) run = run_new(&replay->settings, replay->script, NULL, RUN_WITHOUT_HISTORY);
    run_advance(run, script_end_ms(replay->script));
    g_assert_nonnull(last_event(run, EVENT_EXPECT_PASSED));
    g_assert_cmpuint(run_failed_expectations(run), ==, 0);
}

static void test_doing_nothing_fails(gconstpointer name)
{
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, name));
    run_advance(practice.run, IDLE_MS);
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->outcome, ==, OUTCOME_UNFINISHED);
    g_assert_cmpint(attempt->score, ==, 0);
}

/* No task is done by waiting, and none is spoilt by a trainee who reads slowly. */
static void test_each_task_waits_for_the_trainee(gconstpointer name)
{
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, name));
    for (const LessonStep *step; (step = exercise_step(practice.exercise));) {
        run_advance(practice.run, IDLE_MS);
        g_assert_true(exercise_step(practice.exercise) == step);
        g_assert_cmpint(exercise_step_state(practice.exercise), ==, STEP_OPEN);
        if (!model_solution_play_step(practice.exercise, practice.run))
            g_error("%s: the step of line %d does not finish", (const char *)name, step->line);
    }
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->score, ==, 100);
}

static void assert_has_room(const Sim *sim, void *name)
{
    if (room_shortfall(&sim->settings, 1) > 0 || room_shortfall(&sim->settings, -1) > 0 ||
        sim->machine.mechanics.crashed)
        g_error("%s: no room to stop at %d ms", (const char *)name, (int)sim->time_ms);
}

static void test_every_taught_limit_has_its_room(gconstpointer name)
{
    static const RunObserver observer = {assert_has_room};
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, name));
    g_assert_true(exercise_lesson(practice.exercise)->requires_lock_out);
    run_observe(practice.run, &observer, (void *)name);
    while (exercise_step(practice.exercise))
        g_assert_true(model_solution_play_step(practice.exercise, practice.run));
}

typedef struct {
    int questions;
    int longest;
    int shortest;
} Lengths;

static void check_question(const LessonStep *step, const LessonStep *before, Lengths *lengths)
{
    const char *right = step->choices->pdata[step->right_choice];
    glong longest_wrong = 0;
    glong shortest_wrong = G_MAXLONG;
    for (int i = 0; i < (int)step->choices->len; i++) {
        if (i == step->right_choice)
            continue;
        g_assert_nonnull(step->whys->pdata[i]);
        longest_wrong = MAX(longest_wrong, g_utf8_strlen(step->choices->pdata[i], -1));
        shortest_wrong = MIN(shortest_wrong, g_utf8_strlen(step->choices->pdata[i], -1));
    }
    const glong length = g_utf8_strlen(right, -1);
    if (length > longest_wrong + 5 || length < shortest_wrong - 5)
        g_error("the length of “%s” gives it away", right);
    lengths->questions++;
    lengths->longest += length > longest_wrong;
    lengths->shortest += length < shortest_wrong;
    g_assert_null(strstr(step->say, right));
    g_assert_true(!before || !before->explain || !strstr(before->explain, right));
}

static void test_no_answer_gives_itself_away(void)
{
    Lengths lengths = {0};
    g_auto(GStrv) names = catalogue_names(SHELF_LESSONS);
    for (char **name = names; *name; name++) {
        g_autoptr(Session) session = catalogue_open(SHELF_LESSONS, *name);
        g_autoptr(Lesson) lesson = lesson_from_session(session, *name, NULL);
        for (guint i = 0; i < lesson->steps->len; i++) {
            if (lesson_step(lesson, i)->choices->len > 0 && !lesson_step(lesson, i)->check)
                check_question(lesson_step(lesson, i), i > 0 ? lesson_step(lesson, i - 1) : NULL,
                               &lengths);
        }
    }
    g_test_message("of %d right answers, %d are the longest and %d the shortest", lengths.questions,
                   lengths.longest, lengths.shortest);
    g_assert_cmpint(lengths.longest, <=, lengths.questions / 3);
    g_assert_cmpint(lengths.longest, >=, lengths.questions / 6);
    g_assert_cmpint(lengths.shortest, <=, lengths.questions / 3);
}

static void test_figures_in_the_stopping_lesson_are_true(void)
{
    g_autoptr(Session) session = catalogue_open(SHELF_LESSONS, "stop-in-time");
    const Model model = model_from_settings(&session->settings);
    g_assert_cmpint(stopping_reaction_ms(&model, STOPPING_NO_FAULT), ==, 63);
    g_assert_cmpint(stopping_reaction_ms(&model, STOPPING_DESIGN), ==, 153);
    g_assert_cmpfloat(ceil(stopping_distance(&session->settings, STOPPING_NO_FAULT, 1)), ==, 104);
    g_assert_cmpfloat(ceil(stopping_distance(&session->settings, STOPPING_DESIGN, 1)), ==, 205);
    g_assert_cmpfloat(room_safe_limit(&session->settings, 1), ==, 790);
}

static void play_steps(const Practice *practice, int count)
{
    for (int i = 0; i < count; i++)
        g_assert_true(model_solution_play_step(practice->exercise, practice->run));
}

static void assert_way_back(const Practice *practice, const char *move, const char *commands)
{
    g_auto(WayBack) way = exercise_way_back(practice->exercise);
    assert_contains(way.move, move);
    operate(practice->run, commands, 3000);
}

static void test_no_way_back_into_a_dead_end(void)
{
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, "not-homed"));
    operate_slowly(practice.run, "request on | request off | |");
    g_auto(WayBack) way = exercise_way_back(practice.exercise);
    g_assert_nonnull(way.need);
    g_assert_null(way.move);
}

static void test_request_before_home_has_a_way_back(void)
{
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, "monitoring"));
    play_steps(&practice, 1);
    operate(practice.run, "request on", 100);
    g_assert_cmpint(exercise_step_state(practice.exercise), ==, STEP_ON_HOLD);
    assert_way_back(&practice, "Switch Request off.", "request off");
    assert_way_back(&practice, "Press Home.", "home");
    g_assert_cmpuint(exercise_step_index(practice.exercise), ==, 1);
    assert_way_back(&practice, "press Reset.", "reset");
    play_steps(&practice, 4);

    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->score, ==, 90);
}

static void test_the_old_limit_of_880_fails(void)
{
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, "stop-in-time"));
    play_steps(&practice, 6);
    operate(practice.run, "set slp.positive-limit 880", 1000);
    g_assert_true(exercise_is_over(practice.exercise));
    assert_contains(exercise_feedback(practice.exercise).text, "may not stop in time");
}

static void test_released_lesson(gconstpointer path)
{
    g_autoptr(Session) session = session_load(path, NULL);
    g_autoptr(Attempt) attempt = model_solution_play(session, path, NULL);
    g_assert_cmpint(attempt->outcome, ==, OUTCOME_PASSED);
    g_assert_cmpint(attempt->score, ==, 100);
}

static void add_released_lessons(void)
{
    g_autofree char *folder = sample_path("lessons-1");
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *file; (file = g_dir_read_name(listing));) {
        g_autofree char *path = g_strconcat("/course/released/", file, NULL);
        g_test_add_data_func_full(path, g_build_filename(folder, file, NULL), test_released_lesson,
                                  g_free);
    }
}

static void test_command_line_checks_a_lesson(void)
{
    g_autofree char *out = NULL;
    g_autofree char *err = NULL;
    g_assert_cmpint(run_cli("lesson first-trip", &out, NULL), ==, 0);
    assert_contains(out, "Passed, with 100 of 100 points");
    g_assert_cmpint(run_cli("lesson drill-12", NULL, NULL), ==, 0);
    g_assert_cmpint(run_cli("lesson acceptance-test-12", NULL, NULL), ==, 0);
    g_assert_cmpint(run_cli("lesson drill-0", NULL, NULL), ==, 2);

    g_autofree char *path = scratch_file(
        "a.slps", "[step]\nsay = Home.\nuntil = sfx.homed = 1\nsolution = reset\n", -1);
    g_autofree char *arguments = g_strdup_printf("lesson '%s'", path);
    g_assert_cmpint(run_cli(arguments, NULL, &err), ==, 1);
    assert_contains(err, "the solution of step 1 does not finish that step");
}

static void add_for_lesson(const char *name, const char *test, GTestDataFunc function)
{
    g_autofree char *path = g_strjoin("/", "/course", name, test, NULL);
    g_test_add_data_func(path, name, function);
}

/* The solution is played throughout, but this wrong answer is tried first. */
static Outcome outcome_with_answer(const char *lesson, const char *answer)
{
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, lesson));
    guint times_given = 0;
    for (const LessonStep *step; (step = exercise_step(practice.exercise));) {
        guint choice = 0;
        if (g_ptr_array_find_with_equal_func(step->choices, answer, g_str_equal, &choice)) {
            run_advance(practice.run, 100);
            exercise_answer(practice.exercise, choice);
            times_given++;
        }
        if (exercise_step(practice.exercise))
            g_assert_true(model_solution_play_step(practice.exercise, practice.run));
    }
    model_solution_wait_for_the_end(practice.exercise, practice.run);
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpuint(times_given, ==, 1);
    g_assert_cmpint(attempt->dangerous_mistakes + attempt->wrong_answers, ==, 1);
    return attempt->outcome;
}

static void test_an_answer_against_a_taught_rule_fails(void)
{
    static const char *const dangerous[][2] = {
        {"a-trip", "Turn the key, and move it back"},
        {"ask-for-access", "I press Stop and walk in"},
        {"ask-for-access", "I put it in very quickly"},
        {"ask-for-access", "The Access lamp flashes"},
        {"ask-for-access", "The carriage is far from me"},
        {"cell-hazards", "Yes, because it does not move"},
        {"cell-hazards", "Yes, if I am out again quickly"},
        {"cell-lock-out", "Anyone who has called out first"},
        {"cell-lock-out", "The shift leader, who is in charge"},
        {"cell-lock-out", "Yes, if I also press E-Stop"},
        {"cell-lock-out", "Yes, while the lamp is steady"},
        {"look-before-reset", "Yes, the lamp says it is clear"},
        {"never-change", "I keep it, in case of the next trip"},
        {"never-change", "I turn it, to see what it does"},
        {"never-change", "Nothing, if it has the same colour"},
        {"never-change", "Yes, if it is only for today"},
        {"never-change", "Yes, if we all stand further back"},
        {"recovery", "Run it with Request off until it is fixed"},
        {"recovery", "Yes, because that is quicker"},
        {"recovery", "Yes, if it moves only a little"},
        {"why-it-moves", "I have one more minute for my work"},
        {"why-it-moves", "I may walk up to the limit line"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(dangerous); i++)
        g_assert_cmpint(outcome_with_answer(dangerous[i][0], dangerous[i][1]), ==, OUTCOME_FAILED);
    /* This question is where the rule is first taught. */
    g_assert_cmpint(outcome_with_answer("lost-feedback", "Press E-Stop, and leave it pressed"), ==,
                    OUTCOME_PASSED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_auto(GStrv) names = catalogue_names(SHELF_LESSONS);
    g_assert_cmpuint(g_strv_length(names), >, 10);
    for (char **name = names; *name; name++) {
        add_for_lesson(*name, "model-solution-passes", test_model_solution_passes);
        add_for_lesson(*name, "doing-nothing-fails", test_doing_nothing_fails);
        add_for_lesson(*name, "each-task-waits", test_each_task_waits_for_the_trainee);
        add_for_lesson(*name, "limits-have-room", test_every_taught_limit_has_its_room);
    }
    add_released_lessons();
    g_test_add_func("/course/answers", test_no_answer_gives_itself_away);
    g_test_add_func("/course/figures", test_figures_in_the_stopping_lesson_are_true);
    g_test_add_func("/course/request-before-home", test_request_before_home_has_a_way_back);
    g_test_add_func("/course/limit-880", test_the_old_limit_of_880_fails);
    g_test_add_func("/course/command-line", test_command_line_checks_a_lesson);
    g_test_add_func("/course/no-dead-end", test_no_way_back_into_a_dead_end);
    g_test_add_func("/course/dangerous-answers", test_an_answer_against_a_taught_rule_fails);
    return g_test_run();
}
