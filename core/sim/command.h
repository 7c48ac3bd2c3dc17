/* Every change to a running simulation is one of these, whoever makes it. */
#pragma once

#include <glib.h>

#include "core/machine/faults.h"
#include "core/settings/settings.h"

typedef enum {
    COMMAND_NONE,
    COMMAND_HOME,
    COMMAND_REQUEST,     /* value: on */
    COMMAND_RESET_PRESS, /* on and off again: for one scan, and on the cell for a valid time */
    COMMAND_RESET,       /* value: on */
    COMMAND_JOG,         /* value: signed speed; 0 ends a jog, and nothing else */
    COMMAND_MOVE,        /* value: position */
    COMMAND_CYCLE,       /* value: on */
    COMMAND_STOP,
    COMMAND_ESTOP,        /* value: pressed */
    COMMAND_RUNG,         /* value: true */
    COMMAND_RUN_MODE,     /* value: 1 for Run, 0 for Program */
    COMMAND_SET,          /* target: a Setting */
    COMMAND_FAULT,        /* target: a Fault; value: on */
    COMMAND_ISOLATE,      /* value: switched off and locked */
    COMMAND_PROP,         /* value: under the load */
    COMMAND_REMOTE_ESTOP, /* value: pressed; a second button, in series with the first */
    COMMAND_PROGRAM,      /* program: takes the place of the one that runs */
    /* These work only on the cell. */
    COMMAND_ACCESS,
    COMMAND_PERSON,   /* value: a PersonPlace */
    COMMAND_GATE,     /* value: open */
    COMMAND_SELECTOR, /* value: Set-up */
    COMMAND_ENABLE,   /* value: an EnablePosition */
    COMMAND_TEST_ROD, /* value: in the beams */
} CommandKind;

typedef struct {
    CommandKind kind;
    int32_t target;
    double value;
    const struct Program *program; /* as in Settings */
} Command;

/* The largest speed or position that a jog or a move may name. */
#define COMMAND_MAX_MAGNITUDE 1e9

static inline Command command_make(CommandKind kind, double value)
{
    return (Command){kind, 0, value};
}

static inline Command command_set(Setting setting, double value)
{
    return (Command){COMMAND_SET, (int32_t)setting, value};
}

static inline Command command_fault(Fault fault, bool on)
{
    return (Command){COMMAND_FAULT, (int32_t)fault, on};
}

static inline Command command_program(const struct Program *program)
{
    return (Command){COMMAND_PROGRAM, .program = program};
}

static inline bool command_starts_motion(Command command)
{
    return command.kind == COMMAND_HOME || command.kind == COMMAND_MOVE ||
           ((command.kind == COMMAND_JOG || command.kind == COMMAND_CYCLE) && command.value != 0);
}

static inline bool command_presses_reset(Command command)
{
    return command.kind == COMMAND_RESET_PRESS ||
           (command.kind == COMMAND_RESET && command.value != 0);
}

/* False for a value out of range, or a setting that only a new run can change. */
bool command_is_valid(Command command);

/* A command as a script writes it, such as "request on". The two are exact inverses.
 * `programs`, which may be NULL, leads from the lower-case name of each [program NAME] to it. */
bool command_parse(const char *text, GHashTable *programs, Command *command, GError **error);
char *command_format(Command command);

/* True for a word with which a command begins. */
bool command_is_verb(const char *word);
