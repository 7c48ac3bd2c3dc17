/* What a newcomer and a presenter see: the welcome, the two views, terms, and the projector. */
#include "core/guidance/control-names.h"
#include "core/guidance/panels.h"
#include "core/training/lessons/catalogue.h"
#include "tests/support/window-fixture.h"
#include "ui/machine/drawing-hints.h"
#include "ui/scope/label-hints.h"
#include "ui/scope/plot-view.h"
#include "ui/status/status-panel.h"
#include "ui/training/narration-strip.h"
#include "ui/training/sheet.h"
#include "ui/view/magnifier.h"
#include "ui/view/welcome-card.h"

#define TOOLTIP_DELAY_MS 1000
#define THREE_LINES "[script]\n0 = say One.\n1 = home\n2 = say Two <b>&.\n15 = say Three.\n"

static bool shows(WindowFixture *fixture, const char *name)
{
    return gtk_widget_is_visible(window_find(fixture, name));
}

static void note_done(gpointer done)
{
    *(bool *)done = true;
}

/* A surface that has come under the pointer has a tooltip due, and GTK 4.8 warns if it is gone by
 * then. */
static void outlast_tooltip_delay(WindowFixture *fixture)
{
    bool done = false;
    window_settle(fixture);
    g_timeout_add_once(TOOLTIP_DELAY_MS, note_done, &done);
    while (!done)
        g_main_context_iteration(NULL, TRUE);
}

static void start_again(WindowFixture *fixture)
{
    window_fixture_close(fixture, NULL);
    window_fixture_open(fixture, AS_THE_USER_LEFT_IT);
}

static void test_view_is_remembered(WindowFixture *fixture, gconstpointer data)
{
    static const char *const kept[] = {
        CONTROL_MACHINE, "slp.positive-limit", "warning.hysteresis", CONTROL_REQUEST,
        CONTROL_RESET,   CONTROL_PLOTS,        CONTROL_CODES,        "advice"};
    static const char *const left_out[] = {CONTROL_LAMPS,    CONTROL_LOG,      CONTROL_MODE,
                                           CONTROL_ISOLATOR, CONTROL_STOPPING, "show-ladder"};
    window_choose_view(fixture, "simple");
    start_again(fixture);
    for (size_t i = 0; i < G_N_ELEMENTS(kept); i++)
        g_assert_true(shows(fixture, kept[i]));
    for (size_t i = 0; i < G_N_ELEMENTS(left_out); i++)
        g_assert_false(shows(fixture, left_out[i]));

    window_choose_view(fixture, "full");
    start_again(fixture);
    for (size_t i = 0; i < G_N_ELEMENTS(left_out); i++)
        g_assert_true(shows(fixture, left_out[i]));
}

static void test_advice_brings_its_control(WindowFixture *fixture, gconstpointer data)
{
    window_choose_view(fixture, "simple");
    operate(runner_run(fixture->runner), "stop; request off; mode program", 0);
    window_advance(fixture, 2000);
    g_assert_true(gtk_widget_has_css_class(window_find(fixture, CONTROL_MODE), "spotlight"));
    g_assert_true(shows(fixture, CONTROL_MODE));

    window_choose_view(fixture, "simple");
    g_assert_true(shows(fixture, CONTROL_MODE));
    window_press(fixture, "ladder");
    g_assert_true(shows(fixture, "show-plots"));
}

static void test_lesson_shows_its_panels(WindowFixture *fixture, gconstpointer data)
{
    document_open(fixture->document, catalogue_open(SHELF_LESSONS, "monitoring"), NULL);
    window_advance(fixture, 0);
    g_assert_true(shows(fixture, CONTROL_PLOTS) && shows(fixture, CONTROL_LAMPS));
    g_assert_false(shows(fixture, CONTROL_LOG));

    document_open(fixture->document, catalogue_open(SHELF_LESSONS, "a-trip"), NULL);
    window_advance(fixture, 0);
    g_assert_true(shows(fixture, CONTROL_CODES));
    g_assert_false(shows(fixture, CONTROL_PLOTS) || shows(fixture, CONTROL_ENABLE));
    window_choose_view(fixture, "full");
    g_assert_true(shows(fixture, CONTROL_PLOTS));

    window_choose_view(fixture, "simple");
    window_press(fixture, "end-exercise");
    g_assert_true(shows(fixture, CONTROL_LAMPS));
}

