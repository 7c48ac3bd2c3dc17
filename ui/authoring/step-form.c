#include "ui/authoring/step-form.h"

#include <glib/gi18n.h>

#include "core/authoring/step-words.h"
#include "core/authoring/steps.h"
#include "ui/authoring/answer-list.h"
#include "ui/authoring/form-parts.h"
#include "ui/authoring/goal-list.h"
#include "ui/authoring/text-box.h"
#include "ui/common/widgets.h"

struct _TrainerStepForm {
    GtkBox parent_instance;
    Manuscript *manuscript;
    guint step;
    GStrv controls; /* of the choices in `control`, after its first */
    bool is_showing;
    MistakeSet mistakes;

    GtkAdjustment *scrolled;
    GtkWidget *finding;
    GtkLabel *finding_text;
    GtkWidget *allow;
    TrainerTextBox *say;
    GtkDropDown *control;
    TrainerAnswerList *answers;
    TrainerGoalList *until;
    TrainerGoalList *needs;
    TrainerAnswerList *hints;
    TrainerTextBox *explain;
    GtkLabel *start;
    GtkLabel *solution;
    GtkBox *others;
};

G_DEFINE_FINAL_TYPE(TrainerStepForm, trainer_step_form, GTK_TYPE_BOX)

static void store(TrainerStepForm *self, const char *key, const char *value)
{
    g_autoptr(GError) error = NULL;
    steps_set_value(self->manuscript, self->step, key, value, &error);
    form_report_edit(self, error);
}

static void on_words(TrainerStepForm *self, TrainerTextBox *box)
{
    g_autofree char *words = trainer_text_box_words(box);
    store(self, box == self->say ? "say" : "explain", words);
}

static void on_control(TrainerStepForm *self)
{
    const guint chosen = gtk_drop_down_get_selected(self->control);
    if (!self->is_showing && chosen != GTK_INVALID_LIST_POSITION)
        store(self, "control", chosen == 0 ? "" : self->controls[chosen - 1]);
}

static void show_control(TrainerStepForm *self)
{
    const Settings *settings = &manuscript_session(self->manuscript)->settings;
    g_autofree char *value = steps_value(self->manuscript, self->step, "control");
    g_autofree char *ringed = ini_bare_value(&(IniEntry){.value = value});
    g_strfreev(self->controls);
    self->controls = step_words_controls(settings, ringed);

    g_autoptr(GtkStringList) labels = gtk_string_list_new((const char *[]){_("Nothing"), NULL});
    guint chosen = 0;
    for (guint i = 0; self->controls[i]; i++) {
        gtk_string_list_take(labels, step_words_control(self->controls[i], settings));
        chosen = names_match(self->controls[i], ringed) ? i + 1 : chosen;
    }
    self->is_showing = true;
    gtk_drop_down_set_model(self->control, G_LIST_MODEL(labels));
    gtk_drop_down_set_selected(self->control, chosen);
    self->is_showing = false;
}

/* A field that is hidden takes its name with it, since the template binds the two. */
static void show_commands(TrainerStepForm *self, GtkLabel *label, const char *key)
{
    g_auto(GStrv) values = steps_values(self->manuscript, self->step, key);
    g_autofree char *words =
        step_words_commands((const char *const *)values, manuscript_session(self->manuscript));
    label_update(label, words);
    gtk_widget_set_visible(GTK_WIDGET(label), words[0] != '\0');
}

static void show_other_keys(TrainerStepForm *self);

/* The rows are in the order of the keys. */
static void on_delete_key(GtkWidget *button, TrainerStepForm *self)
{
    g_autoptr(GPtrArray) entries = steps_entries(self->manuscript, self->step);
    g_autoptr(GError) error = NULL;
    GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(self->others));
    for (guint i = 0; i < entries->len; i++) {
        g_autofree char *words =
            step_words_other_key(entries->pdata[i], manuscript_session(self->manuscript));
        if (words && row == gtk_widget_get_parent(button)) {
            steps_delete_entry(self->manuscript, entries->pdata[i], &error);
            break;
        }
        row = words ? gtk_widget_get_next_sibling(row) : row;
    }
    show_other_keys(self);
    form_report_edit(self, error);
}

