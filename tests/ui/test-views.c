/* Meson runs this three times: with OpenGL, with OpenGL ES, and with neither. */
#include "core/controller/safety-program.h"
#include "core/guidance/control-names.h"
#include "tests/support/scrolling.h"
#include "tests/support/window-fixture.h"
#include "ui/common/scroll.h"
#include "ui/machine/labels.h"
#include "ui/machine/plan.h"
#include "ui/machine/schematic.h"
#include "ui/machine/view-3d.h"

static bool graphics_are(const char *api)
{
    const char *asked = g_getenv("SLP_GRAPHICS");
    return g_str_equal(asked ? asked : "gl", api);
}

/* GTK has renamed these switches twice. */
static void restrict_graphics(void)
{
    const bool gles = graphics_are("gles");
    const bool none = graphics_are("no-gl");
    if (gtk_get_minor_version() >= 16)
        g_setenv("GDK_DISABLE", none ? "gl" : gles ? "gl-api" : "gles-api", TRUE);
    else if (none)
        g_setenv("GDK_DEBUG", "gl-disable", TRUE);
    else if (gtk_get_minor_version() >= 14)
        g_setenv("GDK_DEBUG", gles ? "gl-disable-gl" : "gl-disable-gles", TRUE);
    else if (gles)
        g_setenv("GDK_DEBUG", "gl-gles", TRUE);
}

/* Where the carriage's blue paint is in the picture: the mean of its pixels' x and y, added. */
static double find_carriage(WindowFixture *fixture, GtkWidget *widget)
{
    window_settle(fixture);
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(widget);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    gdk_paintable_snapshot(paintable, snapshot, gtk_widget_get_width(widget),
                           gtk_widget_get_height(widget));
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    g_autoptr(GdkTexture) texture = gsk_renderer_render_texture(
        gtk_native_get_renderer(GTK_NATIVE(fixture->window)), node, NULL);
    const size_t width = (size_t)gdk_texture_get_width(texture);
    const size_t height = (size_t)gdk_texture_get_height(texture);
    g_autofree uint32_t *pixels = g_new(uint32_t, width * height);
    gdk_texture_download(texture, (guchar *)pixels, width * 4);

    double sum = 0;
    int count = 0;
    for (size_t y = 0; y < height; y++) {
        for (size_t x = 0; x < width; x++) {
            const uint32_t pixel = pixels[y * width + x];
            const bool is_blue = (pixel & 0xFF) > 2 * (pixel >> 16 & 0xFF) + 40;
            sum += is_blue ? (double)(x + y) : 0;
            count += is_blue;
        }
    }
    g_assert_cmpint(count, >, 100);
    return sum / count;
}

static void assert_every_preset_moves(WindowFixture *fixture, GtkWidget *view)
{
    for (Preset preset = 0; preset < PRESET_COUNT; preset++) {
        document_edit(fixture->document, SETTING_PRESET, preset);
        /* The cell moves only after a Reset. */
        if (preset == PRESET_CELL)
            operate(runner_run(fixture->runner), "reset", 1000);
        window_advance(fixture, 1);
        const double before = find_carriage(fixture, view);
        runner_send(fixture->runner, command_make(COMMAND_JOG, 300));
        window_advance(fixture, preset == PRESET_CELL ? 2000 : 700);
        g_assert_cmpfloat(ABS(find_carriage(fixture, view) - before), >, 20);
    }
}

static void test_schematics(WindowFixture *fixture, gconstpointer data)
{
    assert_every_preset_moves(fixture, window_find(fixture, CONTROL_MACHINE));
}

static void test_3d(WindowFixture *fixture, gconstpointer data)
{
    g_assert_null(find_of_type(fixture->window, GTK_TYPE_GL_AREA));
    window_press(fixture, "view-3d");
    GtkGLArea *area = find_of_type(fixture->window, GTK_TYPE_GL_AREA);
    if (graphics_are("no-gl")) {
        g_assert_null(area);
        assert_shows(window_find(fixture, CONTROL_MACHINE),
                     "3D needs OpenGL 3.3 or OpenGL ES 3.0: ");
        find_carriage(fixture, window_find(fixture, CONTROL_MACHINE));
        return;
    }
    g_assert_cmpint(gdk_gl_context_get_use_es(gtk_gl_area_get_context(area)), ==,
                    graphics_are("gles"));
    assert_every_preset_moves(fixture, GTK_WIDGET(area));
}

