#include "ui/training/lesson-card.h"

#include <glib/gi18n.h>

#include "core/training/lessons/numbered.h"
#include "ui/common/term-label.h"
#include "ui/common/widgets.h"
#include "ui/training/course-sheet.h"
#include "ui/training/course.h"
#include "ui/training/debrief-sheet.h"
#include "ui/training/sheet.h"

#define CHOICES_PER_LINE 3
#define RESTART_STEP "restart-step"

struct _TrainerLessonCard {
    GtkBox parent_instance;
    TrainerWindow *window;
    Runner *runner;
    Coach *coach;
    const LessonStep *shown_step; /* only to see a change; NULL without an exercise */
    const char *ringed;           /* interned */
    GtkBox *top_line;
    GtkLabel *heading;
    GtkWidget *hint_button;
    GtkWidget *restart;
    GtkWidget *rules;
    GtkWidget *end;
    GtkWidget *feedback_line;
    GtkImage *feedback_icon;
    GtkLabel *feedback;
    GtkLabel *instruction;
    GtkLabel *readings;
    GtkWidget *debrief;
    GtkWidget *next;
    GtkLabel *hint;
    GtkBox *first_choices;
    GtkBox *more_choices;
    GtkWidget *choices[LESSON_MAX_CHOICES];
};

G_DEFINE_FINAL_TYPE(TrainerLessonCard, trainer_lesson_card, GTK_TYPE_BOX)

