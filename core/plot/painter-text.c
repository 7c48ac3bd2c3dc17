/* The painter's text. Each text is laid out once, and one that is drawn again and again into an
 * image is kept as a mask, which is several times quicker than its glyphs. */
#include <math.h>

#include "core/plot/painter.h"

#define FONT_FAMILY "Cantarell,Sans"
#define MAX_KEPT_TEXTS 1000
#define USES_BEFORE_MASK 3

/* A tag or a plate reaches about this far past its text. */
#define TEXT_SURROUND 8.0

static const struct {
    double size_px;
    PangoWeight weight;
} styles[] = {
    [TEXT_SMALL] = {11.5, PANGO_WEIGHT_NORMAL},
    [TEXT_SMALL_BOLD] = {11.5, PANGO_WEIGHT_BOLD},
    [TEXT_BOLD] = {13, PANGO_WEIGHT_BOLD},
};

typedef struct {
    PangoLayout *layout;
    guint hash;
    int width;
    PangoRectangle ink; /* from the start of the baseline, with a pixel to spare */
    int uses;
    cairo_surface_t *mask;
    double mask_scale;
} KeptText;

static void kept_text_free(gpointer data)
{
    KeptText *kept = data;
    g_object_unref(kept->layout);
    g_clear_pointer(&kept->mask, cairo_surface_destroy);
    g_free(kept);
}

Painter *painter_new(void)
{
    Painter *painter = g_new0(Painter, 1);
    painter->context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    painter->texts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, kept_text_free);

    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    pango_cairo_context_set_font_options(painter->context, options);
    cairo_font_options_destroy(options);
    return painter;
}

void painter_free(Painter *painter)
{
    g_hash_table_unref(painter->texts);
    g_object_unref(painter->context);
    g_free(painter);
}

void painter_begin(Painter *painter, cairo_t *cr, const Palette *palette, double text_scale)
{
    if (text_scale != painter->text_scale || g_hash_table_size(painter->texts) > MAX_KEPT_TEXTS)
        g_hash_table_remove_all(painter->texts);
    painter->cr = cr;
    painter->palette = palette;
    painter->text_scale = text_scale;
    painter->part = (PainterPart){0};
}

static PangoLayout *layout_new(const Painter *painter, const char *text, TextStyle style)
{
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, FONT_FAMILY);
    pango_font_description_set_weight(font, styles[style].weight);
    pango_font_description_set_absolute_size(font, styles[style].size_px * painter->text_scale *
                                                       PANGO_SCALE);
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));

    PangoLayout *layout = pango_layout_new(painter->context);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_text(layout, text, -1);
    pango_attr_list_unref(attributes);
    pango_font_description_free(font);
    return layout;
}

static KeptText *keep(Painter *painter, const char *text, TextStyle style)
{
    const char prefix[] = {(char)('0' + style), '\0'};
    g_autofree char *key = g_strconcat(prefix, text, NULL);
    KeptText *kept = g_hash_table_lookup(painter->texts, key);
    if (kept)
        return kept;

    PangoRectangle ink;
    kept = g_new(KeptText, 1);
    *kept = (KeptText){layout_new(painter, text, style), g_str_hash(key)};
    pango_layout_get_pixel_size(kept->layout, &kept->width, NULL);
    pango_layout_line_get_pixel_extents(pango_layout_get_line_readonly(kept->layout, 0), &ink,
                                        NULL);
    kept->ink = (PangoRectangle){ink.x - 1, ink.y - 1, ink.width + 2, ink.height + 2};
    g_hash_table_insert(painter->texts, g_steal_pointer(&key), kept);
    return kept;
}

static void show_glyphs(cairo_t *cr, const KeptText *kept, double x, double baseline)
{
    cairo_move_to(cr, x, baseline);
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(kept->layout, 0));
}

/* The nearest place that lies on a pixel. */
static double on_pixel(double place, double scale)
{
    return round(place * scale) / scale;
}

static cairo_surface_t *mask_of(KeptText *kept, double scale)
{
    if (kept->mask_scale == scale)
        return kept->mask;
    g_clear_pointer(&kept->mask, cairo_surface_destroy);
    kept->mask = cairo_image_surface_create(CAIRO_FORMAT_A8, (int)ceil(kept->ink.width * scale),
                                            (int)ceil(kept->ink.height * scale));
    kept->mask_scale = scale;
    cairo_surface_set_device_scale(kept->mask, scale, scale);
    cairo_t *cr = cairo_create(kept->mask);
    show_glyphs(cr, kept, -on_pixel(kept->ink.x, scale), -on_pixel(kept->ink.y, scale));
    cairo_destroy(cr);
    return kept->mask;
}

