/* Switches the Modbus server, and shows its clients and addresses. Closing it only hides it.
 *
 * Signal "changed" (): the server has gone on or off, or a client has come or left. */
#pragma once

#include "core/modbus/server.h"
#include "ui/window.h"

#define TRAINER_TYPE_MODBUS_WINDOW (trainer_modbus_window_get_type())
G_DECLARE_FINAL_TYPE(TrainerModbusWindow, trainer_modbus_window, TRAINER, MODBUS_WINDOW, AdwWindow)

/* The server is off. Destroy the result before `window`. */
TrainerModbusWindow *trainer_modbus_window_new(TrainerWindow *window);

/* NULL while it is off. */
const ModbusServer *trainer_modbus_window_server(TrainerModbusWindow *self);
