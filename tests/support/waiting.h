/* Waits for what a timer, a thread or a socket brings. */
#pragma once

#include <glib.h>
#include <stdint.h>

/* Runs the main loop until `condition` holds. The deadline only keeps a broken test from hanging.
 */
#define iterate_until(condition)                                                                   \
    for (const int64_t deadline_us = g_get_monotonic_time() + 60 * G_TIME_SPAN_SECOND;             \
         !(condition);)                                                                            \
    iterate_before(deadline_us, #condition)

static inline void iterate_before(int64_t deadline_us, const char *awaited)
{
    if (g_get_monotonic_time() > deadline_us)
        g_error("%s never came true", awaited);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(200);
}
