#include "core/sim/advice.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/machine/step.h"
#include "core/sim/control-names.h"
#include "core/sim/safety-task.h"

/* Each stage of the way back gives advice, or leaves the word to the next. */
static const Advice nothing = {NULL};

static Advice say(const char *text)
{
    return (Advice){text};
}

static Advice operate(const char *text, const char *control, CommandKind kind, double value)
{
    return (Advice){text, control, command_make(kind, value)};
}

static Advice repair(const char *text, Fault fault)
{
    return (Advice){text, CONTROL_FAULTS, command_fault(fault, false)};
}

static Advice edit(const char *text, Setting setting, double value)
{
    return (Advice){text, setting_info(setting)->key, command_set(setting, value)};
}

static Advice request_off(void)
{
    return operate(_("Switch Request off."), CONTROL_REQUEST, COMMAND_REQUEST, 0);
}

static Advice take_edits(const Sim *sim)
{
    if (sim->panel.request.level)
        return request_off();
    return operate(_("Switch to Program and back to Run, so that the edit is taken."), CONTROL_MODE,
                   COMMAND_RUN_MODE, 0);
}

static Advice restore_controller(const Sim *sim)
{
    if (!sim_has_power(sim))
        return say(_("Wait for the power to come back."));
    if (sim->panel.program_mode && sim->panel.request.level)
        return request_off();
    if (sim->panel.program_mode)
        return operate(_("Switch to Run."), CONTROL_MODE, COMMAND_RUN_MODE, 1);
    if (sim->panel.estop.level)
        return operate(_("Release the emergency stop."), CONTROL_ESTOP, COMMAND_ESTOP, 0);
    if (sim->panel.rung_off.level)
        return operate(_("Switch the rung back on."), CONTROL_RUNG, COMMAND_RUNG, 1);
    return nothing;
}

/* These show on the lamps and codes, so naming them gives nothing away. */
static Advice repair_evident_faults(const Sim *sim)
{
    if (fault_is_on(sim->faults, FAULT_CONNECTION_LOSS))
        return repair(_("Reconnect the network, under Faults."), FAULT_CONNECTION_LOSS);
    if (fault_is_on(sim->faults, FAULT_ENCODER_LOSS))
        return repair(_("Reconnect the encoder, under Faults."), FAULT_ENCODER_LOSS);
    if (fault_is_on(sim->faults, FAULT_DROPPED_RUNG))
        return repair(_("Restore the dropped rung, under Faults."), FAULT_DROPPED_RUNG);
    return nothing;
}

static Advice repair_other_faults(const Sim *sim)
{
    const bool in_trouble = stop_logic_is_latched(&sim->safety.stop) ||
                            sim->machine.mechanics.crashed || situation_feedback_is_false(sim);
    for (Fault fault = 0; in_trouble && fault < FAULT_COUNT; fault++) {
        if (fault_is_on(sim->faults, fault))
            return repair(_("Remove the cause first: switch it off under Faults."), fault);
    }
    return nothing;
}

static Advice correct_sfx_setup(const Sim *sim)
{
    if (sim->safety.sfx.out.fault_type != SFX_FAULT_CONFIGURATION)
        return nothing;
    if (sfx_config_is_valid(&sim->model.sfx))
        return take_edits(sim);

    const Settings preset = settings_for_preset(settings_preset(&sim->settings));
    Setting wrong = SETTING_SFX_SCALING;
    while (wrong < SETTING_SFX_HOME_POSITION && sim->settings.value[wrong] == preset.value[wrong])
        wrong++;
    return (Advice){_("Correct the SFX settings in Set-up."), CONTROL_SETUP,
                    command_set(wrong, preset.value[wrong])};
}

static Advice correct_operands(const Sim *sim)
{
    const Settings preset = settings_for_preset(settings_preset(&sim->settings));
    const SlpDiagnostic code = safety_task_check_operands(sim);
    if (code == SLP_DIAGNOSTIC_NONE)
        return nothing;
    if (code == SLP_DIAGNOSTIC_DELAY_INVALID) {
        const int32_t delay_ms = sim->model.slp.check_delay_ms;
        if (delay_ms >= 0 && delay_ms <= SLP_MAX_CHECK_DELAY_MS)
            return take_edits(sim);
        return edit(_("Set Check Delay to between 0 and 32767 ms."), SETTING_CHECK_DELAY_MS,
                    preset.value[SETTING_CHECK_DELAY_MS]);
    }

    /* The blamed limit may be the sound one, where both have been moved. */
    Setting limit =
        code == SLP_DIAGNOSTIC_POSITIVE_INVALID ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT;
    if (sim->settings.value[limit] == preset.value[limit])
        limit = limit == SETTING_POSITIVE_LIMIT ? SETTING_NEGATIVE_LIMIT : SETTING_POSITIVE_LIMIT;
    const bool rotary = sim->safety.sfx.config.unwind_counts > 0;
    const char *text = _("Set the Negative Travel Limit below the positive one.");
    if (limit == SETTING_POSITIVE_LIMIT)
        text = _("Set the Positive Travel Limit above the negative one.");
    return edit(rotary ? _("Set both limits within one cycle, the positive above the negative.")
                       : text,
                limit, preset.value[limit]);
}

