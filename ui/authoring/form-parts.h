/* What the editor's pages share. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

/* Call it after each edit of the manuscript, with the edit's error or NULL. It shows the error, or
 * else tells the editor around `widget`. Gives true where there was none. */
bool form_report_edit(gpointer widget, const GError *error);

/* A flat button with a waste bin, which calls `clicked(button, data)`. */
GtkWidget *form_delete_button_new(const char *name, GCallback clicked, gpointer data);

/* The same, named after the words that it removes. */
GtkWidget *form_remove_button_new(const char *words, GCallback clicked, gpointer data);

/* Adds plain text that fills the row. */
void form_add_sentence(GtkBox *row, const char *words);

/* Takes the focus from whatever is in `widget`, before that goes away. */
void form_drop_focus(gpointer widget);
void form_clear_box(GtkBox *box);

/* Brings a widget into view in its scrolled window, once it has its place there. */
void form_scroll_to_soon(gpointer widget);

typedef struct {
    const char *id;
    const char *label;
} Response;

/* Adds the button that loses the work, and the one that keeps it, which is the default. */
void form_add_responses(AdwMessageDialog *dialog, Response losing, Response keeping);
