#include "core/traces/timeline.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/sim/error.h"

#define FILETIME_DIGITS 18
#define FILETIME_TICKS_PER_MS 10000.0

static bool move_to(Timeline *timeline, double time, const char *cell, size_t line, GError **error)
{
    /* To the microsecond, so that 0.007 s is 7 ms exactly. */
    if (timeline->unit_ms > 0)
        time = nearbyint(time * 1000) / 1000;
    if (time < timeline->now) {
        g_autofree char *quoted = excerpt(cell);
        return fail(error,
                    _("time runs backwards: “%s” is earlier than the time on line %zu; sort the "
                      "rows by time, or split the file here"),
                    quoted, timeline->line);
    }
    if (!isfinite(time) || (timeline->unit_ms > 0 && time > TRACE_MAX_DURATION_MS))
        return fail(error, _("the recording lasts longer than the limit of %d days"),
                    TRACE_MAX_DAYS);
    if (time == timeline->now && timeline->line != 0 && timeline->first_repeat_line == 0)
        timeline->first_repeat_line = line;
    timeline->now = time;
    timeline->line = line;
    return true;
}

static bool read_clock(Timeline *timeline, const char *cell, const char *date, double *time)
{
    ClockTime clock;
    if (!clock_time_parse(cell, &clock))
        return false;
    CellDate beside;
    if (date && clock.date.reading[0] == 0 && clock.date.reading[1] == 0 &&
        cell_date_parse(date, &beside))
        clock.date = beside;
    if (timeline->line != 0)
        timeline->clock_sum_ms += clock_time_step_ms(&timeline->clock, &clock);
    timeline->clock = clock;
    *time = timeline->clock_sum_ms;
    return true;
}

static bool is_filetime(const char *cell)
{
    return strspn(cell, "0123456789") == FILETIME_DIGITS && cell[FILETIME_DIGITS] == '\0';
}

/* As a whole number, since a double cannot hold one. */
static bool read_filetime(Timeline *timeline, const char *cell, double *time)
{
    if (!is_filetime(cell))
        return false;
    const int64_t ticks = g_ascii_strtoll(cell, NULL, 10);
    if (timeline->line == 0)
        timeline->first_filetime = ticks;
    *time = (double)(ticks - timeline->first_filetime) / FILETIME_TICKS_PER_MS;
    return true;
}

static bool read_number(Timeline *timeline, const char *cell, DecimalMarks *marks, size_t line,
                        double *time)
{
    CellNumber number;
    if (g_ascii_isalpha(cell[0]) || !cell_number_parse(cell, &number))
        return false;
    const double value = decimal_marks_read(marks, &number, cell, line);
    if (timeline->line == 0)
        timeline->first_number = value;
    *time = (value - timeline->first_number) * (timeline->unit_ms > 0 ? timeline->unit_ms : 1);
    return true;
}

bool timeline_read(Timeline *timeline, ColumnRole role, const char *cell, const char *date,
                   DecimalMarks *marks, size_t line, GError **error)
{
    const bool has_filetimes =
        role == COLUMN_SCOPE_TIME &&
        (timeline->line == 0 ? is_filetime(cell) : timeline->first_filetime != 0);
    double time = 0;
    const bool valid = role == COLUMN_CLOCK ? read_clock(timeline, cell, date, &time)
                       : has_filetimes      ? read_filetime(timeline, cell, &time)
                                            : read_number(timeline, cell, marks, line, &time);
    if (valid)
        return move_to(timeline, time, cell, line, error);
    g_autofree char *quoted = excerpt(cell);
    return fail(error,
                role == COLUMN_CLOCK ? _("the time is “%s”, but must be like 14:05:59.250")
                                     : _("the time is “%s”, but must be a number"),
                quoted);
}

bool timeline_count_row(Timeline *timeline, size_t line, GError **error)
{
    if (timeline->line != 0 && line > timeline->line + 1 && timeline->line_after_hole == 0)
        timeline->line_after_hole = line;
    const double rows = timeline->first_number++;
    return move_to(timeline, rows * (timeline->unit_ms > 0 ? timeline->unit_ms : 1), "", line,
                   error);
}
