#include "core/recordings/tags.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/base/error.h"
#include "core/recordings/cell-unit.h"
#include "core/recordings/unread-rows.h"

#define MAX_LISTED_TAGS 60

typedef struct {
    char *name;
    Recording *recording; /* as if the file had only this tag's rows */
    Samples *samples;
} Tag;

struct Tags {
    Recording *recording;
    const Layout *layout;
    const RecordingOptions *options;
    GPtrArray *in_order;
    GHashTable *by_name;
    guint value_columns;
    int main_column;   /* its channel has the bare name of the tag; or NO_COLUMN */
    bool keeps_column; /* the wanted channel is named by its column, so there must be one tag */
    const Tag *kept;
    bool has_warned_of_mark;
    bool has_warned_of_text;
};

static void tag_free(gpointer data)
{
    Tag *tag = data;
    samples_free(tag->samples);
    recording_free(tag->recording);
    g_free(tag->name);
    g_free(tag);
}

Tags *tags_new(Recording *recording, const Layout *layout, const RecordingOptions *options)
{
    Tags *tags = g_new(Tags, 1);
    *tags = (Tags){recording,
                   layout,
                   options,
                   g_ptr_array_new_with_free_func(tag_free),
                   g_hash_table_new(g_str_hash, g_str_equal),
                   .main_column = NO_COLUMN};
    int last = NO_COLUMN;
    for (guint i = 0; i < layout->columns->len; i++) {
        if (!column_may_hold_values(layout_column(layout, i)))
            continue;
        tags->value_columns++;
        last = (int)i;
        if (tags->main_column == NO_COLUMN && column_is_named_value(layout_column(layout, i)))
            tags->main_column = last;
    }
    tags->main_column = tags->value_columns == 1 ? last : tags->main_column;
    const int named = options->keep ? layout_find_column(layout, options->keep) : NO_COLUMN;
    tags->keeps_column =
        named != NO_COLUMN && column_may_hold_values(layout_column(layout, (guint)named));
    return tags;
}

void tags_free(Tags *tags)
{
    g_hash_table_unref(tags->by_name);
    g_ptr_array_unref(tags->in_order);
    g_free(tags);
}

static const Tag *tag_at(const Tags *tags, guint index)
{
    return tags->in_order->pdata[index];
}

static const Tag *find_tag(const Tags *tags, const GPtrArray *cells)
{
    return g_hash_table_lookup(tags->by_name, cell_at(cells, tags->layout->tag_column));
}

const Samples *tags_samples(const Tags *tags, const GPtrArray *cells)
{
    const Tag *tag = find_tag(tags, cells);
    return tag ? tag->samples : NULL;
}

/* Such as "Pos" and "Pos.Validity"; and "Channel 3" where the tags are numbers. */
static char *channel_name(const Tags *tags, const char *tag, const char *column)
{
    const Layout *layout = tags->layout;
    GString *name = g_string_new(NULL);
    if (cell_kind(tag) == CELL_NUMBER)
        g_string_printf(name, "%s ", layout_column(layout, (guint)layout->tag_column)->name);
    g_string_append(name, tag);
    if (tags->main_column == NO_COLUMN ||
        !g_str_equal(column, layout_column(layout, (guint)tags->main_column)->name))
        g_string_append_printf(name, ".%s", column);
    return g_string_free(name, FALSE);
}

/* The column to keep of this tag, or NULL. */
static const char *find_kept_column(const Tags *tags, const char *tag)
{
    if (!tags->options->keep || tags->keeps_column)
        return tags->options->keep;
    for (guint i = 0; i < tags->layout->columns->len; i++) {
        const Column *column = layout_column(tags->layout, i);
        g_autofree char *name = channel_name(tags, tag, column->name);
        /* Of two tags that differ only in letter case, the exact one counts. */
        if (column_may_hold_values(column) &&
            (tags->kept ? g_str_equal(name, tags->options->keep)
                        : column_names_match(name, tags->options->keep)))
            return column->name;
    }
    return NULL;
}

