#include "ui/machine/cell-labels.h"

#include <math.h>

#define CARD_PADDING 8.0
#define CARD_ICON 22.0
#define CARD_MARGINS (CARD_ICON + 2 * CARD_PADDING + 2)
#define CARD_DISTANCE 12.0
#define CARD_REACH 240.0

static Colour colour_of(Severity severity, const Palette *palette)
{
    if (severity == SEVERITY_NORMAL)
        return palette->speed;
    return severity == SEVERITY_NOTICE ? palette->notice : palette->alarm;
}

Colour cell_watch_colour(const CellScene *cell, const Palette *palette)
{
    return cell->watch == WATCH_OFF ? palette->dim_text
                                    : colour_of(cell_scene_watch(cell).severity, palette);
}

void cell_label_state(Labels *labels, Spot spot, CellState state)
{
    const Palette *palette = labels->painter->palette;
    if (state.severity == SEVERITY_NORMAL)
        labels_plate(labels, spot, state.text, palette->dim_text);
    else
        labels_tag(labels, spot, state.text, colour_of(state.severity, palette));
}

void cell_label_watch(Labels *labels, Spot spot, const CellScene *cell)
{
    if (cell->watch == WATCH_ON)
        labels_tag(labels, spot, cell_scene_watch(cell).text, labels->painter->palette->speed);
    else
        cell_label_state(labels, spot, cell_scene_watch(cell));
}

void cell_draw_warning(Painter *painter, double x, double y, double radius, Colour colour)
{
    cairo_t *cr = painter->cr;
    const Colour ink = painter->palette->background;
    cairo_move_to(cr, x, y - radius * 0.9);
    cairo_line_to(cr, x + radius, y + radius * 0.8);
    cairo_line_to(cr, x - radius, y + radius * 0.8);
    cairo_close_path(cr);
    paint_colour(painter, colour);
    cairo_fill(cr);
    paint_line(painter, x, y - radius * 0.35, x, y + radius * 0.25, ink, radius / 4.5, 0);
    paint_disc(painter, x, y + radius * 0.52, radius / 7.5, ink);
}

static void draw_shield(Painter *painter, double x, double y, Colour colour)
{
    cairo_t *cr = painter->cr;
    cairo_move_to(cr, x, y - 9);
    cairo_line_to(cr, x + 7.5, y - 6);
    cairo_curve_to(cr, x + 7.5, y + 2, x + 6, y + 6, x, y + 9);
    cairo_curve_to(cr, x - 6, y + 6, x - 7.5, y + 2, x - 7.5, y - 6);
    paint_colour(painter, colour);
    cairo_fill(cr);
    cairo_move_to(cr, x - 3.5, y - 0.5);
    cairo_line_to(cr, x - 1, y + 2.5);
    cairo_line_to(cr, x + 3.8, y - 3.5);
    paint_colour(painter, painter->palette->background);
    cairo_set_line_width(cr, 1.8);
    cairo_stroke(cr);
}

/* A wedge from the card towards the figure. The card then covers its root. */
static void draw_tail(Labels *labels, Box card, Box figure, Colour colour)
{
    Painter *painter = labels->painter;
    const double middle_y = figure.y + figure.height / 2;
    const double root_x = CLAMP(figure.x + figure.width / 2, card.x + 6, card.x + card.width - 6);
    const double root_y = CLAMP(middle_y, card.y + 10, card.y + card.height - 10);
    const double dx = CLAMP(root_x, figure.x, figure.x + figure.width) - root_x;
    const double dy = CLAMP(root_y, figure.y, figure.y + figure.height) - root_y;
    const double spread = 7 / fmax(hypot(dx, dy), 1);
    cairo_move_to(painter->cr, root_x + dx, root_y + dy);
    cairo_line_to(painter->cr, root_x - dy * spread, root_y + dx * spread);
    cairo_line_to(painter->cr, root_x + dy * spread, root_y - dx * spread);
    paint_colour(painter, colour);
    cairo_fill(painter->cr);
    labels_reserve(labels, (Box){root_x + fmin(dx, 0), root_y + fmin(dy, 0), fabs(dx), fabs(dy)});
}

