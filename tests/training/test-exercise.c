#include "core/training/lessons/score.h"
#include "core/training/results/attempt-file.h"
#include "tests/support/practice.h"

static void test_goals_are_met_in_turn_and_held(void)
{
    g_auto(Practice) practice = practice_begin(
        session_of("[step]\nsay = a\nuntil = stop.estop = 1\nuntil = stop.estop = 0\nhold = 1.5\n"
                   "note-if = sfx.homed = 1\nnote = No need.\nexplain = Good.\n"));
    operate_slowly(practice.run, "home | |");
    g_assert_cmpstr(exercise_feedback(practice.exercise).text, ==, "No need.");
    operate_slowly(practice.run, "estop on | estop off | estop on | estop off");
    g_assert_nonnull(exercise_step(practice.exercise));
    run_advance(practice.run, 600);
    g_assert_null(exercise_step(practice.exercise));
    g_assert_cmpstr(exercise_feedback(practice.exercise).text, ==, "Good.");
}

static void test_score_counts_hints_answers_and_mistakes(void)
{
    g_auto(Practice) practice = practice_begin(
        session_of(TRIPPED "[step]\nsay = a\nwrong = b\nright = c\nhint = One.\nhint = Two.\n"));
    Exercise *exercise = practice.exercise;
    g_assert_false(exercise_is_begun(exercise));
    g_assert_null(exercise_hint(exercise));
    for (int i = 0; i < 3; i++) {
        exercise_ask_for_hint(exercise);
        exercise_answer(exercise, 0);
        exercise_press_button(exercise);
    }
    g_assert_cmpstr(exercise_hint(exercise), ==, "Two.");
    g_assert_true(exercise_choice_is_ruled_out(exercise, 0));
    operate_slowly(practice.run, "reset | reset");
    exercise_answer(exercise, 1);

    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->score, ==, 100 - 2 * 2 - 10 - 2 * 10);
    g_assert_cmpint(attempt->outcome, ==, OUTCOME_FAILED);
    g_assert_cmpint(attempt->duration_ms, ==, 2000);
}

static void test_a_stuck_trainee_gets_the_way_back(void)
{
    g_auto(Practice) practice = practice_begin(session_of(TRIPPED ENDLESS_STEP));
    exercise_ask_for_hint(practice.exercise);
    assert_contains(exercise_hint(practice.exercise), "switch Request off.");
    g_assert_false(exercise_has_more_hints(practice.exercise));
    operate_slowly(practice.run, "request off");
    exercise_ask_for_hint(practice.exercise);
    assert_contains(exercise_hint(practice.exercise), "press Reset.");
    operate_slowly(practice.run, "reset");
    g_assert_false(exercise_has_more_hints(practice.exercise));
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->hints, ==, 0);
}

static void test_a_drag_is_one_action(void)
{
    g_auto(Practice) practice = practice_begin(session_of(ENDLESS_STEP));
    operate_slowly(practice.run, "set warning.margin 41 | set warning.margin 42 | stop");
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpuint(attempt->timeline->len, ==, 3);
    g_assert_cmpstr(g_array_index(attempt->timeline, Moment, 1).text, ==,
                    "Warning Margin set to 42 mm");
}

static void test_rules_name_every_mistake(void)
{
    for (LessonKind kind = 0; kind < LESSON_KIND_COUNT; kind++) {
        g_autofree char *of_bench = score_rules(kind, false);
        g_autofree char *of_cell = score_rules(kind, true);
        g_autofree char *rules = g_strconcat(of_bench, of_cell, NULL);
        g_assert_null(strstr(of_bench, "curtain"));
        assert_contains(rules, "70 points or more");
        for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++)
            assert_contains(rules, mistake_info(mistake)->rule);
    }
}

static void test_a_step_does_not_flash_past(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of("[step]\nsay = a\nuntil = sfx.homed = 1\nexplain = "
                                  "Homed.\n[step]\nsay = b\nuntil = slp.request = 0\n"));
    operate_slowly(practice.run, "home | |");
    g_assert_cmpint(exercise_step_state(practice.exercise), ==, STEP_COMPLETE);
    g_assert_cmpstr(exercise_feedback(practice.exercise).text, ==, "Homed.");
    exercise_press_button(practice.exercise);
    g_assert_true(exercise_is_over(practice.exercise));
}

static void test_a_lost_need_holds_the_step(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of(TRIPPED "[step]\nsay = a\nneeds = slp.diagnostic-code = "
                                          "23\nright = b\nwrong = c\nwhy = Because.\n"));
    Exercise *exercise = practice.exercise;
    run_advance(practice.run, 10);
    exercise_answer(exercise, 1);
    g_assert_cmpstr(exercise_feedback(exercise).text, ==, "“c” is not right. Because.");
    operate_slowly(practice.run, "mode program");
    g_assert_cmpint(exercise_step_state(exercise), ==, STEP_ON_HOLD);
    operate_slowly(practice.run, "request off; mode run");
    exercise_answer(exercise, 0);
    g_auto(WayBack) way = exercise_way_back(exercise);
    g_assert_cmpstr(way.need, ==, "Diagnostic Code is 23");
    g_assert_null(way.move);

    g_assert_true(exercise_restart_step(exercise));
    assert_signals(practice.run, "slp.diagnostic-code = 23; controller.run = 1");
    g_assert_true(exercise_choice_is_ruled_out(exercise, 1));
    exercise_answer(exercise, 0);
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->score, ==, 90);
    g_assert_cmpint(attempt->duration_ms, ==, 2010);
}

