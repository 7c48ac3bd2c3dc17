#include "core/sim/signals.h"

#include <glib/gi18n.h>

#define SCANNED true
#define LIVE false
#define LAMP(group, place, off_words) off_words, LAMPS_##group, place
#define CODE_BOX(place) NULL, LAMPS_CODES, place
#define NO_LAMP NULL, LAMPS_NONE, 0

static const SignalInfo table[SIGNAL_COUNT] = {
#define SIGNAL(id, name, type, unit, address, origin, lamp, tone, read, label, help)               \
    {name, SIGNAL_TYPE_##type, unit, label, help, lamp, TONE_##tone, address, origin},
#include "core/sim/signals-table.h"
#undef SIGNAL
};

static const struct {
    Signal signal;
    int code;
    const char *meaning;
} meanings[] = {
    {SIGNAL_FAULT_TYPE, SLP_FAULT_NONE, N_("No fault")},
    {SIGNAL_FAULT_TYPE, SLP_FAULT_CONFIGURATION, N_("Invalid configuration")},
    {SIGNAL_FAULT_TYPE, SLP_FAULT_NOT_HOMED, N_("Axis not homed")},
    {SIGNAL_FAULT_TYPE, SLP_FAULT_SFX_NOT_READY, N_("SFX not ready")},
    {SIGNAL_DIAGNOSTIC_CODE, SLP_DIAGNOSTIC_NONE, N_("Nothing to report")},
    {SIGNAL_DIAGNOSTIC_CODE, SLP_DIAGNOSTIC_RUNG_FALSE, N_("Rung went false while active")},
    {SIGNAL_DIAGNOSTIC_CODE, SLP_DIAGNOSTIC_POSITIVE_INVALID, N_("Positive limit not valid")},
    {SIGNAL_DIAGNOSTIC_CODE, SLP_DIAGNOSTIC_NEGATIVE_INVALID, N_("Negative limit not valid")},
    {SIGNAL_DIAGNOSTIC_CODE, SLP_DIAGNOSTIC_DELAY_INVALID, N_("Check Delay not valid")},
    {SIGNAL_DIAGNOSTIC_CODE, SLP_DIAGNOSTIC_POSITIVE_EXCEEDED, N_("Positive limit exceeded")},
    {SIGNAL_DIAGNOSTIC_CODE, SLP_DIAGNOSTIC_NEGATIVE_EXCEEDED, N_("Negative limit exceeded")},
    {SIGNAL_SFX_FAULT_TYPE, SFX_FAULT_NONE, N_("No fault")},
    {SIGNAL_SFX_FAULT_TYPE, SFX_FAULT_CONFIGURATION, N_("Invalid configuration")},
    {SIGNAL_SFX_FAULT_TYPE, SFX_FAULT_FEEDBACK_INVALID, N_("Feedback not valid")},
    {SIGNAL_SFX_FAULT_TYPE, SFX_FAULT_CONNECTION, N_("Connection faulted")},
};

const SignalInfo *signal_info(Signal signal)
{
    g_assert(signal < SIGNAL_COUNT);
    return &table[signal];
}

bool signal_find(const char *name, Signal *signal)
{
    for (*signal = 0; *signal < SIGNAL_COUNT; (*signal)++) {
        if (names_match(name, table[*signal].name))
            return true;
    }
    return false;
}

double signal_read(const Sim *sim, Signal signal)
{
    switch (signal) {
#define SIGNAL(id, name, type, unit, address, origin, lamp, tone, read, label, help)               \
    case SIGNAL_##id:                                                                              \
        return (double)(read);
#include "core/sim/signals-table.h"
#undef SIGNAL
    default:
        g_return_val_if_reached(0);
    }
}

void signals_sample(const Sim *sim, float values[SIGNAL_COUNT])
{
#define SIGNAL(id, name, type, unit, address, origin, lamp, tone, read, label, help)               \
    values[SIGNAL_##id] = (float)(read);
#include "core/sim/signals-table.h"
#undef SIGNAL
}

bool signal_is_stale(const Sim *sim, Signal signal)
{
    return table[signal].is_scanned && !sim_is_scanning(sim);
}

bool signal_find_lamp(LampGroup group, int place, Signal *signal)
{
    for (*signal = 0; *signal < SIGNAL_COUNT; (*signal)++) {
        if (table[*signal].lamp_group == group && table[*signal].lamp_place == place)
            return true;
    }
    return false;
}

NumberText signal_format(Signal signal, double value)
{
    return table[signal].type == SIGNAL_TYPE_REAL ? number_exact_real((float)value)
                                                  : number_exact(value);
}

const char *signal_code_meaning(Signal signal, int code)
{
    for (size_t i = 0; i < G_N_ELEMENTS(meanings); i++) {
        if (meanings[i].signal == signal && meanings[i].code == code)
            return _(meanings[i].meaning);
    }
    return "";
}

bool signal_needs_home(Signal signal)
{
    return signal == SIGNAL_WARNING_POSITIVE || signal == SIGNAL_WARNING_NEGATIVE;
}
