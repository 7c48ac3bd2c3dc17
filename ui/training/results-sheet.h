/* The stored attempts, this user's or those of a class, as a table. */
#pragma once

#include <gtk/gtk.h>

/* `parent` is the main window or a sheet. */
void results_sheet_show(gpointer parent);
