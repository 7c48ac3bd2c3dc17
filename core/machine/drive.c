#include "core/machine/drive.h"

#include <math.h>

#include "core/machine/step.h"

/* SS1 holds this long after its ramp, so that the axis is truly at rest when the torque goes. */
#define SETTLE_MS 20

void drive_init(Drive *drive)
{
    *drive = (Drive){.travel_direction = 1};
}

static void fail_stop(Drive *drive)
{
    drive->phase = DRIVE_TORQUE_OFF;
    drive->stop_failed = true;
}

static void take_demand(Drive *drive, const DriveFeedback *feedback, Reaction demand)
{
    if (drive->phase == DRIVE_RUNNING) {
        drive->phase = DRIVE_RAMPING;
        drive->ramp_speed = feedback->monitored_speed;
        drive->stop_failed = false;
    }
    drive->reaction = demand;
    if (demand == REACTION_STO)
        drive->phase = DRIVE_TORQUE_OFF;
}

static void watch_ramp(Drive *drive, const DriveModel *model, const DriveFeedback *feedback)
{
    if (fabs(feedback->monitored_speed) > fabs(drive->ramp_speed) + model->ramp_tolerance) {
        fail_stop(drive);
    } else if (drive->ramp_speed == 0) {
        drive->phase = DRIVE_HOLDING;
        drive->hold_position = feedback->position;
        drive->held_ms = 0;
    }
}

static void watch_hold(Drive *drive, const DriveModel *model, const DriveFeedback *feedback)
{
    if (drive->held_ms < SETTLE_MS)
        drive->held_ms++;
    const bool load_is_safe = model->brake_force == 0 || drive_brake_is_closed(drive, model);

    if (fabs(feedback->position - drive->hold_position) > model->hold_tolerance)
        fail_stop(drive);
    else if (drive->reaction == REACTION_SS1 && drive->held_ms == SETTLE_MS && load_is_safe)
        drive->phase = DRIVE_TORQUE_OFF;
}

static void run_stop(Drive *drive, const DriveModel *model, const DriveFeedback *feedback,
                     Reaction demand)
{
    if (demand > drive->reaction)
        take_demand(drive, feedback, demand);
    if (drive->phase == DRIVE_RAMPING)
        watch_ramp(drive, model, feedback);
    else if (drive->phase == DRIVE_HOLDING)
        watch_hold(drive, model, feedback);

    const bool brake_wanted = drive->phase == DRIVE_TORQUE_OFF ||
                              (drive->phase == DRIVE_HOLDING && drive->reaction == REACTION_SS1);
    if (brake_wanted && drive->brake_closing_ms < INT32_MAX)
        drive->brake_closing_ms++;

    if (demand == REACTION_NONE && drive->phase != DRIVE_RAMPING &&
        fabs(feedback->monitored_speed) < STANDSTILL_SPEED) {
        drive->idle_since_torque_off = drive->phase == DRIVE_TORQUE_OFF;
        drive->phase = DRIVE_RUNNING;
        drive->reaction = REACTION_NONE;
        drive->brake_closing_ms = 0;
    }
}

/* The force that keeps the axis on `setpoint`. */
static double servo_force(const DriveModel *model, const MechanicsModel *mechanics,
                          const DriveFeedback *feedback, const Setpoint *setpoint,
                          double feedforward)
{
    const double mean_speed = setpoint->speed + setpoint->accel * (STEP_S / 2);
    const double planned_force =
        model->mass_force * (setpoint->accel + mechanics->viscous_per_s * mean_speed) +
        mechanics->coulomb_force * sign_of(mean_speed);
    /* The measured speed is one step old, so it is compared with the plan of one step ago. */
    const double planned_speed = setpoint->speed - setpoint->accel * STEP_S;
    const double speed_command =
        clamp_magnitude(feedforward * planned_speed +
                            model->position_gain_per_s * (setpoint->position - feedback->position),
                        model->speed_limit);

    return mechanics->weight_force + feedforward * planned_force +
           model->mass_force * model->speed_gain_per_s * (speed_command - feedback->speed);
}

static double demanded_force(Drive *drive, const DriveModel *model, const MechanicsModel *mechanics,
                             const DriveFeedback *feedback, const Setpoint *setpoint)
{
    if (drive->phase == DRIVE_RUNNING)
        return servo_force(model, mechanics, feedback, setpoint, model->feedforward);

    Setpoint stop = {.position = drive->hold_position};
    if (drive->phase == DRIVE_RAMPING) {
        const double change = clamp_magnitude(drive->ramp_speed, model->stop_decel * STEP_S);
        stop = (Setpoint){feedback->position, drive->ramp_speed, -change * STEPS_PER_S};
        drive->ramp_speed -= change;
    }
    return servo_force(model, mechanics, feedback, &stop, 1);
}

void drive_step(Drive *drive, const DriveModel *model, const MechanicsModel *mechanics,
                const DriveFeedback *feedback, const Setpoint *setpoint, Reaction demand,
                FaultSet faults)
{
    Setpoint here = {.position = feedback->position};
    if (demand != REACTION_NONE || drive->phase != DRIVE_RUNNING) {
        run_stop(drive, model, feedback, demand);
        setpoint = &here;
    }
    if (drive->phase == DRIVE_TORQUE_OFF) {
        drive->force = 0;
        return;
    }

    if (setpoint->speed != 0) {
        drive->idle_since_torque_off = false;
        if (!fault_is_on(faults, FAULT_RUNAWAY) || feedback->speed == 0)
            drive->travel_direction = copysign(1, setpoint->speed);
    }
    const double force = demanded_force(drive, model, mechanics, feedback, setpoint);
    /* After torque off a runaway needs a new command, since no travel gives it a direction. */
    if (fault_is_on(faults, FAULT_RUNAWAY) && !drive->idle_since_torque_off)
        drive->force = drive->travel_direction * model->force_limit;
    else
        drive->force = clamp_magnitude(force, model->force_limit);
}
