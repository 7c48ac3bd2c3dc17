#include "core/plot/readout.h"

#include <glib/gi18n.h>
#include <math.h>

#define PADDING 8.0
#define POINTER_GAP 14.0

NumberText readout_value(Signal signal, double value)
{
    const SignalType type = signal_info(signal)->type;
    const bool is_real = type == SIGNAL_TYPE_REAL || type == SIGNAL_TYPE_LREAL;
    NumberText text =
        number_fixed(value, is_real && fabs(value) < 1e4 ? 1 + (fabs(value) < 10) : 0);
    if (type == SIGNAL_TYPE_BOOL)
        g_strlcpy(text.text, value != 0 ? _("on") : _("off"), sizeof text.text);
    return text;
}

void readout_draw_card(Painter *painter, const float values[SIGNAL_COUNT], const Settings *settings,
                       double x, Box area)
{
    const Palette *palette = painter->palette;
    const double line = painter_line_height(painter) - 1;
    const double column_width = round(196 * painter->text_scale);
    const int most_rows = MAX(1, (int)((area.height - 2 * PADDING) / line));
    const int columns = MAX(2, (SIGNAL_COUNT + most_rows - 1) / most_rows);
    const int rows = (SIGNAL_COUNT + columns - 1) / columns;

    Box card = {0, area.y + 2, columns * (column_width + PADDING) + PADDING,
                rows * line + 2 * PADDING};
    card.x = x > area.x + area.width / 2 ? x - POINTER_GAP - card.width : x + POINTER_GAP;
    card.x = round(fmax(area.x, fmin(card.x, area.x + area.width - card.width))) + 0.5;
    path_rounded_box(painter->cr, card, 7);
    paint_colour(painter, colour_fade(palette->background, 0.96));
    cairo_fill_preserve(painter->cr);
    paint_colour(painter, palette->dim_text);
    cairo_set_line_width(painter->cr, 1);
    cairo_stroke(painter->cr);

    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        const SignalInfo *info = signal_info(signal);
        const int column = (int)signal / rows;
        const double left = card.x + PADDING + column * (column_width + PADDING);
        const double y = card.y + PADDING + ((int)signal % rows + 0.5) * line;
        const bool quiet = values[signal] == (float)signal_quiet_code(signal);
        const bool per_minute =
            signal == SIGNAL_SFX_SPEED && settings->value[SETTING_SFX_TIME_UNIT] == SFX_MINUTES;
        g_autofree char *value = g_strchomp(
            g_strjoin(" ", readout_value(signal, values[signal]).text,
                      per_minute ? _("/min") : settings_unit(settings, info->unit), NULL));
        paint_text(painter, _(info->label), TEXT_SMALL, palette->dim_text, left, y, ALIGN_LEFT);
        paint_text(painter, value, quiet ? TEXT_SMALL : TEXT_SMALL_BOLD,
                   quiet ? palette->dim_text : palette->text, left + column_width - 6, y,
                   ALIGN_RIGHT);
    }
}
