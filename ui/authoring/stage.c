#include "ui/authoring/stage.h"

#include <glib/gi18n.h>

#include "core/training/lessons/lesson.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/sessions/saving.h"

/* A recording ends by itself with this much of the editor's limit left for a last line. */
#define SPARE_MS 60000

#define NO_LINE ((gint64)-1)

typedef enum {
    USE_NONE,
    USE_PLAYS_SCENARIO,
    USE_PLAYS_LESSON,
    USE_RECORDS_SCENARIO,
    USE_RECORDS_SCENE,
    USE_RECORDS_STEPS,
} Use;

struct _TrainerStage {
    GtkBox parent_instance;
    TrainerWindow *window;
    Document *document;
    Runner *runner;
    Use use;
    const Run *run; /* that is recorded */
    RunMark mark;
    guint actions;
    char *played_text;
    bool was_modified; /* the window's session, before a recording took its settings */

    GtkImage *icon;
    GtkLabel *heading;
    GtkLabel *text;
    GtkWidget *cancel;
    GtkWidget *add_line;
    GtkButton *next;
};

G_DEFINE_FINAL_TYPE(TrainerStage, trainer_stage, GTK_TYPE_BOX)

static const struct {
    const char *heading;
    const char *text;
    const char *next;
} words[] = {
    [USE_PLAYS_SCENARIO] = {N_("Preview"), "", N_("Back to the Editor")},
    [USE_PLAYS_LESSON] = {N_("You are trying your lesson"), "", N_("Back to the Editor")},
    [USE_RECORDS_SCENARIO] = {N_("Recording"),
                              N_("Operate the machine. You will add the text afterwards."),
                              N_("Finish")},
    [USE_RECORDS_SCENE] = {N_("Prepare the machine"),
                           N_("Make it ready for the start of the lesson."),
                           N_("Record the Steps")},
    [USE_RECORDS_STEPS] = {N_("Recording"), N_("Do what the trainee should do."), N_("Finish")},
};

static bool is_recording(const TrainerStage *self)
{
    return self->use >= USE_RECORDS_SCENARIO;
}

static void show_use(TrainerStage *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), self->use != USE_NONE);
    if (self->use == USE_NONE)
        return;
    const bool counts = is_recording(self) && self->use != USE_RECORDS_SCENE && self->actions > 0;
    g_autofree char *count = g_strdup_printf(
        ngettext("Recording: %u action", "Recording: %u actions", self->actions), self->actions);
    label_update(self->heading, counts ? count : _(words[self->use].heading));
    label_update(self->text, is_recording(self) ? _(words[self->use].text) : "");
    gtk_button_set_label(self->next, _(words[self->use].next));
    gtk_image_set_from_icon_name(self->icon, is_recording(self) ? "media-record-symbolic"
                                                                : "media-playback-start-symbolic");
    widget_set_class(self, "records", is_recording(self) && self->use != USE_RECORDS_SCENE);
    gtk_widget_set_visible(GTK_WIDGET(self->text), is_recording(self));
    gtk_widget_set_visible(self->cancel, is_recording(self));
    gtk_widget_set_visible(self->add_line, self->use == USE_PLAYS_SCENARIO);
}

static void set_use(TrainerStage *self, Use use)
{
    self->use = use;
    self->actions = is_recording(self) ? recorded_action_count(self->run, self->mark) : 0;
    show_use(self);
}

static Session *session_with(const Settings *settings)
{
    Session *session = session_new();
    session->settings = *settings;
    return session;
}

/* What was edited while it ran is in the manuscript, so the window need not ask to save it. */
static void clear_window(TrainerStage *self)
{
    if (!document_path(self->document))
        document_open(self->document, session_with(run_initial_settings(runner_run(self->runner))),
                      NULL);
    runner_set_paused(self->runner, true);
}

/* False where the editor could not use it. */
static bool hand_over_recording(TrainerStage *self)
{
    const RunMark *mark = self->use == USE_RECORDS_SCENARIO ? NULL : &self->mark;
    if (self->use == USE_RECORDS_SCENE)
        self->mark = recorded_mark(self->run);
    set_use(self, USE_NONE);
    gboolean is_used = FALSE;
    g_signal_emit_by_name(self, "recorded", self->run, mark, &is_used);
    return is_used;
}

/* A run that the editor cannot take stays in the window, where it can still be saved. */
static void finish_recording(TrainerStage *self)
{
    if (hand_over_recording(self))
        clear_window(self);
}

