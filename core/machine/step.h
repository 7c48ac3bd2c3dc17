/* The fixed time step. Positions everywhere are in position units (mm, or degrees on a rotary
 * axis), speeds in units/s, and forces in N (N m on a rotary axis). */
#pragma once

#define STEPS_PER_S 1000
#define STEP_S (1.0 / STEPS_PER_S)

/* Slower than this counts as standing still, in units/s. */
#define STANDSTILL_SPEED 0.5

static inline double clamp_magnitude(double value, double limit)
{
    if (value > limit)
        return limit;
    return value < -limit ? -limit : value;
}

static inline double sign_of(double value)
{
    return (double)((value > 0) - (value < 0));
}
