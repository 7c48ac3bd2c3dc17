#include "ui/classroom/class-sheet.h"

#include <glib/gi18n.h>

#include "ui/classroom/class-status.h"
#include "ui/classroom/classroom.h"
#include "ui/classroom/order-sheet.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/training/sheet.h"

#define PREFERENCE "class-folder"

#define TRAINER_TYPE_CLASS_CHOICE (trainer_class_choice_get_type())
G_DECLARE_FINAL_TYPE(TrainerClassChoice, trainer_class_choice, TRAINER, CLASS_CHOICE, GtkBox)

struct _TrainerClassChoice {
    GtkBox parent_instance;
    GtkWidget *choose;
    GtkWidget *leave;
    GtkWidget *order;
    GtkWidget *fixed_note;
};

G_DEFINE_FINAL_TYPE(TrainerClassChoice, trainer_class_choice, GTK_TYPE_BOX)

char *class_sheet_remembered_path(TrainerWindow *window)
{
    g_auto(GStrv) uris = preferences_list(trainer_window_preferences(window), PREFERENCE);
    return uris && uris[0] ? g_filename_from_uri(uris[0], NULL, NULL) : NULL;
}

static void change_to(TrainerClassChoice *self, const char *path)
{
    Preferences *preferences = trainer_window_preferences(sheet_main_window(self));
    g_autofree char *uri = path ? g_filename_to_uri(path, NULL, NULL) : NULL;
    preferences_set_list(preferences, PREFERENCE, (const char *[]){uri, NULL});
    preferences_save(preferences);
    classroom_choose(classroom_get(), path);
}

static void on_chosen(const char *path, gpointer self)
{
    if (path)
        change_to(self, path);
}

static void on_choose(TrainerClassChoice *self)
{
    dialog_choose_file(gtk_widget_get_root(GTK_WIDGET(self)),
                       &(FileRequest){_("Choose the Class Folder")}, on_chosen, self);
}

static void on_leave(TrainerClassChoice *self)
{
    change_to(self, NULL);
}

static void on_order(TrainerClassChoice *self)
{
    order_sheet_show(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void refresh(TrainerClassChoice *self)
{
    const ClassState *state = classroom_state(classroom_get());
    gtk_widget_set_visible(self->choose, !state->is_fixed);
    gtk_widget_set_visible(self->leave, !state->is_fixed && state->path);
    gtk_widget_set_visible(self->order, state->path != NULL);
    widget_set_usable(self->order, state->reach == REACH_GOOD);
    gtk_widget_set_visible(self->fixed_note, state->is_fixed);
    widget_set_class(self->choose, "suggested-action", !state->path);
}

static void trainer_class_choice_class_init(TrainerClassChoiceClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_type_ensure(TRAINER_TYPE_CLASS_STATUS);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/class-choice.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerClassChoice, choose);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassChoice, leave);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassChoice, fixed_note);
    gtk_widget_class_bind_template_callback(widget_class, on_choose);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassChoice, order);
    gtk_widget_class_bind_template_callback(widget_class, on_order);
}

static void trainer_class_choice_init(TrainerClassChoice *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(classroom_get(), "changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
}

void class_sheet_show(gpointer parent)
{
    classroom_refresh(classroom_get());
    gtk_window_present(sheet_new(parent, _("Class Folder"), 640, 500,
                                 g_object_new(TRAINER_TYPE_CLASS_CHOICE, NULL)));
}