static void test_3d_swipe_zooms_like_the_wheel(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "view-3d");
    TrainerView3d *view = find_of_type(fixture->window, TRAINER_TYPE_VIEW_3D);
    GtkWidget *area = find_of_type(view, GTK_TYPE_GL_AREA);
    const double at_first = find_carriage(fixture, area);
    turn_wheel(view, 0, 3);
    const double by_wheel = find_carriage(fixture, area);
    g_assert_cmpfloat(ABS(by_wheel - at_first), >, 5);

    trainer_view_3d_reset(view);
    swipe(view, 3 * (int)SCROLL_PIXELS_PER_NOTCH, 0, 1);
    g_assert_cmpfloat_with_epsilon(find_carriage(fixture, area), by_wheel, 0.5);
}

static gboolean count_render(int *renders)
{
    (*renders)++;
    return FALSE;
}

static void test_hidden_3d_draws_nothing(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "view-3d");
    window_press(fixture, "view-3d");
    int renders = 0;
    g_signal_connect_swapped(find_of_type(fixture->window, GTK_TYPE_GL_AREA), "render",
                             G_CALLBACK(count_render), &renders);
    window_advance(fixture, 500);
    g_assert_cmpint(renders, ==, 0);
}

static void test_fits_a_laptop(WindowFixture *fixture, gconstpointer data)
{
    for (Preset preset = 0; preset < PRESET_COUNT; preset++) {
        document_edit(fixture->document, SETTING_PRESET, preset);
        window_advance(fixture, 1);
        g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(fixture->window)), <=, 1366);
        g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(fixture->window)), <=, 768);
        static const char *const scrolled[] = {CONTROL_MODE, CONTROL_LAMPS};
        for (size_t i = 0; i < G_N_ELEMENTS(scrolled); i++) {
            GtkWidget *scroller = gtk_widget_get_ancestor(window_find(fixture, scrolled[i]),
                                                          GTK_TYPE_SCROLLED_WINDOW);
            GtkAdjustment *range =
                gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scroller));
            g_assert_cmpfloat(gtk_adjustment_get_upper(range), ==,
                              gtk_adjustment_get_page_size(range));
        }
    }
}

static void test_help_has_every_page(WindowFixture *fixture, gconstpointer data)
{
    window_press(fixture, "help");
    GtkStack *manual = find_of_type(find_toplevel(GTK_TYPE_WINDOW), GTK_TYPE_STACK);
    g_auto(GStrv) files = g_resources_enumerate_children(RESOURCE_PATH "/manual", 0, NULL);
    for (char **file = files; *file; file++) {
        gtk_stack_set_visible_child_name(manual, *file);
        window_settle(fixture);
        g_autofree char *text = visible_text(manual);
        g_assert_cmpuint(strlen(text), >, 500);
    }
    gtk_stack_set_visible_child_name(manual, "blocks.md");
    assert_shows(manual, "It becomes 1 when IN > L");
}

#define CYCLING_CELL "[machine]\npreset=cell\n[script]\n1=reset\n2=home\n3=reset\n4=cycle on\n"
#define OUTSIDE "Outside: protected by the fence and the light curtain"

/* Each caption from 5 s on, in order, however short a time it is shown. */
static char *captions_of(const char *script, int64_t until_ms)
{
    g_autofree char *text = g_strconcat(CYCLING_CELL, script, NULL);
    g_autoptr(Run) run = run_of(text);
    GString *captions = g_string_new("");
    const char *latest = NULL;
    for (run_advance(run, 5000); run_sim(run)->time_ms < until_ms; run_advance(run, 1)) {
        const char *caption = protection_of(run_sim(run), true).caption;
        if (caption != latest)
            g_string_append_printf(captions, "%s%s", latest ? " > " : "", caption);
        latest = caption;
    }
    return g_string_free(captions, FALSE);
}

