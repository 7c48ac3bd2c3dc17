#include "core/machine/planner.h"

#include <math.h>

#include "core/machine/step.h"

static void advance(Setpoint *setpoint)
{
    const double change = setpoint->accel * STEP_S;
    setpoint->position += (setpoint->speed + change / 2) * STEP_S;
    setpoint->speed += change;
    /* Rounding must not leave a creep that the friction feedforward would take for motion. */
    if (fabs(setpoint->speed) < 1e-9)
        setpoint->speed = 0;
}

static void steer_to_speed(Setpoint *setpoint, double speed, double max_accel)
{
    setpoint->accel = clamp_magnitude((speed - setpoint->speed) * STEPS_PER_S, max_accel);
}

void planner_run_at(Setpoint *setpoint, double speed, double max_accel)
{
    advance(setpoint);
    steer_to_speed(setpoint, speed, max_accel);
}

bool planner_move_to(Setpoint *setpoint, double target, double max_speed, double max_accel)
{
    advance(setpoint);
    const double speed_step = max_accel * STEP_S;
    const double distance = target - setpoint->position;
    if (fabs(distance) <= speed_step * STEP_S && fabs(setpoint->speed) <= speed_step) {
        *setpoint = (Setpoint){.position = target};
        return true;
    }

    /* The fastest speed at the end of this step from which the ramp still ends on the target. */
    const double room = distance - setpoint->speed * (STEP_S / 2);
    const double braking_squared = speed_step * speed_step / 4 + 2 * max_accel * fabs(room);
    const double cruise = max_speed + speed_step / 2;
    const double speed =
        braking_squared >= cruise * cruise ? max_speed : sqrt(braking_squared) - speed_step / 2;
    steer_to_speed(setpoint, copysign(speed, room), max_accel);
    return false;
}
