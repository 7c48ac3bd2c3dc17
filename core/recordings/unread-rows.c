#include "core/recordings/unread-rows.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/recordings/cell-kind.h"

#define ANY_SEPARATOR ",;\t| \""

/* The start of a line tells enough, and a long file may have millions of them. */
#define BYTES_LOOKED_AT 160

void unread_rows_add(UnreadRows *unread, size_t line)
{
    unread_rows_merge(unread, &(UnreadRows){1, line});
}

void unread_rows_merge(UnreadRows *unread, const UnreadRows *more)
{
    if (more->count > 0 && (unread->count == 0 || more->first_line < unread->first_line))
        unread->first_line = more->first_line;
    unread->count += more->count;
}

void unread_rows_consider(UnreadRows *unread, const char *text, size_t line)
{
    char start[BYTES_LOOKED_AT];
    g_strlcpy(start, text, sizeof start);
    char *rest = NULL;
    const char *first = strtok_r(start, ANY_SEPARATOR, &rest);
    if (!first || line_is_comment(text))
        return;
    guint kinds[CELL_KIND_COUNT] = {0};
    guint label_hash = 0;
    guint words = 0;
    for (const char *word = first; word; word = strtok_r(NULL, ANY_SEPARATOR, &rest)) {
        kinds[cell_kind(word)]++;
        words++;
        /* The label is all the words before the first value. */
        if (kinds[CELL_TEXT] == words)
            label_hash = (label_hash << 1) ^ g_str_hash(word);
    }

    const guint values = kinds[CELL_NUMBER] + kinds[CELL_CLOCK];
    const bool has_samples = label_hash != 0 ? label_hash == unread->label_hash && values > 1
                                             : values > 1 || kinds[CELL_TEXT] == 0;
    unread->label_hash = label_hash;
    if (has_samples && kinds[CELL_NUMBER] > 0)
        unread_rows_add(unread, line);
}

const char *unread_rows_lead(const UnreadRows *unread)
{
    return unread->count > 0 ? _("In the rows that were read:") : NULL;
}

char *unread_rows_describe(const UnreadRows *unread)
{
    if (unread->count == 0)
        return NULL;
    return g_strdup_printf(
        ngettext("%zu row of numbers was not read and is not checked: see line %zu.",
                 "%zu rows of numbers were not read and are not checked: see line %zu.",
                 unread->count),
        unread->count, unread->first_line);
}
