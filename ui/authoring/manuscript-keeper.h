/* Keeps a recovery copy of the editor's manuscript while it has unsaved changes. */
#pragma once

#include <gtk/gtk.h>

#include "core/authoring/manuscript.h"

typedef struct ManuscriptKeeper ManuscriptKeeper;

/* `editor` shows the warning where no copy can be kept. */
ManuscriptKeeper *manuscript_keeper_new(GtkWidget *editor);

/* Call it after each change. The manuscript may be NULL, and must live until the next call. */
void manuscript_keeper_follow(ManuscriptKeeper *self, const Manuscript *manuscript);

/* Writes the copy without the usual delay. */
bool manuscript_keeper_keep_now(ManuscriptKeeper *self);

/* Deletes the copy too. */
void manuscript_keeper_free(ManuscriptKeeper *self);
