#include "ui/scope/label-hints.h"

#include <math.h>

#include "core/guidance/lamp.h"

char *label_hints_text_at(const LabelHints *hints, double x, double y)
{
    Signal nearest = 0;
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++) {
        if (fabs(hints->y[signal] - y) < fabs(hints->y[nearest] - y))
            nearest = signal;
    }
    const bool is_on_name = x < hints->width && hints->y[nearest] > 0 &&
                            fabs(hints->y[nearest] - y) <= hints->line_height / 2;
    return is_on_name ? lamp_explain(nearest, NULL) : NULL;
}

static gboolean on_query(const LabelHints *hints, int x, int y, gboolean by_keyboard,
                         GtkTooltip *tooltip)
{
    g_autofree char *text = by_keyboard ? NULL : label_hints_text_at(hints, x, y);
    gtk_tooltip_set_text(tooltip, text);
    const int half_line = (int)(hints->line_height / 2);
    gtk_tooltip_set_tip_area(tooltip,
                             &(GdkRectangle){0, y - half_line / 2, (int)hints->width, half_line});
    return text != NULL;
}

void label_hints_attach(LabelHints *hints, GtkWidget *widget)
{
    gtk_widget_set_has_tooltip(widget, TRUE);
    g_signal_connect_swapped(widget, "query-tooltip", G_CALLBACK(on_query), hints);
}
