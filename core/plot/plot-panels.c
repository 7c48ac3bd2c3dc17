/* The panels of the analogue signals: position with its limits, speed, and force. */
#include <glib/gi18n.h>
#include <math.h>

#include "core/plot/bars.h"
#include "core/plot/plot-frame.h"
#include "core/plot/thresholds.h"
#include "core/sim/room.h"

#define HALF_TRACE_WIDTH 0.8
#define LEAST_TICK_SPACING 24.0

typedef struct {
    Signal signal;
    int dash;      /* in pixels; 0 for a solid line */
    size_t colour; /* its offset in the palette */
    const char *legend;
} Trace;

/* Drawn from the last to the first, so that the first lies on top. */
static const Trace traces[] = {
    {SIGNAL_AXIS_POSITION, 0, offsetof(Palette, position), N_("True")},
    {SIGNAL_SFX_POSITION, 3, offsetof(Palette, believed), N_("SFX")},
    {SIGNAL_POSITIVE_LIMIT, 9, offsetof(Palette, alarm), N_("Limit +")},
    {SIGNAL_NEGATIVE_LIMIT, 9, offsetof(Palette, alarm), N_("Limit −")},
    {SIGNAL_AXIS_SPEED, 0, offsetof(Palette, speed), N_("True")},
    {SIGNAL_SFX_SPEED, 3, offsetof(Palette, believed), N_("SFX")},
    {SIGNAL_AXIS_FORCE, 0, offsetof(Palette, force), N_("Motor")},
};

static const struct {
    Unit unit;
    const char *title;
} panels[PANEL_COUNT] = {
    [PANEL_POSITION] = {UNIT_POSITION, N_("Position")},
    [PANEL_SPEED] = {UNIT_SPEED, N_("Speed")},
    [PANEL_FORCE] = {UNIT_FORCE, N_("Force")},
};

/* A real number goes in the panel of its unit. */
PlotPanel plot_panel_of(Signal signal)
{
    const SignalInfo *info = signal_info(signal);
    if (info->type != SIGNAL_TYPE_REAL && info->type != SIGNAL_TYPE_LREAL)
        return PANEL_NONE;
    PlotPanel panel = 0;
    while (panel < PANEL_COUNT && panels[panel].unit != info->unit)
        panel++;
    return panel;
}

static void include_signal(Scale *scale, Signal signal)
{
    const PlotFrame *frame = scale->frame;
    for (int i = 0; i < frame->column_count; i++) {
        if (frame->columns[i].held) {
            scale->low = MIN(scale->low, frame->columns[i].extent.min[signal]);
            scale->high = MAX(scale->high, frame->columns[i].extent.max[signal]);
        }
    }
}

static bool is_zoomed_to_warning(const PlotFrame *frame, PlotPanel panel)
{
    return panel == PANEL_POSITION && frame->plot->zoom_to_warning && thresholds_exist(frame->sim);
}

static Scale scale_for(const PlotFrame *frame, PlotPanel panel, Box box)
{
    if (is_zoomed_to_warning(frame, panel))
        return plot_scale_at_warning(frame, box);
    const double *value = frame->sim->settings.value;
    const bool *shown = frame->plot->shown.has;
    const double reach = value[panel == PANEL_SPEED ? SETTING_TOP_SPEED : SETTING_FORCE_LIMIT];
    Scale scale = {frame, box, -reach, reach};
    if (panel == PANEL_POSITION) {
        scale.low = frame->sim->model.rotary ? 0 : value[SETTING_NEGATIVE_STOP];
        scale.high = frame->sim->model.rotary ? DEGREES_PER_TURN : value[SETTING_POSITIVE_STOP];
    }

    const bool fit = panel == PANEL_POSITION && frame->plot->fit_position;
    Scale moved = {frame, box, INFINITY, -INFINITY};
    for (const Trace *trace = traces; trace < traces + G_N_ELEMENTS(traces); trace++) {
        const bool counts = trace->dash == 0 || trace->signal == SIGNAL_SFX_SPEED ||
                            (fit && trace->signal == SIGNAL_SFX_POSITION);
        if (plot_panel_of(trace->signal) == panel && shown[trace->signal] && counts)
            include_signal(&moved, trace->signal);
    }
    if (fit && moved.low <= moved.high) {
        const double padding =
            fmax((moved.high - moved.low) * 0.15, (scale.high - scale.low) * 0.002);
        return (Scale){frame, box, moved.low - padding, moved.high + padding};
    }
    scale.low = fmin(scale.low, moved.low);
    scale.high = fmax(scale.high, moved.high);
    const double padding = (scale.high - scale.low) * 0.04;
    return (Scale){frame, box, scale.low - padding, scale.high + padding};
}