static char *main_channel_name(const Tags *tags, const char *tag)
{
    guint column = (guint)MAX(tags->main_column, 0);
    while (column + 1 < tags->layout->columns->len &&
           !column_may_hold_values(layout_column(tags->layout, column)))
        column++;
    g_autofree char *name = channel_name(tags, tag, layout_column(tags->layout, column)->name);
    return error_excerpt(name);
}

static bool check_new_tag(const Tags *tags, const char *name, GError **error)
{
    if (name[0] == '\0')
        return error_fail(error,
                          _("the row has a value, but no tag; fill in the tag, or delete the row"));
    if ((tags->in_order->len + 1) * tags->value_columns > RECORDING_MAX_CHANNELS)
        return error_fail(error, _("has more than the limit of %d channels"),
                          RECORDING_MAX_CHANNELS);
    if (!tags->keeps_column || tags->in_order->len == 0)
        return true;
    g_autofree char *column = error_excerpt(tags->options->keep);
    g_autofree char *first = main_channel_name(tags, tag_at(tags, 0)->name);
    g_autofree char *second = main_channel_name(tags, name);
    return error_fail(error,
                      _("“%s” holds the values of several tags; choose the channel of one, such as "
                        "“%s” or “%s”"),
                      column, first, second);
}

static const Tag *add_tag(Tags *tags, const char *name, size_t line, GError **error)
{
    if (!check_new_tag(tags, name, error))
        return NULL;
    if (tags->kept && column_names_match(tags->kept->name, name)) {
        g_autofree char *quoted = error_excerpt(name);
        recording_warn(tags->recording, line,
                       _("“%s” differs from an earlier tag only in how it is written, but is a "
                         "channel of its own"),
                       quoted);
    }
    RecordingOptions options = *tags->options;
    options.keep = find_kept_column(tags, name);
    Tag *tag = g_new(Tag, 1);
    *tag = (Tag){g_strdup(name), recording_new(tags->recording->name, tags->recording->layout)};
    tag->samples = samples_new(tag->recording, tags->layout, &options, NULL);
    g_assert(tag->samples); /* the column to keep is one with values */
    tags->kept = options.keep ? tag : tags->kept;
    g_ptr_array_add(tags->in_order, tag);
    g_hash_table_insert(tags->by_name, tag->name, tag);
    return tag;
}

static bool is_value(const char *cell)
{
    CellNumber number;
    return cell_number_parse(cell, &number) || cell_parse_with_unit(cell, &number);
}

static bool may_be_meant_as_value(const char *cell)
{
    return cell_is_infinite(cell) ||
           (strpbrk(cell, "0123456789") && !cell_is_spreadsheet_error(cell));
}

static bool has_value_cell(const Tags *tags, const GPtrArray *cells, bool (*fits)(const char *cell))
{
    for (guint i = 0; i < tags->layout->columns->len; i++) {
        if (column_may_hold_values(layout_column(tags->layout, i)) &&
            (tags->main_column == NO_COLUMN || (int)i == tags->main_column) &&
            fits(cell_at(cells, (int)i)))
            return true;
    }
    return false;
}

/* A tag of texts is no channel, as a column of texts is none. */
static void pass_over_text(Tags *tags, const GPtrArray *cells, size_t line)
{
    const char *name = cell_at(cells, tags->layout->tag_column);
    if (!has_value_cell(tags, cells, may_be_meant_as_value))
        return;
    if (tags->options->keep && !find_kept_column(tags, name))
        return;
    g_autofree char *quoted = error_excerpt(name);
    if (!tags->has_warned_of_text)
        recording_warn(tags->recording, line,
                       _("“%s” is not a plain number here; the rows of a tag are ignored until "
                         "it has one"),
                       quoted);
    tags->has_warned_of_text = true;
    unread_rows_add(&tags->recording->unread, line);
}

