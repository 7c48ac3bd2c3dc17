#include "ui/training/text-table.h"

#include <string.h>

#include "ui/common/widgets.h"

#define NARROW_COLUMN_CHARACTERS 24

GObject *text_row_new(const char *const *cells, const char *css_class, gpointer data)
{
    GObject *row = g_object_new(G_TYPE_OBJECT, NULL);
    g_object_set_data_full(row, "cells", g_strdupv((char **)cells), (GDestroyNotify)g_strfreev);
    g_object_set_data(row, "css-class", (gpointer)g_intern_string(css_class));
    g_object_set_data(row, "data", data);
    return row;
}

static const char *cell_of(gconstpointer row, gpointer column)
{
    return ((char **)g_object_get_data((GObject *)row, "cells"))[GPOINTER_TO_UINT(column)];
}

static void set_up_cell(GtkListItemFactory *factory, GtkListItem *item, gpointer wide)
{
    GtkLabel *label = wide ? wrapping_label_new("", NULL) : label_new("", NULL);
    if (!wide)
        g_object_set(label, "yalign", 0.0F, "max-width-chars", NARROW_COLUMN_CHARACTERS,
                     "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_list_item_set_child(item, GTK_WIDGET(label));
}

static void bind_cell(GtkListItemFactory *factory, GtkListItem *item, gpointer column)
{
    GObject *row = gtk_list_item_get_item(item);
    GtkWidget *label = gtk_list_item_get_child(item);
    gtk_label_set_text(GTK_LABEL(label), cell_of(row, column));
    gtk_widget_set_css_classes(
        label, (const char *[]){"numeric", g_object_get_data(row, "css-class"), NULL});
}

/* File name order, since that puts 9 before 10. */
static int compare_rows(gconstpointer a, gconstpointer b, gpointer column)
{
    g_autofree char *first = g_utf8_collate_key_for_filename(cell_of(a, column), -1);
    g_autofree char *second = g_utf8_collate_key_for_filename(cell_of(b, column), -1);
    return gtk_ordering_from_cmpfunc(strcmp(first, second));
}

static void add_column(GtkColumnView *table, const char *heading, guint index, bool wide,
                       bool sortable)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), GINT_TO_POINTER(wide));
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), GUINT_TO_POINTER(index));
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(heading, factory);
    g_autoptr(GtkSorter) sorter =
        GTK_SORTER(gtk_custom_sorter_new(compare_rows, GUINT_TO_POINTER(index), NULL));
    gtk_column_view_column_set_sorter(column, sortable ? sorter : NULL);
    gtk_column_view_column_set_expand(column, wide);
    gtk_column_view_append_column(table, column);
}

GtkColumnView *text_table_new(const char *accessible_name, const char *const *headings,
                              guint wide_column, bool sortable)
{
    GtkColumnView *table = GTK_COLUMN_VIEW(gtk_column_view_new(NULL));
    for (guint i = 0; headings[i]; i++)
        add_column(table, headings[i], i, i == wide_column, sortable);

    GListStore *rows = g_list_store_new(G_TYPE_OBJECT);
    GtkSortListModel *sorted = gtk_sort_list_model_new(
        G_LIST_MODEL(rows), g_object_ref(gtk_column_view_get_sorter(table)));
    g_autoptr(GtkSingleSelection) selection = gtk_single_selection_new(G_LIST_MODEL(sorted));
    gtk_column_view_set_model(table, GTK_SELECTION_MODEL(selection));
    gtk_column_view_set_reorderable(table, FALSE);
    g_object_set_data(G_OBJECT(table), "rows", rows);
    widget_set_class(table, "data-table", true);
    widget_set_accessible_name(table, accessible_name);
    return table;
}

void text_table_fill(GtkColumnView *table, GPtrArray *rows)
{
    GListStore *store = g_object_get_data(G_OBJECT(table), "rows");
    g_list_store_splice(store, 0, g_list_model_get_n_items(G_LIST_MODEL(store)), rows->pdata,
                        rows->len);
}

gpointer text_table_selected(GtkColumnView *table)
{
    GObject *row = gtk_single_selection_get_selected_item(
        GTK_SINGLE_SELECTION(gtk_column_view_get_model(table)));
    return row ? g_object_get_data(row, "data") : NULL;
}
