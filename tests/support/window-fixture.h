/* A whole main window in the test's own process, where every GTK warning is fatal. */
#pragma once

#include "app/application.h"
#include "tests/support/fixtures.h"
#include "ui/common/widgets.h"

typedef struct {
    TrainerWindow *window;
    Runner *runner;
    Document *document;
} WindowFixture;

typedef void WindowTest(WindowFixture *fixture, gconstpointer data);

/* Use it in place of g_test_init(). */
void window_tests_init(int *argc, char ***argv);

/* The test gets a shown window with the demonstration paused, so that only the test moves time.
 * Afterwards the window must finalize. */
void window_test_add(const char *path, WindowTest *test);

/* It chooses the Full view, unless `data` is this. */
#define AS_THE_USER_LEFT_IT "as the user left it"
void window_fixture_open(WindowFixture *fixture, gconstpointer data);
void window_fixture_close(WindowFixture *fixture, gconstpointer data);

/* "simple" or "full". */
void window_choose_view(WindowFixture *fixture, const char *view);

/* Handles what is pending, and waits until the window has been drawn. */
void window_settle(WindowFixture *fixture);

/* Runs the simulation, and then settles. */
void window_advance(WindowFixture *fixture, int64_t steps);

/* Activates a "win." action that has no parameter, and gives it a fifth of a simulated second. */
void window_press(WindowFixture *fixture, const char *action);

/* Presses or releases a key that holds a control, and then runs the simulation. */
void window_send_key(WindowFixture *fixture, guint key, bool is_down, int64_t steps);

/* By gtk_widget_get_name(); it must exist. */
GtkWidget *window_find(WindowFixture *fixture, const char *name);

/* The first widget of a type under `root`, or NULL. */
gpointer find_of_type(gpointer root, GType type);

/* The visible top-level window of a type, or NULL. */
gpointer find_toplevel(GType type);

/* The text of all visible labels under `root`, a line each. */
char *visible_text(gpointer root);

#define assert_shows(root, part)                                                                   \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *shown_text = visible_text(root);                                          \
        assert_contains(shown_text, part);                                                         \
    }                                                                                              \
    G_STMT_END

/* Answers the open message box, which must show `expected_text`. */
void answer_dialog(const char *expected_text, const char *response);
