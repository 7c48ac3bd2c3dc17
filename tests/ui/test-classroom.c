#include <glib/gstdio.h>
#include <string.h>

#include "core/training/classroom/outbox.h"
#include "tests/support/class-files.h"
#include "tests/support/spoken-names.h"
#include "tests/support/waiting.h"
#include "tests/support/window-fixture.h"
#include "ui/classroom/background.h"
#include "ui/classroom/classroom.h"
#include "ui/classroom/results-grid.h"
#include "ui/classroom/results-view.h"
#include "ui/common/dialogs.h"
#include "ui/training/lesson-card.h"

static const char *path_to_choose;
static char first_news[200];
static GMutex drive; /* hangs while it is locked */

/* The linker puts these in the place of the real ones. */
void __wrap_dialog_choose_file(gpointer parent, const FileRequest *request, FileChosen *chosen,
                               gpointer data);
ClassFolder *__wrap_class_folder_load(const char *path, GError **error);
ClassFolder *__real_class_folder_load(const char *path, GError **error);
bool __wrap_outbox_send(const char *outbox, const char *class_folder, GError **error);
bool __real_outbox_send(const char *outbox, const char *class_folder, GError **error);

void __wrap_dialog_choose_file(gpointer parent, const FileRequest *request, FileChosen *chosen,
                               gpointer data)
{
    chosen(path_to_choose, data);
}

static void wait_for_the_drive(void)
{
    g_mutex_lock(&drive);
    g_mutex_unlock(&drive);
}

ClassFolder *__wrap_class_folder_load(const char *path, GError **error)
{
    wait_for_the_drive();
    return __real_class_folder_load(path, error);
}

bool __wrap_outbox_send(const char *outbox, const char *class_folder, GError **error)
{
    wait_for_the_drive();
    return __real_outbox_send(outbox, class_folder, error);
}

static bool shows(gpointer root, const char *part)
{
    g_autofree char *text = visible_text(root);
    return strstr(text, part) != NULL;
}

static GtkWidget *find_control(GtkWidget *root, const char *text)
{
    if (!gtk_widget_get_visible(root) || !gtk_widget_get_child_visible(root))
        return NULL;
    if (GTK_IS_BUTTON(root) || GTK_IS_LIST_BOX_ROW(root))
        return shows(root, text) ? root : NULL;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_control(child, text);
    return found;
}

/* The sheet on top, or else the main window. */
static GtkWidget *front(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(GtkWidget) window =
        g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
    return window;
}

static void click(WindowFixture *fixture, const char *text)
{
    GtkWidget *control = find_control(front(), text);
    g_assert_true(control && gtk_widget_is_sensitive(control));
    g_signal_emit_by_name(control, GTK_IS_BUTTON(control) ? "clicked" : "activate");
    window_advance(fixture, 0);
    assert_names_are_spoken();
}

static void close_sheet(WindowFixture *fixture)
{
    gtk_window_destroy(GTK_WINDOW(front()));
    window_settle(fixture);
}

static char *new_class(const char *name)
{
    char *path = scratch_path(name);
    put_file(path, "1.slps", "[session]\ntitle = <b>One</b>\n[lesson]\nname = one\n" ONE_STEP);
    put_file(path, "2.slps", "[session]\ntitle = Two\n" ONE_STEP);
    put_file(path, "3.slps", "[session]\ntitle = Show\n[script]\n1 = home\n");
    put_file(path, "4.slps", "[session]\ntitle = Press\n" SOUND_BENCH);
    put_file(path, "5.slps", "[session]\ntitle = No stop\n[safety]\nreaction = none\n");
    put_file(path, "bad.slps", "[step]\nsay = A\nuntil = never\n");
    return path;
}

/* A toast goes away with time, so it is looked for as it comes. */
static void on_news(TrainerWindow *window, const char *text)
{
    if (first_news[0] != '\0')
        return;
    assert_shows(window, text);
    g_strlcpy(first_news, text, sizeof first_news);
}

static void join(WindowFixture *fixture, const char *path)
{
    first_news[0] = '\0';
    path_to_choose = path;
    window_press(fixture, "class-folder");
    click(fixture, "Choose Folder");
    iterate_until(shows(front(), "The class folder is connected"));
    close_sheet(fixture);
}

