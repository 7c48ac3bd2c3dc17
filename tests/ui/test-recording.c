#include <string.h>

#include "tests/support/waiting.h"
#include "tests/support/window-fixture.h"
#include "ui/recording/recording-dialog.h"
#include "ui/recording/recording-strip.h"
#include "ui/sessions/opening.h"

static bool shows(gpointer root, const char *part)
{
    g_autofree char *text = visible_text(root);
    return strstr(text, part) != NULL;
}

static GtkWidget *open_recording(WindowFixture *fixture, const char *text, const char *awaited)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "a & b.CSV", NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    opening_open_path(fixture->window, path);
    GtkWidget *dialog = find_toplevel(TRAINER_TYPE_RECORDING_DIALOG);
    iterate_until(shows(dialog, awaited));
    return dialog;
}

static void type_into(GtkWidget *dialog, const char *name, const char *text)
{
    gtk_editable_set_text(GTK_EDITABLE(widget_find_named(dialog, name)), text);
}

static void choose(GtkWidget *dialog, const char *name, guint item)
{
    g_object_set(widget_find_named(dialog, name), "selected", item, NULL);
}

static bool can_play(GtkWidget *dialog)
{
    return gtk_widget_get_sensitive(widget_find_named(dialog, "play"));
}

static void press_play(GtkWidget *dialog)
{
    g_assert_true(can_play(dialog));
    g_signal_emit_by_name(widget_find_named(dialog, "play"), "clicked");
    iterate_until(!find_toplevel(TRAINER_TYPE_RECORDING_DIALOG));
}

static const Sim *live(const WindowFixture *fixture)
{
    return run_sim(runner_run(fixture->runner));
}

static void test_moving_a_limit_judges_again(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_recording(fixture, "t_s,load,<b>Pos\n0,1,0.5\n50,1,0.75\n100,1,0.5\n",
                                       "3 samples over 100.000 s");
    type_into(dialog, "scale", "x");
    g_assert_false(can_play(dialog));
    type_into(dialog, "scale", "1000");
    assert_shows(dialog, "those of the open session");
    press_play(dialog);
    assert_shows(fixture->window, "a & b.CSV · <b>Pos");
    GtkWidget *strip = find_of_type(fixture->window, TRAINER_TYPE_RECORDING_STRIP);
    iterate_until(shows(strip, "No trip: the closest scan is 50.0 mm"));

    document_edit(fixture->document, SETTING_POSITIVE_LIMIT, 700.01);
    iterate_until(shows(strip, "Trips at 40.020 s on the positive limit"));
    g_signal_emit_by_name(window_find(fixture, "show-trip"), "clicked");
    iterate_until(live(fixture)->time_ms == 41020);
    g_assert_cmpint(last_event(runner_run(fixture->runner), EVENT_SLP_TRIP)->time_ms, ==, 40020);

    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "new", NULL);
    answer_dialog("", "discard");
    g_assert_false(gtk_widget_get_visible(strip));
}

static void test_asks_for_the_time(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_recording(fixture, "tid,pos\n0,5000\n150,5200\n", "Give the period");
    g_assert_false(can_play(dialog));
    type_into(dialog, "period", "2,5");
    assert_shows(dialog, "2 samples over 0.003 s");
    choose(dialog, "time", 2);
    assert_shows(dialog, "must be two channels");
    choose(dialog, "time", 1);
    assert_shows(dialog, "Choose the unit");
    choose(dialog, "unit", 2);
    choose(dialog, "mode", 1);
    press_play(dialog);

    iterate_until(runner_is_paused(fixture->runner));
    g_assert_cmpint(live(fixture)->time_ms, ==, 150);
    g_assert_cmpint(live(fixture)->track_mode, ==, TRACK_AS_COMMAND);
    assert_signals(runner_run(fixture->runner), "slp.positive-limit = 5220; axis.position > 5000");
    iterate_until(shows(fixture->window, "falls behind"));
}

static void test_asks_for_the_decimal_mark(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_recording(fixture, "t_s,x\n0,\"1,234\"\n", "Choose the Decimal Mark");
    choose(dialog, "decimal", 1);
    iterate_until(shows(dialog, "1234 to 1234"));
    choose(dialog, "decimal", 2);
    iterate_until(shows(dialog, "1.234 to 1.234"));
    gtk_window_close(GTK_WINDOW(dialog));
}

static void test_nothing_is_lost(WindowFixture *fixture, gconstpointer data)
{
    document_edit(fixture->document, SETTING_MARGIN, 55);
    const Run *before = runner_run(fixture->runner);
    GtkWidget *dialog = open_recording(fixture, "t_s,x\n0,1\n1,<i>\n", "CSV:3: x is “<i>”");
    g_assert_false(can_play(dialog));
    gtk_window_close(GTK_WINDOW(dialog));

    /* Closed while it is still reading. */
    gtk_window_close(GTK_WINDOW(open_recording(fixture, "t_s,x\n0,1\n", "Reading")));
    press_play(open_recording(fixture, "t_s,x\n0,1\n", "1 sample"));
    answer_dialog("", "cancel");
    g_assert_true(runner_run(fixture->runner) == before);
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/ui/recording/moving-a-limit", test_moving_a_limit_judges_again);
    window_test_add("/ui/recording/asks-for-the-time", test_asks_for_the_time);
    window_test_add("/ui/recording/asks-for-the-decimal-mark", test_asks_for_the_decimal_mark);
    window_test_add("/ui/recording/nothing-is-lost", test_nothing_is_lost);
    return g_test_run();
}
