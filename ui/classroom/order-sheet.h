/* The sheet in which an instructor puts the lessons and scenarios of a class in order. */
#pragma once

#include <gtk/gtk.h>

/* `parent` is the main window or a sheet. There must be a class folder. */
void order_sheet_show(gpointer parent);
