/* Mechanics, encoder and drive, wired together. */
#pragma once

#include "core/machine/drive.h"
#include "core/machine/encoder.h"
#include "core/machine/mechanics.h"

typedef struct {
    MechanicsModel mechanics;
    EncoderModel encoder;
    DriveModel drive;
} MachineModel;

typedef struct {
    Mechanics mechanics;
    Encoder encoder;
    Drive drive;
} Machine;

void machine_init(Machine *machine, const MachineModel *model, double position, double speed,
                  uint64_t seed);

/* Moves the load through one step under the drive's last force. True if it hit a hard stop. */
bool machine_move(Machine *machine, const MachineModel *model, FaultSet faults);

/* Puts the load where a recording says that it was, in place of machine_move(). */
void machine_place(Machine *machine, const MachineModel *model, double position, FaultSet faults);

/* Lets the drive choose the force for the next step. */
void machine_control(Machine *machine, const MachineModel *model, const Setpoint *setpoint,
                     Reaction demand, FaultSet faults);

/* True when a stop has run its course, and the load is held. */
bool machine_has_stopped(const Machine *machine, const MachineModel *model, FaultSet faults);
