#include "ui/common/canvas.h"

#include <adwaita.h>

#include "ui/common/pixel-grid.h"

#define USUAL_FONT_PT 11.0
#define USUAL_DPI 96.0
#define MOST_TEXT_SCALE 3

/* All that a drawing depends on, besides what it shows. */
typedef struct {
    const Palette *palette;
    double text_scale;
    int width;
    int height;
    PixelGrid grid;
    Box moving;
} Look;

struct _TrainerCanvas {
    GtkWidget parent_instance;
    CanvasDraw *draw;
    CanvasFindMotion *find_motion;
    void *data;
    Painter *painter;
    double usual_height;
    double least_text_scale;
    /* Of the last whole drawing: */
    Look look;
    GskRenderNode *still; /* what lies around the moving box, or NULL */
    guint still_texts;
};

G_DEFINE_FINAL_TYPE(TrainerCanvas, trainer_canvas, GTK_TYPE_WIDGET)

const Palette *theme_palette(void)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    return palette_for(adw_style_manager_get_dark(style),
                       adw_style_manager_get_high_contrast(style));
}

double theme_text_scale(GtkWidget *widget)
{
    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(widget));
    const double size = pango_font_description_get_size(font) / (double)PANGO_SCALE;
    const double usual = pango_font_description_get_size_is_absolute(font)
                             ? USUAL_FONT_PT * USUAL_DPI / 72
                             : USUAL_FONT_PT;
    return CLAMP(round(size / usual * 20) / 20, 1, MOST_TEXT_SCALE);
}

static Box box_of(GtkWidget *widget)
{
    return (Box){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
}

cairo_t *canvas_begin(GtkWidget *widget)
{
    const PixelGrid grid = pixel_grid_of(widget);
    return pixel_grid_begin(&grid, pixel_grid_cover(&grid, box_of(widget)), false);
}

void canvas_finish(GtkWidget *widget, cairo_t *cr, GtkSnapshot *snapshot)
{
    const PixelGrid grid = pixel_grid_of(widget);
    g_autoptr(GskRenderNode) image =
        pixel_grid_finish(&grid, pixel_grid_cover(&grid, box_of(widget)), cr);
    if (image)
        pixel_grid_append(&grid, snapshot, image);
}

/* The moving box, which reaches on where it touches an edge: a text cannot lie outside it there. */
static Box open_at_edges(Look look)
{
    const Box box = look.moving;
    if (box.width == 0)
        return box;
    const double left = box.x > 0 ? box.x : -look.width;
    const double top = box.y > 0 ? box.y : -look.height;
    const double right = box.x + box.width < look.width ? box.x + box.width : 2 * look.width;
    const double bottom = box.y + box.height < look.height ? box.y + box.height : 2 * look.height;
    return (Box){left, top, right - left, bottom - top};
}

/* NULL where it is empty. */
static GskRenderNode *draw_box(TrainerCanvas *self, Look look, Box box)
{
    box = pixel_grid_cover(&look.grid, box);
    cairo_t *cr = pixel_grid_begin(&look.grid, box, self->find_motion != NULL);
    painter_begin(self->painter, cr, look.palette, look.text_scale);
    self->painter->part.box = open_at_edges(look);
    self->painter->part.box.x -= box.x;
    self->painter->part.box.y -= box.y;
    self->draw(self->painter, look.width, look.height, self->data);
    return pixel_grid_finish(&look.grid, box, cr);
}

static GskRenderNode *all_around(GskRenderNode *whole, Look look)
{
    const Box all = pixel_grid_cover(&look.grid, (Box){0, 0, look.width, look.height});
    const Box hole = pixel_grid_cover(&look.grid, look.moving);
    const double right = hole.x + hole.width;
    const double bottom = hole.y + hole.height;
    const Box sides[] = {{0, 0, all.width, hole.y},
                         {0, hole.y, hole.x, hole.height},
                         {right, hole.y, all.width - right, hole.height},
                         {0, bottom, all.width, all.height - bottom}};
    GtkSnapshot *snapshot = gtk_snapshot_new();
    for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
        const graphene_rect_t side = pixel_grid_rect(&look.grid, sides[i]);
        if (side.size.width <= 0 || side.size.height <= 0)
            continue;
        gtk_snapshot_push_clip(snapshot, &side);
        gtk_snapshot_append_node(snapshot, whole);
        gtk_snapshot_pop(snapshot);
    }
    return gtk_snapshot_free_to_node(snapshot);
}