static void test_captions_follow_the_story(void)
{
    static const char *const stories[][2] = {
        {"7=access\n10=person enter\n14=person leave\n16=reset\n",
         OUTSIDE " > Outside: protected by the fence and SLP > Protected by SLP > Outside: "
                 "protected by the fence and SLP > " OUTSIDE},
        {"7=access\n14=person enter\n17=fault overrun on\n",
         OUTSIDE " > Outside: protected by the fence and SLP > Protected by SLP > The axis is "
                 "stopping > Protected by the stop"},
        {"6=person enter\n9=reset\n10=cycle on\n",
         OUTSIDE " > Protected by the light curtain > The axis is stopping > Protected by the stop "
                 "> Not protected > Hit by the carriage"},
        {"6=estop on\n8=gate open\n8.5=person gate\n13=isolate on\n",
         OUTSIDE " > Protected by the stop > Not locked out > Protected by the padlock"},
        {"6=selector setup\n8=gate open\n8.5=person gate\n12=enable on\n13=jog 100\n14=enable "
         "off\n",
         OUTSIDE " > Protected by the enabling switch > Protected by the enabling switch and SLS > "
                 "The axis is stopping > Protected by the enabling switch"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(stories); i++) {
        g_autofree char *captions = captions_of(stories[i][0], 22000);
        g_assert_cmpstr(captions, ==, stories[i][1]);
    }
}

static void test_a_stop_is_no_safe_place(void)
{
    g_autoptr(Run) run = run_of(CYCLING_CELL "6=estop on\n8=person enter\n12=isolate on\n");
    run_advance(run, 11000);
    g_assert_cmpint(protection_of(run_sim(run), true).severity, ==, SEVERITY_NOTICE);
    run_advance(run, 2000);
    g_assert_cmpint(protection_of(run_sim(run), true).severity, ==, SEVERITY_NORMAL);
}

static void test_captions_keep_hidden_faults(void)
{
    static const char *const flaws[][2] = {
        {"fault frozen-feedback on", "The safe position cannot be trusted."},
        {"fault worn-brake on", "The brake is worn."},
        {"set slp.positive-limit 2300", "The limit leaves too little room to stop."},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(flaws); i++) {
        g_autoptr(Run) run = run_of(CYCLING_CELL "7=access\n10=person enter\n");
        run_advance(run, 12000);
        const Protection sound = protection_of(run_sim(run), false);
        operate(run, flaws[i][0], 20);
        g_assert_cmpstr(protection_of(run_sim(run), true).caption, ==, "Not safely protected");
        g_assert_cmpstr(protection_of(run_sim(run), true).detail, ==, flaws[i][1]);
        g_assert_cmpstr(protection_of(run_sim(run), false).caption, ==, sound.caption);
        g_assert_cmpstr(protection_of(run_sim(run), false).detail, ==, sound.detail);
        g_assert_cmpstr(sound.detail, ==, "This is only what the lamps show.");
        g_assert_false(cell_scene_of(run_sim(run), false).lacks_room);
    }
}

static Protection protection_with_edit(const char *rung, const char *edited)
{
    g_autoptr(Run) run = run_of(CYCLING_CELL);
    g_autofree char *built_in = listing_format(safety_program_built_in(PRESET_CELL)->listing);
    g_autoptr(GString) text = g_string_new(built_in);
    const Program *program = NULL;
    g_assert_cmpuint(g_string_replace(text, rung, edited, 0), ==, 1);
    safety_program_load(text->str, NULL, &program, NULL, &(ProgramPlace){0}, NULL);
    run_advance(run, 5000);
    g_assert_cmpint(run_send(run, command_program(program)), ==, REFUSAL_NONE);
    run_advance(run, 100);
    return protection_of(run_sim(run), true);
}

static void test_captions_see_through_a_bad_program(void)
{
    const Protection bypassed =
        protection_with_edit("XIC(Access_Granted)OTE(Curtain_Bypassed)", "OTE(Curtain_Bypassed)");
    g_assert_cmpstr(bypassed.caption, ==, "Not protected");
    g_assert_cmpstr(bypassed.detail, ==, "The curtain is switched off, and SLP is not watching.");
    const Protection unwired =
        protection_with_edit("XIO(Curtain_Clear)", "XIO(Curtain_Clear)XIC(Setup_Selected)");
    g_assert_cmpstr(unwired.caption, ==, "Not safely protected");
}

static void test_labels_keep_apart(void)
{
    Labels labels = {.bounds = {0, 0, 100, 20}};
    const Spot spot = {20, 10, ALIGN_CENTRE, 100};
    const Box first = labels_place(&labels, spot, 40, 20);
    const Box second = labels_place(&labels, spot, 40, 20);
    g_assert_cmpfloat(first.x, ==, 0);
    g_assert_cmpfloat(second.x, >, first.width);
    g_assert_cmpfloat(second.x + second.width, <=, 100);
    g_assert_cmpfloat(labels_place(&labels, spot, 40, 20).width, ==, 0);
}

/* The schematic of a cycling cell, and where things lie in it now. */
typedef struct {
    WindowFixture *window;
    GtkWidget *schematic;
    Scene scene;
    Plan plan;
} CellView;

static void look_after(CellView *view, const char *commands, int64_t wait_ms)
{
    if (commands)
        operate(runner_run(view->window->runner), commands, 0);
    window_advance(view->window, wait_ms);
    window_settle(view->window);
    view->scene = scene_of(view->window->runner);
    view->plan = plan_of(&view->scene, gtk_widget_get_width(view->schematic),
                         gtk_widget_get_height(view->schematic));
}

static void open_cell(CellView *view, WindowFixture *fixture)
{
    document_open(fixture->document, session_of(CYCLING_CELL), NULL);
    *view = (CellView){fixture, find_of_type(fixture->window, TRAINER_TYPE_SCHEMATIC)};
    look_after(view, NULL, 5000);
}

/* From the middle of one part of the plan to that of another. A click has the same for both. */
static void drag(const CellView *view, Box from, Box to)
{
    const double zoom = view->plan.zoom;
    const double x = (from.x + from.width / 2) * zoom;
    const double y = (from.y + from.height / 2) * zoom;
    const double dx = (to.x + to.width / 2) * zoom - x;
    const double dy = (to.y + to.height / 2) * zoom - y;
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(view->schematic);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) gesture = g_list_model_get_item(controllers, i);
        if (!GTK_IS_GESTURE_DRAG(gesture))
            continue;
        g_signal_emit_by_name(gesture, "drag-begin", x, y + view->plan.offset_y);
        g_signal_emit_by_name(gesture, "drag-update", dx, dy);
        g_signal_emit_by_name(gesture, "drag-end", dx, dy);
    }
}