static void note_if_outside_part(Painter *painter, const KeptText *kept, Box ink)
{
    PainterPart *part = &painter->part;
    if (part->box.width == 0)
        return;
    double from[2] = {ink.x - TEXT_SURROUND, ink.y - TEXT_SURROUND};
    double to[2] = {ink.x + ink.width + TEXT_SURROUND, ink.y + ink.height + TEXT_SURROUND};
    cairo_user_to_device(painter->cr, &from[0], &from[1]);
    cairo_user_to_device(painter->cr, &to[0], &to[1]);
    if (from[0] >= part->box.x && to[0] <= part->box.x + part->box.width &&
        from[1] >= part->box.y && to[1] <= part->box.y + part->box.height)
        return;
    const guint place = (guint)lround(ink.x) * 8191 + (guint)lround(ink.y);
    part->texts_outside = (part->texts_outside * 31 + kept->hash) * 31 + place;
}

static void show(Painter *painter, KeptText *kept, double x, double baseline)
{
    const Box ink = {x + kept->ink.x, baseline + kept->ink.y, kept->ink.width, kept->ink.height};
    note_if_outside_part(painter, kept, ink);
    if (painter->probe)
        painter_name_box(painter, (Box){ink.x - 2, ink.y - 3, ink.width + 4, ink.height + 6},
                         pango_layout_get_text(kept->layout));
    if (painter_clips_away(painter, ink))
        return;
    const double scale = painter_pixel_scale(painter);
    if (scale > 0) {
        x = on_pixel(x, scale);
        baseline = on_pixel(baseline, scale);
    }
    kept->uses = MIN(kept->uses + 1, USES_BEFORE_MASK);
    /* At other scales, the glyphs would not fall on quite the same pixels as in the mask. */
    if (scale > 0 && (kept->uses == USES_BEFORE_MASK || scale != floor(scale)))
        cairo_mask_surface(painter->cr, mask_of(kept, scale), x + on_pixel(kept->ink.x, scale),
                           baseline + on_pixel(kept->ink.y, scale));
    else
        show_glyphs(painter->cr, kept, x, baseline);
}

double paint_text(Painter *painter, const char *text, TextStyle style, Colour colour, double x,
                  double y, double align)
{
    KeptText *kept = keep(painter, text, style);
    /* By the height of capitals, which a fallback font's line height would not give. */
    const double baseline = y + 0.35 * styles[style].size_px * painter->text_scale;
    paint_colour(painter, colour);
    show(painter, kept, round(x - kept->width * align), round(baseline));
    cairo_new_path(painter->cr);
    return kept->width;
}

double painter_text_width(Painter *painter, const char *text, TextStyle style)
{
    return keep(painter, text, style)->width;
}

/* One character of the number, or all that follows the number. */
static char *next_piece(const char **text)
{
    const size_t length = strchr("0123456789.-", **text) ? 1 : strlen(*text);
    char *piece = g_strndup(*text, length);
    *text += length;
    return piece;
}

double painter_number_width(Painter *painter, const char *text, TextStyle style)
{
    double width = 0;
    while (*text) {
        g_autofree char *piece = next_piece(&text);
        width += painter_text_width(painter, piece, style);
    }
    return width;
}

void paint_changing_number(Painter *painter, const char *text, TextStyle style, Colour colour,
                           double x, double y, double align)
{
    x -= painter_number_width(painter, text, style) * align;
    while (*text) {
        g_autofree char *piece = next_piece(&text);
        x += paint_text(painter, piece, style, colour, x, y, ALIGN_LEFT);
    }
}

char *painter_shorten(Painter *painter, const char *text, TextStyle style, double width)
{
    const glong length = g_utf8_strlen(text, -1);
    char *shortened = g_strdup(text);
    for (glong kept = length; kept > 0;) {
        const double needed = painter_text_width(painter, shortened, style);
        if (needed <= width)
            break;
        kept = CLAMP((glong)((double)kept * width / needed), 0, kept - 1);
        g_autofree char *start = g_utf8_substring(text, 0, kept / 2);
        g_free(shortened);
        shortened =
            g_strconcat(start, "…", g_utf8_offset_to_pointer(text, length - kept + kept / 2), NULL);
    }
    return shortened;
}

double painter_line_height(const Painter *painter)
{
    return round(15 * painter->text_scale);
}
