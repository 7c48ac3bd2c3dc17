/* A widget drawn with a Painter, in the theme's palette and at the user's text size.
 *
 * It paints into an image of its own. GtkDrawingArea records each call and plays it back, which
 * costs about twice as much with no GPU. */
#pragma once

#include <gtk/gtk.h>

#include "core/plot/painter.h"

#define TRAINER_TYPE_CANVAS (trainer_canvas_get_type())
G_DECLARE_FINAL_TYPE(TrainerCanvas, trainer_canvas, TRAINER, CANVAS, GtkWidget)

typedef void CanvasDraw(Painter *painter, double width, double height, void *data);

/* `data` must outlive the canvas, as its parent does. */
TrainerCanvas *trainer_canvas_new(CanvasDraw *draw, void *data);

/* Gives the box, in whole pixels, in which things move, or none. True if all else is as it was in
 * the last drawing. */
typedef bool CanvasFindMotion(double width, double height, Box *box, void *data);

/* With this, the canvas draws only that box while it can. It is called before each drawing. The
 * drawing must cover every pixel, since the image is then not cleared first. */
void trainer_canvas_set_motion_finder(TrainerCanvas *self, CanvasFindMotion *find_motion);

/* Queues a drawing of all of it, for a change that the motion finder does not know of. */
void trainer_canvas_forget(TrainerCanvas *self);

/* The height that the drawing needs at the usual text size. Large text grows only as far as the
 * canvas is taller than that. */
void trainer_canvas_set_usual_height(TrainerCanvas *self, double height);

/* For a drawing that has grown so much that text of the usual size would look lost in it. */
void trainer_canvas_set_least_text_scale(TrainerCanvas *self, double scale);

/* What the drawing has at a point. The caller frees its words. */
PainterProbe trainer_canvas_probe(TrainerCanvas *self, double x, double y);

/* For measuring text between drawings. */
Painter *trainer_canvas_painter(TrainerCanvas *self);

/* For a widget that paints in the same way with a Painter that it shares. It must have a size. */
cairo_t *canvas_begin(GtkWidget *widget);
void canvas_finish(GtkWidget *widget, cairo_t *cr, GtkSnapshot *snapshot);

const Palette *theme_palette(void);
double theme_text_scale(GtkWidget *widget);
