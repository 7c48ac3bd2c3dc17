#include "ui/training/narration-strip.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/common/term-label.h"
#include "ui/common/widgets.h"
#include "ui/training/sheet.h"

#define PROGRESS_STEPS 200
#define WAITS_KEY "wait-at-each-line"

/* A line at time 0 speaks of the machine after its start, which takes a moment. */
#define OPENING_MS 900

/* The plots go on for this long after the last step, so that its effect is in them. */
#define AFTERMATH_MS 2000

struct _TrainerNarrationStrip {
    GtkBox parent_instance;
    Document *document;
    Runner *runner;
    TrainerWindow *window;
    bool is_narrated;
    bool dismissed;
    bool holds_plots;
    GtkCheckButton *waits;
    GtkWidget *next_line;
    GtkLabel *text;
    GtkProgressBar *progress;
    GtkWidget *pause;
    GtkWidget *take_over;
    GtkWidget *again;
};

G_DEFINE_FINAL_TYPE(TrainerNarrationStrip, trainer_narration_strip, GTK_TYPE_BOX)

/* Steps without a line are not the file's: an instructor's delayed fault, for one. */
static const ScriptStep *last_step_to_come(const Run *run)
{
    for (guint i = run_script(run)->len; i > run_script_position(run); i--) {
        if (script_step(run_script(run), i - 1)->line > 0)
            return script_step(run_script(run), i - 1);
    }
    return NULL;
}

static bool script_needs_the_controls(const Run *run)
{
    for (guint i = run_script_position(run); i < run_script(run)->len; i++) {
        const ScriptStep *step = script_step(run_script(run), i);
        if (step->line > 0 && step->kind != STEP_SAY && step->command.kind != COMMAND_FAULT)
            return true;
    }
    return false;
}

/* The end of the script, where no line comes after `time_ms`. */
static int64_t next_line_ms(const Script *script, int64_t time_ms)
{
    const ScriptStep *line = script_say_after(script, time_ms);
    return line ? line->time_ms : script_end_ms(script);
}

/* As a line appears, since its words are true of that moment. 0 where no line is left to wait at.
 */
static int64_t next_wait_ms(const Run *run)
{
    const Script *script = run_script(run);
    const int64_t now_ms = run_sim(run)->time_ms;
    const int64_t end_ms = script_end_ms(script);
    const int64_t opening_ms = CLAMP(next_line_ms(script, 0) - 1, 1, OPENING_MS);
    if (next_line_ms(script, -1) == 0 && now_ms < opening_ms && end_ms > 0)
        return opening_ms;
    const int64_t line_ms = next_line_ms(script, now_ms);
    return line_ms < end_ms ? line_ms : 0;
}

static void plan_next_wait(TrainerNarrationStrip *self)
{
    const bool waits = gtk_check_button_get_active(self->waits) && !self->dismissed;
    if (self->is_narrated)
        runner_pause_at(self->runner, waits ? next_wait_ms(runner_run(self->runner)) : 0);
}

static bool is_waiting(const TrainerNarrationStrip *self)
{
    return gtk_check_button_get_active(self->waits) && self->is_narrated && !self->dismissed &&
           runner_is_paused(self->runner) && !runner_is_reviewing(self->runner) &&
           last_step_to_come(runner_run(self->runner));
}

static void on_next_line(TrainerNarrationStrip *self)
{
    runner_set_paused(self->runner, false);
}

static void on_waits_toggled(TrainerNarrationStrip *self)
{
    preferences_set_number(trainer_window_preferences(self->window), WAITS_KEY,
                           gtk_check_button_get_active(self->waits));
    plan_next_wait(self);
}

static void release_plots(TrainerNarrationStrip *self)
{
    if (self->holds_plots)
        g_action_group_activate_action(G_ACTION_GROUP(self->window), "live", NULL);
}

/* Or else what the scenario has shown would scroll away. */
static void hold_plots_at_the_end(TrainerNarrationStrip *self)
{
    const int64_t end_ms = script_end_ms(document_session(self->document)->script);
    if (!self->is_narrated || self->dismissed || self->holds_plots ||
        run_sim(runner_run(self->runner))->time_ms < end_ms + AFTERMATH_MS)
        return;
    self->holds_plots = true;
    g_action_group_activate_action(G_ACTION_GROUP(self->window), "hold-plots", NULL);
}

static void take_over(TrainerNarrationStrip *self)
{
    Run *run = runner_run(self->runner);
    if (last_step_to_come(run))
        widget_toast(self, _("The script has stopped. You control the machine now."));
    for (guint i = run_script(run)->len; i > run_script_position(run); i--) {
        if (script_step(run_script(run), i - 1)->line > 0)
            run_unschedule(run, i - 1);
    }
    self->dismissed = true;
    plan_next_wait(self);
    release_plots(self);
    runner_show(self->runner);
}

