/* Writing scenarios and lessons in the window. docs/authoring.md is the reference. */
#pragma once

#include "ui/window.h"

/* Adds the action "author", and its menu item. Call it before saving_attach(), so that a manuscript
 * is asked about before the window closes.
 *
 * It offers a manuscript that a crash left behind. Call it before crash_recovery_offer() too, which
 * would take that for a session. */
void authoring_ui_attach(TrainerWindow *window);
