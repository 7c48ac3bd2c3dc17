/* A canvas that draws only what moves must show the same as one that draws everything. */
#include "core/guidance/control-names.h"
#include "tests/support/window-fixture.h"
#include "ui/common/canvas.h"
#include "ui/common/pixel-grid.h"
#include "ui/scope/plot-view.h"
#include "ui/view/magnifier.h"

static cairo_t *begin_image_like(GtkWidget *widget)
{
    const double scale = pixel_grid_of(widget).scale;
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(gtk_widget_get_width(widget) * scale),
                                   (int)(gtk_widget_get_height(widget) * scale));
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    return cr;
}

static GBytes *finish_image(cairo_t *cr)
{
    cairo_surface_t *image = cairo_get_target(cr);
    GBytes *pixels = g_bytes_new(cairo_image_surface_get_data(image),
                                 (gsize)cairo_image_surface_get_stride(image) *
                                     (gsize)cairo_image_surface_get_height(image));
    cairo_destroy(cr);
    return pixels;
}

static GBytes *pixels_of(GtkWidget *widget)
{
    const PixelGrid grid = pixel_grid_of(widget);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    GTK_WIDGET_GET_CLASS(widget)->snapshot(widget, snapshot);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    cairo_t *cr = begin_image_like(widget);
    cairo_translate(cr, -grid.spare.x, -grid.spare.y);
    gsk_render_node_draw(node, cr);
    return finish_image(cr);
}

static void assert_alike(GBytes *a, GBytes *b)
{
    const uint8_t *bytes[] = {g_bytes_get_data(a, NULL), g_bytes_get_data(b, NULL)};
    const gsize count = g_bytes_get_size(a);
    int most = 0;
    for (gsize i = 0; i < count; i++)
        most = MAX(most, abs(bytes[0][i] - bytes[1][i]));
    /* An edge that the border cuts is smoothed a little differently. */
    g_assert_cmpint(most, <=, 40);
}

static void assert_same_as_whole(GtkWidget *canvas)
{
    g_autoptr(GBytes) shown = pixels_of(canvas);
    trainer_canvas_forget(TRAINER_CANVAS(canvas));
    g_autoptr(GBytes) whole = pixels_of(canvas);
    assert_alike(shown, whole);
}

static void play(WindowFixture *fixture, const char *command, int frames)
{
    operate(runner_run(fixture->runner), command, 0);
    for (int frame = 0; frame < frames; frame++) {
        window_advance(fixture, 330);
        assert_same_as_whole(
            find_of_type(window_find(fixture, CONTROL_MACHINE), TRAINER_TYPE_CANVAS));
        assert_same_as_whole(find_of_type(find_of_type(fixture->window, TRAINER_TYPE_PLOT_VIEW),
                                          TRAINER_TYPE_CANVAS));
    }
}

static void test_bench(WindowFixture *fixture, gconstpointer data)
{
    play(fixture, "cycle on", 8);
    g_action_group_activate_action(G_ACTION_GROUP(fixture->window), "fit-position", NULL);
    play(fixture, "fault runaway on", 5);
}

static void test_rotary_table(WindowFixture *fixture, gconstpointer data)
{
    document_open(fixture->document, session_of("[machine]\npreset=rotary\n"), NULL);
    runner_set_paused(fixture->runner, true);
    operate(runner_run(fixture->runner), "home", 1000);
    play(fixture, "request on; jog 120", 8);
}

static void test_cell(WindowFixture *fixture, gconstpointer data)
{
    document_open(fixture->document, session_of("[machine]\npreset=cell\n"), NULL);
    runner_set_paused(fixture->runner, true);
    operate(runner_run(fixture->runner), "reset", 1000);
    operate(runner_run(fixture->runner), "home", 1000);
    operate(runner_run(fixture->runner), "reset", 1000);
    play(fixture, "cycle on", 8);
    play(fixture, "person enter", 4);
}