static void draw_band(const Scale *scale, Signal limit, double inwards)
{
    const PlotFrame *frame = scale->frame;
    Bars bars = bars_begin(frame->painter, colour_fade(frame->painter->palette->notice, 0.28));
    for (int i = 0; i < frame->column_count; i++) {
        const float *values = frame->columns[i].extent.max;
        if (!frame->columns[i].held)
            continue;
        const double outer = round(scale_y(scale, values[limit]));
        const double inner =
            round(scale_y(scale, values[limit] + inwards * values[SIGNAL_WARNING_MARGIN]));
        bars_add(&bars, scale->box.x + i, MIN(outer, inner), MAX(outer, inner));
    }
    bars_finish(&bars);
}

/* Where the carriage can touch a person at the load station. */
static void draw_zone(const Scale *scale)
{
    Painter *painter = scale->frame->painter;
    const Box box = scale->box;
    const double y = round(scale_y(scale, room_end(&scale->frame->sim->settings, 1)));
    if (y <= box.y)
        return;
    paint_box(painter, (Box){box.x, box.y, box.width, y - box.y},
              colour_fade(painter->palette->notice, 0.2));
    paint_box(painter, (Box){box.x, y - 1, box.width, 1}, painter->palette->notice_text);
    paint_text(painter, _("Zone edge"), TEXT_SMALL, painter->palette->notice_text, box.x + 4,
               y - painter_line_height(painter) / 2, ALIGN_LEFT);
}

/* Noise could not be followed through dashes. */
static bool is_dashed(const PlotFrame *frame, const Trace *trace)
{
    return trace->dash > 0 &&
           !(trace->signal == SIGNAL_SFX_POSITION && is_zoomed_to_warning(frame, PANEL_POSITION));
}

/* One bar a column, from the least to the greatest value. It takes in the column before, so that
 * the trace is joined, and as thick on a steep slope as on a level one. */
static void fill_trace(const Scale *scale, const Trace *trace, Colour colour)
{
    const PlotFrame *frame = scale->frame;
    Bars bars = bars_begin(frame->painter, colour);
    for (int i = 0; i < frame->column_count; i++) {
        const Column *column = &frame->columns[i];
        if (!column->held)
            continue;
        const Extent *before = i > 0 && column[-1].held ? &column[-1].extent : &column->extent;
        const double top =
            scale_y(scale, MAX(column->extent.max[trace->signal], before->max[trace->signal]));
        const double bottom =
            scale_y(scale, MIN(column->extent.min[trace->signal], before->min[trace->signal]));
        /* A gap between dashes must not swallow a jump or a spike. */
        const bool in_gap =
            is_dashed(frame, trace) && (frame->first_column + i) % (trace->dash + 3) >= trace->dash;
        if (!in_gap || bottom - top > 6)
            bars_add(&bars, scale->box.x + i, top - HALF_TRACE_WIDTH, bottom + HALF_TRACE_WIDTH);
    }
    bars_finish(&bars);
}

