#include "ui/classroom/grid-drawing.h"

#include <glib/gi18n.h>
#include <math.h>

/* In lines of text. */
#define NAMES_WIDTH 10.0F
#define CELL_HEIGHT 1.35F
#define NARROW_CELL 1.85F
#define SIGN_SIZE 0.8F
#define ROOM_FOR_SIGN 1.15F
#define WIDE_CELL 5.2F
#define WIDEST_CELL 8.0F
#define SLANTED_TITLE 10.5F
#define TITLE_LINES 3

#define PADDING_PX 10.0F
#define SIGN_GAP_PX 3.0F
#define SLANT_DEGREES 45.0F

typedef struct {
    const GridLayout *grid;
    GtkWidget *widget;
    GtkSnapshot *snapshot;
    PangoLayout *text;
    GdkRGBA ink;
} Drawing;

static const GdkRGBA white = {1, 1, 1, 1};

static float slant_reach(const GridLayout *grid)
{
    return grid->head_height - grid->cell_height;
}

void grid_layout_fit(GridLayout *grid, GtkWidget *widget, int width)
{
    g_autoptr(PangoLayout) sample = gtk_widget_create_pango_layout(widget, "0");
    int line_px = 0;
    pango_layout_get_pixel_size(sample, NULL, &line_px);
    const float line = (float)line_px;
    grid->names_width = roundf(NAMES_WIDTH * line);
    grid->cell_height = roundf(CELL_HEIGHT * line);
    const float room = (float)width - grid->names_width;
    const float columns = (float)MAX(grid->columns, 1);
    grid->is_slanted = room / columns < WIDE_CELL * line;
    grid->head_height =
        grid->cell_height + roundf(grid->is_slanted ? (SLANTED_TITLE + 1) * line * (float)M_SQRT1_2
                                                    : (TITLE_LINES + 0.3F) * line);
    const float least = ((grid->by == BY_TOPIC ? 2.0F : 1.0F) * NARROW_CELL +
                         (grid->has_danger ? ROOM_FOR_SIGN : 0)) *
                        line;
    const float share = (room - (grid->is_slanted ? slant_reach(grid) : 0)) / columns;
    grid->cell_width = floorf(CLAMP(share, least, WIDEST_CELL * line));
}

graphene_size_t grid_layout_extent(const GridLayout *grid)
{
    return GRAPHENE_SIZE_INIT((float)grid->columns * grid->cell_width +
                                  (grid->is_slanted ? slant_reach(grid) : 0),
                              (float)grid->rows * grid->cell_height);
}

bool grid_layout_find(const GridLayout *grid, double x, double y, GridCell *cell)
{
    const double lean = grid->is_slanted ? MAX(slant_reach(grid) - y, 0) : 0;
    const double across = x - lean - grid->names_width + grid->scroll.x;
    const double down = y - grid->head_height + grid->scroll.y;
    cell->subject =
        x < grid->names_width || across < 0 ? GRID_ALL : (int)(across / grid->cell_width);
    cell->trainee = y < grid->head_height ? GRID_ALL : (int)(down / grid->cell_height);
    return grid->overview && cell->subject < grid->columns && cell->trainee < grid->rows;
}

static graphene_rect_t box_of(const GridLayout *grid, GridCell cell)
{
    const bool is_name = cell.subject == GRID_ALL;
    return GRAPHENE_RECT_INIT(
        is_name ? 0 : grid->names_width + (float)cell.subject * grid->cell_width - grid->scroll.x,
        cell.trainee == GRID_ALL
            ? slant_reach(grid)
            : grid->head_height + (float)cell.trainee * grid->cell_height - grid->scroll.y,
        is_name ? grid->names_width : grid->cell_width, grid->cell_height);
}

static GdkRGBA faded(GdkRGBA colour, float alpha)
{
    colour.alpha *= alpha;
    return colour;
}

static GdkRGBA named(const Drawing *drawing, const char *name)
{
    GdkRGBA colour = drawing->ink;
    gtk_style_context_lookup_color(gtk_widget_get_style_context(drawing->widget), name, &colour);
    return colour;
}

