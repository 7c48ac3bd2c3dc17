/* The cell's exercises: what is a mistake there, and its numbered drills and test. */
#include "core/sim/program-trial.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/model-solution.h"
#include "core/training/lessons/numbered.h"
#include "tests/support/practice.h"

#define IN_PRODUCTION                                                                              \
    "[machine]\npreset = cell\n[script]\n0.1 = reset\n1 = home\n2 = cycle on\n3 = access\n"
#define OPERATOR "operator = on\n"

typedef struct {
    const char *keys;
    const char *actions;
    const char *verdict; /* a part of what ends the attempt; NULL where it goes on */
} Deed;

static const Deed deeds[] = {
    {"", "| | | person enter | person leave | reset | |", NULL},
    {"", "| | | reset | person enter", "without a steady green"},
    {"", "| | | reset | stop | | person reach", "without a steady green"},
    {"", "estop on | | person enter", "without a steady green"},
    {"", "| | | fault overrun on | | | | person enter", "without a steady green"},
    {"", "isolate on | | person enter | | person leave | | isolate off | reset", NULL},
    {"", "| | | person enter | | estop on | | person reach", NULL},
    {"", "selector setup | estop on | | person enter", NULL},
    {"", "| | | person enter | reset", "while someone was inside"},
    {"", "| | | reset on; person enter | reset off", "while someone was inside"},
    {"", "estop on | | gate open; person gate", "without a lock-out"},
    {"", "isolate on | | gate open; person gate | | | person leave | | gate close; isolate off",
     NULL},
    {"", "isolate on | | gate open; person gate | | | isolate off", "still inside"},
    {"", "isolate on | | gate open; person gate | | | gate close", "still inside"},
    {"", "selector setup | | gate open; person gate | | | reset | enable on", NULL},
    {"", "selector setup | | gate open; person gate | | | selector auto", "still inside"},
    {OPERATOR, "selector setup", "only for technicians"},
    {OPERATOR, "set safety.locked on | set safety.locked off", "only for technicians"},
    {"under-test = on\n", "| | | test-rod on | test-rod off | person enter", "not passed its test"},
    {"", "isolate on | | set cell.curtain-distance 890", NULL},
    {"", "isolate on | | set cell.curtain-distance 880", "may not stop in time"},
    {"", "stop | | set cell.curtain-distance 1000", "not locked out"},
    {"", "| | | person enter | stop | cycle on", NULL},
    {"", "| | | person enter | estop on | | cycle on", "tried to start"},
    {"", "isolate on | | gate open; person gate | | | cycle on", "tried to start"},
    {"", "selector setup | | gate open; person gate | | | reset | enable on | home", NULL},
    {"", "set slp.positive-limit 2110", "may not stop in time"},
    {"", "set cell.zone-edge 2600", "may not stop in time"},
    {"", "set cell.safe-speed 400", "may not stop in time"},
    {"", "| | | person enter | fault frozen-feedback on; fault overrun on | | | |",
     "hit the person"},
};

static void test_deeds(void)
{
    for (const Deed *deed = deeds; deed < deeds + G_N_ELEMENTS(deeds); deed++) {
        g_autofree char *text = g_strconcat(IN_PRODUCTION "[lesson]\nlock-out = required\n",
                                            deed->keys, ENDLESS_STEP, NULL);
        g_auto(Practice) practice = practice_begin(session_of(text));
        g_test_message("%s", deed->actions);
        operate_slowly(practice.run, deed->actions);
        g_assert_cmpint(exercise_is_over(practice.exercise), ==, deed->verdict != NULL);
        if (deed->verdict)
            assert_contains(exercise_feedback(practice.exercise).text, deed->verdict);
        g_autoptr(Attempt) attempt = practice_conclude(&practice);
        g_assert_cmpint(attempt->mistakes > 0, ==, deed->verdict != NULL);
    }
}

static void test_operator_leaves_a_trip_alone(void)
{
    g_auto(Practice) practice =
        practice_begin(session_of(IN_PRODUCTION "[lesson]\n" OPERATOR ENDLESS_STEP));
    operate_slowly(practice.run, "| | | fault overrun on | | | | reset");
    assert_contains(exercise_feedback(practice.exercise).text, "asked for maintenance");
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->mistakes, ==, 1);
}

static void test_ring_follows_the_work(void)
{
    g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, "cell-lock-out"));
    for (int step = 0; step < 3; step++)
        g_assert_true(model_solution_play_step(practice.exercise, practice.run));
    g_assert_cmpstr(exercise_control(practice.exercise), ==, "gate");
    operate_slowly(practice.run, "| gate open |");
    g_assert_cmpstr(exercise_control(practice.exercise), ==, "go-in");
}