static void show_feedback(TrainerLessonCard *self, Feedback feedback)
{
    static const char *const icons[] = {
        [FEEDBACK_NONE] = NULL,
        [FEEDBACK_DONE] = "object-select-symbolic",
        [FEEDBACK_NOTE] = "dialog-information-symbolic",
        [FEEDBACK_WRONG] = "dialog-warning-symbolic",
    };
    GtkWidget *line = self->feedback_line;
    gtk_widget_set_visible(line, feedback.text != NULL);
    term_label_update(self->feedback, feedback.text ? feedback.text : "");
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

static GtkBox *line_of_choice(const TrainerLessonCard *self, guint index)
{
    return index < CHOICES_PER_LINE ? self->first_choices : self->more_choices;
}

static void show_choices(TrainerLessonCard *self, const Exercise *exercise, guint count)
{
    for (guint i = 0; i < LESSON_MAX_CHOICES; i++) {
        gtk_widget_set_visible(self->choices[i], i < count);
        if (i % CHOICES_PER_LINE == 0)
            gtk_widget_set_visible(GTK_WIDGET(line_of_choice(self, i)), i < count);
        if (i >= count)
            continue;
        const guint choice = exercise_choice_at(exercise, i);
        g_autofree char *text = g_strdup_printf(
            "%c)  %s", 'A' + (int)i, (const char *)exercise_step(exercise)->choices->pdata[choice]);
        button_update(self->choices[i], text);
        rule_out(self->choices[i], exercise_choice_is_ruled_out(exercise, choice));
    }
}

static void show_if_any(GtkLabel *label, const char *text)
{
    label_update(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

static void ring(TrainerLessonCard *self, const char *control)
{
    if (g_intern_string(control) != self->ringed)
        trainer_window_highlight(self->window, control);
    self->ringed = g_intern_string(control);
}

/* The step's own words would be false now, so the way back takes their place. */
static void show_way_back(TrainerLessonCard *self, const Exercise *exercise)
{
    g_auto(WayBack) way = exercise_way_back(exercise);
    g_autofree char *hold =
        way.need ? g_strdup_printf(_("This step is on hold. It can go on only when %s."), way.need)
                 : g_strdup(_("This step is on hold."));
    g_autofree char *move = g_strdup_printf(_("%s That costs no points."),
                                            way.move ? way.move : _("Press Restart This Step."));
    term_label_update(self->instruction, hold);
    show_if_any(self->hint, move);
    show_if_any(self->readings, NULL);
    ring(self, way.move ? way.advice.control : RESTART_STEP);
}

static void show_step(TrainerLessonCard *self, const Exercise *exercise)
{
    const LessonStep *step = exercise_step(exercise);
    const bool complete = exercise_step_state(exercise) == STEP_COMPLETE;
    g_autofree char *readings = exercise_readings(exercise);
    term_label_update(self->instruction, step->say);
    show_if_any(self->readings, readings);
    show_if_any(self->hint,
                complete ? _("This is done. Press Next to go on.") : exercise_hint(exercise));
    button_update(self->next, step->button ? step->button : _("Next"));
    ring(self, exercise_control(exercise));
}

static void show_plain(TrainerLessonCard *self, const char *heading, const char *text)
{
    label_update(self->heading, heading);
    term_label_update(self->instruction, text);
    show_if_any(self->readings, NULL);
    show_if_any(self->hint, NULL);
    ring(self, NULL);
}

static void show_exercise(TrainerLessonCard *self, const Exercise *exercise)
{
    const Lesson *lesson = exercise_lesson(exercise);
    if (!exercise_step(exercise)) {
        show_plain(self, lesson->title,
                   _("The steps are done. The result comes when the axis has come to rest."));
        show_feedback(self, (Feedback){FEEDBACK_NONE});
        return;
    }
    g_autofree char *heading =
        g_strdup_printf(_("%s · Step %u of %u"), lesson->title,
                        exercise_step_index(exercise) + 1 - exercise_steps_left_out(exercise),
                        lesson->steps->len - exercise_steps_left_out(exercise));
    label_update(self->heading, heading);
    show_feedback(self, exercise_feedback(exercise));
    if (exercise_step_state(exercise) == STEP_ON_HOLD)
        show_way_back(self, exercise);
    else
        show_step(self, exercise);
}

static void show_result(TrainerLessonCard *self, const Attempt *attempt)
{
    g_autofree char *verdict = attempt_verdict(attempt);
    show_plain(self, attempt->title, verdict);
    button_update(self->next, attempt->outcome == OUTCOME_PASSED ? _("Go On") : _("Try Again"));
    show_feedback(self, coach_last_words(self->coach));
}

static void refresh_buttons(TrainerLessonCard *self, const Exercise *exercise,
                            const Attempt *attempt)
{
    const LessonStep *step = exercise ? exercise_step(exercise) : NULL;
    const bool shows_step = step && exercise_step_state(exercise) != STEP_ON_HOLD;
    const bool can_go_on = attempt || (step && exercise_offers_button(exercise));
    show_choices(self, exercise, shows_step ? step->choices->len : 0);
    action_set_enabled(self->window, "next-step", can_go_on);
    action_set_enabled(self->window, "hint", step && exercise_has_more_hints(exercise));
    action_set_enabled(self->window, "answer", shows_step && step->choices->len > 0);
    action_set_enabled(self->window, RESTART_STEP,
                       step && exercise_step_state(exercise) != STEP_SETTING_UP);
    action_set_enabled(self->window, "debrief", attempt != NULL);
    button_update(self->end, exercise ? _("End") : _("Close"));
    gtk_widget_set_visible(self->next, can_go_on || (shows_step && lesson_step_has_button(step)));
    gtk_widget_set_visible(self->hint_button,
                           step && exercise_lesson(exercise)->kind != LESSON_KIND_DRILL &&
                               (exercise_has_more_hints(exercise) || exercise_hint(exercise)));
    gtk_widget_set_visible(self->restart, step != NULL);
    gtk_widget_set_visible(self->rules, step != NULL);
    gtk_widget_set_visible(self->debrief, attempt != NULL);
}

static void refresh(TrainerLessonCard *self)
{
    const Exercise *exercise = coach_exercise(self->coach);
    const LessonStep *step = exercise ? exercise_step(exercise) : NULL;
    const Attempt *attempt = coach_finished_attempt(self->coach);
    if (step && step != self->shown_step)
        rules_button_set_kind(self->rules, exercise_lesson(exercise)->kind,
                              runner_shown(trainer_window_runner(self->window))->model.has_cell);
    self->shown_step = step;

    if (exercise)
        show_exercise(self, exercise);
    else if (attempt)
        show_result(self, attempt);
    else
        ring(self, NULL);
    refresh_buttons(self, exercise, attempt);
    widget_set_class(self, "on-hold", step && exercise_step_state(exercise) == STEP_ON_HOLD);
    widget_set_class(self, "failed", attempt && attempt->outcome == OUTCOME_FAILED);
    gtk_widget_set_visible(GTK_WIDGET(self), exercise || attempt);
}

static void go_on(TrainerLessonCard *self, const Attempt *attempt)
{
    /* The debrief has told the defect of this variant, so the next try gets another. */
    const bool is_variant =
        numbered_series(attempt->name) && !document_path(trainer_window_document(self->window));
    if (attempt->outcome != OUTCOME_PASSED && !is_variant) {
        g_action_group_activate_action(G_ACTION_GROUP(self->window), "restart", NULL);
        return;
    }
    Session *next = attempt->outcome == OUTCOME_PASSED
                        ? course_lesson_after(attempt_exercise(attempt))
                        : course_open(attempt->name);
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

static void on_answer(TrainerLessonCard *self, GVariant *place)
{
    Exercise *exercise = coach_exercise(self->coach);
    exercise_answer(exercise, exercise_choice_at(exercise, (guint)g_variant_get_int32(place)));
    runner_show(self->runner);
}

static void on_debrief(TrainerLessonCard *self)
{
    debrief_sheet_show(self->window, coach_finished_attempt(self->coach));
}

static void on_restart(TrainerLessonCard *self)
{
    coach_restart_step(self->coach);
}

static void on_end(TrainerLessonCard *self)
{
    coach_end(self->coach);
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

static void trainer_lesson_card_class_init(TrainerLessonCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_css_name(widget_class, "lessoncard");
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/lesson-card.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, top_line);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, heading);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, hint_button);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, restart);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, end);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, feedback_line);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, feedback_icon);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, feedback);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, instruction);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, debrief);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, next);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, readings);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, first_choices);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, more_choices);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonCard, hint);
}

static void trainer_lesson_card_init(TrainerLessonCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->rules = rules_button_new(LESSON_KIND_LESSON, false);
    gtk_box_insert_child_after(self->top_line, self->rules, self->restart);
    for (guint i = 0; i < LESSON_MAX_CHOICES; i++) {
        self->choices[i] = new_choice((int)i);
        gtk_box_append(line_of_choice(self, i), self->choices[i]);
    }
}

GtkWidget *trainer_lesson_card_new(TrainerWindow *window, Coach *coach)
{
    TrainerLessonCard *self = g_object_new(TRAINER_TYPE_LESSON_CARD, NULL);
    self->window = window;
    self->runner = trainer_window_runner(window);
    self->coach = coach;

    action_add(window, "next-step", G_CALLBACK(on_next), self);
    action_add(window, RESTART_STEP, G_CALLBACK(on_restart), self);
    action_add(window, "end-exercise", G_CALLBACK(on_end), self);
    action_add(window, "debrief", G_CALLBACK(on_debrief), self);
    action_add(window, "hint", G_CALLBACK(on_hint), self);
    g_autoptr(GSimpleAction) answer = g_simple_action_new("answer", G_VARIANT_TYPE_INT32);
    g_signal_connect_swapped(answer, "activate", G_CALLBACK(on_answer), self);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(answer));
    widget_follow_runner(self, self->runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