static void click(const CellView *view, Box part)
{
    g_assert_cmpfloat(part.width, >, 0);
    drag(view, part, part);
}

static PersonPlace goal_of(const CellView *view)
{
    return run_sim(runner_run(view->window->runner))->cell.person.goal;
}

static void test_stray_clicks_move_nobody(WindowFixture *fixture, gconstpointer data)
{
    CellView view;
    open_cell(&view, fixture);
    const Box bay = view.plan.bay;
    const Box mark = plan_footprints(&view.plan, PLACE_STATION);
    const Box corner_of_bay = {bay.x + 8, bay.y + bay.height / 2, 4, 4};
    click(&view, corner_of_bay);
    click(&view, view.plan.fence);
    click(&view, plan_figure(&view.plan));
    drag(&view, mark, corner_of_bay);
    drag(&view, corner_of_bay, mark);
    runner_review(fixture->runner, 4500);
    click(&view, mark);
    g_assert_cmpint(goal_of(&view), ==, PLACE_OUTSIDE);
}

static void test_pointer_moves_the_person(WindowFixture *fixture, gconstpointer data)
{
    CellView view;
    open_cell(&view, fixture);
    click(&view, plan_footprints(&view.plan, PLACE_STATION));
    g_assert_cmpint(goal_of(&view), ==, PLACE_STATION);
    look_after(&view, NULL, 2000);
    click(&view, plan_footprints(&view.plan, PLACE_OUTSIDE));
    g_assert_cmpint(goal_of(&view), ==, PLACE_OUTSIDE);

    look_after(&view, NULL, 2000);
    const Box bay = view.plan.bay;
    drag(&view, plan_figure(&view.plan), (Box){bay.x, bay.y + bay.height, bay.width, 0});
    g_assert_cmpint(goal_of(&view), ==, PLACE_REACHING);
    look_after(&view, NULL, 2000);
    drag(&view, plan_figure(&view.plan), (Box){bay.x, bay.y, bay.width, 0});
    g_assert_cmpint(goal_of(&view), ==, PLACE_STATION);
}

