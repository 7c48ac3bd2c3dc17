/* The recovery copy of an unsaved manuscript. It is an autosave, as that of a session is, and its
 * stamp tells the two apart. */
#pragma once

#include "core/authoring/manuscript.h"
#include "core/live/autosave.h"

bool manuscript_copy_keep(Autosave *copy, const Manuscript *manuscript, GError **error);

/* All copies of manuscripts that were left behind, the newest first. They are locked while the
 * array has them, so that no other search finds them. */
GPtrArray *manuscript_copy_find_abandoned(void);

/* It knows its file, and whether something else has changed that file since it was opened. */
Manuscript *manuscript_copy_restore(const Autosave *copy, GError **error);