static void draw_whole(TrainerCanvas *self, Look look, GtkSnapshot *snapshot)
{
    g_autoptr(GskRenderNode) whole = draw_box(self, look, box_of(GTK_WIDGET(self)));
    g_clear_pointer(&self->still, gsk_render_node_unref);
    if (!whole)
        return;
    pixel_grid_append(&look.grid, snapshot, whole);
    self->look = look;
    self->still = look.moving.width > 0 ? all_around(whole, look) : NULL;
    self->still_texts = self->painter->part.texts_outside;
}

static bool draw_what_moves(TrainerCanvas *self, GtkSnapshot *snapshot)
{
    g_autoptr(GskRenderNode) moving = draw_box(self, self->look, self->look.moving);
    if (!moving || self->painter->part.texts_outside != self->still_texts)
        return false;
    pixel_grid_append(&self->look.grid, snapshot, self->still);
    pixel_grid_append(&self->look.grid, snapshot, moving);
    return true;
}

static bool look_equal(Look a, Look b)
{
    return a.palette == b.palette && a.text_scale == b.text_scale && a.width == b.width &&
           a.height == b.height && a.grid.scale == b.grid.scale &&
           graphene_point_equal(&a.grid.spare, &b.grid.spare) && a.moving.x == b.moving.x &&
           a.moving.y == b.moving.y && a.moving.width == b.moving.width &&
           a.moving.height == b.moving.height;
}

static void trainer_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    TrainerCanvas *self = TRAINER_CANVAS(widget);
    const int height = gtk_widget_get_height(widget);
    const double room = fmax(1, floor(height / fmax(self->usual_height, 1) * 20) / 20);
    Look look = {theme_palette(),
                 fmax(fmin(theme_text_scale(widget), room), self->least_text_scale),
                 gtk_widget_get_width(widget), height, pixel_grid_of(widget)};
    if (look.width <= 0 || look.height <= 0)
        return;

    /* A GPU has no need of this. */
    const bool rest_is_still = self->find_motion && look.grid.has_cairo_renderer &&
                               self->find_motion(look.width, height, &look.moving, self->data);
    if (!rest_is_still || !self->still || !look_equal(look, self->look) ||
        !draw_what_moves(self, snapshot))
        draw_whole(self, look, snapshot);
}

static void trainer_canvas_finalize(GObject *object)
{
    g_clear_pointer(&TRAINER_CANVAS(object)->still, gsk_render_node_unref);
    painter_free(TRAINER_CANVAS(object)->painter);
    G_OBJECT_CLASS(trainer_canvas_parent_class)->finalize(object);
}

static void trainer_canvas_class_init(TrainerCanvasClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = trainer_canvas_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = trainer_canvas_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "canvas");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void trainer_canvas_init(TrainerCanvas *self)
{
    self->painter = painter_new();
    painter_begin(self->painter, NULL, theme_palette(), 1);
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

TrainerCanvas *trainer_canvas_new(CanvasDraw *draw, void *data)
{
    TrainerCanvas *self = g_object_new(TRAINER_TYPE_CANVAS, NULL);
    self->draw = draw;
    self->data = data;
    return self;
}

void trainer_canvas_set_motion_finder(TrainerCanvas *self, CanvasFindMotion *find_motion)
{
    self->find_motion = find_motion;
}

void trainer_canvas_forget(TrainerCanvas *self)
{
    g_clear_pointer(&self->still, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void trainer_canvas_set_usual_height(TrainerCanvas *self, double height)
{
    self->usual_height = height;
}

void trainer_canvas_set_least_text_scale(TrainerCanvas *self, double scale)
{
    self->least_text_scale = floor(scale * 20) / 20;
}

PainterProbe trainer_canvas_probe(TrainerCanvas *self, double x, double y)
{
    const Box all = box_of(GTK_WIDGET(self));
    PainterProbe probe = {x, y};
    cairo_surface_t *nothing = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
    cairo_t *cr = cairo_create(nothing);
    painter_begin(self->painter, cr, theme_palette(), self->painter->text_scale);
    self->painter->probe = &probe;
    self->draw(self->painter, all.width, all.height, self->data);
    self->painter->probe = NULL;
    cairo_destroy(cr);
    cairo_surface_destroy(nothing);
    return probe;
}

Painter *trainer_canvas_painter(TrainerCanvas *self)
{
    return self->painter;
}
