/* Changing the program in the Ladder view, and locking it. */
#include "core/guidance/control-names.h"
#include "tests/support/ladder-window.h"
#include "ui/controls/setup-window.h"
#include "ui/ladder/error-mark.h"
#include "ui/ladder/program-actions.h"
#include "ui/ladder/program-text.h"

#define TRIP_RUNG 4
#define TRIP_TEXT "XIC(Drive:SO.SLPLimit)OTL(Stop_Latched);"
#define OTHER_TEXT "XIO(Axis_SLP.O1)OTL(Stop_Latched);"

static GtkTextBuffer *buffer_named(WindowFixture *fixture, const char *name)
{
    return gtk_text_view_get_buffer(GTK_TEXT_VIEW(window_find(fixture, name)));
}

static void type_into(WindowFixture *fixture, const char *name, const char *text)
{
    g_assert_true(gtk_widget_is_sensitive(window_find(fixture, name)));
    gtk_text_buffer_set_text(buffer_named(fixture, name), text, -1);
    window_settle(fixture);
}

static void edit_trip_rung(WindowFixture *fixture, const char *text)
{
    ladder_go_to(fixture, TRIP_RUNG);
    window_press(fixture, "type-rung");
    type_into(fixture, "rung-text", text);
}

static const Program *running(WindowFixture *fixture)
{
    return run_sim(runner_run(fixture->runner))->settings.program;
}

static const char *running_text(WindowFixture *fixture, guint rung)
{
    return routine_rung(
               listing_routine(run_sim(runner_run(fixture->runner))->safety.program->listing, 0),
               rung)
        ->text;
}

static bool is_pending(WindowFixture *fixture)
{
    window_settle(fixture);
    return gtk_widget_get_mapped(window_find(fixture, "accept-edits"));
}

static char *marked_text(GtkTextBuffer *buffer)
{
    GtkTextTag *mark = gtk_text_tag_table_lookup(gtk_text_buffer_get_tag_table(buffer), "error");
    GtkTextIter start;
    gtk_text_buffer_get_start_iter(buffer, &start);
    if (!gtk_text_iter_starts_tag(&start, mark))
        gtk_text_iter_forward_to_tag_toggle(&start, mark);
    GtkTextIter end = start;
    gtk_text_iter_forward_to_tag_toggle(&end, mark);
    return gtk_text_iter_get_text(&start, &end);
}

static void test_accept(WindowFixture *fixture, gconstpointer data)
{
    edit_trip_rung(fixture, "XIO(Axis_SLP.O1)OTL(Stop_Latched)");
    type_into(fixture, "rung-comment", "@ <i>Wired</i> wrongly");
    assert_rungs_say(fixture->window, "Pending: this rung runs only after Accept.");
    assert_rungs_say(fixture->window,
                     "XIO, Examine If Open. Axis_SLP.O1 (SLP runs, with no fault).\n");
    assert_shows(window_find(fixture, "show-ladder"), "pending");
    g_assert_null(running(fixture));

    ladder_click(fixture, "accept-edits");
    g_assert_false(is_pending(fixture));
    g_assert_cmpstr(running_text(fixture, TRIP_RUNG), ==, OTHER_TEXT);
    assert_rungs_say(fixture->window, "Rung 4. @ <i>Wired</i> wrongly");
    assert_rungs_say(fixture->window, "Axis_SLP.O1 (SLP runs, with no fault) is on.");
    assert_shows(window_find(fixture, CONTROL_LADDER), "Changed program");
    g_assert_true(document_is_modified(fixture->document));

    window_press(fixture, "program-built-in");
    ladder_click(fixture, "accept-edits");
    g_assert_null(running(fixture));
    assert_shows(window_find(fixture, CONTROL_LADDER), "Built-in program");
}

