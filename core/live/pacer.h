/* Works out how many steps are due by the clock. It counts from a fixed origin, since adding up
 * timer ticks drifts. */
#pragma once

#include <stdint.h>

/* After a stall, at most this much wall time is made up for. The rest is let go; no step is. */
#define PACER_MAX_CATCH_UP_US 250000

typedef struct {
    int64_t origin_us;
    int64_t steps_given;
    double speed;
} Pacer;

void pacer_start(Pacer *pacer, int64_t now_us, double speed);
int64_t pacer_take_due_steps(Pacer *pacer, int64_t now_us);
