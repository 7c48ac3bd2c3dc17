#include <string.h>

#include "core/export/signal-writer.h"
#include "tests/support/waiting.h"
#include "tests/support/window-fixture.h"
#include "ui/recording/recording-dialog.h"
#include "ui/recording/recording-strip.h"
#include "ui/scope/plot-view.h"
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

static void click(GtkWidget *dialog, const char *name)
{
    g_signal_emit_by_name(widget_find_named(dialog, name), "clicked");
}

static void press_play(GtkWidget *dialog)
{
    g_assert_true(can_play(dialog));
    click(dialog, "play");
    iterate_until(!find_toplevel(TRAINER_TYPE_RECORDING_DIALOG));
}

/* From the page of the layout, once the file is read again. */
static void go_on(GtkWidget *dialog, const char *awaited)
{
    iterate_until(gtk_widget_get_sensitive(widget_find_named(dialog, "next")));
    assert_shows(dialog, awaited);
    click(dialog, "next");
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
    iterate_until(shows(strip, "No trip: the closest position that SLP sees is 40.0 mm"));
    iterate_until(live(fixture)->time_ms == 100000);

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
    click(dialog, "show-layout");
    choose(dialog, "time", 2);
    go_on(dialog, "The time is in “tid”");
    assert_shows(dialog, "Choose the unit");
    choose(dialog, "unit", 2);
    choose(dialog, "mode", 1);
    press_play(dialog);

    iterate_until(runner_is_paused(fixture->runner));
    g_assert_cmpint(live(fixture)->time_ms, ==, 150);
    g_assert_cmpint(live(fixture)->recorded_mode, ==, RECORDED_AS_COMMAND);
    assert_signals(runner_run(fixture->runner), "slp.positive-limit = 5220; axis.position > 5000");
    iterate_until(shows(fixture->window, "falls behind"));
}

static void test_asks_for_the_decimal_mark(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_recording(fixture, "t_s,x\n0,\"1,234\"\n", "Choose the decimal mark");
    choose(dialog, "decimal", 1);
    go_on(dialog, "1 channel");
    iterate_until(shows(dialog, "1234 to 1234"));
    click(dialog, "show-layout");
    choose(dialog, "decimal", 2);
    go_on(dialog, "1 channel");
    iterate_until(shows(dialog, "1.234 to 1.234"));
    gtk_window_close(GTK_WINDOW(dialog));
}

static void assert_first_rows(GtkWidget *dialog, const char *part)
{
    g_autofree char *text = NULL;
    g_object_get(gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget_find_named(dialog, "first-rows"))),
                 "text", &text, NULL);
    assert_contains(text, part);
}

static void test_corrects_the_guesses(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *dialog = open_recording(
        fixture, "a|b|c\n1|2|3\n4|5|6\n7|8|9\nt_s;\xD5\n0;500\n2;700\n", "read as Windows-1252");
    click(dialog, "show-layout");
    assert_first_rows(dialog, "2\t1\t2\t3\t");
    choose(dialog, "separator", 2);
    choose(dialog, "encoding", 6);
    go_on(dialog, "The time is in “t_s”");
    assert_first_rows(dialog, "2\t1|2|3\n");
    assert_first_rows(dialog, "5\tt_s\tХ\t");

    click(dialog, "show-layout");
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(widget_find_named(dialog, "first-row")), 6);
    go_on(dialog, "no time column");
    assert_first_rows(dialog, "\tcolumn 1\tcolumn 2\t\n6\t0\t500");
    type_into(dialog, "period", "40");
    press_play(dialog);
    g_assert_cmpint(recorded_motion_end_ms(run_recorded_motion(runner_run(fixture->runner))), ==,
                    40);
}

static double span_ms(WindowFixture *fixture)
{
    return trainer_plot_view_plot(find_of_type(fixture->window, TRAINER_TYPE_PLOT_VIEW))->span_ms;
}

static void test_one_verdict(WindowFixture *fixture, gconstpointer data)
{
    press_play(open_recording(fixture, "t_s,x\n0,500\n30,850\n60,500\n", "3 samples"));
    g_assert_cmpfloat(span_ms(fixture), ==, 60000);
    runner_set_paused(fixture->runner, true);
    window_advance(fixture, 40000 - live(fixture)->time_ms);
    GtkWidget *strip = find_of_type(fixture->window, TRAINER_TYPE_RECORDING_STRIP);
    iterate_until(shows(strip, "Trips at"));
    assert_signals(runner_run(fixture->runner), "slp.limit = 1");

    document_edit(fixture->document, SETTING_POSITIVE_LIMIT, 900);
    g_assert_false(shows(strip, "Trips at"));
    iterate_until(shows(strip, "No trip") && live(fixture)->time_ms == 40000);
    assert_signals(runner_run(fixture->runner), "slp.limit = 0; slp.positive-limit = 900");
    g_assert_null(last_event(runner_run(fixture->runner), EVENT_SLP_TRIP));
    g_assert_true(runner_is_paused(fixture->runner));

    /* The axis is back inside by now, so only a new run can trip. */
    runner_review(fixture->runner, 35000);
    document_edit(fixture->document, SETTING_POSITIVE_LIMIT, 840);
    iterate_until(shows(strip, "Trips at") && runner_is_reviewing(fixture->runner));
    g_assert_cmpint(runner_shown(fixture->runner)->time_ms, ==, 35000);
    g_assert_true(runner_shown(fixture->runner)->safety.slp.out.limit);
    g_assert_cmpfloat(span_ms(fixture), ==, 60000);
}

