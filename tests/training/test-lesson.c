#include "core/training/lessons/mistakes.h"
#include "core/training/lessons/model-solution.h"
#include "tests/support/practice.h"

static void test_sample_of_format_1_opens_whole(void)
{
    g_autofree char *path = sample_path("lesson-1.slps");
    g_autoptr(Session) session = session_load(path, NULL);
    g_assert_cmpuint(session->warnings->len, ==, 0);
    g_autoptr(Lesson) lesson = lesson_from_session(session, path, NULL);
    g_assert_cmpstr(lesson->name, ==, "trip-and-repair");
    g_assert_cmpstr(lesson->title, ==, "Trip and repair");
    g_assert_cmpint(lesson->kind, ==, LESSON_KIND_TEST);
    g_assert_true(lesson->shows_advice && !lesson->shows_faults);
    g_assert_cmpuint(lesson->steps->len, ==, 5);

    const LessonStep *first = lesson_step(lesson, 0);
    g_assert_cmpstr(first->say, ==, "Hold Jog + until the machine stops.");
    g_assert_cmpstr(first->control, ==, "jog-positive");
    g_assert_cmpstr(first->hints->pdata[1], ==, "Keep it held.");
    g_assert_cmpstr(first->note, ==, "That was the other limit.");
    g_assert_cmpstr(first->explain, ==, "That is a trip.");
    g_assert_cmpuint(first->until->len, ==, 3);
    g_assert_cmpint(first->hold_ms, ==, 500);
    g_assert_cmpint(lesson_step(lesson, 1)->right_choice, ==, 1);
    g_assert_cmpuint(lesson_step(lesson, 2)->allowed, ==,
                     1U << MISTAKE_RESET_WITH_REQUEST | 1U << MISTAKE_REQUEST_OUTSIDE);
    g_assert_cmpstr(lesson_step(lesson, 3)->button, ==, "Plug It In");
    g_assert_cmpint(script_end_ms(lesson_step(lesson, 3)->start), ==, 1500);

    g_autoptr(Attempt) attempt = model_solution_play(session, path, NULL);
    g_assert_cmpint(attempt->score, ==, 100);
    g_assert_cmpstr(g_array_index(attempt->measurements, Measurement, 0).label, ==,
                    "Positive limit");
}

static void assert_refused(const char *text, const char *message)
{
    g_autoptr(Session) session = session_of(text);
    g_autoptr(GError) error = NULL;
    g_assert_null(lesson_from_session(session, "a.slps", &error));
    assert_contains(error->message, message);
}

static void test_errors_name_line_and_cause(void)
{
    static const char *const cases[][2] = {
        {"[lesson]\n", "a.slps: is not a lesson"},
        {"[lesson]\nkind = exam\n", "a.slps:2: kind is “exam”"},
        {"[lesson]\nshow-advice = maybe\n", "a.slps:2: show-advice must be on or off"},
        {"[lesson]\ncolour = red\n", "a.slps:2: “colour” is not a key of [lesson]"},
        {"[lesson]\nlock-out = maybe\n", "a.slps:2: lock-out must be required or off"},
        {"[step]\nright = a\nwhy = b\n", "a.slps:3: “why” belongs under a “wrong” answer"},
        {"[step]\nright = a\ndangerous = on\n", "a.slps:3: “dangerous” belongs under a “wrong”"},
        {"[step]\nwrong = a\ndangerous = very\n", "a.slps:3: dangerous must be on or off"},
        {"[step]\nread = ruler\n", "a.slps:2: “ruler” cannot be read"},
        {"[step]\nlearn-in = cooking\n",
         "a.slps:2: “cooking” is not the name of a built-in lesson"},
        {"[step]\nsay = a\ncheck = ready\n", "that needs one “right” and one “wrong” answer"},
        {"[step]\nhint = x\n", "a.slps:1: This step needs “say”"},
        {"[step]\nsay =\n", "a.slps:2: “say” needs a value"},
        {"[step]\nsay = a\nsay = b\n", "a.slps:3: This step already has “say”"},
        {"[step]\nuntill = stopped\n", "a.slps:2: “untill” is not a key of a step"},
        {"[step]\ncontrol = lever\n", "a.slps:2: “lever” is not a control"},
        {"[step]\nuntil = happy\n", "a.slps:2: “happy” is not a goal"},
        {"[step]\nuntil = ;\n", "a.slps:2: “” is not a goal"},
        {"[step]\nuntil = slp.limt = 1\n", "a.slps:2: “slp.limt” is not a signal"},
        {"[step]\nuntil = setting x = 1\n", "a.slps:2: “setting x = 1” should read like"},
        {"[step]\nuntil = fault fire on\n", "a.slps:2: “fire” is not a fault"},
        {"[step]\nallow = sloth\n", "a.slps:2: “sloth” is not a mistake"},
        {"[step]\nsolution = wait\n", "a.slps:2: Write a wait as"},
        {"[step]\nstart = say hello\n", "a.slps:2: “say” belongs in [script]"},
        {"[step]\nstart = wait 400; wait 400\n", "a.slps:2: A step may wait for at most 600"},
        {"[step]\nsay = a\nwrong = b\nwrong = c\n", "a.slps:1: A question needs one “right”"},
        {"[step]\nsay = a\nright = b\nwrong = c\nuntil = stopped\n", "either answers or “until”"},
        {"[step]\nsay = a\nuntil = stopped\nbutton = b\n", "has no “button”"},
        {"[step]\nsay = a\npress = wait 1; home\n", "“press” acts at once"},
        {"[step]\nsay = a\nhold = 1\n", "need an “until”"},
        {"[step]\nsay = a\nnote = b\n", "used together"},
        {"[step]\nsay = a\n[script]\n601 = home\n", "a.slps:4: The script of a lesson must end"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);
}

static void assert_repetition_refused(const char *head, const char *part, int count)
{
    g_autoptr(GString) text = g_string_new(head);
    for (int i = 0; i < count; i++)
        g_string_append(text, part);
    assert_refused(text->str, "the limit of");
}

static void test_size_limits(void)
{
    assert_repetition_refused("", "[step]\nsay = a\n", LESSON_MAX_STEPS + 1);
    assert_repetition_refused("[step]\n", "hint = a\n", LESSON_MAX_STEP_KEYS + 1);
    assert_repetition_refused("[step]\nsay = ", "é", LESSON_MAX_LINE_CHARACTERS + 1);
}

static void test_spelling_does_not_matter(void)
{
    g_autoptr(Session) session =
        session_of("[ STEP one ]\nSay=Press #1; then wait\nCONTROL = Home # the button\n"
                   "Until = SFX.Homed=on ; Position_True # both\nSolution = WAIT\u00A00,5; Home\n");
    g_autoptr(Lesson) lesson = lesson_from_session(session, "a.slps", NULL);
    g_assert_cmpstr(lesson_step(lesson, 0)->say, ==, "Press #1; then wait");
    g_assert_cmpstr(lesson_step(lesson, 0)->control, ==, "home");
    g_autoptr(Attempt) attempt = model_solution_play(session, "a.slps", NULL);
    g_assert_cmpint(attempt->outcome, ==, OUTCOME_PASSED);
    g_assert_cmpint(attempt->duration_ms, >, 500);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lesson/sample", test_sample_of_format_1_opens_whole);
    g_test_add_func("/lesson/errors", test_errors_name_line_and_cause);
    g_test_add_func("/lesson/size-limits", test_size_limits);
    g_test_add_func("/lesson/spelling", test_spelling_does_not_matter);
    return g_test_run();
}
