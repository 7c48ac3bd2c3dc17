/* The lanes: a bar while a BOOL is on, and a numbered bar for each value of a code. */
#include <glib/gi18n.h>
#include <math.h>

#include "core/plot/plot-frame.h"

/* A pulse of one scan is drawn at least this wide. */
#define LEAST_BAR_WIDTH 2.0

/* Columns [from, to) in which the signal's greatest value is the same. */
typedef struct {
    int from;
    int to;
    float value;
} Stretch;

static bool next_stretch(const PlotFrame *frame, const LaneColumn *columns, Stretch *stretch)
{
    int at = stretch->to;
    while (at < frame->column_count && !columns[at].held)
        at++;
    if (at == frame->column_count)
        return false;
    *stretch = (Stretch){at, at, columns[at].max};
    while (stretch->to < frame->column_count && columns[stretch->to].held &&
           columns[stretch->to].max == stretch->value)
        stretch->to++;
    return true;
}

static Box bar_of(Box lane, Stretch stretch, double inset)
{
    const double width = fmax(stretch.to - stretch.from, LEAST_BAR_WIDTH);
    return (Box){lane.x + fmin(stretch.from, lane.width - width), lane.y + inset, width,
                 lane.height - 2 * inset};
}

/* A brief drop inside a bar is cut out of its top, so that it shows as a brief pulse does. */
static void draw_notches(const PlotFrame *frame, const LaneColumn *columns, Box lane)
{
    for (int i = 1; i + 1 < frame->column_count; i++) {
        const LaneColumn *column = &columns[i];
        const float top = column->max;
        if (column[-1].held && column[1].held && column->min < top && column[-1].max == top &&
            column[1].max == top)
            cairo_rectangle(frame->painter->cr, lane.x + i, lane.y + 1, 1,
                            round(lane.height * 0.6));
    }
    paint_colour(frame->painter, frame->painter->palette->background);
    cairo_fill(frame->painter->cr);
}

static void draw_bars(const PlotFrame *frame, const LaneColumn *columns, float quiet, Box lane,
                      Colour colour, double inset)
{
    Painter *painter = frame->painter;
    for (int raised = 0; raised < 2; raised++) {
        for (Stretch stretch = {0}; next_stretch(frame, columns, &stretch);) {
            Box bar = bar_of(lane, stretch, inset);
            if (!raised)
                bar = (Box){bar.x, bar.y + bar.height - 1, bar.width, 1};
            if ((stretch.value != quiet) == raised)
                cairo_rectangle(painter->cr, bar.x, bar.y, bar.width, bar.height);
        }
        paint_colour(painter,
                     raised ? colour
                            : colour_mix(painter->palette->grid, painter->palette->dim_text, 0.35));
        cairo_fill(painter->cr);
    }
    draw_notches(frame, columns, lane);
}

static void write_numbers(const PlotFrame *frame, const LaneColumn *columns, Signal signal,
                          Box lane, Colour colour)
{
    Painter *painter = frame->painter;
    const bool is_code = signal_info(signal)->type == SIGNAL_TYPE_CODE;
    const double y = lane.y + lane.height / 2;
    double free_from = lane.x;

    for (Stretch stretch = {0}; next_stretch(frame, columns, &stretch);) {
        const Box bar = bar_of(lane, stretch, 1);
        const bool quiet = stretch.value == (float)signal_quiet_code(signal);
        const double x = fmax(bar.x + 4, free_from);
        const double room = bar.x + bar.width - x - 2;
        if (stretch.from > 0 && !quiet)
            paint_box(painter, (Box){bar.x, bar.y, 1, bar.height}, painter->palette->background);
        if (room < 8 && (quiet || !is_code || free_from > bar.x + bar.width + 2))
            continue;

        const NumberText number = number_fixed(stretch.value, 0);
        const double width = painter_text_width(painter, number.text, TEXT_SMALL_BOLD);
        if (width <= room) {
            const Colour ink = quiet ? painter->palette->dim_text : painter->palette->background;
            const char *meaning = signal_code_meaning(signal, (int)stretch.value);
            paint_text(painter, number.text, TEXT_SMALL_BOLD, ink, x, y, ALIGN_LEFT);
            if (!quiet && width + 6 + painter_text_width(painter, meaning, TEXT_SMALL) <= room)
                paint_text(painter, meaning, TEXT_SMALL, ink, x + width + 6, y, ALIGN_LEFT);
        } else if (is_code && !quiet && bar.x + bar.width + width + 2 <= lane.x + lane.width) {
            /* Too brief for its number, which stands beside it. */
            free_from = bar.x + bar.width + 2;
            free_from += paint_text(painter, number.text, TEXT_SMALL_BOLD, colour, free_from, y,
                                    ALIGN_LEFT) +
                         6;
        }
    }
}

static double bit_inset(Box lane)
{
    return round(lane.height * 0.2);
}

void plot_draw_bit(const PlotFrame *frame, const LaneColumn *columns, Box box, Colour colour)
{
    draw_bars(frame, columns, 0, box, colour, bit_inset(box));
}

static LaneColumn *columns_of(const PlotFrame *frame, Signal signal)
{
    LaneColumn *columns = g_new(LaneColumn, (size_t)frame->column_count);
    for (int i = 0; i < frame->column_count; i++) {
        const Column *column = &frame->columns[i];
        columns[i] =
            (LaneColumn){column->held, column->extent.min[signal], column->extent.max[signal]};
    }
    return columns;
}

/* The bar stays, since the bit is on, but it does not look like a warning. */
static void fade_before_homing(const PlotFrame *frame, const LaneColumn *columns, Box lane)
{
    const Palette *palette = frame->painter->palette;
    g_autofree LaneColumn *unhomed = g_new(LaneColumn, (size_t)frame->column_count);
    for (int i = 0; i < frame->column_count; i++) {
        const bool is_faded = columns[i].held && columns[i].max != 0 &&
                              frame->columns[i].extent.min[SIGNAL_SFX_HOMED] == 0;
        unhomed[i] = (LaneColumn){is_faded, 1, 1};
    }
    for (Stretch stretch = {0}; next_stretch(frame, unhomed, &stretch);)
        paint_box(frame->painter, bar_of(lane, stretch, bit_inset(lane)),
                  colour_mix(palette->grid, palette->dim_text, 0.2));
}

void plot_draw_label(const PlotFrame *frame, Signal signal, const char *name, double x, double y)
{
    paint_text(frame->painter, name, TEXT_SMALL, frame->painter->palette->text, x, y, ALIGN_LEFT);
    if (frame->plot->label_y)
        frame->plot->label_y[signal] = y;
}

void plot_draw_lane(const PlotFrame *frame, Signal signal, Box box)
{
    Painter *painter = frame->painter;
    const Colour colour = palette_tone(painter->palette, signal_info(signal)->tone);
    g_autofree LaneColumn *columns = columns_of(frame, signal);
    const double y = box.y + box.height / 2;

    plot_draw_label(frame, signal, _(signal_info(signal)->label), 8, y);
    if (signal_info(signal)->type == SIGNAL_TYPE_BOOL) {
        plot_draw_bit(frame, columns, box, colour);
        if (signal_needs_home(signal))
            fade_before_homing(frame, columns, box);
    } else {
        draw_bars(frame, columns, (float)signal_quiet_code(signal), box, colour, 0);
        write_numbers(frame, columns, signal, box, colour);
    }
    plot_draw_reading(frame, signal, painter->palette->text, y);
}
