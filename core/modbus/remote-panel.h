/* What one client's writes do to the machine, and what its reads show.
 *
 * A PLC writes all its outputs again in each cycle. So a write that changes nothing sends no
 * command, and only a coil's change from 0 to 1 starts a motion: a held coil never restarts a
 * stopped axis. */
#pragma once

#include "core/live/runner.h"
#include "core/modbus/request.h"

typedef struct {
    Runner *runner;
    bool held[COIL_COUNT]; /* as this client last wrote them */
    double jog_speed;      /* of the jog that it started and has not ended, or 0 */
} RemotePanel;

/* All of a write takes effect, or none. Gives 0, or the exception to reply with. */
unsigned remote_panel_write(RemotePanel *panel, const ModbusRequest *request, WordOrder order);

/* Fills one table of `mapping` from the live state. */
void remote_panel_read(const RemotePanel *panel, MapTable table, WordOrder order,
                       modbus_mapping_t *mapping);

/* Lets go of both jog coils. */
void remote_panel_release_jog(RemotePanel *panel);
