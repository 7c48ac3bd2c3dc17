/* The values of all signals at one moment, for people to read. */
#pragma once

#include "core/plot/painter.h"

NumberText readout_value(Signal signal, double value);

/* A card of every signal, beside `x` on whichever side has more room in `area`. */
void readout_draw_card(Painter *painter, const float values[SIGNAL_COUNT], const Settings *settings,
                       double x, Box area);
