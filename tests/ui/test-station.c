#include "core/guidance/control-names.h"
#include "core/training/lessons/catalogue.h"
#include "tests/support/spoken-names.h"
#include "tests/support/window-fixture.h"
#include "ui/controls/setup-window.h"
#include "ui/ladder/tag-list-model.h"
#include "ui/scope/plot-view.h"
#include "ui/training/lesson-card.h"

#define CELL "[session]\nformat = 2\n[machine]\npreset = cell\n"
#define PRODUCTION CELL "[script]\n0.1 = reset\n1 = home\n2 = cycle on\n"

/* Someone presses Reset and Start while the person stands behind the curtain. */
#define ACCIDENT CELL "[script]\n0.1 = person enter\n2 = reset\n3 = home\n4 = cycle on\n"

#define assert_hides(root, part)                                                                   \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *shown_text = visible_text(root);                                          \
        g_assert_null(strstr(shown_text, part));                                                   \
    }                                                                                              \
    G_STMT_END

static void open_cell(WindowFixture *fixture, const char *text, int64_t steps)
{
    document_open(fixture->document, session_of(text), NULL);
    window_advance(fixture, steps);
}

static void click(WindowFixture *fixture, const char *name, int64_t steps)
{
    GtkWidget *button = window_find(fixture, name);
    g_assert_true(gtk_widget_get_mapped(button) && gtk_widget_is_sensitive(button));
    g_signal_emit_by_name(button, "clicked");
    window_advance(fixture, steps);
}

static void expect(WindowFixture *fixture, const char *conditions)
{
    assert_signals(runner_run(fixture->runner), conditions);
}

static void test_from_power_up_to_access(WindowFixture *fixture, gconstpointer data)
{
    click(fixture, "cell", 200);
    assert_shows(window_find(fixture, CONTROL_MESSAGE), "Look, then Reset.");
    g_assert_true(gtk_widget_has_css_class(window_find(fixture, CONTROL_RESET), "spotlight"));
    click(fixture, CONTROL_RESET, 1000);
    click(fixture, CONTROL_HOME, 500);
    click(fixture, CONTROL_CYCLE, 200);
    click(fixture, CONTROL_CYCLE, 200);
    expect(fixture, "motion.cycling = 1");
    assert_shows(fixture->window, "Running");

    click(fixture, CONTROL_ACCESS, 100);
    assert_shows(window_find(fixture, CONTROL_ACCESS), "wait");
    window_advance(fixture, 3000);
    assert_shows(window_find(fixture, CONTROL_ACCESS), "granted");
    click(fixture, "step-in", 2000);
    expect(fixture, "person.inside = 1; motion.cycling = 1");
    click(fixture, CONTROL_ESTOP, 1500);
    assert_shows(window_find(fixture, CONTROL_ESTOP), "pressed");
    click(fixture, CONTROL_GATE, 100);
    assert_shows(window_find(fixture, CONTROL_GATE), "Close Gate");
    g_assert_cmpint(assert_names_are_spoken(), >, 30);
}

static void test_reset_is_timed(WindowFixture *fixture, gconstpointer data)
{
    static const struct {
        int held_ms;
        const char *note;
        const char *outcome;
    } presses[] = {
        {200, "hold 1 s", "the press was too short"},
        {2300, "too long", "the press was too long"},
        {1000, "let go now", "Stop cleared"},
    };
    open_cell(fixture, CELL, 200);
    runner_set_speed(fixture->runner, 10);
    for (size_t i = 0; i < G_N_ELEMENTS(presses); i++) {
        expect(fixture, "stop.latched = 1");
        window_send_key(fixture, GDK_KEY_F3, true, presses[i].held_ms);
        assert_shows(window_find(fixture, CONTROL_RESET), presses[i].note);
        g_assert_cmpfloat(runner_speed(fixture->runner), ==, 1);
        window_send_key(fixture, GDK_KEY_F3, false, 100);
        assert_shows(window_find(fixture, CONTROL_LOG), presses[i].outcome);
    }
    g_assert_cmpfloat(runner_speed(fixture->runner), ==, 10);
}

