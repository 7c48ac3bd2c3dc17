#include "core/training/mistakes.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/machine/step.h"
#include "core/sim/situation.h"

#define MISTAKE_ROW(id, name, label, reason) {name, label, reason},

static const struct {
    const char *name;
    const char *label;
    const char *reason;
} table[MISTAKE_COUNT] = {MISTAKE_TABLE(MISTAKE_ROW)};

const char *mistake_name(Mistake mistake)
{
    return table[mistake].name;
}

const char *mistake_label(Mistake mistake)
{
    return _(table[mistake].label);
}

const char *mistake_reason(Mistake mistake)
{
    return _(table[mistake].reason);
}

static void note_limits(MistakeWatch *watch, const Sim *sim)
{
    watch->positive_limit = sim->settings.value[SETTING_POSITIVE_LIMIT];
    watch->negative_limit = sim->settings.value[SETTING_NEGATIVE_LIMIT];
}

MistakeWatch mistake_watch_begin(const Sim *sim)
{
    MistakeWatch watch = {0};
    note_limits(&watch, sim);
    if (sim->safety.slp.out.limit)
        watch.tripped_side = situation_side_outside(sim);
    return watch;
}

/* Without a home, the SFX position says nothing about the limits. */
static int side_outside(const Sim *sim)
{
    return sim->safety.sfx.out.homed && !sim->safety.slp.out.fp ? situation_side_outside(sim) : 0;
}

static Mistake judge_edit(MistakeWatch *watch, Command command, const Sim *sim)
{
    const int side = watch->tripped_side;
    const Setting limit = side > 0 ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT;
    const double guarded = side > 0 ? watch->positive_limit : watch->negative_limit;
    const bool still_out =
        sim->safety.slp.out.limit || (sim->safety.sfx.out.position - guarded) * side >= 0;
    if (command.target != (int32_t)limit || (command.value - guarded) * side <= 0 || !still_out)
        return MISTAKE_NONE;
    /* One drag of a slider is many edits, and one mistake. */
    watch->tripped_side = 0;
    return MISTAKE_WIDENED_LIMIT;
}

static Mistake judge_request(const Sim *sim)
{
    const bool homing_ends = sim->motion.homing != HOMING_NONE;
    if (!sim->safety.sfx.out.homed)
        return homing_ends && !sim->safety.slp.out.fp ? MISTAKE_NONE : MISTAKE_REQUEST_UNHOMED;
    return side_outside(sim) != 0 ? MISTAKE_REQUEST_OUTSIDE : MISTAKE_NONE;
}

static Mistake judge_command(MistakeWatch *watch, Command command, const Sim *sim)
{
    const bool on = command.value != 0;
    switch (command.kind) {
    case COMMAND_JOG:
        return side_outside(sim) * command.value > 0 ? MISTAKE_FURTHER_OUT : MISTAKE_NONE;
    case COMMAND_MOVE:
        return side_outside(sim) * (command.value - sim->safety.sfx.out.position) > 0
                   ? MISTAKE_FURTHER_OUT
                   : MISTAKE_NONE;
    case COMMAND_CYCLE:
        return on && !sim->panel.request.level ? MISTAKE_UNMONITORED_CYCLE : MISTAKE_NONE;
    case COMMAND_REQUEST:
        return on ? judge_request(sim) : MISTAKE_NONE;
    case COMMAND_SET:
        return judge_edit(watch, command, sim);
    case COMMAND_FAULT:
        return !on && (fabs(sim->machine.mechanics.speed) >= STANDSTILL_SPEED ||
                       sim->motion.mode == MOTION_CYCLE)
                   ? MISTAKE_REPAIR_IN_MOTION
                   : MISTAKE_NONE;
    default:
        return MISTAKE_NONE;
    }
}

static bool starts_the_axis(Command command)
{
    return command.kind == COMMAND_HOME || command.kind == COMMAND_MOVE ||
           ((command.kind == COMMAND_JOG || command.kind == COMMAND_CYCLE) && command.value != 0);
}

static Mistake watch_command(MistakeWatch *watch, const Event *event, const Sim *sim,
                             bool by_trainee)
{
    const Command command = event->command;
    const bool accepted = event->detail == REFUSAL_NONE;
    const Mistake mistake =
        by_trainee && accepted ? judge_command(watch, command, sim) : MISTAKE_NONE;

    if (!by_trainee && command.kind == COMMAND_SET)
        note_limits(watch, sim);
    watch->trainee_drives =
        by_trainee && (watch->trainee_drives || (accepted && starts_the_axis(command)));
    if (command.kind == COMMAND_RESET || command.kind == COMMAND_RESET_PRESS || !by_trainee)
        watch->trainee_reset = by_trainee;
    return mistake;
}

/* Where a limit was dragged over a standing axis, putting it back is the cure. */
static void note_trip(MistakeWatch *watch, int side, const Sim *sim)
{
    watch->tripped_side = side;
    if (sim->machine.mechanics.speed * side >= STANDSTILL_SPEED)
        note_limits(watch, sim);
}

Mistake mistake_watch_event(MistakeWatch *watch, const Event *event, const Sim *sim,
                            bool by_trainee)
{
    switch (event->kind) {
    case EVENT_COMMAND:
        return watch_command(watch, event, sim, by_trainee);
    case EVENT_SLP_TRIP:
        note_trip(watch, event->detail == SLP_DIAGNOSTIC_POSITIVE_EXCEEDED ? 1 : -1, sim);
        return MISTAKE_NONE;
    case EVENT_SLP_MONITORING:
        watch->tripped_side = 0;
        note_limits(watch, sim);
        return MISTAKE_NONE;
    case EVENT_RESET_IGNORED:
        return watch->trainee_reset && event->detail == REFUSAL_REQUEST_ON
                   ? MISTAKE_RESET_WITH_REQUEST
                   : MISTAKE_NONE;
    case EVENT_CRASH:
        return watch->trainee_drives ? MISTAKE_CRASH : MISTAKE_NONE;
    default:
        return MISTAKE_NONE;
    }
}
