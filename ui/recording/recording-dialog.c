#include "ui/recording/recording-dialog.h"

#include <glib/gi18n.h>

#include "core/sim/error.h"
#include "core/traces/replay.h"
#include "ui/common/widgets.h"
#include "ui/recording/recording-form.h"
#include "ui/recording/trace-loader.h"
#include "ui/sessions/saving.h"

#define PROGRESS_MS 50

struct _TrainerRecordingDialog {
    AdwWindow parent_instance;
    TrainerWindow *window;
    char *path;
    TraceLoader *loader; /* NULL unless it is reading */
    guint progress_timer;
    TrainerRecordingForm *form;

    AdwWindowTitle *title;
    GtkWidget *play;
    GtkDropDown *decimal;
    GtkStack *pages;
    GtkProgressBar *progress;
    AdwStatusPage *failure;
    AdwBin *form_place;
};

G_DEFINE_FINAL_TYPE(TrainerRecordingDialog, trainer_recording_dialog, ADW_TYPE_WINDOW)

/* What waits while the user is asked about unsaved changes. */
typedef struct {
    Session *session;
    Track *track;
} Replay;

static void replay_free(gpointer data)
{
    Replay *replay = data;
    g_clear_pointer(&replay->session, session_free);
    track_unref(replay->track);
    g_free(replay);
}

static void start_replay(TrainerWindow *window, gpointer data)
{
    Replay *replay = data;
    Run *run = run_new(&replay->session->settings, NULL, replay->track, RUN_WITH_HISTORY);
    document_open_with_run(trainer_window_document(window), g_steal_pointer(&replay->session), NULL,
                           run);
}

static void refresh_play(TrainerRecordingDialog *self)
{
    gtk_widget_set_sensitive(self->play, !self->loader && self->form &&
                                             trainer_recording_form_choice(self->form));
}

static gboolean show_progress(gpointer data)
{
    TrainerRecordingDialog *self = data;
    gtk_progress_bar_set_fraction(self->progress, trace_loader_progress(self->loader));
    return G_SOURCE_CONTINUE;
}

static void stop_reading(TrainerRecordingDialog *self)
{
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    g_clear_pointer(&self->loader, trace_loader_free);
}

static void show_page(TrainerRecordingDialog *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->pages, name);
    refresh_play(self);
}

static void start_reading(TrainerRecordingDialog *self, TraceOptions options, TraceLoaded *loaded)
{
    static const char marks[] = {'\0', '.', ','};
    options.decimal_mark = marks[gtk_drop_down_get_selected(self->decimal)];
    stop_reading(self);
    self->loader = trace_loader_start(self->path, &options, loaded, self);
    self->progress_timer = g_timeout_add(PROGRESS_MS, show_progress, self);
    show_progress(self);
    show_page(self, "reading");
}

static void show_failure(TrainerRecordingDialog *self, const GError *error)
{
    const bool is_open = g_error_matches(error, TRAINER_ERROR, TRAINER_ERROR_AMBIGUOUS);
    g_autofree char *markup = g_markup_escape_text(error->message, -1);
    adw_status_page_set_title(self->failure, is_open ? _("Choose the Decimal Mark Above")
                                                     : _("Could Not Read the Recording"));
    adw_status_page_set_description(self->failure, markup);
    show_page(self, "failed");
    if (is_open) {
        gtk_widget_show(GTK_WIDGET(self->decimal));
        gtk_widget_grab_focus(GTK_WIDGET(self->decimal));
    }
}

