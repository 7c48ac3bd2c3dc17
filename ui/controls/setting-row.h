/* A setting in the main window: its label and field, and for some a slider. The slider covers the
 * useful range; the field takes anything that the setting allows. */
#pragma once

#include <adwaita.h>

#include "core/live/document.h"

#define TRAINER_TYPE_SETTING_ROW (trainer_setting_row_get_type())
G_DECLARE_FINAL_TYPE(TrainerSettingRow, trainer_setting_row, TRAINER, SETTING_ROW, GtkBox)

/* The widget's name is the setting's key. */
GtkWidget *trainer_setting_row_new(Document *document, Setting setting, bool with_slider);
