#include "ui/authoring/lesson-page.h"

#include <glib/gi18n.h>

#include "core/authoring/step-merge.h"
#include "ui/authoring/form-parts.h"
#include "ui/authoring/lesson-rules.h"
#include "ui/authoring/lesson-topic.h"
#include "ui/authoring/step-form.h"
#include "ui/authoring/step-row.h"
#include "ui/common/widgets.h"

#define TYPING_PAUSE_MS 700

struct _TrainerLessonPage {
    GtkBox parent_instance;
    Manuscript *manuscript;
    int step;
    LessonCheck *check; /* NULL from an edit until it is made again */
    guint check_timer;
    bool is_reloading;

    GtkListBox *steps;
    TrainerStepForm *form;
    GtkMenuButton *topic;
    GtkMenuButton *panels;
    GtkMenuButton *rules;
    GtkWidget *verdict;
    GtkImage *verdict_icon;
    GtkLabel *verdict_text;
    GtkWidget *show_failure;
};

G_DEFINE_FINAL_TYPE(TrainerLessonPage, trainer_lesson_page, GTK_TYPE_BOX)

static TrainerStepRow *row_at(TrainerLessonPage *self, int step)
{
    return (TrainerStepRow *)gtk_list_box_get_row_at_index(self->steps, step);
}

static void show_check(TrainerLessonPage *self)
{
    const LessonCheck *check = self->check;
    for (guint i = 0; i < check->steps->len; i++)
        trainer_step_row_show_check(row_at(self, (int)i), lesson_check_step(check, i));
    if (self->step >= 0)
        trainer_step_form_show_check(self->form, lesson_check_step(check, (guint)self->step));
    label_update(self->verdict_text, check->verdict);
    gtk_image_set_from_icon_name(self->verdict_icon, check->passed ? "object-select-symbolic"
                                                                   : "dialog-error-symbolic");
    widget_set_class(self->verdict, "stale", false);
    widget_set_class(self->verdict, "passed", check->passed);
    gtk_widget_set_visible(self->show_failure,
                           check->failed_step >= 0 && check->failed_step != self->step);
}

const LessonCheck *trainer_lesson_page_check(TrainerLessonPage *self)
{
    g_clear_handle_id(&self->check_timer, g_source_remove);
    if (!self->check)
        self->check = lesson_check_new(self->manuscript);
    show_check(self);
    return self->check;
}

static void on_typing_paused(gpointer data)
{
    TRAINER_LESSON_PAGE(data)->check_timer = 0;
    trainer_lesson_page_check(data);
}

static void show_topic(TrainerLessonPage *self)
{
    g_autofree char *label = lesson_topic_label(self->manuscript);
    if (g_strcmp0(label, gtk_menu_button_get_label(self->topic)) != 0)
        gtk_menu_button_set_label(self->topic, label);
}

void trainer_lesson_page_note_edit(TrainerLessonPage *self)
{
    show_topic(self);
    g_clear_pointer(&self->check, lesson_check_free);
    g_clear_handle_id(&self->check_timer, g_source_remove);
    self->check_timer = g_timeout_add_once(TYPING_PAUSE_MS, on_typing_paused, self);
    widget_set_class(self->verdict, "stale", true);
    if (self->step >= 0 && self->step < (int)steps_count(self->manuscript))
        trainer_step_row_show(row_at(self, self->step), self->manuscript, (guint)self->step);
}

static void show_step(TrainerLessonPage *self, int step)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const bool has_next = step + 1 < (int)steps_count(self->manuscript);
    self->step = step;
    gtk_widget_action_set_enabled(widget, "lesson.earlier", step > 0);
    gtk_widget_action_set_enabled(widget, "lesson.later", has_next);
    gtk_widget_action_set_enabled(widget, "lesson.merge", has_next);
    gtk_widget_action_set_enabled(widget, "lesson.delete", step >= 0);
    form_drop_focus(self->form);
    gtk_widget_set_visible(GTK_WIDGET(self->form), step >= 0);
    manuscript_end_field(self->manuscript);
    if (step >= 0)
        trainer_step_form_show(self->form, self->manuscript, (guint)step);
    trainer_lesson_page_check(self);
}

static void on_row_selected(TrainerLessonPage *self, GtkListBoxRow *row)
{
    if (row && !self->is_reloading)
        show_step(self, gtk_list_box_row_get_index(row));
}

static void choose_step(TrainerLessonPage *self, int step)
{
    self->is_reloading = true;
    if (step >= 0) {
        gtk_list_box_select_row(self->steps, GTK_LIST_BOX_ROW(row_at(self, step)));
        form_scroll_to_soon(row_at(self, step));
    }
    self->is_reloading = false;
    show_step(self, step);
}

