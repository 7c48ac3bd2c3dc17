/* Frame rate, processor time and clock drift of the whole window. An argument sets the seconds of
 * the first measurement, and a second one, "bench" or the name of a preset, measures only that
 * machine cycling. A third names an action to use first, such as "present". */
#include <sys/resource.h>

#include "core/controller/safety-program.h"
#include "tests/support/window-fixture.h"
#include "ui/ladder/rung-list.h"

#define LADDER_RUNGS 500
#define SCROLL_PX_A_FRAME 20
#define FULL_PLOT_MS 10000

static double processor_s(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

static void wait_s(guint seconds)
{
    g_autoptr(GMainLoop) loop = g_main_loop_new(NULL, FALSE);
    g_timeout_add_once(seconds * 1000, (GSourceOnceFunc)g_main_loop_quit, loop);
    g_main_loop_run(loop);
}

static void measure(WindowFixture *fixture, const char *what, guint seconds)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(fixture->window));
    const bool running = !runner_is_paused(fixture->runner);
    wait_s(2);
    if (running)
        runner_show(fixture->runner);
    const int64_t first_step = runner_shown(fixture->runner)->time_ms;
    const int64_t first_frame = gdk_frame_clock_get_frame_counter(clock);
    const int64_t start_us = g_get_monotonic_time();
    const double start_processor_s = processor_s();
    wait_s(seconds);
    if (running)
        runner_show(fixture->runner);

    const double wall_s = (double)(g_get_monotonic_time() - start_us) / 1e6;
    const double simulated_s = (double)(runner_shown(fixture->runner)->time_ms - first_step) / 1000;
    const double frames = (double)(gdk_frame_clock_get_frame_counter(clock) - first_frame);
    const double used_s = processor_s() - start_processor_s;
    printf("%s, %u s: %.1f frames/s, %.1f %% of one core", what, seconds, frames / wall_s,
           100 * used_s / wall_s);
    if (running)
        printf(", %.2f ms a frame, simulated time off by %.4f %%", 1000 * used_s / frames,
               100 * ABS(simulated_s / runner_speed(fixture->runner) / wall_s - 1));
    puts("");
}

/* The built-in program, and then rungs whose bits and numbers change as the axis moves. */
static void run_long_program(WindowFixture *fixture)
{
    g_autoptr(Listing) listing = listing_copy(safety_program_built_in(PRESET_LINEAR)->listing);
    GPtrArray *rungs = listing_routine(listing, 0)->rungs;
    for (guint i = rungs->len; i < LADDER_RUNGS; i++) {
        g_autofree char *text = g_strdup_printf(
            "[GT(Axis_SFX.ActualPosition,%u) ,XIC(Warning_Positive) XIO(Stop_Latched) ]"
            "OTE(Zone_%u)ADD(Axis_SFX.ActualPosition,%u,Sum_%u);",
            250 + i, i, i, i);
        g_ptr_array_add(rungs, listed_rung_new("A rung whose values change in every scan.", text));
    }
    g_autofree char *text = listing_format(listing);
    g_autoptr(GError) error = NULL;
    const Program *program = NULL;
    safety_program_load(text, NULL, &program, NULL, &(ProgramPlace){0}, &error);
    g_assert_no_error(error);
    runner_send(fixture->runner, command_program(program));
}

static gboolean scroll_on(GtkWidget *scroller, GdkFrameClock *clock, gpointer data)
{
    GtkAdjustment *down = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scroller));
    gtk_adjustment_set_value(down, gtk_adjustment_get_value(down) + SCROLL_PX_A_FRAME);
    return G_SOURCE_CONTINUE;
}

