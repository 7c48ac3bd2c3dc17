#include "core/plot/painter.h"

#include <math.h>

static bool is_whole(double pixels)
{
    return fabs(pixels - round(pixels)) < 1e-6;
}

double painter_pixel_scale(const Painter *painter)
{
    cairo_surface_t *target = cairo_get_group_target(painter->cr);
    if (cairo_surface_get_type(target) != CAIRO_SURFACE_TYPE_IMAGE ||
        target != cairo_get_target(painter->cr) || cairo_status(painter->cr))
        return 0;
    cairo_matrix_t matrix;
    double scale = 0;
    cairo_get_matrix(painter->cr, &matrix);
    cairo_surface_get_device_scale(target, &scale, NULL);
    const bool is_shift = matrix.xx == 1 && matrix.yy == 1 && matrix.xy == 0 && matrix.yx == 0;
    return is_shift && is_whole(matrix.x0 * scale) && is_whole(matrix.y0 * scale) ? scale : 0;
}

bool painter_clips_away(const Painter *painter, Box box)
{
    double clip[4];
    cairo_clip_extents(painter->cr, &clip[0], &clip[1], &clip[2], &clip[3]);
    return box.x > clip[2] || box.y > clip[3] || box.x + box.width < clip[0] ||
           box.y + box.height < clip[1];
}

void painter_name_box(Painter *painter, Box box, const char *words)
{
    PainterProbe *probe = painter->probe;
    if (!probe)
        return;
    cairo_user_to_device(painter->cr, &box.x, &box.y);
    cairo_user_to_device_distance(painter->cr, &box.width, &box.height);
    if (probe->x < box.x || probe->x > box.x + box.width || probe->y < box.y ||
        probe->y > box.y + box.height)
        return;
    g_free(probe->words);
    probe->words = g_strdup(words);
    probe->box = box;
}

Box paint_tag(Painter *painter, const char *text, Colour colour, double x, double y, double align,
              double min_x, double max_x)
{
    const double width = painter_text_width(painter, text, TEXT_SMALL_BOLD) + 12;
    const double height = painter_line_height(painter) + 3;
    const Box box = {round(fmax(min_x, fmin(x - width * align, max_x - width))),
                     round(y - height / 2), width, height};

    path_rounded_box(painter->cr, box, 5);
    paint_colour(painter, colour);
    cairo_fill(painter->cr);
    paint_text(painter, text, TEXT_SMALL_BOLD, colour_of_text_on(colour), box.x + 6,
               box.y + height / 2, ALIGN_LEFT);
    return box;
}

void paint_colour(Painter *painter, Colour colour)
{
    cairo_set_source_rgba(painter->cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void paint_box(Painter *painter, Box box, Colour colour)
{
    paint_colour(painter, colour);
    cairo_rectangle(painter->cr, box.x, box.y, box.width, box.height);
    cairo_fill(painter->cr);
}

void paint_line(Painter *painter, double x1, double y1, double x2, double y2, Colour colour,
                double width, double dash)
{
    cairo_t *cr = painter->cr;
    paint_colour(painter, colour);
    cairo_set_line_width(cr, width);
    cairo_set_dash(cr, (double[]){dash, dash * 0.75}, dash > 0 ? 2 : 0, 0);
    cairo_move_to(cr, x1, y1);
    cairo_line_to(cr, x2, y2);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

void paint_disc(Painter *painter, double x, double y, double radius, Colour colour)
{
    paint_colour(painter, colour);
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, x, y, radius, 0, 2 * G_PI);
    cairo_fill(painter->cr);
}

void path_rounded_box(cairo_t *cr, Box box, double radius)
{
    radius = fmax(0, fmin(radius, fmin(box.width, box.height) / 2));
    const double left = box.x + radius;
    const double right = box.x + box.width - radius;
    const double top = box.y + radius;
    const double bottom = box.y + box.height - radius;
    cairo_new_sub_path(cr);
    cairo_arc(cr, right, top, radius, -G_PI_2, 0);
    cairo_arc(cr, right, bottom, radius, 0, G_PI_2);
    cairo_arc(cr, left, bottom, radius, G_PI_2, G_PI);
    cairo_arc(cr, left, top, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

double nice_step(double least)
{
    const double power = pow(10, floor(log10(least)));
    if (least <= power)
        return power;
    if (least <= 2 * power)
        return 2 * power;
    return least <= 5 * power ? 5 * power : 10 * power;
}

NumberText tick_text(double value, double step)
{
    return number_fixed(value, (int)CLAMP(ceil(-log10(step) - 1e-9), 0, 6));
}
