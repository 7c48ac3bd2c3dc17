/* Reading the Ladder view: its picture, its keys, Why, and how lessons point at it. */
#include "core/controller/safety-program.h"
#include "core/guidance/control-names.h"
#include "tests/support/ladder-window.h"
#include "tests/support/spoken-names.h"
#include "ui/ladder/rung-layout.h"
#include "ui/ladder/rung-sheet.h"
#include "ui/ladder/tag-list.h"
#include "ui/ladder/why-panel.h"

static bool is_shown(WindowFixture *fixture, const char *name)
{
    window_settle(fixture);
    return gtk_widget_get_mapped(window_find(fixture, name));
}

static TrainerRungSheet *sheet_of(gpointer root)
{
    return find_of_type(root, TRAINER_TYPE_RUNG_SHEET);
}

static GtkWidget *why_panel(WindowFixture *fixture)
{
    return find_of_type(fixture->window, TRAINER_TYPE_WHY_PANEL);
}

static const char *focus_words(WindowFixture *fixture)
{
    return ladder_words_of(gtk_root_get_focus(GTK_ROOT(fixture->window)));
}

static void assert_selection_is_in_sight(WindowFixture *fixture)
{
    TrainerRungSheet *sheet = sheet_of(fixture->window);
    TrainerRungRow *row =
        trainer_rung_sheet_row(sheet, trainer_rung_list_selected_rung(ladder_list(fixture)));
    graphene_rect_t bounds;
    g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(sheet), &bounds));
    g_assert_cmpfloat(bounds.origin.y, >=, 0);
    g_assert_cmpfloat(bounds.origin.y + bounds.size.height, <=,
                      gtk_widget_get_height(GTK_WIDGET(sheet)));
}

static void test_offline(WindowFixture *fixture, gconstpointer data)
{
    g_autoptr(Listing) listing = listing_parse(
        "// @Start <b>Start</b> & go\nXIC(Start)COP(a[0],b[0],12)TON(t,?,?)OTE(a,b)XIC();",
        &(ProgramPlace){0}, NULL);
    g_ptr_array_add(listing_routine(listing, 0)->rungs, listed_rung_new("Torn", "XIC(a"));
    GtkWidget *list = trainer_rung_list_new();
    GtkWindow *window = g_object_new(GTK_TYPE_WINDOW, "child", list, "default-width", 900,
                                     "default-height", 600, NULL);
    trainer_rung_list_show_listing(TRAINER_RUNG_LIST(list), listing, 0);
    gtk_window_present(window);
    while (gtk_widget_get_height(list) == 0)
        window_settle(fixture);
    assert_rungs_say(list, "XIC, Examine If Closed. Start (<b>Start</b> & go).\n");
    assert_rungs_say(list, "COP, Not in the trainer. a[0]. b[0]. 12.\n");
    assert_rungs_say(list, "Timer: t. Preset: ?.");
    assert_rungs_say(list, "Rung 1. Torn XIC(a");
    trainer_rung_list_show_listing(TRAINER_RUNG_LIST(list), NULL, 0);
    g_assert_null(find_of_type(list, TRAINER_TYPE_RUNG_ROW));
    gtk_window_destroy(window);
}

static void add_random_series(GString *text, GRand *random, int depth)
{
    static const char *const instructions[] = {
        "XIC(a)", "XIO(A_Much_Longer_Tag_Name)", "OTE(b)", "GT(x,1)", "TON(t,?,?)", "AFI()"};
    for (int count = g_rand_int_range(random, 0, 7 - depth); count > 0; count--) {
        if (depth == 3 || g_rand_int_range(random, 0, 5) > 0) {
            g_string_append(text,
                            instructions[g_rand_int_range(random, 0, G_N_ELEMENTS(instructions))]);
            continue;
        }
        for (int leg = 0, legs = g_rand_int_range(random, 2, 4); leg < legs; leg++)
            add_random_series(g_string_append_c(text, leg == 0 ? '[' : ','), random, depth + 1);
        g_string_append_c(text, ']');
    }
}

static bool overlap(Box a, Box b)
{
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}

static void assert_is_tidy(const RungLayout *layout)
{
    for (guint i = 0; i < layout->parts->len; i++) {
        const Box box = rung_layout_part(layout, i)->box;
        g_assert_true(box.x >= 0 && box.x + box.width <= layout->width);
        g_assert_true(box.y >= 0 && box.y + box.height <= layout->height);
        for (guint other = 0; other < i; other++)
            g_assert_false(overlap(box, rung_layout_part(layout, other)->box));
        for (guint wire = 0; wire < layout->wires->len; wire++)
            g_assert_false(overlap(box, g_array_index(layout->wires, Box, wire)));
    }
}

