/* Turns the cells of a time column into times from 0, and checks that they never fall. */
#pragma once

#include "core/traces/cell-number.h"
#include "core/traces/clock-time.h"
#include "core/traces/layout.h"

typedef struct {
    double unit_ms; /* 0 leaves the file's numbers as they are, and sets no limit */
    double now;
    size_t line; /* of the latest time; 0 before the first */
    size_t first_repeat_line;
    size_t line_after_hole; /* the first counted row that follows a line that was not */
    double first_number;
    int64_t first_filetime;
    ClockTime clock;
    double clock_sum_ms;
} Timeline;

/* `date` is the row's date cell, or NULL. */
bool timeline_read(Timeline *timeline, ColumnRole role, const char *cell, const char *date,
                   DecimalMarks *marks, size_t line, GError **error);

/* For a file with no time: one more row. */
bool timeline_count_row(Timeline *timeline, size_t line, GError **error);
