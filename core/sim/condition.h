/* A comparison of a signal with a number, such as "slp.limit = 1". */
#pragma once

#include "core/sim/signals.h"

typedef enum {
    COMPARE_LESS = 1,
    COMPARE_EQUAL = 2,
    COMPARE_GREATER = 4,
} Comparison;

/* Cuts "NAME OP VALUE" apart; false without an operator. Free `name` and `value` either way. */
bool comparison_split(const char *text, char **name, unsigned *accepted, char **value);
bool comparison_holds(unsigned accepted, double actual, double wanted);

typedef struct {
    Signal signal;
    unsigned accepted; /* Comparison bits */
    double value;
} Condition;

/* The operators are = (or ==), !=, <, <=, > and >=. A BOOL may be compared with on or off. */
bool condition_parse(const char *text, Condition *condition, GError **error);
char *condition_format(const Condition *condition);
bool condition_holds(const Condition *condition, const Sim *sim);
