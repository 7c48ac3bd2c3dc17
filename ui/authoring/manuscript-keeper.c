#include "ui/authoring/manuscript-keeper.h"

#include <glib/gi18n.h>

#include "core/authoring/manuscript-copy.h"
#include "ui/common/widgets.h"

/* Typing is written this often, and not for every letter. */
#define KEEP_DELAY_MS 1000

struct ManuscriptKeeper {
    GtkWidget *editor;
    const Manuscript *manuscript;
    Autosave *copy;
    guint timer;
    bool has_warned;
};

ManuscriptKeeper *manuscript_keeper_new(GtkWidget *editor)
{
    return g_memdup2(&(ManuscriptKeeper){editor, NULL, autosave_new()}, sizeof(ManuscriptKeeper));
}

bool manuscript_keeper_keep_now(ManuscriptKeeper *self)
{
    g_autoptr(GError) error = NULL;
    if (manuscript_copy_keep(self->copy, self->manuscript, &error))
        return true;
    g_autofree char *warning =
        g_strdup_printf(_("No recovery copy can be kept, so save often. %s"), error->message);
    if (!self->has_warned)
        widget_toast(self->editor, warning);
    self->has_warned = true;
    return false;
}

static void on_timer(gpointer data)
{
    ((ManuscriptKeeper *)data)->timer = 0;
    manuscript_keeper_keep_now(data);
}

void manuscript_keeper_follow(ManuscriptKeeper *self, const Manuscript *manuscript)
{
    self->manuscript = manuscript;
    if (!manuscript || !manuscript_is_modified(manuscript)) {
        g_clear_handle_id(&self->timer, g_source_remove);
        autosave_drop(self->copy);
    } else if (self->timer == 0) {
        self->timer = g_timeout_add_once(KEEP_DELAY_MS, on_timer, self);
    }
}

void manuscript_keeper_free(ManuscriptKeeper *self)
{
    manuscript_keeper_follow(self, NULL);
    autosave_free(self->copy);
    g_free(self);
}
