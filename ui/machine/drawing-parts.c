#include <glib/gi18n.h>
#include <math.h>

#include "ui/machine/drawing.h"

#define FAN_X (-77.0)
#define FAN_SHARE 0.74 /* of the motor's height */
#define FAN_BLADES 7

static void outline(Painter *painter)
{
    paint_colour(painter, colour_fade(painter->palette->outline, 0.8));
    cairo_set_line_width(painter->cr, 1);
    cairo_stroke(painter->cr);
}

void draw_block(Painter *painter, Box box, double radius, Colour colour)
{
    path_rounded_box(painter->cr, box, radius);
    paint_colour(painter, colour);
    cairo_fill_preserve(painter->cr);
    outline(painter);
}

static void add_stop(cairo_pattern_t *gradient, double offset, Colour colour)
{
    cairo_pattern_add_color_stop_rgb(gradient, offset, colour.red, colour.green, colour.blue);
}

void draw_cylinder(Painter *painter, Box box, double radius, Colour colour)
{
    cairo_pattern_t *gradient = cairo_pattern_create_linear(0, box.y, 0, box.y + box.height);
    add_stop(gradient, 0, colour);
    add_stop(gradient, 0.28, colour_mix(colour, colour_from_hex(0xFFFFFF), 0.45));
    add_stop(gradient, 1, colour_mix(colour, colour_from_hex(0x000000), 0.35));
    path_rounded_box(painter->cr, box, radius);
    cairo_set_source(painter->cr, gradient);
    cairo_fill_preserve(painter->cr);
    cairo_pattern_destroy(gradient);
    outline(painter);
}

void draw_thread(Painter *painter, double from_x, double to_x, double radius, double pitch,
                 double shift)
{
    cairo_t *cr = painter->cr;
    const double slant = pitch * 0.4;
    const double first_x = from_x + shift - pitch * floor(shift / pitch);
    for (int i = 0; first_x + i * pitch + slant < to_x; i++) {
        cairo_move_to(cr, first_x + i * pitch, radius);
        cairo_rel_line_to(cr, slant, -2 * radius);
    }
    paint_colour(painter, colour_fade(painter->palette->outline, 0.6));
    cairo_set_line_width(cr, pitch / 6);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    cairo_stroke(cr);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_DEFAULT);
}

/* Slim and swept back, as a fan's are. */
static void path_blade(cairo_t *cr, double radius, double angle_rad)
{
    cairo_save(cr);
    cairo_translate(cr, FAN_X, 0);
    cairo_rotate(cr, angle_rad);
    cairo_scale(cr, radius, radius);
    cairo_move_to(cr, 0.1, -0.1);
    cairo_curve_to(cr, 0.4, -0.1, 0.62, -0.28, 0.66, -0.62);
    cairo_line_to(cr, 0.86, -0.28);
    cairo_curve_to(cr, 0.7, 0, 0.4, 0.1, 0.1, 0.08);
    cairo_restore(cr);
}

static double motor_half_height(const Scene *scene)
{
    return scene->preset == PRESET_EMPS ? 19 : 25;
}

void draw_motor_turning(Painter *painter, const Scene *scene, double angle_rad)
{
    const Palette *palette = painter->palette;
    const double radius = motor_half_height(scene) * FAN_SHARE;
    cairo_set_antialias(painter->cr, CAIRO_ANTIALIAS_FAST);
    for (int blade = 1; blade < FAN_BLADES; blade++)
        path_blade(painter->cr, radius, angle_rad + blade * 2 * G_PI / FAN_BLADES);
    paint_colour(painter, colour_from_hex(0xC4CAD2));
    cairo_fill(painter->cr);
    path_blade(painter->cr, radius, angle_rad);
    paint_colour(painter, colour_from_hex(scene->torque_on ? 0x56B4E9 : 0xC4CAD2));
    cairo_fill(painter->cr);
    cairo_set_antialias(painter->cr, CAIRO_ANTIALIAS_DEFAULT);
    paint_disc(painter, FAN_X, 0, radius / 4, colour_from_hex(0xE6E9ED));
    /* The coupling's two set screws come round in turn. */
    paint_disc(painter, cos(angle_rad) > 0 ? -14 : -7,
               7.5 * sin(angle_rad) * (cos(angle_rad) > 0 ? 1 : -1), 2, palette->outline);
}

static void draw_brake(Painter *painter, const Scene *scene)
{
    const Palette *palette = painter->palette;
    const double gap = scene->brake_closed ? 0 : 6;
    const Colour pad = scene->brake_closed ? palette->alarm : palette->metal;
    draw_cylinder(painter, (Box){-33, -12, 11, 24}, 1, palette->metal);
    draw_block(painter, (Box){-34, -20 - gap, 13, 8}, 2, pad);
    draw_block(painter, (Box){-34, 12 + gap, 13, 8}, 2, pad);
}

void draw_motor(Painter *painter, const Scene *scene)
{
    const Palette *palette = painter->palette;
    const bool is_round = scene->preset == PRESET_EMPS; /* the rig has a brushed DC motor */
    const double half = motor_half_height(scene);

    draw_cylinder(painter, (Box){-40, -4, 40, 8}, 0, palette->metal);
    draw_cylinder(painter, (Box){-MOTOR_LENGTH, -15, 16, 30}, 4, palette->metal_dark);
    draw_cylinder(painter, (Box){-110, -half, 68, 2 * half}, is_round ? 8 : 3,
                  is_round ? palette->metal : palette->metal_dark);
    for (int fin = -2; fin <= 2 && !is_round; fin++)
        paint_box(painter, (Box){-106, fin * 9 - 0.75, 60, 1.5},
                  colour_fade(palette->outline, 0.45));
    draw_block(painter, (Box){-44, -29, 8, 58}, 2, palette->metal);
    paint_disc(painter, FAN_X, 0, half * FAN_SHARE + 1, palette->metal);
    paint_disc(painter, FAN_X, 0, half * FAN_SHARE, colour_from_hex(0x2B2E33));
    if (scene->has_brake)
        draw_brake(painter, scene);

    draw_cylinder(painter, (Box){-19, -10, 17, 20}, 2, colour_from_hex(0xB08D3C));
}

