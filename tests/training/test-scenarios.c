#include "core/authoring/narration.h"
#include "core/sim/room.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/lesson.h"
#include "tests/support/fixtures.h"

static guint count_steps(const Script *script, ScriptStepKind kind)
{
    guint count = 0;
    for (guint i = 0; i < script->len; i++)
        count += script_step(script, i)->kind == kind;
    return count;
}

static void test_scenario(gconstpointer name)
{
    g_autoptr(Session) session = catalogue_open(SHELF_SCENARIOS, name);
    g_assert_cmpuint(session->warnings->len, ==, 0);
    g_assert_cmpstr(session->title, !=, "");
    g_assert_cmpstr(catalogue_text(session, "session.topic"), !=, "");
    g_assert_cmpstr(catalogue_text(session, "session.summary"), !=, "");
    g_assert_cmpuint(count_steps(session->script, STEP_EXPECT), >, 0);
    g_assert_cmpuint(count_steps(session->script, STEP_SAY), >, 1);

    g_autofree char *arguments = g_strconcat("run ", name, NULL);
    g_autofree char *err = NULL;
    const int status = run_cli(arguments, NULL, &err);
    g_assert_cmpstr(err, ==, "");
    g_assert_cmpint(status, ==, 0);
}

static void assert_safe_work(const Event *event, const Sim *sim, void *name)
{
    const bool repairs = event->kind == EVENT_COMMAND && event->command.kind == COMMAND_FAULT &&
                         event->command.value == 0;
    if (repairs && (!sim_is_isolated(sim) || !sim_is_still(sim) || sim_load_can_fall(sim)))
        g_error("%s: a repair with no lock-out at %d ms", (const char *)name, (int)sim->time_ms);
}

/* Two of them are there to show a limit with too little room. */
static void test_scenarios_show_safe_work(void)
{
    static const RunObserver observer = {.happened = assert_safe_work};
    g_auto(GStrv) names = catalogue_names(SHELF_SCENARIOS);
    for (char **name = names; *name; name++) {
        g_autoptr(Session) session = catalogue_open(SHELF_SCENARIOS, *name);
        const double shortfall =
            room_shortfall(&session->settings, 1) + room_shortfall(&session->settings, -1);
        g_assert_cmpint(shortfall > 0, ==,
                        g_str_equal(*name, "limit-near-hard-stop") ||
                            g_str_equal(*name, "cell-no-room"));
        g_autoptr(Run) run =
            run_new(&session->settings, session->script, NULL, RUN_WITHOUT_HISTORY);
        run_observe(run, &observer, *name);
        run_advance(run, script_end_ms(session->script));
    }
}

static void assert_unhurried(const char *path)
{
    g_autoptr(Manuscript) manuscript = manuscript_load(path, NULL);
    for (guint line = 0; line < narration_count(manuscript); line++) {
        if (narration_is_hurried(manuscript, line))
            g_error("%s: there is no time to read “%s”", path, narration_words(manuscript, line));
    }
}

static void test_every_line_can_be_read(void)
{
    const char *folder = g_test_get_filename(G_TEST_DIST, "..", "data", "scenarios", NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name = g_dir_read_name(files); name; name = g_dir_read_name(files)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        assert_unhurried(path);
    }
}

static void test_every_code_is_shown(void)
{
    static const char *const wanted[] = {
        "slp.diagnostic-code = 10", "slp.diagnostic-code = 20", "slp.diagnostic-code = 21",
        "slp.diagnostic-code = 22", "slp.diagnostic-code = 23", "slp.diagnostic-code = 24",
        "slp.fault-type = 2",       "slp.fault-type = 101",     "slp.fault-type = 102",
        "sfx.fault-type = 100",     "sfx.fault-type = 101"};
    g_autoptr(GString) all = g_string_new(NULL);
    g_auto(GStrv) names = catalogue_names(SHELF_SCENARIOS);
    for (char **name = names; *name; name++) {
        g_autoptr(Session) session = catalogue_open(SHELF_SCENARIOS, *name);
        g_string_append(all, session->source->text);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(wanted); i++)
        assert_contains(all->str, wanted[i]);
}

