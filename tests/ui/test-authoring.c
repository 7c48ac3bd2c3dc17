/* Writing a scenario and a lesson in the window, as an instructor does. */
#include "core/authoring/manuscript-copy.h"
#include "core/authoring/narration.h"
#include "core/authoring/steps.h"
#include "core/training/results/results.h"
#include "tests/support/spoken-names.h"
#include "tests/support/waiting.h"
#include "tests/support/window-fixture.h"
#include "ui/authoring/editor.h"
#include "ui/authoring/time-line.h"
#include "ui/common/dialogs.h"
#include "ui/sessions/crash-recovery.h"
#include "ui/sessions/opening.h"

#define AWKWARD "Look; reset # now\n<b>\"A & B\"</b>"

static char *next_choice;

/* The linker puts this in the place of the real one, which in GTK 4.8 leaks memory. */
void __wrap_dialog_choose_file(gpointer parent, const FileRequest *request, FileChosen *chosen,
                               gpointer data);
void __wrap_dialog_choose_file(gpointer parent, const FileRequest *request, FileChosen *chosen,
                               gpointer data)
{
    g_autofree char *path = g_steal_pointer(&next_choice);
    chosen(path, data);
}

static GtkWidget *editor(void)
{
    GtkWidget *found = find_toplevel(TRAINER_TYPE_EDITOR);
    g_assert_nonnull(found);
    return found;
}

static const Manuscript *manuscript(void)
{
    return trainer_editor_manuscript(TRAINER_EDITOR(editor()));
}

static GtkWidget *part(const char *name)
{
    GtkWidget *found = widget_find_named(editor(), name);
    g_assert_nonnull(found);
    return found;
}

static void click(WindowFixture *fixture, GtkWidget *button)
{
    g_assert_true(gtk_widget_is_visible(button) && gtk_widget_is_sensitive(button));
    g_signal_emit_by_name(button, "clicked");
    runner_set_paused(fixture->runner, true);
    window_settle(fixture);
    assert_names_are_spoken();
}

static void activate(WindowFixture *fixture, GtkWidget *widget, const char *action)
{
    g_assert_true(gtk_widget_activate_action(widget, action, NULL));
    runner_set_paused(fixture->runner, true);
    window_settle(fixture);
    assert_names_are_spoken();
}

static void begin(WindowFixture *fixture, const char *choice)
{
    window_press(fixture, "author");
    activate(fixture, editor(), choice);
}

static void open_text(WindowFixture *fixture, const char *text)
{
    next_choice = scratch_file("opened.slps", text, -1);
    begin(fixture, "editor.open");
}

static void type_into(GtkWidget *field, const char *words)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(find_of_type(field, GTK_TYPE_TEXT_VIEW));
    gtk_text_buffer_set_text(buffer, words, -1);
}

static GtkWidget *row_of(const char *list, int index)
{
    return GTK_WIDGET(gtk_list_box_get_row_at_index(GTK_LIST_BOX(part(list)), index));
}

static void choose_step(int step)
{
    gtk_list_box_select_row(GTK_LIST_BOX(part("steps")), GTK_LIST_BOX_ROW(row_of("steps", step)));
}

static void send(WindowFixture *fixture, const char *text, int64_t wait_ms)
{
    Command command;
    g_assert_true(command_parse(text, NULL, &command, NULL));
    runner_send(fixture->runner, command);
    window_advance(fixture, wait_ms);
}

static void go_on(WindowFixture *fixture)
{
    click(fixture, window_find(fixture, "stage-next"));
}

static char *save_and_run(WindowFixture *fixture, const char *verb, int status)
{
    g_autofree char *path = scratch_path("mine.slps");
    g_autofree char *arguments = g_strdup_printf("%s '%s'", verb, path);
    g_autofree char *errors = NULL;
    char *out = NULL;
    next_choice = g_strdup(path);
    activate(fixture, editor(), "editor.save-as");
    g_assert_false(manuscript_is_modified(manuscript()));
    g_assert_cmpint(run_cli(arguments, &out, &errors), ==, status);
    return out;
}

static void record_a_trip(WindowFixture *fixture)
{
    begin(fixture, "editor.record-scenario");
    g_assert_null(find_toplevel(TRAINER_TYPE_EDITOR));
    send(fixture, "home", 500);
    send(fixture, "request on", 500);
    send(fixture, "set slp.positive-limit 700", 500);
    send(fixture, "jog 400", 2000);
    assert_shows(fixture->window, "Recording: 4 actions");
}

