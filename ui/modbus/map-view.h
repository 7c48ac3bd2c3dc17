/* The Modbus addresses as a table, with 0-based and 1-based numbers. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *map_view_new(void);
