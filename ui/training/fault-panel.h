/* The instructor's panel: injects and removes faults, at once or after a delay, and can hide which
 * are in force. */
#pragma once

#include "ui/training/coach.h"

/* The header button that opens the panel. Adds the action "faults" to the window. */
GtkWidget *fault_button_new(TrainerWindow *window, Coach *coach);
