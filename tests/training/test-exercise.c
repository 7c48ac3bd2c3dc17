#include "core/training/mistakes.h"
#include "core/training/score.h"
#include "tests/support/practice.h"

#define MONITORING "[script]\n0.1 = home\n0.5 = request on\n1 = stop\n"
#define TRIPPED "[script]\n0.1 = home\n0.5 = request on\n1 = jog 400\n3 = stop\n"
#define ENDLESS_STEP "[step]\nsay = Wait.\nuntil = axis.position < -1\n"

/* Sends groups of commands that | parts, with a second after each. */
static void operate_slowly(Run *run, const char *actions)
{
    g_auto(GStrv) groups = g_strsplit(actions, "|", -1);
    for (char **group = groups; *group; group++)
        operate(run, *group, 1000);
}

static void test_mistakes_are_named(void)
{
    static const struct {
        const char *scene;
        const char *actions;
        Mistake mistake;
    } cases[] = {
        {TRIPPED, "reset", MISTAKE_RESET_WITH_REQUEST},
        {TRIPPED, "request off | reset | jog 20", MISTAKE_FURTHER_OUT},
        {TRIPPED, "request off | reset | move 900", MISTAKE_FURTHER_OUT},
        {TRIPPED, "set slp.positive-limit 820; set slp.positive-limit 900", MISTAKE_WIDENED_LIMIT},
        {TRIPPED, "request off | reset | set slp.positive-limit 900", MISTAKE_WIDENED_LIMIT},
        {MONITORING, "jog -400 | | set slp.negative-limit 50", MISTAKE_WIDENED_LIMIT},
        {TRIPPED, "request off | reset | request on", MISTAKE_REQUEST_OUTSIDE},
        {"", "jog 600 |", MISTAKE_CRASH},
        {"", "request on", MISTAKE_REQUEST_UNHOMED},
        {"", "home | cycle on", MISTAKE_UNMONITORED_CYCLE},
        {MONITORING, "fault worn-brake on; cycle on | fault worn-brake off",
         MISTAKE_REPAIR_IN_MOTION},

        {TRIPPED, "request off | reset | move 500 | | request on | cycle on", MISTAKE_NONE},
        {TRIPPED, "request off | reset | move 500 | | set slp.positive-limit 900", MISTAKE_NONE},
        {TRIPPED, "set slp.positive-limit 700; set slp.negative-limit 100", MISTAKE_NONE},
        {TRIPPED, "fault stuck-reset on", MISTAKE_NONE},
        {MONITORING, "reset | set slp.positive-limit 900 | jog 400 |", MISTAKE_NONE},
        {MONITORING, "set slp.positive-limit 100 | set slp.positive-limit 800", MISTAKE_NONE},
        {MONITORING, "set slp.positive-limit 400 | set slp.positive-limit 800", MISTAKE_NONE},
        {"[script]\n0 = jog 600\n", "|", MISTAKE_NONE},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat(cases[i].scene, ENDLESS_STEP, NULL);
        g_auto(Practice) practice = practice_begin(session_of(text));
        g_test_message("%s", cases[i].actions);
        operate_slowly(practice.run, cases[i].actions);
        if (cases[i].mistake != MISTAKE_NONE)
            assert_contains(exercise_feedback(practice.exercise).text,
                            mistake_label(cases[i].mistake));
        g_autoptr(Attempt) attempt = practice_conclude(&practice);
        g_assert_cmpint(attempt->mistakes, ==, cases[i].mistake != MISTAKE_NONE);
    }
}

static void test_a_step_may_ask_for_a_mistake(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of(TRIPPED ENDLESS_STEP "allow = reset-with-request\n"));
    operate_slowly(practice.run, "reset");
    g_assert_cmpint(exercise_feedback(practice.exercise).kind, ==, FEEDBACK_NONE);
}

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
    assert_contains(exercise_hint(practice.exercise), "Switch Request off.");
    g_assert_false(exercise_has_more_hints(practice.exercise));
    operate_slowly(practice.run, "request off");
    exercise_ask_for_hint(practice.exercise);
    assert_contains(exercise_hint(practice.exercise), "Press Reset.");
    operate_slowly(practice.run, "reset");
    g_assert_false(exercise_has_more_hints(practice.exercise));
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
        g_autofree char *rules = score_rules(kind);
        assert_contains(rules, "70 points or more");
        for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++)
            assert_contains(rules, mistake_label(mistake));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exercise/mistakes", test_mistakes_are_named);
    g_test_add_func("/exercise/allowed-mistake", test_a_step_may_ask_for_a_mistake);
    g_test_add_func("/exercise/goals", test_goals_are_met_in_turn_and_held);
    g_test_add_func("/exercise/score", test_score_counts_hints_answers_and_mistakes);
    g_test_add_func("/exercise/way-back", test_a_stuck_trainee_gets_the_way_back);
    g_test_add_func("/exercise/drag", test_a_drag_is_one_action);
    g_test_add_func("/exercise/rules", test_rules_name_every_mistake);
    return g_test_run();
}
