#include "ui/ladder/rung-list.h"

#include <glib/gi18n.h>

#include "ui/common/scroll.h"
#include "ui/common/widgets.h"
#include "ui/ladder/rung-sheet.h"

#define ZOOM_STEP 1.15
#define RUNGS_A_PAGE 5

struct _TrainerRungList {
    GtkWidget parent_instance;
    GtkWidget *scroller;
    GtkWidget *empty;
    TrainerRungSheet *sheet;
    RungLook *look; /* the sheet's */
    double zoom;
};

enum {
    SELECTED,
    ACTIVATED,
    MENU,
    ZOOMED,
    LIST_SIGNAL_COUNT
};
static guint signals[LIST_SIGNAL_COUNT];

G_DEFINE_FINAL_TYPE(TrainerRungList, trainer_rung_list, GTK_TYPE_WIDGET)

static TrainerRungRow *selected_row(TrainerRungList *self)
{
    return trainer_rung_sheet_row(self->sheet, self->look->selected.rung);
}

static const Part *selected_part(TrainerRungList *self)
{
    TrainerRungRow *row = selected_row(self);
    return row ? trainer_rung_row_part(row, self->look->selected.part) : NULL;
}

static bool has_focus(TrainerRungList *self)
{
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    return focus && gtk_widget_is_ancestor(focus, GTK_WIDGET(self));
}

static bool focus_selection(TrainerRungList *self)
{
    TrainerRungRow *row = selected_row(self);
    return row &&
           gtk_widget_grab_focus(trainer_rung_row_part_widget(row, self->look->selected.part));
}

static void select_spot(TrainerRungList *self, RungSpot spot)
{
    const guint count = trainer_rung_sheet_count(self->sheet);
    spot.rung = count > 0 ? MIN(spot.rung, count - 1) : RUNG_NONE;
    self->look->selected = spot;
    trainer_rung_sheet_refresh(self->sheet);
    if (has_focus(self))
        focus_selection(self);
    g_signal_emit(self, signals[SELECTED], 0);
}

static void go_to(TrainerRungList *self, RungSpot spot)
{
    trainer_rung_sheet_reveal_selection(self->sheet);
    select_spot(self, spot);
}

static void turn_fold(TrainerRungList *self)
{
    const guint rung = self->look->selected.rung;
    trainer_rung_sheet_set_folded(self->sheet, rung,
                                  !trainer_rung_sheet_is_folded(self->sheet, rung));
    trainer_rung_sheet_reveal_selection(self->sheet);
}

static void on_pressed(GtkGestureClick *click, int presses, double x, double y,
                       TrainerRungList *self)
{
    GtkWidget *picked = gtk_widget_pick(GTK_WIDGET(self->sheet), x, y, GTK_PICK_DEFAULT);
    GtkWidget *row = picked ? gtk_widget_get_ancestor(picked, TRAINER_TYPE_RUNG_ROW) : NULL;
    graphene_point_t at;
    if (!row || !gtk_widget_compute_point(GTK_WIDGET(self->sheet), row,
                                          &GRAPHENE_POINT_INIT((float)x, (float)y), &at))
        return;
    const RungSpot spot = trainer_rung_row_spot_at(TRAINER_RUNG_ROW(row), at.x, at.y);
    select_spot(self, (RungSpot){spot.rung, spot.part, MAX(spot.item, ITEM_WHOLE)});
    focus_selection(self);
    if (gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(click)) == GDK_BUTTON_SECONDARY)
        g_signal_emit(self, signals[MENU], 0, x, y);
    else if (spot.item == ITEM_FOLD)
        turn_fold(self);
    else if (presses == 2)
        g_signal_emit(self, signals[ACTIVATED], 0);
}

static void step_rung(TrainerRungList *self, int count)
{
    trainer_rung_list_select(self, (guint)MAX((int)self->look->selected.rung + count, 0));
}

/* The rung itself comes before its first instruction. */
static void step_part(TrainerRungList *self, int direction)
{
    const RungSpot spot = self->look->selected;
    const int count = (int)trainer_rung_row_part_count(selected_row(self));
    const int part = (spot.part == PART_NONE ? -1 : (int)spot.part) + direction;
    if (part < count)
        go_to(self, (RungSpot){spot.rung, part < 0 ? PART_NONE : (guint)part, ITEM_WHOLE});
}

static void step_item(TrainerRungList *self, int direction)
{
    const RungSpot spot = self->look->selected;
    const Part *part = selected_part(self);
    if (!part)
        return;
    trainer_rung_list_unfold(self, spot.rung);
    go_to(self, (RungSpot){spot.rung, spot.part, part_next_item(part, spot.item, direction)});
}

