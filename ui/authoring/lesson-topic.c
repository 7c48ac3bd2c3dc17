#include "ui/authoring/lesson-topic.h"

#include <glib/gi18n.h>

#include "core/base/words.h"
#include "core/training/classroom/topics.h"
#include "core/training/lessons/catalogue.h"
#include "core/training/results/roster.h"
#include "ui/authoring/form-parts.h"
#include "ui/classroom/classroom.h"
#include "ui/common/widgets.h"

#define TOPIC_KEY "session.topic"
#define NAME_KEY "lesson.name"
#define MAX_LABEL_CHARACTERS 24

struct _TrainerLessonTopic {
    GtkPopover parent_instance;
    Manuscript *manuscript;
    bool is_showing;
    GtkEditable *topic;
    GtkListBox *known;
    GtkEditable *name;
    GtkWidget *name_is_taken;
};

G_DEFINE_FINAL_TYPE(TrainerLessonTopic, trainer_lesson_topic, GTK_TYPE_POPOVER)

char *lesson_topic_label(const Manuscript *manuscript)
{
    g_autofree char *topic = NULL;
    attempt_set_text(&topic, catalogue_text(manuscript_session(manuscript), TOPIC_KEY));
    g_autofree char *start = words_cut_to(topic, MAX_LABEL_CHARACTERS);
    return topic[0] == '\0' ? g_strdup(_("Choose a Topic"))
                            : g_strdup_printf(_("Topic: %s"), start);
}

static char *name_of(const Manuscript *manuscript)
{
    const IniEntry *entry = ini_find(manuscript_session(manuscript)->source, NAME_KEY);
    return entry ? ini_bare_value(entry) : g_strdup("");
}

static void show_if_name_is_taken(TrainerLessonTopic *self)
{
    g_autofree char *name = name_of(self->manuscript);
    const char *in_results = name[0] != '\0' ? name : manuscript_session(self->manuscript)->title;
    gtk_widget_set_visible(self->name_is_taken, catalogue_number(in_results, NULL) > 0);
}

static void on_typed(TrainerLessonTopic *self, GtkEditable *entry)
{
    if (self->is_showing)
        return;
    g_autofree char *words = g_strdup(gtk_editable_get_text(entry));
    g_autoptr(GError) error = NULL;
    /* In the file, either of these would end a name and begin a comment. */
    if (entry == self->name)
        g_strdelimit(words, "#;", '-');
    manuscript_set_words(self->manuscript, entry == self->name ? NAME_KEY : TOPIC_KEY, words,
                         &error);
    show_if_name_is_taken(self);
    form_report_edit(self, error);
}

static void on_chosen(TrainerLessonTopic *self, GtkListBoxRow *row)
{
    manuscript_end_field(self->manuscript);
    gtk_editable_set_text(self->topic,
                          gtk_label_get_text(GTK_LABEL(gtk_list_box_row_get_child(row))));
    gtk_popover_popdown(GTK_POPOVER(self));
}

/* Those of the class come first. */
static Roster *known_topics(void)
{
    const ClassFolder *folder = classroom_state(classroom_get())->folder;
    g_auto(GStrv) built_in = topics_built_in();
    Roster *topics = roster_new();
    for (guint i = 0; i < folder->items->len; i++) {
        const ClassItem *item = class_folder_item(folder, i);
        if (item->kind == CLASS_LESSON && item->topic[0] != '\0')
            roster_add(topics, item->topic, NULL);
    }
    for (char **topic = built_in; *topic; topic++)
        roster_add(topics, *topic, NULL);
    return topics;
}

static void list_topics(TrainerLessonTopic *self)
{
    g_autoptr(Roster) topics = known_topics();
    for (guint i = 0; i < topics->entries->len; i++)
        gtk_list_box_append(self->known,
                            GTK_WIDGET(wrapping_label_new(roster_entry(topics, i)->name, NULL)));
}

/* Each time, since Undo may have changed them. */
static void on_shown(TrainerLessonTopic *self)
{
    g_autofree char *topic = manuscript_words(self->manuscript, TOPIC_KEY);
    g_autofree char *name = name_of(self->manuscript);
    self->is_showing = true;
    gtk_editable_set_text(self->topic, topic);
    gtk_editable_set_text(self->name, name);
    self->is_showing = false;
    show_if_name_is_taken(self);
}

static void trainer_lesson_topic_class_init(TrainerLessonTopicClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/author-topic.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonTopic, topic);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonTopic, known);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonTopic, name);
    gtk_widget_class_bind_template_child(widget_class, TrainerLessonTopic, name_is_taken);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_shown);
}

static void trainer_lesson_topic_init(TrainerLessonTopic *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *trainer_lesson_topic_new(Manuscript *manuscript)
{
    TrainerLessonTopic *self = g_object_new(TRAINER_TYPE_LESSON_TOPIC, NULL);
    self->manuscript = manuscript;
    list_topics(self);
    on_shown(self);
    return GTK_WIDGET(self);
}
