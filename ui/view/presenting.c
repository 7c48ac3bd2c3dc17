#include "ui/view/presenting.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"

/* The room that the middle needs, before it is enlarged. */
#define MIDDLE_WIDTH_PX 680
#define MIDDLE_HEIGHT_PX 380

typedef struct {
    const char *action;
    Panels panels;
    int more_width_px;
    int least_height_px;
} Part;

static const Part parts[] = {
    {"show-controls", PANEL_CONTROLS, 275, 620},
    {"show-plots", PANELS_MIDDLE, 0, 620},
    {"show-status", PANELS_STATUS, 300, 540},
};

typedef struct {
    GtkWindow *window;
    PanelChoice *panels;
    TrainerMagnifier *magnifier;
    GtkWidget *usual_tools;
    GtkWidget *presenter_tools;
    bool is_on;
    bool has_given_hint;
} Presenting;

static void arrange(gpointer data, bool unused)
{
    Presenting *self = data;
    int width_px = MIDDLE_WIDTH_PX;
    int height_px = MIDDLE_HEIGHT_PX;
    for (const Part *part = parts; part < parts + G_N_ELEMENTS(parts); part++) {
        const bool is_shown = action_is_on(self->window, part->action);
        width_px += is_shown ? part->more_width_px : 0;
        height_px = MAX(height_px, is_shown ? part->least_height_px : 0);
        action_set_enabled(self->window, part->action, self->is_on);
        panel_choice_hide(self->panels, part->panels, self->is_on && !is_shown);
    }
    trainer_magnifier_set_room(self->magnifier, self->is_on ? width_px : 0, height_px);
    gtk_widget_set_visible(self->usual_tools, !self->is_on);
    gtk_widget_set_visible(self->presenter_tools, self->is_on);
}

static void present(gpointer data, bool on)
{
    Presenting *self = data;
    self->is_on = on;
    if (on)
        gtk_window_fullscreen(self->window);
    else
        gtk_window_unfullscreen(self->window);
    widget_set_class(self->window, "presenting", on);
    arrange(self, on);
    if (on && !self->has_given_hint)
        widget_toast(self->magnifier, _("Hide Controls, Plots or Status to make the rest larger."));
    self->has_given_hint |= on;
}

static gboolean on_escape(GtkWidget *window, GVariant *arguments, gpointer data)
{
    if (!action_is_on(window, "present"))
        return FALSE;
    return gtk_widget_activate_action(window, "win.present", NULL);
}

void presenting_attach(GtkWindow *window, PanelChoice *panels, TrainerMagnifier *magnifier,
                       GtkWidget *usual_tools, GtkWidget *presenter_tools)
{
    Presenting *self = g_new(Presenting, 1);
    *self = (Presenting){window, panels, magnifier, usual_tools, presenter_tools};
    g_object_set_data_full(G_OBJECT(window), "presenting", self, g_free);
    toggle_action_add(window, "present", false, present, self);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        toggle_action_add(window, parts[i].action, true, arrange, self);
    arrange(self, false);

    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                         gtk_callback_action_new(on_escape, NULL, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}
