#include "ui/machine/schematic.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/common/canvas.h"
#include "ui/common/widgets.h"
#include "ui/controls/slider-range.h"
#include "ui/machine/description.h"
#include "ui/machine/drawing-hints.h"
#include "ui/machine/drawing.h"
#include "ui/machine/labels.h"
#include "ui/machine/plan-drawing.h"

#define GRAB_DISTANCE 9.0
#define USUAL_HEIGHT 178.0
#define USUAL_WIDTH 700.0
#define LIFT_WIDTH 250.0
#define LIFT_HEIGHT 600.0
/* The plan grows as a whole, so its text may grow only a little more. */
#define PLAN_MOST_TEXT_SCALE 1.2
/* The text of the bench grows with its drawing, but more slowly. */
#define TEXT_GROWTH 0.8
#define MOST_TEXT_GROWTH 1.4
#define NO_SIDE SIDE_COUNT

struct _TrainerSchematic {
    AdwBin parent_instance;
    Runner *runner;
    Scene scene;
    Box limit_tags[SIDE_COUNT];
    Side dragged;
    double grab_offset;
    Backdrop backdrop;
    PlanPointer pointer;
};

G_DEFINE_FINAL_TYPE(TrainerSchematic, trainer_schematic, ADW_TYPE_BIN)

static const Drawing *drawing_of(const Scene *scene)
{
    return scene->preset == PRESET_ROTARY ? &table_drawing : &slide_drawing;
}

static bool shows_cell(const TrainerSchematic *self)
{
    return self->scene.preset == PRESET_CELL;
}

static Plan plan_shown(TrainerSchematic *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    return plan_of(&self->scene, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
}

static void draw(Painter *painter, double width, double height, void *data)
{
    TrainerSchematic *self = data;
    self->scene = scene_of(self->runner);
    if (shows_cell(self)) {
        const Plan plan = plan_shown(self);
        const PlanPointer pointer =
            runner_is_reviewing(self->runner) ? (PlanPointer){0} : self->pointer;
        plan_draw(painter, &plan, &self->backdrop, &pointer, self->limit_tags);
        return;
    }
    drawing_of(&self->scene)
        ->draw(painter, &self->scene, width, height, &self->backdrop, self->limit_tags);
}

static bool find_motion(double width, double height, Box *box, void *data)
{
    TrainerSchematic *self = data;
    const Scene before = self->scene;
    self->scene = scene_of(self->runner);
    if (shows_cell(self)) {
        const Plan plan = plan_shown(self);
        *box = plan_moving_box(&plan);
    } else {
        *box = drawing_of(&self->scene)->moving_box(&self->scene, width, height);
    }
    return scene_differs_only_in_motion(&before, &self->scene);
}

static double position_at(TrainerSchematic *self, double x, double y, double *pixels_per_unit)
{
    GtkWidget *widget = GTK_WIDGET(self);
    if (shows_cell(self)) {
        const Plan plan = plan_shown(self);
        return plan_position_at(&plan, x, pixels_per_unit);
    }
    return drawing_of(&self->scene)
        ->position_at(&self->scene, gtk_widget_get_width(widget), gtk_widget_get_height(widget), x,
                      y, pixels_per_unit);
}

static double drawn_limit(const Scene *scene, Side side)
{
    return CLAMP(scene->limits[side].position, scene->low, scene->high);
}

/* In the cell, the limits do not reach down to the floor, where the person is. */
static bool can_grab_limits(TrainerSchematic *self, double y)
{
    if (runner_is_reviewing(self->runner))
        return false;
    if (!shows_cell(self))
        return true;
    const Plan plan = plan_shown(self);
    return !sim_is_locked(runner_shown(self->runner)) &&
           y <= plan.offset_y + plan.track_end_y * plan.zoom;
}

static Side side_at(TrainerSchematic *self, double x, double y)
{
    double pixels_per_unit = 0;
    const double position = position_at(self, x, y, &pixels_per_unit);
    Side nearest = NO_SIDE;
    double least_distance = GRAB_DISTANCE;
    for (Side side = 0; side < SIDE_COUNT && can_grab_limits(self, y); side++) {
        if (!runner_shown(self->runner)->safety.limit_is_slider[side == SIDE_POSITIVE])
            continue;
        const double distance = fabs(position - drawn_limit(&self->scene, side)) * pixels_per_unit;
        if (box_contains(self->limit_tags[side], x, y))
            return side;
        if (distance <= least_distance) {
            least_distance = distance;
            nearest = side;
        }
    }
    return nearest;
}

static void redraw(TrainerSchematic *self)
{
    trainer_canvas_forget(TRAINER_CANVAS(adw_bin_get_child(ADW_BIN(self))));
}

static bool can_work_cell(TrainerSchematic *self)
{
    return shows_cell(self) && self->dragged == NO_SIDE && !runner_is_reviewing(self->runner);
}

/* Gives the cursor for what is there, or NULL. */
static const char *point_in_cell(TrainerSchematic *self, double x, double y)
{
    if (!can_work_cell(self))
        return NULL;
    const Plan plan = plan_shown(self);
    const char *before = plan_pointer_cursor(&self->pointer, &plan);
    plan_pointer_move(&self->pointer, x, y);
    const char *cursor = plan_pointer_cursor(&self->pointer, &plan);
    if (before || cursor)
        redraw(self);
    return cursor;
}

static void on_leave(TrainerSchematic *self)
{
    self->pointer.is_over = false;
    redraw(self);
}

static void on_motion(TrainerSchematic *self, double x, double y)
{
    const char *in_cell = point_in_cell(self, x, y);
    if (in_cell) {
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), in_cell);
        return;
    }
    const char *cursor = self->scene.preset == PRESET_VERTICAL ? "ns-resize" : "ew-resize";
    if (self->scene.preset == PRESET_ROTARY)
        cursor = "grab";
    gtk_widget_set_cursor_from_name(
        GTK_WIDGET(self),
        self->dragged != NO_SIDE || side_at(self, x, y) != NO_SIDE ? cursor : NULL);
}