static void test_long_rungs_wrap(WindowFixture *fixture, gconstpointer data)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int round = 0; round < 60; round++) {
        g_autoptr(GString) text = g_string_new(NULL);
        add_random_series(text, random, 0);
        g_autoptr(RungSeries) rung =
            rung_parse(g_string_append_c(text, ';')->str, &(ProgramPlace){0}, NULL);
        RungLayout layout =
            rung_layout(rung, trainer_rung_sheet_look(sheet_of(fixture->window)), 480, false);
        g_assert_cmpfloat(layout.width, ==, 480);
        assert_is_tidy(&layout);
        rung_layout_clear(&layout);
    }
}

static void test_switch(WindowFixture *fixture, gconstpointer data)
{
    g_assert_true(is_shown(fixture, CONTROL_PLOTS) && !is_shown(fixture, CONTROL_LADDER));
    g_assert_null(find_of_type(fixture->window, TRAINER_TYPE_RUNG_ROW));
    ladder_click(fixture, "show-ladder");
    g_assert_true(is_shown(fixture, CONTROL_LADDER) && !is_shown(fixture, CONTROL_PLOTS));
    const int height = gtk_widget_get_height(GTK_WIDGET(ladder_list(fixture)));
    g_assert_cmpint(height, >, 450);
    window_press(fixture, "fill-middle");
    g_assert_false(is_shown(fixture, CONTROL_MACHINE));
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(ladder_list(fixture))), >, height + 100);

    g_assert_false(ladder_action_is_enabled(fixture, "zoom-in"));
    window_press(fixture, "ladder-zoom-in");
    g_assert_cmpfloat(trainer_rung_list_zoom(ladder_list(fixture)), >, 1);
    window_press(fixture, "ladder");
    g_assert_true(is_shown(fixture, CONTROL_PLOTS) && ladder_action_is_enabled(fixture, "zoom-in"));
}

static void test_follows_the_run(WindowFixture *fixture, gconstpointer data)
{
    ladder_go_to(fixture, 5);
    const int64_t before_ms = runner_shown(fixture->runner)->time_ms;
    assert_rungs_say(fixture->window, "is on. It is false.\nXIO, Examine If Open. Isolator_On");
    window_press(fixture, "estop");
    assert_rungs_say(fixture->window, "Stop_By_Hand (E-Stop or lock-out, latched) is on.");
    runner_review(fixture->runner, before_ms - 1);
    assert_rungs_say(fixture->window, "Stop_By_Hand (E-Stop or lock-out, latched) is off.");
    ladder_click(fixture, "scan-back");
    const Sim *sim = runner_shown(fixture->runner);
    g_assert_cmpint(sim->time_ms, ==, before_ms - 1 - sim->model.timing.task_ms);

    runner_end_review(fixture->runner);
    runner_send(fixture->runner, command_make(COMMAND_RUN_MODE, 0));
    window_advance(fixture, 100);
    assert_rungs_say(fixture->window, "was on. Old value: not scanned.");
    assert_shows(window_find(fixture, CONTROL_LADDER), "Program mode: old values");
}

static void test_pending_operand(WindowFixture *fixture, gconstpointer data)
{
    ladder_go_to(fixture, 1);
    assert_rungs_say(fixture->window, "Check Delay: Check_Delay is 100. ");
    document_edit(fixture->document, SETTING_CHECK_DELAY_MS, 250);
    window_advance(fixture, 100);
    assert_rungs_say(fixture->window, "Check_Delay is 250, pending: 100 is in use");
}

static void test_keyboard(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "ladder");
    gtk_widget_grab_focus(GTK_WIDGET(ladder_list(fixture)));
    ladder_key(fixture, GDK_KEY_Down, 0);
    assert_contains(focus_words(fixture), "Rung 1. Watch the limits.");
    ladder_key(fixture, GDK_KEY_Right, 0);
    assert_contains(focus_words(fixture), "Rung_Switch (The Rung switch) is on. It is true.");
    ladder_key(fixture, GDK_KEY_Right, 0);
    assert_contains(focus_words(fixture), "O1 is on. RR is off. FP is off.");
    g_assert_true(trainer_rung_sheet_is_folded(sheet_of(fixture->window), 1));
    for (int line = 0; line < 5; line++)
        ladder_key(fixture, GDK_KEY_Down, GDK_SHIFT_MASK);
    assert_contains(focus_words(fixture), "Positive Travel Limit: Positive_Limit");
    g_assert_false(trainer_rung_sheet_is_folded(sheet_of(fixture->window), 1));
    ladder_key(fixture, GDK_KEY_End, 0);
    assert_contains(focus_words(fixture), "JSR(Warnings,0)");
    assert_selection_is_in_sight(fixture);
    assert_names_are_spoken();

    gtk_drop_down_set_selected(GTK_DROP_DOWN(window_find(fixture, "routine")), 1);
    window_settle(fixture);
    assert_rungs_say(fixture->window, "Rung 0. On above the positive limit");
}

