#include "ui/machine/slide-notes.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/machine/drawing.h"
#include "ui/machine/labels.h"

#define REACH_PX 100.0
#define BESIDE_3D_BUTTON_PX 58.0
#define LOAD_WIDTH 62.0
#define LINE_CLEARANCE_PX 5.0

static void draw_ruler(const Slide *slide)
{
    Painter *painter = slide->painter;
    const Scene *scene = slide->scene;
    const double pixels = slide->travel * slide->scale;
    const double step = nice_step((scene->high - scene->low) * (slide->upright ? 30 : 50) *
                                  painter->text_scale / pixels);
    const double fine = step / (fmod(step / pow(10, floor(log10(step))), 2) == 0 ? 4 : 5);

    for (int64_t tick = (int64_t)ceil(scene->low / fine);
         (double)tick * fine <= scene->high + fine / 100; tick++) {
        const double position = (double)tick * fine;
        const bool labelled = tick % llround(step / fine) == 0;
        const double length = labelled ? 9 : 5;
        const Point at = slide_point(slide, slide_u(slide, position), RULER_V);
        paint_box(painter,
                  slide->upright ? (Box){round(at.x), floor(at.y), length, 1}
                                 : (Box){floor(at.x), round(at.y), 1, length},
                  painter->palette->dim_text);
        if (labelled)
            paint_text(painter, tick_text(position, step).text, TEXT_SMALL,
                       painter->palette->dim_text, at.x + (slide->upright ? 15 : 0),
                       at.y + (slide->upright ? 0 : 12 + 7 * painter->text_scale),
                       slide->upright ? ALIGN_LEFT : ALIGN_CENTRE);
    }
    const Point mark = slide_point(slide, slide_u(slide, scene->reference_mark), RULER_V + 5);
    draw_reference_mark(painter, mark.x, mark.y);
}

static void draw_text(const Slide *slide, const char *text, TextStyle style, Colour colour,
                      Point at, double align)
{
    const double width = painter_text_width(slide->painter, text, style);
    paint_text(slide->painter, text, style, colour,
               fmax(2, fmin(at.x - width * align, slide->width - width - 2)), at.y, ALIGN_LEFT);
}

static Point isolator_point(const Slide *slide)
{
    if (slide->upright)
        return slide_point(slide, slide->travel + END_LENGTH + 36, -125);
    const Point above_motor = slide_point(slide, -END_LENGTH - 77, -62);
    return (Point){fmax(above_motor.x, BESIDE_3D_BUTTON_PX), above_motor.y};
}

void slide_draw_fixed_notes(const Slide *slide)
{
    Painter *painter = slide->painter;
    const Scene *scene = slide->scene;
    const Point state = slide->upright ? slide_point(slide, slide->travel + END_LENGTH + 86, -82)
                                       : slide_point(slide, -END_LENGTH - 77, 52);
    draw_ruler(slide);
    draw_motor_state(painter, scene, state.x, state.y, slide->width);
    draw_isolator(painter, scene, isolator_point(slide).x, isolator_point(slide).y, slide->width);
    for (int end = 0; end < 2 && scene->has_hard_stops && !slide->upright && !scene->crashed; end++)
        draw_text(slide, _("Hard stop"), TEXT_SMALL, painter->palette->dim_text,
                  slide_point(slide, end ? slide->travel + END_LENGTH - 14 : 14 - END_LENGTH, -38),
                  ALIGN_CENTRE);
}

static Spot spot_at(const Slide *slide, double u, double v, double align)
{
    const Point at = slide_point(slide, u, v);
    return (Spot){at.x, at.y, align, REACH_PX};
}

/* Beside a lift they have a column of their own, which the load never enters. */
static Box draw_tag(const Slide *slide, Labels *labels, const char *text, Colour colour, Spot spot)
{
    if (!slide->upright)
        return labels_tag(labels, spot, text, colour);
    spot.x = slide_point(slide, 0, UPRIGHT_TAG_V).x;
    spot.align = ALIGN_LEFT;
    return labels_stacked_tag(labels, spot, text, colour);
}

static void draw_limit_tags(const Slide *slide, Labels *labels, Box tags[SIDE_COUNT])
{
    const Scene *scene = slide->scene;
    const double apart_px = (slide_u(slide, scene->limits[SIDE_POSITIVE].position) -
                             slide_u(slide, scene->limits[SIDE_NEGATIVE].position)) *
                            slide->scale;
    const bool would_meet =
        fabs(apart_px) < (slide->upright ? 32 : 120) * slide->painter->text_scale;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        g_autofree char *text = scene_limit_text(scene, side);
        const bool is_further = (side == SIDE_POSITIVE) == (apart_px >= 0);
        Spot spot = spot_at(slide, slide_u(slide, scene->limits[side].position), TAG_V,
                            would_meet ? !is_further : ALIGN_CENTRE);
        /* Tags that would meet turn their backs on each other. */
        if (would_meet && slide->upright)
            spot.y += (is_further ? -1 : 1) * painter_line_height(slide->painter);
        tags[side] = draw_tag(slide, labels, text,
                              scene_limit_tag_colour(scene, side, slide->painter->palette), spot);
    }
}

