#include "ui/common/pixel-grid.h"

#include <math.h>

/* GTK's transforms are single precision. */
#define SCALE_PRECISION 1024.0
#define PIXEL_TOLERANCE 1e-3

PixelGrid pixel_grid_of(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    const int factor = gtk_widget_get_scale_factor(widget);
    PixelGrid grid = {.scale = factor,
                      .has_cairo_renderer = GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(native))};
    graphene_matrix_t to_window;
    if (!gtk_widget_compute_transform(widget, GTK_WIDGET(native), &to_window))
        return grid;
    const double enlarged =
        round(graphene_matrix_get_x_scale(&to_window) * SCALE_PRECISION) / SCALE_PRECISION;
    if (enlarged <= 1)
        return grid;
    const double x_px = (double)graphene_matrix_get_x_translation(&to_window) * factor;
    const double y_px = (double)graphene_matrix_get_y_translation(&to_window) * factor;
    grid.scale *= enlarged;
    grid.spare = GRAPHENE_POINT_INIT((float)((round(x_px) - x_px) / grid.scale),
                                     (float)((round(y_px) - y_px) / grid.scale));
    return grid;
}

Box pixel_grid_cover(const PixelGrid *grid, Box box)
{
    const double scale = grid->scale;
    const double left = floor(box.x * scale + PIXEL_TOLERANCE);
    const double top = floor(box.y * scale + PIXEL_TOLERANCE);
    const double right = ceil((box.x + box.width) * scale - PIXEL_TOLERANCE);
    const double bottom = ceil((box.y + box.height) * scale - PIXEL_TOLERANCE);
    return (Box){left / scale, top / scale, (right - left) / scale, (bottom - top) / scale};
}

graphene_rect_t pixel_grid_rect(const PixelGrid *grid, Box box)
{
    const double scale = grid->scale;
    return GRAPHENE_RECT_INIT((float)round(box.x * scale), (float)round(box.y * scale),
                              (float)round(box.width * scale), (float)round(box.height * scale));
}

static cairo_surface_t *uncleared_image_new(int width_px, int height_px)
{
    static const cairo_user_data_key_t key;
    const int stride = cairo_format_stride_for_width(CAIRO_FORMAT_ARGB32, width_px);
    guchar *pixels = g_malloc_n((gsize)MAX(stride, 0), (gsize)height_px);
    cairo_surface_t *image = cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32,
                                                                 width_px, height_px, stride);
    if (cairo_surface_set_user_data(image, &key, pixels, g_free))
        g_free(pixels);
    return image;
}

cairo_t *pixel_grid_begin(const PixelGrid *grid, Box box, bool will_be_covered)
{
    const int width_px = (int)lround(box.width * grid->scale);
    const int height_px = (int)lround(box.height * grid->scale);
    cairo_surface_t *image =
        will_be_covered ? uncleared_image_new(width_px, height_px)
                        : cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width_px, height_px);
    cairo_surface_set_device_scale(image, grid->scale, grid->scale);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    cairo_translate(cr, -box.x, -box.y);
    return cr;
}

static void append_as_texture(GtkSnapshot *snapshot, cairo_surface_t *image,
                              const graphene_rect_t *bounds)
{
    const int height = cairo_image_surface_get_height(image);
    const gsize stride = (gsize)cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(
        cairo_image_surface_get_data(image), stride * (gsize)height,
        (GDestroyNotify)cairo_surface_destroy, cairo_surface_reference(image));
    g_autoptr(GdkTexture) texture = gdk_memory_texture_new(
        cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT, pixels, stride);
    gtk_snapshot_append_texture(snapshot, texture, bounds);
}

static cairo_surface_t *lend_image(cairo_pattern_t *pattern, void *image, cairo_surface_t *target,
                                   const cairo_rectangle_int_t *extents)
{
    return image;
}

static cairo_status_t share_image(cairo_pattern_t *pattern, void *image,
                                  const cairo_pattern_t *original)
{
    cairo_surface_reference(image);
    return CAIRO_STATUS_SUCCESS;
}

static void release_image(cairo_pattern_t *pattern, void *image)
{
    cairo_surface_destroy(image);
}

/* A node records what is drawn in it. It would copy an ordinary pattern's image, but shares this.
 */
static cairo_pattern_t *shared_pattern_of(cairo_surface_t *image)
{
    cairo_surface_set_device_scale(image, 1, 1);
    cairo_pattern_t *pattern = cairo_pattern_create_raster_source(
        cairo_surface_reference(image), CAIRO_CONTENT_COLOR_ALPHA,
        cairo_image_surface_get_width(image), cairo_image_surface_get_height(image));
    cairo_raster_source_pattern_set_acquire(pattern, lend_image, NULL);
    cairo_raster_source_pattern_set_copy(pattern, share_image);
    cairo_raster_source_pattern_set_finish(pattern, release_image);
    return pattern;
}

/* GTK's Cairo renderer would convert each pixel of a texture, whenever it draws it. */
static void append_as_pattern(GtkSnapshot *snapshot, cairo_surface_t *image,
                              const graphene_rect_t *bounds)
{
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, bounds);
    cairo_pattern_t *pattern = shared_pattern_of(image);
    cairo_pattern_set_filter(pattern, CAIRO_FILTER_NEAREST);
    cairo_translate(cr, bounds->origin.x, bounds->origin.y);
    cairo_set_source(cr, pattern);
    cairo_paint(cr);
    cairo_pattern_destroy(pattern);
    cairo_destroy(cr);
}

GskRenderNode *pixel_grid_finish(const PixelGrid *grid, Box box, cairo_t *cr)
{
    const graphene_rect_t bounds = pixel_grid_rect(grid, box);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    cairo_surface_t *image = cairo_get_target(cr);
    cairo_surface_flush(image);
    if (cairo_image_surface_get_height(image) > 0)
        (grid->has_cairo_renderer ? append_as_pattern : append_as_texture)(snapshot, image,
                                                                           &bounds);
    cairo_destroy(cr);
    return gtk_snapshot_free_to_node(snapshot);
}

void pixel_grid_append(const PixelGrid *grid, GtkSnapshot *snapshot, GskRenderNode *image)
{
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &grid->spare);
    gtk_snapshot_scale(snapshot, (float)(1 / grid->scale), (float)(1 / grid->scale));
    gtk_snapshot_append_node(snapshot, image);
    gtk_snapshot_restore(snapshot);
}
