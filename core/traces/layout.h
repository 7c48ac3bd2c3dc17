/* Where a recording has its names, its times and its values. */
#pragma once

#include "core/traces/head.h"
#include "core/traces/trace.h"

typedef enum {
    COLUMN_IGNORED,
    COLUMN_TEXT,
    COLUMN_UNDECIDED, /* empty so far */
    COLUMN_VALUES,
    COLUMN_DATE,
    COLUMN_CLOCK,      /* a time of day */
    COLUMN_TIME,       /* a number of `unit_ms` */
    COLUMN_SCOPE_TIME, /* ms or a Windows FILETIME, for the columns up to the next such one */
} ColumnRole;

typedef struct {
    char *name;
    ColumnRole role;
    double unit_ms; /* 0 where the file does not say */
} Column;

typedef struct {
    const char *label; /* translated */
    char separator;
    bool has_pairs;    /* each value follows its name */
    bool is_ungrouped; /* its writer puts no marks between thousands */
    char decimal_mark; /* what the head shows, or 0 */
    double period_ms;  /* 0 where the file states none */
    size_t header_line;
    guint first_row; /* in the head */
    GArray *columns;
} Layout;

bool layout_find(Layout *layout, const Head *head, const char *file, const TraceOptions *options,
                 GError **error);
void layout_clear(Layout *layout);

static inline Column *layout_column(const Layout *layout, guint index)
{
    return &g_array_index(layout->columns, Column, index);
}

/* By the exact name, or else whatever its letter case; -1 where none matches. */
int layout_find_column(const Layout *layout, const char *name);

/* The columns that may hold values, for a message. */
char *layout_list_channels(const Layout *layout);

/* Between the files that work out a layout. */

void layout_add_column(Layout *layout, const char *name, ColumnRole role);

/* Each is true where the head has its layout, and has then added the columns. */
bool layout_of_twincat(Layout *layout, const Head *head);
bool layout_of_studio_5000(Layout *layout, const Head *head);
bool layout_of_halscope(Layout *layout, const Head *head);
bool layout_of_table(Layout *layout, const Head *head);

/* Makes a table with the header of a TIA Portal trace into one. */
void layout_refine_tia_portal(Layout *layout);
