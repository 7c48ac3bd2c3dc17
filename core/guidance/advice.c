#include "core/guidance/advice.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/advice-cell.h"
#include "core/guidance/advice-program.h"
#include "core/guidance/advice-settings.h"
#include "core/guidance/control-names.h"

#define BRAKE_TRIAL_MS 100

/* Each stage of the way back gives advice, or leaves the word to the next. */
static const Advice nothing = {NULL};

static Advice say(const char *text)
{
    return (Advice){text};
}

static Advice request_off(const char *text)
{
    return advice_to_operate(text, CONTROL_REQUEST, COMMAND_REQUEST, 0);
}

static Advice bring_to_rest(const Sim *sim)
{
    if (sim->motion.mode != MOTION_IDLE)
        return advice_to_operate(_("Press Stop. Nobody may work on a machine that moves."),
                                 CONTROL_STOP, COMMAND_STOP, 0);
    if (fault_is_on(sim->faults, FAULT_RUNAWAY) && !sim->panel.estop.level &&
        sim->machine.drive.phase == DRIVE_RUNNING)
        return advice_to_operate(_("Press E-Stop."), CONTROL_ESTOP, COMMAND_ESTOP, 1);
    return say(_("Wait until the axis stands still."));
}

static Advice repair(const Sim *sim, const char *text, Fault fault)
{
    if (!sim_is_still(sim))
        return bring_to_rest(sim);
    /* While the motor holds the load, the lock-out could drop it. */
    const bool motor_holds = sim->machine.drive.phase != DRIVE_TORQUE_OFF;
    if (sim_load_can_fall(sim) && (motor_holds || sim_is_isolated(sim)))
        return advice_to_operate(
            _("This needs a repair. Put the Support Post under the load first."), CONTROL_PROP,
            COMMAND_PROP, 1);
    if (!sim_is_isolated(sim))
        return advice_to_operate(_("This needs a repair. Press Lock Out before anyone works on the "
                                   "machine."),
                                 CONTROL_ISOLATOR, COMMAND_ISOLATE, 1);
    return (Advice){text, CONTROL_FAULTS, command_fault(fault, false)};
}

static bool slp_is_stuck(const Safety *safety)
{
    return safety->slp.out.fp || safety->slp.out.limit || safety->slp.phase == SLP_WAITING;
}

static bool needs_reset(const Safety *safety)
{
    return slp_is_stuck(safety) || safety->sfx.out.fp || safety->stop.latched;
}

/* These show on the lamps and codes, so naming them gives nothing away. */
static Advice repair_evident_faults(const Sim *sim)
{
    if (fault_is_on(sim->faults, FAULT_CONNECTION_LOSS))
        return repair(sim, _("Reconnect the network, under Faults."), FAULT_CONNECTION_LOSS);
    if (fault_is_on(sim->faults, FAULT_ENCODER_LOSS))
        return repair(sim, _("Reconnect the encoder, under Faults."), FAULT_ENCODER_LOSS);
    if (fault_is_on(sim->faults, FAULT_DROPPED_RUNG))
        return repair(sim, _("Repair SLP's rung, under Faults."), FAULT_DROPPED_RUNG);
    if (fault_is_on(sim->faults, FAULT_STUCK_RESET) && needs_reset(&sim->safety))
        return repair(sim, _("Reset is stuck on, so a press does nothing. Repair it under Faults."),
                      FAULT_STUCK_RESET);
    return nothing;
}

static Advice repair_other_faults(const Sim *sim)
{
    const bool in_trouble =
        sim->safety.stop.latched || sim_is_isolated(sim) || sim->machine.mechanics.propped ||
        sim->machine.mechanics.crashed || situation_feedback_is_false(sim) ||
        fault_is_on(sim->faults, FAULT_RUNAWAY) || fault_is_on(sim->faults, FAULT_OVERRUN);
    for (Fault fault = 0; in_trouble && fault < FAULT_COUNT; fault++) {
        if (fault_is_on(sim->faults, fault))
            return repair(sim, _("Repair the cause: switch it off under Faults."), fault);
    }
    return nothing;
}

static Advice remove_prop(void)
{
    return advice_to_operate(
        _("Check that nobody is under the load, and take the Support Post out."), CONTROL_PROP,
        COMMAND_PROP, 0);
}

static bool brake_would_hold(const Sim *sim)
{
    Sim tried = *sim;
    tried.machine.mechanics.propped = false;
    for (int step = 0; step < BRAKE_TRIAL_MS; step++)
        sim_step(&tried, NULL, &(StepEvents){0});
    return sim_is_still(&tried) && !tried.machine.mechanics.crashed;
}

