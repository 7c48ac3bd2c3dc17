#include "ui/view/welcome-card.h"

#include "ui/classroom/classroom.h"
#include "ui/common/widgets.h"
#include "ui/training/course-sheet.h"

#define WELCOMED_KEY "welcomed"

#define TRAINER_TYPE_WELCOME_CARD (trainer_welcome_card_get_type())
G_DECLARE_FINAL_TYPE(TrainerWelcomeCard, trainer_welcome_card, TRAINER, WELCOME_CARD, GtkBox)

struct _TrainerWelcomeCard {
    GtkBox parent_instance;
    TrainerWindow *window;
    GtkWidget *own_class;
    bool is_closed;
};

G_DEFINE_FINAL_TYPE(TrainerWelcomeCard, trainer_welcome_card, GTK_TYPE_BOX)

static void on_close(TrainerWelcomeCard *self)
{
    preferences_set_number(trainer_window_preferences(self->window), WELCOMED_KEY, true);
    self->is_closed = true;
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void on_class(TrainerWelcomeCard *self)
{
    course_sheet_show(self->window);
}

static void on_operator(TrainerWelcomeCard *self)
{
    course_sheet_show_course(self->window, false);
}

static void on_technician(TrainerWelcomeCard *self)
{
    course_sheet_show_course(self->window, true);
}

/* The card must not take room from the lamps, or from what is being shown to a class. */
static bool has_room(TrainerWelcomeCard *self, const Document *document)
{
    g_autoptr(GVariant) view =
        g_action_group_get_action_state(G_ACTION_GROUP(self->window), "view");
    return g_str_equal(g_variant_get_string(view, NULL), "simple") &&
           document_session(document)->script->len == 0 && !action_is_on(self->window, "present");
}

static void refresh(TrainerWelcomeCard *self)
{
    const Document *document = trainer_window_document(self->window);
    if (document_lesson_stage(document) == LESSON_UNDER_WAY && !self->is_closed)
        on_close(self);
    gtk_widget_set_visible(GTK_WIDGET(self), !self->is_closed && has_room(self, document));
}

static void trainer_welcome_card_class_init(TrainerWelcomeCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_css_name(widget_class, "welcome");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/welcome-card.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerWelcomeCard, own_class);
    gtk_widget_class_bind_template_callback(widget_class, on_class);
    gtk_widget_class_bind_template_callback(widget_class, on_close);
    gtk_widget_class_bind_template_callback(widget_class, on_operator);
    gtk_widget_class_bind_template_callback(widget_class, on_technician);
}

static void trainer_welcome_card_init(TrainerWelcomeCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void welcome_card_offer(TrainerWindow *window)
{
    if (preferences_switch(trainer_window_preferences(window), WELCOMED_KEY, false))
        return;
    TrainerWelcomeCard *self = g_object_new(TRAINER_TYPE_WELCOME_CARD, NULL);
    self->window = window;
    gtk_widget_set_visible(self->own_class, classroom_state(classroom_get())->path != NULL);
    trainer_window_add_card(window, GTK_WIDGET(self));
    widget_follow_runner(self, trainer_window_runner(window), G_CALLBACK(refresh));
    g_signal_connect_object(window, "action-state-changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
}
