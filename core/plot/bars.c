#include "core/plot/bars.h"

#include <math.h>

#define OPAQUE 256
#define RED_AND_BLUE 0x00FF00FFU

static Box to_pixels(const Bars *bars, Box box)
{
    const cairo_matrix_t *matrix = &bars->to_pixels;
    return (Box){box.x * matrix->xx + matrix->x0, box.y * matrix->yy + matrix->y0,
                 box.width * matrix->xx, box.height * matrix->yy};
}

/* An error of rounding must never take the clip past the edge of the image. */
static void keep_inside(Box *clip_px, cairo_surface_t *image)
{
    const double right = MIN(clip_px->x + clip_px->width, cairo_image_surface_get_width(image));
    const double bottom = MIN(clip_px->y + clip_px->height, cairo_image_surface_get_height(image));
    const double left = MAX(clip_px->x, 0);
    const double top = MAX(clip_px->y, 0);
    *clip_px = (Box){left, top, right - left, bottom - top};
}

Bars bars_begin(Painter *painter, Colour colour)
{
    Bars bars = {painter, colour};
    const double scale = painter_pixel_scale(painter);
    if (scale == 0)
        return bars;

    cairo_surface_t *image = cairo_get_group_target(painter->cr);
    cairo_matrix_t shift;
    double clip[4];
    cairo_surface_flush(image);
    cairo_get_matrix(painter->cr, &shift);
    cairo_clip_extents(painter->cr, &clip[0], &clip[1], &clip[2], &clip[3]);
    cairo_matrix_init(&bars.to_pixels, scale, 0, 0, scale, shift.x0 * scale, shift.y0 * scale);
    bars.pixels = cairo_image_surface_get_data(image);
    bars.stride = cairo_image_surface_get_stride(image);
    bars.clip_px = to_pixels(&bars, (Box){clip[0], clip[1], clip[2] - clip[0], clip[3] - clip[1]});
    keep_inside(&bars.clip_px, image);
    return bars;
}

static uint32_t pixel_of(Colour colour)
{
    return 0xFF000000U | (uint32_t)(colour.red * 255 + 0.499) << 16 |
           (uint32_t)(colour.green * 255 + 0.499) << 8 | (uint32_t)(colour.blue * 255 + 0.499);
}

/* Two channels at a time. `share` runs up to OPAQUE. */
static uint32_t blend(uint32_t under, uint32_t over, uint32_t share)
{
    const uint32_t rest = OPAQUE - share;
    const uint32_t low = (under & RED_AND_BLUE) * rest + (over & RED_AND_BLUE) * share;
    const uint32_t high = (under >> 8 & RED_AND_BLUE) * rest + (over >> 8 & RED_AND_BLUE) * share;
    return (low >> 8 & RED_AND_BLUE) | (high & ~RED_AND_BLUE);
}

/* Two neighbours must agree on their common edge, whatever the error of rounding. */
static int column_at(double x_px)
{
    return (int)(x_px + 1e-6);
}

static void write_pixels(const Bars *bars, Box box)
{
    const Box clip = bars->clip_px;
    const int from_x = column_at(MAX(box.x, clip.x));
    const int to_x = column_at(MIN(box.x + box.width, clip.x + clip.width));
    const double top = MAX(box.y, clip.y);
    const double bottom = MIN(box.y + box.height, clip.y + clip.height);
    const uint32_t ink = pixel_of(bars->colour);
    for (int y = (int)MIN(top, bottom); top < bottom && y < bottom - 1e-6; y++) {
        uint32_t *row = (uint32_t *)(bars->pixels + (ptrdiff_t)y * bars->stride);
        const double covered = MIN(y + 1, bottom) - MAX(y, top);
        const uint32_t share = (uint32_t)(covered * bars->colour.alpha * OPAQUE);
        for (int x = from_x; x < to_x; x++)
            row[x] = blend(row[x], ink, share);
    }
}

static void flush(Bars *bars)
{
    const Box box = bars->waiting;
    if (box.width == 0 || !isfinite(box.y + box.height))
        return;
    if (bars->pixels)
        write_pixels(bars, to_pixels(bars, box));
    else
        cairo_rectangle(bars->painter->cr, box.x, box.y, box.width, box.height);
}

void bars_add(Bars *bars, double x, double top, double bottom)
{
    Box *waiting = &bars->waiting;
    if (x != waiting->x + waiting->width || top != waiting->y || bottom - top != waiting->height) {
        flush(bars);
        *waiting = (Box){x, top, 0, bottom - top};
    }
    waiting->width++;
}

void bars_finish(Bars *bars)
{
    flush(bars);
    if (bars->pixels) {
        cairo_surface_mark_dirty(cairo_get_group_target(bars->painter->cr));
    } else {
        paint_colour(bars->painter, bars->colour);
        cairo_fill(bars->painter->cr);
    }
}
