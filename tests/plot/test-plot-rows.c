/* What a plot keeps between drawings, how it shares a short height, and its zoom to a warning. */
#include <math.h>

#include "core/plot/bars.h"
#include "core/plot/plot-rows.h"
#include "core/plot/plot.h"
#include "core/plot/readout.h"
#include "core/plot/thresholds.h"
#include "tests/support/fixtures.h"

#define WIDTH 700
#define CYCLING "[script]\n0.1 = home\n0.5 = request on; cycle on"

typedef struct {
    cairo_surface_t *image;
    Painter *painter;
} Picture;

static Picture picture_new(int height, int scale)
{
    Picture picture = {
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH * scale, height * scale),
        painter_new()};
    cairo_surface_set_device_scale(picture.image, scale, scale);
    painter_begin(picture.painter, cairo_create(picture.image), palette_for(false, false), 1);
    return picture;
}

static void picture_clear(Picture *picture)
{
    cairo_destroy(picture->painter->cr);
    painter_free(picture->painter);
    cairo_surface_destroy(picture->image);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, picture_clear)

static void assert_alike(const Picture *a, const Picture *b)
{
    const uint8_t *bytes[] = {cairo_image_surface_get_data(a->image),
                              cairo_image_surface_get_data(b->image)};
    const int count =
        cairo_image_surface_get_stride(a->image) * cairo_image_surface_get_height(a->image);
    int most = 0;
    for (int i = 0; i < count; i++)
        most = MAX(most, abs(bytes[0][i] - bytes[1][i]));
    g_assert_cmpint(most, <=, 3);
}

static void test_bars_match_cairo(void)
{
    for (int scale = 1; scale <= 2; scale++) {
        g_auto(Picture) direct = picture_new(40, scale);
        g_auto(Picture) plain = picture_new(40, scale);
        const Colour colour = colour_fade(colour_from_hex(0x0072B2), 0.7);
        for (int i = 0; i < 2; i++) {
            Painter *painter = i ? direct.painter : plain.painter;
            paint_box(painter, (Box){0, 0, WIDTH, 40}, colour_from_hex(0xF0E0D0));
            cairo_translate(painter->cr, -7, 3);
            cairo_rectangle(painter->cr, 2, 4, 300, 60);
            cairo_clip(painter->cr);
        }
        Bars bars = bars_begin(direct.painter, colour);
        g_assert_nonnull(bars.pixels);
        for (int x = -20; x < WIDTH + 20; x++) {
            const double top = round(20 + 45 * sin(x / 9.0) * 4) / 4;
            bars_add(&bars, x, top, top + 2.5);
            paint_box(plain.painter, (Box){x, top, 1, 2.5}, colour);
        }
        bars_finish(&bars);
        assert_alike(&direct, &plain);
    }
}

static void test_kept_drawing_matches_a_fresh_one(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(Run) run = run_of(CYCLING);
    g_autoptr(PlotColumns) columns = plot_columns_new();
    g_auto(Picture) kept = picture_new(360, 1);
    double span_ms = 3000;
    for (int frame = 1; frame <= 45; frame++) {
        if (frame % 15 == 0) {
            run_rewind(run, run_sim(run)->time_ms - 900);
            run_send(run, command_set(SETTING_POSITIVE_LIMIT, 900 - frame));
        }
        span_ms = frame == 25 ? 40000 : span_ms;
        run_advance(run, g_rand_int_range(random, 0, 900));
        const double end_ms = fmax((double)run_sim(run)->time_ms, span_ms) - 200 * (frame % 7 == 0);
        Plot plot = plot_of(run, end_ms - span_ms, end_ms);
        g_auto(Picture) fresh = picture_new(360, 1);
        plot_draw(fresh.painter, &plot, WIDTH, 360);
        plot.columns = columns;
        plot_draw(kept.painter, &plot, WIDTH, 360);
        assert_alike(&kept, &fresh);
    }
}

static PlotRows rows_at(const Plot *plot, double height)
{
    g_auto(Picture) picture = picture_new(1, 1);
    g_autoptr(PlotColumns) columns = plot_columns_new();
    const Box data = plot_data_box(picture.painter, plot, WIDTH, height);
    return plot_rows_of(&(PlotFrame){
        picture.painter, plot, run_history(plot->run), run_sim(plot->run), data, WIDTH,
        (int)data.width, plot_first_column(plot, data), plot_columns_gather(columns, plot, data)});
}

static void test_position_keeps_its_height(void)
{
    g_autoptr(Run) run = run_of(CYCLING);
    run_advance(run, 12000);
    operate(run, "reset", 3000);
    const Plot plot = plot_of(run, 5000, 15000);
    for (int height = (int)plot_least_height(&plot, 1); height < 500; height += 7) {
        const PlotRows rows = rows_at(&plot, height);
        const double panels = rows.panel_height[PANEL_POSITION] + rows.panel_height[PANEL_SPEED];
        g_assert_cmpfloat(rows.panel_height[PANEL_POSITION], >=, 120);
        g_assert_cmpfloat(panels + rows.lane_count * rows.lane_height, <, height - 38);
        g_assert_true(rows.lanes.has[SIGNAL_RESET] && rows.lanes.has[SIGNAL_WARNING_POSITIVE]);
        g_assert_cmpint(rows.hidden_count == 0, ==, height >= plot_full_height(&plot, 1));
    }
}