void draw_padlock(Painter *painter, double x, double y, Colour colour, bool is_open)
{
    cairo_t *cr = painter->cr;
    const double shackle_x = is_open ? x - 8 : x;
    const double shackle_y = is_open ? y - 1 : y + 1;
    cairo_new_path(cr);
    cairo_move_to(cr, shackle_x - 4, is_open ? y + 2 : y + 6);
    cairo_arc(cr, shackle_x, shackle_y, 4, G_PI, 0);
    cairo_line_to(cr, shackle_x + 4, y + 6);
    paint_colour(painter, painter->palette->dim_text);
    cairo_set_line_width(cr, 2);
    cairo_stroke(cr);
    draw_block(painter, (Box){x - 7, y + 6, 14, 12}, 2, colour);
    paint_disc(painter, x, y + 12, 1.8, colour_from_hex(0xFFFFFF));
}

void draw_isolator(Painter *painter, const Scene *scene, double x, double y, double width)
{
    const Colour handle = colour_from_hex(0xD2291B);
    draw_block(painter, (Box){x - 13, y - 13, 26, 26}, 3, colour_from_hex(0xF2C200));
    painter_name_box(painter, (Box){x - 13, y - 13, 26, 26}, _("Isolator"));
    paint_disc(painter, x, y, 6, handle);
    draw_block(painter, scene->isolated ? (Box){x - 11, y - 3, 22, 6} : (Box){x - 3, y - 11, 6, 22},
               2, handle);
    if (!scene->isolated) {
        paint_text(painter, _("Isolator"), TEXT_SMALL, painter->palette->dim_text, x + 18, y,
                   ALIGN_LEFT);
        return;
    }
    draw_padlock(painter, x + 8, y + 1, colour_from_hex(0x1F5FBF), false);
    paint_tag(painter, _("Locked out"), painter->palette->notice, x + 18, y - 4, ALIGN_LEFT, 2,
              width - 2);
}

void draw_motor_state(Painter *painter, const Scene *scene, double x, double y, double width)
{
    if (!scene->torque_on)
        paint_tag(painter, _("Torque off"), painter->palette->dim_text, x, y, ALIGN_CENTRE, 2,
                  width - 2);
    if (scene->brake_closed)
        paint_tag(painter, _("Brake closed"), painter->palette->dim_text, x,
                  y + painter_line_height(painter) + 6, ALIGN_CENTRE, 2, width - 2);
}

void draw_reference_mark(Painter *painter, double x, double y)
{
    const double radius = 5;
    painter_name_box(painter, (Box){x - 8, y - 8, 16, 16}, _("Reference mark"));
    paint_disc(painter, x, y, radius + 1, painter->palette->text);
    for (int quarter = 0; quarter < 4; quarter += 2) {
        cairo_move_to(painter->cr, x, y);
        cairo_arc(painter->cr, x, y, radius, quarter * G_PI_2, (quarter + 1) * G_PI_2);
    }
    paint_colour(painter, painter->palette->background);
    cairo_fill(painter->cr);
}

void draw_burst(Painter *painter, double x, double y, double radius)
{
    const int points = 20;
    for (int i = 0; i < points; i++) {
        const double reach = radius * (i % 2 == 0 ? 1 - 0.12 * (i % 3) : 0.45);
        cairo_line_to(painter->cr, x + reach * cos(i * 2 * G_PI / points),
                      y + reach * sin(i * 2 * G_PI / points));
    }
    cairo_close_path(painter->cr);
    paint_colour(painter, painter->palette->notice);
    cairo_fill_preserve(painter->cr);
    paint_colour(painter, painter->palette->alarm);
    cairo_set_line_width(painter->cr, 2);
    cairo_stroke(painter->cr);
}

void draw_dashed_outline(Painter *painter, Box box, Colour colour)
{
    cairo_t *cr = painter->cr;
    cairo_rectangle(cr, box.x, box.y, box.width, box.height);
    paint_colour(painter, colour_fade(colour, 0.1));
    cairo_fill_preserve(cr);
    paint_colour(painter, colour);
    cairo_set_line_width(cr, 1.4);
    cairo_set_dash(cr, (double[]){5, 3}, 2, 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void path_arrow_head(cairo_t *cr, double x, double y, double back_rad)
{
    cairo_move_to(cr, x, y);
    cairo_line_to(cr, x + 7 * cos(back_rad - 0.4), y + 7 * sin(back_rad - 0.4));
    cairo_line_to(cr, x + 7 * cos(back_rad + 0.4), y + 7 * sin(back_rad + 0.4));
}

void draw_dimension(Painter *painter, double x1, double y1, double x2, double y2, Colour colour)
{
    const double along_rad = atan2(y2 - y1, x2 - x1);
    paint_line(painter, x1, y1, x2, y2, colour, 1, 0);
    path_arrow_head(painter->cr, x1, y1, along_rad);
    path_arrow_head(painter->cr, x2, y2, along_rad + G_PI);
    cairo_fill(painter->cr);
}