/* Breaks the caption at the space nearest to its middle, where it is wider than `room`. */
static GStrv caption_lines(Painter *painter, const char *caption, double room)
{
    g_autofree char *text = g_strdup(caption);
    const char *middle = text + strlen(text) / 2;
    char *best = strchr(text, ' ');
    for (char *space = best; space; space = strchr(space + 1, ' ')) {
        if (ABS(space - middle) < ABS(best - middle))
            best = space;
    }
    if (best && painter_text_width(painter, caption, TEXT_BOLD) > room)
        *best = '\n';
    return g_strsplit(text, "\n", 2);
}

static void draw_card(Painter *painter, Box card, Severity severity)
{
    const Colour colour = colour_of(severity, painter->palette);
    const bool is_calm = severity == SEVERITY_NORMAL;
    const double icon_x = card.x + CARD_PADDING + 8;
    const double y = card.y + card.height / 2;
    path_rounded_box(painter->cr, (Box){card.x + 1, card.y + 1, card.width - 2, card.height - 2},
                     7);
    paint_colour(painter, colour_mix(painter->palette->background, colour, is_calm ? 0.04 : 0.14));
    cairo_fill_preserve(painter->cr);
    paint_colour(painter, colour);
    cairo_set_line_width(painter->cr, is_calm ? 1.2 : 2);
    cairo_stroke(painter->cr);
    if (is_calm)
        draw_shield(painter, icon_x, y, colour);
    else
        cell_draw_warning(painter, icon_x, y, 9.5, colour);
}

static void draw_words(Painter *painter, Box card, GStrv lines, const char *detail)
{
    const double line_height = painter_line_height(painter);
    const double x = card.x + CARD_PADDING + CARD_ICON;
    double y = card.y + (card.height - line_height * (g_strv_length(lines) - !detail)) / 2;
    for (char **line = lines; *line; line++) {
        paint_text(painter, *line, TEXT_BOLD, painter->palette->text, x, y, ALIGN_LEFT);
        y += line_height;
    }
    if (detail)
        paint_text(painter, detail, TEXT_SMALL, painter->palette->text, x, y, ALIGN_LEFT);
}

void cell_label_protection(Labels *labels, Box figure, double y, const Protection *protection)
{
    Painter *painter = labels->painter;
    const char *detail = protection->detail;
    const double left = figure.x - CARD_DISTANCE;
    const double right = figure.x + figure.width + CARD_DISTANCE;
    const double left_room = left - labels->bounds.x;
    const double right_room = labels->bounds.x + labels->bounds.width - right;
    g_auto(GStrv) lines =
        caption_lines(painter, protection->caption, fmax(left_room, right_room) - CARD_MARGINS);

    double width = detail ? painter_text_width(painter, detail, TEXT_SMALL) : 0;
    for (char **line = lines; *line; line++)
        width = fmax(width, painter_text_width(painter, *line, TEXT_BOLD));
    width += CARD_MARGINS;
    const double height =
        fmax(painter_line_height(painter) * (g_strv_length(lines) + (detail != NULL)) + 8, 28);
    const Spot spot = width <= right_room || right_room > left_room
                          ? (Spot){right, y, ALIGN_LEFT, CARD_REACH}
                          : (Spot){left, y, ALIGN_RIGHT, CARD_REACH};

    Box card = labels_place(labels, spot, width, height);
    /* This label is never left out, even where it must cover something. */
    if (card.width == 0)
        card = labels_place(&(Labels){painter, labels->bounds}, spot, width, height);
    draw_tail(labels, card, figure, colour_of(protection->severity, painter->palette));
    draw_card(painter, card, protection->severity);
    draw_words(painter, card, lines, detail);
}