static void test_card_has_only_what_is_plotted(void)
{
    g_autoptr(Run) run = run_of(CYCLING);
    run_advance(run, 2000);
    Plot plot = plot_of(run, 0, 2000);
    plot.hover_ms = 1000;
    g_assert_true(readout_card_has(&plot, SIGNAL_AXIS_POSITION));
    g_assert_true(readout_card_has(&plot, SIGNAL_SLP_ACTIVE));
    g_assert_false(readout_card_has(&plot, SIGNAL_SLP_LIMIT));
    g_assert_false(readout_card_has(&plot, SIGNAL_TORQUE_ON));
}

static double position_where(Run *run, Signal warning, bool on)
{
    while ((signal_read(run_sim(run), warning) != 0) != on)
        run_advance(run, 1);
    return signal_read(run_sim(run), SIGNAL_SFX_POSITION);
}

static void test_thresholds_are_where_the_warning_switches(void)
{
    for (int side = -1; side <= 1; side += 2) {
        const Signal warning = side > 0 ? SIGNAL_WARNING_POSITIVE : SIGNAL_WARNING_NEGATIVE;
        g_autoptr(Run) run = monitored_run_of("[warning]\nhysteresis = 7");
        run_send(run, command_make(COMMAND_JOG, side * 20));
        const double on = position_where(run, warning, true);
        g_assert_cmpint(thresholds_nearer_side(run_sim(run)), ==, side);
        run_send(run, command_make(COMMAND_JOG, -side * 20));
        const double off = position_where(run, warning, false);
        g_assert_cmpfloat_with_epsilon(thresholds_of(run_sim(run), side).on, on, 0.3);
        g_assert_cmpfloat_with_epsilon(thresholds_of(run_sim(run), side).off, off, 0.3);
    }
}

/* The highest row, near `x`, that has this colour. */
static int row_of_colour(const Picture *picture, int x, Colour colour)
{
    const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(picture->image);
    const uint32_t wanted = (uint32_t)lround(colour.red * 255) << 16 |
                            (uint32_t)lround(colour.green * 255) << 8 |
                            (uint32_t)lround(colour.blue * 255);
    for (int y = 0; y < cairo_image_surface_get_height(picture->image); y++) {
        for (int dx = 0; dx < 14; dx++) {
            if ((pixels[y * WIDTH + x + dx] & 0xFFFFFF) == wanted)
                return y;
        }
    }
    g_assert_not_reached();
}

static void test_threshold_shows_its_past(void)
{
    g_autoptr(Run) run = monitored_run_of("[encoder]\nnoise = 2\n[warning]\nhysteresis = 2");
    operate(run, "move 760", 5000);
    operate(run, "set warning.hysteresis 6", 500);
    const double now_ms = (double)run_sim(run)->time_ms;
    Plot plot = plot_of(run, now_ms - 2000, now_ms);
    plot.shown = (SignalSet){.has = {[SIGNAL_POSITIVE_LIMIT] = true}};
    plot.zoom_to_warning = true;
    g_auto(Picture) picture = picture_new(300, 1);
    plot_draw(picture.painter, &plot, WIDTH, 300);

    const Palette *palette = picture.painter->palette;
    /* To the right of the labels. */
    const int on_y = row_of_colour(&picture, 380, palette->notice_text);
    const int before_px = row_of_colour(&picture, 380, palette->speed) - on_y;
    const int after_px = row_of_colour(&picture, 600, palette->speed) - on_y;
    g_assert_cmpint(before_px, >, 20);
    g_assert_cmpint(abs(after_px - 3 * before_px), <=, 3);
}

static uint32_t pixel_at(const Picture *picture, double x, double y)
{
    return (
        (const uint32_t *)cairo_image_surface_get_data(picture->image))[(int)y * WIDTH + (int)x];
}

static int red_over_blue(uint32_t pixel)
{
    return (int)(pixel >> 16 & 0xFF) - (int)(pixel & 0xFF);
}

static void test_warning_is_grey_before_homing(void)
{
    g_autoptr(Run) run = run_of("[script]\n2 = home\n3 = move 220");
    run_advance(run, 8000);
    double label_y[SIGNAL_COUNT] = {0};
    Plot plot = plot_of(run, 0, 8000);
    plot.label_y = label_y;
    g_auto(Picture) picture = picture_new(500, 1);
    plot_draw(picture.painter, &plot, WIDTH, 500);

    const Box data = plot_data_box(picture.painter, &plot, WIDTH, 500);
    const double y = label_y[SIGNAL_WARNING_NEGATIVE];
    const uint32_t unhomed = pixel_at(&picture, plot_x_of(&plot, data, 1100), y);
    g_assert_cmpint(abs(red_over_blue(unhomed)), <, 20);
    g_assert_cmpuint(unhomed, !=, pixel_at(&picture, plot_x_of(&plot, data, 2700), y));
    g_assert_cmpint(red_over_blue(pixel_at(&picture, plot_x_of(&plot, data, 7300), y)), >, 150);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plot-rows/bars", test_bars_match_cairo);
    g_test_add_func("/plot-rows/kept", test_kept_drawing_matches_a_fresh_one);
    g_test_add_func("/plot-rows/short", test_position_keeps_its_height);
    g_test_add_func("/plot-rows/card", test_card_has_only_what_is_plotted);
    g_test_add_func("/plot-rows/thresholds", test_thresholds_are_where_the_warning_switches);
    g_test_add_func("/plot-rows/threshold-past", test_threshold_shows_its_past);
    g_test_add_func("/plot-rows/unhomed-warning", test_warning_is_grey_before_homing);
    return g_test_run();
}
