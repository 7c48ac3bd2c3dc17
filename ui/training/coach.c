#include "ui/training/coach.h"

#include <glib/gi18n.h>

#include "core/training/results/results.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/controls/setup-window.h"

#define COACH_KEY "coach"
#define TRAINEE_KEY "trainee"

struct Coach {
    TrainerWindow *window;
    Runner *runner;
    Exercise *exercise;
    bool is_trial;
    guint withheld_before;
    Attempt *finished;
    char *last_words;
    FeedbackKind last_words_kind;
    bool has_zoomed_plots;
};

char *trainee_name(TrainerWindow *window)
{
    g_auto(GStrv) stored = preferences_list(trainer_window_preferences(window), TRAINEE_KEY);
    const bool has_real_name = !g_str_equal(g_get_real_name(), "Unknown") && g_get_real_name()[0];
    const char *account = has_real_name ? g_get_real_name() : g_get_user_name();
    char *name = NULL;
    attempt_set_text(&name, stored && stored[0] && stored[0][0] != '\0' ? stored[0] : account);
    return name;
}

void trainee_set_name(TrainerWindow *window, const char *name)
{
    preferences_set_list(trainer_window_preferences(window), TRAINEE_KEY,
                         (const char *[]){name, NULL});
}

Exercise *coach_exercise(const Coach *coach)
{
    return coach->exercise;
}

bool coach_has_begun_exercise(TrainerWindow *window)
{
    const Coach *coach = g_object_get_data(G_OBJECT(window), COACH_KEY);
    return coach->exercise && exercise_step(coach->exercise) && exercise_is_begun(coach->exercise);
}

Attempt *coach_finished_attempt(const Coach *coach)
{
    return coach->finished;
}

Feedback coach_last_words(const Coach *coach)
{
    return (Feedback){coach->last_words_kind, coach->last_words};
}

bool coach_hides_faults(const Coach *coach)
{
    return coach->exercise && !exercise_lesson(coach->exercise)->shows_faults;
}

static void dismiss(Coach *coach)
{
    g_clear_pointer(&coach->finished, attempt_unref);
    g_clear_pointer(&coach->last_words, g_free);
}

/* A saved drill would spell out its fault. */
static void withhold(Coach *coach, guint withheld)
{
    action_set_enabled(coach->window, "save", !coach_hides_faults(coach));
    action_set_enabled(coach->window, "save-as", !coach_hides_faults(coach));
    runner_set_withheld(coach->runner, withheld);
}

/* An exercise that was only looked at leaves no record. */
static bool store_attempt(Coach *coach, GError **error)
{
    g_autoptr(Exercise) exercise = g_steal_pointer(&coach->exercise);
    if (exercise_step(exercise) && !exercise_is_begun(exercise))
        return true;
    g_autofree char *trainee = trainee_name(coach->window);
    g_autofree char *folder = results_own_folder();
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    coach->finished = exercise_conclude(exercise, trainee, now);
    if (coach->finished->outcome != OUTCOME_UNFINISHED) {
        coach->last_words = g_strdup(exercise_feedback(exercise).text);
        coach->last_words_kind = exercise_feedback(exercise).kind;
    }
    /* The progress goes by the name, so that must outlast a crash as the result does. */
    preferences_save(trainer_window_preferences(coach->window));
    return coach->is_trial || results_store(coach->finished, folder, error);
}

static void conclude(Coach *coach)
{
    g_autoptr(GError) error = NULL;
    if (!store_attempt(coach, &error))
        dialog_show_message(coach->window, _("Could Not Store the Result"), error->message);
    withhold(coach, coach->withheld_before);
}

void coach_end(Coach *coach)
{
    if (coach->exercise)
        conclude(coach);
    else
        dismiss(coach);
    document_set_lesson_stage(trainer_window_document(coach->window),
                              coach->finished ? LESSON_SHOWS_RESULT : LESSON_LEFT);
    if (!coach->finished)
        trainer_window_set_lesson_panels(coach->window, 0);
    runner_show(coach->runner);
}

/* Pending edits would renumber the rungs that a step speaks of, and an old Why may give its answer.
 */
static void clear_ladder_view(Coach *coach)
{
    g_action_group_activate_action(G_ACTION_GROUP(coach->window), "set-edits-aside", NULL);
    g_action_group_activate_action(G_ACTION_GROUP(coach->window), "shut-drawer", NULL);
}