static Advice restore_controller(const Sim *sim)
{
    /* The lock is the last thing to go, unless the load needs the motor to hold it. */
    if (sim_is_isolated(sim) && sim->machine.mechanics.propped && brake_would_hold(sim))
        return remove_prop();
    if (sim_is_isolated(sim))
        return advice_to_operate(
            _("When the work is done and nobody is near the machine, press Lock Out "
              "again to remove the lock."),
            CONTROL_ISOLATOR, COMMAND_ISOLATE, 0);
    if (sim->panel.program_mode && sim->panel.request.level)
        return request_off(_("Switch Request off."));
    if (sim->panel.program_mode)
        return advice_to_operate(_("Switch to Run."), CONTROL_MODE, COMMAND_RUN_MODE, 1);
    if (sim->panel.remote_estop_pressed)
        return advice_to_operate(_("Find out why the remote E-Stop was pressed. Release it on the "
                                   "remote panel, and only when nobody is in danger."),
                                 NULL, COMMAND_REMOTE_ESTOP, 0);
    if (sim->panel.local_estop_pressed)
        return advice_to_operate(_("Find out why E-Stop was pressed. Release it only when nobody "
                                   "is in danger."),
                                 CONTROL_ESTOP, COMMAND_ESTOP, 0);
    if (sim->panel.rung_off.level && sim_uses_rung_switch(sim))
        return advice_to_operate(_("Find out why the rung is off. Then switch it back on."),
                                 CONTROL_RUNG, COMMAND_RUNG, 1);
    return nothing;
}

static Advice home(const Sim *sim)
{
    if (sim->machine.mechanics.propped)
        return remove_prop();
    const double distance = model_wrap(&sim->model, sim->model.reference_mark) - sim_position(sim);
    const Advice too_slow = advice_on_speed(sim, SETTING_HOMING_SPEED, distance);
    if (too_slow.text)
        return too_slow;
    if (sim_is_homing(sim))
        return say(_("Wait until the axis is homed."));
    return advice_to_operate(_("Press Home."), CONTROL_HOME, COMMAND_HOME, 0);
}

static const char *before_request_off(const Sim *sim)
{
    if (sim->safety.slp.out.limit)
        return _("Find out why it tripped, or call a technician. Then switch Request off.");
    return _("Switch Request off.");
}

static Advice clear_latches(const Sim *sim)
{
    const Safety *safety = &sim->safety;
    if (!needs_reset(safety))
        return nothing;
    if (slp_is_stuck(safety) && sim->panel.request.level)
        return request_off(before_request_off(sim));
    if (!safety->sfx.out.homed && motion_may_home_under_stop(&sim->safety, &sim->panel))
        return home(sim);
    if (sim->panel.reset.level)
        return advice_to_operate(_("Let go of Reset, because only a new press has an effect."),
                                 CONTROL_RESET, COMMAND_RESET, 0);
    return advice_to_operate(_("Check that nobody is in danger. Then press Reset."), CONTROL_RESET,
                             COMMAND_RESET_PRESS, 0);
}

static Advice return_inside(const Sim *sim)
{
    const MechanicsModel *mechanics = &sim->model.machine.mechanics;
    const double *value = sim->settings.value;
    const double low = MAX(sim_limit(sim, -1), mechanics->negative_stop);
    const double high = MIN(sim_limit(sim, 1), mechanics->positive_stop);
    /* Within reach of the noise, a Request would trip again. */
    const double margin = 2 * value[SETTING_NOISE];
    const double position = sim_position(sim);
    int side = situation_side_outside(sim);
    if (side == 0 && margin > 0)
        side = (position >= high - margin) - (position <= low + margin);
    if (side == 0 || sim_is_monitoring(sim))
        return nothing;

    const double reach = MIN((high - low) / 2, MAX(2 * margin, 300));
    const double target = side > 0 ? high - reach : low + reach;
    const Advice too_slow = advice_on_speed(sim, SETTING_SPEED, target - position);
    if (too_slow.text)
        return too_slow;
    if (side > 0)
        return advice_to_operate(
            _("Hold Jog − until the axis is back inside the limits. Then let go."),
            CONTROL_JOG_NEGATIVE, COMMAND_MOVE, target);
    return advice_to_operate(_("Hold Jog + until the axis is back inside the limits. Then let go."),
                             CONTROL_JOG_POSITIVE, COMMAND_MOVE, target);
}

static Advice refuse_unsafe_machine(const Sim *sim, bool faults_known)
{
    if (!faults_known)
        return nothing;
    const Advice unsafe = sim->recorded_mode == RECORDED_NONE ? advice_on_stopping(sim) : nothing;
    if (unsafe.text || !situation_program_complaint(sim))
        return unsafe;
    return (Advice){_("Do not run the machine. A technician must correct the program."),
                    CONTROL_LADDER};
}

static Advice resume_production(const Sim *sim, bool faults_known)
{
    Advice advice = advice_to_restore_cell(sim);
    if (!advice.text && (!sim->safety.sfx.out.homed || sim_is_homing(sim)))
        return home(sim);
    if (!advice.text && faults_known && sim->faults == 0 && situation_feedback_is_false(sim))
        return sim->cell.person.goal == PLACE_OUTSIDE
                   ? home(sim)
                   : advice_to_operate(_("The person must step out."), CONTROL_STEP_OUT,
                                       COMMAND_PERSON, PLACE_OUTSIDE);
    if (!advice.text)
        advice = refuse_unsafe_machine(sim, faults_known);
    return advice.text ? advice : advice_to_work_cell(sim);
}

