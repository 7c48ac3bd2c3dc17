#include "ui/training/debrief-sheet.h"

#include <glib/gi18n.h>

#include "core/export/report.h"
#include "core/training/lessons/catalogue.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/training/course.h"
#include "ui/training/sheet.h"
#include "ui/training/text-table.h"

#define SHEET_WIDTH_PX 920
#define MAX_SUMMARY_HEIGHT_PX 460
#define ATTEMPT_KEY "attempt"

static void replay(GObject *sheet)
{
    g_autoptr(GError) error = NULL;
    Session *session = attempt_replay(g_object_get_data(sheet, ATTEMPT_KEY), &error);
    if (session)
        sheet_open_session(sheet, session);
    else
        dialog_show_message(sheet, _("Could Not Replay"), error->message);
}

static void export_to(const char *path, gpointer sheet)
{
    g_autoptr(GError) error = NULL;
    if (!path)
        return;
    report_write_attempt(g_object_get_data(sheet, ATTEMPT_KEY), path, &error);
    sheet_report_export(sheet, path, error);
}

static void export(GObject *sheet)
{
    g_autofree char *name = attempt_file_name(g_object_get_data(sheet, ATTEMPT_KEY), ".pdf");
    const FileRequest request = {_("Export the Review"), name, _("PDF documents"), "pdf"};
    dialog_choose_file(sheet, &request, export_to, sheet);
}

static GtkBox *new_score(const Attempt *attempt)
{
    GtkBox *score = widget_box_new(GTK_ORIENTATION_VERTICAL, 0, "score");
    g_autofree char *spoken = attempt_verdict(attempt);
    GtkWidget *number = gtk_label_new(number_exact(attempt->score).text);
    widget_set_class(number, "number", true);
    widget_set_accessible_name(number, spoken);
    widget_set_class(score, attempt->outcome == OUTCOME_PASSED ? "good" : "bad", true);
    gtk_widget_set_valign(GTK_WIDGET(score), GTK_ALIGN_START);
    box_add(score, number);
    box_add(score, gtk_label_new(outcome_label(attempt->outcome)));
    return score;
}

static GtkLabel *line_label_new(const char *text, const char *css_class)
{
    GtkLabel *label = label_new(text, css_class);
    g_object_set(label, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    return label;
}

static GtkWidget *new_points(const Attempt *attempt)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 10, "margin-top", 6, NULL);
    for (int i = 0; i < (int)attempt->points->len; i++) {
        const Points *line = &g_array_index(attempt->points, Points, i);
        GtkLabel *points = label_new(number_exact(line->points).text, "summary");
        GtkLabel *reason = line_label_new(line->reason, NULL);
        gtk_label_set_xalign(points, 1);
        gtk_grid_attach(grid, GTK_WIDGET(points), 0, i, 1, 1);
        gtk_grid_attach(grid, GTK_WIDGET(reason), 1, i, 1, 1);
    }
    return GTK_WIDGET(grid);
}

static GtkBox *new_head(const Attempt *attempt)
{
    g_autofree char *date = date_text(attempt->date);
    g_autofree char *facts =
        g_strdup_printf(_("%s · %s · %s s"), attempt->trainee, date,
                        number_fixed((double)attempt->duration_ms / 1000, 0).text);
    GtkBox *words = widget_box_new(GTK_ORIENTATION_VERTICAL, 2, NULL);
    box_add(words, line_label_new(attempt->title, "title-2"));
    box_add(words, line_label_new(facts, "aside"));
    box_add(words, new_points(attempt));

    g_autoptr(Session) replay = attempt_replay(attempt, NULL);
    GtkWidget *rules =
        rules_button_new(attempt->kind, replay && settings_are_cell(&replay->settings));
    gtk_widget_set_valign(rules, GTK_ALIGN_START);
    GtkBox *head = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 18, NULL);
    box_add(head, new_score(attempt));
    box_add(head, words);
    box_add(head, rules);
    return head;
}

static void open_lesson(GtkWidget *button)
{
    sheet_open_session(button, course_open(gtk_widget_get_name(button)));
}

static GtkBox *new_remark(const Remark *remark)
{
    GtkLabel *text = wrapping_label_new(remark->text, NULL);
    gtk_widget_set_hexpand(GTK_WIDGET(text), TRUE);
    GtkBox *line = widget_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
    box_add(line, text);
    if (catalogue_number(remark->lesson, NULL) > 0) {
        GtkWidget *button = button_new(_("Open Lesson"), NULL, NULL);
        gtk_widget_set_name(button, remark->lesson);
        g_signal_connect(button, "clicked", G_CALLBACK(open_lesson), NULL);
        box_add(line, button);
    }
    return line;
}

