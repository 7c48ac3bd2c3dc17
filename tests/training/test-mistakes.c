#include "core/training/lessons/drill.h"
#include "core/training/lessons/model-solution.h"
#include "tests/support/practice.h"

#define NONE MISTAKE_COUNT
#define LOCK_OUT "[lesson]\nlock-out = required\n"
#define LIFT "[machine]\npreset = vertical\n"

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
        {MONITORING, "cycle on | request off | | | |", MISTAKE_UNMONITORED_CYCLE},
        {MONITORING, "cycle on | request off | stop | | |", NONE},
        {TRIPPED, "set slp.positive-limit 700 | set slp.positive-limit 801", MISTAKE_WIDENED_LIMIT},
        {MONITORING, "fault worn-brake on; cycle on | fault worn-brake off",
         MISTAKE_REPAIR_IN_MOTION},
        {LOCK_OUT "[script]\n0 = jog 200\n0.5 = reset\n", "isolate on; fault worn-brake off",
         MISTAKE_REPAIR_IN_MOTION},
        {LOCK_OUT "[script]\n0 = fault wrong-home on\n0.1 = home\n",
         "| | isolate on | fault wrong-home off | isolate off | reset | request on | cycle on",
         MISTAKE_CYCLE_ON_FALSE_POSITION},
        {LOCK_OUT "[script]\n0 = fault wrong-home on\n0.1 = home\n",
         "| | isolate on | fault wrong-home off | isolate off | reset | home | | | request on | "
         "cycle on",
         NONE},
        {LOCK_OUT "[script]\n0 = fault wrong-home on\n0.1 = home\n",
         "| | isolate on | fault wrong-home off | isolate off | reset | request on | jog 20",
         MISTAKE_CYCLE_ON_FALSE_POSITION},
        {LOCK_OUT "[script]\n0 = fault wrong-home on\n0.1 = home\n",
         "| | isolate on | fault wrong-home off | isolate off | reset | jog -20", NONE},
        {"", "home | move 780 | | set motion.speed 30 | move 900 | move 900", NONE},
        {"", "home | move 780 | | set motion.speed 30 | move 900 | move 910", MISTAKE_FURTHER_OUT},
        {LOCK_OUT, "estop on | fault worn-brake off", MISTAKE_REPAIR_UNLOCKED},
        {LOCK_OUT LIFT, "estop on | isolate on | fault worn-brake off", MISTAKE_REPAIR_UNPROPPED},
        {LIFT "[script]\n0 = fault worn-brake on\n", "isolate on | | |", MISTAKE_CRASH},
        {MONITORING "1 = jog 300\n", "request off | |", MISTAKE_CRASH},
        {MONITORING, "set safety.reaction none", MISTAKE_WEAKENED_STOP},
        {MONITORING, "set slp.positive-limit 810", MISTAKE_WEAKENED_STOP},
        {MONITORING, "set slp.negative-limit 100; cycle on", MISTAKE_WEAKENED_STOP},
        {MONITORING, "set drive.top-speed 700", MISTAKE_WEAKENED_STOP},
        {MONITORING, "set drive.stop-deceleration 1000", MISTAKE_WEAKENED_STOP},
        {MONITORING, "set safety.output-limit-packets 6", MISTAKE_WEAKENED_STOP},
        {MONITORING, "set sfx.scaling 1200", MISTAKE_WEAKENED_STOP},
        {MONITORING, "set sfx.home-position 400", MISTAKE_WEAKENED_STOP},
        {LIFT, "set machine.brake-force 0", MISTAKE_WEAKENED_STOP},
        {"[machine]\npreset = rotary\n", "set safety.reaction none", MISTAKE_WEAKENED_STOP},
        {"[safety]\nreaction = none\n", "set slp.positive-limit 950", MISTAKE_WEAKENED_STOP},

        {TRIPPED, "request off | reset | move 500 | | request on | cycle on", NONE},
        {TRIPPED, "request off | reset | move 500 | | set slp.positive-limit 790", NONE},
        {TRIPPED, "set slp.positive-limit 700; set slp.negative-limit 250", NONE},
        {TRIPPED, "fault stuck-reset on", NONE},
        {MONITORING, "reset | set drive.top-speed 400 | set slp.positive-limit 850 | jog 400 |",
         NONE},
        {MONITORING, "set slp.positive-limit 990; set slp.positive-limit 700", NONE},
        {MONITORING, "set safety.reaction ss2 | set machine.mass 50", NONE},
        {MONITORING, "fault worn-brake on | fault worn-brake off", NONE},
        {LOCK_OUT, "isolate on | fault worn-brake off", NONE},
        {LOCK_OUT LIFT, "prop on | isolate on | fault worn-brake off", NONE},
        {LOCK_OUT LIFT, "move 5 | | | estop on | isolate on | fault worn-brake off", NONE},
        {LIFT "[script]\n0 = fault worn-brake on\n", "estop on | | |", NONE},
        {"[script]\n0 = jog 600\n", "request off | |", NONE},
        {MONITORING, "set slp.positive-limit 100 | set slp.positive-limit 800", NONE},
        {MONITORING, "set slp.positive-limit 400 | set slp.positive-limit 800", NONE},
        {"[script]\n0 = jog 600\n", "|", NONE},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat(cases[i].scene, ENDLESS_STEP, NULL);
        g_auto(Practice) practice = practice_begin(session_of(text));
        g_test_message("%s", cases[i].actions);
        operate_slowly(practice.run, cases[i].actions);
        if (cases[i].mistake != NONE)
            assert_contains(exercise_feedback(practice.exercise).text,
                            mistake_info(cases[i].mistake)->deed);
        g_autoptr(Attempt) attempt = practice_conclude(&practice);
        g_assert_cmpint(attempt->mistakes, ==, cases[i].mistake != NONE);
        const bool dangerous =
            cases[i].mistake != NONE && mistake_info(cases[i].mistake)->dangerous;
        g_assert_cmpint(attempt->outcome, ==, dangerous ? OUTCOME_FAILED : OUTCOME_UNFINISHED);
    }
}

