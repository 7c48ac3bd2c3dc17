#include "core/guidance/situation-cell.h"

#include <glib/gi18n.h>

static Situation normal_of(const char *headline, const char *explanation)
{
    return (Situation){SEVERITY_NORMAL, headline, explanation};
}

static Situation latched_stop(const Sim *sim)
{
    const uint32_t causes = sim->safety.stop.causes;
    if (causes & STOP_CAUSE_OVERSPEED)
        return alarm_of(_("The axis was too fast"),
                        _("It ran above its top speed, so the second SLS tripped."));
    if (causes & STOP_CAUSE_SLS)
        return alarm_of(_("Too fast for Set-up mode"),
                        _("The axis ran above the safe speed, so SLS tripped."));
    if (causes & STOP_CAUSE_SDI)
        return alarm_of(_("The wrong way"),
                        _("After a trip, only the way back is permitted, so SDI tripped."));
    if (sim->safety.out.needs_recovery && !sim_is_in_setup(sim))
        return alarm_of(_("The axis needs a recovery"),
                        _("SLP has tripped. A Reset alone does not restart the cell."));
    if (sim->settings.program)
        return notice_of(_("The program keeps the axis stopped"),
                         _("This is not the built-in program, so its rungs say why."));
    if (sim->safety.stop.demands & STOP_CAUSE_GATE)
        return notice_of(_("The gate is open"),
                         _("In Auto, the axis cannot move until it is closed."));
    if (causes & STOP_CAUSE_CURTAIN)
        return notice_of(_("Stopped by the light curtain"),
                         _("A beam was blocked without access. The curtain cannot see a person who "
                           "stands behind it."));
    if (causes & STOP_CAUSES_BY_HAND)
        return notice_of(_("Stop still latched"),
                         _("Releasing E-Stop, or removing the lock, never restarts a machine."));
    return notice_of(
        _("The cell waits for a Reset"),
        _("It needs a Reset after power-up, after any stop, and after the key is turned to "
          "Auto."));
}

static Situation in_setup(const Sim *sim)
{
    if (sim->safety.sdi.active)
        return notice_of(_("Recovery in Set-up mode"),
                         _("The axis moves slowly, and only while the enabling switch is held. SDI "
                           "permits only the way back."));
    return notice_of(_("Set-up mode"), _("The axis moves only while the enabling switch is held in "
                                         "the middle. SLS limits its speed."));
}

static Situation with_access(const Sim *sim)
{
    if (sim->safety.out.access_granted)
        return normal_of(_("Access is granted"),
                         _("The axis may go on working. SLP watches its position, and stops it if "
                           "it comes towards the load station."));
    if (sim->safety.slp.out.check_delay_active)
        return notice_of(_("Wait: SLP is starting"),
                         _("It does not watch until its Check Delay has passed."));
    return notice_of(_("Wait: the axis must move away"),
                     _("Access is granted only when the axis is away from the load station."));
}

Situation situation_of_cell(const Sim *sim, const char *flaw)
{
    const Safety *safety = &sim->safety;
    const bool is_shielded = sim->cell.person.way == PLACE_FENCE
                                 ? sim_is_in_setup(sim)
                                 : sim_is_monitoring(sim) || sim->cell.beams_broken;
    if (sim_person_is_inside(sim) && !is_shielded && !safety->out.stop_latched &&
        (!safety->stop.latched || sim_is_in_setup(sim)))
        return alarm_of(_("Someone is inside, unprotected"),
                        _("No sensor sees this person, and the axis can move to them."));
    if (safety->stop.latched && !(safety->stop.demands & STOP_CAUSE_NOT_ENABLED))
        return latched_stop(sim);
    if (flaw)
        return notice_of(_("The cell is not safe"), flaw);
    if (sim_is_in_setup(sim))
        return in_setup(sim);
    if (safety->out.access_wanted)
        return with_access(sim);
    if (sim_is_homing(sim) || !safety->sfx.out.homed)
        return notice_of(sim_is_homing(sim) ? _("Homing") : _("Not homed"),
                         _("The safety system must learn where the axis is, at the reference "
                           "mark. Until then, it can grant no access."));
    if (sim->motion.mode == MOTION_CYCLE)
        return normal_of(_("Production"),
                         _("The axis goes to all stations, and also to the load station. "
                           "The light curtain stops it if someone walks in."));
    return normal_of(_("Ready"), _("The motor has torque, so the axis can start at any moment."));
}
