/* Editing the text of a scenario or a lesson. */
#include "core/authoring/narration.h"
#include "core/authoring/playback.h"
#include "core/authoring/recorded.h"
#include "core/authoring/step-merge.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/lesson.h"
#include "tests/support/fixtures.h"

static const char *const awkward_words[] = {
    "Look first; reset",
    "One; say two; expect three;home;; # four",
    "Almost; jog faster",
    "# Not a comment ; nor this #",
    "\"In quotes\"",
    "<b>Bold</b> & 100 %s \\n",
    "Two\nlines\n\n[step]\nand = more",
    "Ends so;",
    "Its own;\u2060 joiner",
    "Größe: 5 µm = 0,005 mm",
};

static Manuscript *manuscript_of(const char *text)
{
    g_autoptr(GError) error = NULL;
    Manuscript *manuscript = manuscript_new(text, &error);
    g_assert_no_error(error);
    return manuscript;
}

static Manuscript *saved_and_opened(Manuscript *manuscript)
{
    g_autofree char *path = scratch_path("manuscript.slps");
    g_assert_true(manuscript_save(manuscript, path, NULL));
    Manuscript *opened = manuscript_load(path, NULL);
    g_assert_nonnull(opened);
    g_assert_cmpuint(manuscript_session(opened)->warnings->len, ==, 0);
    return opened;
}

static void assert_taken(char *text, const char *expected)
{
    g_assert_cmpstr(text, ==, expected);
    g_free(text);
}

static void test_narration_comes_back_as_typed(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(awkward_words); i++) {
        g_autoptr(Manuscript) manuscript = manuscript_of("[script]\n1 = home\n");
        guint index = 9;
        g_assert_true(narration_add(manuscript, 500, awkward_words[i], &index, NULL));
        g_assert_true(narration_move(manuscript, &index, 2000, NULL));
        g_assert_true(manuscript_set_words(manuscript, "session.title", awkward_words[i], NULL));
        g_autoptr(Manuscript) opened = saved_and_opened(manuscript);
        g_assert_cmpuint(manuscript_session(opened)->script->len, ==, 2);
        assert_taken(narration_words(opened, index), awkward_words[i]);
        assert_taken(manuscript_words(opened, "session.title"), awkward_words[i]);
        g_assert_true(narration_delete(opened, 0, NULL));
        g_assert_cmpuint(manuscript_session(opened)->script->len, ==, 1);
    }
}

static void test_steps_come_back_as_typed(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(awkward_words); i++) {
        const char *words = awkward_words[i];
        g_autoptr(Manuscript) manuscript = manuscript_of("");
        g_autoptr(GArray) answers = answers_new();
        g_array_append_vals(
            answers,
            (Answer[]){{g_strdup(words), g_strdup(words)}, {g_strdup(words), g_strdup(""), true}},
            2);
        g_assert_true(steps_insert_empty(manuscript, 0, STEP_KIND_QUESTION, NULL, NULL));
        g_assert_true(steps_set_answers(manuscript, 0, answers, NULL));
        g_assert_true(steps_set_value(manuscript, 0, "say", words, NULL));
        g_assert_true(
            steps_set_values(manuscript, 0, "hint", (const char *[]){words, "", "B", NULL}, NULL));

        g_autoptr(Manuscript) opened = saved_and_opened(manuscript);
        g_autoptr(Lesson) lesson = lesson_from_session(manuscript_session(opened), "", NULL);
        const LessonStep *step = lesson_step(lesson, 0);
        g_assert_cmpint(step->right_choice, ==, 1);
        g_assert_cmpuint(step->hints->len, ==, 2);
        assert_taken(manuscript_words_of_value(step->say), words);
        assert_taken(manuscript_words_of_value(step->hints->pdata[0]), words);
        assert_taken(manuscript_words_of_value(step->choices->pdata[1]), words);
        assert_taken(manuscript_words_of_value(step->whys->pdata[0]), words);
    }
}

static void test_a_shared_line_keeps_its_other_steps(void)
{
    g_autoptr(Manuscript) manuscript =
        manuscript_of("# Mine\n[script]\n"
                      "1,5 = \"HOME ; say a; b;request on; say c; # why\"\n"
                      "3 = stop # now\n[mine]\nkey = kept\n");
    g_assert_true(narration_set_words(manuscript, 0, "new", NULL));
    g_assert_cmpstr(manuscript_text(manuscript), ==,
                    "# Mine\n[script]\n1,5 = HOME\n1,5 = say new\n1,5 = request on; say c; # why\n"
                    "3 = stop # now\n[mine]\nkey = kept\n");
    guint index = 1;
    g_assert_true(narration_move(manuscript, &index, 250, NULL));
    g_assert_cmpuint(index, ==, 0);
    g_assert_cmpstr(manuscript_text(manuscript), ==,
                    "# Mine\n[script]\n0.25 = say c\n1,5 = HOME\n1,5 = say new\n1,5 = request on\n"
                    "# why\n3 = stop # now\n[mine]\nkey = kept\n");
}

