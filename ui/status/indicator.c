#include "ui/status/indicator.h"

#include <glib/gi18n.h>

#include "core/guidance/lamp.h"
#include "core/plot/readout.h"
#include "ui/common/widgets.h"

struct _TrainerIndicator {
    GtkBox parent_instance;
    Runner *runner;
    Signal signal;
    LampReading shown;
    GtkLabel *value;
    GtkLabel *words;
};

G_DEFINE_FINAL_TYPE(TrainerIndicator, trainer_indicator, GTK_TYPE_BOX)

static void refresh(TrainerIndicator *self)
{
    const LampReading reading = lamp_read(runner_shown(self->runner), self->signal);
    if (reading.value == self->shown.value && reading.words == self->shown.words)
        return;
    self->shown = reading;

    const SignalInfo *info = signal_info(self->signal);
    const bool speaks_words = info->type == SIGNAL_TYPE_CODE || reading.is_meaningless;
    const NumberText state = readout_value(self->signal, reading.value);
    g_autofree char *name =
        g_strdup_printf("%s: %s%s%s", _(info->label), state.text, speaks_words ? ", " : "",
                        speaks_words ? reading.words : "");
    widget_set_accessible_name(self, name);
    widget_set_class(self, "on", reading.is_lit);
    widget_set_class(self, "stale", reading.is_meaningless);
    label_update(self->value, state.text);
    label_update(self->words, reading.words);
}

static void ask_why(TrainerIndicator *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.why-signal", "s",
                               signal_info(self->signal)->name);
}

static gboolean on_key(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    ask_why(TRAINER_INDICATOR(widget));
    return TRUE;
}

static void trainer_indicator_class_init(TrainerIndicatorClass *klass)
{
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "indicator");
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(klass), GDK_KEY_Return, 0, on_key, NULL);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(klass), GDK_KEY_space, 0, on_key, NULL);
    /* Not STATUS, whose name newer GTK hides from a screen reader. */
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void trainer_indicator_init(TrainerIndicator *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "released", G_CALLBACK(ask_why), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "pointer");
    self->value = g_object_new(GTK_TYPE_LABEL, "valign", GTK_ALIGN_CENTER, "css-classes",
                               (const char *[]){"state", NULL}, NULL);
    self->words = label_new("", "words");
    g_object_set(self->words, "ellipsize", PANGO_ELLIPSIZE_END, "hexpand", TRUE, "max-width-chars",
                 1, NULL);
    gtk_box_set_spacing(GTK_BOX(self), 7);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->value));
}

GtkWidget *trainer_indicator_new(Runner *runner, Signal signal)
{
    static const char *const tones[] = {
        [TONE_CALM] = "calm", [TONE_NOTICE] = "notice", [TONE_ALARM] = "alarm"};
    const SignalInfo *info = signal_info(signal);
    const bool is_code = info->type == SIGNAL_TYPE_CODE;
    g_autofree char *tooltip = lamp_explain(signal, _("Click to ask why."));
    TrainerIndicator *self =
        g_object_new(TRAINER_TYPE_INDICATOR, "name", info->name, "tooltip-text", tooltip, NULL);
    self->runner = runner;
    self->signal = signal;
    gtk_widget_add_css_class(GTK_WIDGET(self), is_code ? "code" : "lamp");
    gtk_widget_add_css_class(GTK_WIDGET(self), tones[signal_info(signal)->tone]);
    gtk_label_set_xalign(self->words, is_code ? 0 : 1);

    GtkWidget *text = gtk_box_new(is_code ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL,
                                  is_code ? 0 : 4);
    gtk_widget_set_valign(text, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(text), GTK_WIDGET(label_new(_(info->label), "signal")));
    gtk_box_append(GTK_BOX(text), GTK_WIDGET(self->words));
    gtk_box_append(GTK_BOX(self), text);
    widget_follow_runner(self, runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
