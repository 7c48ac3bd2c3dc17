/* The Modbus server's place in the main window. */
#pragma once

#include "ui/window.h"

/* Adds the action modbus, its menu item, and a header button that shows while the server is on. */
void modbus_ui_attach(TrainerWindow *window);