static void pass_lesson(WindowFixture *fixture)
{
    g_signal_connect_object(classroom_get(), "news", G_CALLBACK(on_news), fixture->window,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    window_press(fixture, "next-step");
    window_advance(fixture, 2000);
    assert_shows(find_of_type(fixture->window, TRAINER_TYPE_LESSON_CARD), "Passed");
}

/* So that no job outlives its test. */
static void wait_for_jobs(WindowFixture *fixture)
{
    background_wait(G_TIME_SPAN_MINUTE);
    window_settle(fixture);
}

static void test_a_trainee_takes_the_class(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("taken");
    join(fixture, path);
    window_fixture_close(fixture, NULL);
    window_fixture_open(fixture, NULL);
    window_press(fixture, "lessons");
    iterate_until(shows(front(), "3. Show"));
    assert_shows(front(), "bad.slps:3: “never”");

    click(fixture, "1. <b>One</b>");
    pass_lesson(fixture);
    iterate_until(count_results(path) == 1 && classroom_state(classroom_get())->waiting == 0);
    assert_contains(first_news, "Your result is saved");
    window_press(fixture, "next-step");
    assert_shows(find_of_type(fixture->window, TRAINER_TYPE_LESSON_CARD), "Two");
    pass_lesson(fixture);
    window_press(fixture, "next-step");
    assert_shows(front(), "Passed so far: 2 of 2");
    close_sheet(fixture);

    window_press(fixture, "scenarios");
    assert_shows(front(), "Scenarios of your class\nShow");
    click(fixture, "Press");
    assert_signals(runner_run(fixture->runner), "slp.positive-limit = 740");
    iterate_until(count_results(path) == 2);
    wait_for_jobs(fixture);
}

static void test_order(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("ordered");
    g_autofree char *order_path = g_build_filename(path, "order.txt", NULL);
    join(fixture, path);
    window_press(fixture, "class-folder");
    iterate_until(gtk_widget_is_sensitive(find_control(front(), "Order of the Lessons")));
    click(fixture, "Order of the Lessons");
    click(fixture, "Add to the List");
    click(fixture, "Remove");
    click(fixture, "Add to the List");
    click(fixture, "Add to the List");
    click(fixture, "Move Up");
    click(fixture, "Move Up");
    click(fixture, "Move Up");
    click(fixture, "Move Down");
    assert_shows(front(), "2. What can hurt me?");
    gtk_window_close(GTK_WINDOW(front()));
    answer_dialog("Discard the New Order?", "cancel");
    window_settle(fixture);
    click(fixture, "Save the Order");
    iterate_until(shows(front(), "Lessons: 3"));
    g_autofree char *order = file_text(order_path);
    g_assert_cmpstr(order, ==, "1.slps\ncell-hazards\n2.slps\n3.slps\n");

    iterate_until(gtk_widget_is_sensitive(find_control(front(), "Order of the Lessons")));
    click(fixture, "Order of the Lessons");
    close_sheet(fixture);
    click(fixture, "Order of the Lessons");
    click(fixture, "Move Up");
    gtk_window_close(GTK_WINDOW(front()));
    answer_dialog("Discard the New Order?", "discard");
    window_settle(fixture);
    assert_shows(front(), "Lessons: 3");
    g_autofree char *kept = file_text(order_path);
    g_assert_cmpstr(kept, ==, order);
    close_sheet(fixture);
    wait_for_jobs(fixture);
}

static void test_after_a_lesson_with_no_name(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("nameless");
    put_file(path, "order.txt", "2\n1\n");
    join(fixture, path);
    window_press(fixture, "lessons");
    click(fixture, "1. Two");
    pass_lesson(fixture);
    window_press(fixture, "next-step");
    assert_shows(find_of_type(fixture->window, TRAINER_TYPE_LESSON_CARD), "<b>One</b>");
    iterate_until(count_results(path) == 1);
    wait_for_jobs(fixture);
}

static void test_a_result_is_sent_later(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("later");
    g_autofree char *away = scratch_path("away");
    join(fixture, path);
    g_assert_cmpint(g_rename(path, away), ==, 0);
    window_press(fixture, "lessons");
    iterate_until(shows(front(), "cannot be reached"));
    click(fixture, "2. Two");
    pass_lesson(fixture);
    iterate_until(strstr(first_news, "Your result is saved on this computer"));
    wait_for_jobs(fixture);

    window_fixture_close(fixture, NULL);
    window_fixture_open(fixture, NULL);
    window_press(fixture, "lessons");
    iterate_until(shows(front(), "cannot be reached"));
    assert_shows(front(), "1 result is saved on this computer");
    g_assert_cmpint(g_rename(away, path), ==, 0);
    click(fixture, "Try Again Now");
    iterate_until(shows(front(), "No result is waiting"));
    g_assert_cmpuint(count_results(path), ==, 1);
    wait_for_jobs(fixture);
}

static void test_a_hung_drive(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("hung");
    join(fixture, path);
    g_mutex_lock(&drive);
    window_press(fixture, "results");
    click(fixture, "Class");
    assert_shows(front(), "Reading the Results");
    close_sheet(fixture);
    window_press(fixture, "lessons");
    click(fixture, "2. Two");
    pass_lesson(fixture);
    iterate_until(strstr(first_news, "Your result is saved on this computer"));
    window_press(fixture, "class-folder");
    iterate_until(shows(front(), "The class folder does not respond"));

    window_fixture_close(fixture, NULL);
    window_fixture_open(fixture, NULL);
    g_assert_cmpuint(count_results(path), ==, 0);
    g_mutex_unlock(&drive);
    iterate_until(classroom_state(classroom_get())->waiting == 0);
    wait_for_jobs(fixture);
    g_assert_cmpuint(count_results(path), ==, 1);
}

static void test_leaving_the_class(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("left");
    g_autofree char *outbox = outbox_own_folder();
    join(fixture, path);
    window_press(fixture, "lessons");
    click(fixture, "Class Folder");
    click(fixture, "Leave the Class");
    close_sheet(fixture);
    g_assert_null(find_control(front(), "Your Class"));
    close_sheet(fixture);
    document_open(fixture->document, session_of(ONE_STEP), NULL);
    pass_lesson(fixture);
    wait_for_jobs(fixture);
    g_assert_cmpuint(outbox_count(outbox) + count_results(path), ==, 0);
}

static void test_a_folder_for_the_room(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *chosen = new_class("chosen");
    g_autofree char *room = new_class("room");
    GApplication *application = g_application_get_default();
    g_autoptr(GVariantDict) options = g_variant_dict_new(NULL);
    int status = 0;
    join(fixture, chosen);
    window_fixture_close(fixture, NULL);
    g_variant_dict_insert(options, "class-folder", "^ay", room);
    g_signal_emit_by_name(application, "handle-local-options", options, &status);
    window_fixture_open(fixture, NULL);
    g_object_set_data(G_OBJECT(application), "class-folder", NULL);

    window_press(fixture, "class-folder");
    assert_shows(front(), room);
    assert_shows(front(), "set for the whole room");
    g_assert_null(find_control(front(), "Choose Folder"));
    close_sheet(fixture);
    wait_for_jobs(fixture);
}

static void test_drill_on_a_machine(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("machines");
    join(fixture, path);
    window_press(fixture, "lessons");
    GtkDropDown *machines = find_of_type(front(), GTK_TYPE_DROP_DOWN);
    gtk_drop_down_set_selected(machines, 1);
    assert_shows(front(), "No drill can run on this machine.");
    g_assert_false(gtk_widget_is_sensitive(find_control(front(), "Start Drill")));
    gtk_drop_down_set_selected(machines, 0);
    click(fixture, "Start Drill");
    assert_shows(find_of_type(fixture->window, TRAINER_TYPE_LESSON_CARD), "on Press");
    assert_signals(runner_run(fixture->runner), "slp.positive-limit = 740; motion.cycling = 1");
    wait_for_jobs(fixture);
}

static char *open_class_results(WindowFixture *fixture, const char *name)
{
    char *path = new_class(name);
    put_result(path, "Ann", "one", OUTCOME_PASSED, 85);
    put_dangerous_result(path, "<i>Bo", "one");
    put_result(path, "<i>Bo", "machine", OUTCOME_FAILED, 40);
    join(fixture, path);
    window_press(fixture, "results");
    click(fixture, "Class");
    iterate_until(shows(front(), "3 results in"));
    return path;
}

static void test_from_the_grid_to_a_replay(WindowFixture *fixture, gconstpointer data)
{
    g_free(open_class_results(fixture, "grid"));
    TrainerResultsGrid *grid = find_of_type(front(), TRAINER_TYPE_RESULTS_GRID);
    assert_shows(front(), "All attempts of <i>Bo");
    trainer_results_grid_choose(grid, (GridCell){1, 1});
    assert_shows(front(), "Ann · Two · Not tried yet.");
    g_assert_false(gtk_widget_is_sensitive(find_control(front(), "Replay")));
    trainer_results_grid_choose(grid, (GridCell){GRID_ALL, 0});
    assert_shows(front(), "Trainees who passed: 1 of 2");

    GtkStack *pages = GTK_STACK(gtk_widget_get_ancestor(GTK_WIDGET(grid), GTK_TYPE_STACK));
    static const char *const views[][2] = {{"mistakes", "Reset with Request on."},
                                           {"attempts", "All attempts\n"},
                                           {"topics", "All attempts of"},
                                           {"exercises", "1 of 2"}};
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        gtk_stack_set_visible_child_name(pages, views[i][0]);
        iterate_until(shows(front(), views[i][1]));
    }
    trainer_results_grid_choose(grid, (GridCell){0, 0});
    assert_shows(front(), "1 with a dangerous mistake");
    iterate_until(shows(front(), "Dangerous mistake: You crashed the axis into a hard stop."));
    click(fixture, "Replay");
    assert_contains(document_session(fixture->document)->title, "Replay: Trip and repair");
}

