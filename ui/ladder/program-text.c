#include "ui/ladder/program-text.h"

#include <glib/gi18n.h>

#include "core/ladder/compile.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/ladder/error-mark.h"

struct _TrainerProgramText {
    AdwWindow parent_instance;
    Draft *draft;
    bool is_changed;
    GtkTextBuffer *text;
    GtkLabel *message;
    GtkWidget *apply;
};

G_DEFINE_FINAL_TYPE(TrainerProgramText, trainer_program_text, ADW_TYPE_WINDOW)

static void mark_error(TrainerProgramText *self, ProgramPlace place)
{
    GtkTextIter at;
    gtk_text_buffer_get_iter_at_line_offset(self->text, &at, (int)MAX(place.line, 1) - 1,
                                            (int)MAX(place.column, 1) - 1);
    error_mark_set(self->text, gtk_text_iter_get_offset(&at), (int)place.length);
}

/* Text that can be read may become pending even if it cannot run yet. */
static void on_changed(TrainerProgramText *self)
{
    g_autofree char *text = text_buffer_text(self->text);
    g_autoptr(GError) error = NULL;
    self->is_changed = true;
    ProgramPlace place;
    Listing *listing = listing_parse(text, &place, &error);
    gtk_widget_set_sensitive(self->apply, listing != NULL);
    Program *program =
        listing ? program_compile(listing, &safety_tags_structure, &place, &error) : NULL;
    g_clear_pointer(&program, program_free);
    g_autofree char *message = error ? g_strdup_printf(_("Line %u, column %u: %s"), place.line,
                                                       place.column, error->message)
                                     : NULL;
    label_update(self->message, message ? message : _("The text has no errors."));
    widget_set_class(self->message, "bad", error != NULL);
    text_buffer_drop_hyphens(self->text);
    error_mark_clear(self->text);
    if (error)
        mark_error(self, place);
}

static void on_apply(TrainerProgramText *self)
{
    g_autofree char *text = text_buffer_text(self->text);
    Listing *listing = listing_parse(text, &(ProgramPlace){0}, NULL);
    if (listing)
        draft_replace(self->draft, listing);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_answer(TrainerProgramText *self, const char *answer)
{
    if (g_str_equal(answer, "discard"))
        gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean trainer_program_text_close_request(GtkWindow *window)
{
    if (!TRAINER_PROGRAM_TEXT(window)->is_changed)
        return FALSE;
    const LossQuestion question = {_("Discard the Changes?"),
                                   _("What you have typed here will be lost."), _("_Cancel"),
                                   _("_Discard")};
    g_signal_connect_object(dialog_ask_about_loss(window, question), "response",
                            G_CALLBACK(on_answer), window, G_CONNECT_SWAPPED);
    return TRUE;
}

static void trainer_program_text_class_init(TrainerProgramTextClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    GTK_WINDOW_CLASS(klass)->close_request = trainer_program_text_close_request;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/program-text.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerProgramText, text);
    gtk_widget_class_bind_template_child(widget_class, TrainerProgramText, message);
    gtk_widget_class_bind_template_child(widget_class, TrainerProgramText, apply);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_apply);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void trainer_program_text_init(TrainerProgramText *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void trainer_program_text_open(GtkWindow *parent, Draft *draft)
{
    TrainerProgramText *self =
        g_object_new(TRAINER_TYPE_PROGRAM_TEXT, "transient-for", parent, NULL);
    g_autofree char *text = listing_format(draft_listing(draft));
    GtkTextIter start;
    self->draft = draft;
    gtk_text_buffer_set_text(self->text, text, -1);
    self->is_changed = false;
    gtk_text_buffer_get_start_iter(self->text, &start);
    gtk_text_buffer_place_cursor(self->text, &start);
    gtk_window_present(GTK_WINDOW(self));
}
