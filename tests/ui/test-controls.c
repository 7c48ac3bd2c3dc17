#include "core/guidance/control-names.h"
#include "tests/support/window-fixture.h"
#include "ui/controls/setup-window.h"

static void type_into(GtkWidget *row, const char *text)
{
    GtkWidget *entry = find_of_type(row, GTK_TYPE_ENTRY);
    gtk_editable_set_text(GTK_EDITABLE(entry), text);
    g_signal_emit_by_name(entry, "activate");
}

static void assert_reads(WindowFixture *fixture, const char *signal, const char *name)
{
    gtk_test_accessible_assert_property(window_find(fixture, signal), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                        name);
}

static void test_opens_cycling_under_monitoring(WindowFixture *fixture, gconstpointer data)
{
    assert_signals(runner_run(fixture->runner),
                   "slp.active = 1; motion.cycling = 1; slp.limit = 0");
    assert_reads(fixture, "slp.active", "SLP Active: on");
    g_assert_false(document_is_modified(fixture->document));
}

static void test_trip_and_recovery(WindowFixture *fixture, gconstpointer data)
{
    gtk_range_set_value(find_of_type(window_find(fixture, "slp.positive-limit"), GTK_TYPE_SCALE),
                        650);
    window_advance(fixture, 4000);
    assert_reads(fixture, "slp.limit", "SLP Limit: on");
    assert_reads(fixture, "slp.diagnostic-code", "Diagnostic Code: 23, Positive limit exceeded");
    assert_shows(window_find(fixture, "advice"),
                 "switch Request off.\nThen: Reset → Jog back → Request on");
    assert_shows(window_find(fixture, CONTROL_STOPPING), "The last stop");
    g_assert_true(gtk_widget_has_css_class(window_find(fixture, CONTROL_REQUEST), "spotlight"));

    window_press(fixture, "reset");
    assert_shows(window_find(fixture, CONTROL_LOG), "Reset ignored: Request is still on");
    window_press(fixture, "request");
    window_press(fixture, "reset");
    type_into(window_find(fixture, CONTROL_MOVE), "400,5");
    window_advance(fixture, 2000);
    window_press(fixture, "request");
    assert_signals(runner_run(fixture->runner),
                   "slp.active = 1; slp.limit = 0; axis.position > 400.4; axis.position < 400.6");
}

static void test_jog_back_is_slow(WindowFixture *fixture, gconstpointer data)
{
    Run *run = runner_run(fixture->runner);
    operate(run, "stop; request off; reset", 500);
    operate(run, "move 820", 3000);
    window_send_key(fixture, GDK_KEY_F7, true, 2000);
    assert_signals(run, "axis.speed < -99; axis.speed > -101; axis.position > 600");
    window_send_key(fixture, GDK_KEY_F7, false, 500);
    window_send_key(fixture, GDK_KEY_F7, true, 500);
    assert_signals(run, "axis.speed < -390");
    window_send_key(fixture, GDK_KEY_F7, false, 0);
}

static void test_typed_values(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *row = window_find(fixture, "slp.negative-limit");
    type_into(row, " 1234,5 ");
    window_advance(fixture, 100);
    assert_signals(runner_run(fixture->runner),
                   "slp.negative-limit = 1234.5; slp.fault-type = 2; slp.diagnostic-code = 21");

    type_into(row, "<b>&");
    window_settle(fixture);
    assert_shows(fixture->window, "Negative Travel Limit must be a number, and “<b>&” is not one");
    g_assert_cmpstr(gtk_editable_get_text(find_of_type(row, GTK_TYPE_ENTRY)), ==, "1234.5");

    row = window_find(fixture, "slp.check-delay-ms");
    type_into(row, "200000");
    window_settle(fixture);
    assert_shows(fixture->window, "Check Delay must be a whole number from -100000 to 100000.");
    g_assert_cmpstr(gtk_editable_get_text(find_of_type(row, GTK_TYPE_ENTRY)), ==, "100");
}

static void test_pending_edit_is_marked(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *row = window_find(fixture, "slp.check-delay-ms");
    type_into(row, "40000");
    assert_shows(row, "pending");
    window_press(fixture, "program-mode");
    window_press(fixture, "run-mode");
    g_autofree char *text = visible_text(row);
    g_assert_null(strstr(text, "pending"));
    assert_signals(runner_run(fixture->runner), "slp.diagnostic-code = 22");
}

static void test_refused_cycle_stays_off(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "estop");
    window_press(fixture, "cycle");
    g_assert_false(
        gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(window_find(fixture, CONTROL_CYCLE))));
    assert_shows(fixture->window, "Start of the Auto Cycle refused: a stop is latched");
}

