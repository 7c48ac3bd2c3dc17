#include "core/guidance/operator-display.h"

#include <glib/gi18n.h>

static const char *call_for_maintenance(const Sim *sim)
{
    const Safety *safety = &sim->safety;
    if (safety->sfx.out.fp)
        return _("Feedback fault. Call maintenance.");
    if (safety->slp.out.fp)
        return _("SLP fault. Call maintenance.");
    if (safety->stop.causes & STOP_CAUSE_OVERSPEED)
        return _("Overspeed. Call maintenance.");
    if (safety->out.needs_recovery && !sim_is_in_setup(sim))
        return _("SLP trip. Call maintenance.");
    return NULL;
}

bool operator_display_calls_maintenance(const Sim *sim)
{
    return call_for_maintenance(sim) != NULL;
}

static const char *reason_for_stop(const Sim *sim)
{
    const StopView *stop = &sim->safety.stop;
    if (stop->demands & STOP_CAUSE_ESTOP)
        return _("E-Stop is pressed.");
    if (call_for_maintenance(sim))
        return call_for_maintenance(sim);
    if (stop->demands & STOP_CAUSE_GATE)
        return _("The gate is open.");
    if (stop->demands & STOP_CAUSE_CURTAIN)
        return _("Something is in the light curtain.");
    if (stop->causes & STOP_CAUSE_SLS)
        return _("Too fast. Look, then Reset.");
    if (stop->causes & STOP_CAUSE_SDI)
        return _("Wrong way. Look, then Reset.");
    if (stop->causes & STOP_CAUSE_CURTAIN)
        return _("Curtain stop. Look, then Reset.");
    return _("Stopped. Look, then Reset.");
}

static const char *message_for(const Sim *sim, bool is_stopped)
{
    const SafetyOutputs *out = &sim->safety.out;
    if (!sim_has_power(sim))
        return "";
    if (sim_is_isolated(sim))
        return _("The isolator is off.");
    if (sim->panel.program_mode)
        return _("The controller is not running.");
    if (is_stopped)
        return reason_for_stop(sim);
    if (sim_is_in_setup(sim) && out->motion_blocked)
        return sim->cell.enable == ENABLE_OFF || sim->safety.sls.check_delay_active
                   ? _("Set-up: hold the enabling switch.")
                   : _("Set-up: let go, and enable again.");
    if (sim_is_in_setup(sim))
        return out->needs_recovery ? _("Set-up: jog back inside the limit.")
                                   : _("Set-up: enabled.");
    if (out->access_granted)
        return _("Access granted. You may step in.");
    if (out->access_wanted)
        return _("Wait until the Access lamp is steady.");
    if (sim_is_homing(sim))
        return _("Homing.");
    if (!sim->safety.sfx.out.homed)
        return _("Not homed. Press Home.");
    return sim->motion.mode == MOTION_CYCLE ? _("Production. Keep out.") : _("Ready. Press Start.");
}

static Light light_of(bool is_on, bool flashes)
{
    return is_on ? LIGHT_ON : flashes ? LIGHT_FLASHING : LIGHT_OFF;
}

OperatorDisplay operator_display_of(const Sim *sim)
{
    const SafetyOutputs *out = sim_cell_outputs(sim);
    const StopView *stop = &sim->safety.stop;
    const bool is_stopped =
        sim->panel.program_mode || (stop->latched && !(stop->demands & STOP_CAUSE_NOT_ENABLED));
    const bool needs_help = operator_display_calls_maintenance(sim);
    const bool is_blocked =
        (stop->demands & (STOP_CAUSES_BY_HAND | STOP_CAUSE_GATE | STOP_CAUSE_CURTAIN)) != 0;
    OperatorDisplay display = {message_for(sim, is_stopped)};
    if (!sim_has_power(sim))
        return display;
    display.red = light_of(is_stopped && !needs_help, is_stopped);
    display.amber = light_of(!is_stopped && (out->access_granted || sim_is_in_setup(sim)),
                             !is_stopped && out->access_wanted);
    display.green = light_of(!is_stopped && sim->motion.mode == MOTION_CYCLE,
                             !is_stopped && !sim_is_in_setup(sim));
    display.access = light_of(out->access_granted, out->access_wanted && !is_stopped);
    display.reset = light_of(false, out->stop_latched && !needs_help && !is_blocked);
    return display;
}