static void test_errors_and_warnings(WindowFixture *fixture, gconstpointer data)
{
    edit_trip_rung(fixture, "  XIC(Reset_Button)OTX(Stop_Latched);");
    g_autofree char *marked = marked_text(buffer_named(fixture, "rung-text"));
    g_assert_cmpstr(marked, ==, "OTX");
    assert_shows(window_find(fixture, CONTROL_LADDER), "Error in rung 4 of Main");
    g_assert_false(gtk_widget_is_sensitive(window_find(fixture, "accept-edits")));

    type_into(fixture, "rung-text", "[XIC(Reset_Button) ,XIO(Half_Ty");
    assert_rungs_say(fixture->window, "XIO, Examine If Open. Half_Ty.");
    type_into(fixture, "rung-text", "]é(;;");
    assert_rungs_say(fixture->window, "Error:");

    type_into(fixture, "rung-text", "XIC(Reset_Button)OTE(Reset_Pulse);");
    assert_shows(window_find(fixture, CONTROL_LADDER), "warning");
    ladder_click(fixture, "show-edits");
    assert_rungs_say(fixture->window, "Warning:");
    ladder_click(fixture, "discard-edits");
    g_assert_false(is_pending(fixture));
    assert_rungs_say(fixture->window, TRIP_TEXT);
    g_assert_null(running(fixture));
    window_press(fixture, "rung-undo");
    g_assert_true(is_pending(fixture));
}

static void test_edit_stays_in_sight(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "ladder");
    GtkAdjustment *down = gtk_scrolled_window_get_vadjustment(
        find_of_type(ladder_list(fixture), GTK_TYPE_SCROLLED_WINDOW));
    gtk_adjustment_set_value(down, gtk_adjustment_get_upper(down) / 2);
    window_settle(fixture);
    window_press(fixture, "edit-rung");
    g_assert_cmpuint(trainer_rung_list_selected_rung(ladder_list(fixture)), >, TRIP_RUNG);
    g_assert_cmpuint(trainer_rung_list_selected_rung(ladder_list(fixture)), <, 14);
}

static void test_add_move_delete_undo(WindowFixture *fixture, gconstpointer data)
{
    ladder_go_to(fixture, TRIP_RUNG);
    g_assert_false(ladder_action_is_enabled(fixture, "rung-delete"));
    window_press(fixture, "edit-rung");
    window_press(fixture, "rung-add");
    type_into(fixture, "rung-text", "NOP(");
    type_into(fixture, "rung-text", "NOP();");
    window_press(fixture, "rung-up");
    window_press(fixture, "rung-delete");
    g_assert_false(is_pending(fixture));
    window_press(fixture, "rung-undo");
    window_press(fixture, "rung-undo");
    window_press(fixture, "rung-undo");
    window_press(fixture, "rung-undo");
    g_assert_false(is_pending(fixture) || ladder_action_is_enabled(fixture, "rung-undo"));
    for (int step = 0; step < 3; step++)
        window_press(fixture, "rung-redo");
    ladder_click(fixture, "accept-edits");
    g_assert_cmpstr(running_text(fixture, TRIP_RUNG), ==, "NOP();");
    g_assert_cmpstr(running_text(fixture, TRIP_RUNG + 1), ==, TRIP_TEXT);

    ladder_go_to(fixture, TRIP_RUNG);
    window_press(fixture, "rung-delete");
    assert_rungs_say(fixture->window, "1 rung above this one is deleted.");
}

static void test_reminder(WindowFixture *fixture, gconstpointer data)
{
    static const char *const wanted[] = {"examine if open", "estop_ok"};
    edit_trip_rung(fixture, "");
    GtkPopover *popover =
        gtk_menu_button_get_popover(GTK_MENU_BUTTON(window_find(fixture, "rung-reminder")));
    for (size_t i = 0; i < G_N_ELEMENTS(wanted); i++) {
        GtkEditable *search = find_of_type(popover, GTK_TYPE_ENTRY);
        gtk_editable_set_text(search, wanted[i]);
        g_signal_emit_by_name(search, "activate");
    }
    g_autofree char *text = text_buffer_text(buffer_named(fixture, "rung-text"));
    g_assert_cmpstr(text, ==, "XIO(EStop_OK)");
}

static void test_looking_back(WindowFixture *fixture, gconstpointer data)
{
    edit_trip_rung(fixture, OTHER_TEXT);
    ladder_click(fixture, "accept-edits");
    window_advance(fixture, 100);
    type_into(fixture, "rung-text", "NOP();");
    runner_review(fixture->runner, 5000);
    window_settle(fixture);
    assert_rungs_say(fixture->window, TRIP_TEXT);
    g_assert_false(gtk_widget_is_sensitive(window_find(fixture, "accept-edits")));
    g_assert_false(gtk_widget_is_sensitive(window_find(fixture, "rung-text")));
    window_press(fixture, "live");
    assert_rungs_say(fixture->window, "NOP(); Pending");
}

