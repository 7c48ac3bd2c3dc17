#include "ui/window.h"

#include <glib/gi18n.h>

#include "core/guidance/advice.h"
#include "core/guidance/control-names.h"
#include "core/guidance/event-text.h"
#include "core/guidance/signal-tags.h"
#include "core/training/lessons/lesson.h"
#include "ui/common/widgets.h"
#include "ui/controls/machine-actions.h"
#include "ui/controls/operator-panel.h"
#include "ui/controls/setup-window.h"
#include "ui/machine/machine-view.h"
#include "ui/spotlight.h"
#include "ui/station/contact-strip.h"
#include "ui/station/side-switch.h"
#include "ui/station/station-panel.h"
#include "ui/status/status-panel.h"
#include "ui/view/panel-choice.h"
#include "ui/view/presenting.h"
#include "ui/work-area.h"

#define TOAST_SECONDS 4

struct _TrainerWindow {
    AdwApplicationWindow parent_instance;
    Runner *runner;
    Document *document;
    Preferences *preferences;
    guint frame_callback; /* 0 while paused */
    guint idle_turn;      /* 0 once idle work has had its turn after a frame */
    const char *highlight;
    Spotlight spotlight;
    GtkWindow *setup; /* weak */
    TrainerWorkArea *work_area;
    PanelChoice *panels;
    bool shows_cell;
    GtkWidget *panel; /* the left column */
    GtkWidget *status;
    bool toast_is_refusal;

    AdwWindowTitle *title;
    GtkButton *pause;
    GtkMenuButton *speed;
    GtkWidget *usual_tools;
    GtkWidget *presenter_tools;
    GtkBox *header_buttons;
    TrainerMagnifier *magnifier;
    GMenu *files_menu;
    GMenu *tools_menu;
    AdwToastOverlay *toasts;
    GtkScrolledWindow *left;
    GtkScrolledWindow *right;
    GtkBox *strips;
    GtkPaned *panes;
};

G_DEFINE_FINAL_TYPE(TrainerWindow, trainer_window, ADW_TYPE_APPLICATION_WINDOW)

static void end_idle_turn(gpointer data)
{
    TRAINER_WINDOW(data)->idle_turn = 0;
}

/* On a slow PC, frames could take all the time, and dialogs and screen readers would get none. */
static gboolean on_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    TrainerWindow *self = TRAINER_WINDOW(widget);
    if (self->idle_turn == 0) {
        self->idle_turn = g_idle_add_once(end_idle_turn, self);
        runner_show(self->runner);
    }
    return G_SOURCE_CONTINUE;
}

static void refresh_clock(TrainerWindow *self)
{
    const bool paused = runner_is_paused(self->runner);
    if (paused && self->frame_callback != 0) {
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->frame_callback);
        self->frame_callback = 0;
    } else if (!paused && self->frame_callback == 0) {
        self->frame_callback = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_frame, NULL, NULL);
    }

    const char *icon = paused ? "media-playback-start-symbolic" : "media-playback-pause-symbolic";
    if (g_strcmp0(gtk_button_get_icon_name(self->pause), icon) != 0) {
        gtk_button_set_icon_name(self->pause, icon);
        widget_set_class(self->pause, "suggested-action", paused);
        widget_set_accessible_name(self->pause, paused ? _("Resume") : _("Pause"));
    }
    g_autofree char *speed = g_strconcat(number_exact(runner_speed(self->runner)).text, "×", NULL);
    if (g_strcmp0(gtk_menu_button_get_label(self->speed), speed) != 0)
        gtk_menu_button_set_label(self->speed, speed);
}

static void refresh_title(TrainerWindow *self)
{
    g_autofree char *name = document_display_name(self->document);
    g_autofree char *title =
        g_strconcat(document_is_modified(self->document) ? "• " : "", name, NULL);
    g_autofree char *window_title = g_strconcat(title, " – SLP Trainer", NULL);
    const NumberText time = number_fixed((double)runner_shown(self->runner)->time_ms / 1000, 3);
    g_autofree char *state = NULL;
    if (runner_is_paused(self->runner))
        state = g_strdup_printf(runner_is_reviewing(self->runner) ? _("Looking back at %s s")
                                                                  : _("Paused at %s s"),
                                time.text);

    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, state ? state : "SLP Trainer");
    if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(self)), window_title) != 0)
        gtk_window_set_title(GTK_WINDOW(self), window_title);
}