static void stroke_trace(const Scale *scale, const Trace *trace, Colour colour)
{
    const PlotFrame *frame = scale->frame;
    const Plot *plot = frame->plot;
    cairo_t *cr = frame->painter->cr;
    const int64_t from_ms =
        MAX((int64_t)(plot->end_ms - plot->span_ms) - 1, history_first_ms(frame->history));
    const int64_t to_ms = MIN((int64_t)plot->end_ms + 2, history_last_ms(frame->history));
    /* What the safety task reads holds its value from one scan to the next. */
    const bool is_held = trace->dash > 0;

    double last_y = 0;
    for (int64_t time_ms = from_ms; time_ms <= to_ms; time_ms++) {
        const double x = plot_x_of(plot, frame->data, (double)time_ms);
        const double y = scale_y(scale, history_sample(frame->history, time_ms)[trace->signal]);
        if (time_ms > from_ms && time_ms < to_ms && is_held && y == last_y)
            continue;
        if (is_held && time_ms > from_ms)
            cairo_line_to(cr, x, last_y);
        cairo_line_to(cr, x, y);
        last_y = y;
    }
    paint_colour(frame->painter, colour);
    cairo_set_line_width(cr, 2 * HALF_TRACE_WIDTH);
    cairo_set_dash(cr, (double[]){trace->dash, 3}, is_dashed(frame, trace) ? 2 : 0, 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void draw_value_grid(const Scale *scale)
{
    Painter *painter = scale->frame->painter;
    const Box box = scale->box;
    const double spacing = fmin(LEAST_TICK_SPACING * painter->text_scale, box.height / 3.2);
    const double step = nice_step((scale->high - scale->low) * fmax(spacing, 12) / box.height);
    const double first = ceil(scale->low / step);
    for (int i = 0; i < 100 && (first + i) * step <= scale->high; i++) {
        const double y = floor(scale_y(scale, (first + i) * step));
        paint_box(painter, (Box){box.x, y, box.width, 1}, painter->palette->grid);
        paint_text(painter, tick_text((first + i) * step, step).text, TEXT_SMALL,
                   painter->palette->dim_text, box.x - 5,
                   CLAMP(y, box.y + 4, box.y + box.height - 4), ALIGN_RIGHT);
    }
}

static Colour colour_of(const Painter *painter, const Trace *trace)
{
    return G_STRUCT_MEMBER(Colour, painter->palette, trace->colour);
}

static void draw_legend(const PlotFrame *frame, PlotPanel panel, Box box)
{
    Painter *painter = frame->painter;
    const double line = painter_line_height(painter);
    double y = box.y + line / 2;

    paint_text(painter, _(panels[panel].title), TEXT_SMALL_BOLD, painter->palette->text, 8, y,
               ALIGN_LEFT);
    paint_text(painter, settings_unit(&frame->sim->settings, panels[panel].unit), TEXT_SMALL,
               painter->palette->dim_text, frame->width - 6, y, ALIGN_RIGHT);
    for (const Trace *trace = traces; trace < traces + G_N_ELEMENTS(traces); trace++) {
        if (plot_panel_of(trace->signal) != panel || !frame->plot->shown.has[trace->signal] ||
            y + line > box.y + box.height)
            continue;
        y += line;
        const Colour colour = colour_of(painter, trace);
        paint_line(painter, 8, round(y), 28, round(y), colour, 2,
                   is_dashed(frame, trace) ? MIN(trace->dash, 7) : 0);
        plot_draw_label(frame, trace->signal, _(trace->legend), 33, y);
        plot_draw_reading(frame, trace->signal, colour, y);
    }
    if (panel == PANEL_POSITION && frame->plot->shown.has[SIGNAL_WARNING_MARGIN] &&
        y + line <= box.y + box.height) {
        paint_box(painter, (Box){8, round(y + line - 4), 20, 8},
                  colour_fade(painter->palette->notice, 0.4));
        plot_draw_label(frame, SIGNAL_WARNING_MARGIN, _("Warning"), 33, y + line);
    }
}

void plot_draw_panel(const PlotFrame *frame, PlotPanel panel, Box box)
{
    Painter *painter = frame->painter;
    const bool *shown = frame->plot->shown.has;
    const Scale scale = scale_for(frame, panel, box);

    paint_box(painter, box, painter->palette->panel);
    plot_draw_time_grid(frame, box);
    draw_value_grid(&scale);
    draw_legend(frame, panel, box);

    cairo_save(painter->cr);
    cairo_rectangle(painter->cr, box.x, box.y, box.width, box.height);
    cairo_clip(painter->cr);
    if (panel == PANEL_POSITION && room_ends_at_zone(&frame->sim->settings, 1))
        draw_zone(&scale);
    if (panel == PANEL_POSITION && shown[SIGNAL_WARNING_MARGIN]) {
        draw_band(&scale, SIGNAL_POSITIVE_LIMIT, -1);
        draw_band(&scale, SIGNAL_NEGATIVE_LIMIT, 1);
    }
    for (size_t i = G_N_ELEMENTS(traces); i > 0; i--) {
        const Trace *trace = &traces[i - 1];
        if (plot_panel_of(trace->signal) != panel || !shown[trace->signal])
            continue;
        if (frame->plot->span_ms < box.width)
            stroke_trace(&scale, trace, colour_of(painter, trace));
        else
            fill_trace(&scale, trace, colour_of(painter, trace));
    }
    if (is_zoomed_to_warning(frame, panel))
        plot_draw_thresholds(&scale);
    cairo_restore(painter->cr);
}
