/* The schematic or the 3D view, and the buttons that choose. It adds the action "view-3d". */
#pragma once

#include <adwaita.h>

#include "core/live/runner.h"
#include "ui/common/preferences.h"

#define TRAINER_TYPE_MACHINE_VIEW (trainer_machine_view_get_type())
G_DECLARE_FINAL_TYPE(TrainerMachineView, trainer_machine_view, TRAINER, MACHINE_VIEW, AdwBin)

GtkWidget *trainer_machine_view_new(Runner *runner, GActionMap *map, Preferences *preferences);