static void test_enabling_switch(WindowFixture *fixture, gconstpointer data)
{
    open_cell(fixture, CELL "[script]\n0.1 = selector setup\n0.2 = reset\n", 1500);
    click(fixture, "enable-middle", 600);
    window_send_key(fixture, GDK_KEY_F8, true, 500);
    expect(fixture, "axis.speed > 190; axis.speed < 210");
    click(fixture, "enable-pressed", 300);
    click(fixture, "enable-middle", 300);
    expect(fixture, "cell.enabled = 0; axis.speed = 0");
    assert_shows(fixture->window, "Let go first.");
    window_send_key(fixture, GDK_KEY_F8, false, 0);
    click(fixture, "enable-off", 100);

    window_send_key(fixture, GDK_KEY_F12, true, 100);
    expect(fixture, "cell.enabled = 1");
    window_send_key(fixture, GDK_KEY_Shift_L, true, 100);
    g_assert_cmpint(runner_shown(fixture->runner)->cell.enable, ==, ENABLE_PRESSED);
    window_send_key(fixture, GDK_KEY_Shift_L, false, 100);
    g_assert_cmpint(runner_shown(fixture->runner)->cell.enable, ==, ENABLE_MIDDLE);
    expect(fixture, "cell.enabled = 0");
    window_send_key(fixture, GDK_KEY_F12, false, 100);
    g_assert_cmpint(runner_shown(fixture->runner)->cell.enable, ==, ENABLE_OFF);
}

static void test_rings_find_what_is_shown(WindowFixture *fixture, gconstpointer data)
{
    static const char *const names[] = {
        CONTROL_ACCESS,   CONTROL_PERSON,       CONTROL_GATE,         CONTROL_SELECTOR,
        CONTROL_TEST_ROD, CONTROL_MESSAGE,      CONTROL_RESET,        CONTROL_CYCLE,
        CONTROL_STOP,     CONTROL_HOME,         CONTROL_ESTOP,        CONTROL_ISOLATOR,
        CONTROL_MOVE,     CONTROL_ENABLE,       CONTROL_MODE,         CONTROL_JOG_NEGATIVE,
        "motion.speed",   CONTROL_JOG_POSITIVE, "slp.positive-limit",
    };
    open_cell(fixture, CELL "[safety]\nlocked = on\n", 100);
    g_assert_false(gtk_widget_get_mapped(window_find(fixture, CONTROL_MOVE)));
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_assert_true(trainer_window_highlight(fixture->window, names[i]));
        GtkWidget *control = window_find(fixture, names[i]);
        g_assert_true(gtk_widget_get_mapped(control));
        g_assert_true(gtk_widget_has_css_class(control, "spotlight"));
    }
    GtkWidget *slider = find_of_type(window_find(fixture, "slp.positive-limit"), GTK_TYPE_SCALE);
    g_assert_false(gtk_widget_is_sensitive(slider));
}

static void test_columns_need_no_scrolling(WindowFixture *fixture, gconstpointer data)
{
    static const char *const columns[] = {"TrainerStationPanel", "TrainerStatusPanel"};
    open_cell(fixture, PRODUCTION, 3000);
    trainer_window_highlight(fixture->window, CONTROL_MODE);
    window_advance(fixture, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++) {
        GtkWidget *column = window_find(fixture, columns[i]);
        g_assert_cmpint(gtk_widget_get_allocated_height(column), <=,
                        gtk_widget_get_height(gtk_widget_get_parent(column)));
    }
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(fixture->window)), <=, 768);
    g_assert_cmpint(gtk_widget_get_height(window_find(fixture, CONTROL_MACHINE)), >=, 330);

    /* With a contact, under a strip as tall as a lesson's. */
    open_cell(fixture, ACCIDENT, 20000);
    trainer_window_add_strip(fixture->window,
                             g_object_new(GTK_TYPE_BOX, "height-request", 150, NULL));
    int least_px = 0;
    gtk_widget_measure(GTK_WIDGET(fixture->window), GTK_ORIENTATION_VERTICAL, 1366, &least_px, NULL,
                       NULL, NULL);
    g_assert_cmpint(least_px, <=, 768);
}

static void test_each_side_keeps_its_session(WindowFixture *fixture, gconstpointer data)
{
    document_open(fixture->document,
                  session_of("[machine]\npreset = rotary\n[safety]\nlocked = on\n"), "table.slps");
    click(fixture, "cell", 100);
    g_assert_false(document_is_modified(fixture->document));
    g_assert_null(document_path(fixture->document));
    document_edit(fixture->document, SETTING_POSITIVE_LIMIT, 1700);

    click(fixture, "bench", 100);
    const Sim *bench = runner_shown(fixture->runner);
    g_assert_true(settings_are_rotary(&bench->settings) && sim_is_locked(bench));
    g_assert_true(g_str_has_suffix(document_path(fixture->document), "table.slps"));
    g_assert_false(document_is_modified(fixture->document));

    window_press(fixture, "new");
    expect(fixture, "slp.positive-limit = 1700");
    answer_dialog("Save Changes?", "discard");
    click(fixture, "bench", 100);
    g_assert_true(settings_are_rotary(&runner_shown(fixture->runner)->settings));
}

