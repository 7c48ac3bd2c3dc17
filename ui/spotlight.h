/* Rings one control of a window at a time. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    const char *name;  /* interned, or NULL */
    GtkWidget *lit[2]; /* in the main window, and in Settings; weak */
} Spotlight;

/* `setup` may be NULL. Gives false if `name` is neither a widget nor a setting. */
bool spotlight_move(Spotlight *self, const char *name, GtkWidget *window, GtkWindow *setup);
