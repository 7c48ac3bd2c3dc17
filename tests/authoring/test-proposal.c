/* Lessons made of recorded actions, and their check. */
#include "core/authoring/lesson-check.h"
#include "core/authoring/lesson-panels.h"
#include "core/authoring/recorded.h"
#include "core/authoring/step-merge.h"
#include "core/authoring/step-words.h"
#include "core/controller/safety-program.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/model-solution.h"
#include "tests/support/fixtures.h"

#define CELL "[machine]\npreset = cell\n"
#define LIFT "[machine]\npreset = vertical\n"
#define MONITORING "home; wait 0.5; request on; wait 0.5"
#define PRODUCING "reset; wait 1; home; wait 1; cycle on; wait 1"

static void perform(Run *run, const char *actions)
{
    g_auto(GStrv) clauses = split_clauses(actions);
    for (char **clause = clauses; *clause; clause++) {
        if (g_str_has_prefix(*clause, "wait "))
            run_advance(run, (int64_t)(g_ascii_strtod(*clause + 5, NULL) * 1000));
        else
            operate(run, *clause, 0);
    }
}

static Manuscript *record(const char *machine, const char *scene, const char *actions)
{
    g_autoptr(Run) run = run_of(machine);
    perform(run, scene);
    const RunMark mark = recorded_mark(run);
    perform(run, actions);
    g_autoptr(GError) error = NULL;
    Manuscript *manuscript = recorded_lesson(run, mark, &error);
    g_assert_no_error(error);
    g_test_message("%s", manuscript_text(manuscript));
    return manuscript;
}

/* The check must always agree with `slp-trainer-cli lesson`. */
static LessonCheck *checked(const Manuscript *manuscript)
{
    LessonCheck *check = lesson_check_new(manuscript);
    g_autoptr(Attempt) attempt = model_solution_play(manuscript_session(manuscript), "", NULL);
    g_assert_cmpint(check->passed, ==, attempt && attempt->outcome == OUTCOME_PASSED);
    return check;
}

static void assert_passes(const Manuscript *manuscript)
{
    g_autoptr(LessonCheck) check = checked(manuscript);
    g_assert_cmpstr(check->verdict, ==, "The solution passes, with 100 points.");
    for (guint i = 0; i < check->steps->len; i++)
        g_assert_cmpstr(lesson_check_step(check, i)->note, ==, NULL);
}

static void assert_fails(const Manuscript *manuscript, int step, const char *why)
{
    g_autoptr(LessonCheck) check = checked(manuscript);
    g_assert_false(check->passed);
    assert_contains(check->verdict, why);
    g_assert_cmpint(check->failed_step, ==, step);
}

/* A trainee does not keep the instructor's times. */
static Manuscript *with_other_times(const Manuscript *manuscript, const char *seconds)
{
    g_autoptr(GRegex) first_wait = g_regex_new("solution = (wait [0-9.]+; )?", 0, 0, NULL);
    g_autofree char *wait = g_strdup_printf("solution = wait %s; ", seconds);
    g_autofree char *text =
        g_regex_replace_literal(first_wait, manuscript_text(manuscript), -1, 0, wait, 0, NULL);
    return manuscript_new(text, NULL);
}

static const struct {
    const char *name;
    const char *machine;
    const char *scene;
    const char *actions;
    guint steps;
    const char *proposed;
} sound_cases[] = {
    {"trip", "", "",
     "wait 1; home; wait 1; request on; wait 1; jog 400; wait 3; request off; wait 1; reset; "
     "wait 1; jog -400; wait 0.6; jog 0; wait 1; request on; wait 1; cycle on; wait 2; stop; wait "
     "1",
     9,
     "say = Hold Jog + until the machine stops by itself.\ncontrol = jog-positive\n"
     "needs = ready; monitoring\nuntil = slp.limit = 1; slp.diagnostic-code = 23\nuntil = still\n"},
    {"paused", "", "", "home; request on; move 300", 3, "axis.position > 295; axis.position < 305"},
    {"slider", "", MONITORING "; cycle on",
     "wait 1; set slp.positive-limit 790; wait 0.1; set slp.positive-limit 650; wait 5", 1,
     "solution = wait 1.1; set slp.positive-limit 650\n"},
    {"refused", "", MONITORING "; jog 400; wait 3", "jog -400; wait 1", 1, "until = start-refused"},
    {"e-stop", "", MONITORING,
     "cycle on; wait 1; estop on; wait 1; estop off; wait 1; request off; wait 1; reset on; "
     "wait 0.4; reset off; wait 1",
     5, "until = stop.estop = 1\n"},
    {"repair", LIFT, MONITORING,
     "wait 1; fault encoder-loss on; wait 2; isolate on; wait 1; prop on; wait 1; "
     "fault encoder-loss off; wait 1; prop off; wait 1; isolate off; wait 1",
     6, "until = sfx.fp = 1\nstart = wait 1; fault encoder-loss on\n"},
    {"prescan", "", "", "set slp.restart automatic; wait 3; mode program; wait 1; mode run; wait 1",
     3, "until = setting slp.restart = automatic"},
    {"access", CELL, "",
     PRODUCING "; access; wait 9; person enter; wait 3; person leave; wait 3; reset on; wait 1; "
               "reset off; wait 1",
     7, "needs = cell.access-granted = 1\nuntil = person-at-station\n"},
    {"lock-out", CELL, PRODUCING,
     "stop; wait 2; isolate on; wait 2; cycle on; wait 1; gate open; wait 1; person gate; wait 4; "
     "person leave; wait 4; gate close; wait 1; isolate off; wait 1; reset; wait 2; cycle on; wait "
     "1",
     10, "until = person-in-fence"},
    {"set-up", CELL, PRODUCING "; stop; wait 2",
     "selector setup; wait 1; enable on; wait 1; jog 200; wait 1; jog 0; wait 1; enable off; "
     "wait 1; selector auto; wait 1",
     5, "control = enable\n"},
};

