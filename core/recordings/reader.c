#include "core/recordings/reader.h"

#include <glib/gi18n.h>

#include "core/recordings/channel.h"
#include "core/recordings/layout-search.h"
#include "core/recordings/rows.h"
#include "core/recordings/unread-rows.h"

#define ROWS_BETWEEN_REPORTS 256

static void warn_of_guesses(Recording *recording, const Layout *layout, TextGuess encoding)
{
    recording->guessed_unit_ms = layout->guessed_unit_ms;
    if (encoding.line != 0)
        recording_warn(
            recording, encoding.line,
            encoding.is_windows_1252
                ? _("the file is not UTF-8, and is read as Windows-1252; if its names look "
                    "wrong, choose its encoding (--encoding)")
                : _("this line has bytes that are not UTF-8; if the names look wrong, "
                    "choose the file's encoding (--encoding)"));
    for (guint i = 0; i < layout->doubts->len; i++) {
        const Doubt *doubt = &g_array_index(layout->doubts, Doubt, i);
        recording_warn(recording, doubt->line, "%s", doubt->text);
    }
}

/* `above` holds the rows before the head. */
static void warn_of_rows_above(Recording *recording, const Layout *layout, const Head *head,
                               UnreadRows above)
{
    for (guint i = 0; i < layout->first_row; i++) {
        if (head_line(head, i)->number != layout->header_line)
            unread_rows_consider(&above, head_line(head, i)->text, head_line(head, i)->number);
    }
    unread_rows_merge(&recording->unread, &above);
    if (above.count > 1)
        recording_warn(recording, above.first_line,
                       _("%zu rows of numbers from here on are above the table, and are not read; "
                         "to read them, choose an earlier first row (--first-row)"),
                       above.count);
    else if (above.count == 1 || layout->passed_over_line != 0)
        recording_warn(recording, above.count == 1 ? above.first_line : layout->passed_over_line,
                       _("this row has numbers, but is not read as samples; if the table "
                         "starts here, choose its first row (--first-row)"));
}

static bool report_progress(const TextLines *lines, const RecordingOptions *options, GError **error)
{
    if (options->progress_permille)
        g_atomic_int_set(options->progress_permille, (gint)(1000 * text_lines_share_read(lines)));
    return !g_cancellable_set_error_if_cancelled(options->cancellable, error);
}

static bool read_rest(Rows *rows, TextLines *lines, const RecordingOptions *options, GError **error)
{
    g_autoptr(GString) joined = g_string_new(NULL);
    for (size_t count = 0;; count++) {
        char *text = next_row_line(lines, joined, error);
        if (!text)
            return !*error && report_progress(lines, options, error);
        const HeadLine line = {text, text_lines_number(lines), text_lines_had_line_end(lines)};
        if (!rows_add(rows, &line, error) ||
            (count % ROWS_BETWEEN_REPORTS == 0 && !report_progress(lines, options, error)))
            return false;
    }
}

/* `error` may not be NULL, since it tells the end of the lines from a failure. */
static Recording *read_lines(TextLines *lines, const RecordingOptions *options, GError **error)
{
    g_auto(Layout) layout = {0};
    UnreadRows skipped = {0};
    g_autoptr(Head) head = head_read(lines, options, &skipped, error);
    if (!head || !layout_find(&layout, head, text_lines_name(lines), options, error))
        return NULL;

    g_autoptr(Recording) recording = recording_new(text_lines_name(lines), layout.label);
    g_autoptr(Rows) rows = rows_new(recording, &layout, head, options, error);
    if (!rows)
        return NULL;
    warn_of_rows_above(recording, &layout, head, skipped);
    for (guint i = layout.first_row; i < head->len; i++) {
        if (!rows_add(rows, head_line(head, i), error))
            return NULL;
    }
    if (!read_rest(rows, lines, options, error) || !rows_finish(rows, error))
        return NULL;
    warn_of_guesses(recording, &layout, text_lines_guess(lines));
    return g_steal_pointer(&recording);
}

static Recording *read_recording(TextLines *lines, const RecordingOptions *options, GError **error)
{
    GError *cause = NULL;
    Recording *recording = read_lines(lines, options, &cause);
    if (cause)
        g_propagate_error(error, cause);
    return recording;
}

Recording *recording_load(const char *path, const RecordingOptions *options, GError **error)
{
    g_autoptr(TextLines) lines = text_lines_open(path, RECORDING_MAX_BYTES, error);
    return lines ? read_recording(lines, options, error) : NULL;
}

Recording *recording_parse(const char *bytes, size_t length, const char *name,
                           const RecordingOptions *options, GError **error)
{
    g_autoptr(TextLines) lines = text_lines_of_bytes(bytes, length, name);
    return read_recording(lines, options, error);
}
