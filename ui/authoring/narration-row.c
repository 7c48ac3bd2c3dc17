#include "ui/authoring/narration-row.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/authoring/narration.h"
#include "ui/authoring/form-parts.h"
#include "ui/authoring/text-box.h"
#include "ui/common/widgets.h"

/* The field shows tenths of a second. Its rounding of a finer time is no edit. */
#define ROUNDING_MS 50

struct _TrainerNarrationRow {
    GtkListBoxRow parent_instance;
    Manuscript *manuscript;
    guint line;
    GtkLabel *number;
    GtkAdjustment *seconds;
    TrainerTextBox *words;
    GtkLabel *note;
};

G_DEFINE_FINAL_TYPE(TrainerNarrationRow, trainer_narration_row, GTK_TYPE_LIST_BOX_ROW)

static void on_time(TrainerNarrationRow *self)
{
    const int64_t time_ms = llround(gtk_adjustment_get_value(self->seconds) * 10) * 100;
    if (llabs(time_ms - narration_time_ms(self->manuscript, self->line)) > ROUNDING_MS)
        g_signal_emit_by_name(self, "moved", (gint64)time_ms);
}

static void on_words(TrainerNarrationRow *self)
{
    g_autofree char *words = trainer_text_box_words(self->words);
    g_autoptr(GError) error = NULL;
    narration_set_words(self->manuscript, self->line, words, &error);
    if (form_report_edit(self, error))
        g_signal_emit_by_name(self, "edited");
}

static void on_delete(TrainerNarrationRow *self)
{
    g_signal_emit_by_name(self, "deleted");
}

static void on_enter(TrainerNarrationRow *self)
{
    g_signal_emit_by_name(self, "entered");
}

static void trainer_narration_row_class_init(TrainerNarrationRowClass *klass)
{
    static const char *const plain_signals[] = {"deleted", "edited", "entered"};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    for (size_t i = 0; i < G_N_ELEMENTS(plain_signals); i++)
        g_signal_new(plain_signals[i], TRAINER_TYPE_NARRATION_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                     NULL, G_TYPE_NONE, 0);
    g_signal_new("moved", TRAINER_TYPE_NARRATION_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_INT64);
    g_type_ensure(TRAINER_TYPE_TEXT_BOX);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/author-narration.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerNarrationRow, number);
    gtk_widget_class_bind_template_child(widget_class, TrainerNarrationRow, seconds);
    gtk_widget_class_bind_template_child(widget_class, TrainerNarrationRow, words);
    gtk_widget_class_bind_template_child(widget_class, TrainerNarrationRow, note);
    gtk_widget_class_bind_template_callback(widget_class, on_time);
    gtk_widget_class_bind_template_callback(widget_class, on_words);
    gtk_widget_class_bind_template_callback(widget_class, on_delete);
    gtk_widget_class_bind_template_callback(widget_class, on_enter);
}

static void trainer_narration_row_init(TrainerNarrationRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_adjustment_set_upper(self->seconds, MANUSCRIPT_MAX_SCRIPT_S);
    trainer_text_box_set_name(self->words, _("Text of the line"));
}

TrainerNarrationRow *trainer_narration_row_new(Manuscript *manuscript, guint line)
{
    TrainerNarrationRow *self = g_object_new(TRAINER_TYPE_NARRATION_ROW, NULL);
    g_autofree char *words = narration_words(manuscript, line);
    self->manuscript = manuscript;
    trainer_text_box_show(self->words, words);
    trainer_narration_row_update(self, line);
    return self;
}

guint trainer_narration_row_line(TrainerNarrationRow *self)
{
    return self->line;
}

void trainer_narration_row_update(TrainerNarrationRow *self, guint line)
{
    self->line = line;
    const int64_t reading_ms = narration_reading_ms(self->manuscript, line);
    g_autofree char *note =
        g_strdup_printf(_("This takes about %s s to read, and the next line comes sooner."),
                        number_fixed((double)reading_ms / 1000, 1).text);
    label_update(self->number, number_exact(line + 1).text);
    label_update(self->note, note);
    gtk_widget_set_visible(GTK_WIDGET(self->note), narration_is_hurried(self->manuscript, line));
    gtk_adjustment_set_value(self->seconds,
                             (double)narration_time_ms(self->manuscript, line) / 1000);
}

void trainer_narration_row_start_typing(TrainerNarrationRow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->words));
}
