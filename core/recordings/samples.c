#include "core/recordings/samples.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/recordings/cell-unit.h"
#include "core/recordings/channel.h"
#include "core/recordings/stamps.h"

/* A column as it is read. */
typedef struct {
    ColumnRole role;
    RecordingChannel *channel;
    Timeline *timeline; /* the channel's */
    SharedStamps stamps;
    size_t first_text_line;
    bool looks_numeric;      /* a column of text has a number, or starts with one such as "<12" */
    size_t first_error_line; /* of a spreadsheet */
    size_t other_unit_line;
} Reading;

struct Samples {
    Recording *recording;
    const Layout *layout;
    guint width;
    Reading *readings;
    GArray *timelines; /* one that counts rows, where the file has no time */
    int kept_column;
    guint channel_count;
    DecimalMarks marks;
    size_t first_infinite_line;
    int first_infinite_column;
};

static char *quoted_name(const Samples *samples, int column)
{
    return error_excerpt(layout_column(samples->layout, (guint)column)->name);
}

static Timeline *timeline_at(const Samples *samples, guint index)
{
    return &g_array_index(samples->timelines, Timeline, index);
}

/* False where there is none, or a period takes the place of one that has no unit. */
static bool add_time_columns(Samples *samples, const RecordingOptions *options)
{
    Recording *recording = samples->recording;
    for (guint i = 0; i < samples->width; i++) {
        const Column *column = layout_column(samples->layout, i);
        if (!column_is_time(column))
            continue;
        Timeline timeline = timeline_of_column(column, (int)i);
        timeline.unit_ms = timeline.unit_ms > 0 ? timeline.unit_ms : options->time_unit_ms;
        if (!recording->time_column ||
            (timeline.unit_ms == 0 && recording->timing == RECORDING_TIMED)) {
            g_free(recording->time_column);
            recording->time_column = g_strdup(column->name);
            recording->timing =
                timeline.unit_ms > 0 ? RECORDING_TIMED : RECORDING_TIME_WITHOUT_UNIT;
        }
        g_array_append_val(samples->timelines, timeline);
    }
    return recording->time_column &&
           (recording->timing == RECORDING_TIMED || options->period_ms == 0);
}

static void settle_timing(Samples *samples, const RecordingOptions *options)
{
    Recording *recording = samples->recording;
    const Layout *layout = samples->layout;
    if (!add_time_columns(samples, options)) {
        g_clear_pointer(&recording->time_column, g_free);
        g_array_set_size(samples->timelines, 1);
        *timeline_at(samples, 0) =
            timeline_of_rows(layout->period_ms > 0 ? layout->period_ms : options->period_ms);
        recording->timing =
            timeline_at(samples, 0)->unit_ms > 0 ? RECORDING_TIMED : RECORDING_UNTIMED;
    }
    if (options->period_ms > 0 && (recording->time_column || layout->period_ms > 0))
        recording_warn(recording, layout->header_line,
                       _("the file has its own time, so %s is not used"), "--period-ms");
}

static void set_up_column(Samples *samples, guint index)
{
    const Column *column = layout_column(samples->layout, index);
    Reading *reading = &samples->readings[index];
    reading->role = column->role;
    if (!column_may_hold_values(column) && column->role != COLUMN_TEXT)
        return;
    samples->channel_count += column->role == COLUMN_VALUES;
    reading->channel = recording_channel_new(column->name);
    reading->timeline = timeline_at(samples, 0);
    for (guint i = 0; i < samples->timelines->len; i++) {
        if (timeline_at(samples, i)->index == column->time_column)
            reading->timeline = timeline_at(samples, i);
    }
}

static bool find_kept_column(Samples *samples, const char *name, GError **error)
{
    samples->kept_column = layout_find_column(samples->layout, name);
    if (samples->kept_column != NO_COLUMN && samples->readings[samples->kept_column].channel) {
        /* Asked for by name, so each of its cells must be a number. */
        samples->readings[samples->kept_column].role = COLUMN_VALUES;
        return true;
    }
    g_autofree char *quoted = error_excerpt(name);
    g_autofree char *names = layout_list_channels(samples->layout);
    return error_fail(error, _("%s:%zu: there is no channel “%s”; the channels are %s"),
                      samples->recording->name, samples->layout->header_line, quoted, names);
}

Samples *samples_new(Recording *recording, const Layout *layout, const RecordingOptions *options,
                     GError **error)
{
    Samples *samples = g_new(Samples, 1);
    *samples = (Samples){
        .recording = recording,
        .layout = layout,
        .width = layout->columns->len,
        .readings = g_new0(Reading, layout->columns->len),
        .timelines = g_array_new(FALSE, FALSE, sizeof(Timeline)),
        .kept_column = NO_COLUMN,
        .marks = {layout->decimal_mark, options->decimal_mark || layout->is_ungrouped},
    };
    settle_timing(samples, options);
    for (guint i = 0; i < samples->width; i++)
        set_up_column(samples, i);
    if (options->keep && !find_kept_column(samples, options->keep, error))
        g_clear_pointer(&samples, samples_free);
    return samples;
}

