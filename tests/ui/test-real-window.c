/* The built program, worked from outside with the pointer and the keys. */
#include "tests/support/desktop.h"
#include "tests/support/fixtures.h"

#define MAX_TAB_PRESSES 200

static void quit(GSubprocess *program)
{
    desktop_await_window("– SLP Trainer$");
    xdotool("key ctrl+q");
    g_assert_true(g_subprocess_wait_check(program, NULL, NULL));
}

static double slider_value(const char *name)
{
    g_autoptr(Element) slider = desktop_await(name, ATSPI_ROLE_SLIDER);
    return atspi_value_get_current_value(ATSPI_VALUE(slider), NULL);
}

static void type_value(const char *name, const char *text)
{
    const AtspiPoint point = desktop_control_point(name, ATSPI_ROLE_TEXT);
    xdotool("mousemove %d %d click 1 key ctrl+a type '%s'", point.x, point.y, text);
    xdotool("key Return");
}

/* The main window has buttons called Open and Save too, so the dialog's is found by its place. */
static void choose_file(const char *keys, const char *dialog, const char *path)
{
    xdotool("key %s", keys);
    desktop_await_window(dialog);
    xdotool("key ctrl+l");
    desktop_type(path);
    g_autoptr(Element) cancel = desktop_await("Cancel", ATSPI_ROLE_PUSH_BUTTON);
    g_autoptr(Element) buttons = atspi_accessible_get_parent(cancel, NULL);
    g_autoptr(Element) accept = atspi_accessible_get_child_at_index(buttons, 1, NULL);
    desktop_wait_until(element_has_state(accept, ATSPI_STATE_SENSITIVE));
    xdotool("key Return");
}

static void drag_the_positive_limit_in(void)
{
    const AtspiPoint from =
        desktop_point("Drawing of the machine", ATSPI_ROLE_INVALID, 0.778, 0.12);
    xdotool("mousemove %d %d mousedown 1 mousemove %d %d", from.x, from.y, from.x - 100, from.y);
    desktop_wait_until(slider_value("Positive Travel Limit") < 700);
    xdotool("mouseup 1");
    desktop_expect("Diagnostic Code: 23");
    desktop_expect("SLP Limit: on");
    desktop_expect("Torque On: off");
}

static void recover(void)
{
    desktop_click("Reset");
    desktop_expect("Reset ignored: Request is still on");
    desktop_click("Request");
    desktop_expect("Reset Required: on");
    xdotool("key F3");
    desktop_expect("Stop Latched: off");

    type_value("Speed, typed", "40");
    const AtspiPoint jog = desktop_control_point("Jog −", ATSPI_ROLE_PUSH_BUTTON);
    xdotool("mousemove %d %d mousedown 1", jog.x, jog.y);
    desktop_expect("Switch Request on.");
    xdotool("mouseup 1");
    desktop_expect("Jog ended");
    xdotool("key F2");
    desktop_expect("Start the Auto Cycle");
    desktop_expect("Diagnostic Code: 0");
}

static void test_trip_recovery_save_and_open(void)
{
    g_autofree char *path = scratch_path("mine.slps");
    g_autoptr(GSubprocess) program = desktop_start(NULL);
    desktop_await_window("New Session");
    desktop_expect("SLP Active: on");
    drag_the_positive_limit_in();
    const double limit = slider_value("Positive Travel Limit");
    g_assert_true(limit > 550 && limit < 650);
    recover();

    choose_file("ctrl+s", "^Save Session", path);
    desktop_await_window("^mine.slps");
    xdotool("key ctrl+n");
    desktop_await_window("^New Session");
    g_assert_cmpfloat(slider_value("Positive Travel Limit"), ==, 790);
    choose_file("ctrl+o", "^Open Session", path);
    desktop_await_window("^mine.slps");
    g_assert_cmpfloat(slider_value("Positive Travel Limit"), ==, limit);
    desktop_expect("SFX Homed: off");
    quit(program);
}

static void test_lost_focus_ends_a_jog(void)
{
    g_autofree char *path = scratch_file("slow.slps", "[motion]\nspeed = 1\n", -1);
    g_autoptr(GSubprocess) program = desktop_start(path);
    desktop_await_window("^slow.slps");
    xdotool("keydown F8");
    desktop_expect("Jog at 1 mm/s");
    desktop_click("Settings");
    desktop_expect("Jog ended");
    xdotool("keyup F8");
    quit(program);
}

