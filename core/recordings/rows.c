#include "core/recordings/rows.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/csv.h"
#include "core/base/error.h"
#include "core/recordings/cell-kind.h"
#include "core/recordings/cut-off.h"
#include "core/recordings/tags.h"
#include "core/recordings/unread-rows.h"

/* Lines that are no samples. They are facts under the table, unless more samples follow. */
typedef struct {
    size_t line; /* of the first, or 0 */
    bool follows_blank_line;
    GPtrArray *bad_row; /* the cells of the first that is more than a remark */
    size_t bad_line;
    bool ends_with_names;    /* the latest may head another table */
    bool ends_with_same_key; /* and surely does, since its key column has this table's name */
    size_t numbers_line;     /* the first that might hold a sample after all */
} Aside;

struct Rows {
    Recording *recording;
    const Layout *layout;
    Samples *samples; /* with tags, it gets no rows, and only tells what the columns hold */
    int key_column;   /* a row with text here has no samples */
    GPtrArray *cells;
    guint cells_before;
    size_t line_before;
    size_t short_rows;
    size_t short_last_line; /* of the latest samples, if they lack a cell */
    GPtrArray *names;       /* as the file has them; NULL without any */
    HeadLine held; /* the latest row of pairs, until another shows that it is not the last */
    Aside aside;
    bool has_warned_of_aside;
    bool is_under_names; /* they were repeated, and units may follow them */
    bool ended;
    Tags *tags;                /* NULL unless each row names its signal */
    UnreadRows unread;         /* among the lines put aside, and those after the end */
    size_t another_table_line; /* or 0 */
};

static GPtrArray *copy_cells(const GPtrArray *cells)
{
    GPtrArray *copy = g_ptr_array_new_full(cells->len, g_free);
    for (guint i = 0; i < cells->len; i++)
        g_ptr_array_add(copy, g_strdup(cells->pdata[i]));
    return copy;
}

static int find_key_column(const Layout *layout)
{
    int first_channel = 0;
    for (int i = (int)layout->columns->len - 1; i >= 0; i--) {
        if (layout_column(layout, (guint)i)->role == COLUMN_VALUES)
            first_channel = i;
    }
    const int time = layout_column(layout, (guint)first_channel)->time_column;
    return time != NO_COLUMN ? time : first_channel;
}

static void remember_names(Rows *rows, const Head *head)
{
    for (guint i = 0; i < rows->layout->first_row; i++) {
        if (head_line(head, i)->number != rows->layout->header_line)
            continue;
        g_autofree char *text = g_strdup(head_line(head, i)->text);
        separator_split(rows->layout->separator, text, rows->cells);
        rows->names = copy_cells(rows->cells);
    }
}

Rows *rows_new(Recording *recording, const Layout *layout, const Head *head,
               const RecordingOptions *options, GError **error)
{
    const bool has_tags = layout->tag_column != NO_COLUMN;
    RecordingOptions untagged = *options;
    untagged.keep = has_tags ? NULL : options->keep;
    Samples *samples = samples_new(recording, layout, &untagged, error);
    if (!samples)
        return NULL;
    Rows *rows = g_new(Rows, 1);
    *rows = (Rows){recording, layout, samples, find_key_column(layout), g_ptr_array_new()};
    rows->tags = has_tags ? tags_new(recording, layout, options) : NULL;
    remember_names(rows, head);
    return rows;
}

static void clear_aside(Aside *aside)
{
    g_clear_pointer(&aside->bad_row, g_ptr_array_unref);
    *aside = (Aside){0};
}

void rows_free(Rows *rows)
{
    samples_free(rows->samples);
    g_clear_pointer(&rows->tags, tags_free);
    g_ptr_array_unref(rows->cells);
    g_clear_pointer(&rows->names, g_ptr_array_unref);
    g_free(rows->held.text);
    clear_aside(&rows->aside);
    g_free(rows);
}

static guint width_of(const Rows *rows)
{
    return rows->layout->columns->len;
}

