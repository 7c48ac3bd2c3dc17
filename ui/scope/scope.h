/* The plots with their toolbar: zoom, rewind, cursors, signals and export. */
#pragma once

#include "ui/common/preferences.h"
#include "ui/scope/plot-view.h"

#define TRAINER_TYPE_SCOPE (trainer_scope_get_type())
G_DECLARE_FINAL_TYPE(TrainerScope, trainer_scope, TRAINER, SCOPE, GtkBox)

/* Adds its actions to the window's `map`, and keeps its view choices in `preferences`. */
GtkWidget *trainer_scope_new(Runner *runner, GActionMap *map, Preferences *preferences);