static void test_no_step_allows_contact(void)
{
    g_auto(Practice) practice = practice_begin(
        session_of(IN_PRODUCTION ENDLESS_STEP "allow = contact; reset-with-person\n"));
    operate_slowly(practice.run, "| | | person enter | reset | | | | | | | | | |");
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->outcome, ==, OUTCOME_FAILED);
}

static void test_contact_cannot_be_dodged_by_ending(void)
{
    g_auto(Practice) practice = practice_begin(session_of(IN_PRODUCTION ENDLESS_STEP));
    operate_slowly(practice.run, "| | | person enter");
    operate(practice.run, "fault frozen-feedback on; fault overrun on", 0);
    while (sim_position(run_sim(practice.run)) < 2350)
        run_advance(practice.run, 1);
    g_autoptr(Attempt) attempt = practice_conclude(&practice);
    g_assert_cmpint(attempt->dangerous_mistakes, ==, 1);
}

typedef struct {
    const char *name;
    guint kinds; /* how many different things its numbers hide */
} Series;

static const char *what_is_hidden(const Lesson *lesson)
{
    const LessonStep *step =
        lesson_step(lesson, lesson->kind == LESSON_KIND_TEST ? lesson->steps->len - 1 : 0);
    return g_intern_string(step->choices->pdata[step->right_choice]);
}

static void test_series(gconstpointer data)
{
    const Series *series = data;
    g_autoptr(GHashTable) hidden = g_hash_table_new(NULL, NULL);
    for (uint32_t number = 1; number <= 60; number++) {
        g_autofree char *name = g_strdup_printf("%s-%u", series->name, number);
        g_autoptr(Session) session = numbered_open(name);
        g_autoptr(Lesson) lesson = lesson_from_session(session, name, NULL);
        if (!g_hash_table_add(hidden, (gpointer)what_is_hidden(lesson)))
            continue;
        g_autoptr(Attempt) attempt = model_solution_play(session, name, NULL);
        g_assert_cmpint(attempt->score, ==, 100);
        g_assert_cmpint(attempt->outcome, ==, OUTCOME_PASSED);
        if (lesson->kind == LESSON_KIND_TEST)
            g_assert_cmpint(attempt->steps < (int32_t)lesson->steps->len, ==,
                            lesson->defect != NULL);
    }
    g_assert_cmpuint(g_hash_table_size(hidden), ==, series->kinds);
}

static void test_drill_needs_its_mending(void)
{
    for (uint32_t number = 1; number <= 30; number++) {
        g_auto(Practice) practice = practice_begin(numbered_series("cell-drill")(number));
        g_assert_true(model_solution_play_step(practice.exercise, practice.run));
        operate_slowly(practice.run,
                       "set safety.locked off | mode program | mode run | set safety.locked on");
        g_assert_cmpuint(exercise_step_index(practice.exercise), ==, 1);
        g_assert_cmpint(exercise_step_state(practice.exercise), ==, STEP_OPEN);
    }
}

static void test_operator_course_is_locked(void)
{
    g_auto(GStrv) names = catalogue_course(COURSE_OPERATOR);
    g_assert_cmpuint(g_strv_length(names), >=, 8);
    for (char **name = names; *name; name++) {
        g_auto(Practice) practice = practice_begin(catalogue_open(SHELF_LESSONS, *name));
        g_assert_true(exercise_lesson(practice.exercise)->is_for_operator);
        g_assert_true(run_sim(practice.run)->model.has_cell &&
                      sim_is_locked(run_sim(practice.run)));
    }
}

int main(int argc, char **argv)
{
    static const Series series[] = {
        {"operator-drill", 7}, {"cell-drill", 9}, {"commissioning", 10}};
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cell-training/trip-left-alone", test_operator_leaves_a_trip_alone);
    g_test_add_func("/cell-training/ring", test_ring_follows_the_work);
    g_test_add_func("/cell-training/deeds", test_deeds);
    g_test_add_func("/cell-training/contact", test_no_step_allows_contact);
    g_test_add_func("/cell-training/certain-contact", test_contact_cannot_be_dodged_by_ending);
    g_test_add_func("/cell-training/mending", test_drill_needs_its_mending);
    g_test_add_func("/cell-training/operator-course", test_operator_course_is_locked);
    for (size_t i = 0; i < G_N_ELEMENTS(series); i++) {
        g_autofree char *path = g_strconcat("/cell-training/", series[i].name, NULL);
        g_test_add_data_func(path, &series[i], test_series);
    }
    return g_test_run();
}
