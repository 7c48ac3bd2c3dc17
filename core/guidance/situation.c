#include "core/guidance/situation.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/setup-check.h"
#include "core/guidance/situation-cell.h"
#include "core/machine/step.h"
#include "core/sim/program-trial.h"

/* A disagreement smaller than this, in units, is not worth a trainee's attention. */
#define FALSE_FEEDBACK_THRESHOLD 3.0

int situation_side_outside(const Sim *sim)
{
    const float position = sim->safety.sfx.out.position;
    if (position >= (float)sim_limit(sim, 1))
        return 1;
    return position <= (float)sim_limit(sim, -1) ? -1 : 0;
}

bool situation_feedback_is_false(const Sim *sim)
{
    if (!sim->safety.sfx.out.homed || !sim_is_scanning(sim) || sim->recorded_mode != RECORDED_NONE)
        return false;
    const Timing *timing = &sim->model.timing;
    const double age_s = (double)(timing->feedback_ms + timing->input_ms + timing->task_ms +
                                  link_input_lateness_ms(&sim->link, timing)) *
                         STEP_S;
    const Mechanics *load = &sim->machine.mechanics;
    const double speed = load->crashed ? load->impact_speed : load->speed;
    const double accel = MAX(sim->model.acceleration, sim->model.machine.drive.stop_decel);
    const double explained = FALSE_FEEDBACK_THRESHOLD + 2 * sim->model.machine.encoder.noise +
                             (fabs(speed) + accel * age_s / 2) * age_s;
    const double error = sim->safety.sfx.out.position - load->position;
    return fabs(sim->model.rotary ? remainder(error, DEGREES_PER_TURN) : error) > explained;
}

const char *situation_program_complaint(const Sim *sim)
{
    /* It is asked in every frame, and a dragged slider does not change what the rungs do. */
    static _Thread_local struct {
        const Program *program;
        Reaction reaction;
        const char *complaint;
    } memo;

    if (!sim->settings.program || sim->recorded_mode != RECORDED_NONE)
        return NULL;
    if (memo.program == sim->settings.program && memo.reaction == sim->model.reaction)
        return memo.complaint;
    Settings settings = sim_settings_in_force(sim);
    const TrialResults results = program_trials(&settings);
    settings.program = NULL;
    const TrialResults usual = program_trials(&settings);
    const TrialSet to_blame = results.failed & usual.passed & TRIALS_OF_STOPPING;
    const bool is_telling = (usual.passed & TRIALS_OF_STOPPING) == TRIALS_OF_STOPPING;
    memo.program = is_telling ? sim->settings.program : NULL;
    memo.reaction = sim->model.reaction;
    memo.complaint = program_trials_complaint(results, to_blame);
    return memo.complaint;
}

static Situation sfx_fault(SfxFault fault)
{
    if (fault == SFX_FAULT_CONNECTION)
        return alarm_of(
            _("Connection lost"),
            _("No packets came from the drive (SFX fault 101). It switched its torque off, "
              "and the home position is lost."));
    if (fault == SFX_FAULT_FEEDBACK_INVALID)
        return alarm_of(_("Encoder feedback lost"),
                        _("The feedback was not valid (SFX fault 100). The drive switched its "
                          "torque off, and the home position is lost."));
    return alarm_of(
        _("SFX settings not valid"),
        _("Scaling, resolution, Unwind or Home Position is out of range (SFX fault 2)."));
}

static Situation slp_fault(const SlpOutputs *slp)
{
    if (slp->fault_type == SLP_FAULT_NOT_HOMED)
        return alarm_of(_("Requested before homing"),
                        _("SLP needs to know where the axis is. Request came on without that, "
                          "which is fault 101."));
    if (slp->fault_type == SLP_FAULT_SFX_NOT_READY)
        return alarm_of(_("Requested without feedback"),
                        _("Request was on while the SFX was not ready, which is fault 102."));
    if (slp->diagnostic_code == SLP_DIAGNOSTIC_DELAY_INVALID)
        return alarm_of(_("Check Delay not valid"),
                        _("It must be from 0 to 32767 ms. This is fault 2, code 22."));
    if (slp->diagnostic_code == SLP_DIAGNOSTIC_POSITIVE_INVALID)
        return alarm_of(_("Positive limit not valid"),
                        _("It must be above the negative limit, and within the cycle of a rotary "
                          "axis. This is fault 2, code 20."));
    return alarm_of(_("Negative limit not valid"),
                    _("It must be below the positive limit, and not below 0 on a rotary axis. "
                      "This is fault 2, code 21."));
}

