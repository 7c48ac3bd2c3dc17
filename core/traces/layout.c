#include "core/traces/layout.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/sim/error.h"
#include "core/traces/cell-number.h"
#include "core/traces/clock-time.h"
#include "core/traces/time-name.h"

#define MAX_LISTED_CHANNELS 60

/* What the head has in one column. */
typedef struct {
    guint numbers;
    guint clocks;
    guint dates;
    guint texts;
} Tally;

void layout_add_column(Layout *layout, const char *name, ColumnRole role)
{
    const Column column = {g_utf8_normalize(name, -1, G_NORMALIZE_NFC), role};
    g_array_append_val(layout->columns, column);
}

void layout_clear(Layout *layout)
{
    for (guint i = 0; layout->columns && i < layout->columns->len; i++)
        g_free(layout_column(layout, i)->name);
    g_clear_pointer(&layout->columns, g_array_unref);
}

static bool may_hold_values(const Column *column)
{
    return column->role == COLUMN_VALUES || column->role == COLUMN_UNDECIDED;
}

static char *fold_name(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *folded = g_utf8_casefold(text_trim(valid), -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
}

int layout_find_column(const Layout *layout, const char *name)
{
    g_autofree char *wanted = fold_name(name);
    int found = -1;
    guint matches = 0;
    for (guint i = 0; i < layout->columns->len; i++) {
        if (strcmp(layout_column(layout, i)->name, name) == 0)
            return (int)i;
        g_autofree char *folded = fold_name(layout_column(layout, i)->name);
        if (strcmp(folded, wanted) == 0 && matches++ == 0)
            found = (int)i;
    }
    /* A spreadsheet's guard, as `channels` prints it before a name such as "-X". */
    if (matches == 0 && name[0] == '\'' && name[1] != '\'')
        return layout_find_column(layout, name + 1);
    return matches == 1 ? found : -1;
}

char *layout_list_channels(const Layout *layout)
{
    GString *list = g_string_new(NULL);
    guint count = 0;
    for (guint i = 0; i < layout->columns->len && count <= MAX_LISTED_CHANNELS; i++) {
        if (!may_hold_values(layout_column(layout, i)))
            continue;
        g_autofree char *name = excerpt(layout_column(layout, i)->name);
        g_string_append(list, count++ > 0 ? ", " : "");
        g_string_append_printf(list, count > MAX_LISTED_CHANNELS ? "…" : _("“%s”"), name);
    }
    return g_string_free(list, FALSE);
}

static void tally_cell(Tally *tally, const char *cell, DecimalMarks *marks)
{
    CellNumber number;
    ClockTime time;
    if (cell_number_parse(cell, &number)) {
        decimal_marks_read(marks, &number, cell, 1);
        tally->numbers++;
    } else if (clock_time_parse(cell, &time)) {
        tally->clocks++;
    } else if (cell_date_parse(cell, &time.date)) {
        tally->dates++;
    } else {
        tally->texts += cell[0] != '\0';
    }
}

static ColumnRole role_of(const Tally *tally)
{
    const guint most = MAX(MAX(tally->numbers, tally->clocks), MAX(tally->dates, tally->texts));
    if (most == 0)
        return COLUMN_UNDECIDED;
    if (most == tally->numbers)
        return COLUMN_VALUES;
    if (most == tally->clocks)
        return COLUMN_CLOCK;
    return most == tally->dates ? COLUMN_DATE : COLUMN_TEXT;
}

static void judge_columns(Layout *layout, const Head *head)
{
    const guint width = layout->columns->len;
    g_autofree Tally *tallies = g_new0(Tally, width);
    DecimalMarks marks = {0};
    for (guint row = layout->first_row; row < head->len; row++) {
        if (line_is_comment(head_line(head, row)->text))
            continue;
        g_auto(GStrv) cells = head_cells(head, row, layout->separator);
        for (guint i = 0; i < width && cells[i]; i++)
            tally_cell(&tallies[i], cells[i], &marks);
    }
    if (marks.proven[0] != marks.proven[1] && !layout->is_ungrouped)
        layout->decimal_mark = marks.proven[0] ? '.' : ',';
    for (guint i = 0; i < width; i++) {
        Column *column = layout_column(layout, i);
        if (column->role == COLUMN_UNDECIDED)
            column->role = role_of(&tallies[i]);
        if (column->name[0] == '\0' && may_hold_values(column))
            column->role = COLUMN_IGNORED;
    }
}

/* How surely a column is the time; 0 if it is not. */
static int rank_as_time(const Column *column)
{
    if (column->role == COLUMN_TIME)
        return 4;
    if (column->role == COLUMN_CLOCK)
        return 2;
    if ((!may_hold_values(column) && column->role != COLUMN_TEXT) ||
        !time_name_is_time(column->name))
        return 0;
    return column->unit_ms > 0 || time_name_unit_ms(column->name) > 0
               ? 3
               : column->role == COLUMN_VALUES;
}

static int find_time_column(const Layout *layout)
{
    int found = -1;
    int best = 0;
    for (guint i = 0; i < layout->columns->len; i++) {
        const int rank = rank_as_time(layout_column(layout, i));
        if (rank > best) {
            best = rank;
            found = (int)i;
        }
    }
    return found;
}

/* Leaves one time column at most. */
static bool choose_time_column(Layout *layout, const char *name, GError **error)
{
    if (layout_column(layout, 0)->role == COLUMN_SCOPE_TIME || (layout->period_ms > 0 && !name))
        return true;
    const int chosen = name ? layout_find_column(layout, name) : find_time_column(layout);
    if (name && chosen < 0) {
        g_autofree char *quoted = excerpt(name);
        g_autofree char *names = layout_list_channels(layout);
        return fail(error, _("there is no column “%s”; the columns are %s"), quoted, names);
    }
    for (guint i = 0; i < layout->columns->len; i++) {
        Column *column = layout_column(layout, i);
        if ((int)i != chosen && (column->role == COLUMN_CLOCK || column->role == COLUMN_TIME)) {
            column->role = COLUMN_IGNORED;
        } else if ((int)i == chosen && column->role != COLUMN_CLOCK) {
            column->role = COLUMN_TIME;
            if (column->unit_ms == 0)
                column->unit_ms = time_name_unit_ms(column->name);
        }
    }
    return true;
}

static void make_names_unique(Layout *layout)
{
    /* From each name to how often it has been met. */
    g_autoptr(GHashTable) met = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < layout->columns->len; i++)
        g_hash_table_insert(met, layout_column(layout, i)->name, NULL);
    g_autoptr(GPtrArray) replaced = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < layout->columns->len; i++) {
        Column *column = layout_column(layout, i);
        if (!may_hold_values(column))
            continue;
        char *name = column->name;
        guint count = GPOINTER_TO_UINT(g_hash_table_lookup(met, name)) + 1;
        while (count > 1 && g_hash_table_contains(met, column->name)) {
            g_ptr_array_add(replaced, column->name);
            column->name = g_strdup_printf("%s (%u)", name, count);
            count += g_hash_table_contains(met, column->name);
        }
        g_hash_table_insert(met, name, GUINT_TO_POINTER(count));
    }
}

static bool check_width(const Layout *layout, GError **error)
{
    guint count = 0;
    for (guint i = 0; i < layout->columns->len; i++)
        count += may_hold_values(layout_column(layout, i));
    return count <= TRACE_MAX_CHANNELS ||
           fail(error, _("has more than the limit of %d channels"), TRACE_MAX_CHANNELS);
}

bool layout_find(Layout *layout, const Head *head, const char *file, const TraceOptions *options,
                 GError **error)
{
    *layout = (Layout){.columns = g_array_new(FALSE, FALSE, sizeof(Column))};
    if (head->len == 0)
        return fail(error, _("%s: is empty"), file);
    if (!layout_of_studio_5000(layout, head) && !layout_of_twincat(layout, head) &&
        !layout_of_halscope(layout, head) && !layout_of_table(layout, head))
        return fail(error,
                    _("%s:%zu: no row of names with numbers under it was found; a recording needs "
                      "a header such as “time_s,position”, and a row for each sample"),
                    file, head_line(head, 0)->number);
    judge_columns(layout, head);
    if (!choose_time_column(layout, options->time_column, error) || !check_width(layout, error))
        return fail_at(error, file, layout->header_line);
    make_names_unique(layout);
    return true;
}
