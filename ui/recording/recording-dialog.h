/* Open Recording: reads a file, previews it, and starts a run of the channel that is chosen. */
#pragma once

#include "ui/window.h"

#define TRAINER_TYPE_RECORDING_DIALOG (trainer_recording_dialog_get_type())
G_DECLARE_FINAL_TYPE(TrainerRecordingDialog, trainer_recording_dialog, TRAINER, RECORDING_DIALOG,
                     AdwWindow)

GtkWindow *trainer_recording_dialog_new(TrainerWindow *window, const char *path);
