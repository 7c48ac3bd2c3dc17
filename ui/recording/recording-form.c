#include "ui/recording/recording-form.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/recordings/clock-time.h"
#include "core/recordings/likely-position.h"
#include "core/recordings/replay.h"
#include "ui/common/canvas.h"
#include "ui/common/widgets.h"
#include "ui/recording/channel-list.h"
#include "ui/recording/channel-preview.h"
#include "ui/recording/reader-message.h"

/* The items of the list of units. */
static const double units_ms[] = {0, 1000, 1, 1e-3, 1e-6, MINUTE_MS, HOUR_MS, DAY_MS};

struct _TrainerRecordingForm {
    GtkBox parent_instance;
    Recording *recording;
    Settings open_settings;
    RecordingChoice choice;
    bool has_scale;
    bool is_complete;
    GtkListView *list;

    GtkScrolledWindow *channels;
    GtkFrame *preview;
    GtkLabel *summary;
    GtkEditable *scale;
    AdwActionRow *layout;
    GtkWidget *period_row;
    GtkEditable *period;
    AdwComboRow *unit;
    AdwComboRow *mode;
    GtkLabel *warnings;
};

G_DEFINE_FINAL_TYPE(TrainerRecordingForm, trainer_recording_form, GTK_TYPE_BOX)

static guint changed_signal;

static guint selected_index(TrainerRecordingForm *self)
{
    return gtk_single_selection_get_selected(
        GTK_SINGLE_SELECTION(gtk_list_view_get_model(self->list)));
}

static const RecordingChannel *selected_channel(TrainerRecordingForm *self)
{
    return recording_channel(self->recording, selected_index(self));
}

static bool read_number(GtkEditable *entry, double *value)
{
    g_autofree char *text = text_trim(g_strdup(gtk_editable_get_text(entry)));
    return number_parse(text, value);
}

/* Each of these two gives what the user must still do, or NULL. */
static const char *read_scale(TrainerRecordingForm *self)
{
    RecordingChoice *choice = &self->choice;
    if (!read_number(self->scale, &choice->scale) || choice->scale == 0)
        return _("The scale must be a number other than 0.");
    const RecordedRange range = channel_range(selected_channel(self), choice->scale);
    if (MAX(-range.min, range.max) > REPLAY_MAX_POSITION)
        return _("These values are too large for a position. Choose a smaller scale.");
    replay_suggest_limits(&choice->settings, range, selected_channel(self)->first * choice->scale);
    return NULL;
}

static const char *read_time(TrainerRecordingForm *self)
{
    RecordingOptions *reading = &self->choice.reading;
    const bool asks_period = self->recording->timing == RECORDING_UNTIMED;
    const bool asks_unit = self->recording->timing == RECORDING_TIME_WITHOUT_UNIT ||
                           self->recording->guessed_unit_ms > 0;
    gtk_widget_set_visible(self->period_row, asks_period);
    gtk_widget_set_visible(GTK_WIDGET(self->unit), asks_unit);

    reading->time_unit_ms = asks_unit ? units_ms[adw_combo_row_get_selected(self->unit)] : 0;
    if (asks_unit && reading->time_unit_ms == 0)
        return _("Choose the unit of time.");
    if (asks_period && (!read_number(self->period, &reading->period_ms) ||
                        reading->period_ms < RECORDING_MIN_PERIOD_MS))
        return _("Give the period, as a number of milliseconds.");
    return NULL;
}

/* 0 while the period or the unit is open. */
static double duration_ms(TrainerRecordingForm *self)
{
    const double guessed_ms = self->recording->guessed_unit_ms;
    const double factors[] = {
        [RECORDING_TIMED] = guessed_ms > 0 ? self->choice.reading.time_unit_ms / guessed_ms : 1,
        [RECORDING_TIME_WITHOUT_UNIT] = self->choice.reading.time_unit_ms,
        [RECORDING_UNTIMED] = self->choice.reading.period_ms};
    return recording_channel_duration(selected_channel(self)) * factors[self->recording->timing];
}

static void show_summary(TrainerRecordingForm *self)
{
    const size_t samples = selected_channel(self)->samples;
    g_autoptr(GString) text = g_string_new(NULL);
    if (duration_ms(self) > 0)
        g_string_printf(text, ngettext("%zu sample over %s s.", "%zu samples over %s s.", samples),
                        samples, number_fixed(duration_ms(self) / 1000, 3).text);
    else
        g_string_printf(text, ngettext("%zu sample.", "%zu samples.", samples), samples);
    if (self->has_scale)
        g_string_append_printf(
            text, " %s",
            settings_equal(&self->choice.settings, &self->open_settings)
                ? _("The limits are those of the open session.")
                : _("The limits are set just outside this range. You can move them later."));
    label_update(self->summary, text->str);
}

void trainer_recording_form_show_problem(TrainerRecordingForm *self, const char *problem)
{
    g_autofree char *warnings = reader_message_list_warnings(self->recording);
    g_autofree char *text = g_strjoin(problem && warnings[0] != '\0' ? "\n" : "",
                                      problem ? problem : "", warnings, NULL);
    label_update(self->warnings, text);
}