static const char *wanted_highlight(TrainerWindow *self)
{
    const guint withheld = runner_withheld(self->runner);
    if (self->highlight || runner_is_reviewing(self->runner) || withheld & WITHHOLD_ADVICE)
        return self->highlight;
    return g_intern_string(
        advice_for(runner_shown(self->runner), !(withheld & WITHHOLD_FAULTS)).control);
}

static bool move_ring(TrainerWindow *self)
{
    const bool found =
        spotlight_move(&self->spotlight, wanted_highlight(self), GTK_WIDGET(self), self->setup);
    panel_choice_add_panel_of(self->panels, self->spotlight.lit[0]);
    trainer_work_area_point_at(self->work_area, self->spotlight.lit[0]);
    if (TRAINER_IS_STATION_PANEL(self->panel))
        trainer_station_panel_uncover(TRAINER_STATION_PANEL(self->panel), self->spotlight.lit[0]);
    return found;
}

/* Only one panel exists at a time, since the two share their keys and the names of controls. */
static void build_panel(TrainerWindow *self)
{
    self->shows_cell = runner_shown(self->runner)->model.has_cell;
    self->panel = self->shows_cell ? trainer_station_panel_new(self->document)
                                   : trainer_operator_panel_new(self->document);
    gtk_scrolled_window_set_child(self->left, self->panel);

    GtkShortcutsWindow *keys =
        gtk_application_window_get_help_overlay(GTK_APPLICATION_WINDOW(self));
    if (keys)
        g_object_set(keys, "section-name", self->shows_cell ? "cell" : "shortcuts", NULL);
}

static void refresh(TrainerWindow *self)
{
    refresh_clock(self);
    refresh_title(self);
    const bool changes_sides = runner_shown(self->runner)->model.has_cell != self->shows_cell;
    if (changes_sides) {
        build_panel(self);
        panel_choice_apply(self->panels);
    }
    if (changes_sides || wanted_highlight(self) != self->spotlight.name)
        move_ring(self);
}

static void on_panels_changed(gpointer window, Panels shown)
{
    TrainerWindow *self = window;
    trainer_work_area_set_panels(self->work_area, shown);
    widget_set_class(self->panel, "roomy", !(shown & PANEL_CONFIGURATION));
    panel_choice_add_panel_of(self->panels, self->spotlight.lit[0]);
}

static void on_ladder_chosen(TrainerWindow *self)
{
    if (action_is_on(self, "ladder"))
        panel_choice_add(self->panels, PANEL_LADDER);
}

/* A narration speaks of the lamps and of the stop. */
static void on_started(TrainerWindow *self)
{
    const Session *session = document_session(self->document);
    spotlight_move(&self->spotlight, NULL, GTK_WIDGET(self), NULL);
    panel_choice_forget_added(self->panels);
    if (!session_is_lesson(session) && script_say_after(run_script(runner_run(self->runner)), -1))
        panel_choice_add(self->panels, PANEL_LAMPS | PANEL_LANES | PANEL_STOPPING);
}

/* `why` is the detailed name of an action that explains it, or NULL. */
static void show_toast(TrainerWindow *self, const char *text, const char *why)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    AdwToast *toast = g_object_new(ADW_TYPE_TOAST, "title", markup, "timeout", TOAST_SECONDS, NULL);
    if (why) {
        g_object_set(toast, "button-label", _("Why?"), "timeout", 2 * TOAST_SECONDS, NULL);
        adw_toast_set_detailed_action_name(toast, why);
    }
    toast_replace(self->toasts, toast);
    self->toast_is_refusal = false;
}

static void on_toast(GtkWidget *widget, const char *action, GVariant *text)
{
    show_toast(TRAINER_WINDOW(widget), g_variant_get_string(text, NULL), NULL);
}