static void tab_to(const char *name, AtspiRole role)
{
    g_autoptr(Element) target = desktop_await(name, role);
    for (int presses = 0; presses < MAX_TAB_PRESSES; presses++) {
        if (element_has_state(target, ATSPI_STATE_FOCUSED))
            return;
        desktop_move_focus("Tab");
    }
    g_error("Tab never reached %s", name);
}

/* One of each kind of control that a lesson may ask for. */
static void test_keys_alone(void)
{
    g_autofree char *path = scratch_file("keys.slps", "", -1);
    g_autoptr(GSubprocess) program = desktop_start(path);
    desktop_await_window("^keys.slps");
    tab_to("Positive Travel Limit", ATSPI_ROLE_SLIDER);
    xdotool("key Left");
    desktop_expect("Positive Travel Limit set to 799 mm");
    xdotool("key Tab type 150");
    xdotool("key Return");
    desktop_expect("Negative Travel Limit set to 150 mm");

    tab_to("Restart Type", ATSPI_ROLE_PUSH_BUTTON);
    desktop_move_focus("space");
    desktop_move_focus("Down");
    xdotool("key Return");
    desktop_expect("Restart Type edited to automatic (pending)");
    tab_to("Program", ATSPI_ROLE_PUSH_BUTTON);
    xdotool("key space");
    desktop_expect("Program mode");
    xdotool("key Tab space");
    desktop_expect("Prescan");

    desktop_move_focus("ctrl+3");
    desktop_move_focus("Tab");
    xdotool("key space");
    desktop_expect("SFX Fault Type: 101");
    xdotool("key ctrl+s");
    desktop_await_window("^keys.slps");
    quit(program);
}

static bool has_unsaved_file(const char *suffix)
{
    g_autofree char *folder =
        g_build_filename(g_get_user_state_dir(), "slp-trainer", "unsaved", NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        if (g_str_has_suffix(name, suffix))
            return true;
    }
    return false;
}

static void test_killed_session_is_offered(void)
{
    g_autofree char *path = scratch_file("class.slps", "", -1);
    g_autoptr(GSubprocess) killed = desktop_start(path);
    desktop_await_window("^class.slps");
    type_value("Hysteresis, typed", "12,5");
    /* The stamp is written last. Without it, Save would ask whether the file has changed. */
    desktop_wait_until(has_unsaved_file(".stamp"));
    g_subprocess_force_exit(killed);
    g_subprocess_wait(killed, NULL, NULL);

    g_autoptr(GSubprocess) program = desktop_start(NULL);
    desktop_expect("Restore the Unsaved Session?");
    g_autoptr(Element) restore = desktop_await("Restore", ATSPI_ROLE_PUSH_BUTTON);
    g_assert_true(atspi_action_do_action(ATSPI_ACTION(restore), 0, NULL));
    desktop_await_window("^• class.slps");
    g_assert_cmpfloat(slider_value("Hysteresis"), ==, 12.5);
    xdotool("key ctrl+s");
    desktop_await_window("^class.slps");
    quit(program);
    g_assert_false(has_unsaved_file(SESSION_SUFFIX));
}

static void check_name(Element *element, void *data)
{
    static const AtspiRole controls[] = {
        ATSPI_ROLE_PUSH_BUTTON, ATSPI_ROLE_TOGGLE_BUTTON, ATSPI_ROLE_CHECK_BOX, ATSPI_ROLE_SLIDER,
        ATSPI_ROLE_TEXT,        ATSPI_ROLE_COMBO_BOX,     ATSPI_ROLE_STATUS_BAR};
    const AtspiRole role = atspi_accessible_get_role(element, NULL);
    g_autofree char *name = atspi_accessible_get_name(element, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(controls); i++) {
        if (role != controls[i])
            continue;
        (*(int *)data)++;
        /* GTK falls back on the name of the widget's class. */
        if (name[0] == '\0' || g_regex_match_simple("^(Gtk|Adw|Trainer)[A-Z]", name, 0, 0)) {
            g_autoptr(Element) parent = atspi_accessible_get_parent(element, NULL);
            g_autofree char *parent_name = atspi_accessible_get_name(parent, NULL);
            g_test_fail_printf("\"%s\" in \"%s\" has no name", name, parent_name);
            g_test_message("\"%s\" in \"%s\" has no name", name, parent_name);
        }
    }
}

