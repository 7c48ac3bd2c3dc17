#include "tests/support/window-fixture.h"

#include <glib/gstdio.h>

static GtkApplication *application;

void window_tests_init(int *argc, char ***argv)
{
    g_test_init(argc, argv, NULL);
    /* The tests delete the preferences, so those must never be a person's. */
    g_assert_cmpstr(g_getenv("XDG_RUNTIME_DIR"), ==, g_get_home_dir());
    g_setenv("GTK_A11Y", "test", TRUE);
    application = GTK_APPLICATION(application_new());
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
}

static void handle_pending(void)
{
    /* Bounded, since a running window always has more to do. */
    for (int round = 0; round < 200 && g_main_context_iteration(NULL, FALSE); round++)
        continue;
}

static void note_painted(bool *painted)
{
    *painted = true;
}

void window_settle(WindowFixture *fixture)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(fixture->window));
    bool painted = false;
    handle_pending();
    const gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(note_painted), &painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

void window_choose_view(WindowFixture *fixture, const char *view)
{
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "view",
                                   g_variant_new_string(view));
}

void window_fixture_open(WindowFixture *fixture, gconstpointer data)
{
    fixture->window = application_build_window(application);
    if (g_strcmp0(data, AS_THE_USER_LEFT_IT) != 0)
        window_choose_view(fixture, "full");
    fixture->runner = trainer_window_runner(fixture->window);
    fixture->document = trainer_window_document(fixture->window);
    document_open_demonstration(fixture->document);
    runner_set_paused(fixture->runner, true);
    gtk_window_present(GTK_WINDOW(fixture->window));
    window_settle(fixture);
}

void window_fixture_close(WindowFixture *fixture, gconstpointer data)
{
    g_object_add_weak_pointer(G_OBJECT(fixture->window), (gpointer *)&fixture->window);
    g_object_add_weak_pointer(G_OBJECT(fixture->runner), (gpointer *)&fixture->runner);
    gtk_window_destroy(GTK_WINDOW(fixture->window));
    handle_pending();
    g_assert_null(fixture->window);
    g_assert_null(fixture->runner);
}

static void open_afresh(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *preferences =
        g_build_filename(g_get_user_config_dir(), "slp-trainer", "view.ini", NULL);
    g_unlink(preferences);
    window_fixture_open(fixture, data);
}

void window_test_add(const char *path, WindowTest *test)
{
    g_test_add(path, WindowFixture, NULL, open_afresh, test, window_fixture_close);
}

void window_advance(WindowFixture *fixture, int64_t steps)
{
    runner_set_paused(fixture->runner, true);
    run_advance(runner_run(fixture->runner), steps);
    runner_show(fixture->runner);
    window_settle(fixture);
}

/* To each of the window's key controllers, since a test cannot make real key events. */
void window_send_key(WindowFixture *fixture, guint key, bool is_down, int64_t steps)
{
    g_autoptr(GListModel) all = gtk_widget_observe_controllers(GTK_WIDGET(fixture->window));
    for (guint i = 0; i < g_list_model_get_n_items(all); i++) {
        g_autoptr(GObject) keys = g_list_model_get_item(all, i);
        gboolean was_taken = FALSE;
        if (GTK_IS_EVENT_CONTROLLER_KEY(keys) &&
            !gtk_event_controller_get_name(GTK_EVENT_CONTROLLER(keys)))
            g_signal_emit_by_name(keys, is_down ? "key-pressed" : "key-released", key, 0, 0,
                                  &was_taken);
    }
    window_advance(fixture, steps);
}

void window_press(WindowFixture *fixture, const char *action)
{
    g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(fixture->window), action));
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), action, NULL);
    window_advance(fixture, 200);
}

GtkWidget *window_find(WindowFixture *fixture, const char *name)
{
    GtkWidget *widget = widget_find_named(GTK_WIDGET(fixture->window), name);
    if (!widget)
        g_error("no widget is named %s", name);
    return widget;
}

gpointer find_of_type(gpointer root, GType type)
{
    gpointer found = G_TYPE_CHECK_INSTANCE_TYPE(root, type) ? root : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_of_type(child, type);
    return found;
}

gpointer find_toplevel(GType type)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        if (G_OBJECT_TYPE(window) == type && gtk_widget_get_visible(window))
            return window;
    }
    return NULL;
}

static void collect_text(GtkWidget *widget, GString *text)
{
    if (!gtk_widget_get_visible(widget) || !gtk_widget_get_child_visible(widget))
        return;
    if (GTK_IS_LABEL(widget))
        g_string_append_printf(text, "%s\n", gtk_label_get_text(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect_text(child, text);
}

char *visible_text(gpointer root)
{
    GString *text = g_string_new(NULL);
    collect_text(root, text);
    return g_string_free(text, FALSE);
}

void answer_dialog(const char *expected_text, const char *response)
{
    AdwMessageDialog *dialog = find_toplevel(ADW_TYPE_MESSAGE_DIALOG);
    g_assert_nonnull(dialog);
    assert_shows(dialog, expected_text);
    g_assert_true(adw_message_dialog_has_response(dialog, response));
    adw_message_dialog_set_close_response(dialog, response);
    gtk_window_close(GTK_WINDOW(dialog));
}
