/* Finds the files of one kind in a folder and the folders within it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *suffix; /* in lower case; files may have it in any */
    guint max_files;    /* of any kind */
    int max_depth;
    const char *left_out;    /* the name of a folder at the top that is not entered, or NULL */
    const char *may_be_link; /* the name of one that is entered even if it is a link, or NULL */
} FolderWalk;

/* The paths of the ordinary files, in no order. Hidden files and linked folders are ignored.
 * `problems` gets a message for all else that is left out. NULL where `folder` cannot be read. */
GPtrArray *folder_walk(const FolderWalk *walk, const char *folder, GPtrArray *problems,
                       GError **error);
