#include "ui/common/dialogs.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/number.h"
#include "ui/common/widgets.h"

void dialog_show_message(gpointer parent, const char *heading, const char *body)
{
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, body);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

GtkWidget *dialog_ask_about_loss(gpointer parent, LossQuestion question)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, question.heading, question.body));
    adw_message_dialog_add_responses(dialog, "cancel", question.keep_label, "discard",
                                     question.lose_label, NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_default_response(dialog, "cancel");
    adw_message_dialog_set_close_response(dialog, "cancel");
    /* The answer may destroy the parent, and the dialog points to it until it is freed itself. */
    g_object_set_data_full(G_OBJECT(dialog), "parent", g_object_ref(parent), g_object_unref);
    gtk_window_present(GTK_WINDOW(dialog));
    return GTK_WIDGET(dialog);
}

void dialog_warn_of_comma(gpointer widget, const char *typed)
{
    g_autofree char *warning = number_comma_warning(typed);
    if (warning)
        widget_toast(widget, warning);
}

typedef struct {
    GStrv suffixes; /* only for saving */
    FileChosen *chosen;
    gpointer data;
    char *path; /* while the user is asked whether to replace it */
} Choice;

static void choice_free(gpointer data, GClosure *closure)
{
    g_strfreev(((Choice *)data)->suffixes);
    g_free(((Choice *)data)->path);
    g_free(data);
}

static void on_replace_answered(Choice *choice, const char *response)
{
    choice->chosen(g_str_equal(response, "replace") ? choice->path : NULL, choice->data);
}

/* The chooser has asked only about the name as it was typed. */
static void ask_to_replace(GtkWindow *parent, Choice asked, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, _("Replace the File?"), NULL));
    Choice *choice = g_new(Choice, 1);
    *choice = (Choice){NULL, asked.chosen, asked.data, g_strdup(path)};
    adw_message_dialog_format_body(dialog, _("There is already a file called “%s”."), name);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "replace", _("_Replace"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_data(dialog, "response", G_CALLBACK(on_replace_answered), choice, choice_free,
                          G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static char *path_to_use(const char *typed, GStrv suffixes)
{
    if (!typed || !suffixes || g_file_test(typed, G_FILE_TEST_EXISTS))
        return g_strdup(typed);
    return file_name_with_suffix(typed, (const char *const *)suffixes);
}

static void on_response(GtkWindow *dialog, int response, Choice *choice)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;
    const char *typed = file ? g_file_peek_path(file) : NULL;
    g_autofree char *path = path_to_use(typed, choice->suffixes);
    const Choice finished = *choice;
    GtkWindow *parent = gtk_window_get_transient_for(dialog);
    gtk_window_destroy(dialog);
    if (file && !typed)
        dialog_show_message(parent, _("Choose a Local File"),
                            _("Files on other computers must be copied or mounted first."));
    if (g_strcmp0(path, typed) != 0 && g_file_test(path, G_FILE_TEST_EXISTS))
        ask_to_replace(parent, finished, path);
    else
        finished.chosen(path, finished.data);
}

static void add_filters(GtkFileChooser *chooser, const char *name, char **suffixes)
{
    g_autoptr(GtkFileFilter) fitting = gtk_file_filter_new();
    gtk_file_filter_set_name(fitting, name);
    for (char **suffix = suffixes; *suffix; suffix++)
        gtk_file_filter_add_suffix(fitting, *suffix);
    gtk_file_chooser_add_filter(chooser, fitting);

    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(all, _("All files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, all);
}

void dialog_choose_file(gpointer parent, const FileRequest *request, FileChosen *chosen,
                        gpointer data)
{
    GtkFileChooserAction action =
        request->suggested_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    if (!request->suffixes)
        action = GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER;
    Choice *choice = g_new(Choice, 1);
    *choice = (Choice){NULL, chosen, data};
    /* Without a portal, GtkFileChooserNative shows this same dialog, but not tied to its parent. */
    GtkWidget *dialog = gtk_file_chooser_dialog_new(
        request->title, parent, action, _("_Cancel"), GTK_RESPONSE_CANCEL,
        request->suggested_name ? _("_Save") : _("_Open"), GTK_RESPONSE_ACCEPT, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);

    if (request->suffixes) {
        g_auto(GStrv) suffixes = g_strsplit(request->suffixes, " ", -1);
        add_filters(chooser, request->filter_name, suffixes);
        choice->suffixes = request->suggested_name ? g_steal_pointer(&suffixes) : NULL;
    }
    if (request->near_path) {
        g_autofree char *folder_path = g_path_get_dirname(request->near_path);
        g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (request->suggested_name)
        gtk_file_chooser_set_current_name(chooser, request->suggested_name);

    g_object_set(dialog, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
    g_signal_connect_data(dialog, "response", G_CALLBACK(on_response), choice, choice_free, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}
