/* Open Recording, and the strip that judges a recording while it plays. */
#pragma once

#include "ui/window.h"

/* Adds the actions open-recording and open-recording-file (a path), a menu item and the strip. */
void recording_ui_attach(TrainerWindow *window);
