/* The servo drive: a position loop around a speed loop, its stop reactions, and the holding brake.
 *
 * A stop that has begun always runs to standstill. The drive takes up the setpoint again only once
 * it is at rest and the demand is gone. */
#pragma once

#include <stdint.h>

#include "core/machine/faults.h"
#include "core/machine/mechanics.h"
#include "core/machine/planner.h"

/* Stop categories. Of two demands the greater value is the stricter. */
typedef enum {
    REACTION_NONE,
    REACTION_SS2,
    REACTION_SS1,
    REACTION_STO,
} Reaction;

typedef enum {
    DRIVE_RUNNING,
    DRIVE_RAMPING,
    DRIVE_HOLDING,
    DRIVE_TORQUE_OFF,
} DrivePhase;

typedef struct {
    double force_limit;
    double mass_force; /* N for each unit/s² */
    double position_gain_per_s;
    double speed_gain_per_s;
    double feedforward; /* 0 to 1 */
    double speed_limit; /* on the position loop's output */
    double stop_decel;
    double ramp_tolerance; /* units/s above the ramp */
    double hold_tolerance; /* units */
    double brake_force;    /* 0 where none is fitted */
    double worn_brake_force;
    int32_t brake_delay_ms;
} DriveModel;

/* What the drive senses. The loops use the counted values; the stop monitors have their own. */
typedef struct {
    double position;
    double speed;
    double monitored_speed;
} DriveFeedback;

typedef struct {
    DrivePhase phase;
    Reaction reaction; /* the stop in progress */
    double force;
    double ramp_speed;
    double hold_position;
    int32_t held_ms;
    int32_t brake_closing_ms; /* since the brake was told to close; 0 while it is open */
    bool stop_failed;         /* the ramp or the hold of the latest stop was not kept */
    bool idle_since_torque_off;
    double travel_direction;
} Drive;

void drive_init(Drive *drive);
void drive_step(Drive *drive, const DriveModel *model, const MechanicsModel *mechanics,
                const DriveFeedback *feedback, const Setpoint *setpoint, Reaction demand,
                FaultSet faults);

static inline bool drive_brake_is_closed(const Drive *drive, const DriveModel *model)
{
    return model->brake_force > 0 && drive->brake_closing_ms > model->brake_delay_ms;
}
