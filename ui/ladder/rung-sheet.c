#include "ui/ladder/rung-sheet.h"

#include <adwaita.h>

#include "ui/common/canvas.h"

#define GUESSED_HEIGHT_PX 80
#define GUESSED_WIDTH_PX 700
/* Ladder is read from further away than the labels of a plot. */
#define USUAL_SCALE 1.08

typedef struct {
    TrainerRungRow *row; /* or NULL */
    int height;
    bool fold_is_turned; /* from the way that it starts */
} Slot;

struct _TrainerRungSheet {
    GtkWidget parent_instance;
    RungLook look;
    double zoom;
    GArray *rungs; /* of ShownRung */
    GArray *slots;
    GArray *built;                 /* the numbers of the slots that have a row, in order */
    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    GPtrArray *dropped;            /* rows that are still children */
    int width;
    guint top_rung;
    int top_offset; /* how much of it is scrolled away */
    bool reveal_due;
    bool allocating;
};

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY
};

G_DEFINE_FINAL_TYPE_WITH_CODE(TrainerRungSheet, trainer_rung_sheet, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

static Slot *slot_at(TrainerRungSheet *self, guint rung)
{
    return &g_array_index(self->slots, Slot, rung);
}

static guint built_at(TrainerRungSheet *self, guint index)
{
    return g_array_index(self->built, guint, index);
}

static void build_row(TrainerRungSheet *self, guint rung)
{
    guint index = 0;
    while (index < self->built->len && built_at(self, index) < rung)
        index++;
    g_array_insert_val(self->built, index, rung);
    slot_at(self, rung)->row = g_object_ref_sink(trainer_rung_row_new(
        &g_array_index(self->rungs, ShownRung, rung), rung, self->slots->len, &self->look));
}

static void drop_row(TrainerRungSheet *self, guint index)
{
    Slot *slot = slot_at(self, built_at(self, index));
    g_array_remove_index(self->built, index);
    g_ptr_array_add(self->dropped, g_steal_pointer(&slot->row));
}

static void free_row(gpointer row)
{
    gtk_widget_unparent(row);
    g_object_unref(row);
}

/* Children may not come or go while GTK allocates, so rows are only noted then. They stand in the
 * order of the rungs, in which a screen reader finds them. True where anything has changed. */
static bool adopt_rows(TrainerRungSheet *self)
{
    bool changed = self->dropped->len > 0;
    GtkWidget *previous = NULL;
    g_ptr_array_set_size(self->dropped, 0);
    for (guint i = 0; i < self->built->len; i++) {
        GtkWidget *row = GTK_WIDGET(slot_at(self, built_at(self, i))->row);
        changed |= !gtk_widget_get_parent(row);
        if (!gtk_widget_get_parent(row))
            gtk_widget_insert_after(row, GTK_WIDGET(self), previous);
        previous = row;
    }
    return changed;
}

static void drop_all_rows(TrainerRungSheet *self)
{
    while (self->built->len > 0)
        drop_row(self, 0);
    adopt_rows(self);
}

/* A second layout puts the new rows into this same frame. */
static void after_layout(TrainerRungSheet *self)
{
    if (adopt_rows(self))
        gdk_surface_request_layout(gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(self))));
}

static void trainer_rung_sheet_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(trainer_rung_sheet_parent_class)->map(widget);
    g_signal_connect_object(gtk_widget_get_frame_clock(widget), "layout", G_CALLBACK(after_layout),
                            widget, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    gtk_widget_queue_resize(widget);
}

static void trainer_rung_sheet_unmap(GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_func(gtk_widget_get_frame_clock(widget), after_layout, widget);
    GTK_WIDGET_CLASS(trainer_rung_sheet_parent_class)->unmap(widget);
}

static Box size_of(TrainerRungSheet *self, guint rung)
{
    Slot *slot = slot_at(self, rung);
    if (!slot->row)
        build_row(self, rung);
    const Box size =
        trainer_rung_row_lay_out(slot->row, self->width, trainer_rung_sheet_is_folded(self, rung));
    slot->height = (int)ceil(size.height);
    return size;
}

static int height_of(TrainerRungSheet *self, guint rung)
{
    size_of(self, rung);
    return slot_at(self, rung)->height;
}

static double top_of(TrainerRungSheet *self, guint rung)
{
    double y = 0;
    for (guint i = 0; i < rung; i++)
        y += slot_at(self, i)->height;
    return y;
}

static void settle_top(TrainerRungSheet *self)
{
    while (self->top_offset < 0 && self->top_rung > 0)
        self->top_offset += height_of(self, --self->top_rung);
    while (self->top_rung + 1 < self->slots->len &&
           self->top_offset >= height_of(self, self->top_rung))
        self->top_offset -= height_of(self, self->top_rung++);
    self->top_offset = MAX(self->top_offset, 0);
}

/* The nearest start of a page that shows all from `start` on, or as much of it as fits. */
static double page_start_for(double now, double page, double start, double length)
{
    return fmin(start, fmax(now, start + length - page));
}