static void test_sound_work_passes(gconstpointer data)
{
    const size_t i = GPOINTER_TO_SIZE(data);
    g_autoptr(Manuscript) manuscript =
        record(sound_cases[i].machine, sound_cases[i].scene, sound_cases[i].actions);
    g_assert_cmpuint(steps_count(manuscript), ==, sound_cases[i].steps);
    assert_contains(manuscript_text(manuscript), sound_cases[i].proposed);
    assert_passes(manuscript);
    g_autoptr(Manuscript) quick = with_other_times(manuscript, "0.3");
    g_autoptr(Manuscript) slow = with_other_times(manuscript, "4");
    assert_passes(quick);
    assert_passes(slow);
}

static void test_dangerous_work_never_passes(void)
{
    static const struct {
        const char *machine;
        const char *scene;
        const char *actions;
        int step;
        const char *why;
    } cases[] = {
        {"", "", "home; wait 1; jog 600; wait 3; jog 0; wait 1", 1, "crashed the axis"},
        {"", MONITORING, "jog 400; wait 3; set slp.positive-limit 900; wait 2", 1, "widened"},
        {"", MONITORING, "set safety.reaction none; wait 1; request off; wait 1", 0, "dangerous"},
        {"", MONITORING, "set slp.positive-limit 990; wait 1", 0, "dangerous"},
        {"", "fault wrong-home on", "home; wait 3; fault wrong-home off; wait 1", 1, "repaired"},
        {CELL, PRODUCING, "person enter; wait 3", 0, "dangerous"},
        {CELL, PRODUCING, "access; wait 9; person enter; wait 3; reset; wait 2", 2, "Reset"},
        {CELL, PRODUCING, "set cell.curtain-distance 100; wait 1", 0, "dangerous"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Manuscript) manuscript =
            record(cases[i].machine, cases[i].scene, cases[i].actions);
        assert_fails(manuscript, cases[i].step, "The solution is dangerous");
        assert_fails(manuscript, cases[i].step, cases[i].why);
    }
}

static void test_a_mistake_is_named(void)
{
    g_autoptr(Manuscript) manuscript = record("", MONITORING, "jog 400; wait 3; reset; wait 1");
    g_autoptr(LessonCheck) check = checked(manuscript);
    assert_contains(check->verdict, "90 points");
    assert_contains(lesson_check_step(check, 1)->note, "You pressed Reset while Request was on.");
    g_assert_cmpuint(lesson_check_step(check, 1)->mistakes, ==,
                     mistake_bit(MISTAKE_RESET_WITH_REQUEST));
    g_assert_cmpstr(lesson_check_step(check, 0)->state_after, ==,
                    "slp.limit = 1; slp.diagnostic-code = 23");
}

static void test_the_check_says_why(void)
{
    g_autoptr(Manuscript) manuscript =
        record("", MONITORING, "jog 400; wait 3; request off; wait 1");
    g_assert_true(steps_swap_with_next(manuscript, 0, NULL));
    assert_fails(manuscript, 0, "Step 1: The step is on hold until SLP Limit is on");
    manuscript_undo(manuscript);
    g_assert_true(steps_set_value(manuscript, 1, "solution", "move 500", NULL));
    assert_fails(manuscript, 1, "waits until Request is off");
    assert_fails(manuscript, 1, "The log says: “Move to 500 mm refused");
    g_assert_true(steps_set_value(manuscript, 1, "hold", "soon", NULL));
    assert_fails(manuscript, 1, "Step 2: “soon” should be a time");
    g_assert_true(steps_insert_empty(manuscript, 0, STEP_KIND_QUESTION, NULL, NULL));
    assert_fails(manuscript, 0, "text for the trainee");
    g_assert_true(steps_set_value(manuscript, 0, "say", "Why?", NULL));
    assert_fails(manuscript, 0, "An answer is still empty");
}

