/* While a recording plays: whether, and when, the whole of it trips under the present settings. */
#pragma once

#include <gtk/gtk.h>

#include "core/live/document.h"

#define TRAINER_TYPE_RECORDING_STRIP (trainer_recording_strip_get_type())
G_DECLARE_FINAL_TYPE(TrainerRecordingStrip, trainer_recording_strip, TRAINER, RECORDING_STRIP,
                     GtkBox)

GtkWidget *trainer_recording_strip_new(Document *document);