static Situation trip(const Sim *sim)
{
    const bool positive = sim->safety.slp.out.diagnostic_code == SLP_DIAGNOSTIC_POSITIVE_EXCEEDED;
    const char *headline =
        positive ? _("Tripped at the positive limit") : _("Tripped at the negative limit");
    if (sim->recorded_mode == RECORDED_AS_POSITION)
        return alarm_of(headline,
                        _("SLP would have tripped here. The recording continues unchanged."));
    if (sim->settings.program && !safety_outputs_stop(&sim->safety.out))
        return alarm_of(
            headline,
            _("SLP Limit is on, but this program does not stop the drive. SLP only sets a bit."));
    if (sim->trip_cause == TRIP_BY_NEW_HOME)
        return alarm_of(_("Tripped by a new home"),
                        _("Home changed the SFX position or its cycle count while SLP was "
                          "watching. Switch Request off before homing."));
    if (sim->trip_cause == TRIP_BY_WRAP)
        return alarm_of(headline,
                        _("The position passed the end of a turn and started again, so SLP Limit "
                          "came on and demanded a stop."));
    if (sim->model.reaction == REACTION_NONE)
        return alarm_of(headline,
                        _("SLP Limit is on, but no stop is wired to it: SLP only sets a bit."));
    if (sim->model.has_cell)
        return alarm_of(headline, _("The axis went past its limit during access, so SLP demanded a "
                                    "stop, and the access has ended."));
    if (sim->machine.drive.stop_failed && sim->machine.drive.phase != DRIVE_RUNNING)
        return alarm_of(headline, _("SLP Limit demanded a stop. The drive did not brake or hold as "
                                    "it should, so its torque was switched off."));
    return alarm_of(headline, _("The position reached the limit, so SLP Limit came on and demanded "
                                "a stop. This is a trip, not a fault."));
}

static Situation latched_stop(const Sim *sim)
{
    const uint32_t causes = sim->safety.stop.causes;
    if (sim->settings.program)
        return notice_of(_("The program keeps the axis stopped"),
                         _("This is not the built-in program, so its rungs say why."));
    if (sim->safety.stop.demands & STOP_CAUSE_NOT_ACTIVE)
        return notice_of(_("Request was ignored"), _("SLP was not ready when Request came on. A "
                                                     "Request without SLP Active demands a stop."));
    if (causes & STOP_CAUSE_ISOLATOR)
        return notice_of(_("Stop still latched"),
                         _("Switching the isolator back on never restarts a machine."));
    if (causes & STOP_CAUSE_ESTOP)
        return notice_of(_("Stop still latched"),
                         _("Releasing an emergency stop never restarts a machine."));
    return notice_of(_("Stop still latched"),
                     _("Its cause is gone, but the stop stays until someone presses Reset."));
}

static Situation without_request(const Sim *sim)
{
    const Safety *safety = &sim->safety;
    if (safety->slp.out.rr)
        return notice_of(_("SLP waits for a Reset"),
                         _("With a Manual start or restart, SLP is ready only after someone has "
                           "pressed Reset."));
    if (sim_is_homing(sim))
        return notice_of(
            _("Homing"),
            _("The axis goes to the reference mark, where the SFX takes its position."));
    if (!safety->sfx.out.homed)
        return notice_of(
            _("Not homed"),
            sim_uses_setting(sim, SETTING_MARGIN)
                ? _("The SFX counts movement, but does not yet know where "
                    "the axis is. So the warnings mean nothing yet.")
                : _("The SFX counts movement, but does not yet know where the axis is."));
    if (situation_side_outside(sim) != 0)
        return notice_of(_("Outside the limits"),
                         _("SLP is not watching. If you switch Request on here, SLP will trip."));
    return notice_of(_("Ready, but not watching"),
                     _("Without Request, SLP lets the axis pass its limits."));
}

