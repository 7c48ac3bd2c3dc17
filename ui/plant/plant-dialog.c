#include "ui/plant/plant-dialog.h"

#include <glib/gi18n.h>

#include "core/plant/l5x.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/plant/routine-page.h"
#include "ui/plant/wiring-page.h"
#include "ui/sessions/saving.h"

struct _TrainerPlantDialog {
    AdwWindow parent_instance;
    TrainerWindow *window; /* NULL once the dialog is gone */
    GCancellable *reading;

    AdwWindowTitle *title;
    GtkWidget *cancel;
    GtkWidget *back;
    GtkButton *next;
    GtkWidget *run;
    GtkStack *pages;
    AdwStatusPage *failure;
    TrainerRoutinePage *routines;
    TrainerWiringPage *wiring;
};

G_DEFINE_FINAL_TYPE(TrainerPlantDialog, trainer_plant_dialog, ADW_TYPE_WINDOW)

typedef struct {
    Plant *plant;
    GArray *choices;
} Reading;

static void reading_free(gpointer data)
{
    Reading *reading = data;
    g_clear_pointer(&reading->plant, plant_free);
    g_clear_pointer(&reading->choices, g_array_unref);
    g_free(reading);
}

static void read_in_thread(GTask *task, gpointer source, gpointer path, GCancellable *cancellable)
{
    GError *error = NULL;
    Plant *plant = l5x_load(path, cancellable, &error);
    if (!plant) {
        g_task_return_error(task, error);
        return;
    }
    Reading *reading = g_new(Reading, 1);
    *reading = (Reading){plant, plant_routine_choices(plant)};
    g_task_return_pointer(task, reading, reading_free);
}

static void refresh_buttons(TrainerPlantDialog *self)
{
    const PlantImport *import = trainer_routine_page_import(self->routines);
    const bool is_wiring = gtk_stack_get_visible_child(self->pages) == GTK_WIDGET(self->wiring);
    const bool offers_settings = import && !import->program && import->has_slp;
    gtk_widget_set_visible(self->cancel, !is_wiring);
    gtk_widget_set_visible(self->back, is_wiring);
    gtk_widget_set_visible(GTK_WIDGET(self->next), !is_wiring);
    gtk_widget_set_visible(self->run, is_wiring);
    gtk_button_set_label(self->next,
                         offers_settings ? _("_Use Only the Settings…") : _("_Wire It…"));
    widget_set_usable(self->next, offers_settings || (import && import->program));
    widget_set_usable(self->run, trainer_wiring_page_plan(self->wiring) != NULL);
}

/* The wiring page borrows the import, and keeps its wires while that stays the same. */
static void on_routine_changed(TrainerPlantDialog *self)
{
    trainer_wiring_page_show(self->wiring, NULL);
    refresh_buttons(self);
}

static void show_routines(TrainerPlantDialog *self)
{
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(self->routines));
    refresh_buttons(self);
    trainer_routine_page_focus(self->routines);
}

static void show_wiring(TrainerPlantDialog *self)
{
    if (!gtk_widget_get_sensitive(GTK_WIDGET(self->next)))
        return;
    trainer_wiring_page_show(self->wiring, trainer_routine_page_import(self->routines));
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(self->wiring));
    refresh_buttons(self);
    gtk_widget_grab_focus(self->run);
}

static void show_failure(TrainerPlantDialog *self, const char *title, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    adw_status_page_set_title(self->failure, title);
    adw_status_page_set_description(self->failure, markup);
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(self->failure));
}

