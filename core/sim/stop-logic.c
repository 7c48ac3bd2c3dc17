#include "core/sim/stop-logic.h"

void stop_logic_scan(StopLogic *stop, uint32_t demands, bool reset_edge, bool automatic_restart)
{
    if (reset_edge || (automatic_restart && stop->causes == STOP_CAUSE_SLP_LIMIT && demands == 0))
        stop->causes = 0;
    stop->demands = demands;
    stop->causes |= demands;
}

Reaction stop_logic_reaction(const StopLogic *stop, Reaction setting)
{
    if (setting == REACTION_NONE && (stop->causes & STOP_CAUSE_ESTOP))
        return REACTION_SS1;
    return stop_logic_is_latched(stop) ? setting : REACTION_NONE;
}