static void test_only_what_is_in_sight(WindowFixture *fixture, gconstpointer data)
{
    g_autoptr(GString) more = g_string_new(NULL);
    for (int i = 0; i < 500; i++)
        g_string_append_printf(more, "XIC(SLP_Request)OTE(Copy_%d);\n", i);
    ladder_run_changed(fixture, "[JSR(Warnings", g_string_append(more, "[JSR(Warnings")->str);
    static const guint rungs[] = {400, 3, 515, 250};
    for (size_t i = 0; i < G_N_ELEMENTS(rungs); i++) {
        ladder_go_to(fixture, rungs[i]);
        assert_selection_is_in_sight(fixture);
        g_autoptr(GListModel) rows =
            gtk_widget_observe_children(GTK_WIDGET(sheet_of(fixture->window)));
        g_assert_cmpuint(g_list_model_get_n_items(rows), <, 16);
    }
    assert_rungs_say(fixture->window, "OTE, Output Energize. Copy_235 is on.");
}

static void test_why_of_a_coil(WindowFixture *fixture, gconstpointer data)
{
    ladder_go_to(fixture, 4);
    ladder_key(fixture, GDK_KEY_Right, 0);
    ladder_key(fixture, GDK_KEY_Right, 0);
    ladder_key(fixture, GDK_KEY_Return, 0);
    assert_shows(why_panel(fixture), "Why is Stop_Latched off?");
    window_press(fixture, "estop");
    assert_shows(why_panel(fixture), "Why is Stop_Latched on?");
    assert_shows(why_panel(fixture), "EStop_OK is off");

    GtkListBox *steps = find_of_type(why_panel(fixture), GTK_TYPE_LIST_BOX);
    g_signal_emit_by_name(steps, "row-activated", gtk_list_box_get_row_at_index(steps, 1));
    window_settle(fixture);
    const Operation *marked = trainer_rung_sheet_look(sheet_of(fixture->window))->marked;
    g_assert_cmpstr(marked->operands[0].tag->name, ==, "EStop_OK");
    g_assert_true(trainer_rung_list_selected_element(ladder_list(fixture)) == marked->element);
    assert_selection_is_in_sight(fixture);

    runner_send(fixture->runner, command_make(COMMAND_RUN_MODE, 0));
    window_advance(fixture, 100);
    assert_shows(why_panel(fixture), "Nothing is scanned");
    g_assert_null(trainer_rung_sheet_look(sheet_of(fixture->window))->marked);
}

static void ask_of_lamp(WindowFixture *fixture, Signal signal)
{
    gtk_widget_activate_action(GTK_WIDGET(fixture->window), "win.why-signal", "s",
                               signal_info(signal)->name);
    window_settle(fixture);
}

static void test_why_of_a_lamp_and_a_refusal(WindowFixture *fixture, gconstpointer data)
{
    ask_of_lamp(fixture, SIGNAL_SLP_LIMIT);
    g_assert_true(is_shown(fixture, CONTROL_LADDER));
    assert_shows(why_panel(fixture), "the axis has not reached a limit");
    window_press(fixture, "ladder");
    window_press(fixture, "estop");
    window_press(fixture, "cycle");
    GtkWidget *toast = window_find(fixture, "AdwToastWidget");
    assert_shows(toast, "Why?");
    g_signal_emit_by_name(find_of_type(toast, GTK_TYPE_BUTTON), "clicked");
    g_assert_true(is_shown(fixture, CONTROL_LADDER));
    assert_shows(why_panel(fixture), "EStop_OK is off");
}

