/* The names by which advice and lessons point at a part of the window. A control that edits a
 * setting goes by the setting's key, such as "slp.positive-limit". */
#pragma once

#define CONTROL_REQUEST "request"
#define CONTROL_RESET "reset"
#define CONTROL_HOME "home"
#define CONTROL_ESTOP "estop"
#define CONTROL_JOG_NEGATIVE "jog-negative"
#define CONTROL_JOG_POSITIVE "jog-positive"
#define CONTROL_MOVE "move"
#define CONTROL_CYCLE "cycle"
#define CONTROL_RUNG "rung"
#define CONTROL_MODE "mode"
#define CONTROL_SETUP "setup"
#define CONTROL_FAULTS "faults"
#define CONTROL_MACHINE "machine"
#define CONTROL_PLOTS "plots"
#define CONTROL_LAMPS "lamps"
#define CONTROL_CODES "codes"
#define CONTROL_STOPPING "stopping"
#define CONTROL_LOG "log"
