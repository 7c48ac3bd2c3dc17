#include "ui/plant/routine-page.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"
#include "ui/ladder/rung-list.h"
#include "ui/plant/findings.h"

#define CHOICE_KEY "choice"
#define LINE_CHARACTERS 90
#define MOST_LINES 6

struct _TrainerRoutinePage {
    AdwBin parent_instance;
    Plant *plant;
    GArray *choices;
    const RoutineChoice *chosen;
    PlantImport *import;

    GtkWidget *search;
    GtkListView *list;
    GtkSingleSelection *selection;
    GtkFilterListModel *found;
    GtkMenuButton *remarks_button;
    GtkTextView *remarks;
    GtkStack *preview;
    GtkBox *findings;
    GtkWidget *scroller;
    GtkBox *many_findings;
    GtkWidget *called_row;
    GtkDropDown *called;
    TrainerRungList *rungs;
};

G_DEFINE_FINAL_TYPE(TrainerRoutinePage, trainer_routine_page, ADW_TYPE_BIN)

static guint changed_signal;

static const RoutineChoice *choice_of(gpointer item)
{
    return item ? g_object_get_data(item, CHOICE_KEY) : NULL;
}

static char *describe(const RoutineChoice *choice)
{
    const PlantRoutine *routine = choice->routine;
    GString *text = g_string_new(routine->program->name);
    if (choice->is_safety)
        g_string_append_printf(text, " (%s)", _("safety program"));
    if (choice->is_main)
        g_string_append_printf(text, " · %s", _("main"));
    if (choice->has_slp)
        g_string_append(text, " · SLP");
    g_string_append(text, " · ");
    if (routine->is_protected)
        g_string_append(text, _("protected"));
    else if (!g_str_equal(routine->language, "RLL"))
        g_string_append(text, routine->language);
    else
        g_string_append_printf(text, ngettext("%u rung", "%u rungs", routine->rungs->len),
                               routine->rungs->len);
    return g_string_free(text, FALSE);
}

static void bind_row(GtkListItemFactory *factory, GtkListItem *item)
{
    const RoutineChoice *choice = choice_of(gtk_list_item_get_item(item));
    g_autofree char *details = describe(choice);
    GtkLabel *name = label_new(choice->routine->name, "heading");
    GtkLabel *below = wrapping_label_new(details, "caption");
    gtk_label_set_ellipsize(name, PANGO_ELLIPSIZE_MIDDLE);
    gtk_label_set_wrap_mode(below, PANGO_WRAP_WORD_CHAR);
    GtkBox *row = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top",
                               6, "margin-bottom", 6, NULL);
    gtk_box_append(row, GTK_WIDGET(name));
    gtk_box_append(row, GTK_WIDGET(below));
    gtk_list_item_set_child(item, GTK_WIDGET(row));
}

static void draw_routine(TrainerRoutinePage *self)
{
    const guint index = gtk_drop_down_get_selected(self->called);
    if (self->import && index < self->import->listing->routines->len)
        trainer_rung_list_show_listing(self->rungs, self->import->listing, index);
}

static void list_called(TrainerRoutinePage *self)
{
    const Listing *listing = self->import->listing;
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint i = 0; i < listing->routines->len; i++)
        gtk_string_list_append(names, listing_routine(listing, i)->name);
    gtk_drop_down_set_model(self->called, G_LIST_MODEL(names));
    gtk_widget_set_visible(self->called_row, listing->routines->len > 1);
    draw_routine(self);
}

/* A few take just the room that they need, and many scroll. */
static GtkBox *place_for_findings(TrainerRoutinePage *self)
{
    const GPtrArray *obstacles = self->import->obstacles;
    size_t lines = 0;
    for (guint i = 0; i < obstacles->len; i++)
        lines += 1 + strlen(obstacles->pdata[i]) / LINE_CHARACTERS;
    const bool are_many = lines > MOST_LINES;
    findings_clear(self->findings);
    findings_clear(self->many_findings);
    gtk_widget_set_visible(GTK_WIDGET(self->findings), !are_many);
    gtk_widget_set_visible(self->scroller, are_many);
    return are_many ? self->many_findings : self->findings;
}

static void show_verdict(TrainerRoutinePage *self)
{
    const PlantImport *import = self->import;
    GtkBox *box = place_for_findings(self);
    findings_add_all(box, FINDING_WARNING, import->obstacles);
    if (import->program)
        findings_add(box, FINDING_GOOD,
                     import->listing->routines->len > 1
                         ? _("The trainer can run this routine, and those that it calls.")
                         : _("The trainer can run this routine."));
    else
        findings_add(
            box, FINDING_NOTE,
            import->has_slp
                ? _("So it cannot run here. You can still use its SLP and SFX settings with the "
                    "built-in program.")
                : _("So it cannot run here, and it has no SLP whose settings you could use."));
}