static char *all_steps(const Manuscript *manuscript)
{
    const Script *script = manuscript_session(manuscript)->script;
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < script->len; i++) {
        g_autofree char *step = script_step_format(script_step(script, i));
        g_string_append_printf(text, "%d %s\n", (int)script_step(script, i)->time_ms, step);
    }
    return g_string_free(text, FALSE);
}

static void test_built_in_scenarios_lose_nothing(void)
{
    g_auto(GStrv) names = catalogue_names(SHELF_SCENARIOS);
    for (char **name = names; *name; name++) {
        g_autoptr(Session) session = catalogue_open(SHELF_SCENARIOS, *name);
        g_autoptr(Manuscript) manuscript = manuscript_of(session->source->text);
        g_autofree char *before = all_steps(manuscript);
        for (guint i = 0; i < narration_count(manuscript); i++) {
            g_autofree char *words = narration_words(manuscript, i);
            g_assert_true(narration_set_words(manuscript, i, "x; reset", NULL));
            g_assert_true(narration_set_words(manuscript, i, words, NULL));
        }
        assert_taken(all_steps(manuscript), before);
    }
}

static void retype_step(Manuscript *manuscript, guint step)
{
    static const char *const keys[] = {"say", "control", "needs", "until", "hint", "explain"};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_auto(GStrv) values = steps_values(manuscript, step, keys[i]);
        g_assert_true(
            steps_set_values(manuscript, step, keys[i], (const char *const *)values, NULL));
    }
    g_autoptr(GArray) answers = steps_answers(manuscript, step);
    g_assert_true(steps_set_answers(manuscript, step, answers, NULL));
}

static void test_built_in_lessons_lose_nothing(void)
{
    g_auto(GStrv) names = catalogue_names(SHELF_LESSONS);
    for (char **name = names; *name; name++) {
        g_autoptr(Session) session = catalogue_open(SHELF_LESSONS, *name);
        g_autoptr(Manuscript) manuscript = manuscript_of(session->source->text);
        for (guint step = 0; step + 1 < steps_count(manuscript); step++) {
            retype_step(manuscript, step);
            g_assert_true(steps_swap_with_next(manuscript, step, NULL));
            g_assert_true(steps_swap_with_next(manuscript, step, NULL));
            g_assert_true(steps_insert_empty(manuscript, step, STEP_KIND_QUESTION, NULL, NULL));
            g_assert_true(steps_delete(manuscript, step, NULL));
        }
        g_assert_cmpstr(manuscript_text(manuscript), ==, session->source->text);
    }
}

#define FIRST_STEP                                                                                 \
    "# About one\n[step one]\nsay = A\nmeasure = M\n# Inside\nuntil = still\n# Under\n"
#define SECOND_STEP "[Step 2]\nSAY = B\nlearn-in = recovery\nuntil = ready\n"

static void test_steps_move_with_their_comments(void)
{
    g_autoptr(Manuscript) manuscript =
        manuscript_of("[lesson]\n\n" FIRST_STEP "\n" SECOND_STEP "\n[mine]\na = b");
    g_assert_true(steps_swap_with_next(manuscript, 0, NULL));
    g_assert_cmpstr(manuscript_text(manuscript), ==,
                    "[lesson]\n\n" SECOND_STEP "\n" FIRST_STEP "\n[mine]\na = b\n");
    g_assert_true(step_merge_with_next(manuscript, 0, 0, NULL));
    g_assert_cmpstr(
        manuscript_text(manuscript), ==,
        "[lesson]\n\n[Step 2]\nSAY = B A\nlearn-in = recovery\nuntil = ready\n"
        "# About one\nmeasure = M\n# Inside\nuntil = still\n# Under\n\n[mine]\na = b\n");
    g_assert_true(steps_delete(manuscript, 0, NULL));
    g_assert_cmpstr(manuscript_text(manuscript), ==, "[lesson]\n\n[mine]\na = b\n");
}