static bool add_samples(Rows *rows, const GPtrArray *cells, size_t line, GError **error)
{
    return (rows->tags ? tags_add(rows->tags, cells, line, error)
                       : samples_add(rows->samples, cells, line, error)) ||
           error_fail_at(error, rows->recording->name, line);
}

/* Leaves the values of "name value name value ...". */
static bool split_pairs(Rows *rows, const HeadLine *line, GError **error)
{
    g_ptr_array_set_size(rows->cells, 0);
    char *rest = NULL;
    for (char *name; (name = strtok_r(rest ? NULL : line->text, " \t", &rest));) {
        char *value = strtok_r(NULL, " \t", &rest);
        const guint column = rows->cells->len;
        if (!value || column == width_of(rows) ||
            !g_str_has_prefix(layout_column(rows->layout, column)->name, name))
            return error_fail(
                error, _("%s:%zu: the row must have the names of line %zu, each before its value"),
                rows->recording->name, line->number, rows->layout->header_line);
        g_ptr_array_add(rows->cells, value);
    }
    return true;
}

/* Halscope wrote one row more than it had recorded, so the last is never read. */
static bool add_pairs(Rows *rows, const HeadLine *line, GError **error)
{
    const HeadLine earlier = rows->held;
    g_autofree char *text = earlier.text;
    rows->held = (HeadLine){g_strdup(line->text), line->number};
    return !text || (split_pairs(rows, &earlier, error) &&
                     add_samples(rows, rows->cells, earlier.number, error));
}

static guint count_filled(const GPtrArray *cells)
{
    guint count = 0;
    for (guint i = 0; i < cells->len; i++)
        count += cell_at(cells, (int)i)[0] != '\0';
    return count;
}

/* Where the separator also stands in names and in empty cells, it could shift values to other
 * channels. */
static bool has_cells_in_place(const Rows *rows)
{
    const GPtrArray *cells = rows->cells;
    if (rows->layout->separator.merges) {
        for (guint i = cells->len; i < width_of(rows); i++) {
            if (samples_channel(rows->samples, i))
                return false;
        }
        return true;
    }
    if (rows->layout->separator.mark != ' ')
        return true;
    const guint filled = count_filled(cells);
    bool has_hole = false;
    for (guint i = 0; i < filled; i++)
        has_hole |= cell_at(cells, (int)i)[0] == '\0';
    return rows->cells_before == 0 ? filled == width_of(rows)
                                   : !has_hole || cells->len == width_of(rows);
}

static bool check_cells(const Rows *rows, GError **error)
{
    const Layout *layout = rows->layout;
    if (!has_cells_in_place(rows))
        return error_fail(error,
                          layout->separator.mark == ' '
                              ? _("with blanks between the cells, this row can be read in two "
                                  "ways; export the recording with tabs or semicolons")
                              : _("with doubled tabs between the cells, this row can be read in "
                                  "two ways; export the recording with commas or semicolons"));
    if (layout->separator.merges && layout_column(layout, width_of(rows) - 1)->role == COLUMN_TEXT)
        return true;
    for (guint i = width_of(rows); i < rows->cells->len; i++) {
        if (cell_at(rows->cells, (int)i)[0] != '\0')
            return error_fail(
                error,
                layout->has_names
                    ? _("the row has %u cells, but line %zu names %u; a cell that holds "
                        "the separator, such as a decimal comma, needs quotes")
                    : _("the row has %u cells, but line %zu has %u; a cell that holds the "
                        "separator, such as a decimal comma, needs quotes"),
                rows->cells->len, layout->header_line, width_of(rows));
    }
    return true;
}

static guint count_in_channels(const Rows *rows, CellKind kind)
{
    guint count = 0;
    for (guint i = 0; i < MIN(rows->cells->len, width_of(rows)); i++)
        count += samples_channel(rows->samples, i) && cell_kind(rows->cells->pdata[i]) == kind;
    return count;
}