static void on_surveyed(Trace *trace, const GError *error, gpointer data)
{
    TrainerRecordingDialog *self = data;
    stop_reading(self);
    if (!trace) {
        show_failure(self, error);
        return;
    }
    g_autofree char *name = g_filename_display_basename(self->path);
    g_autofree char *subtitle = g_strdup_printf("%s · %s", name, trace->layout);
    adw_window_title_set_subtitle(self->title, subtitle);
    if (trace->is_decimal_mark_assumed)
        gtk_widget_show(GTK_WIDGET(self->decimal));

    const Settings settings = document_settings(trainer_window_document(self->window));
    self->form = trainer_recording_form_new(trace, &settings);
    adw_bin_set_child(self->form_place, GTK_WIDGET(self->form));
    g_signal_connect_swapped(self->form, "changed", G_CALLBACK(refresh_play), self);
    show_page(self, "form");
    trainer_recording_form_focus(self->form);
}

/* The first reading keeps no samples, since it is not yet known whose are wanted. */
static void survey(TrainerRecordingDialog *self)
{
    if (!self->window)
        return;
    self->form = NULL;
    start_reading(self, (TraceOptions){0}, on_surveyed);
}

static Session *new_session(const TrainerRecordingDialog *self, const RecordingChoice *choice)
{
    Session *session = session_new();
    g_autofree char *file = g_filename_display_basename(self->path);
    g_autofree char *channel = excerpt(choice->reading.keep);
    g_free(session->title);
    session->title = g_strdelimit(g_strdup_printf("%s · %s", file, channel), "\r\n", ' ');
    session->settings = choice->settings;
    return session;
}

static void on_channel_read(Trace *read, const GError *read_error, gpointer data)
{
    TrainerRecordingDialog *self = data;
    stop_reading(self);
    const RecordingChoice *choice = trainer_recording_form_choice(self->form);
    g_autoptr(Trace) trace = read;
    g_autoptr(GError) error = NULL;
    Track *track = trace ? replay_track_new(trace, choice->scale, choice->mode, &error) : NULL;
    if (!track) {
        trainer_recording_form_show_problem(self->form, (trace ? error : read_error)->message);
        show_page(self, "form");
        return;
    }
    Replay *replay = g_new(Replay, 1);
    *replay = (Replay){new_session(self, choice), track};
    TrainerWindow *window = self->window;
    gtk_window_destroy(GTK_WINDOW(self));
    saving_confirm_discard(window, start_replay, replay, replay_free);
}

static void play(TrainerRecordingDialog *self)
{
    /* Enter clicks the button after a short delay, in which the choice may have changed. */
    if (gtk_widget_get_sensitive(self->play))
        start_reading(self, trainer_recording_form_choice(self->form)->reading, on_channel_read);
}

static void trainer_recording_dialog_unmap(GtkWidget *widget)
{
    stop_reading(TRAINER_RECORDING_DIALOG(widget));
    GTK_WIDGET_CLASS(trainer_recording_dialog_parent_class)->unmap(widget);
}

static void trainer_recording_dialog_dispose(GObject *object)
{
    TrainerRecordingDialog *self = TRAINER_RECORDING_DIALOG(object);
    stop_reading(self);
    self->window = NULL;
    g_clear_pointer(&self->path, g_free);
    G_OBJECT_CLASS(trainer_recording_dialog_parent_class)->dispose(object);
}

static void trainer_recording_dialog_class_init(TrainerRecordingDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_recording_dialog_dispose;
    widget_class->unmap = trainer_recording_dialog_unmap;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/recording-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingDialog, title);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingDialog, play);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingDialog, decimal);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingDialog, pages);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingDialog, failure);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingDialog, form_place);
    gtk_widget_class_bind_template_callback(widget_class, play);
    gtk_widget_class_bind_template_callback(widget_class, survey);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void trainer_recording_dialog_init(TrainerRecordingDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWindow *trainer_recording_dialog_new(TrainerWindow *window, const char *path)
{
    TrainerRecordingDialog *self =
        g_object_new(TRAINER_TYPE_RECORDING_DIALOG, "transient-for", window, NULL);
    self->window = window;
    self->path = g_strdup(path);
    g_autofree char *name = g_filename_display_basename(path);
    adw_window_title_set_subtitle(self->title, name);
    survey(self);
    return GTK_WINDOW(self);
}