static void test_scenario(WindowFixture *fixture, gconstpointer data)
{
    record_a_trip(fixture);
    go_on(fixture);
    gtk_editable_set_text(GTK_EDITABLE(part("title")), "A trip; #1");
    click(fixture, part("add-line"));
    type_into(row_of("lines", 0), AWKWARD);
    GtkWidget *time_line = find_of_type(editor(), TRAINER_TYPE_TIME_LINE);
    g_signal_emit_by_name(time_line, "pointed", (gint64)1000);
    click(fixture, part("add-line"));
    type_into(row_of("lines", 1), "Second");
    assert_shows(row_of("lines", 0), "the next line comes sooner");

    gtk_spin_button_set_value(find_of_type(row_of("lines", 0), GTK_TYPE_SPIN_BUTTON), 2.5);
    type_into(row_of("lines", 0), "First");
    g_signal_emit_by_name(time_line, "moved", 0U, (gint64)200);
    assert_contains(manuscript_text(manuscript()), "\n0.2 = say First\n");
    g_signal_emit_by_name(time_line, "picked", 1U);

    click(fixture, part("preview-from"));
    assert_shows(fixture->window, "Look; reset # now\u2028<b>\"A & B\"</b>");
    click(fixture, window_find(fixture, "stage-add-line"));
    g_assert_cmpuint(narration_count(manuscript()), ==, 3);
    click(fixture, widget_find_named(row_of("lines", 2), "delete"));
    click(fixture, widget_find_named(row_of("lines", 0), "delete"));
    click(fixture, part("undo"));

    g_autofree char *out = save_and_run(fixture, "run", 0);
    assert_contains(out, "First");
    assert_contains(out, "As expected: slp.diagnostic-code = 23");
    g_autofree char *text = g_strdup(manuscript_text(manuscript()));
    activate(fixture, editor(), "editor.another");
    next_choice = scratch_path("mine.slps");
    activate(fixture, editor(), "editor.open");
    g_assert_cmpstr(manuscript_text(manuscript()), ==, text);
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(part("title"))), ==, "A trip; #1");
    g_autofree char *words = narration_words(manuscript(), 1);
    g_assert_cmpstr(words, ==, AWKWARD);
}

static void record_a_lesson(WindowFixture *fixture)
{
    begin(fixture, "editor.record-lesson");
    send(fixture, "home", 500);
    send(fixture, "request on", 500);
    go_on(fixture);
    send(fixture, "jog 400", 2000);
    send(fixture, "request off", 500);
    go_on(fixture);
}

static void write_a_question(WindowFixture *fixture)
{
    activate(fixture, part("steps"), "lesson.add-question");
    assert_shows(part("verdict"), "Step 2: The text for the trainee is still missing");
    assert_shows(part("needs"), "SLP Limit is on");
    click(fixture, part("play"));
    answer_dialog("text for the trainee", "close");
    type_into(part("say"), AWKWARD);
    GtkWidget *right = gtk_widget_get_first_child(gtk_widget_get_first_child(part("answers")));
    GtkGrid *wrong = GTK_GRID(gtk_widget_get_next_sibling(right));
    type_into(right, "23");
    type_into(gtk_grid_get_child_at(wrong, 1, 0), "24");
    type_into(gtk_grid_get_child_at(wrong, 1, 1), "That is the other side.");
    click(fixture, gtk_widget_get_last_child(part("hints")));
    type_into(part("hints"), "Read the codes.");
}

static void test_lesson(WindowFixture *fixture, gconstpointer data)
{
    record_a_lesson(fixture);
    gtk_editable_set_text(GTK_EDITABLE(part("title")), "A trip");
    assert_shows(part("verdict"), "passes, with 100 points");
    assert_shows(part("until"), "the axis stands still");
    write_a_question(fixture);
    assert_contains(
        manuscript_text(manuscript()),
        "right = 23\nwrong = 24\nwhy = That is the other side.\nhint = Read the codes.");

    choose_step(2);
    activate(fixture, editor(), "editor.record-steps");
    assert_signals(runner_run(fixture->runner), "slp.limit = 1; slp.request = 0");
    send(fixture, "reset", 500);
    go_on(fixture);
    activate(fixture, part("steps"), "lesson.earlier");
    assert_shows(part("verdict"), "Step 3: The step is on hold until Request is off");
    g_free(save_and_run(fixture, "lesson", 1));
    click(fixture, part("undo"));
    activate(fixture, part("steps"), "lesson.merge");
    assert_shows(part("steps"), "Switch Request off. Press Reset.");
    assert_shows(part("verdict"), "passes, with 100 points");
    g_free(save_and_run(fixture, "lesson", 0));

    click(fixture, part("play"));
    assert_shows(fixture->window, "Hold Jog + until the machine stops by itself.");
    send(fixture, "jog 400", 2000);
    assert_shows(fixture->window, "Look; reset # now\u2028<b>\"A & B\"</b>");
    go_on(fixture);
    g_assert_cmpuint(steps_count(manuscript()), ==, 3);
    g_assert_cmpint(document_lesson_stage(fixture->document), ==, LESSON_NOT_BEGUN);
    g_autofree char *results = results_own_folder();
    g_assert_false(g_file_test(results, G_FILE_TEST_EXISTS));
}

