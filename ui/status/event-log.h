/* The event log, newest first. Choosing a line reviews that moment. */
#pragma once

#include <adwaita.h>

#include "core/live/runner.h"

#define TRAINER_TYPE_EVENT_LOG (trainer_event_log_get_type())
G_DECLARE_FINAL_TYPE(TrainerEventLog, trainer_event_log, TRAINER, EVENT_LOG, AdwBin)

GtkWidget *trainer_event_log_new(Runner *runner);
