/* A rotary table from above, turned by a worm. 0 degrees is at the top, and angles run clockwise.
 */
#include <glib/gi18n.h>
#include <math.h>

#include "core/machine/step.h"
#include "ui/machine/drawing.h"

#define TABLE_RADIUS 62.0
#define DIAL_RADIUS 80.0
#define MOTOR_X (-186.0)
#define WORM_Y (TABLE_RADIUS + 6)
#define TEETH 36

typedef struct {
    Painter *painter;
    const Scene *scene;
    double width;
    double x;
    double y;
    double scale;
} Table;

static Table table_of(Painter *painter, const Scene *scene, double width, double height)
{
    const double scale = fmax(0.3, fmin(height / 204, width / 620));
    return (Table){painter, scene, width, round(width / 2 + 40 * scale), round(height / 2), scale};
}

static double radians_of(double degrees)
{
    return (degrees - 90) * G_PI / 180;
}

static double within_turn(double degrees)
{
    return CLAMP(degrees, 0, DEGREES_PER_TURN);
}

static void fill_sector(Painter *painter, double from_degrees, double to_degrees, double inner,
                        double outer, Colour colour)
{
    const double from = radians_of(fmin(from_degrees, to_degrees));
    const double to = radians_of(fmax(from_degrees, to_degrees));
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, 0, 0, outer, from, to);
    cairo_arc_negative(painter->cr, 0, 0, inner, to, from);
    paint_colour(painter, colour);
    cairo_fill(painter->cr);
}

static void draw_ray(Painter *painter, double degrees, double inner, double outer, Colour colour,
                     double width, double dash)
{
    const double angle = radians_of(degrees);
    paint_line(painter, inner * cos(angle), inner * sin(angle), outer * cos(angle),
               outer * sin(angle), colour, width, dash);
}

static void draw_worm_and_motor(const Table *table)
{
    Painter *painter = table->painter;
    cairo_save(painter->cr);
    cairo_translate(painter->cr, MOTOR_X, WORM_Y);
    draw_cylinder(painter, (Box){0, -4, 160, 8}, 0, painter->palette->metal);
    draw_cylinder(painter, (Box){156, -7, 60, 14}, 0, painter->palette->metal);
    draw_block(painter, (Box){0, -14, 12, 28}, 2, painter->palette->metal);
    draw_motor(painter, table->scene);
    cairo_restore(painter->cr);
}

static void draw_turning_parts(const Table *table)
{
    Painter *painter = table->painter;
    const double worm_turns = table->scene->motor_travel / DEGREES_PER_TURN * TEETH;
    const double pitch = 2 * G_PI * TABLE_RADIUS / TEETH;
    cairo_save(painter->cr);
    cairo_translate(painter->cr, MOTOR_X, WORM_Y);
    draw_thread(painter, 156, 216, 7, pitch, -worm_turns * pitch);
    draw_motor_turning(painter, table->scene, worm_turns * G_PI / 2);
    cairo_restore(painter->cr);
}

static void draw_dial(const Table *table)
{
    Painter *painter = table->painter;
    const Palette *palette = painter->palette;
    paint_disc(painter, 0, 0, DIAL_RADIUS, palette->panel);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const SceneLimit *limit = &table->scene->limits[side];
        const double at = within_turn(limit->position);
        fill_sector(painter, at, side == SIDE_POSITIVE ? DEGREES_PER_TURN : 0, TABLE_RADIUS,
                    DIAL_RADIUS, colour_fade(palette->alarm, limit->tripped ? 0.35 : 0.12));
        fill_sector(painter, at, within_turn(limit->warning_edge), TABLE_RADIUS, DIAL_RADIUS,
                    colour_fade(palette->notice, limit->warned ? 0.7 : 0.3));
    }
    for (int degrees = 0; degrees < DEGREES_PER_TURN; degrees += 10) {
        const double angle = radians_of(degrees);
        const double inner = DIAL_RADIUS - (degrees % 30 == 0 ? 7 : 3.5);
        cairo_move_to(painter->cr, inner * cos(angle), inner * sin(angle));
        cairo_line_to(painter->cr, DIAL_RADIUS * cos(angle), DIAL_RADIUS * sin(angle));
    }
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, 0, 0, DIAL_RADIUS, 0, 2 * G_PI);
    paint_colour(painter, palette->dim_text);
    cairo_set_line_width(painter->cr, 1);
    cairo_stroke(painter->cr);
}

static void draw_plate(const Table *table)
{
    Painter *painter = table->painter;
    const Palette *palette = painter->palette;
    cairo_t *cr = painter->cr;
    cairo_save(cr);
    cairo_rotate(cr, radians_of(table->scene->position));
    for (int i = 0; i < 4 * TEETH; i++) {
        const double radius = TABLE_RADIUS + (i % 4 < 2 ? 2 : -2);
        cairo_line_to(cr, radius * cos(i * G_PI_2 / TEETH), radius * sin(i * G_PI_2 / TEETH));
    }
    paint_colour(painter, palette->metal_dark);
    cairo_fill(cr);
    paint_disc(painter, 0, 0, TABLE_RADIUS - 6, palette->metal);
    for (int slot = 1; slot < 6; slot++)
        draw_ray(painter, 90 + 60 * slot, 33, TABLE_RADIUS - 9, palette->metal_dark, 4, 0);

    draw_block(painter, (Box){26, -12, 26, 24}, 3, colour_from_hex(0x1F7DBA));
    cairo_move_to(cr, DIAL_RADIUS - 3, 0);
    cairo_line_to(cr, 52, -6);
    cairo_line_to(cr, 52, 6);
    paint_colour(painter, palette->position);
    cairo_fill(cr);
    cairo_restore(cr);
    paint_disc(painter, 0, 0, 31, palette->outline);
    paint_disc(painter, 0, 0, 30, palette->background);
}