static void fill(const Drawing *drawing, graphene_rect_t box, GdkRGBA colour)
{
    gtk_snapshot_append_color(drawing->snapshot, &colour, &box);
}

/* In the middle of the box's height. */
static void put_text(const Drawing *drawing, const char *text, graphene_rect_t box,
                     PangoAlignment alignment, GdkRGBA colour)
{
    int height = 0;
    pango_layout_set_text(drawing->text, text, -1);
    pango_layout_set_width(drawing->text, pango_units_from_double(box.size.width));
    pango_layout_set_alignment(drawing->text, alignment);
    pango_layout_get_pixel_size(drawing->text, NULL, &height);
    gtk_snapshot_save(drawing->snapshot);
    gtk_snapshot_translate(
        drawing->snapshot,
        &GRAPHENE_POINT_INIT(box.origin.x,
                             roundf(box.origin.y + (box.size.height - (float)height) / 2)));
    gtk_snapshot_append_layout(drawing->snapshot, drawing->text, &colour);
    gtk_snapshot_restore(drawing->snapshot);
}

static void outline_if_chosen(const Drawing *drawing, GridCell cell)
{
    if (cell.trainee != drawing->grid->chosen.trainee ||
        cell.subject != drawing->grid->chosen.subject)
        return;
    const graphene_rect_t box = box_of(drawing->grid, cell);
    const GdkRGBA colour = named(drawing, "accent_color");
    const float width = gtk_widget_has_visible_focus(drawing->widget) ? 3 : 2;
    GskRoundedRect outline;
    gsk_rounded_rect_init_from_rect(&outline, &box, 0);
    gtk_snapshot_append_border(drawing->snapshot, &outline, (float[]){width, width, width, width},
                               (GdkRGBA[]){colour, colour, colour, colour});
}

static char *mark_of(const GridLayout *grid, GridCell cell, const Standing *standing)
{
    if (grid->by == BY_TOPIC)
        return g_strdup_printf(
            _("%u of %u"), standing->passed,
            overview_subject(grid->overview, BY_TOPIC, (guint)cell.subject)->exercises);
    if (standing->kind == STANDING_PASSED)
        return g_strdup_printf("%d", standing->best->score);
    return g_strdup(standing->kind == STANDING_FAILED ? "×" : "…");
}

static GdkRGBA ground_of(const Drawing *drawing, const Standing *standing)
{
    switch (standing->kind) {
    case STANDING_PASSED:
        return faded(named(drawing, "success_bg_color"), 0.34F);
    case STANDING_PARTLY:
        return faded(named(drawing, "success_bg_color"), 0.12F);
    case STANDING_FAILED:
        return faded(named(drawing, "notice_color"), 0.45F);
    default:
        return faded(drawing->ink, standing->kind == STANDING_UNFINISHED ? 0.14F : 0.04F);
    }
}

static float width_of(const Drawing *drawing, const char *text)
{
    int width = 0;
    pango_layout_set_text(drawing->text, text, -1);
    pango_layout_set_width(drawing->text, -1);
    pango_layout_get_pixel_size(drawing->text, &width, NULL);
    return (float)width;
}

static void put_sign(const Drawing *drawing, graphene_point_t corner, float size)
{
    g_autoptr(GtkIconPaintable) sign = gtk_icon_theme_lookup_icon(
        gtk_icon_theme_get_for_display(gtk_widget_get_display(drawing->widget)), "danger-symbolic",
        NULL, (int)size, gtk_widget_get_scale_factor(drawing->widget), GTK_TEXT_DIR_LTR, 0);
    gtk_snapshot_save(drawing->snapshot);
    gtk_snapshot_translate(drawing->snapshot, &corner);
    gtk_symbolic_paintable_snapshot_symbolic(GTK_SYMBOLIC_PAINTABLE(sign), drawing->snapshot, size,
                                             size, &white, 1);
    gtk_snapshot_restore(drawing->snapshot);
}