static void go_back(TrainerStage *self, gint64 line_ms)
{
    const bool still_plays =
        g_strcmp0(document_session(self->document)->source->text, self->played_text) == 0;
    g_clear_pointer(&self->played_text, g_free);
    set_use(self, USE_NONE);
    if (still_plays)
        clear_window(self);
    g_signal_emit_by_name(self, "returned", line_ms);
}

static void drop_recording(TrainerStage *self)
{
    if (self->was_modified)
        document_mark_modified(self->document);
    go_back(self, NO_LINE);
}

void trainer_stage_finish(TrainerStage *self)
{
    if (is_recording(self) && self->actions > 0) {
        finish_recording(self);
    } else if (is_recording(self)) {
        drop_recording(self);
    } else if (self->use != USE_NONE) {
        go_back(self, NO_LINE);
    }
}

static void end_scene(TrainerStage *self)
{
    g_autofree char *why = g_strdup_printf(
        _("A lesson can prepare its machine for at most %d seconds. Go back in the plots and "
          "continue from there, or start again from power-up."),
        LESSON_MAX_SCRIPT_S);
    if (run_sim(self->run)->time_ms > (int64_t)LESSON_MAX_SCRIPT_S * 1000) {
        dialog_show_message(self->window, _("The Preparation Is Too Long"), why);
        return;
    }
    self->mark = recorded_mark(self->run);
    set_use(self, USE_RECORDS_STEPS);
}

static void on_next(TrainerStage *self)
{
    if (self->use == USE_RECORDS_SCENE) {
        end_scene(self);
    } else if (is_recording(self)) {
        finish_recording(self);
    } else {
        go_back(self, NO_LINE);
    }
}

static void on_add_line(TrainerStage *self)
{
    go_back(self, runner_shown(self->runner)->time_ms / 100 * 100);
}

static void on_cancel_answer(TrainerStage *self, const char *answer)
{
    if (g_str_equal(answer, "discard") && is_recording(self))
        drop_recording(self);
}

static void on_cancel(TrainerStage *self)
{
    if (self->actions == 0) {
        drop_recording(self);
        return;
    }
    const LossQuestion question = {_("Discard the Recording?"),
                                   _("The actions that you have recorded will be lost."),
                                   _("_Continue Recording"), _("_Discard")};
    g_signal_connect_object(dialog_ask_about_loss(self->window, question), "response",
                            G_CALLBACK(on_cancel_answer), self, G_CONNECT_SWAPPED);
}

static void on_commanded(TrainerStage *self)
{
    if (is_recording(self))
        set_use(self, self->use);
}

static void on_rewound(TrainerStage *self)
{
    if (is_recording(self) && run_sim(self->run)->time_ms <= self->mark.time_ms)
        self->mark = recorded_mark(self->run);
    on_commanded(self);
}

/* The run before is still there, and what was recorded in it is kept. Before anything is recorded,
 * and in a lesson's preparation, a new start is how another machine is chosen. */
static void on_started(TrainerStage *self)
{
    const Run *run = runner_run(self->runner);
    const bool is_plain = run_script(run)->len == 0 && !run_recorded_motion(run) &&
                          !session_is_lesson(document_session(self->document));
    const bool can_follow =
        self->use == USE_RECORDS_SCENE || (self->use == USE_RECORDS_SCENARIO && self->actions == 0);
    if (!is_recording(self))
        return;
    if (is_plain && can_follow) {
        self->run = run;
        set_use(self, self->use);
    } else if (self->actions > 0) {
        hand_over_recording(self);
    } else {
        go_back(self, NO_LINE);
    }
}

static void on_changed(TrainerStage *self)
{
    if (is_recording(self) &&
        run_sim(self->run)->time_ms > (int64_t)MANUSCRIPT_MAX_SCRIPT_S * 1000 - SPARE_MS) {
        hand_over_recording(self);
        runner_set_paused(self->runner, true);
    }
}

/* What waits while the window asks about its own unsaved session. */
typedef struct {
    TrainerStage *stage; /* weak */
    Use use;
    Session *session; /* NULL once it is open */
    Run *run;
} Entrance;

static void enter(TrainerWindow *window, gpointer data)
{
    Entrance *entrance = data;
    TrainerStage *self = entrance->stage;
    self->run = entrance->run;
    self->mark = entrance->use == USE_RECORDS_STEPS ? recorded_mark(self->run) : (RunMark){0};
    entrance->session->is_trial = entrance->use == USE_PLAYS_LESSON;
    if (entrance->use < USE_RECORDS_SCENARIO)
        self->played_text = g_strdup(entrance->session->source->text);
    document_open_with_run(self->document, g_steal_pointer(&entrance->session), NULL,
                           entrance->run);
    set_use(self, entrance->use);
}