void trainer_lesson_page_reload(TrainerLessonPage *self, int step)
{
    const int count = (int)steps_count(self->manuscript);
    g_clear_pointer(&self->check, lesson_check_free);
    form_drop_focus(self->steps);
    while (row_at(self, count))
        gtk_list_box_remove(self->steps, GTK_WIDGET(row_at(self, count)));
    for (int i = 0; i < count; i++) {
        if (!row_at(self, i))
            gtk_list_box_append(self->steps, g_object_new(TRAINER_TYPE_STEP_ROW, NULL));
        trainer_step_row_show(row_at(self, i), self->manuscript, (guint)i);
    }
    show_topic(self);
    choose_step(self, MIN(MAX(step, 0), count - 1));
}

int trainer_lesson_page_step(TrainerLessonPage *self)
{
    return self->step;
}

static bool finish_edit(TrainerLessonPage *self, const GError *error, int step)
{
    if (form_report_edit(self, error))
        trainer_lesson_page_reload(self, step);
    return error == NULL;
}

static void on_add(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TrainerLessonPage *self = TRAINER_LESSON_PAGE(widget);
    const bool is_question = g_str_equal(action, "lesson.add-question");
    const LessonCheck *check = trainer_lesson_page_check(self);
    const char *needs = is_question && self->step >= 0
                            ? lesson_check_step(check, (guint)self->step)->state_after
                            : NULL;
    g_autoptr(GError) error = NULL;
    steps_insert_empty(self->manuscript, (guint)(self->step + 1),
                       is_question ? STEP_KIND_QUESTION : STEP_KIND_WORDS, needs, &error);
    if (finish_edit(self, error, self->step + 1))
        trainer_step_form_start_typing(self->form);
}

static void on_move(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TrainerLessonPage *self = TRAINER_LESSON_PAGE(widget);
    const int to = self->step + (g_str_equal(action, "lesson.later") ? 1 : -1);
    g_autoptr(GError) error = NULL;
    steps_swap_with_next(self->manuscript, (guint)MIN(self->step, to), &error);
    finish_edit(self, error, to);
}

static void on_merge(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TrainerLessonPage *self = TRAINER_LESSON_PAGE(widget);
    const StepCheck *first = lesson_check_step(trainer_lesson_page_check(self), (guint)self->step);
    g_autoptr(GError) error = NULL;
    step_merge_with_next(self->manuscript, (guint)self->step, first->pause_ms, &error);
    finish_edit(self, error, self->step);
}

static void on_delete(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TrainerLessonPage *self = TRAINER_LESSON_PAGE(widget);
    g_autoptr(GError) error = NULL;
    steps_delete(self->manuscript, (guint)self->step, &error);
    finish_edit(self, error, self->step);
}

static void on_check(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TrainerLessonPage *self = TRAINER_LESSON_PAGE(widget);
    const int failed_step = trainer_lesson_page_check(self)->failed_step;
    if (failed_step >= 0 && g_str_equal(action, "lesson.show-failure"))
        choose_step(self, failed_step);
}

static void trainer_lesson_page_dispose(GObject *object)
{
    TrainerLessonPage *self = TRAINER_LESSON_PAGE(object);
    self->is_reloading = true;
    g_clear_handle_id(&self->check_timer, g_source_remove);
    g_clear_pointer(&self->check, lesson_check_free);
    G_OBJECT_CLASS(trainer_lesson_page_parent_class)->dispose(object);
}

static void trainer_lesson_page_class_init(TrainerLessonPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_lesson_page_dispose;
    gtk_widget_class_install_action(widget_class, "lesson.add-question", NULL, on_add);
    gtk_widget_class_install_action(widget_class, "lesson.add-words", NULL, on_add);
    gtk_widget_class_install_action(widget_class, "lesson.earlier", NULL, on_move);
    gtk_widget_class_install_action(widget_class, "lesson.later", NULL, on_move);
    gtk_widget_class_install_action(widget_class, "lesson.merge", NULL, on_merge);
    gtk_widget_class_install_action(widget_class, "lesson.delete", NULL, on_delete);
    gtk_widget_class_install_action(widget_class, "lesson.check", NULL, on_check);
    gtk_widget_class_install_action(widget_class, "lesson.show-failure", NULL, on_check);
    g_type_ensure(TRAINER_TYPE_STEP_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/author-lesson.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, steps);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, form);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, topic);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, panels);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, rules);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, verdict);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, verdict_icon);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, verdict_text);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonPage, show_failure);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
}

static void trainer_lesson_page_init(TrainerLessonPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *trainer_lesson_page_new(Manuscript *manuscript)
{
    TrainerLessonPage *self = g_object_new(TRAINER_TYPE_LESSON_PAGE, NULL);
    self->manuscript = manuscript;
    gtk_menu_button_set_popover(self->topic, trainer_lesson_topic_new(manuscript));
    gtk_menu_button_set_popover(self->panels, lesson_rules_panels_new(manuscript));
    gtk_menu_button_set_popover(self->rules, lesson_rules_new(manuscript));
    trainer_lesson_page_reload(self, 0);
    return GTK_WIDGET(self);
}
