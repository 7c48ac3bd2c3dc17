#include "core/traces/rows.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/files/csv.h"
#include "core/sim/error.h"
#include "core/traces/channel.h"
#include "core/traces/timeline.h"

#define NO_COLUMN (-1)

/* A column as it is read. */
typedef struct {
    ColumnRole role;
    TraceChannel *channel;
    Timeline timeline;
    size_t first_text_line;
    bool looks_numeric; /* a column of text has a number, or starts with "12 mm" */
} Reading;

struct Rows {
    Trace *trace;
    const Layout *layout;
    guint width;
    Reading *readings;
    int time_column;
    int date_column;
    int kept_column;
    Timeline row_count; /* the time of a file that has none */
    DecimalMarks marks;
    GPtrArray *cells;
    bool ended;
};

#define warn(rows, line, format, ...)                                                              \
    g_ptr_array_add((rows)->trace->warnings,                                                       \
                    g_strdup_printf(format, (rows)->trace->name, line, __VA_ARGS__))

static const char *column_name(const Rows *rows, int column)
{
    return layout_column(rows->layout, (guint)column)->name;
}

static void settle_timing(Rows *rows, const TraceOptions *options)
{
    Trace *trace = rows->trace;
    const Layout *layout = rows->layout;
    if (rows->time_column != NO_COLUMN) {
        Reading *time = &rows->readings[rows->time_column];
        if (time->timeline.unit_ms == 0)
            time->timeline.unit_ms = options->time_unit_ms;
        if (time->timeline.unit_ms > 0 || options->period_ms == 0) {
            trace->time_column = g_strdup(column_name(rows, rows->time_column));
            trace->timing = time->timeline.unit_ms > 0 ? TRACE_TIMED : TRACE_TIME_WITHOUT_UNIT;
        } else {
            rows->time_column = NO_COLUMN;
        }
    }
    if (rows->time_column == NO_COLUMN) {
        rows->row_count.unit_ms = layout->period_ms > 0 ? layout->period_ms : options->period_ms;
        trace->timing = rows->row_count.unit_ms > 0 ? TRACE_TIMED : TRACE_UNTIMED;
    }
    if (options->period_ms > 0 && (rows->time_column != NO_COLUMN || layout->period_ms > 0))
        warn(rows, layout->header_line,
             _("%s:%zu: warning: the file has its own time, so %s is not used"), "--period-ms");
}

static bool find_kept_column(Rows *rows, const char *name, GError **error)
{
    rows->kept_column = layout_find_column(rows->layout, name);
    const Reading *kept =
        rows->kept_column != NO_COLUMN ? &rows->readings[rows->kept_column] : NULL;
    if (kept && kept->channel) {
        /* Asked for by name, so each of its cells must be a number. */
        rows->readings[rows->kept_column].role = COLUMN_VALUES;
        return true;
    }
    g_autofree char *quoted = excerpt(name);
    g_autofree char *names = layout_list_channels(rows->layout);
    return fail(error, _("%s:%zu: there is no channel “%s”; the channels are %s"),
                rows->trace->name, rows->layout->header_line, quoted, names);
}

static void set_up_column(Rows *rows, int index)
{
    const Column *column = layout_column(rows->layout, (guint)index);
    const ColumnRole role = column->role;
    Reading *reading = &rows->readings[index];
    reading->role = role;
    reading->timeline.unit_ms = role == COLUMN_TIME ? column->unit_ms : 1;
    if (role == COLUMN_VALUES || role == COLUMN_UNDECIDED || role == COLUMN_TEXT)
        reading->channel = trace_channel_new(column->name);
    else if (role == COLUMN_DATE && rows->date_column == NO_COLUMN)
        rows->date_column = index;
    else if (role >= COLUMN_CLOCK && rows->time_column == NO_COLUMN)
        rows->time_column = index;
}

