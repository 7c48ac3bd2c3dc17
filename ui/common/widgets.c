#include "ui/common/widgets.h"

#define TOAST_KEY "last-toast"

void widget_follow_runner(gpointer widget, Runner *runner, GCallback refresh)
{
    g_signal_connect_object(runner, "changed", refresh, widget, G_CONNECT_SWAPPED);
    ((void (*)(gpointer))refresh)(widget);
}

void widget_give_up_focus(gpointer widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    if (root && gtk_root_get_focus(root) &&
        gtk_widget_is_ancestor(gtk_root_get_focus(root), widget))
        gtk_root_set_focus(root, NULL);
}

void widget_set_usable(gpointer widget, bool usable)
{
    if (!usable)
        widget_give_up_focus(widget);
    gtk_widget_set_sensitive(widget, usable);
}

void widget_set_class(gpointer widget, const char *css_class, bool on)
{
    if (on == (bool)gtk_widget_has_css_class(widget, css_class))
        return;
    if (on)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

void widget_set_accessible_name(gpointer widget, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void window_close_on_escape(gpointer window)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(window, keys);
}

void widget_toast(gpointer widget, const char *text)
{
    gtk_widget_activate_action(widget, "win.toast", "s", text);
}

GtkLabel *label_new(const char *text, const char *css_class)
{
    GtkLabel *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0F, NULL);
    if (css_class)
        gtk_widget_add_css_class(GTK_WIDGET(label), css_class);
    return label;
}

GtkLabel *wrapping_label_new(const char *text, const char *css_class)
{
    GtkLabel *label = label_new(text, css_class);
    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "yalign", 0.0F,
                 "max-width-chars", 1, NULL);
    return label;
}

void label_update(GtkLabel *label, const char *text)
{
    if (g_strcmp0(gtk_label_get_text(label), text) != 0)
        gtk_label_set_text(label, text);
}

GtkWidget *widget_find_named(GtkWidget *root, const char *name)
{
    if (g_strcmp0(gtk_widget_get_name(root), name) == 0)
        return root;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child)) {
        GtkWidget *found = widget_find_named(child, name);
        if (found)
            return found;
    }
    return NULL;
}

GSimpleAction *action_add(gpointer map, const char *name, GCallback activate, gpointer data)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new(name, NULL);
    g_signal_connect_swapped(action, "activate", activate, data);
    g_action_map_add_action(map, G_ACTION(action));
    return action;
}

typedef struct {
    void (*changed)(gpointer data, bool on);
    gpointer data;
} Toggle;

static void on_toggle(GSimpleAction *action, GVariant *state, Toggle *toggle)
{
    g_simple_action_set_state(action, state);
    toggle->changed(toggle->data, g_variant_get_boolean(state));
}

static void free_toggle(gpointer toggle, GClosure *closure)
{
    g_free(toggle);
}

GSimpleAction *toggle_action_add(gpointer map, const char *name, bool on,
                                 void (*changed)(gpointer data, bool on), gpointer data)
{
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(name, NULL, g_variant_new_boolean(on));
    g_signal_connect_data(action, "change-state", G_CALLBACK(on_toggle),
                          g_memdup2(&(Toggle){changed, data}, sizeof(Toggle)), free_toggle, 0);
    g_action_map_add_action(map, G_ACTION(action));
    return action;
}

bool action_is_on(gpointer map, const char *name)
{
    g_autoptr(GVariant) state = g_action_get_state(g_action_map_lookup_action(map, name));
    return g_variant_get_boolean(state);
}

void action_set_on(gpointer map, const char *name, bool on)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)),
                              g_variant_new_boolean(on));
}

void action_set_enabled(gpointer map, const char *name, bool enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

static void forget_toast(GObject *overlay, AdwToast *toast)
{
    if (g_object_get_data(overlay, TOAST_KEY) == toast)
        g_object_set_data(overlay, TOAST_KEY, NULL);
}

AdwToast *toast_shown(AdwToastOverlay *overlay)
{
    return g_object_get_data(G_OBJECT(overlay), TOAST_KEY);
}

void toast_replace(AdwToastOverlay *overlay, AdwToast *toast)
{
    if (toast_shown(overlay))
        adw_toast_dismiss(toast_shown(overlay));
    g_object_set_data_full(G_OBJECT(overlay), TOAST_KEY, g_object_ref(toast), g_object_unref);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget_toast), overlay,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(overlay, toast);
}