static void test_danger_on_the_cell(WindowFixture *fixture, gconstpointer data)
{
    begin(fixture, "editor.record-lesson");
    window_press(fixture, "other-side");
    runner_set_paused(fixture->runner, true);
    send(fixture, "reset", 1000);
    send(fixture, "home", 1000);
    go_on(fixture);
    send(fixture, "cycle on", 1000);
    send(fixture, "person enter", 2000);
    go_on(fixture);
    assert_shows(part("verdict"), "Step 2: The solution is dangerous");
    click(fixture, part("show-failure"));
    assert_shows(part("TrainerStepForm"), "A trainee would fail");
    g_assert_false(gtk_widget_is_visible(part("allow")));
    activate(fixture, part("steps"), "lesson.delete");
    assert_shows(part("verdict"), "passes");
}

#define HAND_WRITTEN                                                                               \
    "# Mine\n[lesson]\nunder-test = on\n[script]\n0.1 = home\n0.5 = request on\n1 = jog 400\n"     \
    "3 = say\n[step]\nsay = Reset\ncontrol = rung-4\nuntil = reset-ignored; axis.position > 5\n"   \
    "learn-in = recovery\nsolution = reset\n"

static void test_other_keys_survive(WindowFixture *fixture, gconstpointer data)
{
    open_text(fixture, HAND_WRITTEN);
    g_assert_false(manuscript_is_modified(manuscript()));
    assert_shows(part("TrainerStepForm"), "learn-in = recovery");
    assert_shows(part("verdict"), "90 points");
    click(fixture, part("allow"));
    assert_shows(part("verdict"), "100 points");
    g_assert_cmpstr(manuscript_text(manuscript()), ==, HAND_WRITTEN "allow = reset-with-request\n");

    gtk_editable_set_text(find_of_type(part("until"), GTK_TYPE_ENTRY), "7,5");
    gtk_drop_down_set_selected(GTK_DROP_DOWN(part("control")), 2);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(part("lesson.show-advice")), TRUE);
    GtkWidget *choices = find_of_type(part("needs"), GTK_TYPE_POPOVER);
    gtk_popover_set_autohide(GTK_POPOVER(choices), FALSE);
    gtk_popover_popup(GTK_POPOVER(choices));
    gtk_widget_activate(
        GTK_WIDGET(gtk_list_box_get_row_at_index(find_of_type(choices, GTK_TYPE_LIST_BOX), 2)));
    assert_contains(manuscript_text(manuscript()), "under-test = on\nshow-advice = on\n");
    assert_contains(manuscript_text(manuscript()),
                    "control = reset\nuntil = reset-ignored; axis.position > 7.5\n");
    assert_contains(manuscript_text(manuscript()), "needs = still\n");

    GtkWidget *allowed = gtk_widget_get_last_child(part("others"));
    assert_shows(allowed, "You pressed Reset while Request was on.");
    click(fixture, gtk_widget_get_last_child(allowed));
    assert_contains(manuscript_text(manuscript()),
                    "learn-in = recovery\nsolution = reset\nneeds = still\n");
}

static void test_closing_asks(WindowFixture *fixture, gconstpointer data)
{
    record_a_trip(fixture);
    click(fixture, window_find(fixture, "stage-cancel"));
    answer_dialog("will be lost", "cancel");
    gtk_window_close(GTK_WINDOW(fixture->window));
    answer_dialog("lost unless you save", "cancel");
    window_settle(fixture);
    assert_contains(manuscript_text(manuscript()), "jog 400");

    gtk_window_close(GTK_WINDOW(editor()));
    answer_dialog("lost unless you save", "save");
    window_settle(fixture);
    next_choice = g_strdup("/no/such/folder/a.slps");
    gtk_window_close(GTK_WINDOW(editor()));
    answer_dialog("lost unless you save", "save");
    answer_dialog("a.slps", "close");
    window_settle(fixture);

    gtk_window_close(GTK_WINDOW(editor()));
    answer_dialog("lost unless you save", "discard");
    window_settle(fixture);
    g_assert_null(find_toplevel(TRAINER_TYPE_EDITOR));
    window_press(fixture, "author");
    g_assert_null(manuscript());
}

