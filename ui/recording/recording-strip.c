#include "ui/recording/recording-strip.h"

#include <glib/gi18n.h>

#include "core/recordings/replay.h"
#include "core/recordings/unread-rows.h"
#include "core/recordings/verdict.h"
#include "ui/common/widgets.h"
#include "ui/recording/recording-source.h"

/* Winding runs this many steps between two looks at the window. */
#define STEPS_PER_SLICE 20000

/* A setting must stand this long before the recording is played with it. */
#define SETTLE_MS 200

/* Nobody waits for a longer recording to fill its plots. */
#define LONGEST_PLAYED_MS 60000

/* The plots of a very long recording go on for this long after what the verdict names. */
#define SHOWN_AFTER_FINDING_MS 60000

#define NOT_REVIEWING (-1)

/* Where a run that starts anew is wound to, and what it does there. */
typedef struct {
    int64_t time_ms;
    int64_t review_ms;
    bool is_playing;
    bool is_end;      /* which only the verdict knows exactly */
    bool is_overview; /* the part of a long recording that bears out the verdict */
} Place;

struct _TrainerRecordingStrip {
    GtkBox parent_instance;
    Document *document;
    const RecordedMotion *recorded; /* only to tell a new recording from a new run of the same */
    bool is_new;                    /* until its first verdict */
    Settings judged;
    GCancellable *judging; /* NULL once `verdict` is that of `judged` */
    Verdict verdict;
    guint settling; /* while the run has older settings in its past */
    guint winding;
    Place place;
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
    RecordedMotion *recorded;
    Verdict verdict;
    GStrv notes;
} Judgement;

static void judgement_free(gpointer data)
{
    Judgement *judgement = data;
    recorded_motion_unref(judgement->recorded);
    g_strfreev(judgement->notes);
    g_free(judgement);
}

static void judge_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Judgement *judgement = data;
    if (!g_cancellable_is_cancelled(cancellable) &&
        verdict_find(&judgement->verdict, &judgement->settings, judgement->recorded, cancellable))
        judgement->notes = replay_check(judgement->recorded, &judgement->settings);
    g_task_return_boolean(task, TRUE);
}

static Runner *runner_of(const TrainerRecordingStrip *self)
{
    return document_runner(self->document);
}

static void arrive(TrainerRecordingStrip *self)
{
    if (self->place.is_playing)
        runner_set_paused(runner_of(self), false);
    if (self->place.review_ms != NOT_REVIEWING)
        runner_review(runner_of(self), self->place.review_ms);
}

static gboolean wind_on(gpointer data)
{
    TrainerRecordingStrip *self = data;
    Runner *runner = runner_of(self);
    const bool is_taken_over = !runner_is_paused(runner) || runner_is_reviewing(runner);
    const int64_t left_ms = self->place.time_ms - run_sim(runner_run(runner))->time_ms;
    if (left_ms > 0 && !is_taken_over) {
        run_advance(runner_run(runner), MIN(left_ms, STEPS_PER_SLICE));
        runner_show(runner);
        return G_SOURCE_CONTINUE;
    }
    self->winding = 0;
    self->place.is_end &= !is_taken_over;
    self->place.is_overview &= !is_taken_over;
    if (!is_taken_over && !(self->place.is_end && self->judging))
        arrive(self);
    return G_SOURCE_REMOVE;
}

static void wind_to(TrainerRecordingStrip *self, Place place)
{
    self->place = place;
    if (self->winding == 0)
        self->winding = g_idle_add(wind_on, self);
}

