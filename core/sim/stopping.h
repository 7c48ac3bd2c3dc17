/* Stopping distance before the fact. Both figures come from running a copy of the machine through
 * its own stop, so they cannot drift from the simulation. */
#pragma once

#include "core/sim/sim.h"

/* The longest that a violation can take to reach the motor: the sum of the whole chain. */
int32_t stopping_worst_reaction_ms(const Model *model);

/* The furthest that a sound machine can pass a limit, at top speed towards `direction` (1 or -1).
 * Infinite where nothing would stop it. */
double stopping_worst_distance(const Model *model, double direction);

/* Where the axis would come to rest if it crossed a limit now, at its present speed and with the
 * worst reaction time. Not wrapped. False where the reaction is none, or a stop is under way. */
bool stopping_predict_rest(const Sim *sim, double *position, bool *hits_hard_stop);