static void test_pointer_works_the_gate(WindowFixture *fixture, gconstpointer data)
{
    CellView view;
    open_cell(&view, fixture);
    click(&view, view.plan.gateway);
    look_after(&view, NULL, 1);
    g_assert_cmpint(view.scene.cell.gate, ==, GATE_LOCKED);
    g_assert_cmpfloat(plan_footprints(&view.plan, PLACE_FENCE).width, ==, 0);

    look_after(&view, "estop on", 2000);
    g_assert_cmpint(view.scene.cell.gate, ==, GATE_UNLOCKED);
    for (int clicks = 1; clicks <= 3; clicks++) {
        click(&view, plan_gate_leaf(&view.plan));
        look_after(&view, NULL, 1);
        g_assert_cmpint(view.scene.cell.gate, ==, clicks == 2 ? GATE_UNLOCKED : GATE_OPEN);
    }
    click(&view, plan_footprints(&view.plan, PLACE_FENCE));
    g_assert_cmpint(goal_of(&view), ==, PLACE_FENCE);
}

static void assert_described(const CellView *view, const char *text)
{
    gtk_test_accessible_assert_property(adw_bin_get_child(ADW_BIN(view->schematic)),
                                        GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text);
}

static void test_cell_is_described(WindowFixture *fixture, gconstpointer data)
{
    CellView view;
    open_cell(&view, fixture);
    assert_described(&view, "The person is outside the cell. " OUTSIDE
                            ". SLP is not watching. Light curtain on. Gate locked.");
    look_after(&view, "access", 3000);
    runner_set_withheld(fixture->runner, WITHHOLD_FAULTS);
    look_after(&view, "person enter", 2000);
    assert_described(&view,
                     "The person is at the load station. Protected by SLP. This is only what the "
                     "lamps show. SLP is watching. Light curtain bypassed. Gate locked.");
}

int main(int argc, char **argv)
{
    restrict_graphics();
    window_tests_init(&argc, &argv);
    window_test_add("/views/3d", test_3d);
    if (graphics_are("gl")) {
        window_test_add("/views/3d-swipe", test_3d_swipe_zooms_like_the_wheel);
        window_test_add("/views/schematics", test_schematics);
        window_test_add("/views/hidden-3d", test_hidden_3d_draws_nothing);
        window_test_add("/views/fits-a-laptop", test_fits_a_laptop);
        g_test_add_func("/views/cell/captions", test_captions_follow_the_story);
        g_test_add_func("/views/cell/stopped", test_a_stop_is_no_safe_place);
        g_test_add_func("/views/cell/hidden-faults", test_captions_keep_hidden_faults);
        g_test_add_func("/views/cell/bad-program", test_captions_see_through_a_bad_program);
        g_test_add_func("/views/cell/labels", test_labels_keep_apart);
        window_test_add("/views/cell/stray-clicks", test_stray_clicks_move_nobody);
        window_test_add("/views/cell/person", test_pointer_moves_the_person);
        window_test_add("/views/cell/gate", test_pointer_works_the_gate);
        window_test_add("/views/cell/description", test_cell_is_described);
        window_test_add("/views/help", test_help_has_every_page);
    }
    return g_test_run();
}
