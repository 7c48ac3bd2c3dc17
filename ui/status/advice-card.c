#include "ui/status/advice-card.h"

#include <glib/gi18n.h>

#include "core/guidance/advice-plan.h"
#include "ui/common/term-label.h"
#include "ui/common/widgets.h"

struct _TrainerAdviceCard {
    GtkBox parent_instance;
    Runner *runner;
    GtkImage *icon;
    GtkLabel *headline;
    GtkLabel *explanation;
    GtkLabel *next_step;
    GtkLabel *later_steps;
    const char *planned_for[2]; /* the headline and the advice */
};

G_DEFINE_FINAL_TYPE(TrainerAdviceCard, trainer_advice_card, GTK_TYPE_BOX)

/* A line may end only at an arrow. */
static PangoAttrList *keep_steps_whole(const char *outline)
{
    static const char arrow[] = "→ ";
    PangoAttrList *attributes = pango_attr_list_new();
    for (const char *at = strstr(outline, arrow); at;) {
        const char *step = at + strlen(arrow);
        at = strstr(step, arrow);
        PangoAttribute *whole = pango_attr_allow_breaks_new(FALSE);
        whole->start_index = (guint)(step - outline);
        whole->end_index = (guint)((at ? at : step + strlen(step)) - outline);
        pango_attr_list_insert(attributes, whole);
    }
    return attributes;
}

static void show_later_steps(TrainerAdviceCard *self, const Advice *advice, bool faults_known)
{
    g_autofree char *text = NULL;
    if (advice->command.kind != COMMAND_NONE) {
        Sim sim = *runner_shown(self->runner);
        const AdvicePlan plan = advice_plan_follow(&sim, faults_known);
        g_autofree char *outline = advice_plan_outline(&plan);
        text = outline[0] != '\0' ? g_strdup_printf(_("Then: %s"), outline) : NULL;
    }
    g_autoptr(PangoAttrList) whole_steps = keep_steps_whole(text ? text : "");
    gtk_label_set_attributes(self->later_steps, whole_steps);
    label_update(self->later_steps, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(self->later_steps), text != NULL);
}

static void refresh(TrainerAdviceCard *self)
{
    static const char *const icons[] = {
        [SEVERITY_NORMAL] = "object-select-symbolic",
        [SEVERITY_NOTICE] = "dialog-information-symbolic",
        [SEVERITY_ALARM] = "dialog-warning-symbolic",
    };
    const guint withheld = runner_withheld(self->runner);
    const bool faults_known = !(withheld & WITHHOLD_FAULTS);
    Situation situation = situation_of(runner_shown(self->runner), faults_known);
    Advice advice = advice_for(runner_shown(self->runner), faults_known);
    if (withheld & WITHHOLD_ADVICE) {
        situation = (Situation){SEVERITY_NORMAL, _("Advice is off"),
                                _("This exercise has no advice. Find the answer yourself.")};
        advice = (Advice){_("Read the lamps, the codes and the plots.")};
    }

    if (situation.headline != self->planned_for[0] || advice.text != self->planned_for[1])
        show_later_steps(self, &advice, faults_known);
    self->planned_for[0] = situation.headline;
    self->planned_for[1] = advice.text;
    label_update(self->headline, situation.headline);
    term_label_update(self->explanation, situation.explanation);
    g_autofree char *next_step = advice_describe(&advice, runner_shown(self->runner));
    label_update(self->next_step, next_step);
    const char *icon =
        withheld & WITHHOLD_ADVICE ? "view-conceal-symbolic" : icons[situation.severity];
    if (g_strcmp0(gtk_image_get_icon_name(self->icon), icon) != 0)
        gtk_image_set_from_icon_name(self->icon, icon);
    widget_set_class(self, "notice", situation.severity == SEVERITY_NOTICE);
    widget_set_class(self, "alarm", situation.severity == SEVERITY_ALARM);
}

static void trainer_advice_card_class_init(TrainerAdviceCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_css_name(widget_class, "advice");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/advice-card.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerAdviceCard, icon);
    gtk_widget_class_bind_template_child(widget_class, TrainerAdviceCard, headline);
    gtk_widget_class_bind_template_child(widget_class, TrainerAdviceCard, explanation);
    gtk_widget_class_bind_template_child(widget_class, TrainerAdviceCard, next_step);
    gtk_widget_class_bind_template_child(widget_class, TrainerAdviceCard, later_steps);
}

static void trainer_advice_card_init(TrainerAdviceCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *trainer_advice_card_new(Runner *runner)
{
    TrainerAdviceCard *self = g_object_new(TRAINER_TYPE_ADVICE_CARD, NULL);
    self->runner = runner;
    widget_follow_runner(self, runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
