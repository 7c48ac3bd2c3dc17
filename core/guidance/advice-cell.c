#include "core/guidance/advice-cell.h"

#include <glib/gi18n.h>

#include "core/guidance/control-names.h"
#include "core/guidance/protection.h"

static const Advice nothing = {NULL};

static Advice step_out(const Sim *sim, const char *text)
{
    if (sim->cell.person.goal == PLACE_OUTSIDE)
        return (Advice){_("Wait until the person is outside.")};
    return advice_to_operate(text, CONTROL_STEP_OUT, COMMAND_PERSON, PLACE_OUTSIDE);
}

Advice advice_to_clear_cell(const Sim *sim, bool faults_known)
{
    const bool is_protected = sim_person_uses_gate(sim)
                                  ? sim_is_in_setup(sim) && !sim_is_isolated(sim)
                                  : sim_cell_outputs(sim)->access_granted;
    if (!sim_person_is_in(sim) ||
        (is_protected && protection_of(sim, faults_known).severity != SEVERITY_ALARM))
        return nothing;
    const bool can_move = sim->motion.mode != MOTION_IDLE || !sim->safety.stop.latched;
    if (can_move && sim_person_is_inside(sim) && !sim->panel.estop.level)
        return advice_to_operate(_("Press E-Stop. Someone is inside."), CONTROL_ESTOP,
                                 COMMAND_ESTOP, 1);
    return step_out(sim, sim_is_isolated(sim)
                             ? _("When the work is done, the person must step out.")
                             : _("The person must step out."));
}

static Advice press_reset(const Sim *sim)
{
    if (sim->cell.test_rod)
        return advice_to_operate(_("Take the test rod out of the beams."), CONTROL_TEST_ROD,
                                 COMMAND_TEST_ROD, 0);
    if (sim->panel.reset.level)
        return advice_to_operate(_("Let go of Reset. A press must last about one second."),
                                 CONTROL_RESET, COMMAND_RESET, 0);
    if (sim_person_is_in(sim) && !sim_person_uses_gate(sim))
        return step_out(sim, _("The person must step out."));
    return advice_to_operate(
        _("Look, and make sure that nobody is in danger. Then hold Reset for one second."),
        CONTROL_RESET, COMMAND_RESET_PRESS, 0);
}

static bool needs_reset(const Safety *safety)
{
    return (safety->stop.latched && !(safety->stop.demands & STOP_CAUSE_NOT_ENABLED)) ||
           safety->slp.out.rr || safety->slp.out.limit || safety->sfx.out.fp;
}

static Advice let_go(const char *text)
{
    return advice_to_operate(text, CONTROL_ENABLE, COMMAND_ENABLE, ENABLE_OFF);
}

static Advice jog_back(const Sim *sim)
{
    const double way_back = sim->safety.sfx.out.position >= sim_limit(sim, 1) ? -1 : 1;
    const char *control = way_back < 0 ? CONTROL_JOG_NEGATIVE : CONTROL_JOG_POSITIVE;
    const char *text = way_back < 0
                           ? _("Also hold Jog −, until the axis is back inside the limit.")
                           : _("Also hold Jog +, until the axis is back inside the limit.");
    if (needs_reset(&sim->safety))
        return press_reset(sim);
    if (sim->cell.enable == ENABLE_OFF)
        return advice_to_operate(_("Hold the enabling switch in the middle."), CONTROL_ENABLE,
                                 COMMAND_ENABLE, ENABLE_MIDDLE);
    if (sim->safety.sls.check_delay_active || sim->panel.enable.queued > 0)
        return (Advice){_("Wait for the delay to pass.")};
    if (sim->safety.stop.latched)
        return let_go(_("Let go of the enabling switch. Then press it to the middle again."));
    if (sim->motion.mode == MOTION_JOG && sim->motion.jog_speed * way_back > 0)
        return (Advice){text, control};
    return advice_to_operate(text, control, COMMAND_JOG,
                             way_back * sim->settings.value[SETTING_SETUP_SPEED]);
}

static Advice close_gate(void)
{
    return advice_to_operate(_("Check that nobody is inside the fence. Then close the gate."),
                             CONTROL_GATE, COMMAND_GATE, 0);
}

static Advice leave_setup(const Sim *sim)
{
    if (sim->safety.out.needs_recovery)
        return jog_back(sim);
    if (sim->cell.enable != ENABLE_OFF)
        return let_go(_("When the work is done, let go of the enabling switch."));
    if (sim_person_is_in(sim))
        return step_out(sim, _("When the work is done, the person must step out."));
    if (sim->cell.gate_open)
        return close_gate();
    return advice_to_operate(_("When the work is done, turn the key to Auto."), CONTROL_SELECTOR,
                             COMMAND_SELECTOR, 0);
}

Advice advice_to_restore_cell(const Sim *sim)
{
    if (sim_is_in_setup(sim))
        return leave_setup(sim);
    if (sim->safety.out.needs_recovery)
        return advice_to_operate(_("Call maintenance. A technician finds the cause, and then turns "
                                   "the key to Set-up."),
                                 CONTROL_SELECTOR, COMMAND_SELECTOR, 1);
    if (sim->cell.gate_open)
        return close_gate();
    return needs_reset(&sim->safety) ? press_reset(sim) : nothing;
}

Advice advice_to_work_cell(const Sim *sim)
{
    const SafetyOutputs *out = &sim->safety.out;
    if (out->access_granted && sim_person_is_in(sim))
        return (Advice){_("When the work is done, step out.")};
    if (out->access_granted)
        return (Advice){_("You may step in. When everyone is out again, look, and hold Reset for "
                          "one second.")};
    if (out->access_wanted && (sim->safety.slp.out.active || !sim_is_still(sim)))
        return (Advice){_("Stay outside until the Access lamp is steady green.")};
    if (sim_is_still(sim))
        return (Advice){out->access_wanted ? _("Press Start, so that the axis can move away.")
                                           : _("Press Start.")};
    return (Advice){_("To go to the load station, press Access and wait for its green lamp.")};
}