static void measure_ladder(WindowFixture *fixture)
{
    GActionGroup *actions = G_ACTION_GROUP(fixture->window);
    GtkWidget *scroller = find_of_type(find_of_type(fixture->window, TRAINER_TYPE_RUNG_LIST),
                                       GTK_TYPE_SCROLLED_WINDOW);
    run_long_program(fixture);
    trainer_window_highlight(fixture->window, "rung-100");
    trainer_window_highlight(fixture->window, NULL);
    measure(fixture, "ladder of 500 rungs", 10);
    g_action_group_activate_action(actions, "fill-middle", NULL);
    const guint scrolling = gtk_widget_add_tick_callback(scroller, scroll_on, NULL, NULL);
    measure(fixture, "ladder of 500 rungs, filling the middle and scrolling", 10);
    gtk_widget_remove_tick_callback(scroller, scrolling);
    g_action_group_activate_action(actions, "fill-middle", NULL);
    g_action_group_activate_action(actions, "ladder", NULL);
    measure(fixture, "ladder of 500 rungs hidden again", 10);
}

static void start_cell(WindowFixture *fixture)
{
    document_open(fixture->document, session_of("[machine]\npreset=cell\n"), NULL);
    Run *run = runner_run(fixture->runner);
    operate(run, "reset", 1000);
    operate(run, "home", 1000);
    operate(run, "reset", 1000);
    operate(run, "cycle on", 1000);
    g_assert_cmpint(run_sim(run)->motion.mode, ==, MOTION_CYCLE);
}

static void start_preset(WindowFixture *fixture, const char *preset)
{
    g_autofree char *text = g_strdup_printf("[machine]\npreset=%s\n", preset);
    document_open(fixture->document, session_of(text), NULL);
    Run *run = runner_run(fixture->runner);
    operate(run, "home", 3000);
    operate(run, "request on", 1000);
    operate(run, "cycle on", FULL_PLOT_MS);
    g_assert_cmpint(run_sim(run)->motion.mode, ==, MOTION_CYCLE);
}

static void measure_cell(WindowFixture *fixture)
{
    GActionGroup *actions = G_ACTION_GROUP(fixture->window);
    start_cell(fixture);
    run_advance(runner_run(fixture->runner), FULL_PLOT_MS);
    measure(fixture, "cell cycling", 10);
    g_action_group_activate_action(actions, "view-3d", NULL);
    measure(fixture, "cell cycling, 3D view", 10);
    g_action_group_activate_action(actions, "view-3d", NULL);
}

static void measure_the_rest(WindowFixture *fixture)
{
    runner_set_speed(fixture->runner, RUNNER_MAX_SPEED);
    measure(fixture, "running at 20x", 5);
    runner_set_speed(fixture->runner, 1);
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "view-3d", NULL);
    measure(fixture, "3D view", 10);
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "view-3d", NULL);
    measure(fixture, "3D view hidden again", 10);
    measure_ladder(fixture);
    start_preset(fixture, "vertical");
    measure(fixture, "lift cycling", 10);
    start_preset(fixture, "rotary");
    measure(fixture, "rotary table cycling", 10);
    measure_cell(fixture);
    runner_set_paused(fixture->runner, true);
    measure(fixture, "paused", 10);
}

int main(int argc, char **argv)
{
    WindowFixture fixture;
    window_tests_init(&argc, &argv);
    window_fixture_open(&fixture, NULL);
    if (argc > 2 && g_str_equal(argv[2], "cell"))
        start_cell(&fixture);
    else if (argc > 2 && !g_str_equal(argv[2], "bench"))
        start_preset(&fixture, argv[2]);
    if (argc > 3)
        g_action_group_activate_action(G_ACTION_GROUP(fixture.window), argv[3], NULL);
    run_advance(runner_run(fixture.runner), FULL_PLOT_MS);
    runner_set_paused(fixture.runner, false);
    measure(&fixture, "running", argc > 1 ? (guint)g_ascii_strtoull(argv[1], NULL, 10) : 60);
    if (argc <= 2)
        measure_the_rest(&fixture);
    window_fixture_close(&fixture, NULL);
    return 0;
}