static Advice home(const Sim *sim)
{
    if (sim_is_homing(sim))
        return say(_("Wait until the axis is homed."));
    return operate(_("Press Home."), CONTROL_HOME, COMMAND_HOME, 0);
}

static Advice clear_latches(const Sim *sim)
{
    const Safety *safety = &sim->safety;
    const SlpOutputs *slp = &safety->slp.out;
    const bool slp_is_stuck = slp->fp || slp->limit || safety->slp.phase == SLP_WAITING;
    if (!slp_is_stuck && !safety->sfx.out.fp && !stop_logic_is_latched(&safety->stop))
        return nothing;

    if (slp_is_stuck && sim->panel.request.level)
        return request_off();
    if (!safety->sfx.out.homed && safety_task_permits_homing(sim))
        return home(sim);
    if (fault_is_on(sim->faults, FAULT_STUCK_RESET))
        return repair(_("Reset is stuck on, so it can give no edge. Free it under Faults."),
                      FAULT_STUCK_RESET);
    if (sim->panel.reset.level)
        return operate(_("Let go of Reset: only a new press counts."), CONTROL_RESET, COMMAND_RESET,
                       0);
    return operate(_("Press Reset."), CONTROL_RESET, COMMAND_RESET_PRESS, 0);
}

static Advice return_inside(const Sim *sim)
{
    const int side = situation_side_outside(sim);
    if (side == 0 || sim_is_monitoring(sim))
        return nothing;
    const MechanicsModel *mechanics = &sim->model.machine.mechanics;
    const double low = MAX(sim->settings.value[SETTING_NEGATIVE_LIMIT], mechanics->negative_stop);
    const double high = MIN(sim->settings.value[SETTING_POSITIVE_LIMIT], mechanics->positive_stop);
    if (low >= high) {
        const Setting limit = side > 0 ? SETTING_POSITIVE_LIMIT : SETTING_NEGATIVE_LIMIT;
        return edit(_("Set the limits within the travel of the axis."), limit,
                    setting_info(limit)->presets[settings_preset(&sim->settings)]);
    }
    if (side > 0)
        return operate(_("Hold Jog − until the axis is back inside the limits."),
                       CONTROL_JOG_NEGATIVE, COMMAND_MOVE, (low + high) / 2);
    return operate(_("Hold Jog + until the axis is back inside the limits."), CONTROL_JOG_POSITIVE,
                   COMMAND_MOVE, (low + high) / 2);
}

static Advice resume_monitoring(const Sim *sim, bool faults_known)
{
    const bool standing = fabs(sim->machine.mechanics.speed) < STANDSTILL_SPEED;
    const bool misled = faults_known && sim->faults == 0 && situation_feedback_is_false(sim);
    if (misled && fabs(sim->model.sfx.counts_per_unit / sim->model.machine.encoder.counts_per_unit -
                       1) > 1e-4)
        return (Advice){
            _("Match Position Scaling to the encoder in Set-up."), CONTROL_SETUP,
            command_set(SETTING_SFX_SCALING, sim->model.machine.encoder.counts_per_unit)};
    if (misled && sim->model.sfx.home_position != (float)sim->model.reference_mark)
        return (Advice){_("Match Home Position to the reference mark in Set-up."), CONTROL_SETUP,
                        command_set(SETTING_SFX_HOME_POSITION, sim->model.reference_mark)};
    if (misled && (sim_edit_is_pending(sim, SETTING_SFX_SCALING) ||
                   sim_edit_is_pending(sim, SETTING_SFX_HOME_POSITION)))
        return take_edits(sim);
    if (!sim->safety.sfx.out.homed || misled || sim_is_homing(sim))
        return misled && sim->panel.request.level ? request_off() : home(sim);

    const Advice back = return_inside(sim);
    if (back.text)
        return back;
    if (!sim->panel.request.level)
        return operate(_("Switch Request on."), CONTROL_REQUEST, COMMAND_REQUEST, 1);
    if (!sim_is_monitoring(sim))
        return say(_("Wait for the delay to pass."));
    if (standing && sim->motion.mode == MOTION_IDLE)
        return (Advice){_("Start the Auto Cycle, or jog the axis.")};
    return say(_("Nothing is needed. To see a trip, drag a limit into the path of the axis."));
}

Advice advice_for(const Sim *sim, bool faults_known)
{
    if (sim->track_mode == TRACK_AS_POSITION)
        return say(_("Move a limit to see whether, and when, this recording would have tripped."));

    Advice advice = restore_controller(sim);
    if (!advice.text)
        advice = repair_evident_faults(sim);
    if (!advice.text && faults_known)
        advice = repair_other_faults(sim);
    if (!advice.text)
        advice = correct_sfx_setup(sim);
    if (!advice.text)
        advice = correct_operands(sim);
    if (!advice.text)
        advice = clear_latches(sim);
    return advice.text ? advice : resume_monitoring(sim, faults_known);
}