static void reveal(TrainerRungSheet *self, int height)
{
    const RungSpot spot = self->look.selected;
    const Box all = size_of(self, spot.rung);
    const Box box = trainer_rung_row_part_box(slot_at(self, spot.rung)->row, spot.part);
    double offset = top_of(self, self->top_rung) + self->top_offset - top_of(self, spot.rung);
    if (spot.part == PART_NONE || all.height <= height)
        offset = page_start_for(offset, height, 0, all.height);
    else
        offset = page_start_for(offset, height, box.y, box.height);
    self->top_rung = spot.rung;
    self->top_offset = (int)offset;

    GtkAdjustment *across = self->adjustments[GTK_ORIENTATION_HORIZONTAL];
    gtk_adjustment_set_upper(across, fmax(all.width, gtk_adjustment_get_upper(across)));
    gtk_adjustment_set_value(
        across, page_start_for(gtk_adjustment_get_value(across), self->width, box.x, box.width));
}

/* Gives the rung after the last one in sight. No room is left empty under the last rung. */
static guint fill_page(TrainerRungSheet *self, int height)
{
    settle_top(self);
    guint end = self->top_rung;
    int bottom = -self->top_offset;
    while (end < self->slots->len && bottom < height)
        bottom += height_of(self, end++);
    self->top_offset -= MAX(height - bottom, 0);
    settle_top(self);
    return end;
}

/* This can make a scroll bar come or go, which GTK allows only during a resize. So the sheet always
 * asks for a resize, and never for an allocation alone. */
static void configure(GtkAdjustment *adjustment, double value, double length, double page)
{
    gtk_adjustment_configure(adjustment, value, 0, fmax(length, page), page / 10, page * 0.9, page);
}

/* The selected row stays while it is out of sight, since it may have the focus. */
static double drop_unseen_rows(TrainerRungSheet *self, guint end)
{
    double widest = 0;
    for (guint i = self->built->len; i-- > 0;) {
        const guint rung = built_at(self, i);
        if ((rung < self->top_rung || rung >= end) && rung != self->look.selected.rung)
            drop_row(self, i);
        else
            widest = fmax(widest, size_of(self, rung).width);
    }
    return widest;
}

