#include "core/sim/recovery-plan.h"

#include <glib/gi18n.h>

#include "core/machine/step.h"

/* Long enough for the longest Check Delay, and for a slow move across the machine. */
#define PATIENCE_MS 120000

static bool is_busy(const Sim *sim)
{
    const bool coasting = sim->machine.drive.phase != DRIVE_RUNNING &&
                          ABS(sim->machine.mechanics.speed) >= STANDSTILL_SPEED;
    return !sim_has_power(sim) || sim_is_homing(sim) || sim->motion.mode == MOTION_MOVE ||
           (sim->safety.slp.out.check_delay_active && sim_is_scanning(sim)) || coasting ||
           sim->panel.request.queued > 0 || sim->panel.reset.queued > 0;
}

/* As a person would: lets each action take effect, and the axis finish what it is doing. */
static void wait_for_effect(Sim *sim)
{
    const Timing *timing = &sim->model.timing;
    const int32_t round_trip_ms =
        2 * (timing->feedback_ms + timing->input_ms + timing->task_ms + timing->output_ms) +
        timing->drive_ms;
    StepEvents events;
    for (int32_t waited_ms = 0, quiet_ms = 0; quiet_ms < round_trip_ms && waited_ms < PATIENCE_MS;
         waited_ms++) {
        sim_step(sim, NULL, &events);
        quiet_ms = is_busy(sim) ? 0 : quiet_ms + 1;
    }
}

RecoveryPlan recovery_plan_follow(Sim *sim, bool faults_known)
{
    RecoveryPlan plan = {0};
    if (sim->track_mode == TRACK_AS_POSITION)
        return plan;
    if (sim->motion.mode == MOTION_FOLLOW_TRACK)
        sim_apply(sim, command_make(COMMAND_STOP, 0));

    for (int round = 0; round < RECOVERY_MAX_STEPS && !plan.arrives; round++) {
        const Advice advice = advice_for(sim, faults_known);
        if (advice.command.kind != COMMAND_NONE) {
            plan.steps[plan.count++] = advice;
            sim_apply(sim, advice.command);
        }
        wait_for_effect(sim);
        plan.arrives = sim_is_monitoring(sim) && !stop_logic_is_latched(&sim->safety.stop) &&
                       advice_for(sim, faults_known).command.kind == COMMAND_NONE;
    }
    return plan;
}

static const char *in_brief(Command command)
{
    const bool on = command.value != 0;
    switch (command.kind) {
    case COMMAND_HOME:
        return _("Home");
    case COMMAND_REQUEST:
        return on ? _("Request on") : _("Request off");
    case COMMAND_MOVE:
        return _("Jog back");
    case COMMAND_ESTOP:
        return _("Release E-Stop");
    case COMMAND_RUNG:
        return _("Rung on");
    case COMMAND_RUN_MODE:
        return on ? _("Run") : _("Program");
    case COMMAND_SET:
        return _("Correct a setting");
    case COMMAND_FAULT:
        return _("Repair");
    default:
        return _("Reset");
    }
}

char *recovery_plan_outline(const RecoveryPlan *plan)
{
    GString *text = g_string_new(NULL);
    for (int i = 1; plan->arrives && i < plan->count; i++)
        g_string_append_printf(text, "%s%s", i > 1 ? " → " : "", in_brief(plan->steps[i].command));
    return g_string_free(text, FALSE);
}