Rows *rows_new(Trace *trace, const Layout *layout, const TraceOptions *options, GError **error)
{
    g_autoptr(Rows) rows = g_new(Rows, 1);
    *rows = (Rows){
        .trace = trace,
        .layout = layout,
        .width = layout->columns->len,
        .readings = g_new0(Reading, layout->columns->len),
        .time_column = NO_COLUMN,
        .date_column = NO_COLUMN,
        .kept_column = NO_COLUMN,
        .marks = {(char)(options->decimal_mark ? options->decimal_mark : layout->decimal_mark),
                  options->decimal_mark || layout->is_ungrouped},
        .cells = g_ptr_array_new(),
    };
    for (guint i = 0; i < rows->width; i++)
        set_up_column(rows, (int)i);
    settle_timing(rows, options);
    if (options->keep && !find_kept_column(rows, options->keep, error))
        return NULL;
    return g_steal_pointer(&rows);
}

void rows_free(Rows *rows)
{
    for (guint i = 0; i < rows->width; i++)
        g_clear_pointer(&rows->readings[i].channel, trace_channel_free);
    g_free(rows->readings);
    g_ptr_array_unref(rows->cells);
    g_free(rows);
}

static const char *cell_at(const Rows *rows, int column)
{
    return column != NO_COLUMN && (guint)column < rows->cells->len ? rows->cells->pdata[column]
                                                                   : "";
}

/* Leaves the values of "name value name value ...". */
static bool split_pairs(Rows *rows, char *text, GError **error)
{
    g_ptr_array_set_size(rows->cells, 0);
    char *rest = NULL;
    for (char *name; (name = strtok_r(rest ? NULL : text, " \t", &rest));) {
        char *value = strtok_r(NULL, " \t", &rest);
        const guint column = rows->cells->len;
        if (!value || column == rows->width ||
            !g_str_has_prefix(column_name(rows, (int)column), name))
            return fail(error, _("the row must have the names of line %zu, each before its value"),
                        rows->layout->header_line);
        g_ptr_array_add(rows->cells, value);
    }
    return true;
}

/* Blanks also stand in names and in empty cells, and would then shift values to other channels. */
static bool check_blank_separated(const Rows *rows, GError **error)
{
    guint filled = 0;
    bool has_hole = false;
    for (guint i = 0; i < rows->cells->len; i++) {
        if (cell_at(rows, (int)i)[0] != '\0')
            has_hole |= filled++ != i;
    }
    const bool is_first = rows->readings[0].timeline.line == 0;
    if (is_first ? filled == rows->width : !has_hole || rows->cells->len == rows->width)
        return true;
    return fail(error, _("with blanks between the cells, this row can be read in two ways; export "
                         "the recording with tabs or semicolons"));
}

static bool split_row(Rows *rows, char *text, GError **error)
{
    if (rows->layout->has_pairs)
        return split_pairs(rows, text, error);
    csv_split(text, rows->layout->separator, rows->cells);
    rows->ended = g_ascii_strcasecmp(cell_at(rows, 0), "EOF") == 0;
    if (rows->ended)
        return true;
    if (rows->layout->separator == ' ' && !check_blank_separated(rows, error))
        return false;
    for (guint i = rows->width; i < rows->cells->len; i++) {
        if (cell_at(rows, (int)i)[0] != '\0')
            return fail(error,
                        _("the row has %u cells, but line %zu names %u; a cell that holds the "
                          "separator, such as a decimal comma, needs quotes"),
                        rows->cells->len, rows->layout->header_line, rows->width);
    }
    return true;
}

/* `timeline` has no time for this line where its cell is empty. */
static bool read_value(Rows *rows, int column, const Timeline *timeline, size_t line,
                       GError **error)
{
    Reading *reading = &rows->readings[column];
    const char *cell = cell_at(rows, column);
    CellNumber number;
    const bool is_number = cell_number_parse(cell, &number);
    if (reading->role == COLUMN_UNDECIDED)
        reading->role = is_number ? COLUMN_VALUES : COLUMN_TEXT;
    if (reading->role == COLUMN_TEXT) {
        if (!is_number && reading->first_text_line == 0)
            reading->first_text_line = line;
        reading->looks_numeric |= is_number || (reading->first_text_line == line &&
                                                g_ascii_isdigit(cell[cell[0] == '-']));
        return true;
    }
    if (!is_number || timeline->line != line) {
        g_autofree char *name = excerpt(reading->channel->name);
        g_autofree char *quoted = excerpt(cell);
        return fail(error,
                    is_number ? _("%s is “%s”, but has no time; fill in the time, or drop the row")
                              : _("%s is “%s”, but must be a number, or empty for a gap"),
                    name, quoted);
    }
    const double value = decimal_marks_read(&rows->marks, &number, cell, line);
    trace_channel_add(reading->channel, timeline->now, value);
    if (column == rows->kept_column) {
        g_array_append_vals(rows->trace->times, &timeline->now, 1);
        g_array_append_val(rows->trace->values, value);
    }
    return true;
}

