/* The next step towards monitored running, from any state. */
#pragma once

#include "core/sim/situation.h"

typedef struct {
    const char *text;    /* translated; lives as long as the program */
    const char *control; /* the name of the control to use (control-names.h), or NULL */
    Command command;     /* one way to do it; COMMAND_NONE where it is to wait, or all is well */
} Advice;

/* With `faults_known` off, it names only the faults that the codes show. */
Advice advice_for(const Sim *sim, bool faults_known);
