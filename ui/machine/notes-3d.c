#include "ui/machine/notes-3d.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/machine/cell-labels.h"

#define REACH_PX 120.0
#define FIGURE_SLIMNESS 0.22

static const Box view_buttons = {0, 0, 92, 42};

typedef struct {
    Labels labels;
    const Scene *scene;
    const Assembly *assembly;
    const graphene_matrix_t *view_projection;
} Notes;

/* False where the anchor is out of view. */
static bool locate(const Notes *notes, const graphene_point3d_t *anchor, Spot *spot)
{
    const Box view = notes->labels.bounds;
    graphene_vec4_t at;
    graphene_vec4_init(&at, anchor->x, anchor->y, anchor->z, 1);
    graphene_matrix_transform_vec4(notes->view_projection, &at, &at);
    const double x = graphene_vec4_get_x(&at) / graphene_vec4_get_w(&at);
    const double y = graphene_vec4_get_y(&at) / graphene_vec4_get_w(&at);
    *spot = (Spot){view.x + (1 + x) * view.width / 2, view.y + (1 - y) * view.height / 2,
                   ALIGN_CENTRE, REACH_PX};
    return fabs(x) < 1 && fabs(y) < 1.2;
}

static void tag(Notes *notes, const graphene_point3d_t *anchor, const char *text, Colour colour)
{
    Spot spot;
    if (locate(notes, anchor, &spot))
        labels_tag(&notes->labels, spot, text, colour);
}

static void label_limits(Notes *notes)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        g_autofree char *text = scene_limit_text(notes->scene, side);
        tag(notes, &notes->assembly->limit_anchors[side], text,
            scene_limit_tag_colour(notes->scene, side, notes->labels.painter->palette));
    }
}

static void label_load(Notes *notes)
{
    const Scene *scene = notes->scene;
    const Palette *palette = notes->labels.painter->palette;
    g_autofree char *text =
        scene->crashed ? scene_crash_text(scene) : scene_position_text(scene, scene->position);
    tag(notes, &notes->assembly->load_anchor, text,
        scene->crashed ? palette->alarm : palette->position);
}

static void label_person(Notes *notes)
{
    Spot head;
    Spot feet;
    Spot front;
    locate(notes, &notes->assembly->cell_anchors.front, &front);
    locate(notes, &notes->assembly->cell_anchors.head, &head);
    locate(notes, &notes->assembly->cell_anchors.feet, &feet);
    const double height = fabs(feet.y - head.y);
    const double half = fabs(feet.x - head.x) / 2 + fmax(height * FIGURE_SLIMNESS, 12);
    const Box figure = {(head.x + feet.x) / 2 - half, fmin(head.y, feet.y), 2 * half, height};
    labels_reserve(&notes->labels, figure);
    /* The card lies on the floor in front of the cell, where it hides least. */
    cell_label_protection(&notes->labels, figure, fmax(feet.y, front.y),
                          &notes->scene->cell.protection);
}

static void label_cell(Notes *notes)
{
    Labels *labels = &notes->labels;
    const Palette *palette = labels->painter->palette;
    const Scene *scene = notes->scene;
    const Assembly *assembly = notes->assembly;
    Spot spot;
    label_person(notes);
    if (locate(notes, &assembly->cell_anchors.window, &spot))
        cell_label_watch(labels, spot, &scene->cell);
    if (locate(notes, &assembly->cell_anchors.curtain, &spot))
        cell_label_state(labels, (Spot){spot.x + 8, spot.y, ALIGN_LEFT, REACH_PX},
                         cell_scene_curtain(&scene->cell));
    if (locate(notes, &assembly->cell_anchors.gate, &spot))
        cell_label_state(labels, (Spot){spot.x - 6, spot.y, ALIGN_RIGHT, REACH_PX},
                         cell_scene_gate(&scene->cell));
    if (locate(notes, &assembly->cell_anchors.zone, &spot))
        labels_plate(labels, (Spot){spot.x, spot.y, ALIGN_LEFT, REACH_PX}, _("Danger zone"),
                     palette->notice_text);
    if (scene->isolated)
        tag(notes, &assembly->cell_anchors.isolator, _("Locked out"), palette->notice);
    if (scene->shows_believed)
        tag(notes, &assembly->cell_anchors.believed, _("SFX position"), palette->believed);
}

void notes_3d_draw(Painter *painter, const Scene *scene, const Assembly *assembly,
                   const graphene_matrix_t *view_projection, double width, double height)
{
    Notes notes = {{painter, {2, 2, width - 4, height - 4}}, scene, assembly, view_projection};
    labels_reserve(&notes.labels, view_buttons);
    label_limits(&notes);
    if (scene->preset == PRESET_CELL)
        label_cell(&notes);
    if (scene->preset != PRESET_CELL || scene->crashed)
        label_load(&notes);
}