static bool read_time(Rows *rows, int column, size_t line, GError **error)
{
    Reading *reading = &rows->readings[column];
    const char *cell = cell_at(rows, column);
    return cell[0] == '\0' ||
           timeline_read(&reading->timeline, reading->role, cell, cell_at(rows, rows->date_column),
                         &rows->marks, line, error);
}

static bool read_cells(Rows *rows, size_t line, GError **error)
{
    const bool is_timed = rows->time_column != NO_COLUMN;
    const Timeline *timeline =
        is_timed ? &rows->readings[rows->time_column].timeline : &rows->row_count;
    if (is_timed ? !read_time(rows, rows->time_column, line, error)
                 : !timeline_count_row(&rows->row_count, line, error))
        return false;

    for (int i = 0; i < (int)MIN(rows->width, rows->cells->len); i++) {
        const Reading *reading = &rows->readings[i];
        if (reading->role == COLUMN_SCOPE_TIME && i != rows->time_column) {
            timeline = &reading->timeline;
            if (!read_time(rows, i, line, error))
                return false;
        } else if (reading->channel && cell_at(rows, i)[0] != '\0' &&
                   !read_value(rows, i, timeline, line, error)) {
            return false;
        }
    }
    return true;
}

bool rows_add(Rows *rows, char *text, size_t line, GError **error)
{
    if (rows->ended || line_is_comment(text))
        return true;
    return (split_row(rows, text, error) &&
            (rows->ended || csv_row_is_empty(rows->cells) || read_cells(rows, line, error))) ||
           fail_at(error, rows->trace->name, line);
}

static void warn_of_column(Rows *rows, int column)
{
    const Reading *reading = &rows->readings[column];
    g_autofree char *name = excerpt(column_name(rows, column));
    if (reading->looks_numeric)
        warn(rows, reading->first_text_line,
             _("%s:%zu: warning: “%s” is passed over, since most of its cells, like this one, are "
               "not plain numbers"),
             name);
    if (reading->timeline.first_repeat_line != 0)
        warn(rows, reading->timeline.first_repeat_line,
             _("%s:%zu: warning: “%s” repeats the time of the row before; of rows with one time, a "
               "replay shows the last"),
             name);
}

bool rows_finish(Rows *rows, GError **error)
{
    Trace *trace = rows->trace;
    for (int i = 0; i < (int)rows->width; i++) {
        Reading *reading = &rows->readings[i];
        warn_of_column(rows, i);
        if (!reading->channel || reading->channel->samples == 0)
            continue;
        if (i == rows->kept_column)
            trace->kept = reading->channel;
        g_ptr_array_add(trace->channels, g_steal_pointer(&reading->channel));
    }
    if (rows->row_count.line_after_hole != 0 && rows->layout->period_ms == 0)
        g_ptr_array_add(trace->warnings,
                        g_strdup_printf(_("%s:%zu: warning: the file has no time, and the empty "
                                          "row before this one is not counted as a period"),
                                        trace->name, rows->row_count.line_after_hole));
    const size_t line = rows->layout->header_line;
    if (trace->channels->len == 0)
        return fail(error, _("%s:%zu: no channel under these names has a number"), trace->name,
                    line);
    if (rows->kept_column != NO_COLUMN && !trace->kept) {
        g_autofree char *name = excerpt(column_name(rows, rows->kept_column));
        return fail(error, _("%s:%zu: the channel “%s” has no samples"), trace->name, line, name);
    }
    const guint warnings_before = trace->warnings->len;
    const bool settled = decimal_marks_check(&rows->marks, rows->layout->separator, trace->name,
                                             trace->warnings, error);
    trace->is_decimal_mark_assumed = trace->warnings->len > warnings_before;
    return settled;
}
