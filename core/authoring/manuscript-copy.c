#include "core/authoring/manuscript-copy.h"

#include <string.h>

/* The text of the manuscript's file follows, as it was last read or saved. */
#define STAMP "manuscript\n"

bool manuscript_copy_keep(Autosave *copy, const Manuscript *manuscript, GError **error)
{
    g_autofree char *stamp = g_strconcat(STAMP, manuscript_saved_text(manuscript), NULL);
    return autosave_keep(copy, manuscript_text(manuscript), manuscript_path(manuscript), error) &&
           autosave_keep_stamp(copy, stamp, error);
}

GPtrArray *manuscript_copy_find_abandoned(void)
{
    GPtrArray *copies = g_ptr_array_new_with_free_func((GDestroyNotify)autosave_free);
    g_autoptr(GPtrArray) sessions = g_ptr_array_new_with_free_func((GDestroyNotify)autosave_free);
    for (Autosave *found; (found = autosave_find_abandoned());) {
        g_autofree char *stamp = autosave_stamp(found);
        g_ptr_array_add(g_str_has_prefix(stamp, STAMP) ? copies : sessions, found);
    }
    return copies;
}

Manuscript *manuscript_copy_restore(const Autosave *copy, GError **error)
{
    g_autofree char *text = text_read(autosave_path(copy), SESSION_MAX_BYTES, error);
    g_autofree char *path = autosave_origin(copy);
    g_autofree char *stamp = autosave_stamp(copy);
    const char *saved_text = g_str_has_prefix(stamp, STAMP) ? stamp + strlen(STAMP) : "";
    return text ? manuscript_restore(text, path, saved_text, error) : NULL;
}