static void test_command_line_lists_them(void)
{
    g_autofree char *out = NULL;
    g_assert_cmpint(run_cli("scenarios", &out, NULL), ==, 0);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(out), "\n", -1);
    g_auto(GStrv) names = catalogue_names(SHELF_SCENARIOS);
    g_assert_cmpuint(g_strv_length(names), >=, 18);
    g_assert_cmpuint(g_strv_length(lines), ==, g_strv_length(names));
    for (guint i = 0; names[i]; i++) {
        g_auto(GStrv) words = split_words(lines[i]);
        g_assert_cmpstr(words[0], ==, names[i]);
    }
}

static void test_name_as_session(void)
{
    g_autofree char *err = NULL;
    g_assert_cmpint(run_cli("run no-such-thing", NULL, &err), ==, 2);
    assert_contains(err, "no-such-thing: is neither a file nor a scenario");
    g_assert_cmpint(run_cli("run positive-overtravel --set safety.reaction=none", NULL, NULL), ==,
                    1);
}

static char *data_path(const char *name)
{
    return g_test_build_filename(G_TEST_DIST, "..", "data", name, NULL);
}

static void assert_in_template(const char *template, const char *text)
{
    g_autofree char *entry = g_strdup_printf("msgid \"%s\"\n", text);
    if (text && text[0] != '\0')
        assert_contains(template, entry);
}

static void assert_step_in_template(const char *template, const LessonStep *step)
{
    const char *const texts[] = {step->say, step->button, step->explain, step->measure, step->note};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_in_template(template, texts[i]);
    for (guint i = 0; i < step->hints->len; i++)
        assert_in_template(template, step->hints->pdata[i]);
    for (guint i = 0; i < step->choices->len; i++) {
        assert_in_template(template, step->choices->pdata[i]);
        assert_in_template(template, step->whys->pdata[i]);
    }
}

static void assert_text_is_extracted(const char *path, const Session *session)
{
    g_autofree char *script = data_path("po/extract-text");
    g_autofree char *template = NULL;
    g_assert_true(g_spawn_sync(NULL, (char *[]){script, (char *)path, NULL}, NULL, 0, NULL, NULL,
                               &template, NULL, NULL, NULL));
    assert_in_template(template, session->title);
    assert_in_template(template, catalogue_text(session, "session.topic"));
    assert_in_template(template, catalogue_text(session, "session.summary"));
    for (guint i = 0; i < session->script->len; i++)
        assert_in_template(template, script_step(session->script, i)->text);
    g_autoptr(Lesson) lesson = lesson_from_session(session, path, NULL);
    for (guint i = 0; lesson && i < lesson->steps->len; i++)
        assert_step_in_template(template, lesson_step(lesson, i));
}

static void check_folder(Shelf shelf, const char *name)
{
    g_autofree char *folder = data_path(name);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    guint count = 0;
    for (const char *file; (file = g_dir_read_name(listing)); count++) {
        g_autofree char *path = g_build_filename(folder, file, NULL);
        g_autoptr(Session) session = session_load(path, NULL);
        assert_text_is_extracted(path, session);
    }
    g_auto(GStrv) names = catalogue_names(shelf);
    g_assert_cmpuint(g_strv_length(names), ==, count);
}

static void test_all_data_is_built_in_and_translatable(void)
{
    check_folder(SHELF_SCENARIOS, "scenarios");
    check_folder(SHELF_LESSONS, "lessons");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_auto(GStrv) names = catalogue_names(SHELF_SCENARIOS);
    for (char **name = names; *name; name++) {
        g_autofree char *path = g_strconcat("/scenarios/play/", *name, NULL);
        g_test_add_data_func(path, *name, test_scenario);
    }
    g_test_add_func("/scenarios/every-code-is-shown", test_every_code_is_shown);
    g_test_add_func("/scenarios/safe-work", test_scenarios_show_safe_work);
    g_test_add_func("/scenarios/reading-time", test_every_line_can_be_read);
    g_test_add_func("/scenarios/listed", test_command_line_lists_them);
    g_test_add_func("/scenarios/name-as-session", test_name_as_session);
    g_test_add_func("/scenarios/built-in-and-translatable",
                    test_all_data_is_built_in_and_translatable);
    return g_test_run();
}
