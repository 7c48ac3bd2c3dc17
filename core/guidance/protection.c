#include "core/guidance/protection.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/guidance/setup-check.h"
#include "core/guidance/situation.h"
#include "core/machine/step.h"
#include "core/sim/room.h"
#include "core/sim/safety-distance.h"

typedef enum {
    GUARD_NONE,
    GUARD_FENCE_AND_CURTAIN,
    GUARD_FENCE_AND_SLP,
    GUARD_CURTAIN,
    GUARD_SLP,
    GUARD_STOPPING,
    GUARD_STOP,
    GUARD_PADLOCK,
    GUARD_ENABLING_SWITCH,
    GUARD_SLS,
} Guard;

static const struct {
    const char *caption;
    const char *detail;
} words[] = {
    [GUARD_FENCE_AND_CURTAIN] = {N_("Outside: protected by the fence and the light curtain")},
    [GUARD_FENCE_AND_SLP] = {N_("Outside: protected by the fence and SLP")},
    [GUARD_CURTAIN] = {N_("Protected by the light curtain"), N_("A blocked beam stops the axis.")},
    [GUARD_SLP] = {N_("Protected by SLP"), N_("The axis may move, but cannot reach here.")},
    [GUARD_STOPPING] = {N_("The axis is stopping"), N_("It has not come to rest yet.")},
    [GUARD_STOP] = {N_("Protected by the stop"), N_("Only until someone resets the stop.")},
    [GUARD_PADLOCK] = {N_("Protected by the padlock"), N_("The motor has no power.")},
    [GUARD_ENABLING_SWITCH] = {N_("Protected by the enabling switch"),
                               N_("The axis moves only while it is held.")},
    [GUARD_SLS] = {N_("Protected by the enabling switch and SLS"),
                   N_("The axis may move slowly. Let go to stop it.")},
};

/* A stop that is latched but not wired to the drive holds nothing, and so does not count. */
static Guard stop_in_force(const Sim *sim)
{
    const DrivePhase phase = sim->machine.drive.phase;
    if (phase == DRIVE_RUNNING && !safety_outputs_stop(sim_cell_outputs(sim)))
        return GUARD_NONE;
    if (fabs(sim->machine.mechanics.speed) >= STANDSTILL_SPEED)
        return GUARD_STOPPING;
    return sim_is_isolated(sim) && phase == DRIVE_TORQUE_OFF ? GUARD_PADLOCK : GUARD_STOP;
}

static Guard guard_at_gate(const Sim *sim)
{
    const Guard stop = stop_in_force(sim);
    const MonitorOutputs *sls = &sim->safety.sls;
    if (!sim->panel.setup.scanned || !sim_is_scanning(sim) || sim->safety.out.stop_latched ||
        stop == GUARD_PADLOCK)
        return stop;
    if (sim->panel.enable.scanned && sls->active && !sls->check_delay_active && !sls->limit)
        return GUARD_SLS;
    return stop == GUARD_STOP ? GUARD_ENABLING_SWITCH : stop;
}

/* From the first touch of the beams until the safety task has had its chance to stop the axis. */
static bool curtain_is_about_to_act(const Sim *sim)
{
    const Cell *cell = &sim->cell;
    const CellModel *model = &sim->model.cell;
    return model->curtain_gap - cell->person.gap <= model->curtain_unseen ||
           cell->curtain_due_ms > 0 || (cell->curtain_off && !sim->panel.curtain_off.scanned);
}

static Guard guard_at_station(const Sim *sim)
{
    const Guard stop = stop_in_force(sim);
    if (stop != GUARD_NONE)
        return stop;
    if (!sim_cell_outputs(sim)->curtain_bypassed && curtain_is_about_to_act(sim))
        return GUARD_CURTAIN;
    return sim_is_monitoring(sim) ? GUARD_SLP : GUARD_NONE;
}

static Guard guard_outside(const Sim *sim)
{
    if (sim->cell.gate_open)
        return guard_at_gate(sim);
    if (!sim_cell_outputs(sim)->curtain_bypassed)
        return GUARD_FENCE_AND_CURTAIN;
    return sim_is_monitoring(sim) ? GUARD_FENCE_AND_SLP : stop_in_force(sim);
}

static Guard guard_of(const Sim *sim)
{
    if (!sim_person_is_inside(sim))
        return guard_outside(sim);
    return sim->cell.person.way == PLACE_FENCE ? guard_at_gate(sim) : guard_at_station(sim);
}

