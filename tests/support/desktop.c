#include "tests/support/desktop.h"

#include <signal.h>
#include <sys/prctl.h>

/* Only so that a broken program fails the test in place of hanging it. */
#define PATIENCE_US (G_GINT64_CONSTANT(120) * G_USEC_PER_SEC)
#define POLL_US 50000

void xdotool(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_strconcat("timeout 120 xdotool ", words, NULL);
    g_autofree char *unread = NULL;
    int status = 0;
    if (!g_spawn_command_line_sync(line, &unread, NULL, &status, NULL) || status != 0)
        g_error("failed: %s", line);
}

void desktop_await_window(const char *title_pattern)
{
    xdotool("search --sync --onlyvisible --name '%s' windowactivate --sync", title_pattern);
}

static void end_with_parent(gpointer data)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

GSubprocess *desktop_start(const char *file)
{
    /* Asking for the desktop starts the accessibility bus, which the program must find at start. */
    atspi_init();
    g_autoptr(Element) desktop = atspi_get_desktop(0);
    atspi_accessible_get_child_count(desktop, NULL);

    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
    g_subprocess_launcher_setenv(launcher, "G_DEBUG", "fatal-warnings", TRUE);
    g_subprocess_launcher_set_child_setup(launcher, end_with_parent, NULL, NULL);
    GSubprocess *program =
        g_subprocess_launcher_spawn(launcher, NULL, g_getenv("SLP_TRAINER"), file, NULL);
    g_assert_nonnull(program);
    desktop_expect("SLP Limit: ");
    return program;
}

static void walk(Element *parent, void (*visit)(Element *element, void *data), void *data)
{
    const int count = atspi_accessible_get_child_count(parent, NULL);
    for (int i = 0; i < count; i++) {
        g_autoptr(Element) child = atspi_accessible_get_child_at_index(parent, i, NULL);
        if (!child)
            continue;
        atspi_accessible_clear_cache(child);
        visit(child, data);
        walk(child, visit, data);
    }
}

void desktop_walk(void (*visit)(Element *element, void *data), void *data)
{
    while (g_main_context_iteration(NULL, FALSE))
        continue;
    g_autoptr(Element) desktop = atspi_get_desktop(0);
    atspi_accessible_clear_cache(desktop);
    walk(desktop, visit, data);
}

typedef struct {
    const char *name;
    AtspiRole role;
    Element *found;
} Search;

static void match(Element *element, void *data)
{
    Search *search = data;
    g_autofree char *name = search->found ? NULL : atspi_accessible_get_name(element, NULL);
    if (name && g_str_has_prefix(name, search->name) &&
        (search->role == ATSPI_ROLE_INVALID ||
         atspi_accessible_get_role(element, NULL) == search->role))
        search->found = g_object_ref(element);
}

Element *desktop_await(const char *name, AtspiRole role)
{
    const int64_t deadline_us = g_get_monotonic_time() + PATIENCE_US;
    Search search = {name, role};
    for (desktop_walk(match, &search); !search.found; desktop_walk(match, &search)) {
        if (g_get_monotonic_time() > deadline_us)
            g_error("the window never showed \"%s\"", name);
        g_usleep(POLL_US);
    }
    return search.found;
}

void desktop_expect(const char *name)
{
    g_object_unref(desktop_await(name, ATSPI_ROLE_INVALID));
}

AtspiPoint desktop_point(const char *name, AtspiRole role, double across, double down)
{
    g_autoptr(Element) element = desktop_await(name, role);
    g_autofree AtspiRect *box =
        atspi_component_get_extents(ATSPI_COMPONENT(element), ATSPI_COORD_TYPE_WINDOW, NULL);
    /* The window fills the display, inside the frame that GTK draws without a compositor. */
    const int frame = 5;
    return (AtspiPoint){frame + box->x + (int)(box->width * across),
                        frame + box->y + (int)(box->height * down)};
}

void desktop_click(const char *name)
{
    const AtspiPoint point = desktop_point(name, ATSPI_ROLE_PUSH_BUTTON, 0.3, 0.3);
    xdotool("mousemove %d %d click 1", point.x, point.y);
}
