#include "ui/training/results-sheet.h"

#include <glib/gi18n.h>

#include "ui/classroom/background.h"
#include "ui/classroom/classroom.h"
#include "ui/classroom/results-exports.h"
#include "ui/classroom/results-view.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/training/sheet.h"

#define CLASS_PREFERENCE "results-of-class"

/* The grid of a class can use all the room that a large window has. */
#define MARGIN_PX 100

typedef struct {
    GtkWindow *sheet;
    TrainerResultsView *view;
    GCancellable *under_way;
    ResultsSource source;
    char *path;
    GtkWidget *own_button;
    GtkWidget *class_button;
    GtkWidget *exports;
} ResultsSheet;

static void results_sheet_free(gpointer data)
{
    g_free(((ResultsSheet *)data)->path);
    g_free(data);
}

static void show_reading(gpointer owner, gpointer reading)
{
    ResultsSheet *self = owner;
    background_abandon(&self->under_way);
    trainer_results_view_show(self->view, reading);
    widget_set_usable(self->exports, trainer_results_view_reading(self->view) != NULL);
}

/* Only this user's own folder is sure to answer at once. */
static void read_again(ResultsSheet *self)
{
    if (self->under_way)
        return;
    ClassFolder *folder = classroom_state(classroom_get())->folder;
    g_autoptr(ResultsReading) reading =
        results_reading_new(self->source, self->path, self->source == SOURCE_OWN ? folder : NULL);
    if (self->source == SOURCE_OWN) {
        results_reading_read(reading);
        show_reading(self, reading);
        return;
    }
    trainer_results_view_wait(self->view, self->path);
    widget_set_usable(self->exports, false);
    self->under_way = g_cancellable_new();
    background_run((BackgroundWork *)results_reading_read, g_steal_pointer(&reading),
                   (GDestroyNotify)results_reading_unref, self->under_way, show_reading, self);
}

static void open_source(ResultsSheet *self, ResultsSource source, const char *path)
{
    if (g_strcmp0(path, self->path) != 0)
        background_abandon(&self->under_way);
    g_free(self->path);
    self->path = g_strdup(path);
    self->source = source;
    g_object_set(self->own_button, "active", source == SOURCE_OWN, NULL);
    g_object_set(self->class_button, "active", source == SOURCE_CLASS, NULL);
    if (source != SOURCE_FOLDER && gtk_widget_get_visible(self->class_button))
        preferences_set_number(trainer_window_preferences(sheet_main_window(self->sheet)),
                               CLASS_PREFERENCE, source == SOURCE_CLASS);
    read_again(self);
}

static void open_own(ResultsSheet *self)
{
    g_autofree char *folder = results_own_folder();
    open_source(self, SOURCE_OWN, folder);
}

static void open_class(ResultsSheet *self)
{
    const char *path = classroom_state(classroom_get())->path;
    if (path)
        open_source(self, SOURCE_CLASS, path);
    else
        open_own(self);
}

static void open_folder(const char *folder, gpointer self)
{
    if (folder)
        open_source(self, SOURCE_FOLDER, folder);
}

static void choose_folder(ResultsSheet *self)
{
    dialog_choose_file(self->sheet, &(FileRequest){_("Open a Folder of Results")}, open_folder,
                       self);
}

static void export_attempts(ResultsSheet *self)
{
    results_export(self->sheet, trainer_results_view_reading(self->view), EXPORT_ATTEMPTS, 0);
}

static void export_gradebook(ResultsSheet *self)
{
    results_export(self->sheet, trainer_results_view_reading(self->view), EXPORT_GRADEBOOK, 0);
}

static void export_records(ResultsSheet *self)
{
    results_export(self->sheet, trainer_results_view_reading(self->view), EXPORT_ALL_RECORDS, 0);
}

static void on_destroy(ResultsSheet *self)
{
    background_abandon(&self->under_way);
}

static GtkWidget *connect_button(ResultsSheet *self, GtkBuilder *builder, const char *id,
                                 void (*clicked)(ResultsSheet *self))
{
    GObject *button = gtk_builder_get_object(builder, id);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(clicked), self);
    return GTK_WIDGET(button);
}

static void fill_header(ResultsSheet *self, bool has_class)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(RESOURCE_PATH "/results-header.ui");
    self->own_button = connect_button(self, builder, "own", open_own);
    self->class_button = connect_button(self, builder, "class", open_class);
    connect_button(self, builder, "folder", choose_folder);
    connect_button(self, builder, "again", read_again);
    connect_button(self, builder, "attempts", export_attempts);
    connect_button(self, builder, "gradebook", export_gradebook);
    connect_button(self, builder, "records", export_records);
    self->exports = GTK_WIDGET(gtk_builder_get_object(builder, "exports"));
    gtk_widget_set_visible(self->class_button, has_class);
    adw_header_bar_pack_start(sheet_header(self->sheet),
                              GTK_WIDGET(gtk_builder_get_object(builder, "sources")));
    adw_header_bar_pack_end(sheet_header(self->sheet), self->exports);
}

void results_sheet_show(gpointer parent)
{
    ResultsSheet *self = g_new0(ResultsSheet, 1);
    self->view = g_object_new(TRAINER_TYPE_RESULTS_VIEW, NULL);
    GtkWidget *window = GTK_WIDGET(sheet_main_window(parent));
    self->sheet =
        sheet_new(parent, _("Results"), MAX(gtk_widget_get_width(window) - MARGIN_PX, 1260),
                  MAX(gtk_widget_get_height(window) - MARGIN_PX, 700), GTK_WIDGET(self->view));
    g_object_set_data_full(G_OBJECT(self->sheet), "results", self, results_sheet_free);
    g_signal_connect_swapped(self->sheet, "destroy", G_CALLBACK(on_destroy), self);
    const bool has_class = classroom_state(classroom_get())->path != NULL;
    fill_header(self, has_class);
    const bool prefers_class = preferences_switch(
        trainer_window_preferences(sheet_main_window(parent)), CLASS_PREFERENCE, false);
    if (!prefers_class)
        open_own(self);
    /* An instructor's computer has no results of its own. */
    if (prefers_class || (has_class && !trainer_results_view_reading(self->view)))
        open_class(self);
    gtk_window_present(self->sheet);
}
