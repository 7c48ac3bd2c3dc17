/* What the name of a column says about time. */
#pragma once

#include <stdbool.h>

/* The milliseconds in a unit such as "s" or "[ms]"; 0 for anything else. */
double time_unit_ms(const char *unit);

/* The unit that a name such as "Tid (s)" or "t_ms" ends with, or 0. */
double time_name_unit_ms(const char *name);

/* True for "Time", "t_s", "Elapsed time [ms]" and the like; false for "Cycle time (ms)". */
bool time_name_is_time(const char *name);
