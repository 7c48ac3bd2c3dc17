/* Edits one setting with the widget that suits it: an entry, a switch or a list. It marks an edit
 * that is pending. */
#pragma once

#include <adwaita.h>

#include "core/live/document.h"

#define TRAINER_TYPE_SETTING_FIELD (trainer_setting_field_get_type())
G_DECLARE_FINAL_TYPE(TrainerSettingField, trainer_setting_field, TRAINER, SETTING_FIELD, GtkBox)

GtkWidget *trainer_setting_field_new(Document *document, Setting setting);

/* The entry, switch or list itself. */
GtkWidget *trainer_setting_field_editor(TrainerSettingField *self);