static void test_edits_are_never_lost(WindowFixture *fixture, gconstpointer data)
{
    edit_trip_rung(fixture, OTHER_TEXT);
    window_press(fixture, "new");
    g_assert_true(is_pending(fixture));
    ladder_run_changed(fixture, "XIC(Rung_Switch)", "");
    g_assert_false(is_pending(fixture));
    assert_rungs_say(fixture->window, TRIP_TEXT);
    gtk_window_close(GTK_WINDOW(fixture->window));
    answer_dialog("edits that you have not accepted", "cancel");

    ladder_click(fixture, "bring-back-edits");
    assert_rungs_say(fixture->window, OTHER_TEXT);
    gtk_window_close(GTK_WINDOW(fixture->window));
    answer_dialog("edits that you have not accepted", "discard");
    answer_dialog("Save Changes?", "cancel");
    g_assert_false(is_pending(fixture));
}

static void test_files(WindowFixture *fixture, gconstpointer data)
{
    GtkWindow *window = GTK_WINDOW(fixture->window);
    g_autofree char *path = g_build_filename(g_get_home_dir(), "mine.rungs", NULL);
    edit_trip_rung(fixture, OTHER_TEXT);
    g_assert_true(program_actions_save(window, path));
    ladder_click(fixture, "discard-edits");
    program_actions_load(window, path);
    g_assert_true(is_pending(fixture));
    g_assert_null(running(fixture));

    g_assert_true(g_file_set_contents(path, "NOP();\nXIC(a;\n", -1, NULL));
    program_actions_load(window, path);
    answer_dialog("mine.rungs, line 2, column 4", "close");
    g_autofree char *huge = g_strnfill(LISTING_MAX_BYTES + 1, ' ');
    g_assert_true(g_file_set_contents(path, huge, -1, NULL));
    program_actions_load(window, path);
    answer_dialog("4 MB", "close");
    ladder_click(fixture, "accept-edits");
    g_assert_cmpstr(running_text(fixture, TRIP_RUNG), ==, OTHER_TEXT);
}

static void test_whole_text(WindowFixture *fixture, gconstpointer data)
{
    ladder_go_to(fixture, TRIP_RUNG);
    window_press(fixture, "program-text");
    GtkWidget *window = find_toplevel(TRAINER_TYPE_PROGRAM_TEXT);
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(find_of_type(window, GTK_TYPE_TEXT_VIEW));
    gtk_text_buffer_set_text(buffer, "NOP();\nJSR(Nowhere,0);", -1);
    g_autofree char *marked = marked_text(buffer);
    g_assert_cmpstr(marked, ==, "Nowhere");
    gtk_window_close(GTK_WINDOW(window));
    answer_dialog("will be lost", "cancel");

    gtk_text_buffer_set_text(buffer, "ROUTINE(Empty);", -1);
    g_signal_emit_by_name(widget_find_named(window, "apply-text"), "clicked");
    assert_shows(fixture->window, "This routine has no rungs.");
    assert_shows(fixture->window, "The program has no SLP");
    window_press(fixture, "edit-rung");
    window_press(fixture, "rung-add");
    assert_rungs_say(fixture->window, "Rung 0.");
}

static bool is_usable(gpointer row, GType type)
{
    return gtk_widget_is_sensitive(find_of_type(row, type));
}

static void assert_setup_is_barred(WindowFixture *fixture)
{
    window_press(fixture, "setup");
    TrainerSetupWindow *setup = find_toplevel(TRAINER_TYPE_SETUP_WINDOW);
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        g_autofree char *text = visible_text(trainer_setup_window_reveal(setup, setting));
        g_assert_cmpint(strstr(text, "\nlocked\n") != NULL, ==,
                        setting_is_locked_in(setting) || setting == SETTING_PRESET);
    }
    g_assert_false(
        is_usable(trainer_setup_window_reveal(setup, SETTING_PRESET), GTK_TYPE_DROP_DOWN));
    GtkSwitch *lock =
        find_of_type(trainer_setup_window_reveal(setup, SETTING_LOCKED), GTK_TYPE_SWITCH);
    gtk_switch_set_active(lock, FALSE);
    answer_dialog("discards the signature", "cancel");
    g_assert_true(gtk_switch_get_active(lock));
}