static void show_other_keys(TrainerStepForm *self)
{
    g_autoptr(GPtrArray) entries = steps_entries(self->manuscript, self->step);
    form_clear_box(self->others);
    for (guint i = 0; i < entries->len; i++) {
        g_autofree char *words =
            step_words_other_key(entries->pdata[i], manuscript_session(self->manuscript));
        if (!words)
            continue;
        GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
        form_add_sentence(row, words);
        gtk_box_append(row, form_remove_button_new(words, G_CALLBACK(on_delete_key), self));
        gtk_box_append(self->others, GTK_WIDGET(row));
    }
    gtk_widget_set_visible(GTK_WIDGET(self->others),
                           gtk_widget_get_first_child(GTK_WIDGET(self->others)) != NULL);
}

/* A dangerous mistake is never among these. */
static void on_allow(TrainerStepForm *self)
{
    g_autoptr(GError) error = NULL;
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT && !error; mistake++) {
        if (self->mistakes & mistake_bit(mistake))
            steps_set_clause(self->manuscript, self->step, "allow", G_MAXUINT, G_MAXUINT,
                             mistake_info(mistake)->name, &error);
    }
    self->mistakes = 0;
    show_other_keys(self);
    form_report_edit(self, error);
    gtk_widget_activate_action(GTK_WIDGET(self), "lesson.check", NULL);
}

void trainer_step_form_show(TrainerStepForm *self, Manuscript *manuscript, guint step)
{
    self->manuscript = manuscript;
    self->step = step;
    g_autofree char *say = steps_value(manuscript, step, "say");
    g_autofree char *explain = steps_value(manuscript, step, "explain");
    g_autofree char *until = steps_value(manuscript, step, "until");
    const bool is_question = steps_kind(manuscript, step) == STEP_KIND_QUESTION;
    gtk_adjustment_set_value(self->scrolled, 0);
    trainer_text_box_show(self->say, say);
    trainer_text_box_show(self->explain, explain);
    show_control(self);
    trainer_answer_list_show(self->answers, manuscript, step, LIST_OF_ANSWERS);
    trainer_answer_list_show(self->hints, manuscript, step, LIST_OF_HINTS);
    trainer_goal_list_show(self->until, manuscript, step, "until");
    trainer_goal_list_show(self->needs, manuscript, step, "needs");
    gtk_widget_set_visible(GTK_WIDGET(self->answers), is_question);
    gtk_widget_set_visible(GTK_WIDGET(self->until), !is_question || until[0] != '\0');
    show_commands(self, self->start, "start");
    show_commands(self, self->solution, "solution");
    show_other_keys(self);
}

void trainer_step_form_show_check(TrainerStepForm *self, const StepCheck *check)
{
    const char *text = check->problem ? check->problem : check->note;
    g_autofree char *both = check->mistakes && check->problem
                                ? g_strjoin("\n", check->problem, check->note, NULL)
                                : NULL;
    self->mistakes = check->mistakes;
    gtk_widget_set_visible(self->finding, text != NULL);
    gtk_widget_set_visible(self->allow, check->mistakes != 0);
    widget_set_class(self->finding, "alarm", check->problem != NULL);
    if (text)
        label_update(self->finding_text, both ? both : text);
}

void trainer_step_form_start_typing(TrainerStepForm *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->say));
}

static void trainer_step_form_finalize(GObject *object)
{
    g_strfreev(TRAINER_STEP_FORM(object)->controls);
    G_OBJECT_CLASS(trainer_step_form_parent_class)->finalize(object);
}

static void trainer_step_form_class_init(TrainerStepFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = trainer_step_form_finalize;
    g_type_ensure(TRAINER_TYPE_TEXT_BOX);
    g_type_ensure(TRAINER_TYPE_GOAL_LIST);
    g_type_ensure(TRAINER_TYPE_ANSWER_LIST);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/author-step.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, scrolled);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, finding);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, finding_text);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, allow);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, say);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, control);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, answers);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, until);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, needs);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, hints);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, explain);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, start);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, solution);
    gtk_widget_class_bind_template_child(widget_class, TrainerStepForm, others);
    gtk_widget_class_bind_template_callback(widget_class, on_words);
    gtk_widget_class_bind_template_callback(widget_class, on_allow);
    gtk_widget_class_bind_template_callback(widget_class, show_other_keys);
}

static void trainer_step_form_init(TrainerStepForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    trainer_text_box_set_name(self->say, _("The trainee reads"));
    trainer_text_box_set_name(self->explain, _("Shown afterwards"));
    g_signal_connect_object(self->control, "notify::selected", G_CALLBACK(on_control), self,
                            G_CONNECT_SWAPPED);
}
