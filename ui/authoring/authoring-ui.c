#include "ui/authoring/authoring-ui.h"

#include <glib/gi18n.h>

#include "core/authoring/manuscript-copy.h"
#include "ui/authoring/editor.h"
#include "ui/authoring/form-parts.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#define AUTHORING_KEY "authoring"

typedef struct {
    TrainerWindow *window;
    TrainerStage *stage;
    TrainerEditor *editor; /* NULL while it is closed */
    GPtrArray *abandoned;  /* recovery copies, locked so that none is offered as a session */
    guint offering;
} Authoring;

static void forget_editor(Authoring *authoring)
{
    g_signal_handlers_disconnect_by_data(authoring->editor, authoring);
    authoring->editor = NULL;
}

static void show_editor(Authoring *authoring)
{
    if (!authoring->editor) {
        authoring->editor = trainer_editor_new(authoring->window, authoring->stage);
        /* Not "destroy", which waits for whatever still has a reference. */
        g_signal_connect_swapped(authoring->editor, "unrealize", G_CALLBACK(forget_editor),
                                 authoring);
    }
    trainer_stage_finish(authoring->stage);
    gtk_window_present(GTK_WINDOW(authoring->editor));
}

static gboolean on_close_request(Authoring *authoring)
{
    if (!authoring->editor)
        return GDK_EVENT_PROPAGATE;
    trainer_stage_finish(authoring->stage);
    trainer_editor_close_with_window(authoring->editor);
    return GDK_EVENT_STOP;
}

static void restore(Authoring *authoring, Autosave *copy)
{
    g_autoptr(GError) error = NULL;
    Manuscript *manuscript = manuscript_copy_restore(copy, &error);
    if (!manuscript) {
        dialog_show_message(authoring->window, _("Could Not Restore Your Work"), error->message);
        return;
    }
    show_editor(authoring);
    if (trainer_editor_restore(authoring->editor, manuscript))
        autosave_drop(copy);
}

static void on_answer(TrainerWindow *window, const char *answer)
{
    Authoring *authoring = g_object_get_data(G_OBJECT(window), AUTHORING_KEY);
    if (g_str_equal(answer, "restore") && !authoring->editor)
        restore(authoring, authoring->abandoned->pdata[0]);
    else if (g_str_equal(answer, "discard"))
        autosave_drop(authoring->abandoned->pdata[0]);
}

static char *describe_copy(const Autosave *copy)
{
    g_autoptr(Manuscript) manuscript = manuscript_copy_restore(copy, NULL);
    const char *title = manuscript ? manuscript_session(manuscript)->title : "";
    if (title[0] == '\0')
        return g_strdup(_("SLP Trainer ended while you were writing a lesson or scenario. Your "
                          "last changes were not saved, but there is a recovery copy."));
    return g_strdup_printf(_("SLP Trainer ended while you were writing “%s”. Your last changes "
                             "were not saved, but there is a recovery copy."),
                           title);
}

static void offer_newest_copy(gpointer data)
{
    Authoring *authoring = data;
    g_autofree char *body = describe_copy(authoring->abandoned->pdata[0]);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(authoring->window), _("Restore Your Work?"), body));
    authoring->offering = 0;
    adw_message_dialog_add_response(dialog, "later", _("_Not Now"));
    adw_message_dialog_set_close_response(dialog, "later");
    form_add_responses(dialog, (Response){"discard", _("_Discard")},
                       (Response){"restore", _("_Restore")});
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), authoring->window,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_destroy(Authoring *authoring)
{
    g_clear_handle_id(&authoring->offering, g_source_remove);
}

static void authoring_free(gpointer data)
{
    Authoring *authoring = data;
    if (authoring->editor)
        forget_editor(authoring);
    g_ptr_array_unref(authoring->abandoned);
    g_free(authoring);
}

void authoring_ui_attach(TrainerWindow *window)
{
    Authoring *authoring = g_new(Authoring, 1);
    *authoring = (Authoring){window, trainer_stage_new(window),
                             .abandoned = manuscript_copy_find_abandoned()};
    g_object_set_data_full(G_OBJECT(window), AUTHORING_KEY, authoring, authoring_free);
    action_add(window, "author", G_CALLBACK(show_editor), authoring);
    trainer_window_add_menu_item(window, MENU_TOOLS, _("_Write a Scenario or Lesson…"),
                                 "win.author");
    trainer_window_add_strip(window, GTK_WIDGET(authoring->stage));
    g_signal_connect_swapped(window, "close-request", G_CALLBACK(on_close_request), authoring);
    g_signal_connect_swapped(window, "destroy", G_CALLBACK(on_destroy), authoring);
    /* Once the window is shown. Not at idle priority, which a busy window might never get down to.
     */
    if (authoring->abandoned->len > 0)
        authoring->offering = g_timeout_add_once(0, offer_newest_copy, authoring);
}
