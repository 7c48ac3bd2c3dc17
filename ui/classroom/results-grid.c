#include "ui/classroom/results-grid.h"

#include <math.h>

#define ROWS_A_PAGE 10

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

struct _TrainerResultsGrid {
    GtkWidget parent_instance;
    GridLayout layout;
    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
};

G_DEFINE_FINAL_TYPE_WITH_CODE(TrainerResultsGrid, trainer_results_grid, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

static void on_scrolled(TrainerResultsGrid *self, GtkAdjustment *adjustment)
{
    const float offset = roundf((float)gtk_adjustment_get_value(adjustment));
    if (adjustment == self->adjustments[GTK_ORIENTATION_HORIZONTAL])
        self->layout.scroll.x = offset;
    else
        self->layout.scroll.y = offset;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void set_adjustment(TrainerResultsGrid *self, guint orientation, GtkAdjustment *adjustment)
{
    if (self->adjustments[orientation])
        g_signal_handlers_disconnect_by_data(self->adjustments[orientation], self);
    g_clear_object(&self->adjustments[orientation]);
    if (!adjustment)
        return;
    self->adjustments[orientation] = g_object_ref_sink(adjustment);
    g_signal_connect_swapped(adjustment, "value-changed", G_CALLBACK(on_scrolled), self);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *property)
{
    if (id <= PROP_VADJUSTMENT)
        set_adjustment(TRAINER_RESULTS_GRID(object), id - PROP_HADJUSTMENT,
                       g_value_get_object(value));
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *property)
{
    if (id <= PROP_VADJUSTMENT)
        g_value_set_object(value, TRAINER_RESULTS_GRID(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void configure(GtkAdjustment *adjustment, double extent, double page, double step)
{
    page = MAX(page, 1);
    if (adjustment)
        gtk_adjustment_configure(adjustment, gtk_adjustment_get_value(adjustment), 0,
                                 MAX(extent, page), step, page, page);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    TrainerResultsGrid *self = TRAINER_RESULTS_GRID(widget);
    GridLayout *layout = &self->layout;
    grid_layout_fit(layout, widget, width);
    const graphene_size_t extent = grid_layout_extent(layout);
    configure(self->adjustments[GTK_ORIENTATION_HORIZONTAL], extent.width,
              (float)width - layout->names_width, layout->cell_width);
    configure(self->adjustments[GTK_ORIENTATION_VERTICAL], extent.height,
              (float)height - layout->head_height, layout->cell_height);
}

static void draw(GtkWidget *widget, GtkSnapshot *snapshot)
{
    const GridLayout *layout = &TRAINER_RESULTS_GRID(widget)->layout;
    if (layout->overview)
        grid_draw(layout, widget, snapshot);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                              GtkTooltip *tooltip)
{
    const GridLayout *layout = &TRAINER_RESULTS_GRID(widget)->layout;
    GridCell cell;
    if (by_keyboard || !grid_layout_find(layout, x, y, &cell) || cell.subject == GRID_ALL)
        return FALSE;
    g_autofree char *text = grid_cell_describe(layout->overview, layout->by, cell);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void reveal(GtkAdjustment *adjustment, int place, double size)
{
    if (adjustment && place != GRID_ALL)
        gtk_adjustment_clamp_page(adjustment, place * size, (place + 1) * size);
}

void trainer_results_grid_choose(TrainerResultsGrid *self, GridCell cell)
{
    GridLayout *layout = &self->layout;
    if (!layout->overview)
        return;
    layout->chosen = (GridCell){CLAMP(cell.trainee, GRID_ALL, layout->rows - 1),
                                CLAMP(cell.subject, GRID_ALL, layout->columns - 1)};
    reveal(self->adjustments[GTK_ORIENTATION_HORIZONTAL], layout->chosen.subject,
           layout->cell_width);
    reveal(self->adjustments[GTK_ORIENTATION_VERTICAL], layout->chosen.trainee,
           layout->cell_height);
    g_autofree char *text = grid_cell_describe(layout->overview, layout->by, layout->chosen);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    g_signal_emit_by_name(self, "chosen");
}

static void on_pressed(TrainerResultsGrid *self, int presses, double x, double y)
{
    GridCell cell;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (!grid_layout_find(&self->layout, x, y, &cell))
        return;
    const GridCell before = self->layout.chosen;
    if (presses == 2 && cell.trainee == before.trainee && cell.subject == before.subject)
        g_signal_emit_by_name(self, "opened");
    else
        trainer_results_grid_choose(self, cell);
}

static gboolean move_by(GtkWidget *widget, GVariant *steps, gpointer unused)
{
    TrainerResultsGrid *self = TRAINER_RESULTS_GRID(widget);
    GridCell by;
    g_variant_get(steps, "(ii)", &by.trainee, &by.subject);
    trainer_results_grid_choose(self, (GridCell){self->layout.chosen.trainee + by.trainee,
                                                 self->layout.chosen.subject + by.subject});
    return TRUE;
}

static void bind_keys(GtkWidgetClass *widget_class)
{
    static const struct {
        guint key;
        GridCell by;
    } moves[] = {
        {GDK_KEY_Up, {-1, 0}},
        {GDK_KEY_Down, {1, 0}},
        {GDK_KEY_Left, {0, -1}},
        {GDK_KEY_Right, {0, 1}},
        {GDK_KEY_Page_Up, {-ROWS_A_PAGE, 0}},
        {GDK_KEY_Page_Down, {ROWS_A_PAGE, 0}},
        {GDK_KEY_Home, {0, -RESULTS_MAX_FILES}},
        {GDK_KEY_End, {0, RESULTS_MAX_FILES}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(moves); i++)
        gtk_widget_class_add_binding(widget_class, moves[i].key, 0, move_by, "(ii)",
                                     moves[i].by.trainee, moves[i].by.subject);
    gtk_widget_class_add_binding_signal(widget_class, GDK_KEY_Return, 0, "opened", NULL);
    gtk_widget_class_add_binding_signal(widget_class, GDK_KEY_KP_Enter, 0, "opened", NULL);
}

static void dispose(GObject *object)
{
    set_adjustment(TRAINER_RESULTS_GRID(object), GTK_ORIENTATION_HORIZONTAL, NULL);
    set_adjustment(TRAINER_RESULTS_GRID(object), GTK_ORIENTATION_VERTICAL, NULL);
    G_OBJECT_CLASS(trainer_results_grid_parent_class)->dispose(object);
}

static void trainer_results_grid_class_init(TrainerResultsGridClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    object_class->set_property = set_property;
    object_class->get_property = get_property;
    object_class->dispose = dispose;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = draw;
    widget_class->query_tooltip = query_tooltip;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
    g_signal_new("chosen", TRAINER_TYPE_RESULTS_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_signal_new("opened", TRAINER_TYPE_RESULTS_GRID, G_SIGNAL_RUN_LAST | G_SIGNAL_ACTION, 0, NULL,
                 NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_css_name(widget_class, "resultsgrid");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GRID);
    bind_keys(widget_class);
}

static void trainer_results_grid_init(TrainerResultsGrid *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    g_object_set(self, "focusable", TRUE, "has-tooltip", TRUE, "overflow", GTK_OVERFLOW_HIDDEN,
                 NULL);
    grid_layout_fit(&self->layout, GTK_WIDGET(self), 0);
}

static bool has_danger(const GridLayout *layout)
{
    for (int i = 0; i < layout->rows * layout->columns; i++) {
        if (layout->overview->standings[layout->by][i].dangerous > 0)
            return true;
    }
    return false;
}

void trainer_results_grid_show(TrainerResultsGrid *self, const Overview *overview, Grouping by)
{
    GridLayout *layout = &self->layout;
    layout->overview = overview;
    layout->by = by;
    layout->rows = overview ? (int)overview->trainees->entries->len : 0;
    layout->columns = overview ? (int)overview->subjects[by]->len : 0;
    layout->has_danger = overview && has_danger(layout);
    layout->chosen = (GridCell){MIN(0, layout->rows - 1), GRID_ALL};
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

GridCell trainer_results_grid_chosen(TrainerResultsGrid *self)
{
    return self->layout.chosen;
}