static void on_take_over(TrainerNarrationStrip *self)
{
    runner_continue_from_review(self->runner);
    take_over(self);
    runner_set_paused(self->runner, false);
}

static void on_commanded(TrainerNarrationStrip *self)
{
    if (script_needs_the_controls(runner_run(self->runner)))
        take_over(self);
    else
        release_plots(self);
}

static void on_started(TrainerNarrationStrip *self)
{
    self->dismissed = session_is_lesson(document_session(self->document));
    self->is_narrated =
        !self->dismissed && script_say_after(run_script(runner_run(self->runner)), -1) != NULL;
    self->holds_plots = false;
    plan_next_wait(self);
}

static void refresh(TrainerNarrationStrip *self)
{
    const Run *run = runner_run(self->runner);
    const int64_t shown_ms = runner_shown(self->runner)->time_ms;
    const ScriptStep *last = self->dismissed ? NULL : last_step_to_come(run);
    const char *words = self->dismissed ? NULL : run_narration(run, shown_ms);
    gtk_widget_set_visible(GTK_WIDGET(self), last || words);
    const bool waiting = is_waiting(self);
    action_set_enabled(self->window, "next-line", waiting);
    if (!last && !words)
        return;
    plan_next_wait(self);
    hold_plots_at_the_end(self);

    term_label_update(self->text, words ? words : _("The script of this session is playing."));
    button_update(self->pause, runner_is_paused(self->runner) ? _("Resume") : _("Pause"));
    button_update(self->take_over, last ? _("Take Over") : _("Close"));
    const bool was_waiting = gtk_widget_get_visible(self->next_line);
    if (waiting != was_waiting)
        widget_give_up_focus(self);
    gtk_widget_set_visible(self->pause, last && !waiting);
    gtk_widget_set_visible(self->next_line, waiting);
    if (waiting && !was_waiting)
        gtk_widget_grab_focus(self->next_line);
    gtk_widget_set_visible(GTK_WIDGET(self->waits), last && self->is_narrated);
    gtk_widget_set_visible(self->again, last == NULL);
    const double share = last ? (double)shown_ms / (double)MAX(last->time_ms, 1) : 1;
    const double rounded = floor(share * PROGRESS_STEPS) / PROGRESS_STEPS;
    if (rounded != gtk_progress_bar_get_fraction(self->progress))
        gtk_progress_bar_set_fraction(self->progress, rounded);
}

static void trainer_narration_strip_class_init(TrainerNarrationStripClass *klass)
{
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "narration");
}

static void trainer_narration_strip_init(TrainerNarrationStrip *self)
{
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2, NULL);
    widget_set_class(self, "strip", true);
    self->text = spoken_label_new("instruction");
    self->pause = button_new(_("Pause"), NULL, NULL);
    self->again = button_new(_("Play Again"), NULL, NULL);
    self->take_over = button_new(_("Take Over"), G_CALLBACK(on_take_over), self);
    g_object_set(self->pause, "action-name", "win.pause", NULL);
    g_object_set(self->again, "action-name", "win.restart", NULL);
    self->next_line = button_new(_("Go On"), NULL, NULL);
    g_object_set(self->next_line, "action-name", "win.next-line", "tooltip-text", _("Page Down"),
                 NULL);
    widget_set_class(self->next_line, "suggested-action", true);
    self->waits = GTK_CHECK_BUTTON(gtk_check_button_new_with_label(_("Wait at each line")));
    widget_set_accessible_name(self->waits, _("Wait at each line"));
    self->progress =
        g_object_new(GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
    widget_set_accessible_name(self->progress, _("Progress of the script"));

    GtkBox *line = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 6, NULL);
    box_add(line, self->text);
    box_add(line, self->next_line);
    box_add(line, self->pause);
    box_add(line, self->again);
    box_add(line, self->take_over);
    GtkBox *foot = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 10, NULL);
    box_add(foot, self->progress);
    box_add(foot, self->waits);
    box_add(GTK_BOX(self), line);
    box_add(GTK_BOX(self), foot);
}

GtkWidget *trainer_narration_strip_new(TrainerWindow *window)
{
    TrainerNarrationStrip *self = g_object_new(TRAINER_TYPE_NARRATION_STRIP, NULL);
    self->window = window;
    self->document = trainer_window_document(window);
    self->runner = trainer_window_runner(window);
    gtk_check_button_set_active(
        self->waits, preferences_switch(trainer_window_preferences(window), WAITS_KEY, false));
    g_signal_connect_swapped(self->waits, "toggled", G_CALLBACK(on_waits_toggled), self);
    action_add(window, "next-line", G_CALLBACK(on_next_line), self);
    g_signal_connect_object(self->runner, "started", G_CALLBACK(on_started), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->runner, "commanded", G_CALLBACK(on_commanded), self,
                            G_CONNECT_SWAPPED);
    widget_follow_runner(self, self->runner, G_CALLBACK(refresh));
    return GTK_WIDGET(self);
}
