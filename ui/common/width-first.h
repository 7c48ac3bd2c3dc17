/* A bin whose width does not depend on its height. Newer GTK asks a column of wrapping labels how
 * wide it must be to fit a height, and then warns about the answer. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *width_first_bin_new(GtkWidget *child);
