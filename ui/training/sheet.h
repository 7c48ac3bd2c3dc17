/* A sheet is a modal window over the main one, which Escape closes. These are the parts that the
 * training's sheets and strips are made of. All text is plain. */
#pragma once

#include "core/training/lessons/lesson.h"
#include "core/training/results/attempt.h"
#include "ui/window.h"

/* `parent` is the main window or another sheet. Present it once it is filled. */
GtkWindow *sheet_new(gpointer parent, const char *title, int width, int height, GtkWidget *content);
AdwHeaderBar *sheet_header(GtkWindow *sheet);

/* The main window under a sheet, or under any widget in one. */
TrainerWindow *sheet_main_window(gpointer widget);

/* Tells how an export went. `error` is NULL where it worked. */
void sheet_report_export(GtkWindow *sheet, const char *path, const GError *error);

/* Closes the sheets around `widget`, and starts `session` once nothing unsaved or unfinished would
 * be lost. Takes over the session. */
void sheet_open_session(gpointer widget, Session *session);

GtkBox *widget_box_new(GtkOrientation orientation, int spacing, const char *css_class);
void box_add(GtkBox *box, gpointer child);
GtkWidget *scrolled_new(gpointer child);

/* Calls `clicked(data)`, unless that is NULL. */
GtkWidget *button_new(const char *label, GCallback clicked, gpointer data);

/* Sets a button's label and accessible name, where they differ. */
void button_update(GtkWidget *button, const char *label);

/* A wrapping label that fills its line, and whose changes a screen reader should tell. */
GtkLabel *spoken_label_new(const char *css_class);

/* Shows the scoring rules in a popover. */
GtkWidget *rules_button_new(LessonKind kind, bool on_cell);
void rules_button_set_kind(GtkWidget *button, LessonKind kind, bool on_cell);

/* A list whose rows each open a session that has no file. */
GtkListBox *session_list_new(const char *accessible_name);

/* Takes over `session`. `status` stands at the row's end, and may be NULL. */
GtkWidget *session_list_add(GtkListBox *list, const char *title, Session *session,
                            GtkLabel *status);

/* Shows and speaks a trainee's best attempt, which may be NULL. True for a pass. */
bool session_row_show_best(GtkWidget *row, GtkLabel *status, const char *title,
                           const Attempt *best);
