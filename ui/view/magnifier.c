#include "ui/view/magnifier.h"

#include <math.h>

/* Exact in binary, so that the drawings can find the pixels of the screen. */
#define SCALE_STEP 0.0625

struct _TrainerMagnifier {
    AdwBin parent_instance;
    int room_width_px;
    int room_height_px;
    double scale;
};

G_DEFINE_FINAL_TYPE(TrainerMagnifier, trainer_magnifier, ADW_TYPE_BIN)

static GtkSizeRequestMode request_mode(GtkWidget *widget)
{
    return gtk_widget_get_request_mode(gtk_widget_get_first_child(widget));
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                    int *natural, int *least_baseline, int *natural_baseline)
{
    gtk_widget_measure(gtk_widget_get_first_child(widget), orientation, for_size, least, natural,
                       NULL, NULL);
}

static bool fits(GtkWidget *child, int width_px, int height_px)
{
    int least_px = 0;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least_px, NULL, NULL, NULL);
    if (least_px > width_px)
        return false;
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, width_px, &least_px, NULL, NULL, NULL);
    return least_px <= height_px;
}

static double scale_for(const TrainerMagnifier *self, GtkWidget *child, int width, int height)
{
    if (self->room_width_px == 0)
        return 1;
    const double most =
        fmin((double)width / self->room_width_px, (double)height / self->room_height_px);
    for (int steps = (int)((most - 1) / SCALE_STEP); steps > 0; steps--) {
        const double scale = 1 + steps * SCALE_STEP;
        if (fits(child, (int)(width / scale), (int)(height / scale)))
            return scale;
    }
    return 1;
}

/* GTK would enlarge what it has kept of each widget, and a drawing would be blurred. */
static void draw_all_again(GtkWidget *widget)
{
    gtk_widget_queue_draw(widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        draw_all_again(child);
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
    TrainerMagnifier *self = TRAINER_MAGNIFIER(widget);
    GtkWidget *child = gtk_widget_get_first_child(widget);
    const double scale = scale_for(self, child, width, height);
    if (scale != self->scale)
        draw_all_again(child);
    self->scale = scale;
    gtk_widget_allocate(child, (int)ceil(width / self->scale), (int)ceil(height / self->scale), -1,
                        gsk_transform_scale(NULL, (float)self->scale, (float)self->scale));
}

static void trainer_magnifier_class_init(TrainerMagnifierClass *klass)
{
}

static void trainer_magnifier_init(TrainerMagnifier *self)
{
    self->scale = 1;
    gtk_widget_set_layout_manager(GTK_WIDGET(self),
                                  gtk_custom_layout_new(request_mode, measure, allocate));
}

void trainer_magnifier_set_room(TrainerMagnifier *self, int width_px, int height_px)
{
    self->room_width_px = width_px;
    self->room_height_px = height_px;
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

double trainer_magnifier_scale(TrainerMagnifier *self)
{
    return self->scale;
}
