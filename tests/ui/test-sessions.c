#include <glib/gstdio.h>

#include "core/base/output-file.h"
#include "core/live/autosave.h"
#include "tests/support/waiting.h"
#include "tests/support/window-fixture.h"
#include "ui/common/dialogs.h"
#include "ui/controls/setting-field.h"
#include "ui/sessions/crash-recovery.h"
#include "ui/sessions/opening.h"

static char *open_text(WindowFixture *fixture, const char *name, const char *text)
{
    char *path = scratch_file(name, text, -1);
    opening_open_path(fixture->window, path);
    return path;
}

static void test_opening_starts_a_run(WindowFixture *fixture, gconstpointer data)
{
    g_free(
        open_text(fixture, "my_file.slps", "[session]\ntitle = <b>A & B\n[script]\n0.1 = home\n"));
    assert_signals(runner_run(fixture->runner), "sfx.homed = 0; slp.request = 0");
    window_advance(fixture, 500);
    assert_signals(runner_run(fixture->runner), "sfx.homed = 1");
    assert_shows(fixture->window, "<b>A & B");

    GMenuModel *recent =
        adw_split_button_get_menu_model(ADW_SPLIT_BUTTON(window_find(fixture, "open")));
    g_autofree char *label = NULL;
    g_menu_model_get_item_attribute(recent, 0, G_MENU_ATTRIBUTE_LABEL, "s", &label);
    g_assert_cmpstr(label, ==, "my__file.slps");
}

static void test_bad_file_changes_nothing(WindowFixture *fixture, gconstpointer data)
{
    document_edit(fixture->document, SETTING_MARGIN, 55);
    const Run *before = runner_run(fixture->runner);
    g_free(open_text(fixture, "bad.slps", "[slp]\nrestart = <maybe>\n"));
    answer_dialog("bad.slps:2: slp.restart is “<maybe>”, but must be manual or automatic", "close");
    g_assert_true(runner_run(fixture->runner) == before);
    g_assert_cmpfloat(document_settings(fixture->document).value[SETTING_MARGIN], ==, 55);
}

static void test_unknown_key_warns(WindowFixture *fixture, gconstpointer data)
{
    g_free(open_text(fixture, "odd.slps", "[slp]\npositive-limit = 700\ncolour = red\n"));
    answer_dialog("odd.slps:3: warning: slp.colour", "close");
    assert_signals(runner_run(fixture->runner), "slp.positive-limit = 700");
}

static void test_prompt_before_losing_changes(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = open_text(fixture, "kept.slps", "# mine\n[warning]\nmargin = 10\n");
    document_edit(fixture->document, SETTING_MARGIN, 55);
    gtk_window_close(GTK_WINDOW(fixture->window));
    answer_dialog("kept.slps", "cancel");
    g_assert_true(document_is_modified(fixture->document));

    window_press(fixture, "new");
    answer_dialog("kept.slps", "save");
    g_autofree char *text = file_text(path);
    assert_contains(text, "# mine\n[warning]\nmargin = 55\n");
    g_assert_null(document_path(fixture->document));
}

static void test_only_save_replaces_the_file(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = open_text(fixture, "open.slps", "[warning]\nmargin = 10\n");
    g_assert_false(output_file_write(path, "x", 1, NULL));
    document_edit(fixture->document, SETTING_MARGIN, 55);
    window_press(fixture, "save");
    g_assert_false(output_file_write(path, "x", 1, NULL));
    g_autofree char *text = file_text(path);
    assert_contains(text, "margin = 55\n");
    window_press(fixture, "new");
    g_assert_true(output_file_write(path, "x", 1, NULL));
}

static GtkWidget *find_button(GtkWidget *root, const char *label)
{
    GtkWidget *found =
        GTK_IS_BUTTON(root) && g_strcmp0(gtk_button_get_label(GTK_BUTTON(root)), label) == 0 ? root
                                                                                             : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_button(child, label);
    return found;
}

/* A message that outlives its parent makes GTK warn, which is fatal here. */
static void test_discard_closes_the_window(void)
{
    WindowFixture fixture;
    window_fixture_open(&fixture, NULL);
    document_edit(fixture.document, SETTING_MARGIN, 55);
    g_object_add_weak_pointer(G_OBJECT(fixture.window), (gpointer *)&fixture.window);
    gtk_window_close(GTK_WINDOW(fixture.window));
    GtkWidget *discard = find_button(find_toplevel(ADW_TYPE_MESSAGE_DIALOG), "_Discard");
    g_assert_nonnull(discard);
    g_signal_emit_by_name(discard, "clicked");
    iterate_until(!fixture.window);
    g_assert_null(find_toplevel(ADW_TYPE_MESSAGE_DIALOG));
}

