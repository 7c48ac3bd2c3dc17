/* Message boxes and file choosers. All text is plain. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

#include "core/base/file-name.h"

void dialog_show_message(gpointer parent, const char *heading, const char *body);

typedef struct {
    const char *heading;
    const char *body;
    const char *keep_label; /* of the response "cancel", which is the default */
    const char *lose_label; /* of the response "discard" */
} LossQuestion;

/* Asks before work is lost. Connect to the "response" of the dialog, which is already shown. */
GtkWidget *dialog_ask_about_loss(gpointer parent, LossQuestion question);

/* Shows a toast if the typed text is a number such as 1,000. */
void dialog_warn_of_comma(gpointer widget, const char *typed);

typedef struct {
    const char *title;
    const char *suggested_name; /* to save under; NULL to open */
    const char *filter_name;
    const char *suffixes;  /* such as "csv txt"; NULL to choose a folder */
    const char *near_path; /* a file whose folder to start in, or NULL */
} FileRequest;

/* `path` is NULL if the user cancels. A new name that has none of the suffixes gets the first. */
typedef void FileChosen(const char *path, gpointer data);

/* `chosen` is not called if the parent window is destroyed first. */
void dialog_choose_file(gpointer parent, const FileRequest *request, FileChosen *chosen,
                        gpointer data);
