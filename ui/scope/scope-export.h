/* The actions export-csv, export-vcd, export-png and export-svg. Each writes the time in view. */
#pragma once

#include "ui/scope/plot-view.h"

void scope_export_add_actions(GActionMap *map, TrainerPlotView *view);