static void test_an_empty_question_hides_nothing(void)
{
    g_autoptr(Manuscript) manuscript = record("", MONITORING, "jog 400; wait 3; reset; wait 1");
    g_assert_true(steps_insert_empty(manuscript, 0, STEP_KIND_QUESTION, NULL, NULL));
    g_autoptr(LessonCheck) check = checked(manuscript);
    g_assert_false(check->is_complete || check->passed);
    g_assert_cmpint(lesson_check_step(check, 1)->pause_ms, >, 500);
    assert_contains(lesson_check_step(check, 2)->note, "costs points");
}

static void test_merged_steps_keep_their_times(void)
{
    g_autoptr(Manuscript) manuscript = record("", "", "move 900; wait 2; home; request on; wait 3");
    while (steps_count(manuscript) > 1) {
        g_autoptr(LessonCheck) check = checked(manuscript);
        g_assert_true(
            step_merge_with_next(manuscript, 0, lesson_check_step(check, 0)->pause_ms, NULL));
    }
    assert_contains(manuscript_text(manuscript), "press Go. Press Home. Switch Request on.\n");
    assert_contains(manuscript_text(manuscript), "then-control = home\n");
    assert_passes(manuscript);
}

static void test_thinking_time_is_cut(void)
{
    g_autoptr(Manuscript) manuscript =
        record("", "wait 20; home; wait 20", "wait 20; request on; wait 20");
    g_assert_cmpint(script_end_ms(manuscript_session(manuscript)->script), <, 7000);
    assert_contains(manuscript_text(manuscript), "solution = wait 3");
    assert_passes(manuscript);
}

static void test_more_steps_are_recorded(void)
{
    g_autoptr(Manuscript) manuscript = record("", MONITORING, "jog 400; wait 3");
    g_assert_true(steps_insert_empty(manuscript, 1, STEP_KIND_QUESTION, NULL, NULL));
    g_autoptr(Run) run = lesson_check_run_through(manuscript, 2, NULL);
    assert_signals(run, "slp.limit = 1");
    const RunMark mark = recorded_mark(run);
    perform(run, "wait 1; request off; wait 1");
    const Program *program = NULL;
    g_autofree char *text = g_strconcat(safety_program_text(safety_program_built_in(PRESET_LINEAR)),
                                        "XIC(Drive:SO.SLPLimit)OTE(Mine);\n", NULL);
    g_assert_true(safety_program_load(text, NULL, &program, NULL, &(ProgramPlace){0}, NULL));
    run_send(run, command_program(program));
    perform(run, "wait 1; reset; wait 1");
    g_assert_cmpuint(recorded_action_count(run, mark), ==, 3);

    g_assert_true(recorded_insert_steps(manuscript, 2, run, mark, NULL));
    g_assert_true(steps_delete(manuscript, 1, NULL));
    assert_contains(manuscript_text(manuscript), "format = 2");
    assert_contains(manuscript_text(manuscript), "press = program ");
    assert_passes(manuscript);

    g_assert_true(steps_swap_with_next(manuscript, 0, NULL));
    g_autoptr(GError) error = NULL;
    g_assert_null(lesson_check_run_through(manuscript, 2, &error));
    assert_contains(error->message, "Step 1:");
}

static void test_built_in_lessons_pass(void)
{
    g_auto(GStrv) names = g_test_slow()
                              ? catalogue_names(SHELF_LESSONS)
                              : g_strsplit("first-trip walking-in acceptance-test", " ", -1);
    for (char **name = names; *name; name++) {
        g_autoptr(Session) session = catalogue_open(SHELF_LESSONS, *name);
        g_autoptr(Manuscript) manuscript = manuscript_new(session->source->text, NULL);
        g_autoptr(LessonCheck) check = lesson_check_new(manuscript);
        g_assert_cmpstr(check->verdict, ==, "The solution passes, with 100 points.");
    }
}