static void test_both_sides_are_asked_about(WindowFixture *fixture, gconstpointer data)
{
    document_set_title(fixture->document, "My bench");
    click(fixture, "cell", 100);
    document_set_title(fixture->document, "My cell");
    window_press(fixture, "new");
    answer_dialog("My cell", "discard");
    answer_dialog("My bench", "discard");
    g_assert_false(document_is_modified(fixture->document));
    g_assert_null(document_other_side(fixture->document));
}

static void test_an_exercise_keeps_its_side(WindowFixture *fixture, gconstpointer data)
{
    document_set_lesson_stage(fixture->document, LESSON_UNDER_WAY);
    click(fixture, "cell", 0);
    assert_shows(fixture->window, "This exercise runs on the bench.");
    g_assert_false(gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(window_find(fixture, "cell"))));
}

static void test_contact_offers_the_rewind(WindowFixture *fixture, gconstpointer data)
{
    open_cell(fixture, ACCIDENT, 4000);
    runner_set_speed(fixture->runner, RUNNER_MAX_SPEED);
    runner_set_paused(fixture->runner, false);
    while (!runner_is_paused(fixture->runner))
        g_main_context_iteration(NULL, TRUE);
    const Run *run = runner_run(fixture->runner);
    const int64_t contact_ms = run_sim(run)->time_ms;
    g_assert_cmpint(g_array_index(run_events(run), Event, run_find_event(run, contact_ms)).kind, ==,
                    EVENT_CONTACT);
    window_settle(fixture);
    assert_shows(fixture->window, "the carriage touched the person at 800 mm/s");

    runner_set_withheld(fixture->runner, WITHHOLD_REWIND);
    assert_hides(fixture->window, "Rewind 5 s");
    click(fixture, "contact-look", 0);
    g_assert_cmpint(runner_shown(fixture->runner)->time_ms, ==, contact_ms - 5000);
    g_assert_cmpint(run_sim(run)->time_ms, ==, contact_ms);

    runner_set_withheld(fixture->runner, 0);
    g_signal_emit_by_name(window_find(fixture, "contact-rewind"), "clicked");
    g_assert_true(runner_is_paused(fixture->runner) && !runner_is_reviewing(fixture->runner));
    g_assert_cmpint(run_sim(run)->time_ms, ==, contact_ms - 5000);
    assert_hides(fixture->window, "touched the person");
}

static void test_setup_writes_out_the_sums(WindowFixture *fixture, gconstpointer data)
{
    open_cell(fixture, CELL, 100);
    window_press(fixture, "setup");
    TrainerSetupWindow *setup = find_toplevel(TRAINER_TYPE_SETUP_WINDOW);
    trainer_setup_window_reveal(setup, SETTING_CURTAIN_DISTANCE);
    assert_shows(setup, "S = 1600 mm/s × 0.475 s + 128 mm = 888 mm");
    assert_shows(setup, "The curtain is far enough away. It is 62 mm more than is needed.");
    assert_hides(setup, "Warning\n");

    document_edit(fixture->document, SETTING_CURTAIN_DISTANCE, 800);
    document_edit(fixture->document, SETTING_POSITIVE_LIMIT, 2200);
    assert_shows(setup, "The curtain is too near. It is 88 mm less than is needed.");
    assert_shows(setup, "The limit leaves too little room. It is 99 mm less than is needed.");
    runner_set_withheld(fixture->runner, WITHHOLD_ADVICE);
    assert_shows(setup, "Limit 2200 + design distance 299 = 2499 mm");
    assert_hides(setup, "⚠");

    window_press(fixture, "bench");
    assert_hides(setup, "Cell\n");
    assert_hides(setup, "ISO 13855");
}

static bool lists_tag(const Sim *sim, const Tag *tag)
{
    g_autoptr(TrainerTagModel) model = g_object_new(TRAINER_TYPE_TAG_MODEL, NULL);
    trainer_tag_model_set_cell(model, sim->model.has_cell);
    trainer_tag_model_update(model, sim->safety.program, "", NULL);
    return trainer_tag_model_find(model, tag) != GTK_INVALID_LIST_POSITION;
}

static void test_each_side_shows_its_own(WindowFixture *fixture, gconstpointer data)
{
    const Plot *plot =
        trainer_plot_view_plot(find_of_type(fixture->window, TRAINER_TYPE_PLOT_VIEW));
    for (int round = 0; round < 3; round++) {
        const Sim *sim = runner_shown(fixture->runner);
        const bool is_cell = round == 1;
        g_assert_cmpint(gtk_widget_get_mapped(window_find(fixture, "sls.active")), ==, is_cell);
        g_assert_cmpint(gtk_widget_get_mapped(window_find(fixture, "warning.positive")), !=,
                        is_cell);
        g_assert_cmpint(plot->shown.has[SIGNAL_ACCESS_GRANTED], ==, is_cell);
        g_assert_cmpint(plot->shown.has[SIGNAL_WARNING_MARGIN], !=, is_cell);
        g_assert_cmpint(lists_tag(sim, SAFETY_TAG(sim->safety.program, in.curtain_clear)), ==,
                        is_cell);
        window_press(fixture, "other-side");
    }
}

