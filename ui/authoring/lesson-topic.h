/* A popover for where the results of a lesson go in the overview of a class: its topic and name. */
#pragma once

#include <gtk/gtk.h>

#include "core/authoring/manuscript.h"

#define TRAINER_TYPE_LESSON_TOPIC (trainer_lesson_topic_get_type())
G_DECLARE_FINAL_TYPE(TrainerLessonTopic, trainer_lesson_topic, TRAINER, LESSON_TOPIC, GtkPopover)

/* `manuscript` must outlive it. */
GtkWidget *trainer_lesson_topic_new(Manuscript *manuscript);

/* For the button that opens it. */
char *lesson_topic_label(const Manuscript *manuscript);