static void test_welcome_stays_until_a_lesson(WindowFixture *fixture, gconstpointer data)
{
    welcome_card_offer(fixture->window);
    start_again(fixture);
    welcome_card_offer(fixture->window);
    window_choose_view(fixture, "full");
    g_assert_false(shows(fixture, "welcome"));
    window_choose_view(fixture, "simple");
    assert_shows(window_find(fixture, "welcome"), "Safely-Limited Position");
    g_assert_true(shows(fixture, CONTROL_MACHINE));

    document_open(fixture->document, catalogue_open(SHELF_LESSONS, "machine"), NULL);
    window_advance(fixture, 0);
    start_again(fixture);
    welcome_card_offer(fixture->window);
    g_assert_null(widget_find_named(GTK_WIDGET(fixture->window), "welcome"));
}

static void test_exploring_is_not_asked_about(WindowFixture *fixture, gconstpointer data)
{
    document_edit(fixture->document, SETTING_POSITIVE_LIMIT, 650);
    sheet_open_session(fixture->window, catalogue_open(SHELF_SCENARIOS, "cold-start"));
    g_assert_null(find_toplevel(ADW_TYPE_MESSAGE_DIALOG));
    g_assert_cmpuint(document_session(fixture->document)->script->len, >, 0);

    document_edit(fixture->document, SETTING_NOISE, 3);
    sheet_open_session(fixture->window, catalogue_open(SHELF_LESSONS, "machine"));
    answer_dialog("has changes", "cancel");
}

static void test_term_explains_itself(WindowFixture *fixture, gconstpointer data)
{
    document_open(fixture->document, session_of("[script]\n0 = say A <b>prescan</b> & more\n"),
                  NULL);
    window_advance(fixture, 10);
    GtkLabel *line =
        find_of_type(find_of_type(fixture->window, TRAINER_TYPE_NARRATION_STRIP), GTK_TYPE_LABEL);
    g_assert_cmpstr(gtk_label_get_text(line), ==, "A <b>prescan</b> & more");
    gtk_widget_child_focus(GTK_WIDGET(line), GTK_DIR_TAB_FORWARD);
    g_signal_emit_by_name(line, "activate-current-link");
    window_settle(fixture);
    assert_shows(find_of_type(line, GTK_TYPE_POPOVER), "from Program to Run");
    gtk_popover_popdown(find_of_type(line, GTK_TYPE_POPOVER));
    outlast_tooltip_delay(fixture);
}

static void test_plot_names_explain_themselves(void)
{
    LabelHints hints = {.y = {[SIGNAL_SFX_POSITION] = 40, [SIGNAL_SLP_LIMIT] = 55}, 100, 15};
    g_autofree char *sfx = label_hints_text_at(&hints, 40, 44);
    g_autofree char *limit = label_hints_text_at(&hints, 40, 50);
    assert_contains(sfx, "SFX: The Safety Feedback Interface");
    assert_contains(limit, "On means: ");
    g_assert_null(label_hints_text_at(&hints, 140, 44));
    g_assert_null(label_hints_text_at(&hints, 40, 3));
}

/* The hints of the whole drawing, each as often as a point has it. */
static char *hints_in_drawing(WindowFixture *fixture)
{
    GtkWidget *canvas = find_of_type(window_find(fixture, CONTROL_MACHINE), TRAINER_TYPE_CANVAS);
    window_advance(fixture, 300);
    const Scene scene = scene_of(fixture->runner);
    GString *hints = g_string_new(NULL);
    for (int x = 0; x < gtk_widget_get_width(canvas); x += 14) {
        for (int y = 0; y < gtk_widget_get_height(canvas); y += 12) {
            g_autofree char *words = trainer_canvas_probe(TRAINER_CANVAS(canvas), x, y).words;
            g_autofree char *hint = words ? drawing_hint_for(&scene, words) : NULL;
            g_string_append(hints, hint ? hint : "");
        }
    }
    return g_string_free(hints, FALSE);
}

static void test_drawing_explains_itself(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *of_bench = hints_in_drawing(fixture);
    assert_contains(of_bench, "Isolator: The main switch");
    assert_contains(of_bench, "Reference mark: ");
    assert_contains(of_bench, "if SLP tripped now");

    /* The plan is enlarged where it has the room. */
    document_open(fixture->document, catalogue_open(SHELF_LESSONS, "cell-hazards"), NULL);
    window_advance(fixture, 0);
    g_autofree char *of_cell = hints_in_drawing(fixture);
    assert_contains(of_cell, "Light curtain: ");
    assert_contains(of_cell, "Design distance: ");
    assert_contains(of_cell, "SLP: ");
}