static void test_every_control_has_a_name(void)
{
    g_autoptr(GSubprocess) program = desktop_start(NULL);
    desktop_await_window("New Session");
    xdotool("key ctrl+comma");
    desktop_await_window("^Settings");
    int count = 0;
    desktop_walk(check_name, &count);
    g_assert_cmpint(count, >, 60);
    quit(program);
}

static void test_cell_controls_are_held(void)
{
    g_autoptr(GSubprocess) program = desktop_start(NULL);
    desktop_expect("SLP Active: on");
    desktop_click("Cell");
    desktop_expect("Stopped.");
    int count = 0;
    desktop_walk(check_name, &count);

    const AtspiPoint reset = desktop_control_point("Reset", ATSPI_ROLE_PUSH_BUTTON);
    xdotool("mousemove %d %d click 1", reset.x, reset.y);
    desktop_expect("Reset ignored: the press was too short");
    desktop_expect("Stop Latched: on");
    xdotool("mousedown 1 sleep 1 mouseup 1");
    desktop_expect("Stop Latched: off");

    xdotool("keydown F12");
    desktop_expect("Enabling switch in the middle");
    desktop_click("Settings");
    desktop_expect("Enabling switch let go");
    xdotool("keyup F12");
    quit(program);
}

static void test_every_lamp_and_code_is_spoken(void)
{
    static const Signal signals[] = {SIGNAL_DIAGNOSTIC_CODE,  SIGNAL_FAULT_TYPE,
                                     SIGNAL_SFX_FAULT_TYPE,   SIGNAL_SLP_ACTIVE,
                                     SIGNAL_SLP_LIMIT,        SIGNAL_SLP_FAULT,
                                     SIGNAL_SLP_O1,           SIGNAL_SLP_RR,
                                     SIGNAL_SLP_FP,           SIGNAL_CHECK_DELAY_ACTIVE,
                                     SIGNAL_SFX_O1,           SIGNAL_SFX_HOMED,
                                     SIGNAL_STOP_LATCHED,     SIGNAL_TORQUE_ON,
                                     SIGNAL_WARNING_POSITIVE, SIGNAL_WARNING_NEGATIVE};
    g_autoptr(GSubprocess) program = desktop_start(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(signals); i++) {
        g_autofree char *name = g_strconcat(signal_info(signals[i])->label, ": ", NULL);
        desktop_expect(name);
    }
    quit(program);
}

static void test_reset_can_be_held(void)
{
    static const char *const ways[][2] = {{"mousedown 1", "mouseup 1"}, {"keydown F3", "keyup F3"}};
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_autoptr(GSubprocess) program = desktop_start(NULL);
        desktop_expect("SLP Active: on");
        xdotool("key F9");
        desktop_expect("Stop Latched: on");
        const AtspiPoint reset = desktop_control_point("Reset", ATSPI_ROLE_PUSH_BUTTON);
        xdotool("mousemove %d %d %s", reset.x, reset.y, ways[i][0]);
        desktop_expect("Reset ignored: the emergency stop is still pressed");
        xdotool("%s", ways[i][1]);
        desktop_expect("Reset released");
        quit(program);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    /* The accessibility library warns of each element that goes away while it is being read. */
    g_log_set_always_fatal(G_LOG_LEVEL_ERROR);
    g_test_add_func("/real-window/trip-recovery-save-open", test_trip_recovery_save_and_open);
    g_test_add_func("/real-window/lost-focus", test_lost_focus_ends_a_jog);
    g_test_add_func("/real-window/keys-alone", test_keys_alone);
    g_test_add_func("/real-window/killed", test_killed_session_is_offered);
    g_test_add_func("/real-window/names", test_every_control_has_a_name);
    g_test_add_func("/real-window/lamps", test_every_lamp_and_code_is_spoken);
    g_test_add_func("/real-window/held-reset", test_reset_can_be_held);
    g_test_add_func("/real-window/cell", test_cell_controls_are_held);
    return g_test_run();
}