static void on_read(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    Reading *reading = g_task_propagate_pointer(G_TASK(result), &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    TrainerPlantDialog *self = data;
    if (!reading) {
        show_failure(self, _("Could Not Read the Export"), error->message);
        return;
    }
    if (reading->choices->len == 0) {
        const GPtrArray *remarks = reading->plant->remarks;
        show_failure(
            self, _("The Export Has No Routines"),
            remarks->len > 0
                ? ((const PlantRemark *)remarks->pdata[0])->text
                : _("In Studio 5000, export a controller, a program, a routine or some rungs."));
    } else {
        trainer_routine_page_show(self->routines, g_steal_pointer(&reading->plant),
                                  g_steal_pointer(&reading->choices));
        show_routines(self);
    }
    reading_free(reading);
}

/* What waits while the user is asked about unsaved changes. */
typedef struct {
    TrainerPlantDialog *dialog;
    Session *session;
} Opening;

static void open_session(TrainerWindow *window, gpointer data)
{
    Opening *opening = data;
    Document *document = trainer_window_document(window);
    document_open(document, g_steal_pointer(&opening->session), NULL);
    document_mark_modified(document);
}

/* A user who keeps the old session gets the wiring back. */
static void end_opening(gpointer data)
{
    Opening *opening = data;
    TrainerPlantDialog *self = opening->dialog;
    if (opening->session && self->window && gtk_widget_get_visible(GTK_WIDGET(self->window)))
        gtk_window_present(GTK_WINDOW(self));
    else
        gtk_window_destroy(GTK_WINDOW(self));
    g_clear_pointer(&opening->session, session_free);
    g_object_unref(self);
    g_free(opening);
}

static void run_program(TrainerPlantDialog *self)
{
    const PlantPlan *plan = trainer_wiring_page_plan(self->wiring);
    if (!plan || !gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    g_autoptr(GError) error = NULL;
    Session *session = plant_plan_make_session(plan, &error);
    if (!session) {
        dialog_show_message(self, _("Could Not Run the Program"), error->message);
        return;
    }
    Opening *opening = g_new(Opening, 1);
    *opening = (Opening){g_object_ref(self), session};
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    saving_confirm_discard(self->window, open_session, opening, end_opening);
}

static void trainer_plant_dialog_unmap(GtkWidget *widget)
{
    g_cancellable_cancel(TRAINER_PLANT_DIALOG(widget)->reading);
    GTK_WIDGET_CLASS(trainer_plant_dialog_parent_class)->unmap(widget);
}

static void trainer_plant_dialog_dispose(GObject *object)
{
    TrainerPlantDialog *self = TRAINER_PLANT_DIALOG(object);
    g_cancellable_cancel(self->reading);
    g_clear_object(&self->reading);
    g_clear_weak_pointer(&self->window);
    G_OBJECT_CLASS(trainer_plant_dialog_parent_class)->dispose(object);
}

static void trainer_plant_dialog_class_init(TrainerPlantDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_plant_dialog_dispose;
    widget_class->unmap = trainer_plant_dialog_unmap;
    g_type_ensure(TRAINER_TYPE_ROUTINE_PAGE);
    g_type_ensure(TRAINER_TYPE_WIRING_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/plant-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, title);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, cancel);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, back);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, next);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, run);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, pages);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, failure);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, routines);
    gtk_widget_class_bind_template_child(widget_class, TrainerPlantDialog, wiring);
    gtk_widget_class_bind_template_callback(widget_class, refresh_buttons);
    gtk_widget_class_bind_template_callback(widget_class, on_routine_changed);
    gtk_widget_class_bind_template_callback(widget_class, show_routines);
    gtk_widget_class_bind_template_callback(widget_class, show_wiring);
    gtk_widget_class_bind_template_callback(widget_class, run_program);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void trainer_plant_dialog_init(TrainerPlantDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->reading = g_cancellable_new();
}

GtkWindow *trainer_plant_dialog_new(TrainerWindow *window, const char *path)
{
    TrainerPlantDialog *self =
        g_object_new(TRAINER_TYPE_PLANT_DIALOG, "transient-for", window, NULL);
    g_set_weak_pointer(&self->window, window);
    g_autofree char *name = g_filename_display_basename(path);
    adw_window_title_set_subtitle(self->title, name);
    refresh_buttons(self);

    g_autoptr(GTask) task = g_task_new(NULL, self->reading, on_read, self);
    g_task_set_task_data(task, g_strdup(path), g_free);
    g_task_run_in_thread(task, read_in_thread);
    return GTK_WINDOW(self);
}