static gboolean on_key(TrainerRungList *self, guint key, guint code, GdkModifierType modifiers)
{
    if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || !selected_row(self))
        return FALSE;
    if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        (modifiers & GDK_SHIFT_MASK ? step_item : step_rung)(self, key == GDK_KEY_Up ? -1 : 1);
    else if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        step_part(self, key == GDK_KEY_Left ? -1 : 1);
    else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
        step_rung(self, key == GDK_KEY_Page_Up ? -RUNGS_A_PAGE : RUNGS_A_PAGE);
    else if (key == GDK_KEY_Home || key == GDK_KEY_End)
        trainer_rung_list_select(self, key == GDK_KEY_Home ? 0 : RUNG_NONE);
    else if (key == GDK_KEY_space)
        turn_fold(self);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        g_signal_emit(self, signals[ACTIVATED], 0);
    else
        return FALSE;
    return TRUE;
}

static gboolean on_scroll(GtkEventControllerScroll *scroll, double dx, double dy,
                          TrainerRungList *self)
{
    if (!(gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll)) &
          GDK_CONTROL_MASK))
        return FALSE;
    trainer_rung_list_zoom_by(self, -scroll_notches(scroll, dy));
    return TRUE;
}

static gboolean trainer_rung_list_grab_focus(GtkWidget *widget)
{
    TrainerRungList *self = TRAINER_RUNG_LIST(widget);
    if (!selected_row(self))
        trainer_rung_list_select(self, 0);
    return focus_selection(self);
}

/* The whole list is one stop for the Tab key. */
static gboolean trainer_rung_list_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return !has_focus(TRAINER_RUNG_LIST(widget)) && trainer_rung_list_grab_focus(widget);
}

static void trainer_rung_list_dispose(GObject *object)
{
    g_clear_pointer(&TRAINER_RUNG_LIST(object)->scroller, gtk_widget_unparent);
    g_clear_pointer(&TRAINER_RUNG_LIST(object)->empty, gtk_widget_unparent);
    G_OBJECT_CLASS(trainer_rung_list_parent_class)->dispose(object);
}

static void trainer_rung_list_class_init(TrainerRungListClass *klass)
{
    static const char *const names[] = {"selected", "activated", "menu", "zoomed"};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_rung_list_dispose;
    widget_class->focus = trainer_rung_list_focus;
    widget_class->grab_focus = trainer_rung_list_grab_focus;
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_css_name(widget_class, "runglist");
    for (guint i = 0; i < LIST_SIGNAL_COUNT; i++)
        signals[i] =
            g_signal_new(names[i], TRAINER_TYPE_RUNG_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                         G_TYPE_NONE, i == MENU ? 2 : 0, G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void add_controllers(TrainerRungList *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self->sheet), GTK_EVENT_CONTROLLER(click));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self->sheet), keys);

    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    gtk_event_controller_set_propagation_phase(wheel, GTK_PHASE_CAPTURE);
    g_signal_connect(wheel, "scroll", G_CALLBACK(on_scroll), self);
    gtk_widget_add_controller(GTK_WIDGET(self), wheel);
}

static void trainer_rung_list_init(TrainerRungList *self)
{
    self->zoom = 1;
    self->sheet = g_object_new(TRAINER_TYPE_RUNG_SHEET, NULL);
    self->look = trainer_rung_sheet_look(self->sheet);
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->sheet, "hexpand", TRUE,
                                  "vexpand", TRUE, NULL);
    self->empty = g_object_new(GTK_TYPE_LABEL, "label", _("This routine has no rungs."), "visible",
                               FALSE, NULL);
    gtk_widget_set_parent(self->scroller, GTK_WIDGET(self));
    gtk_widget_set_parent(self->empty, GTK_WIDGET(self));
    widget_set_accessible_name(self->sheet, _("Rungs"));
    add_controllers(self);
}

GtkWidget *trainer_rung_list_new(void)
{
    return g_object_new(TRAINER_TYPE_RUNG_LIST, NULL);
}

static void clear_shown_rung(gpointer rung)
{
    g_free(((ShownRung *)rung)->note);
}

GArray *shown_rungs_new(const Routine *routine)
{
    GArray *rungs = g_array_new(FALSE, FALSE, sizeof(ShownRung));
    g_array_set_clear_func(rungs, clear_shown_rung);
    for (guint i = 0; routine && i < routine->rungs->len; i++) {
        const ListedRung *rung = routine_rung(routine, i);
        const ShownRung shown = {rung->elements, rung->text, rung->comment};
        g_array_append_val(rungs, shown);
    }
    return rungs;
}

