#include <glib/gstdio.h>
#include <string.h>

#include "core/guidance/control-names.h"
#include "core/sim/fault-info.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/lessons/drill.h"
#include "core/training/results/attempt-file.h"
#include "core/training/results/results.h"
#include "tests/support/practice.h"
#include "tests/support/window-fixture.h"
#include "ui/sessions/opening.h"
#include "ui/training/coach.h"
#include "ui/training/lesson-card.h"
#include "ui/training/narration-strip.h"

#define SCREEN_WIDTH 1366
#define SCREEN_HEIGHT 768

static gpointer find_showing(gpointer root, GType type, const char *text)
{
    if (!gtk_widget_get_visible(root))
        return NULL;
    if (G_TYPE_CHECK_INSTANCE_TYPE(root, type)) {
        g_autofree char *shown = visible_text(root);
        if (strstr(shown, text))
            return root;
    }
    gpointer found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_showing(child, type, text);
    return found;
}

static void click(WindowFixture *fixture, gpointer root, const char *text)
{
    GtkWidget *button = find_showing(root, GTK_TYPE_BUTTON, text);
    GtkWidget *row = find_showing(root, GTK_TYPE_LIST_BOX_ROW, text);
    g_assert_true(gtk_widget_is_sensitive(button ? button : row));
    g_signal_emit_by_name(button ? button : row, button ? "clicked" : "activate");
    window_advance(fixture, 0);
}

static GtkWindow *sheet_called(const char *title)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (g_strcmp0(gtk_window_get_title(window), title) == 0)
            return window;
    }
    return NULL;
}

static GtkWidget *card_of(WindowFixture *fixture)
{
    return find_of_type(fixture->window, TRAINER_TYPE_LESSON_CARD);
}

static Exercise *exercise_of(WindowFixture *fixture)
{
    return coach_exercise(g_object_get_data(G_OBJECT(fixture->window), "coach"));
}

static void open_session(WindowFixture *fixture, Session *session)
{
    document_open(fixture->document, session, NULL);
    window_advance(fixture, 0);
}

/* By the action that the keys have, so this fails where they have none. */
static void press_keys(WindowFixture *fixture, const char *keys)
{
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(fixture->window));
    g_auto(GStrv) actions = gtk_application_get_actions_for_accel(application, keys);
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_assert_true(g_action_parse_detailed_name(actions[0], &name, &target, NULL));
    g_assert_true(gtk_widget_activate_action_variant(GTK_WIDGET(fixture->window), name, target));
    window_advance(fixture, 0);
}

