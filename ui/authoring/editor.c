#include "ui/authoring/editor.h"

#include <glib/gi18n.h>

#include "ui/authoring/form-parts.h"
#include "ui/authoring/lesson-page.h"
#include "ui/authoring/manuscript-files.h"
#include "ui/authoring/manuscript-keeper.h"
#include "ui/authoring/scenario-page.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

struct _TrainerEditor {
    AdwWindow parent_instance;
    TrainerWindow *window;
    TrainerStage *stage;
    Manuscript *manuscript;
    ManuscriptKeeper *keeper;
    TrainerScenarioPage *scenario; /* at most one of these two is there */
    TrainerLessonPage *lesson;
    bool is_showing;
    bool has_used_window; /* which the stage then leaves paused */
    bool closes_window;
    guint closing;
    AdwToast *toast; /* weak */

    AdwWindowTitle *heading;
    AdwToastOverlay *toasts;
    GtkWidget *choices;
    GtkWidget *work;
    GtkButton *play;
    GtkEditable *title;
    GtkEditable *summary;
    AdwBin *page;
};

G_DEFINE_FINAL_TYPE(TrainerEditor, trainer_editor, ADW_TYPE_WINDOW)

static void refresh(TrainerEditor *self)
{
    const Manuscript *manuscript = self->manuscript;
    const char *kind = self->lesson ? _("Lesson") : _("Scenario");
    g_autofree char *heading =
        g_strconcat(manuscript && manuscript_is_modified(manuscript) ? "• " : "",
                    manuscript ? kind : gtk_window_get_title(GTK_WINDOW(self)), NULL);
    g_autofree char *file = manuscript && manuscript_path(manuscript)
                                ? g_filename_display_basename(manuscript_path(manuscript))
                                : NULL;
    adw_window_title_set_title(self->heading, heading);
    adw_window_title_set_subtitle(self->heading, manuscript && !file ? _("Not saved yet") : file);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "editor.undo",
                                  manuscript && manuscript_can_undo(manuscript));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "editor.save", manuscript != NULL);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "editor.save-as", manuscript != NULL);
    manuscript_keeper_follow(self->keeper, manuscript);
}

static void note_edit(TrainerEditor *self)
{
    if (self->lesson)
        trainer_lesson_page_note_edit(self->lesson);
    refresh(self);
}

static void show_details(TrainerEditor *self)
{
    g_autofree char *title = manuscript_words(self->manuscript, "session.title");
    g_autofree char *summary = manuscript_words(self->manuscript, "session.summary");
    self->is_showing = true;
    gtk_editable_set_text(self->title, title);
    gtk_editable_set_text(self->summary, summary);
    self->is_showing = false;
}

static void on_detail(TrainerEditor *self, GtkEditable *entry)
{
    g_autoptr(GError) error = NULL;
    if (self->is_showing)
        return;
    manuscript_set_words(self->manuscript,
                         entry == self->title ? "session.title" : "session.summary",
                         gtk_editable_get_text(entry), &error);
    form_report_edit(self, error);
}

static void drop_manuscript(TrainerEditor *self)
{
    gtk_root_set_focus(GTK_ROOT(self), NULL);
    self->scenario = NULL;
    self->lesson = NULL;
    adw_bin_set_child(self->page, NULL);
    g_clear_pointer(&self->manuscript, manuscript_free);
}

/* Takes over `manuscript`. NULL leads back to the first choice. */
static void show_manuscript(TrainerEditor *self, Manuscript *manuscript)
{
    drop_manuscript(self);
    self->manuscript = manuscript;
    gtk_widget_set_visible(self->choices, manuscript == NULL);
    gtk_widget_set_visible(self->work, manuscript != NULL);
    if (manuscript && manuscript_is_lesson(manuscript))
        self->lesson = TRAINER_LESSON_PAGE(trainer_lesson_page_new(manuscript));
    else if (manuscript)
        self->scenario = TRAINER_SCENARIO_PAGE(trainer_scenario_page_new(manuscript));
    adw_bin_set_child(self->page,
                      self->lesson ? GTK_WIDGET(self->lesson) : GTK_WIDGET(self->scenario));
    gtk_button_set_label(self->play, self->lesson ? _("_Try It") : _("_Preview"));
    if (manuscript) {
        show_details(self);
        gtk_entry_grab_focus_without_selecting(GTK_ENTRY(self->title));
    }
    refresh(self);
}

static void take_manuscript(TrainerEditor *self, Manuscript *manuscript, const char *heading,
                            const GError *error)
{
    if (manuscript)
        show_manuscript(self, manuscript);
    else
        dialog_show_message(self, heading, error->message);
}