static bool is_aside(const Rows *rows, size_t line)
{
    const char *key = cell_at(rows->cells, rows->key_column);
    const bool is_after_break = rows->aside.line != 0 || line > rows->line_before + 1;
    const char *first = cell_at(rows->cells, 0);
    if (rows->cells_before == 0)
        return false;
    if (g_ascii_isalpha(first[0]) && samples_channel(rows->samples, 0) &&
        cell_kind(first) == CELL_TEXT)
        return true;
    if (g_ascii_isdigit(key[0]) && !is_after_break)
        return false;
    const CellKind kind = cell_kind(key);
    if (kind != CELL_EMPTY)
        return !cell_kind_is_value(kind) ||
               (rows->aside.line != 0 && 2 * rows->cells->len <= rows->cells_before);
    /* A row with a gap in the key column has samples in others, and no label. */
    return rows->aside.bad_row || (cell_kind(first) == CELL_TEXT && rows->key_column > 0 &&
                                   (is_after_break || count_in_channels(rows, CELL_NUMBER) == 0));
}

static bool repeats_the_names(const Rows *rows)
{
    for (guint i = 0; rows->names && i < MAX(rows->names->len, rows->cells->len); i++) {
        if (!g_str_equal(cell_at(rows->names, (int)i), cell_at(rows->cells, (int)i)))
            return false;
    }
    return rows->names != NULL;
}

static void warn_of_aside(Rows *rows, size_t line, const char *text)
{
    if (!rows->has_warned_of_aside)
        recording_warn(rows->recording, line, "%s", text);
    rows->has_warned_of_aside = true;
}

static void consider_as_unread(Rows *rows, size_t line)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < rows->cells->len; i++)
        g_string_append_printf(text, "%s;", cell_at(rows->cells, (int)i));
    unread_rows_consider(&rows->unread, text->str, line);
}

static void put_aside(Rows *rows, size_t line)
{
    Aside *aside = &rows->aside;
    if (repeats_the_names(rows)) {
        warn_of_aside(rows, line,
                      _("the column names are repeated here; the rows after them are read as "
                        "more of the same recording"));
        clear_aside(aside);
        rows->is_under_names = true;
        return;
    }
    consider_as_unread(rows, line);
    if (rows->is_under_names && count_in_channels(rows, CELL_NUMBER) == 0)
        return;
    if (aside->line == 0)
        *aside = (Aside){line, line > rows->line_before + 1};
    const guint filled = count_filled(rows->cells);
    const bool has_numbers = count_in_channels(rows, CELL_NUMBER) > 0;
    if (!aside->bad_row && (filled > 1 || has_numbers || width_of(rows) == 1)) {
        aside->bad_row = copy_cells(rows->cells);
        aside->bad_line = line;
    }
    aside->ends_with_names = filled > 1 && !has_numbers;
    aside->ends_with_same_key = rows->names && g_str_equal(cell_at(rows->names, rows->key_column),
                                                           cell_at(rows->cells, rows->key_column));
    if (has_numbers && !aside->follows_blank_line && aside->numbers_line == 0)
        aside->numbers_line = line;
}

/* Numbers follow what seemed to be the end of the table. */
static bool resume(Rows *rows, size_t line, GError **error)
{
    const Aside *aside = &rows->aside;
    if (aside->ends_with_names && (aside->follows_blank_line || aside->ends_with_same_key)) {
        rows->another_table_line = rows->line_before;
        unread_rows_add(&rows->unread, line);
        rows->ended = true;
    } else if (aside->bad_row && !add_samples(rows, aside->bad_row, aside->bad_line, error)) {
        return false;
    } else {
        warn_of_aside(rows, aside->line,
                      _("this line, and any other remark between the samples, is ignored"));
    }
    clear_aside(&rows->aside);
    return true;
}

