/* What can be broken. A fault acts on the machine or its wiring, and never writes a code. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* N_ only marks text for translation here; core/sim/fault-info.c expands it. */
/* X(id, script name, label, what happens) */
#define FAULT_TABLE(X)                                                                             \
    X(ENCODER_LOSS, "encoder-loss", N_("Encoder loss"),                                            \
      N_("The encoder cable is unplugged. Feedback Valid goes off, and the drive drops its "       \
         "torque."))                                                                               \
    X(CONNECTION_LOSS, "connection-loss", N_("Connection loss"),                                   \
      N_("The network cable is unplugged. The connections time out, and the drive drops its "      \
         "torque."))                                                                               \
    X(ENCODER_NOISE, "encoder-noise", N_("Encoder noise"),                                         \
      N_("A broken cable shield makes the safe position jump around."))                            \
    X(FROZEN_FEEDBACK, "frozen-feedback", N_("Frozen feedback"),                                   \
      N_("The safe position stops changing, but it is still marked as valid. SLP sees no "         \
         "movement."))                                                                             \
    X(COUPLING_SLIP, "coupling-slip", N_("Coupling slip"),                                         \
      N_("In the positive direction the motor turns further than the load. The error adds up."))   \
    X(WRONG_SCALING, "wrong-scaling", N_("Wrong scaling"),                                         \
      N_("The encoder gives fewer counts than the settings say, so the load goes further than "    \
         "SLP "                                                                                    \
         "sees."))                                                                                 \
    X(WRONG_HOME, "wrong-home", N_("Homing at the wrong place"),                                   \
      N_("The home sensor has been moved. It takes effect at the next Home."))                     \
    X(RUNAWAY, "runaway", N_("Drive runaway"),                                                     \
      N_("The drive gives full force in the direction of travel. It stops only when its torque "   \
         "is switched off."))                                                                      \
    X(WORN_BRAKE, "worn-brake", N_("Worn brake"),                                                  \
      N_("The holding brake, where one is fitted, has lost most of its force."))                   \
    X(STUCK_RESET, "stuck-reset", N_("Stuck Reset button"),                                        \
      N_("Reset stays on, so a new press changes nothing."))                                       \
    X(DROPPED_RUNG, "dropped-rung", N_("SLP's rung goes false"),                                   \
      N_("The condition in front of the SLP instruction goes false, so SLP stops watching."))      \
    X(POWER_CYCLE, "power-cycle", N_("Power cycle"),                                               \
      N_("Power fails for one second and comes back by itself. The home position is lost."))       \
    X(LATE_PACKETS, "late-packets", N_("Late packets"),                                            \
      N_("Each packet and each scan is as late as its limit allows. No code shows it, and a stop " \
         "begins later."))                                                                         \
    X(OVERRUN, "overrun", N_("Motion program ignores the limit"),                                  \
      N_("The motion program ignores the limit, and sends a moving axis towards the positive end " \
         "at top speed."))

typedef enum {
#define FAULT_ID(id, name, label, help) FAULT_##id,
    FAULT_TABLE(FAULT_ID)
#undef FAULT_ID
    FAULT_COUNT
} Fault;

/* One bit for each fault in force. */
typedef uint32_t FaultSet;

static inline FaultSet fault_bit(Fault fault)
{
    return (FaultSet)1 << fault;
}

static inline bool fault_is_on(FaultSet faults, Fault fault)
{
    return (faults & fault_bit(fault)) != 0;
}
