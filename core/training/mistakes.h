/* Finds a trainee's mistakes in the events of a run, as they happen. */
#pragma once

#include "core/sim/sim.h"

/* X(id, name in a lesson file, what it is, why it is wrong) */
#define MISTAKE_TABLE(X)                                                                           \
    X(RESET_WITH_REQUEST, "reset-with-request", N_("Reset with Request on"),                       \
      N_("SLP takes a Reset only while Request is off."))                                          \
    X(FURTHER_OUT, "further-out", N_("Driving further out"),                                       \
      N_("The axis is outside its limits already. Move it the other way."))                        \
    X(WIDENED_LIMIT, "widened-limit", N_("Widening a limit to get rid of a trip"),                 \
      N_("The limit protects someone or something. Put it back, and move the axis instead."))      \
    X(CRASH, "crash", N_("Crash into the hard stop"),                                              \
      N_("Only a monitored limit, with room behind it, stops the axis in time."))                  \
    X(REQUEST_UNHOMED, "request-unhomed", N_("Request before homing"),                             \
      N_("SLP needs a homed position. Switch Request off, Home, and then Reset."))                 \
    X(REQUEST_OUTSIDE, "request-outside", N_("Request outside the limits"),                        \
      N_("SLP trips as soon as it looks. Bring the axis inside first."))                           \
    X(UNMONITORED_CYCLE, "unmonitored-cycle", N_("Auto Cycle without monitoring"),                 \
      N_("With Request off, nothing watches the limits."))                                         \
    X(REPAIR_IN_MOTION, "repair-in-motion", N_("Repair while the axis moves"),                     \
      N_("Stop the machine before anyone works on it."))

typedef enum {
#define MISTAKE_ID(id, name, label, reason) MISTAKE_##id,
    MISTAKE_TABLE(MISTAKE_ID)
#undef MISTAKE_ID
    MISTAKE_COUNT,
    MISTAKE_NONE = MISTAKE_COUNT,
} Mistake;

const char *mistake_name(Mistake mistake);
const char *mistake_label(Mistake mistake);
const char *mistake_reason(Mistake mistake);

typedef struct {
    double positive_limit; /* as it was when the axis ran into it, or monitoring began */
    double negative_limit;
    int tripped_side;    /* 1 or -1, from a trip until SLP monitors again; otherwise 0 */
    bool trainee_drives; /* the trainee started the axis, and nothing was done to it since */
    bool trainee_reset;  /* the latest Reset was the trainee's, not a stuck button's */
} MistakeWatch;

MistakeWatch mistake_watch_begin(const Sim *sim);

/* Give it every event, with the state just after. `by_trainee` matters for commands only. */
Mistake mistake_watch_event(MistakeWatch *watch, const Event *event, const Sim *sim,
                            bool by_trainee);