static void test_a_merge_that_would_lose_something(void)
{
    static const char *const cases[][2] = {
        {FIRST_STEP SECOND_STEP, "measures at its end"},
        {SECOND_STEP "[step]\nright = a\nwrong = b\n", "A question cannot"},
        {SECOND_STEP "[step]\nstart = fault runaway on\n", "the lesson changes the machine"},
        {SECOND_STEP "[step]\npress = home\n", "its own button"},
        {SECOND_STEP SECOND_STEP, "learn-in"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Manuscript) manuscript = manuscript_of(cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_false(step_merge_with_next(manuscript, 0, 0, &error));
        assert_contains(error->message, cases[i][1]);
        g_assert_cmpstr(manuscript_text(manuscript), ==, cases[i][0]);
    }
}

static void test_single_goals(void)
{
    g_autoptr(Manuscript) manuscript =
        manuscript_of("[step]\nuntil = ready;still # Why\nuntil = stopped\nthen-control = stop\n");
    g_assert_true(steps_set_clause(manuscript, 0, "until", 0, 1, "no-trip", NULL));
    g_assert_true(steps_set_clause(manuscript, 0, "until", 1, 0, NULL, NULL));
    g_assert_true(steps_set_clause(manuscript, 0, "until", G_MAXUINT, G_MAXUINT, "still", NULL));
    g_assert_true(steps_set_clause(manuscript, 0, "needs", G_MAXUINT, G_MAXUINT, "ready", NULL));
    g_assert_cmpstr(manuscript_text(manuscript), ==,
                    "[step]\nuntil = ready; no-trip; still # Why\nneeds = ready\n");
}

static void test_undo_and_saving(void)
{
    g_autofree char *path = scratch_file("old.slps", "\xEF\xBB\xBF[script]\r\n1 = say Old", -1);
    g_autoptr(Manuscript) manuscript = manuscript_load(path, NULL);
    g_assert_false(manuscript_is_modified(manuscript) ||
                   manuscript_file_has_changed(manuscript, path));
    g_assert_true(narration_set_words(manuscript, 0, "N", NULL));
    g_assert_true(narration_set_words(manuscript, 0, "New", NULL));
    g_assert_true(narration_delete(manuscript, 0, NULL));
    manuscript_undo(manuscript);
    assert_taken(narration_words(manuscript, 0), "New");
    g_assert_true(manuscript_is_modified(manuscript));
    manuscript_undo(manuscript);
    g_assert_false(manuscript_is_modified(manuscript) || manuscript_can_undo(manuscript));

    g_assert_true(g_file_set_contents(path, "# Another's\n", -1, NULL));
    g_assert_true(manuscript_file_has_changed(manuscript, path));
    g_assert_false(manuscript_save(manuscript, "/no/such/folder/a.slps", NULL));
    g_assert_cmpstr(manuscript_path(manuscript), ==, path);
}

static void test_limits(void)
{
    g_autoptr(Manuscript) manuscript = manuscript_of("[script]\n1 = say A\n");
    g_autoptr(GError) error = NULL;
    guint index = 0;
    g_assert_false(
        narration_move(manuscript, &index, (int64_t)(MANUSCRIPT_MAX_SCRIPT_S + 1) * 1000, &error));
    assert_contains(error->message, "at most 3600 seconds");
    g_assert_cmpint(narration_time_ms(manuscript, 0), ==, 1000);
    g_clear_error(&error);
    g_autofree char *path = scratch_file("bad.slps", "[script]\n1 = jump\n", -1);
    g_assert_null(manuscript_load(path, &error));
    assert_contains(error->message, "bad.slps:2:");
}

static void test_a_recorded_scenario_plays(void)
{
    g_autoptr(Run) run = monitored_run_of("");
    operate(run, "jog 400", 3000);
    g_autoptr(Manuscript) manuscript = recorded_scenario(run, NULL);
    guint index = 0;
    g_assert_true(narration_add(manuscript, 0, "One two three four five six; reset", &index, NULL));
    g_assert_true(narration_add(manuscript, 1000, "Too soon", &index, NULL));
    g_assert_true(narration_is_hurried(manuscript, 0));
    g_assert_true(narration_move(manuscript, &index, 2500, NULL));
    g_assert_false(narration_is_hurried(manuscript, 0));

    g_autoptr(Playback) playback = playback_new(manuscript_session(manuscript));
    g_assert_cmpuint(playback->failed_checks, ==, 0);
    g_assert_cmpfloat_with_epsilon(playback->greatest[PLAYBACK_COLUMNS - 1],
                                   sim_position(run_sim(run)), 0.01);
    g_autoptr(Manuscript) opened = saved_and_opened(manuscript);
    g_autofree char *arguments = g_strdup_printf("run '%s'", manuscript_path(opened));
    g_autofree char *out = NULL;
    g_assert_cmpint(run_cli(arguments, &out, NULL), ==, 0);
    assert_contains(out, "five six; reset\n");
    assert_contains(out, "As expected: slp.diagnostic-code = 23");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/narration/as-typed", test_narration_comes_back_as_typed);
    g_test_add_func("/narration/shared-line", test_a_shared_line_keeps_its_other_steps);
    g_test_add_func("/narration/built-in", test_built_in_scenarios_lose_nothing);
    g_test_add_func("/narration/recorded", test_a_recorded_scenario_plays);
    g_test_add_func("/steps/as-typed", test_steps_come_back_as_typed);
    g_test_add_func("/steps/built-in", test_built_in_lessons_lose_nothing);
    g_test_add_func("/steps/comments", test_steps_move_with_their_comments);
    g_test_add_func("/steps/refused-merge", test_a_merge_that_would_lose_something);
    g_test_add_func("/steps/single-goals", test_single_goals);
    g_test_add_func("/manuscript/undo-and-saving", test_undo_and_saving);
    g_test_add_func("/manuscript/limits", test_limits);
    return g_test_run();
}