static void add_remarks(GtkBox *summary, const Attempt *attempt, RemarkKind kind)
{
    GtkBox *list = NULL;
    for (guint i = 0; i < attempt->remarks->len; i++) {
        const Remark *remark = &g_array_index(attempt->remarks, Remark, i);
        if (remark->kind != kind)
            continue;
        if (!list) {
            list = widget_box_new(GTK_ORIENTATION_VERTICAL, 3, "remarks");
            box_add(list, label_new(remark_kind_label(kind), "summary"));
            box_add(summary, list);
        }
        box_add(list, new_remark(remark));
    }
}

static void add_stop_row(GtkGrid *grid, int row, const Measurement *stop, const Settings *settings)
{
    g_auto(GStrv) cells = measurement_cells(stop, settings);
    const char *css_class = stop && !measurement_passes(stop) ? "bad" : NULL;
    for (int column = 0; cells[column]; column++) {
        GtkLabel *label = line_label_new(cells[column], stop ? css_class : "aside");
        gtk_grid_attach(grid, GTK_WIDGET(label), column, row, 1, 1);
    }
}

static GtkWidget *new_stops(const Attempt *attempt)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 16, "row-spacing", 2, NULL);
    widget_set_class(grid, "card", true);
    add_stop_row(grid, 0, NULL, &attempt->settings);
    for (int i = 0; i < (int)attempt->measurements->len; i++)
        add_stop_row(grid, i + 1, &g_array_index(attempt->measurements, Measurement, i),
                     &attempt->settings);
    return GTK_WIDGET(grid);
}

static GtkColumnView *new_timeline(const Attempt *attempt)
{
    GtkColumnView *table = text_table_new(
        _("Timeline"), (const char *[]){_("Time, s"), _("Kind"), _("What happened"), NULL}, 2,
        false);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < attempt->timeline->len; i++) {
        const Moment *moment = &g_array_index(attempt->timeline, Moment, i);
        const NumberText time = number_fixed((double)moment->time_ms / 1000, 1);
        const char *cells[] = {time.text, moment_kind_label(moment->kind), moment->text, NULL};
        const char *css_class = moment->kind == MOMENT_STEP ? "summary" : NULL;
        g_ptr_array_add(rows,
                        text_row_new(cells, moment_is_error(moment) ? "bad" : css_class, NULL));
    }
    text_table_fill(table, rows);
    return table;
}

void debrief_sheet_show(gpointer parent, Attempt *attempt)
{
    GtkBox *summary = widget_box_new(GTK_ORIENTATION_VERTICAL, 12, "page");
    box_add(summary, new_head(attempt));
    add_remarks(summary, attempt, REMARK_PRACTISE);
    add_remarks(summary, attempt, REMARK_WELL);
    if (attempt->measurements->len > 0)
        box_add(summary, new_stops(attempt));
    GtkWidget *top = scrolled_new(summary);
    GtkWidget *timeline = scrolled_new(new_timeline(attempt));
    gtk_widget_set_vexpand(timeline, TRUE);

    GtkBox *page = widget_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL);
    box_add(page, top);
    box_add(page, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    box_add(page, timeline);

    GtkWindow *sheet = sheet_new(parent, _("Review"), SHEET_WIDTH_PX, 700, GTK_WIDGET(page));
    /* Left to itself, a scrolled window asks for the height that its text needs at the least width.
     */
    int height = 0;
    gtk_widget_measure(GTK_WIDGET(summary), GTK_ORIENTATION_VERTICAL, SHEET_WIDTH_PX, &height, NULL,
                       NULL, NULL);
    g_object_set(top, "min-content-height", MIN(height, MAX_SUMMARY_HEIGHT_PX), NULL);
    g_object_set_data_full(G_OBJECT(sheet), ATTEMPT_KEY, attempt_ref(attempt),
                           (GDestroyNotify)attempt_unref);
    GtkWidget *replay_button = button_new(_("Replay"), G_CALLBACK(replay), sheet);
    adw_header_bar_pack_start(sheet_header(sheet), replay_button);
    adw_header_bar_pack_start(sheet_header(sheet),
                              button_new(_("Export PDF…"), G_CALLBACK(export), sheet));
    gtk_window_set_focus(sheet, replay_button);
    gtk_window_present(sheet);
}