static bool insert_recorded_steps(TrainerEditor *self, const Run *run, RunMark mark)
{
    g_autoptr(GError) error = NULL;
    const int place = trainer_lesson_page_step(self->lesson) + 1;
    recorded_insert_steps(self->manuscript, (guint)place, run, mark, &error);
    if (form_report_edit(self, error))
        trainer_lesson_page_reload(self->lesson, place);
    return error == NULL;
}

static gboolean on_recorded(TrainerEditor *self, const Run *run, const RunMark *mark)
{
    gtk_window_present(GTK_WINDOW(self));
    if (run != runner_run(trainer_window_runner(self->window)))
        widget_toast(self, _("The machine was started again, so the recording has ended"));
    if (self->lesson && mark)
        return insert_recorded_steps(self, run, *mark);
    g_autoptr(GError) error = NULL;
    Manuscript *manuscript =
        mark ? recorded_lesson(run, *mark, &error) : recorded_scenario(run, &error);
    take_manuscript(self, manuscript, _("Could Not Use the Run"), error);
    return manuscript != NULL;
}

static void on_returned(TrainerEditor *self, gint64 line_ms)
{
    gtk_window_present(GTK_WINDOW(self));
    if (line_ms >= 0 && self->scenario)
        trainer_scenario_page_add_line(self->scenario, line_ms);
}

static void step_aside(TrainerEditor *self)
{
    self->has_used_window = true;
    gtk_root_set_focus(GTK_ROOT(self), NULL);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void record_scenario(TrainerEditor *self)
{
    step_aside(self);
    trainer_stage_record_scenario(self->stage);
}

static void record_lesson(TrainerEditor *self)
{
    step_aside(self);
    trainer_stage_record_lesson(self->stage);
}

static void record_steps(TrainerEditor *self)
{
    g_autoptr(GError) error = NULL;
    Run *run = lesson_check_run_through(
        self->manuscript, (guint)(trainer_lesson_page_step(self->lesson) + 1), &error);
    if (!run) {
        dialog_show_message(self, _("Could Not Record from Here"), error->message);
        return;
    }
    step_aside(self);
    trainer_stage_record_steps(self->stage, run);
}

static void use_present_run(TrainerEditor *self)
{
    Runner *runner = trainer_window_runner(self->window);
    if (runner_withheld(runner) & WITHHOLD_FAULTS)
        widget_toast(self, _("The run cannot be saved while its faults are hidden"));
    else
        on_recorded(self, runner_run(runner), NULL);
}

static void open_path(const char *path, gpointer editor)
{
    g_autoptr(GError) error = NULL;
    if (!path)
        return;
    Manuscript *manuscript = manuscript_load(path, &error);
    take_manuscript(editor, manuscript, _("Could Not Open the File"), error);
    if (manuscript && manuscript_session(manuscript)->warnings->len > 0)
        dialog_show_message(editor, _("Opened with Warnings"),
                            manuscript_session(manuscript)->warnings->pdata[0]);
}

static void open_file(TrainerEditor *self)
{
    manuscript_files_choose_to_open(GTK_WINDOW(self), open_path);
}

static void on_play(GtkWidget *widget, const char *action, GVariant *from_ms)
{
    TrainerEditor *self = TRAINER_EDITOR(widget);
    const LessonCheck *check = self->lesson ? trainer_lesson_page_check(self->lesson) : NULL;
    if (check && !check->is_complete) {
        dialog_show_message(self, _("The Lesson Is Not Complete"), check->verdict);
        return;
    }
    step_aside(self);
    trainer_stage_play(self->stage, self->manuscript, g_variant_get_int64(from_ms));
}

static void undo(TrainerEditor *self)
{
    gtk_root_set_focus(GTK_ROOT(self), NULL);
    manuscript_undo(self->manuscript);
    show_details(self);
    if (self->lesson)
        trainer_lesson_page_reload(self->lesson, trainer_lesson_page_step(self->lesson));
    else
        trainer_scenario_page_reload(self->scenario);
    refresh(self);
}

static ManuscriptRequest request_of(TrainerEditor *self, void (*done)(gpointer editor))
{
    return (ManuscriptRequest){GTK_WINDOW(self), self->manuscript, done};
}

static void tell_of_saving(gpointer editor)
{
    TrainerEditor *self = editor;
    const bool fails = self->lesson && !trainer_lesson_page_check(self->lesson)->passed;
    g_autofree char *name = g_filename_display_basename(manuscript_path(self->manuscript));
    g_autofree char *text = g_strdup_printf(
        fails ? _("Saved %s, but its solution does not pass yet") : _("Saved %s"), name);
    show_details(self);
    refresh(self);
    widget_toast(self, text);
}

static void save(TrainerEditor *self)
{
    manuscript_files_save(request_of(self, tell_of_saving));
}

static void save_as(TrainerEditor *self)
{
    manuscript_files_save_as(request_of(self, tell_of_saving));
}

static void show_choices(gpointer editor)
{
    show_manuscript(editor, NULL);
}

static void start_another(TrainerEditor *self)
{
    manuscript_files_confirm_discard(request_of(self, show_choices));
}

static void close_now(gpointer editor)
{
    TrainerEditor *self = editor;
    GtkWindow *window = self->closes_window ? GTK_WINDOW(self->window) : NULL;
    self->closing = 0;
    manuscript_keeper_follow(self->keeper, NULL);
    if (self->has_used_window)
        runner_set_paused(trainer_window_runner(self->window), false);
    gtk_window_destroy(GTK_WINDOW(self));
    if (window)
        gtk_window_close(window);
}

/* The dialog that has just answered still points to its parent, and must be freed before it. */
static void close_soon(gpointer editor)
{
    TrainerEditor *self = editor;
    if (self->closing == 0)
        self->closing = g_idle_add_once(close_now, self);
}

static void ask_to_close(TrainerEditor *self, bool closes_window)
{
    self->closes_window = closes_window;
    manuscript_files_confirm_discard(request_of(self, close_soon));
}

void trainer_editor_close_with_window(TrainerEditor *self)
{
    ask_to_close(self, true);
}

static gboolean trainer_editor_close_request(GtkWindow *window)
{
    ask_to_close(TRAINER_EDITOR(window), false);
    return GDK_EVENT_STOP;
}

static void on_toast(GtkWidget *widget, const char *action, GVariant *text)
{
    TrainerEditor *self = TRAINER_EDITOR(widget);
    g_autofree char *markup = g_markup_escape_text(g_variant_get_string(text, NULL), -1);
    if (self->toast)
        adw_toast_dismiss(self->toast);
    g_set_weak_pointer(&self->toast, adw_toast_new(markup));
    adw_toast_overlay_add_toast(self->toasts, self->toast);
}

static const struct {
    const char *name;
    void (*activate)(TrainerEditor *self);
} actions[] = {
    {"editor.record-scenario", record_scenario},
    {"editor.record-lesson", record_lesson},
    {"editor.record-steps", record_steps},
    {"editor.use-run", use_present_run},
    {"editor.open", open_file},
    {"editor.edited", note_edit},
    {"editor.undo", undo},
    {"editor.save", save},
    {"editor.save-as", save_as},
    {"editor.another", start_another},
};

static void on_action(GtkWidget *widget, const char *name, GVariant *parameter)
{
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (g_str_equal(name, actions[i].name))
            actions[i].activate(TRAINER_EDITOR(widget));
    }
}