void coach_restart_step(Coach *coach)
{
    clear_ladder_view(coach);
    if (exercise_restart_step(coach->exercise))
        runner_set_paused(coach->runner, false);
    else
        document_start_again(trainer_window_document(coach->window));
    runner_show(coach->runner);
}

static void begin(Coach *coach, Document *document)
{
    g_autofree char *name = document_path(document)
                                ? g_filename_display_basename(document_path(document))
                                : document_display_name(document);
    g_autoptr(GError) error = NULL;
    Lesson *lesson = lesson_from_session(document_session(document), name, &error);
    if (!lesson) {
        dialog_show_message(coach->window, _("Could Not Start the Lesson"), error->message);
        return;
    }
    document_set_lesson_stage(document, LESSON_UNDER_WAY);
    trainer_window_set_lesson_panels(coach->window, lesson->panels);
    clear_ladder_view(coach);
    g_action_group_change_action_state(G_ACTION_GROUP(coach->window), "ladder",
                                       g_variant_new_boolean(FALSE));
    coach->is_trial = document_session(document)->is_trial;
    coach->withheld_before = runner_withheld(coach->runner);
    coach->exercise = exercise_new(lesson, runner_run(coach->runner),
                                   g_random_int_range(1, ATTEMPT_MAX_SEED + 1));
    withhold(coach, WITHHOLD_REWIND | (lesson->shows_advice ? 0 : WITHHOLD_ADVICE) |
                        (lesson->shows_advice || lesson->shows_why ? 0 : WITHHOLD_WHY) |
                        (lesson->shows_faults ? 0 : WITHHOLD_FAULTS));
}

static void on_started(Coach *coach)
{
    Document *document = trainer_window_document(coach->window);
    if (coach->exercise)
        conclude(coach);
    dismiss(coach);
    trainer_window_set_lesson_panels(coach->window, 0);
    if (document_lesson_stage(document) == LESSON_NOT_BEGUN &&
        session_is_lesson(document_session(document)) &&
        !run_recorded_motion(runner_run(coach->runner)))
        begin(coach, document);
}

/* The card must be seen at once, and the mistake may have been made in Settings, which covers it.
 */
static void uncover_card(Coach *coach)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);
        if (TRAINER_IS_SETUP_WINDOW(window) &&
            gtk_window_get_transient_for(window) == GTK_WINDOW(coach->window))
            gtk_widget_set_visible(GTK_WIDGET(window), FALSE);
    }
}

/* Only when the wish of the steps changes, so that the trainee can still zoom by hand. */
static void zoom_plots(Coach *coach)
{
    const LessonStep *step = coach->exercise ? exercise_step(coach->exercise) : NULL;
    const bool zooms = step && step->zooms_to_warning;
    if (zooms == coach->has_zoomed_plots)
        return;
    coach->has_zoomed_plots = zooms;
    g_action_group_change_action_state(G_ACTION_GROUP(coach->window), "zoom-warning",
                                       g_variant_new_boolean(zooms));
}

static void on_changed(Coach *coach)
{
    zoom_plots(coach);
    if (!coach->exercise || !exercise_is_over(coach->exercise))
        return;
    document_set_lesson_stage(trainer_window_document(coach->window), LESSON_SHOWS_RESULT);
    conclude(coach);
    if (coach->finished && coach->finished->dangerous_mistakes > 0)
        uncover_card(coach);
}

static void on_destroy(Coach *coach)
{
    g_autoptr(GError) error = NULL;
    g_signal_handlers_disconnect_by_data(coach->runner, coach);
    g_signal_handlers_disconnect_by_data(coach->window, coach);
    if (coach->exercise && !store_attempt(coach, &error))
        g_printerr("%s\n", error->message);
    dismiss(coach);
}

Coach *coach_attach(TrainerWindow *window)
{
    Coach *coach = g_new(Coach, 1);
    *coach = (Coach){window, trainer_window_runner(window)};
    g_object_set_data_full(G_OBJECT(window), COACH_KEY, coach, g_free);
    g_signal_connect_swapped(coach->runner, "started", G_CALLBACK(on_started), coach);
    g_signal_connect_swapped(coach->runner, "changed", G_CALLBACK(on_changed), coach);
    g_signal_connect_swapped(window, "destroy", G_CALLBACK(on_destroy), coach);
    return coach;
}