/* For something that the safety program has refused, where its rungs may be asked why. */
static const char *action_to_explain(TrainerWindow *self, const Event *event)
{
    const Refusal refusal = event->kind == EVENT_COMMAND ? event->detail : REFUSAL_NONE;
    if (runner_withheld(self->runner) & WITHHOLD_WHY)
        return NULL;
    if (event->kind == EVENT_ACCESS_IGNORED)
        return "win.why-signal::cell.access-wanted";
    if (refusal == REFUSAL_GATE_LOCKED)
        return "win.why-signal::cell.gate-unlocked";
    const bool is_stopped = refusal == REFUSAL_STOP_LATCHED || refusal == REFUSAL_REQUEST_ON ||
                            refusal == REFUSAL_ISOLATED || refusal == REFUSAL_SFX_FAULTED ||
                            refusal == REFUSAL_NOT_ENABLED;
    return is_stopped && signal_tag_that_stops(runner_shown(self->runner)) ? "win.why-stopped"
                                                                           : NULL;
}

static void on_event(TrainerWindow *self, const Event *event)
{
    /* Beside a verdict on that very press, it would teach how to make the mistake properly. */
    const bool is_judged = event->kind == EVENT_RESET_IGNORED &&
                           document_lesson_stage(self->document) == LESSON_SHOWS_RESULT;
    if (!event_is_refusal(event) || is_judged)
        return;
    g_autofree char *text = event_describe(event, &runner_shown(self->runner)->settings);
    g_autofree char *paused = g_strdup_printf(_("%s, and the simulation is paused"), text);
    show_toast(self, runner_is_paused(self->runner) && event->kind == EVENT_COMMAND ? paused : text,
               action_to_explain(self, event));
    self->toast_is_refusal = true;
}

static void on_commanded(TrainerWindow *self, const Command *command)
{
    const GArray *events = run_events(runner_run(self->runner));
    const bool resets = command_presses_reset(*command);
    if (!(resets || command_starts_motion(*command)) ||
        event_is_refusal(&g_array_index(events, Event, events->len - 1)))
        return;
    /* The refusal of an earlier try would seem to be about this one. */
    if (self->toast_is_refusal && toast_shown(self->toasts))
        adw_toast_dismiss(toast_shown(self->toasts));
    if (runner_is_paused(self->runner) && !resets)
        widget_toast(self,
                     _("The axis cannot move while the simulation is paused. Ctrl+P resumes it."));
}

static void show_setup(TrainerWindow *self)
{
    if (!self->setup)
        g_set_weak_pointer(&self->setup,
                           trainer_setup_window_new(GTK_WINDOW(self), self->document));
    move_ring(self);
    gtk_window_present(self->setup);
}

static void restore_size(TrainerWindow *self)
{
    gtk_window_set_default_size(
        GTK_WINDOW(self), (int)preferences_number(self->preferences, "width", 1366, 400, 16000),
        (int)preferences_number(self->preferences, "height", 768, 300, 16000));
    if (preferences_switch(self->preferences, "maximized", false))
        gtk_window_maximize(GTK_WINDOW(self));
}

static void trainer_window_unmap(GtkWidget *widget)
{
    TrainerWindow *self = TRAINER_WINDOW(widget);
    int width = 0;
    int height = 0;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    preferences_set_number(self->preferences, "width", width);
    preferences_set_number(self->preferences, "height", height);
    preferences_set_number(self->preferences, "maximized",
                           gtk_window_is_maximized(GTK_WINDOW(self)));
    preferences_save(self->preferences);
    GTK_WIDGET_CLASS(trainer_window_parent_class)->unmap(widget);
}

static void trainer_window_dispose(GObject *object)
{
    TrainerWindow *self = TRAINER_WINDOW(object);
    /* Widgets still send commands as they go, a jog's end among them, and none may answer. */
    runner_shut_down(self->runner);
    g_clear_handle_id(&self->idle_turn, g_source_remove);
    spotlight_move(&self->spotlight, NULL, GTK_WIDGET(self), NULL);
    if (self->setup)
        gtk_window_destroy(self->setup);
    g_clear_weak_pointer(&self->setup);
    G_OBJECT_CLASS(trainer_window_parent_class)->dispose(object);
}

static void trainer_window_finalize(GObject *object)
{
    TrainerWindow *self = TRAINER_WINDOW(object);
    document_free(self->document);
    g_object_unref(self->runner);
    preferences_free(self->preferences);
    G_OBJECT_CLASS(trainer_window_parent_class)->finalize(object);
}

