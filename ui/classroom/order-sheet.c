#include "ui/classroom/order-sheet.h"

#include <glib/gi18n.h>

#include "core/training/classroom/class-order.h"
#include "ui/classroom/background.h"
#include "ui/classroom/classroom.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/training/sheet.h"

#define TRAINER_TYPE_CLASS_ORDER (trainer_class_order_get_type())
G_DECLARE_FINAL_TYPE(TrainerClassOrder, trainer_class_order, TRAINER, CLASS_ORDER, GtkBox)

struct _TrainerClassOrder {
    GtkBox parent_instance;
    char *path;
    ClassFolder *folder;
    GPtrArray *built_in;
    GPtrArray *order; /* of items that belong to those two */
    char *first_text; /* of the order, when the sheet opened */
    GCancellable *saving;
    GtkAdjustment *scroll;
    GtkListBox *list;
    GtkDropDown *to_add;
    GtkWidget *up;
    GtkWidget *down;
    GtkWidget *remove;
    GtkWidget *save;
};

G_DEFINE_FINAL_TYPE(TrainerClassOrder, trainer_class_order, GTK_TYPE_BOX)

typedef struct {
    char *path;
    char *text;
    GError *error;
} SaveJob;

/* -1 where there is none. */
static int chosen_place(const TrainerClassOrder *self)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);
    return row ? gtk_list_box_row_get_index(row) : -1;
}

static void on_chosen(TrainerClassOrder *self)
{
    const int place = chosen_place(self);
    const ClassItem *item = place >= 0 ? self->order->pdata[place] : NULL;
    widget_set_usable(self->up, place > 0);
    widget_set_usable(self->down, item && (guint)place + 1 < self->order->len);
    widget_set_usable(self->remove, item && !item->text);
}

static char *describe(const ClassItem *item)
{
    const char *kind = item->kind == CLASS_LESSON ? _("Lesson") : _("Scenario");
    return g_strdup_printf("%s · %s", kind, item->text ? item->source : _("built in"));
}

/* The rows are about equally high. */
static void reveal_chosen(TrainerClassOrder *self)
{
    const int place = chosen_place(self);
    const double row_px = gtk_adjustment_get_upper(self->scroll) / MAX(self->order->len, 1);
    if (place >= 0)
        gtk_adjustment_clamp_page(self->scroll, place * row_px, (place + 1) * row_px);
}

static void list_order(TrainerClassOrder *self, int chosen)
{
    gtk_list_box_unselect_all(self->list);
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));) {
        widget_give_up_focus(row);
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    }
    for (guint i = 0; i < self->order->len; i++) {
        const ClassItem *item = self->order->pdata[i];
        g_autofree char *title = g_strdup_printf("%u. %s", i + 1, item->title);
        g_autofree char *about = describe(item);
        GtkBox *words = widget_box_new(GTK_ORIENTATION_VERTICAL, 0, "ordered");
        box_add(words, wrapping_label_new(title, "heading"));
        box_add(words, wrapping_label_new(about, "aside"));
        gtk_list_box_append(self->list, GTK_WIDGET(words));
    }
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, chosen));
    on_chosen(self);
    reveal_chosen(self);
}

static void move_by(TrainerClassOrder *self, int places)
{
    const int from = chosen_place(self);
    gtk_list_box_unselect_all(self->list);
    g_ptr_array_insert(self->order, from + places,
                       g_ptr_array_steal_index(self->order, (guint)from));
    list_order(self, from + places);
}

static void on_up(TrainerClassOrder *self)
{
    move_by(self, -1);
}

static void on_down(TrainerClassOrder *self)
{
    move_by(self, 1);
}

static void on_remove(TrainerClassOrder *self)
{
    const int place = chosen_place(self);
    gtk_list_box_unselect_all(self->list);
    g_ptr_array_remove_index(self->order, (guint)place);
    list_order(self, MIN(place, (int)self->order->len - 1));
}

static gboolean is_same_built_in(const ClassItem *item, const ClassItem *built_in)
{
    return !item->text && g_str_equal(item->source, built_in->source);
}

/* After the chosen one. One that is there already is only chosen. */
static void on_add(TrainerClassOrder *self)
{
    ClassItem *item = self->built_in->pdata[gtk_drop_down_get_selected(self->to_add)];
    guint place = 0;
    if (!g_ptr_array_find_with_equal_func(self->order, item, (GEqualFunc)is_same_built_in,
                                          &place)) {
        place = (guint)(chosen_place(self) + 1);
        g_ptr_array_insert(self->order, (int)place, item);
    }
    list_order(self, (int)place);
}

static void write_order(gpointer data)
{
    SaveJob *job = data;
    class_folder_write_order(job->path, job->text, &job->error);
}