static void test_step_runs_one_scan(WindowFixture *fixture, gconstpointer data)
{
    const Sim *sim = runner_shown(fixture->runner);
    const uint32_t scans = sim->scans;
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "step", NULL);
    g_assert_cmpuint(sim->scans, ==, scans + 1);
    g_assert_cmpint(sim->task_age_ms, ==, 0);
}

static void test_setup_holds_every_setting(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "setup");
    TrainerSetupWindow *setup = find_toplevel(TRAINER_TYPE_SETUP_WINDOW);
    for (Setting setting = 0; setting < SETTING_COUNT; setting++)
        g_assert_nonnull(trainer_setup_window_reveal(setup, setting));

    type_into(trainer_setup_window_reveal(setup, SETTING_POSITIVE_LIMIT), "950");
    assert_shows(setup, "leaves 50 mm to the hard stop");

    GtkDropDown *presets =
        find_of_type(trainer_setup_window_reveal(setup, SETTING_PRESET), GTK_TYPE_DROP_DOWN);
    gtk_drop_down_set_selected(presets, PRESET_ROTARY);
    assert_shows(window_find(fixture, "slp.positive-limit"), "deg");
    gtk_drop_down_set_selected(presets, PRESET_LINEAR);
    assert_signals(runner_run(fixture->runner), "slp.positive-limit = 950");
}

static void test_title_follows_the_session(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "setup");
    GtkWidget *header = find_of_type(find_toplevel(TRAINER_TYPE_SETUP_WINDOW), ADW_TYPE_HEADER_BAR);
    GtkWidget *entry = find_of_type(header, GTK_TYPE_ENTRY);
    gtk_widget_grab_focus(entry);
    type_into(entry, "Mine");
    g_assert_cmpstr(document_session(fixture->document)->title, ==, "Mine");

    document_open(fixture->document, session_of("[session]\ntitle = Theirs"), NULL);
    g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(entry)), ==, "Theirs");
    g_assert_false(document_is_modified(fixture->document));
}

static void test_every_named_control_can_be_ringed(WindowFixture *fixture, gconstpointer data)
{
    static const char *const names[] = {
        CONTROL_REQUEST,      CONTROL_RESET,   CONTROL_HOME,  CONTROL_ESTOP, CONTROL_JOG_NEGATIVE,
        CONTROL_JOG_POSITIVE, CONTROL_MOVE,    CONTROL_CYCLE, CONTROL_RUNG,  CONTROL_MODE,
        CONTROL_SETUP,        CONTROL_MACHINE, CONTROL_PLOTS, CONTROL_LAMPS, CONTROL_CODES,
        CONTROL_STOPPING,     CONTROL_LOG,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        g_assert_true(trainer_window_highlight(fixture->window, names[i]));
    for (Setting setting = 0; setting < SETTING_COUNT; setting++)
        g_assert_true(trainer_window_highlight(fixture->window, setting_info(setting)->key));
    g_assert_false(trainer_window_highlight(fixture->window, "no-such-control"));
}

static void test_withheld_things_stay_hidden(WindowFixture *fixture, gconstpointer data)
{
    runner_set_withheld(fixture->runner, WITHHOLD_FAULTS | WITHHOLD_ADVICE);
    runner_send(fixture->runner, command_fault(FAULT_ENCODER_LOSS, true));
    window_advance(fixture, 1000);
    g_autofree char *text = visible_text(fixture->window);
    g_assert_null(strstr(text, "Encoder loss"));
    assert_contains(text, "Advice is off");
    runner_set_withheld(fixture->runner, 0);
    window_settle(fixture);
    assert_shows(window_find(fixture, CONTROL_LOG), "Fault switched on: Encoder loss");
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/controls/opens-cycling", test_opens_cycling_under_monitoring);
    window_test_add("/controls/trip-and-recovery", test_trip_and_recovery);
    window_test_add("/controls/slow-jog", test_jog_back_is_slow);
    window_test_add("/controls/typed-values", test_typed_values);
    window_test_add("/controls/pending-edit", test_pending_edit_is_marked);
    window_test_add("/controls/refused-cycle", test_refused_cycle_stays_off);
    window_test_add("/controls/step", test_step_runs_one_scan);
    window_test_add("/controls/setup", test_setup_holds_every_setting);
    window_test_add("/controls/title", test_title_follows_the_session);
    window_test_add("/controls/ringing", test_every_named_control_can_be_ringed);
    window_test_add("/controls/withheld", test_withheld_things_stay_hidden);
    return g_test_run();
}
