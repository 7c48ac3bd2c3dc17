#include "ui/modbus/map-view.h"

#include <glib/gi18n.h>

#include "core/modbus/map.h"
#include "ui/common/widgets.h"

#define COLUMNS 5
#define NUMBER_COLUMNS 2

static void add_row(GtkGrid *grid, int row, const char *const cells[COLUMNS], const char *css_class)
{
    for (int column = 0; column < COLUMNS; column++) {
        GtkLabel *label = label_new(cells[column], css_class);
        gtk_label_set_xalign(label, column < NUMBER_COLUMNS ? 1 : 0);
        gtk_grid_attach(grid, GTK_WIDGET(label), column, row, 1, 1);
    }
}

static void add_heading(GtkGrid *grid, int row, MapTable table)
{
    static const char *const titles[] = {
        [MAP_COIL] = N_("Coils: read and write"),
        [MAP_DISCRETE] = N_("Discrete inputs: read"),
        [MAP_INPUT] = N_("Input registers: read"),
        [MAP_HOLDING] = N_("Holding registers: read and write"),
    };
    gtk_grid_attach(grid, GTK_WIDGET(label_new(_(titles[table]), "heading")), 0, row, COLUMNS, 1);
    add_row(grid, row + 1,
            (const char *[]){_("0-based"), _("1-based"), _("Type"), _("Name"), _("Meaning")},
            "section");
}

GtkWidget *map_view_new(void)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 16, "row-spacing", 3, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "map-view");
    int row = 0;
    size_t count = 0;
    for (const MapEntry *entry = map_entries(&count); count > 0; count--, entry++) {
        if (entry->address == 0) {
            add_heading(grid, row, entry->table);
            row += 2;
        }
        g_autofree char *address = g_strdup_printf("%u", entry->address);
        g_autofree char *reference = g_strdup_printf("%05u", map_reference(entry));
        add_row(grid, row++,
                (const char *[]){address, reference, map_type_name(entry->type), entry->name,
                                 _(entry->label)},
                "numeric");
    }
    return GTK_WIDGET(grid);
}
