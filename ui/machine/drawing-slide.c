/* A carriage on a screw: the ball screw, the lift and the EMPS rig. */
#include <math.h>

#include "ui/machine/drawing.h"
#include "ui/machine/slide-notes.h"

#define THREAD_PITCH 13.0
#define THREAD_STARTS 6

static Slide slide_of(Painter *painter, const Scene *scene, double width, double height)
{
    Slide slide = {painter, scene, width, height, scene->preset == PRESET_VERTICAL};
    const double along = slide.upright ? height : width;
    const double scale =
        fmax(0.3, slide.upright ? fmin(width / 250, along / 600) : fmin(height / 178, along / 700));
    const double motor_end = MOTOR_LENGTH + END_LENGTH + 10;
    slide.scale = scale;
    slide.travel = fmax(10, along / scale - motor_end - END_LENGTH - 14);
    if (slide.upright)
        cairo_matrix_init(&slide.to_screen, 0, -scale, scale, 0, round(width / 2 + 22 * scale),
                          height - (END_LENGTH + 14) * scale);
    else
        cairo_matrix_init(&slide.to_screen, scale, 0, 0, scale, motor_end * scale,
                          round(height / 2 + 9 * scale));
    return slide;
}

static void draw_zones(const Slide *slide)
{
    const Palette *palette = slide->painter->palette;
    const double height = RULER_V - NOTE_V - 8;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const SceneLimit *limit = &slide->scene->limits[side];
        const double u = slide_u(slide, limit->position);
        const double end = side == SIDE_POSITIVE ? fmax(slide->travel, u) : fmin(0, u);
        paint_box(slide->painter, (Box){u, NOTE_V + 8, end - u, height},
                  colour_fade(palette->alarm, limit->tripped ? 0.24 : 0.07));
        paint_box(slide->painter,
                  (Box){u, NOTE_V + 8, slide_u(slide, limit->warning_edge) - u, height},
                  colour_fade(palette->notice, limit->warned ? 0.55 : 0.2));
    }
}

static double screw_radius(const Scene *scene)
{
    return scene->preset == PRESET_EMPS ? 4.5 : 6.5;
}

static void go_to_motor(const Slide *slide)
{
    cairo_translate(slide->painter->cr, slide->upright ? slide->travel + END_LENGTH : -END_LENGTH,
                    0);
    cairo_scale(slide->painter->cr, slide->upright ? -1 : 1, 1);
}

static void draw_frame(const Slide *slide)
{
    Painter *painter = slide->painter;
    const Scene *scene = slide->scene;
    const Palette *palette = painter->palette;
    const double from_u = -END_LENGTH - (slide->upright ? 0 : 112);
    const double to_u = slide->travel + END_LENGTH + (slide->upright ? 46 : 0);
    const double radius = screw_radius(scene);

    draw_block(painter, (Box){from_u, BASE_V, to_u - from_u, 10}, 2, palette->metal_dark);
    draw_block(painter, (Box){-END_LENGTH, RAIL_V, slide->travel + 2 * END_LENGTH, BASE_V - RAIL_V},
               0, palette->metal_light);
    for (int i = 0; i * 40 < slide->travel + 2 * CARRIAGE_HALF; i++)
        paint_box(painter, (Box){i * 40 - CARRIAGE_HALF, RAIL_V + 3.5, 3, 3}, palette->metal_dark);
    draw_cylinder(painter, (Box){-END_LENGTH, -radius, slide->travel + 2 * END_LENGTH, 2 * radius},
                  0, palette->metal);

    for (Side side = 0; side < SIDE_COUNT; side++) {
        const bool positive = side == SIDE_POSITIVE;
        const double face = positive ? slide->travel + CARRIAGE_HALF : -CARRIAGE_HALF;
        draw_block(
            painter,
            (Box){positive ? face + BUFFER : face - BUFFER - BEARING, -28, BEARING, BASE_V + 28}, 2,
            palette->metal);
        if (scene->has_hard_stops)
            draw_block(painter, (Box){positive ? face : face - BUFFER, -15, BUFFER, 30}, 3,
                       colour_from_hex(0x2B2E33));
    }
    /* The rig has a second encoder, at the far end of its screw. */
    if (scene->preset == PRESET_EMPS)
        draw_cylinder(painter, (Box){slide->travel + END_LENGTH, -12, 10, 24}, 3,
                      palette->metal_dark);

    cairo_save(painter->cr);
    go_to_motor(slide);
    draw_motor(painter, scene);
    cairo_restore(painter->cr);
}

