/* Hold-to-run for the two jog buttons and their keys. A jog ends on release, on lost focus, and
 * when its button goes away. */
#pragma once

#include <gtk/gtk.h>

#include "core/live/runner.h"

/* `direction` is 1 or -1. `window_key` jogs from anywhere in the button's window. */
void jog_attach(GtkWidget *button, Runner *runner, double direction, guint window_key);
