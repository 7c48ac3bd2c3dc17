#include "ui/scope/scope-export.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/files/signal-writer.h"
#include "ui/common/canvas.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#define ACTION_PREFIX "export-"
#define EXPORT_KEY "export"

/* What was in view when the user asked, since the plots run on under the file chooser. */
typedef struct {
    const char *suffix;
    Plot plot;
    HistoryExcerpt *excerpt;
    char *path;
} Export;

static void export_free(gpointer data)
{
    Export *export = data;
    g_clear_pointer(&export->excerpt, history_excerpt_free);
    g_free(export->path);
    g_free(export);
}

static void report(TrainerPlotView *view, const char *path, const GError *error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Exported %s"), name);
    if (!gtk_widget_get_root(GTK_WIDGET(view)))
        return;
    if (error)
        dialog_show_message(gtk_widget_get_root(GTK_WIDGET(view)), _("Could Not Export"),
                            error->message);
    else
        widget_toast(view, text);
}

static void write_signals(GTask *task, gpointer view, gpointer data, GCancellable *cancellable)
{
    const Export *export = data;
    const SignalFormat format =
        g_str_equal(export->suffix, "vcd") ? SIGNAL_FORMAT_VCD : SIGNAL_FORMAT_CSV;
    GError *error = NULL;
    if (signal_writer_export(export->excerpt, export->path, format, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_signals_written(GObject *view, GAsyncResult *result, gpointer data)
{
    const Export *export = g_task_get_task_data(G_TASK(result));
    g_autoptr(GError) error = NULL;
    g_task_propagate_boolean(G_TASK(result), &error);
    report(TRAINER_PLOT_VIEW(view), export->path, error);
    if (g_application_get_default())
        g_application_release(g_application_get_default());
}

static void on_chosen(const char *path, gpointer data)
{
    TrainerPlotView *view = data;
    Export *export = g_object_steal_data(G_OBJECT(view), EXPORT_KEY);
    if (path && export->excerpt) {
        /* An hour is several hundred megabytes, so the window must not wait for it. */
        g_autoptr(GTask) task = g_task_new(view, NULL, on_signals_written, NULL);
        export->path = g_strdup(path);
        g_task_set_task_data(task, export, export_free);
        if (g_application_get_default())
            g_application_hold(g_application_get_default());
        g_task_run_in_thread(task, write_signals);
        return;
    }
    if (path) {
        g_autoptr(GError) error = NULL;
        export->plot.run = trainer_plot_view_plot(view)->run;
        plot_export(&export->plot, theme_palette(),
                    MAX(gtk_widget_get_width(GTK_WIDGET(view)), 900),
                    MAX(gtk_widget_get_height(GTK_WIDGET(view)), 500), path, &error);
        report(view, path, error);
    }
    export_free(export);
}

static void on_export(GAction *action, GVariant *parameter, TrainerPlotView *view)
{
    Export *export = g_new(Export, 1);
    *export = (Export){g_intern_string(g_action_get_name(action) + strlen(ACTION_PREFIX)),
                       *trainer_plot_view_plot(view)};
    const Plot *plot = &export->plot;
    export->plot.scrolling = false;
    if (g_str_equal(export->suffix, "csv") || g_str_equal(export->suffix, "vcd"))
        export->excerpt = history_excerpt_new(
            run_history(plot->run), llround(plot->end_ms - plot->span_ms), llround(plot->end_ms));
    g_object_set_data_full(G_OBJECT(view), EXPORT_KEY, export, export_free);

    g_autofree char *name = g_strconcat("slp-trace.", export->suffix, NULL);
    g_autofree char *kind = g_ascii_strup(export->suffix, -1);
    const FileRequest request = {_("Export the Time in View"), name, kind, export->suffix};
    dialog_choose_file(gtk_widget_get_root(GTK_WIDGET(view)), &request, on_chosen, view);
}

void scope_export_add_actions(GActionMap *map, TrainerPlotView *view)
{
    static const char *const names[] = {ACTION_PREFIX "csv", ACTION_PREFIX "vcd",
                                        ACTION_PREFIX "png", ACTION_PREFIX "svg"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(names[i], NULL);
        g_signal_connect_object(action, "activate", G_CALLBACK(on_export), view, 0);
        g_action_map_add_action(map, G_ACTION(action));
    }
}