static Advice resume_monitoring(const Sim *sim, bool faults_known)
{
    if (sim->machine.mechanics.propped)
        return remove_prop();
    const bool misled = faults_known && sim->faults == 0 && situation_feedback_is_false(sim);
    if (!sim->safety.sfx.out.homed || misled || sim_is_homing(sim))
        return misled && sim->panel.request.level ? request_off(_("Switch Request off."))
                                                  : home(sim);

    const Advice back = return_inside(sim);
    if (back.text)
        return back;
    if (!sim->panel.request.level)
        return advice_to_operate(_("Switch Request on."), CONTROL_REQUEST, COMMAND_REQUEST, 1);
    if (!sim_is_monitoring(sim))
        return say(_("Wait for the delay to pass."));
    const Advice unsafe = refuse_unsafe_machine(sim, faults_known);
    if (unsafe.text)
        return unsafe;
    if (sim_is_still(sim))
        return say(_("Start the Auto Cycle, or jog the axis."));
    if (sim_is_locked(sim) || !sim->safety.limit_is_slider[1])
        return say(_("Nothing is needed."));
    return say(_("Nothing is needed. To see a trip, drag a limit into the path of the axis."));
}

/* Without Request, nothing would watch a cycle that is left running. */
static bool leaves_cycle_unwatched(const Sim *sim, const Advice *advice)
{
    const bool is_request = advice->command.kind == COMMAND_REQUEST;
    const bool request_after = is_request ? advice->command.value != 0 : sim->panel.request.level;
    return sim->motion.mode == MOTION_CYCLE && !request_after && !sim->model.has_cell;
}

static Advice usual_advice(const Sim *sim, bool faults_known)
{
    const Advice clearing = sim->model.has_cell ? advice_to_clear_cell(sim, faults_known) : nothing;
    Advice advice = sim_is_isolated(sim) ? nothing : clearing;
    if (!advice.text)
        advice = repair_evident_faults(sim);
    if (!advice.text && faults_known)
        advice = repair_other_faults(sim);
    if (!advice.text)
        advice = clearing;
    if (!advice.text)
        advice = restore_controller(sim);
    if (!advice.text)
        advice = advice_on_setup(sim, faults_known);
    if (!advice.text && sim->model.has_cell)
        return resume_production(sim, faults_known);
    if (!advice.text)
        advice = clear_latches(sim);
    return advice.text ? advice : resume_monitoring(sim, faults_known);
}

Advice advice_for(const Sim *sim, bool faults_known)
{
    if (sim->recorded_mode == RECORDED_AS_POSITION)
        return say(_("Move a limit to see whether, and when, this recording would have tripped."));
    if (sim->cell.person.harmed)
        return say(_("On a real machine: press E-Stop, and call for first aid. In the trainer, you "
                     "can rewind and try again."));
    if (!sim_has_power(sim))
        return say(_("Wait for the power to come back."));

    Advice advice = usual_advice(sim, faults_known);
    if (leaves_cycle_unwatched(sim, &advice))
        return advice_to_operate(_("Press Stop. The Auto Cycle must not run with Request off."),
                                 CONTROL_STOP, COMMAND_STOP, 0);
    if (advice.command.kind == COMMAND_SET && sim_is_locked(sim) &&
        setting_is_locked_in((Setting)advice.command.target))
        advice.command = command_make(COMMAND_NONE, 0);
    return sim->settings.program && sim_is_scanning(sim) ? advice_fit_to_program(sim, advice)
                                                         : advice;
}

static bool brings_machine_back(Command command)
{
    return command_starts_motion(command) || command.kind == COMMAND_RESET_PRESS ||
           command.kind == COMMAND_REQUEST;
}

char *advice_describe(const Advice *advice, const Sim *sim)
{
    const Settings *settings = &sim->settings;
    if (advice->why) {
        g_autofree char *cause = advice_cause_in_program(advice, sim);
        return g_strjoin(" ", advice->text, cause, NULL);
    }
    if (sim->machine.mechanics.crashed && brings_machine_back(advice->command))
        return g_strjoin(" ", _("Have a technician inspect the machine first."), advice->text,
                         NULL);
    Setting setting = 0;
    if (!advice->blames_setting || !setting_find(advice->control, &setting))
        return g_strdup(advice->text);
    const char *label = _(setting_info(setting)->label);
    if (advice->command.kind != COMMAND_SET)
        return g_strdup_printf(
            _("%s A technician must correct this (%s), and then test SLP again."), advice->text,
            label);
    g_autofree char *value = setting_describe(settings, setting, advice->command.value);
    const bool is_limit = setting == SETTING_POSITIVE_LIMIT || setting == SETTING_NEGATIVE_LIMIT;
    return g_strdup_printf(
        is_limit ? _("%s A technician must set %s to %s or further in, and then test SLP again.")
                 : _("%s A technician must set %s to %s, and then test SLP again."),
        advice->text, label, value);
}