static gboolean note_closing(bool *is_closed)
{
    *is_closed = true;
    return GDK_EVENT_STOP;
}

static void test_the_window_closes_after_saving(WindowFixture *fixture, gconstpointer data)
{
    record_a_trip(fixture);
    /* In the place of the handlers after the editor's, which would destroy the window. */
    const guint signal = g_signal_lookup("close-request", GTK_TYPE_WINDOW);
    g_signal_handlers_disconnect_matched(fixture->window, G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA,
                                         signal, 0, NULL, NULL, NULL);
    bool is_closed = false;
    g_signal_connect_swapped(fixture->window, "close-request", G_CALLBACK(note_closing),
                             &is_closed);
    gtk_window_close(GTK_WINDOW(fixture->window));
    g_assert_false(is_closed);
    g_autofree char *path = scratch_path("last.slps");
    next_choice = g_strdup(path);
    answer_dialog("lost unless you save", "save");
    window_settle(fixture);
    g_assert_true(is_closed);
    g_autofree char *text = file_text(path);
    assert_contains(text, "jog 400");
}

static void test_a_new_run_keeps_the_recording(WindowFixture *fixture, gconstpointer data)
{
    record_a_trip(fixture);
    runner_rewind(fixture->runner, 1200);
    assert_shows(fixture->window, "Recording: 3 actions");
    window_press(fixture, "restart");
    assert_contains(manuscript_text(manuscript()), "set slp.positive-limit 700\n1.200 = expect");
}

static void test_files(WindowFixture *fixture, gconstpointer data)
{
    open_text(fixture, "[script]\n1 = jump\n");
    answer_dialog("opened.slps:2", "close");
    g_autofree char *path = scratch_file("opened.slps", "[script]\n1 = say Old\n", -1);
    opening_open_path(fixture->window, path);
    next_choice = g_strdup(path);
    activate(fixture, editor(), "editor.open");
    g_autofree char *too_long = g_strnfill(1001, 'x');
    type_into(row_of("lines", 0), too_long);
    assert_shows(editor(), "at most 1000 characters");
    type_into(row_of("lines", 0), "New");

    g_assert_true(g_file_set_contents(path, "# Another's\n", -1, NULL));
    click(fixture, part("save"));
    answer_dialog("has changed this file", "overwrite");
    g_autofree char *text = file_text(path);
    g_assert_cmpstr(text, ==, "[script]\n1 = say New\n");
}

/* A preview takes the place of the window's own session, so that is asked about first. */
static void test_the_windows_session_is_kept(WindowFixture *fixture, gconstpointer data)
{
    send(fixture, "set machine.mass 123", 0);
    open_text(fixture, "[script]\n1 = say Mine\n");
    click(fixture, part("play"));
    answer_dialog("lost unless you save", "cancel");
    g_assert_cmpuint(narration_count(manuscript()), ==, 1);

    activate(fixture, editor(), "editor.another");
    activate(fixture, editor(), "editor.record-scenario");
    click(fixture, window_find(fixture, "stage-cancel"));
    g_assert_true(document_is_modified(fixture->document));
    g_assert_cmpfloat(document_settings(fixture->document).value[SETTING_MASS], ==, 123);

    runner_set_withheld(fixture->runner, WITHHOLD_FAULTS);
    activate(fixture, editor(), "editor.use-run");
    g_assert_null(manuscript());
    runner_set_withheld(fixture->runner, 0);
    activate(fixture, editor(), "editor.use-run");
    assert_contains(manuscript_text(manuscript()), "mass = 123");
}

