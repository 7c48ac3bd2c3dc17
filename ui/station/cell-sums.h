/* The two sums that protect a person in the cell, written out for Settings: the light curtain's
 * safety distance, and the room behind the positive limit. */
#pragma once

#include <gtk/gtk.h>

#include "core/live/runner.h"

#define TRAINER_TYPE_CELL_SUMS (trainer_cell_sums_get_type())
G_DECLARE_FINAL_TYPE(TrainerCellSums, trainer_cell_sums, TRAINER, CELL_SUMS, GtkBox)

GtkWidget *trainer_cell_sums_new(Runner *runner);