static void draw_turning_parts(const Slide *slide)
{
    Painter *painter = slide->painter;
    const Scene *scene = slide->scene;
    const double shift =
        (scene->motor_travel - scene->low) / (scene->high - scene->low) * slide->travel;
    const double bare = CARRIAGE_HALF + (scene->has_hard_stops ? 0 : BUFFER) - 1;
    draw_thread(painter, -bare, slide->travel + bare, screw_radius(scene), THREAD_PITCH, shift);
    cairo_save(painter->cr);
    go_to_motor(slide);
    draw_motor_turning(painter, scene, shift / (THREAD_PITCH * THREAD_STARTS) * 2 * G_PI);
    cairo_restore(painter->cr);
}

static void draw_load(const Slide *slide, double u, Colour paint)
{
    Painter *painter = slide->painter;
    const Colour crate = colour_from_hex(0xDDBE8A);
    if (slide->upright) {
        draw_block(painter,
                   (Box){u - CARRIAGE_HALF, UPRIGHT_LOAD_V, 7, CARRIAGE_V - UPRIGHT_LOAD_V}, 1,
                   paint);
        draw_block(painter, (Box){u - CARRIAGE_HALF + 7, -82, 40, 62}, 2, crate);
    } else if (slide->scene->preset == PRESET_EMPS) {
        for (int plate = 0; plate < 2; plate++)
            draw_block(painter, (Box){u - 33, CARRIAGE_V - 5 * (plate + 1), 66, 5}, 1,
                       painter->palette->metal_dark);
        draw_block(painter, (Box){u - 33, LOAD_V, 66, CARRIAGE_V - 10 - LOAD_V}, 1,
                   colour_from_hex(0xD5D9DF));
    } else {
        draw_block(painter, (Box){u - 33, LOAD_V + 4, 66, CARRIAGE_V - LOAD_V - 4}, 3, crate);
    }
}

static void draw_prop(const Slide *slide)
{
    const Colour yellow = colour_from_hex(0xF2C200);
    const double top = slide_u(slide, slide->scene->prop_position) - CARRIAGE_HALF;
    draw_block(slide->painter, (Box){-END_LENGTH, -57, top + END_LENGTH, 12}, 1, yellow);
    draw_block(slide->painter, (Box){-END_LENGTH, -69, 5, 36}, 1, yellow);
    draw_block(slide->painter, (Box){top - 5, -69, 5, 36}, 1, yellow);
}