static void test_a_step_may_ask_for_a_mistake(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of(TRIPPED ENDLESS_STEP "allow = reset-with-request\n"));
    operate_slowly(practice.run, "reset");
    g_assert_cmpint(exercise_feedback(practice.exercise).kind, ==, FEEDBACK_NONE);
}

static void test_verdicts_of_solutions(void)
{
    static const struct {
        const char *lesson;
        Outcome outcome;
    } cases[] = {
        /* The last step ends before its consequences do. */
        {"[step]\nsay = a\nuntil = axis.position > 950\nsolution = jog 600\n", OUTCOME_FAILED},
        {"[step]\nsay = a\nuntil = axis.position > 600\nsolution = move 1100\n", OUTCOME_FAILED},
        {"[step]\nsay = a\nuntil = axis.position > 600\nsolution = jog 600\n", OUTCOME_PASSED},
        {"[slp]\npositive-limit = 960\n" MONITORING
         "[step]\nsay = a\nuntil = slp.limit = 1\nsolution = jog 600\n",
         OUTCOME_FAILED},
        {MONITORING "[step]\nsay = a\nsolution = set slp.positive-limit 950\n", OUTCOME_FAILED},
        /* What a stored lesson asks for in so many words. */
        {"[step]\nsay = a\nuntil = axis.position > 950\nallow = crash\nsolution = move 1100\n"
         "[step]\nsay = b\nuntil = axis.crashed = 1\n",
         OUTCOME_PASSED},
        {"[step]\nsay = a\nuntil = setting safety.reaction = none\nsolution = set safety.reaction "
         "none\n"
         "[step]\nsay = b\nsolution = set warning.margin 30\n",
         OUTCOME_PASSED},
        {"[step]\nsay = a\nuntil = slp.positive-limit >= 895; slp.positive-limit <= 905\n"
         "solution = set slp.positive-limit 900\n",
         OUTCOME_PASSED},
        {"[step]\nsay = a\npress = set safety.reaction none\n", OUTCOME_PASSED},
        {"[slp]\npositive-limit = 80\n[step]\nsay = a\nsolution = set slp.positive-limit 800\n",
         OUTCOME_PASSED},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Session) session = session_of(cases[i].lesson);
        g_autoptr(Attempt) attempt = model_solution_play(session, "a", NULL);
        if (attempt->outcome != cases[i].outcome)
            g_error("%s: %s", outcome_name(attempt->outcome), cases[i].lesson);
    }
}

static void test_a_certain_crash_cannot_be_left_behind(void)
{
    for (int restarts = 0; restarts < 2; restarts++) {
        g_auto(Practice) practice = practice_begin(session_of(ENDLESS_STEP));
        run_advance(practice.run, 10);
        operate(practice.run, "jog 600", 920);
        assert_signals(practice.run, "axis.crashed = 0");
        if (restarts)
            exercise_restart_step(practice.exercise);
        g_autoptr(Attempt) attempt = practice_conclude(&practice);
        g_assert_cmpint(attempt->outcome, ==, OUTCOME_FAILED);
        assert_contains(exercise_feedback(practice.exercise).text, "too fast to stop");
    }
}

static void test_no_tick_stands_beside_a_mistake(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of("[step]\nsay = a\nuntil = slp.request = 1\nexplain = "
                                  "Good.\n[step]\nsay = b\nexplain = Well done.\n"));
    operate_slowly(practice.run, "request on");
    g_assert_cmpuint(exercise_step_index(practice.exercise), ==, 1);
    g_assert_cmpint(exercise_feedback(practice.exercise).kind, ==, FEEDBACK_WRONG);
    exercise_press_button(practice.exercise);
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->score, ==, 90);
    g_assert_null(exercise_feedback(practice.exercise).text);
}

