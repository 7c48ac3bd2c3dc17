/* Small chores that many widgets share. */
#pragma once

#include <adwaita.h>

#include "core/live/runner.h"

#define RESOURCE_PATH "/org/slptrainer/SlpTrainer"

/* Calls `refresh(widget)` now, and whenever the runner says "changed", while the widget lives. */
void widget_follow_runner(gpointer widget, Runner *runner, GCallback refresh);

/* Where the focus is inside it. */
void widget_give_up_focus(gpointer widget);

/* Sets the sensitivity. It takes the focus away first, since GTK tells a disabled entry nothing. */
void widget_set_usable(gpointer widget, bool usable);

void widget_set_class(gpointer widget, const char *css_class, bool on);
void widget_set_accessible_name(gpointer widget, const char *name);

/* For a window with no class of its own to bind the key in. */
void window_close_on_escape(gpointer window);

/* Shows plain text as a toast in the widget's window. */
void widget_toast(gpointer widget, const char *text);

/* A left-aligned label of plain text. `css_class` may be NULL. */
GtkLabel *label_new(const char *text, const char *css_class);
GtkLabel *wrapping_label_new(const char *text, const char *css_class);

/* Does nothing where the text is the same, since setting it costs a new layout of the window. */
void label_update(GtkLabel *label, const char *text);

/* The first widget under `root` with this gtk_widget_get_name(), or NULL. */
GtkWidget *widget_find_named(GtkWidget *root, const char *name);

/* Makes an action that calls `activate(data)`. */
GSimpleAction *action_add(gpointer map, const char *name, GCallback activate, gpointer data);

/* Makes an action with a boolean state, which calls `changed(data, on)` when it is asked to change.
 */
GSimpleAction *toggle_action_add(gpointer map, const char *name, bool on,
                                 void (*changed)(gpointer data, bool on), gpointer data);
bool action_is_on(gpointer map, const char *name);
void action_set_on(gpointer map, const char *name, bool on);
void action_set_enabled(gpointer map, const char *name, bool enabled);

/* Takes over `toast`, and shows it at once in place of the last one. */
void toast_replace(AdwToastOverlay *overlay, AdwToast *toast);

/* The toast that toast_replace() last gave, or NULL once it is dismissed. */
AdwToast *toast_shown(AdwToastOverlay *overlay);