static void test_for_the_class(WindowFixture *fixture, gconstpointer data)
{
    open_text(fixture, "[step]\nsay = Now?\nwrong = Go in\nright = Wait\n");
    gtk_check_button_set_active(find_of_type(part("answers"), GTK_TYPE_CHECK_BUTTON), TRUE);
    type_into(part("answers"), "Climb in");
    assert_contains(manuscript_text(manuscript()),
                    "wrong = Climb in\ndangerous = on\nright = Wait");

    gtk_widget_activate(row_of("topics", 1));
    assert_shows(part("verdict"), "Topic: Stops and lock-out");
    gtk_editable_set_text(GTK_EDITABLE(part("lesson-name")), "press #2");
    gtk_check_button_set_active(GTK_CHECK_BUTTON(part("ladder")), FALSE);
    g_free(save_and_run(fixture, "lesson", 0));
    assert_contains(manuscript_text(manuscript()), "topic = Stops and lock-out\ntitle = mine\n");
    assert_contains(manuscript_text(manuscript()), "name = press -2\npanels = lock-out; ");
    assert_contains(manuscript_text(manuscript()), "stopping; codes");
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(part("title"))), ==, "mine");

    for (int i = 0; i < 4; i++)
        click(fixture, part("undo"));
    assert_shows(part("verdict"), "Choose a Topic");
    g_assert_true(
        gtk_check_button_get_active(find_of_type(part("answers"), GTK_TYPE_CHECK_BUTTON)));
}

static char *find_copy(const char *part)
{
    g_autofree char *folder =
        g_build_filename(g_get_user_state_dir(), "slp-trainer", "unsaved", NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *text = file_text(path);
        if (g_str_has_suffix(name, SESSION_SUFFIX) && strstr(text, part))
            return g_steal_pointer(&path);
    }
    return NULL;
}

static bool has_copy(const char *part)
{
    g_autofree char *path = find_copy(part);
    return path != NULL;
}

static void start_again_and_answer(WindowFixture *fixture, const char *text, const char *answer)
{
    window_fixture_close(fixture, NULL);
    window_fixture_open(fixture, NULL);
    crash_recovery_offer(fixture->window);
    iterate_until(find_toplevel(ADW_TYPE_MESSAGE_DIALOG));
    answer_dialog(text, answer);
    window_settle(fixture);
}

static void leave_a_copy(const char *path)
{
    g_autoptr(Manuscript) lost = manuscript_load(path, NULL);
    g_autoptr(Autosave) copy = autosave_new();
    g_assert_true(manuscript_set_words(lost, "session.title", "<b>Lost", NULL));
    g_assert_true(manuscript_copy_keep(copy, lost, NULL));
}

static void test_recovery(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = scratch_file("crashed.slps", "[script]\n1 = say Old\n", -1);
    leave_a_copy(path);
    g_assert_true(g_file_set_contents(path, "# Another's\n", -1, NULL));
    start_again_and_answer(fixture, "you were writing “<b>Lost”", "later");
    g_assert_null(find_toplevel(ADW_TYPE_MESSAGE_DIALOG));
    start_again_and_answer(fixture, "you were writing “<b>Lost”", "restore");
    g_assert_true(manuscript_is_modified(manuscript()) && has_copy("<b>Lost"));

    type_into(row_of("lines", 0), "Typed later");
    iterate_until(has_copy("Typed later"));
    click(fixture, part("save"));
    answer_dialog("has changed this file", "overwrite");
    g_assert_false(has_copy("<b>Lost"));

    type_into(row_of("lines", 0), "Not wanted");
    iterate_until(has_copy("Not wanted"));
    gtk_window_close(GTK_WINDOW(editor()));
    answer_dialog("lost unless you save", "discard");
    iterate_until(!has_copy("Not wanted"));
}

static void test_a_damaged_copy(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = scratch_file("crashed.slps", "[script]\n1 = say Old\n", -1);
    leave_a_copy(path);
    g_autofree char *copy = find_copy("<b>Lost");
    g_assert_true(g_file_set_contents(copy, "[script]\n1 = jump\n", -1, NULL));
    start_again_and_answer(fixture, "a lesson or scenario", "restore");
    answer_dialog("The recovery copy:2", "close");
    start_again_and_answer(fixture, "a lesson or scenario", "discard");
    g_assert_false(has_copy("jump"));
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/authoring/scenario", test_scenario);
    window_test_add("/authoring/lesson", test_lesson);
    window_test_add("/authoring/danger", test_danger_on_the_cell);
    window_test_add("/authoring/other-keys", test_other_keys_survive);
    window_test_add("/authoring/closing", test_closing_asks);
    window_test_add("/authoring/window-closes", test_the_window_closes_after_saving);
    window_test_add("/authoring/new-run", test_a_new_run_keeps_the_recording);
    window_test_add("/authoring/files", test_files);
    window_test_add("/authoring/own-session", test_the_windows_session_is_kept);
    window_test_add("/authoring/for-the-class", test_for_the_class);
    window_test_add("/authoring/recovery", test_recovery);
    window_test_add("/authoring/damaged-copy", test_a_damaged_copy);
    return g_test_run();
}
