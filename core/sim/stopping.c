#include "core/sim/stopping.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/machine/step.h"

/* A stop that takes longer than this counts as none. */
#define DISTANCE_HORIZON_MS 120000
#define FORECAST_HORIZON_MS 10000

/* At how many points of a stop ramp the design figure lets the torque fail. */
#define DISTANCE_TORQUE_LOSSES 24
#define FORECAST_TORQUE_LOSSES 2

/* A copy of the machine with no hard stops, at position 0 as its drive begins to react. */
typedef struct {
    MachineModel model;
    Machine start;
    double direction;
    int32_t horizon_ms;
} Trial;

int32_t stopping_reaction_ms(const Model *model, StoppingCase which)
{
    const Timing *timing = &model->timing;
    if (which == STOPPING_NO_FAULT)
        return timing->feedback_ms + timing->input_ms + timing->task_ms + timing->output_ms +
               timing->drive_ms;
    return timing->feedback_ms + timing->input_ms * timing->input_limit_packets + timing->task_ms +
           timing->watchdog_ms + timing->output_ms * timing->output_limit_packets +
           timing->drive_ms;
}

static Trial trial_from(const Model *model, double speed, int32_t horizon_ms)
{
    Trial trial = {model->machine, .direction = copysign(1, speed), .horizon_ms = horizon_ms};
    trial.model.mechanics.negative_stop = -INFINITY;
    trial.model.mechanics.positive_stop = INFINITY;
    machine_init(&trial.start, &trial.model, 0, speed, 0);
    return trial;
}

static void step_stop(const Trial *trial, Machine *machine, Reaction reaction)
{
    machine_control(machine, &trial->model, &(Setpoint){0}, reaction, 0);
    machine_move(machine, &trial->model, 0);
}

/* How far a stop goes, and for how long the axis moves. */
typedef struct {
    double distance;
    double time_ms;
} Reach;

static const Reach endless = {INFINITY, INFINITY};

static Reach longer_of(Reach a, Reach b)
{
    return (Reach){fmax(a.distance, b.distance), fmax(a.time_ms, b.time_ms)};
}

/* Runs the stop to its end. */
static Reach reach_of(const Trial *trial, Machine machine, Reaction reaction)
{
    const MechanicsModel *mechanics = &trial->model.mechanics;
    const double pull = -(mechanics->weight_force + mechanics->offset_force) * trial->direction;
    const double holding_force = mechanics->coulomb_force + trial->model.drive.brake_force;
    Reach reach = {machine.mechanics.position * trial->direction};
    for (int32_t elapsed_ms = 0; elapsed_ms < trial->horizon_ms; elapsed_ms++) {
        step_stop(trial, &machine, reaction);
        reach.distance = MAX(reach.distance, machine.mechanics.position * trial->direction);
        if (fabs(machine.mechanics.speed) >= STANDSTILL_SPEED)
            reach.time_ms = elapsed_ms + 2;
        const bool unpowered = machine.drive.phase == DRIVE_TORQUE_OFF;
        if (unpowered && pull > holding_force)
            return endless;
        if (machine_has_stopped(&machine, &trial->model, 0) ||
            (unpowered && machine.mechanics.speed * trial->direction < 0))
            return reach;
    }
    return machine.drive.phase == DRIVE_HOLDING ? reach : endless;
}

/* A ramp that turns into a coast on the way can go further than either does alone. */
static Reach reach_if_torque_fails(const Trial *trial, Reaction reaction, int losses)
{
    const double ramp_ms =
        fabs(trial->start.mechanics.speed) / trial->model.drive.stop_decel * STEPS_PER_S;
    Machine machine = trial->start;
    Reach longest = {0};
    int32_t elapsed_ms = 0;
    for (int loss = 0; loss <= losses && machine.drive.phase != DRIVE_TORQUE_OFF; loss++) {
        while (elapsed_ms < MIN(ramp_ms * loss / losses, trial->horizon_ms)) {
            step_stop(trial, &machine, reaction);
            elapsed_ms++;
        }
        Reach coast = reach_of(trial, machine, REACTION_STO);
        coast.time_ms += elapsed_ms;
        longest = longer_of(longest, coast);
    }
    return longest;
}

