/* Small drawing verbs over Cairo, and text whose layout is kept from one frame to the next. */
#pragma once

#include <pango/pangocairo.h>

#include "core/plot/palette.h"

typedef struct {
    double x;
    double y;
    double width;
    double height;
} Box;

/* For drawing only a part again. A label may be pushed aside by one that lies in the part, so the
 * painter tells whether the texts outside it are still the same. */
typedef struct {
    Box box;             /* in the surface's own terms; its width is 0 where there is no part */
    guint texts_outside; /* a hash of them, and of their places */
} PainterPart;

/* For finding what a drawing has at one point, by drawing it again. */
typedef struct {
    double x; /* in the surface's own terms, as is `box` */
    double y;
    char *words; /* of the last thing that was drawn there, or NULL; the owner frees them */
    Box box;
} PainterProbe;

typedef struct {
    cairo_t *cr;
    const Palette *palette;
    double text_scale; /* 1 at the usual text size */
    PangoContext *context;
    GHashTable *texts;
    PainterPart part;
    PainterProbe *probe; /* usually NULL */
} Painter;

Painter *painter_new(void);
void painter_free(Painter *painter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Painter, painter_free)

/* Call it before each drawing. `cr` is not referenced. */
void painter_begin(Painter *painter, cairo_t *cr, const Palette *palette, double text_scale);

/* How many pixels one unit is, in an image where the origin lies on a pixel and nothing is turned
 * or stretched; otherwise 0. */
double painter_pixel_scale(const Painter *painter);

/* True where nothing that is drawn inside `box` would show. */
bool painter_clips_away(const Painter *painter, Box box);

/* Tells a probe what the thing in `box` is called. A text does this itself. */
void painter_name_box(Painter *painter, Box box, const char *words);

typedef enum {
    TEXT_SMALL,
    TEXT_SMALL_BOLD,
    TEXT_BOLD,
} TextStyle;

/* How much of the text's width lies left of x. */
#define ALIGN_LEFT 0.0
#define ALIGN_CENTRE 0.5
#define ALIGN_RIGHT 1.0

/* Draws plain text, centred on y, and gives its width. */
double paint_text(Painter *painter, const char *text, TextStyle style, Colour colour, double x,
                  double y, double align);

/* The same, for a text that begins with a number which is new in each frame. It is put together
 * from its digits, since laying out a text is slow. */
void paint_changing_number(Painter *painter, const char *text, TextStyle style, Colour colour,
                           double x, double y, double align);
double painter_number_width(Painter *painter, const char *text, TextStyle style);

double painter_text_width(Painter *painter, const char *text, TextStyle style);

/* The text, with “…” for as much of its middle as does not fit. */
char *painter_shorten(Painter *painter, const char *text, TextStyle style, double width);
double painter_line_height(const Painter *painter);

/* Bold text on a rounded tag of `colour`, kept between `min_x` and `max_x`. Gives the tag's box. */
Box paint_tag(Painter *painter, const char *text, Colour colour, double x, double y, double align,
              double min_x, double max_x);

void paint_colour(Painter *painter, Colour colour);
void paint_box(Painter *painter, Box box, Colour colour);

/* `dash` is the length of each dash, or 0 for a solid line. */
void paint_line(Painter *painter, double x1, double y1, double x2, double y2, Colour colour,
                double width, double dash);
void paint_disc(Painter *painter, double x, double y, double radius, Colour colour);
void path_rounded_box(cairo_t *cr, Box box, double radius);

/* A round step of 1, 2 or 5 times a power of ten, no smaller than `least`. */
double nice_step(double least);

/* A tick's value, with the decimals that `step` needs. */
NumberText tick_text(double value, double step);