static void test_lock(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *limit = window_find(fixture, "slp.positive-limit");
    edit_trip_rung(fixture, OTHER_TEXT);
    ladder_click(fixture, "safety.locked");
    assert_shows(fixture->window, "Accept or discard");
    ladder_click(fixture, "accept-edits");
    ladder_click(fixture, "safety.locked");
    g_autofree char *signature = safety_program_signature(&runner_shown(fixture->runner)->settings);
    assert_shows(window_find(fixture, "safety.locked"), signature);
    assert_shows(window_find(fixture, CONTROL_LADDER), "The program is locked.");
    g_assert_false(gtk_widget_is_sensitive(window_find(fixture, "rung-text")));
    g_assert_false(ladder_action_is_enabled(fixture, "program-load") ||
                   ladder_action_is_enabled(fixture, "rung-undo"));
    g_assert_false(is_usable(limit, GTK_TYPE_SCALE) || is_usable(limit, GTK_TYPE_ENTRY));
    g_assert_true(
        is_usable(window_find(fixture, setting_info(SETTING_SPEED)->key), GTK_TYPE_SCALE));
    assert_setup_is_barred(fixture);

    ladder_click(fixture, "safety.locked");
    answer_dialog(signature, "unlock");
    g_assert_false(sim_is_locked(runner_shown(fixture->runner)));
    g_assert_true(is_usable(limit, GTK_TYPE_SCALE) && is_usable(limit, GTK_TYPE_ENTRY));
}

static bool says_no_effect(WindowFixture *fixture, Setting setting)
{
    g_autofree char *text = visible_text(window_find(fixture, setting_info(setting)->key));
    return strstr(text, "no effect") != NULL;
}

static void test_no_effect(WindowFixture *fixture, gconstpointer data)
{
    g_assert_false(says_no_effect(fixture, SETTING_POSITIVE_LIMIT));
    ladder_run_changed(fixture, "Check_Delay,Positive_Limit", "100,800.0");
    g_assert_true(says_no_effect(fixture, SETTING_POSITIVE_LIMIT));
    g_assert_true(says_no_effect(fixture, SETTING_CHECK_DELAY_MS));
    g_assert_false(says_no_effect(fixture, SETTING_NEGATIVE_LIMIT));
}

static void test_rewind_keeps_the_edit(WindowFixture *fixture, gconstpointer data)
{
    const int64_t before_ms = runner_shown(fixture->runner)->time_ms;
    window_advance(fixture, 100);
    edit_trip_rung(fixture, OTHER_TEXT);
    ladder_click(fixture, "accept-edits");
    window_advance(fixture, 100);
    runner_review(fixture->runner, before_ms);
    runner_continue_from_review(fixture->runner);
    runner_set_paused(fixture->runner, true);
    window_settle(fixture);
    g_assert_null(running(fixture));
    ladder_click(fixture, "bring-back-edits");
    ladder_click(fixture, "accept-edits");
    g_assert_cmpstr(running_text(fixture, TRIP_RUNG), ==, OTHER_TEXT);
}

static void test_long_routine_name_fits(WindowFixture *fixture, gconstpointer data)
{
    document_edit(fixture->document, SETTING_PRESET, PRESET_VERTICAL);
    ladder_run_changed(fixture, "ROUTINE(Main)", "ROUTINE(R02_Axis_Safety_Limits_And_Stops)");
    edit_trip_rung(fixture, OTHER_TEXT);
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(fixture->window)), <=, 1366);
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/ladder-editing/accept", test_accept);
    window_test_add("/ladder-editing/errors-and-warnings", test_errors_and_warnings);
    window_test_add("/ladder-editing/add-move-delete-undo", test_add_move_delete_undo);
    window_test_add("/ladder-editing/reminder", test_reminder);
    window_test_add("/ladder-editing/looking-back", test_looking_back);
    window_test_add("/ladder-editing/never-lost", test_edits_are_never_lost);
    window_test_add("/ladder-editing/files", test_files);
    window_test_add("/ladder-editing/whole-text", test_whole_text);
    window_test_add("/ladder-editing/lock", test_lock);
    window_test_add("/ladder-editing/no-effect", test_no_effect);
    window_test_add("/ladder-editing/rewind", test_rewind_keeps_the_edit);
    window_test_add("/ladder-editing/long-name", test_long_routine_name_fits);
    window_test_add("/ladder-editing/in-sight", test_edit_stays_in_sight);
    return g_test_run();
}
