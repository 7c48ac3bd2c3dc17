#include "ui/common/dialogs.h"

#include <glib/gi18n.h>
#include <string.h>

#define CHOOSER_KEY "file-chooser"

void dialog_show_message(gpointer parent, const char *heading, const char *body)
{
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, body);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

typedef struct {
    GtkFileChooserNative *chooser;
    GtkWindow *parent;
    char *default_suffix;
    FileChosen *chosen;
    gpointer data;
} Choice;

static void choice_free(gpointer data)
{
    Choice *choice = data;
    g_signal_handlers_disconnect_by_data(choice->chooser, choice);
    gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(choice->chooser));
    g_object_unref(choice->chooser);
    g_free(choice->default_suffix);
    g_free(choice);
}

/* The chooser asked about replacing only the name as typed, so a taken name gets no suffix. */
static char *with_default_suffix(const char *path, const char *suffix)
{
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *longer = g_strconcat(path, ".", suffix, NULL);
    if (!suffix || strchr(name, '.') || g_file_test(path, G_FILE_TEST_EXISTS) ||
        g_file_test(longer, G_FILE_TEST_EXISTS))
        return g_strdup(path);
    return g_steal_pointer(&longer);
}

static void on_response(Choice *choice, int response)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(choice->chooser))
                                : NULL;
    const char *typed = file ? g_file_peek_path(file) : NULL;
    g_autofree char *path = typed ? with_default_suffix(typed, choice->default_suffix) : NULL;
    const Choice finished = *choice;
    g_object_set_data(G_OBJECT(choice->parent), CHOOSER_KEY, NULL);
    if (file && !typed)
        dialog_show_message(finished.parent, _("Choose a Local File"),
                            _("Files on other computers must be copied or mounted first."));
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

bool dialog_is_choosing(gpointer parent)
{
    return g_object_get_data(parent, CHOOSER_KEY) != NULL;
}

void dialog_choose_file(gpointer parent, const FileRequest *request, FileChosen *chosen,
                        gpointer data)
{
    if (dialog_is_choosing(parent))
        return;
    GtkFileChooserAction action =
        request->suggested_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    if (!request->suffixes)
        action = GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER;
    Choice *choice = g_new(Choice, 1);
    *choice = (Choice){gtk_file_chooser_native_new(request->title, parent, action, NULL, NULL),
                       parent, NULL, chosen, data};
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(choice->chooser);

    if (request->suffixes) {
        g_auto(GStrv) suffixes = g_strsplit(request->suffixes, " ", -1);
        add_filters(chooser, request->filter_name, suffixes);
        choice->default_suffix = request->suggested_name ? g_strdup(suffixes[0]) : NULL;
    }
    if (request->near_path) {
        g_autofree char *folder_path = g_path_get_dirname(request->near_path);
        g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (request->suggested_name)
        gtk_file_chooser_set_current_name(chooser, request->suggested_name);

    g_object_set_data_full(parent, CHOOSER_KEY, choice, choice_free);
    g_signal_connect_swapped(chooser, "response", G_CALLBACK(on_response), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
