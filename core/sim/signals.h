/* The values that a run shows to the outside. The rows are in signals-table.h. */
#pragma once

#include "core/sim/sim.h"

typedef enum {
#define SIGNAL(id, ...) SIGNAL_##id,
#include "core/sim/signals-table.h"
#undef SIGNAL
    SIGNAL_COUNT
} Signal;

typedef enum {
    SIGNAL_TYPE_BOOL,
    SIGNAL_TYPE_CODE,
    SIGNAL_TYPE_DINT,
    SIGNAL_TYPE_REAL,
    SIGNAL_TYPE_LREAL,
} SignalType;

typedef enum {
    LAMPS_NONE,
    LAMPS_CODES,
    LAMPS_SLP,
    LAMPS_MACHINE,
    LAMPS_CELL,
} LampGroup;

/* What it means when a BOOL is on, or a code is not quiet. */
typedef enum {
    TONE_CALM,
    TONE_NOTICE,
    TONE_ALARM,
} Tone;

typedef struct {
    const char *name;
    SignalType type;
    Unit unit;
    const char *label; /* this and `help` are not yet translated */
    const char *help;
    const char *off_words; /* of a lamp; `help` is true of it while it is on */
    LampGroup lamp_group;
    int lamp_place; /* in that group, from 0 */
    Tone tone;      /* while it is on */
    uint16_t modbus_address;
    bool is_scanned; /* it comes from the safety program */
} SignalInfo;

const SignalInfo *signal_info(Signal signal);
bool signal_find(const char *name, Signal *signal);
bool signal_find_lamp(LampGroup group, int place, Signal *signal);
double signal_read(const Sim *sim, Signal signal);

/* True for one that never changes on the bench with its built-in program. */
static inline bool signal_is_of_cell(Signal signal)
{
    return signal >= SIGNAL_ACCESS_GRANTED && signal <= SIGNAL_OVERSPEED;
}

/* All of them at once, at the precision that plots need. */
void signals_sample(const Sim *sim, float values[SIGNAL_COUNT]);

/* True for an output of the blocks while they are not scanned: it only keeps its last value. */
bool signal_is_stale(const Sim *sim, Signal signal);

/* Exact, as files hold it. */
NumberText signal_format(Signal signal, double value);

/* The meaning of a value of a SIGNAL_TYPE_CODE signal, translated. */
const char *signal_code_meaning(Signal signal, int code);

/* The value of a code signal that means "nothing to report". */
static inline int signal_quiet_code(Signal signal)
{
    return signal == SIGNAL_FAULT_TYPE || signal == SIGNAL_SFX_FAULT_TYPE;
}

/* True for one that has a value before the axis is homed, but no meaning. */
bool signal_needs_home(Signal signal);
