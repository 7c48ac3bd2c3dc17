/* The left column: buttons, limits, warning and SLP configuration. */
#pragma once

#include <adwaita.h>

#include "core/live/document.h"

#define TRAINER_TYPE_OPERATOR_PANEL (trainer_operator_panel_get_type())
G_DECLARE_FINAL_TYPE(TrainerOperatorPanel, trainer_operator_panel, TRAINER, OPERATOR_PANEL, GtkBox)

GtkWidget *trainer_operator_panel_new(Document *document);
