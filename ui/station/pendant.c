#include "ui/station/pendant.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"
#include "ui/controls/hold.h"
#include "ui/controls/jog.h"

struct _TrainerPendant {
    GtkBox parent_instance;
    Runner *runner;
    bool key_is_down;
    GtkLabel *grip;
    GtkWidget *jog_negative;
    GtkWidget *jog_positive;
};

G_DEFINE_FINAL_TYPE(TrainerPendant, trainer_pendant, GTK_TYPE_BOX)

static const char *describe_grip(const Sim *sim)
{
    const Safety *safety = &sim->safety;
    if (sim->cell.enable == ENABLE_OFF)
        return _("Nobody holds it. Click Middle to keep it held, or hold F12.");
    if (sim->cell.enable == ENABLE_PRESSED)
        return _("It is pressed fully, as a frightened person would. That gives no permission.");
    if (!sim->cell.enable_closed)
        return _("Coming back from Fully In gives no permission. Let go first.");
    if (!sim_is_in_setup(sim))
        return _("It is held, but it works only when the key is at Set-up.");
    if (safety->out.stop_latched)
        return _("It is held, but a stop is latched.");
    if (safety->stop.demands & STOP_CAUSE_NOT_ENABLED && !safety->sls.check_delay_active &&
        sim->panel.enable.queued == 0)
        return _("This press has no effect. Let go, and press it again.");
    return _("It is held in the middle. Now hold a Jog button too.");
}

static void refresh(TrainerPendant *self)
{
    label_update(self->grip, describe_grip(runner_shown(self->runner)));
}

static void move_switch(TrainerPendant *self, EnablePosition position)
{
    if (run_sim(runner_run(self->runner))->cell.enable != position)
        runner_send(self->runner, command_make(COMMAND_ENABLE, position));
}

static bool take_hold(gpointer data)
{
    TrainerPendant *self = data;
    self->key_is_down = gtk_widget_is_sensitive(GTK_WIDGET(self));
    if (self->key_is_down)
        move_switch(self, ENABLE_MIDDLE);
    return self->key_is_down;
}

static void let_go(gpointer data)
{
    TRAINER_PENDANT(data)->key_is_down = false;
    move_switch(data, ENABLE_OFF);
}

static bool squeeze(gpointer data)
{
    if (TRAINER_PENDANT(data)->key_is_down)
        move_switch(data, ENABLE_PRESSED);
    return TRAINER_PENDANT(data)->key_is_down;
}

static void ease_off(gpointer data)
{
    if (TRAINER_PENDANT(data)->key_is_down)
        move_switch(data, ENABLE_MIDDLE);
}

static void trainer_pendant_class_init(TrainerPendantClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_css_name(widget_class, "pendant");
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/pendant.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerPendant, grip);
    gtk_widget_class_bind_template_child(widget_class, TrainerPendant, jog_negative);
    gtk_widget_class_bind_template_child(widget_class, TrainerPendant, jog_positive);
}

static void trainer_pendant_init(TrainerPendant *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_init_template(widget);
    hold_attach_key(widget, (HoldActions){take_hold, let_go, self, GDK_KEY_F12});
    hold_attach_key(widget, (HoldActions){squeeze, ease_off, self, GDK_KEY_Shift_L});
    hold_attach_key(widget, (HoldActions){squeeze, ease_off, self, GDK_KEY_Shift_R});
}

GtkWidget *trainer_pendant_new(Runner *runner)
{
    TrainerPendant *self = g_object_new(TRAINER_TYPE_PENDANT, NULL);
    self->runner = runner;
    jog_attach(self->jog_negative, runner, -1, GDK_KEY_F7);
    jog_attach(self->jog_positive, runner, 1, GDK_KEY_F8);
    widget_follow_runner(self, runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

void trainer_pendant_take_keys(TrainerPendant *self)
{
    gtk_widget_realize(self->jog_negative);
    gtk_widget_realize(self->jog_positive);
}