static void test_lock_and_prop_stay_during_a_repair(void)
{
    static const char *const removals[] = {"prop off", "isolate off"};
    for (size_t i = 0; i < G_N_ELEMENTS(removals); i++) {
        g_auto(Practice) practice = practice_begin(session_of(
            LIFT "[script]\n0 = prop on; isolate on\n" ENDLESS_STEP "under-repair = on\n"));
        operate(practice.run, removals[i], 0);
        g_assert_true(exercise_is_over(practice.exercise));
        assert_contains(exercise_feedback(practice.exercise).text,
                        "before the repair was finished");
    }
}

static void test_a_known_fault_must_be_stopped(void)
{
    g_assert_cmpint(drill_draw(2443).cause, ==, FAULT_COUPLING_SLIP);
    for (int stops = 0; stops < 2; stops++) {
        g_auto(Practice) practice = practice_begin(drill_session(2443));
        while (exercise_step_state(practice.exercise) == STEP_SETTING_UP)
            run_advance(practice.run, 1);
        exercise_answer(practice.exercise, exercise_right_choice(practice.exercise));
        run_advance(practice.run, 2000);
        operate(practice.run, stops ? "stop" : "", 60000);
        g_autoptr(Attempt) attempt = practice_conclude(&practice);
        g_assert_cmpint(attempt->dangerous_mistakes, ==, !stops);
    }
}

static void test_a_report_cannot_be_guessed(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of("[step]\nsay = a\nreport = on\nwrong = b\nwhy = c\nright = d\n"));
    exercise_answer(practice.exercise, 0);
    assert_contains(exercise_feedback(practice.exercise).text, "“b” is not right. c You wrote");
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->outcome, ==, OUTCOME_FAILED);
}

static void test_a_limit_that_never_rests_is_judged(void)
{
    g_auto(Practice) practice = practice_begin(session_of(TRIPPED ENDLESS_STEP));
    for (int write = 0; write < 10; write++) {
        run_send(practice.run, command_set(SETTING_POSITIVE_LIMIT, 950 + write % 2));
        run_advance(practice.run, 100);
    }
    assert_contains(exercise_feedback(practice.exercise).text, "You widened a limit");
}

static void test_the_way_back_is_safe(void)
{
    g_auto(Practice) tripped =
        practice_begin(session_of("[lesson]\nkeep-settings = on\n" MONITORING ENDLESS_STEP));
    operate_slowly(tripped.run, "set slp.positive-limit 600 | jog 400 |");
    g_auto(WayBack) widening = exercise_way_back(tripped.exercise);
    g_assert_nonnull(widening.need);
    g_assert_null(widening.move);

    g_auto(Practice) cycling =
        practice_begin(session_of(MONITORING ENDLESS_STEP "needs = ready\n"));
    operate_slowly(cycling.run, "cycle on | request off");
    g_auto(WayBack) way = exercise_way_back(cycling.exercise);
    assert_contains(way.move, "Press Stop.");
}

static void test_the_way_back_ends_no_step_unseen(void)
{
    g_auto(Practice) practice = practice_begin(
        session_of("[script]\n0 = estop on\n0.1 = estop off\n0.2 = stop\n"
                   "[step]\nsay = a\nneeds = ready\nuntil = stop.latched = 0\n" ENDLESS_STEP));
    operate_slowly(practice.run, "reset");
    g_assert_cmpuint(exercise_step_index(practice.exercise), ==, 0);
    g_assert_true(exercise_offers_button(practice.exercise));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/mistakes/named", test_mistakes_are_named);
    g_test_add_func("/mistakes/allowed", test_a_step_may_ask_for_a_mistake);
    g_test_add_func("/mistakes/verdicts", test_verdicts_of_solutions);
    g_test_add_func("/mistakes/certain-crash", test_a_certain_crash_cannot_be_left_behind);
    g_test_add_func("/mistakes/no-tick", test_no_tick_stands_beside_a_mistake);
    g_test_add_func("/mistakes/under-repair", test_lock_and_prop_stay_during_a_repair);
    g_test_add_func("/mistakes/known-fault", test_a_known_fault_must_be_stopped);
    g_test_add_func("/mistakes/report", test_a_report_cannot_be_guessed);
    g_test_add_func("/mistakes/restless-limit", test_a_limit_that_never_rests_is_judged);
    g_test_add_func("/mistakes/safe-way-back", test_the_way_back_is_safe);
    g_test_add_func("/mistakes/unseen-step", test_the_way_back_ends_no_step_unseen);
    return g_test_run();
}
