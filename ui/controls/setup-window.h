/* Every setting, with its unit and help, straight from the settings table. */
#pragma once

#include <adwaita.h>

#include "core/live/document.h"

#define TRAINER_TYPE_SETUP_WINDOW (trainer_setup_window_get_type())
G_DECLARE_FINAL_TYPE(TrainerSetupWindow, trainer_setup_window, TRAINER, SETUP_WINDOW, AdwWindow)

GtkWindow *trainer_setup_window_new(GtkWindow *parent, Document *document);

/* Turns to the page of a setting, and gives its row. */
GtkWidget *trainer_setup_window_reveal(TrainerSetupWindow *self, Setting setting);
