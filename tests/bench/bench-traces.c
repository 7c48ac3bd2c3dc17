/* The time and memory that `channels` and `replay` take for a large recording. */
#include <glib/gstdio.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define CHANNELS 10
#define PATTERN_ROWS 4000

static void write_recording(const char *path, int rows)
{
    g_autoptr(GPtrArray) pattern = g_ptr_array_new_with_free_func(g_free);
    for (int row = 0; row < PATTERN_ROWS; row++) {
        GString *cells = g_string_new(NULL);
        for (int channel = 0; channel < CHANNELS; channel++)
            g_string_append_printf(cells, ",%.4f",
                                   500 + 250 * sin(2 * G_PI * row / PATTERN_ROWS + channel));
        g_ptr_array_add(pattern, g_string_free(cells, FALSE));
    }
    FILE *file = fopen(path, "w");
    g_assert_nonnull(file);
    fputs("time_s,a,b,c,d,e,f,g,h,i,j\n", file);
    for (int row = 0; row < rows; row++)
        fprintf(file, "%d.%03d%s\n", row / 1000, row % 1000,
                (const char *)pattern->pdata[row % PATTERN_ROWS]);
    g_assert_cmpint(fclose(file), ==, 0);
}

static void measure(const char *command, const char *path, const char *option, int rows)
{
    const char *arguments[] = {SLP_TRAINER_CLI, command, path, option, NULL};
    const gint64 start_us = g_get_monotonic_time();
    GPid child = 0;
    g_assert_true(g_spawn_async(NULL, (char **)arguments, NULL,
                                G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL,
                                &child, NULL));
    int status = 0;
    struct rusage usage;
    wait4(child, &status, 0, &usage);
    g_assert_cmpint(status, ==, 0);
    printf("%-8s %8d rows of %d channels: %6.2f s, peak memory %4ld MB\n", command, rows, CHANNELS,
           (double)(g_get_monotonic_time() - start_us) / G_USEC_PER_SEC, usage.ru_maxrss / 1024);
}

int main(void)
{
    g_autofree char *path = NULL;
    g_assert_true(g_close(g_file_open_tmp("bench-traces-XXXXXX.csv", &path, NULL), NULL));
    for (int rows = 1000000; rows <= 10000000; rows *= 10) {
        write_recording(path, rows);
        measure("channels", path, NULL, rows);
        measure("replay", path, "--position=a", rows);
    }
    return g_unlink(path) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
