#include "ui/recording/recording-strip.h"

#include <glib/gi18n.h>

#include "core/traces/replay.h"
#include "core/traces/verdict.h"
#include "ui/common/widgets.h"

/* Show the Trip runs this many steps between two looks at the window. */
#define STEPS_PER_SLICE 20000

struct _TrainerRecordingStrip {
    GtkBox parent_instance;
    Document *document;
    Settings judged;
    GCancellable *judging; /* NULL once `verdict` is that of `judged` */
    Verdict verdict;
    guint winding;
    int64_t wind_to_ms;
    GtkImage *icon;
    GtkLabel *headline;
    GtkLabel *details;
    GtkLabel *notes;
    GtkWidget *show_trip;
};

G_DEFINE_FINAL_TYPE(TrainerRecordingStrip, trainer_recording_strip, GTK_TYPE_BOX)

/* A thread's own copy of the question, and its answer. */
typedef struct {
    Settings settings;
    Track *track;
    Verdict verdict;
    GStrv notes;
} Judgement;

static void judgement_free(gpointer data)
{
    Judgement *judgement = data;
    track_unref(judgement->track);
    g_strfreev(judgement->notes);
    g_free(judgement);
}

static void judge_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Judgement *judgement = data;
    if (!g_cancellable_is_cancelled(cancellable) &&
        verdict_find(&judgement->verdict, &judgement->settings, judgement->track, cancellable))
        judgement->notes = replay_check(judgement->track, &judgement->settings);
    g_task_return_boolean(task, TRUE);
}

static Runner *runner_of(const TrainerRecordingStrip *self)
{
    return document_runner(self->document);
}

static void on_judged(GObject *source, GAsyncResult *result, gpointer data)
{
    /* A cancelled task gives FALSE, and its strip may be gone. */
    if (!g_task_propagate_boolean(G_TASK(result), NULL))
        return;
    TrainerRecordingStrip *self = data;
    const Judgement *judgement = g_task_get_task_data(G_TASK(result));
    g_clear_object(&self->judging);
    self->verdict = judgement->verdict;
    runner_pause_at(runner_of(self), MAX(self->verdict.end_ms, 1));

    const Settings *shown = &runner_shown(runner_of(self))->settings;
    const bool trips = self->verdict.trip_ms != VERDICT_NEVER;
    const bool stops = trips || self->verdict.fault_ms != VERDICT_NEVER;
    g_autofree char *headline = verdict_headline(&self->verdict, shown);
    g_autofree char *details = verdict_details(&self->verdict, shown);
    g_autofree char *lead = g_strdup_printf(
        _("Judged over all %s s. %s"),
        number_fixed((double)track_end_ms(judgement->track) / 1000, 1).text, details);
    g_autofree char *notes = g_strjoinv(" ", judgement->notes);
    label_update(self->headline, headline);
    label_update(self->details, lead);
    label_update(self->notes, notes);
    gtk_widget_set_visible(GTK_WIDGET(self->notes), notes[0] != '\0');
    gtk_image_set_from_icon_name(self->icon,
                                 stops ? "dialog-warning-symbolic" : "dialog-information-symbolic");
    gtk_widget_set_sensitive(self->show_trip, trips);
    widget_set_class(self, "alarm", stops);
    widget_set_class(self, "stale", false);
}

static void stop_judging(TrainerRecordingStrip *self)
{
    g_cancellable_cancel(self->judging);
    g_clear_object(&self->judging);
}

static void judge(TrainerRecordingStrip *self, Track *track)
{
    stop_judging(self);
    self->judged = document_settings(self->document);
    self->judging = g_cancellable_new();
    widget_set_class(self, "stale", true);

    Judgement *judgement = g_new(Judgement, 1);
    *judgement = (Judgement){self->judged, track_ref(track)};
    g_autoptr(GTask) task = g_task_new(NULL, self->judging, on_judged, self);
    g_task_set_task_data(task, judgement, judgement_free);
    g_task_run_in_thread(task, judge_in_thread);
}

static void on_changed(TrainerRecordingStrip *self)
{
    Track *track = run_track(runner_run(runner_of(self)));
    if (!track)
        return;
    const Settings settings = document_settings(self->document);
    if (!settings_equal(&settings, &self->judged))
        judge(self, track);
}

