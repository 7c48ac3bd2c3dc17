/* Drives the real program from outside, as a person with a screen reader would: it reads the window
 * through AT-SPI, and works it with the pointer and the keys through xdotool. */
#pragma once

#include <atspi/atspi.h>
#include <gio/gio.h>
#include <stdbool.h>

typedef AtspiAccessible Element;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Element, g_object_unref)

/* `file` may be NULL. Returns once the window is there. Any warning ends the program. */
GSubprocess *desktop_start(const char *file);

/* Waits for a shown element whose name starts with `name`. `role` may be ATSPI_ROLE_INVALID for
 * any. */
Element *desktop_await(const char *name, AtspiRole role);
void desktop_expect(const char *name);

/* The point at these shares of a main window element's width and height. */
AtspiPoint desktop_point(const char *name, AtspiRole role, double across, double down);

void desktop_click(const char *name);
void desktop_await_window(const char *title_pattern);

/* Runs xdotool with these arguments. */
void xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Calls `visit` for each shown element of the program. */
void desktop_walk(void (*visit)(Element *element, void *data), void *data);
