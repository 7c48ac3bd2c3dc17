#include "ui/scope/plot-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"
#include "core/plot/plot-columns.h"
#include "core/plot/readout.h"
#include "ui/common/canvas.h"
#include "ui/common/scroll.h"
#include "ui/common/widgets.h"
#include "ui/scope/label-hints.h"

#define USUAL_SPAN_MS 10000.0
#define NOISE_SPAN_MS 2000.0 /* in which single scans can be told apart */
#define ZOOM_PER_NOTCH 1.25
#define SPANS_PER_NOTCH 0.05
#define GRAB_DISTANCE 7.0
#define DRAG_THRESHOLD 4.0
#define CARD_DELAY_MS 900

/* A label of the time axis reaches this far past the left edge of the traces. */
#define TIME_LABEL_OVERHANG 36.0

/* How long one frame may spend on the past of the tags. */
#define FILL_SLICE_US 8000

typedef enum {
    DRAG_UNDECIDED,
    DRAG_PAN,
    DRAG_PLAYHEAD,
    DRAG_CURSOR_A,
    DRAG_CURSOR_B
} Drag;

struct _TrainerPlotView {
    AdwBin parent_instance;
    Runner *runner;
    TrainerCanvas *canvas;
    Plot plot;
    bool live;                  /* the right edge follows the run */
    double span_before_hold_ms; /* 0 unless the whole run is held in view */
    int64_t centred_trip_ms;
    double span_before_warning_ms;
    double pointer_x; /* NAN while it is away */
    LabelHints hints;
    bool card_shown;
    guint card_timer;
    guint fill_source;
    Drag drag;
    double drag_start_end_ms;
};

G_DEFINE_FINAL_TYPE(TrainerPlotView, trainer_plot_view, ADW_TYPE_BIN)

static guint view_changed_signal;

static Box data_box(TrainerPlotView *self)
{
    GtkWidget *canvas = GTK_WIDGET(self->canvas);
    return plot_data_box(trainer_canvas_painter(self->canvas), &self->plot,
                         gtk_widget_get_width(canvas), gtk_widget_get_height(canvas));
}

static int64_t time_under(TrainerPlotView *self, double x)
{
    const History *history = run_history(self->plot.run);
    const int64_t time_ms = llround(plot_time_at(&self->plot, data_box(self), x));
    return CLAMP(time_ms, history_first_ms(history), history_last_ms(history));
}

static void announce(TrainerPlotView *self)
{
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
    g_signal_emit(self, view_changed_signal, 0);
}

/* A young run fills the plot from the left, and then scrolls. */
static double live_end_ms(const TrainerPlotView *self)
{
    return fmax((double)run_sim(self->plot.run)->time_ms, self->plot.span_ms);
}

static void move_end(TrainerPlotView *self, double end_ms)
{
    const double earliest_ms =
        (double)history_first_ms(run_history(self->plot.run)) + self->plot.span_ms;
    self->plot.end_ms = fmin(fmax(end_ms, earliest_ms), live_end_ms(self));
    self->live = self->plot.end_ms >= live_end_ms(self);
    announce(self);
}