static void trainer_window_class_init(TrainerWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_window_dispose;
    G_OBJECT_CLASS(klass)->finalize = trainer_window_finalize;
    widget_class->unmap = trainer_window_unmap;
    gtk_widget_class_install_action(widget_class, "win.toast", "s", on_toast);
    g_type_ensure(TRAINER_TYPE_MAGNIFIER);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/window.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, title);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, pause);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, speed);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, usual_tools);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, presenter_tools);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, header_buttons);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, magnifier);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, files_menu);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, tools_menu);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, left);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, right);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, strips);
    gtk_widget_class_bind_template_child(widget_class, TrainerWindow, panes);
}

static void trainer_window_init(TrainerWindow *self)
{
    GActionMap *actions = G_ACTION_MAP(self);
    self->runner = runner_new();
    self->document = document_new(self->runner);
    self->preferences = preferences_load();
    gtk_widget_init_template(GTK_WIDGET(self));
    restore_size(self);

    machine_actions_add(actions, self->runner);
    side_switch_add_actions(GTK_WIDGET(self), self->document);
    action_add(actions, "setup", G_CALLBACK(show_setup), self);
    g_autoptr(GMenuModel) speeds = machine_actions_speed_menu();
    gtk_menu_button_set_menu_model(self->speed, speeds);

    build_panel(self);
    gtk_box_append(self->strips, trainer_contact_strip_new(self->runner));
    self->status = trainer_status_panel_new(self->runner);
    gtk_scrolled_window_set_child(self->right, self->status);
    gtk_paned_set_start_child(self->panes,
                              trainer_machine_view_new(self->runner, actions, self->preferences));
    self->work_area =
        trainer_work_area_new(GTK_WINDOW(self), self->panes, self->document, self->preferences);
    self->panels = panel_choice_attach(GTK_WINDOW(self), self->preferences, on_panels_changed);
    presenting_attach(GTK_WINDOW(self), self->panels, self->magnifier, self->usual_tools,
                      self->presenter_tools);

    g_signal_connect(self, "action-state-changed::ladder", G_CALLBACK(on_ladder_chosen), NULL);
    g_signal_connect_swapped(self->runner, "started", G_CALLBACK(on_started), self);
    g_signal_connect_swapped(self->runner, "happened", G_CALLBACK(on_event), self);
    g_signal_connect_swapped(self->runner, "commanded", G_CALLBACK(on_commanded), self);
    widget_follow_runner(self, self->runner, G_CALLBACK(refresh));
}

TrainerWindow *trainer_window_new(GtkApplication *application)
{
    return g_object_new(TRAINER_TYPE_WINDOW, "application", application, NULL);
}

Runner *trainer_window_runner(TrainerWindow *self)
{
    return self->runner;
}

Document *trainer_window_document(TrainerWindow *self)
{
    return self->document;
}

Preferences *trainer_window_preferences(TrainerWindow *self)
{
    return self->preferences;
}

void trainer_window_add_strip(TrainerWindow *self, GtkWidget *strip)
{
    /* The contact strip stays last, since it comes late and must not move a button that is about to
     * be pressed. */
    GtkWidget *contact = gtk_widget_get_last_child(GTK_WIDGET(self->strips));
    gtk_box_insert_child_after(self->strips, strip, gtk_widget_get_prev_sibling(contact));
}

void trainer_window_add_card(TrainerWindow *self, GtkWidget *card)
{
    gtk_box_prepend(GTK_BOX(self->status), card);
}

void trainer_window_set_lesson_panels(TrainerWindow *self, Panels needed)
{
    panel_choice_set_lesson(self->panels, needed);
}

void trainer_window_add_header_button(TrainerWindow *self, GtkWidget *button)
{
    gtk_box_append(self->header_buttons, button);
}

void trainer_window_add_menu_item(TrainerWindow *self, MenuSection section, const char *label,
                                  const char *action)
{
    g_menu_append(section == MENU_FILES ? self->files_menu : self->tools_menu, label, action);
}

bool trainer_window_highlight(TrainerWindow *self, const char *name)
{
    const bool is_rung = trainer_work_area_show_rung(self->work_area, name);
    self->highlight = g_intern_string(is_rung ? CONTROL_LADDER : name);
    const bool found = move_ring(self);
    if (name)
        trainer_work_area_uncover(self->work_area, self->spotlight.lit[0]);
    return found;
}
