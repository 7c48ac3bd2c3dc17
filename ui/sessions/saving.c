#include "ui/sessions/saving.h"

#include <glib/gi18n.h>

#include "core/base/output-file.h"
#include "core/session/scenario.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/sessions/recent-files.h"

#define PENDING_KEY "after-saving"

/* What waits for the user's answer. Only one can, since the dialogs are modal. */
typedef struct {
    AfterSaving *proceed;
    gpointer data;
    GDestroyNotify free_data;
    bool drops_exploring;
    bool is_second_side;
} Pending;

static bool would_be_missed(const Pending *pending, const Document *document)
{
    return document_is_modified(document) &&
           !(pending->drops_exploring && document_is_only_explored(document));
}

static void pending_free(gpointer data)
{
    Pending *pending = data;
    if (pending->free_data)
        pending->free_data(pending->data);
    g_free(pending);
}

static void ask_to_save(TrainerWindow *window);

/* True where the other side has changes too, and is now shown with the same question. */
static bool turn_to_other_side(TrainerWindow *window)
{
    Pending *pending = g_object_get_data(G_OBJECT(window), PENDING_KEY);
    Document *document = trainer_window_document(window);
    const Document *other = document_other_side(document);
    if (!pending || !other || !would_be_missed(pending, other))
        return false;
    if (pending->is_second_side) {
        document_forget_other_side(document);
        return false;
    }
    pending->is_second_side = document_change_sides(document);
    if (pending->is_second_side)
        ask_to_save(window);
    return pending->is_second_side;
}

static void finish_pending(TrainerWindow *window, bool go_on)
{
    if (go_on && turn_to_other_side(window))
        return;
    Pending *pending = g_object_steal_data(G_OBJECT(window), PENDING_KEY);
    if (pending && go_on)
        pending->proceed(window, pending->data);
    g_clear_pointer(&pending, pending_free);
}

static void report(TrainerWindow *window, const char *path, const GError *error)
{
    if (error) {
        dialog_show_message(window, _("Could Not Save"), error->message);
        return;
    }
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Saved %s"), name);
    widget_toast(window, text);
    recent_files_add(window, path);
}

static void protect_file(Document *document)
{
    output_file_protect(document, document_path(document));
}

static void stop_protecting(Document *document)
{
    g_signal_handlers_disconnect_by_func(document_runner(document), protect_file, document);
    output_file_protect(document, NULL);
}

typedef bool WriteDocument(Document *document, const char *path, GError **error);

/* Only saving may replace the file of an open session. Another window may have the same one. */
static bool write_session(TrainerWindow *window, WriteDocument *write, const char *path,
                          GError **error)
{
    GList *windows = gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(window)));
    for (const GList *item = windows; item; item = item->next) {
        if (TRAINER_IS_WINDOW(item->data))
            output_file_protect(trainer_window_document(item->data), NULL);
    }
    const bool saved = write(trainer_window_document(window), path, error);
    for (const GList *item = windows; item; item = item->next) {
        if (TRAINER_IS_WINDOW(item->data))
            protect_file(trainer_window_document(item->data));
    }
    return saved;
}

static void ask_about_changed_file(TrainerWindow *window, const char *message);

static void save_to(const char *chosen_path, gpointer window)
{
    g_autofree char *path = g_strdup(chosen_path);
    g_autoptr(GError) error = NULL;
    const bool saved = path && write_session(window, document_save, path, &error);
    if (error && g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG)) {
        ask_about_changed_file(window, error->message);
        return;
    }
    if (path)
        report(window, path, error);
    finish_pending(window, saved);
}

/* A number that is still being typed belongs to what is saved. */
static void finish_typing(TrainerWindow *window)
{
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(window));
    if (GTK_IS_TEXT(focus))
        gtk_root_set_focus(GTK_ROOT(window), NULL);
}

static void choose_session_file(TrainerWindow *window, const char *title, const char *name,
                                FileChosen *chosen)
{
    const FileRequest request = {title, name, _("SLP Trainer sessions"), "slps",
                                 document_path(trainer_window_document(window))};
    dialog_choose_file(window, &request, chosen, window);
}

static char *stem_of(const char *path)
{
    char *name = g_filename_display_basename(path);
    if (g_str_has_suffix(name, SESSION_SUFFIX))
        *strrchr(name, '.') = '\0';
    return name;
}

static void overwrite(TrainerWindow *window)
{
    Document *document = trainer_window_document(window);
    g_autofree char *path = g_strdup(document_path(document));
    g_autoptr(GError) error = NULL;
    const bool saved = write_session(window, document_overwrite, path, &error);
    report(window, path, error);
    finish_pending(window, saved);
}

