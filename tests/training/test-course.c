#include "core/sim/stopping.h"
#include "core/training/catalogue.h"
#include "core/training/model-solution.h"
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
        if (exercise_step(practice.exercise) != step)
            g_assert_cmpuint(step->solution->len, ==, 0);
        else if (!model_solution_play_step(practice.exercise, practice.run))
            g_error("%s: the step of line %d does not finish", (const char *)name, step->line);
    }
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->score, ==, 100);
}

static Attempt *acceptance_test_with(const char *assignment)
{
    g_autoptr(Session) session = catalogue_open(SHELF_LESSONS, "acceptance-test");
    g_assert_true(session_override(session, assignment, NULL));
    return model_solution_play(session, "test", NULL);
}

static void test_acceptance_test_measures_four_stops(void)
{
    g_autoptr(Attempt) attempt = acceptance_test_with("drive.stop-deceleration=3000");
    g_assert_cmpint(attempt->kind, ==, LESSON_KIND_TEST);
    g_assert_cmpuint(attempt->measurements->len, ==, 4);
    for (guint i = 0; i < 4; i++) {
        const Measurement *stop = &g_array_index(attempt->measurements, Measurement, i);
        g_assert_cmpfloat_with_epsilon(stop->speed, 600, 5);
        g_assert_cmpint(stop->reaction_ms, >=, 10);
        g_assert_cmpint(stop->reaction_ms, <=, 63);
        /* A ramp takes v²/2a. Coasting against 1000 mm/s² and 2/s of friction takes 102.9 mm. */
        const double braking = i < 2 ? 600.0 * 600 / (2 * 3000) : 102.9;
        g_assert_cmpfloat_with_epsilon(stop->overtravel, 0.6 * (double)stop->reaction_ms + braking,
                                       2);
    }
}

static void test_acceptance_test_fails_a_machine_that_crashes(void)
{
    g_autoptr(Attempt) attempt = acceptance_test_with("drive.stop-deceleration=800");
    g_assert_true(g_array_index(attempt->measurements, Measurement, 0).crashed);
    g_assert_cmpint(attempt->outcome, !=, OUTCOME_PASSED);
}

static void test_acceptance_test_stops_at_a_false_position(void)
{
    g_autoptr(Attempt) wrong_home = acceptance_test_with("sfx.home-position=520");
    g_autoptr(Attempt) wrong_scaling = acceptance_test_with("sfx.scaling=1050");
    g_assert_cmpint(wrong_home->steps_done, ==, 0);
    g_assert_cmpint(wrong_scaling->steps_done, ==, 2);
}

static void test_figures_in_the_last_lesson_are_true(void)
{
    g_autoptr(Session) session = catalogue_open(SHELF_LESSONS, "stop-in-time");
    const Model model = model_from_settings(&session->settings);
    g_assert_cmpint(stopping_worst_reaction_ms(&model), ==, 63);
    g_assert_cmpfloat(stopping_worst_distance(&model, 1), <, 1000 - 890);
    g_assert_cmpfloat(stopping_worst_distance(&model, 1), >, 1000 - 930);
}

static void test_command_line_checks_a_lesson(void)
{
    g_autofree char *out = NULL;
    g_autofree char *err = NULL;
    g_assert_cmpint(run_cli("lesson first-trip", &out, NULL), ==, 0);
    assert_contains(out, "Passed, with 100 of 100 points");

    g_autofree char *path = scratch_file(
        "a.slps", "[step]\nsay = Home.\nuntil = sfx.homed = 1\nsolution = reset\n", -1);
    g_autofree char *arguments = g_strdup_printf("lesson '%s'", path);
    g_assert_cmpint(run_cli(arguments, NULL, &err), ==, 1);
    assert_contains(err, "the solution of step 1 does not finish it");
}

static void add_for_lesson(const char *name, const char *test, GTestDataFunc function)
{
    g_autofree char *path = g_strjoin("/", "/course", name, test, NULL);
    g_test_add_data_func(path, name, function);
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
    }
    g_test_add_func("/course/four-stops", test_acceptance_test_measures_four_stops);
    g_test_add_func("/course/crash-fails", test_acceptance_test_fails_a_machine_that_crashes);
    g_test_add_func("/course/false-position", test_acceptance_test_stops_at_a_false_position);
    g_test_add_func("/course/figures", test_figures_in_the_last_lesson_are_true);
    g_test_add_func("/course/command-line", test_command_line_checks_a_lesson);
    return g_test_run();
}