static void entrance_free(gpointer data)
{
    Entrance *entrance = data;
    if (entrance->session) {
        session_free(entrance->session);
        run_free(entrance->run);
        if (entrance->stage)
            g_signal_emit_by_name(entrance->stage, "returned", NO_LINE);
    }
    g_clear_weak_pointer(&entrance->stage);
    g_free(entrance);
}

static Entrance *entrance_new(TrainerStage *self, Use use, Session *session, Run *run)
{
    Entrance *entrance = g_memdup2(&(Entrance){NULL, use, session, run}, sizeof(Entrance));
    g_set_weak_pointer(&entrance->stage, self);
    self->was_modified = false;
    return entrance;
}

static void open_once_saved(TrainerStage *self, Entrance *entrance)
{
    saving_confirm_leaving_work(self->window, enter, entrance, entrance_free);
}

static void record_from_power_up(TrainerStage *self, Use use)
{
    /* The settings of a drill would give its defect away. */
    if (document_lesson_stage(self->document) == LESSON_UNDER_WAY)
        document_open_new(self->document);
    const Settings settings = document_settings(self->document);
    Entrance *entrance = entrance_new(self, use, session_with(&settings),
                                      run_new(&settings, NULL, NULL, RUN_WITH_HISTORY));
    if (document_path(self->document)) {
        open_once_saved(self, entrance);
        return;
    }
    /* A session with no file has only its settings, and those go into the recording. */
    self->was_modified = document_is_modified(self->document);
    enter(self->window, entrance);
    entrance_free(entrance);
}

void trainer_stage_record_scenario(TrainerStage *self)
{
    record_from_power_up(self, USE_RECORDS_SCENARIO);
}

void trainer_stage_record_lesson(TrainerStage *self)
{
    record_from_power_up(self, USE_RECORDS_SCENE);
}

void trainer_stage_record_steps(TrainerStage *self, Run *run)
{
    open_once_saved(
        self, entrance_new(self, USE_RECORDS_STEPS, session_with(&run_sim(run)->settings), run));
}

void trainer_stage_play(TrainerStage *self, const Manuscript *manuscript, int64_t from_ms)
{
    Session *session = session_parse(manuscript_text(manuscript), "", NULL);
    Run *run = run_new(&session->settings, session->script, NULL, RUN_WITH_HISTORY);
    if (from_ms > 0)
        run_advance(run, from_ms);
    open_once_saved(
        self,
        entrance_new(self, manuscript_is_lesson(manuscript) ? USE_PLAYS_LESSON : USE_PLAYS_SCENARIO,
                     session, run));
}

static void trainer_stage_finalize(GObject *object)
{
    g_free(TRAINER_STAGE(object)->played_text);
    G_OBJECT_CLASS(trainer_stage_parent_class)->finalize(object);
}

static void trainer_stage_class_init(TrainerStageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = trainer_stage_finalize;
    g_signal_new("recorded", TRAINER_TYPE_STAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_BOOLEAN, 2, G_TYPE_POINTER, G_TYPE_POINTER);
    g_signal_new("returned", TRAINER_TYPE_STAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_INT64);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/author-stage.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerStage, icon);
    gtk_widget_class_bind_template_child(widget_class, TrainerStage, heading);
    gtk_widget_class_bind_template_child(widget_class, TrainerStage, text);
    gtk_widget_class_bind_template_child(widget_class, TrainerStage, cancel);
    gtk_widget_class_bind_template_child(widget_class, TrainerStage, add_line);
    gtk_widget_class_bind_template_child(widget_class, TrainerStage, next);
    gtk_widget_class_bind_template_callback(widget_class, on_next);
    gtk_widget_class_bind_template_callback(widget_class, on_add_line);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);
}

static void trainer_stage_init(TrainerStage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void follow(TrainerStage *self, const char *signal, void (*handler)(TrainerStage *self))
{
    g_signal_connect_object(self->runner, signal, G_CALLBACK(handler), self, G_CONNECT_SWAPPED);
}

TrainerStage *trainer_stage_new(TrainerWindow *window)
{
    TrainerStage *self = g_object_new(TRAINER_TYPE_STAGE, NULL);
    self->window = window;
    self->document = trainer_window_document(window);
    self->runner = trainer_window_runner(window);
    follow(self, "commanded", on_commanded);
    follow(self, "rewound", on_rewound);
    follow(self, "started", on_started);
    follow(self, "changed", on_changed);
    return self;
}
