/* A table of plain text that stays quick with many thousands of rows. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* `headings` ends with NULL. The column `wide_column` takes the spare width. */
GtkColumnView *text_table_new(const char *accessible_name, const char *const *headings,
                              guint wide_column, bool sortable);

/* A row with a copy of `cells`. `css_class` may be NULL; `data` is not owned. */
GObject *text_row_new(const char *const *cells, const char *css_class, gpointer data);

/* Replaces all rows with those of an array. */
void text_table_fill(GtkColumnView *table, GPtrArray *rows);

/* The data of the selected row, or NULL. */
gpointer text_table_selected(GtkColumnView *table);
