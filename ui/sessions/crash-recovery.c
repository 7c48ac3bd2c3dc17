#include "ui/sessions/crash-recovery.h"

#include <glib/gi18n.h>

#include "core/live/autosave.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#define KEEPER_KEY "crash-recovery"

/* A dragged slider is written this often, and not for every pixel. */
#define KEEP_DELAY_MS 500

typedef struct {
    TrainerWindow *window;
    Autosave *autosave;
    guint timer;
    bool has_warned;
    /* As they were when last seen. */
    bool modified;
    Settings settings;
    char *title;
} Keeper;

/* The shown side, unless only the other one has changes. */
static const Document *side_to_keep(const Keeper *keeper)
{
    const Document *shown = trainer_window_document(keeper->window);
    const Document *other = document_other_side(shown);
    return other && !document_is_modified(shown) ? other : shown;
}

static bool keep_now(Keeper *keeper)
{
    const Document *document = side_to_keep(keeper);
    g_autofree char *text = document_format(document);
    g_autoptr(GError) error = NULL;
    if (autosave_keep(keeper->autosave, text, document_path(document), &error) &&
        autosave_keep_stamp(keeper->autosave, document_file_stamp(document), &error))
        return true;
    g_autofree char *warning = g_strdup_printf(
        _("The trainer cannot keep a backup copy of unsaved changes. %s"), error->message);
    if (!keeper->has_warned)
        widget_toast(keeper->window, warning);
    keeper->has_warned = true;
    return false;
}

static gboolean on_timer(gpointer data)
{
    Keeper *keeper = data;
    keeper->timer = 0;
    keep_now(keeper);
    return G_SOURCE_REMOVE;
}

static void forget(Keeper *keeper)
{
    g_clear_handle_id(&keeper->timer, g_source_remove);
    autosave_drop(keeper->autosave);
}

static void on_changed(Keeper *keeper)
{
    const Document *document = side_to_keep(keeper);
    const bool modified = document_is_modified(document);
    const Settings settings = document_settings(document);
    const char *title = document_session(document)->title;
    if (modified == keeper->modified && settings_equal(&settings, &keeper->settings) &&
        g_strcmp0(title, keeper->title) == 0)
        return;
    keeper->modified = modified;
    keeper->settings = settings;
    g_free(keeper->title);
    keeper->title = g_strdup(title);

    if (!modified)
        forget(keeper);
    else if (keeper->timer == 0)
        keeper->timer = g_timeout_add(KEEP_DELAY_MS, on_timer, keeper);
}

static void keeper_free(gpointer data)
{
    Keeper *keeper = data;
    autosave_free(keeper->autosave);
    g_free(keeper->title);
    g_free(keeper);
}

void crash_recovery_attach(TrainerWindow *window)
{
    Keeper *keeper = g_new(Keeper, 1);
    *keeper = (Keeper){window, autosave_new()};
    g_object_set_data_full(G_OBJECT(window), KEEPER_KEY, keeper, keeper_free);
    g_signal_connect_swapped(trainer_window_runner(window), "changed", G_CALLBACK(on_changed),
                             keeper);
    g_signal_connect_swapped(window, "destroy", G_CALLBACK(forget), keeper);
}

static void restore(TrainerWindow *window, Autosave *abandoned)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *origin = autosave_origin(abandoned);
    Session *session = session_load(autosave_path(abandoned), &error);
    if (!session) {
        dialog_show_message(window, _("Could Not Restore the Session"), error->message);
        return;
    }
    document_open(trainer_window_document(window), session, origin);
    g_autofree char *stamp = autosave_stamp(abandoned);
    document_set_file_stamp(trainer_window_document(window), stamp);
    document_mark_modified(trainer_window_document(window));
    if (keep_now(g_object_get_data(G_OBJECT(window), KEEPER_KEY)))
        autosave_drop(abandoned);
}

static void on_answer(GObject *dialog, const char *answer, TrainerWindow *window)
{
    g_autoptr(Autosave) abandoned = g_object_steal_data(dialog, KEEPER_KEY);
    if (abandoned && g_str_equal(answer, "restore"))
        restore(window, abandoned);
    else if (abandoned && g_str_equal(answer, "discard"))
        autosave_drop(abandoned);
}

void crash_recovery_offer(TrainerWindow *window)
{
    Autosave *abandoned = autosave_find_abandoned();
    if (!abandoned)
        return;
    g_autofree char *origin = autosave_origin(abandoned);
    g_autofree char *name =
        origin ? g_filename_display_basename(origin) : g_strdup(_("New Session"));
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(window), _("Restore the Unsaved Session?"), NULL));
    adw_message_dialog_format_body(dialog, _("SLP Trainer ended while “%s” had unsaved changes."),
                                   name);
    adw_message_dialog_add_responses(dialog, "later", _("_Not Now"), "discard", _("_Discard"),
                                     "restore", _("_Restore"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "restore", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "restore");
    adw_message_dialog_set_close_response(dialog, "later");
    g_object_set_data_full(G_OBJECT(dialog), KEEPER_KEY, abandoned, (GDestroyNotify)autosave_free);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), window, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}
