/* Keeps a copy of the window's unsaved session, and offers one that a crash left behind. */
#pragma once

#include "ui/window.h"

void crash_recovery_attach(TrainerWindow *window);

/* Asks the user, if there is such a copy. */
void crash_recovery_offer(TrainerWindow *window);
