#include "ui/machine/plan-notes.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/machine/cell-labels.h"
#include "ui/machine/drawing.h"
#include "ui/machine/plan-figure.h"

#define TOP_ROW_Y 12.0
#define ROOMY_FLOOR 72.0
#define NEAR 24.0
#define FAR 200.0

static double front_y(const Plan *plan)
{
    return plan->fence.y + plan->fence.height;
}

/* The first row of the floor, in front of the stations. */
static double floor_y(const Plan *plan)
{
    return plan->track_end_y + 12;
}

static void reserve_parts(Labels *labels, const Plan *plan)
{
    const Box fence = plan->fence;
    const Box leaf = plan_gate_leaf(plan);
    const Box bay = plan->bay;
    labels_reserve(labels, (Box){0, 0, fence.x, plan->ruler_y});
    labels_reserve(labels,
                   (Box){fence.x, fence.y - 2, fence.width, plan->track_end_y - fence.y + 3});
    labels_reserve(labels, (Box){leaf.x, leaf.y - 5, leaf.width, leaf.height + 10});
    labels_reserve(labels, plan->gateway);
    labels_reserve(labels, (Box){bay.x - 5, bay.y + bay.height - 6, bay.width + 10, 12});
    for (PersonPlace place = PLACE_OUTSIDE; place <= PLACE_FENCE; place++) {
        if (plan_footprints(plan, place).width > 0)
            labels_reserve(labels, plan_footprints(plan, place));
    }
}

static void label_limits(Labels *labels, const Plan *plan, Box tags[SIDE_COUNT])
{
    const Scene *scene = plan->scene;
    const Palette *palette = labels->painter->palette;
    double middle_x = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        g_autofree char *text = scene_limit_text(scene, side);
        const Spot spot = {plan_x(plan, scene->limits[side].position), TOP_ROW_Y, ALIGN_CENTRE,
                           FAR};
        const Box tag = scene->limits[side].tripped
                            ? labels_tag(labels, spot, text, palette->alarm)
                            : labels_plate(labels, spot, text, palette->dim_text);
        tags[side] = (Box){tag.x * plan->zoom, tag.y * plan->zoom + plan->offset_y,
                           tag.width * plan->zoom, tag.height * plan->zoom};
        middle_x += spot.x / SIDE_COUNT;
    }
    cell_label_watch(labels, (Spot){middle_x, TOP_ROW_Y, ALIGN_CENTRE, FAR}, &scene->cell);
}

static void label_guards(Labels *labels, const Plan *plan)
{
    const CellScene *cell = &plan->scene->cell;
    const double isolator_x = plan->fence.x + 16;
    const double isolator_y = fmin(front_y(plan) + 24, plan->height - 20);
    labels_reserve(labels, (Box){isolator_x - 14, isolator_y - 14, 110, 34});
    draw_isolator(labels->painter, plan->scene, isolator_x, isolator_y, plan->width);
    cell_label_state(labels, (Spot){plan_gate_leaf(plan).x - 8, front_y(plan), ALIGN_RIGHT, FAR},
                     cell_scene_gate(cell));
    cell_label_state(labels,
                     (Spot){plan->bay.x - 10, plan->bay.y + plan->bay.height, ALIGN_RIGHT, FAR},
                     cell_scene_curtain(cell));
}

static void label_axis(Labels *labels, const Plan *plan)
{
    const Scene *scene = plan->scene;
    const Palette *palette = labels->painter->palette;
    const Spot corner = {plan->fence.x + 9, floor_y(plan), ALIGN_LEFT, 4 * NEAR};
    if (scene->crashed) {
        g_autofree char *crash = scene_crash_text(scene);
        labels_tag(labels, (Spot){plan_x(plan, scene->position), corner.y, ALIGN_CENTRE, FAR},
                   crash, palette->alarm);
    }
    if (scene->shows_believed)
        labels_tag(labels, (Spot){plan_x(plan, scene->believed), corner.y, ALIGN_CENTRE, FAR},
                   _("SFX position"), palette->believed);
    if (!scene->torque_on)
        labels_plate(labels, corner, _("Torque off"), palette->dim_text);
    if (scene->brake_closed)
        labels_plate(labels, corner, _("Brake closed"), palette->dim_text);
    if (scene->shows_rest && !scene->crashed) {
        g_autofree char *text = scene_forecast_text(scene);
        labels_text(labels, corner, text,
                    scene->design_rest.hits_hard_stop ? palette->alarm : palette->position);
    }
}