static void test_failed_save_keeps_the_changes(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = open_text(fixture, "gone.slps", "");
    g_unlink(path);
    g_mkdir(path, 0700);
    document_edit(fixture->document, SETTING_MARGIN, 55);
    window_press(fixture, "new");
    answer_dialog("gone.slps", "save");
    answer_dialog("gone.slps: cannot be written", "close");
    g_assert_true(document_is_modified(fixture->document));
}

static void test_dropped_file_opens(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = scratch_file("dropped.slps", "[machine]\npreset = rotary\n", -1);
    g_auto(GValue) file = G_VALUE_INIT;
    g_value_init(&file, G_TYPE_FILE);
    g_value_take_object(&file, g_file_new_for_path(path));

    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(fixture->window));
    gboolean taken = FALSE;
    for (guint i = 0; i < g_list_model_get_n_items(controllers) && !taken; i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &file, 0.0, 0.0, &taken);
    }
    g_assert_cmpstr(document_path(fixture->document), ==, path);
}

static void test_abandoned_session_is_offered(WindowFixture *fixture, gconstpointer data)
{
    Autosave *crashed = autosave_new();
    g_assert_true(
        autosave_keep(crashed, "[warning]\nmargin = 77\n", "/somewhere/class.slps", NULL));
    crash_recovery_offer(fixture->window);
    g_assert_null(find_toplevel(ADW_TYPE_MESSAGE_DIALOG));

    autosave_free(crashed);
    crash_recovery_offer(fixture->window);
    answer_dialog("class.slps", "later");
    crash_recovery_offer(fixture->window);
    answer_dialog("class.slps", "restore");
    g_assert_cmpfloat(document_settings(fixture->document).value[SETTING_MARGIN], ==, 77);
    g_assert_cmpstr(document_path(fixture->document), ==, "/somewhere/class.slps");
    g_assert_true(document_is_modified(fixture->document));

    window_fixture_close(fixture, NULL);
    window_fixture_open(fixture, NULL);
    g_assert_null(autosave_find_abandoned());
}

static void assert_file_holds(const char *path, const char *part)
{
    g_autofree char *text = file_text(path);
    assert_contains(text, part);
}

/* Edits the margin here and the limit in the file, and then saves. */
static char *save_over_other_edits(WindowFixture *fixture, const char *answer)
{
    char *path = open_text(fixture, "both.slps", "[slp]\npositive-limit = 700\n");
    document_edit(fixture->document, SETTING_MARGIN, 55);
    g_free(scratch_file("both.slps", "[slp]\npositive-limit = 650\n", -1));
    window_press(fixture, "save");
    answer_dialog("“both.slps” was changed by another program", answer);
    return path;
}

static void test_changed_file_is_reloaded(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = save_over_other_edits(fixture, "cancel");
    g_assert_true(document_is_modified(fixture->document));
    window_press(fixture, "save");
    answer_dialog("both.slps", "reload");
    assert_signals(runner_run(fixture->runner), "slp.positive-limit = 650; warning.margin = 40");
    assert_file_holds(path, "positive-limit = 650");
}

static void test_changed_file_is_overwritten(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = save_over_other_edits(fixture, "cancel");
    window_press(fixture, "new");
    answer_dialog("both.slps", "save");
    answer_dialog("was changed by another program", "overwrite");
    assert_file_holds(path, "margin = 55");
    g_assert_null(document_path(fixture->document));
}

static void test_restored_session_knows_its_file(WindowFixture *fixture, gconstpointer data)
{
    for (int is_changed = 0; is_changed < 2; is_changed++) {
        g_autofree char *path = open_text(fixture, "class.slps", "# mine\n");
        Autosave *crashed = autosave_new();
        g_assert_true(autosave_keep(crashed, "[warning]\nmargin = 77\n", path, NULL) &&
                      autosave_keep_stamp(crashed, document_file_stamp(fixture->document), NULL));
        autosave_free(crashed);
        g_free(scratch_file("class.slps", is_changed ? "# theirs\n" : "# mine\n", -1));
        crash_recovery_offer(fixture->window);
        answer_dialog("class.slps", "restore");
        window_press(fixture, "save");
        if (is_changed)
            answer_dialog("was changed by another program", "cancel");
        assert_file_holds(path, is_changed ? "# theirs" : "margin = 77");
    }
}