static void draw_markers(const Table *table)
{
    Painter *painter = table->painter;
    const Scene *scene = table->scene;
    const Palette *palette = painter->palette;
    if (scene->shows_rest) {
        const double rest =
            scene->position +
            clamp_magnitude(scene->rest.position - scene->position, DEGREES_PER_TURN);
        draw_ray(painter, scene->design_rest.position, TABLE_RADIUS - 6, DIAL_RADIUS,
                 palette->position, 1, 2);
        fill_sector(painter, scene->position, rest, DIAL_RADIUS - 4, DIAL_RADIUS,
                    palette->position);
        draw_ray(painter, rest, TABLE_RADIUS - 6, DIAL_RADIUS, palette->position, 1.6, 4);
    }
    if (scene->shows_believed)
        draw_ray(painter, scene->believed, 31, DIAL_RADIUS + 3, palette->believed, 3, 5);
    for (Side side = 0; side < SIDE_COUNT; side++)
        draw_ray(painter, within_turn(scene->limits[side].position), TABLE_RADIUS - 6,
                 DIAL_RADIUS + 16, palette->alarm, 2, scene->monitored ? 0 : 4);
}

static void locate(const Table *table, double degrees, double radius, double *x, double *y)
{
    *x = table->x + radius * table->scale * cos(radians_of(degrees));
    *y = table->y + radius * table->scale * sin(radians_of(degrees));
}

static void draw_labels(const Table *table, Box limit_tags[SIDE_COUNT])
{
    Painter *painter = table->painter;
    const Scene *scene = table->scene;
    const Palette *palette = painter->palette;
    double x = 0;
    double y = 0;
    for (int degrees = 0; degrees < DEGREES_PER_TURN; degrees += 90) {
        locate(table, degrees, DIAL_RADIUS + (degrees % 180 == 0 ? 13 : 17), &x, &y);
        paint_text(painter, number_exact(degrees).text, TEXT_SMALL, palette->dim_text, x, y,
                   ALIGN_CENTRE);
    }
    locate(table, scene->reference_mark, DIAL_RADIUS, &x, &y);
    draw_reference_mark(painter, x, y);
    paint_text(painter, number_fixed(scene->position, 1).text, TEXT_BOLD, palette->text, table->x,
               table->y - 6, ALIGN_CENTRE);
    paint_text(painter, scene->unit, TEXT_SMALL, palette->dim_text, table->x, table->y + 9,
               ALIGN_CENTRE);
    draw_motor_state(painter, scene, table->x - 263 * table->scale, table->y, table->width);
    draw_isolator(painter, scene, table->x - 263 * table->scale, table->y - 44 * table->scale,
                  table->width);

    locate(table, 90, DIAL_RADIUS + 40, &x, &y);
    if (scene->shows_believed) {
        paint_tag(painter, _("SFX position"), palette->believed, x, y + 60 * table->scale,
                  ALIGN_LEFT, 0, table->width);
    } else if (scene->shows_rest) {
        for (StoppingCase which = 0; which < STOPPING_CASE_COUNT; which++) {
            g_autofree char *text = scene_rest_text(scene, which);
            paint_text(painter, text, TEXT_SMALL, palette->position, x,
                       y + 60 * table->scale + which * painter_line_height(painter), ALIGN_LEFT);
        }
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        g_autofree char *text = scene_limit_text(scene, side);
        locate(table, within_turn(scene->limits[side].position), DIAL_RADIUS + 13, &x, &y);
        limit_tags[side] = paint_tag(painter, text, scene_limit_tag_colour(scene, side, palette), x,
                                     y, x < table->x ? ALIGN_RIGHT : ALIGN_LEFT, 0, table->width);
    }
}

static void go_to_table(const Table *table)
{
    cairo_save(table->painter->cr);
    cairo_translate(table->painter->cr, table->x, table->y);
    cairo_scale(table->painter->cr, table->scale, table->scale);
}

static void draw_backdrop(Painter *painter, const void *table)
{
    go_to_table(table);
    draw_dial(table);
    draw_worm_and_motor(table);
    cairo_restore(painter->cr);
}

static void draw(Painter *painter, const Scene *scene, double width, double height,
                 Backdrop *backdrop, Box limit_tags[SIDE_COUNT])
{
    const Table table = table_of(painter, scene, width, height);
    g_autofree char *key = scene_still_key(scene);
    backdrop_paint(backdrop, painter, width, height, key, draw_backdrop, &table);
    go_to_table(&table);
    draw_turning_parts(&table);
    draw_plate(&table);
    draw_markers(&table);
    cairo_restore(painter->cr);
    draw_labels(&table, limit_tags);
}

/* From the motor's fan to the right edge, where the stopping distances are written. */
static Box moving_box(const Scene *scene, double width, double height)
{
    const Table table = table_of(NULL, scene, width, height);
    const double left = fmax(0, floor(table.x + (MOTOR_X - 100) * table.scale));
    return (Box){left, 0, width - left, height};
}

static double position_at(const Scene *scene, double width, double height, double x, double y,
                          double *pixels_per_unit)
{
    const Table table = table_of(NULL, scene, width, height);
    *pixels_per_unit = fmax(hypot(x - table.x, y - table.y), TABLE_RADIUS) * G_PI / 180;
    return fmod(atan2(x - table.x, table.y - y) * 180 / G_PI + DEGREES_PER_TURN, DEGREES_PER_TURN);
}

const Drawing table_drawing = {draw, position_at, moving_box};