static const char *why_unguarded(const Sim *sim)
{
    const bool is_inside = sim_person_is_inside(sim);
    if (is_inside ? sim->cell.person.way == PLACE_FENCE : sim->cell.gate_open)
        return is_inside ? _("The axis can move to this person.")
                         : _("The gate is open, and the axis can move.");
    if (sim_cell_outputs(sim)->curtain_bypassed)
        return _("The curtain is switched off, and SLP is not watching.");
    return sim->cell.beams_broken ? _("The blocked beam does not stop the axis.")
                                  : _("The curtain cannot see a person behind it.");
}

static const char *flaw_in_feedback(const Sim *sim)
{
    const FaultSet misleading = fault_bit(FAULT_FROZEN_FEEDBACK) | fault_bit(FAULT_COUPLING_SLIP) |
                                fault_bit(FAULT_WRONG_SCALING);
    return (sim->faults & misleading) != 0 || situation_feedback_is_false(sim)
               ? _("The safe position cannot be trusted.")
               : NULL;
}

static const char *flaw_in_stopping(const Sim *sim)
{
    if (sim->model.reaction == REACTION_NONE)
        return _("No stop is wired to the drive.");
    if (situation_program_complaint(sim))
        return _("The safety program has failed a test.");
    if (fault_is_on(sim->faults, FAULT_RUNAWAY))
        return _("The drive is out of control.");
    return fault_is_on(sim->faults, FAULT_WORN_BRAKE) ? _("The brake is worn.") : NULL;
}

/* Why a guard that has yet to stop the axis may fail to; or NULL. */
static const char *flaw_in(Guard guard, const Sim *sim)
{
    const bool by_curtain = guard == GUARD_CURTAIN || guard == GUARD_FENCE_AND_CURTAIN;
    const bool by_slp = guard == GUARD_SLP || guard == GUARD_FENCE_AND_SLP;
    if (!by_curtain && !by_slp && guard != GUARD_SLS)
        return NULL;
    if (flaw_in_stopping(sim))
        return flaw_in_stopping(sim);

    const Settings settings = sim_settings_in_force(sim);
    if (by_curtain)
        return safety_distance_shortfall(&settings) > 0 ? _("The light curtain is too close.")
                                                        : NULL;
    if (by_slp && room_shortfall(&settings, 1) > 0)
        return _("The limit leaves too little room to stop.");
    if (!by_slp && setup_flaw_in_cell_speeds(&settings).text)
        return _("The speed limits are set wrongly.");
    return flaw_in_feedback(sim);
}

Protection protection_of(const Sim *sim, bool faults_known)
{
    if (sim->cell.person.harmed)
        return (Protection){SEVERITY_ALARM, _("Hit by the carriage"),
                            _("On a real machine, this is a serious injury.")};
    const Guard guard = guard_of(sim);
    if (guard == GUARD_NONE)
        return (Protection){SEVERITY_ALARM, _("Not protected"), why_unguarded(sim)};
    if (guard == GUARD_STOP && sim_person_is_inside(sim) && sim_person_uses_gate(sim) &&
        !sim_is_in_setup(sim) && !sim_is_isolated(sim))
        return (Protection){SEVERITY_ALARM, _("Not locked out"),
                            _("Anyone could start the cell with this person inside.")};
    const char *flaw = faults_known ? flaw_in(guard, sim) : NULL;
    if (flaw)
        return (Protection){sim_person_is_inside(sim) ? SEVERITY_ALARM : SEVERITY_NOTICE,
                            _("Not safely protected"), flaw};

    /* In Auto, anyone can end a stop, so it must not look like a safe place to stay. */
    const bool is_weak =
        guard == GUARD_STOPPING ||
        (guard == GUARD_STOP && sim_person_is_inside(sim) && !sim_is_in_setup(sim));
    Protection protection = {is_weak ? SEVERITY_NOTICE : SEVERITY_NORMAL, _(words[guard].caption),
                             words[guard].detail ? _(words[guard].detail) : NULL};
    const bool is_as_delivered = sim_is_locked(sim) && !sim->settings.program;
    if (!faults_known && !is_as_delivered && guard != GUARD_STOPPING && guard != GUARD_PADLOCK)
        protection.detail = _("This is only what the lamps show.");
    return protection;
}