static void save_copy(TrainerWindow *window)
{
    g_autofree char *stem = stem_of(document_path(trainer_window_document(window)));
    g_autofree char *name = g_strdup_printf(_("%s (copy)%s"), stem, SESSION_SUFFIX);
    choose_session_file(window, _("Save a Copy"), name, save_to);
}

static void on_changed_file_answer(TrainerWindow *window, const char *answer)
{
    if (g_str_equal(answer, "overwrite")) {
        overwrite(window);
    } else if (g_str_equal(answer, "copy")) {
        save_copy(window);
    } else {
        finish_pending(window, false);
        if (g_str_equal(answer, "reload"))
            g_action_group_activate_action(G_ACTION_GROUP(window), "reload", NULL);
    }
}

static void ask_about_changed_file(TrainerWindow *window, const char *message)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(window), _("The File Has Changed"), NULL));
    adw_message_dialog_format_body(dialog, "%s\n\n%s", message,
                                   _("Reload discards the changes that you made here.\nOverwrite "
                                     "discards the changes in the file.\n"
                                     "Save a Copy keeps both."));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "reload", _("_Reload"),
                                     "overwrite", _("_Overwrite"), "copy", _("_Save a Copy…"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "copy", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "copy");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_changed_file_answer), window,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void save_as(TrainerWindow *window)
{
    const Document *document = trainer_window_document(window);
    g_autofree char *title = document_display_name(document);
    g_autofree char *name = document_path(document)
                                ? g_filename_display_basename(document_path(document))
                                : file_name_from_title(title, SESSION_SUFFIX);
    finish_typing(window);
    choose_session_file(window, _("Save Session"), name, save_to);
}

static void save(TrainerWindow *window)
{
    const char *path = document_path(trainer_window_document(window));
    finish_typing(window);
    if (path)
        save_to(path, window);
    else
        save_as(window);
}

static void save_run_to(const char *path, gpointer window)
{
    if (!path)
        return;
    g_autofree char *title = stem_of(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(Session) session =
        scenario_from_run(runner_run(trainer_window_runner(window)), title, &error);
    if (session)
        session_save(session, path, &error);
    report(window, path, error);
}

static void save_run(TrainerWindow *window)
{
    if (runner_withheld(trainer_window_runner(window)) & WITHHOLD_FAULTS)
        widget_toast(window, _("The run cannot be saved while its faults are hidden"));
    else
        choose_session_file(window, _("Save Run as Scenario"), "scenario" SESSION_SUFFIX,
                            save_run_to);
}

static void on_answer(TrainerWindow *window, const char *answer)
{
    if (g_str_equal(answer, "save"))
        save(window);
    else
        finish_pending(window, g_str_equal(answer, "discard"));
}

static void ask_to_save(TrainerWindow *window)
{
    g_autofree char *name = document_display_name(trainer_window_document(window));
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), _("Save Changes?"), NULL));
    adw_message_dialog_format_body(
        dialog,
        _("“%s” has changes to its settings or its program. They are lost unless you save them."),
        name);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), window, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void confirm(TrainerWindow *window, Pending pending)
{
    finish_typing(window);
    g_object_set_data_full(G_OBJECT(window), PENDING_KEY, g_memdup2(&pending, sizeof pending),
                           pending_free);
    if (would_be_missed(&pending, trainer_window_document(window)))
        ask_to_save(window);
    else
        finish_pending(window, true);
}

void saving_confirm_discard(TrainerWindow *window, AfterSaving *proceed, gpointer data,
                            GDestroyNotify free_data)
{
    confirm(window, (Pending){proceed, data, free_data});
}

void saving_confirm_leaving_work(TrainerWindow *window, AfterSaving *proceed, gpointer data,
                                 GDestroyNotify free_data)
{
    confirm(window, (Pending){proceed, data, free_data, .drops_exploring = true});
}

static gboolean destroy_now(gpointer window)
{
    gtk_window_destroy(window);
    return G_SOURCE_REMOVE;
}

/* The dialog that has just answered still points to its parent, and must be freed before it. */
static void destroy(TrainerWindow *window, gpointer data)
{
    g_idle_add_full(G_PRIORITY_HIGH, destroy_now, g_object_ref(window), g_object_unref);
}

static gboolean on_close_request(TrainerWindow *window)
{
    saving_confirm_discard(window, destroy, NULL, NULL);
    return GDK_EVENT_STOP;
}

void saving_attach(TrainerWindow *window)
{
    action_add(window, "save", G_CALLBACK(save), window);
    action_add(window, "save-as", G_CALLBACK(save_as), window);
    action_add(window, "save-run", G_CALLBACK(save_run), window);
    g_signal_connect_swapped(trainer_window_runner(window), "started", G_CALLBACK(protect_file),
                             trainer_window_document(window));
    g_signal_connect_swapped(window, "destroy", G_CALLBACK(stop_protecting),
                             trainer_window_document(window));
    g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
}
