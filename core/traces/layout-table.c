/* Finds the separator and the header of a plain table, under any title lines.
 *
 * Each row of text is tried as the header under each separator. The one that names the most columns
 * of values wins, and one that names a time column beats any that does not. */
#include <glib/gi18n.h>
#include <string.h>

#include "core/traces/cell-number.h"
#include "core/traces/clock-time.h"
#include "core/traces/layout.h"
#include "core/traces/time-name.h"

/* On a tie the earlier wins, so one column with decimal commas is not taken for two. */
#define SEPARATORS "\t;|,"

#define TIME_COLUMN_SCORE (4 * TRACE_MAX_CHANNELS)

typedef struct {
    guint score;
    char separator;
    guint header;
    guint first_row;
    bool has_units;
} Candidate;

static bool is_value(const char *cell)
{
    CellNumber number;
    ClockTime time;
    return cell_number_parse(cell, &number) || clock_time_parse(cell, &time);
}

static guint count_filled(char **cells)
{
    guint count = 0;
    for (; *cells; cells++)
        count += **cells != '\0';
    return count;
}

/* After a time column, a channel may be called "1". */
static bool may_be_header(char **cells)
{
    if (!cells[0] || time_name_is_time(cells[0]))
        return cells[0] != NULL;
    for (; *cells; cells++) {
        if (is_value(*cells))
            return false;
    }
    return true;
}

static bool is_unit(const char *cell)
{
    static const char *const units[] = {"-", "m",   "mm",  "µm",     "um",    "in",  "inch", "deg",
                                        "°", "rad", "m/s", "mm/s",   "deg/s", "rpm", "N",    "Nm",
                                        "A", "V",   "%",   "counts", "bool",  NULL};
    return g_strv_contains(units, cell) || time_unit_ms(cell) > 0 ||
           ((cell[0] == '[' || cell[0] == '(') && strchr("])", cell[strlen(cell) - 1]));
}

/* Or it may be the header, under a title. */
static bool is_units_row(char **cells, char **names)
{
    if (!may_be_header(cells) || count_filled(cells) > count_filled(names))
        return false;
    guint units = 0;
    for (guint i = 0; cells[i] && names[i]; i++) {
        if (time_unit_ms(cells[i]) > 0 && time_name_is_time(names[i]))
            return true;
        if (time_name_is_time(cells[i]) && !is_unit(cells[i]))
            return false;
        units += is_unit(cells[i]);
    }
    return 2 * units > count_filled(cells);
}

static guint score_header(char **names, const GPtrArray *rows, guint first_row)
{
    const guint width = g_strv_length(names);
    g_autofree bool *has_values = g_new0(bool, width);
    for (guint row = first_row; row < rows->len && !may_be_header(rows->pdata[row]); row++) {
        char **cells = rows->pdata[row];
        for (guint i = 0; i < width && cells[i]; i++)
            has_values[i] = has_values[i] || (names[i][0] != '\0' && is_value(cells[i]));
    }
    guint score = 0;
    bool has_time = false;
    for (guint i = 0; i < width; i++) {
        score += has_values[i];
        has_time = has_time || (has_values[i] && time_name_is_time(names[i]));
    }
    return score + (has_time && score > 1 ? TIME_COLUMN_SCORE : 0);
}

/* Comments give no cells, unless they may hold the header. */
static GPtrArray *split_rows(const Head *head, char separator, bool with_comments)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (guint i = 0; i < head->len; i++) {
        const bool skipped = !with_comments && line_is_comment(head_line(head, i)->text);
        g_ptr_array_add(rows, skipped ? g_new0(char *, 1) : head_cells(head, i, separator));
    }
    return rows;
}

static void try_separator(Candidate *best, const Head *head, char separator, bool with_comments)
{
    g_autoptr(GPtrArray) rows = split_rows(head, separator, with_comments);
    for (guint row = 0; row + 1 < rows->len; row++) {
        char **names = rows->pdata[row];
        if (!may_be_header(names))
            continue;
        const bool has_units = is_units_row(rows->pdata[row + 1], names);
        const guint first_row = row + 1 + has_units;
        const guint score = score_header(names, rows, first_row);
        if (score > best->score)
            *best = (Candidate){score, separator, row, first_row, has_units};
    }
}

static void add_columns(Layout *layout, const Head *head, const Candidate *found)
{
    g_auto(GStrv) names = head_cells(head, found->header, found->separator);
    g_auto(GStrv) units = head_cells(head, found->header + found->has_units, found->separator);
    const guint unit_count = found->has_units ? g_strv_length(units) : 0;
    for (guint i = 0; names[i]; i++) {
        const size_t comment_mark = i == 0 && g_str_has_prefix(names[i], "# ") ? 2 : 0;
        layout_add_column(layout, names[i] + comment_mark, COLUMN_UNDECIDED);
        layout_column(layout, i)->unit_ms = i < unit_count ? time_unit_ms(units[i]) : 0;
    }
}

bool layout_of_table(Layout *layout, const Head *head)
{
    Candidate best = {0};
    for (int with_comments = 0; with_comments < 2; with_comments++) {
        for (const char *separator = SEPARATORS; *separator != '\0'; separator++)
            try_separator(&best, head, *separator, with_comments);
    }
    if (best.score == 0)
        return false;
    layout->label = _("Table");
    layout->separator = best.separator;
    layout->header_line = head_line(head, best.header)->number;
    layout->first_row = best.first_row;
    add_columns(layout, head, &best);
    layout_refine_tia_portal(layout);
    return true;
}
