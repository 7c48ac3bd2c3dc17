#include "ui/station/stack-light.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"

enum {
    RED,
    AMBER,
    GREEN,
    TIER_COUNT
};

struct _TrainerStackLight {
    GtkBox parent_instance;
    GtkWidget *tiers[TIER_COUNT];
    GtkLabel *words[TIER_COUNT];
};

G_DEFINE_FINAL_TYPE(TrainerStackLight, trainer_stack_light, GTK_TYPE_BOX)

static void show_tier(TrainerStackLight *self, int tier, Light light, bool is_dark_phase,
                      const char *steady, const char *flashing)
{
    widget_set_class(self->tiers[tier], "lit",
                     light == LIGHT_ON || (light == LIGHT_FLASHING && !is_dark_phase));
    label_update(self->words[tier], light == LIGHT_OFF  ? ""
                                    : light == LIGHT_ON ? steady
                                                        : flashing);
}

void trainer_stack_light_show(TrainerStackLight *self, const OperatorDisplay *display,
                              bool is_in_setup, bool is_dark_phase)
{
    show_tier(self, RED, display->red, is_dark_phase, _("Stopped"), _("Get help"));
    show_tier(self, AMBER, display->amber, is_dark_phase, is_in_setup ? _("Set-up") : _("Access"),
              _("Wait"));
    show_tier(self, GREEN, display->green, is_dark_phase, _("Running"), _("Idle"));
}

static void trainer_stack_light_class_init(TrainerStackLightClass *klass)
{
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "stacklight");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_GROUP);
}

static GtkWidget *new_part(const char *css_class)
{
    return g_object_new(ADW_TYPE_BIN, "halign", GTK_ALIGN_START, "css-classes",
                        (const char *[]){css_class, NULL}, NULL);
}

static void trainer_stack_light_init(TrainerStackLight *self)
{
    static const char *const colours[TIER_COUNT] = {"red", "amber", "green"};
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    widget_set_accessible_name(self, _("Stack light"));
    gtk_box_append(GTK_BOX(self), new_part("cap"));
    for (int tier = 0; tier < TIER_COUNT; tier++) {
        self->tiers[tier] = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 5);
        self->words[tier] = label_new("", "legend");
        gtk_widget_add_css_class(self->tiers[tier], colours[tier]);
        gtk_box_append(GTK_BOX(self->tiers[tier]), new_part("lens"));
        gtk_box_append(GTK_BOX(self->tiers[tier]), GTK_WIDGET(self->words[tier]));
        gtk_box_append(GTK_BOX(self), self->tiers[tier]);
    }
    gtk_box_append(GTK_BOX(self), new_part("foot"));
}
