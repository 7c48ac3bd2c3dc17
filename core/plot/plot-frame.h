/* What the parts of one drawing of a plot share. Private to core/plot. */
#pragma once

#include "core/plot/plot-columns.h"

typedef struct {
    Painter *painter;
    const Plot *plot;
    History *history;
    const Sim *sim;
    Box data;
    double width;
    int column_count;
    int64_t first_column; /* counted from time 0, so that traces do not shimmer as they scroll */
    const Column *columns;
} PlotFrame;

typedef enum {
    PANEL_POSITION,
    PANEL_SPEED,
    PANEL_FORCE,
    PANEL_COUNT,
    PANEL_NONE = PANEL_COUNT, /* the signal has a lane */
} PlotPanel;

/* The values at the bottom and the top of a panel. */
typedef struct {
    const PlotFrame *frame;
    Box box;
    double low;
    double high;
} Scale;

/* Kept near the panel, since Cairo's coordinates overflow far outside it. */
static inline double scale_y(const Scale *scale, double value)
{
    const double share = (scale->high - value) / (scale->high - scale->low);
    return scale->box.y + scale->box.height * CLAMP(share, -0.1, 1.1);
}

Scale plot_scale_at_warning(const PlotFrame *frame, Box box);
void plot_draw_thresholds(const Scale *scale);

PlotPanel plot_panel_of(Signal signal);
void plot_draw_panel(const PlotFrame *frame, PlotPanel panel, Box box);
void plot_draw_lane(const PlotFrame *frame, Signal signal, Box box);

/* A signal's name, at the left of the traces. */
void plot_draw_label(const PlotFrame *frame, Signal signal, const char *name, double x, double y);
void plot_draw_tag(const PlotFrame *frame, guint index, Box box);

/* What a lane shows in one column. */
typedef struct {
    bool held;
    float min;
    float max;
} LaneColumn;

/* A bar wherever it is on. */
void plot_draw_bit(const PlotFrame *frame, const LaneColumn *columns, Box box, Colour colour);

/* The grid lines of the time axis, across `box`. */
void plot_draw_time_grid(const PlotFrame *frame, Box box);
void plot_draw_time_labels(const PlotFrame *frame, double y);
void plot_draw_event_marks(const PlotFrame *frame, double y);
void plot_draw_cursors(const PlotFrame *frame, double label_y);

/* A signal's value at the hover, the playhead or the right edge; or B - A, where both are set. */
void plot_draw_reading(const PlotFrame *frame, Signal signal, Colour colour, double y);
