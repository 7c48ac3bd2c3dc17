/* Popovers with the switches of [lesson], and with its panels. */
#pragma once

#include <gtk/gtk.h>

#include "core/authoring/manuscript.h"

/* `manuscript` must outlive them. */
GtkWidget *lesson_rules_new(Manuscript *manuscript);
GtkWidget *lesson_rules_panels_new(Manuscript *manuscript);