static void show_verdict(TrainerRecordingStrip *self, const Judgement *judgement)
{
    const Settings *shown = &runner_shown(runner_of(self))->settings;
    const bool trips = self->verdict.trip_ms != VERDICT_NEVER;
    const bool stops = trips || self->verdict.fault_ms != VERDICT_NEVER;
    const UnreadRows unread = recording_source_unread(runner_of(self));
    const bool needs_attention = stops || self->verdict.excursions.samples > 0 || unread.count > 0;
    g_autofree char *finding = verdict_headline(&self->verdict, shown);
    g_autofree char *headline = unread.count > 0
                                    ? g_strjoin(" ", unread_rows_lead(&unread), finding, NULL)
                                    : g_strdup(finding);
    g_autofree char *details = verdict_details(&self->verdict, shown);
    g_autofree char *lead = g_strdup_printf(
        unread.count > 0 ? _("Result for the %s s that were read. %s")
                         : _("Result for all %s s. %s"),
        number_fixed((double)recorded_motion_end_ms(judgement->recorded) / 1000, 1).text, details);
    g_autofree char *left_out = unread_rows_describe(&unread);
    g_autofree char *checks = g_strjoinv(" ", judgement->notes);
    g_autofree char *notes = g_strstrip(g_strjoin(" ", checks, left_out, NULL));
    label_update(self->headline, headline);
    label_update(self->details, lead);
    label_update(self->notes, notes);
    gtk_widget_set_visible(GTK_WIDGET(self->notes), notes[0] != '\0');
    gtk_image_set_from_icon_name(self->icon, needs_attention ? "dialog-warning-symbolic"
                                                             : "dialog-information-symbolic");
    gtk_widget_set_sensitive(self->show_trip, trips);
    widget_set_class(self, "alarm", stops);
    widget_set_class(self, "stale", false);
}

/* The plots hold eight hours: the first, or else those with what the verdict names. */
static Place overview_of(const Verdict *verdict)
{
    int64_t finding_ms = MAX(verdict->trip_ms, verdict->fault_ms);
    if (finding_ms == VERDICT_NEVER && verdict->excursions.samples > 0)
        finding_ms = (int64_t)verdict->excursions.first_ms;
    const int64_t time_ms = MAX(finding_ms + SHOWN_AFTER_FINDING_MS, HISTORY_SPAN_MS);
    return (Place){MIN(time_ms, verdict->end_ms), NOT_REVIEWING, .is_overview = true};
}

static void skip_if_long(TrainerRecordingStrip *self)
{
    const int64_t end_ms = self->verdict.end_ms;
    if (self->is_new && end_ms > LONGEST_PLAYED_MS && !runner_is_paused(runner_of(self))) {
        runner_set_paused(runner_of(self), true);
        wind_to(self, overview_of(&self->verdict));
    }
    self->is_new = false;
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
    if (self->place.is_end)
        wind_to(self, (Place){self->verdict.end_ms, self->place.review_ms});
    else if (self->place.is_overview && runner_is_paused(runner_of(self)))
        wind_to(self, overview_of(&self->verdict));
    skip_if_long(self);

    show_verdict(self, judgement);
}

static void stop_judging(TrainerRecordingStrip *self)
{
    g_cancellable_cancel(self->judging);
    g_clear_object(&self->judging);
}

/* The words keep their room, so that nothing moves under a slider that is held. */
static void show_no_verdict(TrainerRecordingStrip *self)
{
    label_update(self->headline, _("Checking the whole recording…"));
    gtk_image_set_from_icon_name(self->icon, "dialog-information-symbolic");
    gtk_widget_set_sensitive(self->show_trip, false);
    widget_set_class(self, "alarm", false);
    widget_set_class(self, "stale", true);
}

static void judge(TrainerRecordingStrip *self, RecordedMotion *recorded)
{
    stop_judging(self);
    self->judged = document_settings(self->document);
    self->judging = g_cancellable_new();
    show_no_verdict(self);

    Judgement *judgement = g_new(Judgement, 1);
    *judgement = (Judgement){self->judged, recorded_motion_ref(recorded)};
    g_autoptr(GTask) task = g_task_new(NULL, self->judging, on_judged, self);
    g_task_set_task_data(task, judgement, judgement_free);
    g_task_run_in_thread(task, judge_in_thread);
}

/* Only a hand releases these, and a new limit may come from a Modbus client. */
static void keep_stops(Runner *runner, const Panel *before)
{
    if (before->local_estop_pressed) {
        runner_add_notice(runner, _("The recording is played again. The E-Stop stays pressed."));
        runner_send(runner, command_make(COMMAND_ESTOP, 1));
    }
    if (before->isolator.level)
        runner_send(runner, command_make(COMMAND_ISOLATE, 1));
}

