#include "ui/training/lesson-card.h"

#include <glib/gi18n.h>

#include "ui/common/widgets.h"
#include "ui/training/course-sheet.h"
#include "ui/training/debrief-sheet.h"
#include "ui/training/sheet.h"

#define CHOICES_PER_LINE 3

struct _TrainerLessonCard {
    GtkBox parent_instance;
    TrainerWindow *window;
    Runner *runner;
    Coach *coach;
    const LessonStep *shown_step; /* only to see a change; NULL without an exercise */
    GtkLabel *heading;
    GtkWidget *hint_button;
    GtkWidget *rules;
    GtkWidget *end;
    GtkImage *feedback_icon;
    GtkLabel *feedback;
    GtkLabel *instruction;
    GtkWidget *debrief;
    GtkWidget *next;
    GtkLabel *hint;
    GtkWidget *choices[LESSON_MAX_CHOICES];
};

G_DEFINE_FINAL_TYPE(TrainerLessonCard, trainer_lesson_card, GTK_TYPE_BOX)

static void show_feedback(TrainerLessonCard *self, Feedback feedback)
{
    static const char *const icons[] = {
        [FEEDBACK_NONE] = NULL,
        [FEEDBACK_DONE] = "emblem-ok-symbolic",
        [FEEDBACK_NOTE] = "dialog-information-symbolic",
        [FEEDBACK_WRONG] = "dialog-warning-symbolic",
    };
    GtkWidget *line = gtk_widget_get_parent(GTK_WIDGET(self->feedback));
    gtk_widget_set_visible(line, feedback.text != NULL);
    label_update(self->feedback, feedback.text ? feedback.text : "");
    widget_set_class(line, "good", feedback.kind == FEEDBACK_DONE);
    widget_set_class(line, "bad", feedback.kind == FEEDBACK_WRONG);
    widget_set_class(line, "setup-warning", feedback.kind == FEEDBACK_NOTE);
    if (g_strcmp0(gtk_image_get_icon_name(self->feedback_icon), icons[feedback.kind]) != 0)
        gtk_image_set_from_icon_name(self->feedback_icon, icons[feedback.kind]);
}

static void rule_out(GtkWidget *choice, bool ruled_out)
{
    if (ruled_out == (bool)gtk_widget_has_css_class(choice, "ruled-out"))
        return;
    widget_set_class(choice, "ruled-out", ruled_out);
    gtk_accessible_update_state(GTK_ACCESSIBLE(choice), GTK_ACCESSIBLE_STATE_DISABLED, ruled_out,
                                -1);
}

static void show_choices(TrainerLessonCard *self, const Exercise *exercise, guint count)
{
    for (guint i = 0; i < LESSON_MAX_CHOICES; i++) {
        gtk_widget_set_visible(self->choices[i], i < count);
        if (i % CHOICES_PER_LINE == 0)
            gtk_widget_set_visible(gtk_widget_get_parent(self->choices[i]), i < count);
        if (i >= count)
            continue;
        const char *choice = exercise_step(exercise)->choices->pdata[i];
        g_autofree char *text = g_strdup_printf("%c)  %s", 'A' + (int)i, choice);
        button_update(self->choices[i], text);
        rule_out(self->choices[i], exercise_choice_is_ruled_out(exercise, i));
    }
}

static void show_step(TrainerLessonCard *self, const Exercise *exercise)
{
    const Lesson *lesson = exercise_lesson(exercise);
    const LessonStep *step = exercise_step(exercise);
    g_autofree char *heading =
        g_strdup_printf(_("%s · Step %u of %u"), lesson->title, exercise_steps_done(exercise) + 1,
                        lesson->steps->len);
    label_update(self->heading, heading);
    label_update(self->instruction, step->say);
    label_update(self->hint, exercise_hint(exercise) ? exercise_hint(exercise) : "");
    button_update(self->next, step->button ? step->button : _("Next"));
    show_feedback(self, exercise_feedback(exercise));
}

static void show_result(TrainerLessonCard *self, const Attempt *attempt)
{
    g_autofree char *verdict = attempt_verdict(attempt);
    label_update(self->heading, attempt->title);
    label_update(self->instruction, verdict);
    button_update(self->next, attempt->outcome == OUTCOME_PASSED ? _("Go On") : _("Try Again"));
    show_feedback(self, (Feedback){FEEDBACK_DONE, coach_last_words(self->coach)});
}

static void enter_step(TrainerLessonCard *self, const Exercise *exercise, const LessonStep *step)
{
    self->shown_step = step;
    trainer_window_highlight(self->window, step ? step->control : NULL);
    if (step)
        rules_button_set_kind(self->rules, exercise_lesson(exercise)->kind);
}

static void refresh(TrainerLessonCard *self)
{
    const Exercise *exercise = coach_exercise(self->coach);
    const LessonStep *step = exercise ? exercise_step(exercise) : NULL;
    const Attempt *attempt = coach_finished_attempt(self->coach);
    if (step != self->shown_step)
        enter_step(self, exercise, step);
    if (step)
        show_step(self, exercise);
    else if (attempt)
        show_result(self, attempt);
    show_choices(self, exercise, step ? step->choices->len : 0);

    const bool has_next = step ? lesson_step_has_button(step) : attempt != NULL;
    action_set_enabled(self->window, "next-step",
                       has_next && !(step && exercise_is_setting_up(exercise)));
    action_set_enabled(self->window, "hint", step && exercise_has_more_hints(exercise));
    action_set_enabled(self->window, "answer", step && step->choices->len > 0);
    button_update(self->end, step ? _("End") : _("Close"));
    gtk_widget_set_visible(self->next, has_next);
    gtk_widget_set_visible(self->hint_button,
                           step && exercise_lesson(exercise)->kind != LESSON_KIND_DRILL);
    gtk_widget_set_visible(GTK_WIDGET(self->hint), step && exercise_hint(exercise));
    gtk_widget_set_visible(self->rules, step != NULL);
    gtk_widget_set_visible(self->debrief, attempt != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self), step || attempt);
}