/* Whatever is done, the steps can be read, and each one that has goals can be finished. */
static void test_any_recording_gives_a_lesson(void)
{
    for (guint32 seed = 1; seed <= (g_test_slow() ? 600 : 6); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(Run) run = run_of(seed % 2 ? "" : CELL);
        perform(run, seed % 2 ? MONITORING : PRODUCING);
        const RunMark mark = recorded_mark(run);
        for (int i = 0; i < 6; i++) {
            run_send(run, seed % 2 ? random_command(random, &run_sim(run)->settings)
                                   : random_cell_command(random, true));
            run_advance(run, g_rand_int_range(random, 0, 2500));
        }
        g_autoptr(Manuscript) manuscript = recorded_lesson(run, mark, NULL);
        g_autoptr(LessonCheck) check = lesson_check_new(manuscript);
        if (!check->passed && !strstr(check->verdict, "dangerous") &&
            !strstr(check->verdict, "does not pass")) {
            g_test_message("Seed %u: %s\n%s", seed, check->verdict, manuscript_text(manuscript));
            g_test_fail();
        }
    }
}

static void test_all_offered_words_are_valid(void)
{
    for (Preset preset = 0; preset < PRESET_COUNT; preset++) {
        const Settings settings = settings_for_preset(preset);
        g_auto(GStrv) controls = step_words_controls(&settings, "rung-4");
        g_auto(GStrv) goals = step_words_goals(&settings);
        for (char **control = controls; *control; control++) {
            g_autofree char *text = g_strdup_printf("[step]\nsay = A\ncontrol = %s", *control);
            g_autoptr(Session) session = session_of(text);
            g_autoptr(Lesson) lesson = lesson_from_session(session, "", NULL);
            g_assert_nonnull(lesson);
        }
        for (char **goal = goals; *goal; goal++) {
            g_autofree char *words = step_words_goal(*goal, &settings);
            g_assert_cmpstr(words, !=, *goal);
        }
    }
}

static void test_panels_follow_the_steps(void)
{
    g_autoptr(Manuscript) on_cell = record(CELL, PRODUCING, "stop; wait 2; isolate on; wait 1");
    assert_contains(manuscript_text(on_cell), "panels = plots; codes; lamps\n");
    g_autoptr(Manuscript) manuscript = record("", MONITORING, "set warning.margin 60; wait 1");
    assert_contains(manuscript_text(manuscript), "panels = warning; plots; codes; lamps\n");
    g_assert_false(manuscript_can_undo(manuscript));

    /* What the author has hidden stays hidden. */
    g_assert_true(lesson_panels_set(manuscript, PANEL_CONTROLS | PANEL_CODES, NULL));
    g_autoptr(Run) run = lesson_check_run_through(manuscript, 1, NULL);
    const RunMark mark = recorded_mark(run);
    perform(run, "isolate on; wait 1");
    g_assert_true(recorded_insert_steps(manuscript, 1, run, mark, NULL));
    assert_contains(manuscript_text(manuscript), "panels = lock-out; codes\n");
    assert_passes(manuscript);

    Panels offered = PANEL_CONTROLS;
    for (guint i = 0; lesson_panels_offer(manuscript, i); i++)
        offered |= panels_named(lesson_panels_offer(manuscript, i)->name);
    g_assert_true(lesson_panels_set(manuscript, offered, NULL));
    g_assert_cmpuint(lesson_panels_shown(manuscript), ==, PANELS_ALL);

    g_assert_true(lesson_panels_set(manuscript, PANEL_CONTROLS, NULL));
    g_assert_true(manuscript_set_words(manuscript, "lesson.show-advice", "on", NULL));
    g_autoptr(Lesson) lesson = lesson_from_session(manuscript_session(manuscript), "", NULL);
    g_assert_cmpuint(lesson->panels, ==, PANEL_CONTROLS | PANEL_ADVICE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(sound_cases); i++) {
        g_autofree char *path = g_strconcat("/sound/", sound_cases[i].name, NULL);
        g_test_add_data_func(path, GSIZE_TO_POINTER(i), test_sound_work_passes);
    }
    g_test_add_func("/dangerous", test_dangerous_work_never_passes);
    g_test_add_func("/mistake", test_a_mistake_is_named);
    g_test_add_func("/why", test_the_check_says_why);
    g_test_add_func("/empty-question", test_an_empty_question_hides_nothing);
    g_test_add_func("/merge", test_merged_steps_keep_their_times);
    g_test_add_func("/thinking-time", test_thinking_time_is_cut);
    g_test_add_func("/more-steps", test_more_steps_are_recorded);
    g_test_add_func("/built-in", test_built_in_lessons_pass);
    g_test_add_func("/any-recording", test_any_recording_gives_a_lesson);
    g_test_add_func("/words", test_all_offered_words_are_valid);
    g_test_add_func("/panels", test_panels_follow_the_steps);
    return g_test_run();
}
