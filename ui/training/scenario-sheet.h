/* The browser of the built-in scenarios, by topic. */
#pragma once

#include "ui/window.h"

void scenario_sheet_show(TrainerWindow *window);
