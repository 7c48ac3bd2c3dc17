#include "core/guidance/advice-plan.h"

#include <glib/gi18n.h>

#include "core/sim/stopping.h"

/* Long enough for the longest Check Delay, and for a slow move across the machine. */
#define PATIENCE_MS 120000

/* More than this are not read. */
#define MAX_OUTLINED_STEPS 6

static bool is_busy(const Sim *sim)
{
    const bool coasting =
        sim->motion.mode == MOTION_IDLE && !sim_is_still(sim) &&
        !(fault_is_on(sim->faults, FAULT_RUNAWAY) && sim->machine.drive.phase == DRIVE_RUNNING);
    const bool recovers = sim->motion.mode == MOTION_JOG && sim->safety.out.needs_recovery;
    return recovers || sim_person_is_walking(sim) || sim->panel.reset_release_ms > 0 ||
           (sim->safety.sls.check_delay_active && sim_is_scanning(sim)) || !sim_has_power(sim) ||
           sim_is_homing(sim) || sim->motion.mode == MOTION_MOVE ||
           (sim->safety.slp.out.check_delay_active && sim_is_scanning(sim)) || coasting ||
           sim->panel.request.queued > 0 || sim->panel.reset.queued > 0;
}

/* As a person would: lets each action take effect, and the axis finish what it is doing. */
static void wait_for_effect(Sim *sim)
{
    const StoppingCase lateness =
        fault_is_on(sim->faults, FAULT_LATE_PACKETS) ? STOPPING_DESIGN : STOPPING_NO_FAULT;
    const int32_t round_trip_ms = 2 * stopping_reaction_ms(&sim->model, lateness);
    StepEvents events;
    for (int32_t waited_ms = 0, quiet_ms = 0; quiet_ms < round_trip_ms && waited_ms < PATIENCE_MS;
         waited_ms++) {
        sim_step(sim, NULL, &events);
        quiet_ms = is_busy(sim) ? 0 : quiet_ms + 1;
    }
}

static AdvicePlan follow_advice(Sim *sim, bool faults_known)
{
    AdvicePlan plan = {.at_fault = SETTING_COUNT};
    for (int round = 0; round < ADVICE_PLAN_MAX_STEPS && !plan.arrives; round++) {
        const Advice advice = advice_for(sim, faults_known);
        if (advice.blames_setting && advice.command.kind == COMMAND_NONE) {
            setting_find(advice.control, &plan.at_fault);
            break;
        }
        if (advice.why)
            break;
        if (advice.command.kind != COMMAND_NONE) {
            plan.steps[plan.count++] = advice;
            sim_apply(sim, advice.command);
        }
        wait_for_effect(sim);
        const bool is_ready = sim->model.has_cell
                                  ? sim->safety.sfx.out.homed && !sim_is_in_setup(sim)
                                  : sim_is_monitoring(sim);
        plan.arrives = is_ready && !sim->safety.stop.latched &&
                       advice_for(sim, faults_known).command.kind == COMMAND_NONE;
    }
    return plan;
}

/* For what no rule foresees: tries the way back with each changed setting put back in turn. */
static Setting blame_by_trial(const Sim *stuck, bool faults_known)
{
    Setting first_changed = SETTING_COUNT;
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        const double usual = setting_info(setting)->presets[settings_preset(&stuck->settings)];
        if (stuck->settings.value[setting] == usual)
            continue;
        first_changed = MIN(first_changed, setting);
        Sim sim = *stuck;
        if (sim_apply(&sim, command_set(setting, usual)) == REFUSAL_NONE &&
            follow_advice(&sim, faults_known).arrives)
            return setting;
    }
    return first_changed;
}

AdvicePlan advice_plan_follow(Sim *sim, bool faults_known)
{
    if (sim->recorded_mode == RECORDED_AS_POSITION || sim->cell.person.harmed)
        return (AdvicePlan){.at_fault = SETTING_COUNT};
    if (sim->motion.mode == MOTION_FOLLOW_RECORDING)
        sim_apply(sim, command_make(COMMAND_STOP, 0));

    AdvicePlan plan = follow_advice(sim, faults_known);
    if (!plan.arrives && plan.at_fault == SETTING_COUNT && faults_known && !sim->settings.program)
        plan.at_fault = blame_by_trial(sim, faults_known);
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
    case COMMAND_PERSON:
        return _("Step out");
    case COMMAND_GATE:
        return _("Close the gate");
    case COMMAND_SELECTOR:
        return on ? _("Key to Set-up") : _("Key to Auto");
    case COMMAND_ENABLE:
        return on ? _("Enable") : _("Let go");
    case COMMAND_TEST_ROD:
        return _("Rod out");
    case COMMAND_JOG:
    case COMMAND_MOVE:
        return _("Jog back");
    case COMMAND_ESTOP:
        return on ? _("E-Stop") : _("Release E-Stop");
    case COMMAND_REMOTE_ESTOP:
        return _("Release the remote E-Stop");
    case COMMAND_STOP:
        return _("Stop");
    case COMMAND_ISOLATE:
        return on ? _("Lock out") : _("Unlock");
    case COMMAND_PROP:
        return on ? _("Support post in") : _("Support post out");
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

char *advice_plan_outline(const AdvicePlan *plan)
{
    if (plan->at_fault != SETTING_COUNT)
        return g_strdup_printf(_("have a technician check the setting %s"),
                               _(setting_info(plan->at_fault)->label));
    GString *text = g_string_new(NULL);
    const int shown = plan->arrives ? MIN(plan->count, MAX_OUTLINED_STEPS + 1) : 0;
    for (int i = 1; i < shown; i++)
        g_string_append_printf(text, "%s%s", i > 1 ? " → " : "", in_brief(plan->steps[i].command));
    if (shown > 0 && shown < plan->count)
        g_string_append(text, " → …");
    return g_string_free(text, FALSE);
}