static void on_started(TrainerRecordingStrip *self)
{
    Track *track = run_track(runner_run(runner_of(self)));
    g_clear_handle_id(&self->winding, g_source_remove);
    stop_judging(self);
    gtk_widget_set_visible(GTK_WIDGET(self), track != NULL);
    if (!track) {
        label_update(self->headline, _("Checking the whole recording…"));
        label_update(self->details, "");
        return;
    }
    runner_pause_at(runner_of(self), MAX(track_end_ms(track), 1));
    judge(self, track);
}

static gboolean wind_on(gpointer data)
{
    TrainerRecordingStrip *self = data;
    Runner *runner = runner_of(self);
    const int64_t left_ms = self->wind_to_ms - run_sim(runner_run(runner))->time_ms;
    if (left_ms <= 0 || !runner_is_paused(runner) || runner_is_reviewing(runner)) {
        self->winding = 0;
        return G_SOURCE_REMOVE;
    }
    run_advance(runner_run(runner), MIN(left_ms, STEPS_PER_SLICE));
    runner_show(runner);
    return G_SOURCE_CONTINUE;
}

static void show_trip(TrainerRecordingStrip *self)
{
    if (self->judging)
        return;
    const Settings settings = self->judged;
    self->wind_to_ms = MIN(self->verdict.trip_ms + RUNNER_TRIP_PAUSE_MS, self->verdict.end_ms);
    document_restart(self->document, &settings);
    runner_set_paused(runner_of(self), true);
    self->winding = g_idle_add(wind_on, self);
}

static void trainer_recording_strip_dispose(GObject *object)
{
    TrainerRecordingStrip *self = TRAINER_RECORDING_STRIP(object);
    g_clear_handle_id(&self->winding, g_source_remove);
    stop_judging(self);
    G_OBJECT_CLASS(trainer_recording_strip_parent_class)->dispose(object);
}

static void trainer_recording_strip_class_init(TrainerRecordingStripClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = trainer_recording_strip_dispose;
}

static void add_icon_button(TrainerRecordingStrip *self, const char *icon, const char *label,
                            const char *action)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", label,
                                     "action-name", action, "valign", GTK_ALIGN_CENTER, NULL);
    widget_set_accessible_name(button, label);
    gtk_box_append(GTK_BOX(self), button);
}

static GtkWidget *new_words(TrainerRecordingStrip *self)
{
    GtkBox *words =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);
    self->headline = wrapping_label_new("", "summary");
    self->details = wrapping_label_new("", NULL);
    self->notes = wrapping_label_new("", "setup-warning");
    gtk_widget_hide(GTK_WIDGET(self->notes));
    GtkLabel *labels[] = {self->headline, self->details, self->notes};
    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++) {
        widget_set_class(labels[i], "finding", true);
        gtk_box_append(words, GTK_WIDGET(labels[i]));
    }
    return GTK_WIDGET(words);
}

static void trainer_recording_strip_init(TrainerRecordingStrip *self)
{
    g_object_set(self, "spacing", 8, "css-classes", (const char *[]){"strip", "recording", NULL},
                 NULL);
    self->icon =
        g_object_new(GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    self->show_trip =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Show the Trip"), "name", "show-trip", "valign",
                     GTK_ALIGN_CENTER, "sensitive", FALSE, NULL);
    g_signal_connect_swapped(self->show_trip, "clicked", G_CALLBACK(show_trip), self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->icon));
    gtk_box_append(GTK_BOX(self), new_words(self));
    gtk_box_append(GTK_BOX(self), self->show_trip);
    add_icon_button(self, "media-skip-backward-symbolic", _("Play Again"), "win.restart");
    add_icon_button(self, "window-close-symbolic", _("Close the Recording"), "win.new");
}

GtkWidget *trainer_recording_strip_new(Document *document)
{
    TrainerRecordingStrip *self = g_object_new(TRAINER_TYPE_RECORDING_STRIP, NULL);
    self->document = document;
    g_signal_connect_object(runner_of(self), "started", G_CALLBACK(on_started), self,
                            G_CONNECT_SWAPPED);
    on_started(self);
    widget_follow_runner(self, runner_of(self), G_CALLBACK(on_changed));
    return GTK_WIDGET(self);
}
