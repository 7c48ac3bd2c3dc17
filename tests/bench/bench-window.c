/* Frame rate, processor time and clock drift of the whole window. An argument sets the seconds of
 * the first measurement. */
#include <sys/resource.h>

#include "tests/support/window-fixture.h"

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
    printf("%s, %u s: %.1f frames/s, %.1f %% of one core", what, seconds,
           (double)(gdk_frame_clock_get_frame_counter(clock) - first_frame) / wall_s,
           100 * (processor_s() - start_processor_s) / wall_s);
    if (running)
        printf(", simulated time off by %.4f %%",
               100 * ABS(simulated_s / runner_speed(fixture->runner) / wall_s - 1));
    puts("");
}

int main(int argc, char **argv)
{
    WindowFixture fixture;
    window_tests_init(&argc, &argv);
    window_fixture_open(&fixture, NULL);
    runner_set_paused(fixture.runner, false);
    measure(&fixture, "running", argc > 1 ? (guint)g_ascii_strtoull(argv[1], NULL, 10) : 60);
    runner_set_speed(fixture.runner, RUNNER_MAX_SPEED);
    measure(&fixture, "running at 20x", 5);
    runner_set_speed(fixture.runner, 1);
    g_action_group_activate_action(G_ACTION_GROUP(fixture.window), "view-3d", NULL);
    measure(&fixture, "3D view", 10);
    g_action_group_activate_action(G_ACTION_GROUP(fixture.window), "view-3d", NULL);
    measure(&fixture, "3D view hidden again", 10);
    runner_set_paused(fixture.runner, true);
    measure(&fixture, "paused", 10);
    window_fixture_close(&fixture, NULL);
    return 0;
}
