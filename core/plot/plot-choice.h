/* What a plot shows: which run, which time and which signals. */
#pragma once

#include "core/plot/painter.h"
#include "core/run/history-traces.h"
#include "core/run/run.h"

#define PLOT_MIN_SPAN_MS 20.0
#define PLOT_MAX_SPAN_MS ((double)HISTORY_SPAN_MS)
#define PLOT_NO_TIME (-1)

typedef struct {
    bool has[SIGNAL_COUNT];
} SignalSet;

typedef struct PlotColumns PlotColumns;

typedef struct {
    Run *run;      /* with a history */
    double end_ms; /* at the right edge */
    double span_ms;
    SignalSet shown;
    TagTraces *tags;      /* shown too; may be NULL */
    PlotColumns *columns; /* kept from one drawing to the next; may be NULL */
    double *label_y;      /* gets the height of each signal's name, where it has one; may be NULL */
    bool tags_lag;        /* their past is still being filled in, and the drawing must not wait */
    bool fit_position;    /* scale to the movement in view, not to the whole travel */
    bool zoom_to_warning; /* scale to where the nearer warning switches, and draw that */
    bool hide_fault_events; /* for a blind exercise */
    bool scrolling;         /* live, so that readings are slowed down to be legible */
    int64_t playhead_ms;    /* these may be PLOT_NO_TIME */
    int64_t hover_ms;
    int64_t cursor_ms[2];
} Plot;

SignalSet plot_usual_signals(bool of_cell);

/* The few of those that a newcomer needs. */
SignalSet plot_main_signals(bool of_cell);

/* False for a signal that is not worth showing on the cell, or on the bench. */
bool plot_signal_belongs(Signal signal, bool to_cell);

/* Shows [from_ms, to_ms] with the usual signals, and no cursors. */
Plot plot_of(Run *run, double from_ms, double to_ms);

bool plot_has_both_cursors(const Plot *plot);

/* The time of the readings: the hover, the playhead or the right edge. */
int64_t plot_reading_ms(const Plot *plot, bool is_state);

/* False for a span so long that its columns are whole chunks of the history. */
bool plot_is_detailed(const Plot *plot);

/* Fills in the past of the tags in view, until `deadline_us` of the monotonic clock. True if it is
 * complete. A drawing does this itself, unless `tags_lag` is set. */
bool plot_fill_tags(const Plot *plot, int64_t deadline_us);

/* The column at the left edge of the box, counted from time 0. */
int64_t plot_first_column(const Plot *plot, Box data);

double plot_x_of(const Plot *plot, Box data, double time_ms);
double plot_time_at(const Plot *plot, Box data, double x);