static const char *flaw_in_stop(const Sim *sim)
{
    const Settings settings = sim_settings_in_force(sim);
    const SetupFlaw flaw = setup_flaw_in_stop(&settings);
    if (!flaw.text || !sim_uses_setting(sim, flaw.setting))
        return situation_program_complaint(sim);
    return sim->model.has_cell ? flaw.text : _("SLP will trip, but the axis may not stop in time.");
}

static Situation with_request(const Sim *sim, bool faults_known)
{
    const char *flaw =
        faults_known && sim->recorded_mode == RECORDED_NONE ? flaw_in_stop(sim) : NULL;
    if (flaw)
        return notice_of(_("Monitoring, but not safe"), flaw);
    if (sim->safety.slp.out.check_delay_active)
        return notice_of(
            _("Check Delay is running"),
            _("SLP is active, but it does not check the position until the delay has passed."));
    if (sim->motion.mode != MOTION_CYCLE &&
        (sim->safety.out.warning_positive || sim->safety.out.warning_negative))
        return notice_of(_("Near a limit"),
                         _("LIMITER_O gives an early warning. SLP has not tripped."));
    return (Situation){SEVERITY_NORMAL, _("Monitoring"),
                       _("SLP checks in every scan that the position is between the limits.")};
}

Situation situation_of(const Sim *sim, bool faults_known)
{
    const Safety *safety = &sim->safety;
    const bool misled = faults_known && situation_feedback_is_false(sim);

    if (sim->cell.person.harmed)
        return alarm_of(_("Someone has been hit"),
                        _("The moving carriage has touched the person. On a real machine, this "
                          "is a serious injury."));
    if (!sim_has_power(sim))
        return alarm_of(_("Power is off"), _("Every output is off, and the motor has no torque."));
    if (sim_is_isolated(sim))
        return notice_of(_("Locked out"),
                         sim_load_can_fall(sim)
                             ? _("The motor has no power, but the load can still fall. It needs "
                                 "the support post.")
                             : _("The motor has no power, and the padlock keeps it off."));
    if (sim->panel.program_mode)
        return notice_of(_("Program mode"),
                         _("Nothing is scanned, so the lamps show old values. The drive stops, and "
                           "switches its torque off."));
    if (sim->machine.mechanics.crashed)
        return alarm_of(_("Crashed into the hard stop"),
                        misled ? _("The SFX had a false position, so SLP could not prevent it. The "
                                   "machine needs an inspection.")
                               : _("Nothing stopped the axis in time. After a crash, a real "
                                   "machine needs an inspection."));
    if (sim->panel.estop.scanned)
        return alarm_of(
            _("Emergency stop"),
            !sim->settings.program || safety_outputs_stop(&safety->out)
                ? _("The button demands a stop, whether or not SLP has tripped.")
                : _("The button is pressed, but this program does not stop the drive."));
    if (!safety->slp_operation)
        return notice_of(_("No SLP"), _("This program has no SLP, so nothing watches the limits."));
    if (safety->sfx.out.fp)
        return sfx_fault(safety->sfx.out.fault_type);
    if (safety->slp.out.fp)
        return slp_fault(&safety->slp.out);
    if (safety->slp.out.limit)
        return trip(sim);
    if (safety->slp.out.diagnostic_code == SLP_DIAGNOSTIC_RUNG_FALSE)
        return notice_of(
            _("The rung went false"),
            _("SLP stopped watching while it was active. This is code 10, not a fault."));
    if (!safety->slp_inputs.rung)
        return notice_of(_("The rung is false"),
                         _("The SLP instruction does not run, so nothing is watched."));
    if (sim->model.has_cell && (safety->stop.latched || !misled))
        return situation_of_cell(sim, faults_known ? flaw_in_stop(sim) : NULL);
    if (safety->stop.latched)
        return latched_stop(sim);
    if (sim->machine.mechanics.propped)
        return notice_of(_("The support post is in"),
                         _("It carries the load, so the lift cannot move."));
    if (misled)
        return alarm_of(_("SLP has a false position"),
                        _("The load is not where the SFX believes it is, and no code shows it."));
    return safety->slp.out.active ? with_request(sim, faults_known) : without_request(sim);
}