static void draw_carriage(const Slide *slide)
{
    Painter *painter = slide->painter;
    const Scene *scene = slide->scene;
    const Palette *palette = painter->palette;
    const Colour paint = colour_from_hex(0x1F7DBA);
    const double u = slide_u(slide, scene->position);
    Box body = {slide_u(slide, scene->rest.position) - CARRIAGE_HALF, CARRIAGE_V, 2 * CARRIAGE_HALF,
                RAIL_V + 4 - CARRIAGE_V};

    if (scene->shows_rest) {
        const Colour colour = scene->rest.hits_hard_stop ? palette->alarm : palette->position;
        const Colour design =
            scene->design_rest.hits_hard_stop ? palette->alarm : palette->position;
        const double design_u = slide_u(slide, scene->design_rest.position);
        paint_box(painter, (Box){u, RULER_V - 4, design_u - u, 4}, colour_fade(design, 0.4));
        paint_line(painter, design_u, RAIL_V + 4, design_u, RULER_V, design, 1.4, 0);
        draw_dashed_outline(painter, body, colour);
        paint_line(painter, body.x + CARRIAGE_HALF, RAIL_V + 4, body.x + CARRIAGE_HALF, RULER_V,
                   colour, 1.4, 0);
        paint_box(painter, (Box){u, RULER_V - 4, body.x + CARRIAGE_HALF - u, 4}, colour);
    }
    /* To its tag, and behind the load. */
    if (scene->shows_believed)
        paint_line(painter, slide_u(slide, scene->believed),
                   slide->upright ? UPRIGHT_TAG_V + 4 : NOTE_V, slide_u(slide, scene->believed),
                   CARRIAGE_V, palette->believed, 2, 0);
    if (scene->propped)
        draw_prop(slide);
    draw_load(slide, u, paint);
    body.x = u - CARRIAGE_HALF;
    draw_cylinder(painter, body, 4, paint);
    for (int bolt = 0; bolt < 4; bolt++)
        paint_disc(painter, u + (bolt % 2 ? 20 : -20), bolt < 2 ? -9 : 15, 2.2,
                   palette->metal_light);
    paint_line(painter, u, CARRIAGE_V + 3, u, RAIL_V + 4, colour_from_hex(0xFFFFFF), 1.5, 0);
    cairo_move_to(painter->cr, u, RULER_V + 2);
    cairo_line_to(painter->cr, u - 6, RAIL_V + 4);
    cairo_line_to(painter->cr, u + 6, RAIL_V + 4);
    paint_colour(painter, palette->position);
    cairo_fill(painter->cr);

    if (scene->shows_believed) {
        body.x = slide_u(slide, scene->believed) - CARRIAGE_HALF;
        draw_dashed_outline(painter, body, palette->believed);
        paint_line(painter, body.x + CARRIAGE_HALF, CARRIAGE_V, body.x + CARRIAGE_HALF, RULER_V,
                   palette->believed, 2, 0);
    }
    if (scene->crashed)
        draw_burst(painter, u + copysign(CARRIAGE_HALF, scene->impact_speed), -4, 24);
}

static void draw_backdrop(Painter *painter, const void *data)
{
    const Slide *slide = data;
    cairo_save(painter->cr);
    cairo_transform(painter->cr, &slide->to_screen);
    draw_zones(slide);
    draw_frame(slide);
    cairo_restore(painter->cr);
    slide_draw_fixed_notes(slide);
}

static void draw(Painter *painter, const Scene *scene, double width, double height,
                 Backdrop *backdrop, Box limit_tags[SIDE_COUNT])
{
    const Slide slide = slide_of(painter, scene, width, height);
    g_autofree char *key = scene_still_key(scene);
    backdrop_paint(backdrop, painter, width, height, key, draw_backdrop, &slide);
    cairo_save(painter->cr);
    cairo_transform(painter->cr, &slide.to_screen);
    draw_turning_parts(&slide);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const double u = slide_u(&slide, scene->limits[side].position);
        paint_line(painter, u, slide.upright ? UPRIGHT_TAG_V + 4 : TAG_V, u, RULER_V + 6,
                   painter->palette->alarm, 2, scene->monitored ? 0 : 5);
    }
    draw_carriage(&slide);
    cairo_restore(painter->cr);
    slide_draw_notes(&slide, limit_tags);
}

/* A lift fills its drawing. */
static Box moving_box(const Scene *scene, double width, double height)
{
    const Slide slide = slide_of(NULL, scene, width, height);
    if (slide.upright)
        return (Box){0};
    const double left = floor(slide_point(&slide, -END_LENGTH - 100, 0).x);
    const double top = fmax(0, floor(slide_point(&slide, 0, NOTE_V - 8).y - 10));
    const double bottom = fmin(height, ceil(slide_point(&slide, 0, RULER_V + 4).y));
    return (Box){left, top, width - left, bottom - top};
}

static double position_at(const Scene *scene, double width, double height, double x, double y,
                          double *pixels_per_unit)
{
    Slide slide = slide_of(NULL, scene, width, height);
    const double units_per_u = (scene->high - scene->low) / slide.travel;
    *pixels_per_unit = slide.scale / units_per_u;
    cairo_matrix_invert(&slide.to_screen);
    cairo_matrix_transform_point(&slide.to_screen, &x, &y);
    return scene->low + x * units_per_u;
}

const Drawing slide_drawing = {draw, position_at, moving_box};
