#include "ui/authoring/form-parts.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"

bool form_report_edit(gpointer widget, const GError *error)
{
    if (error)
        widget_toast(widget, error->message);
    else
        gtk_widget_activate_action(widget, "editor.edited", NULL);
    return error == NULL;
}

GtkWidget *form_delete_button_new(const char *name, GCallback clicked, gpointer data)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "has-frame", FALSE,
                     "valign", GTK_ALIGN_START, "tooltip-text", name, NULL);
    widget_set_accessible_name(button, name);
    g_signal_connect(button, "clicked", clicked, data);
    return button;
}

GtkWidget *form_remove_button_new(const char *words, GCallback clicked, gpointer data)
{
    g_autofree char *name = g_strdup_printf(_("Remove “%s”"), words);
    return form_delete_button_new(name, clicked, data);
}

void form_add_sentence(GtkBox *row, const char *words)
{
    GtkLabel *label = wrapping_label_new(words, NULL);
    g_object_set(label, "hexpand", TRUE, "yalign", 0.5F, NULL);
    gtk_box_append(row, GTK_WIDGET(label));
}

void form_drop_focus(gpointer widget)
{
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    if (focus && (focus == widget || gtk_widget_is_ancestor(focus, widget)))
        gtk_root_set_focus(root, NULL);
}

void form_clear_box(GtkBox *box)
{
    form_drop_focus(box);
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(box)));)
        gtk_box_remove(box, child);
}

static gboolean scroll_once_placed(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    GtkWidget *port = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    graphene_rect_t place;
    if (gtk_widget_get_mapped(widget) && gtk_widget_get_height(widget) == 0)
        return G_SOURCE_CONTINUE;
    if (port &&
        gtk_widget_compute_bounds(widget, gtk_viewport_get_child(GTK_VIEWPORT(port)), &place))
        gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(port)),
                                  place.origin.y, place.origin.y + place.size.height);
    return G_SOURCE_REMOVE;
}

void form_scroll_to_soon(gpointer widget)
{
    gtk_widget_add_tick_callback(widget, scroll_once_placed, NULL, NULL);
}

void form_add_responses(AdwMessageDialog *dialog, Response losing, Response keeping)
{
    adw_message_dialog_add_responses(dialog, losing.id, losing.label, keeping.id, keeping.label,
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, losing.id, ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, keeping.id, ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, keeping.id);
}
