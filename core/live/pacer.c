#include "core/live/pacer.h"

#define US_PER_STEP 1000.0

void pacer_start(Pacer *pacer, int64_t now_us, double speed)
{
    *pacer = (Pacer){.origin_us = now_us, .speed = speed};
}

int64_t pacer_take_due_steps(Pacer *pacer, int64_t now_us)
{
    const int64_t total =
        (int64_t)((double)(now_us - pacer->origin_us) * pacer->speed / US_PER_STEP);
    const int64_t most = (int64_t)(PACER_MAX_CATCH_UP_US * pacer->speed / US_PER_STEP);
    const int64_t due = total - pacer->steps_given;
    pacer->steps_given = total;
    return due < most ? due : most;
}