static void trainer_editor_dispose(GObject *object)
{
    TrainerEditor *self = TRAINER_EDITOR(object);
    g_clear_handle_id(&self->closing, g_source_remove);
    g_clear_weak_pointer(&self->toast);
    if (self->manuscript)
        drop_manuscript(self);
    g_clear_pointer(&self->keeper, manuscript_keeper_free);
    G_OBJECT_CLASS(trainer_editor_parent_class)->dispose(object);
}

static void trainer_editor_class_init(TrainerEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_editor_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = trainer_editor_close_request;
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, on_action);
    gtk_widget_class_install_action(widget_class, "editor.play", "x", on_play);
    gtk_widget_class_install_action(widget_class, "win.toast", "s", on_toast);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "editor.save",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "editor.undo",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/author-editor.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, heading);
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, toasts);
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, choices);
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, work);
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, play);
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, title);
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, summary);
    gtk_widget_class_bind_template_child(widget_class, TrainerEditor, page);
    gtk_widget_class_bind_template_callback(widget_class, on_detail);
}

static void trainer_editor_init(TrainerEditor *self)
{
    self->keeper = manuscript_keeper_new(GTK_WIDGET(self));
    gtk_widget_init_template(GTK_WIDGET(self));
    refresh(self);
}

TrainerEditor *trainer_editor_new(TrainerWindow *window, TrainerStage *stage)
{
    TrainerEditor *self = g_object_new(TRAINER_TYPE_EDITOR, "transient-for", window, NULL);
    self->window = window;
    self->stage = stage;
    g_signal_connect_object(stage, "recorded", G_CALLBACK(on_recorded), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(stage, "returned", G_CALLBACK(on_returned), self, G_CONNECT_SWAPPED);
    return self;
}

const Manuscript *trainer_editor_manuscript(TrainerEditor *self)
{
    return self->manuscript;
}

bool trainer_editor_restore(TrainerEditor *self, Manuscript *manuscript)
{
    show_manuscript(self, manuscript);
    return manuscript_keeper_keep_now(self->keeper);
}
