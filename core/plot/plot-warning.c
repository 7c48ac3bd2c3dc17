/* The position panel, zoomed to where an early warning switches. */
#include <glib/gi18n.h>
#include <math.h>

#include "core/plot/bars.h"
#include "core/plot/plot-frame.h"
#include "core/plot/thresholds.h"

/* Over a longer span, a change of a threshold is placed only to the nearest second. */
#define MOST_STEPPED_SPAN_MS 20000

/* Homing takes a noisy reading too, so the SFX position can be off by twice the noise. */
static double noise_reach(const Sim *sim)
{
    return 2 * sim->settings.value[SETTING_NOISE];
}

/* With room for twice the hysteresis that the noise needs, so that the scale stays still while
 * that is being set. It grows to keep the axis in view. */
Scale plot_scale_at_warning(const PlotFrame *frame, Box box)
{
    const Sim *sim = frame->sim;
    const int side = thresholds_nearer_side(sim);
    const Thresholds at = thresholds_of(sim, side);
    const double reach = fmax(noise_reach(sim), fmax(fabs(at.on - at.off) / 2, 0.5));
    const double inner = at.on - side * 2 * reach;
    const double low = fmin(fmin(inner, at.on - reach), sim_position(sim) - reach);
    const double high = fmax(fmax(inner, at.on + reach), sim_position(sim) + reach);
    const double for_tag = painter_line_height(frame->painter) + 5;
    const double padding = (high - low) * for_tag / fmax(box.height - 2 * for_tag, for_tag);
    return (Scale){frame, box, low - padding, high + padding};
}

/* The hysteresis is no signal, so its past comes from the states themselves. */
static void move_to_column(const PlotFrame *frame, const Column *column, Sim *past, bool is_first)
{
    const bool steps = frame->plot->span_ms <= MOST_STEPPED_SPAN_MS;
    const int64_t held_ms = MAX(column->from_ms, history_first_ms(frame->history));
    const int64_t time_ms = steps ? held_ms : held_ms - held_ms % HISTORY_CHUNK_MS;
    if (is_first || (!steps && time_ms != past->time_ms))
        history_state_at(frame->history, time_ms, past);
    while (past->time_ms < time_ms)
        history_step_again(frame->history, past);
}

static void draw_threshold_lines(const Scale *scale, int side)
{
    const PlotFrame *frame = scale->frame;
    g_autofree Thresholds *at = g_new(Thresholds, (size_t)frame->column_count);
    Sim past;
    for (int i = 0; i < frame->column_count; i++) {
        if (!frame->columns[i].held)
            continue;
        move_to_column(frame, &frame->columns[i], &past, i == 0 || !frame->columns[i - 1].held);
        at[i] = thresholds_of(&past, side);
    }
    /* The second is dashed, so that both show where they lie on each other. */
    for (int is_on = 1; is_on >= 0; is_on--) {
        const Palette *palette = frame->painter->palette;
        Bars bars = bars_begin(frame->painter, is_on ? palette->notice_text : palette->speed);
        for (int i = 0; i < frame->column_count; i++) {
            if (!frame->columns[i].held || (!is_on && (frame->first_column + i) % 14 >= 8))
                continue;
            const double y = round(scale_y(scale, is_on ? at[i].on : at[i].off));
            bars_add(&bars, scale->box.x + i, y - 1, y + 1);
        }
        bars_finish(&bars);
    }
}

/* Each on the outer side of its line, so that the two never meet. */
static void label_thresholds(const Scale *scale, int side)
{
    Painter *painter = scale->frame->painter;
    const Thresholds at = thresholds_of(scale->frame->sim, side);
    const char *unit = settings_unit(&scale->frame->sim->settings, UNIT_POSITION);
    const double offset = side * (painter_line_height(painter) / 2 + 3);
    const double left = scale->box.x + 4; /* away from the newest samples */
    const double right = scale->box.x + scale->box.width - 4;
    g_autofree char *on = g_strdup_printf(side > 0 ? _("Warning + comes on above %s %s")
                                                   : _("Warning − comes on below %s %s"),
                                          number_exact_real((float)at.on).text, unit);
    g_autofree char *off =
        g_strdup_printf(side > 0 ? _("It goes off below %s %s") : _("It goes off above %s %s"),
                        number_exact_real((float)at.off).text, unit);
    /* Clear of the noise around an axis that rests on the first line. */
    const double noise = side * noise_reach(scale->frame->sim);
    const double half = fabs(offset) - 1;
    const Box box = scale->box;
    const double on_y = scale_y(scale, at.on + noise) - offset;
    const double off_y = scale_y(scale, at.off) + offset;
    paint_tag(painter, on, painter->palette->notice_text, left,
              CLAMP(on_y, box.y + half, box.y + box.height - half), ALIGN_LEFT, box.x, right);
    paint_tag(painter, off, painter->palette->speed, left,
              CLAMP(off_y, box.y + half, box.y + box.height - half), ALIGN_LEFT, box.x, right);
}

void plot_draw_thresholds(const Scale *scale)
{
    const int side = thresholds_nearer_side(scale->frame->sim);
    draw_threshold_lines(scale, side);
    label_thresholds(scale, side);
}
