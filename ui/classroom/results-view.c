#include "ui/classroom/results-view.h"

#include <glib/gi18n.h>

#include "core/training/classroom/told-mistakes.h"
#include "ui/classroom/results-exports.h"
#include "ui/classroom/results-grid.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/training/debrief-sheet.h"
#include "ui/training/sheet.h"
#include "ui/training/text-table.h"

#define MAX_MISTAKES_SHOWN 50
#define MAX_PROBLEMS_SHOWN 100

typedef enum {
    PAGE_EXERCISES = BY_EXERCISE,
    PAGE_TOPICS = BY_TOPIC,
    PAGE_MISTAKES,
    PAGE_ATTEMPTS,
    PAGE_COUNT,
} Page;

static const char *const page_names[PAGE_COUNT] = {"exercises", "topics", "mistakes", "attempts"};

struct _TrainerResultsView {
    GtkBox parent_instance;
    ResultsReading *reading; /* NULL while there is not a result to show */
    GtkStack *states;
    AdwStatusPage *notice;
    GtkStack *pages;
    GtkWidget *legend;
    GtkWidget *danger_legend;
    GtkLabel *hint;
    TrainerResultsGrid *exercise_grid;
    TrainerResultsGrid *topic_grid;
    GtkScrolledWindow *mistake_pane;
    GtkColumnView *mistakes;
    GtkLabel *caption;
    GtkScrolledWindow *attempt_pane;
    GtkColumnView *attempts;
    GtkWidget *problem_pane;
    GtkLabel *problems;
    GtkLabel *place;
    GtkWidget *record;
    GtkWidget *replay;
    GtkWidget *debrief;
};

G_DEFINE_FINAL_TYPE(TrainerResultsView, trainer_results_view, GTK_TYPE_BOX)

static Page page_shown(const TrainerResultsView *self)
{
    Page page = 0;
    while (page < PAGE_ATTEMPTS &&
           g_strcmp0(gtk_stack_get_visible_child_name(self->pages), page_names[page]) != 0)
        page++;
    return page;
}

static TrainerResultsGrid *grid_of(const TrainerResultsView *self, Page page)
{
    return page == PAGE_EXERCISES ? self->exercise_grid
           : page == PAGE_TOPICS  ? self->topic_grid
                                  : NULL;
}

/* The title, and under it each dangerous mistake. */
static char *exercise_cell(const Attempt *attempt)
{
    g_auto(GStrv) deeds = told_dangerous_mistakes(attempt);
    GString *text = g_string_new(attempt->title);
    for (char **deed = deeds; *deed; deed++)
        g_string_append_printf(g_string_append_c(text, '\n'), _("Dangerous mistake: %s"), *deed);
    return g_string_free(text, FALSE);
}

static GObject *attempt_row(Attempt *attempt)
{
    const bool is_dangerous = attempt->dangerous_mistakes > 0;
    g_autofree char *date = date_text(attempt->date);
    const NumberText score = number_exact(attempt->score);
    const NumberText mistakes = number_exact(attempt->mistakes);
    const NumberText time = number_fixed((double)attempt->duration_ms / 1000, 0);
    g_autofree char *exercise = exercise_cell(attempt);
    const char *cells[] = {date,       attempt->trainee, exercise,  outcome_label(attempt->outcome),
                           score.text, mistakes.text,    time.text, NULL};
    return text_row_new(cells, is_dangerous ? "bad" : NULL, attempt);
}

static void list_attempts(TrainerResultsView *self, const GPtrArray *attempts, const char *caption)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; attempts && i < attempts->len; i++)
        g_ptr_array_add(rows, attempt_row(attempts->pdata[i]));
    /* First, since GTK warns if it must scroll among rows that it has not yet measured. */
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->attempt_pane), 0);
    text_table_fill(self->attempts, rows);
    label_update(self->caption, caption);
    widget_set_usable(self->debrief, rows->len > 0);
    widget_set_usable(self->replay, rows->len > 0);
    widget_set_usable(self->record, rows->len > 0);
}

static void list_cell(TrainerResultsView *self, Grouping by, GridCell cell)
{
    const Overview *overview = self->reading->overview;
    const GPtrArray *all = cell.trainee == GRID_ALL
                               ? self->reading->results->attempts
                               : roster_entry(overview->trainees, (guint)cell.trainee)->attempts;
    g_autoptr(GPtrArray) attempts = g_ptr_array_new();
    for (guint i = 0; i < all->len; i++) {
        if (cell.subject == GRID_ALL ||
            overview_subject_of(overview, by, all->pdata[i]) == (guint)cell.subject)
            g_ptr_array_add(attempts, all->pdata[i]);
    }
    g_autofree char *caption = grid_cell_describe(overview, by, cell);
    list_attempts(self, attempts, caption);
    widget_set_usable(self->record, attempts->len > 0 || cell.trainee != GRID_ALL);
}