/* A red part at the end of the cell, with a warning sign and, where it fits, a word. It takes that
 * part off the box. */
static void draw_danger(const Drawing *drawing, graphene_rect_t *box, const char *mark)
{
    const float sign = roundf(SIGN_SIZE * drawing->grid->cell_height / CELL_HEIGHT);
    const float least = sign + 2 * SIGN_GAP_PX;
    const float word = width_of(drawing, _("Danger")) + SIGN_GAP_PX + 1;
    const bool has_word =
        width_of(drawing, mark) + 2 * SIGN_GAP_PX + least + word <= box->size.width;
    const float width = has_word ? least + word : least;
    box->size.width -= width;

    const float x = box->origin.x + box->size.width;
    fill(drawing, GRAPHENE_RECT_INIT(x, box->origin.y, width, box->size.height),
         named(drawing, "alarm_color"));
    put_sign(
        drawing,
        GRAPHENE_POINT_INIT(x + SIGN_GAP_PX, roundf(box->origin.y + (box->size.height - sign) / 2)),
        sign);
    if (has_word)
        put_text(drawing, _("Danger"),
                 GRAPHENE_RECT_INIT(x + least, box->origin.y, word, box->size.height),
                 PANGO_ALIGN_LEFT, white);
}

static void draw_cell(const Drawing *drawing, GridCell cell)
{
    const GridLayout *grid = drawing->grid;
    const Standing *standing =
        overview_standing(grid->overview, grid->by, (guint)cell.trainee, (guint)cell.subject);
    graphene_rect_t box = box_of(grid, cell);
    fill(drawing, *graphene_rect_inset(&box, 1, 1), ground_of(drawing, standing));

    g_autofree char *mark = standing->attempts > 0 ? mark_of(grid, cell, standing) : NULL;
    if (mark && standing->dangerous > 0)
        draw_danger(drawing, &box, mark);
    if (mark)
        put_text(drawing, mark, *graphene_rect_inset(&box, -PADDING_PX, 0), PANGO_ALIGN_CENTER,
                 drawing->ink);
    outline_if_chosen(drawing, cell);
}

static void draw_name(const Drawing *drawing, int trainee)
{
    const GridLayout *grid = drawing->grid;
    const GridCell cell = {trainee, GRID_ALL};
    graphene_rect_t box = box_of(grid, cell);
    if (trainee == grid->chosen.trainee && trainee != GRID_ALL)
        fill(drawing, box, faded(named(drawing, "accent_bg_color"), 0.15F));
    put_text(drawing,
             trainee == GRID_ALL ? _("Trainees who passed")
                                 : overview_trainee_name(grid->overview, (guint)trainee),
             *graphene_rect_inset(&box, PADDING_PX, 0), PANGO_ALIGN_LEFT,
             faded(drawing->ink, trainee == GRID_ALL ? 0.75F : 1));
    outline_if_chosen(drawing, cell);
}

static void draw_slanted_title(const Drawing *drawing, const char *title, graphene_rect_t below,
                               GdkRGBA ink)
{
    const float line = drawing->grid->cell_height / CELL_HEIGHT;
    gtk_snapshot_save(drawing->snapshot);
    gtk_snapshot_translate(drawing->snapshot, &below.origin);
    gtk_snapshot_rotate(drawing->snapshot, -SLANT_DEGREES);
    const float middle = below.size.width / 2 * (float)M_SQRT1_2;
    fill(drawing, GRAPHENE_RECT_INIT(0, 0, (SLANTED_TITLE + 1) * line, 1),
         faded(drawing->ink, 0.15F));
    put_text(drawing, title, GRAPHENE_RECT_INIT(middle + line / 2, middle, SLANTED_TITLE * line, 0),
             PANGO_ALIGN_LEFT, ink);
    gtk_snapshot_restore(drawing->snapshot);
}

