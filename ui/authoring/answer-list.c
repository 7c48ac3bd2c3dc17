#include "ui/authoring/answer-list.h"

#include <glib/gi18n.h>

#include "core/authoring/steps.h"
#include "core/training/lessons/lesson-step.h"
#include "ui/authoring/form-parts.h"
#include "ui/authoring/text-box.h"
#include "ui/common/widgets.h"

typedef struct {
    GtkWidget *grid;
    TrainerTextBox *text;
    TrainerTextBox *why; /* this and the next are NULL for a hint, and for the right answer */
    GtkCheckButton *dangerous;
} Row;

struct _TrainerAnswerList {
    GtkBox parent_instance;
    Manuscript *manuscript;
    guint step;
    ListOf content;
    GArray *rows;
    GtkBox *box;
    GtkWidget *add;
};

G_DEFINE_FINAL_TYPE(TrainerAnswerList, trainer_answer_list, GTK_TYPE_BOX)

static Row *row_at(TrainerAnswerList *self, guint index)
{
    return &g_array_index(self->rows, Row, index);
}

static void store(TrainerAnswerList *self)
{
    g_autoptr(GArray) answers = answers_new();
    g_autofree const char **texts = g_new0(const char *, self->rows->len + 1);
    for (guint i = 0; i < self->rows->len; i++) {
        const Row *row = row_at(self, i);
        const Answer answer = {trainer_text_box_words(row->text),
                               row->why ? trainer_text_box_words(row->why) : NULL, !row->why,
                               row->why && gtk_check_button_get_active(row->dangerous)};
        g_array_append_val(answers, answer);
        texts[i] = answer.text;
    }
    g_autoptr(GError) error = NULL;
    if (self->content == LIST_OF_HINTS)
        steps_set_values(self->manuscript, self->step, "hint", texts, &error);
    else
        steps_set_answers(self->manuscript, self->step, answers, &error);
    form_report_edit(self, error);
}

static void show_room(TrainerAnswerList *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->box), self->rows->len > 0);
    gtk_widget_set_visible(self->add,
                           self->content == LIST_OF_HINTS || self->rows->len < LESSON_MAX_CHOICES);
}

static void on_delete(GtkWidget *button, TrainerAnswerList *self)
{
    guint index = 0;
    while (row_at(self, index)->grid != gtk_widget_get_parent(button))
        index++;
    form_drop_focus(self->box);
    gtk_box_remove(self->box, row_at(self, index)->grid);
    g_array_remove_index(self->rows, index);
    show_room(self);
    store(self);
}

static TrainerTextBox *add_field(TrainerAnswerList *self, GtkWidget *grid, int line,
                                 const char *name, const char *words)
{
    TrainerTextBox *box = trainer_text_box_new(name, words, G_CALLBACK(store), self);
    GtkLabel *label = label_new(name, "aside");
    g_object_set(label, "width-chars", 6, "valign", GTK_ALIGN_START, "margin-top", 7, NULL);
    gtk_widget_set_visible(GTK_WIDGET(label), self->content == LIST_OF_ANSWERS);
    gtk_grid_attach(GTK_GRID(grid), GTK_WIDGET(label), 0, line, 1, 1);
    gtk_grid_attach(GTK_GRID(grid), GTK_WIDGET(box), 1, line, 1, 1);
    return box;
}

static GtkCheckButton *add_danger_mark(TrainerAnswerList *self, GtkWidget *grid, bool is_dangerous)
{
    GtkWidget *mark = g_object_new(GTK_TYPE_CHECK_BUTTON, "label",
                                   _("Mark as dangerous, so that this answer fails the attempt"),
                                   "active", is_dangerous, "halign", GTK_ALIGN_START, NULL);
    g_signal_connect_swapped(mark, "toggled", G_CALLBACK(store), self);
    gtk_grid_attach(GTK_GRID(grid), mark, 1, 2, 1, 1);
    return GTK_CHECK_BUTTON(mark);
}

static void add_row(TrainerAnswerList *self, const Answer *answer)
{
    const bool is_hint = self->content == LIST_OF_HINTS;
    const char *name = answer->is_right ? _("Right") : _("Wrong");
    Row row = {g_object_new(GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 3, NULL)};
    row.text = add_field(self, row.grid, 0, is_hint ? _("Hint") : name, answer->text);
    if (!is_hint && !answer->is_right) {
        row.why = add_field(self, row.grid, 1, _("Why"), answer->why);
        row.dangerous = add_danger_mark(self, row.grid, answer->is_dangerous);
    }
    if (answer->is_right)
        widget_set_class(gtk_widget_get_first_child(row.grid), "good", true);
    GtkWidget *remove = form_delete_button_new(
        is_hint ? _("Delete this hint") : _("Delete this answer"), G_CALLBACK(on_delete), self);
    gtk_grid_attach(GTK_GRID(row.grid), remove, 2, 0, 1, 1);
    gtk_box_append(self->box, row.grid);
    g_array_append_val(self->rows, row);
}

static void on_add(TrainerAnswerList *self)
{
    bool lacks_right = self->content == LIST_OF_ANSWERS;
    for (guint i = 0; i < self->rows->len; i++)
        lacks_right &= row_at(self, i)->why != NULL;
    add_row(self, &(Answer){"", "", lacks_right});
    const Row *row = row_at(self, self->rows->len - 1);
    show_room(self);
    gtk_widget_grab_focus(GTK_WIDGET(row->text));
    form_scroll_to_soon(row->grid);
    store(self);
}

void trainer_answer_list_show(TrainerAnswerList *self, Manuscript *manuscript, guint step,
                              ListOf content)
{
    form_clear_box(self->box);
    g_array_set_size(self->rows, 0);
    self->manuscript = manuscript;
    self->step = step;
    self->content = content;
    g_autoptr(GArray) answers = steps_answers(manuscript, step);
    g_auto(GStrv) hints = steps_values(manuscript, step, "hint");
    for (guint i = 0; content == LIST_OF_ANSWERS && i < answers->len; i++)
        add_row(self, &g_array_index(answers, Answer, i));
    for (guint i = 0; content == LIST_OF_HINTS && hints[i]; i++)
        add_row(self, &(Answer){hints[i]});
    gtk_button_set_label(GTK_BUTTON(self->add),
                         content == LIST_OF_HINTS ? _("Add a Hint") : _("Add an Answer"));
    show_room(self);
}

static void trainer_answer_list_finalize(GObject *object)
{
    g_array_unref(TRAINER_ANSWER_LIST(object)->rows);
    G_OBJECT_CLASS(trainer_answer_list_parent_class)->finalize(object);
}

static void trainer_answer_list_class_init(TrainerAnswerListClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = trainer_answer_list_finalize;
}

static void trainer_answer_list_init(TrainerAnswerList *self)
{
    self->rows = g_array_new(FALSE, FALSE, sizeof(Row));
    self->box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    self->add = g_object_new(GTK_TYPE_BUTTON, "halign", GTK_ALIGN_START, NULL);
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
    g_signal_connect_swapped(self->add, "clicked", G_CALLBACK(on_add), self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->box));
    gtk_box_append(GTK_BOX(self), self->add);
}