void samples_free(Samples *samples)
{
    for (guint i = 0; i < samples->width; i++)
        g_clear_pointer(&samples->readings[i].channel, recording_channel_free);
    g_free(samples->readings);
    g_array_unref(samples->timelines);
    g_free(samples);
}

const RecordingChannel *samples_channel(const Samples *samples, guint column)
{
    const bool holds_values =
        column < samples->width && samples->readings[column].role == COLUMN_VALUES;
    return holds_values ? samples->readings[column].channel : NULL;
}

/* "inf" is past any limit, so it is a gap only in a channel that need not be the position. */
static bool take_as_gap(Samples *samples, int column, const char *cell, size_t line)
{
    if (cell_is_spreadsheet_error(cell)) {
        Reading *reading = &samples->readings[column];
        reading->first_error_line = reading->first_error_line ? reading->first_error_line : line;
        return true;
    }
    if (!cell_is_infinite(cell))
        return cell_is_nan(cell);
    if (samples->first_infinite_line == 0) {
        samples->first_infinite_line = line;
        samples->first_infinite_column = column;
    }
    return column != samples->kept_column && samples->channel_count > 1;
}

static void note_text(Reading *reading, const char *cell, bool is_number, size_t line)
{
    if (!is_number && reading->first_text_line == 0)
        reading->first_text_line = line;
    reading->looks_numeric |= is_number || (reading->first_text_line == line &&
                                            g_ascii_isdigit(cell[strspn(cell, "+-−.,(<>~=$' ")]));
}

static bool fail_in_cell(const Reading *reading, const char *cell, bool is_number, GError **error)
{
    g_autofree char *name = error_excerpt(reading->channel->name);
    g_autofree char *quoted = error_excerpt(cell);
    return error_fail(error,
                      is_number
                          ? _("%s is “%s”, but has no time; fill in the time, or delete the row")
                          : _("%s is “%s”, but must be a number, or empty for a gap"),
                      name, quoted);
}

/* Some programs scale each cell by itself, as in "999 mm" and "1.00 m". */
static bool meet_other_unit(Samples *samples, int column, const char *cell, size_t line,
                            GError **error)
{
    Reading *reading = &samples->readings[column];
    if (column == samples->kept_column || samples->channel_count == 1) {
        g_autofree char *name = quoted_name(samples, column);
        return error_fail(error,
                          _("%s is “%s”, but its first cell is in %s; export it with one unit"),
                          name, cell, layout_column(samples->layout, (guint)column)->cell_unit);
    }
    reading->other_unit_line = line;
    samples->channel_count--;
    g_clear_pointer(&reading->channel, recording_channel_free);
    return true;
}

static bool read_value(Samples *samples, int column, const char *cell, size_t line, GError **error)
{
    Reading *reading = &samples->readings[column];
    const Timeline *timeline = reading->timeline;
    CellNumber number;
    bool is_number = cell_number_parse(cell, &number);
    if (!is_number && layout_column(samples->layout, (guint)column)->cell_unit) {
        const char *unit = cell_parse_with_unit(cell, &number);
        if (unit && unit != layout_column(samples->layout, (guint)column)->cell_unit)
            return meet_other_unit(samples, column, cell, line, error);
        is_number = unit != NULL;
    }
    if (!is_number && reading->role != COLUMN_TEXT && take_as_gap(samples, column, cell, line))
        return true;
    if (reading->role == COLUMN_UNDECIDED)
        reading->role = is_number ? COLUMN_VALUES : COLUMN_TEXT;
    if (reading->role == COLUMN_TEXT) {
        note_text(reading, cell, is_number, line);
        return true;
    }
    if (!is_number || timeline->line != line)
        return fail_in_cell(reading, cell, is_number, error);

    const double value = decimal_marks_read(&samples->marks, &number, cell, line);
    stamps_count(&reading->stamps, reading->channel, timeline);
    recording_channel_add(reading->channel, timeline->now, value);
    if (column == samples->kept_column) {
        g_array_append_vals(samples->recording->times, &timeline->now, 1);
        g_array_append_val(samples->recording->values, value);
    }
    return true;
}

static bool read_time(Samples *samples, Timeline *timeline, const GPtrArray *cells, size_t line,
                      GError **error)
{
    if (!timeline->column)
        return timeline_count_row(timeline, line, error);
    const char *cell = cell_at(cells, timeline->index);
    return cell[0] == '\0' ||
           (!g_ascii_isdigit(cell[0]) && (cell_is_nan(cell) || cell_is_spreadsheet_error(cell))) ||
           timeline_read(timeline, cells, &samples->marks, line, error);
}