static void test_edits_after_a_lesson_are_saved(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path =
        open_text(fixture, "lesson.slps", "[step]\nsay = Home it.\nuntil = sfx.homed = 1\n");
    document_edit(fixture->document, SETTING_HYSTERESIS, 9);
    window_press(fixture, "home");
    window_advance(fixture, 1000);
    g_assert_cmpint(document_lesson_stage(fixture->document), ==, LESSON_SHOWS_RESULT);
    g_assert_false(document_is_modified(fixture->document));
    document_edit(fixture->document, SETTING_MARGIN, 55);
    g_assert_true(document_is_modified(fixture->document));
    window_press(fixture, "save");
    assert_shows(fixture->window, "Saved lesson.slps");

    g_autoptr(Session) saved = session_load(path, NULL);
    g_assert_cmpfloat(saved->settings.value[SETTING_MARGIN], ==, 55);
    g_assert_cmpfloat(saved->settings.value[SETTING_HYSTERESIS], ==, 5);
    assert_file_holds(path, "say = Home it.");
}

static void test_typed_comma_warns(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *entry =
        trainer_setting_field_editor(find_of_type(fixture->window, TRAINER_TYPE_SETTING_FIELD));
    gtk_editable_set_text(GTK_EDITABLE(entry), "1,000");
    g_signal_emit_by_name(entry, "activate");
    window_settle(fixture);
    assert_shows(fixture->window, "1,000 is read as 1; write thousands without a comma");
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(entry)), ==, "1");
}

static void assert_stored_list(const Preferences *stored, const char *key, const char *expected)
{
    g_auto(GStrv) list = preferences_list(stored, key);
    g_autofree char *joined = g_strjoinv(" ", list);
    assert_contains(joined, expected);
}

static void test_two_instances_keep_their_choices(WindowFixture *fixture, gconstpointer data)
{
    Preferences *other = preferences_load();
    preferences_set_number(other, "fit-position", 1);
    preferences_set_list(other, "signals", (const char *[]){"machine.propped", NULL});
    preferences_set_list(other, "recent-files", (const char *[]){"file:///theirs.slps", NULL});
    preferences_save(other);
    g_free(open_text(fixture, "mine.slps", ""));
    preferences_set_number(trainer_window_preferences(fixture->window), "modbus-port", 1600);
    window_fixture_close(fixture, NULL);
    preferences_save(other);
    preferences_free(other);

    window_fixture_open(fixture, NULL);
    const Preferences *stored = trainer_window_preferences(fixture->window);
    g_assert_true(preferences_switch(stored, "fit-position", false));
    g_assert_cmpfloat(preferences_number(stored, "modbus-port", 0, 0, UINT16_MAX), ==, 1600);
    assert_stored_list(stored, "signals", "machine.propped");
    assert_stored_list(stored, "recent-files", "mine.slps file:///theirs.slps");
}

static void test_title_is_no_path(void)
{
    g_autofree char *name = file_name_from_title("../../etc/Prüfung: 1\n", ".slps");
    g_assert_cmpstr(name, ==, "etc-Prüfung-1.slps");
}

static void test_a_dot_is_no_suffix(void)
{
    static const char *const cases[][2] = {{"/a/Lesson 1.2", "/a/Lesson 1.2.csv"},
                                           {"/a.csv/b", "/a.csv/b.csv"},
                                           {"/a/b.CSV", "/a/b.CSV"},
                                           {"/a/b.txt", "/a/b.txt"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path =
            file_name_with_suffix(cases[i][0], (const char *[]){"csv", "txt", NULL});
        g_assert_cmpstr(path, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/sessions/open", test_opening_starts_a_run);
    window_test_add("/sessions/bad-file", test_bad_file_changes_nothing);
    window_test_add("/sessions/unknown-key", test_unknown_key_warns);
    window_test_add("/sessions/prompt", test_prompt_before_losing_changes);
    window_test_add("/sessions/only-save-replaces", test_only_save_replaces_the_file);
    g_test_add_func("/sessions/discard-closes", test_discard_closes_the_window);
    window_test_add("/sessions/failed-save", test_failed_save_keeps_the_changes);
    window_test_add("/sessions/drop", test_dropped_file_opens);
    window_test_add("/sessions/recovery", test_abandoned_session_is_offered);
    window_test_add("/sessions/changed-file/reload", test_changed_file_is_reloaded);
    window_test_add("/sessions/changed-file/overwrite", test_changed_file_is_overwritten);
    window_test_add("/sessions/changed-file/after-crash", test_restored_session_knows_its_file);
    window_test_add("/sessions/after-lesson", test_edits_after_a_lesson_are_saved);
    window_test_add("/sessions/typed-comma", test_typed_comma_warns);
    window_test_add("/sessions/two-instances", test_two_instances_keep_their_choices);
    g_test_add_func("/sessions/title-is-no-path", test_title_is_no_path);
    g_test_add_func("/sessions/suffix", test_a_dot_is_no_suffix);
    return g_test_run();
}