static void on_selected(TrainerRoutinePage *self)
{
    const RoutineChoice *choice =
        choice_of(gtk_single_selection_get_selected_item(self->selection));
    if (choice == self->chosen)
        return;
    PlantImport *old = self->import;
    trainer_rung_list_show_listing(self->rungs, NULL, 0);
    self->chosen = choice;
    self->import = choice ? plant_import_new(self->plant, choice->routine) : NULL;
    gtk_stack_set_visible_child_name(self->preview, choice ? "routine" : "nothing");
    if (choice) {
        show_verdict(self);
        list_called(self);
    }
    g_signal_emit(self, changed_signal, 0);
    g_clear_pointer(&old, plant_import_free);
}

/* The entry takes Escape for itself. */
static void stop_search(TrainerRoutinePage *self)
{
    if (gtk_editable_get_text(GTK_EDITABLE(self->search))[0])
        gtk_editable_set_text(GTK_EDITABLE(self->search), "");
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "window.close", NULL);
}

static void show_remarks(TrainerRoutinePage *self)
{
    const GPtrArray *remarks = self->plant->remarks;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < remarks->len; i++) {
        const PlantRemark *remark = remarks->pdata[i];
        g_string_append(text, i > 0 ? "\n" : "");
        g_string_append_printf(text, _("Line %u: %s"), remark->line, remark->text);
    }
    gtk_text_buffer_set_text(gtk_text_view_get_buffer(self->remarks), text->str, -1);
    g_autofree char *label = g_strdup_printf(
        ngettext("%u Note About the File", "%u Notes About the File", remarks->len), remarks->len);
    gtk_menu_button_set_label(self->remarks_button, label);
    gtk_widget_set_visible(GTK_WIDGET(self->remarks_button), remarks->len > 0);
}

void trainer_routine_page_show(TrainerRoutinePage *self, Plant *plant, GArray *choices)
{
    self->plant = plant;
    self->choices = choices;
    g_autoptr(GListStore) store = g_list_store_new(GTK_TYPE_STRING_OBJECT);
    for (guint i = 0; i < choices->len; i++) {
        RoutineChoice *choice = &g_array_index(choices, RoutineChoice, i);
        g_autofree char *details = describe(choice);
        g_autofree char *words = g_strjoin(" ", choice->routine->name, details, NULL);
        g_autoptr(GtkStringObject) item = gtk_string_object_new(words);
        g_object_set_data(G_OBJECT(item), CHOICE_KEY, choice);
        g_list_store_append(store, item);
    }
    gtk_filter_list_model_set_model(self->found, G_LIST_MODEL(store));
    show_remarks(self);
    on_selected(self);
}

void trainer_routine_page_focus(TrainerRoutinePage *self)
{
    gtk_widget_grab_focus(self->search);
}

const PlantImport *trainer_routine_page_import(TrainerRoutinePage *self)
{
    return self->import;
}

static void trainer_routine_page_dispose(GObject *object)
{
    TrainerRoutinePage *self = TRAINER_ROUTINE_PAGE(object);
    if (adw_bin_get_child(ADW_BIN(self))) {
        g_signal_handlers_disconnect_by_data(self->selection, self);
        g_signal_handlers_disconnect_by_data(self->called, self);
        trainer_rung_list_show_listing(self->rungs, NULL, 0);
    }
    G_OBJECT_CLASS(trainer_routine_page_parent_class)->dispose(object);
}

static void trainer_routine_page_finalize(GObject *object)
{
    TrainerRoutinePage *self = TRAINER_ROUTINE_PAGE(object);
    g_clear_pointer(&self->import, plant_import_free);
    g_clear_pointer(&self->choices, g_array_unref);
    g_clear_pointer(&self->plant, plant_free);
    G_OBJECT_CLASS(trainer_routine_page_parent_class)->finalize(object);
}

static void trainer_routine_page_class_init(TrainerRoutinePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_routine_page_dispose;
    G_OBJECT_CLASS(klass)->finalize = trainer_routine_page_finalize;
    changed_signal = g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
    g_type_ensure(TRAINER_TYPE_RUNG_LIST);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/plant-routines.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, search);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, list);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, selection);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, found);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, remarks_button);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, remarks);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, preview);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, findings);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, scroller);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, many_findings);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, called_row);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, called);
    gtk_widget_class_bind_template_child(widget_class, TrainerRoutinePage, rungs);
    gtk_widget_class_bind_template_callback(widget_class, bind_row);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, stop_search);
    gtk_widget_class_bind_template_callback(widget_class, draw_routine);
}

static void trainer_routine_page_init(TrainerRoutinePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