static void test_presenting_is_sharp(WindowFixture *fixture, gconstpointer data)
{
    TrainerPlotView *view = find_of_type(fixture->window, TRAINER_TYPE_PLOT_VIEW);
    GtkWidget *canvas = find_of_type(view, TRAINER_TYPE_CANVAS);
    trainer_magnifier_set_room(find_of_type(fixture->window, TRAINER_TYPE_MAGNIFIER), 100, 100);
    play(fixture, "cycle on", 4);
    g_assert_cmpfloat(pixel_grid_of(canvas).scale, >, 1);

    g_autoptr(Painter) painter = painter_new();
    painter_begin(painter, begin_image_like(canvas), theme_palette(), 1);
    plot_draw(painter, trainer_plot_view_plot(view), gtk_widget_get_width(canvas),
              gtk_widget_get_height(canvas));
    g_autoptr(GBytes) drawn_large = finish_image(painter->cr);
    g_autoptr(GBytes) shown = pixels_of(canvas);
    assert_alike(shown, drawn_large);
}

static void test_text_follows_the_dpi(WindowFixture *fixture, gconstpointer data)
{
    TrainerCanvas *plots =
        find_of_type(find_of_type(fixture->window, TRAINER_TYPE_PLOT_VIEW), TRAINER_TYPE_CANVAS);
    g_assert_cmpfloat(trainer_canvas_painter(plots)->text_scale, ==, 1);
    g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 120 * 1024, NULL);
    window_settle(fixture);
    window_settle(fixture);
    g_assert_cmpfloat(trainer_canvas_painter(plots)->text_scale, ==, 1.25);
    gtk_settings_reset_property(gtk_settings_get_default(), "gtk-xft-dpi");
}

static void test_lesson_zooms_to_the_warning(WindowFixture *fixture, gconstpointer data)
{
    const Plot *plot =
        trainer_plot_view_plot(find_of_type(fixture->window, TRAINER_TYPE_PLOT_VIEW));
    const double span_ms = plot->span_ms;
    document_open(fixture->document,
                  session_of("[lesson]\nname = zoom\n[step]\nsay = Look.\nzoom-to-warning = on\n"
                             "until = sfx.homed = 1\nsolution = home\n[step]\nsay = Done.\n"),
                  NULL);
    window_advance(fixture, 100);
    g_assert_true(plot->zoom_to_warning);
    g_assert_cmpfloat(plot->span_ms, <, span_ms);
    window_press(fixture, "home");
    window_advance(fixture, 3000);
    g_assert_false(plot->zoom_to_warning);
    g_assert_cmpfloat(plot->span_ms, ==, span_ms);
}

static void test_3d_gets_more_room(WindowFixture *fixture, gconstpointer data)
{
    GtkWidget *machine = window_find(fixture, CONTROL_MACHINE);
    GActionGroup *actions = G_ACTION_GROUP(fixture->window);
    const int flat_px = gtk_widget_get_height(machine);
    window_press(fixture, "view-3d");
    window_settle(fixture);
    g_autoptr(GVariant) in_3d = g_action_group_get_action_state(actions, "view-3d");
    if (!g_variant_get_boolean(in_3d)) {
        g_test_skip("There is no OpenGL");
        return;
    }
    g_assert_cmpint(gtk_widget_get_height(machine), >, flat_px);
    window_press(fixture, "view-3d");
    window_settle(fixture);
    g_assert_cmpint(gtk_widget_get_height(machine), ==, flat_px);
}

int main(int argc, char **argv)
{
    window_tests_init(&argc, &argv);
    window_test_add("/drawing/bench", test_bench);
    window_test_add("/drawing/rotary", test_rotary_table);
    window_test_add("/drawing/cell", test_cell);
    window_test_add("/drawing/presenting", test_presenting_is_sharp);
    window_test_add("/drawing/lesson-zoom", test_lesson_zooms_to_the_warning);
    window_test_add("/drawing/3d-room", test_3d_gets_more_room);
    window_test_add("/drawing/dpi", test_text_follows_the_dpi);
    return g_test_run();
}