static void go_on(TrainerLessonCard *self, const Attempt *attempt)
{
    if (attempt->outcome != OUTCOME_PASSED) {
        g_action_group_activate_action(G_ACTION_GROUP(self->window), "restart", NULL);
        return;
    }
    Session *next = course_lesson_after(attempt->name);
    if (next)
        sheet_open_session(self, next);
    else
        course_sheet_show(self->window);
}

static void on_next(TrainerLessonCard *self)
{
    if (coach_exercise(self->coach))
        exercise_press_button(coach_exercise(self->coach));
    else
        go_on(self, coach_finished_attempt(self->coach));
    runner_show(self->runner);
}

static void on_hint(TrainerLessonCard *self)
{
    exercise_ask_for_hint(coach_exercise(self->coach));
    runner_show(self->runner);
}

static void on_answer(TrainerLessonCard *self, GVariant *choice)
{
    exercise_answer(coach_exercise(self->coach), (guint)g_variant_get_int32(choice));
    runner_show(self->runner);
}

static void on_debrief(TrainerLessonCard *self)
{
    debrief_sheet_show(self->window, coach_finished_attempt(self->coach));
}

static void on_end(TrainerLessonCard *self)
{
    coach_end(self->coach);
}

static GtkBox *new_top_line(TrainerLessonCard *self)
{
    self->heading = label_new("", "section");
    g_object_set(self->heading, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
    self->hint_button = button_new(_("Hint"), NULL, NULL);
    g_object_set(self->hint_button, "action-name", "win.hint", "tooltip-text", _("Alt+H"), NULL);
    self->rules = rules_button_new(LESSON_KIND_LESSON);
    self->end = button_new(_("End"), G_CALLBACK(on_end), self);

    GtkBox *line = box_new(GTK_ORIENTATION_HORIZONTAL, 4, "top");
    box_add(line, self->heading);
    box_add(line, self->hint_button);
    box_add(line, self->rules);
    box_add(line, self->end);
    return line;
}

static GtkBox *new_feedback_line(TrainerLessonCard *self)
{
    self->feedback_icon =
        g_object_new(GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    self->feedback = spoken_label_new("feedback");
    GtkBox *line = box_new(GTK_ORIENTATION_HORIZONTAL, 6, NULL);
    box_add(line, self->feedback_icon);
    box_add(line, self->feedback);
    return line;
}

static GtkBox *new_instruction_line(TrainerLessonCard *self)
{
    self->instruction = spoken_label_new("instruction");
    self->debrief = button_new(_("Debrief"), G_CALLBACK(on_debrief), self);
    self->next = button_new(_("Next"), NULL, NULL);
    g_object_set(self->next, "action-name", "win.next-step", "tooltip-text", _("Alt+N"), NULL);
    widget_set_class(self->next, "suggested-action", true);

    GtkBox *line = box_new(GTK_ORIENTATION_HORIZONTAL, 6, NULL);
    box_add(line, self->instruction);
    box_add(line, self->debrief);
    box_add(line, self->next);
    return line;
}

static GtkWidget *new_choice(int index)
{
    g_autofree char *keys = g_strdup_printf(_("Alt+%c"), 'A' + index);
    GtkWidget *button = button_new("", NULL, NULL);
    g_object_set(button, "valign", GTK_ALIGN_FILL, "tooltip-text", keys, NULL);
    g_object_set(gtk_button_get_child(GTK_BUTTON(button)), "wrap", TRUE, "wrap-mode",
                 PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "xalign", 0.0F, NULL);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", index);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.answer");
    return button;
}

/* Boxes, since a GtkGrid asks for the height that its text would need at the least width. */
static void add_choice_lines(TrainerLessonCard *self)
{
    GtkBox *line = NULL;
    for (int i = 0; i < LESSON_MAX_CHOICES; i++) {
        if (i % CHOICES_PER_LINE == 0) {
            line = box_new(GTK_ORIENTATION_HORIZONTAL, 6, "choices");
            gtk_box_set_homogeneous(line, TRUE);
            box_add(GTK_BOX(self), line);
        }
        self->choices[i] = new_choice(i);
        box_add(line, self->choices[i]);
    }
}

static void trainer_lesson_card_class_init(TrainerLessonCardClass *klass)
{
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "lessoncard");
}

static void trainer_lesson_card_init(TrainerLessonCard *self)
{
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
    widget_set_class(self, "strip", true);
    self->hint = spoken_label_new("hint");
    box_add(GTK_BOX(self), new_top_line(self));
    box_add(GTK_BOX(self), new_feedback_line(self));
    box_add(GTK_BOX(self), new_instruction_line(self));
    add_choice_lines(self);
    box_add(GTK_BOX(self), self->hint);
}

GtkWidget *trainer_lesson_card_new(TrainerWindow *window, Coach *coach)
{
    TrainerLessonCard *self = g_object_new(TRAINER_TYPE_LESSON_CARD, NULL);
    self->window = window;
    self->runner = trainer_window_runner(window);
    self->coach = coach;

    action_add(window, "next-step", G_CALLBACK(on_next), self);
    action_add(window, "hint", G_CALLBACK(on_hint), self);
    g_autoptr(GSimpleAction) answer = g_simple_action_new("answer", G_VARIANT_TYPE_INT32);
    g_signal_connect_swapped(answer, "activate", G_CALLBACK(on_answer), self);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(answer));
    widget_follow_runner(self, self->runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