static void refresh(TrainerPlotView *self)
{
    Plot *plot = &self->plot;
    const int64_t playhead_ms =
        runner_is_reviewing(self->runner) ? runner_shown(self->runner)->time_ms : PLOT_NO_TIME;
    const int64_t trip_ms = runner_pausing_trip_ms(self->runner);
    const bool playhead_moved = playhead_ms != plot->playhead_ms;
    plot->run = runner_run(self->runner);
    plot->playhead_ms = playhead_ms;
    plot->hide_fault_events = runner_withheld(self->runner) & WITHHOLD_FAULTS;

    if (trip_ms >= 0 && trip_ms != self->centred_trip_ms) {
        plot->span_ms = 2.0 * RUNNER_TRIP_PAUSE_MS;
        move_end(self, (double)trip_ms + RUNNER_TRIP_PAUSE_MS);
    } else if (playhead_moved && playhead_ms == PLOT_NO_TIME) {
        trainer_plot_view_go_live(self);
    } else if (playhead_moved &&
               fabs((double)playhead_ms - (plot->end_ms - plot->span_ms / 2)) > plot->span_ms / 2) {
        move_end(self, (double)playhead_ms + plot->span_ms / 2);
    }
    self->centred_trip_ms = trip_ms;
    if (self->live)
        plot->end_ms = live_end_ms(self);
    plot->scrolling = self->live && !runner_is_paused(self->runner);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_started(TrainerPlotView *self)
{
    const RecordedMotion *recorded = run_recorded_motion(runner_run(self->runner));
    if (recorded)
        self->span_before_hold_ms = 0;
    if (recorded != run_recorded_motion(self->plot.run))
        self->plot.span_ms = recorded ? CLAMP((double)recorded_motion_end_ms(recorded),
                                              PLOT_MIN_SPAN_MS, PLOT_MAX_SPAN_MS)
                                      : USUAL_SPAN_MS;
    self->plot.run = runner_run(self->runner);
    trainer_plot_view_set_cursors(self, false);
    trainer_plot_view_go_live(self);
}

static void fit_height(TrainerPlotView *self)
{
    const double height = plot_least_height(&self->plot, 1);
    trainer_canvas_set_usual_height(self->canvas, height);
    gtk_widget_set_size_request(GTK_WIDGET(self->canvas), 320, (int)height);
}

static gboolean draw_again(gpointer data)
{
    TrainerPlotView *self = data;
    self->fill_source = 0;
    fit_height(self);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
    return G_SOURCE_REMOVE;
}

/* True if it is complete. The filling may also find that a bit has become a number, and so taller.
 */
static bool fill_tags(TrainerPlotView *self)
{
    const bool is_complete = plot_fill_tags(&self->plot, g_get_monotonic_time() + FILL_SLICE_US);
    int height = 0;
    gtk_widget_get_size_request(GTK_WIDGET(self->canvas), NULL, &height);
    if (!self->fill_source && (!is_complete || height != (int)plot_least_height(&self->plot, 1)))
        self->fill_source = g_timeout_add(0, draw_again, self);
    return is_complete;
}

static void draw(Painter *painter, double width, double height, void *data)
{
    TrainerPlotView *self = data;
    const bool tags_are_complete = fill_tags(self);
    const Box box = data_box(self);
    const bool hovering = self->pointer_x >= box.x && self->pointer_x < box.x + box.width;
    Plot plot = self->plot;
    plot.tags_lag = !tags_are_complete;
    plot.hover_ms = hovering ? time_under(self, self->pointer_x) : PLOT_NO_TIME;
    plot.shown.has[SIGNAL_SFX_POSITION] |= plot.zoom_to_warning;
    self->hints = (LabelHints){.width = box.x, .line_height = painter_line_height(painter)};
    plot.label_y = self->hints.y;
    plot_draw(painter, &plot, width, height);
    if (hovering && self->card_shown)
        readout_draw_card(painter, &plot, self->pointer_x, box);
}

/* At the left there is only text, and what goes with it. The canvas itself notices a change there.
 */
static bool find_motion(double width, double height, Box *box, void *data)
{
    TrainerPlotView *self = data;
    const double scale = trainer_canvas_painter(self->canvas)->text_scale;
    const double left = fmin(floor(data_box(self).x - TIME_LABEL_OVERHANG * scale), width - 1);
    *box = (Box){left, 0, width - left, height};
    return true;
}

static void zoom_about(TrainerPlotView *self, double span_ms, double fixed_ms)
{
    Plot *plot = &self->plot;
    const double share_after = (plot->end_ms - fixed_ms) / plot->span_ms;
    plot->span_ms = CLAMP(span_ms, PLOT_MIN_SPAN_MS, PLOT_MAX_SPAN_MS);
    move_end(self,
             plot->scrolling && self->live ? INFINITY : fixed_ms + share_after * plot->span_ms);
}

/* Fingers never move quite straight, so the larger part decides between panning and zooming. */
static gboolean on_scroll(TrainerPlotView *self, double dx, double dy,
                          GtkEventControllerScroll *scroll)
{
    const Plot *plot = &self->plot;
    if (fabs(dx) > fabs(dy))
        move_end(self, plot->end_ms + scroll_notches(scroll, dx) * SPANS_PER_NOTCH * plot->span_ms);
    else if (!isnan(self->pointer_x))
        zoom_about(self, plot->span_ms * pow(ZOOM_PER_NOTCH, scroll_notches(scroll, dy)),
                   (double)time_under(self, self->pointer_x));
    return GDK_EVENT_STOP;
}

static Drag handle_at(TrainerPlotView *self, double x, double y)
{
    const Box box = data_box(self);
    const int64_t times_ms[] = {self->plot.playhead_ms, self->plot.cursor_ms[0],
                                self->plot.cursor_ms[1]};
    for (Drag handle = DRAG_CURSOR_B; handle >= DRAG_PLAYHEAD; handle--) {
        const int64_t time_ms = times_ms[handle - DRAG_PLAYHEAD];
        if (time_ms != PLOT_NO_TIME &&
            fabs(plot_x_of(&self->plot, box, (double)time_ms) - x) <= GRAB_DISTANCE)
            return handle;
    }
    return y > box.y + box.height ? DRAG_PLAYHEAD : DRAG_UNDECIDED;
}

static gboolean show_card(gpointer data)
{
    TrainerPlotView *self = data;
    self->card_timer = 0;
    self->card_shown = true;
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
    return G_SOURCE_REMOVE;
}

static void on_leave(TrainerPlotView *self)
{
    self->pointer_x = NAN;
    self->card_shown = false;
    g_clear_handle_id(&self->card_timer, g_source_remove);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_motion(TrainerPlotView *self, double x, double y)
{
    if (x == self->pointer_x)
        return;
    on_leave(self);
    self->pointer_x = x;
    if (self->drag == DRAG_UNDECIDED)
        self->card_timer = g_timeout_add(CARD_DELAY_MS, show_card, self);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    handle_at(self, x, y) == DRAG_UNDECIDED ? NULL : "col-resize");
}

static void on_drag_begin(TrainerPlotView *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    on_leave(self);
    self->drag = handle_at(self, x, y);
    self->drag_start_end_ms = self->plot.end_ms;
}

static void on_drag_update(TrainerPlotView *self, double dx, double dy, GtkGestureDrag *gesture)
{
    double start_x = 0;
    gtk_gesture_drag_get_start_point(gesture, &start_x, NULL);
    const Box box = data_box(self);
    const int64_t time_ms = time_under(self, CLAMP(start_x + dx, box.x + 1, box.x + box.width - 1));
    if (self->drag == DRAG_UNDECIDED && fabs(dx) > DRAG_THRESHOLD)
        self->drag = DRAG_PAN;

    if (self->drag == DRAG_PAN) {
        move_end(self, self->drag_start_end_ms - dx * self->plot.span_ms / box.width);
    } else if (self->drag == DRAG_PLAYHEAD) {
        runner_review(self->runner, time_ms);
    } else if (self->drag != DRAG_UNDECIDED) {
        self->plot.cursor_ms[self->drag - DRAG_CURSOR_A] = time_ms;
        announce(self);
    }
}

/* A click without a drag reviews the moment under it. */
static void on_drag_end(TrainerPlotView *self, double dx, double dy, GtkGestureDrag *gesture)
{
    if (self->drag == DRAG_UNDECIDED && fabs(dx) <= DRAG_THRESHOLD)
        self->drag = DRAG_PLAYHEAD;
    on_drag_update(self, dx, dy, gesture);
    self->drag = DRAG_UNDECIDED;
}

static void place_cursor(TrainerPlotView *self, int index)
{
    const bool at_pointer = self->plot.playhead_ms == PLOT_NO_TIME && !isnan(self->pointer_x);
    self->plot.cursor_ms[index] =
        at_pointer ? time_under(self, self->pointer_x) : runner_shown(self->runner)->time_ms;
    announce(self);
}

static gboolean on_key(TrainerPlotView *self, guint key, guint code, GdkModifierType modifiers)
{
    const Sim *shown = runner_shown(self->runner);
    const int64_t step_ms = modifiers & GDK_SHIFT_MASK ? 1 : shown->model.timing.task_ms;
    const int64_t page_ms = (int64_t)(self->plot.span_ms / 10);
    if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;

    if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        runner_review(self->runner, shown->time_ms + (key == GDK_KEY_Left ? -step_ms : step_ms));
    else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
        runner_review(self->runner, shown->time_ms + (key == GDK_KEY_Page_Up ? -page_ms : page_ms));
    else if (key == GDK_KEY_Home)
        runner_review(self->runner, 0);
    else if (key == GDK_KEY_End)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.live", NULL);
    else if (gdk_keyval_to_lower(key) == GDK_KEY_a || gdk_keyval_to_lower(key) == GDK_KEY_b)
        place_cursor(self, gdk_keyval_to_lower(key) == GDK_KEY_b);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

static void add_controllers(TrainerPlotView *self)
{
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    GtkEventController *controllers[] = {drag, motion, scroll, keys};
    for (size_t i = 0; i < G_N_ELEMENTS(controllers); i++)
        gtk_widget_add_controller(GTK_WIDGET(self->canvas), controllers[i]);
}

static void trainer_plot_view_dispose(GObject *object)
{
    G_OBJECT_CLASS(trainer_plot_view_parent_class)->dispose(object);
    g_clear_handle_id(&TRAINER_PLOT_VIEW(object)->card_timer, g_source_remove);
    g_clear_handle_id(&TRAINER_PLOT_VIEW(object)->fill_source, g_source_remove);
}

static void trainer_plot_view_finalize(GObject *object)
{
    g_clear_pointer(&TRAINER_PLOT_VIEW(object)->plot.tags, tag_traces_free);
    g_clear_pointer(&TRAINER_PLOT_VIEW(object)->plot.columns, plot_columns_free);
    G_OBJECT_CLASS(trainer_plot_view_parent_class)->finalize(object);
}

static void trainer_plot_view_class_init(TrainerPlotViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = trainer_plot_view_dispose;
    G_OBJECT_CLASS(klass)->finalize = trainer_plot_view_finalize;
    view_changed_signal = g_signal_new("view-changed", TRAINER_TYPE_PLOT_VIEW, G_SIGNAL_RUN_LAST, 0,
                                       NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void trainer_plot_view_init(TrainerPlotView *self)
{
    self->live = true;
    self->pointer_x = NAN;
    self->canvas = trainer_canvas_new(draw, self);
    trainer_canvas_set_motion_finder(self->canvas, find_motion);
    g_object_set(self->canvas, "focusable", TRUE, "vexpand", TRUE, NULL);
    widget_set_accessible_name(self->canvas, _("Plots"));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->canvas));
    add_controllers(self);
    label_hints_attach(&self->hints, GTK_WIDGET(self->canvas));
}

TrainerPlotView *trainer_plot_view_new(Runner *runner)
{
    TrainerPlotView *self = g_object_new(TRAINER_TYPE_PLOT_VIEW, NULL);
    self->runner = runner;
    self->plot = plot_of(runner_run(runner), 0, USUAL_SPAN_MS);
    self->plot.tags = tag_traces_new();
    self->plot.columns = plot_columns_new();
    fit_height(self);
    g_signal_connect_object(runner, "started", G_CALLBACK(on_started), self, G_CONNECT_SWAPPED);
    widget_follow_runner(self, runner, G_CALLBACK(refresh));
    return self;
}

const Plot *trainer_plot_view_plot(TrainerPlotView *self)
{
    return &self->plot;
}

void trainer_plot_view_show_signals(TrainerPlotView *self, const SignalSet *shown)
{
    self->plot.shown = *shown;
    fit_height(self);
    announce(self);
}

bool trainer_plot_view_toggle_tag(TrainerPlotView *self, const char *name, GError **error)
{
    TagTraces *tags = self->plot.tags;
    const Tag *tag = tag_table_find(runner_shown(self->runner)->safety.program->tags, name);
    if (!tag_traces_remove(tags, name) && !(tag && tag_traces_remove(tags, tag->name))) {
        if (!tag)
            return error_fail(error, _("The program has no tag called %s"), name);
        if (!tag_traces_add(tags, tag, error))
            return false;
    }
    fit_height(self);
    announce(self);
    return true;
}

void trainer_plot_view_set_fit(TrainerPlotView *self, bool fit_position)
{
    self->plot.fit_position = fit_position;
    announce(self);
}

void trainer_plot_view_zoom_to_warning(TrainerPlotView *self, bool on)
{
    if (on == self->plot.zoom_to_warning)
        return;
    if (on)
        self->span_before_warning_ms = self->plot.span_ms;
    self->plot.zoom_to_warning = on;
    trainer_plot_view_set_span(self, on ? NOISE_SPAN_MS : self->span_before_warning_ms);
}

void trainer_plot_view_set_cursors(TrainerPlotView *self, bool shown)
{
    Plot *plot = &self->plot;
    const double last_ms = fmin(plot->end_ms, (double)run_sim(plot->run)->time_ms);
    const double first_ms = fmax(plot->end_ms - plot->span_ms, 0);
    for (int i = 0; i < 2; i++)
        plot->cursor_ms[i] =
            shown ? llround(first_ms + (last_ms - first_ms) * (i + 1) / 3) : PLOT_NO_TIME;
    /* Cursors that scroll away could not be caught. */
    self->live = self->live && !(shown && plot->scrolling);
    announce(self);
}

void trainer_plot_view_set_span(TrainerPlotView *self, double span_ms)
{
    const Plot *plot = &self->plot;
    const double middle_ms =
        self->live ? (double)run_sim(plot->run)->time_ms : plot->end_ms - plot->span_ms / 2;
    zoom_about(self, span_ms,
               plot->playhead_ms != PLOT_NO_TIME ? (double)plot->playhead_ms : middle_ms);
}

void trainer_plot_view_hold_run(TrainerPlotView *self)
{
    if (!self->live)
        return;
    self->span_before_hold_ms = self->plot.span_ms;
    self->plot.span_ms =
        CLAMP((double)run_sim(self->plot.run)->time_ms, self->plot.span_ms, PLOT_MAX_SPAN_MS);
    self->plot.end_ms = live_end_ms(self);
    self->live = false;
    announce(self);
}

bool trainer_plot_view_is_live(TrainerPlotView *self)
{
    return self->live;
}

void trainer_plot_view_go_live(TrainerPlotView *self)
{
    if (self->span_before_hold_ms > 0)
        self->plot.span_ms = self->span_before_hold_ms;
    self->span_before_hold_ms = 0;
    move_end(self, INFINITY);
}