static void on_drag_begin(TrainerSchematic *self, double x, double y)
{
    double pixels_per_unit = 0;
    if (can_work_cell(self)) {
        const Plan plan = plan_shown(self);
        if (plan_pointer_press(&self->pointer, &plan, x, y))
            return;
    }
    self->dragged = side_at(self, x, y);
    if (self->dragged != NO_SIDE)
        self->grab_offset =
            drawn_limit(&self->scene, self->dragged) - position_at(self, x, y, &pixels_per_unit);
}

static void on_drag_update(TrainerSchematic *self, double dx, double dy, GtkGestureDrag *gesture)
{
    double x = 0;
    double y = 0;
    double pixels_per_unit = 0;
    point_in_cell(self, self->pointer.pressed_x + dx, self->pointer.pressed_y + dy);
    if (self->dragged == NO_SIDE || !gtk_gesture_drag_get_start_point(gesture, &x, &y))
        return;
    const Setting limit = side_limit(self->dragged);
    const Settings *settings = &runner_shown(self->runner)->settings;
    const double wanted = position_at(self, x + dx, y + dy, &pixels_per_unit) + self->grab_offset;
    const double value = slider_range_snap(slider_range_of(settings, limit), wanted);
    if (value != settings->value[limit])
        runner_send(self->runner, command_set(limit, value));
}

static void on_drag_end(TrainerSchematic *self)
{
    if (can_work_cell(self)) {
        const Plan plan = plan_shown(self);
        Command command;
        if (plan_pointer_release(&self->pointer, &plan, &command))
            runner_send(self->runner, command);
        redraw(self);
    } else {
        self->pointer = (PlanPointer){0};
    }
    self->dragged = NO_SIDE;
}

/* GTK also ends a drag that it has cancelled, and that must move nobody. */
static void on_drag_cancel(TrainerSchematic *self)
{
    self->pointer = (PlanPointer){0};
    redraw(self);
}

static void refresh(TrainerSchematic *self)
{
    if (settings_preset(&runner_shown(self->runner)->settings) != self->scene.preset) {
        self->scene = scene_of(self->runner);
        redraw(self);
        gtk_widget_queue_resize(GTK_WIDGET(self));
    }
    description_update(adw_bin_get_child(ADW_BIN(self)), self->runner);
    /* A review hides what the pointer has lit. */
    if (self->pointer.is_over && runner_is_paused(self->runner))
        redraw(self);
    gtk_widget_queue_draw(adw_bin_get_child(ADW_BIN(self)));
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    GtkWidget *canvas = adw_bin_get_child(ADW_BIN(widget));
    gtk_widget_measure(canvas, orientation, for_size, minimum, natural, NULL, NULL);
    if (orientation == GTK_ORIENTATION_VERTICAL && shows_cell(TRAINER_SCHEMATIC(widget)))
        *natural = MAX(*minimum, PLAN_NATURAL_HEIGHT);
}

/* Large text grows only as far as the drawing does, or it would not fit the parts that it names. */
static double most_text_scale(const TrainerSchematic *self, double width, double height)
{
    if (shows_cell(self))
        return fmin(PLAN_MOST_TEXT_SCALE, height / PLAN_ROOMY_HEIGHT);
    if (self->scene.preset == PRESET_VERTICAL)
        return fmin(width / LIFT_WIDTH, height / LIFT_HEIGHT);
    return fmin(height / USUAL_HEIGHT, width / USUAL_WIDTH);
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkWidget *canvas = adw_bin_get_child(ADW_BIN(widget));
    const TrainerSchematic *self = TRAINER_SCHEMATIC(widget);
    const double growth = most_text_scale(self, width, height);
    trainer_canvas_set_usual_height(TRAINER_CANVAS(canvas), height / fmax(growth, 1));
    trainer_canvas_set_least_text_scale(
        TRAINER_CANVAS(canvas),
        shows_cell(self) ? 1 : fmin(growth * TEXT_GROWTH, MOST_TEXT_GROWTH));
    gtk_widget_allocate(canvas, width, height, baseline, NULL);
}

static void trainer_schematic_finalize(GObject *object)
{
    backdrop_clear(&TRAINER_SCHEMATIC(object)->backdrop);
    G_OBJECT_CLASS(trainer_schematic_parent_class)->finalize(object);
}

static void trainer_schematic_class_init(TrainerSchematicClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = trainer_schematic_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "schematic");
}

static void trainer_schematic_init(TrainerSchematic *self)
{
    TrainerCanvas *canvas = trainer_canvas_new(draw, self);
    gtk_widget_set_layout_manager(GTK_WIDGET(self), gtk_custom_layout_new(NULL, measure, allocate));
    trainer_canvas_set_motion_finder(canvas, find_motion);
    drawing_hints_attach(canvas, &self->scene);
    widget_set_accessible_name(canvas, _("Drawing of the machine"));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(canvas));
    self->dragged = NO_SIDE;

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
}

GtkWidget *trainer_schematic_new(Runner *runner)
{
    TrainerSchematic *self = g_object_new(TRAINER_TYPE_SCHEMATIC, NULL);
    self->runner = runner;
    self->scene = scene_of(runner);
    widget_follow_runner(self, runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
