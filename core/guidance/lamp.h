/* What a lamp or a code says at one moment. */
#pragma once

#include "core/sim/signals.h"

typedef struct {
    int value;
    const char *words; /* translated, and true of this value */
    bool is_lit;
    bool is_meaningless; /* its value tells nothing about the machine now */
} LampReading;

LampReading lamp_read(const Sim *sim, Signal signal);

/* For a tooltip: what the signal means, `last_line` unless it is NULL, and the terms in its name.
 */
char *lamp_explain(Signal signal, const char *last_line);