static void test_late_trip_is_shown(WindowFixture *fixture, gconstpointer data)
{
    press_play(open_recording(
        fixture,
        "t_s,x\n0,500\n3699,500\n3700,850\n3701,500\n3800,500\n3801,950\n3802,500\n4000,500\n",
        "8 samples"));
    GtkWidget *strip = find_of_type(fixture->window, TRAINER_TYPE_RECORDING_STRIP);
    iterate_until(shows(strip, "Trips at 3699.") && live(fixture)->time_ms > 3759000);
    assert_signals(runner_run(fixture->runner), "slp.limit = 1");

    document_edit(fixture->document, SETTING_POSITIVE_LIMIT, 900);
    iterate_until(shows(strip, "Trips at 3800.") && live(fixture)->time_ms > 3860000);
    assert_signals(runner_run(fixture->runner), "slp.limit = 1; slp.positive-limit = 900");
}

static void test_verdict_names_unread_rows(WindowFixture *fixture, gconstpointer data)
{
    press_play(open_recording(fixture, "t_s,x\n0,500\n1,900\nt_s,x,v\n2,500,0\n3,600,0\n4,500,0\n",
                              "2 rows of numbers from here on"));
    GtkWidget *strip = find_of_type(fixture->window, TRAINER_TYPE_RECORDING_STRIP);
    iterate_until(shows(strip, "No trip"));
    assert_shows(strip, "In the rows that were read: No trip");
    assert_shows(strip, "2 rows of numbers were not read");
    g_assert_false(shows(strip, "for all"));
}

static void test_new_limit_keeps_the_estop(WindowFixture *fixture, gconstpointer data)
{
    press_play(open_recording(fixture, "t_s,x\n0,500\n30,850\n60,500\n", "3 samples"));
    window_press(fixture, "estop");
    const int64_t time_ms = live(fixture)->time_ms;
    runner_send(fixture->runner, command_set(SETTING_POSITIVE_LIMIT, 900));
    iterate_until(
        run_initial_settings(runner_run(fixture->runner))->value[SETTING_POSITIVE_LIMIT] == 900 &&
        live(fixture)->time_ms == time_ms);
    assert_signals(runner_run(fixture->runner), "stop.estop = 1; stop.latched = 1");
    g_assert_true(live(fixture)->panel.local_estop_pressed);
    assert_shows(fixture->window, "The E-Stop stays pressed");
}

static void test_open_file_is_not_replaced(WindowFixture *fixture, gconstpointer data)
{
    static const char text[] = "t_s,x\n0,500\n1,600\n";
    press_play(open_recording(fixture, text, "2 samples"));
    g_autofree char *path = g_build_filename(g_get_home_dir(), ".", "a & b.CSV", NULL);
    window_press(fixture, "restart");
    g_autoptr(GError) error = NULL;
    g_autoptr(HistoryExcerpt) excerpt =
        history_excerpt_new(run_history(runner_run(fixture->runner)), 0, 10);
    g_assert_false(signal_writer_export(excerpt, path, SIGNAL_FORMAT_CSV, 1, &error));
    assert_contains(error->message, "is open in the trainer");
    g_assert_false(document_save(fixture->document, path, NULL));
    g_autofree char *kept = file_text(path);
    g_assert_cmpstr(kept, ==, text);

    document_open_new(fixture->document);
    g_assert_true(signal_writer_export(excerpt, path, SIGNAL_FORMAT_CSV, 1, NULL));
}

static void test_long_export_offers_a_step(WindowFixture *fixture, gconstpointer data)
{
    window_advance(fixture, 1100000);
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "zoom-all", NULL);
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "export-csv", NULL);
    answer_dialog("for each 2 ms it fits", "cancel");
    g_assert_null(find_toplevel(GTK_TYPE_FILE_CHOOSER_DIALOG));
}

static void test_nothing_is_lost(WindowFixture *fixture, gconstpointer data)
{
    document_edit(fixture->document, SETTING_MARGIN, 55);
    const Run *before = runner_run(fixture->runner);
    GtkWidget *dialog = open_recording(fixture, "t_s,x\n0,1\n1,<i>\n", "Line 3: x is “<i>”");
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
    window_test_add("/ui/recording/corrects-the-guesses", test_corrects_the_guesses);
    window_test_add("/ui/recording/one-verdict", test_one_verdict);
    window_test_add("/ui/recording/late-trip", test_late_trip_is_shown);
    window_test_add("/ui/recording/unread-rows", test_verdict_names_unread_rows);
    window_test_add("/ui/recording/keeps-the-estop", test_new_limit_keeps_the_estop);
    window_test_add("/ui/recording/open-file", test_open_file_is_not_replaced);
    window_test_add("/ui/recording/long-export", test_long_export_offers_a_step);
    window_test_add("/ui/recording/nothing-is-lost", test_nothing_is_lost);
    return g_test_run();
}