static void test_exports(WindowFixture *fixture, gconstpointer data)
{
    g_free(open_class_results(fixture, "exports"));
    g_autofree char *path = scratch_path("export");
    path_to_choose = path;
    click(fixture, "Gradebook");
    g_autofree char *csv = file_text(path);
    g_assert_cmpstr(csv, ==, "\xEF\xBB\xBFtrainee,machine,one\n<i>Bo,,\nAnn,,85\n");

    trainer_results_grid_choose(find_of_type(front(), TRAINER_TYPE_RESULTS_GRID), (GridCell){1, 1});
    click(fixture, "Training Record…");
    g_autofree char *one = pdf_text(path);
    g_assert_true(strstr(one, "Ann") && !strstr(one, "<i>Bo"));
    click(fixture, "Training Records");
    g_autofree char *all = pdf_text(path);
    g_assert_true(strstr(all, "Ann") && strstr(all, "<i>Bo"));

    path_to_choose = "/no/such/folder";
    click(fixture, "Open Folder");
    iterate_until(shows(front(), "Could Not Open the Folder"));
    g_assert_false(gtk_widget_is_sensitive(find_control(front(), "Gradebook")));
}

static void test_passes_from_another_computer(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *path = new_class("moved");
    g_autofree char *away = scratch_path("moved-away");
    put_result(path, "Ann Moved", "one", OUTCOME_PASSED, 85);
    put_result(path, "Ann Moved", "one", OUTCOME_FAILED, 95);
    put_result(path, "Ann Moved", "cell-hazards", OUTCOME_PASSED, 77);
    put_dangerous_result(path, "Ann Moved", "Two");
    put_result(path, "Another", "Two", OUTCOME_PASSED, 100);
    join(fixture, path);
    wait_for_jobs(fixture);
    window_fixture_close(fixture, NULL);
    window_fixture_open(fixture, NULL);

    g_mutex_lock(&drive);
    window_press(fixture, "lessons");
    gtk_editable_set_text(find_of_type(front(), GTK_TYPE_ENTRY), "ann  moved");
    g_assert_false(shows(front(), "Passed: 85"));
    g_mutex_unlock(&drive);
    iterate_until(shows(front(), "Passed so far: 1 of 2"));
    assert_shows(find_control(front(), "One"), "Passed: 85");
    assert_shows(find_control(front(), "Two"), "Not passed");
    close_sheet(fixture);

    g_assert_cmpint(g_rename(path, away), ==, 0);
    window_press(fixture, "lessons");
    iterate_until(shows(front(), "cannot be reached"));
    gtk_stack_set_visible_child_name(find_of_type(front(), GTK_TYPE_STACK), "operator");
    assert_shows(front(), "Passed: 77");
    classroom_choose(classroom_get(), NULL);
    g_assert_false(shows(front(), "Passed: 77"));
    close_sheet(fixture);
    wait_for_jobs(fixture);
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/classroom/trainee", test_a_trainee_takes_the_class);
    window_test_add("/classroom/order", test_order);
    window_test_add("/classroom/nameless", test_after_a_lesson_with_no_name);
    window_test_add("/classroom/later", test_a_result_is_sent_later);
    window_test_add("/classroom/hung", test_a_hung_drive);
    window_test_add("/classroom/leaving", test_leaving_the_class);
    window_test_add("/classroom/room", test_a_folder_for_the_room);
    window_test_add("/classroom/drill", test_drill_on_a_machine);
    window_test_add("/classroom/grid", test_from_the_grid_to_a_replay);
    window_test_add("/classroom/exports", test_exports);
    window_test_add("/classroom/moved", test_passes_from_another_computer);
    return g_test_run();
}