static void run_until_it_waits(WindowFixture *fixture)
{
    while (!runner_is_paused(fixture->runner))
        g_main_context_iteration(NULL, TRUE);
    window_settle(fixture);
}

static void test_scenario_waits_at_each_line(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *strip = find_of_type(fixture->window, TRAINER_TYPE_NARRATION_STRIP);
    gtk_check_button_set_active(find_of_type(strip, GTK_TYPE_CHECK_BUTTON), TRUE);
    runner_set_speed(fixture->runner, RUNNER_MAX_SPEED);
    document_open(fixture->document, session_of(THREE_LINES), NULL);
    run_until_it_waits(fixture);
    g_assert_cmpint(runner_shown(fixture->runner)->time_ms, ==, 900);
    assert_shows(strip, "One.\nGo On");

    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "next-line", NULL);
    run_until_it_waits(fixture);
    g_assert_cmpint(runner_shown(fixture->runner)->time_ms, ==, 2000);
    assert_shows(strip, "Two <b>&.");
}

static void test_scenario_stays_in_the_plots(WindowFixture *fixture, gconstpointer data)
{
    TrainerPlotView *view = find_of_type(fixture->window, TRAINER_TYPE_PLOT_VIEW);
    const Plot *plot = trainer_plot_view_plot(view);
    document_open(fixture->document, session_of(THREE_LINES), NULL);
    window_advance(fixture, 18000);
    window_advance(fixture, 60000);
    g_assert_cmpfloat(plot->end_ms - plot->span_ms, ==, 0);
    g_assert_cmpfloat(plot->end_ms, <, 20000);

    window_press(fixture, "cycle");
    g_assert_true(trainer_plot_view_is_live(view));
    g_assert_cmpfloat(plot->span_ms, ==, 10000);
}

static void test_presenting(WindowFixture *fixture, gconstpointer data)
{
    TrainerMagnifier *magnifier = find_of_type(fixture->window, TRAINER_TYPE_MAGNIFIER);
    window_press(fixture, "present");
    window_press(fixture, "show-controls");
    window_press(fixture, "show-plots");
    g_assert_false(shows(fixture, CONTROL_REQUEST) || shows(fixture, CONTROL_PLOTS));
    g_assert_cmpfloat(trainer_magnifier_scale(magnifier), >=, 1.2);

    window_press(fixture, "present");
    g_assert_true(shows(fixture, CONTROL_REQUEST) && shows(fixture, CONTROL_PLOTS));
    g_assert_cmpfloat(trainer_magnifier_scale(magnifier), ==, 1);
    outlast_tooltip_delay(fixture);
}

/* Otherwise a lesson that asks for that panel alone would not show it. */
static void test_status_column_knows_its_panels(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *status = find_of_type(fixture->window, TRAINER_TYPE_STATUS_PANEL);
    GtkWidget *column = gtk_widget_get_ancestor(status, GTK_TYPE_SCROLLED_WINDOW);
    Panels found = 0;
    for (GtkWidget *panel = gtk_widget_get_first_child(status); panel;
         panel = gtk_widget_get_next_sibling(panel)) {
        g_auto(GStrv) classes = gtk_widget_get_css_classes(panel);
        for (char **name = classes; *name; name++) {
            if (!g_str_has_prefix(*name, "panel-"))
                continue;
            g_assert_true(gtk_widget_has_css_class(column, *name));
            found |= panels_named(*name + strlen("panel-"));
        }
    }
    g_assert_cmphex(found, ==, PANELS_STATUS);
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/first-sight/views", test_view_is_remembered);
    window_test_add("/first-sight/advice", test_advice_brings_its_control);
    window_test_add("/first-sight/lesson", test_lesson_shows_its_panels);
    window_test_add("/first-sight/status-column", test_status_column_knows_its_panels);
    window_test_add("/first-sight/welcome", test_welcome_stays_until_a_lesson);
    window_test_add("/first-sight/exploring", test_exploring_is_not_asked_about);
    window_test_add("/first-sight/term", test_term_explains_itself);
    g_test_add_func("/first-sight/plot-names", test_plot_names_explain_themselves);
    window_test_add("/first-sight/drawing-names", test_drawing_explains_itself);
    window_test_add("/first-sight/waiting", test_scenario_waits_at_each_line);
    window_test_add("/first-sight/plots-held", test_scenario_stays_in_the_plots);
    window_test_add("/first-sight/presenting", test_presenting);
    return g_test_run();
}