static void save_job_free(gpointer data)
{
    SaveJob *job = data;
    g_free(job->path);
    g_free(job->text);
    g_clear_error(&job->error);
    g_free(job);
}

static void on_written(gpointer owner, gpointer data)
{
    TrainerClassOrder *self = owner;
    const SaveJob *job = data;
    GtkWindow *sheet = GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
    background_abandon(&self->saving);
    widget_set_usable(self->save, true);
    classroom_refresh(classroom_get());
    if (job->error)
        dialog_show_message(sheet, _("Could Not Save the Order"), job->error->message);
    else
        gtk_window_destroy(sheet);
}

static void on_save(TrainerClassOrder *self)
{
    SaveJob *job = g_new(SaveJob, 1);
    *job = (SaveJob){g_strdup(self->path), class_order_format(self->order)};
    widget_set_usable(self->save, false);
    self->saving = g_cancellable_new();
    background_run(write_order, job, save_job_free, self->saving, on_written, self);
}

static void on_close_answer(GtkWindow *sheet, const char *answer)
{
    if (g_str_equal(answer, "discard"))
        gtk_window_destroy(sheet);
}

static gboolean on_close_request(GtkWindow *sheet, TrainerClassOrder *self)
{
    g_autofree char *text = class_order_format(self->order);
    if (g_str_equal(text, self->first_text))
        return GDK_EVENT_PROPAGATE;
    const LossQuestion question = {_("Discard the New Order?"),
                                   _("You have changed the order, but you have not saved it."),
                                   _("_Go Back"), _("_Discard")};
    g_signal_connect_object(dialog_ask_about_loss(sheet, question), "response",
                            G_CALLBACK(on_close_answer), sheet, G_CONNECT_SWAPPED);
    return GDK_EVENT_STOP;
}

static void offer_built_in(TrainerClassOrder *self)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (guint i = 0; i < self->built_in->len; i++) {
        const ClassItem *item = self->built_in->pdata[i];
        gtk_string_list_take(titles, g_strdup_printf(item->kind == CLASS_LESSON ? _("Lesson: %s")
                                                                                : _("Scenario: %s"),
                                                     item->title));
    }
    gtk_drop_down_set_model(self->to_add, G_LIST_MODEL(titles));
}

static void trainer_class_order_unroot(GtkWidget *widget)
{
    TrainerClassOrder *self = TRAINER_CLASS_ORDER(widget);
    background_abandon(&self->saving);
    g_signal_handlers_disconnect_by_data(self->list, self);
    g_signal_handlers_disconnect_by_data(self->scroll, self);
    GTK_WIDGET_CLASS(trainer_class_order_parent_class)->unroot(widget);
}

static void trainer_class_order_finalize(GObject *object)
{
    TrainerClassOrder *self = TRAINER_CLASS_ORDER(object);
    g_free(self->path);
    g_free(self->first_text);
    g_ptr_array_unref(self->order);
    g_ptr_array_unref(self->built_in);
    class_folder_unref(self->folder);
    G_OBJECT_CLASS(trainer_class_order_parent_class)->finalize(object);
}

static void trainer_class_order_class_init(TrainerClassOrderClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = trainer_class_order_finalize;
    widget_class->unroot = trainer_class_order_unroot;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/class-order.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerClassOrder, list);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassOrder, to_add);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassOrder, up);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassOrder, down);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassOrder, remove);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassOrder, save);
    gtk_widget_class_bind_template_child(widget_class, TrainerClassOrder, scroll);
    gtk_widget_class_bind_template_callback(widget_class, reveal_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_up);
    gtk_widget_class_bind_template_callback(widget_class, on_down);
    gtk_widget_class_bind_template_callback(widget_class, on_remove);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
}

static void trainer_class_order_init(TrainerClassOrder *self)
{
    const ClassState *state = classroom_state(classroom_get());
    self->path = g_strdup(state->path);
    self->folder = class_folder_ref(state->folder);
    self->built_in = class_order_built_in();
    self->order = g_ptr_array_new();
    for (guint i = 0; i < self->folder->items->len; i++) {
        if (class_folder_item(self->folder, i)->kind != CLASS_MACHINE)
            g_ptr_array_add(self->order, self->folder->items->pdata[i]);
    }
    self->first_text = class_order_format(self->order);
    gtk_widget_init_template(GTK_WIDGET(self));
    offer_built_in(self);
    list_order(self, (int)self->order->len - 1);
}

void order_sheet_show(gpointer parent)
{
    GtkWidget *order = g_object_new(TRAINER_TYPE_CLASS_ORDER, NULL);
    GtkWindow *sheet = sheet_new(parent, _("Order of the Lessons"), 760, 620, order);
    g_signal_connect_object(sheet, "close-request", G_CALLBACK(on_close_request), order, 0);
    gtk_window_present(sheet);
}
