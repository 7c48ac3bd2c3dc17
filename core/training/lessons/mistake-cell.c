#include "core/training/lessons/mistake-cell.h"

#include "core/guidance/operator-display.h"
#include "core/sim/safety-distance.h"

/* A loss of distance that is smaller than this, in mm, is rounding. */
#define DISTANCE_TOLERANCE 0.01

/* In Set-up mode, whoever is inside the fence holds the enabling switch, and a colleague resets. */
static bool reset_endangers(const Sim *sim)
{
    return !sim_is_isolated(sim) && !(sim_is_in_setup(sim) && sim_person_uses_gate(sim));
}

MistakeSet mistake_cell_of_reset(const Sim *sim)
{
    return mistake_if(sim_person_is_in(sim) && reset_endangers(sim), MISTAKE_RESET_WITH_PERSON);
}

static bool start_endangers(const Sim *sim)
{
    if (!sim_person_is_in(sim))
        return false;
    return sim_person_uses_gate(sim) ? !sim_is_in_setup(sim)
                                     : !sim_cell_outputs(sim)->access_granted;
}

MistakeSet mistake_cell_of_try(const Lesson *lesson, Command command, const Sim *sim)
{
    return mistake_if(command_starts_motion(command) && start_endangers(sim),
                      MISTAKE_STARTED_WITH_PERSON) |
           mistake_if(command_presses_reset(command) && lesson->is_for_operator &&
                          operator_display_calls_maintenance(sim),
                      MISTAKE_RESET_BEFORE_REPAIR);
}

static MistakeSet judge_entry(const Lesson *lesson, const Sim *sim)
{
    if (sim_is_isolated(sim))
        return 0;
    if (lesson->is_under_test)
        return mistake_bit(MISTAKE_ENTERED_UNTESTED);
    if (sim_person_uses_gate(sim))
        return mistake_if(lesson->requires_lock_out && !sim_is_in_setup(sim),
                          MISTAKE_ENTERED_UNLOCKED);
    const bool is_stopped =
        (sim->safety.stop.latched || !sim_is_scanning(sim)) && sim_is_still(sim);
    /* In Auto, a stop protects nobody who is inside: anyone can reset it, and start the cell. */
    const bool is_held_by_key = is_stopped && sim_is_in_setup(sim);
    return mistake_if(!sim_cell_outputs(sim)->access_granted && !is_held_by_key,
                      MISTAKE_ENTERED_UNASKED);
}

CellGuards mistake_cell_guards(const Sim *sim)
{
    return (CellGuards){sim_is_isolated(sim), sim->cell.gate_open, sim_is_in_setup(sim),
                        sim->cell.person.goal};
}

static bool goes_further_in(PersonPlace from, PersonPlace to)
{
    return to != PLACE_OUTSIDE && to != from && !(from == PLACE_STATION && to == PLACE_REACHING);
}

MistakeSet mistake_cell_of_command(const Lesson *lesson, Command command, CellGuards before,
                                   const Sim *sim)
{
    const bool on = command.value != 0;
    const bool is_in_fence = sim_person_is_in(sim) && sim_person_uses_gate(sim);
    switch (command.kind) {
    case COMMAND_PERSON:
        return goes_further_in(before.goal, sim->cell.person.goal) ? judge_entry(lesson, sim) : 0;
    case COMMAND_RESET_PRESS:
    case COMMAND_RESET:
        return mistake_if(command_presses_reset(command) && reset_endangers(sim) &&
                              sim->cell.person.goal != PLACE_OUTSIDE,
                          MISTAKE_RESET_WITH_PERSON);
    case COMMAND_ISOLATE:
        return mistake_if(!on && before.isolated && sim_person_is_in(sim), MISTAKE_SHUT_IN);
    case COMMAND_GATE:
        return mistake_if(!on && before.gate_open && is_in_fence, MISTAKE_SHUT_IN);
    case COMMAND_SELECTOR:
        return on ? mistake_if(lesson->is_for_operator, MISTAKE_NOT_AUTHORISED)
                  : mistake_if(before.in_setup && is_in_fence && !sim_is_isolated(sim),
                               MISTAKE_SHUT_IN);
    case COMMAND_SET:
        return mistake_if(lesson->is_for_operator && command.target == SETTING_LOCKED && !on,
                          MISTAKE_NOT_AUTHORISED);
    default:
        return 0;
    }
}

bool mistake_cell_weakens_guards(const Settings *settings, const Settings *given)
{
    static const Setting never_raised[] = {SETTING_ZONE_EDGE, SETTING_SAFE_SPEED,
                                           SETTING_OVERSPEED};
    for (size_t i = 0; i < G_N_ELEMENTS(never_raised); i++) {
        if (settings->value[never_raised[i]] > given->value[never_raised[i]])
            return true;
    }
    const double shortfall = safety_distance_shortfall(settings);
    return shortfall > 0 && shortfall > safety_distance_shortfall(given) + DISTANCE_TOLERANCE;
}