static void test_a_restart_leaves_a_dead_end(void)
{
    g_auto(Practice) practice = practice_begin(
        session_of("[step]\nsay = a\n[step]\nsay = b\n[step]\nsay = c\nneeds = sfx.homed = 0\n"));
    Exercise *exercise = practice.exercise;
    operate_slowly(practice.run, "| home");
    exercise_press_button(exercise);
    for (guint expected = 2; expected-- > 0;) {
        run_advance(practice.run, 10);
        exercise_press_button(exercise);
        g_assert_cmpint(exercise_step_state(exercise), ==, STEP_ON_HOLD);
        g_assert_true(exercise_restart_step(exercise));
        g_assert_cmpuint(exercise_step_index(exercise), ==, expected);
    }
    assert_signals(practice.run, "sfx.homed = 0");
}

static guint place_of_right_answer(const char *text, int32_t seed)
{
    g_autoptr(Session) session = session_of(text);
    g_autoptr(Run) run = run_new(&session->settings, NULL, NULL, RUN_WITH_HISTORY);
    g_autoptr(Exercise) exercise = exercise_new(lesson_from_session(session, "a", NULL), run, seed);
    guint place = 0;
    while (exercise_choice_at(exercise, place) != exercise_right_choice(exercise))
        place++;
    return place;
}

static void test_answers_are_shuffled_by_the_seed(void)
{
    const char *const question = "[step]\nsay = a\nright = b\nwrong = c\nwrong = d\n";
    g_autofree char *unshuffled = g_strconcat("[lesson]\nshuffle = off\n", question, NULL);
    int places[3] = {0};
    for (int32_t seed = 1; seed <= 300; seed++) {
        places[place_of_right_answer(question, seed)]++;
        g_assert_cmpuint(place_of_right_answer(unshuffled, seed), ==, 0);
    }
    for (int place = 0; place < 3; place++)
        g_assert_cmpint(ABS(places[place] - 100), <, 25);
}

static void test_the_debrief_is_stored(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of(TRIPPED "[step]\nsay = One?\nright = b\nwrong = c\n[step]\nsay = "
                                          "Two?\nright = b\nwrong = c\nlearn-in = warning\n"));
    exercise_answer(practice.exercise, 0);
    operate_slowly(practice.run, "reset");
    exercise_answer(practice.exercise, 1);
    exercise_answer(practice.exercise, 0);
    g_autoptr(Attempt) made = practice_conclude(&practice);
    g_autofree char *text = attempt_format(made);
    g_autoptr(Attempt) attempt = attempt_parse(text, "a.slpr", NULL);
    g_assert_cmpint(attempt->seed, ==, 1);

    g_autoptr(GString) remarks = g_string_new(NULL);
    for (guint i = 0; i < attempt->remarks->len; i++) {
        const Remark *remark = &g_array_index(attempt->remarks, Remark, i);
        g_string_append_printf(remarks, "%s %s: %s\n", remark_kind_name(remark->kind),
                               remark->lesson, remark->text);
    }
    g_assert_cmpstr(remarks->str, ==,
                    "well : You finished every step.\n"
                    "well : You answered 1 of 2 questions right at the first try.\n"
                    "practise recovery: Switch Request off before you reset SLP. Practise this in "
                    "lesson 4, “Recover on your own”.\n"
                    "practise warning: You gave a wrong answer to: “Two?” The right answer is “b”. "
                    "Practise this in lesson "
                    "9, “Warnings and hysteresis”.\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exercise/goals", test_goals_are_met_in_turn_and_held);
    g_test_add_func("/exercise/score", test_score_counts_hints_answers_and_mistakes);
    g_test_add_func("/exercise/way-back", test_a_stuck_trainee_gets_the_way_back);
    g_test_add_func("/exercise/drag", test_a_drag_is_one_action);
    g_test_add_func("/exercise/rules", test_rules_name_every_mistake);
    g_test_add_func("/exercise/no-flash", test_a_step_does_not_flash_past);
    g_test_add_func("/exercise/needs", test_a_lost_need_holds_the_step);
    g_test_add_func("/exercise/dead-end", test_a_restart_leaves_a_dead_end);
    g_test_add_func("/exercise/shuffle", test_answers_are_shuffled_by_the_seed);
    g_test_add_func("/exercise/debrief", test_the_debrief_is_stored);
    return g_test_run();
}