static void ask_why_of_toast(WindowFixture *fixture)
{
    GtkWidget *toast = window_find(fixture, "AdwToastWidget");
    g_signal_emit_by_name(find_of_type(toast, GTK_TYPE_BUTTON), "clicked");
    window_settle(fixture);
}

static void test_refusals_are_explained(WindowFixture *fixture, gconstpointer data)
{
    open_cell(fixture, CELL, 100);
    click(fixture, CONTROL_ACCESS, 100);
    ask_why_of_toast(fixture);
    assert_shows(fixture->window, "Why is Access_Wanted off?");

    open_cell(fixture, PRODUCTION, 3000);
    click(fixture, CONTROL_GATE, 0);
    ask_why_of_toast(fixture);
    assert_shows(fixture->window, "Why is Gate_Unlock off?");
    window_press(fixture, "request");
    assert_shows(fixture->window, "the safety program sets Request");
}

static bool has_toast(WindowFixture *fixture)
{
    return toast_shown(find_of_type(fixture->window, ADW_TYPE_TOAST_OVERLAY)) != NULL;
}

/* It ends with no turn of the main loop, in which a toast could time out. */
static void press_reset_for(WindowFixture *fixture, int64_t held_ms)
{
    runner_send(fixture->runner, command_make(COMMAND_RESET, 1));
    window_advance(fixture, held_ms);
    runner_send(fixture->runner, command_make(COMMAND_RESET, 0));
    run_advance(runner_run(fixture->runner), 100);
}

static void test_a_refusal_goes_with_the_next_try(WindowFixture *fixture, gconstpointer data)
{
    open_cell(fixture, CELL, 200);
    press_reset_for(fixture, 200);
    g_assert_true(has_toast(fixture));
    press_reset_for(fixture, 1000);
    expect(fixture, "stop.latched = 0");
    g_assert_false(has_toast(fixture));
}

static void test_a_verdict_is_left_alone(WindowFixture *fixture, gconstpointer data)
{
    document_open(fixture->document, catalogue_open(SHELF_LESSONS, "look-before-reset"), NULL);
    window_advance(fixture, 100);
    GtkWidget *card = find_of_type(fixture->window, TRAINER_TYPE_LESSON_CARD);
    press_reset_for(fixture, 200);
    assert_shows(card, "Not passed, because of a dangerous mistake");
    g_assert_false(has_toast(fixture));

    graphene_rect_t before;
    graphene_rect_t after;
    g_assert_true(gtk_widget_compute_bounds(card, GTK_WIDGET(fixture->window), &before));
    press_reset_for(fixture, 1000);
    window_advance(fixture, 20000);
    assert_shows(fixture->window, "the carriage touched the person");
    g_assert_true(gtk_widget_compute_bounds(card, GTK_WIDGET(fixture->window), &after));
    g_assert_cmpfloat(after.origin.y, ==, before.origin.y);
}

static void test_stop_strip_names_the_zone(WindowFixture *fixture, gconstpointer data)
{
    open_cell(fixture, PRODUCTION "2.1 = access\n5 = fault overrun on\n", 10000);
    expect(fixture, "slp.limit = 1");
    assert_shows(window_find(fixture, CONTROL_STOPPING), "left to the zone edge");
    assert_shows(fixture->window, "Get help");
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/station/access", test_from_power_up_to_access);
    window_test_add("/station/reset", test_reset_is_timed);
    window_test_add("/station/enabling-switch", test_enabling_switch);
    window_test_add("/station/rings", test_rings_find_what_is_shown);
    window_test_add("/station/fits", test_columns_need_no_scrolling);
    window_test_add("/station/sides", test_each_side_keeps_its_session);
    window_test_add("/station/sides-unsaved", test_both_sides_are_asked_about);
    window_test_add("/station/sides-in-exercise", test_an_exercise_keeps_its_side);
    window_test_add("/station/contact", test_contact_offers_the_rewind);
    window_test_add("/station/sums", test_setup_writes_out_the_sums);
    window_test_add("/station/own-signals", test_each_side_shows_its_own);
    window_test_add("/station/why", test_refusals_are_explained);
    window_test_add("/station/old-refusal", test_a_refusal_goes_with_the_next_try);
    window_test_add("/station/verdict", test_a_verdict_is_left_alone);
    window_test_add("/station/stop-strip", test_stop_strip_names_the_zone);
    return g_test_run();
}
