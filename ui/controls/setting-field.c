#include "ui/controls/setting-field.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/base/error.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/controls/lock.h"

/* What a field has to say of its value. */
typedef enum {
    REMARK_NONE,
    REMARK_LOCKED,
    REMARK_UNUSED,
    REMARK_NOT_THE_OPERAND,
    REMARK_PENDING,
} Remark;

static const struct {
    const char *badge;
    const char *reason;
} remarks[] = {
    [REMARK_LOCKED] = {N_("locked"), N_("The safety program and its settings are locked. You can "
                                        "unlock them in the Ladder view.")},
    [REMARK_UNUSED] = {N_("no effect"),
                       N_("This has no effect, because no rung of the program reads its tag.")},
    [REMARK_NOT_THE_OPERAND] = {N_("no effect"),
                                N_("This has no effect on its instruction, because the program "
                                   "gives that another value.")},
    [REMARK_PENDING] = {N_("pending"),
                        N_("The new value is used after the next change from Program to Run")},
};

struct _TrainerSettingField {
    GtkBox parent_instance;
    Document *document;
    Setting setting;
    GtkWidget *editor;
    GtkLabel *unit;
    GtkLabel *badge;
    Remark remark;
    double shown; /* NAN before the first refresh */
    bool refreshing;
};

G_DEFINE_FINAL_TYPE(TrainerSettingField, trainer_setting_field, GTK_TYPE_BOX)

static void show_value(TrainerSettingField *self, double value)
{
    const SettingInfo *info = setting_info(self->setting);
    self->shown = value;
    self->refreshing = true;
    if (info->kind == SETTING_KIND_SWITCH) {
        gtk_switch_set_active(GTK_SWITCH(self->editor), value != 0);
    } else if (info->kind == SETTING_KIND_CHOICE) {
        guint index = 0;
        while (info->choices[index].value != value)
            index++;
        gtk_drop_down_set_selected(GTK_DROP_DOWN(self->editor), index);
    } else {
        gtk_editable_set_text(GTK_EDITABLE(self->editor), number_exact(value).text);
    }
    self->refreshing = false;
}

static Remark remark_on(const Sim *sim, Setting setting)
{
    const bool is_limit = setting == SETTING_POSITIVE_LIMIT || setting == SETTING_NEGATIVE_LIMIT;
    if (lock_bars(sim, setting))
        return REMARK_LOCKED;
    if (!sim_uses_setting(sim, setting))
        return setting_info(setting)->applies == APPLIES_PRESCAN ? REMARK_NOT_THE_OPERAND
                                                                 : REMARK_UNUSED;
    if (is_limit && !sim->safety.limit_is_slider[setting == SETTING_POSITIVE_LIMIT])
        return REMARK_NOT_THE_OPERAND;
    return sim_edit_is_pending(sim, setting) ? REMARK_PENDING : REMARK_NONE;
}

static void show_remark(TrainerSettingField *self, Remark remark)
{
    const char *reason = remark == REMARK_NONE ? "" : _(remarks[remark].reason);
    self->remark = remark;
    label_update(self->badge, remark == REMARK_NONE ? "" : _(remarks[remark].badge));
    gtk_widget_set_visible(GTK_WIDGET(self->badge), remark != REMARK_NONE);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), reason);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->editor),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, reason, -1);
    widget_set_class(self->badge, "calm", remark == REMARK_LOCKED);
    widget_set_class(self, "pending", remark == REMARK_PENDING);
}

static void refresh(TrainerSettingField *self)
{
    Runner *runner = document_runner(self->document);
    const Sim *sim = runner_shown(runner);
    if (sim->settings.value[self->setting] != self->shown)
        show_value(self, sim->settings.value[self->setting]);
    label_update(self->unit, settings_unit(&sim->settings, setting_info(self->setting)->unit));

    const Remark remark = remark_on(sim, self->setting);
    if (remark != self->remark)
        show_remark(self, remark);
    widget_set_usable(self->editor, remark != REMARK_LOCKED);
    widget_set_usable(self, !runner_is_reviewing(runner));
}

static void edit(TrainerSettingField *self, double value)
{
    if (self->refreshing || value == self->shown ||
        document_edit(self->document, self->setting, value))
        return;
    widget_toast(
        self,
        _("This needs a restart, so it cannot change during an exercise. End the exercise first."));
    show_value(self, self->shown);
}

