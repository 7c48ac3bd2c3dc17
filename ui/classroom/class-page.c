#include "ui/classroom/class-page.h"

#include <glib/gi18n.h>

#include "core/training/lessons/drill-machine.h"
#include "core/training/lessons/numbered.h"
#include "ui/classroom/class-status.h"
#include "ui/classroom/classroom.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/training/course.h"
#include "ui/training/sheet.h"

typedef struct {
    const ClassItem *lesson;
    GtkWidget *row;
    GtkLabel *status;
} Entry;

struct _TrainerClassPage {
    AdwBin parent_instance;
    const Results *results;
    char *trainee;
    ClassFolder *folder;
    GArray *entries;
    GPtrArray *machines; /* as in the drop-down */
    GtkWidget *next_row;
    GtkLabel *progress;
    AdwBin *list_place;
    GtkWidget *nothing;
    GtkWidget *machine_box;
    GtkDropDown *machine;
    GtkLabel *about_drill;
    GtkSpinButton *number;
    GtkWidget *start;
};

G_DEFINE_FINAL_TYPE(TrainerClassPage, trainer_class_page, ADW_TYPE_BIN)

static void show_progress(TrainerClassPage *self)
{
    guint passed = 0;
    self->next_row = NULL;
    for (guint i = 0; i < self->entries->len; i++) {
        const Entry *entry = &g_array_index(self->entries, Entry, i);
        if (session_row_show_best(
                entry->row, entry->status, entry->lesson->title,
                classroom_best(classroom_get(), self->results, self->trainee, entry->lesson->name)))
            passed++;
        else if (!self->next_row)
            self->next_row = entry->row;
    }
    g_autofree char *text =
        g_strdup_printf(_("Passed so far: %u of %u"), passed, self->entries->len);
    label_update(self->progress, self->entries->len > 0 ? text : "");
}

static void add_row(TrainerClassPage *self, GtkListBox *list, const ClassItem *item, guint number)
{
    g_autofree char *title = g_strdup_printf("%u. %s", number, item->title);
    GtkLabel *status = label_new(item->kind == CLASS_SCENARIO ? _("Scenario") : "", "aside");
    const Entry entry = {
        item, session_list_add(list, title, class_item_open(item, course_draw_number()), status),
        status};
    if (item->kind == CLASS_LESSON)
        g_array_append_val(self->entries, entry);
}

static void list_course(TrainerClassPage *self)
{
    GtkListBox *list = session_list_new(_("Your Class"));
    guint count = 0;
    g_array_set_size(self->entries, 0);
    for (guint i = 0; i < self->folder->items->len; i++) {
        if (class_folder_item(self->folder, i)->kind != CLASS_MACHINE)
            add_row(self, list, class_folder_item(self->folder, i), ++count);
    }
    adw_bin_set_child(self->list_place, GTK_WIDGET(list));
    gtk_widget_set_visible(GTK_WIDGET(self->list_place), count > 0);
    gtk_widget_set_visible(self->nothing, count == 0);
}

static const ClassItem *chosen_machine(const TrainerClassPage *self)
{
    const guint place = gtk_drop_down_get_selected(self->machine);
    return place < self->machines->len ? self->machines->pdata[place] : NULL;
}

static void on_machine_chosen(TrainerClassPage *self)
{
    const ClassItem *machine = chosen_machine(self);
    if (!machine)
        return;
    g_autofree char *text =
        machine->refusal
            ? g_strdup_printf(_("No drill can run on this machine. %s"), machine->refusal)
            : g_strdup(_("A drill hides a fault in this machine. The same number gives everyone "
                         "the same drill."));
    label_update(self->about_drill, text);
    widget_set_class(self->about_drill, "setup-warning", machine->refusal != NULL);
    widget_set_usable(self->start, !machine->refusal);
}

static void list_machines(TrainerClassPage *self)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    g_ptr_array_set_size(self->machines, 0);
    for (guint i = 0; i < self->folder->items->len; i++) {
        const ClassItem *item = class_folder_item(self->folder, i);
        if (item->kind != CLASS_MACHINE)
            continue;
        g_ptr_array_add(self->machines, (gpointer)item);
        gtk_string_list_append(titles, item->title);
    }
    gtk_drop_down_set_model(self->machine, G_LIST_MODEL(titles));
    gtk_widget_set_visible(self->machine_box, self->machines->len > 0);
    on_machine_chosen(self);
}

static void refresh(TrainerClassPage *self)
{
    ClassFolder *folder = classroom_state(classroom_get())->folder;
    if (folder == self->folder)
        return;
    ClassFolder *shown_before = self->folder;
    self->folder = class_folder_ref(folder);
    list_course(self);
    list_machines(self);
    show_progress(self);
    g_clear_pointer(&shown_before, class_folder_unref);
}

static void on_open_machine(TrainerClassPage *self)
{
    sheet_open_session(self, class_item_open(chosen_machine(self), 0));
}

static void on_start_drill(TrainerClassPage *self)
{
    gtk_spin_button_update(self->number);
    g_autoptr(Session) machine = class_item_open(chosen_machine(self), 0);
    g_autoptr(GError) error = NULL;
    Session *drill = drill_machine_session(
        machine, (uint32_t)gtk_spin_button_get_value_as_int(self->number), &error);
    if (drill)
        sheet_open_session(self, drill);
    else
        dialog_show_message(gtk_widget_get_root(GTK_WIDGET(self)),
                            _("This Drill Cannot Run on This Machine"), error->message);
}

static void trainer_class_page_finalize(GObject *object)
{
    TrainerClassPage *self = TRAINER_CLASS_PAGE(object);
    g_free(self->trainee);
    g_clear_pointer(&self->folder, class_folder_unref);
    g_array_unref(self->entries);
    g_ptr_array_unref(self->machines);
    G_OBJECT_CLASS(trainer_class_page_parent_class)->finalize(object);
}

static void trainer_class_page_class_init(TrainerClassPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = trainer_class_page_finalize;
    g_type_ensure(TRAINER_TYPE_CLASS_STATUS);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/class-page.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, progress);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, list_place);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, nothing);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, machine_box);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, machine);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, about_drill);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, number);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassPage, start);
    gtk_widget_class_bind_template_callback(widget_class, on_machine_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_open_machine);
    gtk_widget_class_bind_template_callback(widget_class, on_start_drill);
}

static void trainer_class_page_init(TrainerClassPage *self)
{
    self->trainee = g_strdup("");
    self->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    self->machines = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->number, 1, NUMBERED_MAX);
    gtk_spin_button_set_value(self->number, course_draw_number());
}

TrainerClassPage *trainer_class_page_new(const Results *results)
{
    TrainerClassPage *self = g_object_new(TRAINER_TYPE_CLASS_PAGE, NULL);
    self->results = results;
    g_signal_connect_object(classroom_get(), "changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
    return self;
}

void trainer_class_page_set_trainee(TrainerClassPage *self, const char *trainee)
{
    g_free(self->trainee);
    self->trainee = g_strdup(trainee);
    show_progress(self);
}

GtkWidget *trainer_class_page_next_row(TrainerClassPage *self)
{
    return self->next_row;
}
