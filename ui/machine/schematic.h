/* The flat machine view. Its limits can be dragged. */
#pragma once

#include <adwaita.h>

#include "core/live/runner.h"
#include "ui/machine/drawing.h"

#define TRAINER_TYPE_SCHEMATIC (trainer_schematic_get_type())
G_DECLARE_FINAL_TYPE(TrainerSchematic, trainer_schematic, TRAINER, SCHEMATIC, AdwBin)

GtkWidget *trainer_schematic_new(Runner *runner);

/* Where a limit's tag was last drawn. */
Box trainer_schematic_limit_tag(TrainerSchematic *self, Side side);