static void play_anew(TrainerRecordingStrip *self, Place place)
{
    const Settings settings = document_settings(self->document);
    const Panel before = run_sim(runner_run(runner_of(self)))->panel;
    document_restart(self->document, &settings);
    runner_set_paused(runner_of(self), true);
    keep_stops(runner_of(self), &before);
    wind_to(self, place);
}

static Place present_place(const TrainerRecordingStrip *self)
{
    Runner *runner = runner_of(self);
    /* The next verdict may name an earlier time, and a run can only be wound forward. */
    const int64_t time_ms = run_sim(runner_run(runner))->time_ms;
    const int64_t review_ms =
        runner_is_reviewing(runner) ? runner_shown(runner)->time_ms : NOT_REVIEWING;
    if (self->place.is_overview && review_ms == NOT_REVIEWING &&
        (self->winding != 0 || (runner_is_paused(runner) && time_ms == self->place.time_ms)))
        return (Place){0, NOT_REVIEWING, .is_overview = true};
    if (self->winding != 0)
        return self->place;
    const int64_t end_ms = recorded_motion_end_ms(run_recorded_motion(runner_run(runner)));
    const bool is_end = runner_is_paused(runner) && time_ms >= end_ms;
    return (Place){is_end ? end_ms : time_ms, review_ms, !runner_is_paused(runner), is_end};
}

/* A new run fits the sliders' ranges to the limits, which must not happen during a drag. */
static bool is_pointer_held(TrainerRecordingStrip *self)
{
    GtkNative *native = gtk_widget_get_native(GTK_WIDGET(self));
    GdkSurface *surface = native ? gtk_native_get_surface(native) : NULL;
    GdkSeat *seat = gdk_display_get_default_seat(gtk_widget_get_display(GTK_WIDGET(self)));
    GdkDevice *pointer = seat ? gdk_seat_get_pointer(seat) : NULL;
    GdkModifierType held = 0;
    if (surface && pointer)
        gdk_surface_get_device_position(surface, pointer, NULL, NULL, &held);
    return held & GDK_BUTTON1_MASK;
}

/* Lamps, plots and log then show the same run as the verdict does. */
static gboolean on_settled(gpointer data)
{
    TrainerRecordingStrip *self = data;
    if (is_pointer_held(self))
        return G_SOURCE_CONTINUE;
    self->settling = 0;
    play_anew(self, present_place(self));
    return G_SOURCE_REMOVE;
}

static void on_changed(TrainerRecordingStrip *self)
{
    if (!run_recorded_motion(runner_run(runner_of(self))))
        return;
    const Settings settings = document_settings(self->document);
    if (settings_equal(&settings, &self->judged))
        return;
    self->judged = settings;
    stop_judging(self);
    show_no_verdict(self);
    g_clear_handle_id(&self->settling, g_source_remove);
    self->settling = g_timeout_add(SETTLE_MS, on_settled, self);
}

static void stop_all(TrainerRecordingStrip *self)
{
    g_clear_handle_id(&self->settling, g_source_remove);
    g_clear_handle_id(&self->winding, g_source_remove);
    self->place.is_end = self->place.is_overview = false;
    stop_judging(self);
}

static void on_started(TrainerRecordingStrip *self)
{
    RecordedMotion *recorded = run_recorded_motion(runner_run(runner_of(self)));
    stop_all(self);
    self->is_new = recorded != self->recorded;
    self->recorded = recorded;
    gtk_widget_set_visible(GTK_WIDGET(self), recorded != NULL);
    if (!recorded) {
        label_update(self->details, "");
        return;
    }
    runner_pause_at(runner_of(self), MAX(recorded_motion_end_ms(recorded), 1));
    judge(self, recorded);
}

static void show_trip(TrainerRecordingStrip *self)
{
    if (self->judging || self->settling != 0)
        return;
    const int64_t time_ms = MIN(self->verdict.trip_ms + RUNNER_TRIP_PAUSE_MS, self->verdict.end_ms);
    play_anew(self, (Place){time_ms, NOT_REVIEWING});
}

static void trainer_recording_strip_dispose(GObject *object)
{
    TrainerRecordingStrip *self = TRAINER_RECORDING_STRIP(object);
    stop_all(self);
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
        widget_set_class(labels[i], "finding", labels[i] != self->headline);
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
