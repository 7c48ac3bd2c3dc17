#include "core/sim/stopping.h"

#include <math.h>

#include "core/machine/step.h"

/* A stop that takes longer than this counts as none. */
#define WORST_CASE_HORIZON_MS 120000
#define PREDICTION_HORIZON_MS 10000

int32_t stopping_worst_reaction_ms(const Model *model)
{
    const Timing *timing = &model->timing;
    return timing->feedback_ms + timing->input_ms + timing->task_ms + timing->output_ms +
           timing->drive_ms;
}

/* Runs the stop, and gives the furthest travel towards `direction`. False if it does not end. */
static bool run_stop(Machine *machine, const MachineModel *model, Reaction reaction,
                     int32_t horizon_ms, double direction, double *furthest)
{
    *furthest = machine->mechanics.position * direction;
    for (int32_t elapsed_ms = 0; elapsed_ms < horizon_ms; elapsed_ms++) {
        machine_control(machine, model, &(Setpoint){0}, reaction, 0);
        machine_move(machine, model, 0);
        *furthest = MAX(*furthest, machine->mechanics.position * direction);
        if (machine_has_stopped(machine, model, 0))
            return true;
    }
    return false;
}

/* The position loop is clamped at the speed limit, but the speed loop behind it can overshoot by
 * what the feedforward, an unknown force and one count of speed error ask for. */
static double highest_speed(const Model *model)
{
    const MachineModel *machine = &model->machine;
    const double push = model->acceleration +
                        fabs(machine->mechanics.offset_force) * machine->mechanics.accel_per_force;
    return machine->drive.speed_limit + push / machine->drive.speed_gain_per_s +
           machine->encoder.units_per_count * STEPS_PER_S / 2;
}

double stopping_worst_distance(const Model *model, double direction)
{
    MachineModel endless = model->machine;
    endless.mechanics.negative_stop = -INFINITY;
    endless.mechanics.positive_stop = INFINITY;
    const double load_force = -(endless.mechanics.weight_force + endless.mechanics.offset_force);
    const double holding_force = endless.mechanics.coulomb_force;
    const bool pulled_on = load_force * direction > holding_force + endless.drive.brake_force;
    if (model->reaction == REACTION_NONE ||
        load_force * direction > holding_force + endless.drive.force_limit)
        return INFINITY;

    const double speed = highest_speed(model);
    Machine machine;
    double braking = 0;
    machine_init(&machine, &endless, 0, speed * direction, 0);
    const bool ended =
        run_stop(&machine, &endless, model->reaction, WORST_CASE_HORIZON_MS, direction, &braking);
    if (machine.mechanics.speed * direction > 0 && (!ended || pulled_on) &&
        machine.drive.phase != DRIVE_HOLDING)
        return INFINITY;

    /* Noise counts twice: once in the position, and once in the reading that Home took. */
    const double unseen = 2 * (endless.encoder.noise + endless.encoder.units_per_count);
    return unseen + speed * stopping_worst_reaction_ms(model) * STEP_S + braking;
}

bool stopping_predict_rest(const Sim *sim, double *position, bool *hits_hard_stop)
{
    const Model *model = &sim->model;
    if (model->reaction == REACTION_NONE || sim->track_mode == TRACK_AS_POSITION ||
        sim->machine.drive.phase != DRIVE_RUNNING || stop_logic_is_latched(&sim->safety.stop))
        return false;

    const Mechanics *load = &sim->machine.mechanics;
    const double reacts_at =
        load->position + load->speed * stopping_worst_reaction_ms(model) * STEP_S;
    Machine machine;
    double furthest = 0;
    machine_init(&machine, &model->machine, reacts_at, load->speed, 0);
    run_stop(&machine, &model->machine, model->reaction, PREDICTION_HORIZON_MS, 1, &furthest);
    *position = machine.mechanics.position;
    *hits_hard_stop = machine.mechanics.crashed;
    return true;
}