static void refresh(TrainerRecordingForm *self)
{
    if (!self->list)
        return;
    self->choice = (RecordingChoice){
        .reading = {.keep = selected_channel(self)->name},
        .mode = adw_combo_row_get_selected(self->mode) == 0 ? RECORDED_AS_POSITION
                                                            : RECORDED_AS_COMMAND,
        .settings = self->open_settings,
    };
    const char *scale_problem = read_scale(self);
    const char *time_problem = read_time(self);
    self->has_scale = !scale_problem;
    self->is_complete = !scale_problem && !time_problem;
    show_summary(self);
    g_autofree char *typed = g_strjoin(" ", gtk_editable_get_text(self->scale),
                                       gtk_editable_get_text(self->period), NULL);
    g_autofree char *warning = number_comma_warning(typed);
    const char *problem = scale_problem ? scale_problem : time_problem;
    trainer_recording_form_show_problem(self, problem ? problem : warning);
    gtk_widget_queue_draw(gtk_frame_get_child(self->preview));
    g_signal_emit(self, changed_signal, 0);
}

static void draw_preview(Painter *painter, double width, double height, void *data)
{
    TrainerRecordingForm *self = data;
    if (self->has_scale)
        channel_draw_preview(painter, selected_channel(self), self->choice.scale,
                             &self->choice.settings, (Box){0, 0, width, height});
}

static void on_channel_activated(GtkWidget *self)
{
    gtk_widget_activate_action(self, "default.activate", NULL);
}

/* GTK's list would have Tab stop at each of its rows. */
static gboolean leave_list(GtkWidget *list, GVariant *arguments, gpointer scale)
{
    return gtk_widget_grab_focus(scale);
}

static void trainer_recording_form_dispose(GObject *object)
{
    /* The lists lose their selections as they go. */
    TRAINER_RECORDING_FORM(object)->list = NULL;
    G_OBJECT_CLASS(trainer_recording_form_parent_class)->dispose(object);
}

static void trainer_recording_form_finalize(GObject *object)
{
    recording_free(TRAINER_RECORDING_FORM(object)->recording);
    G_OBJECT_CLASS(trainer_recording_form_parent_class)->finalize(object);
}

static void trainer_recording_form_class_init(TrainerRecordingFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_recording_form_dispose;
    G_OBJECT_CLASS(klass)->finalize = trainer_recording_form_finalize;
    changed_signal = g_signal_new("changed", TRAINER_TYPE_RECORDING_FORM, G_SIGNAL_RUN_LAST, 0,
                                  NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/recording-form.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, channels);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, preview);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, summary);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, scale);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, layout);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, period_row);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, period);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, unit);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, mode);
    gtk_widget_class_bind_template_child(widget_class, TrainerRecordingForm, warnings);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
}

static void trainer_recording_form_init(TrainerRecordingForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkWidget *canvas = GTK_WIDGET(trainer_canvas_new(draw_preview, self));
    widget_set_accessible_name(canvas, _("Preview of the channel"));
    gtk_frame_set_child(self->preview, canvas);
}

static void put_position_first(Recording *recording)
{
    gpointer position =
        g_ptr_array_steal_index(recording->channels, recording_likely_position(recording));
    g_ptr_array_insert(recording->channels, 0, position);
}

static void show_reading(TrainerRecordingForm *self, const char *layout)
{
    g_autofree char *markup = g_markup_escape_text(layout, -1);
    adw_action_row_set_subtitle(self->layout, markup);
    for (guint i = 0; i < G_N_ELEMENTS(units_ms); i++) {
        if (units_ms[i] == self->recording->guessed_unit_ms)
            adw_combo_row_set_selected(self->unit, i);
    }
}

TrainerRecordingForm *trainer_recording_form_new(Recording *recording, const char *layout,
                                                 const Settings *settings)
{
    TrainerRecordingForm *self = g_object_new(TRAINER_TYPE_RECORDING_FORM, NULL);
    self->recording = recording;
    self->open_settings = *settings;
    put_position_first(recording);
    show_reading(self, layout);
    self->list = channel_list_new(recording);
    gtk_scrolled_window_set_child(self->channels, GTK_WIDGET(self->list));
    g_signal_connect_object(gtk_list_view_get_model(self->list), "notify::selected",
                            G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_swapped(self->list, "activate", G_CALLBACK(on_channel_activated), self);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Tab, 0),
                         gtk_callback_action_new(leave_list, self->scale, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self->list), keys);
    refresh(self);
    return self;
}

const RecordingChoice *trainer_recording_form_choice(TrainerRecordingForm *self)
{
    return self->is_complete ? &self->choice : NULL;
}

void trainer_recording_form_focus(TrainerRecordingForm *self)
{
    GtkWidget *list = GTK_WIDGET(self->list);
    gtk_widget_activate_action(list, "list.scroll-to-item", "u", selected_index(self));
    for (GtkWidget *row = gtk_widget_get_first_child(list); row;
         row = gtk_widget_get_next_sibling(row)) {
        if (gtk_widget_get_state_flags(row) & GTK_STATE_FLAG_SELECTED)
            gtk_widget_grab_focus(row);
    }
}
