/* Names and descriptions of the faults in core/machine/faults.h. */
#pragma once

#include "core/machine/faults.h"

const char *fault_name(Fault fault);
const char *fault_label(Fault fault);
const char *fault_help(Fault fault);
bool fault_find(const char *name, Fault *fault);