static bool is_cut_off(Rows *rows, size_t line, bool has_open_quote)
{
    const char *key = cell_at(rows->cells, rows->key_column);
    if (rows->aside.line != 0 || (g_ascii_isalpha(key[0]) && cell_kind(key) == CELL_TEXT))
        return false;
    const Samples *of_tag = rows->tags ? tags_samples(rows->tags, rows->cells) : NULL;
    const CutOff cut = has_open_quote ? CUT_OFF_SURELY
                                      : cut_off_judge(rows->layout, of_tag ? of_tag : rows->samples,
                                                      rows->cells, rows->cells_before);
    if (cut == CUT_OFF_NO)
        return false;
    unread_rows_add(&rows->recording->unread, line);
    recording_warn(
        rows->recording, line,
        cut == CUT_OFF_SURELY
            ? _("the last line is short and has no line end, so it was cut off; it is "
                "not read")
            : _("the last line has no line end, and its last number seems to be cut off, so it "
                "is not read; if the line is whole, add a line end"));
    return true;
}

static bool add_row(Rows *rows, size_t line, GError **error)
{
    if (rows->aside.line != 0 && !resume(rows, line, error))
        return false;
    if (rows->ended)
        return true;
    if (!check_cells(rows, error))
        return error_fail_at(error, rows->recording->name, line);
    const bool is_short =
        cut_off_lacks_cells(rows->layout, rows->samples, rows->cells, rows->cells_before);
    rows->short_rows += is_short;
    rows->short_last_line = is_short ? line : 0;
    rows->cells_before = rows->cells->len;
    rows->is_under_names = false;
    return add_samples(rows, rows->cells, line, error);
}

bool rows_add(Rows *rows, const HeadLine *line, GError **error)
{
    if (rows->ended)
        unread_rows_consider(&rows->unread, line->text, line->number);
    if (rows->ended || line_is_comment(line->text))
        return true;
    if (rows->layout->has_pairs)
        return add_pairs(rows, line, error);
    const bool has_open_quote = !line->has_end && csv_line_is_open(line->text);
    separator_split(rows->layout->separator, line->text, rows->cells);
    rows->ended = g_ascii_strcasecmp(cell_at(rows->cells, 0), "EOF") == 0;
    if (rows->ended || csv_row_is_empty(rows->cells) ||
        (!line->has_end && is_cut_off(rows, line->number, has_open_quote)))
        return true;

    bool is_read = true;
    if (is_aside(rows, line->number))
        put_aside(rows, line->number);
    else
        is_read = add_row(rows, line->number, error);
    rows->line_before = line->number;
    return is_read;
}

static void warn_of_unread(const Rows *rows)
{
    const size_t count = rows->unread.count;
    unread_rows_merge(&rows->recording->unread, &rows->unread);
    if (rows->another_table_line != 0)
        recording_warn(rows->recording, rows->another_table_line,
                       _("another table starts here, and is not read; to read it, choose its first "
                         "row (--first-row)"));
    else if (count > 0)
        recording_warn(rows->recording, rows->unread.first_line,
                       ngettext("%zu row of numbers does not belong to the table, and is not read",
                                "%zu rows of numbers from here on do not belong to the table, and "
                                "are not read; to read them, choose their first row (--first-row)",
                                count),
                       count);
    else if (rows->aside.numbers_line != 0)
        recording_warn(rows->recording, rows->aside.numbers_line,
                       _("this row is read as a note under the table, and its numbers are not read "
                         "as samples"));
}

bool rows_finish(Rows *rows, GError **error)
{
    /* Channels with times of their own end where they like. */
    const bool has_one_time = layout_column(rows->layout, 0)->time_column ==
                              layout_column(rows->layout, width_of(rows) - 1)->time_column;
    if (rows->short_rows == 1 && rows->short_last_line != 0 && has_one_time)
        recording_warn(rows->recording, rows->short_last_line,
                       _("the last row has fewer cells than the others, and may be cut off; it is "
                         "read as it is"));
    warn_of_unread(rows);
    return rows->tags ? tags_finish(rows->tags, error) : samples_finish(rows->samples, error);
}