/* Unlike the error of a file, it names the setting as the window does. */
static char *describe_refusal(Setting setting, const char *text)
{
    const char *label = _(setting_info(setting)->label);
    g_autofree char *quoted = error_excerpt(text);
    double value = 0;
    if (!number_parse(text, &value))
        return g_strdup_printf(_("%s must be a number, and “%s” is not one."), label, quoted);
    g_autofree char *allowed = setting_describe_allowed(setting);
    return g_strdup_printf(_("%s must be %s."), label, allowed);
}

static void on_typed(TrainerSettingField *self)
{
    g_autofree char *text = text_trim(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->editor))));
    if (g_str_equal(text, number_exact(self->shown).text))
        return;
    double value = 0;
    if (setting_parse(self->setting, text, &value, NULL)) {
        dialog_warn_of_comma(self, text);
        edit(self, value);
    } else {
        g_autofree char *refusal = describe_refusal(self->setting, text);
        widget_toast(self, refusal);
    }
    show_value(self, self->shown);
}

static void on_switched(TrainerSettingField *self)
{
    const bool on = gtk_switch_get_active(GTK_SWITCH(self->editor));
    if (self->setting != SETTING_LOCKED) {
        edit(self, on);
    } else if (!self->refreshing && on != (self->shown != 0)) {
        lock_change(GTK_WIDGET(self), self->document, on);
        show_value(self, self->shown);
    }
}

static void on_chosen(TrainerSettingField *self)
{
    edit(self, setting_info(self->setting)
                   ->choices[gtk_drop_down_get_selected(GTK_DROP_DOWN(self->editor))]
                   .value);
}

static GtkWidget *new_entry(TrainerSettingField *self)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "xalign", 1.0F, "width-chars", 6,
                                    "max-width-chars", 6, "input-purpose", GTK_INPUT_PURPOSE_NUMBER,
                                    "css-classes", (const char *[]){"numeric", NULL}, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_object(focus, "leave", G_CALLBACK(on_typed), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(entry, focus);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_typed), self);
    return entry;
}

static GtkWidget *new_editor(TrainerSettingField *self, const SettingInfo *info)
{
    if (!info->choices)
        return new_entry(self);
    if (info->kind == SETTING_KIND_SWITCH) {
        GtkWidget *toggle = gtk_switch_new();
        g_signal_connect_swapped(toggle, "notify::active", G_CALLBACK(on_switched), self);
        return toggle;
    }
    GtkStringList *labels = gtk_string_list_new(NULL);
    for (const SettingChoice *choice = info->choices; choice->name; choice++)
        gtk_string_list_append(labels, _(choice->label));
    GtkWidget *list = gtk_drop_down_new(G_LIST_MODEL(labels), NULL);
    g_signal_connect_swapped(list, "notify::selected", G_CALLBACK(on_chosen), self);
    /* Newer GTK names the list after its choice, and the button after the list. */
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(list), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    widget_set_accessible_name(list, _(info->label));
    widget_set_accessible_name(gtk_widget_get_first_child(list), _(info->label));
    return list;
}

static void trainer_setting_field_class_init(TrainerSettingFieldClass *klass)
{
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "settingfield");
}

static void trainer_setting_field_init(TrainerSettingField *self)
{
    self->shown = NAN;
    self->unit = label_new("", "unit");
    self->badge = label_new("", "badge");
    g_object_set(self->badge, "valign", GTK_ALIGN_CENTER, "visible", FALSE, NULL);
    g_object_set(self, "spacing", 4, "valign", GTK_ALIGN_CENTER, NULL);
}

GtkWidget *trainer_setting_field_new(Document *document, Setting setting)
{
    TrainerSettingField *self = g_object_new(TRAINER_TYPE_SETTING_FIELD, NULL);
    const SettingInfo *info = setting_info(setting);
    self->document = document;
    self->setting = setting;
    self->editor = new_editor(self, info);
    widget_set_accessible_name(self->editor, _(info->label));
    gtk_widget_set_visible(GTK_WIDGET(self->unit), !info->choices);

    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->badge));
    gtk_box_append(GTK_BOX(self), self->editor);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->unit));
    widget_follow_runner(self, document_runner(document), G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}

GtkWidget *trainer_setting_field_editor(TrainerSettingField *self)
{
    return self->editor;
}