static void draw_heading(const Drawing *drawing, int subject)
{
    const GridLayout *grid = drawing->grid;
    const GridCell cell = {GRID_ALL, subject};
    const graphene_rect_t box = box_of(grid, cell);
    const char *title = overview_subject(grid->overview, grid->by, (guint)subject)->title;
    const GdkRGBA ink =
        subject == grid->chosen.subject ? named(drawing, "accent_color") : drawing->ink;
    put_text(drawing,
             number_exact(overview_count_passed(grid->overview, grid->by, (guint)subject)).text,
             box, PANGO_ALIGN_CENTER, faded(drawing->ink, 0.75F));
    outline_if_chosen(drawing, cell);
    if (grid->is_slanted) {
        draw_slanted_title(drawing, title, box, ink);
        return;
    }
    pango_layout_set_height(drawing->text, -TITLE_LINES);
    put_text(drawing, title,
             GRAPHENE_RECT_INIT(box.origin.x + PADDING_PX / 2, 0, box.size.width - PADDING_PX,
                                box.origin.y),
             PANGO_ALIGN_CENTER, ink);
    pango_layout_set_height(drawing->text, -1);
}

static void clip_from(const Drawing *drawing, float x, float y)
{
    gtk_snapshot_push_clip(drawing->snapshot,
                           &GRAPHENE_RECT_INIT(x, y,
                                               (float)gtk_widget_get_width(drawing->widget) - x,
                                               (float)gtk_widget_get_height(drawing->widget) - y));
}

static void draw_part(const Drawing *drawing, GridCell first, GridCell end)
{
    const GridLayout *grid = drawing->grid;
    clip_from(drawing, grid->names_width, grid->head_height);
    for (int trainee = first.trainee; trainee < end.trainee; trainee++) {
        for (int subject = first.subject; subject < end.subject; subject++)
            draw_cell(drawing, (GridCell){trainee, subject});
    }
    gtk_snapshot_pop(drawing->snapshot);
    clip_from(drawing, 0, grid->head_height);
    for (int trainee = first.trainee; trainee < end.trainee; trainee++)
        draw_name(drawing, trainee);
    gtk_snapshot_pop(drawing->snapshot);
    clip_from(drawing, grid->names_width, 0);
    for (int subject = first.subject; subject < end.subject; subject++)
        draw_heading(drawing, subject);
    gtk_snapshot_pop(drawing->snapshot);
    draw_name(drawing, GRID_ALL);
}

void grid_draw(const GridLayout *grid, GtkWidget *widget, GtkSnapshot *snapshot)
{
    g_autoptr(PangoLayout) text = gtk_widget_create_pango_layout(widget, NULL);
    pango_layout_set_ellipsize(text, PANGO_ELLIPSIZE_END);
    pango_layout_set_wrap(text, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_auto_dir(text, FALSE);
    Drawing drawing = {grid, widget, snapshot, text};
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &drawing.ink);

    const GridCell first = {(int)(grid->scroll.y / grid->cell_height),
                            (int)(grid->scroll.x / grid->cell_width)};
    GridCell last;
    grid_layout_find(grid, gtk_widget_get_width(widget),
                     MAX((float)gtk_widget_get_height(widget), grid->head_height), &last);
    draw_part(&drawing, first,
              (GridCell){MIN(last.trainee + 1, grid->rows), MIN(last.subject + 1, grid->columns)});
}

char *grid_cell_describe(const Overview *overview, Grouping by, GridCell cell)
{
    const guint trainee = (guint)cell.trainee;
    const guint subject = (guint)cell.subject;
    if (cell.subject == GRID_ALL)
        return cell.trainee == GRID_ALL ? g_strdup(_("All attempts"))
                                        : g_strdup_printf(_("All attempts of %s"),
                                                          overview_trainee_name(overview, trainee));
    const char *title = overview_subject(overview, by, subject)->title;
    if (cell.trainee == GRID_ALL)
        return g_strdup_printf(_("%s · Trainees who passed: %u of %u"), title,
                               overview_count_passed(overview, by, subject),
                               overview->trainees->entries->len);
    g_autofree char *standing = overview_describe(overview, by, trainee, subject);
    return g_strjoin(" · ", overview_trainee_name(overview, trainee), title, standing, NULL);
}