bool samples_accept_times(const Samples *samples, const GPtrArray *cells)
{
    for (guint i = 0; i < samples->timelines->len; i++) {
        Timeline trial = *timeline_at(samples, i);
        DecimalMarks marks = samples->marks;
        if (trial.column && cell_at(cells, trial.index)[0] != '\0' &&
            !timeline_read(&trial, cells, &marks, trial.line + 1, NULL))
            return false;
    }
    return true;
}

bool samples_add(Samples *samples, const GPtrArray *cells, size_t line, GError **error)
{
    for (guint i = 0; i < samples->timelines->len; i++) {
        if (!read_time(samples, timeline_at(samples, i), cells, line, error))
            return false;
    }
    for (guint i = 0; i < MIN(samples->width, cells->len); i++) {
        const char *cell = cells->pdata[i];
        if (samples->readings[i].channel && cell[0] != '\0' &&
            !read_value(samples, (int)i, cell, line, error))
            return false;
    }
    return true;
}

static void warn_of_columns(const Samples *samples)
{
    for (guint i = 0; i < samples->width; i++) {
        g_autofree char *name = quoted_name(samples, (int)i);
        if (samples->readings[i].looks_numeric && samples->readings[i].first_text_line != 0)
            recording_warn(samples->recording, samples->readings[i].first_text_line,
                           _("“%s” is ignored, because most of its cells, like this one, are not "
                             "plain numbers"),
                           name);
        if (samples->readings[i].other_unit_line != 0)
            recording_warn(samples->recording, samples->readings[i].other_unit_line,
                           _("“%s” is ignored, because its unit changes here"), name);
        if (samples->readings[i].first_error_line != 0 &&
            (samples->kept_column == NO_COLUMN || (int)i == samples->kept_column))
            recording_warn(samples->recording, samples->readings[i].first_error_line,
                           _("“%s” holds a spreadsheet's error here; such cells are read as gaps"),
                           name);
        if (samples->first_infinite_line != 0 && (int)i == samples->first_infinite_column)
            recording_warn(samples->recording, samples->first_infinite_line,
                           _("“%s” is infinite here; such cells are not counted as samples, and a "
                             "channel that has one cannot be played"),
                           name);
    }
}

/* Once, and for the channel that is played, if there is one. */
static void warn_of_shared_stamps(const Samples *samples)
{
    for (guint i = 0; i < samples->width; i++) {
        const Reading *reading = &samples->readings[i];
        if (reading->stamps.first_shared_line == 0 ||
            (samples->kept_column != NO_COLUMN && (int)i != samples->kept_column))
            continue;
        g_autofree char *name = quoted_name(samples, reading->timeline->index);
        recording_warn(
            samples->recording, reading->stamps.first_shared_line,
            _("“%s” repeats the time of the row before; rows that share a time stamp are "
              "spread evenly over it"),
            name);
        return;
    }
}

static void warn_of_timeline(const Samples *samples, const Timeline *timeline)
{
    if (timeline->line_after_hole != 0 && samples->layout->period_ms == 0)
        recording_warn(
            samples->recording, timeline->line_after_hole,
            _("the file has no time, and the empty row before this one is not counted as a "
              "period"));
    if (timeline->hour_skipped_line != 0)
        recording_warn(
            samples->recording, timeline->hour_skipped_line,
            _("the clock jumps forward by one hour, which is read as a pause; if summer time "
              "began here, the recording is one hour shorter"));
    if (timeline->hour_repeated_line != 0)
        recording_warn(
            samples->recording, timeline->hour_repeated_line,
            _("the clock goes back by one hour, which is read as the end of summer time, so "
              "the recording goes on"));
}

static void hand_over(Samples *samples, guint column)
{
    Recording *recording = samples->recording;
    Reading *reading = &samples->readings[column];
    if (!reading->channel || reading->channel->samples == 0)
        return;
    stamps_settle_channel(reading->channel, &reading->stamps, reading->timeline);
    if ((int)column == samples->kept_column) {
        recording->kept = reading->channel;
        stamps_settle_samples(recording->times, recording->values, reading->timeline);
    }
    g_ptr_array_add(recording->channels, g_steal_pointer(&reading->channel));
}

bool samples_finish(Samples *samples, GError **error)
{
    Recording *recording = samples->recording;
    warn_of_columns(samples);
    warn_of_shared_stamps(samples);
    for (guint i = 0; i < samples->timelines->len; i++)
        warn_of_timeline(samples, timeline_at(samples, i));
    for (guint i = 0; i < samples->width; i++)
        hand_over(samples, i);

    const size_t line = samples->layout->header_line;
    if (recording->channels->len == 0)
        return error_fail(error, _("%s:%zu: no channel of this table has a number"),
                          recording->name, line);
    if (samples->kept_column != NO_COLUMN && !recording->kept) {
        g_autofree char *name = quoted_name(samples, samples->kept_column);
        return error_fail(error, _("%s:%zu: the channel “%s” has no samples"), recording->name,
                          line, name);
    }
    return decimal_marks_check(&samples->marks, samples->layout->separator.mark, recording->name,
                               recording->warnings, error);
}