static void place_rows(TrainerRungSheet *self, double top)
{
    const int x = -(int)gtk_adjustment_get_value(self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    for (guint i = 0; i < self->built->len; i++) {
        const guint rung = built_at(self, i);
        const Box size = size_of(self, rung);
        GtkWidget *row = GTK_WIDGET(slot_at(self, rung)->row);
        if (!gtk_widget_get_parent(row))
            continue;
        gtk_widget_measure(row, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
        gtk_widget_size_allocate(row,
                                 &(GtkAllocation){x, (int)(top_of(self, rung) - top),
                                                  (int)size.width, slot_at(self, rung)->height},
                                 -1);
    }
}

static void follow_style(TrainerRungSheet *self)
{
    painter_begin(self->look.painter, NULL, theme_palette(),
                  USUAL_SCALE * self->zoom * theme_text_scale(GTK_WIDGET(self)));
}

static void trainer_rung_sheet_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    TrainerRungSheet *self = TRAINER_RUNG_SHEET(widget);
    GtkAdjustment *across = self->adjustments[GTK_ORIENTATION_HORIZONTAL];
    self->allocating = true;
    self->width = width;
    follow_style(self);
    if (self->reveal_due && self->look.selected.rung < self->slots->len)
        reveal(self, height);
    self->reveal_due = false;
    const double widest = drop_unseen_rows(self, fill_page(self, height));
    const double top = top_of(self, self->top_rung) + self->top_offset;
    configure(across, gtk_adjustment_get_value(across), widest, width);
    configure(self->adjustments[GTK_ORIENTATION_VERTICAL], top, top_of(self, self->slots->len),
              height);
    place_rows(self, top);
    self->allocating = false;
}

static void on_scrolled(TrainerRungSheet *self)
{
    if (self->allocating)
        return;
    GtkAdjustment *down = self->adjustments[GTK_ORIENTATION_VERTICAL];
    double y = down ? gtk_adjustment_get_value(down) : 0;
    const bool at_end =
        y > 0 && y + gtk_adjustment_get_page_size(down) >= gtk_adjustment_get_upper(down);
    guint rung = 0;
    for (; rung + 1 < self->slots->len && (at_end || y >= slot_at(self, rung)->height); rung++)
        y -= slot_at(self, rung)->height;
    self->top_rung = rung;
    self->top_offset = at_end && self->slots->len > 0 ? height_of(self, rung) : (int)y;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void set_adjustment(TrainerRungSheet *self, GtkOrientation orientation,
                           GtkAdjustment *adjustment)
{
    if (self->adjustments[orientation])
        g_signal_handlers_disconnect_by_data(self->adjustments[orientation], self);
    g_clear_object(&self->adjustments[orientation]);
    self->adjustments[orientation] =
        g_object_ref_sink(adjustment ? adjustment : gtk_adjustment_new(0, 0, 0, 0, 0, 0));
    g_signal_connect_object(self->adjustments[orientation], "value-changed",
                            G_CALLBACK(on_scrolled), self, G_CONNECT_SWAPPED);
}

static void trainer_rung_sheet_set_property(GObject *object, guint id, const GValue *value,
                                            GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        set_adjustment(TRAINER_RUNG_SHEET(object), id - PROP_HADJUSTMENT,
                       g_value_get_object(value));
}

static void trainer_rung_sheet_get_property(GObject *object, guint id, GValue *value,
                                            GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        g_value_set_object(value, TRAINER_RUNG_SHEET(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void trainer_rung_sheet_dispose(GObject *object)
{
    drop_all_rows(TRAINER_RUNG_SHEET(object));
    G_OBJECT_CLASS(trainer_rung_sheet_parent_class)->dispose(object);
}

static void trainer_rung_sheet_finalize(GObject *object)
{
    TrainerRungSheet *self = TRAINER_RUNG_SHEET(object);
    g_clear_object(&self->adjustments[0]);
    g_clear_object(&self->adjustments[1]);
    g_clear_pointer(&self->rungs, g_array_unref);
    g_array_unref(self->slots);
    g_array_unref(self->built);
    g_ptr_array_unref(self->dropped);
    g_hash_table_unref(self->look.descriptions);
    painter_free(self->look.painter);
    G_OBJECT_CLASS(trainer_rung_sheet_parent_class)->finalize(object);
}

static void trainer_rung_sheet_class_init(TrainerRungSheetClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->set_property = trainer_rung_sheet_set_property;
    object_class->get_property = trainer_rung_sheet_get_property;
    object_class->dispose = trainer_rung_sheet_dispose;
    object_class->finalize = trainer_rung_sheet_finalize;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
    GTK_WIDGET_CLASS(klass)->map = trainer_rung_sheet_map;
    GTK_WIDGET_CLASS(klass)->unmap = trainer_rung_sheet_unmap;
    GTK_WIDGET_CLASS(klass)->size_allocate = trainer_rung_sheet_size_allocate;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_LIST);
}

static void on_restyled(TrainerRungSheet *self)
{
    follow_style(self);
    trainer_rung_sheet_refresh(self);
}

static void trainer_rung_sheet_init(TrainerRungSheet *self)
{
    self->look =
        (RungLook){painter_new(), g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                   .selected = {RUNG_NONE, PART_NONE, ITEM_WHOLE}};
    self->zoom = 1;
    self->width = GUESSED_WIDTH_PX;
    self->slots = g_array_new(FALSE, TRUE, sizeof(Slot));
    self->built = g_array_new(FALSE, FALSE, sizeof(guint));
    self->dropped = g_ptr_array_new_with_free_func(free_row);
    follow_style(self);
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    g_signal_connect_object(adw_style_manager_get_default(), "notify", G_CALLBACK(on_restyled),
                            self, G_CONNECT_SWAPPED);
}

RungLook *trainer_rung_sheet_look(TrainerRungSheet *self)
{
    return &self->look;
}

void trainer_rung_sheet_refresh(TrainerRungSheet *self)
{
    for (guint i = 0; i < self->built->len; i++)
        trainer_rung_row_refresh(slot_at(self, built_at(self, i))->row);
}

void trainer_rung_sheet_show(TrainerRungSheet *self, GArray *rungs, bool keep_place)
{
    drop_all_rows(self);
    g_clear_pointer(&self->rungs, g_array_unref);
    self->rungs = rungs;
    const guint kept = keep_place ? MIN(self->slots->len, rungs->len) : 0;
    g_array_set_size(self->slots, rungs->len);
    for (guint i = kept; i < rungs->len; i++)
        *slot_at(self, i) = (Slot){.height = (int)look_px(&self->look, GUESSED_HEIGHT_PX)};
    if (self->top_rung >= kept) {
        self->top_rung = kept > 0 ? kept - 1 : 0;
        self->top_offset = 0;
    }
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

guint trainer_rung_sheet_count(TrainerRungSheet *self)
{
    return self->slots->len;
}

TrainerRungRow *trainer_rung_sheet_row(TrainerRungSheet *self, guint rung)
{
    if (rung >= self->slots->len)
        return NULL;
    size_of(self, rung);
    adopt_rows(self);
    return slot_at(self, rung)->row;
}

void trainer_rung_sheet_set_zoom(TrainerRungSheet *self, double zoom)
{
    self->zoom = zoom;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

bool trainer_rung_sheet_is_folded(TrainerRungSheet *self, guint rung)
{
    return slot_at(self, rung)->fold_is_turned != (self->look.tags != NULL);
}

void trainer_rung_sheet_set_folded(TrainerRungSheet *self, guint rung, bool folded)
{
    slot_at(self, rung)->fold_is_turned = folded != (self->look.tags != NULL);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void trainer_rung_sheet_reveal_selection(TrainerRungSheet *self)
{
    self->reveal_due = true;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

guint trainer_rung_sheet_first_in_sight(TrainerRungSheet *self)
{
    return self->top_rung + (self->top_offset > 0);
}
