/* One signal with its plain words: a lamp for a BOOL, or the number and meaning of a code. Its
 * accessible name holds its state, as in "SLP Limit: on" or "Diagnostic Code: 23, ...". */
#pragma once

#include <gtk/gtk.h>

#include "core/live/runner.h"

#define TRAINER_TYPE_INDICATOR (trainer_indicator_get_type())
G_DECLARE_FINAL_TYPE(TrainerIndicator, trainer_indicator, TRAINER, INDICATOR, GtkBox)

/* The widget's name is the signal's. */
GtkWidget *trainer_indicator_new(Runner *runner, Signal signal);