static void assert_fits_the_screen(WindowFixture *fixture)
{
    int width = 0;
    int height = 0;
    GtkWidget *window = GTK_WIDGET(fixture->window);
    gtk_widget_measure(window, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    g_assert_cmpint(width, <=, SCREEN_WIDTH);
    for (int for_width = -1; for_width <= SCREEN_WIDTH; for_width += SCREEN_WIDTH + 1) {
        gtk_widget_measure(window, GTK_ORIENTATION_VERTICAL, for_width, &height, NULL, NULL, NULL);
        g_assert_cmpint(height, <=, SCREEN_HEIGHT);
    }
}

static bool tab_reaches(WindowFixture *fixture, GtkWidget *control)
{
    GtkRoot *root = GTK_ROOT(fixture->window);
    gtk_root_set_focus(root, NULL);
    for (int presses = 0; presses < 80; presses++) {
        gtk_widget_child_focus(GTK_WIDGET(root), GTK_DIR_TAB_FORWARD);
        GtkWidget *focus = gtk_root_get_focus(root);
        if (focus && (focus == control || gtk_widget_is_ancestor(focus, control)))
            return true;
    }
    return false;
}

static void check_step_as_shown(WindowFixture *fixture, const LessonStep *step)
{
    assert_shows(card_of(fixture), step->say);
    assert_fits_the_screen(fixture);
    const char *name = exercise_control(exercise_of(fixture));
    if (!name)
        return;
    const bool is_rung = g_str_has_prefix(name, "rung-");
    const bool is_in_setup = g_str_has_prefix(name, "cell.") && setting_find(name, &(Setting){0});
    GtkWidget *control = window_find(fixture, is_rung       ? CONTROL_LADDER
                                              : is_in_setup ? CONTROL_SETUP
                                                            : name);
    g_assert_true(gtk_widget_has_css_class(control, "spotlight"));
    g_assert_true(gtk_widget_is_visible(control));
    if (step->solution->len > 0)
        g_assert_cmpstr(tab_reaches(fixture, control) ? NULL : step->say, ==, NULL);
}

static bool is_at(WindowFixture *fixture, const LessonStep *step)
{
    return exercise_of(fixture) && exercise_step(exercise_of(fixture)) == step;
}

static void answer_rightly(WindowFixture *fixture)
{
    guint place = 0;
    while (exercise_choice_at(exercise_of(fixture), place) !=
           exercise_right_choice(exercise_of(fixture)))
        place++;
    press_keys(fixture, (char[]){'<', 'A', 'l', 't', '>', (char)('a' + place), '\0'});
}

static void take_step(WindowFixture *fixture, const LessonStep *step)
{
    Run *run = runner_run(fixture->runner);
    g_autoptr(Script) solution = script_copy(step->solution);
    const bool is_task = step->until->len > 0;

    run_advance(run, script_end_ms(step->start));
    for (guint i = 0; i < solution->len; i++) {
        const ScriptStep *next = script_step(solution, i);
        run_advance(run, next->time_ms - (i > 0 ? next[-1].time_ms : 0));
        runner_send(fixture->runner, next->command);
    }
    window_advance(fixture, 0);
    if (!is_task && step->choices->len > 0)
        answer_rightly(fixture);
    else if (!is_task)
        press_keys(fixture, "<Alt>n");
    for (int waited_ms = 0; waited_ms < 30000 && is_at(fixture, step); waited_ms++)
        run_advance(run, 1);
    g_assert_false(is_at(fixture, step));
    window_advance(fixture, 0);
}

static void take_exercise(WindowFixture *fixture)
{
    while (exercise_of(fixture)) {
        if (!exercise_step(exercise_of(fixture))) {
            window_advance(fixture, 500);
            continue;
        }
        check_step_as_shown(fixture, exercise_step(exercise_of(fixture)));
        take_step(fixture, exercise_step(exercise_of(fixture)));
    }
    assert_shows(card_of(fixture), "Passed, with 100 of 100 points");
    g_assert_cmpuint(runner_withheld(fixture->runner), ==, 0);
}

static GtkWidget *course_page(const char *name)
{
    GtkStack *stack = find_of_type(sheet_called("Lessons"), GTK_TYPE_STACK);
    gtk_stack_set_visible_child_name(stack, name);
    return gtk_stack_get_visible_child(stack);
}

static void take_course(WindowFixture *fixture, const char *page, const char *first, guint count)
{
    g_autofree char *none = g_strdup_printf(": 0 of %u", count);
    g_autofree char *all = g_strdup_printf(": %u of %u", count, count);
    trainee_set_name(fixture->window, "Course");
    press_keys(fixture, "<Control>1");
    assert_shows(course_page(page), none);
    click(fixture, course_page(page), first);
    while (!sheet_called("Lessons")) {
        take_exercise(fixture);
        press_keys(fixture, "<Alt>n");
    }
    assert_shows(course_page(page), all);
    gtk_editable_set_text(find_of_type(sheet_called("Lessons"), GTK_TYPE_ENTRY), "Another");
    assert_shows(course_page(page), none);
}

static void test_technicians_course(WindowFixture *fixture, gconstpointer data)
{
    g_auto(GStrv) lessons = catalogue_course(COURSE_TECHNICIAN);
    g_auto(GStrv) tests = catalogue_course(COURSE_TESTS);
    take_course(fixture, "technician", "What is this machine?",
                g_strv_length(lessons) + g_strv_length(tests));
}

static void test_operators_course(WindowFixture *fixture, gconstpointer data)
{
    g_auto(GStrv) lessons = catalogue_course(COURSE_OPERATOR);
    take_course(fixture, "operator", "What can hurt me?", g_strv_length(lessons));
}

static void test_hint_mistake_and_debrief(WindowFixture *fixture, gconstpointer data)
{
    trainee_set_name(fixture->window, "<b>A & B");
    open_session(fixture, catalogue_open(SHELF_LESSONS, "first-trip"));
    press_keys(fixture, "<Alt>h");
    assert_shows(card_of(fixture), "Keep the button held");
    runner_send(fixture->runner, command_make(COMMAND_JOG, 400));
    window_advance(fixture, 2000);
    window_press(fixture, "reset");
    assert_shows(card_of(fixture), "You pressed Reset while Request was on.");
    assert_fits_the_screen(fixture);

    click(fixture, card_of(fixture), "End");
    click(fixture, card_of(fixture), "Review");
    assert_shows(sheet_called("Review"), "<b>A & B");
    assert_shows(sheet_called("Review"), "Steps done: 1 of 8");
    assert_shows(sheet_called("Review"), "Practise this in lesson 4");
    click(fixture, sheet_called("Review"), "Replay");
    g_assert_null(sheet_called("Review"));
    window_advance(fixture, 3300);
    assert_shows(find_of_type(fixture->window, TRAINER_TYPE_NARRATION_STRIP),
                 "Mistake: You pressed Reset");
    assert_signals(runner_run(fixture->runner), "slp.diagnostic-code = 23");
}

static void test_drill_is_blind(WindowFixture *fixture, gconstpointer data)
{
    const uint32_t seed = 1;
    press_keys(fixture, "<Control>1");
    gtk_spin_button_set_value(find_of_type(course_page("technician"), GTK_TYPE_SPIN_BUTTON), seed);
    click(fixture, course_page("technician"), "Start Drill");
    window_advance(fixture, drill_draw(seed).moment_ms + 2000);

    g_autofree char *shown = visible_text(fixture->window);
    assert_contains(shown, "Advice is off");
    g_assert_null(strstr(shown, "Fault injected"));
    g_assert_null(strstr(shown, "Faults: 1"));
    g_assert_false(gtk_widget_is_sensitive(window_find(fixture, "faults")));
    g_assert_false(gtk_widget_is_sensitive(window_find(fixture, "save")));
    take_exercise(fixture);
    g_assert_true(gtk_widget_is_sensitive(window_find(fixture, "faults")));
}

static void test_a_crash_ends_the_lesson(WindowFixture *fixture, gconstpointer data)
{
    open_session(fixture, catalogue_open(SHELF_LESSONS, "machine"));
    runner_send(fixture->runner, command_make(COMMAND_JOG, 400));
    window_advance(fixture, 2000);
    assert_shows(card_of(fixture), "You crashed the axis into a hard stop.");
    assert_shows(card_of(fixture), "Not passed, because of a dangerous mistake");

    runner_send(fixture->runner, command_set(SETTING_REACTION, REACTION_NONE));
    click(fixture, card_of(fixture), "Try Again");
    assert_shows(card_of(fixture), "Step 1 of 7");
    g_assert_cmpint(run_sim(runner_run(fixture->runner))->model.reaction, ==, REACTION_SS1);
}

static void test_a_step_on_hold_is_restarted(WindowFixture *fixture, gconstpointer data)
{
    open_session(fixture, catalogue_open(SHELF_LESSONS, "recovery"));
    window_advance(fixture, 100);
    window_press(fixture, "request");
    window_press(fixture, "reset");
    g_autofree char *shown = visible_text(card_of(fixture));
    assert_contains(shown, "Press Restart This Step.");
    g_assert_null(strstr(shown, "You find the machine stopped"));
    g_assert_null(strstr(shown, "A)"));
    g_assert_true(gtk_widget_has_css_class(window_find(fixture, "restart-step"), "spotlight"));

    press_keys(fixture, "<Alt>r");
    assert_signals(runner_run(fixture->runner), "slp.diagnostic-code = 24");
    take_exercise(fixture);
}

static void test_set_up_neither_restarts_nor_revives(WindowFixture *fixture, gconstpointer data)
{
    open_session(fixture, catalogue_open(SHELF_LESSONS, "first-trip"));
    const Run *run = runner_run(fixture->runner);
    g_assert_false(document_edit(fixture->document, SETTING_PRESET, PRESET_ROTARY));
    g_assert_true(runner_run(fixture->runner) == run);

    window_press(fixture, "stop");
    click(fixture, card_of(fixture), "End");
    g_assert_true(document_edit(fixture->document, SETTING_PRESET, PRESET_ROTARY));
    window_press(fixture, "restart");
    window_advance(fixture, 2000);
    g_assert_false(gtk_widget_get_visible(card_of(fixture)));
    g_assert_true(run_sim(runner_run(fixture->runner))->model.rotary);
    assert_signals(runner_run(fixture->runner), "slp.request = 0");
}

static guint count_stored(void)
{
    g_autoptr(Results) results = results_load_own();
    return results->attempts->len;
}

static void test_an_interrupted_attempt_is_stored(WindowFixture *fixture, gconstpointer data)
{
    const guint before = count_stored();
    open_session(fixture, catalogue_open(SHELF_LESSONS, "machine"));
    window_press(fixture, "restart");
    g_assert_cmpuint(count_stored(), ==, before);
    window_press(fixture, "home");
    window_press(fixture, "restart");
    g_assert_cmpuint(count_stored(), ==, before + 1);
    window_press(fixture, "home");
    window_fixture_close(fixture, NULL);
    g_assert_cmpuint(count_stored(), ==, before + 2);
    window_fixture_open(fixture, NULL);
}

static void choose_first_lesson(WindowFixture *fixture)
{
    press_keys(fixture, "<Control>1");
    click(fixture, course_page("technician"), "What is this machine?");
}

static void test_a_begun_lesson_is_not_ended_unasked(WindowFixture *fixture, gconstpointer data)
{
    open_session(fixture, catalogue_open(SHELF_LESSONS, "first-trip"));
    choose_first_lesson(fixture);
    g_assert_null(find_toplevel(ADW_TYPE_MESSAGE_DIALOG));
    press_keys(fixture, "<Alt>n");
    const guint before = count_stored();

    choose_first_lesson(fixture);
    answer_dialog("End This Exercise?", "cancel");
    window_advance(fixture, 0);
    assert_shows(card_of(fixture), "Step 2 of 7");
    g_assert_cmpuint(count_stored(), ==, before);

    choose_first_lesson(fixture);
    answer_dialog("End This Exercise?", "discard");
    window_advance(fixture, 0);
    assert_shows(card_of(fixture), "Step 1 of 7");
    g_assert_cmpuint(count_stored(), ==, before + 1);
}

static void test_lesson_from_a_file(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *good = sample_path("lesson-1.slps");
    g_autofree char *bad = scratch_file("bad.slps", "[step]\nsay = <i>\nuntil = never\n", -1);
    opening_open_path(fixture->window, good);
    window_advance(fixture, 0);
    assert_shows(card_of(fixture), "Trip and repair · Step 1 of 5");
    opening_open_path(fixture->window, bad);
    answer_dialog("bad.slps:3: “never” is not a goal", "close");
    g_assert_false(gtk_widget_get_visible(card_of(fixture)));
}

static void test_results_name_a_damaged_file(WindowFixture *fixture, gconstpointer data)
{
    g_autofree char *folder = results_own_folder();
    g_autofree char *sample = sample_path("result-1.slpr");
    g_autofree char *damaged = g_build_filename(folder, "<damaged>.slpr", NULL);
    g_autoptr(Attempt) attempt = attempt_load(sample, NULL);
    g_date_time_unref(attempt->date);
    attempt->date = g_date_time_new_utc(2999, 1, 1, 0, 0, 0);
    g_assert_true(results_store(attempt, folder, NULL));
    g_assert_true(g_file_set_contents(damaged, "[result]", -1, NULL));

    window_press(fixture, "results");
    assert_shows(sheet_called("Results"), "<damaged>.slpr: is not a result");
    click(fixture, sheet_called("Results"), "Review");
    assert_shows(sheet_called("Review"), "Trainee 7");
    assert_shows(sheet_called("Review"), "46.3 mm");
    g_assert_cmpint(g_unlink(damaged), ==, 0);
}

static void test_replay_from_a_sheet_of_a_sheet(WindowFixture *fixture, gconstpointer data)
{
    open_session(fixture, catalogue_open(SHELF_LESSONS, "cell-hazards"));
    window_press(fixture, "step-in");
    press_keys(fixture, "<Control>1");
    click(fixture, sheet_called("Lessons"), "Results");
    /* As a real click does. */
    g_autoptr(GtkWindow) results = g_object_ref(sheet_called("Results"));
    click(fixture, results, "Replay");
    g_assert_null(gtk_window_get_transient_for(results));
    window_advance(fixture, 100);
    assert_shows(fixture->window, "This is a replay of the attempt by");
}

static void test_scenario_is_narrated_and_taken_over(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *strip = find_of_type(fixture->window, TRAINER_TYPE_NARRATION_STRIP);
    g_assert_false(gtk_widget_get_visible(strip));
    press_keys(fixture, "<Control>2");
    assert_shows(sheet_called("Scenarios"), "Stopping in time");
    click(fixture, sheet_called("Scenarios"), "Code 23");
    window_advance(fixture, 6000);
    assert_shows(strip, "SLP trips with code 23.");
    assert_shows(strip, "Resume");

    click(fixture, strip, "Take Over");
    window_advance(fixture, 30000);
    assert_signals(runner_run(fixture->runner), "slp.limit = 1");
    g_assert_false(gtk_widget_get_visible(strip));

    window_press(fixture, "restart");
    g_assert_true(gtk_widget_get_visible(strip));
    window_press(fixture, "stop");
    window_advance(fixture, 10000);
    assert_signals(runner_run(fixture->runner), "axis.position = 500");
}

static void test_scripted_faults_outlast_commands(WindowFixture *fixture, gconstpointer data)
{
    open_session(fixture, session_of("[script]\n5 = fault encoder-loss on; say Now what?\n"));
    window_press(fixture, "home");
    window_advance(fixture, 5000);
    assert_signals(runner_run(fixture->runner), "sfx.fault-type = 100");
}

static void click_in_panel(WindowFixture *fixture, const char *text)
{
    GtkMenuButton *button = GTK_MENU_BUTTON(window_find(fixture, "faults"));
    press_keys(fixture, "<Control>3");
    click(fixture, gtk_menu_button_get_popover(button), text);
}

static FaultSet faults_after(WindowFixture *fixture, int64_t steps)
{
    window_advance(fixture, steps);
    return run_sim(runner_run(fixture->runner))->faults;
}

static void test_fault_panel(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *panel = window_find(fixture, "faults");
    for (Fault fault = 0; fault < FAULT_COUNT; fault++) {
        click_in_panel(fixture, fault_label(fault));
        g_assert_cmpuint(faults_after(fixture, 0), ==, fault_bit(fault));
        assert_shows(panel, "Faults: 1");
        click_in_panel(fixture, fault_label(fault));
        g_assert_cmpuint(faults_after(fixture, 0), ==, 0);
    }

    gtk_spin_button_set_value(find_of_type(panel, GTK_TYPE_SPIN_BUTTON), 3);
    click_in_panel(fixture, "Worn brake");
    click_in_panel(fixture, "SLP's rung goes false");
    click_in_panel(fixture, "SLP's rung goes false");
    g_assert_cmpuint(faults_after(fixture, 2999), ==, 0);
    g_assert_cmpuint(faults_after(fixture, 1), ==, fault_bit(FAULT_WORN_BRAKE));

    gtk_check_button_set_active(find_of_type(panel, GTK_TYPE_CHECK_BUTTON), TRUE);
    press_keys(fixture, "<Control>3");
    g_autofree char *shown = visible_text(fixture->window);
    g_assert_null(strstr(shown, "Fault injected"));
    g_assert_null(strstr(shown, "Faults: 1"));
    assert_contains(shown, "Worn brake\nInject\n");
    click_in_panel(fixture, "Repair All");
    g_assert_cmpuint(faults_after(fixture, 0), ==, 0);
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/training/fault-panel", test_fault_panel);
    window_test_add("/training/scenario", test_scenario_is_narrated_and_taken_over);
    window_test_add("/training/scripted-faults", test_scripted_faults_outlast_commands);
    window_test_add("/training/debrief", test_hint_mistake_and_debrief);
    window_test_add("/training/crash", test_a_crash_ends_the_lesson);
    window_test_add("/training/on-hold", test_a_step_on_hold_is_restarted);
    window_test_add("/training/set-up", test_set_up_neither_restarts_nor_revives);
    window_test_add("/training/drill", test_drill_is_blind);
    window_test_add("/training/interrupted", test_an_interrupted_attempt_is_stored);
    window_test_add("/training/ask-to-end", test_a_begun_lesson_is_not_ended_unasked);
    window_test_add("/training/lesson-file", test_lesson_from_a_file);
    window_test_add("/training/results", test_results_name_a_damaged_file);
    window_test_add("/training/nested-replay", test_replay_from_a_sheet_of_a_sheet);
    window_test_add("/training/technicians-course", test_technicians_course);
    window_test_add("/training/operators-course", test_operators_course);
    return g_test_run();
}
