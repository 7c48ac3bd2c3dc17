#include "ui/authoring/lesson-rules.h"

#include <glib/gi18n.h>

#include "core/authoring/lesson-panels.h"
#include "ui/authoring/form-parts.h"
#include "ui/common/widgets.h"

#define RULE_KEY "rule"

typedef struct {
    const char *key;
    const char *on; /* how the file says so */
    bool is_default;
    const char *label;
} Rule;

static const Rule rules[] = {
    {"lesson.show-advice", "on", false, N_("Show the advice “What now”")},
    {"lesson.show-faults", "on", true, N_("Show the trainee which faults are on")},
    {"lesson.keep-settings", "on", false,
     N_("Put the lesson on hold if the trainee changes other settings")},
    {"lesson.lock-out", "required", false, N_("A repair needs the lock-out")},
    {"lesson.operator", "on", false, N_("The trainee is an operator, and may not use the key")},
    {"lesson.shuffle", "on", true, N_("Show the answers in a new order each time")},
};

static bool is_on(const Manuscript *manuscript, const Rule *rule)
{
    const IniEntry *entry = ini_find(manuscript_session(manuscript)->source, rule->key);
    g_autofree char *value = entry ? ini_bare_value(entry) : NULL;
    bool on = false;
    return value ? names_match(value, rule->on) || (switch_parse(value, &on) && on)
                 : rule->is_default;
}

static void on_toggled(GtkCheckButton *button, Manuscript *manuscript)
{
    const Rule *rule = g_object_get_data(G_OBJECT(button), RULE_KEY);
    const bool on = gtk_check_button_get_active(button);
    g_autoptr(GError) error = NULL;
    if (on == is_on(manuscript, rule))
        return;
    manuscript_end_field(manuscript);
    manuscript_set_words(manuscript, rule->key, on ? rule->on : "off", &error);
    form_report_edit(button, error);
}

/* Each time, since Undo may have changed it. */
static void on_shown(GtkCheckButton *button, const Manuscript *manuscript)
{
    gtk_check_button_set_active(button,
                                is_on(manuscript, g_object_get_data(G_OBJECT(button), RULE_KEY)));
}

GtkWidget *lesson_rules_new(Manuscript *manuscript)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++) {
        GtkWidget *button = gtk_check_button_new_with_label(_(rule->label));
        gtk_widget_set_name(button, rule->key);
        g_object_set_data(G_OBJECT(button), RULE_KEY, (gpointer)rule);
        on_shown(GTK_CHECK_BUTTON(button), manuscript);
        g_signal_connect(button, "map", G_CALLBACK(on_shown), manuscript);
        g_signal_connect(button, "toggled", G_CALLBACK(on_toggled), manuscript);
        gtk_box_append(GTK_BOX(box), button);
    }
    return g_object_new(GTK_TYPE_POPOVER, "child", box, "position", GTK_POS_TOP, NULL);
}

static void on_panel_toggled(GtkCheckButton *button, Manuscript *manuscript)
{
    const Panels panel = panels_named(gtk_widget_get_name(GTK_WIDGET(button)));
    const Panels before = lesson_panels_shown(manuscript);
    const Panels after = gtk_check_button_get_active(button) ? before | panel : before & ~panel;
    g_autoptr(GError) error = NULL;
    if (after == before)
        return;
    lesson_panels_set(manuscript, after, &error);
    form_report_edit(button, error);
}

static void on_panel_shown(GtkCheckButton *button, const Manuscript *manuscript)
{
    const Panels panel = panels_named(gtk_widget_get_name(GTK_WIDGET(button)));
    gtk_check_button_set_active(button, (lesson_panels_shown(manuscript) & panel) != 0);
}

GtkWidget *lesson_rules_panels_new(Manuscript *manuscript)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    GtkLabel *about = wrapping_label_new(_("The trainee always sees the machine and its main "
                                           "buttons. Choose what else the lesson shows."),
                                         "aside");
    g_object_set(about, "width-chars", 42, "margin-start", 4, "margin-bottom", 4, NULL);
    gtk_box_append(box, GTK_WIDGET(about));
    for (guint i = 0; lesson_panels_offer(manuscript, i); i++) {
        const PanelOffer *offer = lesson_panels_offer(manuscript, i);
        GtkWidget *button = gtk_check_button_new_with_label(_(offer->label));
        gtk_widget_set_name(button, offer->name);
        on_panel_shown(GTK_CHECK_BUTTON(button), manuscript);
        g_signal_connect(button, "map", G_CALLBACK(on_panel_shown), manuscript);
        g_signal_connect(button, "toggled", G_CALLBACK(on_panel_toggled), manuscript);
        gtk_box_append(box, button);
    }
    return g_object_new(GTK_TYPE_POPOVER, "child", box, "position", GTK_POS_TOP, NULL);
}