static void test_why_is_withheld(WindowFixture *fixture, gconstpointer data)
{
    ask_of_lamp(fixture, SIGNAL_SLP_ACTIVE);
    runner_set_withheld(fixture->runner, WITHHOLD_WHY | WITHHOLD_ADVICE);
    ask_of_lamp(fixture, SIGNAL_SLP_ACTIVE);
    g_assert_false(gtk_widget_get_mapped(why_panel(fixture)));
    g_assert_false(gtk_widget_is_sensitive(window_find(fixture, CONTROL_WHY)));
    assert_shows(fixture->window, "“Why?” is switched off in this exercise");
    assert_rungs_say(fixture->window, "SLP Active: Drive:SO.SLPActive is on.");
    window_press(fixture, "estop");
    g_assert_false(gtk_widget_has_css_class(window_find(fixture, CONTROL_ESTOP), "spotlight"));
}

static void test_tag_list_leads_to_rungs(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "tags");
    GtkWidget *tags = find_of_type(fixture->window, TRAINER_TYPE_TAG_LIST);
    g_assert_true(gtk_widget_get_mapped(tags));
    g_signal_emit_by_name(tags, "rung-chosen", 2, 1);
    window_settle(fixture);
    assert_rungs_say(fixture->window, "Rung 1.  MOVE(Negative_Limit");
    g_signal_emit_by_name(tags, "why-asked", "Reset_Pulse");
    assert_shows(why_panel(fixture), "Why is Reset_Pulse off?");
}

static void test_lessons_point_at_it(WindowFixture *fixture, gconstpointer data)
{
    static const char *const names[] = {CONTROL_LADDER, CONTROL_TAGS, CONTROL_WHY,
                                        CONTROL_EDIT_RUNG};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_assert_true(trainer_window_highlight(fixture->window, names[i]));
        g_assert_true(is_shown(fixture, names[i]));
        g_assert_true(gtk_widget_has_css_class(window_find(fixture, names[i]), "spotlight"));
        g_assert_true(trainer_window_highlight(fixture->window, CONTROL_PLOTS));
        g_assert_true(is_shown(fixture, CONTROL_PLOTS));
    }
    gtk_drop_down_set_selected(GTK_DROP_DOWN(window_find(fixture, "routine")), 2);
    ladder_go_to(fixture, 12);
    g_assert_cmpuint(trainer_rung_list_selected_rung(ladder_list(fixture)), ==, 12);
    assert_selection_is_in_sight(fixture);
    g_assert_false(trainer_window_highlight(fixture->window, "rung-99"));
    g_assert_false(trainer_window_highlight(fixture->window, "rung-"));
}

/* With the tallest and widest things that the view can show, under a strip as tall as a lesson's.
 */
static void test_fits_a_laptop(WindowFixture *fixture, gconstpointer data)
{
    static const char *const panels[] = {"why-stopped", "tags", "edit-rung"};
    trainer_window_add_strip(fixture->window,
                             g_object_new(GTK_TYPE_BOX, "height-request", 150, NULL));
    window_press(fixture, "edit-rung");
    window_press(fixture, "rung-delete");
    for (Preset preset = 0; preset < PRESET_COUNT; preset++) {
        document_edit(fixture->document, SETTING_PRESET, preset);
        for (size_t i = 0; i < G_N_ELEMENTS(panels); i++) {
            window_press(fixture, panels[i]);
            int least[2] = {0};
            gtk_widget_measure(GTK_WIDGET(fixture->window), GTK_ORIENTATION_HORIZONTAL, -1,
                               &least[0], NULL, NULL, NULL);
            gtk_widget_measure(GTK_WIDGET(fixture->window), GTK_ORIENTATION_VERTICAL, 1366,
                               &least[1], NULL, NULL, NULL);
            g_assert_cmpint(least[0], <=, 1366);
            g_assert_cmpint(least[1], <=, 768);
            assert_names_are_spoken();
        }
    }
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/ladder/offline", test_offline);
    window_test_add("/ladder/long-rungs-wrap", test_long_rungs_wrap);
    window_test_add("/ladder/switch", test_switch);
    window_test_add("/ladder/follows-the-run", test_follows_the_run);
    window_test_add("/ladder/pending-operand", test_pending_operand);
    window_test_add("/ladder/keyboard", test_keyboard);
    window_test_add("/ladder/only-what-is-in-sight", test_only_what_is_in_sight);
    window_test_add("/ladder/why/coil", test_why_of_a_coil);
    window_test_add("/ladder/why/lamp-and-refusal", test_why_of_a_lamp_and_a_refusal);
    window_test_add("/ladder/why/withheld", test_why_is_withheld);
    window_test_add("/ladder/tag-list", test_tag_list_leads_to_rungs);
    window_test_add("/ladder/lessons-point-at-it", test_lessons_point_at_it);
    window_test_add("/ladder/fits-a-laptop", test_fits_a_laptop);
    return g_test_run();
}
