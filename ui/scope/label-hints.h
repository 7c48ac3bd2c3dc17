/* Tooltips for the names at the left of the plots, which are drawn and so cannot have their own. */
#pragma once

#include <gtk/gtk.h>

#include "core/sim/signals.h"

typedef struct {
    double y[SIGNAL_COUNT]; /* of each name in the last drawing; 0 where it has none */
    double width;
    double line_height;
} LabelHints;

/* `hints` must outlive the widget, as its parent does. */
void label_hints_attach(LabelHints *hints, GtkWidget *widget);

/* NULL where no name is. */
char *label_hints_text_at(const LabelHints *hints, double x, double y);