static void label_design_distance(Labels *labels, const Plan *plan)
{
    const Scene *scene = plan->scene;
    const Palette *palette = labels->painter->palette;
    const double limit_x = plan_x(plan, scene->limits[SIDE_POSITIVE].position);
    const double distance = scene->cell.design_distance;
    const Spot spot = {fmin(limit_x + 90, plan->bay.x - 9), floor_y(plan) - 1, ALIGN_RIGHT, NEAR};
    g_autofree char *text = g_strdup_printf(_("Design distance: %s %s"),
                                            number_fixed(ceil(distance), 0).text, scene->unit);
    if (scene->cell.lacks_room)
        labels_tag(labels, (Spot){spot.x, spot.y + 3, ALIGN_RIGHT, FAR},
                   _("Too little room to stop"), palette->alarm);
    else if (isfinite(distance))
        labels_text(labels, spot, text, palette->dim_text);
}

static void label_person(Labels *labels, const Plan *plan)
{
    const CellScene *cell = &plan->scene->cell;
    const Box figure = plan_figure(plan);
    const Box bay = plan->bay;
    if (cell->person.way != PLACE_FENCE)
        labels_reserve(labels, (Box){bay.x - 4, bay.y, 8, bay.height});
    cell_label_protection(labels, figure, figure.y + figure.height * 0.7, &cell->protection);
}

static void name_parts(Labels *labels, const Plan *plan)
{
    const Scene *scene = plan->scene;
    const Palette *palette = labels->painter->palette;
    const Box bay = plan->bay;
    const double zone_x = plan_x(plan, scene->cell.model.zone_edge);
    const double beams_y = bay.y + bay.height;
    g_autofree char *zone = g_strdup_printf(_("Danger zone from %s"),
                                            number_fixed(scene->cell.model.zone_edge, 0).text);
    labels_text(labels, (Spot){zone_x, TOP_ROW_Y, ALIGN_LEFT, 3 * NEAR}, zone,
                palette->notice_text);
    if (scene->cell.test_rod)
        labels_plate(labels, (Spot){bay.x + 10, beams_y + 20, ALIGN_RIGHT, 2 * NEAR}, _("Test rod"),
                     palette->dim_text);
    labels_text(labels, (Spot){bay.x + bay.width / 2, beams_y - 15, ALIGN_CENTRE, 8},
                _("Load station"), palette->dim_text);
}

/* In two lines, since the strip beside the load station is narrow. */
static void label_curtain_distance(Labels *labels, const Plan *plan)
{
    Painter *painter = labels->painter;
    const Box bay = plan->bay;
    const NumberText number = number_fixed(plan->scene->cell.model.curtain_gap, 0);
    const double line = painter_line_height(painter);
    const Spot spot = {bay.x + bay.width + 16, (plan->track_end_y + bay.y + bay.height) / 2,
                       ALIGN_LEFT, 2 * NEAR};
    const Box box =
        labels_place(labels, spot, painter_text_width(painter, number.text, TEXT_SMALL), 2 * line);
    for (int row = 0; row < 2 && box.width > 0; row++)
        paint_text(painter, row == 0 ? number.text : plan->scene->unit, TEXT_SMALL,
                   painter->palette->dim_text, box.x, box.y + (row + 0.5) * line, ALIGN_LEFT);
}

static void draw_hint(Labels *labels, const Plan *plan, const PlanPointer *pointer)
{
    const char *hint = plan_pointer_hint(pointer, plan);
    double x = 0;
    double y = 0;
    plan_pointer_locate(pointer, plan, &x, &y);
    if (pointer->carries)
        plan_draw_carried_figure(labels->painter, plan, x, y);
    if (hint)
        paint_tag(labels->painter, hint, labels->painter->palette->text, x, fmax(y - 32, TOP_ROW_Y),
                  ALIGN_CENTRE, 2, plan->width - 2);
}

void plan_draw_notes(Painter *painter, const Plan *plan, const PlanPointer *pointer,
                     Box limit_tags[SIDE_COUNT])
{
    Labels labels = {painter, {2, 1, plan->width - 4, plan->height - 2}};
    reserve_parts(&labels, plan);
    label_limits(&labels, plan, limit_tags);
    /* These come before the figure, or they would jump aside whenever it walks past. */
    label_guards(&labels, plan);
    labels_reserve(&labels, plan_figure(plan));
    const bool has_room_for_all = front_y(plan) - plan->track_end_y >= ROOMY_FLOOR;
    if (has_room_for_all)
        label_design_distance(&labels, plan);
    label_person(&labels, plan);
    label_axis(&labels, plan);
    if (!has_room_for_all)
        label_design_distance(&labels, plan);
    name_parts(&labels, plan);
    label_curtain_distance(&labels, plan);
    draw_hint(&labels, plan, pointer);
}