static void on_chosen(TrainerResultsView *self)
{
    if (!self->reading)
        return;
    const Page page = page_shown(self);
    const CommonMistake *mistake = text_table_selected(self->mistakes);
    if (grid_of(self, page))
        list_cell(self, (Grouping)page, trainer_results_grid_chosen(grid_of(self, page)));
    else if (page == PAGE_ATTEMPTS)
        list_cell(self, BY_EXERCISE, (GridCell){GRID_ALL, GRID_ALL});
    else
        list_attempts(self, mistake ? mistake->attempts : NULL,
                      mistake ? _("Attempts in which this happened")
                              : _("Nobody has made a mistake or given a wrong answer."));
}

static void on_page_changed(TrainerResultsView *self)
{
    if (!self->reading)
        return;
    const Page page = page_shown(self);
    gtk_widget_set_visible(GTK_WIDGET(self->pages), page != PAGE_ATTEMPTS);
    gtk_widget_set_visible(self->legend, page == PAGE_EXERCISES);
    gtk_widget_set_visible(self->danger_legend, grid_of(self, page) != NULL);
    label_update(self->hint, page == PAGE_TOPICS
                                 ? _("A cell shows how many exercises of the topic were passed.")
                             : page == PAGE_MISTAKES ? _("The most common mistakes are at the top.")
                                                     : "");
    on_chosen(self);
}

static void list_mistakes(TrainerResultsView *self)
{
    const GPtrArray *mistakes = self->reading ? self->reading->mistakes : NULL;
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; mistakes && i < MIN(mistakes->len, MAX_MISTAKES_SHOWN); i++) {
        CommonMistake *mistake = mistakes->pdata[i];
        g_autofree char *text =
            g_strjoin(mistake->context[0] ? "\n" : "", mistake->context, mistake->text, NULL);
        const NumberText trainees = number_exact(mistake->trainees);
        const NumberText attempts = number_exact(mistake->attempts->len);
        const char *cells[] = {trainees.text, attempts.text, slip_kind_label(mistake->kind), text,
                               NULL};
        g_ptr_array_add(
            rows, text_row_new(cells, mistake->kind == SLIP_DANGEROUS ? "bad" : NULL, mistake));
    }
    text_table_fill(self->mistakes, rows);
}

static void show_problems(TrainerResultsView *self, const GPtrArray *problems)
{
    const guint count = problems ? problems->len : 0;
    g_autoptr(GString) text = g_string_new(_("These files could not be read:"));
    for (guint i = 0; i < MIN(count, MAX_PROBLEMS_SHOWN); i++)
        g_string_append_printf(text, "\n%s", (const char *)problems->pdata[i]);
    if (count > MAX_PROBLEMS_SHOWN)
        g_string_append_printf(g_string_append_c(text, '\n'), _("More problems: %u"),
                               count - MAX_PROBLEMS_SHOWN);
    label_update(self->problems, text->str);
    gtk_widget_set_visible(self->problem_pane, count > 0);
}

static void show_notice(TrainerResultsView *self, const char *title, const char *text)
{
    ResultsReading *shown_before = g_steal_pointer(&self->reading);
    trainer_results_grid_show(self->exercise_grid, NULL, BY_EXERCISE);
    trainer_results_grid_show(self->topic_grid, NULL, BY_TOPIC);
    list_mistakes(self);
    list_attempts(self, NULL, "");
    g_clear_pointer(&shown_before, results_reading_unref);
    show_problems(self, NULL);
    label_update(self->place, "");
    g_autofree char *markup = g_markup_escape_text(text, -1);
    g_object_set(self->notice, "title", title, "description", markup, NULL);
    gtk_stack_set_visible_child_name(self->states, "notice");
}

void trainer_results_view_wait(TrainerResultsView *self, const char *path)
{
    g_autofree char *name = g_filename_display_name(path);
    show_notice(self, _("Reading the Results…"), name);
}

static void show_results(TrainerResultsView *self, ResultsReading *reading)
{
    self->reading = results_reading_ref(reading);
    trainer_results_grid_show(self->exercise_grid, reading->overview, BY_EXERCISE);
    trainer_results_grid_show(self->topic_grid, reading->overview, BY_TOPIC);
    list_mistakes(self);
    gtk_stack_set_visible_child_name(self->states, "results");
    on_page_changed(self);
    /* Whoever sits at this computer has the newest result, and looks for that. */
    const Attempt *newest = reading->results->attempts->pdata[0];
    const guint trainee = roster_find(reading->overview->trainees, newest->trainee)->place;
    if (reading->source == SOURCE_OWN)
        trainer_results_grid_choose(self->exercise_grid, (GridCell){(int)trainee, GRID_ALL});
}

