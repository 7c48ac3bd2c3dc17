/* The motion planner: trapezoidal profiles, worked out one step at a time, so that a target or a
 * speed limit may change at any moment. */
#pragma once

#include <stdbool.h>

/* Where the axis should be now, and how it should accelerate through the coming step. */
typedef struct {
    double position;
    double speed;
    double accel;
} Setpoint;

void planner_run_at(Setpoint *setpoint, double speed, double max_accel);

/* True once the setpoint rests on `target`. */
bool planner_move_to(Setpoint *setpoint, double target, double max_speed, double max_accel);
