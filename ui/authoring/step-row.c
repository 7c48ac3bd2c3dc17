#include "ui/authoring/step-row.h"

#include <glib/gi18n.h>

#include "core/authoring/steps.h"
#include "core/base/words.h"
#include "ui/common/widgets.h"

/* About two lines of the list. */
#define MAX_CHARACTERS 70

struct _TrainerStepRow {
    GtkListBoxRow parent_instance;
    GtkLabel *number;
    GtkLabel *words;
    GtkLabel *kind;
    GtkImage *mark;
};

G_DEFINE_FINAL_TYPE(TrainerStepRow, trainer_step_row, GTK_TYPE_LIST_BOX_ROW)

void trainer_step_row_show(TrainerStepRow *self, const Manuscript *manuscript, guint step)
{
    g_autofree char *say = g_strdelimit(steps_value(manuscript, step, "say"), "\n", ' ');
    label_update(self->number, number_exact(step + 1).text);
    g_autofree char *words = words_cut_to(say, MAX_CHARACTERS);
    label_update(self->words, say[0] != '\0' ? words : _("No text yet"));
    widget_set_class(self->words, "dim-label", say[0] == '\0');
    gtk_widget_set_visible(GTK_WIDGET(self->kind),
                           steps_kind(manuscript, step) == STEP_KIND_QUESTION);
}

static void show_mark(TrainerStepRow *self, const char *icon, const char *css_class,
                      const char *meaning)
{
    gtk_image_set_from_icon_name(self->mark, icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->mark), (const char *[]){css_class, NULL});
    widget_set_accessible_name(self->mark, meaning);
}

void trainer_step_row_show_check(TrainerStepRow *self, const StepCheck *check)
{
    if (check->problem)
        show_mark(self, "dialog-error-symbolic", "bad", _("The lesson fails here"));
    else if (check->note)
        show_mark(self, "dialog-warning-symbolic", "setup-warning", _("This step has a warning"));
    else if (check->is_done)
        show_mark(self, "object-select-symbolic", "good", _("This step works"));
    else
        show_mark(self, NULL, NULL, _("This step is not yet checked"));
}

static void trainer_step_row_class_init(TrainerStepRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/author-step-row.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerStepRow, number);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepRow, words);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepRow, kind);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepRow, mark);
}

static void trainer_step_row_init(TrainerStepRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