void trainer_results_view_show(TrainerResultsView *self, ResultsReading *reading)
{
    if (reading->error) {
        show_notice(self, _("Could Not Open the Folder"), reading->error->message);
        return;
    }
    const guint count = reading->results->attempts->len;
    show_notice(self, _("No Results Yet"),
                _("The result of each lesson, drill and test appears here."));
    if (count > 0)
        show_results(self, reading);
    show_problems(self, reading->results->problems);
    g_autofree char *name = g_filename_display_name(reading->path);
    g_autofree char *place =
        g_strdup_printf(ngettext("%u result in %s", "%u results in %s", count), count, name);
    label_update(self->place, place);
}

ResultsReading *trainer_results_view_reading(TrainerResultsView *self)
{
    return self->reading;
}

static GtkWindow *sheet_of(TrainerResultsView *self)
{
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void on_debrief(TrainerResultsView *self)
{
    Attempt *attempt = text_table_selected(self->attempts);
    if (attempt)
        debrief_sheet_show(sheet_of(self), attempt);
}

static void on_replay(TrainerResultsView *self)
{
    g_autoptr(GError) error = NULL;
    Session *session = attempt_replay(text_table_selected(self->attempts), &error);
    if (session)
        sheet_open_session(self, session);
    else
        dialog_show_message(sheet_of(self), _("Could Not Replay"), error->message);
}

static void on_record(TrainerResultsView *self)
{
    const Attempt *attempt = text_table_selected(self->attempts);
    const guint trainee =
        attempt ? roster_find(self->reading->overview->trainees, attempt->trainee)->place
                : (guint)trainer_results_grid_chosen(grid_of(self, page_shown(self))).trainee;
    results_export(sheet_of(self), self->reading, EXPORT_ONE_RECORD, trainee);
}

static void on_row_activated(TrainerResultsView *self, guint position, GtkColumnView *table)
{
    gtk_selection_model_select_item(gtk_column_view_get_model(table), position, TRUE);
    on_debrief(self);
}

static void trainer_results_view_dispose(GObject *object)
{
    /* First, since the parts still send signals while they are taken apart. */
    ResultsReading *reading = g_steal_pointer(&TRAINER_RESULTS_VIEW(object)->reading);
    G_OBJECT_CLASS(trainer_results_view_parent_class)->dispose(object);
    g_clear_pointer(&reading, results_reading_unref);
}

static void trainer_results_view_class_init(TrainerResultsViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = trainer_results_view_dispose;
    g_type_ensure(TRAINER_TYPE_RESULTS_GRID);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/results-view.ui");
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, states);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, notice);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, pages);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, legend);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, danger_legend);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, hint);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, exercise_grid);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, topic_grid);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, mistake_pane);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, caption);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, attempt_pane);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, problem_pane);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, problems);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, place);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, record);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, replay);
    gtk_widget_class_bind_template_child(widget_class, TrainerResultsView, debrief);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_page_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_debrief);
    gtk_widget_class_bind_template_callback(widget_class, on_replay);
    gtk_widget_class_bind_template_callback(widget_class, on_record);
}

static GtkColumnView *add_table(TrainerResultsView *self, GtkScrolledWindow *pane, const char *name,
                                const char *const *headings, guint wide_column)
{
    GtkColumnView *table = text_table_new(name, headings, wide_column, true);
    g_signal_connect_swapped(table, "activate", G_CALLBACK(on_row_activated), self);
    gtk_scrolled_window_set_child(pane, GTK_WIDGET(table));
    return table;
}

static void trainer_results_view_init(TrainerResultsView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->attempts = add_table(self, self->attempt_pane, _("Results"),
                               (const char *[]){_("Date"), _("Trainee"), _("Exercise"), _("Result"),
                                                _("Score"), _("Mistakes"), _("Time (s)"), NULL},
                               2);
    self->mistakes = add_table(
        self, self->mistake_pane, _("Common Mistakes"),
        (const char *[]){_("Trainees"), _("Attempts"), _("Kind"), _("What they were told"), NULL},
        3);
    g_signal_connect_object(gtk_column_view_get_model(self->mistakes), "notify::selected-item",
                            G_CALLBACK(on_chosen), self, G_CONNECT_SWAPPED);
}