/* Such as "$RT_OFF$", with which a logger notes that it has stopped. Its value is no sample. */
static bool is_mark_of_the_logger(const char *tag)
{
    return tag[0] == '$' && tag[1] != '\0' && g_str_has_suffix(tag, "$");
}

bool tags_add(Tags *tags, const GPtrArray *cells, size_t line, GError **error)
{
    const Tag *tag = find_tag(tags, cells);
    if (tag)
        return samples_add(tag->samples, cells, line, error);
    const char *name = cell_at(cells, tags->layout->tag_column);
    if (is_mark_of_the_logger(name)) {
        g_autofree char *quoted = error_excerpt(name);
        if (!tags->has_warned_of_mark)
            recording_warn(tags->recording, line,
                           _("“%s” is read as a note of the logger; such rows are ignored"),
                           quoted);
        tags->has_warned_of_mark = true;
        return true;
    }
    if (!has_value_cell(tags, cells, is_value)) {
        pass_over_text(tags, cells, line);
        return true;
    }
    tag = add_tag(tags, name, line, error);
    return tag && samples_add(tag->samples, cells, line, error);
}

/* What a warning says, without its file and line. */
static const char *words_of_warning(const Recording *recording, const char *warning)
{
    const char *line = warning + strlen(recording->name);
    return line + strspn(line, ":0123456789");
}

static void hand_over_warnings(const Tags *tags, const Tag *tag)
{
    GPtrArray *all = tags->recording->warnings;
    for (guint i = 0; i < tag->recording->warnings->len; i++) {
        const char *warning = tag->recording->warnings->pdata[i];
        bool is_known = false;
        for (guint j = 0; j < all->len && !is_known; j++)
            is_known = g_str_equal(words_of_warning(tags->recording, all->pdata[j]),
                                   words_of_warning(tags->recording, warning));
        if (!is_known)
            g_ptr_array_add(all, g_strdup(warning));
    }
}

static void hand_over(const Tags *tags, const Tag *tag)
{
    Recording *whole = tags->recording;
    Recording *part = tag->recording;
    if (!tags->kept || tag == tags->kept)
        hand_over_warnings(tags, tag);
    while (part->channels->len > 0) {
        RecordingChannel *channel = g_ptr_array_steal_index(part->channels, 0);
        g_autofree char *column = channel->name;
        channel->name = channel_name(tags, tag->name, column);
        g_ptr_array_add(whole->channels, channel);
    }
    if (tag != tags->kept)
        return;
    whole->kept = part->kept;
    GArray *no_times = whole->times;
    GArray *no_values = whole->values;
    whole->times = part->times;
    whole->values = part->values;
    part->times = no_times;
    part->values = no_values;
}

static bool fail_without_channel(const Tags *tags, GError **error)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(tags->in_order->len, MAX_LISTED_TAGS + 1); i++) {
        g_autofree char *name = main_channel_name(tags, tag_at(tags, i)->name);
        g_string_append(list, i > 0 ? ", " : "");
        g_string_append_printf(list, i == MAX_LISTED_TAGS ? "…" : _("“%s”"), name);
    }
    g_autofree char *quoted = error_excerpt(tags->options->keep);
    return error_fail(error, _("%s:%zu: there is no channel “%s”; the channels are %s"),
                      tags->recording->name, tags->layout->header_line, quoted, list->str);
}

bool tags_finish(Tags *tags, GError **error)
{
    if (tags->in_order->len == 0)
        return error_fail(error, _("%s:%zu: no channel of this table has a number"),
                          tags->recording->name, tags->layout->header_line);
    if (tags->options->keep && !tags->kept)
        return fail_without_channel(tags, error);
    for (guint i = 0; i < tags->in_order->len; i++) {
        if (!samples_finish(tag_at(tags, i)->samples, error))
            return false;
        hand_over(tags, tag_at(tags, i));
    }
    return true;
}
