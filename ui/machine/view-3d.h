/* The machine in 3D. Drag or the arrow keys orbit, the wheel or + and - zoom, and a double click or
 * Home resets the view.
 *
 * Signal "failed" (const char *reason): this computer cannot draw it. */
#pragma once

#include <adwaita.h>

#include "core/live/runner.h"

#define TRAINER_TYPE_VIEW_3D (trainer_view_3d_get_type())
G_DECLARE_FINAL_TYPE(TrainerView3d, trainer_view_3d, TRAINER, VIEW_3D, AdwBin)

TrainerView3d *trainer_view_3d_new(Runner *runner);
void trainer_view_3d_reset(TrainerView3d *self);
