#include "ui/machine/backdrop.h"

#include <math.h>

static cairo_surface_t *image_of(Painter *painter, double width, double height, BackdropDraw *draw,
                                 const void *data)
{
    cairo_t *outer = painter->cr;
    const PainterPart part = painter->part;
    const double scale = fmax(painter_pixel_scale(painter), 1);
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)ceil(width * scale), (int)ceil(height * scale));
    cairo_surface_set_device_scale(image, scale, scale);
    painter->cr = cairo_create(image);
    paint_colour(painter, painter->palette->background);
    cairo_paint(painter->cr);
    draw(painter, data);
    cairo_destroy(painter->cr);
    painter->cr = outer;
    painter->part = part;
    return image;
}

void backdrop_paint(Backdrop *backdrop, Painter *painter, double width, double height,
                    const char *key, BackdropDraw *draw, const void *data)
{
    cairo_t *cr = painter->cr;
    if (painter->probe) {
        cairo_save(cr);
        draw(painter, data);
        cairo_restore(cr);
        return;
    }
    g_autofree char *whole_key =
        g_strdup_printf("%p %a %a %a %a %s", (const void *)painter->palette,
                        painter_pixel_scale(painter), painter->text_scale, width, height, key);
    if (g_strcmp0(whole_key, backdrop->key) != 0) {
        backdrop_clear(backdrop);
        *backdrop =
            (Backdrop){image_of(painter, width, height, draw, data), g_steal_pointer(&whole_key)};
    }
    cairo_save(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(cr, backdrop->image, 0, 0);
    cairo_paint(cr);
    cairo_restore(cr);
}

void backdrop_clear(Backdrop *backdrop)
{
    g_clear_pointer(&backdrop->image, cairo_surface_destroy);
    g_clear_pointer(&backdrop->key, g_free);
}
