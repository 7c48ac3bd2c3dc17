#include "ui/common/width-first.h"

#include <adwaita.h>

static GtkSizeRequestMode request_mode(GtkWidget *bin)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *bin, GtkOrientation orientation, int for_size, int *least,
                    int *natural, int *least_baseline, int *natural_baseline)
{
    gtk_widget_measure(adw_bin_get_child(ADW_BIN(bin)), orientation,
                       orientation == GTK_ORIENTATION_VERTICAL ? for_size : -1, least, natural,
                       NULL, NULL);
}

static void allocate(GtkWidget *bin, int width, int height, int baseline)
{
    gtk_widget_allocate(adw_bin_get_child(ADW_BIN(bin)), width, height, baseline, NULL);
}

GtkWidget *width_first_bin_new(GtkWidget *child)
{
    GtkWidget *bin = g_object_new(ADW_TYPE_BIN, "child", child, NULL);
    gtk_widget_set_layout_manager(bin, gtk_custom_layout_new(request_mode, measure, allocate));
    return bin;
}
