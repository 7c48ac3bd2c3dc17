#include "core/traces/trace.h"

#include "core/traces/channel.h"
#include "core/traces/rows.h"

#define ROWS_BETWEEN_REPORTS 256

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Layout, layout_clear)

static Trace *trace_new(const char *name, const char *layout)
{
    Trace *trace = g_new(Trace, 1);
    *trace = (Trace){
        .name = g_strdup(name),
        .layout = layout,
        .channels = g_ptr_array_new_with_free_func((GDestroyNotify)trace_channel_free),
        .warnings = g_ptr_array_new_with_free_func(g_free),
        .times = g_array_new(FALSE, FALSE, sizeof(double)),
        .values = g_array_new(FALSE, FALSE, sizeof(double)),
    };
    return trace;
}

void trace_free(Trace *trace)
{
    g_free(trace->name);
    g_free(trace->time_column);
    g_ptr_array_unref(trace->channels);
    g_ptr_array_unref(trace->warnings);
    g_array_unref(trace->times);
    g_array_unref(trace->values);
    g_free(trace);
}

static bool report_progress(const TextLines *lines, const TraceOptions *options, GError **error)
{
    if (options->progress_permille)
        g_atomic_int_set(options->progress_permille, (gint)(1000 * text_lines_share_read(lines)));
    return !g_cancellable_set_error_if_cancelled(options->cancellable, error);
}

static bool read_rest(Rows *rows, TextLines *lines, const TraceOptions *options, GError **error)
{
    g_autoptr(GString) joined = g_string_new(NULL);
    for (size_t count = 0;; count++) {
        char *text = next_row_line(lines, joined, error);
        if (!text)
            return !*error && report_progress(lines, options, error);
        if (!rows_add(rows, text, text_lines_number(lines), error) ||
            (count % ROWS_BETWEEN_REPORTS == 0 && !report_progress(lines, options, error)))
            return false;
    }
}

/* `error` may not be NULL, since it tells the end of the lines from a failure. */
static Trace *read_lines(TextLines *lines, const TraceOptions *options, GError **error)
{
    g_auto(Layout) layout = {0};
    g_autoptr(Head) head = head_read(lines, error);
    if (!head || !layout_find(&layout, head, text_lines_name(lines), options, error))
        return NULL;

    g_autoptr(Trace) trace = trace_new(text_lines_name(lines), layout.label);
    g_autoptr(Rows) rows = rows_new(trace, &layout, options, error);
    if (!rows)
        return NULL;
    for (guint i = layout.first_row; i < head->len; i++) {
        if (!rows_add(rows, head_line(head, i)->text, head_line(head, i)->number, error))
            return NULL;
    }
    if (!read_rest(rows, lines, options, error) || !rows_finish(rows, error))
        return NULL;
    return g_steal_pointer(&trace);
}

static Trace *read_trace(TextLines *lines, const TraceOptions *options, GError **error)
{
    GError *cause = NULL;
    Trace *trace = read_lines(lines, options, &cause);
    if (cause)
        g_propagate_error(error, cause);
    return trace;
}

Trace *trace_load(const char *path, const TraceOptions *options, GError **error)
{
    g_autoptr(TextLines) lines = text_lines_open(path, TRACE_MAX_BYTES, error);
    return lines ? read_trace(lines, options, error) : NULL;
}

Trace *trace_parse(const char *bytes, size_t length, const char *name, const TraceOptions *options,
                   GError **error)
{
    g_autoptr(TextLines) lines = text_lines_of_bytes(bytes, length, name);
    return read_trace(lines, options, error);
}