static Reach braking_of(const Model *model, StoppingCase which, const Trial *trial,
                        int torque_losses)
{
    const Reach braking = reach_of(trial, trial->start, model->reaction);
    return which == STOPPING_DESIGN && isfinite(braking.distance)
               ? longer_of(braking, reach_if_torque_fails(trial, model->reaction, torque_losses))
               : braking;
}

static double travel_until_rest(const Model *model, StoppingCase which, const Trial *trial,
                                int torque_losses)
{
    return fabs(trial->start.mechanics.speed) * stopping_reaction_ms(model, which) * STEP_S +
           braking_of(model, which, trial, torque_losses).distance;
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

/* The distance counts from the limit, and the time from the drive's reaction. */
static Reach work_out(const Settings *settings, StoppingCase which, double direction)
{
    const Model model = model_from_settings(settings);
    const MachineModel *machine = &model.machine;
    const double pull =
        -(machine->mechanics.weight_force + machine->mechanics.offset_force) * direction;
    if (model.reaction == REACTION_NONE ||
        pull > machine->mechanics.coulomb_force + machine->drive.force_limit)
        return endless;

    const double speed = highest_speed(&model);
    const Trial trial = trial_from(&model, speed * direction, DISTANCE_HORIZON_MS);
    /* Noise counts twice: once in the position, and once in the reading that Home took. */
    const double unseen = 2 * (machine->encoder.noise + machine->encoder.units_per_count);
    Reach reach = braking_of(&model, which, &trial, DISTANCE_TORQUE_LOSSES);
    reach.distance =
        unseen + (speed * stopping_reaction_ms(&model, which) * STEP_S + reach.distance);
    return reach;
}

static Reach recall(const Settings *settings, StoppingCase which, double direction)
{
    /* The advice asks in every frame, and a dragged limit changes nothing here. */
    static _Thread_local struct {
        Settings machine;
        Reach reach;
    } memos[STOPPING_CASE_COUNT][2];

    Settings machine = *settings;
    machine.value[SETTING_POSITIVE_LIMIT] = machine.value[SETTING_NEGATIVE_LIMIT] = 0;
    const bool positive = direction > 0;
    if (!settings_equal(&machine, &memos[which][positive].machine)) {
        memos[which][positive].machine = machine;
        memos[which][positive].reach = work_out(&machine, which, direction);
    }
    return memos[which][positive].reach;
}

double stopping_distance(const Settings *settings, StoppingCase which, double direction)
{
    return recall(settings, which, direction).distance;
}

double stopping_longest_time_ms(const Settings *settings)
{
    return fmax(recall(settings, STOPPING_DESIGN, 1).time_ms,
                recall(settings, STOPPING_DESIGN, -1).time_ms);
}

double stopping_longer_distance(const Settings *settings, StoppingCase which)
{
    return fmax(stopping_distance(settings, which, 1), stopping_distance(settings, which, -1));
}

const char *stopping_explanation(void)
{
    return _("Choose limits by the design distance. It allows for late packets, a late scan and a "
             "loss of torque. It does not allow for a drive that is out of control, a worn brake "
             "or false feedback.");
}

bool stopping_forecast(const Sim *sim, StoppingCase which, StoppingForecast *forecast)
{
    const Model *model = &sim->model;
    if (model->reaction == REACTION_NONE || sim->recorded_mode == RECORDED_AS_POSITION ||
        sim->machine.drive.phase != DRIVE_RUNNING || sim->safety.stop.latched)
        return false;

    const Mechanics *load = &sim->machine.mechanics;
    const MechanicsModel *mechanics = &model->machine.mechanics;
    const Trial trial = trial_from(model, load->speed, FORECAST_HORIZON_MS);
    const double travel = travel_until_rest(model, which, &trial, FORECAST_TORQUE_LOSSES);
    const double end = load->position + trial.direction * travel;
    forecast->position = CLAMP(end, mechanics->negative_stop, mechanics->positive_stop);
    forecast->hits_hard_stop = forecast->position != end;
    return isfinite(forecast->position);
}
