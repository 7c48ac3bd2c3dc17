/* Finds what a scan changed, and why a Reset or a Request did nothing. */
#pragma once

#include "core/sim/sim.h"

void scan_events_find(const Sim *sim, const Safety *before, bool reset_edge, StepEvents *events);