static void take_descriptions(TrainerRungList *self, const Listing *listing)
{
    g_hash_table_remove_all(self->look->descriptions);
    for (guint i = 0; listing && i < listing->descriptions->len; i++) {
        const TagDescription *description = listing->descriptions->pdata[i];
        g_hash_table_insert(self->look->descriptions, g_ascii_strdown(description->tag, -1),
                            description->text);
    }
}

void trainer_rung_list_show_rungs(TrainerRungList *self, GArray *rungs, const Listing *listing,
                                  const TagTable *tags, bool keep_place)
{
    const bool had_focus = has_focus(self);
    const guint selected = keep_place ? self->look->selected.rung : RUNG_NONE;
    if (had_focus)
        gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
    take_descriptions(self, listing);
    self->look->tags = tags;
    self->look->values = (RungValues){0};
    self->look->selected = (RungSpot){
        selected == RUNG_NONE || rungs->len == 0 ? RUNG_NONE : MIN(selected, rungs->len - 1),
        PART_NONE, ITEM_WHOLE};
    gtk_widget_set_visible(self->empty, listing && rungs->len == 0);
    trainer_rung_sheet_show(self->sheet, rungs, keep_place);
    if (had_focus)
        gtk_widget_grab_focus(GTK_WIDGET(self));
    g_signal_emit(self, signals[SELECTED], 0);
}

void trainer_rung_list_show_listing(TrainerRungList *self, const Listing *listing, guint routine)
{
    g_return_if_fail(!listing || routine < listing->routines->len);
    trainer_rung_list_show_rungs(
        self, shown_rungs_new(listing ? listing_routine(listing, routine) : NULL), listing, NULL,
        false);
}

void trainer_rung_list_show_values(TrainerRungList *self, RungValues values)
{
    self->look->values = values;
    trainer_rung_sheet_refresh(self->sheet);
}

void trainer_rung_list_mark(TrainerRungList *self, const Operation *operation)
{
    self->look->marked = operation;
    trainer_rung_sheet_refresh(self->sheet);
}

void trainer_rung_list_select(TrainerRungList *self, guint rung)
{
    go_to(self, (RungSpot){rung, PART_NONE, ITEM_WHOLE});
}

void trainer_rung_list_select_element(TrainerRungList *self, guint rung, const RungElement *element)
{
    TrainerRungRow *row = trainer_rung_sheet_row(self->sheet, rung);
    RungSpot spot = {rung, PART_NONE, ITEM_WHOLE};
    for (guint i = 0; row && i < trainer_rung_row_part_count(row); i++) {
        if (trainer_rung_row_part(row, i)->element == element)
            spot.part = i;
    }
    go_to(self, spot);
}

void trainer_rung_list_unfold(TrainerRungList *self, guint rung)
{
    if (rung < trainer_rung_sheet_count(self->sheet))
        trainer_rung_sheet_set_folded(self->sheet, rung, false);
}

guint trainer_rung_list_current_rung(TrainerRungList *self)
{
    const guint selected = self->look->selected.rung;
    return selected != RUNG_NONE ? selected : trainer_rung_sheet_first_in_sight(self->sheet);
}

guint trainer_rung_list_selected_rung(TrainerRungList *self)
{
    return self->look->selected.rung;
}

const RungElement *trainer_rung_list_selected_element(TrainerRungList *self)
{
    const Part *part = selected_part(self);
    return part ? part->element : NULL;
}

const Tag *trainer_rung_list_selected_tag(TrainerRungList *self)
{
    const Part *part = selected_part(self);
    const Tag *tag = part ? part_item_tag(part, self->look->selected.item) : NULL;
    return part && (!tag || tag->structure) ? part_item_tag(part, ITEM_WHOLE) : tag;
}

double trainer_rung_list_zoom(TrainerRungList *self)
{
    return self->zoom;
}

void trainer_rung_list_set_zoom(TrainerRungList *self, double zoom)
{
    self->zoom = CLAMP(zoom, RUNG_LIST_MIN_ZOOM, RUNG_LIST_MAX_ZOOM);
    trainer_rung_sheet_set_zoom(self->sheet, self->zoom);
    g_signal_emit(self, signals[ZOOMED], 0);
}

void trainer_rung_list_zoom_by(TrainerRungList *self, double steps)
{
    trainer_rung_list_set_zoom(self, self->zoom * pow(ZOOM_STEP, steps));
}
