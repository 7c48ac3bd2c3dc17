/* The list under the Open button. Each item activates "win.open-recent" with a URI. */
#pragma once

#include "ui/window.h"

void recent_files_add(TrainerWindow *window, const char *path);
void recent_files_show(TrainerWindow *window);