/* Between the limit lines, or else on the roomier side of them. The choice goes by a text as long
 * as any, so that it stays in one place while the axis moves. */
static Box forecast_room(const Slide *slide)
{
    Scene longest = *slide->scene;
    longest.rest = longest.design_rest =
        (StoppingForecast){.position = longest.position + (longest.high - longest.low) / 2};
    g_autofree char *text = scene_forecast_text(&longest);
    const double a = slide_point(slide, slide_u(slide, longest.limits[0].position), 0).x;
    const double b = slide_point(slide, slide_u(slide, longest.limits[1].position), 0).x;
    const double edges[] = {slide_point(slide, -END_LENGTH, 0).x, fmin(a, b), fmax(a, b),
                            slide->width};
    int best = 1;
    for (int gap = 0; gap < 3; gap += 2) {
        const double room = edges[best + 1] - edges[best];
        if (edges[gap + 1] - edges[gap] > room &&
            edges[2] - edges[1] <
                painter_text_width(slide->painter, text, TEXT_SMALL) + 2 * LINE_CLEARANCE_PX)
            best = gap;
    }
    return (Box){edges[best] + LINE_CLEARANCE_PX, 0,
                 edges[best + 1] - edges[best] - 2 * LINE_CLEARANCE_PX};
}

static void draw_flat_forecast(const Slide *slide, Colour colour)
{
    /* In a very small drawing it would cover the tags of the limits. */
    if ((NOTE_V - TAG_V) * slide->scale < painter_line_height(slide->painter))
        return;
    const Box room = forecast_room(slide);
    g_autofree char *both = scene_forecast_text(slide->scene);
    const double width = painter_text_width(slide->painter, both, TEXT_SMALL);
    const double line = painter_line_height(slide->painter);
    const Point at = {fmin(room.x + room.width / 2, slide->width - 2 - width / 2),
                      slide_point(slide, 0, NOTE_V).y};
    /* In a narrow window there is no gap for it, so the lines pass behind. */
    if (width > room.width)
        paint_box(slide->painter,
                  (Box){round(at.x - width / 2) - 3, round(at.y - line / 2), width + 6, line},
                  slide->painter->palette->background);
    draw_text(slide, both, TEXT_SMALL, colour, at, ALIGN_CENTRE);
}

static void draw_forecast(const Slide *slide)
{
    const Scene *scene = slide->scene;
    const Palette *palette = slide->painter->palette;
    const Colour colour = scene->design_rest.hits_hard_stop ? palette->alarm : palette->position;
    if (!slide->upright) {
        draw_flat_forecast(slide, colour);
        return;
    }
    /* Above the highest place of the load and of a limit. */
    Point at = slide_point(slide, slide->travel + END_LENGTH + 4, UPRIGHT_TAG_V + 2);
    for (StoppingCase which = 0; which < STOPPING_CASE_COUNT; which++) {
        g_autofree char *text = scene_rest_text(scene, which);
        draw_text(slide, text, TEXT_SMALL, colour, at, ALIGN_LEFT);
        at.y += painter_line_height(slide->painter) - 1;
    }
}

static void draw_position(const Slide *slide)
{
    const Scene *scene = slide->scene;
    const double u = slide_u(slide, scene->position);
    const double load_v = scene->preset == PRESET_EMPS ? -37 : -30;
    g_autofree char *position = scene_position_text(scene, scene->position);
    /* On a small load there is room only for the number. Judged by the longest, so that it stays.
     */
    g_autofree char *longest = scene_position_text(scene, scene->high * 0.888);
    if (painter_number_width(slide->painter, longest, TEXT_SMALL_BOLD) > LOAD_WIDTH * slide->scale)
        position[strcspn(position, " ")] = '\0';
    const Point at =
        slide->upright ? slide_point(slide, u - 2, -51) : slide_point(slide, u, load_v);
    paint_changing_number(slide->painter, position, TEXT_SMALL_BOLD, colour_from_hex(0x24272B),
                          at.x, at.y, ALIGN_CENTRE);
}

void slide_draw_notes(const Slide *slide, Box limit_tags[SIDE_COUNT])
{
    const Scene *scene = slide->scene;
    const Palette *palette = slide->painter->palette;
    const double u = slide_u(slide, scene->position);
    Labels labels = {slide->painter, {2, 0, slide->width - 4, slide->height}};
    draw_position(slide);
    draw_limit_tags(slide, &labels, limit_tags);
    if (scene->crashed) {
        g_autofree char *crash = scene_crash_text(scene);
        labels_tag(&labels,
                   slide->upright ? spot_at(slide, u + (u < slide->travel / 2 ? 36 : -44),
                                            UPRIGHT_LOAD_V, ALIGN_LEFT)
                                  : spot_at(slide, u, NOTE_V, ALIGN_CENTRE),
                   crash, palette->alarm);
    }
    if (scene->shows_believed)
        draw_tag(slide, &labels, _("SFX position"), palette->believed,
                 spot_at(slide, slide_u(slide, scene->believed), NOTE_V, ALIGN_CENTRE));
    else if (scene->shows_rest && !scene->crashed)
        draw_forecast(slide);
}
