/* Drawing into an image whose pixels are those of the screen, however much the widget is enlarged.
 * Such an image is sharp, and is shown with no scaling, which is slow without a GPU. */
#pragma once

#include <gtk/gtk.h>

#include "core/plot/painter.h"

/* How a widget's units lie on the pixels of the screen. */
typedef struct {
    double scale;           /* pixels in a unit */
    graphene_point_t spare; /* from the widget's origin to the nearest pixel, in units */
    bool has_cairo_renderer;
} PixelGrid;

PixelGrid pixel_grid_of(GtkWidget *widget);

/* The smallest box of whole pixels that holds `box`. Both are in the widget's units. */
Box pixel_grid_cover(const PixelGrid *grid, Box box);

/* An image for a box that pixel_grid_cover() gave, to be drawn on in the widget's units. It is not
 * cleared if it `will_be_covered`. */
cairo_t *pixel_grid_begin(const PixelGrid *grid, Box box, bool will_be_covered);

/* Destroys `cr`, and gives its image, or NULL if that is empty. */
GskRenderNode *pixel_grid_finish(const PixelGrid *grid, Box box, cairo_t *cr);

/* Appends such an image, or a part of one, on whole pixels. */
void pixel_grid_append(const PixelGrid *grid, GtkSnapshot *snapshot, GskRenderNode *image);

/* The place of such a box in the image's own terms, which are pixels. */
graphene_rect_t pixel_grid_rect(const PixelGrid *grid, Box box);
