/* A run's events as a GListModel, newest first. Each item is a GtkStringObject of the description.
 */
#pragma once

#include <gtk/gtk.h>

#include "core/live/runner.h"

#define TRAINER_TYPE_EVENT_LIST (trainer_event_list_get_type())
G_DECLARE_FINAL_TYPE(TrainerEventList, trainer_event_list, TRAINER, EVENT_LIST, GObject)

/* It follows the runner, and leaves out what that withholds, and the checks of a script that
 * passed. */
TrainerEventList *trainer_event_list_new(Runner *runner);
const Event *trainer_event_list_event(TrainerEventList *self, guint position);
